/** Answers what a reference in a Go file stands for. What is not in the scan is `<import path>.<Name>`. */
import type { Module, Reference } from "../../ir/declaration.js";
import type { Resolution, Resolver, Workspace } from "../../ir/language.js";
import { ANY, namesOfImport, PREDECLARED_FUNCTIONS, PREDECLARED_TYPES, Prefix } from "./linkage.js";
import { type GoModule, type Package, Packages, type PackageType } from "./packages.js";

/** A package of the scan, or the import path of one that is not. */
type Imported = Package | string;

interface FileImports {
  readonly named: ReadonlyMap<string, Imported>;
  readonly dotted: readonly Imported[];
}

/** A name, and the package that it was found in. */
interface Located {
  readonly owner: Imported;
  readonly name: string;
}

/** An alias may lead to another, but a broken program may also go round in a circle. */
const MAX_ALIASES = 16;

const library = (name: string): Resolution => ({ kind: "library", name });
const pathOf = (owner: Imported): string => (typeof owner === "string" ? owner : owner.importPath);
const isGoModule = (module: Module): module is GoModule => module.path.toLowerCase().endsWith(".go");

function declares(owner: Imported, name: string): boolean {
  return typeof owner !== "string" && (owner.functions.has(name) || owner.variables.has(name) || owner.types.has(name));
}

export class GoResolver implements Resolver {
  private readonly packages: Packages;
  private readonly imports = new Map<Module, FileImports>();

  constructor(modules: readonly Module[], workspace: Workspace) {
    this.packages = new Packages(modules.filter(isGoModule), workspace);
  }

  readonly moduleName = (module: Module): string => this.packages.of(module)?.importPath ?? "";

  readonly resolve = (module: Module, reference: Reference): Resolution | undefined => {
    if (reference.startsWith(Prefix.tag)) return library(reference.slice(1));
    if (reference.startsWith(Prefix.filler)) {
      const type = this.findType(module, reference.slice(1));
      const isStruct = typeof type === "object" && type.filler !== undefined;
      return (isStruct && functionAt(type.module, type.filler)) || library("builtin.fill");
    }
    const own = this.packages.of(module);
    if (own && reference.startsWith(Prefix.hidden)) return { kind: "variable", module: own.firstFile, name: reference };
    const imported = this.importsOf(module).named.get(reference);
    if (imported !== undefined && !(own && declares(own, reference))) {
      return { kind: "namespace", name: pathOf(imported), member: (name) => this.member({ owner: imported, name }) };
    }
    const located = this.locate(module, reference);
    return located && this.member(located, module);
  };

  readonly resolveType = (module: Module, reference: Reference): Resolution | undefined => {
    const type = this.findType(module, reference);
    if (typeof type === "string") return library(type);
    return type?.index === undefined ? undefined : { kind: "class", module: type.module, index: type.index };
  };

  private member({ owner, name }: Located, from?: Module): Resolution | undefined {
    if (typeof owner === "string" || !declares(owner, name)) return library(`${pathOf(owner)}.${name}`);
    const variants = owner.functions.get(name);
    if (variants) {
      // The variant in the caller's own file is the one that it is built with.
      const own = variants.filter(({ module }) => module === from);
      return { kind: "functions", functions: own.length > 0 ? own : variants };
    }
    const module = owner.variables.get(name);
    if (module) return { kind: "variable", module, name };
    const type = this.followAliases(owner.types.get(name), MAX_ALIASES);
    return typeof type === "string"
      ? library(type)
      : (type && functionAt(type.module, type.converter)) || library("builtin.any");
  }

  /** A type of the scan, or the name of a library's. */
  private findType(module: Module, reference: Reference, budget = MAX_ALIASES): PackageType | string | undefined {
    if (reference === ANY.name || budget === 0) return undefined;
    if (reference.startsWith(Prefix.element)) {
      const container = this.findType(module, reference.slice(1), budget - 1);
      if (typeof container !== "object" || container.element === undefined) return undefined;
      return this.findType(container.module, container.element, budget - 1);
    }
    if (reference.includes("#") && isGoModule(module)) {
      const local = module.linkage.types.find(({ name }) => name === reference);
      return this.followAliases(local && { ...local, module }, budget);
    }
    const located = this.locate(module, reference);
    if (!located) return undefined;
    const { owner, name } = located;
    const declared = typeof owner === "string" ? undefined : owner.types.get(name);
    return declared ? this.followAliases(declared, budget) : `${pathOf(owner)}.${name}`;
  }

  private followAliases(type: PackageType | undefined, budget: number): PackageType | string | undefined {
    return type?.aliasOf === undefined ? type : this.findType(type.module, type.aliasOf, budget - 1);
  }

  private locate(module: Module, reference: Reference): Located | undefined {
    if (reference.startsWith(Prefix.builtin)) return { owner: "builtin", name: reference.slice(1) };
    const { named, dotted } = this.importsOf(module);
    const dot = reference.indexOf(".");
    if (dot >= 0) {
      const qualifier = reference.slice(0, dot);
      return { owner: named.get(qualifier) ?? qualifier, name: reference.slice(dot + 1) };
    }
    const [own, name] = [this.packages.of(module), reference];
    if (!own) return undefined;
    const owner = [own, ...dotted].find((candidate) => declares(candidate, name));
    if (owner) return { owner, name };
    if (PREDECLARED_FUNCTIONS.has(name) || PREDECLARED_TYPES.has(name)) return { owner: "builtin", name };
    return { owner: dotted.find((candidate) => typeof candidate === "string") ?? own, name };
  }

  private importsOf(module: Module): FileImports {
    const known = this.imports.get(module);
    if (known) return known;
    const named = new Map<string, Imported>();
    const dotted: Imported[] = [];
    const own = this.packages.of(module);
    for (const entry of own && isGoModule(module) ? module.linkage.imports : []) {
      const found = own && this.packages.imported(entry.path, own);
      const [likeliest, ...others] = found && entry.alias === undefined ? [found.name] : namesOfImport(entry);
      if (likeliest === ".") dotted.push(found ?? entry.path);
      else if (likeliest !== undefined) named.set(likeliest, found ?? entry.path);
      for (const name of others) if (!named.has(name)) named.set(name, entry.path);
    }
    this.imports.set(module, { named, dotted });
    return { named, dotted };
  }
}

function functionAt(module: Module, index: number | undefined): Resolution | undefined {
  return index === undefined ? undefined : { kind: "functions", functions: [{ module, index }] };
}
