/** The syntax of one model. */
import * as z from "zod";
import type { Guard, Kinds, Model, Sanitizer, Validation, View } from "../../spec/model.js";
import { expandBraces } from "../../spec/pattern.js";
import type { Port } from "../../spec/port.js";
import type { Constraint, SubjectKind } from "../../spec/selector.js";
import type { TextEffect } from "../../spec/text.js";
import { casesOf, conditions } from "./condition-schema.js";
import { features, flows, operand, port, ports } from "./flow-schema.js";
import { compact, families, flatMany, many, natural, reject, word, words } from "./schema-parts.js";
import { anyOf, type Choice, choices, portFilter } from "./selector-schema.js";
import { guardEffects, sanitizerEffects, statedEffects, textEffectOf } from "./text-schema.js";

const subjects = ["function", "field", "parameter", "variable", "type", "literal", "operator"] as const;
const result: Port = { root: { kind: "return" }, path: [] };
const firstArgument: Port = { root: { kind: "arg", position: 0 }, path: [] };

const endpoint = z.strictObject({
  kind: words,
  at: ports.optional(),
  features: features.optional(),
  message: word.optional(),
  confidence: z.enum(["medium", "low"]).optional().describe("For a guess: its flows are no more certain than this"),
});
const sink = endpoint.extend({
  label: word.optional(),
  context: word.optional().describe("The context in which the value stands"),
  shallow: z.boolean().optional(),
  printed: z.boolean().optional(),
  updates: z.boolean().optional(),
  words: z.array(operand).optional().describe("In place of at: a program and its arguments"),
});
const kindAlone = word.transform((kind): z.output<typeof endpoint> => ({ kind: [kind] }));

const kinds = z.strictObject({
  kind: words.optional().describe('Sink kinds, or "all"'),
  source: words.optional().describe("Source kinds"),
});

function kindsOf({ kind, source, ...effect }: z.output<typeof kinds> & TextEffect): Kinds {
  if (kind?.includes("all") || source?.includes("all")) return {};
  return compact({ sinks: kind, sources: source, text: textEffectOf(effect) });
}

const sanitizers = flatMany<Sanitizer>(
  z.union([
    word.transform((kind): Sanitizer[] => [{ of: "value", ...kindsOf({ kind: [kind] }) }]),
    kinds
      .extend({
        of: many(z.enum(["value", "sources", "sinks", "flows"])).default(["value"]),
        at: ports.optional(),
        removing: port.optional().describe("The regex whose matches the call deletes"),
        matched: port.optional().describe("The regex whose matches are all that the value holds"),
        ...sanitizerEffects,
      })
      .transform(({ of: ways, at: places = [undefined], removing, matched, ...rest }) =>
        ways.flatMap((of) => places.map((at) => compact({ of, at, removing, matched, ...kindsOf(rest) }))),
      ),
  ]),
);

const guards = flatMany<Guard>(
  kinds
    .extend({
      at: ports.default([firstArgument]),
      when: z.literal([true, false, "returns"]).default(true),
      regex: port.optional().describe("The regex that the call tests"),
      anchors: z.enum(["written", "start", "whole"]).default("written"),
      ...guardEffects,
    })
    .transform(({ at: places, when, regex, anchors, ...rest }) =>
      places.map((at) => compact({ at, when, regex: regex && { at: regex, anchors }, ...kindsOf(rest) })),
    ),
);

const views = flatMany<View>(
  z.union([
    port.transform((of) => [{ of }]),
    kinds
      .extend({ of: ports, ...statedEffects })
      .transform(({ of: places, ...rest }) => places.map((of) => ({ of, ...kindsOf(rest) }))),
  ]),
);

const tags = flatMany(
  z.strictObject({ at: ports, features }).transform((tag) => tag.at.map((at) => ({ at, features: tag.features }))),
);

const validations = many<Validation>(
  z.union([
    z.strictObject({ by: portFilter.describe("The methods of the field's class that validate it") }),
    z.strictObject({
      annotation: portFilter,
      regex: z.union([natural, word]).describe("The annotation's argument that holds the regex"),
      anchors: z.enum(["written", "start", "whole"]).default("written"),
    }),
    z.strictObject({
      validator: word.describe("The library interface whose first type argument is the annotation"),
      test: word.describe("Its method that is given the value, and answers true if it is valid"),
    }),
  ]),
);

const modes = many(
  z.enum([
    "skip-body",
    "pass-through",
    "skip-overrides",
    "ignore-decorator",
    "look-up",
    "scalar",
    "guess",
    "singleton",
    "opaque",
    "sealed",
    "character",
    "descriptor",
    "failure",
  ]),
);

