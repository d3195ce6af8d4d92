/** Parses operators, calls and operands. */
import type { Span } from "../../../ir/instruction.js";
import type { Cursor } from "./cursor.js";
import { parseClass, parseFunction } from "./declarations.js";
import { parseIf, parseLambda, parseTry, parseWhen } from "./statements.js";
import type { CallArgument, Expression, Invocation, Operation, Suffix } from "./tree.js";
import { NO_MODIFIERS, parseAnnotations, parseType, parseTypeArguments, pastTypeArguments } from "./types.js";

/** From the loosest to the tightest. `name` is an infix function. */
const LEVELS = ["||", "&&", "== != === !==", "< > <=", "in !in is !is", "?:", "name", ".. ..<", "+ -", "* / %", "as"];
const PRECEDENCE = new Map(LEVELS.flatMap((kinds, level) => kinds.split(" ").map((kind) => [kind, level] as const)));
const MAY_START_LINE = new Set(["||", "&&", "?:", "as"]);
const PREFIXES = new Set(["-", "+", "!", "++", "--"]);
const ENDS_EXPRESSION = new Set([")", "]", "}", ",", ";", "else", "end", "->"]);
/** After `<…>`, these show that it was a comparison after all. */
const STARTS_OPERAND = new Set(["name", "number", "character", '"', "this", "-", "=", "!"]);

export const parseExpression = (cursor: Cursor): Expression => parseOperations(cursor, 0);

function precedenceAhead(cursor: Cursor): number {
  const { kind } = cursor.peek();
  if (cursor.atLineBreak && !MAY_START_LINE.has(kind)) return -1;
  const isConstraint = cursor.atWord("where") && cursor.at(":", 2);
  return isConstraint || startsAccessor(cursor) ? -1 : (PRECEDENCE.get(kind) ?? -1);
}

/** `get() =`, `set(value) {` and the like. A route such as `get("/") {` is none. */
export function startsAccessor(cursor: Cursor, offset = 0): boolean {
  if (!cursor.at("(", offset + 1)) return false;
  const isGetter = cursor.atWord("get", offset) && cursor.at(")", offset + 2);
  const isSetter = cursor.atWord("set", offset) && ["name", "@"].includes(cursor.peek(offset + 2).kind);
  return (isGetter || isSetter) && ["=", "{", ":"].includes(cursor.peek(cursor.after(offset + 1)).kind);
}

function parseOperations(cursor: Cursor, loosest: number): Expression {
  let first = cursor.nested(() => parsePrefixed(cursor));
  for (let level = precedenceAhead(cursor); level >= loosest; level = precedenceAhead(cursor)) {
    const rest: Operation[] = [];
    while (precedenceAhead(cursor) === level) rest.push(parseOperation(cursor));
    first = { kind: "operations", first, rest, start: first.start, end: cursor.end };
  }
  return first;
}

export function parseOperation(cursor: Cursor): Operation {
  const { kind, text, start } = cursor.next();
  if (kind === "as" || kind === "is" || kind === "!is") {
    if (cursor.touches("?")) cursor.next();
    const type = parseType(cursor);
    const { end } = cursor;
    return kind === "as" ? { kind, type, start, end } : { kind: "is", type, negated: kind === "!is", start, end };
  }
  const operator = kind === ">" && cursor.touches("=") ? kind + cursor.next().kind : kind;
  const operand = parseOperations(cursor, (PRECEDENCE.get(kind) ?? 0) + 1);
  const { end } = cursor;
  if (kind === "name") return { kind: "infix", name: text, operand, start, end };
  return { kind: "operator", operator, operand, start, end };
}

function parsePrefixed(cursor: Cursor): Expression {
  if (cursor.at("@")) parseAnnotations(cursor);
  const { kind, start } = cursor.peek();
  if (PREFIXES.has(kind)) {
    cursor.next();
    const operand = cursor.nested(() => parsePrefixed(cursor));
    return { kind: "prefix", operator: kind, operand, start, end: cursor.end };
  }
  const head = parseOperand(cursor);
  const suffixes: Suffix[] = [];
  for (let suffix = parseSuffix(cursor); suffix; suffix = parseSuffix(cursor)) suffixes.push(suffix);
  return suffixes.length === 0 ? head : { kind: "chain", head, suffixes, start, end: cursor.end };
}

function parseSuffix(cursor: Cursor): Suffix | undefined {
  while (cursor.touches("!") && cursor.touches("!", 1)) cursor.skip(2);
  if (cursor.touches("?") && cursor.at("::", 1)) cursor.next();
  const { kind, start } = cursor.peek();
  if (kind === "." || kind === "?.") {
    cursor.next();
    const { start } = cursor;
    // In `receiver.(function)(…)` the function has no name.
    if (cursor.at("(")) cursor.skip(cursor.after(0));
    const name = cursor.at(")", -1) ? "invoke" : cursor.expect("name").text;
    return { kind: "member", name, safe: kind === "?.", invocation: parseInvocation(cursor), start, end: cursor.end };
  }
  if (cursor.atLineBreak) return undefined;
  if (kind === "[") {
    return { kind: "index", keys: cursor.list("[", () => parseExpression(cursor)), start, end: cursor.end };
  }
  if (kind === "::") return { kind: "reference", name: parseReferenced(cursor), start, end: cursor.end };
  if (kind === "++" || kind === "--") {
    return { kind: "step", operator: kind === "++" ? "+" : "-", start, end: cursor.next().end };
  }
  const invocation = kind === "(" || kind === "{" ? parseInvocation(cursor) : undefined;
  return invocation && { kind: "invoke", invocation, start, end: cursor.end };
}

