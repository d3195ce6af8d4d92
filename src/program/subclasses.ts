/** Finds the classes below a type: those that name it as a base, and those that merely have its methods. */
import type { TypeRef } from "../ir/declaration.js";
import type { Hierarchy, TypeSymbol } from "./hierarchy.js";
import { append, memoise, reachable } from "./memo.js";
import type { ClassSymbol, FunctionSymbol, Program, Unit } from "./symbols.js";

interface Lookups extends Hierarchy {
  readonly methods: Program["methods"];
  readonly resolveType: Program["resolveType"];
  /** An implementation repeats the types of its interface exactly. */
  readonly exactSignatures: boolean;
  /** Every method of that name, with a body or not. */
  readonly declaredAs: (name: string) => readonly FunctionSymbol[];
}

export function subclassesOf(
  units: readonly Unit[],
  { bases, lineage, methods, declaredAs, resolveType, exactSignatures }: Lookups,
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

  /** What tells a type from others. Nothing for one that may be a type variable; a library's may have aliases. */
  function identityOf(unit: Unit, reference: TypeRef | undefined): unknown {
    const type = reference && resolveType(unit, reference);
    if (type?.kind === "library") return type.name.slice(type.name.lastIndexOf(".") + 1);
    return type?.declaration.kind === "structural" ? undefined : type;
  }

  function fits(method: FunctionSymbol, wanted: FunctionSymbol): boolean {
    const agree = (own: TypeRef | undefined, other: TypeRef | undefined): boolean => {
      const [a, b] = [identityOf(method.unit, own), identityOf(wanted.unit, other)];
      if (a === undefined || b === undefined) return true;
      return a === b && (own?.args ?? []).every((argument, index) => agree(argument, other?.args?.[index]));
    };
    const [own, other] = [method.declaration, wanted.declaration];
    if (own.parameters.length !== other.parameters.length) return false;
    if (!exactSignatures) return true;
    return (
      agree(own.result, other.result) && own.parameters.every(({ type }, i) => agree(type, other.parameters[i]?.type))
    );
  }

  /** Methods are compared by name and signature. An interface that asks for none says nothing. */
  function implementations(contract: ClassSymbol): readonly ClassSymbol[] {
    const required = lineage(contract)
      .flatMap((type) => (type.kind === "class" ? [...type.methods.values()].flat() : []))
      .filter(({ declaration }) => declaration.role === undefined);
    const [rarest] = required
      .map(({ declaration }) => declaredAs(declaration.name))
      .sort((a, b) => a.length - b.length);
    const candidates = new Set(rarest?.flatMap(({ owner }) => (owner ? [owner, ...descendants(owner)] : [])));
    return [...candidates].filter(
      (candidate) =>
        candidate.declaration.kind !== "structural" &&
        required.every((wanted) => methods(candidate, wanted.declaration.name).some((method) => fits(method, wanted))),
    );
  }

  return memoise((type: TypeSymbol) =>
    type.kind === "class" && type.declaration.kind === "structural"
      ? [...new Set([...descendants(type), ...implementations(type)])]
      : descendants(type),
  );
}
