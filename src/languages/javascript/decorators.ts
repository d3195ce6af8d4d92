/** Reads decorators as annotations, which models select on, and applies those that are the project's own code. */
import type { Annotation } from "../../ir/declaration.js";
import type { FunctionBuilder } from "../../ir/function-builder.js";
import { type Local, THIS } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerExpression } from "./expressions.js";
import { headerOf, lowerFunction, parametersOf, type Placement } from "./functions.js";
import { isImported } from "./linkage.js";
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

/** The decorators that this file declares or imports by a relative path, innermost first. */
export function ownDecorators(scope: Scope, decorators: readonly SyntaxNode[]): SyntaxNode[] {
  return decorators
    .flatMap((decorator) => decorator.children)
    .filter((expression) => {
      const reference = nameReference(scope, memberChain(expression.field("function") ?? expression).root.text);
      return reference === undefined || !isImported(reference) || reference.startsWith('".');
    })
    .reverse();
}

function apply(scope: Scope, decorator: SyntaxNode, args: readonly Local[]): Local {
  const value = lowerExpression(scope, decorator);
  return scope.fn.call(
    { kind: "value", value },
    args.map((argument) => ({ value: argument })),
    decorator,
    "decorate",
  );
}

/** A decorator may give a replacement, or nothing. The class itself stays a possibility either way. */
export function decorateClass(scope: Scope, value: Local, decorators: readonly SyntaxNode[]): Local {
  return ownDecorators(scope, decorators).reduce(
    (current, decorator) => scope.fn.operator("either", [current, apply(scope, decorator, [current])], decorator),
    value,
  );
}

/**
 * Lowers a method as one that decorates the original and calls the outcome. A decorator is given
 * `(method, name, descriptor)`, which serves both the standard protocol and TypeScript's older one.
 */
export function lowerDecoratedMethod(outer: Scope, node: SyntaxNode, placement: Placement): FunctionBuilder {
  const parameters = parametersOf(outer, node).map(({ declaration }) => ({ ...declaration, annotations: undefined }));
  // Models of annotations speak of the body as written, so the original keeps them.
  const header = headerOf(outer, node, { ...placement, decorators: [] }, parameters);
  const fn = outer.file.module.open(header, outer.enclosing);
  const scope = outer.nested({ fn, prefix: outer.frame.prefix });
  const original = { ...placement, name: `${placement.name} (undecorated)` };
  let value = fn.closure(lowerFunction(scope, node, original), node);
  for (const at of ownDecorators(scope, placement.decorators ?? [])) {
    const descriptor = fn.allocate(undefined, at);
    fn.store(descriptor, "value", value, at);
    const result = apply(scope, at, [value, fn.constant(header.name, at), descriptor]);
    value = fn.operator("either", [fn.load(descriptor, "value", at), fn.load(result, "value", at), result], at);
  }
  const args = fn.parameters.map((variable, position) => ({
    value: fn.read(variable),
    spread: parameters[position]?.rest,
  }));
  fn.return(fn.call({ kind: "value", value, receiver: THIS }, args, node), node);
  fn.finish();
  return fn;
}
