import { expect, test } from "vitest";
import { checkFiles, checkFixture } from "../fixture.js";

test("the result of a look-up is not its key", () => checkFixture("precision/results"));

test("a masked secret is no secret", () => checkFixture("precision/secrets"));

test("other apps send nothing to a component that is not exported", () => checkFixture("precision/android"));

test("a response that is no page runs no script", () => checkFixture("precision/content-types"));

test("trusts checks that resolve a host or verify a signature", () => checkFixture("precision/named-checks"));

test("a site's own address and its outgoing requests are no input", () => checkFixture("precision/own-site"));

test("trusts what schemas, constraints and validators declare, and no more", () =>
  checkFixture("precision/validation"));

test("a route's converters and segments limit its captures", () => checkFixture("precision/routes"));

test("a site's scripts trust what its templates wrote, but for what users type", () =>
  checkFixture("precision/site-scripts"));

test("a redirect to the referrer leads nowhere new", () => checkFixture("precision/referrers"));

test("caches, signed addresses, translations and tags give back only what they hold", () =>
  checkFixture("precision/stores"));

test("a key that a look-up has found is stored data", () => checkFixture("precision/matched-keys"));

test("the first part of a text starts as the text did", () => checkFixture("precision/prefixes"));

test("an extension, a digest and a date cannot leave a folder", () => checkFixture("precision/file-names"));

test("what a class sets up holds in its methods", () => checkFixture("precision/hardened"));

test("a folder with its own licence, and a bundle, are no part of a site", async () => {
  const code = "document.write(location.hash);";
  const { skipped } = await checkFiles({
    "static/editor/LICENSE": "MIT",
    "static/editor/modes/css.js": `${code} // expect: none`,
    "static/app.js": `(self.webpackChunkshop = []).push(1);\n${code} // expect: none`,
    "static/LICENSE": "MIT",
    "static/js/shop.js": `${code} // expect: CWE-79`,
  });
  expect(skipped.map(({ path }) => path)).toEqual(["static/app.js", "static/editor/modes/css.js"]);
});

test("a manifest whose entry is missing and was never chosen exports nothing", () =>
  checkFiles({
    "package.json": `{ "name": "theme", "main": "index.js" }`,
    "js/dialog.js": `export const ask = (text) => $("#ask").html("<p>" + text); // expect: none`,
  }));

test("a template's encoder undoes an earlier mark of trust", () =>
  checkFiles({
    "app.py": `from flask import render_template, request\ndef page():\n    return render_template("a.html", q=request.args["q"])`,
    "templates/a.html": `{{ q | safe | urlencode }} expect: none\n{{ q | safe | lower }} expect: CWE-79`,
  }));

test("a released library among a site's assets is a dependency", async () => {
  const code = "document.write(location.hash);";
  const banner = "/*! Slider v2.1.0 | https://slider.example.com | MIT License */\n";
  const { skipped } = await checkFiles({
    "static/js/slider.js": `${banner}${code} // expect: none`,
    "static/js/shop.js": `/* Shop, MIT License */\n${code} // expect: CWE-79`,
    "src/slider.js": `${banner}${code} // expect: CWE-79`,
    "client/libs/slider.js": `${banner}${code} // expect: none`,
    "client/libs/shop.js": `${code} // expect: CWE-79`,
  });
  expect(skipped).toMatchObject([
    { path: "client/libs/slider.js", reason: "dependency" },
    { path: "static/js/slider.js", reason: "dependency" },
  ]);
});

test("handlers of other classes, props and other elements are not reached", () => checkFixture("precision/unreached"));

test("a packaged web application is no library", () =>
  checkFiles({
    "pyproject.toml": `[build-system]\n[project]\nname = "shelf"\ndependencies = ["Flask"]\n[project.scripts]\nshelf = "shelf:main"`,
    "shelf/convert.py": `import os\ndef convert(book):\n    os.system("convert " + book)  # expect: none`,
  }));

