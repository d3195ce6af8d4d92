/** Loads a field as the language sees it: with classes, accessors, declared types and field models. */
import type { Reference } from "../../../ir/declaration.js";
import { Field, isCapturedField } from "../../../ir/instruction.js";
import type { FunctionSymbol } from "../../../program/symbols.js";
import type { Model } from "../../../spec/model.js";
import { type Call, NO_ARGUMENTS, type Operand } from "../calls/call.js";
import { callFunctions } from "../calls/dispatch.js";
import {
  hasMethodModels,
  isAccessorName,
  libraryBases,
  promotingField,
  withStaticOverrides,
} from "../calls/hierarchy.js";
import { gatherCallees } from "../calls/many-callees.js";
import { callMethod } from "../calls/methods.js";
import { siblingNamed } from "../calls/siblings.js";
import { isData, isScalar, type Type } from "../../domain/type.js";
import { join, NO_TYPES, orUnknown, type Value, withRefs } from "../../domain/value.js";
import { applyFieldModels } from "../effects/fields.js";
import { isHarmlessSide, withTypeSources } from "../effects/type-sources.js";
import type { Engine } from "../../engine.js";
import type { Frame } from "../frame.js";
import { objectOf } from "../memory/collections.js";
import { isNamedField, readValue, write } from "../memory/heap.js";
import { replacedField } from "../memory/overwritten.js";
import { modelledType } from "../typing.js";
import { withClassMembers } from "./class-members.js";
import { typeField } from "./field-types.js";
import { loadLength } from "./length.js";
import { promotedFrom } from "./promotion.js";
import { classValue, valueOfTarget } from "./targets.js";

export function loadField(frame: Frame, object: Operand, field: string, extension?: Reference): Value {
  const { engine } = frame;
  const { value } = object;
  if (field === Field.length) return loadLength(frame, value);
  const isNamed = isNamedField(field);
  const computed = isNamed ? computedField(frame, object, field, extension) : undefined;
  if (computed) return computed;
  const inherits = value.taint.length === 0 || !isHarmlessSide(frame, value, field);
  let found = replacedField(frame, object, field) ?? readValue(frame, value, field, inherits);
  if (isNamed) found = withSibling(frame, value, field, withClassMembers(frame, value, field, found));
  if (engine.semantics.inlineFields && !isCapturedField(field)) found = withInlineObject(frame, value, field, found);
  found = withTypeSources(frame, typeField(frame, value, field, orUnknown(found)));
  if (!isNamed || !engine.models.mentionsField(field)) return found;
  if (!value.types.some((type) => type.kind === "instance" && engine.program.field(type.of, field)))
    frame.demandMember(value, field);
  return applyFieldModels(frame, fieldModels(engine, value, field), describe(value, field), object, found);
}

function withSibling(frame: Frame, object: Value, field: string, found: Value): Value {
  const sibling = found.types.length === 0 ? siblingNamed(frame, object, field, "read") : undefined;
  return sibling ? join(found, sibling) : found;
}

export function describe({ types: [type] }: Value, field: string): string {
  if (type?.kind === "library") return `${type.name}.${field}`;
  return type?.kind === "instance" || type?.kind === "class" ? `${type.of.qualifiedName}.${field}` : field;
}

export function fieldModels(engine: Engine, { types }: Value, field: string): readonly Model[] {
  const { models } = engine;
  const ownedBy = (type: Type): readonly Model[] => {
    if (type.kind === "library") return models.ofField(type.name, field);
    return type.kind === "instance" || type.kind === "class" ? models.ofField(type.of, field) : [];
  };
  const [only] = types;
  const owned = only && types.length === 1 ? ownedBy(only) : [...new Set(types.flatMap(ownedBy))];
  if (owned.length > 0 || types.some((type) => type.kind !== "library")) return owned;
  // A guess takes no taint away, as calling the value a number would.
  const onlyAdds = (model: Model): boolean => {
    const type = modelledType(engine, [model]);
    return !model.sinks?.length && !model.sources?.length && !model.sanitizers && !(type && isScalar(type));
  };
  const guessed = models.guess("field", field).filter(onlyAdds);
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
  const classes =
    field === semantics.classField
      ? value.types
          .flatMap((type) =>
            type.kind !== "instance" ? [] : type.exact ? type.of : withStaticOverrides(engine, type.of),
          )
          .map((type) => classValue(engine, type))
      : [];
  if (classes.length > 0) return classes.reduce((all, each) => join(all, each));
  for (const type of value.types) {
    if (type.kind === "namespace") {
      const member = type.of.member(field);
      if (member) return valueOfTarget(frame, member);
    } else if (type.kind === "instance" || type.kind === "class") {
      const getter = isAccessorName(engine, field) ? program.accessor(type.of, field, "getter") : undefined;
      if (getter && getter !== frame.symbol) return callAccessors(frame, type, getter, call);
      const promoting = promotingField(engine, type.of, field);
      if (promoting) return loadField(frame, { value: promotedFrom(frame, object, type, promoting, field) }, field);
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
  if (getters.size === 0 || getters.has(frame.symbol)) return undefined;
  const { value } = object;
  const stored = typeField(frame, value, field, orUnknown(readValue(frame, value, field)));
  const call = { callee: value, receiver: object, args: NO_ARGUMENTS };
  return join(
    stored,
    frame.maybe(() => callFunctions(frame, [...getters], call)),
  );
}

/** Runs a getter or setter, or any that overrides it if the object may be of a subclass. */
export function callAccessors(frame: Frame, type: Type, accessor: FunctionSymbol, call: Call): Value {
  const { program } = frame.engine;
  const { name, role, body } = accessor.declaration;
  const subclasses = type.kind === "instance" && !type.exact ? program.subclasses(type.of) : [];
  const overrides = new Set(
    subclasses.flatMap((subclass) => program.accessor(subclass, name, role === "setter" ? role : "getter") ?? []),
  );
  for (const known of [accessor, frame.symbol]) overrides.delete(known);
  const accessors = [...(body || overrides.size === 0 ? [accessor] : []), ...overrides];
  return frame.either(gatherCallees(frame.engine, accessors), (symbol) => callFunctions(frame, [symbol], call));
}

export function hasMethod(engine: Engine, type: Type, name: string): boolean {
  if (type.kind === "library") return hasMethodModels(engine, type, name);
  if (type.kind !== "instance" && type.kind !== "class") return false;
  return (
    engine.program.methods(type.of, name).length > 0 ||
    libraryBases(engine, type.of).some((base) => hasMethodModels(engine, base, name))
  );
}

function withInlineObject(frame: Frame, object: Value, field: string, found: Value): Value {
  if (found.refs.length > 0 || found.fact || found.types.some((type) => isData(type) && type.scalar)) return found;
  const holders = object.refs.filter((ref) => ref.kind === "allocation");
  if (holders.length === 0 || field === Field.keys || field === Field.length) return found;
  const inline = objectOf(frame.allocate(`inline ${field}`), NO_TYPES);
  write(frame, withRefs(object, holders), field, inline, false);
  return withRefs(orUnknown(found), inline.refs);
}
