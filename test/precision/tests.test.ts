import { expect, test } from "vitest";
import { scan, type ScanOptions } from "../../src/index.js";
import { checkFiles, withFiles } from "../fixture.js";

const flaw = (marker: string): string =>
  `exports.handle = (req, res) => require("child_process").exec(req.query.job); // expect: ${marker}`;

test("a flow in a test has low confidence, unless the product uses that file", () =>
  checkFiles({
    "server.js": `require("./test/imported"); exports.run = (job) => require("child_process").exec(job); // expect: CWE-78 (low)`,
    "test/imported.js": `const { handle } = require("./helper");\nexports.other = () => handle;\n${flaw("CWE-78")}`,
    "test/helper.js": flaw("CWE-78"),
    "test/fake-server.js": flaw("CWE-78 (low)"),
    "jobs.test.js": `exports.handle = (req, res) => require("./server").run(req.query.job);`,
    "app/api/test/route.ts": `import { exec } from "child_process";
      export const GET = (request) => exec(request.headers.get("job")); // expect: CWE-78`,
    "shop/views.py": "from tests import pages\nview = pages.show",
    "tests/pages.py": "import os\ndef show(request): os.system(request.GET['job']) # expect: CWE-78",
    "tests/test_pages.py": "import os\ndef show(request): os.system(request.GET['job']) # expect: CWE-78 (low)",
  }));

const ownRule = `version: 1
rules: [{ id: own, message: Own, sources: user-input, sinks: command }]`;

test.each<[string, ScanOptions, string[]]>([
  ["below the scanned folder", { paths: ["."] }, []],
  ["that is the scanned folder", { paths: ["test"] }, ["command-injection"]],
  ["that is named", { paths: ["test/server.js"] }, ["command-injection"]],
  ["under a policy that forbids exclusions", { policy: "policy.yaml" }, ["command-injection"]],
  ["under the user's own rule", { config: ["own.yaml"], packs: ["default"] }, ["own"]],
])("a test %s", (_, options, rules) =>
  withFiles({ "test/server.js": flaw(""), "policy.yaml": "version: 1", "own.yaml": ownRule }, async (cwd) => {
    const { findings } = await scan({ cwd, cache: false, ...options });
    expect(findings.map(({ rule }) => rule.id)).toEqual(rules);
  }),
);

test("a large suite is searched only if its flows are asked for", () => {
  const filler = `// ${"a".repeat(96)}\n`.repeat(4100);
  return withFiles({ "server.js": flaw(""), "test/server.js": `${flaw("")}\n${filler}` }, async (cwd) => {
    const usual = await scan({ cwd, cache: false });
    expect(usual.findings.map(({ location }) => location.path)).toEqual(["server.js"]);
    expect(usual.summary.unsearchedTests).toBe(1);
    const all = await scan({ cwd, cache: false, minConfidence: "low" });
    expect(all.findings.map(({ location }) => location.path)).toEqual(["server.js", "test/server.js"]);
    expect(all.summary.unsearchedTests).toBeUndefined();
  });
});

test("a mock of a Go interface stands behind no call of the product", () =>
  checkFiles({
    "go.mod": "module shop",
    "store/store.go":
      'package store\ntype Store interface { Find(name string) string }\ntype Disk struct{}\nfunc (Disk) Find(name string) string { return "ls" }',
    "store/mocks/store.go": "package mocks\ntype Store struct{}\nfunc (Store) Find(name string) string { return name }",
    "main.go": `package main
import ("net/http"; "os/exec"; "shop/store")
type Server struct{ store store.Store }
func (s Server) run(w http.ResponseWriter, r *http.Request) {
	exec.Command(s.store.Find(r.FormValue("tool"))) // expect: none
	exec.Command(r.FormValue("tool")) // expect: CWE-78
}`,
  }));
