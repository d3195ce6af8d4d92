/** The syntax of `when` and `unless`. A model's conditions hold all at once, so alternatives become several models. */
import * as z from "zod";
import type { Condition, Model } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import type { Pattern } from "../../spec/selector.js";
import { ports } from "./flow-schema.js";
import { flatMany, literal, many, pattern, regex, reject, spelledPattern, words } from "./schema-parts.js";
import { type Bound, portFilter } from "./selector-schema.js";

/** It holds when any one of these does. */
type Alternatives = readonly Condition[];
export type Case = Required<Pick<Model, "when" | "unless">>;

/** Globs merge into one, so that a call that meets two of them does not get the model twice. */
const patterns = many(pattern).transform((all): Pattern[] =>
  all.length > 1 && all.every((each) => "glob" in each) ? [{ glob: `{${all.map(({ glob }) => glob).join()}}` }] : all,
);

/** Globs are made for dotted names, so plain text is a regex here. */
const textPattern = z.union([regex.transform((source): Pattern => ({ regex: source })), spelledPattern]);

const tests = z
  .strictObject({
    equals: many(literal).transform((all) => all.map((value) => ({ test: "equals", value }) as const)),
    matches: many(textPattern).transform((all) => all.map((each) => ({ test: "matches", pattern: each }) as const)),
    type: patterns.transform((all) => all.map((each) => ({ test: "type", pattern: each }) as const)),
    marked: words.transform((all) => all.map((mark) => ({ test: "marked", mark }) as const)),
    becomes: many(textPattern).transform((all) => all.map((each) => ({ test: "becomes", pattern: each }) as const)),
    within: portFilter.transform((where) => [{ test: "within", where } as const]),
    is: many(z.enum(["ignored", "present", "constant", "clean", "function", "table"])).transform((all) =>
      all.map((test) => ({ test })),
    ),
  })
  .partial();

export const conditions = flatMany<Alternatives>(
  tests.extend({ at: ports.optional() }).transform(({ at: places, ...given }, context) => {
    if (given.within) places ??= [{ root: { kind: "control" }, path: [] }];
    if (!places) return reject(context, "a condition needs a port", "add one with at, such as at: arg(0)");
    const [choices, ...others] = Object.values(given);
    if (choices === undefined || others.length > 0) {
      return reject(
        context,
        "a condition needs exactly one test",
        "the tests are equals, matches, type, marked, becomes, within and is",
      );
    }
    return places.map((at) => choices.map((choice): Condition => ({ at, ...choice })));
  }),
).meta({ id: "conditions" });

export function casesOf(
  when: readonly Alternatives[],
  unless: readonly Alternatives[],
  count: readonly Bound[],
): Case[] {
  const choices: readonly (readonly Case[])[] = [
    ...when.map((alternatives) => alternatives.map((condition) => ({ when: [condition], unless: [] }))),
    ...count.map(argumentCases),
  ];
  return choices.reduce<Case[]>(
    (cases, options) =>
      cases.flatMap((a) => options.map((b) => ({ when: [...a.when, ...b.when], unless: [...a.unless, ...b.unless] }))),
    [{ when: [], unless: unless.flat() }],
  );
}

function argumentCases({ compare, value }: Bound): Case[] {
  switch (compare) {
    case "==":
      return between(value, value);
    case "!=":
      return [...between(0, value - 1), ...between(value + 1, Infinity)];
    case "<":
      return between(0, value - 1);
    case "<=":
      return between(0, value);
    case ">":
      return between(value + 1, Infinity);
    case ">=":
      return between(value, Infinity);
  }
}

function between(fewest: number, most: number): Case[] {
  const present = (position: number): Condition[] => {
    const at: Port = { root: { kind: "arg", position }, path: [] };
    return position >= 0 && position < Infinity ? [{ at, test: "present" }] : [];
  };
  return most < 0 ? [] : [{ when: present(fewest - 1), unless: present(most) }];
}
