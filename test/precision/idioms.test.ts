import { test } from "vitest";
import { checkFiles } from "../fixture.js";

const express = `const { exec } = require("child_process");
const app = require("express")();
const NAME = /^[a-z]+$/;`;

const flask = `import enum, os, shop
from flask import Flask, redirect, request
app = Flask(__name__)`;

const spring = `import java.sql.Statement;
import java.util.*;
import org.springframework.web.bind.annotation.*;`;

test("a helper that is given the outcome of a check asserts it", () =>
  checkFiles({
    "a.js": `${express}
function ensure(ok) { if (!ok) throw new Error("refused"); }
function refuse(bad) { ensure(!bad); }
function note(ok) { if (!ok) console.warn("odd"); }
app.get("/a", ({ query: { n } }, res) => { ensure(NAME.test(n)); exec("ls " + n); }); // expect: none
app.get("/b", ({ query: { n } }, res) => { refuse(!NAME.test(n)); exec("ls " + n); }); // expect: none
app.get("/c", ({ query: { n } }, res) => { refuse(NAME.test(n)); exec("ls " + n); }); // expect: CWE-78
app.get("/d", ({ query: { n } }, res) => { note(NAME.test(n)); exec("ls " + n); }); // expect: CWE-78`,
    "A.java": `${spring}
@RestController class A {
  Statement statement;
  static void isTrue(boolean ok, String why) { if (!ok) throw new IllegalStateException(why); }
  @GetMapping("/a") void a(String n, String m) throws Exception {
    isTrue(n.matches("[a-z]+"), "a name");
    statement.execute("select " + n); // expect: none
    statement.execute("select " + m); // expect: CWE-89
  }
}`,
  }));

test("a key that a fixed table has is one of its own", () =>
  checkFiles({
    "a.js": `${express}
const SORTS = { name: 1, date: 2 };
const SIGNS = { ";": 1, "|": 2 };
const added = { first: 1 };
app.post("/add", (req, res) => { added[req.query.n] = 1; });
app.get("/a", ({ query: { n } }, res) => { if (SORTS[n]) exec("ls " + n); }); // expect: none
app.get("/b", ({ query: { n } }, res) => { if (!SORTS[n]) exec("ls " + n); }); // expect: CWE-78
app.get("/c", ({ query: { n } }, res) => { if (SIGNS[n]) exec("ls " + n); }); // expect: CWE-78
app.get("/d", ({ query: { n } }, res) => { if (added[n]) exec("ls " + n); }); // expect: CWE-78`,
    "a.py": `${flask}
SORTS = {"name": 1}
class Kind(enum.Enum):
    A = "a"
def view():
    a, b, c, d = request.args["a"], request.args["b"], request.args["c"], request.args["d"]
    SORTS[a], Kind(b)
    if SORTS.get(c) and SORTS.get(d, 1):
        os.system(f"ls {a} {b} {c}")  # expect: none
        os.system(f"ls {d}")  # expect: CWE-78`,
    "A.java": `${spring}
enum Kind { A }
@RestController class A {
  Statement statement;
  static final Map<String, String> SORTS = Map.of("name", "n");
  @GetMapping("/a") void a(String sort, String kind, String other) throws Exception {
    Kind.valueOf(kind);
    if (SORTS.get(sort) != null) statement.execute("select " + sort + kind); // expect: none
    if (SORTS.get(other) == null) statement.execute("select " + other); // expect: CWE-89
  }
}`,
  }));

test("a callback that throws at an unwanted element has checked them all", () =>
  checkFiles({
    "a.js": `${express}
app.post("/a", ({ body: { names, others } }, res) => {
  names.forEach((name) => { if (!NAME.test(name)) throw new Error("refused"); });
  others.forEach((name) => { if (!NAME.test(name)) return; });
  exec("ls " + names.join(" ")); // expect: none
  exec("ls " + others.join(" ")); // expect: CWE-78
});`,
  }));

