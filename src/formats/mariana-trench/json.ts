/** Reads JSON with comments and trailing commas, and reports each problem at its line. */
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import type { z } from "zod";
import type { ConfigProblem, Origin } from "../../spec/problem.js";
import type { TextFile } from "../format.js";

type JsonPath = readonly PropertyKey[];

/** One entry of a file, and where its problems go. */
export interface Entry<Value> {
  readonly value: Value;
  readonly origin: Origin;
  readonly warn: (cause: string, hint?: string) => void;
  readonly fail: (cause: string, hint?: string) => void;
}

/** Beyond this, nothing is a configuration, and reading it would exhaust the stack. */
const MAX_NESTING = 100;

function isTooDeep(text: string): boolean {
  let depth = 0;
  for (const [mark] of text.matchAll(/"(?:[^"\\\n]|\\.)*"|[[\]{}]/g)) {
    if (mark === "[" || mark === "{") depth++;
    else if (mark === "]" || mark === "}") depth = Math.max(0, depth - 1);
    if (depth > MAX_NESTING) return true;
  }
  return false;
}

export class JsonFile {
  private readonly root: Node | undefined;
  private readonly errors: ParseError[] = [];
  private lineEnds: number[] | undefined;

  constructor(
    private readonly file: TextFile,
    private readonly problems: ConfigProblem[] = [],
  ) {
    this.root = isTooDeep(file.text) ? undefined : parseTree(file.text, this.errors, { allowTrailingComma: true });
  }

  /** The keys of the first entry, as far as the file parses. Nothing if it has none. */
  get firstKeys(): string[] | undefined {
    const first = this.root?.type === "array" ? this.root.children?.[0] : this.root;
    return first?.type === "object" ? first.children?.map(keyOf) : undefined;
  }

  get isEmptyList(): boolean {
    return this.root?.type === "array" && this.root.children?.length === 0;
  }

  /** The entries that fit the schema: those of the list under `key`, of the top-level list, or the one object. */
  entries<Value>(schema: z.ZodType<Value>, key?: string): Entry<Value>[] {
    const [error] = this.errors;
    if (error || !this.root) {
      const cause = error ? inWords(printParseErrorCode(error.error)) : "it is empty, or nested too deeply";
      this.report("error", error?.offset ?? 0, `not valid JSON: ${cause}`);
      return [];
    }
    this.checkKeys(this.root);
    const list = (key === undefined ? undefined : findNodeAtLocation(this.root, [key])) ?? this.root;
    return (list.type === "array" ? (list.children ?? []) : [list]).flatMap((node) => this.entry(node, schema) ?? []);
  }

  private entry<Value>(node: Node, schema: z.ZodType<Value>): Entry<Value> | undefined {
    const result = schema.safeParse(getNodeValue(node), { reportInput: true });
    if (!result.success) return void result.error.issues.forEach((issue) => this.reportIssue(node, issue));
    return {
      value: result.data,
      origin: this.originAt(node.offset),
      warn: (cause, hint) => this.report("warning", node.offset, cause, hint),
      fail: (cause, hint) => this.report("error", node.offset, cause, hint),
    };
  }

  private reportIssue(entry: Node, issue: z.core.$ZodIssue): void {
    const key = issue.path.findLast((step) => typeof step === "string");
    const unknown = issue.code === "unrecognized_keys" ? issue.keys : [];
    const { offset } = nearestNode(entry, [...issue.path, ...unknown.slice(0, 1)]);
    if (unknown.length > 0) return this.report("error", offset, `unknown key "${unknown.join('", "')}"`);
    if (key === undefined) return this.report("error", offset, issue.message);
    const isMissing = issue.code === "invalid_type" && issue.input === undefined;
    this.report("error", offset, isMissing ? `"${key}" is missing` : `"${key}": ${issue.message}`);
  }

  /** JSON would keep the last of two equal keys without a word, which loses a label or a list of sinks. */
  private checkKeys(node: Node, within?: string): void {
    const seen = new Set<string>();
    for (const child of node.children ?? []) {
      if (node.type === "object" && seen.has(keyOf(child))) {
        const isLabel = within === "multi_sources";
        const cause = isLabel
          ? `the label "${keyOf(child)}" is repeated`
          : `"${keyOf(child)}" is repeated; the last one counts`;
        this.report(
          isLabel ? "error" : "warning",
          child.offset,
          cause,
          isLabel ? "give each source its own label" : undefined,
        );
      }
      if (node.type === "object") seen.add(keyOf(child));
      this.checkKeys(child, node.type === "property" ? keyOf(node) : undefined);
    }
  }

  private report(severity: ConfigProblem["severity"], offset: number, cause: string, hint?: string): void {
    const origin = this.originAt(offset);
    const isKnown = (known: ConfigProblem): boolean =>
      known.cause === cause && known.line === origin.line && known.file === origin.file;
    if (!this.problems.some(isKnown)) this.problems.push({ ...origin, severity, cause, ...(hint && { hint }) });
  }

  private originAt(offset: number): Origin {
    this.lineEnds ??= Array.from(this.file.text.matchAll(/\n/g), ({ index }) => index);
    let [low, high] = [0, this.lineEnds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.lineEnds[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return { file: this.file.path, line: low + 1 };
  }
}

const keyOf = (property: Node): string => String(property.children?.[0]?.value);

/** `CommaExpected` becomes `comma expected`. */
const inWords = (code: string): string => code.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();

function nearestNode(from: Node, path: JsonPath): Node {
  let node = from;
  for (const step of path) {
    const next = typeof step === "symbol" ? undefined : findNodeAtLocation(node, [step]);
    if (!next) break;
    node = next;
  }
  return node;
}
