/** Everything that a scan is asked to find. Every configuration format is read into this. Plain data. */
import type { ContractOptions } from "./contracts.js";
import type { Convention } from "./conventions.js";
import type { Model } from "./model.js";
import type { ConfigProblem, Origin } from "./problem.js";
import type { TextContext, Token, Tokens } from "./text.js";

export type Severity = "low" | "medium" | "high" | "critical";

export interface Rule {
  readonly id: string;
  readonly origin: Origin;
  readonly title?: string;
  /** `{$sources}`, `{$sinks}` and `{$transforms}` are filled in for each finding. */
  readonly message: string;
  readonly severity: Severity;
  readonly cwe?: number;
  readonly advice?: string;
  /** Source kinds by label. A plain rule has the one label `""`. Every label must be fed at one call. */
  readonly sources: Readonly<Record<string, readonly string[]>>;
  readonly sinks: readonly string[];
  /** Transforms that the flow must pass, in order. */
  readonly through?: readonly string[];
  /** The flow must pass no other transform. */
  readonly exactTransforms?: boolean;
  /** Numbers, booleans and enums are harmless. */
  readonly ignoreScalars?: boolean;
  /** Checks in the code (equality, membership, type) clear nothing; only modelled guards do. */
  readonly ignoreChecks?: boolean;
  /** Taint does not pass through library calls that have no flow model. */
  readonly modelledFlowsOnly?: boolean;
  /** A field that is read by name does not have the taint that was mixed into its object, as by a computed key. */
  readonly exactFields?: boolean;
  readonly requireFeatures?: readonly string[];
  readonly excludeFeatures?: readonly string[];
  /** The function where source and sink meet, or a caller of it, must be a `control` source of one of these kinds. */
  readonly reachedFrom?: readonly string[];
  /** The most calls that may lie between the function where source and sink meet, and the source or the sink. */
  readonly maxSourceDistance?: number;
  readonly maxSinkDistance?: number;
  /** The families of languages that it applies to. Without it, all. */
  readonly families?: readonly string[];
  /** Each flow is an issue of its own, as in Pysa and Mariana Trench, so SARIF lists them all. */
  readonly allFlows?: boolean;
  /** Carried to the reports unchanged, such as `oncall`. */
  readonly properties?: Readonly<Record<string, string>>;
}

/** What is appended to a string whose start matches `prefix` (RE2; `\0` is an unknown part) is safe for `sinks`. */
export interface Shape {
  readonly prefix: string;
  readonly sinks: readonly string[];
  /** These tokens can no longer do harm in it. */
  readonly removes?: Tokens;
}

/** Text that holds none of the `dangerous` characters is safe for `sinks`, in every context. */
export interface Alphabet {
  readonly dangerous: string;
  readonly sinks: readonly string[];
}

/** How a program reads its arguments. Each text is an RE2 regex for a whole word, in which `\0` is an unknown part. */
export interface Program {
  /** In lower case, with no folder or extension. */
  readonly name: string;
  /** A first argument that gives the program away when its name is not known. */
  readonly signs?: string;
  /** It is also recognised among the arguments of another program. */
  readonly anywhere?: boolean;
  /** The first operand must be one of these, or the rest is harmless. */
  readonly subcommands?: string;
  /** Options whose value is run. */
  readonly code?: string;
  /** Options whose value is a file that is run, after which all is data. */
  readonly last?: string;
  /** Options whose value is the next word, and harmless. */
  readonly valued?: string;
  /** Harmless words that come before the operands, besides those that start with a dash. */
  readonly flags?: string;
  /** Harmless operands that come first. */
  readonly skip?: number;
  /**
   * - `script`: the first is run, and the rest are its data. `command`: all are run.
   * - `program`: they are a command line of their own. With `lenient`, only if its program is known.
   * - `options`: each is a sink of kind `argument`, as it could become an option.
   */
  readonly operands: "script" | "command" | "program" | "options" | "data";
  readonly lenient?: boolean;
}

export interface Specification {
  /** Several entries may share an id: they are cases of one rule. */
  readonly rules: readonly Rule[];
  readonly models: readonly Model[];
  readonly shapes: readonly Shape[];
  readonly alphabets: readonly Alphabet[];
  readonly tokens?: readonly Token[];
  readonly contexts?: readonly TextContext[];
  readonly programs?: readonly Program[];
  readonly conventions?: readonly Convention[];
  /** What each file says of the checks on declared contracts. */
  readonly contracts?: readonly Partial<ContractOptions>[];
}

export interface Reading {
  readonly specification: Specification;
  readonly problems: readonly ConfigProblem[];
}
