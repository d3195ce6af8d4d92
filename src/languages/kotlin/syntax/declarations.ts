/** Parses classes, functions and properties. */
import type { Cursor } from "./cursor.js";
import { parseArguments, parseExpression, startsAccessor } from "./expressions.js";
import { parseBlock, parsePattern } from "./statements.js";
import type {
  Block,
  ClassNode,
  ConstructorNode,
  Declaration,
  EnumEntry,
  FunctionNode,
  Member,
  Modifiers,
  ParameterNode,
  PropertyNode,
  Supertype,
} from "./tree.js";
import {
  modifierLength,
  NO_MODIFIERS,
  parseAnnotations,
  parseDeclaredType,
  parseModifiers,
  parseReceiver,
  parseType,
  parseTypeParameters,
  skipTypeConstraints,
} from "./types.js";

/** What has been read of a declaration before its keyword. */
interface Opening {
  readonly modifiers: Modifiers;
  readonly start: number;
  readonly isLocal?: boolean;
}

export function startsDeclaration(cursor: Cursor): boolean {
  const { kind } = cursor.peek();
  if (kind === "object") return cursor.at("name", 1);
  if (kind === "fun") return !cursor.at("(", 1) || cursor.at(".", cursor.after(1));
  return kind === "class" || kind === "interface" || kind === "val" || kind === "var" || kind === "typealias";
}

export function parseDeclaration(cursor: Cursor, opening: Opening): Declaration {
  const { modifiers, start } = opening;
  switch (cursor.peek().kind) {
    case "class":
    case "interface":
    case "object":
      return parseClass(cursor, modifiers, start);
    case "fun":
      return parseFunction(cursor, modifiers, start);
    case "val":
    case "var":
      return parseProperty(cursor, opening);
    case "typealias": {
      cursor.next();
      const name = cursor.expect("name").text;
      parseTypeParameters(cursor);
      cursor.expect("=");
      return { kind: "alias", name, type: parseType(cursor), start, end: cursor.end };
    }
    default:
      return cursor.fail("a declaration");
  }
}

function parseParameters(cursor: Cursor): ParameterNode[] {
  return cursor.list("(", () => {
    const { start } = cursor;
    const { keywords, annotations } = parseModifiers(cursor);
    const isProperty = cursor.at("val") || cursor.at("var");
    const modifiers = { keywords: isProperty ? [...keywords, cursor.next().kind] : keywords, annotations };
    const name = cursor.expect("name").text;
    const type = parseDeclaredType(cursor);
    const fallback = cursor.eat("=") ? parseExpression(cursor) : undefined;
    return { name, modifiers, type, fallback, start, end: cursor.end };
  });
}

function parseFunctionBody(cursor: Cursor): Block | undefined {
  if (cursor.at("{")) return parseBlock(cursor);
  if (!cursor.eat("=")) return undefined;
  const value = parseExpression(cursor);
  return [{ kind: "return", value, start: value.start, end: value.end }];
}

/** Also an accessor, whose `get` or `set` stands in place of `fun`, and an anonymous function. Neither has a name. */
export function parseFunction(cursor: Cursor, modifiers: Modifiers, start: number): FunctionNode {
  cursor.next();
  const typeParameters = parseTypeParameters(cursor);
  const receiver = parseReceiver(cursor);
  const name = cursor.at("name") ? cursor.next().text : "";
  const parameters = parseParameters(cursor);
  const result = parseDeclaredType(cursor);
  skipTypeConstraints(cursor);
  const body = parseFunctionBody(cursor);
  return {
    kind: "function",
    name,
    modifiers,
    typeParameters,
    receiver,
    parameters,
    result,
    body,
    start,
    end: cursor.end,
  };
}

function parseProperty(cursor: Cursor, { modifiers, start, isLocal }: Opening): PropertyNode {
  const mutable = cursor.next().kind === "var";
  const typeParameters = parseTypeParameters(cursor);
  const receiver = parseReceiver(cursor);
  const pattern = parsePattern(cursor);
  skipTypeConstraints(cursor);
  // An explicit backing field, on the next line, holds the initializer.
  if (!isLocal && (cursor.at("=", 1) || cursor.at(":", 1)) && cursor.eatWord("field")) parseDeclaredType(cursor);
  const value = cursor.eat("=") ? parseExpression(cursor) : undefined;
  const delegate = !value && cursor.eatWord("by") ? parseExpression(cursor) : undefined;
  const accessors = isLocal ? {} : parseAccessors(cursor);
  const { end } = cursor;
  return {
    kind: "property",
    modifiers,
    mutable,
    typeParameters,
    receiver,
    pattern,
    value,
    delegate,
    ...accessors,
    start,
    end,
  };
}

