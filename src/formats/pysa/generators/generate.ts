/** Runs generators, built-in and the user's own, and reads what they print as models. */
import { pathToFileURL } from "node:url";
import type { Model } from "../../../spec/model.js";
import type { ConfigProblem, Origin } from "../../../spec/problem.js";
import type { ProgramView } from "../../../spec/view.js";
import { Context } from "../context.js";
import { parseFiles, translateModels } from "../models.js";
import { DEFAULT_PLATFORM } from "../parse.js";
import { ModelError } from "../syntax.js";
import { runGenerator } from "./built-in.js";
import type { ConfiguredGenerator } from "./schema.js";

/** The default export of a module given with `--generator`. Each string is one model in `.pysa` syntax. */
export type ModelGenerator = (program: ProgramView) => Iterable<string> | Promise<Iterable<string>>;

/** A JavaScript module. Loading it runs it, so only the command line may name one. */
export interface GeneratorModule {
  readonly absolutePath: string;
  readonly origin: Origin;
  /** Changes when the file does. */
  readonly digest: string;
}

export interface Generated {
  /** In `.pysa` syntax, sorted. */
  readonly lines: readonly string[];
  readonly models: readonly Model[];
  readonly problems: readonly ConfigProblem[];
}

export async function generate(
  generators: readonly (ConfiguredGenerator | GeneratorModule)[],
  program: ProgramView,
): Promise<Generated> {
  const results: Generated[] = [];
  for (const each of generators) {
    const { origin } = each;
    try {
      const lines =
        "generator" in each
          ? runGenerator(each.generator, program).map(({ text }) => text)
          : await runModule(each, program);
      const isIdle = lines.length === 0 && !("generator" in each && each.generator.use === "NoOp");
      results.push(
        isIdle
          ? failure({ ...origin, severity: "warning", cause: "this generator found nothing" })
          : read(lines, origin),
      );
    } catch (error) {
      if ("generator" in each && !(error instanceof ModelError)) throw error;
      const cause = `this generator failed: ${error instanceof Error ? error.message : String(error)}`;
      results.push(failure({ ...origin, severity: "error", cause }));
    }
  }
  return {
    lines: [...new Set(results.flatMap(({ lines }) => lines))].sort(),
    models: results.flatMap(({ models }) => models),
    problems: results.flatMap(({ problems }) => problems),
  };
}

const failure = (problem: ConfigProblem): Generated => ({ lines: [], models: [], problems: [problem] });

async function runModule({ absolutePath, digest }: GeneratorModule, program: ProgramView): Promise<string[]> {
  const module = (await import(`${pathToFileURL(absolutePath).href}?${digest}`)) as { default?: ModelGenerator };
  if (typeof module.default !== "function") throw new Error("its default export is not a function");
  const result = await module.default(program);
  const lines = typeof result === "string" ? [result] : [...result];
  if (lines.some((line) => typeof line !== "string")) throw new Error("it must give strings in .pysa syntax");
  return lines;
}

/** The lines exist nowhere on disk, so models and problems are placed at the generator. One bad annotation is told once. */
function read(lines: readonly string[], origin: Origin): Generated {
  const context = new Context();
  const text = [...new Set(lines)].join("\n");
  const statements = parseFiles([{ path: origin.file, text }], DEFAULT_PLATFORM, context, "error");
  const models = translateModels(statements, context, "error");
  const firsts = new Map(context.problems.toReversed().map((problem) => [problem.cause, problem]));
  const rows = text.split("\n");
  return {
    lines,
    models: models.map((model) => ({ ...model, origin, families: ["python"], optional: true })),
    problems: [...firsts.values()].map((problem) => ({
      ...problem,
      ...origin,
      cause: `${problem.cause}, in: ${rows[problem.line - 1]}`,
    })),
  };
}
