/** Configuration files on the real file system. */
import fs from "node:fs";
import path from "node:path";
import type { ConfigFiles } from "./format.js";

export function diskAt(cwd: string): ConfigFiles {
  const spell = (absolute: string): string => {
    const relative = path.relative(cwd, absolute);
    const outside = relative.split(path.sep)[0] === ".." || path.isAbsolute(relative);
    return (outside ? absolute : relative || ".").replaceAll(path.sep, "/");
  };
  return {
    resolve: (name, from) => spell(path.resolve(cwd, from === undefined ? "." : path.dirname(from), name)),
    read: (file) =>
      unlessUnreadable(() => {
        const absolute = path.resolve(cwd, file);
        // Reading a pipe or a device might never end.
        if (!fs.statSync(absolute).isFile()) return undefined;
        return { path: file, text: fs.readFileSync(absolute, "utf8").replace(/^\uFEFF/, "") };
      }),
    list: (folder) => unlessUnreadable(() => filesUnder(path.resolve(cwd, folder)).map(spell).sort()),
  };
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
