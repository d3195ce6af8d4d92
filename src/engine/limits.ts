/** Every bound on the analysis. They count steps and sizes, never seconds, so output is the same on every machine. */
export const limits = {
  /** Fields in an input path. Deeper reads fold into "anything below". */
  inputDepth: 5,
  /** Closures in an input path: a closure that captured a closure that captured… */
  inputScopes: 3,
  /** Input paths that one value may alias. The rest keep their taint and lose their identity. */
  inputAliases: 8,
  /** Objects that one value may alias. */
  aliases: 24,
  types: 24,
  /** Input labels on one value, before their paths are shortened. */
  inputLabels: 14,
  /** Sites of one source kind on one value. More add nothing but further traces. */
  sourceSites: 8,
  transforms: 6,
  /** Characters kept of a string's shape. */
  shapeLength: 160,
  /** Members read past the last library name that a model knows. */
  libraryHops: 4,
  /** Objects visited to find the taint inside a value. */
  reachableObjects: 64,
  /** Objects visited to tell whether an argument holds any taint. Past that, it is taken to. */
  searchedObjects: 128,
  /** Sets of live inputs that a function is analysed for, before all of them count as live. */
  widenings: 2,
  /** Levels of shared objects that count as inside the one that holds them. */
  sharedDepth: 3,
  /** Objects that a summary describes. The rest are flattened into their taint. */
  summaryObjects: 64,
  /** Inputs whose writes a summary describes. Further writes count as taint of an object higher up. */
  summaryWrites: 16,
  /** Both, for a call that brings no taint, beyond those that hold code or sources. */
  cleanObjects: 4,
  /** Both, for a recursive function, whose summary would otherwise deepen with every round. */
  recursiveObjects: 4,
  /** Prototypes, copied originals and pointers that one read follows. */
  bases: 12,
  /** Calls through which an allocation keeps its own identity. */
  allocationDepth: 3,
  /** Sink sets in a summary, before their input paths are shortened. */
  sinkSets: 160,
  /** Input paths that a function may be specialised on. */
  demands: 48,
  /** Instructions in a function that is specialised on strings and numbers. */
  constantSpecialisationSize: 240,
  /** Work that the variants of one function may add up to, when they only rule flows out. */
  precisionBudget: 2000,
  /** The same, when they reveal flows. */
  flowBudget: 24_000,
  /** What a variant counts for beyond its own work. */
  variantOverhead: 20,
  /** Variants that any function may have. */
  freeVariants: 5,
  /** Types that a caller may tell a callee one input has. */
  knownTypes: 3,
  /** Fields in an input path that a function may be specialised on. */
  demandDepth: 3,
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
  /** Times that one variant is analysed, as recursion and shared state settle. */
  runs: 8,
  /** Work that further rounds of one variant may add up to. */
  rerunBudget: 8000,
  loopPasses: 24,
  /** Steps of a callee that a trace repeats. */
  innerTrace: 24,
} as const;
