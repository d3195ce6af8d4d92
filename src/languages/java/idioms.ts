/** Calls that are comparisons in all but spelling. As operators, they fold constants and guard values. */
import type { Local } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerExpression } from "./expressions.js";
import type { Scope } from "./scope.js";

const EQUALITY = new Set(["equals", "equalsIgnoreCase", "contentEquals"]);

function soleArgument(call: SyntaxNode): SyntaxNode | undefined {
  const args = call.field("arguments")?.children;
  return args?.length === 1 ? args[0] : undefined;
}

/** The `x` of `x::equals`, `e -> e.equals(x)` or `e -> x.equals(e)`. */
function soughtBy(predicate: SyntaxNode): SyntaxNode | undefined {
  if (predicate.type === "method_reference")
    return EQUALITY.has(predicate.all.at(-1)?.text ?? "") ? predicate.all[0] : undefined;
  const [parameter, body] = [predicate.field("parameters")?.text.replace(/[()]/g, ""), predicate.field("body")];
  if (body?.type !== "method_invocation" || !EQUALITY.has(body.field("name")?.text ?? "")) return undefined;
  const sides = [body.field("object"), soleArgument(body)];
  const others = sides.filter((side) => side?.text !== parameter);
  return others.length === 1 && others[0]?.type === "identifier" ? others[0] : undefined;
}

export function lowerComparison(scope: Scope, call: SyntaxNode, name: string): Local | undefined {
  if (name !== "equals" && name !== "anyMatch" && name !== "noneMatch") return undefined;
  const { fn } = scope;
  const [object, argument] = [call.field("object"), soleArgument(call)];
  if (!object || !argument || call.child("super")) return undefined;
  if (name === "equals")
    return fn.operator("==", [lowerExpression(scope, object), lowerExpression(scope, argument)], call);
  const sought = soughtBy(argument);
  if (!sought) return undefined;
  const stream = lowerExpression(scope, object);
  const found = fn.operator("in", [lowerExpression(scope, sought), stream], call);
  return name === "anyMatch" ? found : fn.operator("not", [found], call);
}
