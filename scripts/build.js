// Compiles src/ into dist/ and copies the grammars beside it, so that users run no install script.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const grammarPackages = [
  "tree-sitter-javascript",
  "tree-sitter-typescript",
  "tree-sitter-python",
  "tree-sitter-java",
  "@tree-sitter-grammars/tree-sitter-kotlin",
  "tree-sitter-go",
  "tree-sitter-c",
  "tree-sitter-cpp",
];

await build({ entryPoints: ["src/**/*.ts"], outdir: "dist", outbase: "src", format: "esm", target: "node20" });

fs.mkdirSync("dist/grammars", { recursive: true });
for (const name of grammarPackages) {
  const folder = path.join("node_modules", name);
  for (const file of fs.readdirSync(folder).filter((entry) => entry.endsWith(".wasm"))) {
    fs.copyFileSync(path.join(folder, file), path.join("dist/grammars", file));
  }
  fs.copyFileSync(path.join(folder, "LICENSE"), `dist/grammars/${path.basename(name)}.LICENSE`);
}
