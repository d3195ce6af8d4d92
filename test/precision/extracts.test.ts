import { test } from "vitest";
import { checkFiles } from "../fixture.js";

test("a match holds only what its regex can match", () =>
  checkFiles({
    "a.js": `const { exec } = require("child_process");
      exports.show = (req, res) => {
        exec("ls " + req.query.a.match(/^\\/category\\/(\\d+)/)[1]);
        exec("ls " + /id=(\\w+)/.exec(req.query.a)[1]);
        exec("ls " + /id=(.+)/.exec(req.query.a)[1]); // expect: CWE-78
        exec("ls " + /id(?=(.+))/.exec(req.query.a)[1]); // expect: CWE-78
        res.redirect(/^\\/go(\\/[\\w/.]+)/.exec(req.query.a)[1]); // expect: CWE-601
      };`,
    "b.py": `import os, re
def show(request):
    os.system("ls " + re.search(r"id=(\\d+)", request.GET["a"]).group(1))
    os.system("ls " + re.search(r"id=(\\S+)", request.GET["a"]).group(1))  # expect: CWE-78`,
    "c.go": `package c
      import ("net/http"; "os"; "regexp")
      var id, rest = regexp.MustCompile("id=([0-9]+)"), regexp.MustCompile("id=(.+)")
      func show(w http.ResponseWriter, r *http.Request) {
        os.Open(id.FindStringSubmatch(r.FormValue("a"))[1])
        os.Open(rest.FindStringSubmatch(r.FormValue("a"))[1]) // expect: CWE-22
      }`,
    "D.java": `import java.util.regex.*;
      class D {
        void show(javax.servlet.http.HttpServletRequest r) throws Exception {
          Matcher id = Pattern.compile("id=([0-9]+)").matcher(r.getParameter("a"));
          if (id.find()) Runtime.getRuntime().exec("ls " + id.group(1));
          Matcher rest = Pattern.compile("id=(.+)").matcher(r.getParameter("a"));
          if (rest.find()) Runtime.getRuntime().exec("ls " + rest.group(1)); // expect: CWE-78
        }
      }`,
  }));

test("a project's own replacing helper removes what it replaces", () =>
  checkFiles({
    "Pages.java": `class Pages {
        static String replaceString(String text, String old, String by) {
          int at = text.indexOf(old);
          return at < 0 ? text : text.substring(0, at) + by + replaceString(text.substring(at + old.length()), old, by);
        }
        void show(javax.servlet.http.HttpServletRequest r) throws Exception {
          new java.io.FileReader("/pages/" + replaceString(r.getParameter("a"), "/", "%2F"));
          new java.io.FileReader("/pages/" + replaceString(r.getParameter("a"), " ", "%20")); // expect: CWE-22
        }
      }`,
  }));

test("an address leads to the host that was set", () =>
  checkFiles({
    "route.ts": `export async function GET(request: Request) {
        const own = new URL(request.url);
        const proxied = new URL(own);
        proxied.hostname = "eu.example.com";
        await fetch(proxied);
        await fetch(own.searchParams.get("next")); // expect: CWE-918
        const chosen = new URL("https://example.com");
        chosen.hostname = own.searchParams.get("host");
        await fetch(chosen); // expect: CWE-918
        return Response.redirect(own.pathname.replace("/old", "/new")); // expect: CWE-601 (low)
      }`,
  }));

test("what a service answers is not what it was asked", () =>
  checkFiles({
    "a.js": `import { createOrder, getUser, renderPage } from "@shop/client";
      export const show = async (req, res) => {
        res.redirect((await createOrder(req.body)).next); // expect: CWE-601 (low)
        res.redirect((await getUser(req.query.id)).home); // expect: CWE-601 (low)
        res.send(await renderPage(req.query.text)); // expect: CWE-79
        res.send(createOrder(req.query.text)); // expect: CWE-79
      };`,
    "b.py": `import os, shelves
def show(request):
    os.system(shelves.of("jobs").get(pk=request.GET["id"]).line)  # expect: CWE-78 (low)
    os.system(shelves.of("jobs").get(request.GET["id"]))  # expect: CWE-78`,
  }));

test("one field of a shared object does not taint all that unknown code makes of it", () =>
  checkFiles({
    "Site.java": `import javax.servlet.http.*;
      class Site {
        static final Site SITE = new Site();
        String motto;
        void save(HttpServletRequest r) { SITE.motto = r.getParameter("motto"); }
        void run() throws Exception {
          Runtime.getRuntime().exec(lib.Plugins.start(SITE).command()); // expect: CWE-78 (low)
          Runtime.getRuntime().exec(lib.Texts.tidy(SITE.motto)); // expect: CWE-78
        }
      }`,
  }));

test("an event's source is apart from its fields", () =>
  checkFiles({
    "Saved.java": `class Saved extends java.util.EventObject {
        final String note;
        Saved(String command, String note) { super(command); this.note = note; }
        static void handle(javax.servlet.http.HttpServletRequest r) throws Exception {
          Runtime.getRuntime().exec((String) new Saved("ls", r.getParameter("a")).getSource());
          Runtime.getRuntime().exec((String) new Saved(r.getParameter("a"), "").getSource()); // expect: CWE-78
        }
      }`,
  }));
