/** Operations on whole lists and objects. While a list's length is known, its elements keep their indexes. */
import { Field, type Local } from "../../../ir/instruction.js";
import { append as addTo } from "../../../program/memo.js";
import { rangeFact, rangeOf } from "../../domain/fact.js";
import { CONTENT, HEAD_LENGTH, isInternal, type Location, TAIL } from "../../domain/location.js";
import { CLEAN } from "../../domain/taint.js";
import type { Type } from "../../domain/type.js";
import {
  joinAll,
  NO_REFS,
  NOTHING,
  orUnknown,
  tainted,
  UNKNOWN,
  type Value,
  valueOf,
  withFact,
  withRefs,
} from "../../domain/value.js";
import type { Frame } from "../frame.js";
import { asNextWord } from "../programs.js";
import { fieldNames, isIndex, read, readLocation, readValue, write } from "./heap.js";

const LONGEST_EXACT_LIST = 64;

/** The one object that a value certainly is. */
export function soleObject({ refs }: Value): Location | undefined {
  return refs.length === 1 && !refs[0]?.many ? refs[0] : undefined;
}

export function knownLength(frame: Frame, list: Value): number | undefined {
  const [ref] = list.refs;
  if (list.refs.length !== 1 || ref?.kind !== "allocation") return undefined;
  const fields = frame.state.heap.get(ref);
  const fact = fields?.has(Field.any) || ref.shared ? undefined : fields?.get(Field.length)?.fact;
  return fact?.kind === "constant" && typeof fact.value === "number" ? fact.value : undefined;
}

/** Top-level code fills the lists that it has just made before other code can. What that adds has no index. */
function lengthAtStartUp(frame: Frame, { refs: [ref] }: Value): number | undefined {
  const fields = ref && frame.symbol.declaration.role === "module" ? frame.state.heap.get(ref) : undefined;
  const fact = fields?.has(Field.any) ? undefined : fields?.get(Field.length)?.fact;
  return fact?.kind === "constant" && typeof fact.value === "number" ? fact.value : undefined;
}

export function setLength(frame: Frame, list: Value, length: number | undefined): void {
  const fact = length === undefined ? undefined : ({ kind: "constant", value: length } as const);
  write(frame, list, Field.length, valueOf(NO_REFS, frame.engine.types.builtin.number, CLEAN, fact));
}

export function append(frame: Frame, list: Value, given: Value): void {
  const element = asNextWord(frame, list, given);
  const length = soleObject(list) && (knownLength(frame, list) ?? lengthAtStartUp(frame, list));
  if (length !== undefined && length < LONGEST_EXACT_LIST) {
    write(frame, list, String(length), element);
    return setLength(frame, list, length + 1);
  }
  appendSome(frame, list, element);
  const sole = soleObject(list);
  const grown = sole && frame.state.heap.get(sole)?.get(Field.length);
  if (grown && !grown.fact) write(frame, list, Field.length, withFact(grown, { kind: "truth", truthy: true }));
}

function ownLength(frame: Frame, list: Value): Value | undefined {
  const ref = soleObject(list);
  return ref?.kind === "allocation" && !ref.shared ? frame.state.heap.get(ref)?.get(Field.length) : undefined;
}

/** How many first elements a list of this length certainly has. */
const headOf = (length: Value | undefined): number => Math.min(rangeOf(length?.fact)?.low ?? 0, HEAD_LENGTH);

/** Adds elements at indexes that are not known. The first few that the list certainly has are left as they are. */
function appendSome(frame: Frame, list: Value, elements: Value): void {
  const length = ownLength(frame, list);
  const kept = headOf(length);
  if (!length || kept < 1) {
    write(frame, list, Field.any, elements);
    if (list.refs.some((each) => frame.state.heap.get(each)?.has(Field.length))) setLength(frame, list, undefined);
    return;
  }
  for (let index = kept; index < HEAD_LENGTH; index++) write(frame, list, String(index), elements, false);
  write(frame, list, TAIL, elements, false);
  write(frame, list, Field.length, withFact(length, rangeFact(kept, Infinity)));
}

export function appendAll(frame: Frame, list: Value, from: Value): void {
  const length = knownLength(frame, from);
  const placed = length ?? headOf(ownLength(frame, from));
  const elements = Array.from({ length: placed }, (_, index) => read(frame, from, String(index)));
  const rest = length === undefined ? read(frame, from, Field.any) : undefined;
  for (const element of elements) append(frame, list, element);
  if (rest) appendSome(frame, list, rest);
}

/** The sum of values, if the first is a list and the language adds lists. */
export function joinedLists(frame: Frame, parts: readonly Value[]): Value | undefined {
  const { semantics, types } = frame.engine;
  const [type, other] = parts[0]?.types ?? [];
  if (!semantics.dynamic || !semantics.overloadedOperators || other || type !== types.builtin.list[0]) return undefined;
  const list = newList(frame, [], undefined);
  for (const part of parts) appendAll(frame, list, part);
  return list;
}

export function lastElement(frame: Frame, list: Value): Value {
  const length = knownLength(frame, list);
  return read(frame, list, length === undefined ? Field.any : String(length - 1));
}

