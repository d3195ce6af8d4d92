/** What profiles say of the inspection, gathered over all of them. */
import { type ContractOptions, ContractRule } from "../../spec/contracts.js";
import { type ConfigProblem, didYouMean } from "../../spec/problem.js";
import type { TextFile } from "../format.js";
import { explain, parseOptions } from "../native/explain.js";
import { contracts, depths, optionNames, switches } from "./options.js";
import { lineWith } from "./xml.js";

const SEVERITIES: ReadonlyMap<string, ContractOptions["severity"]> = new Map([
  ["ERROR", "high"],
  ["WARNING", "medium"],
]);

export const isOurInspection = (name: unknown): boolean => name === ContractRule.plain || name === "tainting";

/** A profile holds every value as text. */
function typed(name: string, value: unknown): unknown {
  if (name in switches && (value === "true" || value === "false")) return value === "true";
  return name in depths && typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
}

export class Inspection {
  readonly options: Partial<ContractOptions>[] = [];
  readonly problems: ConfigProblem[] = [];
  enabled = true;

  warn(file: TextFile, near: string, cause: string, hint?: string): void {
    this.problems.push({ file: file.path, line: lineWith(file, near), severity: "warning", cause, hint });
  }

  setLevel(level: string | undefined): void {
    if (level !== undefined) this.options.push({ severity: SEVERITIES.get(level.toUpperCase()) ?? "low" });
  }

  setOptions(file: TextFile, given: readonly (readonly [name: string, value: unknown])[]): void {
    const known = given.filter(([name]) => optionNames.includes(name));
    for (const [name] of given.filter((option) => !known.includes(option))) {
      this.warn(file, name, `the option "${name}" has no effect`, didYouMean(name, optionNames));
    }
    const result = contracts.safeParse(
      Object.fromEntries(known.map(([name, value]) => [name, typed(name, value)])),
      parseOptions,
    );
    this.options.push(...(result.data ?? []));
    for (const { path, cause, hint } of explain(result.error?.issues ?? [], [])) {
      const line = lineWith(file, String(path[0] ?? ContractRule.plain));
      this.problems.push({ file: file.path, line, severity: "error", cause, hint });
    }
  }
}
