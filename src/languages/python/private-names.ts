/** In a class, `other.__name` means that class's own `__name`, whatever the class of `other`. */
import type { SyntaxNode } from "../syntax/node.js";
import type { Scope } from "./scope.js";

const isPrivate = (name: string): boolean => name.startsWith("__") && !name.endsWith("__");

/** Whether it names a private attribute that the class around it neither declares nor assigns. */
export function isForeignPrivate(scope: Scope, attribute: SyntaxNode): boolean {
  const name = attribute.field("attribute")?.text ?? "";
  if (!isPrivate(name)) return false;
  let around: Scope | undefined = scope;
  while (around && !around.openClass) around = around.parent;
  const { members = [], body } = around?.openClass ?? {};
  const isOnReceiver = scope.method && scope.variable(attribute.field("object")?.text ?? "") === scope.method.receiver;
  if (!body || members.includes(name) || isOnReceiver) return false;
  const nodes = [body];
  for (const node of nodes) {
    const target = node.type === "assignment" ? node.field("left") : undefined;
    if (target && [target, ...target.children].some((each) => each.field("attribute")?.text === name)) return false;
    for (const child of node.children) nodes.push(child);
  }
  return true;
}
