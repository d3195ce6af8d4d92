/** The limits of the pipeline, in one place. docs/limits.md explains them to users. */

export const limits = {
  /** Above the largest hand-written or amalgamated source files. */
  fileBytes: 16 * 1024 * 1024,
  /** A script is minified when most of its text is in lines longer than this. */
  minifiedLine: 1000,
  /** The most of one source line that a report quotes. */
  excerpt: 200,
  /** The most lines that one suppression comment covers. */
  statementLines: 200,
} as const;
