import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { format as levee } from "../../src/formats/levee/format.js";
import { parseMethod, qualifiedName, splitMember } from "../../src/formats/mariana-trench/dalvik.js";
import { format as marianaTrench } from "../../src/formats/mariana-trench/format.js";
import { format as polyspace } from "../../src/formats/polyspace/format.js";
import { format as pysa } from "../../src/formats/pysa/format.js";
import { patternError } from "../../src/spec/pattern.js";
import { fixtures } from "../fixture.js";
import { mutated, runs } from "./mutate.js";

const disk = { resolve: (name) => name, read: () => undefined, list: () => undefined };

/** Every problem names a line of the file, and every pattern that is given can be used. */
function expectSound(format, name, text) {
  const { specification, problems } = format.read({ files: [{ path: name, text }], options: {}, disk });
  const lines = text.split("\n").length;
  expect(problems.filter(({ file, line }) => file !== name || !(line >= 1 && line <= lines))).toEqual([]);
  JSON.stringify(specification, (key, value) => {
    if (key === "regex" || key === "glob") expect(patternError({ [key]: value })).toBeUndefined();
    return value;
  });
  return problems;
}

const MODELS = String.raw`
@Sanitize(TaintInTaintOut[TaintSink[Shell]])
def a.B.run(self: TaintInTaintOut[LocalReturn, ParameterPath[_.all()["k"].name]], *args: TaintSink[Shell, Via[raw]]): ...
def a.put(box, key: TaintInTaintOut[Updates[box], UpdatePath[_[0]], NoCollapse], /, *, value: AddFeatureToArgument[Via[raw]] = ...): ...
@property
def a.B.text(self) -> TaintSource[Web, ReturnPath[_.keys()], ViaValueOf[self, WithTag["t"]]]: ...
a.B.field: Union[TaintSource[Web], TaintSink[Log]] = ...
if sys.version >= (3, 1) and not sys.platform == "win32":
  class a.C(TaintSink[Log], SkipOverrides): ...
ModelQuery(name="q", find="methods",
  where=[AnyOf(name.matches("^get_(?P<rest>.*)"), Not(cls.extends("a.B", is_transitive=True))),
    Decorator(fully_qualified_name.equals("a.route"), arguments.contains("x", verb=1)), return_annotation.is_annotated_type()],
  model=[Returns(TaintSource[Web]), Parameters(TaintSink[Log], where=[index.equals(1), type_annotation.matches("str")]),
    AllParameters(TaintSource[Web], exclude=["self"]), Modes([SkipObscure])])
ModelQuery(name="w", find="functions", where=name.matches("(?P<x>a.*)"), model=WriteToCache(kind="k", name=f"{capture(x)}:{function_name}"))
ModelQuery(name="r", find="functions", where=read_from_cache(kind="k", name="a:a"), model=NamedParameter(name="x", taint=TaintSink[Log]))
`;

const CHECKER = String.raw`.include "models/interfaces/tainted_source_use_custom.dl"
.comp base : CustomTainted { Basic.taintSource("io::read", $OutParameterDeref(1), "a \"pin\""). }
.comp door : base {
  Basic.taintSource("read_pin", $OutReturnValue(), "keypad"). /* and */ // more
  Basic.sensitive("unlock", $InParameterValue(1), "code").
  Basic.sanitizing("clamp", $OutParameterDeref(0)).
}
.init check = tainted_source_use_custom<door>`;

const json = (value) => JSON.stringify(value, undefined, 1);
const typeNamed = (pattern) => ({ constraint: "name", pattern });
const GENERATOR = json({
  find: "methods",
  where: [
    { constraint: "signature_match", extends: ["La/B$C;", "La/FileKt;"], names: ["<init>", "run"] },
    { constraint: "not", inner: { constraint: "signature", pattern: "La/(B|C);\\.m:\\([IJ]*\\)V" } },
    { constraint: "any_of", inners: [{ constraint: "parent", pattern: "La/[^/$-9]*;" }] },
    { constraint: "parameter", idx: 1, inner: typeNamed("\\[Ljava/lang/String;") },
    { constraint: "has_annotation", type: "La/Marked;", pattern: "(?i)on" },
  ],
  model: {
    propagation: [{ input: "Argument(1)[*].f", output: "Return[<Argument(2)>]", transforms: ["T"] }],
    sanitizers: [{ sanitize: "propagations", port: "Argument(0)", kinds: [{ kind: "Source[K]" }] }],
    for_all_parameters: [{ variable: "x", where: [typeNamed("I")], sinks: [{ kind: "K", port: "Argument(x)" }] }],
  },
});

test.each([
  ["a.pysa", pysa, MODELS],
  ["a.dl", polyspace, CHECKER],
  ["a.models", marianaTrench, GENERATOR],
  ["levee.yaml", levee, fs.readFileSync(path.join(fixtures, "levee/levee.yaml"), "utf8")],
])("%s is read soundly, whichever tokens are swapped", (name, format, text) => {
  expect(expectSound(format, name, text)).toEqual([]);
  fc.assert(
    fc.property(mutated(text), (damaged) => void expectSound(format, name, damaged)),
    runs(200),
  );
});

const word = fc.stringMatching(/^[a-zA-Z_][a-zA-Z0-9_]{0,5}$/);
const classType = fc.array(word, { minLength: 1, maxLength: 3 }).map((parts) => `L${parts.join("/")};`);
const type = fc
  .tuple(fc.nat(2), fc.oneof(classType, fc.constantFrom(..."ZBSCIJFD")))
  .map(([dimensions, element]) => "[".repeat(dimensions) + element);
const method = fc.record({ owner: classType, name: word, parameters: fc.array(type, { maxLength: 4 }), result: type });
const spell = ({ owner, name, parameters, result }) => `${owner}.${name}:(${parameters.join("")})${result}`;

test("a Dalvik signature is taken apart into what it was made of", () => {
  const property = fc.property(method, (made) => {
    const [owner, member] = splitMember(spell(made));
    expect(qualifiedName(owner)).toBe(made.owner.slice(1, -1).replaceAll("/", "."));
    expect(parseMethod(member)).toEqual({ name: made.name, parameters: made.parameters });
  });
  fc.assert(property, runs(200));
});

test("a damaged signature is read soundly wherever one may stand", () => {
  const debris = fc.string({ unit: fc.constantFrom(..."L;/$.:()[]{},*\\<>V-^|"), maxLength: 3 });
  const damaged = fc.tuple(method.map(spell), fc.noBias(fc.nat()), fc.nat(3), debris).map(([text, at, cut, insert]) => {
    const start = at % text.length;
    return text.slice(0, start) + insert + text.slice(start + cut);
  });
  const property = fc.property(damaged, (text) => {
    const [owner, member = ""] = text.split(".");
    const sinks = [{ kind: "K", port: "Argument(1)" }];
    const where = [{ constraint: "signature_match", parent: owner, name: member }];
    const callee = { method_name: member, argument_types: [owner] };
    for (const entry of [
      { method: text, sinks },
      { field: text, sinks: [{ kind: "K" }] },
      { find: "methods", where, shim: { callees: [{ static: owner, method_name: member }] } },
      { base_class_name: owner, method_name: "m", callees: [callee] },
    ]) {
      expectSound(marianaTrench, "a.json", json([entry]));
    }
  });
  fc.assert(property, runs(200));
});
