/** The type of an expression, where this file makes it plain. It picks the lowering of `range`, slicing and copies. */
import type { TypeRef } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { type Context, operandOf, withoutParentheses } from "./context.js";
import { ANY, BYTE, INT, STRING } from "./linkage.js";
import { elementType, isArray, pointerTo, readType, sliceOf, underlying } from "./types.js";

/** How far to look into an expression. */
const MAX_STEPS = 6;

export function inferType(cx: Context, written: SyntaxNode | undefined, steps = MAX_STEPS): TypeRef | undefined {
  if (!written || steps === 0) return undefined;
  const node = withoutParentheses(written);
  const infer = (inner: SyntaxNode | undefined): TypeRef | undefined => inferType(cx, inner, steps - 1);
  switch (node.type) {
    case "identifier": {
      const binding = cx.scope.find(node.text);
      if (binding?.kind === "constant") return typeof binding.value === "string" ? STRING : INT;
      return binding?.kind === "local" || binding?.kind === "global" ? binding.type : undefined;
    }
    case "interpreted_string_literal":
    case "raw_string_literal":
      return STRING;
    case "int_literal":
      return INT;
    case "composite_literal":
    case "type_assertion_expression":
      return readType(cx, node.field("type"));
    case "type_conversion_expression":
      return node.field("type")?.type === "slice_type" ? readType(cx, node.field("type")) : undefined;
    case "slice_expression": {
      const whole = infer(node.field("operand"));
      return whole && isArray(cx.file, whole) ? sliceOf(elementType(cx.file, whole)) : whole;
    }
    case "unary_expression": {
      const operand = operandOf(node, "&");
      return operand && pointerTo(infer(operand) ?? ANY);
    }
    case "selector_expression": {
      const owner = infer(node.field("operand"));
      const layout = owner && cx.file.layouts.get(owner.name);
      const name = node.field("field")?.text;
      return layout?.kind === "struct" ? layout.fields.find((field) => field.name === name)?.type : undefined;
    }
    case "index_expression": {
      const container = infer(node.field("operand"));
      if (container?.name === STRING.name) return BYTE;
      return container && underlying(cx.file, container).args?.at(-1);
    }
    case "call_expression":
      return builtinResult(cx, node, infer);
    default:
      return undefined;
  }
}

function builtinResult(
  cx: Context,
  call: SyntaxNode,
  infer: (node: SyntaxNode | undefined) => TypeRef | undefined,
): TypeRef | undefined {
  const callee = call.field("function");
  if (callee?.type !== "identifier" || cx.scope.find(callee.text)) return undefined;
  const first = call.field("arguments")?.children[0];
  switch (callee.text) {
    case "make":
      return readType(cx, first);
    case "append":
      return infer(first);
    case "len":
      return INT;
    case "string":
      return STRING;
    default:
      return undefined;
  }
}

/** The reference of the predeclared type or kind of container that an expression has, if that is plain. */
export function kindOf(cx: Context, node: SyntaxNode | undefined): string | undefined {
  const type = inferType(cx, node);
  return type && underlying(cx.file, type).name;
}
