import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { withFiles } from "../fixture.js";
import { bin, dyetrace, flaw, route, twoFiles, write } from "../run.js";

const read = (cwd, name) => fs.readFileSync(path.join(cwd, name), "utf8");

test("exit codes tell clean, findings, error and incomplete apart", () =>
  withFiles(
    {
      "medium.js": route("res.redirect(req.query.to);"),
      "broken.js": "let = (;",
      "unused.js": "// dyetrace-ignore xss: stale\nf();",
    },
    (cwd) => {
      const cases = {
        "medium.js": 1,
        "medium.js --fail-on high": 0,
        "medium.js --min-severity high": 1,
        "broken.js": 0,
        "broken.js --strict": 3,
        "unused.js --unused-suppressions": 1,
        "missing.js": 2,
        "--format pdf": 2,
      };
      const statuses = Object.keys(cases).map((args) => [args, dyetrace(cwd, ["scan", ...args.split(" ")]).status]);
      expect(Object.fromEntries(statuses)).toEqual(cases);
    },
  ));

test("reports are written even when the scan fails, in colour only for a terminal", () =>
  withFiles(twoFiles, (cwd) => {
    const colour = { FORCE_COLOR: "1" };
    const run = dyetrace(cwd, ["scan", "--also", "json=out/report.json", "--also", "text=report.txt"], colour);
    expect(run.status).toBe(1);
    expect(run.stdout).toContain("\x1b[");
    expect(read(cwd, "report.txt")).not.toContain("\x1b[");
    expect(JSON.parse(read(cwd, "out/report.json"))).toMatchObject({
      version: 1,
      findings: [{ location: { path: "shell.js" } }],
    });
    expect(dyetrace(cwd, ["scan"], { ...colour, NO_COLOR: "1" }).stdout).toBe(read(cwd, "report.txt"));
    expect(dyetrace(cwd, ["scan", "-o", "app.js/report"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cannot write"),
    });
  }));

test("a closed pipe is no error", () =>
  withFiles({ "app.js": flaw }, async (cwd) => {
    const child = spawn(process.execPath, [bin, "scan"], { cwd });
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect({ status, errors: errors.join("") }).toEqual({ status: 1, errors: "" });
  }));

test("a bad configuration names file, line and cause; a model that matches nothing is a warning", () =>
  withFiles(
    { "app.js": flaw, "dyetrace.yaml": "version: 1\nmodels:\n  - { function: a.b, sorce: user-input }\n" },
    (cwd) => {
      for (const command of ["scan", "check-config"]) {
        expect(dyetrace(cwd, [command])).toMatchObject({
          status: 2,
          stderr: expect.stringMatching(/^dyetrace.yaml:3: error: .*sorce/),
        });
      }
      write(cwd, "dyetrace.yaml", read(cwd, "dyetrace.yaml").replace("sorce", "source"));
      expect(dyetrace(cwd, ["scan"])).toMatchObject({
        status: 1,
        stderr: "dyetrace.yaml:3: warning: this model matches nothing\n",
      });
    },
  ));

test("init writes a valid configuration, commented examples included, and overwrites none", () =>
  withFiles({}, (cwd) => {
    expect(dyetrace(cwd, ["init"]).status).toBe(0);
    expect(dyetrace(cwd, ["init"]).status).toBe(2);
    write(cwd, "dyetrace.yaml", read(cwd, "dyetrace.yaml").replace(/^# (?=\w+:| )/gm, ""));
    expect(dyetrace(cwd, ["check-config", "--strict"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 rule, 4 models"),
    });
    expect(dyetrace(cwd, ["rules"]).stdout).toMatch(/secret-in-url +medium +CWE-598/);
    expect(dyetrace(cwd, ["rules", "CWE-89"]).stdout).toMatch(/^Rule +sql-injection\n[^]*^Fix /m);
  }));

test("test fails on a missed comment and on an unmarked finding", () =>
  withFiles(
    {
      "good.js": route("eval(req.query.q); // expect: code-injection"),
      "bad.js": route("eval(req.query.q);\neval(1); // expect: CWE-94"),
    },
    (cwd) => {
      expect(dyetrace(cwd, ["test", "good.js"])).toMatchObject({ status: 0, stdout: "1 expectation met.\n" });
      const { status, stdout } = dyetrace(cwd, ["test"]);
      expect(status).toBe(1);
      expect(stdout).toContain(
        "bad.js:3: found code-injection, which was not expected\nbad.js:4: expected CWE-94, but it was not found",
      );
    },
  ));

test("explain says what a line calls, what reaches it and what stopped it", () =>
  withFiles(
    {
      ...twoFiles,
      "safe.js": route('cp.exec(require("quoting").quote(req.query.q));'),
      "dyetrace.yaml": "version: 1\nmodels: [{ function: quoting.quote, sanitize: command }]\n",
    },
    (cwd) => {
      const reported = dyetrace(cwd, ["explain", "shell.js:3:3"]).stdout;
      expect(reported).toMatch(/Calls +child_process\.exec\n +Models +packs\/javascript\/.*command sink at arg\(0/);
      expect(reported).toContain("Reported as command-injection");
      const stopped = dyetrace(cwd, ["explain", "safe.js:3"]).stdout;
      expect(stopped).toContain("holds user-input, but was made safe for command");
      expect(stopped).toContain("dyetrace.yaml:2: sanitizes command");
      expect(dyetrace(cwd, ["explain", "safe.js:30"]).stderr).toContain("it has no line 30");
    },
  ));

test("explain finds the call that a line continues, and names only the comments that bear on it", () =>
  withFiles(
    {
      "app.js": route(`const fixed = (text) => "ls", q = req.query.q;
cp.exec(
  q
);
cp.exec(fixed(q));
// dyetrace-ignore command-injection: reviewed
cp.exec(q);
let idle;`),
    },
    (cwd) => {
      const explain = (line) => dyetrace(cwd, ["explain", `app.js:${line}`]).stdout;
      expect(explain(5)).toMatch(/^app.js:4:1 +cp.exec\([^]*Reported as command-injection at app.js:4/);
      expect(explain(7)).toMatch(/fixed\(q\)\n[^]*return holds none of it[^]*passes this line.\n$/);
      expect(explain(9)).toContain("The comment at app.js:8 suppresses 1 flow.");
      expect(explain(10)).toContain("no call is on this line");
    },
  ));

test("convert gives a native file with the same findings", () =>
  withFiles(
    {
      "app.py": "def read(): pass\ndef run(x): pass\ndef main():\n    run(read())\n",
      "taint.config": JSON.stringify({
        sources: [{ name: "Input" }],
        sinks: [{ name: "Shell" }],
        rules: [
          {
            name: "Shell",
            code: 7001,
            sources: ["Input"],
            sinks: ["Shell"],
            message_format: "{$sources} reaches {$sinks}",
          },
        ],
      }),
      "app.pysa": "def app.read() -> TaintSource[Input]: ...\ndef app.run(x: TaintSink[Shell]): ...\n",
    },
    (cwd) => {
      const foreign = dyetrace(cwd, ["scan", "-c", "taint.config", "-c", "app.pysa"]);
      expect(foreign.stdout).toContain("Input reaches Shell");
      expect(dyetrace(cwd, ["convert", "taint.config", "app.pysa", "-o", "dyetrace.yaml"]).status).toBe(0);
      expect(dyetrace(cwd, ["scan"])).toEqual(foreign);
    },
  ));

test("a converted file is valid, and quiet about models that no rule needs", () => {
  const named = (...names) => names.map((name) => ({ name }));
  const rule = { name: "Shell", code: 1, sources: ["Input"], sinks: ["Shell", "SQL"], message_format: "Bad" };
  const files = {
    "taint.config": JSON.stringify({ sources: named("Input"), sinks: named("Shell", "SQL", "XML"), rules: [rule] }),
    "app.pysa": [
      "def app.read() -> TaintSource[Input]: ...",
      "def app.run(x: TaintSink[Shell]): ...",
      "def app.parse(x: TaintSink[XML]): ...",
    ].join("\n"),
  };
  return withFiles(files, (cwd) => {
    dyetrace(cwd, ["convert", "taint.config", "app.pysa", "-o", "dyetrace.yaml"]);
    const { status, stderr } = dyetrace(cwd, ["check-config"]);
    expect([status, stderr.match(/(?:warning|error): .*/g)]).toEqual([
      0,
      ['warning: no model gives the sink kind "SQL"'],
    ]);
  });
});

test("a scan names an imported framework until a model covers it", () =>
  withFiles({ "app.js": `${flaw}require("sails");\n` }, (cwd) => {
    const unmodelled = () => JSON.parse(dyetrace(cwd, ["scan", "-f", "json"]).stdout).unmodelled;
    expect(unmodelled()).toEqual([{ name: "sails", path: "app.js", line: 5 }]);
    write(cwd, "dyetrace.yaml", "version: 1\nmodels: [{ function: sails.param, source: user-input }]\n");
    expect(unmodelled()).toEqual([]);
  }));

test("-D and -I reach the C preprocessor, in both spellings", () =>
  withFiles(
    {
      "headers/run.h": "#if MODE == 2\n#define RUN(x) system(x)\n#else\n#define RUN(x) 0\n#endif\n",
      "project/main.c": "#include <run.h>\nint main(int argc, char **argv) { return RUN(argv[1]); }\n",
    },
    (root) => {
      const status = (...args) => dyetrace(path.join(root, "project"), ["scan", ...args]).status;
      expect([
        status("-DMODE=2", "-I../headers"),
        status("-D", "MODE=1", "-I", "../headers"),
        status("-DMODE=2"),
      ]).toEqual([1, 0, 0]);
    },
  ));

test("a linked folder cannot send a report out of the project", () =>
  withFiles({ "project/app.js": flaw, "elsewhere/keep": "" }, (root) => {
    fs.symlinkSync("../elsewhere", path.join(root, "project/reports"));
    expect(dyetrace(path.join(root, "project"), ["scan", "-o", "reports/new/report.txt"]).status).toBe(2);
    expect(fs.readdirSync(path.join(root, "elsewhere"))).toEqual(["keep"]);
  }));
