/** Translates the `where` of a `ModelQuery` into constraints. */
import { compilePattern, patternError } from "../../spec/pattern.js";
import type { Constraint, Pattern } from "../../spec/selector.js";
import { allOf, ANYTHING, anyOf, modifier, named, not, PROJECT_CONSTRUCTOR, withoutBuiltins } from "./selectors.js";
import {
  booleanOf,
  type Expression,
  headOf,
  keywordsOf,
  ModelError,
  numberOf,
  operandsOf,
  print,
  required,
  soleOperand,
  stringOf,
  unknown,
} from "./syntax.js";

/** Translates one call, given what follows the dot after its head: `equals` in `name.equals("x")`. */
type Reader = (call: Expression, rest: string) => Constraint;
type Readers = Readonly<Record<string, Reader>>;

export interface QueryScope {
  readonly readCache: (kind: string, name: string, line: number) => Constraint;
}

function translate(call: Expression, readers: Readers): Constraint {
  const head = headOf(call);
  const each = (): Constraint[] => operandsOf(call).map((operand) => translate(operand, readers));
  if (head === "AnyOf") return anyOf(...each());
  if (head === "AllOf") return allOf(...each());
  if (head === "Not") return not(translate(soleOperand(call), readers));
  if (head === "True") return ANYTHING;
  const key = Object.keys(readers).find((name) => head === name || head.startsWith(`${name}.`));
  const reader = key === undefined ? undefined : readers[key];
  if (key !== undefined && reader && call.kind === "call") return reader(call, head.slice(key.length + 1));
  throw unknown(
    "constraint",
    call,
    Object.keys(readers).flatMap((name) => [name, `${name}.equals`, `${name}.matches`]),
  );
}

function patternOf(call: Expression, test: string): Pattern {
  const text = stringOf(soleOperand(call));
  if (test === "equals") return { equals: text };
  if (test !== "matches")
    throw new ModelError(call.line, `unknown constraint "${headOf(call)}"`, "end it with .equals or .matches");
  const error = patternError({ regex: text });
  if (error !== undefined) throw new ModelError(call.line, `bad regex: ${error}`);
  return { regex: text };
}

const simpleName: Reader = (call, test) => ({ is: "name", pattern: patternOf(call, test) });

function qualifiedName(call: Expression, test: string): Constraint {
  const pattern = patternOf(call, test);
  return "equals" in pattern ? named(pattern.equals) : { is: "qualified", pattern };
}

/** A constructor also goes by the name of its class, which Pysa would not match. */
export function functionName(pattern: Pattern): Constraint {
  const plain = allOf({ is: "name", pattern }, not(modifier("constructor")));
  return compilePattern(pattern)("__init__") ? anyOf(plain, PROJECT_CONSTRUCTOR) : plain;
}

function relation(is: "extends" | "extended-by", call: Expression, where: Constraint): Constraint {
  const options = keywordsOf(call, ["is_transitive", "includes_self"]);
  return {
    is,
    where,
    transitive: booleanOf(options.is_transitive, false),
    includeSelf: booleanOf(options.includes_self, true),
  };
}

const extendsNamed = (call: Expression): Constraint => relation("extends", call, named(stringOf(soleOperand(call))));

function decoratorArguments(call: Expression, test: string): Constraint {
  if (call.kind !== "call" || (test !== "contains" && test !== "equals")) {
    throw unknown("constraint", call, ["arguments.contains", "arguments.equals"]);
  }
  const literals: Readonly<Record<string, string>> = { True: "true", False: "false", None: "null" };
  const each = call.args.map(({ name, value }, position): Constraint => {
    const spelled = value.kind === "string" ? value.text : print(value);
    const equals = value.kind === "name" && Object.hasOwn(literals, spelled) ? (literals[spelled] ?? spelled) : spelled;
    return { is: "argument", ...(name === undefined ? { position } : { name }), value: { equals } };
  });
  const count: Constraint = { is: "count", of: "parameters", compare: "==", value: each.length };
  return allOf(...each, ...(test === "equals" ? [count] : []));
}

const decorator: Reader = (call) => {
  const readers = {
    name: simpleName,
    fully_qualified_callee: qualifiedName,
    fully_qualified_name: qualifiedName,
    arguments: decoratorArguments,
  };
  return { is: "annotated", where: allOf(...operandsOf(call).map((operand) => translate(operand, readers))) };
};

const TYPE_SYNONYMS = /\btyping\.(List|Dict|Set|Tuple|Type)\b/g;

/** Types are kept without `Optional`, and under the names of the built-ins. */
function typeTest(call: Expression, rest: string): Constraint {
  if (rest === "extends") return { is: "type", where: extendsNamed(call) };
  if (rest === "is_annotated_type") return { is: "type", where: { is: "text", pattern: { regex: "\\bAnnotated\\[" } } };
  const pattern = patternOf(call, rest.replace(/^(?:fully_qualified|original)\./, ""));
  if (!("equals" in pattern) || rest.startsWith("original")) return { is: "type", where: { is: "text", pattern } };
  const plain = pattern.equals.replace(/^typing\.Optional\[(.*)\]$/, "$1").replace(/ \| None$/, "");
  const equals = withoutBuiltins(plain).replace(TYPE_SYNONYMS, (_, name: string) => name.toLowerCase());
  const spelled: Constraint = { is: "text", pattern: { equals } };
  return { is: "type", where: equals.includes("[") || !equals.includes(".") ? spelled : named(equals) };
}

const classReaders: Readers = {
  "cls.name": simpleName,
  "cls.fully_qualified_name": qualifiedName,
  "cls.decorator": decorator,
  "cls.extends": extendsNamed,
  "cls.any_child": (call) => relation("extended-by", call, translate(soleOperand(call), classReaders)),
  "cls.any_parent": (call) => relation("extends", call, translate(soleOperand(call), classReaders)),
  cls: qualifiedName,
};

export function translateWhere(where: readonly Expression[], scope: QueryScope): Constraint {
  const ofClass: Reader = (call) => ({ is: "owner", where: translate(call, classReaders) });
  const readers: Readers = {
    name: (call, test) => functionName(patternOf(call, test)),
    fully_qualified_name: qualifiedName,
    Decorator: decorator,
    cls: ofClass,
    return_annotation: typeTest,
    type_annotation: typeTest,
    "any_parameter.annotation": (call, rest) => ({ is: "parameter", where: typeTest(call, rest) }),
    any_overriden_method: (call) => ({ is: "overrides", where: translate(soleOperand(call), readers) }),
    read_from_cache(call) {
      const { kind, name } = keywordsOf(call, ["kind", "name"]);
      return scope.readCache(stringOf(required(kind, "kind", call)), stringOf(required(name, "name", call)), call.line);
    },
  };
  return allOf(...where.map((call) => translate(call, readers)));
}

/** Pysa counts the receiver among the parameters, so `offset` is 1 where there is one. */
export function translateParameterWhere(where: readonly Expression[], offset: number): Constraint {
  const readers: Readers = {
    name: simpleName,
    type_annotation: typeTest,
    has_position: () => modifier("positional"),
    has_name: () => modifier("named"),
    "index.equals": (call) => positionIs(numberOf(soleOperand(call)) - offset),
  };
  return allOf(...where.map((call) => translate(call, readers)));
}

export const positionIs = (value: number): Constraint =>
  allOf({ is: "position", compare: "==", value }, modifier("positional"));
