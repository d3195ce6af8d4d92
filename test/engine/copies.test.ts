import { test } from "vitest";
import { checkFiles } from "../fixture.js";

const express = `const { exec } = require("child_process");
const app = require("express")();`;

const flask = `import collections, copy, dataclasses, os
from flask import request`;

const spring = `import java.sql.Statement;
import java.util.*;
import org.springframework.web.bind.annotation.*;`;

test("a field that is replaced on one way only keeps what was copied into it", () =>
  checkFiles({
    "a.js": `${express}
app.get("/a", (req) => { const job = { ...req.body }; if (req.query.z) job.tool = "ls"; exec(job.tool); }); // expect: CWE-78
app.get("/b", (req) => { const job = Object.assign({}, req.body); if (!job.tool) job.tool = "ls"; exec(job.tool); }); // expect: CWE-78
app.get("/c", (req) => { const job = { tool: req.query.n, ...(req.query.z && { tool: "ls" }) }; exec(job.tool); }); // expect: CWE-78
app.get("/d", (req) => { const job = { ...req.body, tool: "ls" }; exec(job.tool); }); // expect: none
function withDefault(given) { const job = { ...given }; if (job.z) job.tool = "ls"; exec(job.tool); } // expect: CWE-78
app.get("/e", (req) => withDefault(req.body));`,
  }));

test("a copy has the class and the fields of its original", () =>
  checkFiles({
    "a.py": `${flask}
@dataclasses.dataclass
class Job:
    name: str
    tool: str = "ls"
    def run(self):
        os.system(self.name)  # expect: CWE-78
        os.system(self.tool)  # expect: none
def view():
    copy.deepcopy(dataclasses.replace(Job("x"), name=request.args["n"])).run()`,
    "a.js": `${express}
app.get("/a", (req) => {
  const job = JSON.parse(JSON.stringify({ name: req.query.n, tool: "ls" }));
  const twin = {};
  for (const key in job) twin[key] = job[key];
  exec(job.name); // expect: CWE-78
  exec(job.tool); // expect: none
});
app.get("/b", (req) => {
  const job = { name: req.query.n, tool: "ls" }, twin = {};
  for (const key in job) twin[key] = job[key];
  exec(twin.name); // expect: CWE-78
  exec(twin.tool); // expect: none
});`,
  }));

test("a model that has several values for one port gives them all", () =>
  checkFiles({
    "a.py": `${flask}
def view():
    options = {"tool": request.args["n"], "user": "nobody"}
    os.system(options.setdefault("tool", "ls"))  # expect: CWE-78
    os.system(options.setdefault("user", "root"))  # expect: none
    os.system(collections.ChainMap({}, options)["tool"])  # expect: CWE-78`,
  }));

test("a method reference may be given fewer arguments than an overload takes", () =>
  checkFiles({
    "A.java": `${spring}
@RestController class A {
  Statement statement;
  @GetMapping("/a") void a(String n) throws Exception {
    List<String> given = new ArrayList<>(), fixed = new ArrayList<>();
    List.of(n).forEach(given::add);
    List.of("id").forEach(fixed::add);
    statement.execute(given.get(0)); // expect: CWE-89
    statement.execute(fixed.get(0)); // expect: none
  }
}`,
  }));

test("a field that an instance lacks is asked of its class", () =>
  checkFiles({
    "a.py": `${flask}
class Lazy:
    def __init__(self, values):
        self.values, self.tool = values, "ls"
    def __getattr__(self, name):
        return self.values[name]
def view():
    os.system(Lazy(request.args).name)  # expect: CWE-78
    os.system(Lazy(request.args).tool)  # expect: none`,
  }));

test("a field of a request's object that the code has replaced is clean", () =>
  checkFiles({
    "a.js": `${express}
function run(job) { exec(job.tool); } // expect: none
function tryRun(job) { exec(job.tool); } // expect: CWE-78
app.get("/a", (req) => { const job = req.body; job.tool = "ls"; run(job); });
app.get("/b", (req) => { const job = req.body; if (job.z) job.tool = "ls"; tryRun(job); });`,
    "A.java": `${spring}
class Page {
  private String order, name;
  public String getOrder() { return order; }
  public void setOrder(String order) { this.order = order; }
  public String getName() { return name; }
  public void setName(String name) { this.name = name; }
}
@RestController class A {
  Statement statement;
  @PostMapping("/a") void a(Page page, @RequestParam Map<String, String> query) throws Exception {
    page.setOrder("id");
    query.put("order", "id");
    statement.execute("select " + page.getOrder() + query.get("order")); // expect: none
    statement.execute("select " + page.getName()); // expect: CWE-89
    statement.execute("select " + query.get("name")); // expect: CWE-89
  }
}`,
  }));

test("the values of a context are told apart by the type or the variable of their key", () =>
  checkFiles({
    "a.go": `package main
import ("context"; "net/http"; "os/exec")
type userKey struct{}
type toolKey struct{}
type named struct{ name string }
var first, second = &named{"a"}, &named{"b"}
func byType(w http.ResponseWriter, r *http.Request) {
	c := context.WithValue(context.WithValue(r.Context(), userKey{}, r.FormValue("a")), toolKey{}, "ls")
	exec.Command(c.Value(userKey{}).(string)) // expect: CWE-78
	exec.Command(c.Value(toolKey{}).(string)) // expect: none
}
func byVariable(w http.ResponseWriter, r *http.Request) {
	c := context.WithValue(r.Context(), first, r.FormValue("a"))
	exec.Command(c.Value(first).(string)) // expect: CWE-78
	exec.Command(c.Value(second).(string)) // expect: none
}`,
  }));

test("a sum of lists keeps its first elements in their places", () =>
  checkFiles({
    "a.py": `${flask}
import subprocess, shop
def view():
    program, given = ["convert"], request.args.getlist("n")
    subprocess.run(program + given)  # expect: none
    subprocess.run(["convert"] + shop.options() + [request.args["n"]])  # expect: none
    subprocess.run(given + program)  # expect: CWE-78
    os.system(" ".join(program + given))  # expect: CWE-78`,
  }));

test("an object is logged as its own method prints it", () =>
  checkFiles({
    "A.java": `${spring}
import org.slf4j.*;
class Login {
  String user = "", password;
  Login(String password) { this.password = password; }
  public String toString() { return user; }
}
class Careless {
  String password;
  Careless(String password) { this.password = password; }
  public String toString() { return "password " + password; }
}
@RestController class A {
  Logger log = LoggerFactory.getLogger(A.class);
  @PostMapping("/a") void a(@RequestParam String password) {
    log.info("{}", new Login(password)); // expect: none
    log.info("as " + new Login(password)); // expect: none
    log.info("{}", new Careless(password)); // expect: CWE-532
    log.info("as " + String.valueOf(new Careless(password))); // expect: CWE-532
  }
}`,
  }));

test("an object's constructor is its class, which may be a subclass", () =>
  checkFiles({
    "a.js": `${express}
class Job {
  constructor(name, tool) { this.name = name; this.tool = tool; }
  static launch(name) {}
  renamed(name) { return new this.constructor(name, this.tool); }
  start(name) { this.constructor.launch(name); }
}
class ShellJob extends Job {
  static launch(name) { exec(name); } // expect: CWE-78
}
app.get("/a", (req) => {
  const job = new Job("a", "ls").renamed(req.query.n);
  exec(job.name); // expect: CWE-78
  exec(job.tool); // expect: none
  new ShellJob().start(req.query.n);
});`,
  }));
