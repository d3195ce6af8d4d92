/** Lowers `if`, `when`, `try` and the jumps. */
import type { Local, Span } from "../../ir/instruction.js";
import { type Context, type Frame, inBlock } from "./context.js";
import { applyOperation, branchOn, lowerExpression } from "./expressions.js";
import { declareVariable } from "./names.js";
import { lowerBlock } from "./statements.js";
import type { ExpressionOf, WhenEntry } from "./syntax/tree.js";
import { typeRef } from "./types.js";

/** With `result`, the value of the branch taken is put there. */
export function lowerControl(context: Context, node: ExpressionOf<"if" | "when" | "try">, result?: Local): void {
  if (node.kind === "if") lowerIf(context, node, result);
  else if (node.kind === "when") lowerWhen(inBlock(context), node, result);
  else lowerTry(context, node, result);
}

function lowerIf(context: Context, node: ExpressionOf<"if">, result: Local | undefined): void {
  const { fn } = context;
  const after = fn.newBlock();
  for (const { test, body } of node.arms) {
    const [then, otherwise] = [fn.newBlock(), fn.newBlock()];
    branchOn(context, test, then, otherwise);
    fn.enter(then, test);
    lowerBlock(context, body, result);
    fn.jump(after, test);
    fn.enter(otherwise, test);
  }
  if (node.otherwise) lowerBlock(context, node.otherwise, result);
  fn.enter(after, node);
}

function lowerWhen(context: Context, node: ExpressionOf<"when">, result: Local | undefined): void {
  const { fn } = context;
  let subject = node.subject && lowerExpression(context, node.subject);
  if (node.variable) subject = fn.read(declareVariable(context, node.variable, subject).variable);
  const after = fn.newBlock();
  for (const entry of node.entries) {
    const otherwise = fn.newBlock();
    enterIfMatched(context, { entry, subject, otherwise }, node);
    lowerBlock(context, entry.body, result);
    fn.jump(after, node);
    fn.enter(otherwise, node);
  }
  fn.enter(after, node);
}

interface Match {
  readonly entry: WhenEntry;
  readonly subject: Local | undefined;
  readonly otherwise: number;
}

function enterIfMatched(context: Context, { entry, subject, otherwise }: Match, at: Span): void {
  const { fn } = context;
  const matched = fn.newBlock();
  for (const test of entry.tests) {
    const isLast = test === entry.tests.at(-1);
    const next = isLast ? otherwise : fn.newBlock();
    if (subject === undefined && test.kind === "operator") branchOn(context, test.operand, matched, next);
    else fn.branch(applyOperation(context, subject ?? fn.unknown(test), test, test), matched, next, test);
    if (!isLast) fn.enter(next, test);
  }
  fn.enter(matched, at);
  if (!entry.guard) return;
  const guarded = fn.newBlock();
  branchOn(context, entry.guard, guarded, otherwise);
  fn.enter(guarded, at);
}

function lowerTry(context: Context, node: ExpressionOf<"try">, result: Local | undefined): void {
  const { fn } = context;
  const { catches, cleanUp } = node;
  const handle = (exception: Local): void => {
    const after = fn.newBlock();
    for (const { variable, body } of catches) {
      const type = typeRef(context, variable.type);
      fn.when(type ? fn.is(exception, type, variable) : fn.unknown(variable), variable, () => {
        const inner = inBlock(context);
        declareVariable(inner, variable, exception);
        lowerBlock(inner, body, result);
        fn.jump(after, variable);
      });
    }
    fn.throw(exception, node);
    fn.enter(after, node);
  };
  fn.attempt(
    {
      body: () => lowerBlock(context, node.body, result),
      handle: catches.length > 0 ? handle : undefined,
      cleanUp: cleanUp && (() => lowerBlock(context, cleanUp)),
    },
    node,
  );
}

export function lowerJump(context: Context, node: ExpressionOf<"return" | "break" | "continue" | "throw">): void {
  const { fn, frames } = context;
  if (node.kind === "throw") return fn.throw(lowerExpression(context, node.value), node);
  if (node.kind !== "return") return fn.leave(node.kind, node.label, node);
  const value = node.value && lowerExpression(context, node.value);
  const isLeft = ({ label, isLambda }: Frame): boolean => (node.label === undefined ? !isLambda : label === node.label);
  const frame = frames.find(isLeft) ?? frames[0];
  if (!frame) return fn.return(value, node);
  if (frame.fn === fn) return frame.leave(value, node);
  frame.escaping ??= frame.fn.variable("<returned>");
  fn.assign(frame.escaping, value ?? fn.constant(null, node), node);
  fn.return(undefined, node);
}

/** After a call that was given lambdas: one of them may have returned from the function around it. */
export function resumeReturns({ fn, frames }: Context, at: Span): void {
  for (const frame of frames) {
    const { escaping } = frame;
    if (!escaping || frame.fn !== fn) continue;
    frame.escaping = undefined;
    fn.when(fn.unknown(at), at, () => frame.leave(fn.read(escaping), at));
  }
}
