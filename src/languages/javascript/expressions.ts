/** Lowers an expression to the local that holds its value. */
import { Field, type Local } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import {
  globalMember,
  lowerAssignment,
  lowerCompoundAssignment,
  lowerUpdate,
  memberKey,
  propertyKey,
  readName,
} from "./assignments.js";
import { callGlobal, lowerCall, lowerNew } from "./calls.js";
import { lowerClass } from "./classes.js";
import { lowerFunction } from "./functions.js";
import { lowerElement } from "./jsx.js";
import { EXPORTS, globalReference } from "./linkage.js";
import { lowerBinary, lowerConditional, lowerUnary } from "./operators.js";
import { isExportsObject } from "./references.js";
import { throwRejection } from "./rejections.js";
import { descend, type Scope } from "./scope.js";
import { constantOf, fieldFor, fragmentText, isFunction, propertyName, unwrap } from "./syntax.js";
import { ARRAY, assertedType } from "./types.js";

export const lowerExpression = (scope: Scope, node: SyntaxNode): Local =>
  descend(scope, node, lowerByKind) ?? scope.fn.unknown(node);

/** Lowers a value that is being given a name, which its functions and classes take as their own. */
export function lowerNamed(
  scope: Scope,
  value: SyntaxNode,
  name: string | undefined,
  modifiers?: readonly string[],
): Local {
  const node = unwrap(value);
  if (name === undefined) return lowerExpression(scope, value);
  const lower = (): Local => {
    if (isFunction(node))
      return scope.fn.closure(lowerFunction(scope, node, { name: name || "default", modifiers }), node);
    if (node.type === "class") return lowerClass(scope, node, { name: name || "default", modifiers });
    return node.type === "object" ? lowerObject(scope, node, name && `${name}.`) : lowerExpression(scope, value);
  };
  return descend(scope, node, lower) ?? scope.fn.unknown(node);
}

function lowerByKind(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  switch (node.type) {
    case "identifier":
    case "shorthand_property_identifier":
      throwRejection(scope, node.text, node);
      return readName(scope, node.text, node);
    case "this":
    case "super":
      return scope.frame.self ? fn.read(scope.frame.self) : fn.unknown(node);
    case "string":
    case "number":
    case "true":
    case "false":
    case "null":
    case "undefined":
      return fn.constant(constantOf(node) ?? null, node);
    case "template_string":
      return lowerTemplate(scope, node);
    case "regex": {
      const parts = ["pattern", "flags"].map((role) => fn.constant(node.field(role)?.text ?? "", node));
      return callGlobal(scope, "RegExp", parts, node);
    }
    case "member_expression":
    case "subscript_expression":
      return lowerMember(scope, node);
    case "call_expression":
      return lowerCall(scope, node);
    case "new_expression":
      return lowerNew(scope, node);
    case "array":
      return lowerArray(scope, node);
    case "object":
      return lowerObject(scope, node, "");
    case "arrow_function":
    case "function_expression":
    case "generator_function":
      return fn.closure(lowerFunction(scope, node, {}), node);
    case "class":
      return lowerClass(scope, node, {});
    case "assignment_expression":
      return lowerAssignment(scope, node);
    case "augmented_assignment_expression":
      return lowerCompoundAssignment(scope, node);
    case "update_expression":
      return lowerUpdate(scope, node);
    case "binary_expression":
      return lowerBinary(scope, node);
    case "unary_expression":
      return lowerUnary(scope, node);
    case "ternary_expression":
      return lowerConditional(scope, node);
    case "as_expression":
      return lowerCast(scope, node.children[0], node.children[1], node);
    case "type_assertion":
      return lowerCast(scope, node.children[1], node.children[0]?.children[0], node);
    case "await_expression":
      return node.children[0] ? fn.awaited(lowerExpression(scope, node.children[0])) : fn.constant(null, node);
    case "parenthesized_expression":
    case "non_null_expression":
    case "satisfies_expression":
    case "instantiation_expression":
    case "template_substitution":
    case "jsx_expression":
    case "spread_element":
      return node.children[0] ? lowerExpression(scope, node.children[0]) : fn.constant(null, node);
    case "sequence_expression":
      return node.children.map((part) => lowerExpression(scope, part)).at(-1) ?? fn.unknown(node);
    case "yield_expression":
      return lowerYield(scope, node);
    case "jsx_element":
    case "jsx_self_closing_element":
      return lowerElement(scope, node);
    case "meta_property":
    case "private_property_identifier":
    case "nested_identifier":
      return fn.unknown(node);
    default:
      if (node.type !== "ERROR") scope.gap(node);
      return fn.operator(
        "mix",
        node.children.map((part) => lowerExpression(scope, part)),
        node,
      );
  }
}

