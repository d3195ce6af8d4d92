/** Parses text with a tree-sitter grammar and copies the tree out of WebAssembly, visiting each node once. */
import { fileURLToPath } from "node:url";
import { Language, Parser, type Tree } from "web-tree-sitter";
import type { Span } from "../../ir/instruction.js";
import { SyntaxNode, type SyntaxTree } from "./node.js";

export type Grammar = "javascript" | "typescript" | "tsx" | "python" | "java" | "kotlin" | "go" | "c" | "cpp";

const parsers = new Map<Grammar, Promise<Parser>>();
let runtime: Promise<void> | undefined;

async function loadParser(grammar: Grammar): Promise<Parser> {
  await (runtime ??= Parser.init());
  const file = new URL(`../../../dist/grammars/tree-sitter-${grammar}.wasm`, import.meta.url);
  return new Parser().setLanguage(await Language.load(fileURLToPath(file)));
}

export async function parse(grammar: Grammar, text: string): Promise<SyntaxTree> {
  let parser = parsers.get(grammar);
  if (!parser) parsers.set(grammar, (parser = loadParser(grammar)));
  const tree = (await parser).parse(text);
  if (!tree) throw new Error(`the ${grammar} parser gave up`);
  try {
    return copyTree(tree, text);
  } finally {
    tree.delete();
  }
}

interface OpenNode {
  readonly all: SyntaxNode[];
  readonly children: SyntaxNode[];
}

function copyTree(tree: Tree, text: string): SyntaxTree {
  const comments: SyntaxNode[] = [];
  const errors: Span[] = [];
  const { hasError } = tree.rootNode;
  const cursor = tree.walk();
  const top: OpenNode = { all: [], children: [] };
  const ancestors: OpenNode[] = [];
  let open = top;
  for (;;) {
    const type = cursor.nodeType;
    const node = new SyntaxNode(type, cursor.currentFieldName ?? undefined, cursor.startIndex, cursor.endIndex, text);
    const named = cursor.nodeIsNamed;
    const isComment = named && type.endsWith("comment");
    if (hasError && (type === "ERROR" || cursor.nodeIsMissing)) errors.push(node);
    (isComment ? comments : open.all).push(node);
    if (named && !isComment) open.children.push(node);
    if (!isComment && cursor.gotoFirstChild()) {
      ancestors.push(open);
      open = { all: [], children: [] };
      node.all = open.all;
      node.children = open.children;
      continue;
    }
    while (open !== top && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      open = ancestors.pop() ?? top;
    }
    if (open === top) break;
  }
  cursor.delete();
  return { root: top.all[0] ?? new SyntaxNode("ERROR", undefined, 0, text.length, text), comments, errors };
}
