import { test } from "vitest";
import { checkFiles } from "../fixture.js";

test("a flag in a tuple or an object carries a check", () =>
  checkFiles({
    "a.py": `import os, re
def check(name):
    if not re.fullmatch(r"\\w+", name): return False, "not a name"
    return True, ""
def check_length(name):
    if len(name) > 9: return False, "too long"
    return True, ""
def show(request):
    name, other, third = request.GET["a"], request.GET["b"], request.GET["c"]
    ok, why = check(name)
    if ok: os.system("ls " + name)
    ok, why = check_length(other)
    if ok: os.system("ls " + other)  # expect: CWE-78
    ok, why = check(third)
    if not ok: os.system("ls " + third)  # expect: CWE-78`,
    "b.js": `const { exec } = require("child_process");
      function check(name) {
        if (!/^\\w+$/.test(name)) return { valid: false };
        return { valid: true };
      }
      function complain(name, isTrusted) {
        if (isTrusted) return {};
        if (!/^\\w+$/.test(name)) throw new Error();
        return { failed: false };
      }
      exports.show = (req, res) => {
        const { a, b, c } = req.query;
        if (check(a).valid) exec("ls " + a);
        check(b);
        exec("ls " + b); // expect: CWE-78
        if (!complain(c, req.query.d).failed) exec("ls " + c); // expect: CWE-78
      };`,
  }));

test("a list of errors that is still empty carries a check", () =>
  checkFiles({
    "a.py": `import os
def errors(name, other):
    found = []
    if not name.isalnum(): found.append("not a name")
    if not other: found.append("missing")
    return found
def show(request):
    name, other = request.GET["a"], request.GET["b"]
    if errors(name, other): return
    os.system("ls " + name)
    os.system("ls " + other)  # expect: CWE-78`,
    "b.js": `const { exec } = require("child_process");
      exports.show = (req, res) => {
        const { a } = req.query;
        const errors = [];
        if (!/^\\w+$/.test(a)) errors.push("not a name");
        if (errors.length > 1) return;
        exec("ls " + a); // expect: CWE-78
        if (errors.length > 0) return exec("echo " + a); // expect: CWE-78
        exec("ls " + a);
      };`,
    "C.java": `import java.util.*;
      class C {
        void show(javax.servlet.http.HttpServletRequest r) throws Exception {
          String a = r.getParameter("a");
          List<String> errors = new ArrayList<>();
          if (!a.matches("[a-z]+")) errors.add("not a name");
          if (errors.isEmpty()) Runtime.getRuntime().exec("ls " + a);
          else Runtime.getRuntime().exec("echo " + a); // expect: CWE-78
        }
      }`,
  }));

test("cutting a text's end leaves its start as it was", () =>
  checkFiles({
    "a.js": `exports.show = (req, res) => {
        res.redirect(("/items/" + req.query.a).replace(/\\/+$/, ""));
        res.redirect(req.query.a.replace(/\\/+$/, "")); // expect: CWE-601
      };`,
  }));

test("Macaron's binding checks a field's characters", () =>
  checkFiles({
    "a.go": `package a
      import ("encoding/json"; "net/http"; "os")
      type Form struct {
        Name string \`binding:"Required;AlphaDashDot;MaxSize(35)"\`
        Note string \`binding:"Required;MaxSize(35)"\`
      }
      func save(w http.ResponseWriter, r *http.Request) {
        var form Form
        json.NewDecoder(r.Body).Decode(&form)
        os.Create("/data/" + form.Name)
        os.Create("/data/" + form.Note) // expect: CWE-22
      }`,
  }));

