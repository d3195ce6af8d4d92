/** Every bound on the analysis. They count steps and sizes, never seconds, so output is the same on every machine. */
export const limits = {
  /** Instructions in a program past which its tests go last, and roughly placed taint is no finding. */
  largeProgram: 150_000,
  /** Fields in an input path. Deeper reads fold into "anything below". */
  inputDepth: 5,
  /** Closures in an input path: a closure that captured a closure that captured… */
  inputScopes: 3,
  /** Input paths that one value may alias. The rest keep their taint and lose their identity. */
  inputAliases: 8,
  /** Objects that one value may alias. */
  aliases: 24,
  types: 24,
  /** Labels on one value, before input paths are shortened and filters merged. */
  labels: 12,
  /** Sites of one source kind on one value. More add nothing but further traces. */
  sourceSites: 6,
  transforms: 6,
  /** Characters kept of a string's shape. */
  shapeLength: 160,
  /** Members read past the last library name that a model knows. */
  libraryHops: 4,
  /** Objects visited to tell whether an argument holds any taint. Past that, it is taken to. */
  searchedObjects: 128,
  /** Levels of shared objects that count as inside the one that holds them. */
  sharedDepth: 3,
  /** Objects and writes that a frugal summary, or one without taint, describes beyond those that hold code or taint. */
  cleanObjects: 4,
  /** Objects that a summary describes for a recursive function, whose summary would otherwise deepen with every round. */
  recursiveObjects: 4,
  /** Prototypes, copied originals and pointers that one read follows. */
  bases: 12,
  /** Calls through which an allocation keeps its own identity. */
  allocationDepth: 3,
  /** Instructions in a function that is specialised on strings and numbers. */
  constantSpecialisationSize: 240,
  /** What a variant counts for beyond its own work. */
  variantOverhead: 20,
  /** Types that a caller may tell a callee one input has. */
  knownTypes: 3,
  /** Variants of one function that recursion may nest. */
  unrolling: 2,
  /** Overrides that one call dispatches to. */
  overrides: 64,
  /** Project methods that a call on an unknown receiver is guessed to be. */
  guessedMethods: 2,
  /** Calls that models make from within calls that models make. */
  modelNesting: 8,
  /** Functions under analysis on the native stack. Deeper ones go to the explicit stack. */
  nativeDepth: 48,
  /** Work that further rounds of one variant may add up to. */
  rerunBudget: 8000,
  loopPasses: 24,
  /** Steps of a callee that a trace repeats. */
  innerTrace: 24,
  /** The work allowed for each instruction, or for a small program as a whole. Past it, `frugal` applies. */
  workPerInstruction: 8,
  workPerProgram: 2_400_000,
  /** How far the analysis may run ahead of that allowance. */
  workInAdvance: 400_000,
  /** The budget of one run is the allowance of its instructions times this, and of so many more. */
  runShare: 2,
  runOverhead: 100,
  /** The work of one run, past which the rest of it is frugal whatever its budget. */
  workPerRun: 40_000,
  /** Budgets that one run may take. The rest of it skips the writes of calls and the later passes of loops. */
  spentFactor: 3,
} as const;

/** The bounds that decide most of the cost. */
export const generous = {
  /** Inputs past `summaryWrites` whose writes keep their place, with only the taint of what was written. */
  flattenedWrites: 24,
  /** Shared objects and captured variables whose writes a summary describes. */
  outerWrites: 64,
  /** Labels that one value in a summary keeps apart. More are merged by their roots. */
  summaryLabels: 24,
  /** Objects visited to find the taint inside a value. */
  reachableObjects: 48,
  /** Objects that a summary describes. The rest are flattened into their taint. */
  summaryObjects: 64,
  /** Inputs whose writes a summary describes. The rest are flattened, or count as taint of an object higher up. */
  summaryWrites: 16,
  /** Sink sets in a summary, before their input paths are shortened. */
  sinkSets: 160,
  /** Input paths that a function may be specialised on. */
  demands: 48,
  /** Fields in an input path that a function may be specialised on. */
  demandDepth: 3,
  /** Work that the variants of one function may add up to, when they only rule flows out. */
  precisionBudget: 2000,
  /** The same, when they reveal flows. */
  flowBudget: 24_000,
  /** Variants that any function may have. */
  freeVariants: 5,
  /** Times that one variant is analysed, as recursion and shared state settle. */
  runs: 8,
  /** Sets of live inputs that a function is analysed for, before all of them count as live. */
  widenings: 2,
};

export type Detail = Readonly<typeof generous>;

/** What applies instead while the analysis is over its allowance of work, so that time stays linear in the code. */
export const frugal: Detail = {
  reachableObjects: 12,
  summaryObjects: 6,
  summaryWrites: 3,
  flattenedWrites: 4,
  outerWrites: 8,
  summaryLabels: 5,
  sinkSets: 24,
  demands: 8,
  demandDepth: 1,
  precisionBudget: 0,
  flowBudget: 3000,
  freeVariants: 0,
  runs: 4,
  widenings: 0,
};
