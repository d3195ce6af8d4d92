/** Reads the values of number and string literals. */
import type { Constant } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { unwrap } from "./syntax.js";

const ESCAPE = /\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|([0-7]{1,3})|(\r?\n|[\\'"abfnrtv]))/g;
const SIMPLE_ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

function unescape(text: string): string {
  return text.replace(ESCAPE, (whole, x?: string, u?: string, wide?: string, octal?: string, simple?: string) => {
    if (simple !== undefined) return simple.endsWith("\n") ? "" : (SIMPLE_ESCAPES[simple] ?? simple);
    const code = octal === undefined ? parseInt(x ?? u ?? wide ?? "", 16) : parseInt(octal, 8);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** The text and the interpolations of a string, or of adjacent strings. No two texts are neighbours. */
export function stringPieces(node: SyntaxNode): (string | SyntaxNode)[] {
  const pieces: (string | SyntaxNode)[] = [];
  for (const literal of node.type === "string" ? [node] : node.childrenOf("string")) {
    const prefix = literal.child("string_start")?.text ?? "";
    for (const child of literal.children) {
      if (child.type === "interpolation") pieces.push(child);
      if (child.type !== "string_content") continue;
      let text = child.text;
      if (/[ft]/i.test(prefix)) text = text.replace(/([{}])\1/g, "$1");
      if (text.includes("\\") && !/r/i.test(prefix)) text = unescape(text);
      const previous = pieces.at(-1);
      if (typeof previous === "string") pieces[pieces.length - 1] = previous + text;
      else pieces.push(text);
    }
  }
  return pieces;
}

export const isString = ({ type }: SyntaxNode): boolean => type === "string" || type === "concatenated_string";

/** The value of a literal. `undefined` if the expression is none. */
export function literalValue(expression: SyntaxNode | undefined): Constant | undefined {
  const node = expression && unwrap(expression);
  switch (node?.type) {
    case "true":
      return true;
    case "false":
      return false;
    case "none":
      return null;
    case "integer":
    case "float": {
      const value = Number(node.text.replaceAll("_", ""));
      return Number.isFinite(value) ? value : undefined;
    }
    case "unary_operator": {
      const operand = node.field("argument");
      const value = operand?.type === "unary_operator" ? undefined : literalValue(operand);
      return typeof value === "number" && node.field("operator")?.type === "-" ? 0 - value : undefined;
    }
    case "string":
    case "concatenated_string": {
      const [first = "", second] = stringPieces(node);
      return typeof first === "string" && second === undefined ? first : undefined;
    }
    default:
      return undefined;
  }
}

export function stringValue(node: SyntaxNode | undefined): string | undefined {
  const value = literalValue(node);
  return typeof value === "string" ? value : undefined;
}