function lowerTemplate(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const constant = constantOf(node);
  if (constant !== undefined) return fn.constant(constant, node);
  const parts = node.children.map((part) =>
    part.type === "template_substitution" ? lowerExpression(scope, part) : fn.constant(fragmentText(part), part),
  );
  return fn.concatenate(parts, node);
}

/** `a?.b` is read as `a.b`: a member of nothing is nothing. */
function lowerMember(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const [object] = node.children;
  if (!object) return fn.unknown(node);
  if (isExportsObject(scope, node)) {
    scope.file.exports.escape();
    return fn.get(EXPORTS, node);
  }
  const global = globalMember(scope, node);
  if (global !== undefined) return fn.get(globalReference(global), node);
  const [value, key] = [lowerExpression(scope, object), memberKey(scope, node)];
  return node.field("optional_chain") ? fn.loadOptional(value, key, node) : fn.load(value, key, node);
}

function lowerCast(
  scope: Scope,
  operand: SyntaxNode | undefined,
  target: SyntaxNode | undefined,
  at: SyntaxNode,
): Local {
  const value = operand ? lowerExpression(scope, operand) : scope.fn.unknown(at);
  const type = assertedType(scope, target);
  return type ? scope.fn.copy(value, at, type) : value;
}

function lowerYield(scope: Scope, node: SyntaxNode): Local {
  const { fn, frame } = scope;
  const value = node.children[0] ? lowerExpression(scope, node.children[0]) : fn.constant(null, node);
  if (frame.yields !== undefined) fn.extend(frame.yields, node.child("*") ? "elements" : "element", value, node);
  return fn.unknown(node);
}

function lowerArray(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const spread = node.children.findIndex((element) => element.type === "spread_element");
  const fixed = spread < 0 ? node.children : node.children.slice(0, spread);
  const list = fn.list(
    fixed.map((element) => lowerExpression(scope, element)),
    ARRAY,
    node,
  );
  for (const element of node.children.slice(fixed.length)) {
    fn.extend(
      list,
      element.type === "spread_element" ? "elements" : "element",
      lowerExpression(scope, element),
      element,
    );
  }
  return list;
}

/** `prefix` starts the paths of its methods. */
function lowerObject(scope: Scope, node: SyntaxNode, prefix: string): Local {
  const { fn } = scope;
  const object = fn.allocate(undefined, node);
  const getters: (() => void)[] = [];
  for (const member of node.children) {
    const keyNode = member.field("key") ?? member.field("name");
    const name = prefix + (propertyName(keyNode) ?? Field.any);
    if (member.type === "spread_element") {
      const spread = lowerExpression(scope, member);
      const copy = (): void => fn.extend(object, "fields", spread, member);
      // `...(isAdmin && { role })` may leave the fields as they were.
      if (/^\.\.\.\s*\(?[^{]*(?:&&|\?)/.test(member.text)) fn.when(fn.unknown(member), member, copy);
      else copy();
    } else if (member.type === "shorthand_property_identifier") {
      fn.store(object, fieldFor(member.text), lowerExpression(scope, member), member);
    } else if (member.type === "method_definition") {
      const key = propertyKey(scope, keyNode);
      const value = fn.closure(lowerFunction(scope, member, { name }), member);
      const read = (): Local => fn.call({ kind: "value", value, receiver: object }, [], member);
      // Only classes have accessors in the IR, so a literal's getter runs once, when the other members are in place.
      if (member.child("get")) getters.push(() => fn.store(object, key, read(), member));
      else if (!member.child("set")) fn.store(object, key, value, member);
    } else {
      const value = member.field("value");
      if (value) fn.store(object, propertyKey(scope, keyNode), lowerNamed(scope, value, name), member);
    }
  }
  for (const run of getters) run();
  return object;
}
