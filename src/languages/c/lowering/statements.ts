/** Lowers statements to blocks and branches. */

import type { SyntaxNode } from "../../syntax/node.js";
import { parametersOf } from "../declarations/declarators.js";
import { isString } from "../declarations/system-types.js";
import { type Type, UNKNOWN, unreferenced } from "../declarations/types.js";
import { lowerRecords } from "./classes.js";
import { conditionValue, lowerCondition } from "./conditions.js";
import type { Context, Value } from "./context.js";
import { operandOf, valueOf } from "./expressions.js";
import { initialValue } from "./initializers.js";
import { lowerLoop, lowerRangeLoop } from "./loops.js";
import { destroy, hasDestructor } from "./objects.js";
import { bindVariable, declareLocals } from "./variables.js";

export function lowerStatement(context: Context, node: SyntaxNode | undefined): void {
  const { code } = context;
  switch (node?.type) {
    case undefined:
    case "static_assert_declaration":
    case "attribute_declaration":
    case "statement_identifier":
      return;
    case "compound_statement":
      return context.inBlock(() => lowerSequence(context, node.children));
    case "expression_statement":
    case "init_statement":
    case "attributed_statement":
    case "else_clause":
    case "ERROR":
      return lowerSequence(context, node.children);
    case "declaration":
      return void declareLocals(context, node);
    case "type_definition":
    case "alias_declaration":
    case "using_declaration":
    case "namespace_alias_definition":
    case "struct_specifier":
    case "class_specifier":
    case "union_specifier":
    case "enum_specifier":
      context.collector.collect(node, context.scope);
      return lowerRecords(context);
    case "function_definition":
      // A nested function is nearly always a loop macro of a missing header.
      return lowerStatement(context, node.field("body"));
    case "if_statement":
      return context.inBlock(() => lowerIf(context, node));
    case "while_statement":
    case "do_statement":
    case "for_statement":
      return context.inBlock(() => lowerLoop(context, node));
    case "for_range_loop":
      return context.inBlock(() => lowerRangeLoop(context, node));
    case "switch_statement":
      return context.inBlock(() => lowerSwitch(context, node));
    case "case_statement":
      code.enter(context.frame.cases.get(node) ?? code.newBlock(), node);
      return lowerSequence(
        context,
        node.children.filter((child) => child.role !== "value"),
      );
    case "labeled_statement":
      code.enter(labelledBlock(context, node, true), node);
      return lowerSequence(context, node.children);
    case "goto_statement":
      return code.jump(labelledBlock(context, node, false), node);
    case "break_statement":
    case "seh_leave_statement":
      return code.leave("break", undefined, node);
    case "continue_statement":
      return code.leave("continue", undefined, node);
    case "return_statement":
    case "co_return_statement":
      return lowerReturn(context, node);
    case "throw_statement":
      return code.throw(valueOf(context, node.children[0], node).local, node);
    case "try_statement":
    case "seh_try_statement":
      return lowerTry(context, node);
    case "preproc_if":
      return lowerArms(context, node);
    default:
      if (node) valueOf(context, node, node);
  }
}

/** An object with a destructor is destroyed on every way out of the statements that follow its declaration. */
function lowerSequence(context: Context, nodes: readonly SyntaxNode[]): void {
  for (const [position, node] of nodes.entries()) {
    if (node.type !== "declaration" || !context.isCpp) {
      lowerStatement(context, node);
      continue;
    }
    const owned = declareLocals(context, node)
      .map(({ local, type }): Value => ({ local, type: type.kind === "pointer" && type.smart ? type.to : type }))
      .filter(({ type }) => hasDestructor(context, type) && !node.text.includes("&"));
    if (owned.length === 0) continue;
    const body = (): void => lowerSequence(context, nodes.slice(position + 1));
    return context.code.attempt({ body, cleanUp: () => owned.forEach((value) => destroy(context, value, node)) }, node);
  }
}

/** A label that is defined again, as in two arms of a conditional, gets a block of its own. */
function labelledBlock({ code, frame: { labels } }: Context, node: SyntaxNode, isDefinition: boolean): number {
  const name = node.field("label")?.text ?? "";
  const block = labels.get(name) ?? code.newBlock();
  labels.set(name, block);
  if (!isDefinition) return block;
  if (labels.has(`${name}:`)) return code.newBlock();
  labels.set(`${name}:`, block);
  return block;
}

