// What a bound, shared state or a test file does to a flow.
import { expect, test } from "vitest";
import { checkFiles } from "../fixture.js";

const repeated = (count, line, separator = "\n") => Array.from({ length: count }, (_, n) => line(n)).join(separator);
const server = (code) => ({
  "app.js": `const { exec } = require("child_process");\nconst app = require("express")();\n${code}`,
});
const namesIn = ({ steps }) => steps.map(({ kind, name }) => `${kind} ${name}`);

test("product code never reads what tests store", () =>
  checkFiles({
    "package.json": "{}",
    "state.js": `
const { exec } = require("child_process");
exports.settings = { tool: "ls", last: "" };
exports.runTool = () => exec(exports.settings.tool); // expect: none
exports.runLast = () => exec(exports.settings.last); // expect: CWE-78 (medium)`,
    "web.js": `
const { settings } = require("./state");
require("express")().get("/", (request) => { settings.last = request.query.last; });`,
    "a.test.js": `
const { settings } = require("./state");
const alias = settings;
require("express")().get("/", (request) => { settings.tool = alias.tool = request.query.tool; });`,
  }));

test("a read past the longest path has low confidence only where taint may come from another field", async () => {
  const { findings } = await checkFiles(
    server(`
const read = (o) => o.a.b.c.d.e.f.g.mode;
app.get("/", (request) => {
  const text = request.query.text;
  exec(read(request.body)); // expect: CWE-78 (high)
  exec(read({ a: { b: { c: { d: { e: { f: { g: { mode: text } } } } } } } })); // expect: CWE-78 (high)
  exec(read({ a: { b: { c: { d: { e: { f: { g: { mode: "1", text } } } } } } } })); // expect: CWE-78 (low)
  exec(read({ a: { b: { c: { d: { e: { f: { g: { mode: "1" } } } } } } }, text })); // expect: none
});`),
    { minConfidence: "low" },
  );
  const doubts = findings.map(({ flows }) => flows[0].steps.some(({ doubt }) => doubt?.includes("bound")));
  expect(doubts).toEqual([false, false, true]);
});

test("a function that runs out of fuel is analysed in coarse mode, keeps its flows and is counted", async () => {
  const result = await checkFiles(
    server(`
function fill(to, text) { ${repeated(150, (n) => `to.field${n} = text;`)} }
function fillAll(a, b, text, tool) {
  ${repeated(60, (n) => `while (a) while (b) { fill(a.x${n}, text); a = b.next; }`, " ")}
  exec(text); // expect: CWE-78
  exec(tool); // expect: none
}
app.get("/", (request) => fillAll({}, {}, request.query.text, "ls"));`),
  );
  expect(result.cutShort).toEqual([]);
  expect(result.coverage.coarse.functions.map((place) => place.function)).toEqual(["app.fillAll"]);
});

