import fc from "fast-check";
import { expect, test } from "vitest";
import { readNative } from "../../src/formats/native/read.js";
import { meets } from "../../src/spec/constraint.js";
import { matchModels } from "../../src/spec/match.js";
import { ModelIndex } from "../../src/spec/model-index.js";
import { LibraryName } from "../../src/spec/named-subjects.js";
import { Subjects } from "../../src/spec/subjects.js";
import { annotation, method, parameter, programOf } from "../program/program.js";

const { program, unit, classNamed, functionAt } = programOf({
  Marker: { annotations: [annotation("web.Route")] },
  Base: { bases: ["lib.Child"], fields: [parameter("token", "lib.Child")], methods: [method("get")] },
  Page: {
    bases: ["Base"],
    methods: [
      method(
        "get",
        [parameter("req", "lib.Child"), parameter("res", undefined, { annotations: [annotation("web.Body")] })],
        {
          annotations: [annotation("Marker", { name: "path", text: '"/a"', value: "/a" })],
        },
      ),
      method("hidden", [], { modifiers: ["private"] }),
      method("<init>", [], { role: "constructor" }),
    ],
  },
});

function match(...entries) {
  const text = ["models:", ...entries, "{ type: lib.Child, supertypes: lib.Parent }"].join("\n  - ");
  const { specification, problems } = readNative({ path: "models.yaml", text });
  expect(problems).toEqual([]);
  return matchModels(specification, program, () => []);
}

test.each([
  ["app.Page.get", ["Page.get"]],
  ["app.Page", ["Page.<init>"]],
  ["{ name: get, extends: lib.Parent }", ["Base.get", "Page.get"]],
  ["{ extends: { where: lib.Child, transitive: false } }", ["Base.get"]],
  ["{ extended-by: { where: app.Page, self: false } }", ["Base.get"]],
  ["{ owner: app.Page, not: { modifier: [private, constructor] } }", ["Page.get"]],
  ["{ annotated: { qualified: app.Marker, argument: { name: path, value: /a } } }", ["Page.get"]],
  ["{ annotated: { qualified: app.Marker, argument: { position: 0 } } }", []],
  ["{ annotated: { annotated: web.Route } }", ["Page.get"]],
  ["{ parameter: { type: lib.Parent, position: 0 } }", ["Page.get"]],
  ["{ parameter: { type: { qualified: lib.Parent } } }", []],
  ['{ count: { parameters: { ">": 0 } } }', ["Page.get"]],
  ["{ count: { overrides: 1 } }", ["Base.get"]],
  ["{ overrides: app.Base.get, module: app }", ["Page.get"]],
  ["lib.Parent.get", []],
])("function: %s", (selector, expected) => {
  const models = match(`{ function: ${selector}, sink: sql }`);
  const found = unit.functions.filter((symbol) => models.ofFunction(symbol).length > 0);
  expect(found.map(({ declaration }) => declaration.path)).toEqual(expected);
});

test("an override inherits what a library model says of the body, and nothing else", () => {
  const models = match("{ function: lib.Parent.get, sink: sql, source: [x, { kind: y, at: param(0) }] }");
  const [inherited] = models.ofFunction(functionAt("Page.get"));
  expect([inherited.sources.map(({ kind }) => kind), inherited.sinks]).toEqual([["y"], []]);
});

test("inheritance does not get round a constraint", () => {
  const models = match(
    "{ function: { extends: lib.Parent, not: { modifier: private } }, source: { kind: y, at: param(*) } }",
  );
  expect(models.ofFunction(functionAt("Page.hidden"))).toEqual([]);
});

test("a library method has the models of its supertypes, and a constructor has two names", () => {
  const models = match("{ function: lib.Parent.*, sink: a }", '{ function: "lib.Child.<init>", sink: b }');
  const kinds = (name) => models.ofLibraryFunction(name).map(({ sinks }) => sinks[0].kind);
  expect(["lib.Child.run", "lib.Child", "lib.Child.<init>", "lib.Parent"].map(kinds)).toEqual([
    ["a"],
    ["b"],
    ["b"],
    [],
  ]);
  expect(models.ofLibraryFunction("x")).toBe(models.ofLibraryFunction("y"));
});

