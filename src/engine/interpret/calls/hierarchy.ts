/** Finds members in the class hierarchy, where project classes and library types meet. */
import type { ClassSymbol, FieldSymbol, FunctionSymbol } from "../../../program/symbols.js";
import type { TypeName } from "../../../spec/models.js";
import type { LibraryType, Type } from "../../domain/type.js";
import { type Engine, memoised } from "../../engine.js";

export const hasModifier = (symbol: FunctionSymbol | FieldSymbol, modifier: string): boolean =>
  symbol.declaration.modifiers?.includes(modifier) ?? false;

export const libraryBases = memoised((engine: Engine, type: ClassSymbol): readonly LibraryType[] =>
  engine.program.lineage(type).flatMap((base) => (base.kind === "library" ? [engine.types.library(base.name)] : [])),
);

export const projectLineage = memoised((engine: Engine, type: ClassSymbol): readonly ClassSymbol[] =>
  engine.program.lineage(type).filter((base) => base.kind === "class"),
);

export const publicMethods = memoised((engine: Engine, type: ClassSymbol): readonly string[] =>
  projectLineage(engine, type)
    .flatMap((base) => engine.program.ownMethods(base))
    .filter(({ declaration }) => declaration.body && !declaration.role)
    .filter((method) => !hasModifier(method, "private") && !hasModifier(method, "protected"))
    .map(({ declaration }) => declaration.name),
);

export function hasMethodModels(engine: Engine, type: LibraryType, name: string): boolean {
  const member = engine.types.member(type, name);
  return member !== undefined && engine.types.modelsOfCall(member).length > 0;
}

/** A subclass, with the methods of one name that it brings. */
export interface Override {
  readonly type: ClassSymbol;
  readonly methods: readonly FunctionSymbol[];
}

const overrideTables = memoised<TypeName, Map<string, readonly Override[]>>(() => new Map());

/** The subclasses that have an implementation of their own, or from another base. */
export function overridesOf(engine: Engine, type: TypeName, name: string): readonly Override[] {
  const table = overrideTables(engine, type);
  let overrides = table.get(name);
  if (!overrides) {
    const { program } = engine;
    const seen = new Set(typeof type === "string" ? [] : program.methods(type, name));
    const isNew = (method: FunctionSymbol): boolean =>
      !seen.has(method) && (method.declaration.body !== undefined || isEndpoint(method));
    // A sub-interface may repeat a method so that a model can name it.
    const isEndpoint = (method: FunctionSymbol): boolean =>
      engine.models.ofFunction(method).some(({ sinks, sources }) => sinks?.length || sources?.length);
    const subclasses = program.methodsNamed(name).some(isNew) ? program.subclasses(type) : [];
    overrides = subclasses.flatMap((subclass) => {
      const methods = program.methods(subclass, name).filter(isNew);
      for (const method of methods) seen.add(method);
      const declaring = methods[0]?.owner;
      return methods.length > 0
        ? [{ type: declaring && subclasses.includes(declaring) ? declaring : subclass, methods }]
        : [];
    });
    table.set(name, overrides);
  }
  return overrides;
}

const embeddedFields = memoised((_: Engine, type: ClassSymbol): readonly FieldSymbol[] =>
  type.declaration.fields
    .map((declaration) => ({ owner: type, declaration }))
    .filter((field) => hasModifier(field, "embedded")),
);

/** The embedded field through which a class has a member that it does not declare. A library type comes last. */
export function promotingField(engine: Engine, type: ClassSymbol, name: string): FieldSymbol | undefined {
  const embedded = embeddedFields(engine, type);
  if (embedded.length === 0 || engine.program.declares(type, name)) return undefined;
  const { program, types, models } = engine;
  const whose = (test: (inner: Type | undefined) => unknown): FieldSymbol | undefined =>
    embedded.find((field) => test(types.declared(type.unit, field.declaration.type)));
  return (
    whose(
      (inner) => inner?.kind === "instance" && (program.field(inner.of, name) ?? program.methods(inner.of, name)[0]),
    ) ??
    whose(
      (inner) =>
        inner?.kind === "library" && (hasMethodModels(engine, inner, name) || models.ofField(inner.name, name)[0]),
    ) ??
    whose((inner) => inner?.kind === "library" || (inner?.kind === "instance" && libraryBases(engine, inner.of)[0]))
  );
}

export const isAccessorName = memoised((engine: Engine, name: string): boolean =>
  engine.program
    .methodsNamed(name)
    .some(({ declaration }) => declaration.role === "getter" || declaration.role === "setter"),
);

/** A class, and those of its subclasses that replace one of its static methods. */
export const withStaticOverrides = memoised(({ program }: Engine, type: ClassSymbol): readonly ClassSymbol[] => {
  const replaces = (method: FunctionSymbol): boolean =>
    hasModifier(method, "static") && program.methods(type, method.declaration.name).length > 0;
  return [type, ...program.subclasses(type).filter(({ methods }) => [...methods.values()].flat().some(replaces))];
});
