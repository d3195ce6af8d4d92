/** The public `scan()`. */
import type { ScanResult } from "../report/result.js";
import { whySkipped } from "../report/words.js";
import { failure, ScanError } from "./error.js";
import type { ScanOptions } from "./options.js";
import { runPipeline } from "./pipeline.js";
import { narrow, prepare } from "./request.js";

/** Scans source files, and never runs them. Throws a `ScanError` on a bad configuration, or with no file to scan. */
export async function scan(options: ScanOptions = {}): Promise<ScanResult> {
  const request = await prepare(options);
  const { policy } = request.config;
  const { result } = await runPipeline(request);
  if (result.summary.files === 0) throw nothingScanned(options, result);
  const breaches = policy ? (await import("./policy.js")).breaches(policy, result) : [];
  return narrow({ ...result, problems: [...result.problems, ...breaches] }, request);
}

function nothingScanned({ paths }: ScanOptions, { skipped, problems }: ScanResult): ScanError {
  const errors = problems.filter(({ severity }) => severity === "error");
  if (errors.length > 0) return new ScanError(errors);
  const example = skipped.find(({ reason }) => reason === "failed") ?? skipped[0];
  return failure({
    cause: `no file to scan in ${paths?.join(", ") || "the working folder"}`,
    hint: example && `${skipped.length} skipped, such as ${example.path}: ${whySkipped(example)}`,
  });
}
