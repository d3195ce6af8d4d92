/** What the files of a JVM project declare, by qualified name. One name may be declared in several build modules. */
import type { ClassDecl, Module } from "../../ir/declaration.js";
import type { Declared } from "../../ir/language.js";
import type { Linkage } from "./linkage.js";

export type JvmModule = Module<Linkage>;

export interface JvmClass extends Declared {
  readonly module: JvmModule;
  readonly declaration: ClassDecl;
  readonly methods: Map<string, Declared[]>;
}

/** One file's share of a name that a package declares. */
export interface TopLevel {
  readonly module: JvmModule;
  readonly functions: Declared[];
  readonly extensions: Declared[];
  isVariable: boolean;
  alias?: string;
}

export const qualify = (prefix: string, name: string): string => (prefix === "" ? name : `${prefix}.${name}`);
export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf(".")));
export const lastPart = (path: string): string => path.slice(path.lastIndexOf(".") + 1);

/** Every module of the family comes from a front end that writes this linkage. */
export const asJvm = (module: Module): JvmModule => module as JvmModule;

function append<Item>(map: Map<string, Item[]>, key: string, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

/** The number of folders that two paths share; the same file is nearest of all. */
function nearness(a: string, b: string): number {
  if (a === b) return Infinity;
  let shared = 0;
  for (let index = 0; index < a.length && a[index] === b[index]; index++) if (a[index] === "/") shared++;
  return shared;
}

/** The candidate closest to `from` in the folder tree, which stands in for the build's class path. */
export function nearest<Item extends { readonly module: Module }>(
  candidates: readonly Item[] | undefined,
  from: Module,
): Item | undefined {
  if (!candidates || candidates.length < 2) return candidates?.[0];
  const score = (item: Item): number => nearness(item.module.path, from.path);
  return candidates.reduce((best, item) => (score(item) > score(best) ? item : best));
}

export class Declarations {
  readonly classes = new Map<string, JvmClass[]>();
  readonly topLevel = new Map<string, TopLevel[]>();
  readonly facades = new Map<string, JvmModule[]>();
  /** Packages that hold a file, and those above them. */
  readonly packages = new Set<string>();
  private readonly classesByModule = new Map<Module, JvmClass[]>();

  constructor(modules: readonly Module[]) {
    for (const module of modules) this.add(asJvm(module));
  }

  classAt({ module, index }: Declared): JvmClass | undefined {
    return this.classesByModule.get(module)?.[index];
  }

  findClass(name: string, from: Module): JvmClass | undefined {
    return nearest(this.classes.get(name), from);
  }

  /** A class by its path within a module. */
  classIn(module: JvmModule, path: string): JvmClass | undefined {
    return this.classes.get(qualify(module.linkage.package, path))?.find((type) => type.module === module);
  }

  private add(module: JvmModule): void {
    const { package: prefix, facade, aliases = [] } = module.linkage;
    for (let name = prefix; name !== ""; name = parentOf(name)) this.packages.add(name);
    if (facade) append(this.facades, qualify(prefix, facade), module);

    const classes = module.classes.map((declaration, index): JvmClass => ({
      module,
      index,
      declaration,
      methods: new Map(),
    }));
    this.classesByModule.set(module, classes);
    for (const type of classes) append(this.classes, qualify(prefix, type.declaration.path), type);

    module.functions.forEach(({ name, owner, parent, role, receiver }, index) => {
      const methods = owner === undefined ? undefined : classes[owner]?.methods;
      if (methods) append(methods, name, { module, index });
      else if (parent === undefined && role !== "module") {
        this.share(module, name)[receiver ? "extensions" : "functions"].push({ module, index });
      }
    });
    for (const { name } of module.variables) this.share(module, name).isVariable = true;
    for (const [name, type] of aliases) this.share(module, name).alias = type;
  }

  private share(module: JvmModule, name: string): TopLevel {
    const key = qualify(module.linkage.package, name);
    const last = this.topLevel.get(key)?.at(-1);
    if (last?.module === module) return last;
    const share: TopLevel = { module, functions: [], extensions: [], isVariable: false };
    append(this.topLevel, key, share);
    return share;
  }
}
