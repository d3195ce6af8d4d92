/** Lowers a script that is the body of another language's function, such as the code of a template. */
import type { FunctionBuilder } from "../../ir/function-builder.js";
import type { ModuleBuilder } from "../../ir/module-builder.js";
import type { SyntaxTree } from "../syntax/node.js";
import { hoistVars } from "./hoisting.js";
import { type Host, topScope } from "./scope.js";
import { lowerStatements } from "./statements.js";

/** The names that are JavaScript's own, whatever the host provides. */
export const isBuiltIn = (name: string): boolean =>
  /^(?:JSON|Math|Object|Array|String|Number|Date|eval|parseInt|parseFloat|encodeURI(?:Component)?)$/.test(name);

export function lowerEmbedded(module: ModuleBuilder, fn: FunctionBuilder, tree: SyntaxTree, host: Host): void {
  const scope = topScope(module, fn, tree, { host }).nested({ fn, prefix: "" });
  hoistVars(scope, tree.root);
  lowerStatements(scope, tree.root.children);
}
