/** Turns a resolver's answers into symbols. Invariant: one thing resolved twice gives the very same object. */
import type { Module } from "../ir/declaration.js";
import type { Declared, Resolution } from "../ir/language.js";
import { memoise, memoisePair } from "./memo.js";
import type { FunctionSymbol, LibrarySymbol, NamespaceSymbol, Target, Unit, VariableSymbol } from "./symbols.js";

type FunctionGroup = Extract<Target, { kind: "functions" }>;

export class Targets {
  readonly library = memoise((name: string): LibrarySymbol => ({ kind: "library", name }));

  private readonly units: ReadonlyMap<Module, Unit>;
  private readonly namespaces = new Map<string, NamespaceSymbol>();
  private readonly groupsStartingWith = memoise<FunctionSymbol, FunctionGroup[]>(() => []);
  private readonly member = memoisePair((of: Target, name: string): Target => ({ kind: "member", of, name }));
  private readonly variablesOf = memoise((unit: Unit) => {
    const declarations = new Map(unit.module.variables.toReversed().map((variable) => [variable.name, variable]));
    return memoise((name: string): VariableSymbol => ({
      kind: "variable",
      unit,
      name,
      declaration: declarations.get(name),
    }));
  });

  constructor(
    units: readonly Unit[],
    private readonly knows: (name: string) => boolean,
  ) {
    this.units = new Map(units.map((unit) => [unit.module, unit]));
  }

  of(resolution: Resolution): Target | undefined {
    switch (resolution.kind) {
      case "functions":
        return this.group(resolution.functions);
      case "class":
        return this.units.get(resolution.module)?.classes[resolution.index];
      case "variable": {
        const unit = this.units.get(resolution.module);
        return unit && this.variablesOf(unit)(resolution.name);
      }
      case "namespace":
        return this.namespace(resolution.name, resolution.member);
      case "member": {
        const owner = this.of(resolution.of);
        return owner && this.member(owner, resolution.name);
      }
      case "library":
        return this.library(resolution.alternatives?.find((name) => this.knows(name)) ?? resolution.name);
    }
  }

  private group(declared: readonly Declared[]): FunctionGroup | undefined {
    const functions = declared.flatMap(({ module, index }) => this.units.get(module)?.functions[index] ?? []);
    if (functions[0] === undefined) return undefined;
    const groups = this.groupsStartingWith(functions[0]);
    const known = groups.find(
      (group) => group.functions.length === functions.length && group.functions.every((f, i) => f === functions[i]),
    );
    if (known !== undefined) return known;
    const group: FunctionGroup = { kind: "functions", functions };
    groups.push(group);
    return group;
  }

  private namespace(name: string, resolveMember: (name: string) => Resolution | undefined): NamespaceSymbol {
    let namespace = this.namespaces.get(name);
    if (namespace === undefined) {
      const member = memoise((memberName: string) => {
        const resolution = resolveMember(memberName);
        return resolution && this.of(resolution);
      });
      namespace = { kind: "namespace", name, member };
      this.namespaces.set(name, namespace);
    }
    return namespace;
  }
}
