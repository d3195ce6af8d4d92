/** Resolves the names of prototypes, and tells in which of them the project file turns a check off. */
import { posix } from "node:path";
import type { Module, Reference } from "../../ir/declaration.js";
import { type Declared, exemptFrom, type Resolution, type Resolver } from "../../ir/language.js";
import { sharedFolders } from "../folders.js";
import type { CyanLinkage } from "./linkage.js";
import { DYN } from "./syntax/types.js";

const STANDARD = "cyan.lang";
/** The compiler itself exempts this prototype from `@type`. */
const CONVERTER = "untainted.TaintedToUntainted";

const linkageOf = (module: Module): CyanLinkage => module.linkage as CyanLinkage;
const isUnder = (folder: string, path: string): boolean => folder === "." || path.startsWith(`${folder}/`);

/** A scan may hold several programs, each with a package `main`. */
const nearest = <Item extends { readonly module: Module }>(
  items: readonly Item[],
  { path }: Module,
): Item | undefined =>
  items.reduce<Item | undefined>(
    (best, item) =>
      best && sharedFolders(best.module.path, path) >= sharedFolders(item.module.path, path) ? best : item,
    undefined,
  );

export class CyanResolver implements Resolver {
  private readonly prototypes = new Map<string, Declared[]>();
  private readonly projects: readonly Readonly<{ module: Module; folders: readonly string[] }>[];

  constructor(modules: readonly Module[]) {
    for (const module of modules) {
      module.classes.forEach(({ name }, index) => {
        const qualified = `${this.moduleName(module)}.${name}`;
        const namesakes = this.prototypes.get(qualified) ?? [];
        namesakes.push({ module, index });
        this.prototypes.set(qualified, namesakes);
      });
    }
    // The deepest first, so that it wins a tie with one that encloses it.
    this.projects = modules
      .filter((module) => linkageOf(module).project)
      .map((module) => ({
        module,
        folders: [".", ...(linkageOf(module).project?.folders ?? [])].map((folder) =>
          posix.join(posix.dirname(module.path), folder, "."),
        ),
      }))
      .sort((a, b) => b.module.path.split("/").length - a.module.path.split("/").length);
  }

  moduleName(module: Module): string {
    return linkageOf(module).packageName;
  }

  resolve(module: Module, name: Reference): Resolution | undefined {
    if (name === DYN.name) return undefined;
    const { packageName, imports } = linkageOf(module);
    const within = (packages: readonly string[]): string[] =>
      name.includes(".") ? [name] : packages.map((each) => `${each}.${name}`);
    for (const qualified of within([packageName, ...imports, STANDARD])) {
      const found = nearest(this.prototypes.get(qualified) ?? [], module);
      if (found) return { kind: "class", ...found };
    }
    const alternatives = within([STANDARD, ...imports]);
    return { kind: "library", name: alternatives[0] ?? name, alternatives };
  }

  resolveType(module: Module, name: Reference): Resolution | undefined {
    return name === "Any" ? undefined : this.resolve(module, name);
  }

  modifiers(of: Declared | string): readonly string[] {
    if (typeof of === "string") return [];
    const { module, index } = of;
    const packageName = this.moduleName(module);
    const prototype = `${packageName}.${module.functions[index]?.path.split(".")[0]}`;
    const holder = nearest(
      this.projects.filter(({ folders }) => folders.some((folder) => isUnder(folder, module.path))),
      module,
    );
    const isListed = (holder && linkageOf(holder.module).project)?.exempt.some(
      (entry) => entry.prototype === prototype && (entry.within ?? packageName) === packageName,
    );
    return [...(isListed ? [exemptFrom("untainted")] : []), ...(prototype === CONVERTER ? [exemptFrom("type")] : [])];
  }
}