test("fields, parameters and variables", () => {
  const models = match(
    "{ field: [app.Base.token, location], source: a }",
    "{ parameter: { annotated: web.Body }, source: b }",
    "{ variable: { name: raw, modifier: local }, source: c }",
  );
  const get = functionAt("Page.get");
  const counts = (...answers) => answers.map((found) => found.length);
  expect(counts(models.ofField(classNamed("Page"), "token"), models.ofField(classNamed("Marker"), "token"))).toEqual([
    1, 0,
  ]);
  expect(counts(models.ofField("", "location"), models.ofField(undefined, "location"))).toEqual([1, 0]);
  expect(counts(models.ofParameter(get, 1), models.ofParameter(get, 0))).toEqual([1, 0]);
  expect(counts(models.ofVariable(unit, "raw", get), models.ofVariable(unit, "raw"))).toEqual([1, 0]);
  expect(["token", "other"].map(models.mentionsField)).toEqual([true, false]);
});

test("a guess never brings a sink", () => {
  const models = match(
    "{ type: List, mode: guess }",
    "{ function: List.add, flow: [], sink: a }",
    "{ function: List.run, sink: a }",
  );
  expect(models.guess("function", "add")).toMatchObject([{ flows: [], sinks: undefined }]);
  expect(models.guess("function", "run")).toEqual([]);
});

test("names that models spell out are known", () => {
  const { knows } = match("{ function: 'a.B.{c,d*}', returns: e.F }");
  expect(["a.B", "a.B.c", "e.F", "lib.Parent", "a.B.d", "a.C"].filter(knows)).toEqual([
    "a.B",
    "a.B.c",
    "e.F",
    "lib.Parent",
  ]);
});

test("the index finds exactly what trying every model finds", () => {
  const spelled = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((all) => all.join(""));
  const simple = fc.record({
    is: fc.constantFrom("qualified", "name"),
    pattern: fc.record({ glob: spelled("a", "b", ".", "*", "**", "{a,b.}") }),
  });
  const where = fc.oneof(
    simple,
    fc.record({ is: fc.constantFrom("any", "all"), of: fc.array(simple, { maxLength: 2 }) }),
  );
  const property = fc.property(fc.array(where), spelled("a", "b", "a.", "b."), (constraints, name) => {
    const models = constraints.map((each) => ({ selector: { where: each } }));
    const subject = new LibraryName(name);
    expect(new ModelIndex(models).matching(subject)).toEqual(
      models.filter(({ selector }) => meets(subject, selector.where)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("so it does through annotations, owners, types and parameters", () => {
  const subjects = new Subjects(
    program,
    () => [],
    (type) => (type === "lib.Child" ? ["lib.Parent"] : []),
  );
  const all = unit.functions
    .flatMap((symbol) => [subjects.function(symbol), subjects.parameter(symbol, 0) ?? []])
    .flat();
  const glob = fc.constantFrom("lib.Parent", "app.*", "**.Marker", "web.Route", "req", "get", "**");
  const { where } = fc.letrec((tie) => ({
    where: fc.oneof(
      { maxDepth: 3 },
      fc.record({ is: fc.constantFrom("qualified", "name"), pattern: fc.record({ glob }) }),
      fc.record({ is: fc.constantFrom("annotated", "owner", "type", "parameter", "not"), where: tie("where") }),
      fc.record({
        is: fc.constant("extends"),
        where: tie("where"),
        transitive: fc.boolean(),
        includeSelf: fc.boolean(),
      }),
      fc.record({ is: fc.constantFrom("any", "all"), of: fc.array(tie("where"), { maxLength: 2 }) }),
    ),
  }));
  const property = fc.property(fc.array(where), (constraints) => {
    const models = constraints.map((each) => ({ selector: { where: each } }));
    const index = new ModelIndex(models);
    expect(all.map((subject) => index.matching(subject))).toEqual(
      all.map((subject) => models.filter(({ selector }) => meets(subject, selector.where))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
