/** What the JSON and YAML readers give: plain data, with a way back from any value to its line. */
import type { z } from "zod";
import type { ConfigProblem } from "../spec/problem.js";
import { explain, parseOptions, type Path } from "./native/explain.js";

export interface Source {
  readonly file: string;
  /** Undefined if the file is empty or has problems. */
  readonly data: unknown;
  readonly problems: readonly ConfigProblem[];
  /** The line of the value at that path or, if there is none, of the nearest one around it. */
  readonly lineOf: (path: Path) => number;
}

export interface Checked<Data> {
  /** Undefined if there are problems. */
  readonly data?: Data;
  readonly problems: readonly ConfigProblem[];
}

/** Checks the whole of a source against a schema, or the one value that lies at a path in it. */
export function check<Data>(
  source: Source,
  schema: z.ZodType<Data>,
  value = source.data,
  at: Path = [],
): Checked<Data> {
  if (source.problems.length > 0) return { problems: source.problems };
  const { data, error } = schema.safeParse(value, parseOptions);
  const problems = explain(error?.issues ?? [], at).map(({ path, cause, hint }): ConfigProblem => ({
    file: source.file,
    line: source.lineOf(path),
    severity: "error",
    cause,
    hint,
  }));
  return { data, problems };
}
