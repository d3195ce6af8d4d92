/** Lowers `match` to a chain of tests. */
import { Field, type Local, type Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { unpack } from "./assignments.js";
import { lowerSequence } from "./collections.js";
import { descend, lowerExpression, lowerKey } from "./expressions.js";
import { literalValue } from "./literals.js";
import { lowerCondition } from "./operators.js";
import type { Scope } from "./scope.js";
import { lowerBlock } from "./statements.js";
import { dottedName, parts } from "./syntax.js";
import { readType, TUPLE } from "./types.js";

/** The value under test, and the block to go to if it does not match. */
interface Trial {
  readonly scope: Scope;
  readonly subject: Local;
  readonly failed: number;
}

export function lowerMatch(scope: Scope, node: SyntaxNode): void {
  const { fn } = scope;
  const subjects = node.fields("subject");
  const subject =
    subjects[0] && !node.child(",") ? lowerExpression(scope, subjects[0]) : lowerSequence(scope, subjects, TUPLE, node);
  const done = fn.newBlock();
  for (const clause of node.field("body")?.childrenOf("case_clause") ?? []) {
    const trial = { scope, subject, failed: fn.newBlock() };
    const patterns = clause.childrenOf("case_pattern");
    if (clause.child(",")) matchSequence(trial, patterns, clause);
    else match(trial, patterns[0]);
    const [guard] = parts(clause.field("guard"));
    if (guard) {
      const passed = fn.newBlock();
      lowerCondition(scope, guard, passed, trial.failed);
      fn.enter(passed, guard);
    }
    lowerBlock(scope, clause.field("consequence"));
    fn.jump(done, clause);
    fn.enter(trial.failed, clause);
  }
  fn.enter(done, node);
}

function demand({ scope: { fn }, failed }: Trial, condition: Local, at: Span): void {
  const passed = fn.newBlock();
  fn.branch(condition, passed, failed, at);
  fn.enter(passed, at);
}

function demandEqual(trial: Trial, expected: Local, at: Span): void {
  demand(trial, trial.scope.fn.operator("==", [trial.subject, expected], at), at);
}

/** Matches the last pattern among the children of `holder`. The grammar puts a number's sign beside it. */
function matchLast(trial: Trial, holder: SyntaxNode): void {
  const last = holder.all.at(-1);
  matchSigned(trial, last, holder.all.at(-2));
}

function matchSigned(trial: Trial, pattern: SyntaxNode | undefined, before: SyntaxNode | undefined): void {
  const value = before?.type === "-" ? literalValue(pattern) : undefined;
  if (pattern && typeof value === "number") demandEqual(trial, trial.scope.fn.constant(-value, pattern), pattern);
  else match(trial, pattern);
}

function match(trial: Trial, pattern: SyntaxNode | undefined): void {
  if (pattern) descend(trial.scope, pattern, () => matchByKind(trial, pattern));
}

function matchByKind(trial: Trial, pattern: SyntaxNode): void {
  const { scope, subject } = trial;
  const { fn } = scope;
  const children = parts(pattern);
  switch (pattern.type) {
    case "_":
      return;
    case "case_pattern":
      return matchLast(trial, pattern);
    case "identifier":
      return scope.assign(pattern.text, subject, pattern);
    case "as_pattern":
    case "splat_pattern":
      return children.forEach((child) => match(trial, child));
    case "dotted_name": {
      const [root = "", ...members] = dottedName(pattern) ?? [];
      if (members.length === 0) return scope.assign(root, subject, pattern);
      const value = members.reduce((object, name) => fn.load(object, name, pattern), scope.read(root, pattern));
      return demandEqual(trial, value, pattern);
    }
    case "union_pattern":
      return matchAny(trial, pattern);
    case "tuple_pattern":
      if (children.length === 1 && !pattern.child(",")) return match(trial, children[0]);
      return matchSequence(trial, children, pattern);
    case "list_pattern":
      return matchSequence(trial, children, pattern);
    case "dict_pattern":
      return matchMapping(trial, pattern);
    case "class_pattern":
      return matchClass(trial, pattern);
    default: {
      const value = literalValue(pattern);
      return demandEqual(trial, value === undefined ? fn.unknown(pattern) : fn.constant(value, pattern), pattern);
    }
  }
}

function matchAny(trial: Trial, union: SyntaxNode): void {
  const { fn } = trial.scope;
  const matched = fn.newBlock();
  for (const [position, alternative] of union.all.entries()) {
    if (/^(?:\||-|line_continuation)$/.test(alternative.type)) continue;
    const failed = fn.newBlock();
    matchSigned({ ...trial, failed }, alternative, union.all[position - 1]);
    fn.jump(matched, alternative);
    fn.enter(failed, alternative);
  }
  fn.jump(trial.failed, union);
  fn.enter(matched, union);
}

function matchSequence(trial: Trial, items: readonly SyntaxNode[], at: Span): void {
  const { scope, subject } = trial;
  demand(trial, scope.fn.unknown(at), at);
  const star = items.findIndex((item) => item.child("splat_pattern"));
  unpack(scope, { value: subject, count: items.length, star }, at).forEach((element, position) =>
    match({ ...trial, subject: element }, items[position]),
  );
}

function matchMapping(trial: Trial, pattern: SyntaxNode): void {
  const { scope, subject } = trial;
  demand(trial, scope.fn.unknown(pattern), pattern);
  const values = pattern.fields("value");
  const keys = parts(pattern).filter(({ role }) => role === "key");
  for (const [position, key] of keys.entries()) {
    const field = literalValue(key) === undefined ? Field.any : lowerKey(scope, key);
    match({ ...trial, subject: scope.fn.load(subject, field, key) }, values[position]);
  }
  match(trial, pattern.child("splat_pattern"));
}

/** `str(name)` and its like match the subject itself, not a field of it. */
const SELF_MATCHING = /^(?:bool|bytearray|bytes|dict|float|frozenset|int|list|set|str|tuple)$/;

function matchClass(trial: Trial, pattern: SyntaxNode): void {
  const { scope, subject } = trial;
  const { fn } = scope;
  const [name, ...items] = parts(pattern);
  const type = readType(scope, name);
  demand(trial, type ? fn.is(subject, type, pattern) : fn.unknown(pattern), pattern);
  const fields = type && scope.classOf(type)?.matchArguments;
  for (const [position, item] of items.entries()) {
    const keyword = item.child("keyword_pattern");
    if (keyword) {
      matchLast({ ...trial, subject: fn.load(subject, keyword.children[0]?.text ?? Field.any, item) }, keyword);
    } else if (SELF_MATCHING.test(name?.text ?? "")) {
      match(trial, item);
    } else {
      match({ ...trial, subject: fn.load(subject, fields?.[position] ?? Field.any, item) }, item);
    }
  }
}
