// Runs the built command, and holds the small programs that the tests of the pipeline share.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("..", import.meta.url));
export const bin = path.join(repository, "bin/dyetrace.js");

export function dyetrace(cwd, args, env = {}) {
  const environment = { ...process.env, FORCE_COLOR: "", NO_COLOR: "", DYETRACE_DEBUG: "", ...env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd,
    encoding: "utf8",
    env: environment,
  });
  return { status, stdout, stderr };
}

export function write(root, name, content) {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), content);
}

/** An Express route whose body starts on line 3. */
export const route = (body) => `const express = require("express"), cp = require("child_process");
express().get("/", (req, res) => {
${body}
});
`;

export const flaw = route("cp.exec(req.query.command);");

/** A flow from `app.js:3` to `shell.js:3`. */
export const twoFiles = {
  "app.js": route('require("./shell").run(req.query.command);'),
  "shell.js":
    'const cp = require("child_process");\nexports.run = function run(command) {\n  cp.exec("nice " + command);\n};\n',
};

export const places = ({ findings }) => findings.map(({ location }) => `${location.path}:${location.line}`);
export const reasons = ({ skipped }) => Object.fromEntries(skipped.map((entry) => [entry.path, entry.reason]));

const settings = ["-c", "user.name=a", "-c", "user.email=a@example.com", "-c", "commit.gpgsign=false"];
export const gitIn =
  (cwd) =>
  (...args) =>
    execFileSync("git", [...settings, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