/** The offset of the first token after any annotations and modifiers. */
function pastModifiers(cursor: Cursor): number {
  let offset = 0;
  for (;;) {
    if (cursor.at("@", offset)) {
      offset += 2;
      while (cursor.at(".", offset) || cursor.touches(":", offset)) offset += 2;
      if (cursor.touches("(", offset)) offset = cursor.after(offset);
    } else if (modifierLength(cursor, offset) > 0) offset += modifierLength(cursor, offset);
    else return offset;
  }
}

function parseAccessors(cursor: Cursor): Pick<PropertyNode, "getter" | "setter"> {
  const accessors: { getter?: FunctionNode; setter?: FunctionNode } = {};
  for (;;) {
    cursor.eat(";");
    const offset = pastModifiers(cursor);
    const role = cursor.atWord("get", offset) ? "getter" : "setter";
    if (startsAccessor(cursor, offset)) {
      const { start } = cursor;
      accessors[role] = parseFunction(cursor, parseModifiers(cursor), start);
    } else if ((role === "getter" || cursor.atWord("set", offset)) && endsMember(cursor, offset + 1)) {
      cursor.skip(offset + 1);
    } else return accessors;
  }
}

const endsMember = (cursor: Cursor, offset: number): boolean =>
  cursor.peek(offset).startsLine || cursor.at(";", offset) || cursor.at("}", offset);

export function parseClass(cursor: Cursor, modifiers: Modifiers, start: number): ClassNode {
  const { kind } = cursor.next();
  const keyword = kind === "object" || kind === "interface" ? kind : "class";
  const name = cursor.at("name") && !cursor.peek().startsLine ? cursor.next().text : "";
  const typeParameters = parseTypeParameters(cursor);
  const primary = keyword === "class" ? parsePrimaryConstructor(cursor) : undefined;
  const supertypes: Supertype[] = [];
  if (cursor.eat(":")) {
    do supertypes.push(parseSupertype(cursor));
    while (cursor.eat(","));
  }
  skipTypeConstraints(cursor);
  const body = parseClassBody(cursor, modifiers.keywords.includes("enum"));
  return {
    kind: "class",
    keyword,
    name,
    modifiers,
    typeParameters,
    primary,
    supertypes,
    ...body,
    start,
    end: cursor.end,
  };
}

function parsePrimaryConstructor(cursor: Cursor): ConstructorNode | undefined {
  const { start } = cursor;
  const isSpelledOut = cursor.atWord("constructor", pastModifiers(cursor));
  if (!isSpelledOut && !cursor.at("(")) return undefined;
  const modifiers = isSpelledOut ? parseModifiers(cursor) : NO_MODIFIERS;
  cursor.eatWord("constructor");
  return { kind: "constructor", modifiers, parameters: parseParameters(cursor), body: [], start, end: cursor.end };
}

function parseSupertype(cursor: Cursor): Supertype {
  const { start } = cursor;
  const type = parseType(cursor);
  if (cursor.at("(") && !cursor.atLineBreak) return { type, args: parseArguments(cursor), start, end: cursor.end };
  if (!cursor.eatWord("by")) return { type, start, end: cursor.end };
  const { takesLambda } = cursor;
  cursor.takesLambda = false;
  const delegate = parseExpression(cursor);
  cursor.takesLambda = takesLambda;
  return { type, delegate, start, end: cursor.end };
}

function parseClassBody(cursor: Cursor, isEnum: boolean): Pick<ClassNode, "entries" | "members"> {
  if (!cursor.at("{")) return { entries: [], members: [] };
  return cursor.enclosed("{", () => {
    const entries: EnumEntry[] = [];
    while (isEnum && cursor.at("name", pastModifiers(cursor))) {
      entries.push(parseEnumEntry(cursor));
      if (!cursor.eat(",")) break;
    }
    return { entries, members: cursor.sequence(() => cursor.nested(() => parseMember(cursor))) };
  });
}

function parseEnumEntry(cursor: Cursor): EnumEntry {
  parseAnnotations(cursor);
  const { text, start } = cursor.expect("name");
  const args = cursor.at("(") ? parseArguments(cursor) : [];
  return { name: text, args, members: parseClassBody(cursor, false).members, start, end: cursor.end };
}

function parseMember(cursor: Cursor): Member {
  const { start } = cursor;
  const modifiers = parseModifiers(cursor);
  if (cursor.eatWord("init")) return { kind: "init", body: parseBlock(cursor), start, end: cursor.end };
  if (!cursor.eatWord("constructor")) return parseDeclaration(cursor, { modifiers, start });
  const parameters = parseParameters(cursor);
  const delegation: ConstructorNode["delegation"] = cursor.eat(":")
    ? { to: cursor.next().kind === "this" ? "this" : "super", args: parseArguments(cursor) }
    : undefined;
  const body = cursor.at("{") ? parseBlock(cursor) : [];
  return { kind: "constructor", modifiers, parameters, delegation, body, start, end: cursor.end };
}
