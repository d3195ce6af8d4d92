/** Lowers method calls, `new`, and method references. */
import { type Argument, type Callee, type Local, parameterLocal, type Span } from "../../ir/instruction.js";
import { methodReference, nestedReference } from "../jvm/linkage.js";
import type { SyntaxNode } from "../syntax/node.js";
import { localClassVariable, lowerAnonymousClass } from "./classes.js";
import { lowerExpression } from "./expressions.js";
import { lowerComparison } from "./idioms.js";
import { bindingOf, heirs, staticName } from "./places.js";
import { lowerReflection } from "./reflection.js";
import { OUTER, type Scope } from "./scope.js";
import { arrayOf, dottedName, hasModifier, OBJECT, typeOf } from "./types.js";

export const lowerArguments = (scope: Scope, call: SyntaxNode): Argument[] =>
  (call.field("arguments")?.children ?? []).map((argument) => ({ value: lowerExpression(scope, argument) }));

/** In a chain over several lines, a call is placed on the line of its own name. */
function spanOf(call: SyntaxNode, name: SyntaxNode): Span {
  const onOwnLine = call.text.lastIndexOf("\n", name.start - call.start) >= 0;
  return onOwnLine ? { start: name.start, end: call.end } : call;
}

function bareCallee(scope: Scope, name: string, at: Span): Callee {
  const byName: Callee = { kind: "name", name: scope.reference("call", name) };
  for (const { type, instance } of scope.enclosing(at)) {
    const methods = type.methods.get(name);
    if (!methods) continue;
    const needsInstance = instance && !methods.every((method) => hasModifier(method, "static"));
    return needsInstance ? { kind: "method", receiver: instance(), name } : byName;
  }
  const imports = scope.type.file.linkage.imports.filter((entry) => entry.static);
  if (imports.some((entry) => entry.name.endsWith(`.${name}`))) return byName;
  const receivers = heirs(scope, at);
  if (receivers.length > 1 || imports.some((entry) => entry.wildcard)) return { ...byName, receivers };
  // What is left is inherited, if only from `Object`.
  const receiver = receivers[0] ?? [...scope.enclosing(at)][0]?.instance?.();
  return receiver === undefined ? byName : { kind: "method", receiver, name };
}

function calleeOf(scope: Scope, call: SyntaxNode, name: string): Callee {
  const object = call.field("object");
  if (!object) return bareCallee(scope, name, call);
  if (!call.child("super")) return { kind: "method", receiver: lowerExpression(scope, object), name };
  const of = object.type === "super" ? undefined : typeOf(object, scope.naming);
  return { kind: "super", receiver: scope.self(call), name, of };
}

export function lowerInvocation(scope: Scope, call: SyntaxNode): Local {
  const nameNode = call.field("name") ?? call;
  const name = nameNode.text;
  const special = lowerComparison(scope, call, name) ?? lowerReflection(scope, call, name);
  if (special !== undefined) return special;
  const callee = calleeOf(scope, call, name);
  return scope.fn.call(callee, lowerArguments(scope, call), spanOf(call, nameNode));
}

function classValue(scope: Scope, type: SyntaxNode | undefined, at: Span): Local {
  const local = type && bindingOf(scope, localClassVariable(dottedName(type)), at);
  if (local?.kind === "variable") return scope.fn.read(local.variable);
  return scope.fn.get((typeOf(type, scope.naming) ?? OBJECT).name, at);
}

/** The instance that a new object of an inner class belongs to. */
function outerInstance(scope: Scope, creation: SyntaxNode): Local | undefined {
  const [first] = creation.all;
  if (first && first.type !== "new") return lowerExpression(scope, first);
  const type = creation.field("type");
  const owner = type && scope.type.file.innerClasses.get(dottedName(type));
  if (!owner) return undefined;
  return [...scope.enclosing(creation)].find((level) => level.type === owner)?.instance?.();
}