test("a text that equals a cleaned one is clean, and to split and join is to replace", () =>
  checkFiles({
    "a.js": `${express}
app.get("/a", ({ query: { a, b } }, res) => {
  if (a === a.replace(/[^a-z]/g, "")) exec("ls " + a); // expect: none
  if (b === b.replace(/;/g, "")) exec("ls " + b); // expect: CWE-78
  res.send("<p>" + a.split("<").join("&lt;")); // expect: none
  res.send("<p>" + a.split(">").join("&gt;")); // expect: CWE-79
});`,
  }));

test("a loop over names reads and writes those fields alone", () =>
  checkFiles({
    "a.js": `${express}
app.post("/a", (req, res) => {
  const job = { tool: "ls", title: "", notes: "" };
  for (const name of ["title", "notes"]) job[name] = req.body[name];
  exec(job.tool); // expect: none
  exec(job.notes); // expect: CWE-78
  for (const name of ["tool", "owner"]) exec(job[name]); // expect: none
});`,
  }));

test("unknown code seldom moves a named field to another", () =>
  checkFiles({
    "a.js": `${express}
const shop = require("shop");
app.get("/a", (req, res) => {
  const made = shop.make({ title: req.query.title });
  exec(made.script); // expect: CWE-78 (low)
  exec(made.title); // expect: CWE-78 (medium)
  exec(made); // expect: CWE-78 (medium)
});`,
    "a.py": `${flask}
def view():
    made = shop.make(title=request.args["title"])
    os.system(made.script)  # expect: CWE-78 (low)
    os.system(made.title)  # expect: CWE-78 (medium)
    os.system("ls {:d}".format(request.json["count"]))  # expect: none`,
  }));

test("a method that is out of sight seldom returns all of its own object", () =>
  checkFiles({
    "a.js": `${express}
class Job extends require("jobs").Job {
  run(name) {
    exec(this.describe()); // expect: CWE-78 (low)
    exec(this.describe(name)); // expect: CWE-78 (medium)
  }
}
app.get("/a", (req, res) => {
  const job = new Job();
  job.title = req.query.title;
  job.run(req.query.name);
});`,
  }));

test("in Go, what comes with an error is seldom used, and a list that a loop grows keeps its head", () =>
  checkFiles({
    "a.go": `package main
import ("errors"; "net/http"; "os"; "os/exec"; "path/filepath"; "strings")
func confined(name string) (string, error) {
	path := filepath.Join("/data", name)
	if !strings.HasPrefix(path, "/data/") { return path, errors.New("outside") }
	return path, nil
}
func joined(name string) (string, error) { return filepath.Join("/data", name), nil }
func serve(w http.ResponseWriter, r *http.Request) {
	if path, err := confined(r.FormValue("a")); err == nil { os.ReadFile(path) } // expect: CWE-22 (low)
	if path, err := joined(r.FormValue("a")); err == nil { os.ReadFile(path) } // expect: CWE-22 (high)
	words, given := []string{"echo"}, []string{}
	for _, word := range r.Form["words"] {
		words = append(words, word)
		given = append(given, word)
	}
	exec.Command(words[0], words[1:]...) // expect: none
	exec.Command(given[0]) // expect: CWE-78
}`,
  }));

test("the variables of a stored closure stay apart", () =>
  checkFiles({
    "a.js": `${express}
const queue = [];
class Mailer {
  tool = "mail";
  later(subject) {
    const { tool } = this;
    queue.push(() => {
      exec(tool); // expect: none
      exec(subject); // expect: CWE-78
    });
  }
}
app.get("/a", (req, res) => new Mailer().later(req.query.subject));`,
  }));

test("a path that a helper completes chooses no scheme", () =>
  checkFiles({
    "a.js": `import { signed } from "api";
const id = new URLSearchParams(location.search).get("id");
const link = document.createElement("a");
link.href = signed("/items/" + id); // expect: none
link.href = signed(id); // expect: CWE-79`,
  }));

test("Meteor imports from a package's folder, and checks the types of arguments", () =>
  checkFiles({
    "package.json": `{ "private": true }`,
    "lib/find.js": `import { MongoClient } from "mongodb";
const boards = new MongoClient("").db().collection("boards");
export const byId = (id) => boards.find({ id }); // expect: none
export const byName = (name) => boards.find({ name }); // expect: CWE-943`,
    "server/main.js": `import { byId, byName } from "/lib/find";
Meteor.methods({ open(id, name) { check(id, String); byId(id); byName(name); } });`,
  }));

