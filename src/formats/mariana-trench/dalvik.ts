/** Translates Dalvik's spelling of types and methods, such as `Lshop/Cart$Line;`, to qualified names. */
import { compilePattern } from "../../spec/pattern.js";
import type { Pattern } from "../../spec/selector.js";

export const OBJECT = "Ljava/lang/Object;";
export const ARRAY_NAME = "java.lang.Array";

export const PRIMITIVES: ReadonlyMap<string, string> = new Map(
  Object.entries({ Z: "boolean", B: "byte", S: "short", C: "char", I: "int", J: "long", F: "float", D: "double" }),
);

interface MethodSignature {
  readonly name: string;
  readonly parameters: readonly string[];
}

const DESCRIPTOR = /\[*(?:L[^;]*;|[A-Z])/g;
const REGEX_TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?[a-zA-Z]*[:)]|[^]/g;

/** Mariana Trench's regexes must match the whole text. */
export const whole = (regex: string): Pattern => ({ regex: `^(?:${regex})$` });
export const matchesWhole = (regex: string, text: string): boolean => compilePattern(simplest(regex))(text);

export function qualifiedName(descriptor: string): string {
  if (descriptor.startsWith("[")) return ARRAY_NAME;
  const dotted = descriptor.replace(/^L|;$/g, "").replaceAll("/", ".");
  return PRIMITIVES.get(descriptor) ?? dotted.replace(/\$(?=(\d)?)/g, (_, digit) => (digit ? ".$" : "."));
}

/** `run:(I)V` */
export function parseMethod(text: string): MethodSignature | undefined {
  const [, name, parameters] = /^([^:;]+):\((.*)\)\S+$/.exec(text) ?? [];
  return name === undefined ? undefined : { name, parameters: parameters?.match(DESCRIPTOR) ?? [] };
}

/** `Lp/A;.rest` as its class and the rest. */
export function splitMember(text: string): readonly [owner: string, member: string] | undefined {
  const [, owner, member] = /^(L[^;]+;)\.(.+)$/.exec(text) ?? [];
  return owner === undefined || member === undefined ? undefined : [owner, member];
}

const tokensOf = (regex: string): string[] => regex.match(REGEX_TOKEN) ?? [];

/** The one text that a regex matches, if it is written as plain text. */
export function literalOf(regex: string): string | undefined {
  const tokens = tokensOf(regex.replace(/^\^|(?<!\\)\$$/g, ""));
  const isPlain = tokens.every((token) => /^(\\[^\w]|[^\\.*+?()[\]{}|^$])$/.test(token));
  return isPlain ? tokens.map((token) => token.at(-1)).join("") : undefined;
}

/** An exact pattern is quicker to look up, and tells which of several wildcard imports supplies a name. */
export function simplest(regex: string): Pattern {
  const literal = literalOf(regex);
  return literal === undefined ? whole(regex) : { equals: literal };
}

/** Rewrites a regex over `Lp/A$B;` or `Lp/A;.m` to one over `p.A.B` or `p.A.m`. */
export function overQualifiedNames(regex: string): Pattern {
  /** For each open group, whether it began where a name begins. */
  const groups = [true];
  let atStart = true;
  const rewritten = tokensOf(regex).map((token, index, tokens) => {
    const wasAtStart = atStart;
    if (token.startsWith("(") && !token.endsWith(")")) groups.push(atStart);
    else if (token === "|") atStart = groups.at(-1) ?? true;
    else if (token !== "^" && !token.startsWith("(")) atStart = false;
    if (token === ")") groups.pop();
    const isRepeated = /^[*+?{]/.test(tokens[index + 1] ?? "");
    const startsName =
      wasAtStart ||
      (tokens[index - 1] === "*" && /^[a-z]$/.test(tokens[index + 1] ?? "") && startsPackage(tokens, index));
    if (token === ";" || token === "\\;" || (token === "L" && startsName)) return isRepeated ? "(?:)" : "";
    if (token === "/" || token === "\\/" || token === "\\$") return "\\.";
    if (token === "." && tokens[index - 1] === ";" && !isRepeated) return "\\.";
    return token.startsWith("[") ? token.replace(/\\?[/$]/g, ".") : token;
  });
  return simplest(rewritten.join(""));
}

/** The `L` of `.*Ljava/` opens a name; that of `.*Listener;` does not. */
const startsPackage = (tokens: readonly string[], index: number): boolean =>
  /^L[a-z]+\//.test(tokens.slice(index).join(""));

/** A regex over a whole signature, cut to what it says of the class and the name, and whether it says more. */
export function splitSignatureRegex(regex: string): { readonly head: string; readonly tail: string } {
  let depth = 0;
  const alternatives: string[][] = [[]];
  for (const token of tokensOf(regex)) {
    if (token.startsWith("(") && !token.endsWith(")")) depth++;
    else if (token === ")") depth--;
    if (token === "|" && depth === 0) alternatives.push([]);
    else alternatives.at(-1)?.push(depth === 0 && (token === ":" || token === "\\(") ? `\0${token}` : token);
  }
  const parts = alternatives.map((tokens) => tokens.join("").split("\0"));
  return {
    head: parts.map(([head]) => head).join("|"),
    tail: parts.length === 1 ? (parts[0] ?? []).slice(1).join("") : "",
  };
}
