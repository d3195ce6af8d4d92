/** A position in the tokens of one file, with the lookahead and error recovery that the grammar needs. */
import { type Token, tokenize } from "./tokens.js";
import type { SyntaxFault } from "./tree.js";

/** Deeper nesting is reported as a syntax fault, which keeps the parser and the lowering within the stack. */
const MAX_DEPTH = 250;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

class Unexpected extends Error {}

export class Cursor {
  readonly faults: SyntaxFault[] = [];
  /** In `class A : B by b { … }` the brace opens the class body. */
  takesLambda = true;
  private newlinesMatter = true;
  private readonly tokens: readonly Token[];
  private readonly last: Token;
  /** For each opening bracket, the index of its partner. */
  private readonly partners = new Map<number, number>();
  private index = 0;
  private depth = 0;

  constructor(source: string) {
    this.tokens = tokenize(source);
    this.last = { kind: "end", text: "", start: source.length, end: source.length, startsLine: true };
    const open: Record<string, number[]> = { ")": [], "]": [], "}": [] };
    this.tokens.forEach(({ kind }, index) => {
      const opener = open[kind]?.pop();
      if (opener !== undefined) this.partners.set(opener, index);
      const closer = CLOSERS[kind];
      if (closer) open[closer]?.push(index);
    });
  }

  peek(offset = 0): Token {
    return this.tokens[this.index + offset] ?? this.last;
  }

  get start(): number {
    return this.peek().start;
  }

  /** Where the last token taken ends. */
  get end(): number {
    return this.index === 0 ? 0 : this.peek(-1).end;
  }

  /** A line break before the next token ends the statement. Within brackets none does. */
  get atLineBreak(): boolean {
    return this.newlinesMatter && this.peek().startsLine;
  }

  at(kind: string, offset = 0): boolean {
    return this.peek(offset).kind === kind;
  }

  atWord(word: string, offset = 0): boolean {
    const { kind, text } = this.peek(offset);
    return kind === "name" && text === word;
  }

  /** The token is of that kind, and no space comes before it. */
  touches(kind: string, offset = 0): boolean {
    return this.at(kind, offset) && this.peek(offset).start === this.peek(offset - 1).end;
  }

  /** The offset of the token after the bracket that closes the one at `offset`. */
  after(offset: number): number {
    return (this.partners.get(this.index + offset) ?? this.index + offset) - this.index + 1;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.index++;
    return token;
  }

  skip(count: number): void {
    this.index += count;
  }

  eat(kind: string): boolean {
    return this.at(kind) && Boolean(this.next());
  }

  eatWord(word: string): boolean {
    return this.atWord(word) && Boolean(this.next());
  }

  expect(kind: string): Token {
    return this.at(kind) ? this.next() : this.fail(kind === "name" ? "a name" : `\`${kind}\``);
  }

  fail(expected: string): never {
    throw new Unexpected(`expected ${expected}`);
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.fail("less nesting");
    const result = parse();
    this.depth--;
    return result;
  }

  /** Parses what stands between `opener` and its partner. A file that ends too early keeps what it has. */
  enclosed<Result>(opener: "(" | "[" | "{", parse: () => Result): Result {
    const { newlinesMatter, takesLambda } = this;
    const { start, end } = this.expect(opener);
    this.newlinesMatter = opener === "{";
    this.takesLambda = true;
    const result = parse();
    if (this.at("end")) this.faults.push({ start, end, detail: `\`${opener}\` is never closed` });
    else this.expect(CLOSERS[opener] ?? opener);
    this.newlinesMatter = newlinesMatter;
    this.takesLambda = takesLambda;
    return result;
  }

  /** Items with commas between them, and perhaps after them, up to `closer`. */
  separated<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.at(closer)) {
      items.push(item());
      if (!this.eat(",")) break;
    }
    return items;
  }

  list<Item>(opener: "(" | "[", item: () => Item): Item[] {
    return this.enclosed(opener, () => this.separated(CLOSERS[opener] ?? opener, item));
  }

  /** Items up to the next `}`, or while `goesOn` holds. One that does not parse is recorded and skipped. */
  sequence<Item>(item: () => Item, goesOn?: () => boolean): Item[] {
    const items: Item[] = [];
    const { depth } = this;
    while (!this.at("}") && !this.at("end")) {
      if (this.eat(";")) continue;
      if (goesOn && !goesOn()) break;
      const first = this.index;
      try {
        items.push(item());
      } catch (error) {
        if (!(error instanceof Unexpected)) throw error;
        this.faults.push({ start: this.start, end: this.peek().end, detail: error.message });
        this.depth = depth;
        this.newlinesMatter = this.takesLambda = true;
        this.skipItem(first);
      }
    }
    return items;
  }

  /** Moves from the start of a broken item to the first line after the fault, over whole brackets. */
  private skipItem(first: number): void {
    const fault = this.index;
    this.index = first;
    do this.skip(this.after(0));
    while (!this.at("}") && !this.at("end") && (this.index < fault || !this.peek().startsLine));
  }
}
