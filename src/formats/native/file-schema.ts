/** The syntax of a whole `dyetrace.yaml` or pack, and of its rules, shapes and alphabets. */
import * as z from "zod";
import type { Alphabet, Program, Rule, Shape } from "../../spec/specification.js";
import { contracts } from "../intellij/options.js";
import { generator } from "../pysa/generators/schema.js";
import { convention } from "./convention-schema.js";
import { model } from "./model-schema.js";
import { compact, families, many, natural, regex, word, words } from "./schema-parts.js";
import { textContext, token, tokens } from "./text-schema.js";

const ruleId = z.union([word, natural.transform(String)]);

export const rule: z.ZodType<Omit<Rule, "origin">> = z.strictObject({
  id: ruleId.describe("Entries that share an id are cases of one rule"),
  title: word.optional(),
  message: z.string().describe("{$sources}, {$sinks} and {$transforms} are filled in"),
  severity: z.enum(["low", "medium", "high", "critical"]).default("medium"),
  cwe: natural.optional(),
  advice: word.optional().describe("How to fix a finding"),
  sources: z
    .union([words.transform((kinds) => ({ "": kinds })), z.record(z.string(), words)])
    .describe("Source kinds, or source kinds by label if several must meet at one call"),
  sinks: words.describe("Sink kinds"),
  through: words.optional().describe("Transforms that the flow must pass, in order"),
  exactTransforms: z.boolean().optional().describe("The flow must pass no other transform"),
  ignoreScalars: z.boolean().optional().describe("Numbers, booleans and enums are harmless"),
  ignoreChecks: z.boolean().optional().describe("Only modelled guards clear a value"),
  modelledFlowsOnly: z
    .boolean()
    .optional()
    .describe("Taint does not pass through library calls that have no flow model"),
  exactFields: z
    .boolean()
    .optional()
    .describe("A field that is read by name does not have the taint that was mixed into its object"),
  requireFeatures: words.optional(),
  excludeFeatures: words.optional(),
  reachedFrom: words.optional().describe("The flow must run under a control source of one of these kinds"),
  maxSourceDistance: natural.optional().describe("The most calls from where source and sink meet down to the source"),
  maxSinkDistance: natural.optional().describe("The most calls from where source and sink meet down to the sink"),
  families: families.optional(),
  allFlows: z.boolean().optional().describe("SARIF lists every flow of a finding, not only the first 100"),
  properties: z.record(z.string(), z.string()).optional().describe("Carried to the reports unchanged"),
});

export const shape: z.ZodType<Shape> = z
  .strictObject({ prefix: regex, sanitize: words.default([]), removes: tokens.optional() })
  .transform(({ prefix, sanitize, removes }) => compact({ prefix, sinks: sanitize, removes }));

export const alphabet: z.ZodType<Alphabet> = z
  .strictObject({ dangerous: word, sanitize: words })
  .transform(({ dangerous, sanitize }) => ({ dangerous, sinks: sanitize }));

export const program: z.ZodType<Program> = z.strictObject({
  name: regex.describe("In lower case, with no folder or extension"),
  signs: regex.optional().describe("A first argument that gives the program away when its name is not known"),
  anywhere: z.boolean().optional().describe("It is also recognised among the arguments of another program"),
  subcommands: regex.optional().describe("With any other first operand, the rest is harmless"),
  code: regex.optional().describe("Options whose value is run"),
  last: regex.optional().describe("Options whose value is a file that is run, after which all is data"),
  valued: regex.optional().describe("Options whose value is the next word, and harmless"),
  flags: regex.optional().describe("Harmless words before the operands, besides those that start with a dash"),
  skip: natural.optional().describe("Harmless operands that come first"),
  operands: z.enum(["script", "command", "program", "options", "data"]),
  lenient: z.boolean().optional().describe("A program among the operands counts only if its name is known"),
});

export const extension = z.strictObject({
  rules: many(ruleId),
  sources: words,
  requireFeatures: words.optional().describe("These sources count only with all of these features"),
});

/** The keys that hold one value each. */
export const settings = {
  version: z.literal(1),
  pack: word.describe("This file applies only with that pack"),
  packs: words.describe("The built-in packs to use: default, audit, local-input, stored-input, library-input"),
  import: words.describe("Other configuration files or folders, in any format, relative to this file"),
  exclude: words.describe("Globs of files to leave out, relative to this file"),
  enable: many(ruleId).describe("Built-in rules to turn on, whichever packs are in use"),
  disable: many(ruleId).describe("Rules to turn off"),
  comments: words.describe("Other tools whose suppression comments count, such as levee"),
  settings: z.record(z.string(), words).describe("Settings for reading source, such as define and include for C"),
};

export const file = z
  .strictObject({
    ...settings,
    contracts,
    rules: z.array(rule),
    extend: z.array(extension).describe("More source kinds for existing rules"),
    models: z.array(model),
    generators: z.array(generator).describe("Generators of models for Python code"),
    shapes: z.array(shape).describe("Starts of strings that make what follows safe"),
    programs: z.array(program).describe("How programs read their arguments"),
    conventions: z.array(convention).describe("What annotations, decorators and base classes generate"),
    tokens: z.array(token).describe("Dangerous texts of more than one character"),
    contexts: z.array(textContext).describe("Places in the text that a sink reads, and what is dangerous there"),
    alphabets: z.array(alphabet).describe("The characters that are dangerous for a sink kind"),
  })
  .partial()
  .meta({ title: "dyetrace configuration" });