test("an included template that is missing prints nothing", () =>
  checkFiles({
    "app.js": `exports.page = (req, res) => res.render("page.ejs", { name: req.query.name });`,
    "views/page.ejs": `<%- include("built/head") %> expect: none\n<%- name %> expect: CWE-79`,
  }));

test("Jinja's sandbox runs no code of a template, but prints its text", () =>
  checkFiles({
    "a.py": `import os
from jinja2 import Environment
from jinja2.sandbox import SandboxedEnvironment
def show(request):
    Environment().from_string(request.GET["a"])  # expect: CWE-1336
    text = SandboxedEnvironment().from_string(request.GET["a"]).render()
    os.system(text)  # expect: CWE-78`,
  }));

test("a pickle that the program made runs no code", () =>
  checkFiles({
    "a.py": `import os, pickle
def show(request):
    pickle.loads(request.body)  # expect: CWE-502
    copy = pickle.loads(pickle.dumps(request.GET["a"]))
    os.system(copy)  # expect: CWE-78`,
  }));

test("a parameter of an Express route holds only what its pattern matches", () =>
  checkFiles({
    "a.js": String.raw`const { exec } = require("child_process");
      const app = require("express")();
      app.get("/a/:id(\\d+)/:name", (req, res) => {
        exec("ls " + req.params.id);
        exec("ls " + req.params.name); // expect: CWE-78
      });
      app.get("/b/:id([0-9a-f]{24})", (req, res) => exec("ls " + req.params.id));
      app.get("/c/:id(.+)", (req, res) => exec("ls " + req.params.id)); // expect: CWE-78
      function shared(req, res) {
        exec("ls " + req.params.id); // expect: CWE-78
      }
      app.get("/d/:id(\\d+)", shared);
      app.get("/e/:id", shared);`,
  }));

test("a packaged Node or Python server is no library, wherever it names its framework", () =>
  checkFiles({
    "py/setup.py": `setup(install_requires=lines, entry_points={"console_scripts": ["shelf = shelf:main"]})`,
    "py/requirements.txt": "flask==3.0.0\n",
    "py/shelf/convert.py": `import os\ndef convert(book):\n    os.system("convert " + book)  # expect: none`,
    "server/package.json": `{ "name": "shelf", "main": "a.js", "bin": "a.js", "dependencies": { "express": "5" } }`,
    "server/a.js": `exports.convert = (book) => require("child_process").exec("convert " + book); // expect: none`,
    "plugin/package.json": `{ "name": "covers", "main": "a.js", "dependencies": { "express": "5" } }`,
    "plugin/a.js": `exports.convert = (book) => require("child_process").exec("convert " + book); // expect: CWE-78`,
  }));

test("a server-sent event is no page", () =>
  checkFiles({
    "a.js": `exports.events = (req, res) => {
  res.write(\`data: \${JSON.stringify(req.query)}\\n\\n\`); // expect: none
  res.write("event: said\\ndata:" + req.query.text + "\\n\\n"); // expect: none
  res.write("data: " + req.query.text); // expect: CWE-79
  res.send("id: " + req.query.id); // expect: CWE-79
  res.write("data: <b>" + req.query.text); // expect: CWE-79
};`,
  }));

test("to call what Python has loaded is no sink", () =>
  checkFiles({
    "a.py": `import joblib, pydoc
from flask import request
def predict():
    joblib.load("model.bin")(request.args["text"])  # expect: none
    pydoc.locate("shop.Filter")(request.args)  # expect: none
    joblib.load(request.files["model"])  # expect: CWE-502`,
  }));

test("an address that is safe for a redirect is safe in a link", () =>
  checkFiles({
    "views.py": `from django.http import HttpResponse
from django.utils.html import escape
from django.utils.http import url_has_allowed_host_and_scheme
def back(request):
    to = request.GET["to"]
    if url_has_allowed_host_and_scheme(to, allowed_hosts=None):
        HttpResponse('<a href="' + to + '">')  # expect: CWE-79
        return HttpResponse('<a href="' + escape(to) + '">')  # expect: none
    return HttpResponse('<a href="' + escape(to) + '">')  # expect: CWE-79`,
  }));

