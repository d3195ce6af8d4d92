/** Questions about the values in a program's code. */
import type { CallValue, FunctionView, ModuleView, Value, Values } from "../../../spec/view.js";

/** The values with each variable replaced by what it may hold. */
export function follow(values: Values): Values {
  const reached = walk(values, (value) => (value.kind === "variable" ? heldBy(value.module, value.name) : []));
  return reached.filter(({ kind }) => kind !== "variable");
}

/** What is assigned to a variable, and what is added to it in place. */
export function heldBy(module: ModuleView, name: string): Values {
  const added = addedBy(callsOn(module, name, ADDERS));
  const assigned = module.variables.get(name) ?? [];
  return added.length === 0 ? assigned : [...assigned, ...added];
}

const ADDERS = ["append", "extend", "insert"];
const addedBy = (additions: readonly CallValue[]): Values => additions.flatMap(({ args }) => args.at(-1)?.values ?? []);

/** The project's functions that a call runs. */
export const functionsCalled = ({ callee }: CallValue): FunctionView[] =>
  callee.flatMap((each) => (each.kind === "function" ? each.function : []));

/** What a call of the project's own functions gives, with what they add in place to their lists. */
export const builtBy = (call: CallValue): Values =>
  functionsCalled(call).flatMap(({ results, calls: made }) => {
    const parts = walk(results, (value) =>
      value.kind === "collection" ? value.entries.flatMap(({ values }) => values) : [],
    );
    return [...results, ...parts.flatMap((part) => addedBy(callsOnValue(made, part, ADDERS)))];
  });

/** The calls of these methods on a value that a function holds in a local. */
export const callsOnValue = (among: readonly CallValue[], value: Value, methods: readonly string[]): CallValue[] =>
  among.filter(({ callee }) =>
    callee.some((each) => each.kind === "member" && each.of === value && methods.includes(each.name)),
  );

/** The calls of these methods on a variable, in the module that holds it. */
export function callsOn(module: ModuleView, name: string, methods: readonly string[]): readonly CallValue[] {
  const isOnVariable = (callee: Value): boolean =>
    callee.kind === "member" &&
    methods.includes(callee.name) &&
    callee.of.kind === "variable" &&
    callee.of.name === name;
  return module.calls.filter(({ callee }) => callee.some(isOnVariable));
}

function nameOf(value: Value): string {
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
    if (value.kind !== "call") return [];
    // A call that is given no function is a factory.
    const wrapped = argument(value, 0).filter(({ kind }) => kind !== "constant");
    return wrapped.length > 0 ? wrapped : builtBy(value);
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
