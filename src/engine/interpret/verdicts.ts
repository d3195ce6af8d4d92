/**
 * A check may give its verdict inside an object: as a flag in a tuple or a result, or as the length of a list of errors.
 * Such a field remembers the guards under which it got its value, as a plain flag does.
 */
import { Field } from "../../ir/instruction.js";
import { truthOf } from "../domain/fact.js";
import type { Guards } from "../domain/guards.js";
import { hasMode } from "../domain/type.js";
import { NO_NOTES, NO_REFS, type Notes, reachedUnder, type Value, valueOf, withNotes } from "../domain/value.js";
import { asAssertion } from "./assertions.js";
import { opposite, type Outcomes } from "./characters.js";
import { unlikely } from "./effects/look-ups.js";
import type { Frame } from "./frame.js";
import { knownLength } from "./memory/collections.js";
import { read, taintInside, write } from "./memory/heap.js";

/** Marks a length that says something by being zero. */
export const COUNT = "count";

const isVerdict = ({ fact }: Value): boolean =>
  fact?.kind === "constant" && (fact.value === true || truthOf(fact) === false);

/** Call it for an object that is returned under these guards. */
export function noteVerdicts({ state, isCoarse }: Frame, { refs: [object, other] }: Value, guards: Guards): void {
  if (object?.kind !== "allocation" || other || object.shared || object.many || isCoarse) return;
  for (const [field, held] of [...(state.heap.get(object) ?? [])])
    if (isVerdict(held)) state.open(object).set(field, reachedUnder(held, guards));
}

function lengthNotes({ state }: Frame, value: Value | undefined): Notes | undefined {
  const [list, other] = value?.refs ?? [];
  return list && !other ? state.heap.get(list)?.get(Field.length)?.notes : undefined;
}

const same = ({ whenTrue, whenFalse }: Outcomes): Outcomes => ({ whenTrue, whenFalse });

/** A value that is tested. Where an empty list is false, it says what its length says. */
export function asCondition(frame: Frame, value: Value): Value {
  const notes = frame.engine.semantics.emptyIsFalse && lengthNotes(frame, value);
  return notes ? withNotes(value, same(notes)) : asAssertion(frame, value);
}

/** What a test of whether a list is empty says. */
export const emptinessOf = (frame: Frame, list: Value | undefined): Outcomes =>
  opposite(lengthNotes(frame, list) ?? NO_NOTES);

/** What `count > 0` and `count >= 1` say, or their opposites. */
export function countOutcomes(operator: string, [count, bound]: readonly Value[]): Outcomes | undefined {
  if (!count?.notes?.marks.includes(COUNT) || bound?.fact?.kind !== "constant") return undefined;
  const test = `${operator} ${bound.fact.value}`;
  if (test === "> 0" || test === ">= 1") return same(count.notes);
  return test === "<= 0" || test === "< 1" ? opposite(count.notes) : undefined;
}

/** Of several results, the last may be an error. Callers seldom use what comes with one. */
export function doubtBesideError(frame: Frame, results: Value): void {
  const types = frame.symbol.declaration.result?.args ?? [];
  const last = frame.engine.types.declared(frame.unit, types.at(-1));
  const isError = last?.kind === "library" && hasMode(last.models, "failure");
  if (!isError || knownLength(frame, results) !== types.length) return;
  if (truthOf(read(frame, results, String(types.length - 1)).fact) !== true) return;
  for (let position = 0; position < types.length - 1; position++) {
    const value = read(frame, results, String(position));
    if (!value.types.some((type) => frame.engine.types.isText(type)) && value.refs.length > 0) continue;
    const doubted = unlikely(frame, taintInside(frame, value), "", "it is returned beside an error");
    if (doubted.length > 0) write(frame, results, String(position), valueOf(NO_REFS, value.types, doubted));
  }
}
