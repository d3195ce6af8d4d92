/** Corrects what the grammar can only guess without knowing which names are types. */
import { SyntaxNode } from "../../syntax/node.js";
import { nameOf } from "../declarations/declarators.js";
import type { Type } from "../declarations/types.js";
import type { Context } from "./context.js";

/** A node over the same text as `like`, with these children by role. */
function synthetic(
  type: string,
  like: SyntaxNode,
  children: Readonly<Record<string, SyntaxNode | undefined>>,
): SyntaxNode {
  const node = retyped(like, type);
  node.all = Object.entries(children).flatMap(([role, child]) => (child ? [retyped(child, child.type, role)] : []));
  node.children = node.all;
  return node;
}

function retyped(node: SyntaxNode, type: string, role?: string): SyntaxNode {
  return Object.assign(new SyntaxNode(type, role, 0, 0, ""), node, { type, role });
}

function namesValue(context: Context, name: string): boolean {
  const record = context.frame.self?.record;
  if (context.binding(name) || (record && context.environment.member(record, name))) return true;
  const kind = context.environment.lookUp(name, context.scope)?.entity.kind;
  return kind !== undefined && kind !== "type";
}

/** `(a) - b` and `(f)(x)`, when they were read as casts. */
export function misreadCast(context: Context, cast: SyntaxNode): SyntaxNode | undefined {
  const [name, ...others] = cast.field("type")?.children ?? [];
  const value = cast.field("value");
  if (name?.type !== "type_identifier" || others.length > 0 || !value || !namesValue(context, name.text))
    return undefined;
  if (value.type === "unary_expression" || value.type === "pointer_expression") {
    return synthetic("binary_expression", cast, {
      left: name,
      operator: value.field("operator"),
      right: value.field("argument"),
    });
  }
  if (value.type !== "parenthesized_expression") return undefined;
  const args = retyped(value, "argument_list");
  const list: SyntaxNode[] = [];
  let rest = value.children[0];
  for (; rest?.type === "comma_expression"; rest = rest.field("right")) list.push(...rest.fields("left"));
  args.children = rest ? [...list, rest] : list;
  return synthetic("call_expression", cast, { function: name, arguments: args });
}

/** The type in `(T)(x)` or `(T) *x`, when that was read as a call or a product. */
export function misreadType(context: Context, node: SyntaxNode | undefined): Type | undefined {
  const name = node?.type === "parenthesized_expression" ? node.children[0] : undefined;
  if (name?.type !== "identifier" || context.binding(name.text)) return undefined;
  return context.environment.typeNamed(name.text, context.scope);
}

/** The operand of the cast in `(T) *x`, `(T) &x` or `(T) -x`. */
export function castOperand(binary: SyntaxNode): SyntaxNode {
  const operator = binary.field("operator");
  const type = operator?.type === "*" || operator?.type === "&" ? "pointer_expression" : "unary_expression";
  return synthetic(type, binary, { operator, argument: binary.field("right") });
}

/** The constructor arguments in `std::string name(text);`, when that was read as the declaration of a function. */
export function misreadArguments(context: Context, signature: SyntaxNode): SyntaxNode | undefined {
  const parameters = signature.field("parameters");
  const [first] = parameters?.children ?? [];
  const leader = nameOf(first?.field("type"));
  if (!parameters || !first || !/identifier$/.test(first.field("type")?.type ?? "")) return undefined;
  if (
    context.environment.typeNamed(leader, context.scope) &&
    first.field("declarator")?.type !== "abstract_function_declarator"
  )
    return undefined;
  const args = parameters.children.flatMap((parameter) => asExpression(parameter) ?? []);
  if (args.length < parameters.children.length) return undefined;
  return Object.assign(retyped(parameters, "argument_list"), { children: args });
}

function asExpression(parameter: SyntaxNode): SyntaxNode | undefined {
  const name = parameter.field("type");
  if (!name || !/identifier$|^template_type$/.test(name.type) || parameter.child("type_qualifier")) return undefined;
  const applied = (declarator: SyntaxNode | undefined): SyntaxNode | undefined => {
    if (!declarator) return name.type === "template_type" ? retyped(name, "template_function") : name;
    const inner = applied(declarator.field("declarator"));
    if (declarator.type === "abstract_array_declarator") {
      return synthetic("subscript_expression", parameter, { argument: inner, index: declarator.field("size") });
    }
    if (declarator.type === "parenthesized_declarator") {
      return synthetic("call_expression", parameter, { function: inner, arguments: declarator });
    }
    const list = declarator.type === "abstract_function_declarator" ? declarator.field("parameters") : undefined;
    if (!list) return undefined;
    const children = list.children.flatMap((argument) => asExpression(argument) ?? []);
    return synthetic("call_expression", parameter, {
      function: inner,
      arguments: Object.assign(retyped(list, "argument_list"), { children }),
    });
  };
  return applied(parameter.field("declarator"));
}
