/** Only its declaration and the constructors can set a final field, so they may tell the very class that it holds. */
import type { SyntaxNode } from "../syntax/node.js";

/** By name, the values that a variable or field is assigned. */
export type Assigned = ReadonlyMap<string, readonly SyntaxNode[]>;

const SETS_FIELDS = new Set(["constructor_declaration", "static_initializer", "block"]);

export function assignedInConstructors(members: readonly SyntaxNode[]): Assigned {
  const assigned = new Map<string, SyntaxNode[]>();
  const pending = members.filter(({ type }) => SETS_FIELDS.has(type));
  for (const node of pending) {
    for (const child of node.children) pending.push(child);
    const [target, value] = node.type === "assignment_expression" ? [node.field("left"), node.field("right")] : [];
    const name = (target?.field("field") ?? target)?.text;
    if (name !== undefined && value) assigned.set(name, [...(assigned.get(name) ?? []), value]);
  }
  return assigned;
}

const classMade = (value: SyntaxNode): SyntaxNode | undefined =>
  value.type === "object_creation_expression" && !value.child("class_body") ? value.field("type") : undefined;

/** The type after `new`, if each value is a new object of the same class. */
export function soleClassMade(values: readonly SyntaxNode[]): SyntaxNode | undefined {
  const [first, ...others] = values.map(classMade);
  return others.every((other) => other?.text === first?.text) ? first : undefined;
}
