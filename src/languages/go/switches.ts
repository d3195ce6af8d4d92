/** Lowers `switch`, type switches and `select`, each to a chain of branches. */
import type { Local } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { branchOn } from "./conditions.js";
import type { Context } from "./context.js";
import { lowerExpression, noteTypes } from "./expressions.js";
import { lowerStatement } from "./statements.js";
import { informative, readType } from "./types.js";

interface Cases {
  readonly labels: readonly string[] | undefined;
  /** The alternatives of a case, any of which selects it. */
  readonly alternatives: (clause: SyntaxNode) => readonly SyntaxNode[];
  readonly test: (alternative: SyntaxNode, then: number, otherwise: number) => void;
  /** Runs in the scope of a case, before its statements. */
  readonly open?: (clause: SyntaxNode) => void;
  /** It waits until one of its cases is selected. */
  readonly waits?: true;
}

function lowerCases(cx: Context, statement: SyntaxNode, { labels, alternatives, test, open, waits }: Cases): void {
  const { code } = cx;
  const clauses = statement.children
    .filter((child) => child.type.endsWith("_case"))
    .map((node) => ({ node, block: code.newBlock() }));
  const after = code.newBlock();
  for (const { node, block } of clauses) {
    for (const alternative of alternatives(node)) {
      const next = code.newBlock();
      test(alternative, block, next);
      code.enter(next, alternative);
    }
  }
  const fallback = clauses.find(({ node }) => node.type === "default_case") ?? (waits && clauses.at(-1));
  code.jump(fallback?.block ?? after, statement);
  code.within({ labels, breakTo: after }, () => {
    for (const { node, block } of clauses) {
      const statements = node.child("statement_list");
      code.enter(block, node);
      cx.inScope(() => {
        open?.(node);
        lowerStatement(cx, statements);
      });
      if (statements?.children.at(-1)?.type !== "fallthrough_statement") code.jump(after, node);
    }
  });
  code.enter(after, statement);
}

export function lowerSwitch(cx: Context, statement: SyntaxNode, labels?: readonly string[]): void {
  const { code } = cx;
  lowerStatement(cx, statement.field("initializer"));
  const written = statement.field("value");
  const subject = written && lowerExpression(cx, written, statement);
  lowerCases(cx, statement, {
    labels,
    alternatives: (clause) => clause.field("value")?.children ?? [],
    test(alternative, then, otherwise) {
      if (subject === undefined) return branchOn(cx, alternative, then, otherwise);
      const operands = [subject, lowerExpression(cx, alternative, alternative)];
      code.branch(code.operator("==", operands, alternative), then, otherwise, alternative);
    },
  });
}

export function lowerTypeSwitch(cx: Context, statement: SyntaxNode, labels?: readonly string[]): void {
  const { code } = cx;
  lowerStatement(cx, statement.field("initializer"));
  const subject = lowerExpression(cx, statement.field("value"), statement);
  const alias = statement.field("alias")?.children[0];
  const alternatives = (clause: SyntaxNode): SyntaxNode[] => clause.children.filter((child) => child.role === "type");
  const matches = (written: SyntaxNode): Local => {
    if (written.text === "nil") return code.operator("==", [subject, code.constant(null, written)], written);
    const type = informative(readType(cx, written));
    return type ? code.is(subject, type, written) : code.unknown(written);
  };
  lowerCases(cx, statement, {
    labels,
    alternatives,
    test: (written, then, otherwise) => code.branch(matches(written), then, otherwise, written),
    open(clause) {
      const [only, ...others] = alternatives(clause);
      const type = only && others.length === 0 && only.text !== "nil" ? informative(readType(cx, only)) : undefined;
      const learnt = others.length === 0 ? [type] : alternatives(clause).map((written) => readType(cx, written));
      noteTypes(
        cx,
        statement.field("value"),
        learnt.filter((each) => each !== undefined),
      );
      if (alias) code.assign(cx.declare(alias.text, type), subject, only ?? alias);
    },
  });
}

export function lowerSelect(cx: Context, statement: SyntaxNode, labels?: readonly string[]): void {
  const { code } = cx;
  lowerCases(cx, statement, {
    labels,
    alternatives: (clause) => clause.fields("communication"),
    test: (communication, then, otherwise) => code.branch(code.unknown(communication), then, otherwise, communication),
    open: (clause) => lowerStatement(cx, clause.field("communication")),
    waits: true,
  });
}
