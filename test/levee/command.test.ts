import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { withFiles } from "../fixture.js";

const binary = fileURLToPath(new URL("../../bin/dyetrace-levee.js", import.meta.url));
const levee = (cwd: string, ...args: string[]) =>
  spawnSync(process.execPath, [binary, ...args], { cwd, encoding: "utf8" });

const config = "Sources: [{ Type: Login, Field: Password }]\nSinks: [{ Method: Write }]\nReportMessage: 100% wrong\n";
const project = {
  "go.mod": "module example.com/shop\n\ngo 1.19\n",
  "config.yaml": config,
  "empty.yaml": "",
  "auth/auth.go": `package auth

type Login struct{ User, Password string }

func Describe(login Login) string { return "as " + login.Password }
`,
  "output/output.go": `package output

func Write(text string) {}

func Announce(text string) { Write("now " + text) }
`,
  "app/app.go": `package app

import (
	"example.com/shop/auth"
	"example.com/shop/output"
)

func Start(login auth.Login) {
	/* é */ output.Write(auth.Describe(login))
	output.Write(login.User)
	output.Announce(login.Password)
}
`,
};

const places = (output: string) =>
  [...output.matchAll(/(\w+\.go:\d+:\d+): a source has reached a sink/g)].map(([, at]) => at);

test("prints levee's reports on stderr, and exits 3", () =>
  withFiles(project, (root) => {
    const { status, stdout, stderr } = levee(root, "./...");
    expect([status, stdout]).toEqual([3, ""]);
    expect(places(stderr)).toEqual(["app.go:9:23", "output.go:5:35"]);
    expect(stderr).toMatch(/app\.go:9:23: a source has reached a sink\n source: \S+\.go:\d+:\d+\n 100% wrong\n/);
  }));

test("reports a sink outside the packages asked for at the call that leads to it", () =>
  withFiles(project, (root) => {
    expect(places(levee(root, "-config", "config.yaml", "./app").stderr)).toEqual(["app.go:9:23", "app.go:11:17"]);
    expect(levee(root, "--config=config.yaml", "example.com/shop/auth")).toMatchObject({ status: 0, stderr: "" });
  }));

test("-json prints reports by package, and exits 0", () =>
  withFiles(project, (root) => {
    const { status, stdout } = levee(root, "-json", "./...");
    const tree = JSON.parse(stdout);
    expect([status, ...Object.keys(tree)]).toEqual([0, "example.com/shop/app", "example.com/shop/output"]);
    expect(tree["example.com/shop/app"].levee[0].posn).toBe(path.join(root, "app/app.go:9:23"));
  }));

test("an empty configuration still knows tagged fields and panic", () =>
  withFiles(
    {
      ...project,
      "tag/tag.go": 'package tag\ntype T struct { F string `levee:"source"` }\nfunc f(t T) { panic(t) }\n',
    },
    (root) => expect(places(levee(root, "-config", "empty.yaml", "./...").stderr)).toEqual(["tag.go:3:20"]),
  ));

test("says what is wrong with a command or a configuration", () =>
  withFiles({ ...project, "bad.yaml": "Sinks:\n  - Method: a\n    MethodRE: b\n" }, (root) => {
    const failures = [
      [["-config", "bad.yaml", "./..."], 1, "bad.yaml:3: error: both Method and MethodRE"],
      [["-config", "absent.yaml", "./..."], 1, "absent.yaml: error: there is no such file"],
      [["./absent/..."], 1, "no package matches ./absent/..."],
      [["-colour", "./..."], 2, "flag provided but not defined: -colour"],
    ] as const;
    for (const [args, status, text] of failures) {
      expect(levee(root, ...args)).toMatchObject({ status, stderr: expect.stringContaining(text) });
    }
  }));

const hasGo = spawnSync("go", ["version"]).status === 0;
if (!hasGo) console.warn("The go vet test is skipped: no Go toolchain is on the PATH.");

test.skipIf(!hasGo)(
  "go vet finds a flow across packages, and heeds a changed configuration",
  { timeout: 180_000 },
  () =>
    withFiles(project, (root) => {
      const file = path.join(root, "config.yaml");
      const env = { ...process.env, GOFLAGS: "", GOPROXY: "off", GOTOOLCHAIN: "local", GOWORK: "off" };
      const vet = () =>
        spawnSync("go", ["vet", `-vettool=${binary}`, `-config=${file}`, "./..."], {
          cwd: root,
          env,
          encoding: "utf8",
        });
      const first = vet();
      expect(places(first.stderr)).toEqual(["app.go:9:23", "app.go:11:17"]);
      expect(first.status).toBeGreaterThan(0);
      fs.writeFileSync(file, `${config}Exclude: [{ Method: Start }]\n`);
      expect(vet()).toMatchObject({ status: 0, stderr: "" });
    }),
);
