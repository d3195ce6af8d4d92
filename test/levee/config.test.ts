import fc from "fast-check";
import { expect, test } from "vitest";
import { readConfig } from "../../src/formats/levee/config.js";
import { format } from "../../src/formats/levee/format.js";
import { suppressionsIn } from "../../src/formats/levee/suppressions.js";

const read = (text: string) => readConfig({ path: "levee.yaml", text });
const problemsOf = (text: string) =>
  read(text).problems.map(({ line, severity, cause }) => `${line} ${severity}: ${cause}`);

test("reads keys in any case, from YAML or JSON", () => {
  for (const text of [
    "sinks:\n  - packagere: log\n    RECEIVER: ''",
    '{"SINKS": [{"PackageRe": "log", "receiver": ""}]}',
  ]) {
    const { config, problems } = read(text);
    expect(problems).toEqual([]);
    expect(config.sinks).toMatchObject([{ Package: { regex: "log" }, Receiver: { equals: "" } }]);
  }
});

test("an empty file, and a part that is null, are valid", () => {
  expect(problemsOf("")).toEqual([]);
  expect(read("Sources:\n  - Type: T\n    Field:\n").config.sources[0]?.Field).toBeUndefined();
});

test.each([
  ["Sources:\n  - Type: A\n    TypeRE: B", "3 error: both Type and TypeRE are given"],
  ["Sinks:\n  - Methd: A", '2 error: unknown key "Methd"'],
  ["Sinks: []\nsinks: []", "2 error: Sinks is given twice"],
  ["Sinks: []\nSinks: []", "2 error: bad YAML: Map keys must be unique"],
  ["Sinks:\n  - MethodRE: '(a'", "2 error: bad regex in MethodRE"],
  ["Sources:\n  - Field: y", "2 error: Field must be text"],
  ["Sinks: Log", "1 error: Sinks must be a list"],
  ["FieldTags:\n  - Key: pii", "2 error: a field tag needs both a Key and a Value"],
  ["Sinks:\n  - Method: A\n    Field: B", "2 error: this sink is neither a function nor a field"],
  ["EARTaintCallSpan: -1", "1 error: EARTaintCallSpan must be a whole number"],
  ["Sinks: []\nUseEAR: true", "2 warning: UseEAR has no effect"],
])("says what is wrong with %j", (text, problem) => {
  expect(problemsOf(text)[0]).toContain(problem);
});

test("recognises its own files, and not those of other formats", () => {
  const recognises = (text: string) => format.recognises({ path: "config.yaml", text });
  expect(["Sources: []", "# note\nfieldtags: []", '{"Sinks": []}', "Exclude: []"].filter(recognises)).toHaveLength(4);
  const others = ["exclude: [a]", "rules:\n  - sources: [a]", '{"sources": [], "sinks": [], "rules": []}'];
  expect(others.filter(recognises)).toEqual([]);
});

test("no text makes the readers throw", () => {
  const words = ["Sources:", "Sinks:", "\n", "  ", "- ", "Type: ", "MethodRE: ", "[", "{", "*a", "&a ", "y", "(", ")"];
  const more = ["// levee.DoNotReport", "/*", "`", '"', ",", "."];
  const texts = fc.array(fc.constantFrom(...words, ...more), { maxLength: 30 }).map((parts) => parts.join(""));
  const property = fc.property(texts, (text) => {
    expect(read(text).problems.every(({ line }) => line >= 1)).toBe(true);
    expect(suppressionsIn(text).every(({ firstLine, lastLine }) => firstLine <= lastLine)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
