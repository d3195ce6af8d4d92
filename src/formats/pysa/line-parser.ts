/** Parses the tokens of one logical line. A Python parser would not do, since the names of definitions are dotted. */
import { limits } from "../limits.js";
import { type Argument, type Expression, ModelError, type Parameter } from "./syntax.js";
import type { Token } from "./tokens.js";

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];

export class LineParser {
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get line(): number {
    return (this.tokens[this.position] ?? this.tokens.at(-1))?.line ?? 1;
  }

  get atEnd(): boolean {
    return this.position >= this.tokens.length;
  }

  /** Takes this symbol or keyword, if it comes next. */
  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.position++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  expectEnd(): void {
    if (!this.atEnd) throw this.unexpected("the end of the statement");
  }

  dottedName(): string {
    let name = this.name();
    while (this.accept(".")) name += `.${this.name()}`;
    return name;
  }

  expression(): Expression {
    const outer = this.depth;
    this.deepen();
    const result = this.chain("or", () => this.chain("and", () => this.comparison()));
    this.depth = outer;
    return result;
  }

  /** Items separated by commas, up to and with the closing bracket. */
  until<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(item());
      if (!this.sees(close) && !this.accept(",")) throw this.unexpected(`"," or "${close}"`);
    }
    return items;
  }

  parameters(): Parameter[] {
    let parameters: Parameter[] = [];
    let plain: Parameter["form"] = "either";
    this.expect("(");
    this.until(")", () => {
      if (this.accept("/")) {
        parameters = parameters.map((parameter) => ({ ...parameter, form: "positional" }));
        return;
      }
      const form = this.accept("**") ? "rest-named" : this.accept("*") ? "rest" : plain;
      if (form === "rest") plain = "named";
      if (form === "rest" && this.sees(",")) return;
      const name = this.name();
      const annotation = this.accept(":") ? this.expression() : undefined;
      if (this.accept("=")) this.expression();
      const isPrivate = form === "either" && name.startsWith("__") && !name.endsWith("__");
      parameters.push({ name, form: isPrivate ? "positional" : form, annotation });
    });
    return parameters;
  }

  private chain(operator: string, operand: () => Expression): Expression {
    const first = operand();
    const operands = [first];
    while (this.accept(operator)) operands.push(operand());
    return operands.length === 1 ? first : { kind: "operator", operator, operands, line: first.line };
  }

  private comparison(): Expression {
    const { line } = this;
    if (this.accept("not")) {
      this.deepen();
      return { kind: "operator", operator: "not", operands: [this.comparison()], line };
    }
    const left = this.postfix();
    const operator = COMPARISONS.find((symbol) => this.accept(symbol));
    return operator ? { kind: "operator", operator, operands: [left, this.postfix()], line } : left;
  }

  private postfix(): Expression {
    const { line } = this;
    for (let of = this.atom(); ; this.deepen()) {
      if (this.accept(".")) of = { kind: "member", of, name: this.name(), line };
      else if (this.accept("[")) of = { kind: "subscript", of, items: this.until("]", () => this.expression()), line };
      else if (this.accept("(")) of = { kind: "call", of, args: this.until(")", () => this.argument()), line };
      else return of;
    }
  }

  private argument(): Argument {
    const name = this.sees("=", 1) ? this.name() : undefined;
    if (name !== undefined) this.expect("=");
    return { name, value: this.expression() };
  }

  private atom(): Expression {
    const { line } = this;
    if (this.accept("...")) return { kind: "ellipsis", line };
    if (this.accept("[")) return { kind: "list", items: this.until("]", () => this.expression()), line };
    if (this.accept("(")) {
      const items = this.until(")", () => this.expression());
      return items[0] && items.length === 1 && !this.sees(",", -2) ? items[0] : { kind: "list", items, line };
    }
    const token = this.tokens[this.position];
    if (token === undefined || token.kind === "symbol") throw this.unexpected("a value");
    this.position++;
    if (token.kind === "number") return { kind: "number", value: Number(token.text), line };
    let { text } = token;
    while (token.kind === "string" && this.tokens[this.position]?.kind === "string") {
      text += this.tokens[this.position++]?.text;
    }
    return { kind: token.kind, text, line };
  }

  private name(): string {
    const token = this.tokens[this.position];
    if (token?.kind !== "name") throw this.unexpected("a name");
    this.position++;
    return token.text;
  }

  private sees(text: string, ahead = 0): boolean {
    const token = this.tokens[this.position + ahead];
    return token?.text === text && (token.kind === "symbol" || token.kind === "name");
  }

  private deepen(): void {
    if (++this.depth > limits.nesting) throw new ModelError(this.line, "this is nested too deeply");
  }

  private unexpected(wanted: string): ModelError {
    const token = this.tokens[this.position];
    return new ModelError(
      this.line,
      `expected ${wanted}, not ${token ? `"${token.text}"` : "the end of the statement"}`,
    );
  }
}
