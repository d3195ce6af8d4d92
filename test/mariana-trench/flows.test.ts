import { expect, test } from "vitest";
import { checkFiles, checkFixture } from "../fixture.js";

const json = (value) => JSON.stringify(value);
const rule = (code, more) => ({ name: "Flow", code, description: "", sources: ["Source"], sinks: ["Sink"], ...more });
const named = (pattern) => ({ constraint: "name", pattern });
const methods = (where, model) => ({ find: "methods", where: [where].flat(), model });
const sinkAt = (index, kind = "Sink") => ({ sinks: [{ kind, port: `Argument(${index})` }] });
const generators = (...entries) => json({ model_generators: entries });

const ORIGIN = {
  "Origin.java": "package p; class Origin { static String source() { return null; } static void sink(Object o) {} }",
  "rules.json": json([rule(1)]),
  "origin.json": json([
    { method: "Lp/Origin;.source:()Ljava/lang/String;", generations: [{ kind: "Source" }] },
    { method: "Lp/Origin;.sink:(Ljava/lang/Object;)V", ...sinkAt(0) },
  ]),
};

/** Scans with every configuration file given by `--config`. */
function check(files) {
  const all = { ...ORIGIN, ...files };
  return checkFiles(all, { config: Object.keys(all).filter((name) => /\.(json|models)$/.test(name)) });
}

const java = (members, imports = "") => `package p; ${imports} class A extends Origin {\n${members}\n}`;

test("finds a token written to an external file, and carries the oncall", async () => {
  const { findings } = await checkFixture("mariana-trench/external-file", {
    config: ["rules.json", "generators.json"],
  });
  expect(findings[0].rule.properties).toEqual({ oncall: "storage" });
});

test("counts the receiver as Argument(0) only where there is one", () =>
  check({
    "a.models": generators(
      methods(named("take"), sinkAt(1)),
      methods({ constraint: "signature_match", parent: "Llib/Db;", names: ["run", "open", "<init>"] }, sinkAt(1)),
    ),
    "A.java": java(
      `void take(String a, String b) {}
      static class S { static void take(String a, String b) {} }
      void test(Db db) {
        take(source(), ""); // expect: 1
        take("", source()); // expect: none
        S.take(source(), ""); // expect: none
        S.take("", source()); // expect: 1
        db.run(source(), ""); // expect: 1
        db.run("", source()); // expect: none
        Db.open(source(), ""); // expect: none
        Db.open("", source()); // expect: 1
        new Db(source()); // expect: 1
      }`,
      "import lib.Db;",
    ),
    "B.kt": `package p
      fun String.take(other: String) {}
      fun test() {
        "".take(Origin.source()) // expect: 1
        Origin.source().take("") // expect: none
      }`,
  }));

test("selects methods by each kind of constraint", () => {
  const type = (inner) => ({ constraint: "parent", inner });
  const constraints = {
    visibility: { constraint: "visibility", is: "private" },
    annotation: { constraint: "has_annotation", type: "Lp/Mark;", pattern: "y.s" },
    count: { constraint: "number_parameters", inner: { constraint: ">", value: 2 } },
    overrides: { constraint: "number_overrides", inner: { constraint: "==", value: 1 } },
    parameter: { constraint: "parameter", idx: 2, inner: named("I|J") },
    anyParameter: { constraint: "any_parameter", inner: { constraint: "parameter_has_annotation", type: "Lp/Mark;" } },
    array: { constraint: "any_parameter", start_idx: 1, inner: named("\\[Ljava/lang/String;") },
    result: { constraint: "return", inner: named("V") },
    signature: { constraint: "signature_pattern", pattern: "Lp/Yes;\\..*:\\(Ljava/lang/Object;\\)V" },
    native: { constraint: "all_of", inners: [{ constraint: "is_native" }, { constraint: "has_code", value: false }] },
    base: type({ constraint: "extends", inner: named("Lp/Base;"), include_self: false }),
    parent: type({ constraint: "super", inner: named(".*Base;") }),
    negated: {
      constraint: "not",
      inner: { constraint: "any_of", inners: [type(named("Lp/No;")), { constraint: "is_constructor" }] },
    },
  };
  const calls = (object, marker) =>
    Object.keys(constraints).map((name) => {
      const more =
        ["count", "parameter", "array"].includes(name) && !(name === "count" && marker === "none") ? ", null" : "";
      return `${object}.${name}_(source()${more}); // expect: ${marker}`;
    });
  const shared =
    "void signature_(Object a) {} void base_(Object a) {} void parent_(Object a) {} void negated_(Object a) {} void overrides_(Object a) {}";
  return check({
    "a.models": generators(
      ...Object.entries(constraints).map(([name, where]) => methods([named(`${name}_`), where], sinkAt(1))),
    ),
    "Types.java": `package p; @interface Mark { String value(); } class Base {}
      class Yes extends Base { ${shared}
        private void visibility_(Object a) {} @Mark("yes") void annotation_(Object a) {} void count_(Object a, Object b) {}
        void parameter_(Object a, long b) {} void anyParameter_(@Mark Object a) {} void array_(Object a, String[] b) {}
        void result_(Object a) {} native void native_(Object a); }
      class Child extends Yes { void overrides_(Object a) {} }
      class No { ${shared}
        public void visibility_(Object a) {} @Mark("no") void annotation_(Object a) {} void count_(Object a) {}
        void parameter_(Object a, Object b) {} void anyParameter_(Object a) {} void array_(Object a, int[] b) {}
        int result_(Object a) { return 0; } void native_(Object a) {} }`,
    "A.java": java(
      ["void test() { Yes yes = new Yes(); No no = new No();", ...calls("yes", "1"), ...calls("no", "none"), "}"].join(
        "\n",
      ),
    ),
  });
});

