/** Lowers the declarations of variables: local, static and global. */
import type { TypeRef } from "../../../ir/declaration.js";
import { Field, type Local, type Span } from "../../../ir/instruction.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { type Declarator, declaratorsOf, hasKeyword } from "../declarations/declarators.js";
import {
  isIndirect,
  isNumber,
  isObject,
  isOpaque,
  qualify,
  scopeOf,
  type Type,
  typeRef,
  UNKNOWN,
  unreferenced,
} from "../declarations/types.js";
import { placeOf } from "./access.js";
import { misreadArguments } from "./ambiguities.js";
import { lowerRecords } from "./classes.js";
import type { Context, Value } from "./context.js";
import { initialValue } from "./initializers.js";
import { allocateArray } from "./objects.js";
import { addressOf, read } from "./places.js";

/** Returns the variables' first values. */
export function declareLocals(context: Context, declaration: SyntaxNode): Value[] {
  const { collector, environment, scope } = context;
  collector.collectSpecifier(declaration.field("type"), scope);
  lowerRecords(context);
  return declaratorsOf(declaration, scope).flatMap((written): Value[] => {
    const declarator = asVariable(context, written);
    if (!declarator || hasKeyword(declaration, "extern")) {
      collector.collect(declaration, scopeOf(context.frame.self ? scopeOf(scope) : scope));
      return [];
    }
    const { name, value, parts } = declarator;
    const type = environment.resolve(declarator.type);
    if (hasKeyword(declaration, "static")) {
      declareStatic(context, name, type, value, declaration);
      return [];
    }
    if (type.kind === "reference" && value && !parts) return [bindReference(context, name, type, value)];
    const length = type.kind === "array" && !value ? variableLength(context, declaration, name) : undefined;
    const initial = length
      ? { local: allocateArray(context, length, declaration), type }
      : initialValue(context, unreferenced(type), value, declaration);
    if (parts) bindParts(context, parts, initial);
    else bindVariable(context, name, initial, declaration);
    return [initial];
  });
}

/** Nothing if it declares a function. */
function asVariable(context: Context, declarator: Declarator): Declarator | undefined {
  const { type, signature } = declarator;
  if (type.kind !== "function") return declarator;
  const value = context.isCpp && signature ? misreadArguments(context, signature) : undefined;
  return value && { name: declarator.name, type: type.result, value };
}

/** The size of a variable-length array: one that mentions a local. */
function variableLength(context: Context, declaration: SyntaxNode, name: string): SyntaxNode | undefined {
  const size = declaration
    .fields("declarator")
    .find((node) => node.field("declarator")?.text === name)
    ?.field("size");
  const isVariable =
    size && !size.text.includes("sizeof") && size.text.split(" ").some((word) => context.binding(word));
  return isVariable ? size : undefined;
}

/** The declared types that tell the engine something: those of objects, and of numbers that cannot be text. */
export function variableType(type: Type): TypeRef | undefined {
  const target = type.kind === "pointer" || type.kind === "array" ? type.to : undefined;
  return target?.kind === "number" || isNumber(type, "char") || isNumber(type, "int") ? undefined : typeRef(type);
}

export function bindVariable(context: Context, name: string, { local, type }: Value, at: Span): void {
  const twin = context.declaredInBlock(name);
  const variable =
    twin?.kind === "variable" && !twin.indirect ? twin.variable : context.code.variable(name, variableType(type));
  context.bind(name, { kind: "variable", variable, type });
  context.code.assign(variable, local, at);
}

function bindReference(
  context: Context,
  name: string,
  type: Extract<Type, { kind: "reference" }>,
  given: SyntaxNode,
): Value {
  const place = placeOf(context, (given.type.endsWith("_list") && given.children[0]) || given);
  const target = type.to.kind === "unknown" ? place.type : type.to;
  const value = { local: read(context, place, given).local, type: target };
  if (place.kind === "variable" && place.type.kind === target.kind) {
    context.bind(name, place);
  } else if (place.kind === "value" || isOpaque(target) || !isIndirect({ kind: "reference", to: target })) {
    bindVariable(context, name, value, given);
  } else if (place.kind === "global" && !isObject(target)) {
    context.bind(name, place);
  } else {
    const variable = context.code.variable(name);
    context.code.assign(variable, addressOf(context, place, given).local, given);
    context.bind(name, { kind: "variable", variable, type: target, indirect: true });
  }
  return value;
}

/** `auto [a, b] = whole` */
export function bindParts(context: Context, parts: readonly SyntaxNode[], { local, type }: Value): void {
  const { code, environment } = context;
  for (const [position, part] of parts.entries()) {
    const member = type.kind === "record" ? type.record.members[position] : undefined;
    const keys = member
      ? [member.slot]
      : [String(position), ...(parts.length === 2 ? [position === 0 ? "first" : "second"] : [])];
    const loaded: Local[] = (type.kind === "array" ? [Field.any] : keys).map((key) => code.load(local, key, part));
    const partType = member ? environment.resolve(member.type) : UNKNOWN;
    bindVariable(context, part.text, { local: code.operator("either", loaded, part), type: partType }, part);
  }
}

function declareStatic(context: Context, name: string, type: Type, value: SyntaxNode | undefined, at: Span): void {
  const global = qualify(context.scope, name);
  const usesLocals = value?.text.split(" ").some((word) => word === "this" || context.binding(word));
  context.bind(name, { kind: "global", name: global, type: unreferenced(type) });
  const define = (): void => defineGlobal(context, { name: global, type, value }, true, at);
  if (usesLocals) define();
  else context.inFrame({ ...context.top, scope: context.scope }, define);
}

/** A constant array. A constant pointer may still point to something that changes. */
const isFrozen = (type: Type): boolean => type.kind === "array" && (type.to.constant === true || isFrozen(type.to));

/** Declares a variable of the module, and sets it in the function that is being lowered. */
export function defineGlobal(context: Context, { name, type, value }: Declarator, isStatic: boolean, at: Span): void {
  const { start, end } = at;
  const flags = { static: isStatic, volatile: type.volatile, frozen: isFrozen(type) };
  const modifiers = Object.entries(flags).flatMap(([modifier, holds]) => (holds ? [modifier] : []));
  context.module.variables.push({ name, type: variableType(type), modifiers, start, end });
  context.code.set(name, initialValue(context, unreferenced(type), value, at).local, at);
}
