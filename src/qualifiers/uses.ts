/** Finds, by name alone, the code that may use a declaration. It may find too much, never too little. */
import type { Instruction } from "../ir/instruction.js";
import { append } from "../program/memo.js";
import type { FunctionSymbol, Program, Unit } from "../program/symbols.js";
import type { Declared } from "./declared.js";
import type { Context } from "./pass.js";

const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

/** The files that declare a contract, or hold the name of something that has one. */
export function unitsInvolved(program: Program, declared: Declared, textOf: (unit: Unit) => string): Unit[] {
  const { units, contracts, prototypes } = declared;
  const { accessors, accessedField } = program.family.semantics;
  const names = [...units].flatMap(({ module: { path, functions, classes, variables } }) => {
    const hasMarkedClass = classes.some((type) => contracts.has(type));
    const marked = functions.filter(
      (each) =>
        (hasMarkedClass && each.owner !== undefined) || [each, ...each.parameters].some((part) => contracts.has(part)),
    );
    const fields = [...variables, ...classes.flatMap(({ fields }) => fields)].filter((field) => contracts.has(field));
    // A default export is imported under any name, but from this file or its folder.
    const file = wordsIn(path.replace(/(\/index)?\.\w+$/, "")).slice(-1);
    return [...[...marked, ...fields, ...classes, ...prototypes].map(({ name }) => name), ...file];
  });
  const wanted = new Set(
    names.flatMap((name) => [name, accessedField?.(name)?.field ?? name, ...(accessors?.(name, "set") ?? [])]),
  );
  return program.units.filter((unit) => units.has(unit) || wordsIn(textOf(unit)).some((word) => wanted.has(word)));
}

/** Each index is built on first use, since it reads every body. */
export function indexUses({ units, family }: Program): Pick<Context, "writersOf" | "readersOf"> {
  const indexOf = (ofField: "load" | "store", ofName: "get" | "set"): Context["writersOf"] => {
    const namesIn = (step: Instruction): string[] => {
      if (step.kind === ofField && "key" in step && typeof step.key === "string") return [step.key];
      if (step.kind !== ofName || !("name" in step)) return [];
      return wordsIn(family.semantics.memberName?.(step.name) ?? step.name);
    };
    let index: Map<string, FunctionSymbol[]> | undefined;
    const build = (): Map<string, FunctionSymbol[]> => {
      const users = new Map<string, FunctionSymbol[]>();
      for (const symbol of units.flatMap((unit) => unit.functions)) {
        const steps = (symbol.declaration.body?.blocks ?? []).flatMap((block) => block.instructions);
        for (const name of new Set(steps.flatMap(namesIn))) append(users, name, symbol);
      }
      return users;
    };
    return (name) => (index ??= build()).get(name) ?? [];
  };
  return { writersOf: indexOf("store", "set"), readersOf: indexOf("load", "get") };
}
