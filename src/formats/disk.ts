/** Configuration files on the real file system. */
import fs from "node:fs";
import path from "node:path";
import type { ConfigFiles } from "./format.js";
import { decodeText } from "./text.js";

/** With `confinedTo`, whatever lies outside that folder, through links too, is as good as missing. */
export function diskAt(cwd: string, confinedTo?: string): ConfigFiles {
  const spell = (absolute: string): string =>
    (isInside(cwd, absolute) ? path.relative(cwd, absolute) || "." : absolute).replaceAll(path.sep, "/");
  const isAllowed = (file: string): boolean =>
    confinedTo === undefined || isInside(fs.realpathSync(confinedTo), fs.realpathSync(path.resolve(cwd, file)));
  return {
    resolve: (name, from) => spell(path.resolve(cwd, from === undefined ? "." : path.dirname(from), name)),
    read: (file) =>
      unlessUnreadable(() => {
        const absolute = path.resolve(cwd, file);
        // Reading a pipe or a device might never end.
        if (!fs.statSync(absolute).isFile() || !isAllowed(file)) return undefined;
        return { path: file, text: decodeText(fs.readFileSync(absolute)) };
      }),
    list: (folder) =>
      unlessUnreadable(() => (isAllowed(folder) ? filesUnder(path.resolve(cwd, folder)).map(spell).sort() : undefined)),
  };
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** Links to folders are not followed, so a cycle of them cannot hang the walk. */
function filesUnder(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(file) : [file];
  });
}

function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
