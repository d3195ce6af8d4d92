/**
 * Pieces of regexes for the tokens that most formats share. Each also matches a token that is never closed, so that no
 * text is searched twice, and repeats a group only for each escape, so that a long token cannot exhaust the stack.
 */

export const BLOCK_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;

/** Text between quotes, on one line unless a backslash continues it. */
export const quoted = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\n]*(?:\\[^][^${quote}\\\n]*)*${quote}?`;

/** Whether what `quoted` matched has its closing quote. */
export function isClosed(token: string, quote: string): boolean {
  const rest = token.slice(quote.length).replace(/\\[^]/g, " ");
  return rest.endsWith(quote);
}
