/** Reads a JSON file of Pysa's against a schema, and keeps the way back from a value to its line. */
import type { z } from "zod";
import type { TextFile } from "../format.js";
import { readJson } from "../json.js";
import type { Path } from "../native/explain.js";
import { check } from "../source.js";
import type { Context } from "./context.js";

export interface JsonFile<Data> {
  readonly data: Data;
  readonly lineOf: (...path: Path) => number;
}

export function readJsonFile<Data>(
  file: TextFile,
  schema: z.ZodType<Data>,
  context: Context,
): JsonFile<Data> | undefined {
  context.file = file.path;
  const source = readJson(file);
  const { data, problems } = check(source, schema);
  for (const problem of problems) context.problems.push(problem);
  return data === undefined ? undefined : { data, lineOf: (...path) => source.lineOf(path) };
}
