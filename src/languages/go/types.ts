/** Reads type syntax as `TypeRef`s, and answers what one file can know about a type. */
import type { Parameter, TypeRef } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { declareAnonymousType } from "./classes.js";
import { type GoFile, namesOf, spanOf, type TypeContext, withoutParentheses } from "./context.js";
import { ANY, builtin, CHANNEL, FUNCTION, MAP, PREDECLARED_TYPES, Prefix, SLICE } from "./linkage.js";

/** Also reads a type that was parsed as an expression, as in `new(pkg.T)` or `(*T)(p)`. */
export function readType(cx: TypeContext, node: SyntaxNode | undefined): TypeRef {
  return (node && cx.file.nested(node, () => readNested(cx, withoutParentheses(node)))) ?? ANY;
}

function readNested(cx: TypeContext, node: SyntaxNode): TypeRef {
  const part = (role: string): TypeRef => readType(cx, node.field(role));
  switch (node.type) {
    case "identifier":
    case "type_identifier":
      return namedType(cx, node.text);
    case "qualified_type":
    case "selector_expression":
      return { name: node.children.map((child) => child.text).join(".") };
    case "pointer_type":
    case "unary_expression":
      return pointerTo(readType(cx, node.children[0]));
    case "slice_type":
      return sliceOf(part("element"));
    case "array_type":
    case "implicit_length_array_type": {
      const array = sliceOf(part("element"));
      cx.file.arrays.add(array);
      return array;
    }
    case "map_type":
      return { name: MAP, args: [part("key"), part("value")] };
    case "channel_type": {
      // `range` gives a channel's elements where it gives a map's keys, so they count as both.
      const element = part("value");
      return { name: CHANNEL, args: [element, element] };
    }
    case "function_type":
      return { name: FUNCTION };
    case "generic_type":
    case "index_expression":
    case "type_instantiation_expression":
      return readType(cx, node.children[0]);
    case "type_elem":
    case "type_constraint":
      return node.children.length === 1 ? readType(cx, node.children[0]) : ANY;
    case "struct_type":
      return declareAnonymousType(cx, node);
    case "interface_type":
      return node.children.length === 0 ? ANY : declareAnonymousType(cx, node);
    default:
      return ANY;
  }
}

function namedType({ scope }: TypeContext, name: string): TypeRef {
  const binding = scope.find(name);
  if (binding?.kind === "type") return binding.type;
  if (name === "any" || name === "comparable") return ANY;
  return { name: PREDECLARED_TYPES.has(name) ? builtin(name) : name };
}

export const pointerTo = (type: TypeRef): TypeRef => (type === ANY ? ANY : { ...type, pointer: true });
export const pointeeOf = ({ name, args }: TypeRef): TypeRef => (args ? { name, args } : { name });
export const sliceOf = (element: TypeRef): TypeRef => ({ name: SLICE, args: [element] });
export const isBuiltin = (type: TypeRef): boolean => type.name.startsWith(Prefix.builtin);

/** A type for the IR, which has no need of one that says nothing. */
export const informative = (type: TypeRef | undefined): TypeRef | undefined => (type === ANY ? undefined : type);

/** Looks through a named type of this file that is neither a struct nor an interface. */
export function underlying(file: GoFile, type: TypeRef): TypeRef {
  const layout = file.layouts.get(type.name);
  return layout?.kind === "other" && !type.pointer ? layout.underlying : type;
}

export function mayBeStruct(file: GoFile, type: TypeRef | undefined): boolean {
  return type === undefined || (!type.pointer && !isBuiltin(underlying(file, type)));
}

export const isArray = (file: GoFile, type: TypeRef | undefined): boolean =>
  type !== undefined && file.arrays.has(underlying(file, type));

export function elementType(file: GoFile, container: TypeRef): TypeRef {
  const type = underlying(file, container);
  return type.args?.at(-1) ?? (isBuiltin(type) ? ANY : { name: Prefix.element + type.name });
}

/** A type parameter stands for its constraint, which is all that is known of it. */
export function bindTypeParameters(cx: TypeContext, list: SyntaxNode | undefined): void {
  const declarations = list?.children ?? [];
  for (const name of declarations.flatMap(namesOf)) cx.scope.bind(name.text, { kind: "type", type: ANY });
  for (const declaration of declarations) {
    const type = readType(cx, declaration.field("type"));
    for (const name of namesOf(declaration)) cx.scope.bind(name.text, { kind: "type", type });
  }
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** Each has the name `_` unless the results are named. */
  readonly results: readonly Parameter[];
  readonly result: TypeRef | undefined;
}

export function readSignature(cx: TypeContext, node: SyntaxNode): Signature {
  const written = node.field("result");
  const results =
    written && written.type !== "parameter_list"
      ? [{ name: "_", type: informative(readType(cx, written)), ...spanOf(written) }]
      : readParameters(cx, written);
  const result = results.length > 1 ? { name: SLICE, args: results.map(({ type }) => type ?? ANY) } : results[0]?.type;
  return { parameters: readParameters(cx, node.field("parameters")), results, result };
}

export function readParameters(cx: TypeContext, list: SyntaxNode | undefined): Parameter[] {
  return (list?.children ?? []).flatMap((declaration) => {
    const type = readType(cx, declaration.field("type"));
    const traits: Pick<Parameter, "type" | "rest"> =
      declaration.type === "variadic_parameter_declaration"
        ? { type: sliceOf(type), rest: "list" }
        : { type: informative(type) };
    const names = namesOf(declaration);
    if (names.length === 0) return [{ name: "_", ...traits, ...spanOf(declaration) }];
    return names.map((name) => ({ name: name.text, ...traits, ...spanOf(name) }));
  });
}
