/** Runs one variant of a function to a fixed point, and hands its final state over to be summarised. */
import type { Local, Span, Terminator } from "../../ir/instruction.js";
import { assumeAbsent } from "./absence.js";
import { NO_ARGUMENTS, NULL } from "./calls/call.js";
import { callValue } from "./calls/dispatch.js";
import { assume } from "./checks.js";
import { truthOf } from "../domain/fact.js";
import type { State } from "../domain/state.js";
import { isScalar } from "../domain/type.js";
import { join, NOTHING, reachedUnder, UNKNOWN, type Value, withFact } from "../domain/value.js";
import { enter, leave } from "./effects/boundary.js";
import { handOver } from "./effects/hand-over.js";
import type { Engine } from "../engine.js";
import { asThrown } from "./exceptions.js";
import { Frame, type Mode, OutOfFuel } from "./frame.js";
import { inputGuards } from "./escaping.js";
import { Loops } from "./loops.js";
import { knownLength } from "./memory/collections.js";
import { read, write } from "./memory/heap.js";
import { withOperatorModels } from "./operators.js";
import type { Outcome, Variant } from "../domain/variant.js";
import { LOOP_PASSES, solve } from "./solver.js";
import { summarise } from "./summarise.js";
import { execute, operand } from "./transfer.js";
import { narrow } from "./typing.js";
import { asCondition, doubtBesideError, noteVerdicts } from "./verdicts.js";

type Send = (to: number, state: State) => void;

export function interpret(engine: Engine, variant: Variant, mode: Mode): Outcome {
  const frame = new Frame(engine, variant, mode);
  const run = new Run(frame);
  enter(frame);
  const settled = solve(frame.layout.order, {
    entry: frame.state,
    run: (block, state, send) => run.block(block, state, send),
    absorb: (state, incoming, widen, block) => state.absorb(incoming, widen, frame.layout.live?.[block]),
    copy: (state) => state.fork(),
    passes: () => (!frame.isCoarse ? LOOP_PASSES : frame.isSpent ? 1 : LOOP_PASSES + frame.layout.size),
  });
  if (!settled && !frame.isCoarse) throw new OutOfFuel();
  if (!settled) frame.found.cut("loop passes");
  frame.state = run.exit ?? frame.state;
  frame.handle = undefined;
  frame.inLoop = false;
  if (!engine.isStartUp) runLeftovers(frame);
  return summarise(frame, run.exit && run.result);
}

class Run {
  /** The join of the states at every `return`. */
  exit: State | undefined;
  result = NOTHING;

  private readonly loops: Loops;

  constructor(private readonly frame: Frame) {
    this.loops = new Loops(frame);
  }

  block(index: number, state: State, onward: Send): void {
    const { frame } = this;
    const { blocks, order } = frame.layout;
    const block = blocks[index];
    if (!block) return;
    const { handler } = block;
    frame.state = state;
    const send = this.loops.around(index, onward);
    frame.spend(1 + block.instructions.length);
    frame.alive = true;
    frame.inLoop = order.inLoop[order.position[index] ?? 0] === 1;
    frame.handle = handler === undefined ? undefined : (thrown) => send(handler, thrown);
    // Loads and operators can throw as well as calls. The states before the first and after the last stand for all.
    const risky = frame.handle && block.instructions.find(({ kind }) => kind === "load" || kind === "operator");
    for (const instruction of block.instructions) {
      frame.at = instruction;
      if (instruction === risky) frame.raise(UNKNOWN);
      frame.mode.probe?.before(frame, instruction);
      execute(frame, instruction);
      frame.mode.probe?.after(frame, instruction);
      if (!frame.alive) return;
      this.loops.after(instruction);
    }
    if (risky) frame.raise(UNKNOWN);
    frame.at = block.terminator;
    frame.mode.probe?.before(frame, block.terminator);
    this.leaveBlock(block.terminator, send);
  }

