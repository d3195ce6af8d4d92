/**
 * Finds the models that match a subject without trying them all.
 *
 * Invariant: a model is filed under keys such that whatever it matches has one of them.
 */
import { append } from "../program/memo.js";
import { meets, type Subject } from "./constraint.js";
import type { Model } from "./model.js";
import { firstPart, lastPart } from "./names.js";
import { spellings, type Spelling } from "./pattern.js";
import type { Constraint } from "./selector.js";

/** The ways from a subject to others that its constraints may test. */
const relations = {
  annotated: (subject: Subject) => subject.annotations?.(),
  owner: (subject: Subject) => subject.owners?.(),
  type: (subject: Subject) => subject.types?.(),
  parameter: (subject: Subject) => subject.parameters?.(),
  extends: function lineage(subject: Subject): readonly Subject[] | undefined {
    if (subject.relatives) return [subject, ...subject.relatives("extends", true)];
    const owner = subject.owners?.()[0];
    return owner && lineage(owner);
  },
};
type Relation = keyof typeof relations;

interface Key {
  /** Whose name it is: with no relation, the subject's own. */
  readonly via: readonly Relation[];
  /** A whole qualified name, its last part or its first part. With `any`, there only has to be such a subject. */
  readonly part: "whole" | "last" | "first" | "any";
  readonly text: string;
}

const ANY: readonly Key[] = [{ via: [], part: "any", text: "" }];

/** Holds positions in the list of models. */
class Shelf {
  private readonly names: Partial<Record<Key["part"], Map<string, number[]>>> = {};
  private readonly related: { readonly relation: Relation; readonly shelf: Shelf }[] = [];

  add(key: Key, position: number, depth = 0): void {
    const relation = key.via[depth];
    if (relation === undefined) return append((this.names[key.part] ??= new Map()), key.text, position);
    const known = this.related.find((each) => each.relation === relation);
    const shelf = known?.shelf ?? new Shelf();
    if (!known) this.related.push({ relation, shelf });
    shelf.add(key, position, depth + 1);
  }

  collect(subject: Subject, found: number[]): void {
    const { whole, last, first, any } = this.names;
    take(any?.get(""), found);
    if (whole ?? last ?? first) {
      for (const name of subject.qualified) {
        take(whole?.get(name), found);
        take(last?.get(lastPart(name)), found);
        take(first?.get(firstPart(name)), found);
      }
    }
    if (last) for (const name of subject.names) take(last.get(lastPart(name)), found);
    for (const { relation, shelf } of this.related) {
      relations[relation](subject)?.forEach((other) => shelf.collect(other, found));
    }
  }
}

function take(positions: readonly number[] | undefined, found: number[]): void {
  if (positions !== undefined) for (const position of positions) found.push(position);
}

export const NO_MODELS: readonly Model[] = [];

export class ModelIndex {
  private readonly shelf = new Shelf();

  constructor(private readonly models: readonly Model[]) {
    models.forEach((model, position) => keysOf(model.selector.where).forEach((key) => this.shelf.add(key, position)));
  }

  get isEmpty(): boolean {
    return this.models.length === 0;
  }

  /** In the order in which they were written. */
  matching(subject: Subject): readonly Model[] {
    const candidates: number[] = [];
    this.shelf.collect(subject, candidates);
    if (candidates.length > 1) candidates.sort((a, b) => a - b);
    let found: Model[] | undefined;
    candidates.forEach((position, index) => {
      const model = position === candidates[index - 1] ? undefined : this.models[position];
      if (model && meets(subject, model.selector.where)) (found ??= []).push(model);
    });
    return found ?? NO_MODELS;
  }
}

function keysOf(constraint: Constraint): readonly Key[] {
  switch (constraint.is) {
    case "qualified":
    case "name":
      return spellings(constraint.pattern).flatMap((spelling) => nameKeys(constraint.is, spelling));
    case "annotated":
    case "owner":
    case "type":
    case "parameter":
      return keysVia(constraint.is, constraint.where);
    case "extends":
      return keysVia("extends", constraint.where);
    case "any":
      return constraint.of.flatMap(keysOf);
    case "all":
      return constraint.of.map(keysOf).reduce((best, keys) => (cost(keys) < cost(best) ? keys : best), ANY);
    default:
      return ANY;
  }
}

const keysVia = (relation: Relation, where: Constraint): Key[] =>
  keysOf(where).map((key) => ({ ...key, via: [relation, ...key.via] }));

function nameKeys(of: "qualified" | "name", spelling: Spelling): readonly Key[] {
  const key = (part: Key["part"], text: string): Key[] => [{ via: [], part, text }];
  if ("exact" in spelling) return of === "name" ? key("last", lastPart(spelling.exact)) : key("whole", spelling.exact);
  if (of === "name") return ANY;
  if (spelling.suffix.includes(".")) return key("last", lastPart(spelling.suffix));
  return spelling.prefix.includes(".") ? key("first", firstPart(spelling.prefix)) : ANY;
}

/** Keys that let few subjects through are best, and among those, the ones nearest at hand. */
function cost(keys: readonly Key[]): number {
  const costOf = ({ via, part }: Key): number =>
    part === "any" ? (via.includes("annotated") ? 10 : 20 - via.length) : via.length;
  return keys.reduce((worst, key) => Math.max(worst, costOf(key)), 0);
}
