/** Holds back the rejection of a promise that is kept in a variable, and throws it where the variable is read. */
import type { Local, Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { readName, writeName } from "./assignments.js";
import type { Scope } from "./scope.js";
import { unwrap } from "./syntax.js";

/** Lowers the initializer of the variable `name`. */
export function holdingRejection(scope: Scope, name: string, initializer: SyntaxNode, lower: () => Local): Local {
  const { fn, file } = scope;
  const binding = file.awaited.has(name) ? scope.lookUp(name) : undefined;
  const isPending = /^(?:call|new)_expression$/.test(unwrap(initializer).type) && !/^await\b/.test(initializer.text);
  if (!binding || !isPending) return lower();
  const rejection = `<rejection ${initializer.start}>`;
  scope.declare(rejection, initializer);
  writeName(scope, rejection, fn.constant(null, initializer), initializer);
  const promise = fn.temporary();
  const settle = (value: Local): void => fn.emit({ kind: "copy", target: promise, value }, initializer);
  const handle = (reason: Local): void => {
    writeName(scope, rejection, reason, initializer);
    settle(fn.unknown(initializer));
  };
  fn.attempt({ body: () => settle(lower()), handle }, initializer);
  file.rejections.set(binding, rejection);
  return promise;
}

/** If the variable holds a promise, reading it may throw what that was rejected with. */
export function throwRejection(scope: Scope, name: string, at: Span): void {
  const { fn, file } = scope;
  const binding = file.awaited.has(name) ? scope.lookUp(name) : undefined;
  const rejection = binding && file.rejections.get(binding);
  if (rejection === undefined || !scope.lookUp(rejection)) return;
  fn.when(fn.unknown(at), at, () => fn.throw(readName(scope, rejection, at), at));
}
