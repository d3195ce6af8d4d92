/**
 * Reads the expressions of Jinja, Django and Pug, only as far as saying which data they print.
 * Operators are all alike, and any text gives some expression.
 */
import type { Span } from "../../ir/instruction.js";
import type { Expression, Item } from "./tree.js";

interface Token extends Span {
  readonly text: string;
}

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\p{L}\d_$]+|\?\.|\?\?|\|\||[=!<>]=+|\S/gsu;
const NAME = /^[\p{L}_$]/u;
const WORDS = new Set(["and", "or", "not", "in", "is", "true", "false", "null", "True", "False", "None"]);
const CLOSERS = new Set([")", "]", "}", ","]);
/** Bounds recursion, here and in lowering. Tokens past it are ignored. */
const MAX_TOKENS = 500;

class Reader {
  private readonly tokens: Token[];
  private position = 0;

  constructor(
    source: string,
    private readonly whole: Span,
  ) {
    this.tokens = [...source.slice(whole.start, whole.end).matchAll(TOKEN)]
      .slice(0, MAX_TOKENS)
      .map(({ 0: text, index }) => ({ text, start: whole.start + index, end: whole.start + index + text.length }));
  }

  /** Comma-separated items up to a closing bracket. Django separates `name=value` pairs with spaces alone. */
  items(): Item[] {
    const items: Item[] = [];
    while (this.peek() !== undefined && !(CLOSERS.has(this.peek() ?? "") && this.peek() !== ",")) {
      if (this.take(",")) continue;
      const isNamed = this.peek(1) === "=" || this.peek(1) === ":";
      const name = isNamed ? this.peek()?.replace(/["']/g, "") : undefined;
      if (isNamed) this.position += 2;
      items.push({ name, value: this.expression() });
    }
    this.position++;
    return items;
  }

  /** The terms that may be printed: all but the conditions of `a if b else c` and `a ? b : c`. */
  private expression(): Expression {
    let parts: Expression[] = [];
    let inCondition = false;
    const first = this.position;
    for (let token = this.tokens[first]; token && !CLOSERS.has(token.text); token = this.tokens[this.position]) {
      if (this.position > first && this.peek(1) === "=") break;
      this.position++;
      if (token.text === "?") parts = [];
      else if (token.text === "if" || token.text === "else") inCondition = token.text === "if";
      else {
        const term = this.term(token);
        if (term && !inCondition) parts.push(term);
      }
    }
    return parts.length === 1 && parts[0] ? parts[0] : { kind: "mix", parts, ...this.whole };
  }

  private term(token: Token): Expression | undefined {
    const { text, start, end } = token;
    if (/^[([{]/.test(text)) {
      const parts = this.items().map(({ value }) => value);
      return this.suffixes({ kind: "mix", parts, start, end });
    }
    if (NAME.test(text) && !WORDS.has(text)) return this.suffixes({ kind: "name", name: text, start, end });
    return /^["'\d]/.test(text) ? this.suffixes({ kind: "mix", parts: [], start, end }) : undefined;
  }

  private suffixes(first: Expression): Expression {
    for (let value = first; ;) {
      const at = { start: first.start, end: this.tokens[this.position + 1]?.end ?? this.whole.end };
      if (this.take(".") || this.take("?.")) {
        value = { kind: "member", of: value, name: this.next(), ...at };
      } else if (this.take("[")) {
        const literal = this.peek(1) === "]" ? /^(?:["'](.*)["']|(\d+))$/.exec(this.peek() ?? "") : null;
        this.items();
        value = { kind: "member", of: value, name: literal?.[1] ?? literal?.[2], ...at };
      } else if (this.take("(")) {
        value = { kind: "call", callee: value, args: this.items(), ...at };
      } else if (this.take("|")) {
        value = { kind: "filter", name: this.next() ?? "", input: value, args: this.filterArguments(), ...at };
      } else {
        return value;
      }
    }
  }

  /** `(a, b)`, or Django's `:a.b`. */
  private filterArguments(): Item[] {
    if (this.take("(")) return this.items();
    const token = this.take(":") ? this.tokens[this.position++] : undefined;
    if (!token || !NAME.test(token.text)) return [];
    const at = { start: token.start, end: token.end };
    let value: Expression = { kind: "name", name: token.text, ...at };
    while (this.take(".")) value = { kind: "member", of: value, name: this.next(), ...at };
    return [{ value }];
  }

  private peek(ahead = 0): string | undefined {
    return this.tokens[this.position + ahead]?.text;
  }

  private next(): string | undefined {
    return this.tokens[this.position++]?.text;
  }

  private take(text: string): boolean {
    const found = this.peek() === text;
    if (found) this.position++;
    return found;
  }
}

export const readItems = (source: string, span: Span): Item[] => new Reader(source, span).items();

export function readExpression(source: string, span: Span): Expression {
  const parts = readItems(source, span).map(({ value }) => value);
  return parts.length === 1 && parts[0] ? parts[0] : { kind: "mix", parts, ...span };
}
