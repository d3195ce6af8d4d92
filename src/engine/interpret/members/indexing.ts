/** `object[key]` with a key that is computed, and loops over objects. */
import { Field, type Key } from "../../../ir/instruction.js";
import { argumentsOf, NO_ARGUMENTS, type Operand } from "../calls/call.js";
import { libraryBases } from "../calls/hierarchy.js";
import { callMethod } from "../calls/methods.js";
import { isInternal } from "../../domain/location.js";
import type { LibraryType, Type } from "../../domain/type.js";
import { limits } from "../../limits.js";
import { isMarked, Mark } from "../characters.js";
import { textsOf } from "../constants.js";
import { join, joinAll, orUnknown, sizeOf, tainted, UNKNOWN, type Value, withFact } from "../../domain/value.js";
import type { Frame } from "../frame.js";
import { knownLength } from "../memory/collections.js";
import { isIndex, isNamedField, readValue, taintInside } from "../memory/heap.js";
import { lookedUp, withOperatorModels } from "../operators.js";
import { constantValue } from "../strings.js";
import { loadField } from "./load.js";
import { storeField } from "./store.js";

function fieldFor(frame: Frame, object: Value, key: Value): string {
  frame.demandConstant(key);
  if (key.fact?.kind !== "constant") return Field.any;
  const { value } = key.fact;
  if (typeof value !== "number" || value >= 0) return isInternal(String(value)) ? Field.any : String(value);
  const length = knownLength(frame, object);
  return length === undefined ? Field.any : String(length + value);
}

/** The fields that the element of a loop over a few constants names in turn. */
function listedNames(frame: Frame, key: Value): readonly string[] | undefined {
  const names = isMarked(key, Mark.listed) ? textsOf(frame, key) : [];
  return names.length > 0 && names.length <= limits.labels && names.every(isNamedField) ? names : undefined;
}

/** Whether the object is an instance of a project class with that method. */
function hasMethod({ engine }: Frame, { types }: Value, name: string | undefined): name is string {
  return (
    name !== undefined &&
    types.some((type) => type.kind === "instance" && engine.program.methods(type.of, name).length > 0)
  );
}

/** Without `isSubscript`, the key names a member, as in `getattr(object, key)`. */
export function loadItem(frame: Frame, object: Operand, key: Operand, isSubscript = true): Value {
  return withOperatorModels(frame, "index", [object, key], () => {
    const method = isSubscript ? frame.engine.semantics.indexMethods?.get : undefined;
    if (hasMethod(frame, object.value, method))
      return callMethod(frame, method, { callee: UNKNOWN, receiver: object, args: argumentsOf(key.value) });
    const [text, index] = [object.value.fact, key.value.fact];
    if (
      text?.kind === "constant" &&
      typeof text.value === "string" &&
      index?.kind === "constant" &&
      typeof index.value === "number"
    ) {
      if (object.value.taint.length === 0) return constantValue(frame, text.value.at(index.value) ?? null);
    }
    const names = listedNames(frame, key.value);
    if (names) return orUnknown(joinAll(names.map((name) => loadField(frame, object, name))));
    const field = fieldFor(frame, object.value, key.value);
    const value = loadField(frame, object, field);
    return field === Field.any ? lookedUp(frame, object, key, withFact(value, undefined)) : value;
  });
}

export function storeItem(frame: Frame, object: Operand, key: Operand, value: Value, isSubscript = true): void {
  withOperatorModels(frame, "index", [object, key], () => {
    const method = isSubscript ? frame.engine.semantics.indexMethods?.set : undefined;
    if (hasMethod(frame, object.value, method))
      return callMethod(frame, method, { callee: UNKNOWN, receiver: object, args: argumentsOf(key.value, value) });
    const names = listedNames(frame, key.value);
    if (names) return frame.either(names, (name) => (storeField(frame, object, name, value), UNKNOWN));
    storeField(frame, object, fieldFor(frame, object.value, key.value), value);
    const taint = taintInside(frame, key.value);
    if (taint.length > 0)
      storeField(
        frame,
        { ...object, value: object.local === undefined ? object.value : frame.get(object.local) },
        Field.keys,
        tainted(taint),
      );
    return UNKNOWN;
  });
}

