import fc from "fast-check";
import { expect, test } from "vitest";
import { overQualifiedNames } from "../../src/formats/mariana-trench/dalvik.js";
import { format } from "../../src/formats/mariana-trench/format.js";
import { compilePattern } from "../../src/spec/pattern.js";

const disk = { resolve: (name) => name, read: () => undefined, list: () => undefined };

/** Reads files whose content is text, or data to write out as JSON. */
function read(files, options = {}) {
  const texts = Object.entries(files).map(([path, content]) => ({
    path,
    text: typeof content === "string" ? content : JSON.stringify(content, null, 1),
  }));
  return format.read({ files: texts, options, disk });
}

const said = (files, options) => read(files, options).problems.map(({ severity, cause }) => `${severity}: ${cause}`);
const rule = (more) => ({ name: "Flow", code: 1, description: "", ...more });
const plain = rule({ sources: ["A"], sinks: ["B"] });
const generator = (model, where = []) => ({ model_generators: [{ find: "methods", where, model }] });
const partial = (label, index) => ({ kind: "P", partial_label: label, port: `Argument(${index})` });
const twoLabels = rule({ multi_sources: { a: ["A"], b: ["B"] }, partial_sinks: ["P"] });

test("reads each form of rule", () => {
  const cases = [
    { sources: ["A"], sinks: ["B"], transforms: ["T"] },
    { sources: ["A"], sinks: ["B"], effect_sources: ["E"] },
  ];
  const { specification, problems } = read({
    "rules.json": [rule({ cases, oncall: "team" }), { ...twoLabels, code: 2 }],
  });
  expect(problems).toEqual([]);
  expect(specification.rules).toMatchObject([
    { id: "1", through: ["T"], exactTransforms: true, properties: { oncall: "team" } },
    { id: "1", reachedFrom: ["E"] },
    { id: "2", sources: { a: ["A"], b: ["B"] }, sinks: ["P"] },
  ]);
});

test("names the line of a mistake", () => {
  const { problems } = read({ "rules.json": '[\n{"name": "a", "code": 1, "description": "",\n "sorces": ["A"]}]' });
  expect(problems).toEqual([
    { file: "rules.json", line: 3, severity: "error", cause: 'unknown key "sorces"', hint: 'did you mean "sources"?' },
  ]);
});

test.each([
  [{ "rules.json": '[{"code": 1 "name": ""}]' }, "error: bad JSON: comma expected"],
  [{ "rules.json": [{ ...plain, description: undefined }] }, 'error: "description" is missing'],
  [{ "rules.json": [rule({ sources: ["A"] })] }, 'error: a rule needs "sources" and "sinks"'],
  [{ "rules.json": [plain, plain] }, "warning: the code 1 is taken"],
  [{ "rules.json": JSON.stringify([twoLabels]).replace('"b"', '"a"') }, 'error: the label "a" is repeated'],
  [
    { "a.models": generator({ sinks: [partial("a", 0), partial("a", 1)] }) },
    'warning: the partial sink "P" repeats the label "a"',
  ],
  [
    { "a.models": generator({ sinks: [partial("a", 0), partial("b", 0)] }) },
    'warning: the partial sink "P" repeats the port Argument(0)',
  ],
  [
    { "a.models": generator({ sinks: [partial("c", 0)] }), "rules.json": [twoLabels] },
    'has the label "c", which rule 1 does not have',
  ],
  [
    { "a.models": generator({ sinks: [partial("a", 0)] }), "rules.json": [twoLabels] },
    'rule 1 cannot fire: no partial sink has the label "b"',
  ],
  [{ "a.models": generator({ sinks: [{ kind: "B" }] }) }, 'error: a sink needs a "port"'],
  [{ "a.models": generator({ sinks: [{ kind: "B", port: "Arg(0)" }] }) }, "error: expected a port"],
  [{ "a.models": generator({ sinks: [{ kind: "B", port: "Argument(x)" }] }) }, 'error: Argument(x) uses "x"'],
  [
    { "a.models": generator({ sanitizers: [{ sanitize: "propagations", kinds: [{ kind: "A" }] }] }) },
    "error: a propagation sanitizer",
  ],
  [{ "a.models": generator({}, [{ constraint: "nmae" }]) }, 'error: "constraint" must be name, '],
  [{ "a.models": generator({}, [{ constraint: "name", pattern: "(" }]) }, "error: bad regex"],
  [{ "a.models": generator({}, [{ constraint: "is_enum" }]) }, 'error: the "is_enum" constraint cannot test a method'],
  [
    { "a.models": generator({}, [{ constraint: "bytecode", pattern: "a" }]) },
    'warning: the "bytecode" constraint has no effect',
  ],
  [{ "a.models": generator({ inline_as_getter: "Argument(0).a" }) }, 'warning: "inline_as_getter" has no effect'],
  [{ "a.models": "[".repeat(100_000) }, "error: bad JSON"],
  [{ "models.json": [{ method: "a.b" }] }, `warning: "a.b" is not a method's signature`],
  [{ "list.json": [{ name: "Missing" }] }, 'error: no generator is named "Missing"'],
  [{ "lifecycles.json": [{ base_class_name: "La;", method_name: "m" }] }, "error: a lifecycle needs exactly one"],
  [
    { "shims.json": [{ find: "methods", shim: { callees: [{ type_of: "Return", lifecycle_name: "m" }] } }] },
    'warning: no lifecycle is named "m"',
  ],
])("explains mistake %#", (files, message) => expect(said(files).join("\n")).toContain(message));

