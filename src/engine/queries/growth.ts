/**
 * Compares the summaries of two runs of a recursive function. Its callers must run again if it allows a new flow.
 */
import { type Input, type Location, SOMEWHERE } from "../domain/location.js";
import { isSlot, type Slot } from "../domain/slot.js";
import { CALLED, type Demand, type Summary } from "../domain/summary.js";
import { absorbs, addAll, CLEAN, inputTaint, joinTaint, labelOf, type Taint } from "../domain/taint.js";
import type { Type } from "../domain/type.js";
import {
  addTaint,
  NO_TYPES,
  orUnknown,
  UNKNOWN,
  type Value,
  valueOf,
  withFact,
  withRefs,
  withTypes,
} from "../domain/value.js";
import type { Outcome } from "../domain/variant.js";
import type { Engine } from "../engine.js";
import { isTelling } from "../interpret/memory/shared.js";
import { joinRefs, union } from "../domain/refs.js";
import { joinFacts } from "../domain/fact.js";
import { eitherGuards, type Guards, NO_GUARDS } from "../domain/guards.js";

/** Where a caller finds something: in what is returned or thrown, or in an input. */
type Anchor = Input | "result" | "thrown";

/** What the fields of one name hold, in all the objects below an anchor. */
interface Holding {
  taint: Taint;
  slots: readonly Slot[];
  types: readonly Type[];
}

type Effects = Map<Anchor, Map<string, Holding>>;

const knownEffects = new WeakMap<Summary, Effects>();

function effectsOf(summary: Summary): Effects {
  const known = knownEffects.get(summary);
  if (known) return known;
  const effects: Effects = new Map();
  const add = (anchor: Anchor, values: Iterable<readonly [string, Value]>): void => {
    const holdings = new Map<string, Holding>();
    const pending = [...values];
    const seen = new Set<Location>();
    for (const [field, { refs, taint, types }] of pending) {
      let holding = holdings.get(field);
      if (!holding) holdings.set(field, (holding = { taint: CLEAN, slots: [], types: NO_TYPES }));
      holding.taint = addAll(holding.taint, taint);
      holding.types = union(holding.types, types);
      for (const ref of refs) {
        if (ref.kind === "input") {
          if (ref.parent !== anchor || ref.field !== field) holding.taint = addAll(holding.taint, inputTaint(ref));
        } else if (isSlot(ref)) holding.slots = union(holding.slots, [ref]);
        else if (seen.size < seen.add(ref).size) pending.push(...(summary.heap.get(ref) ?? []));
      }
    }
    effects.set(anchor, holdings);
  };
  add("result", [["", summary.result]]);
  add("thrown", [["", addTaint(UNKNOWN, summary.thrown)]]);
  for (const [location, fields] of summary.heap) if (location.kind === "input") add(location, fields);
  knownEffects.set(summary, effects);
  return effects;
}

interface News extends Holding {
  readonly anchor: Anchor;
  readonly field: string;
}

function* newsOf(before: Summary, after: Summary): Generator<News> {
  const old = effectsOf(before);
  for (const [anchor, holdings] of effectsOf(after)) {
    for (const [field, holding] of holdings) {
      const known = old.get(anchor)?.get(field);
      const isResult = anchor === "result" && field === "";
      const matters = (type: Type): boolean => (isResult ? isTelling(type) : type.kind === "function");
      const taint = holding.taint.filter((label) => !known || !absorbs(known.taint, label));
      const slots = holding.slots.filter((slot) => !known?.slots.includes(slot));
      const types = holding.types.filter((type) => matters(type) && !known?.types.includes(type));
      if (taint.length + slots.length + types.length > 0) yield { anchor, field, taint, slots, types };
    }
  }
}

const newCalls = (before: Summary, after: Summary): [Input, Demand][] =>
  [...after.demands].filter(
    ([input, { members }]) =>
      input.length === 0 && input.scopes <= 1 && members.has(CALLED) && !before.demands.get(input)?.members.has(CALLED),
  );

/** Callers may have relied on a constant or a guard that no longer holds. */
function isWeaker(before: Summary, after: Summary): boolean {
  const [was, is] = [before.result, after.result];
  const loses = (old: Guards = NO_GUARDS, now: Guards = NO_GUARDS): boolean => eitherGuards(old, now) !== old;
  return (
    (was.fact?.kind !== "input" && joinFacts(was.fact, is.fact, true) !== was.fact) ||
    loses(before.guards, after.guards) ||
    loses(was.notes?.whenTrue, is.notes?.whenTrue) ||
    loses(was.notes?.whenFalse, is.notes?.whenFalse)
  );
}

export function hasGrown(before: Summary, after: Summary): boolean {
  return (
    isWeaker(before, after) ||
    (after.returns && !before.returns) ||
    after.sinks.some((set) => !before.sinks.includes(set)) ||
    newCalls(before, after).length > 0 ||
    !newsOf(before, after).next().done
  );
}

/**
 * `before`, with what is new in `after` said only of whole arguments. There are few such statements, so the group
 * soon settles. Returns `before` itself if it already says all of them.
 */
export function widened(engine: Engine, before: Summary, after: Summary): Summary {
  let { result, thrown, heap, guards } = before;
  if (isWeaker(before, after)) [result, guards] = [valueOf(result.refs, result.types, result.taint), NO_GUARDS];
  // An argument that is handed back keeps its fields apart.
  const refs = joinRefs(
    result.refs,
    after.result.refs.filter((ref) => ref.kind === "input" && ref.depth <= 1),
  );
  if (refs !== result.refs) result = withFact(withRefs(orUnknown(result), refs), undefined);
  for (const { anchor, field, taint, slots, types } of newsOf(
    result === before.result ? before : { ...before, result },
    after,
  )) {
    const isInPlace = typeof anchor === "string" && field === "";
    const filter = isInPlace ? engine.policy.filters.none : engine.policy.widened;
    const labels = [...taint, ...slots.flatMap((slot) => engine.taintAt(slot))].map(({ origin, filter: own, trace }) =>
      labelOf(origin.kind === "input" ? origin.widenedTo(0) : origin, own.then(filter), trace),
    );
    if (anchor === "thrown") {
      thrown = joinTaint(thrown, addAll(CLEAN, labels));
    } else if (anchor === "result") {
      result = addTaint(orUnknown(result), addAll(CLEAN, labels));
      if (isInPlace) result = withTypes(result, union(result.types, types));
    } else {
      const fields = heap.get(anchor.base);
      const known = fields?.get(SOMEWHERE) ?? UNKNOWN;
      const grown = addTaint(known, addAll(CLEAN, labels));
      if (grown !== known) heap = new Map(heap).set(anchor.base, new Map(fields).set(SOMEWHERE, grown));
    }
  }
  const sinks = union(before.sinks, after.sinks);
  const calls = newCalls(before, after);
  const returns = before.returns || after.returns;
  const isSame = result === before.result && thrown === before.thrown && heap === before.heap && sinks === before.sinks;
  if (isSame && calls.length === 0 && returns === before.returns) return before;
  return { ...before, returns, result, thrown, heap, guards, sinks, demands: new Map([...before.demands, ...calls]) };
}

/** Members that have not run again may still refer to the sink sets and junctions of an earlier run. */
export function carriedOver(before: Outcome, after: Outcome): Outcome {
  const feeds = new Map(before.feeds);
  after.feeds.forEach((taint, junction) => feeds.set(junction, addAll(taint, feeds.get(junction) ?? CLEAN)));
  return { ...after, feeds, routes: new Map([...before.routes, ...after.routes]) };
}
