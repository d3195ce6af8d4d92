/** Gathers the taint inside a value, from all the objects that it reaches. */
import { BELOW, CONTENT, ERASED, holdsData, isInternal, type Location } from "../../domain/location.js";
import { isSlot } from "../../domain/slot.js";
import { CLEAN, inputTaint, joinTaint, pass, type Taint, widen } from "../../domain/taint.js";
import { isOpaque, type Value } from "../../domain/value.js";
import type { Fields } from "../../domain/heap.js";
import type { Frame } from "../frame.js";
import { isRecordSlot } from "./record-slots.js";
import { isTopLevel } from "./scopes.js";
import { isFunctionSlot } from "./slots.js";
import { CoarseHeap } from "../../domain/coarse-heap.js";
import { gathered } from "../junctions.js";
import { hasMode, isData } from "../../domain/type.js";

/** Top-level code made it, and nothing else can have changed it since. */
export function isCurrent({ state, symbol }: Frame, location: Location): boolean {
  if (!isTopLevel(symbol) || location.kind === "input" || !location.complete) return false;
  return !isSlot(location) && (state.heap.get(location)?.epoch ?? -1) >= state.epoch;
}

/** What callers or other code may have put inside a location. */
function foreignTaint(frame: Frame, location: Location, fields: Fields | undefined): Taint {
  if (location.kind === "input") return fields?.get(ERASED)?.refs.length === 0 ? CLEAN : inputTaint(location);
  const { shared } = location;
  if (!shared || isFunctionSlot(shared) || isRecordSlot(shared)) return CLEAN;
  return isCurrent(frame, location) ? CLEAN : frame.engine.taintAt(shared);
}

/** By run too, since two runs may have stored the very same value. */
const storedTaints = new WeakMap<Value, { readonly found: Frame["found"]; readonly taint: Taint }>();

/** Coarse mode walks no heap: an object that was written to may hold whatever was written to any. */
function anyStored(frame: Frame, heap: CoarseHeap, { refs }: Value): Taint {
  if (!refs.some((ref) => heap.get(ref)?.size || frame.writtenBelow.has(ref))) return CLEAN;
  const { stored } = heap;
  const known = storedTaints.get(stored);
  let taint = known?.found === frame.found ? known.taint : undefined;
  if (!taint) {
    const all = stored.refs.reduce((sum, ref) => joinTaint(sum, foreignTaint(frame, ref, undefined)), stored.taint);
    taint = gathered(frame, frame.widened(widen(all, 2)));
    storedTaints.set(stored, { found: frame.found, taint });
  }
  return taint;
}

/** All taint in a value and in what it refers to. What a closure captured is not part of it. */
export function taintInside(frame: Frame, value: Value): Taint {
  const { refs } = value;
  const [first] = refs;
  if (!first) return value.taint;
  const { heap } = frame.state;
  if (refs.length === 1 && !heap.has(first) && !frame.writtenBelow.has(first))
    return joinTaint(
      value.taint,
      pass(foreignTaint(frame, first, undefined), frame.engine.policy.filters.none, value.via),
    );
  let { taint } = value;
  if (heap instanceof CoarseHeap) {
    for (const ref of refs) taint = joinTaint(taint, foreignTaint(frame, ref, undefined));
    return joinTaint(taint, anyStored(frame, heap, value));
  }
  const seen = new Set(refs);
  const isInstance = value.types.some(({ kind }) => kind === "instance");
  for (const location of seen) {
    const fields = heap.get(location);
    const foreign = foreignTaint(frame, location, fields);
    const isField = isInstance && location.kind === "allocation" && !refs.includes(location);
    taint = joinTaint(taint, isField ? pass(foreign, frame.engine.policy.flattened) : foreign);
    frame.writtenBelow.get(location)?.forEach((below) => seen.add(below));
    frame.spend(1 + (((fields?.size ?? 0) * (2 + taint.length)) >> 3));
    fields?.forEach((inner, field) => {
      if (!holdsData(field) || isOpaque(inner)) return;
      taint = joinTaint(taint, inner.taint);
      for (const ref of inner.refs) seen.add(ref);
    });
  }
  return taint;
}

export const taintInsideAll = (frame: Frame, values: readonly Value[]): Taint =>
  values.reduce((taint, value) => joinTaint(taint, taintInside(frame, value)), CLEAN);

const contentOf = ({ state }: Frame, { refs, taint }: Value): Taint =>
  refs.reduce((all, ref) => joinTaint(all, state.heap.get(ref)?.get(CONTENT)?.taint ?? CLEAN), taint);

/** The taint of the value itself, without that of its fields. */
export const ownTaint = (frame: Frame, value: Value): Taint =>
  value.refs.reduce(
    (all, ref) =>
      ref.kind === "input" || !ref.shared ? all : joinTaint(all, frame.engine.taintAt(ref.shared.child(CONTENT))),
    contentOf(frame, value),
  );

const belowOf = ({ engine }: Frame, location: Location): Taint =>
  location.kind === "input"
    ? inputTaint(location.child(BELOW))
    : location.shared
      ? engine.taintAt(location.shared.child(BELOW))
      : CLEAN;

/**
 * The taint at some place below a value, which a bound kept from naming: in a field, or in what a closure captured.
 * What the whole value carries is certainly there. So is what lies along a chain of single fields.
 */
export function taintBelow(frame: Frame, value: Value): Taint {
  const own = contentOf(frame, value);
  let certain = value.types.some((type) => isData(type) && hasMode(type.models, "sealed")) ? frame.widened(own) : own;
  for (const ref of value.refs) certain = joinTaint(certain, belowOf(frame, ref));
  if (frame.state.heap instanceof CoarseHeap) return joinTaint(certain, anyStored(frame, frame.state.heap, value));
  let possible = CLEAN;
  let isChain = true;
  const seen = new Set(value.refs);
  for (const location of seen) {
    const fields = frame.state.heap.get(location);
    let named = 0;
    frame.writtenBelow.get(location)?.forEach((below) => seen.add(below));
    frame.spend(1 + (((fields?.size ?? 0) * (2 + possible.length)) >> 3));
    fields?.forEach((inner, field) => {
      if (isOpaque(inner)) return;
      if (!isInternal(field) || !holdsData(field)) named++;
      possible = joinTaint(possible, inner.taint);
      for (const ref of inner.refs) {
        if (!seen.has(ref)) possible = joinTaint(possible, belowOf(frame, ref));
        seen.add(ref);
      }
    });
    isChain &&= fields === undefined || (named <= 1 && location.kind === "allocation" && location.complete);
  }
  return joinTaint(certain, isChain ? possible : frame.widened(possible));
}
