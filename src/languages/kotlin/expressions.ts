/** Lowers expressions to the local that holds their value, and conditions to branches. */
import type { Local, Operator, Span } from "../../ir/instruction.js";
import { ARRAY } from "../jvm/linkage.js";
import { callMethod, callName, invokeMethod, lowerChain } from "./calls.js";
import { lowerObjectExpression } from "./classes.js";
import { type Context, orElse } from "./context.js";
import { lowerControl, lowerJump } from "./control.js";
import { lowerLambda, lowerLocalFunction, lowerReference } from "./functions.js";
import { placeNamed, readThis } from "./names.js";
import { lowerStep } from "./statements.js";
import type { Expression, ExpressionOf, Operation } from "./syntax/tree.js";
import { typeRef } from "./types.js";

const OPERATORS = new Map<string, Operator>([
  ...(["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "in"] as const).map((same) => [same, same] as const),
  ["===", "=="],
  ["!==", "!="],
]);
const BITWISE = new Map<string, Operator>([
  ["shl", "<<"],
  ["shr", ">>"],
  ["ushr", ">>"],
]);

export function lowerExpression(context: Context, node: Expression): Local {
  const { fn } = context;
  switch (node.kind) {
    case "literal":
      return fn.constant(node.value, node);
    case "template":
      return fn.concatenate(lowerAll(context, node.parts), node);
    case "list":
      return fn.list(lowerAll(context, node.elements), { name: ARRAY }, node);
    case "name":
      if (node.invocation) return callName(context, node.name, node.invocation, node);
      return placeNamed(context, node.name).read(fn, node);
    case "this":
      return readThis(context, node.label, node);
    case "super":
      return readThis(context, undefined, node);
    case "reference":
      return lowerReference(context, { name: node.name }, node);
    case "chain":
      return lowerChain(context, node.head, node.suffixes);
    case "prefix":
      return lowerPrefix(context, node);
    case "operations":
      return lowerOperations(context, node);
    case "if":
    case "when":
    case "try": {
      const result = fn.temporary();
      lowerControl(context, node, result);
      return result;
    }
    case "return":
    case "break":
    case "continue":
    case "throw":
      lowerJump(context, node);
      return fn.unknown(node);
    case "lambda":
      return lowerLambda(context, node, {});
    case "anonymous-function":
      return lowerLocalFunction(context, node.declaration);
    case "object":
      return lowerObjectExpression(context, node.declaration);
  }
}

export const lowerAll = (context: Context, nodes: readonly Expression[]): Local[] =>
  nodes.map((node) => lowerExpression(context, node));

function lowerPrefix(context: Context, node: ExpressionOf<"prefix">): Local {
  const { operator, operand } = node;
  if (operator === "++" || operator === "--") return lowerStep(context, operand, operator === "++" ? "+" : "-").after;
  const value = lowerExpression(context, operand);
  if (operator === "!") return context.fn.operator("not", [value], node);
  if (operator === "-") return context.fn.operator("negate", [value], node);
  // In builders, `+"text"` calls a member extension that adds the text.
  return callName(context, "unaryPlus", { args: [], typeArgs: [] }, node, [{ value }]);
}

function logicalOperator({ rest: [operation] }: ExpressionOf<"operations">): "&&" | "||" | undefined {
  if (operation?.kind !== "operator") return undefined;
  return operation.operator === "&&" || operation.operator === "||" ? operation.operator : undefined;
}

function lowerOperations(context: Context, node: ExpressionOf<"operations">): Local {
  let value = lowerExpression(context, node.first);
  for (const operation of node.rest) {
    value = applyOperation(context, value, operation, { start: node.start, end: operation.end });
  }
  return value;
}

export function applyOperation(context: Context, left: Local, operation: Operation, at: Span): Local {
  const { fn } = context;
  switch (operation.kind) {
    case "as":
      return fn.copy(left, at, typeRef(context, operation.type));
    case "is": {
      const type = typeRef(context, operation.type);
      const holds = type ? fn.is(left, type, at) : fn.unknown(at);
      return operation.negated ? fn.operator("not", [holds], at) : holds;
    }
    case "infix": {
      const bitwise = BITWISE.get(operation.name);
      if (bitwise) return fn.operator(bitwise, [left, lowerExpression(context, operation.operand)], at);
      return callMethod(context, left, operation.name, { args: [{ value: operation.operand }], typeArgs: [] }, at);
    }
    case "operator": {
      const { operator, operand } = operation;
      const method = overloadOf(operator, operand);
      if (method) return invokeMethod(context, left, method, [lowerExpression(context, operand)], at);
      return applyOperator(context, left, operator, () => lowerExpression(context, operand), at);
    }
  }
}

/** Arithmetic gives a harmless number, but `folder / name` is a path and `values - "key"` is a map. */
function overloadOf(operator: string, right: Expression): string | undefined {
  const literal = right.kind === "literal" ? typeof right.value : undefined;
  if (operator === "/" && literal !== "number") return "div";
  return operator === "-" && literal === "string" ? "minus" : undefined;
}

export function applyOperator({ fn }: Context, left: Local, operator: string, right: () => Local, at: Span): Local {
  switch (operator) {
    case "&&":
      return fn.choose(left, at, right, () => left);
    case "||":
      return fn.choose(left, at, () => left, right);
    case "?:":
      return orElse(fn, left, at, right);
    case "!in":
      return fn.operator("not", [fn.operator("in", [left, right()], at)], at);
    default:
      return fn.operator(OPERATORS.get(operator) ?? "mix", [left, right()], at);
  }
}

/** Ends the current block with a branch to `then` if the condition holds, and to `otherwise` if not. */
export function branchOn(context: Context, node: Expression, then: number, otherwise: number): void {
  const { fn } = context;
  if (node.kind === "prefix" && node.operator === "!") return branchOn(context, node.operand, otherwise, then);
  const operator = node.kind === "operations" ? logicalOperator(node) : undefined;
  if (node.kind !== "operations" || !operator) return fn.branch(lowerExpression(context, node), then, otherwise, node);
  let operand = node.first;
  for (const operation of node.rest) {
    const next = fn.newBlock();
    branchOn(context, operand, operator === "&&" ? next : then, operator === "&&" ? otherwise : next);
    fn.enter(next, operation);
    if (operation.kind === "operator") operand = operation.operand;
  }
  branchOn(context, operand, then, otherwise);
}
