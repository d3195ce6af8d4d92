/** The limits of the pipeline, in one place. docs/limits.md explains them to users. */

export const limits = {
  /** Above the largest hand-written or amalgamated source files. */
  fileBytes: 10 * 1024 * 1024,
  /** A script is minified when most of its text is in lines longer than this. */
  minifiedLine: 1000,
  /** Or when it has this much code in such lines. */
  packedLength: 100_000,
  /** Or when it has this many declarations, nearly all with names of three characters at most. */
  mangledDeclarations: 1000,
  /** The most of one source line that a report quotes. */
  excerpt: 200,
  /** The flows of one finding whose traces are kept whole. A sink in shared code can have thousands. */
  wholeTraces: 10,
  /** The most lines that one suppression comment covers. */
  statementLines: 200,
  /** A worker's stack. It bounds how deeply source may nest. */
  stackMegabytes: 64,
  /** The share of the machine's memory that one worker's heap may take. */
  heapShare: 0.75,
  cacheBytes: 512 * 1024 * 1024,
  /** The length of one family's tests from which they are searched only if their flows are asked for. */
  searchedTestLength: 400_000,
  /** Lengths of source, in characters: the least that is cached unasked, that leaves this thread, that earns a further thread. */
  cachedLength: 100_000,
  localLength: 400_000,
  lengthPerThread: 2_000_000,
  /** The length of one family's source that earns each thread that helps to analyse it, and the most such threads. */
  lengthPerHelper: 2_000_000,
  helpers: 3,
  /** The collector and the compiler of an analysing thread keep much of a second core busy. */
  coresPerAnalysis: 2,
} as const;