test("tests a library call's arguments in place of parameters", () =>
  check({
    "a.models": generators(
      methods(
        { constraint: "parent", pattern: "Llib/.*" },
        {
          for_all_parameters: [{ variable: "x", where: [named("Ljava/lang/String;")], ...sinkAt("x") }],
        },
      ),
    ),
    "A.java": java(`void test(lib.Db db) {
      db.query("", source()); // expect: 1
      db.query("", new String[] { source() }); // expect: none
    }`),
  }));

test("tells a library's overloads apart by a type that their signature must not mention", () =>
  check({
    "a.models": generators(
      methods(
        [
          { constraint: "signature_match", parent: "Llib/Intent;", name: "<init>" },
          { constraint: "not", inner: { constraint: "signature_pattern", pattern: ".*Ljava/lang/Class;.*" } },
        ],
        { generations: [{ kind: "Source", port: "Argument(0)" }] },
      ),
    ),
    "A.java": java(`void test() {
      sink(new lib.Intent("action")); // expect: 1
      sink(new lib.Intent(this, A.class)); // expect: none
    }`),
  }));

test("fires a transform rule only for its transforms, in order", () => {
  const transform = (name) =>
    methods(named(name), {
      freeze: ["propagation"],
      propagation: [{ input: "Argument(1)", output: "Return", transforms: [name] }],
    });
  return check({
    "rules.json": json([rule(1), rule(2, { transforms: ["first", "second"] })]),
    "a.models": generators(
      ...["first", "second", "unused"].map(transform),
      methods(named("clean"), { sanitizers: [{ sanitize: "propagations", kinds: [{ kind: "Sink[Sink]" }] }] }),
    ),
    "A.java": java(`Object first(Object o) { return o; } Object second(Object o) { return o; }
      native Object unused(Object o); Object clean(Object o) { return o; }
      void test() {
        sink(source()); // expect: 1
        sink(second(first(source()))); // expect: 2
        sink(first(second(source()))); // expect: none
        sink(first(source())); // expect: none
        sink(unused(source())); // expect: 1
        sink(second(first(clean(source())))); // expect: 2
        sink(clean(second(first(source())))); // expect: none
      }`),
  });
});

test("fires a multi-source rule when every label is fed, from any caller", () =>
  check({
    "rules.json": json([
      {
        name: "Three",
        code: 3,
        description: "",
        multi_sources: { a: ["Source"], b: ["b"], c: ["c"] },
        partial_sinks: ["P"],
      },
    ]),
    "a.models": generators(
      ...["b", "c"].map((kind) => methods(named(kind), { sources: [{ kind }] })),
      methods(named("all"), {
        sinks: ["a", "b", "c"].map((label, index) => ({
          kind: "P",
          partial_label: label,
          port: `Argument(${index + 1})`,
        })),
      }),
    ),
    "A.java": java(`native Object b(); native Object c(); void all(Object a, Object b, Object c) {}
      void inner(Object a, Object b) { all(a, b, c()); } // expect: 3
      void middle(Object a) { inner(a, b()); }
      void outer() { middle(source()); }
      void two() { all(source(), b(), ""); } // expect: none
      void swapped() { all(b(), source(), c()); } // expect: none`),
  }));

