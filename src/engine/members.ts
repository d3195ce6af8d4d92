/** Loads and stores fields as the language sees them: with classes, accessors, declared types and field models. */
import type { Reference } from "../ir/declaration.js";
import { capturedField, CONSTRUCTOR, Field, isCapturedField, THIS } from "../ir/instruction.js";
import type { ClassSymbol, FieldSymbol, FunctionSymbol } from "../program/symbols.js";
import type { Model } from "../spec/model.js";
import { argumentsOf, NO_ARGUMENTS, type Operand } from "./calls/call.js";
import { fieldInitializers } from "./calls/construct.js";
import { callFunctions } from "./calls/dispatch.js";
import { callMethod } from "./calls/methods.js";
import {
  hasMethodModels,
  hasModifier,
  isAccessorName,
  libraryBases,
  projectLineage,
  promotingField,
} from "./calls/hierarchy.js";
import { forgetPath } from "./domain/guards.js";
import { type Allocation, BOUND_RECEIVER, isInternal } from "./domain/location.js";
import { CLEAN } from "./domain/taint.js";
import { hasMode, isData, type LibraryType, type Type } from "./domain/type.js";
import {
  join,
  NO_REFS,
  NO_TYPES,
  NOTHING,
  orUnknown,
  type Value,
  valueOf,
  withFact,
  withRefs,
  withTypes,
} from "./domain/value.js";
import { applyFieldModels, applyStoreModels } from "./effects/fields.js";
import type { Engine } from "./engine.js";
import type { Frame } from "./frame.js";
import { limits } from "./limits.js";
import { materialise, objectOf } from "./memory/collections.js";
import { isIndex, read, readLocation, readValue, write } from "./memory/heap.js";
import { grow, publish, sharedFields } from "./memory/shared.js";
import { classValue, storeTarget, valueOfTarget } from "./names.js";
import { isHarmlessSide, modelledType, narrow, receiverType, withTypeSources } from "./typing.js";

const CAPTURED_THIS = capturedField("this", THIS);

/** Marks a path as overwritten, so that it no longer inherits the taint of the object that holds it. */
const overwritten = (frame: Frame, { local }: Operand, field: string): string | undefined =>
  local === undefined ? undefined : `${frame.layout.fieldPath(local, field)}.=`;

export function loadField(frame: Frame, object: Operand, field: string, extension?: Reference): Value {
  const { engine } = frame;
  const { value } = object;
  if (field === Field.length) return narrow(frame, read(frame, value, field), engine.types.builtin.number[0]);
  const isNamed = !isInternal(field) && !isIndex(field);
  const computed = isNamed ? computedField(frame, object, field, extension) : undefined;
  if (computed) return computed;
  const inherits =
    value.taint.length === 0 ||
    !(frame.state.guards.has(overwritten(frame, object, field) ?? "") || isHarmlessSide(frame, value, field));
  let found = readValue(frame, value, field, inherits);
  if (isNamed) found = withClassMembers(frame, value, field, found);
  if (engine.semantics.inlineFields && !isCapturedField(field)) found = withInlineObject(frame, value, field, found);
  found = withTypeSources(frame, typeField(frame, value, field, orUnknown(found)));
  if (!isNamed || !engine.models.mentionsField(field)) return found;
  if (!value.types.some((type) => type.kind === "instance" && engine.program.field(type.of, field)))
    frame.demandMember(value, field);
  return applyFieldModels(frame, fieldModels(engine, value, field), describe(value, field), object, found);
}

function describe({ types: [type] }: Value, field: string): string {
  if (type?.kind === "library") return `${type.name}.${field}`;
  return type?.kind === "instance" || type?.kind === "class" ? `${type.of.qualifiedName}.${field}` : field;
}

function fieldModels({ models }: Engine, { types }: Value, field: string): readonly Model[] {
  const ownedBy = (type: Type): readonly Model[] => {
    if (type.kind === "library") return models.ofField(type.name, field);
    return type.kind === "instance" || type.kind === "class" ? models.ofField(type.of, field) : [];
  };
  const [only] = types;
  const owned = only && types.length === 1 ? ownedBy(only) : [...new Set(types.flatMap(ownedBy))];
  if (owned.length > 0 || types.some((type) => type.kind !== "library")) return owned;
  const guessed = models.guess("field", field).filter((model) => !model.sinks?.length && !model.sources?.length);
  return [...models.ofField(undefined, field), ...guessed];
}

