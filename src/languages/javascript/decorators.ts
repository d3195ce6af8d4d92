/** Reads decorators as annotations, which models select on. */
import type { Annotation } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { memberChain, nameReference } from "./references.js";
import type { Scope } from "./scope.js";
import { constantOf } from "./syntax.js";

export function annotationsOf(scope: Scope, decorators: readonly SyntaxNode[]): Annotation[] | undefined {
  if (decorators.length === 0) return undefined;
  return decorators.map((decorator) => {
    const expression = decorator.children[0] ?? decorator;
    const callee = expression.field("function") ?? expression;
    const { root, members } = memberChain(callee);
    return {
      text: callee.text,
      name: nameReference(scope, root.text) ?? root.text,
      members,
      args: (expression.field("arguments")?.children ?? []).map((node) => ({
        text: node.text,
        value: constantOf(node),
      })),
      start: decorator.start,
      end: decorator.end,
    };
  });
}
