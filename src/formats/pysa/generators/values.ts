/** Questions about the values in a program's top-level code. */
import type { CallValue, FunctionView, ModuleView, Value, Values } from "../../../spec/view.js";

/** The values with each variable replaced by what it may hold. */
export function follow(values: Values): Values {
  const reached = walk(values, (value) => (value.kind === "variable" ? heldBy(value.module, value.name) : []));
  return reached.filter(({ kind }) => kind !== "variable");
}

/** What is assigned to a variable, and what is added to it in place. */
export function heldBy(module: ModuleView, name: string): Values {
  const added = callsOn(module, name, ["append", "extend", "insert"]).flatMap(({ args }) => args.slice(-1));
  const assigned = module.variables.get(name) ?? [];
  return added.length === 0 ? assigned : [...assigned, ...added.flatMap(({ values }) => values)];
}

/** The calls of these methods on a variable, in the module that holds it. */
export function callsOn(module: ModuleView, name: string, methods: readonly string[]): readonly CallValue[] {
  const isOnVariable = (callee: Value): boolean =>
    callee.kind === "member" &&
    methods.includes(callee.name) &&
    callee.of.kind === "variable" &&
    callee.of.name === name;
  return module.calls.filter(({ callee }) => callee.some(isOnVariable));
}

export function nameOf(value: Value): string {
  if (value.kind === "function") return value.function.name;
  if (value.kind === "class") return value.class.name;
  return "name" in value ? value.name : "";
}

/** A short name fits any module. */
export const isNamed = (qualified: string, wanted: readonly string[]): boolean =>
  wanted.some((name) => qualified === name || qualified.endsWith(`.${name}`));

export const calls = (call: CallValue, names: readonly string[]): boolean =>
  call.callee.some((callee) => isNamed(nameOf(callee), names));

export function argument({ args }: CallValue, position: number, ...names: readonly string[]): Values {
  const named = args.find(({ key }) => key !== undefined && names.includes(key));
  return (named ?? args.filter(({ key }) => key === undefined)[position])?.values ?? [];
}

export const textsOf = (values: Values): string[] =>
  follow(values).flatMap((value) => (value.kind === "constant" && typeof value.value === "string" ? value.value : []));

/** Everything that `next` leads to, the start included. */
export function walk(start: Values, next: (value: Value) => Values): Values {
  const seen = new Set(start);
  for (const value of seen) for (const found of next(value)) seen.add(found);
  return [...seen];
}

/** The functions that run when these values are called, seen through decorators and other wrappers. */
export function functionsIn(values: Values): FunctionView[] {
  const reached = walk(values, (value) => {
    if (value.kind === "variable") return heldBy(value.module, value.name);
    return value.kind === "call" ? argument(value, 0) : [];
  });
  return reached.flatMap((value) => {
    if (value.kind === "function") return value.function;
    if (value.kind === "call") return instanceMethod(value, "__call__");
    return value.kind === "member" ? follow([value.of]).flatMap((owner) => instanceMethod(owner, value.name)) : [];
  });
}

function instanceMethod(instance: Value, name: string): FunctionView[] {
  const classes = instance.kind === "call" ? instance.callee : [];
  return classes.flatMap((callee) => (callee.kind === "class" ? (callee.class.method(name) ?? []) : []));
}
