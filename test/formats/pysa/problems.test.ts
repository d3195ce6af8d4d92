import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../../src/formats/pysa/format.js";
import { problemsOf, rule, taintConfig } from "./support.js";

const BAD = `def a.b(x: TaintSink[Shel]): ...
def a.c(x: TaintSink[Shell]: ...
def a.d(x: TaintSnik[Shell]): ...
@SkipAnalisys
def a.e(): ...
a.f: TaintSource[Web, Via[cooked]]
def a.g() -> TaintSource[Web[Sub]]: ...
ModelQuery(name="q", find="functions", where=name.matches("("), model=Returns(TaintSource[Web]))
ModelQuery(name="r", find="globals", model=Returns(TaintSource[Web]))
@SkipCallHigherOrderFunctions
def a.h(): ...
`;

test("every bad model of a file is listed in one run", async () => {
  expect(await problemsOf({ "taint/a.pysa": BAD })).toEqual([
    'error taint/a.pysa:1 unknown sink kind "Shel" | did you mean "Shell"?',
    'error taint/a.pysa:2 expected "," or ")", not ":" | ',
    'error taint/a.pysa:3 unknown annotation "TaintSnik" | did you mean "TaintSink"?',
    'error taint/a.pysa:4 unknown mode "SkipAnalisys" | did you mean "SkipAnalysis"?',
    'error taint/a.pysa:6 unknown feature "cooked" | declare it in taint.config',
    expect.stringMatching(/^error taint\/a.pysa:7 the source kind "Web" takes no subkind/),
    expect.stringMatching(/^error taint\/a.pysa:8 bad regex/),
    expect.stringMatching(/^error taint\/a.pysa:9 .*"Returns"/),
    "warning taint/a.pysa:10 SkipCallHigherOrderFunctions has no effect | ",
  ]);
});

test("--no-verify turns them into warnings", async () => {
  const problems = await problemsOf({ "taint/a.pysa": BAD }, { "no-verify": [] });
  expect(problems.map((problem) => problem.split(" ")[0])).toEqual(Array(9).fill("warning"));
});

test.each([
  [
    { "taint/b.config": '{\n"sinks": [{"name": "Log"}] }' },
    /b.config:2|taint.config:\d+ the sink "Log" is declared twice/,
  ],
  [
    { "taint/z.config": JSON.stringify({ rules: [rule(1, ["Web"], ["Log"])] }) },
    /z.config:1 two rules have the code 1/,
  ],
  [
    { "taint/z.config": JSON.stringify({ rules: [rule(9, ["Wbe"], ["Log"])] }) },
    /unknown source kind "Wbe" \| did you mean "Web"/,
  ],
  [
    { "taint/z.config": '{\n"rules": [{"name": "a", "code": 9, "sources": [], "sinks": []}] }' },
    /z.config:2 "message_format" is missing/,
  ],
  [{ "taint/z.config": '{\n"sinks": [}' }, /z.config:2 bad JSON/],
  [{ "taint/z.config": "[".repeat(100_000) }, /z.config:1 bad JSON/],
  [{ "taint/z.pysa": `a.b: ${"X[".repeat(100_000)}` }, /z.pysa:1 this is nested too deeply/],
])("a bad file is reported (%#)", async (files, expected) => {
  expect(await problemsOf(files)).toEqual([expect.stringMatching(expected)]);
});

test("a missing folder and an unknown rule are errors", async () => {
  expect(await problemsOf({}, { "taint-models-path": ["taint", "gone"], rule: ["77"] })).toEqual([
    "error --rule:0 no rule has the code 77 | ",
    "error --taint-models-path:0 gone: there is no such folder | ",
  ]);
});

test("damaged files never throw", () => {
  const good =
    BAD.replace("Shel]", "Shell]") +
    'if sys.version >= (3, 1):\n  class a.C(TaintSink[Log, ParameterPath[_.all()["k"]]]): ...';
  const damage = (text) =>
    fc
      .tuple(
        fc.nat(text.length),
        fc.nat(12),
        fc.string({ unit: fc.constantFrom(...'()[]{},.:"=@*/\n a1'), maxLength: 3 }),
      )
      .map(([at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length));
  const property = fc.property(
    damage(good),
    fc.oneof(fc.constant(taintConfig()), damage(taintConfig())),
    (models, config) => {
      const files = [
        { path: "a.pysa", text: models },
        { path: "taint.config", text: config },
      ];
      expect(format.read({ files, options: {} }).problems.filter(({ line }) => !(line >= 1))).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
