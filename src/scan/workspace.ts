/** The front ends' view of the project. Nothing outside its roots can be read, whatever a link or manifest says. */
import fs from "node:fs";
import path from "node:path";
import type { Workspace } from "../ir/language.js";
import { attempt } from "./error.js";
import { isWithin } from "./paths.js";
import { readText } from "./text.js";

/** Plain data, from which any thread can open the workspace. */
export interface Project {
  readonly cwd: string;
  readonly roots: readonly string[];
  readonly files: readonly string[];
  readonly settings: Workspace["settings"];
}

export function openWorkspace({ cwd, roots, files, settings }: Project): Workspace {
  const texts = new Map<string, string | undefined>();
  const load = (file: string): string | undefined => {
    const absolute = path.resolve(cwd, file);
    const real = attempt(() => (fs.existsSync(absolute) ? fs.realpathSync.native(absolute) : undefined));
    if (real === undefined || !roots.some((root) => isWithin(root, real))) return undefined;
    const reading = readText(real);
    return "text" in reading ? reading.text : undefined;
  };
  const read = (file: string): string | undefined => {
    if (!texts.has(file)) texts.set(file, load(file));
    return texts.get(file);
  };
  return { read, files, settings };
}
