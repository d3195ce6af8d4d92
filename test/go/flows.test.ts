import { test } from "vitest";
import { checkFiles, checkFixture } from "../fixture.js";

test("follows flows through each construct of the language", () => checkFixture("go/language"));

test("knows the sources, sinks and sanitizers of each library", () => checkFixture("go/libraries"));

const handler = (imports: string, body: string) => `package main
import ("net/http"; ${imports})
func handle(r *http.Request) { ${body} }`;

const runner = (name: string, expected: string) => `package ${name}
import "os/exec"
func Run(command string) {
  exec.Command(command) // expect: ${expected}
}`;

test("follows `replace` to the folder that it names, and to no other module of that path", () =>
  checkFiles({
    "app/go.mod": "module example.com/app\nreplace example.com/tools => ../forks/patched\n",
    "app/main.go": handler('"example.com/tools/shell"', 'shell.Run(r.FormValue("a"))'),
    "forks/patched/go.mod": "module example.com/patched\n",
    "forks/patched/shell/run.go": runner("shell", "CWE-78"),
    "tools/go.mod": "module example.com/tools\n",
    "tools/shell/run.go": runner("shell", "none"),
  }));

test("finds the modules of a workspace", () =>
  checkFiles({
    "go.work": "go 1.23\nuse (\n./app\n./libs/current\n)\n",
    "app/go.mod": "module example.com/app\n",
    "app/main.go": handler('"example.com/shell"', 'shell.Run(r.FormValue("a"))'),
    "libs/current/go.mod": "module example.com/shell\n",
    "libs/current/run.go": runner("shell", "CWE-78"),
    "old/go.mod": "module example.com/shell\n",
    "old/run.go": runner("shell", "none"),
  }));

test("knows an import by its alias, by a dot, or by the name in its package clause", () =>
  checkFiles({
    "go.mod": "module example.com/app\n",
    "main.go": handler(
      'sh "example.com/app/aliased"; . "example.com/app/dotted"; "example.com/app/folder"; _ "example.com/app/blank"',
      'a := r.FormValue("a"); sh.Run(a); Run(a); other.Run(a)',
    ),
    "aliased/run.go": runner("aliased", "CWE-78"),
    "dotted/run.go": runner("dotted", "CWE-78"),
    "folder/run.go": runner("other", "CWE-78"),
    "blank/run.go": runner("blank", "none"),
  }));

test("links packages that have no go.mod, and keeps them apart from the standard library", () =>
  checkFiles({
    "main.go": handler('"example.com/old/shell"; "log"', 'shell.Run(r.FormValue("a")); log.Run(r.FormValue("a"))'),
    "shell/run.go": runner("shell", "CWE-78"),
    "log/run.go": runner("log", "none"),
  }));

test("takes arguments and the environment for sources only when asked", async () => {
  const program = (expected: string) => ({
    "main.go": `package main
import ("os"; "os/exec")
func main() {
  exec.Command(os.Args[1]) // expect: ${expected}
  exec.Command(os.Getenv("EDITOR")) // expect: ${expected}
}`,
  });
  await checkFiles(program("none"));
  await checkFiles(program("CWE-78"), { packs: ["local-input"] });
});