test("follows call chains, and starts an exploitable flow at its entry", async () => {
  const { findings } = await check({
    "rules.json": json([rule(1, { effect_sources: ["Exported"] }), rule(2, { sources: ["Entry"], sinks: ["Risky"] })]),
    "a.models": generators(
      methods(named("exported"), {
        effect_sources: [
          { kind: "Exported", type: "call-chain-exploitability" },
          { kind: "Entry", type: "call-chain" },
        ],
      }),
      methods(named("risky"), { effect_sinks: [{ kind: "Risky", type: "call-chain" }] }),
    ),
    "A.java": java(`void risky() {} void exported() { reached(); }
      void reached() {
        sink(source()); // expect: 1
        risky(); // expect: 2
      }
      void unreached() { sink(source()); risky(); } // expect: none`),
  });
  expect(findings.find(({ rule }) => rule.id === "1").flows[0].steps[0].name).toBe("p.A.exported");
});

test("applies sanitizers, modes, ports with paths and features", async () => {
  const byKey = ["skip-analysis", "no-collapse-on-propagation", "strong-write-on-propagation"];
  const { findings } = await check({
    "a.models": generators(
      methods(named("noSources"), { sanitizers: [{ sanitize: "sources" }] }),
      methods(named("noSinks"), { sanitizers: [{ sanitize: "sinks", port: "Argument(1)" }] }),
      methods(named("clean"), { sanitizers: [{ sanitize: "propagations", kinds: [{ kind: "Sink[Sink]" }] }] }),
      methods(named("cleanOther"), { sanitizers: [{ sanitize: "propagations", kinds: [{ kind: "Source[Other]" }] }] }),
      methods(named("skipped"), { modes: ["skip-analysis"] }),
      methods(named("obscure"), { modes: ["skip-analysis", "taint-in-taint-out"] }),
      methods(named("put"), {
        modes: byKey,
        propagation: [{ input: "Argument(2)", output: "Argument(0)[<Argument(1)>]" }],
      }),
      methods(named("get"), { modes: byKey, propagation: [{ input: "Argument(0)[<Argument(1)>]", output: "Return" }] }),
      methods(named("entry"), {
        sources: [{ kind: "Source", port: "Argument(1)" }],
        sinks: [{ kind: "Sink", port: "Return" }],
      }),
      methods(named("tagged"), {
        sources: [
          { kind: "Source", subkind: "Sub", features: ["plain"], via_value_of: [{ port: "Argument(1)", tag: "key" }] },
        ],
      }),
    ),
    "A.java": java(`Object noSources() { return source(); } void noSinks(Object o) { sink(o); }
      Object clean(Object o) { return o; } Object cleanOther(Object o) { return o; }
      Object skipped(Object o) { return o; } Object obscure(Object o) { return null; }
      void put(String key, Object o) {} Object get(String key) { return null; } native Object tagged(String key);
      Object entry(Object o) { return o; } // expect: 1
      void test(A map) {
        sink(noSources()); // expect: none
        noSinks(source());
        sink(clean(source())); // expect: none
        sink(cleanOther(source())); // expect: 1
        sink(skipped(source())); // expect: none
        sink(obscure(source())); // expect: 1
        map.put("a", source());
        sink(map.get("a")); // expect: 1
        sink(map.get("b")); // expect: none
        sink(tagged("name")); // expect: 1
      }`),
  });
  const features = findings.flatMap(({ flows }) =>
    flows.flatMap(({ steps }) => steps.flatMap((step) => step.features ?? [])),
  );
  expect(features).toEqual(expect.arrayContaining(["plain", "via-key-value:name"]));
});

const call = (name) => ({ method_name: name, return_type: "V", argument_types: [] });

/** For each option, a file, and code whose marked finding needs that file. */
const OPTIONS = {
  "field-models-paths": [
    [
      { field: "Lp/A;.given:Ljava/lang/String;", sources: [{ kind: "Source" }] },
      { field: "Lp/A;.kept:Ljava/lang/String;", sinks: [{ kind: "Sink" }] },
    ],
    `String given, kept, other;
    void test() {
      sink(given); // expect: 1
      sink(other); // expect: none
      kept = source(); // expect: 1
    }`,
  ],
  "literal-models-paths": [
    [{ pattern: "key-[0-9]+", sources: [{ kind: "Source" }] }],
    `void test() {
      sink("key-12"); // expect: 1
      sink("a key-12"); // expect: none
    }`,
  ],
  "lifecycles-paths": [
    [{ base_class_name: "Lp/Origin;", method_name: "wrapper", callees: [call("start"), call("stop")] }],
    `Object early, late;
    void start() { early = source(); sink(late); } // expect: none
    void stop() { late = source(); sink(early); } // expect: 1`,
  ],
  "shims-paths": [
    [
      {
        find: "methods",
        where: [named("post")],
        shim: { callees: [{ type_of: "Argument(1)", method_name: "handle:(Ljava/lang/String;)V" }] },
      },
    ],
    `void post(Origin handler, String message) {}
    void handle(String message) { sink(message); } // expect: 1
    void other(String message) { sink(message); } // expect: none
    void test() { post(new A(), source()); }`,
  ],
};

