/**
 * What the checker knows of a value. Safety is a chain of three: safe, unknown, unsafe. A value that is not safe has a
 * doubt, which says where it came from.
 *
 * Invariant: `join` is an upper bound, and with `widen` every rising chain is short.
 */
import type { Site, TraceStep } from "../engine/result.js";
import type { Constant, Local, Span } from "../ir/instruction.js";
import type { Target } from "../program/symbols.js";
import type { TypeName } from "../spec/models.js";
import type { Contract, ValueContract } from "./contract.js";
import type { Method } from "./marks.js";

export interface Doubt {
  /** `complex`: it lies beyond a depth limit. */
  readonly level: "complex" | "unknown" | "unsafe";
  /** From its origin on. */
  readonly steps: readonly [TraceStep, ...TraceStep[]];
  /** How many variables it has passed. */
  readonly references: number;
}

/** One thing that the value may be, for value contracts. */
export type Case = Readonly<
  | { constant: Constant; site: Site }
  /** It is declared to meet `contracts`. Tests may have narrowed it to `min` and `max`. */
  | { contracts: readonly Contract[]; min: number; max: number; site?: Site }
>;

export interface Value {
  readonly doubt?: Doubt;
  readonly cases: readonly Case[];
  readonly type?: TypeName;
  /** The function, class, namespace or library name that it is. */
  readonly names?: Target;
  /** The method that returned it. */
  readonly madeBy?: Method;
  /** The variable whose object it is, along a chain such as `text.append(a).append(b)`. */
  readonly holder?: Local;
  /** The objects that it may be, each named by the step or parameter that brought it into the function. */
  readonly objects?: readonly Span[];
  /** The objects that it may be a part of. */
  readonly containers?: readonly Span[];
}

const LEVELS = { complex: 1, unknown: 2, unsafe: 3 };
const MOST_CASES = 8;

export const ANYTHING: readonly Case[] = [{ contracts: [], min: -Infinity, max: Infinity }];
export const SAFE: Value = { cases: ANYTHING };

const rank = (doubt: Doubt | undefined): number => (doubt ? LEVELS[doubt.level] : 0);

/** Of equal doubts, the first stays. */
const worst = (doubts: readonly (Doubt | undefined)[]): Doubt | undefined =>
  doubts.reduce((a, b) => (rank(b) > rank(a) ? b : a), undefined);

export const madeOf = (values: readonly (Value | undefined)[]): Value => ({
  cases: ANYTHING,
  doubt: worst(values.map((value) => value?.doubt)),
});

export function doubtful(level: Doubt["level"], site: Site, name: string, message: string): Value {
  return { cases: ANYTHING, doubt: { level, references: 0, steps: [{ kind: "source", site, name, message }] } };
}

export function promised(contracts: readonly Contract[], site: Site): readonly Case[] {
  const range = contracts.find(
    (contract): contract is Extract<ValueContract, { is: "range" }> => contract.is === "range",
  );
  return [{ contracts, min: range?.min ?? -Infinity, max: range?.max ?? Infinity, site }];
}

/** Nothing unless it is surely that one constant. */
export function constantOf({ cases }: Value): Constant | undefined {
  const [only] = cases;
  return only && cases.length === 1 && "constant" in only ? only.constant : undefined;
}

function sameCase(a: Case, b: Case): boolean {
  if ("constant" in a) return "constant" in b && a.constant === b.constant;
  const samePromise =
    "contracts" in b && (a.contracts === b.contracts || a.contracts.length + b.contracts.length === 0);
  return samePromise && a.min <= b.min && a.max >= b.max;
}

/** `a` itself if `b` adds nothing. */
export function union<Item>(
  a: readonly Item[] | undefined,
  b: readonly Item[] | undefined,
): readonly Item[] | undefined {
  const added = b?.filter((item) => !a?.includes(item)) ?? [];
  return added.length === 0 ? a : [...(a ?? []), ...added];
}

/** `a` itself if `b` adds nothing. */
export function join(a: Value, b: Value, widen = false): Value {
  const doubt = worst([a.doubt, b.doubt]);
  const added =
    a.cases === ANYTHING && widen ? [] : b.cases.filter((item) => !a.cases.some((known) => sameCase(known, item)));
  const cases =
    added.length === 0
      ? a.cases
      : widen || a.cases.length + added.length > MOST_CASES
        ? ANYTHING
        : [...a.cases, ...added];
  const keepsNames = a.names === undefined || a.names === b.names;
  const [objects, containers] = [union(a.objects, b.objects), union(a.containers, b.containers)];
  if (doubt === a.doubt && cases === a.cases && keepsNames && objects === a.objects && containers === a.containers)
    return a;
  return { ...a, doubt, cases, objects, containers, type: a.type ?? b.type, names: keepsNames ? a.names : undefined };
}

export const joinAll = (values: readonly Value[]): Value | undefined =>
  values.length > 0 ? values.reduce((a, b) => join(a, b)) : undefined;
