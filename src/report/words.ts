/** Phrases that several reports share. */
import { hiddenByBound } from "./confidence.js";
import { count } from "./count.js";
import { describeUnfed, summariseCoverage } from "./coverage/words.js";
import { withoutLogCommands } from "./log-commands.js";
import type { HiddenFinding, Problem, ScanResult, Skipped, SkipReason, Step } from "./result.js";
import { hasErrors, incompleteness, isComplete, isLost, partlyParsed } from "./verdict.js";

export { count };

/** Replaces control codes and direction overrides, one for one, so that scanned text stays text. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, (code) => (code === "\t" ? " " : "\uFFFD"));

const skipReasons: Readonly<Record<SkipReason, string>> = {
  ignored: "ignored",
  excluded: "excluded",
  dependency: "holds dependencies",
  minified: "minified",
  link: "a link that leaves the scanned paths",
  unsupported: "not in a supported language",
  "too-large": "too large",
  binary: "not text",
  unreadable: "unreadable",
  failed: "could not be analysed",
};

export const whySkipped = ({ reason, detail }: Skipped): string =>
  detail === undefined ? skipReasons[reason] : `${skipReasons[reason]} (${detail})`;

export function formatProblem({ severity, file, line, cause, hint }: Problem): string {
  const place = file ? `${file}${line ? `:${line}` : ""}: ` : "";
  const lines = [`${place}${severity}: ${cause}`, ...(hint === undefined ? [] : [`  hint: ${hint}`])];
  return withoutLogCommands(lines.map(printable).join("\n"));
}

/** An empty list of findings means little after an error, and less than it seems after an incomplete scan. */
export function noFindings(result: ScanResult): string {
  if (hasErrors(result)) return "The scan failed, so its lack of findings shows nothing.";
  const none = result.summary.known > 0 ? "No new findings" : "No findings";
  return isComplete(result) ? `${none}.` : `${none}, but the scan is incomplete.`;
}

/** The sentence that stands beside the verdict of an incomplete scan. */
export const whyIncomplete = (result: ScanResult): string | undefined =>
  isComplete(result) ? undefined : `Incomplete: ${incompleteness(result).join(", ")}.`;

/** Sentences that count the flows that are not reported. */
export function leftOut({ summary: { suppressed, known, hidden = 0, unsearchedTests } }: ScanResult): string[] {
  return [
    ...(suppressed > 0 ? [`${count(suppressed, "flow")} suppressed.`] : []),
    ...(known > 0 ? [`${count(known, "known flow")} left out.`] : []),
    ...(hidden > 0 ? [`${count(hidden, "flow")} of lower confidence hidden (--min-confidence low shows all).`] : []),
    ...(unsearchedTests ? [`${count(unsearchedTests, "test file")} not searched (--min-confidence low does).`] : []),
  ];
}

const describeHidden = ({ path, line, rule, confidence, flows }: HiddenFinding): string =>
  `${path}:${line}: ${rule}, ${count(flows, "flow")}, ${confidence} confidence`;

export const coverage = (result: ScanResult): string => coverageLines(result).join(" ");

/** What was covered, and what was not. */
export function coverageLines(result: ScanResult): string[] {
  const { summary, skipped, cutShort } = result;
  return [
    `${count(summary.files, "file")} scanned (${count(summary.lines, "line")}), ` +
      `${partlyParsed(result).length} partly parsed, ${skipped.length} skipped, ` +
      `${count(cutShort.length, "function")} cut short. ` +
      `${count(summary.sources, "source")} and ${count(summary.sinks, "sink")} matched.`,
    ...(result.coverage ? summariseCoverage(result.coverage) : []),
  ];
}

/** Lists under headings. What was lost is always there; what was left out on purpose, only if `verbose`. */
export function notes(result: ScanResult, verbose: boolean): [heading: string, lines: readonly string[]][] {
  const { skipped, gaps, cutShort, unmodelled, suppressions, exclusions, hidden = [] } = result;
  const sections: Record<string, readonly string[]> = {
    Skipped: skipped.filter((file) => verbose || isLost(file)).map((file) => `${file.path}: ${whySkipped(file)}`),
    "Partly parsed": partlyParsed(result).map((gap) => `${gap.path}:${gap.line}: ${count(gap.count, "syntax error")}`),
    "Cut short": cutShort.map((cut) => `${cut.path}:${cut.line}: ${cut.function}: ${cut.limit}`),
    "Hidden only because the analysis met a bound": hiddenByBound(result).map(describeHidden),
    "Frameworks without a pack, whose input is not tracked": unmodelled.map(
      (use) => `${use.path}:${use.line}: ${use.name}`,
    ),
    "Handlers that no source feeds": result.coverage?.unfedHandlers.map(describeUnfed) ?? [],
    ...(verbose && {
      "Analysed in coarse mode":
        result.coverage?.coarse.functions.map((each) => `${each.path}:${each.line}: ${each.function}`) ?? [],
      "Passed over": gaps
        .filter(({ kind }) => kind === "construct")
        .map((gap) => `${gap.path}:${gap.line}: ${count(gap.count, "construct")}, first ${gap.detail}`),
      "Hidden for their confidence": hidden.filter(({ widened }) => !widened).map(describeHidden),
      Suppressions: suppressions.map(
        (use) =>
          `${use.path}:${use.line}: ${use.rules?.join(", ") ?? "all rules"}, ${count(use.flows, "flow")}: ${use.reason ?? "no reason given"}`,
      ),
      Exclusions: exclusions,
    }),
  };
  return Object.entries(sections).filter(([, lines]) => lines.length > 0);
}

/** For formats that have one line of text for a step. */
export const stepMessage = ({ message, doubt }: Step): string =>
  doubt === undefined ? message : `${message} (uncertain: ${doubt})`;

export const cweLink = (cwe: number): string => `https://cwe.mitre.org/data/definitions/${cwe}.html`;