/** A field that code computes: a getter, a member of a namespace, or one promoted from an embedded object. */
function computedField(
  frame: Frame,
  object: Operand,
  field: string,
  extension: Reference | undefined,
): Value | undefined {
  const { engine } = frame;
  const { program, semantics } = engine;
  const { value } = object;
  const call = { callee: value, receiver: object, args: NO_ARGUMENTS };
  if (value.types.length === 0 && isAccessorName(engine, field)) frame.demandMember(value, field);
  for (const type of value.types) {
    if (type.kind === "namespace") {
      const member = type.of.member(field);
      if (member) return valueOfTarget(frame, member);
    } else if (type.kind === "instance" || type.kind === "class") {
      const getter = isAccessorName(engine, field) ? program.accessor(type.of, field, "getter") : undefined;
      if (getter && getter !== frame.symbol) return callFunctions(frame, gettersOf(engine, type, getter), call);
      const promoting = promotingField(engine, type.of, field);
      if (promoting) return loadField(frame, { value: embeddedIn(frame, object, type, promoting) }, field);
      if (program.field(type.of, field)) return overriddenField(frame, object, type, field);
    }
    const accessor = semantics.accessors?.(field, "get").find((name) => hasMethod(engine, type, name));
    if (accessor !== undefined) return callMethod(frame, accessor, call);
  }
  const target = extension === undefined ? undefined : program.resolve(frame.unit, extension);
  const getters =
    target?.kind === "functions" ? target.functions.filter(({ declaration }) => declaration.role === "getter") : [];
  return getters.length > 0 ? callFunctions(frame, getters, call) : undefined;
}

/** What a class stores, a subclass may compute. */
function overriddenField(frame: Frame, object: Operand, type: Type, field: string): Value | undefined {
  const { program } = frame.engine;
  if (type.kind !== "instance" || type.exact || !isAccessorName(frame.engine, field)) return undefined;
  const getters = new Set(
    program.subclasses(type.of).flatMap((child) => program.accessor(child, field, "getter") ?? []),
  );
  if (getters.size === 0 || getters.size > limits.overrides || getters.has(frame.symbol)) return undefined;
  const { value } = object;
  const stored = typeField(frame, value, field, orUnknown(readValue(frame, value, field)));
  const call = { callee: value, receiver: object, args: NO_ARGUMENTS };
  return join(
    stored,
    frame.maybe(() => callFunctions(frame, [...getters], call)),
  );
}

function gettersOf(engine: Engine, type: Type, getter: FunctionSymbol): FunctionSymbol[] {
  if (getter.declaration.body || type.kind !== "instance") return [getter];
  const implemented = engine.program
    .subclasses(type.of)
    .flatMap((subclass) => engine.program.accessor(subclass, getter.declaration.name, "getter") ?? []);
  return [...new Set([getter, ...implemented])];
}

export function embeddedIn(frame: Frame, object: Operand, type: Type, field: FieldSymbol): Value {
  const inner = loadField(
    frame,
    { value: withTypes(object.value, [type]), local: object.local },
    field.declaration.name,
  );
  return withTypes(
    inner,
    inner.types.filter((other) => other.kind !== "instance" || type.kind !== "instance" || other.of !== type.of),
  );
}

function hasMethod(engine: Engine, type: Type, name: string): boolean {
  if (type.kind === "library") return hasMethodModels(engine, type, name);
  if (type.kind !== "instance" && type.kind !== "class") return false;
  return (
    engine.program.methods(type.of, name).length > 0 ||
    libraryBases(engine, type.of).some((base) => hasMethodModels(engine, base, name))
  );
}

/** A static field or class attribute, from the nearest class that has it. */
export function classAttribute(frame: Frame, type: ClassSymbol, field: string): Value {
  for (const base of projectLineage(frame.engine, type)) {
    frame.engine.initialize(base.unit);
    const value = readLocation(frame, frame.engine.global(base), field);
    if (value !== NOTHING) return value;
  }
  return NOTHING;
}

/** Where the types that any instance of a class has held in its fields are gathered; for a singleton, the values too. */
const instanceStore = (engine: Engine, type: ClassSymbol): Allocation => engine.global(type.methods);

