// What must hold in every language, however a file was saved and however long its chains are.
import { describe, expect, test } from "vitest";
import { scan } from "../../src/index.js";
import { withFiles } from "../fixture.js";

/** `program` puts declarations beside a function in which `x` is tainted. */
const LANGUAGES = {
  js: {
    program: (top, body) =>
      `const cp = require("child_process");\n${top}\nrequire("express")().get("/", (req) => {\nconst x = req.query.q;\n${body};\n});\n`,
    define: (name, body) => `function ${name}(x) { ${body}; }`,
    run: (value) => `cp.exec(${value})`,
  },
  py: {
    program: (top, body) =>
      `import os\nfrom flask import request\n${top}\ndef view():\n\tx = \\\n  request.args["q"]\n\t${body}\n`,
    define: (name, body) => `def ${name}(x): ${body}`,
    run: (value) => `os.system(${value})`,
  },
  java: {
    program: (top, body) =>
      `class A {\n${top}\nvoid get(javax.servlet.http.HttpServletRequest r) {\nString x = r.getParameter("q");\n${body};\n}\n}\n`,
    define: (name, body) => `void ${name}(String x) { ${body}; }`,
    run: (value) => `Runtime.getRuntime().exec(${value})`,
  },
  kt: {
    program: (top, body) =>
      `${top}\nfun get(r: javax.servlet.http.HttpServletRequest) {\nval x = r\n.getParameter("q")\n${body}\n}\n`,
    define: (name, body) => `fun ${name}(x: String) { ${body} }`,
    run: (value) => `Runtime.getRuntime().exec(${value})`,
  },
  go: {
    program: (top, body) =>
      `package a\nimport ("net/http"; "os/exec")\n${top}\nfunc get(r *http.Request) {\nx := r.FormValue("q")\n${body}\n}\n`,
    define: (name, body) => `func ${name}(x string) { ${body} }`,
    run: (value) => `exec.Command(${value})`,
  },
  cpp: {
    program: (top, body) =>
      `#define FIRST \\\n  argv[1]\n${top}\nint main(int argc, char **argv) {\nstd::string x = FIRST;\n${body};\n}\n`,
    define: (name, body) => `void ${name}(std::string x) { ${body}; }`,
    run: (value) => `system((${value}).c_str())`,
  },
};

const scanned = (files) => withFiles(files, (cwd) => scan({ cwd, cache: false }));
const lineWith = (text, sought) => text.split("\n").findIndex((line) => line.includes(sought)) + 1;

describe.each(Object.entries(LANGUAGES))(".%s", (extension, { program, define, run }) => {
  test("the finding keeps its line and column in every encoding", async () => {
    const body = `f("é"); ${run("x")}`;
    const text = program("", body);
    const utf16 = () => Buffer.from(`\uFEFF${text}`, "utf16le");
    const forms = [text, `\uFEFF${text}`, Buffer.from(text, "latin1"), utf16(), utf16().swap16()];
    const ends = ["\r\n", "\r"].map((end) => text.replaceAll("\n", end));
    const files = Object.fromEntries([...forms, ...ends].map((form, index) => [`p${index}/a.${extension}`, form]));
    files[`privé 1/A.${extension.toUpperCase()}`] = text;
    const { findings, gaps } = await scanned(files);
    const line = lineWith(text, body);
    const column = text.split("\n")[line - 1].indexOf(run("x")) + 1;
    expect(findings.map(({ location }) => location)).toMatchObject(
      Object.keys(files).map((path) => ({ path, line, column })),
    );
    expect(gaps).toEqual([]);
  });

  test("a flow survives 10,000 calls and 5,000 terms", async () => {
    const chain = Array.from({ length: 10_000 }, (_, index) => define(`f${index}`, `f${index + 1}(x)`));
    const last = define("f10000", run("x"));
    const text = program([last, ...chain.reverse()].join("\n"), `f0(x${' + "a"'.repeat(5000)})`);
    const { findings, gaps, cutShort } = await scanned({ [`a.${extension}`]: text });
    expect(findings.map(({ location }) => location.line)).toEqual([lineWith(text, last)]);
    expect([...gaps, ...cutShort]).toEqual([]);
  });
});
