/** Lowers statements. Loops and switches have files of their own. */
import type { SyntaxNode } from "../syntax/node.js";
import { lowerAssignment, lowerConstants, lowerStep, lowerVariables } from "./assignments.js";
import { bindTypes, defineTypes } from "./classes.js";
import { lowerGo, lowerSend, postpone } from "./concurrency.js";
import { branchOn } from "./conditions.js";
import type { Context } from "./context.js";
import { lowerReturn } from "./exits.js";
import { lowerExpression } from "./expressions.js";
import { lowerFor } from "./loops.js";
import { lowerSelect, lowerSwitch, lowerTypeSwitch } from "./switches.js";

export function lowerStatement(cx: Context, node: SyntaxNode | undefined, labels?: readonly string[]): void {
  if (!node) return;
  if (node.type !== "statement_list") cx.statementCount++;
  cx.file.nested(node, () => lowerNested(cx, node, labels));
}

export function lowerChildren(cx: Context, node: SyntaxNode): void {
  for (const child of node.children) lowerStatement(cx, child);
}

function lowerNested(cx: Context, node: SyntaxNode, labels?: readonly string[]): void {
  const { code } = cx;
  switch (node.type) {
    case "block":
      return cx.inScope(() => lowerChildren(cx, node));
    case "statement_list":
    case "ERROR":
      return lowerChildren(cx, node);
    case "expression_statement":
      return void lowerExpression(cx, node.children[0], node);
    case "short_var_declaration":
    case "assignment_statement":
    case "receive_statement":
      return lowerAssignment(cx, node);
    case "inc_statement":
      return lowerStep(cx, node, "+");
    case "dec_statement":
      return lowerStep(cx, node, "-");
    case "var_declaration":
      return lowerVariables(cx, node);
    case "const_declaration":
      return lowerConstants(cx, node);
    case "type_declaration":
      bindTypes(cx, node);
      return defineTypes(cx, node);
    case "if_statement":
      return cx.inScope(() => lowerIf(cx, node));
    case "for_statement":
      return cx.inScope(() => lowerFor(cx, node, labels));
    case "expression_switch_statement":
      return cx.inScope(() => lowerSwitch(cx, node, labels));
    case "type_switch_statement":
      return cx.inScope(() => lowerTypeSwitch(cx, node, labels));
    case "select_statement":
      return lowerSelect(cx, node, labels);
    case "return_statement":
      return lowerReturn(cx, node);
    case "go_statement":
      return lowerGo(cx, node);
    case "defer_statement":
      return void cx.deferred.push(postpone(cx, node));
    case "send_statement":
      return lowerSend(cx, node);
    case "labeled_statement": {
      const label = node.field("label")?.text ?? "";
      code.enter(cx.blockOf(label), node);
      return lowerStatement(cx, node.children[1], [...(labels ?? []), label]);
    }
    case "goto_statement":
      return code.jump(cx.blockOf(node.children[0]?.text ?? ""), node);
    case "break_statement":
      return code.leave("break", node.children[0]?.text, node);
    case "continue_statement":
      return code.leave("continue", node.children[0]?.text, node);
    case "fallthrough_statement":
    case "empty_statement":
      return;
    default:
      lowerExpression(cx, node, node);
  }
}

/** Walks an `else if` ladder without recursion. Only a rung with an initializer needs a scope of its own. */
function lowerIf(cx: Context, ladder: SyntaxNode): void {
  const { code } = cx;
  const after = code.newBlock();
  let rung: SyntaxNode | undefined = ladder;
  while (rung?.type === "if_statement") {
    const [initializer, condition] = [rung.field("initializer"), rung.field("condition")];
    const alternative: SyntaxNode | undefined = rung.field("alternative");
    if (initializer && rung !== ladder) {
      const inner = rung;
      cx.file.nested(inner, () => cx.inScope(() => lowerIf(cx, inner)));
      return code.enter(after, ladder);
    }
    lowerStatement(cx, initializer);
    const [then, otherwise] = [code.newBlock(), alternative ? code.newBlock() : after];
    if (condition) branchOn(cx, condition, then, otherwise);
    code.enter(then, rung);
    lowerStatement(cx, rung.field("consequence"));
    if (alternative) {
      code.jump(after, rung);
      code.enter(otherwise, alternative);
    }
    rung = alternative;
  }
  lowerStatement(cx, rung);
  code.enter(after, ladder);
}
