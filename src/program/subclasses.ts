/** Finds the classes below a type: those that name it as a base, and those that merely have its methods. */
import type { Hierarchy, TypeSymbol } from "./hierarchy.js";
import { append, memoise, reachable } from "./memo.js";
import type { ClassSymbol, FunctionSymbol, Program, Unit } from "./symbols.js";

interface Lookups extends Hierarchy {
  readonly methods: Program["methods"];
  /** Every method of that name, with a body or not. */
  readonly declaredAs: (name: string) => readonly FunctionSymbol[];
}

export function subclassesOf(
  units: readonly Unit[],
  { bases, lineage, methods, declaredAs }: Lookups,
): (type: TypeSymbol) => readonly ClassSymbol[] {
  let children: Map<TypeSymbol, ClassSymbol[]> | undefined;

  function childrenOf(type: TypeSymbol): readonly ClassSymbol[] {
    if (children === undefined) {
      children = new Map();
      for (const child of units.flatMap((unit) => unit.classes)) {
        for (const base of bases(child)) append(children, base, child);
      }
    }
    return children.get(type) ?? [];
  }

  const descendants = memoise((type: TypeSymbol) =>
    reachable<TypeSymbol>(type, childrenOf).filter((child) => child.kind === "class"),
  );

  /** Methods are compared by name and number of parameters. An interface that asks for none says nothing. */
  function implementations(contract: ClassSymbol): readonly ClassSymbol[] {
    const required = lineage(contract)
      .flatMap((type) => (type.kind === "class" ? [...type.methods.values()].flat() : []))
      .map(({ declaration }) => declaration)
      .filter(({ role }) => role === undefined);
    const [rarest] = required.map(({ name }) => declaredAs(name)).sort((a, b) => a.length - b.length);
    const candidates = new Set(rarest?.flatMap(({ owner }) => (owner ? [owner, ...descendants(owner)] : [])));
    return [...candidates].filter(
      (candidate) =>
        candidate.declaration.kind !== "structural" &&
        required.every(({ name, parameters }) =>
          methods(candidate, name).some(({ declaration }) => declaration.parameters.length === parameters.length),
        ),
    );
  }

  return memoise((type: TypeSymbol) =>
    type.kind === "class" && type.declaration.kind === "structural"
      ? [...new Set([...descendants(type), ...implementations(type)])]
      : descendants(type),
  );
}
