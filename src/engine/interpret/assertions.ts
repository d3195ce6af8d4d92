/**
 * A helper such as `ensure(ok)` is given the outcome of a check. Its guards say how that parameter turned out, and a
 * caller puts in their place what its own argument shows.
 */
import { THIS } from "../../ir/instruction.js";
import { type Guards, NO_GUARDS, OF_PARAMETERS } from "../domain/guards.js";
import { isScalar } from "../domain/type.js";
import { type Value, withNotes } from "../domain/value.js";
import type { Operand } from "./calls/call.js";
import type { Frame } from "./frame.js";

/** Instructions in a function that does little else than test what it is given. */
const HELPER_SIZE = 24;
const OUTCOME = new RegExp(`^${OF_PARAMETERS}(whenTrue|whenFalse) (\\d+)$`);

/** A value that is tested, with those guards if it is a parameter. */
export function asAssertion({ engine, layout }: Frame, value: Value): Value {
  const { fact, notes, types } = value;
  if (layout.size > HELPER_SIZE || notes || fact?.kind !== "input" || !fact.exact) return value;
  const { parent, root } = fact.input;
  if (parent || root === THIS || (!engine.semantics.dynamic && !types.every(isScalar))) return value;
  const turnedOut = (outcome: string): Guards =>
    new Map([[`${OF_PARAMETERS}${outcome} ${root}`, engine.policy.filters.all]]);
  return withNotes(value, { whenTrue: turnedOut("whenTrue"), whenFalse: turnedOut("whenFalse") });
}

/** What a callee's guard shows to its caller. Nothing if it is not about how a parameter turned out. */
export function asserted(frame: Frame, subject: string, roots: readonly Operand[]): Guards | undefined {
  const [, outcome, root] = OUTCOME.exec(subject) ?? [];
  const given = roots[Number(root)]?.value;
  return given && (asAssertion(frame, given).notes?.[outcome === "whenTrue" ? outcome : "whenFalse"] ?? NO_GUARDS);
}
