/** The `dyetrace-levee` command. `go vet` starts it for every dependency, so the analyzer is loaded only when needed. */
import path from "node:path";
import { tool } from "../../report/tool.js";
import { causeOf, ScanError } from "../../scan/error.js";
import { limitInlining } from "../compiler.js";
import { emit, say, showProblems } from "../terminal.js";
import { type CommandLine, FLAGS, isOn, readCommandLine, USAGE } from "./flags.js";
import { selectPackages } from "./patterns.js";
import { asJson, asText, reportsOf, warningsOf } from "./reports.js";
import { readUnit, selectUnit, skipUnit } from "./vet.js";

const NAME = "dyetrace-levee";
const Exit = { clean: 0, error: 1, findingsUnderVet: 1, usage: 2, findings: 3 } as const;

export async function main(argv: readonly string[]): Promise<number> {
  limitInlining();
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
  const line = readCommandLine(argv);
  if (typeof line === "string") {
    say(`${line}\n${USAGE}`);
    return Exit.usage;
  }
  try {
    const answer = answerTo(line);
    if (answer === undefined) return await run(line);
    await emit(`${answer}\n`);
    return Exit.clean;
  } catch (error) {
    if (error instanceof ScanError) showProblems(error.problems);
    else say(`${NAME}: ${causeOf(error)}`);
    return Exit.error;
  }
}

function answerTo({ flags }: CommandLine): string | undefined {
  if (flags.has("help")) return USAGE;
  if (flags.has("V")) return `${NAME} version ${tool.version}`;
  return flags.has("flags")
    ? JSON.stringify(FLAGS.filter(({ Name }) => Name === "config" || Name === "json"))
    : undefined;
}

async function run({ flags, operands }: CommandLine): Promise<number> {
  const [first] = operands;
  if (first === undefined) {
    say(USAGE);
    return Exit.error;
  }
  const unit = operands.length === 1 && first.endsWith(".cfg") ? readUnit(first) : undefined;
  if (unit?.VetxOnly) {
    skipUnit(unit);
    return Exit.clean;
  }
  const selection = unit ? selectUnit(unit) : selectPackages(operands, isOn(flags.get("test") ?? "true"));
  const { scan } = await import("../../scan/scan.js");
  const result = await scan({
    cwd: selection.root,
    paths: selection.paths,
    exclude: selection.exclude,
    formatOptions: { "levee-config": [path.resolve(flags.get("config") ?? "config.yaml")] },
    ...(unit && { jobs: 1, cache: false }),
  });
  const errors = result.problems.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new ScanError(errors);
  // Under `go vet` each package would repeat the warnings.
  if (!unit) showProblems(warningsOf(result), false);

  const reports = reportsOf(result, selection);
  if (isOn(flags.get("json"))) {
    await emit(asJson(reports), unit?.Stdout);
    return Exit.clean;
  }
  process.stderr.write(asText(reports));
  if (reports.length === 0) return Exit.clean;
  return unit ? Exit.findingsUnderVet : Exit.findings;
}
