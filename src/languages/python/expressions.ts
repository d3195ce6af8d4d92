/** Lowers expressions: the dispatch by kind, names, member access and strings. */
import { CONSTRUCTOR, Field, type Key, type Local, type Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerCall } from "./calls.js";
import { lowerComprehension, lowerDictionary, lowerSequence } from "./collections.js";
import { lowerLambda } from "./functions.js";
import { classReference } from "./linkage.js";
import { literalValue, stringPieces } from "./literals.js";
import { lowerBinary, lowerBoolean, lowerComparison, lowerConditional, lowerUnary } from "./operators.js";
import { isNamespace, noteMemberUse } from "./reflection.js";
import { isForeignPrivate } from "./private-names.js";
import type { Scope } from "./scope.js";
import { attributeName, parts, unwrap } from "./syntax.js";
import { libraryType, LIST, SET, TUPLE } from "./types.js";

/** Deeper nesting would overflow the stack. CPython's own parser stops sooner. */
const MAX_DEPTH = 300;

/** Runs `lower` one level deeper, or records that the node is nested too deeply. */
export function descend<Result>(scope: Scope, node: SyntaxNode, lower: () => Result): Result | undefined {
  const { file } = scope;
  if (file.depth >= MAX_DEPTH) {
    file.module.gaps.push({ kind: "limit", detail: "code nested too deeply", start: node.start, end: node.end });
    return undefined;
  }
  file.depth++;
  const result = lower();
  file.depth--;
  return result;
}

export function lowerExpression(scope: Scope, node: SyntaxNode): Local {
  if (node.type === "identifier") return scope.read(node.text, node);
  return descend(scope, node, () => lowerByKind(scope, node)) ?? scope.fn.unknown(node);
}

/** Lowers a child that broken syntax may have left out. */
export const lowerOptional = (scope: Scope, node: SyntaxNode | undefined, at: Span): Local =>
  node ? lowerExpression(scope, node) : scope.fn.unknown(at);

export const lowerField = (scope: Scope, node: SyntaxNode, role: string): Local =>
  lowerOptional(scope, node.field(role), node);

function lowerByKind(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  switch (node.type) {
    case "attribute":
      return lowerAttribute(scope, node);
    case "call":
      return lowerCall(scope, node);
    case "string":
    case "concatenated_string":
      return lowerString(scope, node);
    case "true":
    case "false":
    case "none":
    case "integer":
    case "float":
    case "ellipsis": {
      const value = literalValue(node);
      return value === undefined ? fn.unknown(node) : fn.constant(value, node);
    }
    case "subscript":
      return lowerSubscript(scope, node);
    case "list":
      return lowerSequence(scope, parts(node), LIST, node);
    case "set":
      return lowerSequence(scope, parts(node), SET, node);
    case "tuple":
    case "expression_list":
    case "pattern_list":
      return lowerSequence(scope, parts(node), TUPLE, node);
    case "dictionary":
      return lowerDictionary(scope, node);
    case "list_comprehension":
    case "set_comprehension":
    case "dictionary_comprehension":
    case "generator_expression":
      return lowerComprehension(scope, node);
    case "binary_operator":
      return lowerBinary(scope, node);
    case "boolean_operator":
      return lowerBoolean(scope, node);
    case "comparison_operator":
      return lowerComparison(scope, node);
    case "conditional_expression":
      return lowerConditional(scope, node);
    case "unary_operator":
      return lowerUnary(scope, node);
    case "not_operator":
      return fn.operator("not", [lowerField(scope, node, "argument")], node);
    case "lambda":
      return lowerLambda(scope, node);
    case "named_expression": {
      const name = node.field("name")?.text ?? "";
      scope.assign(name, lowerField(scope, node, "value"), node);
      return scope.read(name, node);
    }
    case "yield":
      return lowerYield(scope, node);
    case "parenthesized_expression":
    case "parenthesized_list_splat":
    case "list_splat":
    case "as_pattern":
    case "type":
      return lowerOptional(scope, parts(node)[0], node);
    case "await":
      return scope.fn.awaited(lowerOptional(scope, parts(node)[0], node));
    case "slice":
    case "ERROR":
      return mixParts(scope, node);
    default:
      scope.file.module.gaps.push({ kind: "construct", detail: node.type, start: node.start, end: node.end });
      return mixParts(scope, node);
  }
}

