/** Configuration files on the real file system. */
import fs from "node:fs";
import path from "node:path";
import type { ConfigProblem } from "../spec/problem.js";
import { attempt } from "./attempt.js";
import type { ConfigFiles } from "./format.js";
import { limits } from "./limits.js";
import { isWithin } from "./paths.js";
import { decodeText } from "./text.js";

export interface Disk extends ConfigFiles {
  /** Every file that has been read. */
  readonly opened: ReadonlySet<string>;
  /** What is there but could not be read. A reader that walks a folder would otherwise lose it without a word. */
  readonly problems: readonly ConfigProblem[];
}

/** With `confinedTo`, whatever lies outside that folder, through links too, is as good as missing. */
export function diskAt(cwd: string, confinedTo?: string): Disk {
  const opened = new Set<string>();
  const problems: ConfigProblem[] = [];
  const spell = (absolute: string): string =>
    (isWithin(path.resolve(cwd), absolute) ? path.relative(cwd, absolute) || "." : absolute).replaceAll(path.sep, "/");
  const isAllowed = (absolute: string): boolean =>
    confinedTo === undefined || isWithin(fs.realpathSync(confinedTo), fs.realpathSync(absolute));
  const refuse = (absolute: string, cause: string): undefined =>
    void problems.push({ file: spell(absolute), line: 0, severity: "error", cause });

  function textOf(absolute: string): string | undefined {
    if (!attempt(() => isAllowed(path.dirname(absolute)) && fs.lstatSync(absolute))) return undefined;
    const status = attempt(() => isAllowed(absolute) && fs.statSync(absolute));
    if (!status) return refuse(absolute, `this link is broken${confinedTo ? ", or leads out of the project" : ""}`);
    if (status.isDirectory()) return undefined;
    // Reading a pipe or a device might never end.
    if (!status.isFile()) return refuse(absolute, "this is not a regular file");
    if (status.size > limits.fileBytes) return refuse(absolute, `this file is over ${limits.fileBytes >> 20} MiB`);
    return attempt(() => decodeText(fs.readFileSync(absolute))) ?? refuse(absolute, "this file cannot be read");
  }

  /** Links to folders are not followed, so a cycle of them cannot hang the walk. */
  function filesUnder(folder: string): string[] {
    const entries = attempt(() => fs.readdirSync(folder, { withFileTypes: true }));
    return (entries ?? refuse(folder, "this folder cannot be read") ?? []).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(file) : [file];
    });
  }

  return {
    opened,
    problems,
    resolve: (name, from) => spell(path.resolve(cwd, from === undefined ? "." : path.dirname(from), name)),
    read(file) {
      const text = textOf(path.resolve(cwd, file));
      if (text === undefined) return undefined;
      opened.add(file);
      return { path: file, text };
    },
    list(name) {
      const folder = path.resolve(cwd, name);
      const isFolder = attempt(() => isAllowed(folder) && fs.statSync(folder).isDirectory());
      return isFolder ? filesUnder(folder).map(spell).sort() : undefined;
    },
  };
}
