import { expect, test } from "vitest";
import { checkFiles } from "../fixture.js";

const server = (code) => ({
  "app.js": `const { exec } = require("child_process");\nconst app = require("express")();\n${code}`,
});

test("a field that is read by name seldom holds the object that a computed key stored", () =>
  checkFiles(
    server(`
const settings = { root: "/srv" };
const parsed = {};
for (const key of process.argv) settings[key] = parsed;
app.post("/", (request) => { parsed.user = request.body.user; });
app.get("/", () => {
  exec("ls " + settings.root); // expect: none
  exec("id " + settings.login.user); // expect: CWE-78
});`),
  ));

test("a constant key keeps what lodash sets apart from other fields", () =>
  checkFiles(
    server(`
const _ = require("lodash");
app.post("/", (request) => {
  const config = load();
  _.set(config, "host", request.body.host);
  exec(config.folder); // expect: none
  exec(config.host); // expect: CWE-78
});`),
  ));

test("the product never calls a test's double", () =>
  checkFiles({
    "go.mod": "module shop\n",
    "shop.go": `package shop
import ("net/http"; "os/exec")
type Namer interface{ Name(id string) string }
type fixed struct{}
func (fixed) Name(id string) string { return "ls" }
type Server struct{ names Namer }
func (s *Server) Run(w http.ResponseWriter, r *http.Request) {
	exec.Command(s.names.Name(r.FormValue("id"))) // expect: none
	exec.Command(r.FormValue("id")) // expect: CWE-78
}`,
    "shop_test.go": `package shop
type echo struct{}
func (echo) Name(id string) string { return id }`,
  }));

test("an empty or failed publisher holds no element", () =>
  checkFiles({
    "Plugins.java": `
import java.io.File;
import org.springframework.web.bind.annotation.*;
import reactor.core.publisher.Mono;
@RestController
class Plugins {
  @GetMapping("/") void open(@RequestParam String name) {
    Mono.just("a").switchIfEmpty(Mono.error(new IllegalStateException(name))).map(path -> new File(path).delete()); // expect: none
    Mono.just("a").switchIfEmpty(Mono.just(name)).map(path -> new File(path).delete()); // expect: CWE-22
  }
}`,
  }));

test("a bundle inside a page is left out, and reported", async () => {
  const { cutShort } = await checkFiles({
    "saved.html": `<script>${"(function(){})();".repeat(60)}document.write(location.hash)</script> <!-- expect: none -->
<script>document.write(location.hash)</script> <!-- expect: CWE-79 -->`,
  });
  expect(cutShort).toMatchObject([{ path: "saved.html", line: 1, limit: "a minified script" }]);
});

test("many implementations of one method keep an instance's fields apart from a list's elements", () => {
  const locator = (n) => `
class Locator${n} implements Locator {
  public Places find(String name, String label) { return new Places(name, new String[] { "/srv/${n}/" + label }); }
}`;
  return checkFiles({
    "Pages.java": `
import java.io.File;
import java.util.*;
import org.springframework.web.bind.annotation.*;
interface Locator { Places find(String name, String label); }
class Places {
  final String name;
  final String[] folders;
  Places(String name, String[] folders) { this.name = name; this.folders = folders; }
}
class Composite implements Locator {
  List<Locator> parts;
  public Places find(String name, String label) {
    List<String> all = new ArrayList<>();
    for (Locator part : parts) all.addAll(Arrays.asList(part.find(name, label).folders));
    return new Places(name, all.toArray(new String[0]));
  }
}
${[1, 2, 3, 4, 5].map(locator).join("")}
@RestController
class Pages {
  Locator locator;
  @GetMapping("/a") void byName(@RequestParam String name) {
    for (String folder : locator.find(name, "main").folders) new File(folder).delete(); // expect: none
  }
  @GetMapping("/b") void byLabel(@RequestParam String label) {
    for (String folder : locator.find("shop", label).folders) new File(folder).delete(); // expect: CWE-22
  }
}`,
  });
});

test("a sink with over a thousand flows out of shared state says that it has more", async () => {
  const lines = (line) => Array.from({ length: 40 }, (_, n) => line(n)).join("\n");
  const { findings, cutShort } = await checkFiles(
    server(`
let last;
function run(text) { exec(text); } // expect: CWE-78
${lines((n) => `app.post("/${n}", (request) => { last = request.body.a${n}; });`)}
${lines((n) => `app.get("/${n}", () => run(last));`)}`),
  );
  expect(findings[0].flows).toHaveLength(1000);
  expect(cutShort).toMatchObject([{ function: "app.run", limit: "flows to one sink" }]);
});

test("a test's block that it hands to a costly function still gets its taint", () =>
  checkFiles({
    "harness.js": `exports.within = (text, block) => {\n${"  log(format(text, 1), format(text, 2));\n".repeat(400)}  block(text);\n};`,
    "app.test.js": `const { exec } = require("child_process");
const { within } = require("./harness.js");
require("express")().get("/", (request) => {
  within(request.query.a, (text) => exec(text)); // expect: CWE-78 (low)
  within("ls", (text) => exec(text)); // expect: none
});`,
  }));

test("the settings beside a secret are none", () =>
  checkFiles({
    "a.js": `const TOKEN = process.env.CLIENT_SECRET;
const shared = { token: TOKEN, queue: "mail" };
exports.start = (name) => {
  const settings = { token: process.env.CLIENT_SECRET };
  settings[name] = process.env.DB_PASSWORD;
  console.log(settings.host); // expect: none
  console.log(settings.token); // expect: CWE-532
  console.log(settings); // expect: CWE-532
  console.log(shared.queue); // expect: none
  console.log(shared); // expect: CWE-532
};`,
  }));

test("a default that is set in a dictionary of no known type takes nothing from the other keys", () =>
  checkFiles({
    "a.py": `import os, store
from flask import request
def run():
    settings = store.load()
    settings["name"] = request.args["name"]
    settings.setdefault("tool", "ls")
    settings.setdefault("files", []).append(request.args["file"])
    os.system(settings["tool"])  # expect: none
    os.system(settings["files"][0])  # expect: CWE-78`,
  }));