test("an object's own key picks no prototype of it", () =>
  checkFiles({
    "package.json": `{ "name": "tidy", "main": "a.js" }`,
    "a.js": `exports.trim = function trim(data) {
  for (const key in data) data[key] = trim(data[key]); // expect: none
  return data;
};
exports.scrub = function scrub(data) {
  for (const key of Object.keys(data)) data[key] = scrub(data[key]); // expect: none
};
exports.prune = function prune(data) {
  Object.keys(data).forEach((key) => { data[key] = prune(data[key]); }); // expect: none
};
exports.fill = (lists, name, value) => {
  for (let i = 0; i < 3; i++) lists[name][i] = value; // expect: none
};
exports.put = (lists, name, given, value) => {
  let at = 0;
  if (given) at = given;
  lists[name][at] = value; // expect: CWE-1321
};
exports.rename = (data, alias, name, value) => {
  for (let key in data) {
    if (alias) key = alias;
    data[key][name] = value; // expect: CWE-1321
  }
};
exports.blend = function blend(to, from) {
  for (const key of Object.keys(from)) to[key] = blend(to[key], from[key]); // expect: CWE-1321
};`,
  }));

test("JSON in an element's text is the server's", () =>
  checkFiles({
    "a.js": `const element = document.getElementById("settings");
document.body.innerHTML = JSON.parse(element.textContent).title; // expect: none
document.body.innerHTML = element.textContent; // expect: CWE-79`,
  }));

test("a Django mixin's context holds what it was given, and not its whole view", () =>
  checkFiles({
    "a.py": `from django.utils.safestring import mark_safe
class Titled:
    def show(self, request):
        self.query = request.GET["q"]
        context = super().get_context_data(title=request.GET["title"], site="Shop")
        mark_safe(context["site"])  # expect: none
        mark_safe(context["title"])  # expect: CWE-79`,
  }));

test("only its own pages write to a worker", () =>
  checkFiles({
    "sw.js": `self.addEventListener("message", (event) => new RegExp(event.data)); // expect: none`,
    "frame.js": `self.addEventListener("message", (event) => new RegExp(event.data)); // expect: CWE-1333`,
  }));

test("an OAuth consent page is the provider's, and the origin is where the user was", () =>
  checkFiles({
    "go.mod": "module shop\n",
    "a.go": `package shop
import ("net/http"; "golang.org/x/oauth2")
func Login(w http.ResponseWriter, r *http.Request) {
	ours := oauth2.Config{RedirectURL: r.FormValue("back")}
	http.Redirect(w, r, ours.AuthCodeURL(r.FormValue("state")), 302) // expect: none
	theirs := oauth2.Config{Endpoint: oauth2.Endpoint{AuthURL: r.FormValue("provider")}}
	http.Redirect(w, r, theirs.AuthCodeURL("a"), 302) // expect: CWE-601
}`,
    "a.js": `const client = require("some-oauth");
exports.login = (req, res) => {
  res.redirect(client.authorizationUrl({ state: req.query.state })); // expect: none
  res.redirect(req.headers.origin + "/login"); // expect: none
  res.redirect(client.nextUrl({ state: req.query.state })); // expect: CWE-601
};`,
  }));

test("Hutool's searches are checks", () =>
  checkFiles({
    "A.java": `import cn.hutool.core.util.StrUtil; import java.io.File;
class A {
  void remove(javax.servlet.http.HttpServletRequest request) {
    String name = request.getParameter("name");
    if (!StrUtil.containsAny(name, "..", "~")) new File("/srv/" + name).delete(); // expect: none
    if (!StrUtil.contains(name, "~")) new File("/srv/" + name).delete(); // expect: CWE-22
  }
}`,
  }));
