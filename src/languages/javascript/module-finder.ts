/** Finds the file that a specifier names, as Node, TypeScript and bundlers do, with no `node_modules`. */
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { Module } from "../../ir/declaration.js";
import type { Workspace } from "../../ir/language.js";
import { Manifests } from "./manifests.js";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".d.ts"];
export const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)|^\//.test(specifier);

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
    const key = `${folder}\0${specifier}`;
    if (!this.found.has(key)) this.found.set(key, this.search(specifier, folder));
    return this.found.get(key);
  }

  private search(specifier: string, folder: string): Module | undefined {
    if (isBuiltin(specifier)) return undefined;
    if (!isRelative(specifier)) return this.first(this.manifests.candidates(specifier, folder));
    const path = posix.join(folder, specifier);
    return this.first([path]) ?? this.first(this.manifests.entries(path));
  }

  private first(paths: readonly string[]): Module | undefined {
    for (const path of paths) {
      // TypeScript imports `./db.ts` as `./db.js`.
      const stems = [path.replace(EXTENSION, ""), posix.join(path, "index")];
      for (const candidate of [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))]) {
        const module = this.byPath.get(candidate);
        if (module) return module;
      }
    }
    return undefined;
  }
}
