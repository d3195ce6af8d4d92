/** Reads the statements of a `.dl` file, in the part of Soufflé's syntax that checker definitions use. */
import type { ConfigProblem, Origin } from "../../spec/problem.js";
import type { TextFile } from "../format.js";
import { LineIndex } from "../lines.js";
import { BLOCK_COMMENT, isClosed, quoted } from "../scanning.js";

export type Term = Readonly<
  | { kind: "string"; value: string }
  /** `$InParameterValue(1)`. `operand` is the text between the parentheses. */
  | { kind: "selector"; name: string; operand: string }
  | { kind: "other"; text: string }
>;

export interface Fact {
  /** With its dots: `Basic.sensitive`. */
  readonly relation: string;
  readonly terms: readonly Term[];
  readonly origin: Origin;
}

export interface Component {
  readonly name: string;
  readonly bases: readonly string[];
  readonly facts: Fact[];
  readonly origin: Origin;
}

/** `.init name = template<argument>` */
export interface Instance {
  readonly name: string;
  readonly template: string;
  readonly argument: string | undefined;
  readonly origin: Origin;
}

export interface Datalog {
  readonly includes: { readonly name: string; readonly origin: Origin }[];
  readonly components: Component[];
  readonly instances: Instance[];
  /** Those outside any component. */
  readonly facts: Fact[];
  readonly problems: ConfigProblem[];
}

interface Token {
  readonly text: string;
  readonly line: number;
}

const DIRECTIVES = "include|comp|init|decl|type|input|output|printsize|pragma|override|functor|plan|once";
const TOKEN = new RegExp(
  String.raw`//.*|${BLOCK_COMMENT}|${quoted('"')}|[.#](?:${DIRECTIVES})\b|\$?\w+(?:\.(?!(?:${DIRECTIVES})\b)[A-Za-z_]\w*)*|:-|\S`,
  "g",
);

function tokenize(text: string): Token[] {
  const lines = new LineIndex(text);
  return Array.from(text.matchAll(TOKEN), ({ 0: match, index }) => ({ text: match, line: lines.lineAt(index) })).filter(
    (token) => !/^\/[/*]/.test(token.text),
  );
}

class Malformed extends Error {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(cause);
  }
}

export function readDatalog(file: TextFile): Datalog {
  return new Reader(file.path, tokenize(file.text)).read();
}

class Reader {
  private position = 0;
  private component: Component | undefined;
  private readonly result: Datalog = { includes: [], components: [], instances: [], facts: [], problems: [] };

  constructor(
    private readonly file: string,
    private readonly tokens: readonly Token[],
  ) {}

  read(): Datalog {
    for (let first; (first = this.tokens[this.position]);) {
      const start = this.position;
      try {
        this.statement({ file: this.file, line: first.line });
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        this.report("error", error.line, error.message);
        this.position = Math.max(this.position, start + 1);
        this.skipLine(error.line);
      }
    }
    if (this.component)
      this.report("error", this.component.origin.line, `the component "${this.component.name}" has no closing "}"`);
    return this.result;
  }

  private statement(origin: Origin): void {
    if (this.take(".include") || this.take("#include")) {
      this.result.includes.push({ name: this.string(), origin });
    } else if (this.take(".comp")) {
      this.openComponent(origin);
    } else if (this.component && this.take("}")) {
      this.component = undefined;
    } else if (this.take(".init")) {
      const name = this.name();
      this.expect("=");
      this.result.instances.push({ name, template: this.name(), argument: this.typeArguments()[0], origin });
    } else if (/^[.#]\w/.test(this.next)) {
      this.report("warning", origin.line, `the directive "${this.next}" has no effect`);
      this.skipLine(origin.line);
    } else {
      this.clause(origin);
    }
  }

  private openComponent(origin: Origin): void {
    if (this.component) throw new Malformed(origin.line, `the component "${this.component.name}" is still open`);
    const name = this.name();
    const bases: string[] = [];
    this.typeArguments();
    for (let more = this.take(":"); more; more = this.take(",")) {
      bases.push(this.name());
      this.typeArguments();
    }
    this.expect("{");
    this.component = { name, bases, facts: [], origin };
    this.result.components.push(this.component);
  }

  private clause(origin: Origin): void {
    const relation = this.name();
    const terms: Term[] = [];
    this.expect("(");
    for (let more = this.next !== ")"; more; more = this.take(",")) terms.push(this.term());
    this.expect(")");
    if (this.take(":-")) {
      this.report("warning", origin.line, `the rule for "${relation}" has no effect`, "write each case as a fact");
      while (this.next !== "" && !this.take(".")) this.position++;
      return;
    }
    this.expect(".");
    (this.component ?? this.result).facts.push({ relation, terms, origin });
  }

  private term(): Term {
    if (this.next.startsWith('"')) return { kind: "string", value: this.string() };
    if (!this.next.startsWith("$")) return { kind: "other", text: this.textBefore(/^[,)]$/) };
    const name = this.tokens[this.position++]?.text.slice(1) ?? "";
    this.expect("(");
    const operand = this.textBefore(/^\)$/);
    this.expect(")");
    return { kind: "selector", name, operand };
  }

  private typeArguments(): string[] {
    if (!this.take("<")) return [];
    const names = [this.name()];
    while (this.take(",")) names.push(this.name());
    this.expect(">");
    return names;
  }

  private textBefore(end: RegExp): string {
    let text = "";
    for (; !/^[.{}]?$/.test(this.next) && !end.test(this.next); this.position++) text += this.next;
    return text;
  }

  private name(): string {
    const text = this.next;
    if (!/^[A-Za-z_]/.test(text)) throw this.unexpected("a name", this.position);
    this.position++;
    return text;
  }

  private string(): string {
    const text = this.next;
    if (!text.startsWith('"') || !isClosed(text, '"'))
      throw this.unexpected("a string between double quotes", this.position);
    this.position++;
    return text.slice(1, -1).replace(/\\(.)/g, "$1");
  }

  private expect(text: string): void {
    if (!this.take(text)) throw this.unexpected(`"${text}"`, this.position - 1);
  }

  private unexpected(wanted: string, blamed: number): Malformed {
    const line = (this.tokens[blamed] ?? this.tokens.at(-1))?.line ?? 1;
    return new Malformed(
      line,
      `expected ${wanted}, found ${this.next === "" ? "the end of the file" : `"${this.next}"`}`,
    );
  }

  private get next(): string {
    return this.tokens[this.position]?.text ?? "";
  }

  private take(text: string): boolean {
    return this.next === text && ++this.position > 0;
  }

  private skipLine(line: number): void {
    while ((this.tokens[this.position]?.line ?? Infinity) <= line && !(this.component && this.next === "}"))
      this.position++;
  }

  private report(severity: ConfigProblem["severity"], line: number, cause: string, hint?: string): void {
    this.result.problems.push({ file: this.file, line, severity, cause, hint });
  }
}
