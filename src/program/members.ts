/** Finds the methods, accessors and fields that an instance has, its inherited ones included. */
import { CONSTRUCTOR } from "../ir/instruction.js";
import { memoise, memoisePair } from "./memo.js";
import type { ClassSymbol, FunctionSymbol, Program } from "./symbols.js";

type Members = Pick<Program, "methods" | "accessor" | "field">;

const none: readonly FunctionSymbol[] = [];
const hasBody = ({ declaration }: FunctionSymbol): boolean => declaration.body !== undefined;
const isAccessor = ({ declaration }: FunctionSymbol): boolean =>
  declaration.role === "getter" || declaration.role === "setter";
const claimsToOverride = ({ declaration }: FunctionSymbol): boolean =>
  declaration.modifiers?.includes("override") === true ||
  declaration.annotations?.some(({ text }) => text === "Override") === true;

export function membersOf(
  lineage: Program["lineage"],
  resolveType: Program["resolveType"],
  overloads: boolean,
): Members {
  const classesOf = memoise((type: ClassSymbol) => lineage(type).filter((ancestor) => ancestor.kind === "class"));
  const parameterTypes = memoise(({ unit, declaration }: FunctionSymbol) =>
    declaration.parameters.map(({ type }) => type && resolveType(unit, type)),
  );
  const fieldsOf = memoise((owner: ClassSymbol) => {
    const { fields } = owner.declaration;
    return new Map(fields.toReversed().map((declaration) => [declaration.name, { owner, declaration }]));
  });

  function sameSignature(nearer: FunctionSymbol, farther: FunctionSymbol): boolean {
    const siblings = nearer.owner === farther.owner;
    // Within one class, only a prototype and its definition are the same method.
    if (siblings && hasBody(nearer) === hasBody(farther)) return false;
    // A type that resolves to nothing may be a type variable, which the override fills in.
    const generic = !siblings && (!hasBody(farther) || claimsToOverride(nearer));
    const own = parameterTypes(nearer);
    const other = parameterTypes(farther);
    return own.length === other.length && other.every((type, i) => type === own[i] || (generic && type === undefined));
  }

  function nearestOfEachSignature(declared: readonly FunctionSymbol[]): readonly FunctionSymbol[] {
    const found: FunctionSymbol[] = [];
    for (const method of declared) {
      const index = found.findIndex((nearer) => sameSignature(nearer, method));
      const nearer = found[index];
      if (nearer === undefined) found.push(method);
      else if (!hasBody(nearer) && hasBody(method)) found[index] = method;
    }
    return found;
  }

  function search(classes: readonly ClassSymbol[], name: string): readonly FunctionSymbol[] {
    const groups = classes
      .map((type) => type.methods.get(name)?.filter((method) => !isAccessor(method)) ?? none)
      .filter((group) => group.length > 0);
    // A class that has a constructor inherits none.
    const visible = name === CONSTRUCTOR ? groups.slice(0, 1) : groups;
    if (visible.length === 0) return none;
    if (overloads) return nearestOfEachSignature(visible.flat());
    const latestFirst = visible.flatMap((group) => group.toReversed());
    const implemented = latestFirst.find(hasBody);
    return implemented === undefined ? latestFirst.slice(0, 1) : [implemented];
  }

  const methods = memoisePair((type: ClassSymbol, name: string) => search(classesOf(type), name));
  const methodsAfter = memoisePair((type: ClassSymbol, after: ClassSymbol) => {
    const index = classesOf(type).indexOf(after);
    const classes = index < 0 ? classesOf(after).slice(1) : classesOf(type).slice(index + 1);
    return memoise((name: string) => search(classes, name));
  });
  const accessorsFor = (role: "getter" | "setter"): ((type: ClassSymbol, name: string) => FunctionSymbol | undefined) =>
    memoisePair((type: ClassSymbol, name: string) => {
      const declared = classesOf(type).flatMap(
        (owner) => owner.methods.get(name)?.findLast((method) => method.declaration.role === role) ?? [],
      );
      return declared.find(hasBody) ?? declared[0];
    });
  const accessors = { getter: accessorsFor("getter"), setter: accessorsFor("setter") };

  return {
    methods: (type, name, after) => (after === undefined ? methods(type, name) : methodsAfter(type, after)(name)),
    accessor: (type, name, role) => accessors[role](type, name),
    field: memoisePair((type: ClassSymbol, name: string) => {
      const owner = classesOf(type).find((ancestor) => fieldsOf(ancestor).has(name));
      return owner && fieldsOf(owner).get(name);
    }),
  };
}
