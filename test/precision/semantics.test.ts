import { test } from "vitest";
import { checkFiles, checkFixture } from "../fixture.js";

test("no model makes live code dead", () => checkFixture("semantics/reachable"));

test("a guess by name adds to the real flows", () => checkFixture("semantics/guesses", { minConfidence: "low" }));

test("Go reads variables after the calls beside them", () => checkFixture("semantics/order"));

test("what middleware adds to a request reaches the routes", () => checkFixture("semantics/middleware"));

test("a package hides a script of its name", () =>
  checkFiles({
    "shelf.py": "from shelf import views",
    "shelf/__init__.py": "import os\ndef run(job): os.system(job)  # expect: CWE-78",
    "shelf/views.py": "from . import run\ndef show(request): run(request.GET['job'])",
  }));

test("a final field holds the very class that it is given", () =>
  checkFiles({
    "Jobs.java": `import org.springframework.web.bind.annotation.*;
      class Runner { void run(String job) throws Exception {} }
      class Sealed extends Runner { void run(String job) throws Exception { Runtime.getRuntime().exec(job); } }
      @RestController class Jobs {
        private final Runner idle;
        Jobs() { this.idle = new Runner(); }
        @GetMapping("/a") void a(@RequestParam String job) throws Exception { idle.run(job); }
      }`,
    "Tasks.java": `import org.springframework.web.bind.annotation.*;
      class Worker { void run(String task) throws Exception {} }
      class Shell extends Worker {
        void run(String task) throws Exception { Runtime.getRuntime().exec(task); } // expect: CWE-78
      }
      @RestController class Tasks {
        private final Worker either;
        Tasks(boolean live) { if (live) either = new Shell(); else either = new Worker(); }
        @GetMapping("/b") void b(@RequestParam String task) throws Exception { either.run(task); }
      }`,
  }));

test("a private name in Python belongs to the class that spells it", () =>
  checkFiles({
    "views.py": `import os
class Job:
    def __init__(self, line): self.__line = line
    def run_other(self, other): os.system(other.__line)  # expect: CWE-78
class Stranger:
    def run(self, job): os.system(job.__line)
def show(request):
    job = Job(request.GET["line"])
    Job("ls").run_other(job)
    Stranger().run(job)`,
  }));