/** Calls a library type's index method, if a model makes it a source or a sink. Nothing otherwise. */
export function callModelledIndex(frame: Frame, object: Operand, key: Key, stored?: Value): Value | undefined {
  const { engine } = frame;
  const method = engine.semantics.indexMethods?.[stored ? "set" : "get"];
  if (method === undefined || hasMethod(frame, object.value, method)) return undefined;
  const isEndpoint = (type: LibraryType): boolean => {
    const member = engine.types.member(type, method);
    return member !== undefined && engine.types.modelsOfCall(member).some((model) => model.sources ?? model.sinks);
  };
  const isModelled = (type: Type): boolean =>
    type.kind === "instance"
      ? libraryBases(engine, type.of).some(isEndpoint)
      : type.kind === "library" && isEndpoint(type);
  if (!object.value.types.some(isModelled)) return undefined;
  const index = typeof key === "string" ? constantKey(frame, key) : frame.get(key);
  const args = stored ? argumentsOf(index, stored) : argumentsOf(index);
  return callMethod(frame, method, { callee: UNKNOWN, receiver: object, args });
}

/** Whether a constant key must go the way of a computed one. */
export function isComputedKey(
  frame: Frame,
  object: Value,
  key: string,
  access: "get" | "set",
  isSubscript = false,
): boolean {
  if (isIndex(key) && object.fact?.kind === "constant") return true;
  const isItem = isIndex(key) || (isSubscript && !isInternal(key));
  return isItem && hasMethod(frame, object, frame.engine.semantics.indexMethods?.[access]);
}

const isDeclared = ({ engine }: Frame, { types }: Value, field: string): boolean =>
  types.some((type) => type.kind === "instance" && engine.program.declares(type.of, field));

/** An index method often answers from the object's own fields, in ways that are not followed. */
export function loadConstantItem(frame: Frame, object: Operand, key: string): Value {
  const item = loadItem(frame, object, { value: constantKey(frame, key) });
  return isDeclared(frame, object.value, key) ? join(item, readValue(frame, object.value, key)) : item;
}

/** What a class computes for a field that neither it nor the object has. */
export function withMissingField(frame: Frame, object: Operand, field: string, found: Value): Value {
  const method = frame.engine.semantics.missingFieldMethod;
  if (!hasMethod(frame, object.value, method) || !isNamedField(field) || frame.symbol.declaration.name === method)
    return found;
  if (isDeclared(frame, object.value, field) || (found.fact?.kind !== "input" && sizeOf(found) > 0)) return found;
  const args = argumentsOf(constantKey(frame, field));
  return join(
    found,
    frame.maybe(() => callMethod(frame, method, { callee: UNKNOWN, receiver: object, args })),
  );
}

export function iterate(frame: Frame, object: Operand): Value {
  const { semantics } = frame.engine;
  const { value } = object;
  const call = (name: string, on: Value): Value =>
    callMethod(frame, name, { callee: UNKNOWN, receiver: { value: on }, args: NO_ARGUMENTS });
  const { iterator, next } = semantics.iteration ?? {};
  if (hasMethod(frame, value, iterator) || hasMethod(frame, value, next)) {
    const source = hasMethod(frame, value, iterator) ? call(iterator, value) : value;
    return hasMethod(frame, source, next) ? call(next, source) : loadField(frame, { value: source }, Field.any);
  }
  const isMap = value.types.map((type) => type.kind === "library" && type.name === semantics.types.map);
  const keys = isMap.includes(true) ? withFact(loadField(frame, object, Field.keys), undefined) : undefined;
  if (keys && !isMap.includes(false)) return keys;
  const elements = loadField(frame, object, Field.any);
  return keys ? join(keys, elements) : elements;
}

export const constantKey = (frame: Frame, key: string): Value => constantValue(frame, isIndex(key) ? Number(key) : key);
