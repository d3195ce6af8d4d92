/** What the analysis of one family gives. Plain data, so that it can cross threads and be cached. */
import type { CallExplanation, LineReach } from "../../report/explanation.js";
import type { CutShort, FileGaps, Finding, Problem, SuppressionUse, UnmodelledFramework } from "../../report/result.js";
import type { WhyNot } from "../../report/why-not.js";
import type { PartCoverage } from "./coverage/coverage.js";
import type { Inlet } from "./inlets.js";

export interface FamilyOutcome {
  readonly findings: readonly Finding[];
  readonly suppressedFindings: readonly Finding[];
  readonly inlets: readonly Inlet[];
  readonly gaps: readonly FileGaps[];
  readonly cutShort: readonly CutShort[];
  readonly suppressions: readonly SuppressionUse[];
  readonly unmodelled: readonly UnmodelledFramework[];
  readonly coverage: PartCoverage;
  /** The calls on the watched line. */
  readonly calls: readonly CallExplanation[];
  /** Where the watched line is in this part: how it is reached or, given a line to start from, why nothing flows to it. */
  readonly reach?: LineReach;
  readonly whyNot?: Pick<WhyNot, "obstacles" | "findings">;
  readonly problems: readonly Problem[];
  readonly sources: number;
  readonly sinks: number;
  readonly suppressed: number;
  readonly unsearchedTests: number;
  /** The indexes of the user's own models that matched something. */
  readonly matched: readonly number[];
}
