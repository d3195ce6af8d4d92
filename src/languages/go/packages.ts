/** Groups files into packages, and indexes what each package declares. */
import path from "node:path";
import type { Module } from "../../ir/declaration.js";
import type { Declared, Workspace } from "../../ir/language.js";
import { ImportPaths } from "./import-paths.js";
import type { DeclaredType, GoLinkage } from "./linkage.js";

export type GoModule = Module<GoLinkage>;

export interface PackageType extends DeclaredType {
  readonly module: GoModule;
}

/**
 * Files for different platforms declare the same names. A function stands for all its variants. For a type or a
 * variable the first declaration stands for all, so that every variant's methods and values meet in it.
 */
export interface Package {
  readonly name: string;
  readonly folder: string;
  readonly importPath: string;
  readonly firstFile: GoModule;
  readonly functions: Map<string, Declared[]>;
  readonly types: Map<string, PackageType>;
  readonly variables: Map<string, GoModule>;
}

export class Packages {
  private readonly byFile = new Map<Module, Package>();
  private readonly byFolder = new Map<string, Package[]>();
  private readonly paths: ImportPaths;

  constructor(modules: readonly GoModule[], workspace: Workspace) {
    const folders = new Set(modules.map((module) => path.posix.dirname(module.path)));
    const imports = new Set(modules.flatMap(({ linkage }) => linkage.imports.map((entry) => entry.path)));
    this.paths = new ImportPaths(workspace, folders, imports);
    for (const module of modules) this.add(module);
  }

  of(module: Module): Package | undefined {
    return this.byFile.get(module);
  }

  imported(importPath: string, from: Package): Package | undefined {
    const folder = this.paths.folderOf(importPath, from.folder);
    const candidates = folder === undefined ? [] : (this.byFolder.get(folder) ?? []);
    return candidates.find(({ name }) => name !== "main" && !name.endsWith("_test"));
  }

  private add(module: GoModule): void {
    const { functions, types } = module.linkage;
    const owner = this.open(module);
    this.byFile.set(module, owner);
    for (const [name, index] of functions) {
      owner.functions.set(name, [...(owner.functions.get(name) ?? []), { module, index }]);
    }
    for (const type of types) if (!owner.types.has(type.name)) owner.types.set(type.name, { ...type, module });
    for (const { name } of module.variables) if (!owner.variables.has(name)) owner.variables.set(name, module);
  }

  private open(firstFile: GoModule): Package {
    const [folder, name] = [path.posix.dirname(firstFile.path), firstFile.linkage.packageName];
    const siblings = this.byFolder.get(folder) ?? [];
    const existing = siblings.find((sibling) => sibling.name === name);
    if (existing) return existing;
    const base = this.paths.pathOf(folder);
    const importPath = base === "." ? name : name.endsWith("_test") ? `${base}_test` : base;
    const created = {
      name,
      folder,
      importPath,
      firstFile,
      functions: new Map(),
      types: new Map(),
      variables: new Map(),
    };
    this.byFolder.set(folder, [...siblings, created]);
    return created;
  }
}
