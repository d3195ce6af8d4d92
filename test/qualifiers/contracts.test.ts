import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scan } from "../../src/index.js";
import { readContract } from "../../src/qualifiers/contract.js";
import { parseRestriction } from "../../src/qualifiers/restriction.js";
import { checkFiles, checkFixture, fixtures, withFiles } from "../fixture.js";

test("checks IntelliJ's marks in Java and Kotlin", () => checkFixture("contracts/intellij"));
test("keeps kinds apart in every language's spelling", () => checkFixture("contracts/kinds"));
test("checks value contracts", () => checkFixture("contracts/values"));
test("reads marks on every form of declaration in Java and Kotlin", () => checkFixture("contracts/forms"));
test("reads comments, prototypes, aliases and renamed imports", () => checkFixture("contracts/spellings"));
test("judges each pair of value and target as Cyan's tables do", () => checkFixture("contracts/cyan"));
test("sees what is put into objects and buffers", () => checkFixture("contracts/changes"));
test("settles variables that depend on one another", () => checkFixture("contracts/circles"));
test("follows calls, overrides and fields into other files", () => checkFixture("contracts/follow"));
test("lends marks to the flow rules", () => checkFixture("contracts/lent"));

test("follows a long chain of variables to its end", () => {
  const chain = (name, start) => [
    `let ${name}0; export function ${name}(given) { ${name}0 = ${start}; }`,
    ...Array.from(
      { length: 100 },
      (_, i) => `let ${name}${i + 1}; function to${name}${i}() { ${name}${i + 1} = ${name}${i}; }`,
    ).reverse(),
  ];
  const lines = [
    "function run(/* @untainted(sql) */ query) {}",
    "export function use() {",
    "  run(raw100); // expect: untainted-contract",
    "  run(fixed100); // expect: none",
    "}",
    ...chain("raw", "given"),
    ...chain("fixed", '"a"'),
  ];
  return checkFiles({ "a.js": lines.join("\n") });
});

test("sees a contract that is added between two cached scans", () =>
  withFiles(
    { "a.js": "export function run(query) {}", "b.js": 'import { run } from "./a.js"; (given) => run(given);' },
    async (cwd) => {
      const rules = async () =>
        (await scan({ cwd, cache: path.join(cwd, ".cache") })).findings.map(({ rule }) => rule.id);
      expect(await rules()).toEqual([]);
      fs.writeFileSync(path.join(cwd, "a.js"), "export function run(/* @untainted(sql) */ query) {}");
      expect(await rules()).toEqual(["untainted-contract"]);
    },
  ));

const scanFiles = (files) => withFiles(files, (cwd) => scan({ cwd, cache: false }));

test("says what is wrong, and where the value came from", async () => {
  const { findings } = await scanFiles({
    "A.java": `import javax.annotation.*;
      class A {
        @Untainted String echo(String given) {
          String copy = given;
          return copy;
        }
        void keep(@Tainted String bad) { @Untainted String local = bad; }
      }`,
  });
  expect(
    findings.map(({ message, flows }) => [
      message,
      flows[0].steps.map((step) => `${step.location.line}: ${step.message}`),
    ]),
  ).toEqual([
    [
      "Unknown string is returned from safe method",
      ["3: the parameter given is not marked", "4: held in copy", "5: returned from echo, which must be untainted"],
    ],
    [
      "Unsafe string is assigned to safe variable",
      ["7: bad is marked tainted", "7: goes to local, which must be untainted"],
    ],
  ]);
});

test("warns of misspelt and misplaced contracts, and leaves other tags alone", async () => {
  const { problems } = await scanFiles({
    "a.js": `function a(/* @untained(sql) */ x) {}
      function b(/* @untainted(slq) */ x) {}
      function c(/* @range(9, 1) */ x, /* @regex("(") */ y) {}
      c(/* @untainted(sql) */ 1);
      /** @type {string} */ let d;
      // @todo(later)
      const e = "/* @untained(sql) */";`,
  });
  expect(problems.map(({ line, cause, hint }) => [line, cause.split(":")[0], hint])).toEqual([
    [1, '"untained" is not a contract', 'did you mean "untainted"?'],
    [2, 'no rule knows the kind "slq"', 'did you mean "sql"?'],
    [3, "this range is empty", undefined],
    [3, "bad regex", "regexes use RE2 syntax"],
    [4, "this contract has no effect here", expect.any(String)],
  ]);
});

test.each([
  [
    "A.java",
    "import dyetrace.contracts.*; class A { void run(@Range(min = 2, max = 1) int n) {} }",
    "this range is empty",
  ],
  [
    "a.py",
    'from typing import Annotated\ndef run(query: Annotated[str, "untainetd(sql)"]): ...',
    '"untainetd" is not a contract',
  ],
  ["a.go", "package a\nfunc run( /* @leter */ initial rune) {}", '"leter" is not a contract'],
  ["a.c", "void use(void) { run(/* @untainted(sql) */ 1); }", "this contract has no effect here"],
])("warns of a mistake in %s", async (name, text, cause) => {
  expect((await scanFiles({ [name]: text })).problems.map((problem) => problem.cause)).toEqual([cause]);
});

test("refuses literals on request", () =>
  checkFiles({
    "dyetrace.yaml": "contracts: { refuseLiterals: true, trust: a.quote }",
    "a.js": `function run(/* @untainted(sql) */ query) {}
      /* @untainted(sql) */ function quote(text) { return text; }
      run("select 1"); // expect: untainted-contract
      run(quote("select 1")); // expect: none`,
  }));

test("reports unproved values on request", () =>
  checkFiles({
    "dyetrace.yaml": "contracts: { reportUnproved: true }",
    "a.js": `function page(/* @range(1, 100) */ size) {}
      function send(/* @type(bytes) */ size) {}
      function use(given) {
        page(given); // expect: value-contract
        if (given >= 1 && given <= 100) page(given); // expect: none
        send(given); // expect: value-contract
        const literal = 4;
        send(literal); // expect: none
      }`,
  }));

test("evaluates conditions with the usual precedence", () => {
  const holds = (text, self) => parseRestriction(text)?.(self);
  expect(holds("self + 2 * 3 == 7 and not (self < -1)", 1)).toBe(true);
  expect(holds("self > 1 || len(self) == 2", "ab")).toBe(undefined);
  expect(parseRestriction("self >")).toBe(undefined);
});

test("reads any arguments without throwing", () => {
  const names = fc.constantFrom("untainted", "range", "regex", "restrictTo", "type");
  const text = fc.string({ unit: fc.constantFrom("self", "(", ")", '"', "'", "\\", ",", "1", "-", "<", "&&", "a=") });
  fc.assert(
    fc.property(names, text, (name, args) => {
      const read = readContract(name, args);
      return "cause" in read || read.length > 0;
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("survives damaged files", async () => {
  const root = path.join(fixtures, "contracts");
  const names = fs
    .readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(java|kt|ts|py|go|c)$/.test(name));
  const cuts = fc.sample(fc.tuple(fc.nat(), fc.nat(200)), { seed: 1, numRuns: 5 });
  const damaged = names.sort().flatMap((name) => {
    const text = fs.readFileSync(path.join(root, name), "utf8");
    return cuts.map(([at, length], copy) => [
      `${copy}/${name}`,
      text.slice(0, at % text.length) + text.slice((at % text.length) + length),
    ]);
  });
  const { problems, summary } = await scanFiles(Object.fromEntries(damaged));
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(summary.files).toBe(damaged.length);
});
