/** Solves a forward data-flow problem over a control-flow graph. It knows nothing of the domain. */
import { type Block, successors } from "../../ir/instruction.js";

/** A loop that has not settled by then is not going to soon. */
export const LOOP_PASSES = 24;

export interface BlockOrder {
  /** The reachable blocks in reverse postorder: a block comes after its predecessors, back edges aside. */
  readonly order: readonly number[];
  readonly position: readonly number[];
  /** For each block that heads a loop, the position of the last block that leads back to it. */
  readonly loopHeads: ReadonlyMap<number, number>;
  /** By position. */
  readonly inLoop: Uint8Array;
}

export interface Problem<State> {
  readonly entry: State;
  /** Runs one block, which may consume the state, and sends a state of its own to each feasible successor. */
  run(block: number, state: State, send: (to: number, state: State) => void): void;
  /** Joins `incoming` into `state` in place, and tells whether it grew. */
  absorb(state: State, incoming: State, widen: boolean, block: number): boolean;
  copy(state: State): State;
  /** How often a loop may go round. */
  passes(): number;
}

export function orderBlocks(blocks: readonly Block[]): BlockOrder {
  const next = blocks.map(successors);
  const postorder: number[] = [];
  const visited = new Uint8Array(blocks.length).fill(1, 0, 1);
  const stack = [{ block: 0, edge: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const successor = next[top.block]?.[top.edge++];
    if (successor === undefined) {
      postorder.push(top.block);
      stack.pop();
    } else if (!visited[successor]) {
      visited[successor] = 1;
      stack.push({ block: successor, edge: 0 });
    }
  }
  const order = postorder.reverse();
  const position = new Array<number>(blocks.length).fill(-1);
  order.forEach((block, index) => (position[block] = index));
  const loopHeads = new Map<number, number>();
  const inLoop = new Uint8Array(order.length);
  order.forEach((block, index) => {
    for (const successor of next[block] ?? []) {
      const head = position[successor] ?? Infinity;
      if (head > index) continue;
      loopHeads.set(successor, index);
      inLoop.fill(1, head, index + 1);
    }
  });
  return { order, position, loopHeads, inLoop };
}

/**
 * Runs to a fixed point. A loop goes round again only when its whole body has run, and only loop heads keep their
 * states. Returns false if a loop did not settle.
 */
export function solve<State>({ order, position, loopHeads }: BlockOrder, problem: Problem<State>): boolean {
  const waiting = new Array<State | undefined>(order.length);
  const heads = new Map<number, { state: State; passes: number }>();
  /** The heads of the loops that must go round again. */
  const again = new Set<number>();
  let settled = true;
  let current = 0;

  const send = (to: number, state: State): void => {
    const index = position[to] ?? 0;
    const head = heads.get(to);
    if (!head) {
      const known = waiting[index];
      if (known === undefined) waiting[index] = state;
      else problem.absorb(known, state, false, to);
    } else if (!problem.absorb(head.state, state, true, to)) {
      return;
    } else if (index > current) {
      // Coming from outside starts the loop afresh.
      head.passes = 0;
      waiting[index] = head.state;
    } else if (waiting[index] === undefined && head.passes++ >= problem.passes()) {
      settled = false;
    } else {
      waiting[index] = head.state;
    }
    if (index <= current && waiting[index] !== undefined) again.add(to);
  };

  /** The innermost loop that has just ended and must go round again, or else the next block. */
  const next = (): number => {
    let back = -1;
    for (const head of again) if ((loopHeads.get(head) ?? 0) <= current) back = Math.max(back, position[head] ?? 0);
    return back < 0 ? current + 1 : back;
  };

  waiting[0] = problem.entry;
  for (; current < order.length; current = again.size === 0 ? current + 1 : next()) {
    const state = waiting[current];
    const block = order[current];
    if (block !== undefined) again.delete(block);
    if (state === undefined || block === undefined) continue;
    waiting[current] = undefined;
    const isHead = loopHeads.has(block);
    if (isHead && !heads.has(block)) heads.set(block, { state, passes: 0 });
    problem.run(block, isHead ? problem.copy(state) : state, send);
  }
  return settled;
}
