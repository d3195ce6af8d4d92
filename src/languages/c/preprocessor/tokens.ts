/** Splits C and C++ source into preprocessing tokens that remember where they came from. */
import type { Span } from "../../../ir/instruction.js";

export interface Token extends Span {
  readonly kind: "word" | "number" | "string" | "character" | "symbol";
  readonly text: string;
  /** It is the first token of its logical line. */
  readonly opensLine: boolean;
  /** It names a macro that was being expanded when it was met, so it is never expanded. */
  readonly inert?: true;
}

const PREFIX = "(?:u8|[uUL])?";
const RAW_STRING = new RegExp(`${PREFIX}R"([^\\s()\\\\]{0,16})\\(`, "y");
const STRING = new RegExp(`${PREFIX}"[^"\\\\\\n]*(?:\\\\(?:\\r\\n|[^])[^"\\\\\\n]*)*"`, "y");
const CHARACTER = new RegExp(`${PREFIX}'(?:[^'\\\\\\n]|\\\\.){1,16}'`, "y");
const WORD = /[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*/y;
const NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
const SYMBOL = /\.\.\.|\.\*|<<=|>>=|<=>|->\*?|\+\+|--|<<|>>|&&|\|\||::|##|[-+*/%&|^<>=!]=|[^]/y;
const LINE_COMMENT = /[^\n\\]*(?:\\(?:\r?\n)?[^\n\\]*)*/y;
const SPLICE = /\\\r?\n/g;

const Code = {
  Newline: 10,
  Space: 32,
  Quote: 34,
  Apostrophe: 39,
  Star: 42,
  Slash: 47,
  Backslash: 92,
  NoBreakSpace: 0xa0,
  ByteOrderMark: 0xfeff,
} as const;

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let opensLine = true;
  for (let start = 0; start < source.length;) {
    const afterBlank = skipBlank(source, start);
    if (afterBlank > start) {
      opensLine ||= source.charCodeAt(start) === Code.Newline;
      start = afterBlank;
      continue;
    }
    const token = readToken(source, start, opensLine);
    tokens.push(token);
    opensLine = false;
    start = token.end;
  }
  return tokens;
}

/** Steps over one white-space character, comment or line splice. */
function skipBlank(source: string, start: number): number {
  const code = source.charCodeAt(start);
  if (code <= Code.Space || code === Code.NoBreakSpace || code === Code.ByteOrderMark) return start + 1;
  if (code === Code.Backslash) return start + (/^\\[ \t]*\r?\n/.exec(source.slice(start, start + 40))?.[0].length ?? 1);
  if (code !== Code.Slash) return start;
  const next = source.charCodeAt(start + 1);
  if (next === Code.Slash) return endOf(LINE_COMMENT, source, start);
  if (next !== Code.Star) return start;
  const close = source.indexOf("*/", start + 2);
  return close < 0 ? source.length : close + 2;
}

function readToken(source: string, start: number, opensLine: boolean): Token {
  let kind: Token["kind"] = "word";
  let end = endOf(WORD, source, start);
  const next = source.charCodeAt(end);
  if (next === Code.Quote || next === Code.Apostrophe) {
    const literal = readLiteral(source, start, opensLine);
    if (literal) return literal;
  }
  if (end === start) [kind, end] = ["number", endOf(NUMBER, source, start)];
  if (end === start) [kind, end] = ["symbol", endOf(SYMBOL, source, start)];
  return { kind, text: source.slice(start, end), start, end, opensLine };
}

function readLiteral(source: string, start: number, opensLine: boolean): Token | undefined {
  RAW_STRING.lastIndex = start;
  const raw = RAW_STRING.exec(source);
  const close = raw ? source.indexOf(`)${raw[1]}"`, RAW_STRING.lastIndex) : -1;
  if (raw && close >= 0) {
    const text = quoted(source.slice(RAW_STRING.lastIndex, close));
    return { kind: "string", text, start, end: source.indexOf('"', close) + 1, opensLine };
  }
  const stringEnd = endOf(STRING, source, start);
  const end = stringEnd > start ? stringEnd : endOf(CHARACTER, source, start);
  if (end === start) return undefined;
  const text = source.slice(start, end).replace(SPLICE, "");
  return { kind: stringEnd > start ? "string" : "character", text, start, end, opensLine };
}

function endOf(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}

export const quoted = (text: string): string => JSON.stringify(text);

/** A token that the source does not spell, standing at `at`. */
export const invented = (kind: Token["kind"], text: string, { start, end }: Span): Token => ({
  kind,
  text,
  start,
  end,
  opensLine: false,
});

/** The index of the `)` that closes the `(` at `open`, or -1. */
export function closingParenthesis(tokens: readonly Token[], open: number): number {
  for (let index = open, depth = 0; index < tokens.length; index++) {
    const text = tokens[index]?.text;
    if (text === "(") depth++;
    else if (text === ")" && --depth === 0) return index;
  }
  return -1;
}
