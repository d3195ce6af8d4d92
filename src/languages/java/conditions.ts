/** Lowers conditions and patterns straight to branches. A pattern's variables join the block around it. */
import type { TypeRef } from "../../ir/declaration.js";
import type { Local } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerExpression } from "./expressions.js";
import { componentAccessor } from "./generated.js";
import type { Scope } from "./scope.js";
import { typeOf } from "./types.js";

/** The operands of `a && b && c`, from left to right. */
function operandsOf(root: SyntaxNode, symbol: string): (SyntaxNode | undefined)[] {
  const operands: (SyntaxNode | undefined)[] = [];
  let node: SyntaxNode | undefined = root;
  for (; node?.type === "binary_expression" && node.field("operator")?.type === symbol; node = node.field("left")) {
    operands.push(node.field("right"));
  }
  return [node, ...operands.reverse()];
}

export function branchOn(scope: Scope, node: SyntaxNode | undefined, then: number, otherwise: number): void {
  const { fn } = scope;
  if (node?.type === "parenthesized_expression") return branchOn(scope, node.children[0], then, otherwise);
  const symbol = node?.field("operator")?.type;
  if (node && symbol === "!") return branchOn(scope, node.field("operand"), otherwise, then);
  if (node && (symbol === "&&" || symbol === "||")) {
    const operands = operandsOf(node, symbol);
    for (const operand of operands.slice(0, -1)) {
      const next = fn.newBlock();
      if (symbol === "&&") branchOn(scope, operand, next, otherwise);
      else branchOn(scope, operand, then, next);
      fn.enter(next, node);
    }
    return branchOn(scope, operands.at(-1), then, otherwise);
  }
  if (node?.type === "instanceof_expression") {
    matchPattern(scope, node.field("pattern") ?? node, lowerExpression(scope, node.field("left")), otherwise);
    return fn.jump(then, node);
  }
  fn.branch(lowerExpression(scope, node), then, otherwise, node ?? scope.type.declaration);
}

/** Lowers a ladder of `if … else if` or of `a ? b : c ? …` without recursion. */
export function lowerLadder(scope: Scope, root: SyntaxNode, arm: (node: SyntaxNode | undefined) => void): void {
  const { fn } = scope;
  const after = fn.newBlock();
  let node: SyntaxNode | undefined = root;
  while (node?.type === root.type) {
    const alternative: SyntaxNode | undefined = node.field("alternative");
    const [then, otherwise] = [fn.newBlock(), alternative ? fn.newBlock() : after];
    branchOn(scope, node.field("condition"), then, otherwise);
    fn.enter(then, node);
    arm(node.field("consequence"));
    fn.jump(after, node);
    if (alternative) fn.enter(otherwise, node);
    node = alternative;
  }
  if (node) arm(node);
  fn.enter(after, root);
}

export function lowerChoice(scope: Scope, node: SyntaxNode): Local {
  const target = scope.fn.temporary();
  lowerLadder(scope, node, (arm) =>
    scope.fn.emit({ kind: "copy", target, value: lowerExpression(scope, arm) }, arm ?? node),
  );
  return target;
}

export function lowerInstanceOf(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const value = lowerExpression(scope, node.field("left"));
  const pattern = node.field("pattern") ?? node;
  const type = patternType(scope, pattern);
  const matches = type ? fn.is(value, type, node) : fn.unknown(node);
  bindPattern(scope, pattern, value);
  return matches;
}

function patternType(scope: Scope, pattern: SyntaxNode): TypeRef | undefined {
  const written = pattern.type === "instanceof_expression" ? pattern.field("right") : pattern.children[0];
  return typeOf(written, scope.naming);
}

function bindPattern(scope: Scope, pattern: SyntaxNode, value: Local): void {
  const { fn } = scope;
  const type = patternType(scope, pattern);
  if (pattern.type === "record_pattern") {
    const record = fn.copy(value, pattern, type);
    pattern.child("record_pattern_body")?.children.forEach((component, position) => {
      const name = componentAccessor(position);
      bindPattern(scope, component, fn.call({ kind: "method", receiver: record, name }, [], component));
    });
    return;
  }
  const name = pattern.type === "instanceof_expression" ? pattern.field("name") : pattern.child("identifier");
  if (name) fn.assign(scope.declare(name.text, type), value, pattern);
}

/** Goes on with the pattern's variables bound, or leaves for `otherwise`. */
export function matchPattern(scope: Scope, pattern: SyntaxNode, value: Local, otherwise: number): void {
  const { fn } = scope;
  const [type, matched] = [patternType(scope, pattern), fn.newBlock()];
  fn.branch(type ? fn.is(value, type, pattern) : fn.unknown(pattern), matched, otherwise, pattern);
  fn.enter(matched, pattern);
  if (pattern.type === "record_pattern") {
    // A nested pattern may still fail.
    const bound = fn.newBlock();
    fn.branch(fn.unknown(pattern), bound, otherwise, pattern);
    fn.enter(bound, pattern);
  }
  bindPattern(scope, pattern, value);
}