  private leaveBlock(terminator: Terminator, send: Send): void {
    const { frame } = this;
    switch (terminator.kind) {
      case "jump":
        return send(terminator.to, frame.state);
      case "branch":
        return branch(frame, terminator, send);
      case "throw":
        return frame.raise(asThrown(frame, frame.get(terminator.value), terminator.value));
      case "return": {
        const value = terminator.value === undefined ? NULL : frame.get(terminator.value);
        doubtBesideError(frame, value);
        leave(frame, value);
        handOver(frame, value);
        this.result = join(this.result, underGuards(frame, value));
        frame.state.variables.fill(UNKNOWN);
        if (this.exit) this.exit.absorb(frame.state);
        else this.exit = frame.state;
      }
    }
  }
}

/** A returned value remembers what had been checked. Of several results, the last tells success from failure. */
function underGuards(frame: Frame, value: Value): Value {
  const guards = inputGuards(frame.state.guards);
  if (guards.size === 0) return value;
  noteVerdicts(frame, value, guards);
  const length = frame.symbol.declaration.result?.args?.length;
  if (length === undefined || length < 2 || knownLength(frame, value) !== length) return reachedUnder(value, guards);
  write(frame, value, String(length - 1), reachedUnder(read(frame, value, String(length - 1)), guards));
  return value;
}

function branch(frame: Frame, terminator: Extract<Terminator, { kind: "branch" }>, send: Send): void {
  const { condition, then, otherwise, loop } = terminator;
  const tested = operand(frame, condition);
  const { value } = tested;
  withOperatorModels(frame, "condition", [tested], () => value);
  if (loop) withOperatorModels(frame, "loop", [tested], () => value);
  else frame.demandConstant(value);
  const truth = truthOf(value.fact);
  const before = frame.state;
  for (const outcome of truth === undefined ? [true, false] : [truth]) {
    frame.state = truth === undefined && outcome ? before.fork() : before;
    refine(frame, condition, value, outcome);
    assumeAbsent(frame, terminator, outcome);
    send(outcome ? then : otherwise, frame.state);
  }
}

/** What follows from a condition turning out one way. */
function refine(frame: Frame, condition: Local, value: Value, outcome: boolean): void {
  const { layout, engine } = frame;
  const isKept = (local: Local): boolean => (layout.slots[local] ?? -1) >= 0;
  if (isKept(condition) && !value.fact && value.refs.length === 0)
    frame.set(condition, withFact(value, { kind: "truth", truthy: outcome }));
  const { notes } = asCondition(frame, value);
  if (notes) assume(frame, outcome ? notes.whenTrue : notes.whenFalse);
  const definition = layout.definitionOf(condition);
  if (definition?.kind === "is" && outcome && isKept(definition.value)) {
    const type = engine.types.declared(frame.unit, definition.type);
    const isPrimitive = type?.kind === "library" && (type.scalar || type.hops > 0);
    if (!isPrimitive) frame.set(definition.value, narrow(frame, frame.get(definition.value), type));
  }
  // `if (error != null) return error` returns something, which callers may rely on.
  if (definition?.kind === "operator" && definition.operator === (outcome ? "!=" : "==") && !engine.semantics.dynamic) {
    const [subject, standard] = definition.operands;
    const isNull = standard !== undefined && layout.pathOf(standard) === "null";
    if (
      isNull &&
      subject !== undefined &&
      isKept(subject) &&
      !frame.get(subject).fact &&
      !frame.get(subject).types.some(isScalar)
    ) {
      frame.set(subject, withFact(frame.get(subject), { kind: "truth", truthy: true }));
    }
  }
}

/** Runs the calls that were put off, then the closures that nothing called: unseen code may call them. */
function runLeftovers(frame: Frame): void {
  const runAt = (at: Span, run: () => void): void => {
    frame.at = at;
    frame.maybe(() => (run(), UNKNOWN));
  };
  for (const [at, calls] of frame.deferred) for (const run of calls.values()) runAt(at, run);
  const { state, thrown } = frame;
  for (const { closure, at } of frame.uncalled.values()) {
    frame.state = state.fork();
    frame.at = at;
    frame.alive = true;
    const args = { ...NO_ARGUMENTS, rest: UNKNOWN };
    callValue(frame, { callee: closure, receiver: undefined, args }, "a closure");
  }
  frame.state = state;
  frame.thrown = thrown;
}
