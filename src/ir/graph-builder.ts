/**
 * Builds a control-flow graph: blocks, loops, labelled jumps, `try` and `finally`.
 *
 * Invariant: there is always a current block. Code after a jump lands in a block that nothing reaches.
 */
import type { Exit, Instruction, Local, Operation, Span, Terminator } from "./instruction.js";

export interface OpenBlock {
  instructions: Instruction[];
  terminator?: Terminator;
  handler?: number;
}

/** What `break` and `continue` may leave. */
export interface JumpScope {
  readonly labels?: readonly string[];
  readonly breakTo: number;
  readonly continueTo?: number;
  /** Only a `break` that names one of the labels leaves it, as with a labelled block. */
  readonly labelledOnly?: boolean;
}

interface Cleanup {
  readonly cleanUp: () => void;
  readonly handler: number | undefined;
}

export interface Loop {
  readonly labels?: readonly string[];
  /** Without it, only a jump ends the loop. */
  readonly test?: () => Local;
  readonly body: () => void;
  readonly update?: () => void;
  /** The body runs once before the first test. */
  readonly bodyFirst?: boolean;
  /** Runs when the test fails, but not after `break`. */
  readonly otherwise?: () => void;
}

export interface Attempt {
  readonly body: () => void;
  readonly handle?: (exception: Local) => void;
  /** Runs when the body threw nothing, outside the reach of `handle`. */
  readonly otherwise?: () => void;
  /** Lowered once for each way out. */
  readonly cleanUp?: () => void;
}

export class GraphBuilder {
  protected readonly blocks: OpenBlock[] = [];
  private current: OpenBlock = { instructions: [] };
  private handler: number | undefined;
  private enclosing: (JumpScope | Cleanup)[] = [];

  constructor(protected localCount: number) {
    this.blocks.push(this.current);
  }

  get isInLoop(): boolean {
    return this.enclosing.some((scope) => "continueTo" in scope);
  }

  temporary(): Local {
    return this.localCount++ as Local;
  }

  emit(operation: Operation, { start, end }: Span): void {
    this.current.instructions.push(Object.assign(operation, { start, end }));
  }

  /** Notes that the code waits for a value, if a call has just given it. */
  awaited(value: Local): Local {
    const last = this.current.instructions.at(-1);
    if (last?.kind === "call" && last.target === value) Object.assign(last, { isAwaited: true });
    return value;
  }

  newBlock(): number {
    return this.blocks.push({ instructions: [] }) - 1;
  }

  /** Continues in `block`. The current block falls through to it. */
  enter(block: number, at: Span): void {
    const next = this.blocks[block];
    if (!next) throw new Error(`block ${block} was never created`);
    this.current.terminator ??= { kind: "jump", to: block, start: at.start, end: at.end };
    this.current = next;
    if (this.handler !== undefined) next.handler = this.handler;
  }

  /** Ends the current block. What follows is unreachable until the next `enter`. */
  exit(exit: Exit, { start, end }: Span): void {
    this.current.terminator ??= Object.assign(exit, { start, end });
    this.current = { instructions: [] };
  }

  jump(to: number, at: Span): void {
    this.exit({ kind: "jump", to }, at);
  }

  branch(condition: Local, then: number, otherwise: number, at: Span): void {
    this.exit({ kind: "branch", condition, then, otherwise }, at);
  }

  when(condition: Local, at: Span, then: () => void, otherwise?: () => void): void {
    const [thenBlock, after] = [this.newBlock(), this.newBlock()];
    const otherwiseBlock = otherwise ? this.newBlock() : after;
    this.branch(condition, thenBlock, otherwiseBlock, at);
    this.enter(thenBlock, at);
    then();
    if (otherwise) {
      this.jump(after, at);
      this.enter(otherwiseBlock, at);
      otherwise();
    }
    this.enter(after, at);
  }

