/** The syntax tree of a `.pysa` file, and small questions about it. */
import { didYouMean } from "../../spec/problem.js";

export type Expression = Readonly<
  { line: number } & (
    | { kind: "name" | "string" | "template"; text: string }
    | { kind: "number"; value: number }
    | { kind: "ellipsis" }
    /** A list or a tuple. */
    | { kind: "list"; items: readonly Expression[] }
    | { kind: "member"; of: Expression; name: string }
    | { kind: "subscript"; of: Expression; items: readonly Expression[] }
    | { kind: "call"; of: Expression; args: readonly Argument[] }
    /** A comparison, `and`, `or` or `not`. */
    | { kind: "operator"; operator: string; operands: readonly Expression[] }
  )
>;

export interface Argument {
  readonly name: string | undefined;
  readonly value: Expression;
}

export interface Parameter {
  readonly name: string;
  readonly form: "positional" | "either" | "named" | "rest" | "rest-named";
  readonly annotation: Expression | undefined;
}

export type Definition = Readonly<{
  kind: "def";
  line: number;
  name: string;
  decorators: readonly Expression[];
  parameters: readonly Parameter[];
  result: Expression | undefined;
}>;

export type Statement =
  | Definition
  | Readonly<{ kind: "class"; line: number; name: string; annotations: readonly Expression[] }>
  | Readonly<{ kind: "attribute"; line: number; name: string; annotation: Expression }>
  | Readonly<{ kind: "query"; line: number; call: Expression }>;

/** Abandons one statement. The reader turns it into a problem and goes on with the next. */
export class ModelError extends Error {
  constructor(
    readonly line: number,
    cause: string,
    readonly hint?: string,
  ) {
    super(cause);
  }
}

export function unknown(what: string, at: Expression, choices: Iterable<string>): ModelError {
  const name = headOf(at) || print(at);
  return new ModelError(at.line, `unknown ${what} "${name}"`, didYouMean(name, choices));
}

/** `a.b` for `a.b`, `a.b[…]` and `a.b(…)`. Empty for anything else. */
export function headOf(expression: Expression): string {
  return dottedName(expression.kind === "call" || expression.kind === "subscript" ? expression.of : expression) ?? "";
}

export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.text;
  if (expression.kind !== "member") return undefined;
  const owner = dottedName(expression.of);
  return owner === undefined ? undefined : `${owner}.${expression.name}`;
}

/** What stands in the brackets or parentheses, keyword arguments aside. */
export function operandsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "subscript") return expression.items;
  return expression.kind === "call" ? expression.args.flatMap(({ name, value }) => (name ? [] : value)) : [];
}

export function soleOperand(expression: Expression): Expression {
  const [operand, ...others] = operandsOf(expression);
  if (operand !== undefined && others.length === 0) return operand;
  throw new ModelError(expression.line, `${headOf(expression)} takes exactly one argument`);
}

/** A call's keyword arguments. Any that is not `allowed` is an error. */
export function keywordsOf<Name extends string>(
  call: Expression,
  allowed: readonly Name[],
): Partial<Record<Name, Expression>> {
  const keywords: Partial<Record<Name, Expression>> = {};
  for (const { name, value } of call.kind === "call" ? call.args : []) {
    const key = allowed.find((each) => each === name);
    if (key !== undefined) keywords[key] = value;
    else if (name !== undefined) {
      throw new ModelError(value.line, `${headOf(call)} has no argument "${name}"`, didYouMean(name, allowed));
    }
  }
  return keywords;
}

export function required(value: Expression | undefined, name: string, call: Expression): Expression {
  if (value === undefined) throw new ModelError(call.line, `${headOf(call)} needs the argument "${name}"`);
  return value;
}

/** One item, or a list of them. */
export const itemsOf = (expression: Expression | undefined): readonly Expression[] =>
  expression?.kind === "list" ? expression.items : expression ? [expression] : [];

export function stringOf(expression: Expression): string {
  if (expression.kind === "string") return expression.text;
  throw new ModelError(expression.line, `expected a string, not ${print(expression)}`);
}

export function numberOf(expression: Expression): number {
  if (expression.kind === "number" && Number.isInteger(expression.value) && expression.value >= 0)
    return expression.value;
  throw new ModelError(expression.line, `expected a whole number, not ${print(expression)}`);
}

export function booleanOf(expression: Expression | undefined, usual: boolean): boolean {
  const name = expression && dottedName(expression);
  if (expression === undefined || name === "True" || name === "False") return name ? name === "True" : usual;
  throw new ModelError(expression.line, `expected True or False, not ${print(expression)}`);
}

export function print(expression: Expression): string {
  const all = (items: readonly Expression[]): string => items.map(print).join(", ");
  switch (expression.kind) {
    case "name":
      return expression.text;
    case "string":
    case "template":
      return JSON.stringify(expression.text);
    case "number":
      return String(expression.value);
    case "ellipsis":
      return "...";
    case "list":
      return `[${all(expression.items)}]`;
    case "member":
      return `${print(expression.of)}.${expression.name}`;
    case "subscript":
      return `${print(expression.of)}[${all(expression.items)}]`;
    case "call": {
      const args = expression.args.map(({ name, value }) => (name ? `${name}=` : "") + print(value));
      return `${print(expression.of)}(${args.join(", ")})`;
    }
    case "operator":
      return expression.operands.length === 1
        ? `not ${all(expression.operands)}`
        : expression.operands.map(print).join(` ${expression.operator} `);
  }
}
