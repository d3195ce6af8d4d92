/** For questions to the file system, or to a parser, where any failure means "no". */
export function attempt<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