test("a helper may accept the base itself beside what is below it", () =>
  checkFiles({
    "a.go": `package a
      import ("net/http"; "os"; "path/filepath"; "strings"; "example.com/valid")
      func under(p, base string) bool { return p == base || strings.HasPrefix(p, base+"/") }
      func show(w http.ResponseWriter, r *http.Request, base string) {
        if p := filepath.Join(base, r.FormValue("a")); under(p, base) { os.Open(p) }
        if p := base + "/" + r.FormValue("b"); under(p, base) { os.Open(p) } // expect: CWE-22
        if p := filepath.Join(base, r.FormValue("c")); p == r.FormValue("d") { os.Open(p) } // expect: CWE-22
        if name := r.FormValue("e"); valid.IsDomain(name) { os.Open(base + "/" + name) }
        if name := r.FormValue("f"); valid.IsEmail(name) { os.Open(base + "/" + name) } // expect: CWE-22
      }`,
    "B.java": `class B {
        void show(javax.servlet.http.HttpServletRequest r) throws Exception {
          String a = r.getParameter("a"), b = r.getParameter("b");
          if (!java.util.Arrays.asList(a.split("/")).contains("..")) new java.io.FileReader("/data/" + a);
          if (!java.util.Arrays.asList(b.split(",")).contains("..")) new java.io.FileReader("/data/" + b); // expect: CWE-22
        }
      }`,
  }));

test("a check of every element of a list checks what was listed", () =>
  checkFiles({
    "A.java": `import java.io.File;
class A {
  static boolean containsAny(String text, String... parts) {
    for (String part : parts) if (text.contains(part)) return true;
    return false;
  }
  static void check(String... names) {
    for (String name : names) if (containsAny(name, "..", "~")) throw new IllegalArgumentException();
  }
  void remove(javax.servlet.http.HttpServletRequest request) {
    String folder = request.getParameter("a"), name = request.getParameter("b"), other = request.getParameter("c");
    check(folder, name);
    new File("/srv/" + folder + "/" + name).delete(); // expect: none
    new File("/srv/" + folder + "/" + other).delete(); // expect: CWE-22
  }
}`,
    "a.py": `from flask import request
def show():
    folder, name, other = request.args["a"], request.args["b"], request.args["c"]
    if any(".." in part for part in (folder, name)):
        return open("/srv/" + name)  # expect: CWE-22
    open("/srv/" + folder + "/" + name)  # expect: none
    open("/srv/" + folder + "/" + other)  # expect: CWE-22`,
    "a.js": `exports.show = (req, res) => {
  const { folder, name } = req.query;
  if ([folder, name].some((part) => part.includes(".."))) return;
  require("fs").readFileSync("/srv/" + folder + "/" + name); // expect: none
};
exports.first = (req, res) => {
  const { folder, name } = req.query;
  if ([folder, name][0].includes("..")) return;
  require("fs").readFileSync("/srv/" + name); // expect: CWE-22
};`,
  }));

test("a project's own constraint counts for what its validator checks", () =>
  checkFiles({
    "shop/Sort.java": `package shop;
@jakarta.validation.Constraint(validatedBy = SortValidator.class) public @interface Sort { String[] accepts(); }`,
    "shop/SortValidator.java": `package shop;
import jakarta.validation.*;
public class SortValidator implements ConstraintValidator<Sort, String> {
  private java.util.List<String> columns;
  public boolean isValid(String text, ConstraintValidatorContext context) {
    return text == null || columns.contains(text);
  }
}`,
    "shop/Brief.java": `package shop;
@jakarta.validation.Constraint(validatedBy = BriefValidator.class) public @interface Brief {}`,
    "shop/BriefValidator.java": `package shop;
import jakarta.validation.*;
public class BriefValidator implements ConstraintValidator<Brief, String> {
  public boolean isValid(String text, ConstraintValidatorContext context) { return text.length() < 40; }
}`,
    "shop/Books.java": `package shop;
import org.springframework.web.bind.annotation.*;
@RestController
class Books {
  static class Query { @Sort String sort; @Brief String title; }
  java.sql.Statement statement;
  @GetMapping("/") void list(@Sort @RequestParam String sort, @Brief @RequestParam String title) throws Exception {
    statement.executeQuery("SELECT * FROM books ORDER BY " + sort); // expect: none
    statement.executeQuery("SELECT * FROM books ORDER BY " + title); // expect: CWE-89
  }
  @PostMapping("/") void search(@RequestBody Query query) throws Exception {
    statement.executeQuery("SELECT * FROM books ORDER BY " + query.sort); // expect: none
    statement.executeQuery("SELECT * FROM books ORDER BY " + query.title); // expect: CWE-89
  }
}`,
  }));
