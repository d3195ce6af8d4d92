import path from "node:path";
import { expect, test } from "vitest";
import { scan } from "../../src/index.js";
import { withFiles } from "../fixture.js";
import { flaw, gitIn, places, route } from "../run.js";

const repository = {
  "repo/dyetrace.yaml": `version: 1
packs: []
exclude: [excluded.js]
rules: [{ id: own, message: Own rule, severity: low, sources: [user-input], sinks: [own] }]
models:
  - { function: quoting.quote, sanitize: command }
  - { function: mailer.send, sink: { kind: own, at: arg(0) } }
`,
  "repo/.gitignore": "ignored.js\n",
  "repo/added.js": route('require("mailer").send(req.query.q);'),
  "repo/excluded.js": flaw,
  "repo/ignored.js": flaw,
  "repo/sanitized.js": route('cp.exec(require("quoting").quote(req.query.q));'),
  "repo/unexplained.js": route("cp.exec(req.query.q); // dyetrace-ignore command-injection"),
  "repo/explained.js": route("cp.exec(req.query.q); // dyetrace-ignore command-injection: reviewed"),
};

const under = (policy, options = {}, files = {}) =>
  withFiles({ ...repository, ...files, "policy.yaml": `version: 1\n${policy}` }, (root) =>
    scan({ cwd: path.join(root, "repo"), policy: "../policy.yaml", cache: false, ...options }),
  );
const lines = (...names) => names.map((name) => `${name}.js:3`);

test("a repository may add rules and sinks, but removes nothing", async () => {
  const result = await under("");
  expect(places(result)).toEqual(lines("added", "excluded", "explained", "ignored", "sanitized", "unexplained"));
  expect(result.problems).toContainEqual({
    severity: "warning",
    file: "dyetrace.yaml",
    line: 6,
    cause: "the policy does not allow this model's sanitizers",
  });
  await expect(under("", { baseline: "any.json" })).rejects.toThrow("does not allow a baseline");
});

test("what the policy allows takes effect, and is listed", async () => {
  const result = await under("allow: [models, exclusions, suppressions]\nrequire: { reasons: true }");
  expect(places(result)).toEqual(lines("added", "unexplained"));
  expect(result).toMatchObject({
    exclusions: ["excluded.js"],
    suppressions: [{ path: "explained.js", reason: "reviewed" }],
  });
});

test("the policy's own models apply, and its rules cannot be disabled or played down", async () => {
  const files = {
    "org.yaml": "version: 1\nmodels: [{ function: quoting.quote, sanitize: command }]\n",
    "repo/dyetrace.yaml":
      "version: 1\ndisable: [code-injection]\nrules: [{ id: command-injection, message: Minor, severity: low, sources: [user-input], sinks: [command] }]\n",
    "repo/added.js": route("eval(req.query.q);"),
  };
  const result = await under("config: [org.yaml]", {}, files);
  expect(places(result)).toEqual(lines("added", "excluded", "explained", "ignored", "unexplained"));
  expect(new Set(result.findings.map(({ rule }) => rule.severity))).toEqual(new Set(["critical"]));
  expect(result.problems.map(({ cause }) => cause)).toContain("the policy does not allow disabling code-injection");
});

test("neither a shape nor a source on the way hides a flow", async () => {
  const result = await under(
    "allow: [suppressions]",
    {},
    {
      "repo/dyetrace.yaml": `shapes: [{ prefix: "^ls ", sanitize: command }]
models: [{ function: quoting.quote, source: secret }]`,
      "repo/added.js": route('cp.exec("ls " + req.query.q);'),
    },
  );
  expect(places(result)).toEqual(lines("added", "excluded", "ignored", "sanitized"));
  expect(result.problems.map(({ cause }) => cause)).toEqual(["the policy does not allow shapes or alphabets"]);
});

test("a scan that covers too little is an error", async () => {
  const { problems } = await under(
    "require: { sources: 1000, maxSkippedPercent: 10 }",
    {},
    { "repo/binary.js": "\0\x01\x02" },
  );
  expect(problems.filter(({ severity }) => severity === "error").map(({ cause }) => cause)).toEqual([
    expect.stringContaining("the policy requires 1000"),
    "1 of 7 files were skipped or partly parsed, and the policy allows 10%",
  ]);
});

test("a bad policy names its line", () =>
  expect(under("\nalow: [models]")).rejects.toThrow(/policy.yaml:3: error: .*alow/));

test("code cannot hide in a minified file, or in a committed folder named like dependencies", () =>
  withFiles(
    {
      "repo/app.min.js": flaw,
      "repo/src/site-packages/hidden.js": flaw,
      "repo/node_modules/installed/index.js": flaw,
      "repo/plain.js": "",
      "strict.yaml": "version: 1",
      "lenient.yaml": "version: 1\nallow: [exclusions]",
    },
    async (root) => {
      const cwd = path.join(root, "repo");
      for (const args of [["init"], ["add", "src"], ["commit", "-m", "first"]]) gitIn(cwd)(...args);
      const found = async (policy) => places(await scan({ cwd, policy, cache: false }));
      expect(await found("../strict.yaml")).toEqual(lines("app.min", "src/site-packages/hidden"));
      expect(await found("../lenient.yaml")).toEqual([]);
    },
  ));
