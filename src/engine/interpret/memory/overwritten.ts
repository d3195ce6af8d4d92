/**
 * Every field of a tainted object has its taint, until the code puts something else there: `order.owner = user.id`.
 * That must hold on every way, so it is kept among the guards, under the path of the field.
 */
import { CONTENT, isInternal } from "../../domain/location.js";
import type { Value } from "../../domain/value.js";
import type { Operand } from "../calls/call.js";
import type { Frame } from "../frame.js";

const SIGN = ".=";

/** Call it once the field at this path of the object has been replaced. */
export function noteOverwritten(
  { state, engine }: Frame,
  object: Value,
  field: string,
  path: string | undefined,
): void {
  const [only, other] = object.refs;
  if (path === undefined || isInternal(field) || !only || other) return;
  if (object.taint.length > 0 || state.heap.get(only)?.has(CONTENT))
    state.guards = new Map(state.guards).set(path + SIGN, engine.policy.filters.all);
}

/** What was put there. Nothing if the field may still be as it was. */
export function overwrittenAt(
  { state }: Frame,
  object: Value,
  field: string,
  path: string | undefined,
): Value | undefined {
  const [only, other] = object.refs;
  const isNoted = only && !other && path !== undefined && state.guards.has(path + SIGN);
  return isNoted ? state.heap.get(only)?.get(field) : undefined;
}

/** Something has filled a whole object, which may be any of those. */
export function forgetOverwritten({ state }: Frame): void {
  const kept = [...state.guards].filter(([subject]) => typeof subject !== "string" || !subject.endsWith(SIGN));
  if (kept.length < state.guards.size) state.guards = new Map(kept);
}

const pathOf = ({ layout }: Frame, { local }: Operand, field: string): string | undefined =>
  local === undefined ? undefined : layout.fieldPath(local, field);

export const noteReplaced = (frame: Frame, object: Operand, field: string): void =>
  noteOverwritten(frame, object.value, field, pathOf(frame, object, field));

export const replacedField = (frame: Frame, object: Operand, field: string): Value | undefined =>
  frame.state.guards.size > 0 ? overwrittenAt(frame, object.value, field, pathOf(frame, object, field)) : undefined;
