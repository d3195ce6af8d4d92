/** Reads the macros and include folders of each file from a compilation database. */
import path from "node:path";

export interface Flags {
  /** `NAME` or `NAME=value`. */
  readonly define: readonly string[];
  readonly undefine: readonly string[];
  readonly include: readonly string[];
  /** Headers that are read before the file. */
  readonly forced: readonly string[];
}

export const NO_FLAGS: Flags = { define: [], undefine: [], include: [], forced: [] };

const { join, normalize, isAbsolute, dirname } = path.posix;

const OPTIONS: readonly (readonly [prefix: string, flag: keyof Flags])[] = [
  ["-D", "define"],
  ["/D", "define"],
  ["-U", "undefine"],
  ["-I", "include"],
  ["/I", "include"],
  ["-isystem", "include"],
  ["-iquote", "include"],
  ["-idirafter", "include"],
  ["-include", "forced"],
];

/**
 * The flags by project file. The database may come from another machine, so the project's root is taken to be
 * whatever must be cut from an entry's path to leave one of `files`. Throws a `SyntaxError` if it is not JSON.
 */
export function readCompileCommands(location: string, text: string, files: ReadonlySet<string>): Map<string, Flags> {
  const entries: unknown = JSON.parse(text);
  const flagsByFile = new Map<string, Flags>();
  for (const entry of Array.isArray(entries) ? entries : []) {
    const { directory, file, command, arguments: given }: Record<string, unknown> = entry ?? {};
    if (typeof file !== "string") continue;
    const folder = resolve(dirname(location), typeof directory === "string" ? directory : ".");
    const full = resolve(folder, file);
    const parts = full.split("/");
    const relative = parts.map((_, index) => parts.slice(index).join("/")).find((suffix) => files.has(suffix));
    if (relative === undefined || flagsByFile.has(relative)) continue;
    const root = full.slice(0, -relative.length);
    const inProject = (name: string): string | undefined => {
      const resolved = `${resolve(folder, name)}/`.replace(/\/+$/, "/");
      return resolved.startsWith(root) ? normalize(resolved.slice(root.length)).replace(/\/$/, "") : undefined;
    };
    const args = Array.isArray(given) ? given.map(String) : splitCommand(typeof command === "string" ? command : "");
    flagsByFile.set(relative, flagsOf(args, inProject));
  }
  return flagsByFile;
}

function resolve(folder: string, name: string): string {
  const portable = name.replaceAll("\\", "/").replace(/^[A-Za-z]:\//, "/");
  return isAbsolute(portable) ? normalize(portable) : join(folder, portable);
}

function flagsOf(args: readonly string[], inProject: (name: string) => string | undefined): Flags {
  const flags: Record<keyof Flags, string[]> = { define: [], undefine: [], include: [], forced: [] };
  for (let index = 1; index < args.length; index++) {
    const argument = args[index] ?? "";
    const [prefix, flag] = OPTIONS.find(([prefix]) => argument.startsWith(prefix)) ?? [];
    if (!prefix || !flag) continue;
    const written = argument.slice(prefix.length) || (args[++index] ?? "");
    const value = flag === "include" || flag === "forced" ? inProject(written) : written;
    if (value) flags[flag].push(value);
  }
  return flags;
}

const splitCommand = (command: string): string[] =>
  (command.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(/\\(["'\\ ])|'([^']*)'|"/g, "$1$2"),
  );
