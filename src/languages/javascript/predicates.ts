/** Lowers `list.some((each) => test)` and its kin in place, so that what the test checks stays checked. */
import { Field, type Local } from "../../ir/instruction.js";
import { assumePassed, checksElement } from "../rejecting-loops.js";
import type { SyntaxNode } from "../syntax/node.js";
import { assignPattern } from "./assignments.js";
import { callGlobal } from "./calls.js";
import { lowerExpression } from "./expressions.js";
import { parametersOf } from "./functions.js";
import { lowerCondition } from "./operators.js";
import type { Scope } from "./scope.js";
import { boundNames } from "./syntax.js";
import { ARRAY } from "./types.js";

/** A search for an element that fails a check. */
const NEGATED = /^!|!==/;
const ENTRY = /^\[\s*[\w$]+\s*(?:,\s*[\w$]+\s*)?\]$/;
const isEntries = (list: SyntaxNode): boolean => list.field("function")?.text === "Object.entries";

interface Predicate {
  readonly list: SyntaxNode;
  readonly pattern: SyntaxNode;
  readonly test: SyntaxNode;
}

/** The parts of a call whose one argument is an arrow from one parameter to an expression. */
function predicateOf(scope: Scope, callee: SyntaxNode, call: SyntaxNode): Predicate | undefined {
  const [arrow, other] = call.field("arguments")?.children ?? [];
  const [list, test] = [callee.field("object"), arrow?.field("body")];
  if (arrow?.type !== "arrow_function" || other || !list || !test || test.type === "statement_block") return undefined;
  const [parameter, index] = parametersOf(scope, arrow);
  return parameter && !index && !parameter.declaration.rest ? { list, pattern: parameter.pattern, test } : undefined;
}

export function lowerPredicateCall(scope: Scope, callee: SyntaxNode, call: SyntaxNode): Local | undefined {
  const method = callee.field("property")?.text;
  const isKin = method === "some" || method === "filter" || method === "every";
  const predicate = isKin ? predicateOf(scope, callee, call) : undefined;
  if (!predicate) return undefined;
  if (method === "every") return lowerEvery(scope, predicate);
  return (method === "some" ? lowerSome : lowerFilter)(scope, predicate);
}

function bindElement(outer: Scope, list: Local, pattern: SyntaxNode): { scope: Scope; element: Local } {
  const scope = outer.nested();
  const element = scope.fn.load(list, Field.any, pattern);
  for (const name of boundNames(pattern)) scope.declare(name.text, name);
  assignPattern(scope, pattern, element, pattern);
  return { scope, element };
}

function lowerSome(outer: Scope, { list, pattern, test }: Predicate): Local {
  const { fn } = outer;
  const value = lowerExpression(outer, list);
  const testElement = (): Local => lowerExpression(bindElement(outer, value, pattern).scope, test);
  return fn.choose(fn.unknown(test), test, testElement, () => fn.constant(false, test));
}

/** Branches on `list.some((each) => !isSafe(each))`, which checks the whole list if it is false. Says whether it did. */
export function branchOnSome(outer: Scope, call: SyntaxNode, then: number, otherwise: number): boolean {
  const callee = call.type === "call_expression" ? call.field("function") : undefined;
  const predicate = callee?.field("property")?.text === "some" ? predicateOf(outer, callee, call) : undefined;
  if (predicate?.pattern.type !== "identifier") return false;
  const { list, pattern, test } = predicate;
  if (!NEGATED.test(test.text) || !checksElement(test.text, pattern.text)) return false;
  const { fn } = outer;
  const value = lowerExpression(outer, list);
  const none = fn.newBlock();
  fn.branch(fn.unknown(call), then, none, call);
  fn.enter(none, call);
  assumeNoneMeets(outer, value, pattern, [test]);
  fn.jump(otherwise, call);
  return true;
}

/** From here on, no element of the list, called `name`, meets any of the tests. */
export function assumeNoneMeets(outer: Scope, list: Local, name: SyntaxNode, tests: readonly SyntaxNode[]): void {
  if (tests.length === 0) return;
  const scope = outer.nested();
  const { fn } = scope;
  scope.declare(name.text, name);
  assignPattern(scope, name, callGlobal(scope, "Symbol.each", [list, fn.load(list, Field.any, name)], name), name);
  for (const test of tests) assumePassed(fn, test, (rejected, passed) => lowerCondition(scope, test, rejected, passed));
}

function lowerFilter(outer: Scope, { list, pattern, test }: Predicate): Local {
  const { fn } = outer;
  const value = lowerExpression(outer, list);
  const kept = fn.allocate(ARRAY, list);
  const [keep, after] = [fn.newBlock(), fn.newBlock()];
  const { scope, element } = bindElement(outer, value, pattern);
  lowerCondition(scope, test, keep, after);
  fn.enter(keep, test);
  fn.store(
    kept,
    Field.any,
    isEntries(list) || pattern.type === "identifier" ? checkedElement(scope, pattern, element) : element,
    test,
  );
  fn.enter(after, test);
  return kept;
}

/** The element as its test left it. Of an entry, `([key, value])`, each part that was named may have been checked. */
function checkedElement(scope: Scope, pattern: SyntaxNode, element: Local): Local {
  const { fn } = scope;
  if (pattern.type === "identifier") return lowerExpression(scope, pattern);
  const [key, value] = ENTRY.test(pattern.text) ? pattern.children : [];
  if (!key) return element;
  const second = value ? lowerExpression(scope, value) : fn.load(element, "1", pattern);
  return fn.list([lowerExpression(scope, key), second], ARRAY, pattern);
}

/** `ids.every((id) => isSafe(id))` checks all of `ids`, as `isSafe(ids)` would. */
function lowerEvery(outer: Scope, { list, pattern, test }: Predicate): Local | undefined {
  const binding = list.type === "identifier" ? outer.lookUp(list.text) : undefined;
  const [argument, other] = test.field("arguments")?.children ?? [];
  if (!binding || other || argument?.text !== pattern.text || test.children[0]?.type !== "member_expression")
    return undefined;
  const scope = outer.nested();
  scope.bind(pattern.text, binding);
  return lowerExpression(scope, test);
}
