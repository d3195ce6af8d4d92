/**
 * Shared state, as one function sees it: module variables, static fields, and every object that they reach.
 *
 * Invariant: what is published holds nothing symbolic. A write that depends on an input stays in the summary until a
 * caller knows what it is.
 */
import { Field } from "../../../ir/instruction.js";
import type { Fact } from "../../domain/fact.js";
import { type Allocation, BELOW, CONTENT, type Origin } from "../../domain/location.js";
import { isSlot, type Slot } from "../../domain/slot.js";
import { CLEAN, isFromInput, labelOf } from "../../domain/taint.js";
import { hasMode, isData, type Type } from "../../domain/type.js";
import { isSymbolic, join, NO_NOTES, NO_TYPES, tainted, type Value, valueOf, withTypes } from "../../domain/value.js";
import type { Publication } from "../../domain/variant.js";
import type { Frame } from "../frame.js";
import { taintInside } from "./contents.js";
import type { Engine } from "../../engine.js";
import { libraryBases } from "../calls/hierarchy.js";
import { HOME, methodStored } from "./prototypes.js";
import { isRecordSlot } from "./record-slots.js";
import { isTopLevel } from "./scopes.js";
import { isUntypedSlot } from "./slots.js";

/** A type that says where calls on a value go, or which models apply to it. */
export const isTelling = (type: Type): boolean =>
  type.kind !== "library" || (type.hops === 0 && !type.scalar && !hasMode(type.models, "guess"));

/** A class with a library's interface and no more methods than this is a callback, which no declared type leads to. */
const CALLBACK_METHODS = 2;

/** Whether readers should learn that a slot gains this type as the program runs. Declared types say the rest. */
export function isWorthStoring(engine: Engine, holder: Slot | undefined, type: Type): boolean {
  if (holder && isUntypedSlot(holder))
    return isTelling(type) || (type.kind === "library" && type.hops > 0 && !type.scalar);
  if (engine.semantics.dynamic || !isData(type)) return isTelling(type);
  if (type.kind === "library") return false;
  const { declaration, methods } = type.of;
  return (
    declaration.anonymous === true || (methods.size <= CALLBACK_METHODS && libraryBases(engine, type.of).length > 0)
  );
}

/** Stores a value in shared state, and with it every object that it reaches. */
export function publish(frame: Frame, holder: Slot, field: string, value: Value): void {
  frame.writesShared = true;
  if (holder.parent && holder.field === BELOW)
    return publish(frame, holder.parent, CONTENT, tainted(frame.widened(taintInside(frame, value))));
  const pending: [Slot, string, Value][] = [[holder, field, value]];
  for (const [, , written] of pending) {
    for (const ref of written.refs) {
      if (ref.kind === "input" || ref.shared) continue;
      const home = (ref.shared = homeOf(frame, ref));
      frame.homed.add(ref);
      frame.state.heap.get(ref)?.forEach((inner, name) => pending.push([home, name, inner]));
    }
  }
  frame.spend(2 * pending.length);
  for (const [slot, name, written] of pending) record(frame, slot, name, written);
}

export const originOf = ({ symbol, layout }: Frame, { origin, at, ordinal }: Allocation): Origin =>
  origin ?? { within: symbol, place: `${layout.ordinalOf(at)} ${ordinal}` };

/** Top-level code names an object after its own call, so that what two calls of one factory make stays apart. */
function homeOf(frame: Frame, object: Allocation): Slot {
  if (isTopLevel(frame.symbol)) object.origin = undefined;
  return frame.engine.slots.madeAt(originOf(frame, object), object);
}

function record(frame: Frame, holder: Slot, field: string, written: Value): void {
  const { found } = frame;
  const isSetUp = isTopLevel(frame.symbol);
  const kept = isRecordSlot(holder.root) ? asColumn(written, field) : written;
  const value = concretePart(frame, holder, kept, isSetUp && field !== Field.length && !holder.complete);
  let fields = found.published.get(holder);
  if (!fields) found.published.set(holder, (fields = new Map<string, Publication>()));
  const last = fields.get(field);
  if (last && join(last.value, value) === last.value) return;
  // Taint that a bound has spread over an object is no reason to doubt its constants.
  const isSpread = field === CONTENT && written.taint.every(({ filter }) => filter.isWidened);
  if (isSpread && value.taint.length === 0) return;
  const isInitial = isSpread || (isSetUp && value.taint.length === 0 && !isSymbolic(written));
  const publication = { holder, field, value, isInitial, site: frame.site };
  fields.set(field, publication);
  found.publications.push(publication);
  frame.engine.answers.publish?.(publication);
  const method = isSetUp ? methodStored(frame.engine, field, value) : undefined;
  if (method) record(frame, frame.engine.slots.of(method), HOME, valueOf([holder], NO_TYPES, CLEAN));
}

/** A column holds data or a related row. One that is named by a computed key could be any, so it is given no type. */
const asColumn = (value: Value, field: string): Value =>
  field === Field.any
    ? tainted(value.taint)
    : withTypes(
        value,
        value.types.filter(({ kind }) => kind === "instance"),
      );

/** Flags and counters change in code that may never be linked to them, so text is trusted more widely than they are. */
function trustedFact(fact: Fact | undefined, trustsAll: boolean): Fact | undefined {
  const isText = fact?.kind === "shape" || (fact?.kind === "constant" && typeof fact.value === "string");
  return isText || (trustsAll && (fact?.kind === "constant" || fact?.kind === "truth")) ? fact : undefined;
}

function concretePart(
  frame: Frame,
  holder: Slot,
  { refs, types, taint, fact, notes }: Value,
  trustsFacts: boolean,
): Value {
  const isSetUp = isTopLevel(frame.symbol);
  const slots = new Set<Slot>();
  for (const ref of refs) if (ref.kind === "allocation" && ref.shared) slots.add(ref.shared);
  const labels = taint.flatMap((label) => (isFromInput(label) ? [] : labelOf(label.origin, label.filter, label.trace)));
  return valueOf(
    [...slots],
    isSetUp ? types : types.filter((type) => isWorthStoring(frame.engine, holder, type)),
    labels.length > 0 ? labels : CLEAN,
    trustedFact(fact, trustsFacts),
    notes?.marks.length ? { ...NO_NOTES, marks: notes.marks } : undefined,
  );
}

/** This function or any other writes the field. */
export const isWritten = ({ state, engine }: Frame, holder: Slot, field: string): boolean =>
  state.heap.get(holder)?.has(field) === true || engine.answers.isWritten(holder.child(field));

/** It stands for a field of shared state that no code is seen to write. */
export const isNeverWritten = ({ engine }: Frame, { refs, taint }: Value): boolean =>
  taint.length === 0 &&
  refs.length > 0 &&
  refs.every((ref) => isSlot(ref) && ref.parent !== undefined && !engine.answers.isWritten(ref));

/** Some code stores a source in this part of shared state, or among its keys or elements. */
export const holdsStoredSource = ({ engine }: Frame, { refs }: Value): boolean =>
  refs.some(
    (ref) =>
      ref.kind === "allocation" &&
      ref.shared !== undefined &&
      [ref.shared, ref.shared.child(Field.any), ref.shared.child(Field.keys)].some((slot) =>
        engine.answers.holdsSource(slot),
      ),
  );
