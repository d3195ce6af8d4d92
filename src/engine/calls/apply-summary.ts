/** Replays a summary at a call: sinks, writes and result, with the caller's values in place of the inputs. */
import type { FunctionSymbol } from "../../program/symbols.js";
import { assume } from "../checks.js";
import { type Allocation, BELOW, CONTENT, ERASED, type Location, SOMEWHERE } from "../domain/location.js";
import { CLEAN, joinTaint, pass, type Taint } from "../domain/taint.js";
import { chain, lengthOf } from "../domain/trace.js";
import {
  addTaint,
  join,
  joinTypes,
  NOTHING,
  orUnknown,
  tainted,
  type Value,
  valueOf,
  withTaint,
  withTypes,
} from "../domain/value.js";
import type { Frame } from "../frame.js";
import { limits } from "../limits.js";
import { erase, ownTaint, writeLocation } from "../memory/heap.js";
import { reach } from "../sinks.js";
import type { Summary } from "../summary.js";
import type { Actuals } from "./actuals.js";

export function applySummary(frame: Frame, symbol: FunctionSymbol, summary: Summary, actuals: Actuals): Value {
  const name = symbol.qualifiedName;
  frame.variant.work += summary.sinks.length + 4 * summary.heap.size;
  for (const set of summary.sinks) {
    const value = actuals.at(set.input);
    const taint = set.shallow ? ownTaint(frame, value) : actuals.taintAt(set.input);
    if (taint.length > 0 || set.shallow)
      reach(frame, set, taint, frame.step("call", name), set.shallow ? value : undefined);
  }
  const translation = new Translation(frame, name, actuals);
  const result = translation.value(summary.result);
  const thrown = translation.taint(summary.thrown);
  const guards = actuals.translate(summary.guards);
  frame.seesSources ||= summary.seesSources;
  frame.hasConditionalSinks ||= summary.hasConditionalSinks && summary.demands.size > 0;
  if (summary.writesShared) {
    frame.writesShared = true;
    frame.state.epoch++;
  }
  if (summary.heap.size > 0) applyWrites(frame, summary, actuals, translation);
  if (thrown.length > 0 || (frame.handle && summary.heap.size > 0)) frame.raise(tainted(thrown));
  assume(frame, guards);
  return orUnknown(result);
}

function applyWrites(frame: Frame, { heap }: Summary, actuals: Actuals, translation: Translation): void {
  // Everything is read before anything is written, since the summary speaks of the inputs as they were.
  const writes = [...heap].map(([location, fields]) => {
    if (location.kind === "input") actuals.at(location);
    return { location, fields: [...fields].map(([field, value]) => ({ field, value: translation.value(value) })) };
  });
  for (const { location, fields } of writes) {
    const carriesData = fields.some(({ value }) => value.taint.length > 0 || value.refs.length > 0);
    const targets =
      location.kind === "allocation"
        ? [translation.location(location)]
        : (carriesData ? actuals.objectAt(location) : actuals.at(location)).refs;
    const replace = targets.length === 1 && (location.kind === "allocation" || !location.many);
    for (const target of targets) {
      if (location.kind === "allocation" && location.complete && !location.shared) frame.state.open(target);
      if (replace && heap.get(location)?.get(ERASED)?.refs.length === 0) erase(frame, target);
      for (const { field, value } of fields) {
        // A write that is only roughly placed would taint a whole service for every request, so it is not shared.
        const isRough = field === SOMEWHERE || (location.kind === "input" && location.field === BELOW);
        if (field === ERASED || (isRough && target.kind === "allocation" && target.shared)) continue;
        writeLocation(frame, target, field === SOMEWHERE ? CONTENT : field, orUnknown(value), replace);
      }
    }
  }
}

/** Rewrites a callee's values into the caller's terms. */
class Translation {
  constructor(
    private readonly frame: Frame,
    private readonly name: string,
    private readonly actuals: Actuals,
  ) {}

  value(value: Value): Value {
    const { refs, fact } = value;
    if (refs.length === 0 && value.taint.length === 0 && !value.notes && fact?.kind !== "input") return value;
    const { actuals } = this;
    let passed = NOTHING;
    const own: Location[] = [];
    for (const ref of refs) {
      if (ref.kind === "allocation") own.push(this.location(ref));
      else passed = join(passed, actuals.at(ref));
    }
    passed = withTaint(passed, this.frame.through(passed.taint, this.name));
    const taint = this.taint(value.taint);
    if (fact?.kind === "input" && fact.exact && refs.length === 1 && !value.notes) {
      return addTaint(passed.types.length > 0 ? passed : withTypes(passed, value.types), taint);
    }
    const notes = value.notes && {
      whenTrue: actuals.translate(value.notes.whenTrue),
      whenFalse: actuals.translate(value.notes.whenFalse),
      views: actuals.translate(value.notes.views),
      marks: value.notes.marks,
    };
    const known = fact?.kind !== "input" ? fact : fact.exact ? actuals.at(fact.input).fact : undefined;
    const joined = join(passed, valueOf(own, value.types, taint));
    return valueOf(joined.refs, joinTypes(passed.types, value.types), joined.taint, known, notes);
  }

  taint(taint: Taint): Taint {
    if (taint.length === 0) return taint;
    const { frame, name } = this;
    frame.variant.work += taint.length >> 1;
    let translated = CLEAN;
    for (const label of taint) {
      const { origin, filter, trace } = label;
      const given = origin.kind === "source" ? [label] : this.actuals.taintAt(origin);
      if (given.length === 0) continue;
      const back = frame.step("return", name);
      const isShown = trace && lengthOf(trace) <= limits.innerTrace;
      const way = isShown ? chain(frame.step("call", name), chain(trace, back)) : frame.step("through", name);
      const passed =
        origin.kind === "source" ? pass(given, frame.waypoint, back) : pass(given, filter.then(frame.waypoint), way);
      translated = joinTaint(translated, passed);
    }
    return translated;
  }

  /** The caller's copy of an object that escapes the callee. Deep copies of one allocation are merged. */
  location(object: Allocation): Allocation {
    if (object.shared) return object;
    const isMerged = object.depth >= limits.allocationDepth;
    const copy = this.frame.allocate(isMerged ? object.original : object);
    copy.many ||= object.many || (copy.copied !== undefined && copy.copied !== object);
    copy.copied = object;
    copy.instance = object.instance;
    copy.cell = object.cell;
    copy.complete = object.complete;
    copy.original = object.original;
    copy.depth = object.depth + 1;
    return copy;
  }
}
