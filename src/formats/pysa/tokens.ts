/** Splits a `.pysa` file into logical lines of tokens, as Python would. */
import { LineIndex } from "../lines.js";
import { isClosed, quoted } from "../scanning.js";

export interface Token {
  readonly kind: "name" | "number" | "string" | "template" | "symbol";
  /** For a string or template, its value. */
  readonly text: string;
  readonly line: number;
}

export interface LogicalLine {
  readonly indent: number;
  readonly tokens: readonly Token[];
}

/** The symbol that stands for a string with no closing quote. */
export const UNCLOSED = '"';

const tripleQuoted = (quotes: string): string => String.raw`${quotes}[^]*?(?:(?<!\\)(?:\\\\)*${quotes}|$)`;
const STRING = [tripleQuoted('"""'), tripleQuoted("'''"), quoted('"'), quoted("'")].join("|");
/** Python allows no hyphen in a name, but the built-in kinds have them. */
const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*(?:-[\p{L}_][\p{L}\p{N}_]*)*`;
const TOKEN = new RegExp(
  [
    String.raw`(?<blank>[^\S\n]+|#.*|\\\n)`,
    `(?<prefix>[rRbBfFuU]{0,2})(?<string>${STRING})`,
    `(?<name>${NAME})`,
    String.raw`(?<number>-?\d+(?:\.\d+)?)`,
    String.raw`\.\.\.|->|\*\*|[<>=!]=|[^]`,
  ].join("|"),
  "gu",
);
/** These cannot continue a statement, so an unclosed bracket costs only its own. */
const STATEMENT_START = /[^\S\n]*(?:@|(?:async )?def |class |ModelQuery\()/y;

export function logicalLines(text: string): LogicalLine[] {
  const lines: LogicalLine[] = [];
  let tokens: Token[] = [];
  const index = new LineIndex(text);
  let [lineStart, depth] = [0, 0];
  for (const match of text.matchAll(TOKEN)) {
    const [spelling] = match;
    const { blank, prefix = "", string, name, number } = match.groups ?? {};
    if (spelling === "\n") {
      lineStart = STATEMENT_START.lastIndex = match.index + 1;
      if (depth <= 0 || STATEMENT_START.test(text)) [tokens, depth] = [[], 0];
    } else if (blank === undefined) {
      if (tokens.length === 0) lines.push({ indent: match.index - lineStart, tokens });
      const line = index.lineAt(match.index);
      if (string !== undefined && !isClosed(string, quotesOf(string))) {
        tokens.push({ kind: "symbol", text: UNCLOSED, line });
      } else if (string !== undefined) {
        tokens.push({ kind: /f/i.test(prefix) ? "template" : "string", text: valueOf(string, prefix), line });
      } else {
        tokens.push({ kind: name ? "name" : number ? "number" : "symbol", text: spelling, line });
        depth += Number("([{".includes(spelling)) - Number(")]}".includes(spelling));
      }
    }
  }
  return lines;
}

const quotesOf = (string: string): string => string.slice(0, /^("""|''')/.test(string) ? 3 : 1);

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  "\n": "",
  "\\": "\\",
  '"': '"',
  "'": "'",
};

/** As in Python, an unknown escape keeps its backslash. Regexes rely on that. */
function valueOf(string: string, prefix: string): string {
  const { length } = quotesOf(string);
  const inside = string.slice(length, -length);
  return /r/i.test(prefix) ? inside : inside.replace(/\\([^])/g, (escape, letter: string) => ESCAPES[letter] ?? escape);
}
