/** `dyetrace scan`. */
import type { Command } from "commander";
import { formatReport, type ReportFormat } from "../report/formats.js";
import type { ScanResult, Severity } from "../report/result.js";
import { hasErrors, isComplete, reaches } from "../report/verdict.js";
import { count } from "../report/words.js";
import { scan } from "../scan/scan.js";
import { scanOptionsOf } from "./flags.js";
import { emit, ExitCode, ProgressLine, say, showProblems, wantsColour } from "./terminal.js";

interface Flags {
  readonly format: ReportFormat;
  readonly output?: string;
  readonly failOn: Severity | "none";
  readonly minSeverity: Severity;
  readonly strict?: boolean;
  readonly verbose?: boolean;
  readonly quiet?: boolean;
}

export async function run(command: Command): Promise<number> {
  const flags = command.opts<Flags>();
  const { format, output, minSeverity, verbose = false, quiet } = flags;
  const progress = new ProgressLine();
  const onProgress = quiet ? undefined : progress.update;
  const result = await scan({ ...scanOptionsOf(command), paths: command.args, onProgress }).finally(() =>
    progress.clear(),
  );
  showProblems(
    result.problems.filter(({ severity }) => !quiet || severity === "error"),
    verbose,
  );
  const findings = result.findings.filter(({ rule }) => reaches(rule.severity, minSeverity));
  const colour = output === undefined && wantsColour();
  await emit(await formatReport({ ...result, findings }, format, { colour, verbose }), output);
  if (!quiet && findings.length < result.findings.length) {
    say(`${count(result.findings.length - findings.length, "finding")} below ${minSeverity} not shown.`);
  }
  if (!quiet && output !== undefined) say(`Wrote ${count(findings.length, "finding")} to ${output}.`);
  return exitCode(result, flags);
}

function exitCode(result: ScanResult, { failOn, strict }: Flags): number {
  if (hasErrors(result)) return ExitCode.error;
  if (failOn !== "none" && result.findings.some(({ rule }) => reaches(rule.severity, failOn))) return ExitCode.findings;
  return strict && !isComplete(result) ? ExitCode.incomplete : ExitCode.clean;
}
