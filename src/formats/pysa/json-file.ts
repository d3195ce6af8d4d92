/** Reads a JSON file of Pysa's against a schema, and keeps the way back from a value to its line. */
import { findNodeAtLocation, getNodeValue, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { z } from "zod";
import type { TextFile } from "../format.js";
import { explain, parseOptions, type Path } from "../native/explain.js";
import type { Context } from "./context.js";
import { ModelError } from "./syntax.js";

export interface JsonFile<Data> {
  readonly data: Data;
  readonly lineOf: (...path: Path) => number;
}

export function readJson<Data>(
  { path, text }: TextFile,
  schema: z.ZodType<Data>,
  context: Context,
): JsonFile<Data> | undefined {
  context.file = path;
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  const errors: ParseError[] = [];
  const root = unlessTooDeep(() => parseTree(text, errors, { allowTrailingComma: true }));
  const value = root && unlessTooDeep((): unknown => getNodeValue(root));
  if (root === undefined || value === undefined || errors[0]) {
    const words = errors[0] ? printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&") : "nested too deeply";
    context.report(new ModelError(lineAt(errors[0]?.offset ?? 0), `bad JSON: ${words.toLowerCase()}`));
    return undefined;
  }
  const lineOf = (...place: Path): number => {
    const node = findNodeAtLocation(
      root,
      place.filter((step) => typeof step !== "symbol"),
    );
    return node ? lineAt(node.offset) : lineOf(...place.slice(0, -1));
  };
  const result = schema.safeParse(value, parseOptions);
  for (const { path: place, cause, hint } of explain(result.error?.issues ?? [], [])) {
    context.report(new ModelError(lineOf(...place), cause, hint));
  }
  return result.success ? { data: result.data, lineOf } : undefined;
}

function unlessTooDeep<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
