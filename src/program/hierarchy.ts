/** Orders the supertypes of classes. Source need not compile, so a cycle or an impossible order must still settle. */
import { memoise } from "./memo.js";
import type { ClassSymbol, LibrarySymbol, Program } from "./symbols.js";

export type TypeSymbol = ClassSymbol | LibrarySymbol;

export interface Hierarchy {
  readonly bases: (type: ClassSymbol) => readonly TypeSymbol[];
  readonly lineage: (type: ClassSymbol) => readonly TypeSymbol[];
}

export function hierarchyOf(resolveType: Program["resolveType"]): Hierarchy {
  const bases = memoise((type: ClassSymbol) => {
    const resolved = type.declaration.bases.flatMap((base) => resolveType(type.unit, base) ?? []);
    return [...new Set(resolved)].filter((base) => base !== type);
  });
  const lineages = new Map<TypeSymbol, readonly TypeSymbol[]>();

  /** Bases first, with an explicit stack. A base that is still open closes a cycle, and counts as having no bases. */
  function linearise(root: ClassSymbol): readonly TypeSymbol[] {
    const stack = [root];
    const opened = new Set(stack);
    let lineage: readonly TypeSymbol[] = [];
    for (let type = stack.at(-1); type !== undefined; type = stack.at(-1)) {
      const pending = bases(type).find((base) => base.kind === "class" && !lineages.has(base) && !opened.has(base));
      if (pending?.kind === "class") {
        stack.push(pending);
        opened.add(pending);
        continue;
      }
      const inherited = bases(type).map((base) => lineages.get(base) ?? [base]);
      const merged = inherited.length === 1 ? inherited.flat() : merge([...inherited, bases(type)]);
      lineage = [type, ...merged.filter((ancestor) => ancestor !== type)];
      lineages.set(type, lineage);
      stack.pop();
    }
    return lineage;
  }

  return { bases, lineage: (type) => lineages.get(type) ?? linearise(type) };
}

/** The C3 merge. Where no order is consistent, the leftmost head goes first. */
function merge(orders: readonly (readonly TypeSymbol[])[]): TypeSymbol[] {
  const merged: TypeSymbol[] = [];
  let remaining = orders;
  for (;;) {
    const heads = remaining.flatMap((order) => order[0] ?? []);
    const next = heads.find((head) => remaining.every((order) => !order.includes(head, 1))) ?? heads[0];
    if (next === undefined) return merged;
    merged.push(next);
    remaining = remaining.map((order) => order.filter((type) => type !== next));
  }
}
