import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { joinFacts, rangeOf, textFact, textOf } from "../../src/engine/domain/fact.js";
import { Filters } from "../../src/engine/domain/filter.js";
import { bothGuards, eitherGuards } from "../../src/engine/domain/guards.js";
import { Allocation, BELOW, Input } from "../../src/engine/domain/location.js";
import { CLEAN, joinTaint, pass } from "../../src/engine/domain/taint.js";
import { join, NOTHING, valueOf } from "../../src/engine/domain/value.js";
import { limits } from "../../src/engine/limits.js";

const holds = (property) => fc.assert(property, { seed: 1, numRuns: 300 });

let lastId = 0;
const ids = { next: () => ++lastId };
const filters = new Filters();
const roots = [2, 3].map((root) => new Input(ids, filters.none, root));
const sources = ["web", "web", "key"].map((sourceKind) => ({ kind: "source", id: ids.next(), sourceKind }));
const objects = [1, 2, 3].map(() => new Allocation());

// Few of everything, so that random values often contain one another.
const filter = fc.subarray(["sink sql", "sink html", "scalar"]).map((blocks) => filters.of({ blocks }));
const tagged = fc
  .tuple(filter, fc.subarray(["built", "read"]))
  .map(([passed, features]) => passed.then(filters.of({ features })));
const input = fc
  .tuple(fc.constantFrom(...roots), fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 3 }))
  .map(([root, fields]) => fields.reduce((path, field) => path.child(field), root));
const label = fc.record({ origin: fc.oneof(input, fc.constantFrom(...sources)), filter });
const taintOf = (maxLength) =>
  fc.array(label, { maxLength }).map((labels) => labels.reduce((all, one) => joinTaint(all, [one]), CLEAN));
const wideTaint = fc
  .array(label, { minLength: 15, maxLength: 40 })
  .map((labels) => labels.reduce((all, one) => joinTaint(all, [one]), CLEAN));
const fact = fc.oneof(
  fc.constant(undefined),
  fc.integer({ min: -3, max: 3 }).map((value) => ({ kind: "constant", value })),
  fc.string({ unit: fc.constantFrom("a", "b", "\0"), maxLength: 4 }).map(textFact),
);
const value = fc
  .tuple(fc.subarray(objects), taintOf(3), fact)
  .map(([refs, taint, known]) => valueOf(refs, [], taint, known));

const isInside = (narrow, wide) =>
  narrow.every(({ origin, filter: passed }) =>
    wide.some(
      (other) =>
        (other.origin === origin || (origin.kind === "input" && other.origin.contains?.(origin))) &&
        other.filter.covers(passed),
    ),
  );

describe("filters", () => {
  test("composing is associative, and only ever blocks more", () =>
    holds(
      fc.property(filter, filter, filter, (a, b, c) => {
        expect(a.then(b).then(c)).toBe(a.then(b.then(c)));
        expect(a.covers(a.then(b))).toBe(true);
        expect(a.then(filters.none)).toBe(a);
      }),
    ));

  test("what two have in common is the strictest filter that covers both", () =>
    holds(
      fc.property(tagged, tagged, tagged, (a, b, c) => {
        expect(a.common(b)).toBe(b.common(a));
        expect(c.covers(a.common(b))).toBe(c.covers(a) && c.covers(b));
      }),
    ));
});

test("a feature that a rule excludes keeps filters apart", () => {
  const table = new Filters(false, undefined, new Set(["escaped"]));
  expect(table.of({ features: ["built"] }).covers(table.none)).toBe(true);
  expect(table.of({ features: ["escaped"] }).covers(table.none)).toBe(false);
});

describe("taint", () => {
  test("join is the least upper bound", () =>
    holds(
      fc.property(taintOf(4), taintOf(4), taintOf(4), (a, b, c) => {
        const both = joinTaint(a, b);
        expect(isInside(both, joinTaint(b, a))).toBe(true);
        expect(isInside(both, c)).toBe(isInside(a, c) && isInside(b, c));
        expect(both === a).toBe(isInside(b, a));
      }),
    ));

  test("past the cap a join is small, covers both sides in either order, and adds nothing twice", () =>
    holds(
      fc.property(wideTaint, wideTaint, wideTaint, (a, b, c) => {
        const joins = [joinTaint(joinTaint(a, b), c), joinTaint(a, joinTaint(b, c)), joinTaint(c, joinTaint(b, a))];
        const isSmall = (taint) => taint.filter(({ origin }) => origin.kind === "input").length <= limits.labels;
        return joins.every((all) => isSmall(all) && isInside([...a, ...b, ...c], all) && joinTaint(all, b) === all);
      }),
    ));

  test("a filter never adds taint", () =>
    holds(fc.property(taintOf(4), filter, (taint, passed) => isInside(pass(taint, passed), taint))));
});

