/** Finds the file that a specifier names, as Node, TypeScript and bundlers do, with no `node_modules`. */
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { Module } from "../../ir/declaration.js";
import type { Workspace } from "../../ir/language.js";
import type { Linkage } from "./linkage.js";
import { Manifests } from "./manifests.js";
import type { Loader } from "./package-targets.js";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".vue"];
const DECLARATIONS = [".d.ts", ".d.mts", ".d.cts"];
export const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)|^\//.test(specifier);

const loaderOf = ({ linkage, path }: Module): Loader =>
  (linkage as Linkage).requires || /\.c[jt]s$/.test(path) ? "require" : "import";

export class ModuleFinder {
  private readonly byPath: ReadonlyMap<string, Module>;
  private readonly manifests: Manifests;
  private readonly found = new Map<string, Module | undefined>();

  constructor(modules: readonly Module[], workspace: Workspace) {
    this.byPath = new Map(modules.map((module) => [module.path, module]));
    this.manifests = new Manifests(workspace);
  }

  find(specifier: string, from: Module): Module | undefined {
    const folder = posix.dirname(from.path);
    const key = `${folder}\0${specifier}\0${loaderOf(from)}`;
    if (!this.found.has(key)) this.found.set(key, this.search(specifier, folder, loaderOf(from)));
    return this.found.get(key);
  }

  /** The specifier by which a library is modelled, where the project knows it by another. */
  libraryName(specifier: string, from: Module): string {
    return this.manifests.unaliased(specifier, posix.dirname(from.path), loaderOf(from));
  }

  private search(specifier: string, folder: string, loader: Loader): Module | undefined {
    if (isBuiltin(specifier)) return undefined;
    // Meteor and Vite take a leading slash for the package's own folder.
    const path = posix.join(specifier.startsWith("/") ? this.manifests.homeOf(folder) : folder, specifier);
    const plain = isRelative(specifier) ? this.first([path], EXTENSIONS) : undefined;
    if (plain) return plain;
    const paths = isRelative(specifier)
      ? [path, ...this.manifests.behind(path, loader)]
      : [...new Set(this.manifests.candidates(specifier, folder, loader))];
    // A file of declarations runs nothing, so it is the last resort.
    return this.first(paths, EXTENSIONS) ?? this.first(paths, DECLARATIONS);
  }

  private first(paths: readonly string[], extensions: readonly string[]): Module | undefined {
    for (const path of paths) {
      // TypeScript imports `./db.ts` as `./db.js`.
      const stems = [path.replace(EXTENSION, ""), posix.join(path, "index")];
      const exact = DECLARATIONS.some((ending) => path.endsWith(ending)) ? [] : [path];
      for (const candidate of [...exact, ...stems.flatMap((stem) => extensions.map((extension) => stem + extension))]) {
        const module = this.byPath.get(candidate);
        if (module) return module;
      }
    }
    return undefined;
  }
}
