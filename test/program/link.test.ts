import fc from "fast-check";
import { expect, test } from "vitest";
import { method, names, parameter, programOf } from "./program.js";

test("a diamond is searched in C3 order", () => {
  const run = { methods: [method("run")] };
  const { program, classNamed } = programOf({
    Top: { ...run, bases: ["lib.Base"] },
    Left: { bases: ["Top"] },
    Right: { ...run, bases: ["Top"] },
    Bottom: { bases: ["Left", "Right"] },
  });
  const bottom = classNamed("Bottom");
  expect(names(program.lineage(bottom))).toEqual(["Bottom", "Left", "Right", "Top", "lib.Base"]);
  expect(names(program.methods(bottom, "run"))).toEqual(["Right.run"]);
  expect(names(program.methods(bottom, "run", classNamed("Right")))).toEqual(["Top.run"]);
  expect(names(program.subclasses("lib.Base"))).toEqual(["Top", "Left", "Right", "Bottom"]);
});

test("any hierarchy, cyclic or not, lists each class once", () => {
  const all = ["A", "B", "C", "D"];
  const classes = fc.record(
    Object.fromEntries(all.map((name) => [name, fc.record({ bases: fc.shuffledSubarray(all) })])),
  );
  const property = fc.property(classes, (given) => {
    const { program, classNamed } = programOf(given);
    for (const name of all) {
      const lineage = names(program.lineage(classNamed(name)));
      expect(lineage[0]).toBe(name);
      expect(lineage).toEqual([...new Set(lineage)]);
      expect(lineage).toEqual(expect.arrayContaining(given[name].bases));
      expect(names(program.subclasses(classNamed(name)))).not.toContain(name);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("overloads are inherited unless overridden, and constructors are not", () => {
  const text = [parameter("x", "String")];
  const { program, classNamed } = programOf(
    {
      Base: { methods: [method("put", [parameter("x", "T")], { body: undefined }), method("put"), method("<init>")] },
      Child: { bases: ["Base"], methods: [method("put", text), method("<init>", text)] },
    },
    { semantics: { overloads: true } },
  );
  const puts = program.methods(classNamed("Child"), "put");
  expect(puts.map(({ qualifiedName, declaration }) => [qualifiedName, declaration.parameters.length])).toEqual([
    ["app.Child.put", 1],
    ["app.Base.put", 0],
  ]);
  expect(names(program.methods(classNamed("Child"), "<init>"))).toEqual(["Child.<init>"]);
});

test("attached and promoted methods satisfy a structural interface", () => {
  const attach = (owner, name, parameters) =>
    method(name, parameters, { attached: true, receiver: parameter("r", owner), path: `${owner}.${name}` });
  const { program, classNamed } = programOf(
    {
      Store: { kind: "structural", methods: [method("Get"), method("Put")] },
      Reader: {},
      Both: { bases: ["Reader"] },
      Other: {},
    },
    {
      functions: [
        attach("Reader", "Get"),
        attach("Both", "Put"),
        attach("Other", "Get"),
        attach("Other", "Put", [parameter("x")]),
      ],
    },
  );
  expect(names(program.subclasses(classNamed("Store")))).toEqual(["Both"]);
});

test("of an ambiguous library name, the first that a model knows is taken", () => {
  const { program, unit } = programOf({}, { knows: (name) => name === "second.List" });
  expect(names(["List", "Other"].map((name) => program.resolve(unit, name)))).toEqual(["second.List", "Other"]);
  expect(program.resolveType(unit, { name: "List" })).toBe(program.resolve(unit, "List"));
});