describe("facts", () => {
  test("a join allows both sides", () =>
    holds(
      fc.property(fact, fact, fc.boolean(), (a, b, widen) => {
        const joined = joinFacts(a, b, widen);
        for (const side of joined ? [a, b] : []) {
          const range = rangeOf(joined);
          if (range) expect(range.low <= rangeOf(side).low && rangeOf(side).high <= range.high).toBe(true);
          else expect(textOf(side).startsWith(textOf(joined).replace(/\0$/, ""))).toBe(true);
        }
        expect(joinFacts(joined, b, widen)).toEqual(joined);
      }),
    ));

  test("a counter settles after one widening", () => {
    const widened = joinFacts({ kind: "constant", value: 0 }, { kind: "constant", value: 1 }, true);
    expect(widened).toEqual({ kind: "range", low: 0, high: Infinity });
    expect(joinFacts(widened, { kind: "constant", value: 1e9 }, true)).toBe(widened);
  });
});

test("a join of values that adds nothing returns its first operand", () =>
  holds(
    fc.property(value, value, (a, b) => {
      const both = join(a, b);
      expect(join(a, NOTHING)).toBe(a);
      expect(join(both, a)).toBe(both);
      expect(join(both, b)).toBe(both);
      expect(new Set(both.refs)).toEqual(new Set([...a.refs, ...b.refs]));
    }),
  ));

test("a join of values keeps every object, type and source, and covers every path, however many there are", () => {
  const many = (make) => Array.from({ length: 60 }, make);
  const [allocations, types] = [many(() => new Allocation()), many((_, id) => ({ kind: "class", id }))];
  const labels = many(() => ({ origin: { kind: "source", id: ids.next(), sourceKind: "web" }, filter: filters.none }));
  const large = fc
    .tuple(fc.subarray(allocations), fc.uniqueArray(input, { maxLength: 9 }), fc.subarray(types), fc.subarray(labels))
    .map(([made, paths, held, taint]) => valueOf([...made, ...paths], held, taint));
  const covers = (wide, narrow) =>
    narrow.refs.every((ref) => wide.refs.some((own) => own === ref || (own.field === BELOW && own.contains(ref)))) &&
    narrow.types.every((type) => wide.types.includes(type)) &&
    isInside(narrow.taint, wide.taint);
  holds(
    fc.property(large, large, large, (a, b, c) => {
      const joins = [join(join(a, b), c), join(a, join(b, c)), join(c, join(b, a))];
      const sizes = new Set(joins.map(({ types: held, taint }) => `${held.length} ${taint.length}`));
      return sizes.size === 1 && joins.every((all) => [a, b, c].every((one) => covers(all, one)));
    }),
  );
});

test("guards absorb: what held on one way holds on that way or a stricter one", () => {
  const guards = fc
    .array(
      fc.tuple(
        fc.constantFrom("%2", "%3", "%2.a"),
        filter.filter(({ id }) => id !== 0),
      ),
    )
    .map((pairs) => new Map(pairs));
  holds(
    fc.property(guards, guards, (a, b) => {
      expect(eitherGuards(a, bothGuards(a, b))).toBe(a);
      expect(new Map(eitherGuards(a, b))).toEqual(new Map(eitherGuards(b, a)));
    }),
  );
});

test("input paths are finite", () =>
  holds(
    fc.property(fc.array(fc.constantFrom("next", "left", "x", "y", "z"), { minLength: 20 }), (fields) => {
      const path = fields.reduce((parent, field) => parent.child(field), roots[0]);
      expect(path.child("next")).toBe(path);
      expect(roots[0].contains(path)).toBe(true);
    }),
  ));
