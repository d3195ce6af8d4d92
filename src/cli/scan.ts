/** `dyetrace scan`. */
import path from "node:path";
import type { Command } from "commander";
import { formatReport, type ReportFormat, type ReportOptions } from "../report/formats.js";
import type { Finding, Problem, ScanResult, Severity } from "../report/result.js";
import { hasErrors, isComplete, reaches } from "../report/verdict.js";
import { count, printable } from "../report/words.js";
import type { ScanOptions } from "../scan/options.js";
import type { Shard } from "../scan/run/tasks.js";
import { failure } from "../scan/error.js";
import { scan } from "../scan/scan.js";
import { isWithin, spell } from "../scan/files/paths.js";
import { textOf } from "../scan/files/text.js";
import { scanOptionsOf } from "./flags.js";
import { emit, ExitCode, say, showProblems, wantsColour, withProgress } from "./terminal.js";

export interface ReportTarget {
  readonly format: ReportFormat;
  /** Without it, stdout. */
  readonly output?: string;
}

interface Flags
  extends ReportTarget, Pick<ScanOptions, "baseline" | "diff" | "only" | "minConfidence" | "includeSuppressed"> {
  readonly also?: readonly ReportTarget[];
  readonly failOn: Severity | "none";
  readonly minSeverity: Severity;
  readonly unusedSuppressions?: boolean;
  readonly preCommit?: boolean;
  readonly shard?: Shard;
  readonly strict?: boolean;
  readonly verbose?: boolean;
  readonly quiet?: boolean;
}

export function reportOptionsOf(command: Command): ScanOptions {
  const { baseline, diff, only, minConfidence, includeSuppressed } = command.opts<Flags>();
  return { baseline, diff, only, minConfidence, includeSuppressed };
}

export async function run(command: Command): Promise<number> {
  const { preCommit, shard, output, quiet } = command.opts<Flags>();
  const given = { ...scanOptionsOf(command), ...reportOptionsOf(command), paths: command.args };
  const options = preCommit ? (await import("./pre-commit.js")).forHook(given) : given;
  const watched = <Result>(work: (options: ScanOptions) => Promise<Result>): Promise<Result> =>
    quiet ? work(options) : withProgress((onProgress) => work({ ...options, onProgress }));
  if (!shard) return report(command, await watched(scan), options);

  if (output === undefined || output === "-") throw failure({ cause: "--shard needs --output, the file for its part" });
  const { scanShard } = await import("../scan/commands/shards.js");
  await emit(await watched((all) => scanShard(all, shard)), output);
  if (!quiet) say(printable(`Wrote shard ${shard.index}/${shard.count} to ${output}.`));
  return ExitCode.clean;
}

/** Writes the reports that the flags ask for, and gives the exit code. */
export async function report(command: Command, result: ScanResult, options: ScanOptions): Promise<number> {
  const flags = command.opts<Flags>();
  const { also = [], minSeverity, verbose = false, quiet } = flags;
  const unused = flags.unusedSuppressions ? unusedSuppressions(result) : [];
  showProblems(
    result.problems.filter(({ severity }) => !quiet || severity === "error"),
    verbose,
  );
  showProblems(unused);

  const isSevere = ({ rule }: Finding): boolean => reaches(rule.severity, minSeverity);
  const findings = result.findings.filter(isSevere);
  const shown = { ...result, findings, suppressedFindings: result.suppressedFindings?.filter(isSevere) };
  for (const { format, output } of [flags, ...also]) {
    const isFile = output !== undefined && output !== "-";
    const colour = !isFile && wantsColour();
    const page = format === "html" && (await pageOptions(options));
    await emit(await formatReport(shown, format, { colour, verbose, ...page }).catch(explainLength), output);
    if (!quiet && isFile) say(printable(`Wrote ${count(findings.length, "finding")} to ${output}.`));
  }
  const hidden = result.findings.length - findings.length;
  if (!quiet && hidden > 0) say(`${count(hidden, "finding")} below ${minSeverity} not shown.`);

  if (hasErrors(result)) return ExitCode.error;
  if (unused.length > 0 || fails(result, flags)) return ExitCode.findings;
  return flags.strict && !isComplete(result) ? ExitCode.incomplete : ExitCode.clean;
}

async function pageOptions({ paths = [], baseline }: ScanOptions): Promise<ReportOptions> {
  const cwd = process.cwd();
  const nameOf = (target: string): string =>
    isWithin(cwd, target) ? spell(path.dirname(cwd), target) : path.basename(target);
  const { readBaseline } = await import("../scan/config/baseline-file.js");
  return {
    readSource: textOf,
    folder: nameOf(path.resolve(paths.length === 1 ? paths.join() : ".")),
    baseline: baseline === undefined ? undefined : readBaseline(cwd, baseline),
  };
}

const fails = ({ findings }: ScanResult, { failOn }: Flags): boolean =>
  failOn !== "none" && findings.some(({ rule }) => reaches(rule.severity, failOn));

const unusedSuppressions = ({ suppressions }: ScanResult): Problem[] =>
  suppressions
    .filter(({ flows }) => flows === 0)
    .map(({ path, line }) => ({ severity: "warning", file: path, line, cause: "this comment suppresses no flow" }));

/** Node holds no text of more than about 500 million characters. */
function explainLength(error: unknown): never {
  if (!(error instanceof RangeError) || !error.message.includes("string length")) throw error;
  throw failure({
    cause: "the report would be over 500 MB",
    hint: "Use --format sarif without --verbose, which shows 100 flows of a finding, or raise --min-confidence.",
  });
}
