/** Lowers `switch`, as a statement or an expression: all the tests first, then the arms, which may fall through. */
import type { Local } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { branchOn, matchPattern } from "./conditions.js";
import { lowerExpression } from "./expressions.js";
import type { Scope } from "./scope.js";
import { lowerStatement } from "./statements.js";

/** The label by which `yield` leaves a switch expression. */
const YIELD = "<yield>";

export function lowerYield(scope: Scope, node: SyntaxNode): void {
  const value = lowerExpression(scope, node.children[0]);
  if (scope.yielded !== undefined) scope.fn.emit({ kind: "copy", target: scope.yielded, value }, node);
  scope.fn.leave("break", YIELD, node);
}

const isDefault = (label: SyntaxNode): boolean =>
  label.all.some((part) => part.children.length === 0 && part.text === "default");

/** Leaves for `arm` if the label matches, and otherwise goes on. */
function testLabel(scope: Scope, label: SyntaxNode, subject: Local, arm: number): void {
  const { fn } = scope;
  const guard = label.child("guard");
  for (const test of label.children) {
    if (test === guard) continue;
    const next = fn.newBlock();
    if (test.type === "pattern") {
      matchPattern(scope, test.children[0] ?? test, subject, next);
      if (guard) branchOn(scope, guard.children[0], arm, next);
      else fn.jump(arm, test);
    } else {
      fn.branch(fn.operator("==", [subject, lowerExpression(scope, test)], test), arm, next, test);
    }
    fn.enter(next, test);
  }
}

/** With `result`, it is an expression. */
export function lowerSwitch(outer: Scope, node: SyntaxNode, result?: Local): void {
  const { fn } = outer;
  const subject = lowerExpression(outer, node.field("condition"));
  const shared = outer.block();
  if (result !== undefined) shared.yielded = result;
  const after = fn.newBlock();
  let fallback: number | undefined;
  const arms = (node.field("body")?.children ?? []).map((group) => {
    const labels = group.childrenOf("switch_label");
    const binds = group.type === "switch_rule" || labels.some((label) => label.child("pattern"));
    const arm = { group, block: fn.newBlock(), scope: binds ? shared.block() : shared };
    for (const label of labels) {
      if (isDefault(label)) fallback = arm.block;
      else testLabel(arm.scope, label, subject, arm.block);
    }
    return arm;
  });
  // An expression covers every case, so what matched nothing else takes the last arm.
  fn.jump(fallback ?? (result === undefined ? undefined : arms.at(-1)?.block) ?? after, node);
  fn.within({ breakTo: after, labels: result === undefined ? [] : [YIELD] }, () => {
    for (const { group, block, scope } of arms) {
      fn.enter(block, group);
      const isRule = group.type === "switch_rule";
      for (const statement of group.children) {
        if (isRule && result !== undefined && statement.type === "expression_statement") lowerYield(scope, statement);
        else if (statement.type !== "switch_label") lowerStatement(scope, statement);
      }
      if (isRule) fn.jump(after, group);
    }
  });
  fn.enter(after, node);
}
