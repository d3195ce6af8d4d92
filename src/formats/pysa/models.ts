/** Translates a set of `.pysa` files into models. They are read together, since models of one function add up. */
import type { Model } from "../../spec/model.js";
import type { ConfigProblem } from "../../spec/problem.js";
import type { TextFile } from "../format.js";
import type { Context } from "./context.js";
import { type Draft, translateNamed } from "./definitions.js";
import { parseModels, type Platform } from "./parse.js";
import { cacheWriters, translateQuery } from "./query.js";
import { allOf, modifier, not } from "./selectors.js";
import { sharedSignatures } from "./signatures.js";
import { headOf, type Statement } from "./syntax.js";

export interface Located {
  readonly file: string;
  readonly statement: Statement;
}

export function parseFiles(
  files: readonly TextFile[],
  platform: Platform,
  context: Context,
  severity: ConfigProblem["severity"],
): Located[] {
  return files.flatMap(({ path, text }) => {
    context.file = path;
    const { statements, errors } = parseModels(text, platform);
    for (const error of errors) context.report(error, severity);
    return statements.map((statement) => ({ file: path, statement }));
  });
}

export function translateModels(
  all: readonly Located[],
  context: Context,
  severity: ConfigProblem["severity"],
): Model[] {
  const each = <Result>(step: (statement: Statement, file: string) => readonly Result[]): Result[] =>
    all.flatMap(({ file, statement }) => {
      context.file = file;
      return context.attempt(() => step(statement, file), severity);
    });
  const writers = each((statement) => (statement.kind === "query" ? cacheWriters(statement.call) : []));
  const precise = new Set(each((statement) => (skipsObscure(statement) ? [statement.name] : [])));
  const models = each((statement, file) => {
    const drafts =
      statement.kind === "query"
        ? translateQuery(statement.call, writers, context)
        : translateNamed(statement, context);
    const isObscure =
      statement.kind === "def" ? !precise.has(statement.name) : !JSON.stringify(statement).includes('"SkipObscure"');
    const origin = { file, line: statement.line };
    return [...drafts, ...(isObscure ? drafts.flatMap(obscureTwin) : [])].map((draft): Model => ({ ...draft, origin }));
  });
  return [...models.map((model) => withSubkinds(model, context)), ...sharedSignatures(all)];
}

const skipsObscure = (statement: Statement): statement is Extract<Statement, { kind: "def" }> =>
  statement.kind === "def" && statement.decorators.some((decorator) => headOf(decorator) === "SkipObscure");

/** Native flows replace the default for code with no body. Pysa's add to it. */
function obscureTwin({ selector, flows }: Draft): Draft[] {
  const where = allOf(selector.where, not(modifier("has-body")));
  return flows === undefined ? [] : [{ selector: { ...selector, where }, modes: ["pass-through"] }];
}

function withSubkinds(model: Model, { vocabulary }: Context): Model {
  const sanitizers = model.sanitizers?.map(({ sources, sinks, ...rest }) => ({
    ...rest,
    ...(sources && { sources: vocabulary.expand("source", sources) }),
    ...(sinks && { sinks: vocabulary.expand("sink", sinks) }),
  }));
  return sanitizers ? { ...model, sanitizers } : model;
}