  /** `condition ? then : otherwise`. `a && b` is `choose(a, at, b, () => a)`. */
  choose(condition: Local, at: Span, then: () => Local, otherwise: () => Local): Local {
    const target = this.temporary();
    const arm = (lower: () => Local) => (): void => this.emit({ kind: "copy", target, value: lower() }, at);
    this.when(condition, at, arm(then), arm(otherwise));
    return target;
  }

  loop({ labels, test, body, update, bodyFirst, otherwise }: Loop, at: Span): void {
    const [head, inside, next, after] = [this.newBlock(), this.newBlock(), this.newBlock(), this.newBlock()];
    const done = otherwise ? this.newBlock() : after;
    if (bodyFirst) this.jump(inside, at);
    this.enter(head, at);
    if (test) this.exit({ kind: "branch", condition: test(), then: inside, otherwise: done, loop: true }, at);
    this.enter(inside, at);
    this.within({ labels, breakTo: after, continueTo: next }, body);
    this.enter(next, at);
    update?.();
    this.jump(head, at);
    if (otherwise) {
      this.enter(done, at);
      otherwise();
    }
    this.enter(after, at);
  }

  within(scope: JumpScope, body: () => void): void {
    this.enclosing.push(scope);
    body();
    this.enclosing.pop();
  }

  /** `break` or `continue`, through any `finally` on the way. With no matching scope it does nothing. */
  leave(how: "break" | "continue", label: string | undefined, at: Span): void {
    for (let depth = this.enclosing.length - 1; depth >= 0; depth--) {
      const scope = this.enclosing[depth];
      if (!scope || "cleanUp" in scope) continue;
      const to = how === "break" ? scope.breakTo : scope.continueTo;
      const named = label === undefined ? !scope.labelledOnly : scope.labels?.includes(label);
      if (to !== undefined && named) return this.unwind(depth, { kind: "jump", to }, at);
    }
  }

  /** Returns, through any `finally` on the way. */
  return(value: Local | undefined, at: Span): void {
    if (value === undefined) return this.unwind(0, { kind: "return" }, at);
    if (!this.enclosing.some((scope) => "cleanUp" in scope)) return this.exit({ kind: "return", value }, at);
    const saved = this.temporary();
    this.emit({ kind: "copy", target: saved, value }, at);
    this.unwind(0, { kind: "return", value: saved }, at);
  }

  throw(value: Local, at: Span): void {
    this.exit({ kind: "throw", value }, at);
  }

  attempt({ body, handle, otherwise, cleanUp }: Attempt, at: Span): void {
    const guarded = (): void => {
      if (handle) return this.catching({ body, handle, otherwise }, at);
      body();
      otherwise?.();
    };
    if (!cleanUp) return guarded();
    const scope: Cleanup = { cleanUp, handler: this.handler };
    const protectedBody = (): void => {
      this.enclosing.push(scope);
      guarded();
      this.enclosing.pop();
    };
    const rethrow = (exception: Local): void => {
      cleanUp();
      this.throw(exception, at);
    };
    this.catching({ body: protectedBody, handle: rethrow, otherwise: cleanUp }, at);
  }

  private catching({ body, handle, otherwise }: Attempt, at: Span): void {
    const [outer, handler, after] = [this.handler, this.newBlock(), this.newBlock()];
    this.handleWith(handler, at);
    body();
    this.handleWith(outer, at);
    otherwise?.();
    this.jump(after, at);
    this.enter(handler, at);
    const exception = this.temporary();
    this.emit({ kind: "caught", target: exception }, at);
    handle?.(exception);
    this.enter(after, at);
  }

  private handleWith(handler: number | undefined, at: Span): void {
    this.handler = handler;
    this.enter(this.newBlock(), at);
  }

  private unwind(depth: number, exit: Exit, at: Span): void {
    const { enclosing, handler } = this;
    for (let index = enclosing.length - 1; index >= depth; index--) {
      const scope = enclosing[index];
      if (!scope || !("cleanUp" in scope)) continue;
      this.enclosing = enclosing.slice(0, index);
      this.handleWith(scope.handler, at);
      scope.cleanUp();
    }
    this.exit(exit, at);
    this.enclosing = enclosing;
    this.handler = handler;
  }
}
