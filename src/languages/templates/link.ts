/** Adds templates to a family's resolver, so that a model's `{ named: template }` finds the file that is rendered. */
import { posix } from "node:path";
import type { Module } from "../../ir/declaration.js";
import type { Resolution, Resolver } from "../../ir/language.js";
import { sharedFolders } from "../folders.js";
import { RENDER, type Space } from "./names.js";

/** The whole linkage of a template. */
export const TEMPLATE = "template";

export const isTemplate = (module: Module): boolean => module.linkage === TEMPLATE;
const renderIndex = (module: Module, space: Space): number =>
  module.functions.findIndex((declaration) => declaration.name === RENDER[space]);
/** A JSP page is code of its family, and is rendered all the same. */
const isRendered = (module: Module): boolean => isTemplate(module) || renderIndex(module, "template") >= 0;
const isSpace = (space: string): space is Space => Object.hasOwn(RENDER, space);
const stemOf = (path: string): string => posix.basename(path).split(".")[0] ?? "";

class Templates {
  private readonly byStem = new Map<string, Module[]>();

  constructor(modules: readonly Module[]) {
    for (const module of modules) {
      const stem = stemOf(module.path);
      this.byStem.set(stem, [...(this.byStem.get(stem) ?? []), module]);
    }
  }

  /** Which folders an engine searches is set at run time, so the best match of the path's end stands for it. */
  find(space: Space, name: string, from: Module): Resolution | undefined {
    const beside = `/${posix.join(posix.dirname(from.path), name)}`;
    const ending = `/${posix.normalize(name).replace(/^(?:\.{0,2}\/)+/, "")}`;
    let best: { module: Module; score: number } | undefined;
    for (const module of this.byStem.get(stemOf(name)) ?? []) {
      const path = [`/${module.path}`, `/${module.path.replace(/\.\w+$/, "")}`].find((each) => each.endsWith(ending));
      if (path === undefined || module === from) continue;
      const isBeside = path === beside && isRendered(from);
      const inUsualFolder = /\/(?:views|templates|partials)$/.test(path.slice(0, -ending.length));
      const score = isBeside ? Infinity : sharedFolders(module.path, from.path) * 2 + Number(inUsualFolder);
      if (!best || score > best.score) best = { module, score };
    }
    if (!best) return undefined;
    const own = renderIndex(best.module, space);
    const index = own < 0 ? Math.max(renderIndex(best.module, "template"), 0) : own;
    return { kind: "functions", functions: [{ module: best.module, index }] };
  }
}

/**
 * `link` is given the modules that are not templates. Without `escapesByDefault`, every `template` is looked up as an
 * `unescaped-template`.
 */
export function linkWithTemplates(
  modules: readonly Module[],
  link: (code: readonly Module[]) => Resolver,
  escapesByDefault = true,
): Resolver {
  const resolver = link(modules.filter((module) => !isTemplate(module)));
  const templates = new Templates(modules.filter(isRendered));
  const resolveInTemplate = (module: Module, name: string): Resolution | undefined => {
    const [space = "", template = ""] = name.split(":");
    if (isSpace(space)) return templates.find(space, template, module);
    const global = name.replace(/^globalThis\./, "");
    const declared = global === name ? undefined : resolver.lookUp?.("global", name, module);
    return declared ?? { kind: "library", name: global };
  };
  return {
    modifiers: resolver.modifiers,
    moduleName: (module) => (isTemplate(module) ? module.path : resolver.moduleName(module)),
    resolve: (module, name) => (isTemplate(module) ? resolveInTemplate(module, name) : resolver.resolve(module, name)),
    resolveType: (module, name) =>
      isTemplate(module) ? resolveInTemplate(module, name) : resolver.resolveType(module, name),
    lookUp: (space, name, from) =>
      isSpace(space)
        ? templates.find(escapesByDefault ? space : "unescaped-template", name.replace(/\?.*/s, ""), from)
        : resolver.lookUp?.(space, name, from),
  };
}
