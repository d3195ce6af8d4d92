/** Small questions about the shape of Python syntax. */
import type { Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";

/** The named children, without the backslashes that join lines. */
export function parts(node: SyntaxNode | undefined): readonly SyntaxNode[] {
  if (!node) return [];
  const { children } = node;
  return children.some(isContinuation) ? children.filter((child) => !isContinuation(child)) : children;
}

const isContinuation = (node: SyntaxNode): boolean => node.type === "line_continuation";

/** Without parentheses and the grammar's wrappers. */
export function unwrap(node: SyntaxNode): SyntaxNode {
  let inner = node;
  while (inner.type === "parenthesized_expression" || inner.type === "type" || inner.type === "as_pattern_target") {
    const [child] = parts(inner);
    if (!child) break;
    inner = child;
  }
  return inner;
}

/** `a.b.c` as its names. Nothing for any other expression. */
export function dottedName(node: SyntaxNode | undefined): string[] | undefined {
  if (node?.type === "dotted_name") return node.childrenOf("identifier").map((name) => name.text);
  const names: string[] = [];
  let current = node;
  while (current?.type === "attribute") {
    names.push(current.field("attribute")?.text ?? "");
    current = current.field("object");
  }
  return current?.type === "identifier" ? [current.text, ...names.reverse()] : undefined;
}

/** `_Class__name` is how other code spells the private `__name`. */
export const attributeName = (written: string): string =>
  written.startsWith("_") ? written.replace(/^_[A-Z][A-Za-z0-9]*(?=__\w*[^\W_]_?$)/, "") : written;

/** The operands of a left-nested chain of one operator, in order, found without recursion. */
export function chainOperands(node: SyntaxNode): SyntaxNode[] {
  const operator = node.field("operator")?.type;
  const operands: SyntaxNode[] = [];
  let current: SyntaxNode | undefined = node;
  while (current?.type === node.type && current.field("operator")?.type === operator) {
    const right = current.field("right");
    if (right) operands.push(right);
    current = current.field("left");
  }
  if (current) operands.push(current);
  return operands.reverse();
}

/** The arguments of a call as written. */
export function argumentNodes(call: SyntaxNode): readonly SyntaxNode[] {
  const list = call.field("arguments");
  return list?.type === "generator_expression" ? [list] : parts(list);
}

export const isPositional = ({ type }: SyntaxNode): boolean =>
  type !== "keyword_argument" && type !== "list_splat" && type !== "dictionary_splat";

export const keywordArgument = (call: SyntaxNode, name: string): SyntaxNode | undefined =>
  argumentNodes(call)
    .find((argument) => argument.type === "keyword_argument" && argument.field("name")?.text === name)
    ?.field("value");

export const spanOf = ({ start, end }: Span): Span => ({ start, end });
