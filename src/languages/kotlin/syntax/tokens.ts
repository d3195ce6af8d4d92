/** Splits Kotlin source into tokens. A string is a `"` token, its text and embedded code, and a closing `"`. */
import type { Span } from "../../../ir/instruction.js";

export interface Token extends Span {
  /** A keyword or punctuation as written, or `name`, `number`, `character`, `text`, `end-quote` or `end`. */
  readonly kind: string;
  /** Without backticks, quotes and escapes. */
  readonly text: string;
  readonly startsLine: boolean;
}

/** Words that are never names. The others, such as `data` and `get`, are keywords only in their place. */
const KEYWORDS = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw true
   try typealias val var when while`.split(/\s+/),
);

const WORD = /[\p{L}_][\p{L}\p{N}_]*|`[^`\r\n]+`/uy;
const NUMBER = /0[xXbB][\da-fA-F_]+[uU]?L?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?(?:[fF]|[uU]?L?)/y;
const CHARACTER = /'(?:\\u[\da-fA-F]{4}|\\.|[^'\\\r\n])'/y;
const QUOTE = /\$*"(?:"")?/y;
/** `>=` and `!!` are left in two, since they also end type arguments and negate twice. */
const PUNCTUATION = /!i[ns]\b|[=!]==?|\.\.<?|->|::|\?\.|\?:(?!:)|&&|\|\||\+\+|--|[-+*/%<]=|[^]/y;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|(.))/g;
const ESCAPED: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b" };

const unescape = (text: string): string =>
  text.replace(ESCAPE, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPED[letter] ?? letter),
  );

interface OpenString {
  readonly raw: boolean;
  /** How many `$` start an embedded expression. */
  readonly dollars: number;
}

class Lexer {
  private readonly tokens: Token[] = [];
  /** For each open brace, the string that resumes when it closes. */
  private readonly braces: (OpenString | undefined)[] = [];
  private position = 0;
  private startsLine = true;

  constructor(private readonly source: string) {}

  run(): Token[] {
    if (this.source.startsWith("#!")) this.skipLine();
    for (this.skipSpace(); this.position < this.source.length; this.skipSpace()) this.token();
    this.startsLine = true;
    this.push("end", "", 0);
    return this.tokens;
  }

  private token(): void {
    const word = this.match(WORD);
    if (word) return this.word(word);
    const number = this.match(NUMBER);
    if (number) return this.push("number", number, number.length);
    const quote = this.match(QUOTE);
    if (quote) {
      this.push('"', quote, quote.length);
      return this.string({ raw: quote.endsWith('"""'), dollars: Math.max(1, quote.indexOf('"')) });
    }
    const character = this.match(CHARACTER);
    if (character) return this.push("character", unescape(character.slice(1, -1)), character.length);
    const mark = this.match(PUNCTUATION) ?? "";
    this.push(mark, mark, mark.length);
    if (mark === "{") this.braces.push(undefined);
    const resumed = mark === "}" ? this.braces.pop() : undefined;
    if (resumed) this.string(resumed);
  }

  private word(word: string): void {
    this.push(KEYWORDS.has(word) ? word : "name", word.startsWith("`") ? word.slice(1, -1) : word, word.length);
  }

  /** Reads on to the end of the string, or to the next `${`. */
  private string(open: OpenString): void {
    const { source } = this;
    const marker = "$".repeat(open.dollars);
    for (let at = this.position; at < source.length; at++) {
      const character = source[at];
      if (!open.raw && character === "\n") return this.text(at, open);
      if (!open.raw && character === "\\") at++;
      else if (character === '"' && (!open.raw || (source.startsWith('"""', at) && source[at + 3] !== '"'))) {
        this.text(at, open);
        return this.push("end-quote", "", open.raw ? 3 : 1);
      } else if (character === "$" && source.startsWith(marker, at)) {
        const after = at + marker.length;
        const word = this.match(WORD, after);
        if (!word && source[after] !== "{") continue;
        this.text(at, open);
        this.position = after;
        if (!word) {
          this.braces.push(open);
          return this.push("{", "{", 1);
        }
        this.word(word);
        at = this.position - 1;
      }
    }
    this.text(source.length, open);
  }

  private text(end: number, { raw }: OpenString): void {
    const text = this.source.slice(this.position, end);
    if (text) this.push("text", raw ? text : unescape(text), text.length);
  }

  private skipSpace(): void {
    const { source } = this;
    while (this.position < source.length) {
      const character = source.charAt(this.position);
      if (character === "\n") this.startsLine = true;
      if (character <= " " || character === "\ufeff") this.position++;
      else if (character !== "/") return;
      else if (source[this.position + 1] === "/") this.skipLine();
      else if (source[this.position + 1] === "*") this.skipNestedComment();
      else return;
    }
  }

  private skipLine(): void {
    const end = this.source.indexOf("\n", this.position);
    this.position = end < 0 ? this.source.length : end;
  }

  private skipNestedComment(): void {
    const delimiter = /\/\*|\*\//g;
    delimiter.lastIndex = this.position;
    let depth = 0;
    do {
      const found = delimiter.exec(this.source);
      this.position = found ? delimiter.lastIndex : this.source.length;
      depth = found ? depth + (found[0] === "/*" ? 1 : -1) : 0;
    } while (depth > 0);
  }

  private match(pattern: RegExp, at = this.position): string | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.source) ? this.source.slice(at, pattern.lastIndex) : undefined;
  }

  private push(kind: string, text: string, length: number): void {
    const start = this.position;
    this.tokens.push({ kind, text, start, end: (this.position += length), startsLine: this.startsLine });
    this.startsLine = false;
  }
}

/** The last token is always `end`. */
export const tokenize = (source: string): Token[] => new Lexer(source).run();
