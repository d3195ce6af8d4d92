import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scan } from "../../src/index.js";
import { createBaseline } from "../../src/report/baseline.js";
import { withFiles } from "../fixture.js";
import { dyetrace, flaw, gitIn, places, route, twoFiles, write } from "../run.js";

const sourcesOf = ({ findings }) =>
  findings.flatMap(({ flows }) => flows.map(({ source }) => `${source.path}:${source.line}`));

/** Accepts the flows of `files`, and gives `use` a scan against that baseline. */
const withBaseline = (files, use, adjust = (baseline) => baseline) =>
  withFiles(files, async (cwd) => {
    const { findings } = await scan({ cwd, cache: false });
    write(cwd, "baseline.json", JSON.stringify(adjust(createBaseline(findings, {}))));
    await use(cwd, () => scan({ cwd, cache: false, baseline: "baseline.json" }));
  });

test("a flow keeps its identity when lines move, code is reformatted and files are renamed", () =>
  withBaseline({ ...twoFiles, "old.js": route("cp.exec(req.query.a, () => { log(1); });") }, async (cwd, rescan) => {
    const fingerprints = async () =>
      (await scan({ cwd, cache: false })).findings.map(({ fingerprint }) => fingerprint).sort();
    const before = await fingerprints();
    fs.rmSync(path.join(cwd, "old.js"));
    write(cwd, "web/new.js", `[].map(() => 1);\n\n${route("cp.exec(\n  req.query.a,\n  () => { log(2); },\n);")}`);
    write(cwd, "shell.js", `// moved\n\n${twoFiles["shell.js"].replace('"nice "', "'nice '")}`);
    expect(await rescan()).toMatchObject({ findings: [], summary: { known: 2 } });
    expect(await fingerprints()).toEqual(before);
  }));

test("a new source, a new call or a copy of accepted code is new", () =>
  withBaseline({ ...twoFiles, "z.js": flaw }, async (cwd, rescan) => {
    write(cwd, "more.js", route('require("./shell").run(req.body.other);'));
    write(cwd, "a.js", flaw);
    const result = await rescan();
    expect(places(result)).toEqual(["a.js:3", "shell.js:3"]);
    expect(sourcesOf(result)).toEqual(["a.js:3", "more.js:3"]);
  }));

test("an entry counts until it expires", () => {
  const dated = (baseline) => ({
    ...baseline,
    entries: baseline.entries.map((entry) => ({
      ...entry,
      expires: entry.path === "a.js" ? "2001-01-01" : "2999-01-01",
    })),
  });
  return withBaseline(
    { "a.js": flaw, "b.js": flaw },
    async (_, rescan) => {
      const result = await rescan();
      expect(places(result)).toEqual(["a.js:3"]);
      expect(result.problems).toMatchObject([{ file: "a.js", cause: "its baseline entry expired on 2001-01-01" }]);
    },
    dated,
  );
});

test("entries survive packs that rename a rule or place a source elsewhere", () => {
  const older = ({ entries }) => ({
    version: 1,
    writtenBy: "0.0.1",
    entries: entries.map((entry) => ({ ...entry, rule: "shell", flow: "other" })),
  });
  return withBaseline(twoFiles, async (_, rescan) => expect(places(await rescan())).toEqual([]), older);
});

test("dyetrace baseline keeps the reasons that it finds, and --prune adds nothing", () =>
  withFiles(twoFiles, (cwd) => {
    const entries = () =>
      JSON.parse(fs.readFileSync(path.join(cwd, "dyetrace-baseline.json"), "utf8")).entries.map(({ path, reason }) => [
        path,
        reason,
      ]);
    expect(dyetrace(cwd, ["baseline", "--reason", "legacy"]).status).toBe(0);
    write(cwd, "a.js", flaw);
    dyetrace(cwd, ["baseline", "--reason", "later"]);
    expect(entries()).toEqual([
      ["a.js", "later"],
      ["shell.js", "legacy"],
    ]);
    write(cwd, "a.js", route("eval(req.query.q);"));
    dyetrace(cwd, ["baseline", "--prune"]);
    expect(entries()).toEqual([["shell.js", "legacy"]]);
  }));

