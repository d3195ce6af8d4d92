/** Lowers constructors and initializers, and writes the members that a data class implies. */
import type { FunctionBuilder } from "../../ir/function-builder.js";
import { CONSTRUCTOR, Field, type Local, type Span } from "../../ir/instruction.js";
import { lowerArguments } from "./calls.js";
import type { OpenClass } from "./classes.js";
import { type Context, Scope, spanOf } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerFunction } from "./functions.js";
import { initializeProperty } from "./properties.js";
import { lowerBlock } from "./statements.js";
import type { ClassNode, ConstructorNode, FunctionNode, ParameterNode, PropertyNode } from "./syntax/tree.js";
import { NO_MODIFIERS } from "./syntax/types.js";
import { typeNamed, typeRef } from "./types.js";

const isProperty = ({ modifiers: { keywords } }: ParameterNode): boolean =>
  keywords.includes("val") || keywords.includes("var");

/** The properties that the primary constructor declares. */
export function declaredProperties({ primary }: ClassNode): PropertyNode[] {
  return (primary?.parameters ?? []).filter(isProperty).map((parameter) => ({
    kind: "property",
    modifiers: parameter.modifiers,
    mutable: parameter.modifiers.keywords.includes("var"),
    typeParameters: [],
    pattern: parameter.modifiers.keywords.includes("vararg")
      ? { ...parameter, type: typeNamed("Array", parameter) }
      : parameter,
    ...spanOf(parameter),
  }));
}

const implied = (name: string, at: Span, parameters: readonly ParameterNode[] = []): FunctionNode => ({
  kind: "function",
  name,
  modifiers: NO_MODIFIERS,
  typeParameters: [],
  parameters,
  ...spanOf(at),
});

/** Runs the property initializers and `init` blocks in their order. */
export function lowerInitializers(context: Context, node: ClassNode, object: Local): void {
  for (const member of node.members) {
    if (member.kind === "init") lowerBlock(context, member.body);
    else if (member.kind === "property" && !member.receiver) initializeProperty(context, member, object);
  }
}

export function lowerConstructors(open: OpenClass): FunctionBuilder[] {
  const { node, context, placement } = open;
  if (node.keyword === "interface") return [];
  const secondaries = node.members.filter((member) => member.kind === "constructor");
  const lowered = secondaries.flatMap((secondary) => lowerSecondary(open, secondary) ?? []);
  const isPrimary = node.primary !== undefined || secondaries.length === 0;
  const header: FunctionNode = {
    ...implied(isPrimary ? CONSTRUCTOR : "<fields>", node, node.primary?.parameters),
    modifiers: node.primary?.modifiers ?? NO_MODIFIERS,
  };
  const role = isPrimary ? "constructor" : "fields";
  const first = lowerFunction(context, header, { ...placement, role }, (inner) => lowerPrimaryBody(inner, node));
  return first ? [first, ...lowered] : lowered;
}

function lowerPrimaryBody(context: Context, node: ClassNode): void {
  const { fn } = context;
  const self = fn.receiver.local;
  // The object does not exist yet, so its members are not in scope here.
  const early = { ...context, receivers: context.receivers.slice(1) };
  for (const { type, args, delegate, ...at } of node.supertypes) {
    if (args)
      fn.call(
        { kind: "super", receiver: self, name: CONSTRUCTOR, of: typeRef(context, type) },
        lowerArguments(early, args),
        at,
      );
    if (delegate) fn.store(self, Field.base, lowerExpression(early, delegate), at);
  }
  const scope = new Scope(context.scope);
  node.primary?.parameters.forEach((parameter, position) => {
    const variable = fn.parameters[position];
    if (!variable || !isProperty(parameter)) return;
    fn.store(self, parameter.name, variable.local, parameter);
    if (parameter.modifiers.keywords.includes("var")) scope.hide(parameter.name);
  });
  lowerInitializers({ ...context, scope }, node, self);
}

function lowerSecondary(
  { node, type, context, placement }: OpenClass,
  secondary: ConstructorNode,
): FunctionBuilder | undefined {
  const { modifiers, parameters, delegation, body } = secondary;
  const header = { ...implied(CONSTRUCTOR, secondary, parameters), modifiers, body };
  return lowerFunction(context, header, { ...placement, role: "constructor" }, (inner) => {
    if (!delegation && node.supertypes.length === 0) return;
    const { fn } = inner;
    const of = delegation?.to === "this" ? type : undefined;
    const args = lowerArguments(inner, delegation?.args ?? []);
    fn.call({ kind: "super", receiver: fn.receiver.local, name: CONSTRUCTOR, of }, args, secondary);
  });
}

/** `component1` and the rest, and `copy`. */
export function lowerDataMembers({ node, type, context, placement }: OpenClass): FunctionBuilder[] {
  if (!node.primary || !node.modifiers.keywords.includes("data")) return [];
  const { parameters } = node.primary;
  const components = parameters.map((parameter, position) =>
    lowerFunction(
      context,
      { ...implied(`component${position + 1}`, parameter), result: parameter.type },
      placement,
      ({ fn }) => fn.return(fn.load(fn.receiver.local, parameter.name, parameter), parameter),
    ),
  );
  const withDefaults = parameters.map((parameter): ParameterNode => {
    const { name } = parameter;
    const at = spanOf(parameter);
    const suffixes = [{ kind: "member", name, safe: false, ...at } as const];
    return {
      ...parameter,
      modifiers: NO_MODIFIERS,
      fallback: { kind: "chain", head: { kind: "this", ...at }, suffixes, ...at },
    };
  });
  const copy = lowerFunction(context, implied("copy", node.primary, withDefaults), placement, ({ fn }) => {
    const result = fn.allocate(type, node);
    for (const { name, local } of fn.parameters) fn.store(result, name, local, node);
    fn.return(result, node);
  });
  return [...components, copy].filter((member) => member !== undefined);
}
