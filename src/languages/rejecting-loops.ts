/**
 * A loop that leaves at the first unwanted element has checked the whole collection once it ends. The loop itself
 * cannot show that, since it may not run at all. So its tests are made again after it, on an element that stands for
 * them all, and only the path on which none rejects goes on.
 */
import type { Reference } from "../ir/declaration.js";
import type { FunctionBuilder } from "../ir/function-builder.js";
import type { Local, Span } from "../ir/instruction.js";
import type { SyntaxNode } from "./syntax/node.js";

/** After one of these, an element may have gone unchecked. */
const SKIPS = /\b(?:break|continue|goto)\b|\breturn@/;
/** A comparison with a constant clears every kind, which is wrong for a character such as `/`. */
const NAMES_PUNCTUATION = /(["'])(?:\\.|[^\w\s-])\1/;
const LEAVES = /^(?:return|throw|raise)\b|^(?:(?:flask\.)?abort|panic)\(/;

export const maySkip = (body: string): boolean => SKIPS.test(body);

/** Whether a test is worth making again. */
export const checksElement = (test: string, element: string): boolean =>
  test.split(/[^\w$]+/).includes(element) && !NAMES_PUNCTUATION.test(test);

const statementsOf = (node: SyntaxNode | undefined): readonly SyntaxNode[] =>
  !node ? [] : /block$|^statement_list$/.test(node.type) ? node.children.flatMap(statementsOf) : [node];

/** The conditions of the `if` statements that open a loop's body and leave the function. */
export function rejections(body: SyntaxNode | undefined, element: string): SyntaxNode[] {
  const conditions: SyntaxNode[] = [];
  for (const statement of statementsOf(body)) {
    const condition = statement.type === "if_statement" ? statement.field("condition") : undefined;
    if (!condition || statement.field("alternative") || statement.field("initializer")) break;
    if (!LEAVES.test(statementsOf(statement.field("consequence")).at(-1)?.text ?? "")) break;
    if (checksElement(condition.text, element)) conditions.push(condition);
  }
  return conditions.length > 0 && maySkip(body?.text ?? "") ? [] : conditions;
}

/** An element that stands for all those in a field of `collection`. The model of the function `each` makes it so. */
export function everyElement(fn: FunctionBuilder, each: Reference, collection: Local, field: string, at: Span): Local {
  return fn.call({ kind: "name", name: each }, [{ value: collection }, { value: fn.load(collection, field, at) }], at);
}

/** Goes on only where `branch` takes the edge `passed`. */
export function assumePassed(fn: FunctionBuilder, at: Span, branch: (rejected: number, passed: number) => void): void {
  const [rejected, passed] = [fn.newBlock(), fn.newBlock()];
  branch(rejected, passed);
  // This block never ends, so what it knows reaches neither a handler nor the summary.
  fn.enter(rejected, at);
  fn.jump(rejected, at);
  fn.enter(passed, at);
}
