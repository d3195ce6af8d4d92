/**
 * Taint is a small set of labels, none of which covers another.
 * A label says where the data came from: a source, a junction, or anything inside an input path.
 */
import type { Constant } from "../../ir/instruction.js";
import { limits } from "../limits.js";
import type { Site } from "../result.js";
import type { Filter } from "./filter.js";
import type { Input } from "./location.js";
import type { Slot } from "./slot.js";
import { chain, type Trace } from "./trace.js";
import type { Variant } from "./variant.js";

/** Interned: one per site and source kind. */
export interface SourceOrigin {
  readonly kind: "source";
  readonly id: number;
  readonly sourceKind: string;
  readonly site: Site;
}

/**
 * Stands for whatever is fed to it, which is looked at only when all summaries are done. It is either the content of
 * a slot of shared state, or several labels that a variant has bundled.
 */
export interface Junction {
  readonly kind: "junction";
  readonly id: number;
  /** The kind of all that feeds it. Empty if that includes shared state, which may hold any kind or none. */
  readonly sourceKind: string;
  readonly slot: Slot | undefined;
  readonly variant: Variant | undefined;
  readonly key: string;
}

export interface Label {
  readonly origin: SourceOrigin | Junction | Input;
  readonly filter: Filter;
  readonly trace: Trace;
  /** The source's model does not apply if this input is that constant, which only a caller can tell. */
  readonly unless?: Exemption | undefined;
}

export interface Exemption {
  readonly input: Input;
  readonly value: Constant;
}

export type Taint = readonly Label[];

export const CLEAN: Taint = [];

/** Builds labels, so that they all have one shape in memory. */
export const labelOf = (origin: Label["origin"], filter: Filter, trace?: Trace, unless?: Exemption): Label => ({
  origin,
  filter,
  trace,
  unless,
});

/** All the taint inside an input. */
export const inputTaint = (input: Input): Taint => (input.taint ??= [labelOf(input, input.unfiltered)]);
export const isFromInput = ({ origin }: Label): boolean => origin.kind === "input";
export const isFromSource = ({ origin }: Label): boolean => origin.kind !== "input" && origin.sourceKind !== "";
/** It stands for what shared state holds, which is seldom any taint at all. */
export const isFromSharedState = ({ origin }: Label): boolean => origin.kind === "junction" && origin.sourceKind === "";

function covers(wide: Label, narrow: Label): boolean {
  const a = wide.origin;
  const b = narrow.origin;
  if (a !== b && !(a.kind === "input" && b.kind === "input" && a.contains(b))) return false;
  return wide.filter === narrow.filter || wide.filter.covers(narrow.filter);
}

export function absorbs(taint: Taint, label: Label): boolean {
  for (const known of taint) if (known === label || covers(known, label)) return true;
  return false;
}

/** The union, whatever its size. It copies `taint` only if one of the labels is new. */
export function addAll(taint: Taint, labels: Taint): Taint {
  let copy: Label[] | undefined;
  for (let label of labels) {
    if (absorbs(copy ?? taint, label)) continue;
    // What a bound has spread is not worth telling apart by the checks that it passed.
    const { origin, filter } = label;
    const alike =
      filter.isWidened && (copy ?? taint).find((known) => known.origin === origin && areAlike(known.filter, filter));
    if (alike) label = labelOf(origin, alike.filter.common(filter), label.trace);
    copy ??= taint.slice();
    let kept = 0;
    for (const known of copy) if (!covers(label, known)) copy[kept++] = known;
    if (kept < copy.length) copy.length = kept;
    copy.push(label);
  }
  return copy ?? taint;
}

/** No widening leaves fewer: the argument and what is below it, each exact and spread. */
const LABELS_OF_ROOT = 4;

function rootsIn(taint: Taint): number {
  const roots: number[] = [];
  for (const { origin } of taint) if (origin.kind === "input" && !roots.includes(origin.root)) roots.push(origin.root);
  return roots.length;
}