test("a validator that parses an address and looks at its slashes guards a redirect", () =>
  checkFiles({
    "a.py": `${flask}
from urllib.parse import urlparse
def is_safe_url(url):
    for each in (url, url.replace("\\\\", "/")):
        if each.startswith("///") or urlparse(each).netloc or urlparse(each).scheme:
            return False
    return True
def is_local_url(url):
    return not urlparse(url).netloc
def view():
    a, b = request.args["a"], request.args["b"]
    if is_safe_url(a):
        return redirect(a)  # expect: none
    if is_local_url(b):
        return redirect(b)  # expect: CWE-601`,
  }));

test("an application, and a copy of another's package, have no library input", () =>
  checkFiles({
    "package.json": `{ "name": "shop", "version": "1.0.0", "repository": "shop/shop", "main": "a.js" }`,
    "a.js": `exports.list = (folder) => require("child_process").exec("ls " + folder); // expect: CWE-78`,
    "icons/package.json": `{ "name": "icons", "version": "2.0.0", "repository": { "url": "https://example.com/art/icons.git" } }`,
    "icons/index.js": `exports.list = (folder) => require("child_process").exec("ls " + folder); // expect: none`,
    "mail/package.json": `{ "name": "shop-mail" }`,
    "mail/index.js": `exports.list = (folder) => require("child_process").exec("ls " + folder); // expect: none`,
    "site/setup.py": `setup(name="site", install_requires=["django"])`,
    "site/manage.py": `os.environ.setdefault("DJANGO_SETTINGS_MODULE", "site.settings")`,
    "site/tools.py": `import os\ndef show(folder):\n    os.system("ls " + folder)  # expect: none`,
    "blog/setup.py": `setup(name="blog", install_requires=["flask"])`,
    "blog/wsgi.py": `import os\ndef show(folder):\n    os.system("ls " + folder)  # expect: none`,
  }));

test("what fills a placeholder in an address chooses no host, unless the placeholder is the host", () =>
  checkFiles({
    "a.js": `${express}
app.get("/a", (req, res) => res.redirect(process.env.AVATAR.replace("{id}", req.query.n))); // expect: none
app.get("/b", (req, res) => res.redirect("https://{id}/a".replace("{id}", req.query.n))); // expect: CWE-601`,
  }));

test("a page's fragment is a selector while it has its sign", () =>
  checkFiles({
    "a.js": `$(location.hash); // expect: none
$(location.hash.slice(1)); // expect: CWE-79`,
  }));

test("an identifier that a class-based view is given is one segment of the path", () =>
  checkFiles({
    "a.py": `import os
from django.views import View
class Cover(View):
    def get(self, request, book_id, name):
        open("/covers/" + book_id + ".jpg")  # expect: none
        open("/covers/" + name + ".jpg")  # expect: CWE-22
        os.system("ls " + book_id)  # expect: CWE-78`,
  }));

test("a download's name, a setting, built XML and imported JSON are harmless", () =>
  checkFiles({
    "a.js": `${express}
const { Builder } = require("xml2js");
app.use((req, res, next) => { req.name = req.query.n; next(); });
app.get("/a", (req, res) => res.download("report.pdf", req.query.n)); // expect: none
app.get("/b", (req, res) => res.download(req.query.file, req.query.n)); // expect: CWE-22
app.get("/c", (req, res) => res.download(req.query.file, { root: "/files" })); // expect: none
app.get("/d", (req, res) => res.download("report.pdf", { root: req.query.n })); // expect: CWE-22
app.get("/e", (req, res) => res.download(req.query.file, { maxAge: 1 })); // expect: CWE-22
app.get("/f", (req, res) => exec("ls " + app.get("views"))); // expect: none
app.get("/g", (req, res) => res.send(new Builder().buildObject({ name: req.query.n }))); // expect: none
app.get("/h", (req, res) => import(\`./texts/\${req.query.n}.json\`)); // expect: none
app.get("/i", (req, res) => import(\`./texts/\${req.query.n}.js\`)); // expect: CWE-94`,
  }));
