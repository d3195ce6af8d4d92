/** Lowers operators and conditions. Python overloads its operators, so the operands' syntax picks the meaning. */
import type { Local, Operator, Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { descend, lowerExpression, lowerField, lowerOptional } from "./expressions.js";
import { lowerPercent, percentValues } from "./formatting.js";
import { libraryReference } from "./linkage.js";
import { isString, literalValue, stringValue } from "./literals.js";
import type { Scope } from "./scope.js";
import { chainOperands, parts, unwrap } from "./syntax.js";
import { DICT, LIST } from "./types.js";

/** What the syntax of an operand shows about its value. */
export type Sort = "number" | "string" | "list" | "dict" | "unknown";

export interface Operand {
  readonly value: Local;
  readonly sort: Sort;
  /** Present for a string literal. */
  readonly text?: string;
}

export function sortOf(expression: SyntaxNode | undefined): Sort {
  const node = expression && unwrap(expression);
  switch (node?.type) {
    case "integer":
    case "float":
    case "unary_operator":
      return "number";
    case "list":
    case "tuple":
    case "list_comprehension":
      return "list";
    case "dictionary":
    case "dictionary_comprehension":
      return "dict";
    default:
      return node && isString(node) ? "string" : "unknown";
  }
}

export function lowerBinary(scope: Scope, node: SyntaxNode): Local {
  const chain: SyntaxNode[] = [];
  let first: SyntaxNode | undefined = node;
  for (; first?.type === "binary_operator"; first = first.field("left")) chain.push(first);
  let left: Operand = { value: lowerOptional(scope, first, node), sort: sortOf(first), text: stringValue(first) };
  for (const step of chain.reverse()) {
    left = applyOperator(scope, step.field("operator")?.type ?? "", left, step.field("right"), step);
  }
  return left.value;
}

const ARITHMETIC: readonly Operator[] = ["-", "*", "/", "//", "%", "**", "&", "|", "^", "<<", ">>"];

export function applyOperator(
  scope: Scope,
  symbol: string,
  left: Operand,
  rightNode: SyntaxNode | undefined,
  at: Span,
): Operand {
  const { fn } = scope;
  const sort = left.sort === "unknown" ? sortOf(rightNode) : left.sort;
  if (symbol === "%" && sort !== "number") {
    const values = percentValues(rightNode).map((value) => lowerExpression(scope, value));
    if (left.text !== undefined) return { value: lowerPercent(scope, left.text, values, at), sort: "string" };
    return { value: fn.operator("format", [left.value, ...values], at), sort: "string" };
  }
  const operands = [left.value, lowerOptional(scope, rightNode, at)];
  if (symbol === "+" && sort === "list") {
    const joined = fn.list([], LIST, at);
    for (const operand of operands) fn.extend(joined, "elements", operand, at);
    return { value: joined, sort };
  }
  if (symbol === "|" && sort === "dict") {
    const merged = fn.allocate(DICT, at);
    for (const operand of operands) fn.extend(merged, "fields", operand, at);
    return { value: merged, sort };
  }
  if (symbol === "+") return { value: fn.operator("+", operands, at), sort };
  if (symbol === "/" && sort !== "number") {
    const args = operands.map((value) => ({ value }));
    return { value: fn.call({ kind: "name", name: libraryReference("operator.truediv") }, args, at), sort: "unknown" };
  }
  const arithmetic = ARITHMETIC.find((operator) => operator === symbol);
  return { value: fn.operator(arithmetic ?? "mix", operands, at), sort };
}

export function lowerUnary(scope: Scope, node: SyntaxNode): Local {
  const value = literalValue(node);
  if (value !== undefined) return scope.fn.constant(value, node);
  const operand = lowerField(scope, node, "argument");
  const symbol = node.field("operator")?.type;
  return symbol === "+" ? operand : scope.fn.operator(symbol === "-" ? "negate" : "~", [operand], node);
}

/** `a or b or c` is the first operand that decides it. */
export function lowerBoolean(scope: Scope, node: SyntaxNode): Local {
  const steps = chainOperands(node).map((operand) => (): Local => lowerExpression(scope, operand));
  return shortCircuit(scope, node.field("operator")?.type === "or" ? "or" : "and", steps, node);
}

export function shortCircuit(scope: Scope, how: "and" | "or", steps: readonly (() => Local)[], at: Span): Local {
  const { fn } = scope;
  const [only] = steps;
  if (only && steps.length === 1) return only();
  const [target, done] = [fn.temporary(), fn.newBlock()];
  for (const [position, step] of steps.entries()) {
    const value = step();
    const rest = position < steps.length - 1 ? fn.newBlock() : undefined;
    if (rest !== undefined) {
      const decided = fn.newBlock();
      fn.branch(value, how === "or" ? decided : rest, how === "or" ? rest : decided, at);
      fn.enter(decided, at);
    }
    fn.emit({ kind: "copy", target, value }, at);
    fn.jump(done, at);
    fn.enter(rest ?? done, at);
  }
  return target;
}

const COMPARISONS: Record<string, Operator> = {
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
  "==": "==",
  is: "==",
  "!=": "!=",
  "<>": "!=",
  "is not": "!=",
};

export function lowerComparison(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const operands = parts(node).filter(({ role }) => role !== "operators");
  let left = lowerOptional(scope, operands[0], node);
  const steps = node.fields("operators").map(({ type }, position) => (): Local => {
    const right = lowerOptional(scope, operands[position + 1], node);
    const result = fn.operator(COMPARISONS[type] ?? "in", [left, right], node);
    left = right;
    return type === "not in" ? fn.operator("not", [result], node) : result;
  });
  return steps.length === 0 ? left : shortCircuit(scope, "and", steps, node);
}

export function lowerConditional(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const [target, done] = [fn.temporary(), fn.newBlock()];
  let rest: SyntaxNode | undefined = node;
  while (rest?.type === "conditional_expression") {
    const [value, condition = rest, otherwise]: readonly (SyntaxNode | undefined)[] = parts(rest);
    const [chosen, next] = [fn.newBlock(), fn.newBlock()];
    lowerCondition(scope, condition, chosen, next);
    fn.enter(chosen, node);
    fn.emit({ kind: "copy", target, value: lowerOptional(scope, value, node) }, node);
    fn.jump(done, node);
    fn.enter(next, node);
    rest = otherwise;
  }
  fn.emit({ kind: "copy", target, value: lowerOptional(scope, rest, node) }, node);
  fn.enter(done, node);
  return target;
}

/** Ends the current block with a branch on the expression, so that each test guards its own edge. */
export function lowerCondition(scope: Scope, expression: SyntaxNode, then: number, otherwise: number): void {
  const { fn } = scope;
  const node = unwrap(expression);
  const negated = node.type === "not_operator" ? node.field("argument") : undefined;
  if (negated) return descend(scope, node, () => lowerCondition(scope, negated, otherwise, then));
  if (node.type !== "boolean_operator") return fn.branch(lowerExpression(scope, node), then, otherwise, node);
  const isOr = node.field("operator")?.type === "or";
  const operands = chainOperands(node);
  descend(scope, node, () => {
    for (const operand of operands.slice(0, -1)) {
      const next = fn.newBlock();
      lowerCondition(scope, operand, isOr ? then : next, isOr ? next : otherwise);
      fn.enter(next, operand);
    }
    const last = operands.at(-1);
    if (last) lowerCondition(scope, last, then, otherwise);
  });
}