test("--expires renews the entries that have expired, and no others", () =>
  withFiles({ ...twoFiles, "a.js": flaw }, (cwd) => {
    const read = () => JSON.parse(fs.readFileSync(path.join(cwd, "dyetrace-baseline.json"), "utf8"));
    expect(dyetrace(cwd, ["baseline", "--expires", "2001-01-01"]).status).toBe(2);
    dyetrace(cwd, ["baseline", "--reason", "legacy", "--expires", "2998-01-01"]);
    const aged = read();
    aged.entries[0].expires = "2001-01-01";
    write(cwd, "dyetrace-baseline.json", JSON.stringify(aged));
    expect(dyetrace(cwd, ["baseline", "--expires", "2999-01-01"]).stderr).toContain("0 added, 0 dropped");
    expect(read().entries).toMatchObject([
      { reason: "legacy", expires: "2999-01-01" },
      { reason: "legacy", expires: "2998-01-01" },
    ]);
    expect(dyetrace(cwd, ["baseline", "a.js"]).stderr).toContain("0 added, 1 dropped");
  }));

test("a bad baseline names its line", () =>
  withFiles({ "a.js": flaw, "b.json": '{\n"writtenBy": "9",\n"version": 2,\n"entries": []\n}' }, async (cwd) => {
    await expect(scan({ cwd, baseline: "b.json" })).rejects.toThrow(/^b.json:3: error: .*version 1/);
  }));

test("--diff reports what is new since the branch point, and leaves the work tree alone", () =>
  withFiles(
    { "service/app.js": twoFiles["app.js"], "service/shell.js": twoFiles["shell.js"], "service/old.js": flaw },
    async (root) => {
      const git = gitIn(root);
      const cwd = path.join(root, "service");
      const options = { cwd, cache: path.join(root, ".git/cache") };
      git("init", "-b", "main");
      expect(places(await scan({ ...options, diff: "HEAD" }))).toEqual(["old.js:3", "shell.js:3"]);
      git("add", ".");
      git("commit", "-m", "first");
      git("branch", "work");
      git("rm", "service/app.js");
      git("commit", "-m", "mend");
      git("checkout", "work");
      git("mv", "service/old.js", "service/renamed.js");
      write(cwd, "new.js", route('require("./shell").run(req.body.other);'));
      const status = git("status", "--porcelain");
      for (const paths of [undefined, ["."], ["."]])
        expect(sourcesOf(await scan({ ...options, paths, diff: "main" }))).toEqual(["new.js:3"]);
      expect(git("status", "--porcelain")).toBe(status);
      await expect(scan({ ...options, diff: "--output=x" })).rejects.toThrow("git knows no commit");
    },
  ));

test("--diff follows a renamed folder that is scanned by name, and reads submodules", () =>
  withFiles({ "old/a.js": flaw, "shared/lib/b.js": route("eval(req.query.q);") }, async (cwd) => {
    const git = gitIn(cwd);
    for (const each of [gitIn(path.join(cwd, "shared")), git]) {
      each("init", "-b", "main");
      each("add", ".");
      each("commit", "-m", "first");
    }
    git("checkout", "-b", "work");
    git("mv", "old", "new");
    git("commit", "-m", "rename");
    write(cwd, "shared/lib/c.js", route("eval(req.body.other);"));
    const added = async (paths, from = cwd) => places(await scan({ cwd: from, paths, diff: "main", cache: false }));
    expect(await added(["new"])).toEqual([]);
    expect(await added(["."], path.join(cwd, "new"))).toEqual([]);
    for (const paths of [["."], ["shared"], ["shared/lib"]]) expect(await added(paths)).toEqual(["shared/lib/c.js:3"]);
    await expect(scan({ cwd, diff: "main...HEAD" })).rejects.toThrow("one revision");
  }));

test("--only reports on one folder, and still follows flows into shared code", () => {
  const caller = route('require("../shell").run(req.query.command);');
  return withFiles({ "shell.js": twoFiles["shell.js"], "a/app.js": caller, "ab/app.js": caller }, async (cwd) => {
    expect(sourcesOf(await scan({ cwd, cache: false, only: ["a"] }))).toEqual(["a/app.js:3"]);
  });
});

test("a sink with many flows keeps ten whole traces, and a new flow gets its own", () => {
  const call = (name) => `require("./shell").run(req.query.${name}.trim() + " -l");`;
  const calls = Array.from({ length: 12 }, (_, index) => call(`a${index}`)).join("\n");
  return withBaseline({ "shell.js": twoFiles["shell.js"], "app.js": route(calls) }, async (cwd, rescan) => {
    write(cwd, "new.js", route(call("b")));
    const [{ flows }] = (await scan({ cwd, cache: false })).findings;
    expect(flows.map(({ omittedSteps }) => omittedSteps > 0)).toEqual(flows.map((_, index) => index >= 10));
    expect(flows[12].steps.map(({ kind }) => kind)).toEqual(["source", "call", "sink"]);
    const [{ flows: fresh }] = (await rescan()).findings;
    expect(fresh.map(({ source, steps }) => [source.path, steps.length])).toEqual([["new.js", flows[0].steps.length]]);
  });
});
