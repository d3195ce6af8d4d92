/** What the analyses of all functions of one program share. */
import type { Semantics } from "../ir/language.js";
import type { FunctionSymbol, Program, Unit } from "../program/symbols.js";
import { matchModels } from "../spec/match.js";
import type { AnnotationNames, Models } from "../spec/models.js";
import type { Specification } from "../spec/specification.js";
import { type Counter, Input } from "./domain/location.js";
import type { Slot } from "./domain/slot.js";
import type { SinkPoint, Summary } from "./domain/summary.js";
import { type Junction, labelOf, type SourceOrigin, type Taint } from "./domain/taint.js";
import type { Value } from "./domain/value.js";
import { inOrder, type Known, type Publication, Variant } from "./domain/variant.js";
import { Policy } from "./interpret/policy.js";
import { Slots } from "./interpret/memory/slots.js";
import { TypeTable } from "./interpret/type-table.js";
import type { AnalysisOptions, Site } from "./result.js";

/** All that a run may ask of other code. Its outcome depends on nothing else that can change. */
export interface Answers {
  /** Within a recursive group it may be incomplete, and the run is then repeated. */
  summaryOf(variant: Variant): Summary;
  /** Whether that summary may still change. */
  isPending(variant: Variant): boolean;
  /** The types, functions and constants that a slot may hold. */
  valueAt(slot: Slot): Value;
  isWritten(slot: Slot): boolean;
  /** A source is stored right there. */
  holdsSource(slot: Slot): boolean;
  fieldsOf(slot: Slot): readonly string[];
  /** While top-level code is run for the first time, what it stores is seen at once. */
  readonly publish?: ((publication: Publication) => void) | undefined;
}

/** Things interned by the place where they stand, and a key. */
class SiteTable<Item> {
  private readonly items = new Map<FunctionSymbol, Map<string, Item>>();

  at(site: Site, key: string, make: () => Item): Item {
    let items = this.items.get(site.within);
    if (!items) this.items.set(site.within, (items = new Map<string, Item>()));
    const fullKey = `${site.start} ${site.end} ${key}`;
    let item = items.get(fullKey);
    if (!item) items.set(fullKey, (item = make()));
    return item;
  }
}

export const siteKey = ({ within, start, end }: Site): string => `${within.unit.module.path} ${start} ${end}`;

export interface Setting {
  readonly program: Program;
  readonly specification: Specification;
  readonly options: AnalysisOptions;
  /** It only learns what top-level code leaves in shared state, so it skips sinks and the callbacks of libraries. */
  readonly isStartUp: boolean;
  /** Gives the models that runs are to ask. */
  readonly overseen?: (models: Models) => Models;
}

export const rootUnits = ({ program, options }: Pick<Setting, "program" | "options">): readonly Unit[] =>
  options.roots ? program.units.filter(options.roots) : program.units;

export class Engine implements Counter {
  readonly program: Program;
  readonly options: AnalysisOptions;
  readonly isStartUp: boolean;
  readonly semantics: Semantics;
  readonly policy: Policy;
  readonly models: Models;
  readonly types: TypeTable;
  readonly slots = new Slots();
  readonly sources = new SiteTable<SourceOrigin>();
  readonly sinks = new SiteTable<SinkPoint>();
  /** Whether any model has a selector of that kind, so that most scans skip the look-up. */
  readonly selects: Readonly<Record<"variable" | "literal" | "typeSource", boolean>>;
  private lastId = 0;
  private readonly roots = new Map<number, Input>();
  private readonly generics = new Map<FunctionSymbol, Variant>();
  private readonly variants = new Map<FunctionSymbol, Map<string, Variant>>();
  private readonly caches = new Map<object, Map<unknown, unknown>>();

  constructor(
    { program, specification, options, isStartUp, overseen = (models) => models }: Setting,
    readonly answers: Answers,
    annotationNames: AnnotationNames,
  ) {
    this.program = program;
    this.options = options;
    this.isStartUp = isStartUp;
    this.semantics = program.family.semantics;
    this.policy = new Policy(specification, program.family.name);
    this.models = overseen(matchModels(specification, program, annotationNames));
    this.types = new TypeTable(program, this.models, this);
    const about = (subject: string): Specification["models"] =>
      specification.models.filter((model) => model.selector.subject === subject);
    this.selects = {
      variable: about("variable").length > 0,
      literal: about("literal").length > 0,
      typeSource: about("type").some((model) => model.sources?.length),
    };
  }

  next(): number {
    return ++this.lastId;
  }

  /** The input for the receiver, the callee, a parameter, or `CONTROL`. */
  root(local: number): Input {
    let root = this.roots.get(local);
    if (!root) this.roots.set(local, (root = new Input(this, this.policy.filters.none, local)));
    return root;
  }

  /** The variant that holds for any call. */
  generic(symbol: FunctionSymbol): Variant {
    let variant = this.generics.get(symbol);
    if (!variant) this.generics.set(symbol, (variant = new Variant(symbol)));
    return variant;
  }

  specialised(symbol: FunctionSymbol, knowledge: Known): Variant {
    if (knowledge.size === 0) return this.generic(symbol);
    let variants = this.variants.get(symbol);
    if (!variants) this.variants.set(symbol, (variants = new Map<string, Variant>()));
    const parts: string[] = [];
    knowledge.forEach(({ types, constant, sameAs, marks, slot }, { id }) => {
      const ids = types.map((type) => type.id).sort();
      const isPlain = !(constant ?? sameAs ?? marks ?? slot);
      const more = isPlain ? "" : JSON.stringify([constant, sameAs?.id, marks, slot && this.junctionOf(slot).id]);
      parts.push(`${id} ${ids.join()}${more}`);
    });
    const key = parts.sort().join(";");
    let variant = variants.get(key);
    if (!variant) variants.set(key, (variant = new Variant(symbol, inOrder(knowledge))));
    return variant;
  }

  junctionOf(slot: Slot): Junction {
    return (slot.junction ??= { kind: "junction", id: this.next(), sourceKind: "", slot, variant: undefined, key: "" });
  }

  /** All the taint that any code may have put inside a slot. */
  taintAt(slot: Slot): Taint {
    return (slot.taint ??= [labelOf(this.junctionOf(slot), this.policy.filters.none)]);
  }

  /** The table that `memoised` keeps for one function. */
  cacheOf(owner: object): Map<unknown, unknown> {
    let cache = this.caches.get(owner);
    if (!cache) this.caches.set(owner, (cache = new Map()));
    return cache;
  }
}

/** Computes an answer once per engine and key. */
export function memoised<Key, Answer extends object | boolean>(
  compute: (engine: Engine, key: Key) => Answer,
): (engine: Engine, key: Key) => Answer {
  return (engine, key) => {
    const cache = engine.cacheOf(compute) as Map<Key, Answer>;
    let answer = cache.get(key);
    if (answer === undefined) cache.set(key, (answer = compute(engine, key)));
    return answer;
  };
}
