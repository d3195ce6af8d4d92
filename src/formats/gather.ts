/** Follows configuration files through their folders and imports, and sorts them by format. */
import fs from "node:fs";
import path from "node:path";
import type { ConfigProblem, Origin } from "../spec/problem.js";
import { isInside } from "./disk.js";
import type { ConfigFiles, TextFile } from "./format.js";
import type { NativeReading } from "./native/read.js";
import { type FormatEntry, formats } from "./registry.js";

const NATIVE_NAMES: readonly string[] = ["dyetrace.yaml", "dyetrace.yml"];

/** Looks upward as far as the root of the repository, so that a stray file above it has no say. */
export function findConfiguration(start: string, cwd: string): { file: string; project: string } | undefined {
  const folders = [start];
  for (let folder = start; path.dirname(folder) !== folder;) folders.push((folder = path.dirname(folder)));
  const repository = folders.find((folder) => fs.existsSync(path.join(folder, ".git")));
  const file = folders
    .filter((folder) => repository === undefined || isInside(repository, folder))
    .flatMap((folder) => NATIVE_NAMES.map((name) => path.join(folder, name)))
    .find((candidate) => fs.existsSync(candidate));
  if (file === undefined) return undefined;
  return { file, project: repository ?? (isInside(cwd, file) ? cwd : path.dirname(file)) };
}

export class Gathered {
  readonly native = new Map<string, NativeReading>();
  readonly foreign = new Map<FormatEntry, TextFile[]>();
  readonly problems: ConfigProblem[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly disk: ConfigFiles) {}

  /** `origin` is the import that names it, if any. */
  async add(name: string, origin?: Origin): Promise<void> {
    const target = this.disk.resolve(name, origin?.file);
    const fail = (cause: string, hint?: string): void => {
      const place = origin ?? { file: target, line: 0 };
      this.problems.push({ ...place, severity: "error", cause: origin ? `${target}: ${cause}` : cause, hint });
    };
    const paths = this.disk.list(target) ?? [target];
    const files = paths
      .filter((each) => each === target || mayBeConfiguration(each))
      .flatMap((each) => this.disk.read(each) ?? []);
    if (files.length === 0 && paths[0] === target)
      return fail(
        "there is no such file, or it cannot be read",
        origin && "only a file named with --config may import from outside the project",
      );
    let recognised = false;
    for (const file of files) recognised = (await this.take(file, file.path === target)) || recognised;
    if (recognised) return;
    const known = ["dyetrace", ...formats.map((format) => format.name)].join(", ");
    fail("no configuration in a known format", `the formats are ${known}`);
  }

  private async take(file: TextFile, named: boolean): Promise<boolean> {
    if (this.seen.has(file.path)) return true;
    const entry = await foreignFormatOf(file);
    // A folder may hold JSON for all sorts of purposes.
    if (entry === undefined && !(named ? /\.(ya?ml|json)$/i : /\.ya?ml$/i).test(file.path)) return false;
    this.seen.add(file.path);
    if (entry !== undefined) {
      this.foreign.set(entry, [...(this.foreign.get(entry) ?? []), file]);
      return true;
    }
    const { readNative } = await import("./native/read.js");
    const reading = readNative(file);
    this.native.set(file.path, reading);
    for (const { name, origin } of reading.imports) await this.add(name, origin);
    return true;
  }
}

const claimants = (file: string): FormatEntry[] => formats.filter(({ claims }) => claims.test(path.basename(file)));
const mayBeConfiguration = (file: string): boolean => /\.ya?ml$/i.test(file) || claimants(file).length > 0;

async function foreignFormatOf(file: TextFile): Promise<FormatEntry | undefined> {
  if (NATIVE_NAMES.includes(path.basename(file.path))) return undefined;
  for (const entry of claimants(file.path)) {
    if ((await entry.load()).format.recognises(file)) return entry;
  }
  return undefined;
}
