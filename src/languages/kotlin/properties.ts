/** Lowers properties: their initializers, delegates and accessors. */
import type { VariableDecl } from "../../ir/declaration.js";
import type { FunctionBuilder } from "../../ir/function-builder.js";
import type { Local } from "../../ir/instruction.js";
import { invokeMethod } from "./calls.js";
import { type Context, nameIn, type Place, spanOf } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerFunction, lowerLocalFunction, type Placement } from "./functions.js";
import { inlineLambda } from "./inline.js";
import type { Expression, FunctionNode, Invocation, PropertyNode } from "./syntax/tree.js";
import { NO_MODIFIERS } from "./syntax/types.js";
import { declarationOf, propertyType, typeRef } from "./types.js";

export const propertyName = ({ pattern }: PropertyNode): string => ("name" in pattern ? pattern.name : "_");

export function fieldOf(context: Context, node: PropertyNode, implied: readonly string[] = []): VariableDecl {
  const declaration = declarationOf(
    context,
    { ...node, name: propertyName(node) },
    node.mutable ? implied : [...implied, "final"],
  );
  return { ...declaration, type: typeRef(context, propertyType(node)) };
}

const MAKES_CONSTANT = /^(Regex|toRegex|compile|setOf|listOf|mapOf|trimIndent|trimMargin)$/;

function isConstant(node: Expression): boolean {
  const isMade = ({ name, invocation }: Readonly<{ name: string; invocation?: Invocation }>): boolean =>
    invocation
      ? MAKES_CONSTANT.test(name) && invocation.args.every(({ value }) => isConstant(value))
      : /^(Pattern|RegexOption|IGNORE_CASE)$/.test(name);
  if (node.kind === "name") return isMade(node);
  if (node.kind === "chain")
    return isConstant(node.head) && node.suffixes.every((suffix) => suffix.kind === "member" && isMade(suffix));
  if (node.kind !== "operations") return node.kind === "literal";
  return (
    isConstant(node.first) && node.rest.every((operation) => "operand" in operation && isConstant(operation.operand))
  );
}

/**
 * A `val` that every instance sets to the same constant becomes a getter. So a prefix, a pattern or a list of allowed
 * values is known in methods that are analysed without a known instance.
 */
export function withConstantGetter(node: PropertyNode): PropertyNode {
  const { value, mutable, getter, modifiers } = node;
  if (!value || mutable || getter || !modifiers.keywords.includes("private") || !isConstant(value)) return node;
  const body = [{ kind: "return", value, ...spanOf(value) } as const];
  return { ...node, value: undefined, getter: { ...defaultAccessor(node, "getter"), body } };
}

/** A delegate is asked once, when the property is initialized. */
export function initialValue(context: Context, node: PropertyNode): Local | undefined {
  const { fn } = context;
  const { value, delegate } = node;
  if (!delegate) return value && lowerExpression(context, value);
  const block =
    delegate.kind === "name" && delegate.name === "lazy" ? delegate.invocation?.args.at(-1)?.value : undefined;
  if (block?.kind === "lambda") return inlineLambda(context, block, "lazy");
  const args = [fn.constant(null, delegate), fn.constant(propertyName(node), delegate)];
  return invokeMethod(context, lowerExpression(context, delegate), "getValue", args, delegate);
}

/** With accessors, the value is kept under another name, so that `field` does not call them again. */
const storedName = (node: PropertyNode): string => propertyName(node) + (node.getter || node.setter ? "$field" : "");

/** Initializes a property of `object`. */
export function initializeProperty(context: Context, node: PropertyNode, object: Local): void {
  const value = initialValue(context, node);
  if (value !== undefined) context.fn.store(object, storedName(node), value, node);
}

/** The accessors of a member or extension property. If it has one, it gets the other too. */
export function lowerAccessors(
  context: Context,
  node: PropertyNode,
  placement: Placement,
  holder: Place["read"],
): FunctionBuilder[] {
  if (!node.getter && !node.setter) return [];
  const backingField: Place = {
    read: (fn, at) => fn.load(holder(fn, at), storedName(node), at),
    write: (fn, value, at) => fn.store(holder(fn, at), storedName(node), value, at),
  };
  const accessors: [Placement["role"], FunctionNode][] = [["getter", node.getter ?? defaultAccessor(node, "getter")]];
  if (node.mutable) accessors.push(["setter", node.setter ?? defaultAccessor(node, "setter")]);
  return accessors.flatMap(([role, accessor]) => {
    const { receiver, typeParameters } = node;
    const type = propertyType(node);
    const parameters = accessor.parameters.map((parameter) => ({ ...parameter, type }));
    const result = role === "getter" ? type : undefined;
    const whole = { ...accessor, name: propertyName(node), receiver, typeParameters, parameters, result };
    return lowerFunction({ ...context, backingField }, whole, { ...placement, role }) ?? [];
  });
}

function defaultAccessor(node: PropertyNode, role: "getter" | "setter"): FunctionNode {
  const at = spanOf(node.pattern);
  const field = { kind: "name", name: "field", ...at } as const;
  const base = { kind: "function", name: "", modifiers: NO_MODIFIERS, typeParameters: [], ...at } as const;
  if (role === "getter") return { ...base, parameters: [], body: [{ kind: "return", value: field, ...at }] };
  return {
    ...base,
    parameters: [{ name: "value", modifiers: NO_MODIFIERS, ...at }],
    body: [{ kind: "assignment", target: field, operator: "", value: { ...field, name: "value" }, ...at }],
  };
}

/** A top-level property is a module variable. Its getter is asked once, like a delegate. */
export function lowerTopLevelProperty(context: Context, node: PropertyNode): void {
  const { fn } = context;
  if (node.receiver) return void lowerAccessors(context, node, {}, (inner) => inner.receiver.local);
  context.file.module.variables.push(fieldOf(context, node));
  const name = nameIn(context, "name", propertyName(node));
  const backingField: Place = {
    read: (inner, at) => inner.get(name, at),
    write: (inner, value, at) => inner.set(name, value, at),
  };
  const value = initialValue(context, node);
  if (value !== undefined) fn.set(name, value, node);
  if (node.setter) lowerLocalFunction({ ...context, backingField }, node.setter);
  if (!node.getter) return;
  const getter = lowerLocalFunction({ ...context, backingField }, node.getter);
  fn.set(name, fn.call({ kind: "value", value: getter }, [], node.getter), node.getter);
}
