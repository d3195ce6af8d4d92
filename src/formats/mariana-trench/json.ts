/** Splits a JSON file into its entries, so that a bad one costs only itself. */
import type { Node } from "jsonc-parser";
import type { z } from "zod";
import type { ConfigProblem, Origin } from "../../spec/problem.js";
import type { TextFile } from "../format.js";
import { type JsonSource, keyOf, readJson } from "../json.js";
import { check } from "../source.js";

/** One entry of a file, and where its problems go. */
export interface Entry<Value> {
  readonly value: Value;
  readonly origin: Origin;
  readonly warn: (cause: string, hint?: string) => void;
  readonly fail: (cause: string, hint?: string) => void;
}

/** The entries that fit the schema: those of the list under `key`, of the top-level list, or the one object. */
export function entriesOf<Value>(
  file: TextFile,
  schema: z.ZodType<Value>,
  problems: ConfigProblem[],
  key?: string,
): Entry<Value>[] {
  const source = readJson(file);
  problems.push(...source.problems);
  if (source.root === undefined || source.problems.length > 0) return [];
  checkKeys(source, source.root, problems);
  const inner: unknown = key === undefined ? undefined : Reflect.get(Object(source.data), key);
  const [list, base] = key === undefined || inner === undefined ? [source.data, []] : [inner, [key]];
  return [list].flat().flatMap((written: unknown, index) => {
    const path = Array.isArray(list) ? [...base, index] : base;
    const { data: value, problems: own } = check(source, schema, written ?? null, path);
    for (const problem of own) problems.push(problem);
    const origin = { file: file.path, line: source.lineOf(path) };
    const report = (severity: ConfigProblem["severity"]) => (cause: string, hint?: string) =>
      void problems.push({ ...origin, severity, cause, hint });
    return value === undefined ? [] : [{ value, origin, warn: report("warning"), fail: report("error") }];
  });
}

/** JSON would keep the last of two equal keys without a word, which loses a label or a list of sinks. */
function checkKeys(source: JsonSource, node: Node, problems: ConfigProblem[]): void {
  const seen = new Set<string>();
  for (const child of node.children ?? []) {
    if (node.type === "object" && seen.size === seen.add(keyOf(child)).size) {
      const origin = { file: source.file, line: source.lineAt(child.offset) };
      const isLabel = node.parent?.type === "property" && keyOf(node.parent) === "multi_sources";
      problems.push(
        isLabel
          ? {
              ...origin,
              severity: "error",
              cause: `the label "${keyOf(child)}" is repeated`,
              hint: "give each source its own label",
            }
          : { ...origin, severity: "warning", cause: `"${keyOf(child)}" is repeated; the last one counts` },
      );
    }
    checkKeys(source, child, problems);
  }
}
