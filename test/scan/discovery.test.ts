import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import picomatch from "picomatch";
import { expect, test } from "vitest";
import { scan } from "../../src/index.js";
import { discover } from "../../src/scan/files/discover.js";
import { excluder } from "../../src/scan/files/exclude.js";
import { ProjectWorkspace } from "../../src/scan/files/workspace.js";
import { withFiles } from "../fixture.js";
import { flaw, places, reasons, write } from "../run.js";
import { isTestFile } from "../../src/scan/files/test-files.js";

const find = (cwd, paths = ["."], exclude = []) => discover({ cwd, paths, exclude, trusting: true });
const found = async (...args) => (await find(...args)).candidates.map((candidate) => candidate.path);
const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

test("ignore files nest and negate as in git, from any working folder", () =>
  withFiles(
    {
      ".git/HEAD": "",
      ".gitignore": "*.gen.js\nbuild/\n/top.js\n",
      "a/.gitignore": "!keep.gen.js\n!build/\n",
      "a/.dyetraceignore": "old.js\n",
      ...empty(
        "top.js",
        "x.gen.js",
        "build/b.js",
        "a/top.js",
        "a/old.js",
        "a/keep.gen.js",
        "a/y.gen.js",
        "a/build/c.js",
      ),
    },
    async (root) => {
      expect(await found(root)).toEqual(["a/build/c.js", "a/keep.gen.js", "a/top.js"]);
      expect(await found(path.join(root, "a"))).toEqual(["build/c.js", "keep.gen.js", "top.js"]);
      expect((await find(root)).skipped).toContainEqual({
        path: "a/old.js",
        reason: "ignored",
        detail: "a/.dyetraceignore",
      });
    },
  ));

test("a named path is always scanned", () =>
  withFiles(
    {
      ".gitignore": "build/\n*.gen.js\n",
      ...empty("build/a.js", "build/b.gen.js", "c.gen.js", "node_modules/d/e.js", "f/g.js"),
    },
    async (root) => {
      const paths = ["build", "c.gen.js", "node_modules/d", "f"];
      expect(await found(root, paths, ["f/**"])).toEqual(["build/a.js", "c.gen.js", "f/g.js", "node_modules/d/e.js"]);
    },
  ));

test("says why each file was left out", () =>
  withFiles(
    {
      "app.js": flaw,
      "test/app.test.js": flaw,
      "vendor/orders.js": flaw,
      "bundle.js": "function a(){return 1};".repeat(200),
      "table.js": `const image = "${"A".repeat(5000)}";\n${flaw}`,
      "video.ts": Buffer.from(Array.from({ length: 2000 }, (_, index) => (index * 7) % 256)),
      "huge.js": " ".repeat(11 * 2 ** 20),
      ...empty(
        "node_modules/a/a.js",
        "env/pyvenv.cfg",
        "go/vendor/modules.txt",
        "lib.min.js",
        "generated/a.js",
        "notes.txt",
      ),
    },
    async (cwd) => {
      const result = await scan({ cwd, cache: false, minConfidence: "low", exclude: ["generated/**"] });
      expect(places(result)).toEqual(["app.js:3", "table.js:4", "test/app.test.js:3", "vendor/orders.js:3"]);
      expect(reasons(result)).toEqual({
        "bundle.js": "minified",
        "env/": "dependency",
        "generated/": "excluded",
        "go/vendor/": "dependency",
        "huge.js": "too-large",
        "lib.min.js": "minified",
        "node_modules/": "dependency",
        "video.ts": "binary",
      });
    },
  ));

test("Python packages that were installed or copied into the project are dependencies", () => {
  const names = ["arrow", "bleach", "mako", "pytz", "six"];
  return withFiles(
    {
      "requirements.txt": names.map((name) => `${name}==1.0`).join("\n"),
      ...empty(...names.flatMap((name) => [`lib/${name}/__init__.py`, `deps/${name}-1.0.dist-info/RECORD`])),
      "shop/lib/arrow.py": "",
    },
    async (cwd) =>
      expect(reasons(await scan({ cwd, cache: false }))).toEqual({ "deps/": "dependency", "lib/": "dependency" }),
  );
});

test("a release that was unpacked among a site's scripts is a dependency", () =>
  withFiles({ "static/editor-5.1.23/index.js": flaw, "static/v2/index.js": flaw }, async (cwd) =>
    expect(reasons(await scan({ cwd, cache: false }))).toEqual({ "static/editor-5.1.23/index.js": "dependency" }),
  ));

test("a script whose names were all shortened is minified, however short its lines", () => {
  const declared = (name) => Array.from({ length: 1200 }, (_, at) => `var ${name(at)} = ${at};`).join("\n");
  const files = {
    "packed.js": declared((at) => `_${at.toString(36)}`),
    "table.js": declared((at) => `entry${at}`),
  };
  return withFiles(files, async (cwd) =>
    expect(reasons(await scan({ cwd, cache: false }))).toEqual({ "packed.js": "minified" }),
  );
});

