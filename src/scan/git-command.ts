/** Asks git about its object store. Nothing here touches the work tree, so no filter or hook runs. */
import { execFileSync } from "node:child_process";
import { attempt } from "./error.js";

export function git(cwd: string, args: readonly string[], input = ""): Buffer {
  return execFileSync("git", args, { cwd, input, maxBuffer: Infinity, stdio: "pipe" });
}

/** What was installed is not, and what a pull request brings is. */
export const isCommitted = (cwd: string, file: string): boolean =>
  Boolean(attempt(() => git(cwd, ["--literal-pathspecs", "ls-tree", "HEAD", "--", file]).length));
