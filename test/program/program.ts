// Builds a program from declarations alone, with a resolver that knows classes by name and takes the rest for libraries.
import { link } from "../../src/program/link.js";

const span = { start: 0, end: 0 };
export const type = (name) => ({ name });
export const annotation = (name, ...args) => ({ ...span, name, text: name, args });
export const parameter = (name, typeName, extra = {}) => ({
  ...span,
  name,
  type: typeName && type(typeName),
  ...extra,
});
export const method = (name, parameters = [], extra = {}) => ({ ...span, name, parameters, body: {}, ...extra });

/** `classes` is `{ Name: { bases, methods, fields, kind } }`. Everything lives in the module `app`. */
export function programOf(classes, { functions = [], semantics = {}, knows } = {}) {
  const entries = Object.entries(classes);
  const module = {
    path: "app",
    classes: entries.map(([name, { bases = [], fields = [], kind = "class", annotations }]) => ({
      ...span,
      ...{ name, path: name, kind, fields, annotations, bases: bases.map(type) },
    })),
    functions: [
      ...entries.flatMap(([name, { methods = [] }], owner) =>
        methods.map((each) => ({ ...each, owner, path: `${name}.${each.name}` })),
      ),
      ...functions.map((each) => ({ path: each.name, ...each })),
    ],
    variables: [],
    gaps: [],
  };
  const indexes = new Map(entries.map(([name], index) => [name, index]));
  function resolve(_, name) {
    if (name === "T") return undefined;
    if (indexes.has(name)) return { kind: "class", module, index: indexes.get(name) };
    const index = module.functions.findIndex(({ path }) => path === name);
    if (index >= 0) return { kind: "functions", functions: [{ module, index }] };
    return { kind: "library", name, alternatives: [`first.${name}`, `second.${name}`] };
  }
  const family = { name: "test", semantics, link: () => ({ moduleName: () => "app", resolve, resolveType: resolve }) };
  const program = link(family, [module], {}, knows);
  const [unit] = program.units;
  return {
    program,
    unit,
    classNamed: (name) => unit.classes[indexes.get(name)],
    functionAt: (path) => unit.functions.find(({ declaration }) => declaration.path === path),
  };
}

export const names = (symbols) => symbols.map((symbol) => symbol.declaration?.path ?? symbol.name ?? symbol);
