/** The command line: declares each command, loads the one asked for, and turns every failure into a message. */
import { Command, CommanderError, Option } from "commander";
import { reportFormats } from "../report/formats.js";
import { tool } from "../report/tool.js";
import { severities } from "../report/verdict.js";
import { causeOf, ScanError } from "../scan/error.js";
import { respell, withScanFlags } from "./flags.js";
import { ExitCode, showProblems } from "./terminal.js";

type Loader = () => Promise<{ readonly run: (command: Command) => Promise<number> }>;

function declareCommands(add: (usage: string, description: string, load: Loader) => Command): void {
  withScanFlags(add("scan [paths...]", "find flows from sources to sinks", () => import("./scan.js")))
    .addOption(new Option("-f, --format <format>", "the format of the report").choices(reportFormats).default("text"))
    .option("-o, --output <file>", "write the report to a file")
    .addOption(
      new Option("--fail-on <severity>", "exit 1 on a finding this severe")
        .choices(["none", ...severities])
        .default("low"),
    )
    .addOption(
      new Option("--min-severity <severity>", "report only findings this severe").choices(severities).default("low"),
    )
    .option("--strict", "exit 3 if any code was not analysed in full")
    .option("-v, --verbose", "show every flow, and list all that was skipped or suppressed")
    .option("-q, --quiet", "show no progress and no warnings");
}

/** Runs one command, and gives the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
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
