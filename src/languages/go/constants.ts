/** The values of literals, and of the constant expressions that one file can work out. */
import type { Constant } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { isName, namesOf, type Scope, specsOf, withoutParentheses } from "./context.js";

const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{3})|(.))/gs;
const LETTER_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const LAST_CODE_POINT = 0x10ffff;

export function unescape(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, byte?: string, short?: string, long?: string, octal?: string, letter?: string) => {
    if (letter !== undefined) return LETTER_ESCAPES[letter] ?? letter;
    const code = octal === undefined ? parseInt(byte ?? short ?? long ?? "0", 16) : parseInt(octal, 8);
    return String.fromCodePoint(Math.min(code, LAST_CODE_POINT));
  });
}

export function stringValue({ type, text }: SyntaxNode): string {
  return type === "raw_string_literal" ? text.slice(1, -1) : unescape(text.slice(1, -1));
}

function numberValue(text: string): number | undefined {
  const digits = text.replaceAll("_", "");
  const value = /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

/** The value of a literal or of a constant's name. Runes and floats have none: they would be folded as integers. */
export function constantValue(written: SyntaxNode, scope: Scope, iota?: number): Constant | undefined {
  const node = withoutParentheses(written);
  switch (node.type) {
    case "interpreted_string_literal":
    case "raw_string_literal":
      return stringValue(node);
    case "int_literal":
      return numberValue(node.text);
    case "true":
    case "false":
      return node.type === "true";
    case "nil":
      return null;
    case "iota":
      return iota;
  }
  const binding = isName(node) ? scope.find(node.text) : undefined;
  return binding?.kind === "constant" ? binding.value : undefined;
}

export interface ConstantSpec {
  readonly name: SyntaxNode;
  readonly type: SyntaxNode | undefined;
  readonly value: SyntaxNode | undefined;
  readonly iota: number;
}

/** The constants of a declaration. One without a value repeats the type and expression before it. */
export function constantsOf(declaration: SyntaxNode): ConstantSpec[] {
  let written: SyntaxNode | undefined;
  return specsOf(declaration).flatMap((spec, iota) => {
    if (spec.field("value")) written = spec;
    const [type, values] = [written?.field("type"), written?.field("value")?.children];
    return namesOf(spec).map((name, position) => ({ name, type, value: values?.[position], iota }));
  });
}
