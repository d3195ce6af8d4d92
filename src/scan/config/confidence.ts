/** How sure a flow must be to be reported. */
import type { Configuration } from "../../formats/load.js";
import { DEFAULT_CONFIDENCE } from "../../report/confidence.js";
import type { Confidence, RuleInfo } from "../../report/result.js";
import type { ScanOptions } from "../options.js";

/** Unless the caller names a level, the user's own rules show everything. */
export function confidenceThreshold(
  { minConfidence }: ScanOptions,
  { own }: Configuration,
): (rule: RuleInfo) => Confidence {
  const ids = new Set(own.rules.map(({ id }) => id));
  return ({ id }) => minConfidence ?? (ids.has(id) ? "low" : DEFAULT_CONFIDENCE);
}

/** Under the built-in rules, a flow in a test has low confidence. */
export const hidesTests = ({ minConfidence }: ScanOptions, { own }: Configuration): boolean =>
  minConfidence !== "low" && own.rules.length === 0;
