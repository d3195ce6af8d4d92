/** The steps that taint took, as a rope: joining two traces copies nothing. Traces never affect convergence. */
import type { TraceStep } from "../result.js";

export type Trace = TraceStep | Chain | undefined;

interface Chain {
  readonly kind: "chain";
  readonly first: Trace;
  readonly second: Trace;
  readonly length: number;
}

export const lengthOf = (trace: Trace): number => (!trace ? 0 : trace.kind === "chain" ? trace.length : 1);

export function chain(first: Trace, second: Trace): Trace {
  if (!first || !second) return first ?? second;
  return { kind: "chain", first, second, length: lengthOf(first) + lengthOf(second) };
}

export function stepsOf(trace: Trace): TraceStep[] {
  const steps: TraceStep[] = [];
  const pending = [trace];
  while (pending.length > 0) {
    const next = pending.pop();
    if (next?.kind === "chain") pending.push(next.second, next.first);
    else if (next) steps.push(next);
  }
  return steps;
}
