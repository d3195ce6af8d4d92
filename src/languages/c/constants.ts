/** The values of literals, and of constant integer expressions. */
import type { Token } from "./preprocessor/tokens.js";

export function numberValue(text: string): number | undefined {
  if (text === "0" || text === "1") return Number(text);
  const digits = text.replaceAll("'", "").toLowerCase();
  const sign = digits.startsWith("-") ? -1 : 1;
  const unsigned = digits.replace(/^[-+]/, "");
  const bare = unsigned.replace(unsigned.startsWith("0x") ? /(?:[ulz]|i\d+)+$/ : /(?:[ulzf]|i\d+)+$/, "");
  const value = /^0\d+$/.test(bare) ? parseInt(bare, 8) : Number(bare);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? sign * value : undefined;
}

const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The content of a string or character literal. */
export const literalText = (literal: string): string =>
  literal
    .slice(literal.search(/["']/) + 1, -1)
    .replace(/\\(?:([0-7]{1,3})|(?:x|u)([\da-fA-F]{1,4})|(.))/g, (_, octal?: string, hex?: string, other = "") => {
      if (octal === undefined && hex === undefined) return ESCAPES[other] ?? other;
      return String.fromCharCode(octal === undefined ? parseInt(hex ?? "", 16) : parseInt(octal, 8));
    });

/** `NaN` is a value that is not known. */
type Fold = (left: number, right: number) => number;

const compared =
  (test: (left: number, right: number) => boolean): Fold =>
  (left, right) =>
    Number.isNaN(left + right) ? NaN : Number(test(left, right));

const bitwise =
  (fold: (left: bigint, right: bigint) => bigint): Fold =>
  (left, right) =>
    Number.isSafeInteger(left) && Number.isSafeInteger(right) ? Number(fold(BigInt(left), BigInt(right))) : NaN;

/** From the loosest binding to the tightest. */
const LEVELS: readonly Readonly<Record<string, Fold>>[] = [
  { "||": (left, right) => (left || right ? 1 : left + right) },
  { "&&": (left, right) => (left === 0 || right === 0 ? 0 : Math.sign(Math.abs(left * right))) },
  { "|": bitwise((left, right) => left | right) },
  { "^": bitwise((left, right) => left ^ right) },
  { "&": bitwise((left, right) => left & right) },
  { "==": compared((left, right) => left === right), "!=": compared((left, right) => left !== right) },
  {
    "<": compared((left, right) => left < right),
    ">": compared((left, right) => left > right),
    "<=": compared((left, right) => left <= right),
    ">=": compared((left, right) => left >= right),
  },
  { "<<": (left, right) => left * 2 ** right, ">>": (left, right) => Math.floor(left / 2 ** right) },
  { "+": (left, right) => left + right, "-": (left, right) => left - right },
  {
    "*": (left, right) => left * right,
    "/": (left, right) => Math.trunc(left / right),
    "%": (left, right) => left % right,
  },
];

const BINARY = new Map(
  LEVELS.flatMap((folds, level) => Object.entries(folds).map(([symbol, fold]) => [symbol, { level, fold }] as const)),
);

const UNARY = new Map<string, (value: number) => number>([
  ["!", (value) => (Number.isNaN(value) ? NaN : Number(value === 0))],
  ["-", (value) => -value],
  ["+", (value) => value],
  ["~", (value) => -value - 1],
]);

const MAX_DEPTH = 200;

/** Evaluates an integer expression, to `NaN` if its value is not known. A call has the value of its name. */
export function evaluate(tokens: readonly Token[], valueOf: (name: string) => number): number {
  let position = 0;
  const take = (text: string): boolean => tokens[position]?.text === text && ++position > 0;

  const skipArguments = (): void => {
    for (let open = Number(take("(")); open > 0 && position < tokens.length;) {
      if (take("(")) open++;
      else if (take(")")) open--;
      else position++;
    }
  };

  const operand = (depth: number): number => {
    const token = tokens[position++];
    if (!token || depth > MAX_DEPTH) return NaN;
    if (token.kind === "number") return numberValue(token.text) ?? NaN;
    if (token.kind === "character") return literalText(token.text).charCodeAt(0);
    if (token.kind === "word") {
      skipArguments();
      return valueOf(token.text);
    }
    if (token.text !== "(") return UNARY.get(token.text)?.(operand(depth + 1)) ?? NaN;
    const value = conditional(depth + 1);
    return take(")") ? value : NaN;
  };

  const binary = (lowest: number, depth: number): number => {
    for (let value = operand(depth); ;) {
      const operator = BINARY.get(tokens[position]?.text ?? "");
      if (!operator || operator.level < lowest) return value;
      position++;
      value = operator.fold(value, binary(operator.level + 1, depth + 1));
    }
  };

  const conditional = (depth: number): number => {
    const test = binary(0, depth);
    if (depth > MAX_DEPTH || !take("?")) return test;
    const then = conditional(depth + 1);
    const otherwise = take(":") ? conditional(depth + 1) : NaN;
    return Number.isNaN(test) ? NaN : test ? then : otherwise;
  };

  const value = conditional(0);
  return position === tokens.length && Number.isFinite(value) ? value : NaN;
}