function mixParts(scope: Scope, node: SyntaxNode): Local {
  const operands = parts(node).map((part) => lowerExpression(scope, part));
  return scope.fn.operator("mix", operands, node);
}

/** The name under which a member is declared. */
export function memberName(attribute: SyntaxNode): string {
  const name = attributeName(attribute.field("attribute")?.text ?? "");
  return name === "__init__" ? CONSTRUCTOR : name;
}

function lowerAttribute(scope: Scope, node: SyntaxNode): Local {
  const name = memberName(node);
  const ownClass = name === "__class__" ? classOfSelf(scope, node.field("object")) : undefined;
  if (ownClass !== undefined) return ownClass;
  const object = lowerField(scope, node, "object");
  if (isForeignPrivate(scope, node)) return scope.fn.load(object, `_${name}`, node);
  // Attributes and keys are both fields, so an object is its own `__dict__`.
  return name === "__dict__" ? object : scope.fn.load(object, name, node);
}

/** The class being defined, if the expression is the receiver of one of its methods. */
export function classOfSelf(scope: Scope, node: SyntaxNode | undefined): Local | undefined {
  const { method } = scope;
  if (!method || node?.type !== "identifier" || scope.variable(node.text) !== method.receiver) return undefined;
  return scope.fn.get(classReference(method.owner.index), node);
}

export function lowerKey(scope: Scope, node: SyntaxNode | undefined): Key {
  if (!node) return Field.any;
  const value = literalValue(node);
  const isPlain = typeof value === "string" ? !value.startsWith("<") : typeof value === "number" && value >= 0;
  return isPlain ? String(value) : lowerExpression(scope, node);
}

export function subscriptKey(scope: Scope, subscript: SyntaxNode): Key {
  const indexes = subscript.fields("subscript");
  return indexes.length === 1 ? lowerKey(scope, indexes[0]) : lowerSequence(scope, indexes, TUPLE, subscript);
}

/** The start, stop and step of `value[a:b:c]`, each where it is written. Nothing for any other subscript. */
export function sliceBounds(subscript: SyntaxNode): (SyntaxNode | undefined)[] | undefined {
  const slice = subscript.field("subscript");
  if (slice?.type !== "slice") return undefined;
  const bounds: (SyntaxNode | undefined)[] = [undefined];
  for (const child of slice.all) {
    if (child.type === ":") bounds.push(undefined);
    else if (child.type !== "line_continuation") bounds[bounds.length - 1] = child;
  }
  return bounds;
}

function lowerSubscript(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const receiver = lowerField(scope, node, "value");
  const bounds = sliceBounds(node);
  if (!bounds) {
    const key = subscriptKey(scope, node);
    if (isNamespace(node.field("value"))) noteMemberUse(scope, "__call__", key, node);
    return fn.loadSubscript(receiver, key, node);
  }
  const args = bounds.map((bound) => ({ value: bound ? lowerExpression(scope, bound) : fn.constant(null, node) }));
  return fn.call({ kind: "method", receiver, name: "__getslice__" }, args, node);
}

const NUMERIC_FORMAT = /^:[^{}%]*[bdoxXeEfFgG]$/;

function lowerString(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const pieces = stringPieces(node);
  const [first = ""] = pieces;
  if (pieces.length <= 1 && typeof first === "string") return fn.constant(first, node);
  const values = pieces.flatMap((piece) => {
    if (typeof piece === "string") return fn.constant(piece, node);
    const specifier = piece.field("format_specifier");
    // Text cannot be formatted as a number.
    if (NUMERIC_FORMAT.test(specifier?.text ?? "") && !piece.field("type_conversion"))
      return fn.copy(lowerField(scope, piece, "expression"), piece, libraryType("int"));
    const nested = specifier?.childrenOf("format_expression") ?? [];
    return [piece, ...nested].map((field) => lowerField(scope, field, "expression"));
  });
  return fn.concatenate(values, node);
}

/** The field of a generator that holds what it returns. */
export const GENERATOR_RESULT = "gi_result";

function lowerYield(scope: Scope, node: SyntaxNode): Local {
  const { fn, yielded } = scope;
  const [operand] = parts(node);
  const value = operand ? lowerExpression(scope, unwrap(operand)) : fn.constant(null, node);
  const delegates = node.child("from") !== undefined;
  if (yielded !== undefined) fn.extend(yielded, delegates ? "elements" : "element", value, node);
  return delegates ? fn.load(value, GENERATOR_RESULT, node) : fn.unknown(node);
}
