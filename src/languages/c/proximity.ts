/** Chooses among files of the same name, or among definitions of the same symbol. */

/** The candidates with the highest score. */
export function best<Candidate>(
  candidates: readonly Candidate[],
  score: (candidate: Candidate) => number,
): Candidate[] {
  if (candidates.length < 2) return [...candidates];
  const scores = candidates.map(score);
  const highest = scores.reduce((a, b) => Math.max(a, b));
  return candidates.filter((_, index) => scores[index] === highest);
}

/** The candidates that share the most folders with `from`. One in the very same folder beats one below it. */
export function nearest<Candidate>(
  candidates: readonly Candidate[],
  from: string,
  pathOf: (candidate: Candidate) => string,
): Candidate[] {
  const home = from.split("/").slice(0, -1);
  return best(candidates, (candidate) => {
    const folders = pathOf(candidate).split("/").slice(0, -1);
    let shared = 0;
    while (shared < home.length && folders[shared] === home[shared]) shared++;
    return shared + (shared === folders.length ? 0.5 : 0);
  });
}
