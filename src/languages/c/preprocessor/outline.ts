/** Reads a file into its directives and the code between them. An outline does not depend on any macro. */
import { type Token, tokenize } from "./tokens.js";

export interface Macro {
  /** Absent for an object-like macro. A variadic one ends with the name that gathers the rest. */
  readonly parameters?: readonly string[];
  readonly variadic?: boolean;
  readonly body: readonly Token[];
}

/** One branch of a conditional. `#else` has no condition. */
export interface Arm {
  readonly condition?: readonly Token[];
  readonly items: Item[];
}

export type Item = Readonly<
  | { kind: "code"; tokens: readonly Token[] }
  /** `#undef` has no macro. */
  | { kind: "define"; name: string; macro?: Macro }
  | { kind: "include"; operand: readonly Token[] }
  | { kind: "conditional"; arms: Arm[] }
  | { kind: "once" | "error" }
>;

const MAX_NESTING = 100;

export function outline(source: string): Item[] {
  const tokens = tokenize(source);
  const top: Item[] = [];
  const open: { arms: Arm[]; outer: Item[] }[] = [];
  let items = top;
  let ignoredDepth = 0;
  for (let start = 0; start < tokens.length;) {
    const directive = opensDirective(tokens[start]);
    let end = start + 1;
    while (end < tokens.length && !(directive ? tokens[end]?.opensLine : opensDirective(tokens[end]))) end++;
    const name = tokens[start + 1]?.text ?? "";
    const operand = tokens.slice(directive ? start + 2 : start, end);
    start = end;
    if (!directive) {
      items.push({ kind: "code", tokens: operand });
    } else if (/^if(n?def)?$/.test(name)) {
      if (open.length >= MAX_NESTING) {
        ignoredDepth++;
        continue;
      }
      const arms: Arm[] = [];
      items.push({ kind: "conditional", arms });
      open.push({ arms, outer: items });
      arms.push({ condition: conditionOf(name, operand), items: (items = []) });
    } else if (/^(elif(n?def)?|else)$/.test(name)) {
      if (ignoredDepth === 0) open.at(-1)?.arms.push({ condition: conditionOf(name, operand), items: (items = []) });
    } else if (name === "endif") {
      if (ignoredDepth > 0) ignoredDepth--;
      else items = open.pop()?.outer ?? top;
    } else {
      const item = simpleDirective(name, operand);
      if (item) items.push(item);
    }
  }
  return top;
}

const opensDirective = (token: Token | undefined): boolean => token?.opensLine === true && token.text === "#";

const IF_DEFINED = tokenize("defined");
const IF_NOT_DEFINED = tokenize("!defined");

function conditionOf(directive: string, operand: readonly Token[]): readonly Token[] | undefined {
  if (directive === "else") return undefined;
  if (!directive.endsWith("def")) return operand;
  return [...(directive.endsWith("ndef") ? IF_NOT_DEFINED : IF_DEFINED), ...operand.slice(0, 1)];
}

function simpleDirective(directive: string, operand: readonly Token[]): Item | undefined {
  const [first] = operand;
  if (directive === "error") return { kind: "error" };
  if (!first) return undefined;
  switch (directive) {
    case "define":
      return { kind: "define", name: first.text, macro: macroOf(first, operand.slice(1)) };
    case "undef":
      return { kind: "define", name: first.text };
    case "include":
    case "import":
      return { kind: "include", operand };
    case "pragma":
      return first.text === "once" ? { kind: "once" } : undefined;
    default:
      return undefined;
  }
}

function macroOf(name: Token, rest: readonly Token[]): Macro {
  const close = rest.findIndex(({ text }) => text === ")");
  if (rest[0]?.text !== "(" || rest[0].start !== name.end || close < 0) return { body: rest };
  const parameters = rest.slice(1, close).flatMap(({ kind, text }) => (kind === "word" ? [text] : []));
  const variadic = rest[close - 1]?.text === "...";
  if (variadic && rest[close - 2]?.kind !== "word") parameters.push("__VA_ARGS__");
  return { parameters, variadic, body: rest.slice(close + 1) };
}

/** The outline of a header: only its directives matter to the files that include it. */
export const withoutCode = (items: readonly Item[]): Item[] =>
  items.flatMap((item): Item[] => {
    if (item.kind !== "conditional") return item.kind === "code" ? [] : [item];
    const arms = item.arms.map(({ condition, items }) => ({ condition, items: withoutCode(items) }));
    return arms.some((arm) => arm.items.length > 0) ? [{ kind: "conditional", arms }] : [];
  });
