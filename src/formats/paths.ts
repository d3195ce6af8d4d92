/** Where a folder lies among others. Every path is absolute and normal. */
import fs from "node:fs";
import path from "node:path";

/** A folder is within itself. */
export const isWithin = (folder: string, absolute: string): boolean =>
  absolute === folder || absolute.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);

/** The folder and those above it, nearest first. */
export function upward(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upward(parent)];
}

export const repositoryOf = (folder: string): string | undefined =>
  upward(folder).find((candidate) => fs.existsSync(path.join(candidate, ".git")));
