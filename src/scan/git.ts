/** Reads the source files of a commit from git's object store. It never touches the work tree, so no filter or hook runs. */
import { execFileSync } from "node:child_process";
import path from "node:path";
import { languagesOf } from "./discover.js";
import { attempt, causeOf, failure } from "./error.js";
import { limits } from "./limits.js";
import { spell } from "./paths.js";
import { readBytes } from "./text.js";

function git(cwd: string, args: readonly string[], input = ""): Buffer {
  return execFileSync("git", args, { cwd, input, maxBuffer: Infinity, stdio: "pipe" });
}

/** The commit at which HEAD left `ref`, so that what `ref` has gained or mended since does not count. */
function baseCommit(cwd: string, ref: string): string | undefined {
  const ask = (...args: string[]): string | undefined => attempt(() => git(cwd, args).toString().trim());
  if (ask("rev-parse", "--git-dir") === undefined) throw failure({ cause: "--diff needs git, and a git repository" });
  const commit = ask("rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  // Before the first commit, as when a hook runs for it, everything is new.
  if (!commit && ref === "HEAD") return undefined;
  const hint = "a shallow clone may need to fetch it first";
  if (!commit) throw failure({ cause: `git knows no commit "${ref}"`, hint });
  return ask("merge-base", commit, "HEAD") ?? commit;
}

/** The texts of the commit's source files under `paths`, by their paths relative to `cwd`. */
export function sourcesAt(cwd: string, ref: string, paths: readonly string[]): Map<string, string> {
  const commit = baseCommit(cwd, ref);
  if (commit === undefined) return new Map();
  try {
    const within = paths.map((name) => spell(cwd, path.resolve(cwd, name)) || ".");
    const files = git(cwd, ["--literal-pathspecs", "ls-tree", "-r", "-l", "-z", commit, "--", ...within])
      .toString()
      .split("\0")
      .flatMap((row) => {
        const [, id, size, file] = /^100\d+ blob (\w+) +(\d+)\t(?:\.\/)?(.*)$/s.exec(row) ?? [];
        const isWanted = id && file && Number(size) <= limits.fileBytes && languagesOf(file).length > 0;
        return isWanted ? [{ id, size: Number(size), file }] : [];
      });
    const blobs = git(cwd, ["cat-file", "--batch"], files.map(({ id }) => `${id}\n`).join(""));
    const texts = new Map<string, string>();
    let at = 0;
    for (const { file, size } of files) {
      const start = blobs.indexOf("\n", at) + 1;
      const reading = readBytes(blobs.subarray(start, start + size));
      if ("text" in reading) texts.set(file, reading.text);
      at = start + size + 1;
    }
    return texts;
  } catch (error) {
    throw failure({ cause: `cannot read the files of "${ref}": ${causeOf(error)}` });
  }
}