const BASE_OPTIONS = { "rules-paths": ["rules.json"], "models-paths": ["origin.json"] };

test.each(Object.keys(OPTIONS))("--%s takes effect", (option) => {
  const [content, members] = OPTIONS[option];
  const files = { ...ORIGIN, "more/a.json": json(content), "A.java": java(members) };
  return checkFiles(files, { formatOptions: { ...BASE_OPTIONS, [option]: ["more"] } });
});

test("what a shim's callee puts into an argument reaches the caller", () => {
  const callees = [{ static: "Lp/A;", method_name: "fill:(ILjava/lang/Object;)V" }];
  const filled = {
    method: "Lp/A;.fill:(ILjava/lang/Object;)V",
    generations: [{ kind: "Source", port: "Argument(1)" }],
  };
  const files = {
    ...ORIGIN,
    "more/shims.json": json([{ find: "methods", where: [named("post")], shim: { callees } }]),
    "filled.json": json([filled]),
    "A.java": java(`static void fill(int code, Object box) {}
      static void post(Object box, int code) {}
      void filled() { Object box = null; post(box, 1); sink(box); } // expect: 1
      void empty() { Object box = null; sink(box); }`),
  };
  const formatOptions = { ...BASE_OPTIONS, "models-paths": ["origin.json;filled.json"], "shims-paths": ["more"] };
  return checkFiles(files, { formatOptions });
});

test("--rules-paths takes several paths, and --only-rules picks among their rules", () => {
  const files = {
    ...ORIGIN,
    "more/a.json": json([rule(2), rule(3)]),
    "A.java": java("void test() { sink(source()); } // expect: 1, 3"),
  };
  return checkFiles(files, {
    formatOptions: { ...BASE_OPTIONS, "rules-paths": ["rules.json;more"], "only-rules": ["1,3"] },
  });
});

test("runs only the listed generators of the search paths, built-in ones included", () =>
  checkFiles(
    {
      ...ORIGIN,
      "rules.json": json([rule(1, { sources: ["Source", "ProviderUserInput"] })]),
      "list.json": json(
        ["Listed", "Older", "content_provider_generator", "taint_in_taint_this"].map((name) => ({ name })),
      ),
      "found/deep/Listed.models": generators(methods(named("listed"), sinkAt(1))),
      "found/Older.json": generators(methods(named("older"), sinkAt(1))),
      "found/Unlisted.models": generators(methods(named("unlisted"), sinkAt(1))),
      "A.java": java(`void test(lib.Box box) {
        box.listed(source()); // expect: 1
        box.older(source()); // expect: 1
        box.unlisted(source()); // expect: none
        box.pushAll(source());
        sink(box); // expect: 1
      }
      static class P extends android.content.ContentProvider {
        public int delete(android.net.Uri uri, String where, String[] values) { Origin.sink(where); return 0; } // expect: 1
        public int own(String where) { Origin.sink(where); return 0; } // expect: none
      }`),
    },
    {
      formatOptions: {
        ...BASE_OPTIONS,
        "model-generator-configuration-paths": ["list.json"],
        "model-generator-search-paths": ["found"],
      },
    },
  ));

test("knows the size of a new array as a sink", () =>
  check({
    "rules.json": json([rule(1, { sinks: ["ArrayAllocation"] })]),
    "A.java": java(`void test(int size) {
      int[] given = new int[Integer.parseInt(source())]; // expect: 1
      String[] fixed = { source() }; // expect: none
    }`),
  }));

test("goes round the loop of a lifecycle's graph", () => {
  const node = (name, ...successors) => ({ instructions: [call(name)], successors });
  const graph = { entry: node("create", "start"), start: node("start", "stop"), stop: node("stop", "start") };
  return check({
    "lifecycles.json": json([{ base_class_name: "Lp/Origin;", method_name: "wrapper", control_flow_graph: graph }]),
    "A.java": java(`Object kept;
      void create() { sink(kept); } // expect: none
      void start() { sink(kept); } // expect: 1
      void stop() { kept = source(); }`),
  });
});
