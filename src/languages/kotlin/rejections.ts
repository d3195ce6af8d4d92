/** Finds the checks that open the body of a `for` or a `forEach`, which hold for the collection once the loop ends. */
import { Field, type Local, type Span } from "../../ir/instruction.js";
import { EACH } from "../jvm/linkage.js";
import { assumePassed, checksElement, everyElement, maySkip } from "../rejecting-loops.js";
import { type Context, inBlock } from "./context.js";
import { branchOn } from "./expressions.js";
import type { Block, Expression, Statement } from "./syntax/tree.js";

interface Check {
  readonly test: Expression;
  /** The answer on which the loop goes on. */
  readonly passes: boolean;
}

function checkIn(statement: Statement): Check | undefined {
  if (statement.kind === "name" && (statement.name === "require" || statement.name === "check")) {
    const test = statement.invocation?.args[0]?.value;
    return test && { test, passes: true };
  }
  const [arm, more] = statement.kind === "if" && !statement.otherwise ? statement.arms : [];
  const last = arm?.body.at(-1)?.kind;
  return arm && !more && (last === "throw" || last === "return") ? { test: arm.test, passes: false } : undefined;
}

interface Loop {
  readonly source: Local;
  readonly element: string;
  readonly body: Block;
}

export function assumeNoneRejected(outer: Context, { source, element, body }: Loop, at: Span): void {
  const { fn, file } = outer;
  const textOf = ({ start, end }: Span): string => file.source.slice(start, end);
  const checks: Check[] = [];
  for (const statement of body) {
    const check = checkIn(statement);
    if (!check) break;
    if (checksElement(textOf(check.test), element)) checks.push(check);
  }
  if (checks.length === 0 || body.some((statement) => maySkip(textOf(statement)))) return;
  const context = inBlock(outer);
  const variable = fn.variable(element);
  fn.emit({ kind: "copy", target: variable.local, value: everyElement(fn, EACH, source, Field.any, at) }, at);
  context.scope.declare(element, { variable });
  for (const { test, passes } of checks) {
    assumePassed(fn, test, (rejected, passed) =>
      branchOn(context, test, passes ? passed : rejected, passes ? rejected : passed),
    );
  }
}
