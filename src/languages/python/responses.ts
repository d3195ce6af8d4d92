/** Finds the content type that a response is given after it is made, so that models can treat it as an argument. */
import type { SyntaxNode } from "../syntax/node.js";
import { stringValue } from "./literals.js";
import { calleeOf } from "./types.js";

const MAKER = /(?:Response|\bmake_response)$/;
const CONTENT_TYPE = /^(?:\.(?:mimetype|content_type)|(?:\.headers)?\[["']content-type["']\])$/i;

const assignmentIn = (statement: SyntaxNode | undefined): SyntaxNode | undefined =>
  statement?.type === "expression_statement" ? statement.child("assignment") : undefined;

/** For `response = make_response(…)` at this position of a block: the call, and the type that it is sure to be given. */
export function laterContentType(
  statements: readonly SyntaxNode[],
  position: number,
): { call: SyntaxNode; type: SyntaxNode } | undefined {
  const made = assignmentIn(statements[position]);
  const right = made?.field("right");
  const call = right?.type === "await" ? right.children[0] : right;
  const name = made?.field("left");
  if (call?.type !== "call" || name?.type !== "identifier" || !MAKER.test(calleeOf(call)?.text ?? "")) return undefined;
  let type: SyntaxNode | undefined;
  for (const statement of statements.slice(position + 1)) {
    const assignment = assignmentIn(statement);
    const target = assignment?.field("left")?.text ?? "";
    if (target.startsWith(name.text) && CONTENT_TYPE.test(target.slice(name.text.length))) {
      type = assignment?.field("right");
    } else if (target === name.text || /\b(?:return|yield)\b/.test(statement.text)) {
      break;
    }
  }
  return type && stringValue(type) !== undefined ? { call, type } : undefined;
}
