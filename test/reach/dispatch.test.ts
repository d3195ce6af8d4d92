import { test } from "vitest";
import { checkFiles } from "../fixture.js";

test("a method that is chosen by a computed name runs", () =>
  checkFiles({
    "a.js": `const { exec } = require("child_process");
class Commands {
  onBuild(target) { exec("make " + target); } // expect: CWE-78
  clean(target) { exec("rm " + target); } // expect: none
}
exports.run = (req, res) => new Commands()["on" + req.query.kind](req.query.target);`,
    "a.py": `import os
from flask import request
class Commands:
    def build(self, target): os.system("make " + target)  # expect: CWE-78
    def _clean(self, target): os.system("rm " + target)  # expect: none
class Reports:
    def show(self, target): os.system("cat " + target)  # expect: none
def run(view):
    getattr(Reports(), view)(request.args["target"])
    method = getattr(Commands(), request.args["kind"])  # expect: CWE-470
    method(request.args["target"])`,
  }));

test("a request that is piped reaches the stream's own code", () =>
  checkFiles({
    "a.js": `const { exec } = require("child_process");
const { Transform, Writable } = require("stream");
class Runner extends Writable { _write(chunk) { exec(chunk.toString()); } } // expect: CWE-78
class Unused extends Writable { _write(chunk) { exec(chunk.toString()); } } // expect: none
exports.upload = (req, res) => {
  req.pipe(new Runner());
  req.pipe(new Transform({ transform(chunk) { exec(chunk.toString()); } })); // expect: CWE-78
};`,
  }));

test("an error that is given to next reaches the error middleware", () =>
  checkFiles({
    "a.js": `const app = require("express")();
app.get("/", (req, res, next) => next(new Error("No such page: " + req.query.page)));
app.use((err, req, res, next) => {
  res.send("<p>" + err.message); // expect: CWE-79
  res.json({ error: err.message }); // expect: none
});`,
  }));

test("a JSON hook gets what is parsed", () =>
  checkFiles({
    "a.py": `import json, os
from flask import request
def revive(fields): os.system(fields["run"])  # expect: CWE-78
def settle(fields): os.system(fields["run"])  # expect: none
def load():
    json.loads('{"run": "ls"}', object_hook=settle)
    return json.loads(request.data, object_hook=revive)`,
  }));

test("reflection on a member that is not known carries taint", () =>
  checkFiles({
    "A.java": `import java.io.File; import java.lang.reflect.*; import javax.servlet.http.HttpServletRequest;
class A {
  static class Form { String path; }
  void bind(HttpServletRequest request, Field field, Method method) throws Exception {
    Form bound = new Form(), other = new Form();
    field.set(bound, request.getParameter("a"));
    new File(bound.path).delete(); // expect: CWE-22
    new File(other.path).delete(); // expect: none
    new File((String) method.invoke(null, request.getParameter("a"))).delete(); // expect: CWE-22
  }
}`,
  }));

test("an object that holds itself as its own __call__ is called once", () =>
  checkFiles({
    "a.py": `import os
from flask import request
class Step:
    def __call__(self, text):
        os.system(text)  # expect: CWE-78
def run(other):
    step = Step()
    step.__call__ = step if other else (lambda text: text)
    step(request.args["a"])`,
  }));
