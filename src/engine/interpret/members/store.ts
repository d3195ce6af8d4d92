/** Stores a field as the language sees it: with setters, static and embedded fields, and field models. */
import { Field } from "../../../ir/instruction.js";
import { argumentsOf, type Operand } from "../calls/call.js";
import { hasModifier, isAccessorName, promotingField } from "../calls/hierarchy.js";
import { callMethod } from "../calls/methods.js";
import { forgetPath } from "../../domain/guards.js";
import type { Value } from "../../domain/value.js";
import { applyStoreModels } from "../effects/fields.js";
import type { Frame } from "../frame.js";
import { materialise } from "../memory/collections.js";
import { isNamedField, write } from "../memory/heap.js";
import { noteInstanceField } from "./class-members.js";
import { storeOwnLength } from "./length.js";
import { callAccessors, describe, fieldModels, hasMethod } from "./load.js";
import { noteReplaced } from "../memory/overwritten.js";
import { promotedFrom } from "./promotion.js";
import { classValue, storeTarget } from "./targets.js";
import { noteStoredFunctions } from "./function-fields.js";

export function storeField(frame: Frame, object: Operand, field: string, assigned: Value): void {
  const { engine } = frame;
  const isNamed = isNamedField(field);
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
  if (field === Field.length) storeOwnLength(frame, holder, value);
  if (isNamed) noteInstanceField(frame, holder, field, value);
  if (isNamed) noteStoredFunctions(frame, holder, field, value);
  if (object.local === undefined) return;
  const { state } = frame;
  // A clean value passes whatever check was made of the one before it.
  const carriesData = value.refs.length + value.taint.length > 0;
  if (carriesData && state.guards.size > 0)
    state.guards = forgetPath(state.guards, frame.layout.fieldPath(object.local, field));
  noteReplaced(frame, { ...object, value: holder }, field);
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
      if (setter && setter !== frame.symbol) callAccessors(frame, type, setter, call);
      else if (promoting)
        storeField(frame, { value: promotedFrom(frame, object, type, promoting, field) }, field, value);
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
