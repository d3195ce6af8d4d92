// Damages text a token at a time, which gets further into a reader than damage to single characters does.
// For a longer hunt, set FUZZ_SEED and multiply the runs with FUZZ_SCALE.
import fc from "fast-check";

export const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
});

const place = fc.noBias(fc.nat());
const edit = fc.record({ at: place, cut: fc.nat(3), from: place, pasted: fc.nat(3), alike: fc.boolean() });
const classOf = (token) => /^(?:(\w)|(".)|[^])/.exec(token).findLastIndex(Boolean);

/** Each edit puts other tokens of the text in the place of some, or swaps a word or a string for another. */
export function mutated(text, maxEdits = 3) {
  const original = text.match(/\s*(?:"[^"\n]*"|\w+|\S)/g);
  return fc.array(edit, { minLength: 1, maxLength: maxEdits }).map((edits) => {
    const tokens = [...original];
    for (const { at, cut, from, pasted, alike } of edits) {
      const start = at % tokens.length;
      const donors = alike
        ? original.filter((token) => classOf(token.trim()) === classOf(tokens[start].trim()))
        : original;
      const source = from % donors.length;
      tokens.splice(start, alike ? 1 : cut, ...donors.slice(source, source + (alike ? 1 : pasted)));
    }
    return tokens.join("");
  });
}
