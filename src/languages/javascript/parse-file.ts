/** Picks the grammar for a file, and blanks what that grammar lacks, so that positions stay as they are. */
import type { SourceFile } from "../../ir/language.js";
import type { SyntaxNode, SyntaxTree } from "../syntax/node.js";
import { parse } from "../syntax/parse.js";

const LONGEST_TYPE_ARGUMENTS = 4000;

export async function parseFile({ path, text }: SourceFile): Promise<SyntaxTree> {
  if (/\.[cm]?tsx?$/i.test(path)) return parseTypeScript(/x$/i.test(path) ? "tsx" : "typescript", text);
  const tree = await parse("javascript", text);
  // Flow's annotations, and decorators on parameters, mostly read as TypeScript.
  return tree.errors.length === 0 ? tree : sounder(tree, await parse("tsx", text));
}

const sounder = (first: SyntaxTree, second: SyntaxTree): SyntaxTree =>
  second.errors.length < first.errors.length ? second : first;

async function parseTypeScript(grammar: "typescript" | "tsx", written: string): Promise<SyntaxTree> {
  // Without `type`, `export type *` exports no less.
  const text = written.replace(/(?<=\bexport\s+)type(?=\s*\*)/g, "    ");
  const tree = await parse(grammar, text);
  if (tree.errors.length === 0 || !text.includes(">`")) return tree;
  const untyped = withoutTagTypes(text, tree);
  return untyped === text ? tree : sounder(tree, await parse(grammar, untyped));
}

/** Blanks the type arguments of tagged templates, as in sql<Row[]>`…`. */
function withoutTagTypes(text: string, { root }: SyntaxTree): string {
  const stringEnds = endsOfStrings(root);
  let [result, done] = ["", 0];
  for (const { index } of text.matchAll(/>`/g)) {
    const start = openingBracket(text, index, Math.max(done, index - LONGEST_TYPE_ARGUMENTS));
    if (start === undefined || !/[\w$)]/.test(text.charAt(start - 1)) || stringEnds.has(index + 1)) continue;
    result += text.slice(done, start) + text.slice(start, index + 1).replace(/[^\r\n]/g, " ");
    done = index + 1;
  }
  return result + text.slice(done);
}

function openingBracket(text: string, closing: number, earliest: number): number | undefined {
  for (let [at, depth] = [closing, 0]; at >= earliest && text[at] !== "`"; at--) {
    if (text[at] === ">" && text[at - 1] !== "=") depth++;
    else if (text[at] === "<" && --depth === 0) return at;
  }
  return undefined;
}

/** A template may itself end in a tag, as `line<br>` does. */
function endsOfStrings(root: SyntaxNode): Set<number> {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return new Set(nodes.filter(({ type }) => type === "string_fragment").map(({ end }) => end));
}