test("every one of many sources, handlers and stored callbacks is reported", async () => {
  const { findings } = await checkFiles(
    server(`
const hooks = [];
const register = (hook) => hooks.push(hook);
${repeated(30, (n) => `register((x) => exec("hook${n} " + x)); // expect: CWE-78`)}
const table = {
${repeated(30, (n) => `  h${n}: (x) => exec("h${n} " + x), // expect: CWE-78`)}
  fixed: (x, tool) => exec(tool), // expect: none
};
app.get("/", (request) => {
  for (const hook of hooks) hook(request.query.x);
  table[request.params.name](request.query.x, "ls");
  eval(${repeated(40, (n) => `request.query.p${n}`, " + ")}); // expect: CWE-94
});`),
  );
  expect(findings.find(({ rule }) => rule.cwe === 94).flows).toHaveLength(40);
});

test("taint is handed along shared variables in any order, and stays out of the fields beside it", () =>
  checkFiles(
    server(`
let ${repeated(21, (n) => `g${n} = ""`, ", ")};
const state = { tool: "ls", last: "" };
app.get("/run", () => exec(g20)); // expect: CWE-78
app.get("/last", () => exec(state.last)); // expect: CWE-78
app.get("/tool", () => exec(state.tool)); // expect: none
${repeated(20, (n) => `app.get("/${n}", () => { g${20 - n} = g${19 - n} + "x"; });`)}
app.get("/set", (request) => { g0 = state.last = request.query.x; });`),
  ));

test("a variable has the types that any function stores in it", () =>
  checkFiles(
    server(`
const { Pool } = require("pg");
let db;
app.get("/", (request) => {
  db.query(request.query.sql); // expect: CWE-89 (high)
  db.query("SELECT $1", [request.query.id]); // expect: none
});
function connect() { db = new Pool(); }`),
  ));

test("a call through a field goes to the functions that are stored in that field of its type", () =>
  checkFiles({
    "main.c": `#include <stdlib.h>
#include <sys/socket.h>
struct command { void (*run)(char *); void (*log)(char *); };
static void execute(char *text) { system(text); } // expect: CWE-78
static void record(char *text) { system(text); } // expect: none
void install(struct command *command) { command->run = execute; command->log = record; }
void serve(int fd, struct command *command) {
  char text[64];
  recv(fd, text, 63, 0);
  command->run(text);
}`,
  }));

test("a trace names each function that the value passes through, and no other caller of a decorator", async () => {
  const { findings } = await checkFiles({
    "app.py": `import os
from flask import request
registry = []
def logged(f):
    def inner(*args):
        return f(*args)
    registry.append(inner)
    return inner
def same(x):
    return x
def outer(x):
    return same(x)
@logged
def run(x):
    os.system(x)  # expect: CWE-78
@logged
def clean(x):
    os.system(x)  # expect: none
def index():
    run(outer(request.args["x"]))
    clean("ls")
`,
  });
  const names = namesIn(findings[0].flows[0]).join("\n");
  expect(names).toMatch(/app\.outer\n.*app\.same\n.*app\.outer\n.*inner\n.*app\.run/);
});

test("a trace through one of many implementations names that one", async () => {
  const { findings } = await checkFiles({
    "App.java": `import javax.servlet.http.*;
interface Task { void run(String x) throws Exception; }
${repeated(9, (n) => `class Quiet${n} implements Task { public void run(String x) {} }`)}
class Loud implements Task { public void run(String x) throws Exception { Runtime.getRuntime().exec(x); } } // expect: CWE-78
class App extends HttpServlet {
  Task task;
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
    task.run(request.getParameter("x"));
  }
}`,
  });
  expect(namesIn(findings[0].flows[0]).slice(1, -1)).toEqual(["call Loud.run"]);
});

test("a closure that calls itself with a growing constant has few variants", () =>
  checkFiles(
    server(`
app.get("/", (request) => {
  const next = (index, tool) => {
    exec(request.query.names[index]); // expect: CWE-78
    exec(tool); // expect: none
    next(index + 1, tool);
  };
  next(0, "ls");
});`),
  ));

test("a call on a value of many classes reaches each of their methods, however they take their arguments", () =>
  checkFiles({
    "a.py": `import functools, os
from flask import request
def logged(method):
    @functools.wraps(method)
    def inner(*args, **named):
        return method(*args, **named)
    return inner
class Step:
    def __init__(self, tool):
        self.tool = tool
    def run(self, text, mode=None):
        pass
${repeated(20, (n) => `class Step${n}(Step):\n    @logged\n    def run(self, text${n}, mode=None):\n        return text${n}`)}
class Last(Step):
    def run(self, *words, mode=None):
        os.system(words[0])  # expect: CWE-78
        os.system(mode)  # expect: none
        os.system(self.tool)  # expect: none
STEPS = [${repeated(20, (n) => `Step${n}`, ", ")}, Last]
def view():
    for kind in STEPS:
        os.system(kind("ls").run(request.args["text"], mode="quiet"))  # expect: CWE-78`,
  }));