/** A join takes quadratic time, and code that makes large sets joins the same ones again and again. */
const largeJoins = new WeakMap<Taint, WeakMap<Taint, Taint>>();

/** Returns `a` itself when `b` adds nothing. */
export function joinTaint(a: Taint, b: Taint): Taint {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  if (a.length + b.length <= 2 * limits.labels) return boundedUnion(a, b);
  let known = largeJoins.get(a);
  if (!known) largeJoins.set(a, (known = new WeakMap<Taint, Taint>()));
  let joined = known.get(b);
  if (!joined) known.set(b, (joined = boundedUnion(a, b)));
  return joined;
}

function boundedUnion(a: Taint, b: Taint): Taint {
  const joined = addAll(a, b);
  if (joined === a || joined.length <= limits.labels) return joined;
  const widened = widen(joined, Math.max(limits.labels, LABELS_OF_ROOT * rootsIn(joined)));
  return widened === joined || !widened.every((label) => absorbs(a, label)) ? widened : a;
}

/**
 * Brings the labels of inputs down to about `most`, and loses no flow: the taint of a path is below its parent,
 * and what gets through either of two filters gets through what they have in common.
 */
export function widen(taint: Taint, most: number): Taint {
  let ofInputs: Taint = taint.length > most ? taint.filter(isFromInput) : CLEAN;
  if (ofInputs.length <= most) return taint;
  ofInputs = merged(ofInputs, (input) => input);
  for (const wider of WIDENINGS) if (ofInputs.length > most) ofInputs = merged(ofInputs, crowded(ofInputs, wider));
  return [...taint.filter((label) => !isFromInput(label)), ...ofInputs];
}

const WIDENINGS: readonly ((input: Input) => Input)[] = [
  (input) => input.widenedTo(1),
  (input) => input.widenedTo(0),
  (input) => input.widest,
];

/** Shortens the paths that share their start with another. A path that stands alone would only lose by it. */
function crowded(taint: Taint, wider: (input: Input) => Input): (input: Input) => Input {
  const alone = new Map<Input, Input | undefined>();
  for (const { origin } of taint) {
    if (origin.kind !== "input") continue;
    const wide = wider(origin);
    alone.set(wide, !alone.has(wide) || alone.get(wide) === origin ? origin : undefined);
  }
  return (input) => alone.get(wider(input)) ?? wider(input);
}

/** One label for each origin, but for those whose transforms or tags keep them apart. */
export function merged(taint: Taint, shorten: (input: Input) => Input): Taint {
  const labels: Label[] = [];
  for (const given of taint) {
    const { filter, trace } = given;
    const origin = given.origin.kind === "input" ? shorten(given.origin) : given.origin;
    const index = labels.findIndex((known) => known.origin === origin && areAlike(known.filter, filter));
    const known = labels[index];
    if (!known) labels.push(origin === given.origin ? given : labelOf(origin, filter, trace));
    else if (!known.filter.covers(filter)) labels[index] = labelOf(origin, known.filter.common(filter), trace);
  }
  return labels;
}

/** Merging a widened label with an exact one would give it a confidence that it does not have. */
const areAlike = (a: Filter, b: Filter): boolean => a.tags === b.tags && a.isWidened === b.isWidened;

/** The taint after it has passed a filter and some further steps. */
export function pass(taint: Taint, filter: Filter, steps?: Trace): Taint {
  if (taint.length === 0 || filter.blocksAll) return CLEAN;
  if (filter.id === 0 && !steps) return taint;
  const passed: Label[] = [];
  let isChanged = false;
  for (const { origin, filter: before, trace, unless } of taint) {
    const after = before.then(filter);
    isChanged ||= after !== before;
    if (!after.blocksAll && (origin.kind === "input" || !after.removes(origin.sourceKind)))
      passed.push(labelOf(origin, after, chain(trace, steps), unless));
  }
  return !isChanged || passed.length < 2 ? passed : addAll(CLEAN, passed);
}
