/** Lowers calls, `new`, tagged templates and the methods of promises. */
import { type Argument, type Callee, CONSTRUCTOR, type Local, type Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerDefinition } from "./amd.js";
import { globalMember, isMember, memberKey } from "./assignments.js";
import { lowerExpression } from "./expressions.js";
import { lowerJoin } from "./joins.js";
import { globalReference } from "./linkage.js";
import { lowerPredicateCall } from "./predicates.js";
import { isExportsObject, isGlobalObject, nameReference, requiredModule } from "./references.js";
import { lowerSandboxed } from "./sandboxes.js";
import type { Scope } from "./scope.js";
import { fragmentText, stringOf, unwrap } from "./syntax.js";
import { ARRAY } from "./types.js";

export function callGlobal({ fn }: Scope, name: string, args: readonly Local[], at: Span): Local {
  return fn.call(
    { kind: "name", name: globalReference(name) },
    args.map((value) => ({ value })),
    at,
  );
}

export function lowerCall(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const module = requiredModule(node);
  if (module) return fn.get(module, node);
  const written = node.field("function");
  if (!written) return fn.unknown(node);
  // The grammar reads `await (promise).member` as a member of a call.
  const awaited = written.text === "await" ? node.field("arguments")?.children.at(-1) : undefined;
  if (awaited) return lowerExpression(scope, awaited);
  const target = unwrap(written);
  const special =
    lowerPromiseMethod(scope, target, node) ??
    lowerPredicateCall(scope, target, node) ??
    lowerDefinition(scope, target, node) ??
    lowerChosenMethod(scope, target, node) ??
    lowerJoin(scope, target, node) ??
    lowerDeepCopy(scope, target, node);
  if (special !== undefined) return special;
  const callee = lowerCallee(scope, target);
  const list = node.field("arguments");
  const isLookUp = callee.kind === "method" && LOOK_UP.test(callee.name);
  const args = lowerArguments(scope, list, isLookUp);
  lowerSandboxed(scope, node, args[1]?.value);
  const hosted = scope.file.host?.call?.(fn, target.text, stringOf(list?.children[0]), args, node);
  return hosted ?? fn.call(callee, args, callSpan(node, target));
}

/** `JSON.parse(JSON.stringify(value))` copies a value, field by field. */
function lowerDeepCopy(scope: Scope, target: SyntaxNode, call: SyntaxNode): Local | undefined {
  const soleArgument = (node: SyntaxNode | undefined): SyntaxNode | undefined => {
    const [only, other] = node?.field("arguments")?.children ?? [];
    return other ? undefined : only;
  };
  const inner = target.text === "JSON.parse" ? soleArgument(call) : undefined;
  const value = inner?.field("function")?.text === "JSON.stringify" ? soleArgument(inner) : undefined;
  return value && callGlobal(scope, "structuredClone", [lowerExpression(scope, value)], call);
}

/** `node[isHtml ? "html" : "text"](value)` is a choice between two calls. */
function lowerChosenMethod(scope: Scope, target: SyntaxNode, call: SyntaxNode): Local | undefined {
  const [object, index] = [target.field("object"), target.field("index")];
  const condition = index?.type === "ternary_expression" ? index.field("condition") : undefined;
  const [first, second] = ["consequence", "alternative"].map((role) => stringOf(index?.field(role)));
  if (!object || !condition || first === undefined || second === undefined) return undefined;
  const receiver = lowerExpression(scope, object);
  const args = lowerArguments(scope, call.field("arguments"));
  const callOf = (name: string) => (): Local => scope.fn.call({ kind: "method", receiver, name }, args, call);
  return scope.fn.choose(lowerExpression(scope, condition), call, callOf(first), callOf(second));
}

export function lowerNew(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const target = node.field("constructor");
  if (!target) return fn.unknown(node);
  const callee: Callee = { kind: "value", value: lowerExpression(scope, target) };
  return fn.call(callee, lowerArguments(scope, node.field("arguments")), node, "construct");
}