function instanceAttribute(frame: Frame, type: ClassSymbol, field: string): Value {
  const { engine } = frame;
  const { scheduler, program } = engine;
  for (const initializer of [...fieldInitializers(engine, type), ...program.methods(type, CONSTRUCTOR)]) {
    if (initializer.declaration.body) scheduler.summaryOf(scheduler.clean(initializer));
  }
  for (const base of projectLineage(engine, type)) {
    const value = sharedFields(frame, instanceStore(engine, base), field).get(field);
    if (value) return value;
  }
  return NOTHING;
}

/** Adds what the object's class provides: static fields, methods as values, and what its instances are seen to hold. */
function withClassMembers(frame: Frame, object: Value, field: string, found: Value): Value {
  const { engine } = frame;
  const { program, semantics } = engine;
  for (const type of object.types) {
    if (type.kind !== "instance" && type.kind !== "class") continue;
    const declared = program.field(type.of, field);
    const isStatic = type.kind === "class" || (declared !== undefined && hasModifier(declared, "static"));
    const isOwn = found !== NOTHING && found.fact?.kind !== "input";
    const attribute = (isStatic || semantics.dynamic) && !isOwn ? classAttribute(frame, type.of, field) : NOTHING;
    if (attribute !== NOTHING) {
      found = isStatic && !semantics.dynamic ? attribute : join(found, attribute);
      continue;
    }
    const methods = (declared ?? isOwn) ? [] : program.methods(type.of, field);
    if (methods.length > 0) return methodValue(frame, object, methods);
    const needsHint =
      type.kind === "instance" && !isOwn && (!declared?.declaration.type || hasMode(type.models, "singleton"));
    const hint = needsHint ? instanceAttribute(frame, type.of, field) : NOTHING;
    if (hint.refs.length + hint.taint.length > 0) found = join(found, hint);
    else if (found.types.length === 0 && hint !== NOTHING) found = withTypes(orUnknown(found), hint.types);
  }
  return found;
}

function methodValue(frame: Frame, receiver: Value, methods: readonly FunctionSymbol[]): Value {
  const method = objectOf(frame.allocateComplete(methods[0]), [frame.engine.types.function(methods, true)]);
  write(frame, method, BOUND_RECEIVER, receiver);
  return method;
}

function withInlineObject(frame: Frame, object: Value, field: string, found: Value): Value {
  if (found.refs.length > 0 || found.fact || found.types.some((type) => isData(type) && type.scalar)) return found;
  const holders = object.refs.filter((ref) => ref.kind === "allocation");
  if (holders.length === 0 || field === Field.keys || field === Field.length) return found;
  const inline = objectOf(frame.allocate(`inline ${field}`), NO_TYPES);
  write(frame, withRefs(object, holders), field, inline, false);
  return withRefs(orUnknown(found), inline.refs);
}

/** Gives a field's value the type that follows from the object's. It runs no code, and adds no taint. */
export function typeField(frame: Frame, object: Value, field: string, found: Value): Value {
  const { engine } = frame;
  if (field === CAPTURED_THIS) return narrow(frame, found, capturedReceiverType(frame, object));
  for (const type of object.types) {
    if (type.kind === "class" && found.types.length === 0) {
      const declared = engine.program.field(type.of, field);
      if (declared?.declaration.type)
        return narrow(frame, found, engine.types.declared(declared.owner.unit, declared.declaration.type));
      const nested = nestedClass(type.of, field);
      if (nested) return classValue(engine, nested);
    }
    const declared = isData(type) ? declaredFieldType(engine, type, field) : undefined;
    if (declared) return narrow(frame, found, declared);
    const [library] =
      type.kind === "library" ? [type] : found.types.length > 0 ? [] : inheritedLibraries(engine, type, field);
    const isDerivable = library && found.types.length === 0 && !isInternal(field) && !isIndex(field);
    const member = isDerivable ? libraryMember(engine, library, field) : undefined;
    if (member) return narrow(frame, found, member);
  }
  return found;
}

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

const nestedClass = ({ unit, declaration }: ClassSymbol, name: string): ClassSymbol | undefined =>
  unit.classes.find(
    (other) => other.declaration.name === name && other.declaration.path === `${declaration.path}.${name}`,
  );

