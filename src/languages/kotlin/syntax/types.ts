/** Parses types, and the annotations and modifiers that precede types and declarations. */
import type { Cursor } from "./cursor.js";
import { parseArguments } from "./expressions.js";
import { type AnnotationUse, FUNCTION_TYPE, type Modifiers, type Type, type TypeParameter } from "./tree.js";

const MODIFIERS = new Set(
  `abstract actual annotation companion const crossinline data enum expect external final infix inline inner internal
   lateinit noinline open operator out override private protected public reified sealed suspend tailrec value
   vararg`.split(/\s+/),
);
const AFTER_MODIFIER = new Set(["name", "@", "class", "interface", "object", "fun", "val", "var", "typealias"]);
const WITHIN_TYPE = new Set(["name", ".", "?.", ",", "?", "*", "->", "@", "&", "in"]);

export const NO_MODIFIERS: Modifiers = { keywords: [], annotations: [] };

export function parseDottedName(cursor: Cursor): string {
  let name = cursor.expect("name").text;
  while (cursor.at(".") && cursor.at("name", 1)) name += cursor.next().text + cursor.next().text;
  return name;
}

/** One `@`, which may list several annotations: `@field:[A B]`. */
export function parseAnnotation(cursor: Cursor): AnnotationUse[] {
  const one = (start: number): AnnotationUse => {
    const name = parseDottedName(cursor);
    if (cursor.touches("<")) parseTypeArguments(cursor);
    const hasArguments = cursor.touches("(") && !opensFunctionType(cursor, 0);
    return { name, args: hasArguments ? parseArguments(cursor) : [], start, end: cursor.end };
  };
  const { start } = cursor.expect("@");
  if (cursor.at(":", 1)) cursor.skip(2);
  if (!cursor.eat("[")) return [one(start)];
  const listed: AnnotationUse[] = [];
  while (!cursor.eat("]")) listed.push(one(cursor.start));
  return listed;
}

export function parseAnnotations(cursor: Cursor): AnnotationUse[] {
  const annotations: AnnotationUse[] = [];
  while (cursor.at("@")) annotations.push(...parseAnnotation(cursor));
  return annotations;
}

/** The length in tokens of the modifier at `offset`, or 0. Most modifiers are also good names. */
export function modifierLength(cursor: Cursor, offset = 0): number {
  const { kind, text } = cursor.peek(offset);
  if (kind === "fun") return cursor.at("interface", offset + 1) ? 1 : 0;
  if (kind !== "name") return 0;
  if (cursor.touches("@", offset + 1)) return 0;
  if (text === "context" && cursor.touches("(", offset + 1)) {
    const past = cursor.after(offset + 1);
    const follower = cursor.peek(past);
    return follower.kind === "fun" || MODIFIERS.has(follower.text) || cursor.at(":", offset + 3) ? past - offset : 0;
  }
  return MODIFIERS.has(text) && AFTER_MODIFIER.has(cursor.peek(offset + 1).kind) ? 1 : 0;
}

export function parseModifiers(cursor: Cursor): Modifiers {
  const keywords: string[] = [];
  const annotations = parseAnnotations(cursor);
  for (let length = modifierLength(cursor); length > 0; length = modifierLength(cursor)) {
    keywords.push(cursor.peek().text);
    cursor.skip(length);
    annotations.push(...parseAnnotations(cursor));
  }
  return { keywords, annotations };
}

/** The offset past the `>` that closes the `<` at `offset`, if only types stand between them. */
export function pastTypeArguments(cursor: Cursor, offset: number): number | undefined {
  let depth = 0;
  do {
    const { kind } = cursor.peek(offset);
    if (kind === "<") depth++;
    else if (kind === ">") depth--;
    else if (kind !== "(" && !WITHIN_TYPE.has(kind)) return undefined;
    offset = kind === "(" ? cursor.after(offset) : offset + 1;
  } while (depth > 0);
  return offset;
}

function angled<Item>(cursor: Cursor, item: () => Item): Item[] {
  if (!cursor.eat("<")) return [];
  const items = cursor.separated(">", item);
  cursor.expect(">");
  return items;
}

