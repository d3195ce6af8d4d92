/** The names that a package's `__init__.py` imports or assigns, and so offers as its own. */
import type { Module } from "../../ir/declaration.js";
import type { PublicName } from "../../ir/exposure.js";
import type { Resolver, Workspace } from "../../ir/language.js";
import { importReference, type Linkage } from "./linkage.js";

const linkageOf = (module: Module): Linkage => module.linkage as Linkage;

export function reexportedNames(modules: readonly Module[], _: Workspace, resolver: Resolver): PublicName[] {
  const everyName = new Set(modules.flatMap((module) => linkageOf(module).bindings.map(([name]) => name)));
  return modules.flatMap((module) => {
    const { bindings, stars } = linkageOf(module);
    const isPackage = /(?:^|\/)__init__\.pyi?$/.test(module.path);
    const own = bindings.flatMap(([name, { kind }]) =>
      kind === "variable" || (isPackage && kind === "import") ? [name] : [],
    );
    return [...(isPackage && stars.length > 0 ? everyName : own)]
      .filter((name) => !name.startsWith("_"))
      .map((name) => ({
        name: `${resolver.moduleName(module)}.${name}`,
        module,
        reference: importReference("", name),
      }));
  });
}
