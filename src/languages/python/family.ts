/** Python as the rest of the analyzer sees it. */
import type { Module } from "../../ir/declaration.js";
import type { Family } from "../../ir/language.js";
import { pypi } from "../packages/pypi.js";
import { packagingOf } from "../packages/packaging.js";
import { isTemplate, linkWithTemplates } from "../templates/link.js";
import type { PythonModule } from "./layout.js";
import { reexportedNames } from "./reexported-names.js";
import { PythonResolver } from "./resolver.js";

const isPython = (module: Module): module is PythonModule => !isTemplate(module);

const OPERATORS = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "//": "floordiv",
  "**": "pow",
  "&": "and",
  "|": "or",
  "^": "xor",
  "<<": "lshift",
  ">>": "rshift",
};
const TEXT = ["__str__", "__repr__"];

export const family: Family = {
  name: "python",
  semantics: {
    types: { string: "str", number: "int", boolean: "bool", list: "list", map: "dict" },
    dynamic: true,
    explicitReceiver: true,
    emptyIsFalse: true,
    callMethod: "__call__",
    indexMethods: { get: "__getitem__", set: "__setitem__" },
    missingFieldMethod: "__getattr__",
    iteration: { iterator: "__iter__", next: "__next__" },
    overloadedOperators: true,
    classType: "type",
    classField: "__class__",
    specialMethods: {
      operators: Object.fromEntries(
        Object.entries(OPERATORS).map(([sign, word]) => [sign, [`__${word}__`, `__r${word}__`]]),
      ),
      text: TEXT,
      conversions: new Map([
        ["str", TEXT],
        ["format", ["__format__", ...TEXT]],
        ["repr", ["__repr__"]],
        ["bytes", ["__bytes__"]],
      ]),
    },
  },
  exposure: { isPublic: (path) => !path.startsWith("_"), names: reexportedNames },
  contractSyntax: () => ({ spellings: ["type-metadata"], hashComments: true }),
  link: (modules, workspace) =>
    linkWithTemplates(modules, (code) => new PythonResolver(code.filter(isPython), workspace)),
  packaging: (modules, workspace) => packagingOf(pypi, modules.filter(isPython), workspace),
};
