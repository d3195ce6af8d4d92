/** Lowers one JavaScript or TypeScript file, with or without JSX. */
import type { Module } from "../../ir/declaration.js";
import type { FrontEnd, SourceFile } from "../../ir/language.js";
import { ModuleBuilder } from "../../ir/module-builder.js";
import type { SyntaxTree } from "../syntax/node.js";
import { hoistVars } from "./hoisting.js";
import { EXPORTS, type Linkage } from "./linkage.js";
import { pageDeclarations } from "./page-scripts.js";
import { parseFile } from "./parse-file.js";
import { withPrototypeWrites } from "./pollution/prototype-writes.js";
import { parseSandboxed } from "./sandboxes.js";
import { type Scope, topScope } from "./scope.js";
import { lowerStatements } from "./statements.js";

/** The option of Nunjucks, Swig and Twig, outside a line comment. It holds for every template that they render. */
const DISABLES_ESCAPING = /\bautoescape(?<!\/\/.{0,200})["']?\s*:\s*false/;

/** `extend` adds to the module, in sight of its names. */
export async function lowerModule(
  file: SourceFile,
  tree: SyntaxTree,
  extend?: (scope: Scope) => void,
): Promise<Module<Linkage>> {
  const module = new ModuleBuilder(file.path);
  const top = { start: 0, end: 0 };
  const fn = module.open({
    name: "<module>",
    path: "<module>",
    parameters: [],
    role: "module",
    ...top,
    end: file.text.length,
  });
  const scope = topScope(module, fn, tree, { sandboxed: await parseSandboxed(tree.root) });
  if (/\bexports\s*[.[,)]/.test(file.text)) fn.set(EXPORTS, fn.allocate(undefined, top), top);
  hoistVars(scope, tree.root);
  lowerStatements(scope, tree.root.children);
  extend?.(scope);
  fn.finish();
  const requires = !tree.root.child("import_statement") && !tree.root.child("export_statement");
  const linkage = {
    ...scope.file.exports.finish(module),
    requires,
    page: requires ? pageDeclarations(scope, tree.root, file.path) : undefined,
    disablesEscaping: DISABLES_ESCAPING.test(file.text),
  };
  return withPrototypeWrites(module.finish(linkage));
}

export const frontEnd: FrontEnd<Linkage> = { lower: async (file) => lowerModule(file, await parseFile(file)) };
