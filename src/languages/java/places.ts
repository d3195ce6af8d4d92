/** Names, fields and array elements, as places to read and write. */
import type { Reference, TypeRef } from "../../ir/declaration.js";
import type { Variable } from "../../ir/function-builder.js";
import { Field, type Key, type Local, type Span } from "../../ir/instruction.js";
import { ARRAY, reference } from "../jvm/linkage.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerExpression } from "./expressions.js";
import { literalValue } from "./literals.js";
import type { Scope } from "./scope.js";
import { dottedName, hasModifier, INT } from "./types.js";

export type Place = Readonly<
  | { kind: "variable"; variable: Variable }
  | { kind: "field"; object: Local; key: Key; type?: TypeRef }
  | { kind: "name"; name: Reference; receivers?: readonly Local[] }
  | { kind: "value"; value: Local }
>;

/** What a simple name means, as far as this file tells. */
type Binding = Readonly<
  | { kind: "variable"; variable: Variable; type: TypeRef | undefined }
  | { kind: "field"; instance: () => Local; type: TypeRef | undefined }
  | { kind: "static"; owner: string; type: TypeRef | undefined }
>;

export function bindingOf(scope: Scope, name: string, at: Span): Binding | undefined {
  for (const { scope: around, type, instance } of scope.enclosing(at)) {
    const variable = around?.variable(name);
    if (variable) return { kind: "variable", variable, type: variable.type };
    const field = type.fields.get(name);
    if (!field) continue;
    if (instance && !hasModifier(field, "static")) return { kind: "field", instance, type: field.type };
    return { kind: "static", owner: type.path, type: field.type };
  }
  return undefined;
}

/** The declared type of a variable or field that the node names. */
export const declaredType = (scope: Scope, node: SyntaxNode): TypeRef | undefined =>
  node.type === "identifier" ? bindingOf(scope, node.text, node)?.type : undefined;

const isCapitalized = (name: string): boolean => /^\p{Lu}/u.test(name);

/** The instances that may have inherited a member which this file does not declare. */
export function heirs(scope: Scope, at: Span): Local[] {
  return [...scope.enclosing(at)].flatMap(({ type, instance }) => (type.hasBases && instance ? [instance()] : []));
}

function namePlace(scope: Scope, node: SyntaxNode): Place {
  const name = node.text;
  const binding = bindingOf(scope, name, node);
  switch (binding?.kind) {
    case "variable":
      return binding;
    case "field":
      return { kind: "field", object: binding.instance(), key: name };
    case "static":
      return { kind: "name", name: reference("name", name, binding.owner) };
    case undefined: {
      const localClass = scope.naming.known.get(name);
      if (localClass) return { kind: "name", name: localClass.name };
      const receivers = isCapitalized(name) ? [] : heirs(scope, node);
      return {
        kind: "name",
        name: scope.reference("name", name),
        receivers: receivers.length > 0 ? receivers : undefined,
      };
    }
  }
}

/** The parts of `a.b.C.d`, if it leads through packages and classes rather than from a variable. */
export function staticName(scope: Scope, node: SyntaxNode): string[] | undefined {
  const parts: string[] = [];
  let head: SyntaxNode | undefined = node;
  for (; head?.type === "field_access"; head = head.field("object")) {
    const field = head.field("field");
    if (field?.type !== "identifier" || head.child("super")) return undefined;
    parts.unshift(field.text);
  }
  if (head?.type !== "identifier") return undefined;
  parts.unshift(head.text);
  const isBound = bindingOf(scope, head.text, head) !== undefined || scope.naming.known.has(head.text);
  return !isBound && parts.some(isCapitalized) ? parts : undefined;
}

/** `Outer.this`. */
function qualifiedThis(scope: Scope, qualifier: SyntaxNode): Local {
  const name = dottedName(qualifier).split(".").at(-1);
  const level = [...scope.enclosing(qualifier)].find(({ type }) => type.declaration.name === name);
  return level?.instance?.() ?? scope.self(qualifier);
}

function fieldPlace(scope: Scope, node: SyntaxNode): Place {
  const [object, field] = [node.field("object"), node.field("field")];
  if (!object || !field) return { kind: "value", value: scope.fn.unknown(node) };
  if (field.type === "this") return { kind: "value", value: qualifiedThis(scope, object) };
  const key = field.text;
  const parts = key === "length" ? undefined : staticName(scope, node);
  if (parts) return { kind: "name", name: scope.reference("name", parts.join(".")) };
  const own = object.type === "this" ? scope.type.fields.get(key) : undefined;
  if (own && hasModifier(own, "static")) return { kind: "name", name: scope.reference("name", key) };
  const value = node.child("super") ? scope.self(node) : lowerExpression(scope, object);
  if (key !== "length" || own) return { kind: "field", object: value, key };
  return {
    kind: "field",
    object: value,
    key: declaredType(scope, object)?.name === ARRAY ? Field.length : key,
    type: INT,
  };
}

export function placeOf(scope: Scope, node: SyntaxNode): Place {
  switch (node.type) {
    case "identifier":
      return namePlace(scope, node);
    case "field_access":
      return fieldPlace(scope, node);
    case "array_access": {
      const object = lowerExpression(scope, node.field("array"));
      const index = node.field("index");
      const constant = index && literalValue(index);
      return {
        kind: "field",
        object,
        key: typeof constant === "number" ? String(constant) : lowerExpression(scope, index),
      };
    }
    default:
      return { kind: "value", value: lowerExpression(scope, node) };
  }
}

export function read({ fn }: Scope, place: Place, at: Span): Local {
  switch (place.kind) {
    case "variable":
      return fn.read(place.variable);
    case "field": {
      const value = fn.load(place.object, place.key, at);
      return place.type ? fn.copy(value, at, place.type) : value;
    }
    case "name":
      return fn.get(place.name, at, place.receivers);
    case "value":
      return place.value;
  }
}

export function write({ fn }: Scope, place: Place, value: Local, at: Span): void {
  switch (place.kind) {
    case "variable":
      return fn.assign(place.variable, value, at);
    case "field":
      return fn.store(place.object, place.key, value, at);
    case "name":
      return fn.set(place.name, value, at, place.receivers);
    case "value":
      return;
  }
}
