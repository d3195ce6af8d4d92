/**
 * Taint is a small set of labels, none of which covers another.
 * A label says where the data came from: a source, or anything inside an input path.
 */
import { limits } from "../limits.js";
import type { Site } from "../result.js";
import type { Filter } from "./filter.js";
import type { Input } from "./location.js";
import { chain, type Trace } from "./trace.js";

/** Interned: one per site and source kind. */
export interface SourceOrigin {
  readonly kind: "source";
  readonly id: number;
  readonly sourceKind: string;
  readonly site: Site;
}

export interface Label {
  readonly origin: SourceOrigin | Input;
  readonly filter: Filter;
  readonly trace: Trace;
}

export type Taint = readonly Label[];

export const CLEAN: Taint = [];

export const inputLabel = (input: Input): Label => ({ origin: input, filter: input.unfiltered, trace: undefined });
export const isFromSource = (label: Label): boolean => label.origin.kind === "source";

function covers(wide: Label, narrow: Label): boolean {
  const [a, b] = [wide.origin, narrow.origin];
  return (a === b || (a.kind === "input" && b.kind === "input" && a.contains(b))) && wide.filter.covers(narrow.filter);
}

function absorbs(taint: Taint, label: Label): boolean {
  const { origin } = label;
  let sites = 0;
  for (const known of taint) {
    if (covers(known, label)) return true;
    const sameKind =
      origin.kind === "source" && known.origin.kind === "source" && known.origin.sourceKind === origin.sourceKind;
    if (sameKind && known.filter.covers(label.filter)) sites++;
  }
  return sites >= limits.sourceSites;
}

function add(taint: Taint, label: Label): Taint {
  if (absorbs(taint, label)) return taint;
  const labels = taint.filter((known) => !covers(label, known));
  labels.push(label);
  return labels;
}

/** Returns `a` itself when `b` adds nothing. */
export function joinTaint(a: Taint, b: Taint): Taint {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  let joined = a;
  for (const label of b) joined = add(joined, label);
  return joined !== a && joined.length > limits.inputLabels ? widen(joined) : joined;
}

/** Shortens input paths until few are left. The taint of a path is inside that of its parent, so no flow is lost. */
function widen(taint: Taint): Taint {
  const inputs = (labels: Taint): number => labels.length - labels.filter(isFromSource).length;
  for (let depth = 2; depth >= 0 && inputs(taint) > limits.inputLabels; depth--) {
    taint = taint
      .map((label) => (label.origin.kind === "input" ? { ...label, origin: label.origin.shortenedTo(depth) } : label))
      .reduce(add, CLEAN);
  }
  return taint;
}

/** The taint after it has passed a filter and some further steps. */
export function pass(taint: Taint, filter: Filter, steps?: Trace): Taint {
  if (taint.length === 0 || filter.blocksAll) return CLEAN;
  if (filter.id === 0 && !steps) return taint;
  const passed = taint.map(({ origin, filter: before, trace }) => ({
    origin,
    filter: before.then(filter),
    trace: chain(trace, steps),
  }));
  return filter.id === 0 || passed.length === 1 ? passed : passed.reduce(add, CLEAN);
}
