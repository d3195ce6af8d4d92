import fs from "node:fs";
import { Ajv } from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packFiles } from "../../src/formats/native/compile-packs.js";
import { jsonSchema } from "../../src/formats/native/json-schema.js";
import { parsePort, printPort } from "../../src/formats/native/port-syntax.js";
import { readNative } from "../../src/formats/native/read.js";
import { writeNative } from "../../src/formats/native/write.js";
import { specification } from "./native-arbitrary.js";

const read = (text) => readNative({ path: "dyetrace.yaml", text });
const modelsOf = (entry) => read(`models:\n  - ${entry}`).specification.models;
const problemsOf = (text) => read(text).problems.map(({ line, cause, hint }) => `${line} ${cause} | ${hint ?? ""}`);
const validate = new Ajv({ strict: false }).compile(JSON.parse(jsonSchema()));

describe("short forms", () => {
  test("a sink checks the first argument of a function, and the value of a field", () => {
    expect(modelsOf("{ function: a.b, sink: sql }")[0].sinks).toEqual([{ kind: "sql", at: parsePort("arg(0)") }]);
    expect(modelsOf("{ field: a.b, sink: sql }")[0].sinks).toEqual([{ kind: "sql", at: parsePort("return") }]);
  });

  test("lists of kinds and ports multiply", () => {
    const [{ sinks }] = modelsOf("{ function: a, sink: { kind: [x, y], at: [this, arg(1)] } }");
    expect(sinks.map(({ kind, at }) => `${kind} ${printPort(at)}`)).toEqual([
      "x this",
      "x arg(1)",
      "y this",
      "y arg(1)",
    ]);
  });

  test("all, like no kind, is every kind", () => {
    expect(modelsOf("{ function: a, sanitize: [all, {}] }")[0].sanitizers).toEqual([{ of: "value" }, { of: "value" }]);
  });

  test("a count of arguments becomes conditions", () => {
    const cases = (count) =>
      modelsOf(`{ function: { name: f, count: { arguments: ${count} } }, flow: [] }`).map(({ when, unless }) =>
        [when, unless].map((conditions) => conditions?.map(({ at }) => printPort(at)).join() ?? "").join(" unless "),
      );
    expect(cases("2")).toEqual(["arg(1) unless arg(2)"]);
    expect(cases('{ "!=": 1 }')).toEqual([" unless arg(0)", "arg(1) unless "]);
  });

  test("a star is an operator, not a wildcard", () => {
    expect(modelsOf('{ operator: "*", sink: x }')[0].selector.where.pattern).toEqual({ equals: "*" });
  });
});

describe("problems", () => {
  test("every one is listed with its line, and good entries survive", () => {
    const text = [
      "pakcs: []",
      "rules:",
      "  - { id: a, sources: x, sinks: y, severity: hihg }",
      "models:",
      "  - function: a",
      "    flow:",
      "      - { from: this, to: retrun }",
      "      - { call: arg(0), wiht: [this] }",
      '  - { function: { name: { regex: "(" } }, source: x }',
      "  - { function: a, field: b, source: x }",
      "  - { function: good, source: x }",
    ].join("\n");
    expect(problemsOf(text)).toEqual([
      '1 unknown key "pakcs" | did you mean "packs"?',
      '3 "message" is missing | ',
      '3 "severity" must be low, medium, high or critical, not "hihg" | did you mean "high"?',
      '7 "retrun" is not a port | did you mean "return"?',
      '8 unknown key "wiht" | did you mean "with"?',
      expect.stringMatching(/^9 bad regex/),
      expect.stringMatching(/^10 a model needs exactly one selector/),
    ]);
    expect(read(text).specification.models).toHaveLength(1);
  });

  test.each([
    ["a: [1\nb: 2", /^2 bad YAML/],
    ["- 1", /^1 the file must be a mapping/],
    ['version: "1"', /leave out the quotes/],
    ["version: 2", /^1 "version" must be 1/],
    ["models:\n  - &a { function: { not: *a } }", /^2 .*contains itself/],
    ["exclude:\n  - *.js", /^2 .*has no anchor.*quote/],
    ["models: [{ function: '^a', source: x }]", /is read as a glob/],
    ["models: [{ function: 'a{b', source: x }]", /never closed/],
    ["models: [{ function: a }]", /says nothing/],
  ])("%j", (text, expected) => expect(problemsOf(text)).toEqual([expect.stringMatching(expected)]));

  test("aliases cannot multiply without end", () => {
    const levels = Array.from({ length: 9 }, (_, i) => `k${i + 1}: &k${i + 1} [${Array(9).fill(`*k${i}`)}]`);
    expect(problemsOf(["k0: &k0 [x]", ...levels].join("\n"))).toEqual([
      expect.stringMatching(/aliases expand more than 2000 times/),
    ]);
  });

  test("a damaged file never throws", () => {
    const damaged = fc.tuple(specification, fc.nat(), fc.nat(9), fc.string({ maxLength: 3 }));
    const property = fc.property(damaged, ([given, place, length, insert]) => {
      const text = writeNative(given);
      const at = place % text.length;
      const { problems } = read(text.slice(0, at) + insert + text.slice(at + length));
      expect(problems.filter(({ line, cause }) => line < 1 || cause === "")).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test("what is written fits the JSON Schema, and reads back the same", () => {
  const property = fc.property(specification, (given) => {
    const text = writeNative(given);
    const { specification: found, problems } = read(text);
    expect(problems).toEqual([]);
    expect(validate(parse(text))).toBe(true);
    const anywhere = (entry) => ({ ...entry, origin: undefined });
    expect({ ...found, rules: found.rules.map(anywhere), models: found.models.map(anywhere) }).toEqual(given);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("the JSON Schema is current (update it with vitest -u)", async () => {
  await expect(jsonSchema()).toMatchFileSnapshot("../../schema/dyetrace.schema.json");
  expect(validate({ models: [{ function: "a", sinks: "sql" }] })).toBe(false);
});

test("every pack loads, and each of its rules has a CWE and advice", () => {
  const readings = packFiles().map(readNative);
  expect(readings.flatMap(({ problems }) => problems)).toEqual([]);
  const rules = readings.flatMap((reading) => reading.specification.rules);
  expect(rules.length).toBeGreaterThan(0);
  expect(rules.filter(({ cwe, advice }) => !cwe || !advice)).toEqual([]);
});

test.each(["configuration", "models", "generators"])("the examples in docs/%s.md load", (page) => {
  const text = fs.readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), "utf8");
  const examples = [...text.matchAll(/```yaml\n(.*?)```/gs)].map(([, code]) =>
    code.startsWith("-") ? `models:\n${code}` : code,
  );
  expect(examples.length).toBeGreaterThan(0);
  expect(examples.flatMap(problemsOf)).toEqual([]);
});

test("docs/rules.md lists every built-in rule", () => {
  const page = fs.readFileSync(new URL("../../docs/rules.md", import.meta.url), "utf8");
  const shared = packFiles().filter(({ path }) => path.startsWith("packs/rules/"));
  const rules = shared.flatMap((file) => readNative(file).specification.rules);
  expect(rules.filter(({ id, cwe, severity }) => !page.includes(`| \`${id}\` | ${cwe} | ${severity} |`))).toEqual([]);
});
