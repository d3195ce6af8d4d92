/** The classic scripts of a page share one scope, so what one declares at its top level the others can call. */
import { posix } from "node:path";
import type { Module, Reference } from "../../ir/declaration.js";
import { sharedFolders } from "../folders.js";
import type { SyntaxNode } from "../syntax/node.js";
import type { Linkage } from "./linkage.js";
import type { Scope } from "./scope.js";

const OWN_SCOPE = /\.(?:[cm][jt]s|vue|svelte)$/i;
const MODULE_SYSTEM = /\brequire\s*\(|\bexports\b|\bdefine\s*\(/;
const CODE = /\b(?:function|class)\b|=>|\)\s*\{/;

/** Plain data is left out: pages that never meet use the same names for theirs. */
function namesOfCode(statement: SyntaxNode): string[] {
  const isVariable = statement.type === "variable_declaration" || statement.type === "lexical_declaration";
  const declarations = isVariable
    ? statement.children.filter((declarator) => CODE.test(declarator.field("value")?.text ?? ""))
    : [statement].filter(({ type }) => /(?:function|class)_declaration$/.test(type));
  return declarations.flatMap((declaration) => declaration.field("name")?.text ?? []);
}

/** What a file with no `import` or `export` gives to its page. Nothing if it is a module all the same. */
export function pageDeclarations(scope: Scope, root: SyntaxNode, path: string): Linkage["page"] {
  if (OWN_SCOPE.test(path) || MODULE_SYSTEM.test(root.text)) return undefined;
  return root.children.flatMap(namesOfCode).flatMap((name) => {
    const binding = scope.lookUp(name);
    return binding && binding.kind !== "local" ? [[name, binding.reference] as const] : [];
  });
}

interface Declared {
  readonly module: Module;
  readonly reference: Reference;
}

/** Which scripts a page loads is not known. So a name means the declaration that is nearer than any other. */
export function pageScope(modules: readonly Module<Linkage>[]): (name: string, from: Module) => Declared | undefined {
  const byName = new Map<string, Declared[]>();
  for (const module of modules)
    for (const [name, reference] of new Map(module.linkage.page))
      byName.set(name, [...(byName.get(name) ?? []), { module, reference }]);
  return (name, from) => {
    const nearness = ({ module }: Declared): number => sharedFolders(from.path, posix.dirname(module.path));
    const [nearest, next] = (byName.get(name) ?? []).toSorted((one, other) => nearness(other) - nearness(one));
    return nearest && next && nearness(nearest) === nearness(next) ? undefined : nearest;
  };
}