export function newList(frame: Frame, elements: readonly Value[], tag: unknown): Value {
  const list = valueOf([frame.allocateComplete(tag)], frame.engine.types.builtin.list, CLEAN);
  elements.forEach((element, index) => write(frame, list, String(index), element));
  setLength(frame, list, elements.length);
  return list;
}

/** A shallow copy of every field. An input's fields are not known, so the copy links to it and reads them on demand. */
export function copyFields(frame: Frame, to: Value, from: Value): void {
  const opaque = valueOf(
    from.refs.filter((ref) => ref.kind === "input" || ref.shared),
    [],
    from.taint,
  );
  const bases = from.refs.flatMap((ref) => frame.state.heap.get(ref)?.get(Field.base) ?? []);
  const unlisted = joinAll([opaque, ...bases]);
  // What the object already has may be overwritten by fields that cannot be listed.
  if (unlisted.refs.length + unlisted.taint.length > 0)
    for (const field of new Set(to.refs.flatMap((ref) => [...fieldNames(frame, ref)])))
      if (!isInternal(field)) write(frame, to, field, read(frame, unlisted, field), false);
  if (opaque.refs.length + opaque.taint.length > 0) write(frame, to, Field.base, opaque, false);
  const copied = new Map<string, Value[]>();
  for (const ref of from.refs) {
    frame.state.heap.get(ref)?.forEach((value, field) => {
      const isWhole = field === Field.any || field === CONTENT;
      addTo(copied, field, isWhole ? value : orUnknown(readLocation(frame, ref, field)));
    });
  }
  for (const [field, values] of copied)
    write(frame, to, field, joinAll(values), from.refs.length === 1 && field !== Field.base);
}

export function duplicate(frame: Frame, value: Value): Value {
  if (value.refs.length === 0) return value;
  const location = frame.allocateComplete("duplicate");
  location.instance = value.refs.every((ref) => ref.kind === "allocation" && ref.instance);
  const copy = valueOf([location], value.types, value.taint);
  copyFields(frame, copy, valueOf(value.refs, value.types, CLEAN));
  return copy;
}

/** Deletes a key, or with `Field.any` everything. Only a certain deletion can take taint away. */
export function remove(frame: Frame, object: Value, key: string | undefined, shift: boolean): void {
  const ref = soleObject(object);
  const length = knownLength(frame, object);
  if (shift && (!ref || length === undefined || key === undefined || !isIndex(key))) return scramble(frame, object);
  if (!ref || key === undefined) return;
  if (key === Field.any) {
    if (ref.kind === "input") return;
    frame.state.open(ref).clear();
    return setLength(frame, object, 0);
  }
  let gone = key;
  if (shift && length !== undefined) {
    for (let index = Number(key) + 1; index < length; index++) {
      write(frame, object, String(index - 1), read(frame, object, String(index)));
      gone = String(index);
    }
    setLength(frame, object, Math.max(0, length - 1));
  }
  write(frame, object, gone, UNKNOWN);
}

/** After this, any element may be at any index. */
function scramble(frame: Frame, list: Value): void {
  const elements = readValue(frame, list, Field.any, false);
  if (elements !== NOTHING) write(frame, list, Field.any, elements);
}

/** Code that cannot be seen may have changed the object, so its constants no longer decide branches. */
export function forgetConstants(frame: Frame, object: Value, isPointedAt = false): void {
  for (const ref of object.refs) {
    if (ref.kind === "input" || ref.shared) continue;
    // An address is given so that what it points to can be filled, its text too.
    if (ref.cell && !isPointedAt) forgetConstants(frame, read(frame, object, Field.pointee), true);
    for (const [field, value] of frame.state.heap.get(ref) ?? []) {
      const isText = value.fact?.kind === "constant" && typeof value.fact.value === "string" && value.fact.value !== "";
      const isKept =
        !value.fact || value.fact.kind === "input" || field === Field.length || (isText && !ref.cell && !isPointedAt);
      if (!isKept) frame.state.open(ref).set(field, withFact(value, undefined));
    }
  }
}

export function addContent(frame: Frame, object: Value, value: Value): void {
  if (value.taint.length > 0) write(frame, object, CONTENT, tainted(value.taint));
}

/** Gives a value that is about to be written to an object to hold its fields, and stores it back where it came from. */
export function materialise(frame: Frame, value: Value, local: Local | undefined): Value {
  if (value.refs.length > 0 || local === undefined) return value;
  const object = withFact(withRefs(value, [frame.allocate(`materialised ${local}`)]), undefined);
  frame.set(local, object);
  const definition = frame.layout.definitionOf(local);
  if (definition?.kind === "load" && typeof definition.key === "string" && definition.object !== local) {
    const owner = materialise(frame, frame.get(definition.object), definition.object);
    write(frame, owner, definition.key, valueOf(object.refs, object.types, CLEAN), false);
  }
  return object;
}

export const objectOf = (location: Location, types: readonly Type[]): Value => valueOf([location], types, CLEAN);
