/** JavaScript and TypeScript, which import one another freely. */
import type { Module } from "../../ir/declaration.js";
import type { Family } from "../../ir/language.js";
import { npm } from "../packages/npm.js";
import { packagingOf } from "../packages/packaging.js";
import { isTemplate, linkWithTemplates } from "../templates/link.js";
import type { Linkage } from "./linkage.js";
import { packageNames } from "./package-names.js";
import { JavaScriptResolver } from "./resolver.js";

const isScript = (module: Module): module is Module<Linkage> => !isTemplate(module);

export const family: Family = {
  name: "javascript",
  semantics: {
    types: { string: "String", number: "Number", boolean: "Boolean", list: "Array", map: "Object" },
    dynamic: true,
    prototypeField: "prototype",
    classField: "constructor",
    specialMethods: { operators: {}, text: ["toString"], conversions: new Map([["String", ["toString"]]]) },
  },
  exposure: { isPublic: () => false, names: packageNames },
  contractSyntax: () => ({ spellings: ["generic-types"] }),
  link(modules, workspace) {
    const scripts = modules.filter(isScript);
    const escapesByDefault = !scripts.some(({ linkage }) => linkage.disablesEscaping);
    return linkWithTemplates(modules, () => new JavaScriptResolver(scripts, workspace), escapesByDefault);
  },
  packaging(modules, workspace, resolver) {
    const scripts = modules.filter(isScript);
    return packagingOf(npm(scripts, workspace, resolver), scripts, workspace);
  },
};
