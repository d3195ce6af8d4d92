/** Answers references across files: imports, re-exports, CommonJS exports, type aliases and globals. */
import type { Module, Reference } from "../../ir/declaration.js";
import type { Resolution, Resolver, Workspace } from "../../ir/language.js";
import { componentsByTag, tagKey } from "./components/names.js";
import { EXPORTS, type Linkage, parseReference, RENDER, type Root } from "./linkage.js";
import { EXTENSION, isRelative, ModuleFinder } from "./module-finder.js";
import { pageScope } from "./page-scripts.js";

type Space = "value" | "type";

/** One module's linkage, indexed. */
interface Tables {
  readonly linkage: Linkage;
  readonly value: ReadonlyMap<string, Reference>;
  readonly type: ReadonlyMap<string, Reference>;
  readonly aliases: ReadonlyMap<Reference, Reference>;
  /** Classes, and the functions that are not methods, by their numbers. */
  readonly declarations: readonly (Resolution | undefined)[];
}

function index(module: Module<Linkage>): Tables {
  const { linkage } = module;
  const declarations = linkage.referents.map((referent): Resolution | undefined => {
    if (!referent) return undefined;
    const [of, index] = referent;
    return of === "class" ? { kind: "class", module, index } : { kind: "functions", functions: [{ module, index }] };
  });
  const type = new Map([...linkage.exports, ...linkage.typeExports]);
  return { linkage, value: new Map(linkage.exports), type, aliases: new Map(linkage.aliases), declarations };
}

/** `node:fs/promises` is `fs.promises`, unless a model spells it `fs/promises`. */
function library(specifier: string): Resolution {
  const [, name = "", written = ""] = /^(?:node:|npm:)?((?:@[^/]*\/)?[^/]*)(.*)$/s.exec(specifier) ?? [];
  const subpath = written.replace(EXTENSION, "");
  return {
    kind: "library",
    name: name + subpath.replaceAll("/", "."),
    alternatives: subpath ? [name + subpath] : undefined,
  };
}

export class JavaScriptResolver implements Resolver {
  private readonly finder: ModuleFinder;
  private readonly tables = new Map<Module, Tables>();
  /** For each global that the project assigns, the module that keeps it. */
  private readonly globals = new Map<string, Module>();
  private readonly onPage: ReturnType<typeof pageScope>;
  private readonly components: ReadonlyMap<string, Module | undefined>;
  /** The questions being answered. Modules may export one another in a circle. */
  private readonly open = new Set<string>();

  constructor(
    modules: readonly Module<Linkage>[],
    private readonly workspace: Workspace,
  ) {
    this.onPage = pageScope(modules);
    this.finder = new ModuleFinder(modules, workspace);
    this.components = componentsByTag(modules);
    for (const module of modules) {
      this.tables.set(module, index(module));
      for (const name of module.linkage.globals) {
        if (!workspace.conventions("kept-global", name) && !this.globals.has(name)) this.globals.set(name, module);
      }
    }
  }

  readonly moduleName = ({ path }: Module): string =>
    path
      .replace(EXTENSION, "")
      .replace(/^(?:\.\.\/)+|\/index$/g, "")
      .replaceAll("/", ".");

  readonly resolve = (module: Module, name: Reference): Resolution | undefined => this.follow(module, name, "value");

  readonly resolveType = (module: Module, name: Reference): Resolution | undefined => {
    const found = this.follow(module, name, "type");
    return found?.kind === "class" || found?.kind === "library" ? found : undefined;
  };

  /** The template of a `component`, by its tag, or a `global` that a script inside a page refers to. */
  readonly lookUp = (space: string, name: string, from: Module): Resolution | undefined => {
    if (space === "global") return this.resolve(from, name);
    const module = space === "component" ? this.components.get(tagKey(name)) : undefined;
    return module && this.resolve(module, RENDER);
  };

  private follow(module: Module, reference: Reference, space: Space): Resolution | undefined {
    const question = `${space} ${module.path} ${reference}`;
    if (this.open.has(question)) return undefined;
    this.open.add(question);
    const { root, members } = parseReference(reference);
    let found = this.start(module, root, members, space);
    for (const name of members) found = found && this.member(found, name);
    this.open.delete(question);
    return found;
  }

  /** Resolves the root, and takes from `members` the one that it consumed. */
  private start(module: Module, root: Root, members: string[], space: Space): Resolution | undefined {
    switch (root.kind) {
      case "variable":
        return { kind: "variable", module, name: root.name };
      case "declaration": {
        const tables = this.tables.get(module);
        const alias = tables?.aliases.get(root.reference);
        return alias ? this.follow(module, alias, space) : tables?.declarations[root.number];
      }
      case "global": {
        const name = members.shift() ?? "";
        return (space === "value" ? this.global(module, name) : undefined) ?? { kind: "library", name };
      }
      case "module": {
        const target = this.finder.find(root.specifier, module);
        if (!target)
          return isRelative(root.specifier) ? undefined : library(this.finder.libraryName(root.specifier, module));
        const name = members.shift();
        return name === undefined ? this.whole(target, space) : this.exported(target, name, space);
      }
    }
  }

  /** A global that the project assigns, or that another script of the page declares. */
  private global(module: Module, name: string): Resolution | undefined {
    const keeper = this.globals.get(name);
    if (keeper) return { kind: "variable", module: keeper, name: `<global ${name}>` };
    const linkage = this.tables.get(module)?.linkage;
    const isOpen = (!linkage || linkage.page) && !this.workspace.conventions("kept-global", name);
    const declared = isOpen ? this.onPage(name, module) : undefined;
    return declared && this.follow(declared.module, declared.reference, "value");
  }

  private member(of: Resolution, name: string): Resolution | undefined {
    if (of.kind === "library") {
      const alternatives = of.alternatives?.map((alternative) => `${alternative}.${name}`);
      return name === "default" ? of : { kind: "library", name: `${of.name}.${name}`, alternatives };
    }
    return of.kind === "namespace" ? of.member(name) : { kind: "member", of, name };
  }

  /** What `require` gives. */
  private whole(module: Module, space: Space): Resolution | undefined {
    const linkage = this.tables.get(module)?.linkage;
    if (linkage?.commonJs) return this.follow(module, linkage.whole ?? EXPORTS, space);
    return { kind: "namespace", name: this.moduleName(module), member: (name) => this.exported(module, name, space) };
  }

  private exported(module: Module, name: string, space: Space): Resolution | undefined {
    const tables = this.tables.get(module);
    if (!tables) return undefined;
    const reference = tables[space].get(name);
    if (reference) return this.follow(module, reference, space);
    const { commonJs, whole = EXPORTS, stars } = tables.linkage;
    if (commonJs) return this.follow(module, name === "default" ? whole : `${whole}.${name}`, space);
    // A library may export any name, so the project's own modules are asked first.
    let library: Resolution | undefined;
    for (const star of name === "default" ? [] : stars) {
      const found = this.follow(module, `${star}.${name}`, space);
      if (found && found.kind !== "library") return found;
      library ??= found;
    }
    return library;
  }
}