function lowerIf(context: Context, whole: SyntaxNode): void {
  const { code } = context;
  const after = code.newBlock();
  let node: SyntaxNode | undefined = whole;
  while (node?.type === "if_statement") {
    const alternative: SyntaxNode | undefined = node.field("alternative");
    const [then, otherwise] = [code.newBlock(), alternative ? code.newBlock() : after];
    lowerCondition(context, node.field("condition"), { then, otherwise }, node);
    code.enter(then, node);
    lowerStatement(context, node.field("consequence"));
    if (alternative) {
      code.jump(after, node);
      code.enter(otherwise, node);
    }
    node = alternative?.children.at(-1);
  }
  lowerStatement(context, node);
  code.enter(after, whole);
}

/** The arms of a preprocessor conditional that no known macro decides. Any one of them runs. */
function lowerArms(context: Context, whole: SyntaxNode): void {
  const { code } = context;
  const after = code.newBlock();
  for (let arm: SyntaxNode | undefined = whole; arm; arm = arm.field("alternative")) {
    const [then, otherwise] = [code.newBlock(), arm.field("alternative") ? code.newBlock() : after];
    if (arm.type !== "preproc_else") code.branch(code.unknown(arm), then, otherwise, arm);
    code.enter(then, arm);
    lowerSequence(
      context,
      arm.children.filter(({ role }) => role === undefined),
    );
    code.jump(after, arm);
    code.enter(otherwise, arm);
    if (otherwise === after) return;
  }
}

function lowerSwitch(context: Context, node: SyntaxNode): void {
  const { code } = context;
  const [condition, body] = [node.field("condition"), node.field("body")];
  if (!condition || !body) return;
  const { local } = conditionValue(context, condition);
  const after = code.newBlock();
  let fallback = after;
  for (const label of caseLabels(body)) {
    const [block, value] = [code.newBlock(), label.field("value")];
    context.frame.cases.set(label, block);
    if (!value) {
      fallback = block;
      continue;
    }
    const next = code.newBlock();
    code.branch(code.operator("==", [local, valueOf(context, value, label).local], value), block, next, value);
    code.enter(next, label);
  }
  code.jump(fallback, node);
  code.within({ breakTo: after }, () => lowerStatement(context, body));
  code.enter(after, node);
}

const HOLDS_LABELS =
  /^(?:(?:compound|case|labeled|attributed|if|while|do|for)_statement|else_clause|preproc_\w+|ERROR)$/;

function caseLabels(body: SyntaxNode): SyntaxNode[] {
  const labels: SyntaxNode[] = [];
  const pending = [body];
  for (const node of pending) {
    if (node.type === "case_statement") labels.push(node);
    for (const child of node.children) if (HOLDS_LABELS.test(child.type)) pending.push(child);
  }
  return labels;
}

function lowerReturn(context: Context, node: SyntaxNode): void {
  const [given] = node.children;
  const result: Type = unreferenced(context.frame.result);
  const isBuilt = given?.type === "initializer_list" || (given?.type === "string_literal" && isString(result));
  const value = isBuilt ? initialValue(context, result, given, node) : given && operandOf(context, given, node);
  context.code.return(value?.local, node);
}

function lowerTry(context: Context, node: SyntaxNode): void {
  const { code, environment, scope } = context;
  const clauses = node.children.filter(({ type }) => type === "catch_clause" || type === "seh_except_clause");
  const finish = node.child("seh_finally_clause")?.field("body");
  const body = (): void => lowerStatement(context, node.field("body"));
  const guardedBody = (): void => {
    const end = code.newBlock();
    code.within({ breakTo: end }, body);
    code.enter(end, node);
  };
  const handle = (exception: Value["local"]): void => {
    const after = code.newBlock();
    for (const clause of clauses) {
      const [parameter] = parametersOf(clause, scope);
      const run = (): void => {
        const type = unreferenced(environment.resolve(parameter?.type ?? UNKNOWN));
        if (parameter?.name) bindVariable(context, parameter.name, { local: exception, type }, clause);
        lowerStatement(context, clause.field("body"));
        code.jump(after, clause);
      };
      code.when(code.unknown(clause), clause, () => context.inBlock(run));
    }
    code.throw(exception, node);
    code.enter(after, node);
  };
  const cleanUp = finish && ((): void => lowerStatement(context, finish));
  code.attempt(
    {
      body: node.text.includes("__leave") ? guardedBody : body,
      handle: clauses.length > 0 ? handle : undefined,
      cleanUp,
    },
    node,
  );
}