test("links neither loop nor lead out of the project", () =>
  withFiles({ "project/src/app.js": flaw, "project/package.json": "{}", "secret/key.js": flaw }, async (root) => {
    const cwd = path.join(root, "project");
    const links = {
      "src/loop": "..",
      "src/same.js": "app.js",
      "src/out.js": "../../secret/key.js",
      "src/self.js": "self.js",
      door: "../secret",
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(cwd, name));
    const result = await scan({ cwd, cache: false });
    expect(places(result)).toEqual(["src/app.js:3"]);
    expect(reasons(result)).toEqual({ "door/": "link", "src/out.js": "link", "src/self.js": "unreadable" });

    const { roots, files } = await find(cwd, ["src"]);
    const { read } = new ProjectWorkspace({ cwd, roots, files, settings: {}, conventions: [], overlay: new Map() });
    expect(files).toContain("package.json");
    expect(read("package.json")).toBe("{}");
    for (const outside of ["../secret/key.js", "door/key.js", "src/out.js", path.join(root, "secret/key.js")]) {
      expect(read(outside)).toBeUndefined();
    }
  }));

test("no exclusion or ignore pattern can make the search backtrack without end", () => {
  const [long, deep] = [`${"a".repeat(60)}.js`, `${"a/".repeat(40)}x.js`];
  const files = { ".gitignore": `${"**/a/".repeat(14)}b\n${"*a".repeat(25)}*b\n`, ...empty(long, deep) };
  return withFiles(files, async (root) => {
    const wild = "*a".repeat(25);
    expect(await found(root, ["."], [`${wild}*b`, `${"**/a/".repeat(14)}b`])).toEqual([deep, long]);
    expect(await found(root, ["."], [`${wild}*.{js,ts}`])).toEqual([deep]);
    await expect(find(root, ["."], [`${wild}*[b]`])).rejects.toThrow("more than 4 wildcards");
  });
});

test("a glob with many wildcards means what one with few does", async () => {
  const joined = (...names) =>
    fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 4 }).map((parts) => parts.join("/"));
  const globs = joined("**", "*", "*a*b*", "a*", "?", "{a,*b}", "*.*").map((glob) => `**/*a*/${glob}/*b*`);
  const property = fc.asyncProperty(globs, joined("a", "b", "ab", ".ab"), async (glob, middle) => {
    const file = `a/${middle}/b`;
    expect((await excluder([glob]))(file) === glob).toBe(picomatch(glob, { dot: true })(file));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a pipe with a source file's name is skipped, not waited for", () =>
  withFiles({ "app.js": flaw }, async (cwd) => {
    execFileSync("mkfifo", ["pipe.js"], { cwd });
    const result = await scan({ cwd, cache: false });
    expect([places(result), reasons(result)]).toEqual([["app.js:3"], { "pipe.js": "unreadable" }]);
  }));

test("a missing path, or nothing to scan, is an error", () =>
  withFiles({ "notes.txt": "" }, async (cwd) => {
    await expect(scan({ cwd, paths: ["src"] })).rejects.toThrow("src: error: no such file or folder");
    await expect(scan({ cwd })).rejects.toThrow("no file to scan");
  }));

test("however a file was saved, its finding is at the same line and column", () => {
  const text = flaw.replace("cp.exec", "\t/* é */ cp.exec");
  const utf16 = (prefix) => Buffer.from(prefix + text, "utf16le");
  const files = {
    "plain.js": text,
    "bom.js": `\uFEFF${text}`,
    "crlf.js": text.replaceAll("\n", "\r\n"),
    "cr.js": text.replaceAll("\n", "\r"),
    "latin1.js": Buffer.from(text, "latin1"),
    "le.js": utf16("\uFEFF"),
    "be.js": utf16("\uFEFF").swap16(),
    "dossier privé/UPPER #1.JS": text,
  };
  return withFiles(files, async (cwd) => {
    write(cwd, "unmarked.js", utf16(""));
    const { findings, skipped } = await scan({ cwd, cache: false });
    expect(skipped).toMatchObject([{ path: "unmarked.js", detail: expect.stringContaining("byte order mark") }]);
    expect(findings.map(({ location }) => location.path)).toEqual(Object.keys(files).sort());
    for (const { location, flows } of findings) {
      expect(location).toMatchObject({ line: 3, column: 10 });
      expect(flows[0].steps.at(-1).excerpt.text).toBe("\t/* é */ cp.exec(req.query.command);");
    }
  });
});

test("knows tests by the usual names alone", () => {
  const tests = ["a_test.go", "a.spec.ts", "x/test_a.py", "tests/a.py", "m/src/test/A.java", "src/jvmTest/A.kt"];
  const others = ["contest.go", "latest/a.ts", "attest_a.py", "Protest.java", "testimony/a.js"];
  expect([...tests, ...others].filter(isTestFile)).toEqual(tests);
});
