/**
 * The bounds that shape the analysis. They count steps and sizes, never seconds, so output is the same on every machine.
 * Past a bound, a value becomes a coarser one that covers all that it held.
 */
export const limits = {
  /** Fields in a path, and closures entered by it. A deeper read stands for "anything below". */
  pathDepth: 6,
  /** Paths from one start that a value may be. More become "anything below" that start, or in shared state its taint. */
  aliases: 4,
  /**
   * Labels on one value, and classes that it may be of. Past that, input paths give way to those above them,
   * sources join in a junction, and classes give way to their common base.
   */
  labels: 12,
  /** Transforms that a filter lists. Further ones count as whichever a rule asks for. */
  transforms: 6,
  /** Characters kept of a string's shape. The rest is not known. */
  shapeLength: 160,
  /** Members read past the last library name that a model knows. Further on, a value is of no known type. */
  libraryHops: 4,
  /** Objects that a summary keeps apart. The rest fold into one for each type, which has all their fields. */
  summaryObjects: 24,
  /** Objects whose writes a summary describes. What is written to the rest is "somewhere" in the object above. */
  summaryWrites: 16,
  /** Fields that a summary names. The rest share the slot of computed keys. */
  summaryFields: 160,
  /** What the fields of a summary may hold beyond one thing each. The heaviest then give way to their taint. */
  summaryWeight: 40,
  /** Sink sets in a summary. Further ones start from a shorter path. */
  sinkSets: 48,
  /** Inputs on which a function asks to be specialised for its callees' sake, or for precision alone. */
  demands: 32,
  /** Callees that a call tries one by one. More are tried through their joined summary. */
  separateCallees: 4,
  /** The work of a generic run that is worth repeating to rule flows out. */
  precisionWork: 1024,
  /** Runs of a recursive function after which what is new in its summary is said only of whole arguments. */
  exactRuns: 4,
  /** Rounds in which the types and functions in shared state may grow. A later change is reported. */
  rounds: 12,
  /** The work that one run may take. A run that needs more starts again in coarse mode. */
  fuel: { base: 60_000, perInstruction: 20 },
  /** The further work of a coarse run, and of a recursive group's repeats. Code that needs more is reported. */
  reserve: { base: 60_000, perInstruction: 100 },
  /** The work that one run may have others do, in variants of its callees. */
  purse: { base: 2000, perInstruction: 16 },
} as const;
