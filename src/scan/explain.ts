/** Scans a project while watching one line, to say why it is or is not reported. */
import path from "node:path";
import type { Explanation } from "../report/explanation.js";
import { whySkipped } from "../report/words.js";
import { failure, ScanError } from "./error.js";
import type { ScanOptions } from "./options.js";
import { mustExist, spell } from "./paths.js";
import { runPipeline } from "./pipeline.js";
import { prepare } from "./request.js";
import { countLines } from "./text.js";

export async function explain(file: string, line: number, options: ScanOptions = {}): Promise<Explanation> {
  const cwd = path.resolve(options.cwd ?? ".");
  const watch = { path: spell(cwd, mustExist(cwd, file)), line };
  const { result, runs } = await runPipeline({ ...(await prepare(options)), focus: { watch } });
  const errors = result.problems.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new ScanError(errors);

  const source = runs.flatMap(({ scanned }) => scanned).find((candidate) => candidate.path === watch.path);
  if (!source) {
    const skipped = result.skipped.find(
      (entry) => entry.path === watch.path || (entry.path.endsWith("/") && watch.path.startsWith(entry.path)),
    );
    const why = skipped ? whySkipped(skipped) : "it is outside the scanned paths, or not in a supported language";
    throw failure({ file, cause: `this file is not scanned: ${why}` });
  }
  if (line > countLines(source.text)) throw failure({ file, cause: `it has no line ${line}` });

  const findings = result.findings.flatMap((finding) => {
    const flows = finding.flows.filter(({ steps }) =>
      steps.some(({ location }) => location.path === watch.path && location.line === line),
    );
    return flows.length > 0 ? [{ ...finding, flows }] : [];
  });
  const suppressions = result.suppressions.filter((use) => use.path === watch.path && use.flows > 0);
  return { ...watch, calls: runs.flatMap(({ outcome }) => outcome?.calls ?? []), findings, suppressions };
}
