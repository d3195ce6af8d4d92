/** Joins the outcomes of the families into one result, in an order that depends on nothing but its content. */
import { distinct } from "../../formats/distinct.js";
import type { Configuration } from "../../formats/load.js";
import { comparePlaces, compareText } from "../../report/order.js";
import type { Finding, Problem, ScanResult, Skipped, UnreadLanguage } from "../../report/result.js";
import type { FamilyRun } from "./family-run.js";
import type { FamilyOutcome } from "../findings/outcome.js";
import { joinCoverage } from "../findings/coverage/coverage.js";
import { numberFingerprints } from "../findings/fingerprint.js";
import { countLines } from "../files/text.js";

export interface Parts {
  readonly configuration: Configuration;
  readonly runs: readonly FamilyRun[];
  readonly skipped: readonly Skipped[];
  readonly unread: readonly UnreadLanguage[];
  readonly warnings: readonly Problem[];
  readonly exclusions: readonly string[];
}

export function assemble({ configuration, runs, skipped, unread, warnings, exclusions }: Parts): ScanResult {
  const outcomes = runs.flatMap((run) => run.outcomes);
  const scanned = runs.flatMap((run) => run.scanned).filter(({ companion }) => !companion);
  const total = (pick: (outcome: FamilyOutcome) => number): number =>
    outcomes.reduce((sum, outcome) => sum + pick(outcome), 0);
  const sorted = (list: "findings" | "suppressedFindings"): Finding[] =>
    outcomes
      .flatMap((outcome) => outcome[list])
      .sort((a, b) => comparePlaces(a.location, b.location) || compareText(a.rule.id, b.rule.id));
  const findings = sorted("findings");
  const unsearchedTests = total((outcome) => outcome.unsearchedTests);
  // Suppressed findings take their ordinals last, so that they change no other fingerprint.
  const numbered = numberFingerprints([...findings, ...sorted("suppressedFindings")]);
  const crashes = runs.flatMap(({ family, crash }): Problem[] =>
    crash === undefined ? [] : [{ severity: "error", cause: `the analysis of the ${family} files failed: ${crash}` }],
  );
  return {
    findings: numbered.slice(0, findings.length),
    suppressedFindings: numbered.slice(findings.length),
    summary: {
      files: scanned.length,
      lines: scanned.reduce((sum, { text }) => sum + countLines(text), 0),
      sources: total(({ sources }) => sources),
      sinks: total(({ sinks }) => sinks),
      suppressed: total(({ suppressed }) => suppressed),
      known: 0,
      ...(unsearchedTests > 0 && { unsearchedTests }),
    },
    skipped: [...skipped, ...runs.flatMap(({ failed }) => failed)].sort(comparePlaces),
    gaps: outcomes.flatMap(({ gaps }) => gaps).sort(comparePlaces),
    cutShort: outcomes
      .flatMap(({ cutShort }) => cutShort)
      .sort((a, b) => comparePlaces(a, b) || compareText(a.limit, b.limit)),
    // Two families may each say the same thing.
    unmodelled: distinct(
      outcomes.flatMap(({ unmodelled }) => unmodelled),
      ({ name }) => name,
    ),
    coverage: joinCoverage(
      outcomes.map(({ coverage }) => coverage),
      unread,
    ),
    suppressions: outcomes.flatMap(({ suppressions }) => suppressions).sort(comparePlaces),
    exclusions,
    problems: [
      ...configuration.problems,
      ...warnings,
      ...crashes,
      ...distinct(outcomes.flatMap(({ problems }) => problems)),
      ...(crashes.length > 0 ? [] : unmatchedModels(configuration, outcomes)),
    ],
  };
}

/** One line of a file may give several models. It is reported only if none of them matched. */
function unmatchedModels({ own }: Configuration, outcomes: readonly FamilyOutcome[]): Problem[] {
  const matched = new Set(outcomes.flatMap((outcome) => outcome.matched));
  const places = own.models.map(({ origin }) => `${origin.file}:${origin.line}`);
  const settled = new Set(places.filter((_, index) => matched.has(index)));
  return own.models.flatMap(({ origin, optional }, index): Problem[] => {
    const place = places[index] ?? "";
    if (optional || settled.has(place)) return [];
    settled.add(place);
    return [{ severity: "warning", file: origin.file, line: origin.line, cause: "this model matches nothing" }];
  });
}
