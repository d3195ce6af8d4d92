/** Lowers the joining of a list that is written out. */
import type { Local } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerExpression } from "./expressions.js";
import type { Scope } from "./scope.js";
import { stringOf } from "./syntax.js";

/** `text.split("<").join("&lt;")` is a replacement. */
function lowerSplitJoin(scope: Scope, list: SyntaxNode, separator: string, call: SyntaxNode): Local | undefined {
  const split = list.field("function");
  const text = split?.field("property")?.text === "split" ? split.field("object") : undefined;
  const [first, limit] = list.field("arguments")?.children ?? [];
  const replaced = stringOf(first);
  if (!text || !replaced || limit) return undefined;
  const receiver = lowerExpression(scope, text);
  const args = [replaced, separator].map((each) => ({ value: scope.fn.constant(each, call) }));
  return scope.fn.call({ kind: "method", receiver, name: "replaceAll" }, args, call);
}

/** `[base, id].join("/")` is a concatenation, whose start may fix the shape of the whole. */
export function lowerJoin(scope: Scope, callee: SyntaxNode, call: SyntaxNode): Local | undefined {
  if (callee.field("property")?.text !== "join") return undefined;
  const list = callee.field("object");
  const separator = stringOf(call.field("arguments")?.children[0]);
  if (list?.type === "call_expression" && separator !== undefined) return lowerSplitJoin(scope, list, separator, call);
  const items = list?.type === "array" ? list.children : [];
  if (separator === undefined || items.length < 2 || items.some(({ type }) => type === "spread_element"))
    return undefined;
  const parts = items.flatMap((item) => [scope.fn.constant(separator, call), lowerExpression(scope, item)]);
  return scope.fn.concatenate(parts.slice(1), call);
}
