/** The command line: declares each command, loads the one asked for, and turns every failure into a message. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { confidences } from "../report/confidence.js";
import { reportFormats } from "../report/formats.js";
import { tool } from "../report/tool.js";
import { severities } from "../report/verdict.js";
import { causeOf, ScanError } from "../scan/error.js";
import type { Shard } from "../scan/run/tasks.js";
import { limitInlining } from "./compiler.js";
import { collect, respell, withResourceFlags, withRuleFlags, withScanFlags } from "./flags.js";
import type { ReportTarget } from "./scan.js";
import { ExitCode, showProblems } from "./terminal.js";

type Loader = () => Promise<{ readonly run: (command: Command) => Promise<number> }>;

const textOrJson = (): Option =>
  new Option("-f, --format <format>", "the format of the output").choices(["text", "json"]).default("text");

const minConfidence = (): Option =>
  new Option(
    "--min-confidence <confidence>",
    "report only flows this sure (default: medium, or low for your own rules)",
  ).choices(confidences);

function furtherReport(text: string, earlier: readonly ReportTarget[] = []): ReportTarget[] {
  const [, name, output] = /^(\w+)=(.+)$/.exec(text) ?? [];
  const format = reportFormats.find((candidate) => candidate === name);
  if (!format) throw new InvalidArgumentError(`Write FORMAT=FILE, where FORMAT is one of ${reportFormats.join(", ")}.`);
  return [...earlier, { format, output }];
}

function shardOf(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError("Write K/N, where K is from 1 to N, as in 2/4.");
  return { index, count };
}

/** The flags that say what to report, and how. */
function withReportFlags(command: Command): Command {
  return command
    .addOption(new Option("-f, --format <format>", "the format of the report").choices(reportFormats).default("text"))
    .option("-o, --output <file>", "write the report to a file")
    .option("--also <format=file>", "write a further report (repeatable)", furtherReport)
    .addOption(
      new Option("--fail-on <severity>", "exit 1 on a finding this severe")
        .choices(["none", ...severities])
        .default("low"),
    )
    .addOption(
      new Option("--min-severity <severity>", "report only findings this severe").choices(severities).default("low"),
    )
    .addOption(minConfidence())
    .option("--baseline <file>", "leave out the flows that a baseline lists")
    .option("--diff <ref>", "leave out the flows that existed where HEAD branched from a git revision")
    .option("--only <path>", "report only flows that start or end under a path (repeatable)", collect)
    .option(
      "--include-suppressed",
      "put the flows that comments and the baseline remove in SARIF and JSON, marked as such",
    )
    .option("--unused-suppressions", "list the comments that suppress nothing, and exit 1 if there are any")
    .option("--strict", "exit 3 if any code was not analysed in full, or a bound of the analysis hides a finding")
    .option("-v, --verbose", "show every flow, and list all that was skipped or suppressed")
    .option("-q, --quiet", "show no progress and no warnings");
}

/** A shard reports nothing, so these belong to the merge. */
const NOT_FOR_SHARDS = withReportFlags(new Command())
  .options.map((option) => option.attributeName())
  .filter((name) => !["output", "quiet", "verbose"].includes(name));

function declareCommands(add: (usage: string, description: string, load: Loader) => Command): void {
  withReportFlags(withScanFlags(add("scan [paths...]", "find flows from sources to sinks", () => import("./scan.js"))))
    .option("--pre-commit", "take the files named, and the range of commits, from the pre-commit framework")
    .addOption(
      new Option("--shard <k/n>", 'do one of n shares of the scan, and write a part for "merge" to --output')
        .argParser(shardOf)
        .conflicts([...NOT_FOR_SHARDS, "preCommit"]),
    );
  withReportFlags(
    withResourceFlags(
      add("merge <parts...>", "join the parts of a sharded scan into its report", () => import("./merge.js")),
    ),
  );
  withScanFlags(
    add("baseline [paths...]", "accept today's flows, so that only new ones fail", () => import("./baseline.js")),
  )
    .option("-o, --output <file>", "the baseline to write or update", "dyetrace-baseline.json")
    .option("--reason <text>", "why the flows that are added are accepted")
    .option("--expires <date>", "the last day, as YYYY-MM-DD, for those flows and for entries that have expired")
    .option("--prune", "only remove the entries whose flows are gone");
  withScanFlags(
    add(
      "explain [file:line] [paths...]",
      "show what a line calls and the taint that reaches it, or why a flow is not reported",
      () => import("./explain.js"),
    ),
  )
    .option("--from <file:line>", "where the data of a missing flow enters; all arguments are then paths")
    .option("--to <file:line>", "where it should be reported")
    .addOption(minConfidence())
    .addOption(textOrJson());
  withScanFlags(
    add(
      "coverage [paths...]",
      "list the entry points, and what the scan may have missed",
      () => import("./coverage.js"),
    ),
  )
    .addOption(textOrJson())
    .addOption(new Option("--models", "print the unmodelled library calls as YAML to fill in").conflicts("format"))
    .option("-o, --output <file>", "write to a file")
    .option("--strict", "exit 3 if the scan is incomplete")
    .option("-v, --verbose", "list every unmodelled call, and all that was skipped");
  withScanFlags(add("generate [paths...]", "print the models that the generators find", () => import("./generate.js")))
    .addOption(
      new Option("-f, --format <format>", "the format of the models").choices(["pysa", "yaml"]).default("pysa"),
    )
    .option("-o, --output <file>", "write them to a file");
  withScanFlags(
    add(
      "export-models [paths...]",
      "write what a library's functions do as models",
      () => import("./export-models.js"),
    ),
  ).option("-o, --output <file>", "write them to a file");
  add("init [folder]", "write a dyetrace.yaml to start from", () => import("./init.js"));
  withRuleFlags(add("rules [id]", "list the rules in force, or describe one", () => import("./rules.js"))).addOption(
    textOrJson(),
  );
  withScanFlags(add("test [paths...]", 'compare the findings with "expect:" comments', () => import("./test.js")));
  withRuleFlags(
    add("check-config [files...]", "check a configuration without scanning", () => import("./check-config.js")),
  ).option("--strict", "exit 1 on a warning");
  withRuleFlags(
    add("convert [files...]", "rewrite another tool's configuration as native YAML", () => import("./convert.js")),
  ).option("-o, --output <file>", "write it to a file");
  withScanFlags(add("lsp", "serve an editor over the Language Server Protocol", () => import("./lsp.js")))
    .option("--baseline <file>", "leave out the flows that a baseline lists")
    .addOption(minConfidence())
    // Clients add these by themselves.
    .addOption(new Option("--stdio").hideHelp())
    .addOption(new Option("--clientProcessId <id>").hideHelp());
}

/** Runs one command, and gives the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  limitInlining();
  // A failed write is handled where it is made.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
  let code: number = ExitCode.clean;
  const program = new Command(tool.name)
    .description("Static taint analysis across functions and files, with no build.")
    .version(tool.version)
    .exitOverride();
  declareCommands((usage, description, load) => {
    const command = program.command(usage).description(description);
    return command.action(async () => {
      code = await (await load()).run(command);
    });
  });
  try {
    await program.parseAsync(respell(argv), { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.clean : ExitCode.error;
    const hint = "this is a fault in dyetrace; set DYETRACE_DEBUG=1 to see where";
    showProblems(error instanceof ScanError ? error.problems : [{ severity: "error", cause: causeOf(error), hint }]);
    return ExitCode.error;
  }
}
