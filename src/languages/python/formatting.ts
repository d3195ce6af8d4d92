/** Lowers `%`, `.format` and `.join` on a literal to a concatenation, so that the text before each value is known. */
import type { Local, Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerExpression } from "./expressions.js";
import { libraryReference } from "./linkage.js";
import type { Scope } from "./scope.js";
import { isPositional, parts, unwrap } from "./syntax.js";

const PERCENT_FIELD = /%(?:\((\w+)\))?[-+ #0]*\d*(?:\.\d+)?([a-zA-Z%])/g;
const BRACE_FIELD = /\{\{|\}\}|\{(\w*)((?:\.\w+|\[\w+\])*)(?:![rsa])?(:[^{}]*)?\}|[{}]/g;

/** Joins the text around the fields with what `fill` gives for each. */
function expand(
  { fn }: Scope,
  template: string,
  fields: readonly RegExpExecArray[],
  fill: (field: RegExpExecArray) => Local | string,
  at: Span,
): Local {
  const pieces: Local[] = [];
  let text = "";
  let position = 0;
  const flush = (): void => {
    if (text) pieces.push(fn.constant(text, at));
    text = "";
  };
  for (const field of fields) {
    text += template.slice(position, field.index);
    position = field.index + field[0].length;
    const filled = fill(field);
    if (typeof filled === "string") {
      text += filled;
    } else {
      flush();
      pieces.push(filled);
    }
  }
  text += template.slice(position);
  flush();
  return fn.concatenate(pieces, at);
}

/** The values on the right of `%`. */
export function percentValues(right: SyntaxNode | undefined): readonly SyntaxNode[] {
  if (!right) return [];
  const node = unwrap(right);
  return node.type === "tuple" && parts(node).every(isPositional) ? parts(node) : [node];
}

export function lowerPercent(scope: Scope, template: string, values: readonly Local[], at: Span): Local {
  const { fn } = scope;
  const fields = [...template.matchAll(PERCENT_FIELD)];
  const count = fields.filter(([, , conversion]) => conversion !== "%").length;
  const [first = fn.unknown(at)] = values;
  let next = 0;
  const fill = ([, name, conversion = ""]: RegExpExecArray): Local | string => {
    if (conversion === "%") return "%";
    const key = name ?? String(next++);
    const value =
      (name === undefined && values.length === count ? values[next - 1] : undefined) ?? fn.load(first, key, at);
    const isNumber = /[diouxXeEfFgG]/.test(conversion);
    return isNumber ? fn.copy(value, at, { name: libraryReference("int") }) : value;
  };
  return count === 0 ? fn.operator("mix", values, at) : expand(scope, template, fields, fill, at);
}

/** Nothing if the arguments are spread, or the template has nested fields. */
export function lowerFormat(scope: Scope, template: string, args: readonly SyntaxNode[], at: Span): Local | undefined {
  const { fn } = scope;
  const fields = [...template.matchAll(BRACE_FIELD)];
  if (fields.some(([whole]) => whole.length === 1) || args.some(({ type }) => type.endsWith("_splat")))
    return undefined;
  const values = new Map(
    args.map((argument, position) =>
      isPositional(argument)
        ? [String(position), lowerExpression(scope, argument)]
        : [argument.field("name")?.text, lowerExpression(scope, argument.field("value") ?? argument)],
    ),
  );
  let next = 0;
  const fill = ([whole, name, path = "", form = ""]: RegExpExecArray): Local | string => {
    if (name === undefined) return whole.slice(1);
    const value = values.get(name || String(next++)) ?? fn.unknown(at);
    const part = (path.match(/\w+/g) ?? []).reduce((object, key) => fn.load(object, key, at), value);
    return /^:[^%]*[bdoxXeEfFgGn%]$/.test(form) ? fn.copy(part, at, { name: libraryReference("int") }) : part;
  };
  return expand(scope, template, fields, fill, at);
}

/** Nothing unless the items are written out. */
export function lowerJoin(scope: Scope, separator: string, args: readonly SyntaxNode[], at: Span): Local | undefined {
  const [list, more] = args;
  const items = !more && (list?.type === "list" || list?.type === "tuple") ? parts(list) : [];
  if (items.length < 2 || !items.every(isPositional)) return undefined;
  const pieces = items.flatMap((item) => [scope.fn.constant(separator, at), lowerExpression(scope, item)]);
  return scope.fn.concatenate(pieces.slice(1), at);
}
