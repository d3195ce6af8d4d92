/** Finds GraphQL resolvers: those of graphql-core's object types, and those of graphene's classes. */
import type {
  CallValue,
  ClassView,
  Entry,
  FunctionView,
  ModuleView,
  ProgramView,
  Value,
  Values,
} from "../../../spec/view.js";
import { argument, builtBy, calls, follow, functionsIn, heldBy, isNamed, textsOf, walk } from "./values.js";

export interface Resolver {
  readonly type: string;
  readonly field: string;
  readonly function: FunctionView;
}

export const declaredIn = (modules: readonly ModuleView[]): Values =>
  modules.flatMap((module) => [
    ...module.calls,
    ...module.functions.flatMap((each) => each.calls),
    ...module.classes.map((each): Value => ({ kind: "class", class: each })),
  ]);

/** All that a schema mentions, directly or through the types of its fields. */
export function partsOfSchema(program: ProgramView, variable: string): Values {
  const start = program.modules.flatMap((module) =>
    variable.startsWith(`${module.name}.`) ? heldBy(module, variable.slice(module.name.length + 1)) : [],
  );
  const classValues = new Map(
    program.classes.map((each): [string, Value] => [each.name, { kind: "class", class: each }]),
  );
  return walk(start, (value) => {
    switch (value.kind) {
      case "variable":
        return heldBy(value.module, value.name);
      case "call":
        return [
          ...value.callee.filter(({ kind }) => kind === "member"),
          ...value.args.flatMap(({ values }) => values),
          ...builtBy(value),
        ];
      case "member":
        return [value.of];
      case "collection":
        return value.entries.flatMap(({ values }) => values);
      case "function":
        return value.function.results;
      case "class":
        return [
          ...[...value.class.attributes.values()].flat(),
          ...value.class.ancestors.flatMap((name) => classValues.get(name) ?? []),
        ];
      default:
        return [];
    }
  });
}

export function resolversIn(values: Values, objectTypes: readonly string[]): Resolver[] {
  return values.flatMap((value) => {
    if (value.kind === "call") return calls(value, objectTypes) ? resolversOfCall(value) : [];
    const isObjectType = (name: string): boolean => isNamed(name, [...objectTypes, "graphene.Mutation"]);
    return value.kind === "class" && value.class.ancestors.some(isObjectType) ? resolversOfClass(value.class) : [];
  });
}

function resolversOfCall(call: CallValue): Resolver[] {
  const [type = ""] = textsOf(argument(call, 0, "name"));
  // Types that refer to one another give their fields as a function.
  const tables = follow(argument(call, 1, "fields")).flatMap((each) =>
    each.kind === "function"
      ? follow(each.function.results)
      : each.kind === "call"
        ? [each, ...follow(builtBy(each))]
        : each,
  );
  const fields = tables.flatMap((table) =>
    table.kind === "collection" ? table.entries : table.kind === "call" ? table.args : [],
  );
  return fields.flatMap((field) => resolversOfField(type, field));
}

function resolversOfClass({ simpleName: type, methods, attributes }: ClassView): Resolver[] {
  const byName = methods.flatMap((method): Resolver[] => {
    const [, field] = /^(?:resolve_|(?=mutate$))(.+)/.exec(method.simpleName) ?? [];
    return field === undefined ? [] : [{ type, field, function: method }];
  });
  return [...byName, ...[...attributes].flatMap(([key, values]) => resolversOfField(type, { key, values }))];
}

function resolversOfField(type: string, { key: field = "", values }: Entry): Resolver[] {
  const given = follow(values).flatMap((value) =>
    value.kind === "call" ? argument(value, 2, "resolve", "resolver") : [],
  );
  return functionsIn(given).map((resolver) => ({ type, field, function: resolver }));
}
