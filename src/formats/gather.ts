/** Follows configuration files through their folders and imports, and sorts them by format. */
import fs from "node:fs";
import path from "node:path";
import type { ConfigProblem, Origin } from "../spec/problem.js";
import { attempt } from "./attempt.js";
import type { Disk } from "./disk.js";
import type { TextFile } from "./format.js";
import type { NativeReading } from "./native/read.js";
import { isWithin, repositoryOf, upward } from "./paths.js";
import { UNREADABLE } from "./problems.js";
import { type FormatEntry, formats } from "./registry.js";

const isNativeName = (file: string): boolean => /^dyetrace\.ya?ml$/i.test(path.basename(file));

/** Looks upward as far as the root of the repository, so that a stray file above it has no say. */
export function findConfiguration(start: string, cwd: string): { file: string; project: string } | undefined {
  const repository = repositoryOf(start);
  const [file] = upward(start)
    .filter((folder) => repository === undefined || isWithin(repository, folder))
    .flatMap(nativeFilesIn);
  if (file === undefined) return undefined;
  return { file, project: repository ?? (isWithin(cwd, file) ? cwd : path.dirname(file)) };
}

/** `.yaml` comes before `.yml`. */
const nativeFilesIn = (folder: string): string[] =>
  (attempt(() => fs.readdirSync(folder)) ?? [])
    .filter(isNativeName)
    .sort()
    .map((name) => path.join(folder, name));

export class Gathered {
  readonly native = new Map<string, NativeReading>();
  readonly foreign = new Map<FormatEntry, TextFile[]>();
  readonly problems: ConfigProblem[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly disk: Disk) {}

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
    if (this.disk.problems.some(({ file }) => file === target)) return;
    if (files.length === 0 && paths[0] === target)
      return fail(UNREADABLE, origin && "only a file named with --config may import from outside the project");
    let recognised = false;
    for (const file of files) recognised = (await this.take(file, file.path === target)) || recognised;
    if (recognised) return;
    const known = ["dyetrace", ...formats.map((format) => format.name)].join(", ");
    fail("no configuration in a known format", `the formats are ${known}`);
  }

  private async take(file: TextFile, named: boolean): Promise<boolean> {
    if (this.seen.has(file.path)) return true;
    // An export that failed leaves an empty file, which would pass for a native one that asks for nothing.
    if (named && file.text.trim() === "" && /\.(json|xml)$/i.test(file.path)) {
      this.problems.push({ file: file.path, line: 0, severity: "error", cause: "this file is empty" });
      return true;
    }
    const entry = await foreignFormatOf(file);
    // A folder may hold JSON for all sorts of purposes.
    if (entry === undefined && !(named ? /\.(ya?ml|json)$/i : /\.ya?ml$/i).test(file.path)) return false;
    this.seen.add(file.path);
    if (entry !== undefined) {
      this.foreign.set(entry, [...(this.foreign.get(entry) ?? []), file]);
      return true;
    }
    if (named && file.text.trim() === "" && !isNativeName(file.path)) {
      const hint = "if it is go-flow-levee's, name it with --levee-config";
      this.problems.push({ file: file.path, line: 0, severity: "warning", cause: "this file is empty", hint });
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
  if (isNativeName(file.path)) return undefined;
  for (const entry of claimants(file.path)) {
    if ((await entry.load()).format.recognises(file)) return entry;
  }
  return undefined;
}
