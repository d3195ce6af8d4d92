/** Something wrong with a configuration. Readers return every problem that they find; shells display them. */
export interface ConfigProblem extends Origin {
  readonly severity: "error" | "warning";
  readonly cause: string;
  readonly hint?: string;
}

/** Where a rule or model was written. */
export interface Origin {
  readonly file: string;
  /** Counts from 1. */
  readonly line: number;
}
