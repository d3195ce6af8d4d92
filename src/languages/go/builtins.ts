/** Lowers the predeclared functions that allocate or steer control. The others are calls, which a pack models. */
import { Field, type Local, type Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { zeroValue } from "./composites.js";
import { constantValue } from "./constants.js";
import { type Context, isName } from "./context.js";
import { lowerPanic, recoveredValue } from "./exits.js";
import { isType, lowerExpression, lowerOwned, referenceOf } from "./expressions.js";
import { inferType } from "./inference.js";
import { INT, SLICE } from "./linkage.js";
import { newCell } from "./places.js";
import { informative, isBuiltin, pointerTo, readType, underlying } from "./types.js";

/** Nothing for a name that is not one of them. */
export function lowerBuiltin(cx: Context, name: string, args: readonly SyntaxNode[], at: Span): Local | undefined {
  const { code } = cx;
  switch (name) {
    case "append":
      return lowerAppend(cx, args, at);
    case "make":
      return lowerMake(cx, args, at);
    case "new":
      return args[0] && lowerNew(cx, args[0], at);
    case "len":
    case "cap":
      lowerExpression(cx, args[0], at);
      return code.copy(code.unknown(at), at, INT);
    case "panic":
      return lowerPanic(cx, lowerExpression(cx, args[0], at), at);
    case "recover":
      return recoveredValue(cx, at);
    default:
      return undefined;
  }
}

function lowerAppend(cx: Context, [first, ...added]: readonly SyntaxNode[], at: Span): Local {
  const { code } = cx;
  const original = lowerExpression(cx, first, at);
  const list = code.list([], informative(inferType(cx, first)) ?? { name: SLICE }, at);
  code.extend(list, "elements", original, at);
  return appendTo(cx, list, added, at);
}

/** `list = append(list, …)` in a loop grows one list, which then keeps its first elements apart. */
export function lowerAppendInLoop(
  cx: Context,
  [target, other]: readonly SyntaxNode[],
  [call]: readonly SyntaxNode[],
  at: Span,
): boolean {
  const isAppend =
    call?.type === "call_expression" && call.field("function")?.text === "append" && !cx.scope.find("append");
  const [first, ...added] = (isAppend ? call.field("arguments")?.children : undefined) ?? [];
  const binding = target && !other && first?.text === target.text ? cx.scope.find(target.text) : undefined;
  if (binding?.kind !== "local" || !cx.code.isInLoop) return false;
  cx.code.assign(binding.variable, appendTo(cx, cx.code.copy(lowerExpression(cx, first, at), at), added, at), at);
  return true;
}

function appendTo(cx: Context, list: Local, added: readonly SyntaxNode[], at: Span): Local {
  const { code } = cx;
  for (const node of added) {
    if (node.type === "variadic_argument") code.extend(list, "elements", lowerExpression(cx, node.children[0], at), at);
    else code.extend(list, "element", lowerOwned(cx, node, at), at);
  }
  return list;
}

function lowerMake(cx: Context, [written, ...sizes]: readonly SyntaxNode[], at: Span): Local {
  const { code } = cx;
  const type = readType(cx, written);
  for (const size of sizes) lowerExpression(cx, size, at);
  const made = code.allocate(informative(type), at);
  const length = sizes[0] && constantValue(sizes[0], cx.scope);
  if (length !== undefined && underlying(cx.file, type).name === SLICE) {
    code.store(made, Field.length, code.constant(length, at), at);
  }
  return made;
}

/** `new(T)`, or `new(value)`. */
function lowerNew(cx: Context, operand: SyntaxNode, at: Span): Local {
  const isNamed = referenceOf(cx, operand) !== undefined && !(isName(operand) && cx.scope.find(operand.text));
  const isGeneric = operand.type === "generic_type";
  if (!isType(cx, operand) && !isNamed && !isGeneric) return newCell(cx, lowerOwned(cx, operand, at), at);
  const type = readType(cx, operand);
  const needsCell = type.pointer ?? isBuiltin(underlying(cx.file, type));
  return needsCell ? newCell(cx, zeroValue(cx, type, at), at) : cx.code.allocate(pointerTo(type), at);
}