const effects = {
  source: many(z.union([kindAlone, endpoint])).describe("Where taint starts"),
  sink: many<z.output<typeof sink>>(z.union([kindAlone, sink])).describe("Where taint must not arrive"),
  sanitize: sanitizers.describe("What the call makes safe"),
  guard: guards.describe("What is safe wherever the call gave an answer"),
  view: views.describe("A check of the result is also a check of this operand"),
  validated: validations.describe("The checks that a field or parameter declares"),
  flow: flows.describe("What the function does, in order. [] means that nothing flows"),
  tag: tags.describe("Features for the taint that passes a port"),
  returns: z.union([word, z.array(z.string())]).describe("The library type of the result. A list types a tuple"),
  mark: words.describe("Facts about the result, for a marked condition"),
  supertypes: words.describe("The types whose members a library type inherits"),
  sameAs: word.describe("Another library function, whose models this one has too"),
  parameters: z
    .array(word)
    .describe("A library function's parameters, in order. Those after * are passed by name only"),
  mode: modes,
};

const written = z
  .strictObject({
    function: choices.describe("Functions, methods and constructors"),
    field: choices.describe("Fields, and library names that are read"),
    parameter: choices.describe("Parameters of the project's functions"),
    variable: choices.describe("What is assigned to local or module variables"),
    type: choices.describe("Classes and library types"),
    literal: choices.describe("String literals, by their text"),
    operator: choices.describe("Operators"),
    ...effects,
    when: conditions.describe("It applies to a call only if all of these hold"),
    unless: conditions.describe("It applies to a call only if none of these holds"),
    pinned: z
      .record(z.string(), z.string().regex(/^\d+(?:\.\d+)*$/, "a version, in quotes"))
      .describe("It applies only where the manifest admits no version of a package from this one on"),
    published: z.literal(true).describe("It applies only inside a package that can be published"),
    families,
    optional: z.boolean().describe("No warning if it matches nothing"),
  })
  .partial();

export const model: z.ZodType<Omit<Model, "origin">[]> = written.transform((given, context) => {
  const [subject, ...others] = subjects.filter((key) => given[key] !== undefined);
  if (subject === undefined || others.length > 0) {
    return reject(context, "a model needs exactly one selector", `the selectors are ${subjects.join(", ")}`);
  }
  if (!Object.keys(effects).some((key) => key in given)) {
    return reject(context, "this model says nothing", `add one of ${Object.keys(effects).join(", ")}`);
  }
  const body = bodyOf(given, subject);
  return merge(given[subject] ?? []).flatMap(({ where, argumentCount }) =>
    casesOf(given.when ?? [], given.unless ?? [], argumentCount).map(({ when, unless }) =>
      compact({
        selector: { subject, where: subject === "operator" ? withoutWildcards(where) : where },
        when: when.length > 0 ? when : undefined,
        unless: unless.length > 0 ? unless : undefined,
        ...body,
      }),
    ),
  );
});

function bodyOf(given: z.output<typeof written>, subject: SubjectKind): Omit<Model, "origin" | "selector"> {
  const isCall = subject === "function" || subject === "operator";
  return {
    sources: given.source?.flatMap((each) => spellOut(each, result)),
    sinks: given.sink?.flatMap((each) => spellOut(each, isCall ? firstArgument : result)),
    sanitizers: given.sanitize,
    guards: given.guard,
    views: given.view,
    validations: given.validated,
    flows: given.flow,
    tags: given.tag,
    returns: given.returns,
    marks: given.mark,
    supertypes: given.supertypes,
    sameAs: given.sameAs,
    parameters: given.parameters,
    modes: given.mode,
    pinned: given.pinned,
    published: given.published,
    families: given.families,
    optional: given.optional,
  };
}

function spellOut<Given extends z.output<typeof endpoint>>(
  { kind: names, at: places, ...rest }: Given,
  usual: Port,
): (Omit<Given, "kind" | "at"> & { kind: string; at: Port })[] {
  return names.flatMap((kind) => (places ?? [usual]).map((at) => ({ kind, at, ...rest })));
}

/** Alternatives share one model, unless they count arguments. */
function merge(all: readonly Choice[]): readonly Choice[] {
  const plain = all.filter(({ argumentCount }) => argumentCount.length === 0);
  const counted = all.filter((choice) => !plain.includes(choice));
  return plain.length === 0
    ? counted
    : [{ where: anyOf(plain.map(({ where }) => where)), argumentCount: [] }, ...counted];
}

/** `*` and `**` are operators themselves. */
function withoutWildcards(where: Constraint): Constraint {
  if (where.is === "any") return { is: "any", of: where.of.map(withoutWildcards) };
  if (where.is !== "qualified" || !("glob" in where.pattern) || !where.pattern.glob.includes("*")) return where;
  return anyOf(expandBraces(where.pattern.glob).map((equals) => ({ is: "qualified", pattern: { equals } })));
}
