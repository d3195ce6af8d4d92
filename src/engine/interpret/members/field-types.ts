/** Works out the type of a field from the type of its object. */
import { capturedField, Field, isCapturedField, parameterLocal, THIS } from "../../../ir/instruction.js";
import type { FunctionSymbol } from "../../../program/symbols.js";
import { libraryBases } from "../calls/hierarchy.js";
import { isInternal } from "../../domain/location.js";
import { hasMode, isData, type LibraryType, type Type } from "../../domain/type.js";
import type { Value } from "../../domain/value.js";
import type { Engine } from "../../engine.js";
import type { Frame } from "../frame.js";
import { isIndex, isNamedField } from "../memory/heap.js";
import { modelledType, narrow, receiverType } from "../typing.js";
import { classValue } from "./targets.js";

const CAPTURED_THIS = capturedField("this", THIS);

/** Gives a field's value the type that follows from the object's. It runs no code, and adds no taint. */
export function typeField(frame: Frame, object: Value, field: string, found: Value): Value {
  const { engine } = frame;
  if (field === CAPTURED_THIS) return narrow(frame, found, capturedReceiverType(frame, object));
  if (isCapturedField(field) && found.types.length === 0)
    return narrow(frame, found, capturedParameterType(frame, object, field));
  for (const type of knownFirst(object.types)) {
    if (type.kind === "class" && found.types.length === 0) {
      const declared = engine.program.field(type.of, field);
      if (declared?.declaration.type)
        return narrow(frame, found, engine.types.declared(declared.owner.unit, declared.declaration.type));
      const nested = engine.program.nestedClass(type.of, field);
      if (nested) return classValue(engine, nested);
    }
    const declared = isData(type) ? declaredFieldType(engine, type, field) : undefined;
    if (declared) return narrow(frame, found, declared);
    const [library] =
      type.kind === "library" ? [type] : found.types.length > 0 ? [] : inheritedLibraries(engine, type, field);
    const isDerivable = library && found.types.length === 0 && isNamedField(field);
    const member = isDerivable ? libraryMember(engine, library, field) : undefined;
    if (member) return narrow(frame, found, member);
  }
  return found;
}

const hopsOf = (type: Type): number => (type.kind === "library" ? type.hops : 0);

/** In `globalThis.client || new Client()`, the name that models know says more. */
const knownFirst = (types: readonly Type[]): readonly Type[] =>
  types.length < 2 ? types : types.toSorted((a, b) => hopsOf(a) - hopsOf(b));

function inheritedLibraries(engine: Engine, type: Type, field: string): readonly LibraryType[] {
  if (type.kind !== "instance" && type.kind !== "class") return [];
  const bases = engine.program.field(type.of, field) ? [] : libraryBases(engine, type.of);
  const known = bases.filter((base) => engine.types.member(base, field)?.hops === 0);
  return known.length > 0 || engine.semantics.dynamic ? known : bases;
}

function libraryMember(engine: Engine, type: LibraryType, field: string): Type | undefined {
  const modelled = engine.models.mentionsField(field)
    ? modelledType(engine, engine.models.ofField(type.name, field))
    : undefined;
  const member = modelled ?? engine.types.member(type, field);
  // The fields of plain objects and collections are data, not members of a library.
  return !modelled && member?.kind === "library" && member.hops > 0 && hasMode(type.models, "guess")
    ? undefined
    : member;
}

function declaredFieldType(engine: Engine, type: Extract<Type, { args: unknown }>, field: string): Type | undefined {
  const { program, types, semantics } = engine;
  const isElement = field === Field.any || isIndex(field);
  if (type.kind === "instance") {
    if (field === Field.pointee && type.pointer && type.of.declaration.valueType)
      return types.instance(type.of, type.exact, type.args);
    const declared = isInternal(field) ? undefined : program.field(type.of, field);
    const exact = declared && types.declared(declared.owner.unit, declared.declaration.exactType);
    if (exact?.kind === "instance") return types.instance(exact.of, true, exact.args);
    if (declared) return types.declared(declared.owner.unit, declared.declaration.type);
    const container = isElement ? type.of.declaration.bases.find((base) => base.args?.length) : undefined;
    return types.declared(type.of.unit, container?.args?.at(-1));
  }
  const { args, name } = type;
  const isList = name === semantics.types.list;
  if (field === Field.keys)
    return isList && !semantics.dynamic ? types.builtin.number[0] : args.length === 2 ? args[0] : undefined;
  if (isList && args.length > 1) return isIndex(field) ? args[Number(field)] : undefined;
  return isElement || (name === semantics.types.map && !isInternal(field)) ? args.at(-1) : undefined;
}

/** The function whose variables a closure finds in this scope, if the closure does not know who made it. */
function ownerOfScope(frame: Frame, { refs: [scope] }: Value): FunctionSymbol | undefined {
  if (scope?.kind !== "input" || scope.parent?.parent) return undefined;
  const index = /^<scope (\d+)>$/.exec(scope.field)?.[1];
  return index === undefined ? undefined : frame.unit.functions[Number(index)];
}

function capturedReceiverType(frame: Frame, scope: Value): Type | undefined {
  const owner = ownerOfScope(frame, scope);
  return owner && receiverType(frame.engine, owner);
}

/** The type that a model gives a parameter holds in the closures that capture it. */
function capturedParameterType(frame: Frame, scope: Value, field: string): Type | undefined {
  const owner = ownerOfScope(frame, scope);
  const parameters = owner?.declaration.parameters ?? [];
  const position = parameters.findIndex(({ name }, index) => capturedField(name, parameterLocal(index)) === field);
  return owner && position >= 0
    ? modelledType(frame.engine, frame.engine.models.ofParameter(owner, position))
    : undefined;
}
