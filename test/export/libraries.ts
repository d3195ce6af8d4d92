// Each library wraps a sink and a source, holds a value in an object, sanitizes, checks, and drops its input.
export const libraries = {
  JavaScript: {
    library: {
      "package.json": '{ "name": "@shop/tools", "main": "src/index.js" }',
      "src/index.js": `export * from "./shell.js";
        export { Job as Task, makeJob } from "./job.js";
        export const text = { trim: (value) => value.trim() };`,
      "src/shell.js": `import { exec } from "node:child_process";
        import path from "node:path";
        import fs from "node:fs";
        export function run(label, { command }) { exec(command); }
        export function show(name) { return fs.readFileSync(name); }
        export const leaf = (name) => path.basename(name);
        export const isKnown = (name) => ["ls", "pwd"].includes(name);
        export const fixed = (name) => "ls";
        export function each(items, visit) { for (const item of items) visit(item); }`,
      "src/job.js": `import { run } from "./shell.js";
        export class Job {
          constructor(command, label) { this.command = command; this.label = label; }
          set(command) { this.command = command; return this; }
          start() { run(this.label, { command: this.command }); }
        }
        export const makeJob = (command) => new Job(command, "made");`,
      "legacy.js": 'const cp = require("child_process"); exports.run = function (command) { cp.exec(command); };',
    },
    user: {
      "app.js": `import express from "express";
        import { each, fixed, isKnown, leaf, makeJob, run, show, Task, text } from "@shop/tools";
        import legacy from "@shop/tools/legacy.js";
        express().get("/", (request) => {
          const input = request.query.input;
          run("a", { command: text.trim(input) }); // expect: CWE-78
          run(input, { command: fixed(input), other: input }); // expect: none
          show(input); // expect: CWE-22
          show(leaf(input)); // expect: none
          run("a", { command: leaf(input) }); // expect: CWE-78
          if (isKnown(input)) run("a", { command: input }); // expect: none
          new Task(input, "a").start(); // expect: CWE-78
          new Task("ls", input).start(); // expect: none
          new Task("ls", "a").set(input).start(); // expect: CWE-78
          makeJob(input).start(); // expect: CWE-78
          legacy.run(input); // expect: CWE-78
          each([input], (item) => {
            show(item); // expect: CWE-22
          });
        });`,
    },
  },
  Python: {
    library: {
      "pyproject.toml": "",
      "tools/__init__.py": "from ._shell import *\nfrom .job import Job as Task\n",
      "tools/_shell.py": `import os, shlex
from flask import request
def run(label, command="ls"): os.system(command)
def run_all(*commands, **options):
    for command in commands: os.system(command)
def quoted(text): return shlex.quote(text)
def parameter(name): return request.args[name]
def quoted_parameter(name): return shlex.quote(request.args[name])
def require_known(name):
    if name not in ("ls", "pwd"): raise ValueError()
`,
      "tools/job.py": `from ._shell import run
class Base:
    def start(self): run("job", self.command)
class Job(Base):
    def __init__(self, command, label):
        self.command = command
        self.label = label
`,
    },
    user: {
      "app.py": `import tools
from tools.job import Job
def view():
    text = tools.parameter("a")
    tools.run("a", text)  # expect: CWE-78
    tools.run("a", command=text)  # expect: CWE-78
    tools.run(text)  # expect: none
    tools.run_all("ls", text)  # expect: CWE-78
    tools.run("a", "ls " + tools.quoted(text))  # expect: none
    tools.run("a", "ls " + tools.quoted_parameter("a"))  # expect: none
    tools.Task(text, "a").start()  # expect: CWE-78
    Job(text, "a").start()  # expect: CWE-78
    Job("ls", text).start()  # expect: none
    tools.require_known(text)
    tools.run("a", text)  # expect: none
`,
    },
  },
  Java: {
    library: {
      "shop/tools/Runner.java":
        "package shop.tools; public interface Runner { void run(String command) throws Exception; }",
      "shop/tools/Shell.java": `package shop.tools;
        import javax.servlet.http.HttpServletRequest;
        public class Shell implements Runner {
          private String saved = "ls";
          public static Shell open() { return new Shell(); }
          public static String name(HttpServletRequest request) { return request.getParameter("name"); }
          public static boolean isKnown(String name) { return name.equals("ls"); }
          public static String fixed(String name) { return "ls"; }
          public void run(String command) throws Exception { Runtime.getRuntime().exec(command); }
          public void run(String label, String command) throws Exception { run(command); }
          public Shell save(String command) { saved = command; return this; }
          public void again() throws Exception { run(saved); }
        }`,
    },
    user: {
      "App.java": `import javax.servlet.http.HttpServletRequest;
        import shop.tools.*;
        class App {
          void handle(HttpServletRequest request, Runner runner) throws Exception {
            String name = Shell.name(request);
            Shell.open().run(name); // expect: CWE-78
            new Shell().run(name, Shell.fixed(name)); // expect: none
            new Shell().run("a", name); // expect: CWE-78
            runner.run(name); // expect: CWE-78
            Shell.open().save(name).again(); // expect: CWE-78
            Shell.open().again(); // expect: none
            if (Shell.isKnown(name)) runner.run(name); // expect: none
          }
        }`,
    },
  },
  Go: {
    library: {
      "go.mod": "module example.com/tools\n",
      "store/store.go": `package store
        import ("database/sql"; "net/http"; "strconv")
        type Store struct { db *sql.DB; filter string }
        func Open(filter string) (*Store, error) { db, err := sql.Open("x", "y"); return &Store{db: db, filter: filter}, err }
        func Name(r *http.Request) string { return r.FormValue("name") }
        func Digits(text string) string { n, _ := strconv.Atoi(text); return strconv.Itoa(n) }
        func (s *Store) Find(label, where string) { s.query("SELECT 1 WHERE " + where) }
        func (s *Store) All() { s.query(s.filter) }
        func (s *Store) query(text string) { s.db.Query(text) }`,
    },
    user: {
      "go.mod": "module example.com/app\n",
      "app.go": `package app
        import ("net/http"; "example.com/tools/store")
        func Handle(w http.ResponseWriter, r *http.Request) {
          name := store.Name(r)
          plain, _ := store.Open("1")
          plain.Find("a", name) // expect: CWE-89
          plain.Find(name, store.Digits(name)) // expect: none
          plain.All() // expect: none
          filtered, _ := store.Open(name)
          filtered.All() // expect: CWE-89
        }`,
    },
  },
  C: {
    library: {
      "tools.c": `void tools_run(const char *label, const char *command) { system(command); }
        void tools_read(char *line) { fgets(line, 80, stdin); }
        void tools_join(char *to, const char *from) { strcat(to, from); }`,
    },
    user: {
      "app.c": `void serve(void) {
          char line[80], command[99] = "ls ";
          tools_read(line);
          tools_run(line, command); // expect: none
          tools_join(command, line);
          tools_run("a", command); // expect: CWE-78
        }`,
    },
  },
};