function parseReferenced(cursor: Cursor): string {
  cursor.expect("::");
  return (cursor.at("class") ? cursor.next() : cursor.expect("name")).text;
}

function atTypeArguments(cursor: Cursor): boolean {
  const past = cursor.at("<") ? pastTypeArguments(cursor, 0) : undefined;
  if (past === undefined) return false;
  const follower = cursor.peek(past);
  return follower.startsLine || !STARTS_OPERAND.has(follower.kind) || cursor.touches("@", past + 1);
}

const atLabel = (cursor: Cursor): boolean => cursor.at("name") && cursor.touches("@", 1);

function parseInvocation(cursor: Cursor): Invocation | undefined {
  const typeArgs = atTypeArguments(cursor) ? parseTypeArguments(cursor) : [];
  const args = cursor.at("(") && !cursor.atLineBreak ? parseArguments(cursor) : undefined;
  if (cursor.at("@") && !cursor.peek().startsLine && cursor.at("{", 2)) parseAnnotations(cursor);
  const hasLambda = cursor.takesLambda && (cursor.at("{") || (atLabel(cursor) && cursor.at("{", 2)));
  if (!hasLambda) return args && { args, typeArgs };
  return { args: [...(args ?? []), { value: parseLambda(cursor, parseLabel(cursor)), trailing: true }], typeArgs };
}

export function parseArguments(cursor: Cursor): CallArgument[] {
  return cursor.list("(", () => {
    const name = cursor.at("name") && cursor.at("=", 1) ? cursor.next().text : undefined;
    if (name !== undefined) cursor.next();
    return { name, spread: cursor.eat("*"), value: parseExpression(cursor) };
  });
}

/** `name@`, if it is there. */
export function parseLabel(cursor: Cursor): string | undefined {
  if (!atLabel(cursor)) return undefined;
  cursor.skip(2);
  return cursor.peek(-2).text;
}

/** The `@name` after `this`, `return` and the like, if it is there. */
function parseTarget(cursor: Cursor): string | undefined {
  return cursor.touches("@") && cursor.eat("@") ? cursor.expect("name").text : undefined;
}

function parseOperand(cursor: Cursor): Expression {
  const label = parseLabel(cursor);
  const { kind, start } = cursor.peek();
  switch (kind) {
    case "(":
      return cursor.enclosed("(", () => parseExpression(cursor));
    case "[":
      return { kind: "list", elements: cursor.list("[", () => parseExpression(cursor)), start, end: cursor.end };
    case "{":
      return parseLambda(cursor, label);
    case '"':
      return parseString(cursor);
    case "::":
      return { kind: "reference", name: parseReferenced(cursor), start, end: cursor.end };
    case "if":
      return parseIf(cursor);
    case "when":
      return parseWhen(cursor);
    case "try":
      return parseTry(cursor);
    case "fun":
      return {
        kind: "anonymous-function",
        declaration: parseFunction(cursor, NO_MODIFIERS, start),
        start,
        end: cursor.end,
      };
    case "object":
      return { kind: "object", declaration: parseClass(cursor, NO_MODIFIERS, start), start, end: cursor.end };
    default:
      return parseWord(cursor);
  }
}

function parseWord(cursor: Cursor): Expression {
  if (cursor.atWord("suspend") && cursor.at("{", 1)) {
    cursor.next();
    return parseLambda(cursor, undefined);
  }
  const { kind, text, start, end } = cursor.next();
  switch (kind) {
    case "name":
      return { kind, name: text, invocation: parseInvocation(cursor), start, end: cursor.end };
    case "number":
      return { kind: "literal", value: numberOf(text), start, end };
    case "character":
      return { kind: "literal", value: text, start, end };
    case "true":
    case "false":
    case "null":
      return { kind: "literal", value: kind === "null" ? null : kind === "true", start, end };
    case "this":
    case "break":
    case "continue":
      return { kind, label: parseTarget(cursor), start, end: cursor.end };
    case "super": {
      const [type] = parseTypeArguments(cursor);
      parseTarget(cursor);
      return { kind, type, start, end: cursor.end };
    }
    case "throw":
      return { kind, value: parseExpression(cursor), start, end: cursor.end };
    case "return": {
      const label = parseTarget(cursor);
      const isBare = cursor.atLineBreak || ENDS_EXPRESSION.has(cursor.peek().kind);
      return { kind, label, value: isBare ? undefined : parseExpression(cursor), start, end: cursor.end };
    }
    default:
      if (kind !== "end") cursor.skip(-1);
      return cursor.fail("an expression");
  }
}

function numberOf(text: string): number {
  const digits = text.replaceAll("_", "").replace(/^0[xX]/.test(text) ? /[uUL]+$/ : /[fFuUL]+$/, "");
  return Number.isFinite(Number(digits)) ? Number(digits) : 0;
}

function parseString(cursor: Cursor): Expression {
  const { start } = cursor.next();
  const parts: Expression[] = [];
  while (!cursor.eat("end-quote")) {
    if (cursor.peek().startsLine) cursor.fail("the end of the string");
    parts.push(cursor.at("{") ? cursor.enclosed("{", () => parseExpression(cursor)) : parseStringPart(cursor));
  }
  const at: Span = { start, end: cursor.end };
  const [only] = parts;
  if (!only) return { kind: "literal", value: "", ...at };
  const isPlain = parts.length === 1 && only.kind === "literal" && typeof only.value === "string";
  return isPlain ? { ...only, ...at } : { kind: "template", parts, ...at };
}

function parseStringPart(cursor: Cursor): Expression {
  const { kind, text, start, end } = cursor.next();
  if (kind === "text") return { kind: "literal", value: text, start, end };
  return kind === "this" ? { kind, start, end } : { kind: "name", name: text, start, end };
}