export function parseTypeArguments(cursor: Cursor): Type[] {
  return angled(cursor, () => {
    const { start, end } = cursor.peek();
    if (cursor.eat("*")) return { name: "Any", args: [], annotations: [], start, end };
    if (cursor.at("in") || (cursor.atWord("out") && ["name", "(", "@"].includes(cursor.peek(1).kind))) cursor.next();
    return parseType(cursor);
  });
}

export function parseTypeParameters(cursor: Cursor): TypeParameter[] {
  return angled(cursor, () => {
    parseModifiers(cursor);
    cursor.eat("in");
    return { name: cursor.expect("name").text, bound: parseDeclaredType(cursor) };
  });
}

export function skipTypeConstraints(cursor: Cursor): void {
  if (!cursor.atWord("where") || !cursor.at(":", 2)) return;
  do {
    cursor.skip(2);
    parseDeclaredType(cursor);
  } while (cursor.at(","));
}

/** `: Type`, if it is there. */
export const parseDeclaredType = (cursor: Cursor): Type | undefined =>
  cursor.eat(":") ? parseType(cursor) : undefined;

export function parseType(cursor: Cursor): Type {
  return cursor.nested(() => {
    const annotations = parseAnnotations(cursor);
    if (cursor.atWord("suspend") && (cursor.at("name", 1) || cursor.at("(", 1))) cursor.next();
    if (cursor.atWord("context") && cursor.touches("(", 1)) cursor.skip(cursor.after(1));
    if (opensFunctionType(cursor, 0)) return parseFunctionType(cursor, undefined);
    const type = parseSimpleType(cursor, false);
    if ((cursor.at(".") || cursor.at("?.")) && opensFunctionType(cursor, 1)) {
      cursor.next();
      return parseFunctionType(cursor, type);
    }
    if (cursor.eat("&")) parseType(cursor);
    return annotations.length > 0 ? { ...type, annotations } : type;
  });
}

const opensFunctionType = (cursor: Cursor, offset: number): boolean =>
  cursor.at("(", offset) && cursor.at("->", cursor.after(offset));

function parseFunctionType(cursor: Cursor, receiver: Type | undefined): Type {
  const start = receiver?.start ?? cursor.start;
  const args = cursor.list("(", () => {
    if (cursor.at(":", 1)) cursor.skip(2);
    return parseType(cursor);
  });
  cursor.expect("->");
  args.push(parseType(cursor));
  return { name: FUNCTION_TYPE, args, annotations: [], receiver, start, end: cursor.end };
}

/** With `beforeName`, the last name of `a.b.c` is left, for it is the one being declared. */
function parseSimpleType(cursor: Cursor, beforeName: boolean): Type {
  const type = cursor.at("(") ? cursor.enclosed("(", () => parseType(cursor)) : parseNamedType(cursor, beforeName);
  while (cursor.touches("?")) cursor.next();
  return type;
}

function parseNamedType(cursor: Cursor, beforeName: boolean): Type {
  const { start } = cursor;
  const names: string[] = [];
  let args: Type[];
  do {
    names.push(cursor.expect("name").text);
    args = cursor.at("<") && pastTypeArguments(cursor, 0) ? parseTypeArguments(cursor) : [];
  } while (cursor.at("name", 1) && (!beforeName || continuesType(cursor, 2)) && cursor.eat("."));
  return { name: names.join("."), args, annotations: [], start, end: cursor.end };
}

const continuesType = (cursor: Cursor, offset: number): boolean =>
  [".", "?.", "<", "?"].includes(cursor.peek(offset).kind);

/** The `Type.` before the name of an extension, if it is there. */
export function parseReceiver(cursor: Cursor): Type | undefined {
  parseAnnotations(cursor);
  if (!continuesType(cursor, cursor.at("(") ? cursor.after(0) : 1)) return undefined;
  const type = parseSimpleType(cursor, true);
  if (!cursor.eat("?.")) cursor.expect(".");
  return type;
}
