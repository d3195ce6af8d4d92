import fc from "fast-check";
import { expect, test } from "vitest";
import { ANYTHING, doubtful, join, SAFE } from "../../src/qualifiers/value.js";

const LEVELS = [undefined, "complex", "unknown", "unsafe"];
const objects = [0, 1, 2].map((start) => ({ start, end: start + 1 }));
const value = fc
  .tuple(fc.constantFrom(...LEVELS), fc.option(fc.nat(2)), fc.subarray(objects))
  .map(([level, constant, held]) => ({
    ...(level ? doubtful(level, undefined, "", "") : SAFE),
    cases: constant === null ? ANYTHING : [{ constant }],
    objects: held,
  }));
const rank = ({ doubt }) => LEVELS.indexOf(doubt?.level);

test("join keeps the worse doubt and every object, and then absorbs both sides", () => {
  const laws = fc.property(value, value, fc.boolean(), (a, b, widen) => {
    const joined = join(a, b, widen);
    expect(rank(joined)).toBe(Math.max(rank(a), rank(b)));
    expect(new Set(joined.objects)).toEqual(new Set([...a.objects, ...b.objects]));
    expect(join(joined, a, widen)).toBe(joined);
    expect(join(joined, b, widen)).toBe(joined);
  });
  fc.assert(laws, { seed: 1 });
});
