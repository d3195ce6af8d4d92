/** Reads `tsconfig.json` and `package.json` files, for what they say about where a specifier leads. */
import { posix } from "node:path";
import { parse } from "jsonc-parser";
import type { Workspace } from "../../ir/language.js";

type Json = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Json => typeof value === "object" && value !== null;
const objectOf = (value: unknown): Json => (isObject(value) ? value : {});

/** Every string in a value, at any depth: the targets under all conditions of an `exports` entry. */
function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return isObject(value) ? Object.values(value).flatMap(stringsIn) : [];
}

/** The targets of the keys that match `name`, the most specific first. A key may hold one `*`. */
function mapped(table: Json, name: string): string[] {
  const keys = Object.keys(table).sort(
    (a, b) => Number(b === name) - Number(a === name) || b.indexOf("*") - a.indexOf("*"),
  );
  return keys.flatMap((key) => {
    const [prefix = "", suffix] = key.split("*");
    if (suffix === undefined) return key === name ? stringsIn(table[key]) : [];
    if (!name.startsWith(prefix) || !name.endsWith(suffix)) return [];
    const middle = name.slice(prefix.length, name.length - suffix.length);
    return stringsIn(table[key]).map((target) => target.replace("*", () => middle));
  });
}

interface PathOptions {
  readonly baseUrl?: string;
  readonly paths?: Json;
  /** The folder of the file that gave `paths`. */
  readonly pathsFolder?: string;
}

/** Splits `@scope/name/sub/path` into the package's name and `./sub/path`. */
function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const parts = specifier.split("/");
  const length = specifier.startsWith("@") ? 2 : 1;
  return [parts.slice(0, length).join("/"), [".", ...parts.slice(length)].join("/")];
}

export class Manifests {
  private readonly documents = new Map<string, Json | undefined>();
  private readonly options = new Map<string, readonly PathOptions[]>();
  /** The folder of each package of the workspace, by name. */
  private readonly packages = new Map<string, string>();

  constructor(private readonly workspace: Workspace) {
    for (const file of workspace.files) {
      if (posix.basename(file) !== "package.json" || file.includes("node_modules/")) continue;
      const name = this.read(file)?.name;
      if (typeof name === "string" && !this.packages.has(name)) this.packages.set(name, posix.dirname(file));
    }
  }

  /** Where a specifier that is not relative may lead from `folder`, best first. Extensions may be missing. */
  candidates(specifier: string, folder: string): string[] {
    const viaOptions = this.optionsFor(folder).flatMap(({ baseUrl, paths = {}, pathsFolder = "." }) => [
      ...mapped(paths, specifier).map((target) => posix.join(baseUrl ?? pathsFolder, target)),
      ...(baseUrl === undefined ? [] : [posix.join(baseUrl, specifier)]),
    ]);
    return [...viaOptions, ...this.viaImports(specifier, folder), ...this.viaPackage(specifier)];
  }

  /** Where a package's folder leads, for `.` or a subpath. A build's output is traced back to `src`. */
  entries(folder: string, subpath = "."): string[] {
    const { exports, source, module, main } = this.read(posix.join(folder, "package.json")) ?? {};
    const bySubpath = isObject(exports) && Object.keys(exports).some((key) => key.startsWith("."));
    const exported = mapped(bySubpath ? exports : { ".": exports }, subpath);
    const written = [...exported, ...(subpath === "." ? stringsIn([source, module, main]) : []), subpath];
    const unbuilt = written.map((target) =>
      target.replace(/^(?:\.\/)?(?:dist|build|lib|out)\/(?:(?:esm?|cjs)\/)?/, ""),
    );
    return [...written, ...unbuilt.map((target) => `src/${target}`), ...unbuilt].map((target) =>
      posix.join(folder, target),
    );
  }

  private viaPackage(specifier: string): string[] {
    const [name, subpath] = splitSpecifier(specifier);
    const folder = this.packages.get(name);
    return folder === undefined ? [] : this.entries(folder, subpath);
  }

  private viaImports(specifier: string, folder: string): string[] {
    if (!specifier.startsWith("#")) return [];
    const manifest = this.read(posix.join(folder, "package.json"));
    if (manifest) return mapped(objectOf(manifest.imports), specifier).map((target) => posix.join(folder, target));
    return isOutermost(folder) ? [] : this.viaImports(specifier, posix.dirname(folder));
  }

  /** The options of the nearest configuration, and of the projects that it refers to. */
  private optionsFor(folder: string): readonly PathOptions[] {
    let options = this.options.get(folder);
    if (options) return options;
    const file = ["tsconfig.json", "jsconfig.json"]
      .map((name) => posix.join(folder, name))
      .find((path) => this.read(path));
    if (file) {
      const referred = stringsIn(this.read(file)?.references).map((path) => this.configurationAt(path, folder));
      options = [file, ...referred].map((path) => this.pathOptions(path, []));
    } else {
      options = isOutermost(folder) ? [] : this.optionsFor(posix.dirname(folder));
    }
    this.options.set(folder, options);
    return options;
  }

  private pathOptions(file: string, extending: readonly string[]): PathOptions {
    const document = extending.includes(file) ? undefined : this.read(file);
    const folder = posix.dirname(file);
    let options: PathOptions = {};
    for (const base of stringsIn(document?.extends)) {
      options = { ...options, ...this.pathOptions(this.configurationAt(base, folder), [...extending, file]) };
    }
    const { baseUrl, paths } = objectOf(document?.compilerOptions);
    if (typeof baseUrl === "string") options = { ...options, baseUrl: posix.join(folder, baseUrl) };
    return isObject(paths) ? { ...options, paths, pathsFolder: folder } : options;
  }

  private configurationAt(specifier: string, folder: string): string {
    const [name, subpath] = splitSpecifier(specifier);
    const home = this.packages.get(name);
    const path = home === undefined ? posix.join(folder, specifier) : posix.join(home, subpath);
    if (path.endsWith(".json")) return path;
    return this.read(`${path}.json`) ? `${path}.json` : posix.join(path, "tsconfig.json");
  }

  private read(file: string): Json | undefined {
    if (!this.documents.has(file)) {
      const text = this.workspace.read(file);
      this.documents.set(file, text === undefined ? undefined : objectOf(parse(text)));
    }
    return this.documents.get(file);
  }
}

const isOutermost = (folder: string): boolean => posix.dirname(folder) === folder;
