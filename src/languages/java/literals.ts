/** The values of Java's literals. A character is a string of one. */
import type { Constant } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " ", "\n": "" };

function unescape(text: string): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, other = "") => {
      if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
      return octal === undefined ? (ESCAPES[other] ?? other) : String.fromCharCode(parseInt(octal, 8));
    },
  );
}

function textBlock(text: string): string {
  const lines = text.slice(3, -3).split(/\r?\n/).slice(1);
  const significant = lines.filter((line, index) => line.trim() !== "" || index === lines.length - 1);
  const indent = significant.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return unescape(lines.map((line) => line.slice(indent).trimEnd()).join("\n"));
}

/** Nothing if the node is no literal, or a number that a double cannot hold. */
export function literalValue(node: SyntaxNode): Constant | undefined {
  switch (node.type) {
    case "string_literal":
    case "character_literal": {
      const { text } = node;
      return text.startsWith('"""') ? textBlock(text) : unescape(text.slice(1, -1));
    }
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "binary_integer_literal":
    case "octal_integer_literal": {
      const digits = node.text.replace(/_|[lL]$/g, "").replace(/^0(?=\d)/, "0o");
      return Number.isSafeInteger(Number(digits)) ? Number(digits) : undefined;
    }
    case "decimal_floating_point_literal": {
      const value = Number(node.text.replace(/_|[fFdD]$/g, ""));
      return Number.isFinite(value) ? value : undefined;
    }
    case "true":
    case "false":
      return node.type === "true";
    case "null_literal":
      return null;
    default:
      return undefined;
  }
}

/** The string literals within a node, in source order. */
export function stringLiterals(root: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === "string_literal") found.push(node);
    else pending.push(...node.children.toReversed());
  }
  return found;
}
