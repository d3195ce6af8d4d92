/** What a library's filter gives to its test. No variable holds it, so it and its fields stand for subjects of their own. */
import type { Guards } from "../../domain/guards.js";
import { isInternal } from "../../domain/location.js";
import { type Value, withNotes } from "../../domain/value.js";
import { hasCharacterType, Mark } from "../characters.js";
import { cleanCopy } from "../checks.js";
import type { Frame } from "../frame.js";
import { duplicate } from "../memory/collections.js";
import { read } from "../memory/heap.js";

export const CANDIDATE = "<candidate>";

/** The fields of a pair, or of an entry of a map. */
function partsOf({ state }: Frame, { refs: [object, other], taint }: Value): string[] {
  const isOwn = object?.kind === "allocation" && !object.shared && !other && taint.length === 0;
  const fields = [...((isOwn ? state.heap.get(object)?.keys() : undefined) ?? [])].filter(
    (field) => !isInternal(field),
  );
  return fields.length === 2 ? fields : [];
}

export const standingFor = ({ engine }: Frame, value: Value, subject: string): Value =>
  withNotes(value, { views: new Map([[subject, engine.policy.filters.all]]) });

/** A copy of an object, with each of its parts changed. */
function changed(frame: Frame, object: Value, change: (part: Value, subject: string) => Value): Value {
  const parts = partsOf(frame, object).map((field) => [field, read(frame, object, field)] as const);
  const copy = duplicate(frame, object);
  for (const ref of copy.refs)
    for (const [field, part] of parts) frame.state.open(ref).set(field, change(part, `${CANDIDATE}.${field}`));
  return copy;
}

export function asCandidate(frame: Frame, given: Value): Value {
  const isPair = partsOf(frame, given).length > 0;
  const value = isPair ? changed(frame, given, (part, subject) => standingFor(frame, part, subject)) : given;
  return standingFor(frame, hasCharacterType(value) ? withNotes(value, { marks: [Mark.character] }) : value, CANDIDATE);
}

/** The candidate, as safe as the test showed it to be. */
export function asKept(frame: Frame, given: Value, shown: Guards): Value {
  const checked = (value: Value, subject: string): Value => {
    const filter = shown.get(subject);
    return filter ? cleanCopy(frame, value, filter) : value;
  };
  const isPartChecked = partsOf(frame, given).some((field) => shown.has(`${CANDIDATE}.${field}`));
  return checked(isPartChecked ? changed(frame, given, checked) : given, CANDIDATE);
}
