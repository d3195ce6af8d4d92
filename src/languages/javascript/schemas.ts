/** Gives an object schema of Zod or Joi a function that parses each field by itself, since a model cannot name them. */
import type { Argument } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { importedReference } from "./references.js";
import type { Scope } from "./scope.js";
import { propertyName } from "./syntax.js";

const MAKER = /^(?:object|strictObject)$/;
/** These drop or refuse the fields that a schema does not list. */
const LIBRARY = /^"(?:zod(?:\/v\d)?|(?:@hapi\/)?joi)"/;

/** The extra argument of `z.object({ a, b })`: `(fields, input) => ({ a: fields.a.parse(input.a), b: … })`. */
export function fieldParser(scope: Scope, callee: SyntaxNode, call: SyntaxNode): Argument[] {
  if (!MAKER.test(callee.field("property")?.text ?? "")) return [];
  const shape = call.field("arguments")?.children[0];
  if (shape?.type !== "object" || !LIBRARY.test(importedReference(scope, callee) ?? "")) return [];
  const names = shape.children.map(fieldName);
  if (!names.every((name) => name !== undefined)) return [];
  const at = { start: call.start, end: call.end };
  const parameters = ["fields", "input"].map((name) => ({ name, ...at }));
  const parser = scope.file.module.open({ name: "<schema>", path: `${scope.frame.prefix}<schema>`, parameters, ...at });
  const [fields, input] = parser.parameters;
  const parsed = parser.allocate(undefined, at);
  for (const name of names) {
    if (!fields || !input) break;
    const receiver = parser.load(fields.local, name, at);
    const value = parser.load(input.local, name, at);
    parser.store(parsed, name, parser.call({ kind: "method", receiver, name: "parse" }, [{ value }], at), at);
  }
  parser.return(parsed, at);
  parser.finish();
  return [{ value: scope.fn.closure(parser, at) }];
}

const fieldName = (member: SyntaxNode): string | undefined =>
  member.type === "shorthand_property_identifier" ? member.text : propertyName(member.field("key"));