test.each([
  [{ "rules-paths": ["gone.json"] }, 'error: cannot read "gone.json"'],
  [{ "only-rules": ["7"] }, "error: no rule has the code 7"],
  [{ heuristics: ["heuristics.json"] }, "warning: this option has no effect"],
])("explains the option %j", (options, message) => expect(said({}, options)).toEqual([message]));

test("leaves other JSON files to other formats", () => {
  const texts = ['{"name": "app", "version": "1"}', '{"sources": [], "sinks": [], "rules": []}', "3", ""];
  expect(texts.filter((text) => format.recognises({ path: "a.json", text }))).toEqual([]);
});

test.each([
  ["Lshop/Cart\\$Line;", "shop.Cart.Line", "shop.Cart"],
  ["^L(shop|store)/.*", "store.Cart", "shopping.Cart"],
  ["(Lshop/A;|Lshop/B;)", "shop.B", "shop.C"],
  [".*Listener;", "shop.Listener", "shop.Sistener"],
  ["Lshop/[^/]*;\\.run", "shop.Cart.run", "shop.db.Cart.run"],
  [".*;.sink.*", "shop.Cart.sinkAll", "shop.Cart.resink"],
])("rewrites %s for qualified names", (regex, match, miss) => {
  const matches = compilePattern(overQualifiedNames(regex));
  expect([matches(match), matches(miss)]).toEqual([true, false]);
});

test("never throws on damaged files, and gives only patterns that compile", () => {
  const regex = fc.string({ unit: fc.constantFrom(..."La/;$.*+?|()[]^:{}1\\"), maxLength: 10 });
  const compileAll = (_, value) => (value?.regex === undefined || compilePattern(value), value);
  const damaged = fc.property(regex, fc.nat(), fc.nat(3), (pattern, at, cut) => {
    const name = { constraint: "name", pattern };
    const where = [
      { constraint: "signature", pattern },
      { constraint: "parent", pattern },
      { constraint: "return", inner: name },
    ];
    const text = JSON.stringify(generator({ sinks: [partial("a", 1)] }, where));
    JSON.stringify(
      read({ "a.models": text.slice(0, at % text.length) + text.slice((at % text.length) + cut) }),
      compileAll,
    );
  });
  fc.assert(damaged, { seed: 1, numRuns: 1500 });
});
