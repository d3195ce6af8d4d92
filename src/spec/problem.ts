/** Something wrong with a configuration. Readers return every problem that they find; shells display them. */
export interface ConfigProblem extends Origin {
  readonly severity: "error" | "warning";
  readonly cause: string;
  readonly hint?: string;
}

/** Where a rule or model was written. */
export interface Origin {
  readonly file: string;
  /** Counts from 1. It is 0 when the whole file is meant. */
  readonly line: number;
}

export function formatProblem({ file, line, severity, cause, hint }: ConfigProblem): string {
  const place = line > 0 ? `${file}:${line}` : file;
  return `${place}: ${severity}: ${cause}${hint === undefined ? "" : `\n  hint: ${hint}`}`;
}

/** A hint that names the choice nearest to a misspelt word, if any is near. */
export function didYouMean(word: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.max(1, Math.floor(word.length / 3))) + 1;
  for (const choice of choices) {
    if (Math.abs(choice.length - word.length) >= bestDistance) continue;
    const distance = editDistance(word.toLowerCase(), choice.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [choice, distance];
  }
  return best === undefined ? undefined : `did you mean "${best}"?`;
}

/** Swapping two neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i === 0 || j === 0 ? i + j : (rows[i]?.[j] ?? Infinity));
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = (rows[i] = []);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, swapped ? at(i - 2, j - 2) + 1 : Infinity);
    }
  }
  return at(a.length, b.length);
}
