/** The problems that every format can meet. */
import type { ConfigProblem } from "../spec/problem.js";
import type { ConfigFiles, TextFile } from "./format.js";

export const UNREADABLE = "there is no such file, or it cannot be read";

/** The files that an option names. Each that is missing adds a problem. */
export function readNamed(names: readonly string[], disk: ConfigFiles, problems: ConfigProblem[]): TextFile[] {
  return names.flatMap((name) => {
    const file = disk.resolve(name);
    const found = disk.read(file);
    if (!found) problems.push({ file, line: 0, severity: "error", cause: UNREADABLE });
    return found ?? [];
  });
}
