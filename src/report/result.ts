/** What a scan found, and what it left out. Plain data: the JSON report is this, written out. */
import type { Coverage } from "./coverage/data.js";

export type * from "./coverage/data.js";

export type Severity = "low" | "medium" | "high" | "critical";

/** That of a flow's weakest step. */
export type Confidence = "low" | "medium" | "high";

/** Lines and columns count from 1, columns in UTF-16 code units. The end is exclusive. */
export interface Location {
  /** Relative to the working folder, with forward slashes. */
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface RuleInfo {
  readonly id: string;
  readonly title: string;
  readonly severity: Severity;
  readonly cwe?: number;
  readonly advice?: string;
  /** SARIF lists every flow of its findings. */
  readonly allFlows?: boolean;
  readonly properties?: Readonly<Record<string, string>>;
}

/** One line of source. A very long one is cut down to the part that matters, which starts at `column`. */
export interface Excerpt {
  readonly text: string;
  readonly column: number;
}

export interface Step {
  readonly kind: "source" | "call" | "return" | "through" | "shared" | "sink";
  readonly location: Location;
  /** The function, field or variable concerned. */
  readonly name: string;
  readonly message: string;
  readonly excerpt: Excerpt;
  readonly features?: readonly string[];
  /** Why this step lowers the flow's confidence. */
  readonly doubt?: string;
}

/** A call on a flow's way that looks like a check, though no model declares it. */
export interface PossibleCheck {
  /** The qualified name of what is called. */
  readonly function: string;
  readonly location: Location;
  readonly excerpt: Excerpt;
  /** The guard that would stop the flow. Without it, the flow passes through the call's result. */
  readonly guard?: Readonly<{ at: string; when: "true" | "false" | "returns" }>;
}

/** A reader's decision on a flow. One marked `real` is still reported. */
export type Mark = "real" | "false" | "accepted";

/** What keeps a flow from being reported. */
export type Suppressor = Readonly<
  { kind: "comment"; path: string; line: number; reason?: string } | { kind: "baseline"; reason?: string }
>;

/** One way from a source to a finding's sink. */
export interface Flow {
  /** Stays the same when lines move or files are renamed. */
  readonly fingerprint: string;
  /** Which source of a multi-source rule this is. */
  readonly label?: string;
  readonly sourceKind: string;
  readonly sinkKind: string;
  readonly source: Location;
  /** The call that leads to the sink, in the function where source and sink meet. */
  readonly meeting: Location;
  /** A scan always gives it. Without it, high. */
  readonly confidence?: Confidence;
  /** Nothing but one of the engine's bounds makes its confidence low. */
  readonly widened?: boolean;
  readonly steps: readonly Step[];
  /** Past the first ten flows of a finding, the steps are only the source, the meeting call and the sink. */
  readonly omittedSteps?: number;
  readonly suppressedBy?: Suppressor;
  readonly possibleChecks?: readonly PossibleCheck[];
  /** The terms of its entry in the baseline, which marks it as real or has expired. */
  readonly listed?: Readonly<{ mark?: Mark; reason?: string; expires?: string }>;
}

/** All the flows of one rule into one sink. */
export interface Finding {
  readonly fingerprint: string;
  readonly rule: RuleInfo;
  readonly message: string;
  readonly location: Location;
  /** The qualified name of the function that holds the sink. */
  readonly function: string;
  /** That of its surest flow. */
  readonly confidence?: Confidence;
  /** Shortest first, and those of low confidence last. */
  readonly flows: readonly Flow[];
  /** Where some of its flows have steps omitted, the steps that they all take. */
  readonly sharedSteps?: readonly Step[];
}

/** A finding that is not reported, since all its flows are below the confidence asked for. */
export interface HiddenFinding {
  readonly path: string;
  readonly line: number;
  readonly rule: string;
  readonly cwe?: number;
  readonly confidence: Confidence;
  readonly flows: number;
  /** Nothing but one of the engine's bounds hides it, which makes the scan incomplete. */
  readonly widened?: boolean;
}

export type SkipReason =
  /** Left out on purpose. */
  | ("ignored" | "excluded" | "dependency" | "minified" | "link" | "unsupported")
  /** Lost, which makes the scan incomplete. */
  | ("too-large" | "binary" | "unreadable" | "failed");

export interface Skipped {
  /** A folder's ends in a slash. */
  readonly path: string;
  readonly reason: SkipReason;
  readonly detail?: string;
}

/** A file that was understood in part. */
export interface FileGaps {
  readonly path: string;
  /** `syntax`: some of it did not parse. `construct`: some of it passes taint on without being understood. */
  readonly kind: "syntax" | "construct";
  readonly count: number;
  /** Where the first one is, and what it is. */
  readonly line: number;
  readonly detail: string;
}

/** A function whose analysis met a limit, so that its flows may be imprecise. */
export interface CutShort {
  readonly path: string;
  readonly line: number;
  readonly function: string;
  readonly limit: string;
}

/** A framework that is imported but that no model speaks of, so that its requests are not seen as sources. */
export interface UnmodelledFramework {
  readonly name: string;
  /** Where it is first imported. */
  readonly path: string;
  readonly line: number;
}

export interface Problem {
  readonly severity: "error" | "warning";
  readonly file?: string;
  /** Missing or 0 when the problem concerns the whole file. */
  readonly line?: number;
  readonly cause: string;
  readonly hint?: string;
}

/** A comment that silences flows. */
export interface SuppressionUse {
  readonly path: string;
  readonly line: number;
  /** Without it, every rule. */
  readonly rules?: readonly string[];
  readonly reason?: string;
  /** How many flows it removed. */
  readonly flows: number;
}

export interface Summary {
  readonly files: number;
  readonly lines: number;
  /** The numbers of places at which a source or a sink model matched. */
  readonly sources: number;
  readonly sinks: number;
  /** Flows that comments removed. */
  readonly suppressed: number;
  /** Flows left out because the baseline, or the commit compared with, has them too. */
  readonly known: number;
  /** Flows left out because they are below the confidence asked for. */
  readonly hidden?: number;
  /** Files of a large test suite that were not searched, since all their flows would be hidden. */
  readonly unsearchedTests?: number;
}

export interface ScanResult {
  /** Sorted by place. */
  readonly findings: readonly Finding[];
  readonly hidden?: readonly HiddenFinding[];
  /** On request, the flows that comments and the baseline removed. */
  readonly suppressedFindings?: readonly Finding[];
  readonly summary: Summary;
  readonly skipped: readonly Skipped[];
  readonly gaps: readonly FileGaps[];
  readonly cutShort: readonly CutShort[];
  readonly unmodelled: readonly UnmodelledFramework[];
  readonly coverage?: Coverage;
  readonly suppressions: readonly SuppressionUse[];
  /** The globs that the configuration and the options left out. */
  readonly exclusions: readonly string[];
  /** An error here means that the result must not be taken as clean. */
  readonly problems: readonly Problem[];
}
