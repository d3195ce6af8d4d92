/** Parses statements, and the expressions that hold them: lambdas, `if`, `when` and `try`. */
import type { Cursor } from "./cursor.js";
import { parseDeclaration, startsDeclaration } from "./declarations.js";
import { parseExpression, parseLabel, parseOperation } from "./expressions.js";
import type { Block, Expression, Name, Operation, Pattern, Statement, WhenEntry } from "./tree.js";
import { modifierLength, parseAnnotations, parseDeclaredType, parseModifiers } from "./types.js";

const ASSIGNMENTS = new Set(["=", "+=", "-=", "*=", "/=", "%="]);
const LOOPS = new Set(["for", "while", "do"]);

export const parseStatements = (cursor: Cursor, isTopLevel = false): Block =>
  cursor.sequence(() => parseStatement(cursor, isTopLevel));

export const parseBlock = (cursor: Cursor): Block => cursor.enclosed("{", () => parseStatements(cursor));

function parseStatement(cursor: Cursor, isTopLevel = false): Statement {
  return cursor.nested(() => {
    const { start } = cursor;
    const annotations = parseAnnotations(cursor);
    if (startsDeclaration(cursor) || startsModifiers(cursor, isTopLevel)) {
      const rest = parseModifiers(cursor);
      const modifiers = { keywords: rest.keywords, annotations: [...annotations, ...rest.annotations] };
      return parseDeclaration(cursor, { modifiers, start, isLocal: !isTopLevel });
    }
    if (LOOPS.has(cursor.peek(cursor.touches("@", 1) ? 2 : 0).kind)) return parseLoop(cursor);
    const target = parseExpression(cursor);
    if (!ASSIGNMENTS.has(cursor.peek().kind)) return target;
    const operator = cursor.next().kind.slice(0, -1);
    return { kind: "assignment", target, operator, value: parseExpression(cursor), start, end: cursor.end };
  });
}

/** `private inline fun` goes on to a declaration. `value shl 2` does not, nor does `value` alone on a line of a body. */
function startsModifiers(cursor: Cursor, isTopLevel: boolean): boolean {
  const length = modifierLength(cursor);
  if (length === 0 || (length === 1 && !isTopLevel && cursor.peek(1).startsLine)) return false;
  return !cursor.at("name", length) || modifierLength(cursor, length) > 0;
}

/** The body of a branch or loop: a block, one statement, or nothing. */
function parseBody(cursor: Cursor): Block {
  if (cursor.at(";") || cursor.at("else")) return [];
  return cursor.at("{") && !hasLambdaParameters(cursor, 1) ? parseBlock(cursor) : [parseStatement(cursor)];
}

const parseTest = (cursor: Cursor): Expression => cursor.enclosed("(", () => parseExpression(cursor));

function parseLoop(cursor: Cursor): Statement {
  const label = parseLabel(cursor);
  const { kind, start } = cursor.next();
  if (kind === "for") {
    const header = cursor.enclosed("(", () => {
      const pattern = parsePattern(cursor);
      cursor.expect("in");
      return { pattern, source: parseExpression(cursor) };
    });
    return { kind, label, ...header, body: parseBody(cursor), start, end: cursor.end };
  }
  if (kind === "while") {
    return { kind, label, test: parseTest(cursor), body: parseBody(cursor), bodyFirst: false, start, end: cursor.end };
  }
  const body = cursor.at("while") ? [] : parseBody(cursor);
  cursor.expect("while");
  return { kind: "while", label, test: parseTest(cursor), body, bodyFirst: true, start, end: cursor.end };
}

function parseName(cursor: Cursor): Name {
  parseAnnotations(cursor);
  const { text, start } = cursor.expect("name");
  return { name: text, type: parseDeclaredType(cursor), start, end: cursor.end };
}

export function parsePattern(cursor: Cursor): Pattern {
  if (!cursor.at("(")) return parseName(cursor);
  const { start } = cursor;
  return { parts: cursor.list("(", () => parseName(cursor)), type: parseDeclaredType(cursor), start, end: cursor.end };
}

function hasLambdaParameters(cursor: Cursor, offset: number): boolean {
  const { kind } = cursor.peek(offset);
  if (kind !== "name" && kind !== "(") return kind === "->";
  return [",", ":", "->"].includes(cursor.peek(cursor.after(offset)).kind);
}

export function parseLambda(cursor: Cursor, label: string | undefined): Expression {
  const { start } = cursor;
  const content = cursor.enclosed("{", () => {
    const parameters = hasLambdaParameters(cursor, 0) ? cursor.separated("->", () => parsePattern(cursor)) : undefined;
    if (parameters) cursor.expect("->");
    return { parameters, body: parseStatements(cursor) };
  });
  return { kind: "lambda", label, ...content, start, end: cursor.end };
}

/** `else ->` belongs to an enclosing `when`. */
function eatElse(cursor: Cursor): boolean {
  const offset = cursor.at(";") ? 1 : 0;
  if (!cursor.at("else", offset) || cursor.at("->", offset + 1)) return false;
  cursor.skip(offset + 1);
  return true;
}

export function parseIf(cursor: Cursor): Expression {
  const { start } = cursor;
  const arms: { test: Expression; body: Block }[] = [];
  while (cursor.eat("if")) {
    arms.push({ test: parseTest(cursor), body: parseBody(cursor) });
    if (!eatElse(cursor)) return { kind: "if", arms, start, end: cursor.end };
  }
  return { kind: "if", arms, otherwise: parseBody(cursor), start, end: cursor.end };
}

export function parseWhen(cursor: Cursor): Expression {
  const { start } = cursor.next();
  const header = cursor.at("(") ? cursor.enclosed("(", () => parseSubject(cursor)) : {};
  const entries = cursor.enclosed("{", () => cursor.sequence(() => parseWhenEntry(cursor)));
  return { kind: "when", ...header, entries, start, end: cursor.end };
}

function parseSubject(cursor: Cursor): { variable?: Name; subject: Expression } {
  parseAnnotations(cursor);
  const variable = cursor.eat("val") ? parseName(cursor) : undefined;
  if (variable) cursor.expect("=");
  return { variable, subject: parseExpression(cursor) };
}

function parseWhenEntry(cursor: Cursor): WhenEntry {
  const tests = cursor.eat("else") ? [] : cursor.separated("->", () => parseWhenTest(cursor));
  const guard = cursor.eat("if") ? parseExpression(cursor) : undefined;
  cursor.expect("->");
  return { tests, guard, body: parseBody(cursor) };
}

function parseWhenTest(cursor: Cursor): Operation {
  if (["in", "!in", "is", "!is"].includes(cursor.peek().kind)) return parseOperation(cursor);
  const operand = parseExpression(cursor);
  return { kind: "operator", operator: "==", operand, start: operand.start, end: operand.end };
}

export function parseTry(cursor: Cursor): Expression {
  const { start } = cursor.next();
  const body = parseBlock(cursor);
  const catches: { variable: Name; body: Block }[] = [];
  while (cursor.eatWord("catch")) {
    const [variable] = cursor.list("(", () => parseName(cursor));
    catches.push({ variable: variable ?? cursor.fail("a name"), body: parseBlock(cursor) });
  }
  const cleanUp = cursor.eatWord("finally") ? parseBlock(cursor) : undefined;
  return { kind: "try", body, catches, cleanUp, start, end: cursor.end };
}
