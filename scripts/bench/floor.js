// The floor: parses the given files with their tree-sitter grammars on one thread, and does nothing with the trees.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Language, Parser } from "web-tree-sitter";

const grammars = {
  "tree-sitter-javascript/tree-sitter-javascript.wasm": [".js", ".jsx", ".mjs", ".cjs"],
  "tree-sitter-typescript/tree-sitter-typescript.wasm": [".ts", ".mts", ".cts"],
  "tree-sitter-typescript/tree-sitter-tsx.wasm": [".tsx"],
  "tree-sitter-python/tree-sitter-python.wasm": [".py", ".pyi"],
  "tree-sitter-java/tree-sitter-java.wasm": [".java"],
  "@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm": [".kt", ".kts"],
  "tree-sitter-go/tree-sitter-go.wasm": [".go"],
  "tree-sitter-c/tree-sitter-c.wasm": [".c", ".h"],
  "tree-sitter-cpp/tree-sitter-cpp.wasm": [".cc", ".cpp", ".cxx", ".c++", ".hh", ".hpp", ".hxx"],
};

const files = JSON.parse(fs.readFileSync(0, "utf8"));
await Parser.init();
for (const [grammar, extensions] of Object.entries(grammars)) {
  const own = files.filter((file) => extensions.includes(path.extname(file).toLowerCase()));
  if (own.length === 0) continue;
  const parser = new Parser().setLanguage(await Language.load(createRequire(import.meta.url).resolve(grammar)));
  for (const file of own) parser.parse(fs.readFileSync(file, "utf8"))?.delete();
}
