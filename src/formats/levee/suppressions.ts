/** Finds the calls that `levee.DoNotReport` comments are attached to. */
import type { Suppression } from "../format.js";
import { LineIndex } from "../lines.js";
import { BLOCK_COMMENT, quoted } from "../scanning.js";

const MARKER = "levee.DoNotReport";
const MARKED = /^(?:\/\/|\/\*)?\s*levee\.DoNotReport/m;
const TOKEN = new RegExp(
  ["//.*", BLOCK_COMMENT, "`[^`]*`?", quoted('"'), quoted("'"), String.raw`\w+|\S`].join("|"),
  "g",
);
/** A comment above one of these belongs to the whole construct, and so to no call. */
const CONSTRUCTS = new Set(["if", "for", "switch", "select", "case", "default", "func", "}"]);

interface Token {
  readonly text: string;
  readonly line: number;
  readonly lastLine: number;
  /** For `)`: the line of its `(`. */
  readonly openedOn?: number;
  /** The line of the `(` around it. */
  readonly insideOf?: number;
}

const isComment = ({ text }: Token): boolean => text.startsWith("//") || text.startsWith("/*");

function tokensOf(source: string): Token[] {
  const open: number[] = [];
  const lines = new LineIndex(source);
  return [...source.matchAll(TOKEN)].map(({ 0: text, index }) => {
    const first = lines.lineAt(index);
    const openedOn = text === ")" ? open.pop() : undefined;
    const token = { text, line: first, lastLine: lines.lineAt(index + text.length), openedOn, insideOf: open.at(-1) };
    if (text === "(") open.push(first);
    return token;
  });
}

export function suppressionsIn(source: string): Suppression[] {
  if (!source.includes(MARKER)) return [];
  const tokens = tokensOf(source);
  const code = tokens.filter((token) => !isComment(token));
  const found: Suppression[] = [];
  let next = 0;
  for (const token of tokens) {
    if (!isComment(token)) next++;
    else if (MARKED.test(token.text)) {
      const isTrailing = code[next - 1]?.lastLine === token.line;
      const lines = isTrailing ? callBefore(code, next - 1) : callAfter(code, next);
      if (lines) found.push({ firstLine: lines[0], lastLine: lines[1], rules: ["levee"], covers: "sink" });
    }
  }
  return found;
}

type Lines = readonly [first: number, last: number];

/** After a call's `(` or `)`. After an argument, only if that is itself a call, and the outer one starts further up. */
function callBefore(code: readonly Token[], index: number): Lines | undefined {
  const last = code[index];
  if (last?.text === "(") return [last.line, last.line];
  const closer = last?.text === "," ? code[index - 1] : last;
  const line = closer?.openedOn;
  return line === undefined || (closer !== last && closer?.insideOf === line) ? undefined : [line, line];
}

/** The line below, and those that continue a chain of methods from it. */
function callAfter(code: readonly Token[], index: number): Lines | undefined {
  const first = code[index];
  if (!first || CONSTRUCTS.has(first.text)) return undefined;
  let last = first.line;
  for (let at = index + 1; ; at++) {
    const token = code[at];
    if (!token || (token.line > last && code[at - 1]?.text !== ".")) return [first.line, last];
    last = token.line;
  }
}
