/** Lowers the joining of a list that is written out. */
import type { Local } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerExpression } from "./expressions.js";
import type { Scope } from "./scope.js";
import { stringOf } from "./syntax.js";

/**
 * `[base, id].join("/")` is a concatenation, whose start may fix the shape of the whole.
 * `text.split("<").join("&lt;")` is a replacement.
 */
export function lowerJoin(scope: Scope, callee: SyntaxNode, call: SyntaxNode): Local | undefined {
  if (callee.field("property")?.text !== "join") return undefined;
  const list = callee.field("object");
  const separator = stringOf(call.field("arguments")?.children[0]);
  const split = list?.type === "call_expression" ? list.field("function") : undefined;
  const [replaced, limit] =
    split?.field("property")?.text === "split" ? (list?.field("arguments")?.children ?? []) : [];
  if (separator !== undefined && stringOf(replaced) && !limit) {
    const receiver = lowerExpression(scope, split?.field("object") ?? callee);
    const args = [stringOf(replaced) ?? "", separator].map((text) => ({ value: scope.fn.constant(text, call) }));
    return scope.fn.call({ kind: "method", receiver, name: "replaceAll" }, args, call);
  }
  const items = list?.type === "array" ? list.children : [];
  if (separator === undefined || items.length < 2 || items.some(({ type }) => type === "spread_element"))
    return undefined;
  const parts = items.flatMap((item) => [scope.fn.constant(separator, call), lowerExpression(scope, item)]);
  return scope.fn.concatenate(parts.slice(1), call);
}
