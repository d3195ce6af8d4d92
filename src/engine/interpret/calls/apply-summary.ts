/** Replays a summary at a call: sinks, writes and result, with the caller's values in place of the inputs. */
import type { FunctionSymbol } from "../../../program/symbols.js";
import { assume } from "../checks.js";
import { CONTENT, ERASED, type Location, SOMEWHERE } from "../../domain/location.js";
import { orUnknown, tainted, UNKNOWN, type Value, withRefs } from "../../domain/value.js";
import type { Frame } from "../frame.js";
import { erase, ownTaint, writeLocation } from "../memory/heap.js";
import { noteOverwritten } from "../memory/overwritten.js";
import { reach } from "../sinks.js";
import type { Summary } from "../../domain/summary.js";
import type { Actuals } from "./actuals.js";
import { Translation } from "./translation.js";
import { isSlot } from "../../domain/slot.js";
import { forgetConstants } from "../memory/collections.js";
import { isScopeField } from "../../../ir/instruction.js";

export function applySummary(frame: Frame, symbol: FunctionSymbol, summary: Summary, actuals: Actuals): Value {
  const name = symbol.qualifiedName;
  frame.spend(summary.sinks.length + 2 * summary.heap.size);
  const step = frame.step("call", name);
  for (const set of summary.sinks) {
    const value = actuals.at(set.input);
    const taint = set.shallow
      ? ownTaint(frame, value)
      : actuals.taintAt(frame.isCoarse ? set.input.widenedTo(1) : set.input);
    if (taint.length > 0 || set.shallow) reach(frame, set, taint, step, set.shallow ? value : undefined);
  }
  const translation = new Translation(frame, name, actuals, summary.heap);
  const result = translation.value(summary.result);
  const thrown = translation.taint(summary.thrown);
  const guards = actuals.translate(summary.guards);
  frame.seesSources ||= summary.seesSources;
  frame.hasConditionalSinks ||= summary.hasConditionalSinks && summary.demands.size > 0;
  if (summary.writesShared) {
    frame.writesShared = true;
    frame.state.epoch++;
  }
  // The summary of a recursive function may leave out writes that carry no data.
  if (summary.isRecursive) for (const { value } of actuals.roots) forgetConstants(frame, value);
  if (summary.heap.size > 0) applyWrites(frame, summary, actuals, translation);
  if (thrown.length > 0 || (frame.handle && summary.heap.size > 0)) frame.raise(tainted(thrown));
  assume(frame, guards);
  return orUnknown(result);
}

interface Writes {
  readonly location: Location;
  readonly fields: Readonly<{ field: string; value: Value }>[];
}

function applyWrites(frame: Frame, { heap }: Summary, actuals: Actuals, translation: Translation): void {
  // Everything is read before anything is written, since the summary speaks of the inputs as they were.
  const writes: Writes[] = [];
  heap.forEach((written, location) => {
    if (location.kind === "input") actuals.at(location);
    const fields: Writes["fields"] = [];
    written.forEach((value, field) => fields.push({ field, value: translation.value(value) }));
    writes.push({ location, fields });
  });
  for (const { location, fields } of writes) {
    const carriesData = fields.some(({ value }) => value.taint.length > 0 || value.refs.length > 0);
    const targets =
      location.kind === "allocation"
        ? [translation.location(location)]
        : (carriesData ? actuals.objectAt(location) : actuals.at(location)).refs;
    const replace = targets.length === 1 && (location.kind === "allocation" || !location.many);
    for (const target of targets) {
      if (location.kind === "allocation" && location.complete && !isSlot(location)) frame.state.open(target);
      if (replace && heap.get(location)?.get(ERASED)?.refs.length === 0) erase(frame, target);
      for (const { field, value } of fields) {
        if (field === SOMEWHERE) writeSomewhere(frame, target, value);
        else if (field !== ERASED) writeLocation(frame, target, field, orUnknown(value), replace);
      }
    }
    const [set, other] = fields;
    // A setter.
    if (replace && location.kind === "input" && set && !other)
      noteOverwritten(frame, actuals.at(location), set.field, actuals.pathOf(location.child(set.field)));
  }
}

/** Any field below the object may have been written, so all of them gain the taint and none keeps its constant. */
function writeSomewhere(frame: Frame, target: Location, value: Value): void {
  const below = new Set(target.kind === "input" || frame.isCoarse ? [] : [target]);
  for (const object of below)
    frame.state.heap.get(object)?.forEach(({ refs }) => refs.forEach((ref) => ref.kind === "input" || below.add(ref)));
  frame.spend(below.size);
  forgetConstants(frame, withRefs(UNKNOWN, [...below]));
  const scopes = [...(frame.state.heap.get(target) ?? [])].flatMap(([field, { refs }]) =>
    isScopeField(field) ? refs : [],
  );
  if (value.taint.length > 0) for (const each of [target, ...scopes]) writeLocation(frame, each, CONTENT, value, false);
  if (target.kind === "input" && !frame.state.heap.get(target)?.has(SOMEWHERE))
    frame.state.open(target).set(SOMEWHERE, UNKNOWN);
}