function declaredFieldType(engine: Engine, type: Extract<Type, { args: unknown }>, field: string): Type | undefined {
  const { program, types, semantics } = engine;
  const isElement = field === Field.any || isIndex(field);
  if (type.kind === "instance") {
    if (field === Field.pointee && type.pointer && type.of.declaration.valueType)
      return types.instance(type.of, type.exact, type.args);
    const declared = isInternal(field) ? undefined : program.field(type.of, field);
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

function capturedReceiverType(frame: Frame, { refs: [scope] }: Value): Type | undefined {
  const index = scope?.kind === "input" ? /^<scope (\d+)>$/.exec(scope.field)?.[1] : undefined;
  const owner =
    index !== undefined && scope?.kind === "input" && !scope.parent?.parent
      ? frame.unit.functions[Number(index)]
      : undefined;
  return owner && receiverType(frame.engine, owner);
}

export function storeField(frame: Frame, object: Operand, field: string, assigned: Value): void {
  const { engine } = frame;
  const isNamed = !isInternal(field) && !isIndex(field);
  let value = assigned;
  if (isNamed && engine.models.mentionsField(field)) {
    frame.demandMember(object.value, field);
    value = applyStoreModels(
      frame,
      fieldModels(engine, object.value, field),
      describe(object.value, field),
      object,
      value,
    );
  }
  if (isNamed && storeComputed(frame, object, field, value)) return;
  const holder = materialise(frame, object.value, object.local);
  write(frame, holder, field, value);
  if (isNamed) noteInstanceField(frame, holder, field, value);
  if (object.local === undefined) return;
  const { state } = frame;
  if (state.guards.size > 0) state.guards = forgetPath(state.guards, frame.layout.fieldPath(object.local, field));
  const mark = holder.taint.length > 0 && field !== Field.any ? overwritten(frame, object, field) : undefined;
  if (mark !== undefined) state.guards = new Map(state.guards).set(mark, engine.policy.filters.all);
}

/** Stores through a setter, a namespace, a static field or an embedded object. False if it is a plain field. */
function storeComputed(frame: Frame, object: Operand, field: string, value: Value): boolean {
  const { engine } = frame;
  const { program, semantics } = engine;
  const call = { callee: object.value, receiver: object, args: argumentsOf(value) };
  if (object.value.types.length === 0 && isAccessorName(engine, field)) frame.demandMember(object.value, field);
  for (const type of object.value.types) {
    const member = type.kind === "namespace" ? type.of.member(field) : undefined;
    if (member) {
      storeTarget(frame, member, value);
      return true;
    }
    if (type.kind === "instance" || type.kind === "class") {
      const setter = isAccessorName(engine, field) ? program.accessor(type.of, field, "setter") : undefined;
      const promoting = promotingField(engine, type.of, field);
      const declared = program.field(type.of, field);
      const isStatic =
        declared &&
        hasModifier(declared, "static") &&
        !semantics.dynamic &&
        (type.kind === "instance" || declared.owner !== type.of);
      if (setter && setter !== frame.symbol) callFunctions(frame, [setter], call);
      else if (promoting) storeField(frame, { value: embeddedIn(frame, object, type, promoting) }, field, value);
      else if (isStatic) storeField(frame, { value: classValue(engine, declared.owner) }, field, value);
      if ((setter && setter !== frame.symbol) || promoting || isStatic) return true;
      if (declared) return false;
    }
    const accessor = semantics.accessors?.(field, "set").find((name) => hasMethod(engine, type, name));
    if (accessor !== undefined) {
      callMethod(frame, accessor, call);
      return true;
    }
  }
  return false;
}

/** Remembers what a method keeps in its receiver, for other methods that are analysed without a known object. */
function noteInstanceField(frame: Frame, object: Value, field: string, value: Value): void {
  const { engine } = frame;
  const { owner } = frame.symbol;
  if (!owner || object.refs[0] !== engine.root(THIS)) return;
  const store = instanceStore(engine, owner);
  if (hasMode(engine.types.instance(owner, false).models, "singleton"))
    return publish(frame, store, field, withFact(value, undefined));
  const notable = value.types.filter(
    (type) => type.kind !== "library" || (type.hops === 0 && !type.scalar && !engine.types.isText(type)),
  );
  // Only the generic variant speaks for every instance.
  if (notable.length > 0 && frame.variant.knowledge.size === 0)
    grow(frame, store, field, valueOf(NO_REFS, notable, CLEAN));
}
