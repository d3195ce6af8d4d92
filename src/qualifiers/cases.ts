/** Judges what a value may be against a value contract, and narrows it by tests. */
import type { Constant } from "../ir/instruction.js";
import { memoise } from "../program/memo.js";
import { compilePattern } from "../spec/pattern.js";
import { describeContract, isValueContract, type ValueContract } from "./contract.js";
import { compute, parseRestriction } from "./restriction.js";
import type { Case } from "./value.js";

export type Verdict = "meets" | "breaks" | "unproved";

/** A range this short is judged value by value. */
const SHORT_RANGE = 1024;

const matcher = memoise((pattern: string) => compilePattern({ regex: `^(?:${pattern})$` }));
const restriction = memoise(parseRestriction);
const verdict = (meets: Constant | undefined): Verdict =>
  meets === undefined ? "unproved" : meets ? "meets" : "breaks";
const codeOf = (value: Constant): number | undefined =>
  typeof value === "number"
    ? value
    : typeof value === "string" && [...value].length === 1
      ? value.codePointAt(0)
      : undefined;

function judgeConstant(value: Constant, contract: ValueContract): Verdict {
  // An absent value is the business of null checks.
  if (value === null) return "meets";
  const code = codeOf(value);
  switch (contract.is) {
    case "range":
      return verdict(code !== undefined && contract.min <= code && code <= contract.max);
    case "regex":
      return verdict(matcher(contract.pattern)(String(value)));
    case "letter":
      return verdict(
        code !== undefined &&
          Number.isInteger(code) &&
          code >= 0 &&
          code <= 0x10ffff &&
          /\p{L}/u.test(String.fromCodePoint(code)),
      );
    case "restrictTo":
      return verdict(restriction(contract.expression)?.(value));
    case "type":
      return "meets";
  }
}

export function judge(item: Case, contract: ValueContract): Verdict {
  if ("constant" in item) return judgeConstant(item.constant, contract);
  const declared = item.contracts.filter(isValueContract);
  if (declared.some((other) => describeContract(other) === describeContract(contract))) return "meets";
  if (contract.is === "type") return declared.some(({ is }) => is === "type") ? "breaks" : "unproved";
  const { min, max } = item;
  const range = declared.find((other) => other.is === "range");
  if (contract.is === "range")
    return contract.min <= min && max <= contract.max ? "meets" : range ? "breaks" : "unproved";
  if (!range) return "unproved";
  const isShort = max - min <= SHORT_RANGE;
  const points = isShort ? Array.from({ length: max - min + 1 }, (_, step) => min + step) : [min, max];
  const verdicts = points.map((point) =>
    judgeConstant(range.ofCharacters ? String.fromCodePoint(point) : point, contract),
  );
  if (verdicts.includes("breaks")) return "breaks";
  return isShort && !verdicts.includes("unproved") ? "meets" : "unproved";
}

const NEGATED: Readonly<Record<string, string>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "==": "!=",
  "!=": "==",
};
const MIRRORED: Readonly<Record<string, string>> = {
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
  "==": "==",
  "!=": "!=",
};

export interface Comparison {
  readonly operator: string;
  readonly bound: Constant;
  /** The bound stood on the left. */
  readonly mirrored: boolean;
}

/** The cases that are left where the comparison had that outcome. Strict bounds take numbers to be whole. */
export function narrow(
  cases: readonly Case[],
  { operator: written, bound, mirrored }: Comparison,
  outcome: boolean,
): readonly Case[] {
  const facing = mirrored ? MIRRORED[written] : written;
  const operator = outcome ? facing : NEGATED[facing ?? ""];
  if (operator === undefined || !(operator in NEGATED)) return cases;
  const code = codeOf(bound);
  return cases.flatMap((item): Case[] => {
    if ("constant" in item) return compute(operator, item.constant, bound) === false ? [] : [item];
    if (code === undefined || operator === "!=") return [item];
    const min = operator.startsWith("<") ? item.min : Math.max(item.min, operator === ">" ? code + 1 : code);
    const max = operator.startsWith(">") ? item.max : Math.min(item.max, operator === "<" ? code - 1 : code);
    return min <= max ? [{ ...item, min, max }] : [];
  });
}
