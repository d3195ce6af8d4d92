/**
 * Parses one Kotlin file. It never throws: a statement that does not parse is recorded and left out.
 *
 * The tree-sitter grammar is not used, because it misreads everyday code without a sign: `!a.ok(x)` as `(!a).ok(x)`,
 * `read<T>(x)` as two comparisons, and a `get("/") { … }` route after a `val` as that property's getter.
 */
import { Cursor } from "./cursor.js";
import { parseStatements } from "./statements.js";
import type { AnnotationUse, Import, KotlinFile, Statement } from "./tree.js";
import { parseAnnotation, parseDottedName } from "./types.js";

export function parseKotlin(source: string): KotlinFile {
  const cursor = new Cursor(source);
  const annotations: AnnotationUse[] = [];
  const imports: Import[] = [];
  let packageName = "";
  const atHeader = (): boolean =>
    cursor.at("package") ||
    (cursor.at("@") && cursor.atWord("file", 1)) ||
    (cursor.atWord("import") && cursor.at("name", 1));
  const parseHeader = (): void => {
    if (cursor.eat("package")) packageName = parseDottedName(cursor);
    else if (cursor.eatWord("import")) imports.push(parseImport(cursor));
    else annotations.push(...parseAnnotation(cursor));
  };
  cursor.sequence(parseHeader, atHeader);
  let statements: readonly Statement[] = parseStatements(cursor, true);
  while (cursor.at("}")) {
    const { start, end } = cursor.next();
    cursor.faults.push({ start, end, detail: "`}` closes nothing" });
    statements = statements.concat(parseStatements(cursor, true));
  }
  return { annotations, packageName, imports, statements, faults: cursor.faults };
}

function parseImport(cursor: Cursor): Import {
  const path = parseDottedName(cursor);
  if (cursor.eat(".") && cursor.expect("*")) return { path };
  return { path, name: cursor.eat("as") ? cursor.expect("name").text : path.slice(path.lastIndexOf(".") + 1) };
}
