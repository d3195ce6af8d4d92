/** Lowers assignments, and the declarations of variables and constants. */
import type { TypeRef } from "../../ir/declaration.js";
import type { Local, Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerAppendInLoop } from "./builtins.js";
import { zeroValue } from "./composites.js";
import { constantsOf, constantValue } from "./constants.js";
import { type Context, namesOf, operandOf, specsOf, withoutParentheses } from "./context.js";
import { apply, lowerExpression, lowerOwned, needsCopy } from "./expressions.js";
import { inferType } from "./inference.js";
import { callsFirst } from "./order.js";
import { lowerAddress, lowerPlace } from "./places.js";
import { informative, isBuiltin, readType } from "./types.js";

/** The `count` values of a right-hand side: its expressions, the results of one call, or a value and its `ok`. */
export function lowerValues(cx: Context, nodes: readonly SyntaxNode[], count: number, at: Span): Local[] {
  const { code } = cx;
  const [first] = nodes;
  if (count === 1) return [lowerOwned(cx, first, at)];
  if (!first || nodes.length > 1) {
    // Each is copied, since `a, b = b, a` reads both before it assigns either.
    return callsFirst(nodes, (node) =>
      code.copy(lowerExpression(cx, node, at), node, undefined, needsCopy(cx, node) || undefined),
    );
  }
  const node = withoutParentheses(first);
  const [operand, second] = node.children;
  if (node.type === "index_expression") {
    const [map, key] = [lowerExpression(cx, operand, node), lowerExpression(cx, second, node)];
    return [code.copy(code.load(map, key, node), node, undefined, true), code.operator("in", [key, map], node)];
  }
  if (node.type === "type_assertion_expression") {
    const [value, type] = [lowerExpression(cx, operand, node), informative(readType(cx, second))];
    return [code.copy(value, node, type), type ? code.is(value, type, node) : code.unknown(node)];
  }
  const value = lowerExpression(cx, node, at);
  if (operandOf(node, "<-")) return [value, code.unknown(node)];
  return Array.from({ length: count }, (_, position) => code.load(value, String(position), node));
}

/** Gives a name on the left of `:=` its value. A name of the same scope is assigned, any other declared. */
export function define(cx: Context, name: SyntaxNode, value: Local, at: Span, inferred?: TypeRef): void {
  if (name.text === "_") return;
  const binding = cx.scope.own(name.text);
  cx.code.assign(binding?.kind === "local" ? binding.variable : cx.declare(name.text, undefined, inferred), value, at);
}

/** `left := right`, `left = right` and `left += right`, also as the case of a `select`. */
export function lowerAssignment(cx: Context, statement: SyntaxNode): void {
  const left = statement.field("left")?.children ?? [];
  const written = statement.field("right");
  const right = written?.type === "expression_list" ? written.children : written ? [written] : [];
  if (statement.child(":=")) return lowerDefinition(cx, left, right, statement);
  const places = left.map((node) => lowerPlace(cx, node, statement));
  const symbol = statement.field("operator")?.type.slice(0, -1);
  const [place] = places;
  if (symbol && place) {
    return place.write(apply(cx, symbol, [place.read(), lowerExpression(cx, right[0], statement)], statement));
  }
  if (lowerAppendInLoop(cx, left, right, statement)) return;
  const values = lowerValues(cx, right, Math.max(left.length, 1), statement);
  values.forEach((value, position) => places[position]?.write(value));
}

function lowerDefinition(cx: Context, left: readonly SyntaxNode[], right: readonly SyntaxNode[], at: Span): void {
  const [name] = left;
  const pointed = left.length === 1 && right[0] ? operandOf(right[0], "&") : undefined;
  const types = right.map((node) => inferType(cx, node));
  if (name && pointed) {
    const { pointer, lender } = lowerAddress(cx, withoutParentheses(pointed), right[0] ?? at);
    const variable = cx.code.variable(name.text);
    cx.scope.bind(name.text, { kind: "local", variable, type: types[0], target: lender?.write });
    return cx.code.assign(variable, pointer, at);
  }
  lowerValues(cx, right, left.length, at).forEach((value, position) => {
    const target = left[position];
    if (target) define(cx, target, value, at, types[position]);
  });
}

export function lowerStep(cx: Context, statement: SyntaxNode, symbol: "+" | "-"): void {
  const [operand] = statement.children;
  if (!operand) return;
  const place = lowerPlace(cx, operand, statement);
  place.write(apply(cx, symbol, [place.read(), cx.code.constant(1, statement)], statement));
}

export function lowerVariables(cx: Context, declaration: SyntaxNode): void {
  for (const spec of specsOf(declaration)) {
    const [names, written] = [namesOf(spec), spec.field("type")];
    const type = readType(cx, written);
    const initializers = spec.field("value")?.children ?? [];
    const inferred = initializers.map((node) => (written ? type : inferType(cx, node)));
    const values =
      initializers.length > 0
        ? lowerValues(cx, initializers, names.length, spec)
        : names.map(() => zeroValue(cx, type, spec));
    names.forEach((name, position) => {
      const value = values[position];
      if (value !== undefined) initialize(cx, name.text, value, spec, informative(type), inferred[position] ?? type);
    });
  }
}

export function lowerConstants(cx: Context, declaration: SyntaxNode): void {
  for (const { name, type: written, value, iota } of constantsOf(declaration)) {
    cx.iota = iota;
    const type = informative(readType(cx, written));
    const known = value && constantValue(value, cx.scope, iota);
    if (known === undefined || cx.scope === cx.file.scope) {
      initialize(cx, name.text, lowerExpression(cx, value, name), name, type, type);
    }
    if (known === undefined) continue;
    cx.scope.bind(name.text, { kind: "constant", value: known, type: type && !isBuiltin(type) ? type : undefined });
  }
}

function initialize(cx: Context, name: string, value: Local, at: Span, declared?: TypeRef, inferred?: TypeRef): void {
  const { code, file, scope } = cx;
  if (name === "_") return;
  if (scope !== file.scope) return code.assign(cx.declare(name, declared, inferred), value, at);
  file.module.variables.push({ name, type: declared, start: at.start, end: at.end });
  scope.bind(name, { kind: "global", type: declared ?? inferred });
  code.set(name, declared ? code.copy(value, at, declared) : value, at);
}
