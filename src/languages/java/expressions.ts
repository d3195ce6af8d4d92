/** Lowers expressions. */
import type { TypeRef } from "../../ir/declaration.js";
import { Field, type Local, type Operator, type Span } from "../../ir/instruction.js";
import { ARRAY } from "../jvm/linkage.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerCreation, lowerInvocation, lowerMethodReference } from "./calls.js";
import { lowerChoice, lowerInstanceOf } from "./conditions.js";
import { literalValue } from "./literals.js";
import { declaredType, placeOf, read, write } from "./places.js";
import type { Scope } from "./scope.js";
import { lowerStatement } from "./statements.js";
import { lowerSwitch } from "./switches.js";
import { arrayOf, OBJECT, parametersOf, typeOf, withDimensions } from "./types.js";

const OPERATORS = new Map<string, Operator>([
  ...(["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "==", "!=", "<", "<=", ">", ">="] as const).map(
    (operator): [string, Operator] => [operator, operator],
  ),
  [">>>", ">>"],
]);
const UNARY_OPERATORS: Readonly<Record<string, Operator>> = { "-": "negate", "!": "not", "~": "~" };
/** The rows of `new T[n][…]` are kept apart up to this many. */
const DISTINCT_ROWS = 4;

/** A part that did not parse is absent, and nothing is known of its value. */
export function lowerExpression(scope: Scope, node: SyntaxNode | undefined): Local {
  const { fn } = scope;
  if (!node) return fn.unknown(scope.type.declaration);
  switch (node.type) {
    case "identifier":
    case "field_access":
    case "array_access":
      return read(scope, placeOf(scope, node), node);
    case "method_invocation":
      return lowerInvocation(scope, node);
    case "object_creation_expression":
      return lowerCreation(scope, node);
    case "method_reference":
      return lowerMethodReference(scope, node);
    case "this":
    case "super":
      return scope.self(node);
    case "parenthesized_expression":
      return lowerExpression(scope, node.children[0]);
    case "binary_expression":
      return lowerBinary(scope, node);
    case "unary_expression": {
      const operator = UNARY_OPERATORS[node.field("operator")?.type ?? ""];
      const operand = lowerExpression(scope, node.field("operand"));
      return operator ? fn.operator(operator, [operand], node) : operand;
    }
    case "assignment_expression":
      return lowerAssignment(scope, node);
    case "update_expression":
      return lowerUpdate(scope, node);
    case "ternary_expression":
      return lowerChoice(scope, node);
    case "instanceof_expression":
      return lowerInstanceOf(scope, node);
    case "cast_expression":
      return fn.copy(lowerExpression(scope, node.field("value")), node, typeOf(node.field("type"), scope.naming));
    case "lambda_expression":
      return lowerLambda(scope, node);
    case "switch_expression": {
      const result = fn.temporary();
      lowerSwitch(scope, node, result);
      return result;
    }
    case "array_creation_expression":
      return lowerArrayCreation(scope, node);
    case "array_initializer":
      return lowerInitializer(scope, node, undefined);
    case "class_literal":
      return fn.get((typeOf(node.children[0], scope.naming) ?? OBJECT).name, node);
    case "template_expression": {
      const holes = node.field("template_argument")?.childrenOf("string_interpolation") ?? [];
      return fn.operator(
        "mix",
        holes.map((hole) => lowerExpression(scope, hole.children[0])),
        node,
      );
    }
    default:
      return lowerOther(scope, node);
  }
}

function lowerOther(scope: Scope, node: SyntaxNode): Local {
  const value = literalValue(node);
  if (value !== undefined) return scope.fn.constant(value, node);
  if (node.children.length > 0) scope.gap(node);
  return scope.fn.operator(
    "mix",
    node.children.map((child) => lowerExpression(scope, child)),
    node,
  );
}

/** The value given to a variable or field, which may be a bare `{…}`. */
export function lowerInitializer(scope: Scope, node: SyntaxNode, type: TypeRef | undefined): Local {
  if (node.type !== "array_initializer") return lowerExpression(scope, node);
  if (node.children.length === 0) return emptyArray(scope, type ?? arrayOf(undefined), node);
  const elements = node.children.map((element) => lowerInitializer(scope, element, type?.args?.[0]));
  return scope.fn.list(elements, type ?? arrayOf(undefined), node);
}

/** It can hold nothing, so it is no object: one that many fields start from would seem to join what they later hold. */
const emptyArray = ({ fn }: Scope, type: TypeRef, at: Span): Local => fn.copy(fn.unknown(at), at, type);

function lowerArrayCreation(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const element = typeOf(node.field("type"), scope.naming);
  const initializer = node.field("value");
  if (initializer) return lowerInitializer(scope, initializer, withDimensions(element, node));
  const [size, ...inner] = node.childrenOf("dimensions_expr").map((dimension) => dimension.children.at(-1));
  const rowType = inner.reduce((type) => arrayOf(type), element);
  if (size && literalValue(size) === 0) return emptyArray(scope, arrayOf(rowType), node);
  const array = fn.allocate(arrayOf(rowType), node);
  const length = lowerExpression(scope, size);
  fn.store(array, Field.length, length, node);
  // As a call, the allocation can be a sink for its size.
  if (size && literalValue(size) === undefined) fn.call({ kind: "name", name: ARRAY }, [{ value: length }], node);
  if (inner.length === 0) return array;
  for (const dimension of inner) lowerExpression(scope, dimension);
  const rows = size && literalValue(size);
  const keys =
    typeof rows === "number" && rows <= DISTINCT_ROWS
      ? Array.from({ length: rows }, (_, row) => String(row))
      : [Field.any];
  for (const key of keys) fn.store(array, key, fn.allocate(rowType, node), node);
  return array;
}

/** Whether the source shows the operand to be a floating-point number. Division is otherwise taken to be of integers. */
function isFloating(scope: Scope, node: SyntaxNode | undefined): boolean {
  if (!node) return false;
  if (node.type.includes("floating_point")) return true;
  if (node.type === "cast_expression") return isFloating(scope, node.field("type"));
  if (node.type === "parenthesized_expression")
    return node.children[0]?.children.some((part) => isFloating(scope, part)) ?? false;
  return /^(double|float)(@|$)/i.test(declaredType(scope, node)?.name ?? "");
}

function arithmetic(
  scope: Scope,
  symbol: string,
  operands: readonly [Local, Local],
  floating: boolean,
  at: Span,
): Local {
  return scope.fn.operator(symbol === "/" && !floating ? "//" : (OPERATORS.get(symbol) ?? "mix"), operands, at);
}

/** Walks a left-nested chain from its first operand, so that its length costs no stack. */
function lowerBinary(scope: Scope, root: SyntaxNode): Local {
  const { fn } = scope;
  const chain: SyntaxNode[] = [];
  let first: SyntaxNode | undefined = root;
  for (; first?.type === "binary_expression"; first = first.field("left")) chain.push(first);
  let value = lowerExpression(scope, first);
  /** The pieces of a string that is still being built. */
  let parts = first?.type === "string_literal" ? [value] : undefined;
  const operands = [first];
  for (const node of chain.reverse()) {
    const [symbol, right] = [node.field("operator")?.type ?? "", node.field("right")];
    operands.push(right);
    if (symbol === "+" && (parts || right?.type === "string_literal")) {
      (parts ??= [value]).push(lowerExpression(scope, right));
      continue;
    }
    const left = parts && parts.length > 1 ? fn.concatenate(parts, node) : value;
    parts = undefined;
    const [kept, other] = [(): Local => left, (): Local => lowerExpression(scope, right)];
    if (symbol === "&&") value = fn.choose(left, node, other, kept);
    else if (symbol === "||") value = fn.choose(left, node, kept, other);
    else {
      const floating = symbol === "/" && operands.some((operand) => isFloating(scope, operand));
      value = arithmetic(scope, symbol, [left, other()], floating, node);
    }
  }
  return parts ? fn.concatenate(parts, root) : value;
}

function lowerAssignment(scope: Scope, node: SyntaxNode): Local {
  const [left, right] = [node.field("left"), node.field("right")];
  if (!left) return lowerExpression(scope, right);
  const place = placeOf(scope, left);
  const symbol = node.field("operator")?.type.slice(0, -1) ?? "";
  const current = symbol === "" ? undefined : read(scope, place, left);
  let value = lowerExpression(scope, right);
  if (current !== undefined) value = arithmetic(scope, symbol, [current, value], isFloating(scope, left), node);
  write(scope, place, value, node);
  return value;
}

function lowerUpdate(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const [operand] = node.children;
  if (!operand) return fn.unknown(node);
  const place = placeOf(scope, operand);
  const before = fn.copy(read(scope, place, operand), node);
  // Unlike `+`, subtraction is always of numbers.
  const after = fn.operator("-", [before, fn.constant(node.child("++") ? -1 : 1, node)], node);
  write(scope, place, after, node);
  return operand.start === node.start ? before : after;
}

function lowerLambda(scope: Scope, node: SyntaxNode): Local {
  const body = node.field("body");
  return scope.closure(parametersOf(node, scope.naming), node, (inner) => {
    if (body?.type === "block") lowerStatement(inner, body);
    else inner.fn.return(lowerExpression(inner, body), body ?? node);
  });
}