export function lowerCreation(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const [type, body] = [node.field("type"), node.child("class_body")];
  const outer = outerInstance(scope, node);
  const isQualified = node.all[0]?.type !== "new";
  const value = body
    ? lowerAnonymousClass(scope, body, typeOf(type, scope.naming))
    : isQualified
      ? innerClassValue(scope, node)
      : classValue(scope, type, node);
  const object = fn.call({ kind: "value", value }, lowerArguments(scope, node), node);
  if (outer !== undefined) fn.store(object, OUTER, outer, node);
  return object;
}

/** The class in `outer.new Inner()`, which is looked up in the type of `outer`. */
function innerClassValue(scope: Scope, creation: SyntaxNode): Local {
  const [outer, type] = [creation.all[0], creation.field("type")];
  const declared =
    outer?.type === "identifier"
      ? bindingOf(scope, outer.text, outer)?.type
      : typeOf(outer?.field("type"), scope.naming);
  if (!declared || !type) return classValue(scope, type, creation);
  return scope.fn.get(nestedReference(declared.name, dottedName(type)), creation);
}

/** A closure that passes its arguments on. */
function forwarder(scope: Scope, at: Span, forward: (inner: Scope, args: Argument[]) => Local): Local {
  const parameters = [{ name: "arguments", rest: "list" as const, start: at.start, end: at.end }];
  return scope.closure(parameters, at, (inner) => {
    const args = inner.fn.parameters.map(({ local }): Argument => ({ value: local, spread: "list" }));
    inner.fn.return(forward(inner, args), at);
  });
}

export function lowerMethodReference(scope: Scope, node: SyntaxNode): Local {
  const [subject, member] = [node.all[0] ?? node, node.all.at(-1) ?? node];
  const name = member.text;
  if (member.type === "new") {
    return forwarder(scope, node, (inner, args) => {
      if (subject.type === "array_type") return inner.fn.allocate(arrayOf(undefined), node);
      return inner.fn.call({ kind: "value", value: classValue(inner, subject, node) }, args, node);
    });
  }
  if (namesType(scope, subject)) return lowerUnboundReference(scope, node, subject, name);
  const bound = scope.hold(lowerExpression(scope, subject), node);
  const kind = subject.type === "super" ? "super" : "method";
  return forwarder(scope, node, ({ fn }, args) => fn.call({ kind, receiver: fn.read(bound), name }, args, node));
}

function namesType(scope: Scope, subject: SyntaxNode): boolean {
  if (subject.type.includes("type")) return true;
  if (subject.type === "identifier" && scope.naming.known.has(subject.text)) return true;
  const last = staticName(scope, subject)?.at(-1);
  // A name in capitals alone is a constant, unless it is as short as `URI` or `UUID`.
  return last !== undefined && /^\p{Lu}(.*\p{Ll}|[^_]{0,3}$)/u.test(last);
}

/**
 * `Type::name` is a static method, or takes its receiver first. For a class of the project the resolver tells which,
 * by choosing one of two functions. For a library it goes by the name.
 */
function lowerUnboundReference(scope: Scope, node: SyntaxNode, subject: SyntaxNode, name: string): Local {
  const { module } = scope.type.file;
  const type = typeOf(subject, scope.naming) ?? OBJECT;
  const span = { start: node.start, end: node.end };
  const header = { ...span, name: "lambda", path: `${scope.type.path}.lambda` };
  const rest = { ...span, name: "arguments", rest: "list" as const };
  const spread = (value: Local): Argument[] => [{ value, spread: "list" }];

  const asStatic = module.open({ ...header, parameters: [rest] }, scope.fn);
  asStatic.return(
    asStatic.call({ kind: "method", receiver: asStatic.get(type.name, node), name }, spread(parameterLocal(0)), node),
    node,
  );
  asStatic.finish();
  const asInstance = module.open({ ...header, parameters: [{ ...span, name: "receiver", type }, rest] }, scope.fn);
  asInstance.return(
    asInstance.call({ kind: "method", receiver: parameterLocal(0), name }, spread(parameterLocal(1)), node),
    node,
  );
  asInstance.finish();
  return scope.fn.get(
    methodReference({ type: type.name, method: name, asStatic: asStatic.index, asInstance: asInstance.index }),
    node,
  );
}
