/**
 * Lowers `getMethod`, `getField` and `getConstructor` on what is plainly a `Class`. The reflective object holds closures
 * that do the same by ordinary means, and the models of `invoke`, `get`, `set` and `newInstance` call those.
 */
import type { Variable } from "../../ir/function-builder.js";
import { type Local, parameterLocal } from "../../ir/instruction.js";
import { parseReference } from "../jvm/linkage.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerArguments } from "./calls.js";
import { lowerExpression } from "./expressions.js";
import { literalValue } from "./literals.js";
import { declaredType } from "./places.js";
import type { Scope } from "./scope.js";
import { libraryType } from "./types.js";

const LOOKUP = /^get(?:Declared)?(Method|Field|Constructor)$/;
const CLASS_MAKERS = new Set(["getClass", "forName", "loadClass", "asSubclass"]);

function isClass(scope: Scope, node: SyntaxNode): boolean {
  if (node.type === "method_invocation") return CLASS_MAKERS.has(node.field("name")?.text ?? "");
  const declared = declaredType(scope, node);
  return (
    node.type === "class_literal" || (declared !== undefined && /(^|\.)Class$/.test(parseReference(declared.name).name))
  );
}

/** The object that a reflective call acts on. `null` stands for the class, whose member is static. */
function subject({ fn }: Scope, owner: Variable, at: SyntaxNode): Local {
  const given = parameterLocal(0);
  const isStatic = fn.operator("==", [given, fn.constant(null, at)], at);
  return fn.choose(
    isStatic,
    at,
    () => fn.read(owner),
    () => given,
  );
}

export function lowerReflection(scope: Scope, call: SyntaxNode, name: string): Local | undefined {
  const { fn } = scope;
  const [what, object] = [LOOKUP.exec(name)?.[1], call.field("object")];
  if (!object || (what === undefined && name !== "newInstance") || !isClass(scope, object)) return undefined;
  const type = lowerExpression(scope, object);
  const args = lowerArguments(scope, call);
  if (what === undefined) return fn.call({ kind: "value", value: type }, args, call);

  const member = fn.allocate(libraryType(`java.lang.reflect.${what}`), call);
  const [first, named] = [args[0]?.value, call.field("arguments")?.children[0]];
  if (what === "Constructor" || first === undefined || !named) {
    fn.store(member, "owner", type, call);
    return member;
  }
  // The look-up itself may be a sink.
  const lookUp = fn.get(libraryType(`java.lang.Class.${name}`).name, call);
  fn.call({ kind: "value", value: lookUp, receiver: type }, args, call);

  const [owner, key, constant] = [scope.hold(type, call), scope.hold(first, call), literalValue(named)];
  const keyIn = (inner: Scope): string | Local => (typeof constant === "string" ? constant : inner.fn.read(key));
  const define = (
    field: string,
    second: { name: string; rest?: "list" },
    body: (inner: Scope, target: Local) => void,
  ): void => {
    const parameters = [{ name: "target" }, second].map((parameter) => ({
      ...parameter,
      start: call.start,
      end: call.end,
    }));
    fn.store(
      member,
      field,
      scope.closure(parameters, call, (inner) => body(inner, subject(inner, owner, call))),
      call,
    );
  };
  if (what === "Field") {
    define("reader", { name: "unused" }, (inner, target) =>
      inner.fn.return(inner.fn.load(target, keyIn(inner), call), call),
    );
    define("writer", { name: "value" }, (inner, target) =>
      inner.fn.store(target, keyIn(inner), parameterLocal(1), call),
    );
    return member;
  }
  define("invoker", { name: "arguments", rest: "list" }, (inner, receiver) => {
    const method = keyIn(inner);
    const callee =
      typeof method === "string"
        ? ({ kind: "method", receiver, name: method } as const)
        : ({ kind: "value", value: inner.fn.load(receiver, method, call), receiver } as const);
    inner.fn.return(inner.fn.call(callee, [{ value: parameterLocal(1), spread: "list" }], call), call);
  });
  return member;
}
