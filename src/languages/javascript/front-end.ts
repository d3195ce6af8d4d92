/** Lowers one JavaScript or TypeScript file, with or without JSX. */
import type { Module } from "../../ir/declaration.js";
import type { FrontEnd, SourceFile } from "../../ir/language.js";
import { ModuleBuilder } from "../../ir/module-builder.js";
import type { SyntaxTree } from "../syntax/node.js";
import { parse } from "../syntax/parse.js";
import { ExportTable } from "./export-table.js";
import { hoistVars } from "./hoisting.js";
import { EXPORTS, type Linkage } from "./linkage.js";
import { Scope } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { reassignedNames } from "./syntax.js";

async function parseFile({ path, text }: SourceFile): Promise<SyntaxTree> {
  if (/\.[cm]?tsx?$/i.test(path)) {
    // The grammar lacks `export type *`. Without `type` it exports no less, and positions stay as they are.
    const readable = text.replace(/(?<=\bexport\s+)type(?=\s*\*)/g, "    ");
    return parse(/x$/i.test(path) ? "tsx" : "typescript", readable);
  }
  const tree = await parse("javascript", text);
  if (tree.errors.length === 0) return tree;
  // Flow's annotations, and decorators on parameters, mostly read as TypeScript.
  const typed = await parse("tsx", text);
  return typed.errors.length < tree.errors.length ? typed : tree;
}

async function lower(file: SourceFile): Promise<Module<Linkage>> {
  const { root, errors } = await parseFile(file);
  const module = new ModuleBuilder(file.path);
  for (const { start, end } of errors) module.gaps.push({ kind: "syntax", detail: "syntax error", start, end });
  const whole = { start: 0, end: file.text.length };
  const fn = module.open({ name: "<module>", path: "<module>", parameters: [], role: "module", ...whole });
  const exports = new ExportTable();
  const reassigned = reassignedNames(root);
  const mentionsArguments = file.text.includes("arguments");
  const scope = new Scope(
    { module, exports, reassigned, mentionsArguments, methods: new Map(), depth: 0 },
    { fn, prefix: "" },
  );
  if (/\bexports\s*[.[,)]/.test(file.text))
    fn.set(EXPORTS, fn.allocate(undefined, { start: 0, end: 0 }), { start: 0, end: 0 });
  hoistVars(scope, root);
  lowerStatements(scope, root.children);
  fn.finish();
  return module.finish(exports.finish());
}

export const frontEnd: FrontEnd<Linkage> = { lower };
