/**
 * Finds the models that match a subject without trying them all.
 *
 * Invariant: a model is filed under keys such that whatever it matches has one of them.
 */
import { append } from "../program/memo.js";
import { meets, type Subject } from "./constraint.js";
import type { Model } from "./model.js";
import { lastPart, ownerPart } from "./names.js";
import { spellings, type Spelling } from "./pattern.js";
import type { Constraint } from "./selector.js";

/** A whole qualified name, its last part or its first part. */
type Key = readonly [shelf: "whole" | "last" | "first", text: string];

const firstPart = (name: string): string => name.split(".", 1).join("");

export class ModelIndex {
  /** Positions in `models`. */
  private readonly shelves: Record<Key[0], Map<string, number[]>> = {
    whole: new Map(),
    last: new Map(),
    first: new Map(),
  };
  private readonly unfiled: number[] = [];

  constructor(private readonly models: readonly Model[]) {
    models.forEach((model, position) => {
      const keys = keysOf(model.selector.where);
      if (keys === undefined) this.unfiled.push(position);
      else for (const [shelf, text] of keys) append(this.shelves[shelf], text, position);
    });
  }

  get isEmpty(): boolean {
    return this.models.length === 0;
  }

  /** In the order in which they were written. */
  matching(subject: Subject): Model[] {
    const { whole, last, first } = this.shelves;
    const filed = new Set<number>();
    const take = (positions: readonly number[] | undefined): void => positions?.forEach((each) => filed.add(each));
    for (const name of subject.qualified) {
      take(whole.get(name));
      take(last.get(lastPart(name)));
      take(first.get(firstPart(name)));
    }
    for (const name of subject.names) take(last.get(lastPart(name)));
    const candidates = filed.size === 0 ? this.unfiled : [...filed, ...this.unfiled].sort((a, b) => a - b);
    const found: Model[] = [];
    for (const position of candidates) {
      const model = this.models[position];
      if (model !== undefined && meets(subject, model.selector.where)) found.push(model);
    }
    return found;
  }
}

function keysOf(constraint: Constraint): readonly Key[] | undefined {
  if (constraint.is === "all") return constraint.of.map(keysOf).find((keys) => keys !== undefined);
  if (constraint.is === "any") return allOrNothing(constraint.of.map(keysOf))?.flat();
  if (constraint.is === "qualified") return allOrNothing(spellings(constraint.pattern).map(qualifiedKey));
  if (constraint.is !== "name") return undefined;
  return allOrNothing(
    spellings(constraint.pattern).map((each) => ("exact" in each ? ["last", lastPart(each.exact)] : undefined)),
  );
}

function qualifiedKey(spelling: Spelling): Key | undefined {
  if ("exact" in spelling) return ["whole", spelling.exact];
  if (spelling.suffix.includes(".")) return ["last", lastPart(spelling.suffix)];
  return ownerPart(spelling.prefix) === "" ? undefined : ["first", firstPart(spelling.prefix)];
}

function allOrNothing<T>(items: readonly (T | undefined)[]): readonly T[] | undefined {
  return items.every((item) => item !== undefined) ? items : undefined;
}
