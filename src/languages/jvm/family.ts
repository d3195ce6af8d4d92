/** Java and Kotlin, linked as one program. */
import type { Family } from "../../ir/language.js";
import { maven } from "../packages/maven.js";
import { packagingOf } from "../packages/packaging.js";
import { isTemplate, linkWithTemplates } from "../templates/link.js";
import { accessedField, accessors } from "./accessors.js";
import { asJvm } from "./declarations.js";
import { escapesByDefault } from "./escaping.js";
import { parseReference } from "./linkage.js";
import { JvmResolver } from "./resolver.js";
import { signature } from "./signature.js";

export const family: Family = {
  name: "jvm",
  semantics: {
    types: {
      string: "java.lang.String",
      number: "int",
      boolean: "boolean",
      list: "java.lang.Array",
      map: "java.util.Map",
    },
    overloads: true,
    callMethod: "invoke",
    memberName: (name) => parseReference(name).name,
    iteration: { iterator: "iterator", next: "next" },
    specialMethods: {
      operators: {},
      text: ["toString"],
      conversions: new Map([["java.lang.String.valueOf", ["toString"]]]),
    },
    accessors,
    accessedField,
    signature,
  },
  exposure: { isPublic: (_, modifiers) => !modifiers.includes("private") },
  contractSyntax: (module) =>
    isTemplate(module) || asJvm(module).linkage.language === "kotlin"
      ? { spellings: ["annotations"], endsAtLine: true }
      : { spellings: ["annotations"], declaresSeveral: true },
  link: (modules, workspace) =>
    linkWithTemplates(modules, (code) => new JvmResolver(code, workspace), escapesByDefault(modules, workspace)),
  packaging: (modules, workspace) => packagingOf(maven, modules, workspace),
};