/** In a chain that spans lines, a call starts at its method's name. */
function callSpan(call: SyntaxNode, target: SyntaxNode): Span {
  const property = target.type === "member_expression" ? target.field("property") : undefined;
  return property && target.text.includes("\n") ? { start: property.start, end: call.end } : call;
}

export function lowerCallee(scope: Scope, target: SyntaxNode): Callee {
  if (target.type === "import") return { kind: "name", name: globalReference("import") };
  if (target.type === "super") return { kind: "super", receiver: lowerExpression(scope, target), name: CONSTRUCTOR };
  const reference = target.type === "identifier" && !scope.file.host ? nameReference(scope, target.text) : undefined;
  if (reference) return { kind: "name", name: reference };
  const [object] = target.children;
  if (!isMember(target) || !object || isExportsObject(scope, target)) {
    return { kind: "value", value: lowerExpression(scope, target) };
  }
  const global = globalMember(scope, target);
  if (global !== undefined) return { kind: "name", name: globalReference(global) };
  const receiver = lowerExpression(scope, object);
  const key = memberKey(scope, target);
  if (typeof key !== "string" && isGlobalObject(scope, object)) callGlobal(scope, "Reflect.callGlobal", [key], target);
  if (typeof key !== "string") return { kind: "value", value: scope.fn.load(receiver, key, target), receiver };
  return { kind: object.type === "super" ? "super" : "method", receiver, name: key };
}

/** A cast makes a value of its own, so `allowed.includes(name as Name)` would not check `name`. */
const LOOK_UP = /^(?:includes|has|indexOf)$/;

function lowerArguments(scope: Scope, list: SyntaxNode | undefined, withoutCasts = false): Argument[] {
  if (list?.type === "template_string") return tagArguments(scope, list);
  return (list?.children ?? []).map((argument) => {
    const value = lowerExpression(scope, withoutCasts ? unwrap(argument) : argument);
    return argument.type === "spread_element" ? { value, spread: "list" } : { value };
  });
}

/** A tag receives the list of the literal parts, then each value. */
function tagArguments(scope: Scope, template: SyntaxNode): Argument[] {
  const { fn } = scope;
  const texts = [""];
  const values: Argument[] = [];
  for (const part of template.children) {
    if (part.type === "template_substitution") {
      values.push({ value: lowerExpression(scope, part) });
      texts.push("");
    } else {
      texts.push(`${texts.pop()}${fragmentText(part)}`);
    }
  }
  const strings = fn.list(
    texts.map((text) => fn.constant(text, template)),
    ARRAY,
    template,
  );
  return [{ value: strings }, ...values];
}

/**
 * A promise is the value that it will hold, and a rejection is an exception. So `then`, `catch` and `finally` are
 * control flow, whatever the type of the value.
 */
function lowerPromiseMethod(scope: Scope, target: SyntaxNode, call: SyntaxNode): Local | undefined {
  const { fn } = scope;
  const method = target.type === "member_expression" ? target.field("property")?.text : undefined;
  if (method !== "then" && method !== "catch" && method !== "finally") return undefined;
  const [promise] = target.children;
  const [first, second] = call.field("arguments")?.children ?? [];
  if (!promise || !first) return undefined;
  const at = callSpan(call, target);
  const result = fn.temporary();
  const settle = (value: Local): void => fn.emit({ kind: "copy", target: result, value }, at);
  const run = (handler: SyntaxNode, values: readonly Local[]): Local =>
    fn.call(
      lowerCallee(scope, unwrap(handler)),
      values.map((value) => ({ value })),
      at,
    );
  const body = (): void => settle(lowerExpression(scope, promise));
  const fulfil = (): void => {
    if (method === "finally") run(first, []);
    else if (method === "then" && first.type !== "null" && first.type !== "undefined") settle(run(first, [result]));
  };
  const onRejected = method === "catch" ? first : second;
  fn.attempt({ body, otherwise: fulfil, handle: onRejected && ((reason) => settle(run(onRejected, [reason]))) }, at);
  return result;
}
