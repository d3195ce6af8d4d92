/** Spelling and comparing paths. */
import fs from "node:fs";
import path from "node:path";
import { failure } from "./error.js";

/** As reports spell it: relative to `from`, with forward slashes. */
export const spell = (from: string, absolute: string): string =>
  path.relative(from, absolute).replaceAll(path.sep, "/");

/** Both are absolute and normal. A folder is within itself. */
export const isWithin = (folder: string, absolute: string): boolean =>
  absolute === folder || absolute.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);

/** The folder and those above it, nearest first. */
export function upward(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upward(parent)];
}

/** The folder that bounds a project: its repository, or else the working folder, or else the scanned folder itself. */
export function projectRoot(cwd: string, folder: string): string {
  const repository = upward(folder).find((candidate) => fs.existsSync(path.join(candidate, ".git")));
  return repository ?? (isWithin(cwd, folder) ? cwd : folder);
}

/** The absolute path of something that the user named. */
export function mustExist(cwd: string, name: string): string {
  const absolute = path.resolve(cwd, name);
  if (!fs.existsSync(absolute)) throw failure({ file: name, cause: "no such file or folder" });
  return absolute;
}
