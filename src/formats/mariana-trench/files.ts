/** Tells the kinds of configuration file apart, and finds those that the command line names. */
import type { ConfigProblem } from "../../spec/problem.js";
import { distinct } from "../distinct.js";
import type { ReadRequest, TextFile } from "../format.js";
import { keyOf, readJson } from "../json.js";

export type FileKind =
  "rules" | "generators" | "generator-list" | "methods" | "fields" | "literals" | "lifecycles" | "shims";

export interface ConfigFile extends TextFile {
  readonly kind: FileKind;
  /** Found in a search path, so it runs only if listed. */
  readonly isSearched?: boolean;
}

const OPTIONS: Readonly<Record<string, FileKind>> = {
  "rules-paths": "rules",
  "model-generator-configuration-paths": "generator-list",
  "model-generator-search-paths": "generators",
  "models-paths": "methods",
  "field-models-paths": "fields",
  "literal-models-paths": "literals",
  "lifecycles-paths": "lifecycles",
  "shims-paths": "shims",
};

/** A key that only the entries of that kind have. */
const TELLING_KEYS: readonly (readonly [string, FileKind])[] = [
  ["model_generators", "generators"],
  ["shim", "shims"],
  ["find", "generators"],
  ["base_class_name", "lifecycles"],
  ["method", "methods"],
  ["field", "fields"],
  ["code", "rules"],
  ["multi_sources", "rules"],
  ["pattern", "literals"],
];

export function kindOf(file: TextFile): FileKind | undefined {
  if (/\.models$/i.test(file.path)) return "generators";
  // The first entry tells, even if the rest does not parse.
  const { root } = readJson(file);
  const first = root?.type === "array" ? root.children?.[0] : root;
  if (root?.type === "array" && !first) return "methods";
  const keys = first?.type === "object" ? (first.children ?? []).map(keyOf) : [];
  const isListed = keys.includes("name") && /^\s*(?:\[|\/)/.test(file.text);
  const byKey = keys.includes("method") ? "methods" : TELLING_KEYS.find(([key]) => keys.includes(key))?.[1];
  return byKey ?? (isListed ? (keys.length === 1 ? "generator-list" : "rules") : undefined);
}

export const generatorName = ({ path }: TextFile): string => path.replace(/^.*\/|\.(models|json)$/gi, "");

export const optionProblem = (option: string, severity: ConfigProblem["severity"], cause: string): ConfigProblem => ({
  file: `--${option}`,
  line: 0,
  severity,
  cause,
});

function filesIn(paths: readonly string[], kind: FileKind, { disk }: ReadRequest): ConfigFile[] {
  const isSearched = kind === "generators";
  return paths
    .filter((path) => /\.(json|models)$/i.test(path))
    .flatMap((path) => disk.read(path) ?? [])
    .filter((file) => (kindOf(file) ?? (isSearched ? undefined : kind)) === kind)
    .map((file) => ({ ...file, kind, isSearched }));
}

export function gatherFiles(request: ReadRequest, problems: ConfigProblem[]): ConfigFile[] {
  const { disk, options } = request;
  const files: ConfigFile[] = request.files.map((file) => ({ ...file, kind: kindOf(file) ?? "rules" }));
  for (const [option, kind] of Object.entries(OPTIONS)) {
    for (const name of (options[option] ?? []).flatMap((value) => value.split(";")).filter(Boolean)) {
      const path = disk.resolve(name);
      const [file, listed] = [disk.read(path), disk.list(path)];
      if (file) files.push({ ...file, kind, isSearched: kind === "generators" });
      else if (listed) files.push(...filesIn(listed, kind, request));
      else problems.push(optionProblem(option, "error", `cannot read "${name}"`));
    }
  }
  if (!options["model-generator-search-paths"]) {
    const lists = files.filter(({ kind }) => kind === "generator-list");
    const nearby = lists.flatMap(({ path }) => disk.list(disk.resolve("model-generators", path)) ?? []);
    files.push(...filesIn(nearby, "generators", request));
  }
  return distinct(files, ({ path }) => path);
}
