/**
 * A filter is what happened to taint on its way: the kinds it became safe for, the transforms and tags it passed, and
 * what became of its text.
 * Filters are interned, so they compare by identity and compose by a table look-up.
 */
import { limits } from "../limits.js";
import { keyOfChange, type TextChange, TextChanges, type Weakness } from "./text-change.js";
import { includes, Vocabulary } from "./vocabulary.js";

/** Each block only ever removes findings. */
export type Block =
  | `sink ${string}`
  | `source ${string}`
  | `waypoint ${string}`
  | `thrown${string}`
  | "scalar"
  | "checked"
  | "unmodelled"
  | "mixed"
  | "widened"
  | "flattened"
  | "gathered"
  | "picked"
  | `confidence ${"medium" | "low"}`
  | "all";

export interface FilterParts {
  readonly blocks?: readonly Block[];
  /** In order. `""` stands for transforms that no rule names. */
  readonly transforms?: readonly string[];
  /** Only those that a rule filters on. The others ride on the trace. */
  readonly features?: readonly string[];
  readonly text?: TextChange;
  /** Only a filter that `toward` made has one. */
  readonly weakness?: Weakness | undefined;
}

/** Opens the block that names the classes of an exception, and so keeps it from other handlers. */
export const THROWN = "thrown";
const isThrown = (block: Block): boolean => block.startsWith(THROWN);

const SINK = "sink ";
const sinkKindsIn = (blocks: readonly Block[]): string[] =>
  blocks.flatMap((block) => (block.startsWith(SINK) ? [block.slice(SINK.length)] : []));

const sortedSet = <Item extends string>(items: readonly Item[] = []): Item[] => [...new Set(items)].sort();

export class Filter {
  private readonly composed = new Map<Filter, Filter>();
  /** By the other's id. */
  private readonly covered: (boolean | undefined)[] = [];
  private readonly shared = new Map<Filter, Filter>();
  private readonly limited = new Map<Filter, Filter>();
  private readonly narrowed = new Map<string, Filter>();
  private readonly removedSources: readonly string[];
  readonly blocksAll: boolean;
  readonly isWidened: boolean;
  /** Its transforms, and the features that a rule excludes. Filters merge only if these are the same. */
  readonly tags: string;

  constructor(
    private readonly table: Filters,
    readonly id: number,
    readonly blocks: readonly Block[],
    readonly transforms: readonly string[],
    readonly features: readonly string[],
    readonly text: TextChange,
    readonly weakness: Weakness | undefined,
  ) {
    this.removedSources = blocks.flatMap((block) => /^source (.*)/.exec(block)?.[1] ?? []);
    this.isWidened = blocks.includes("widened");
    const excluded = features.filter((name) => table.excludedFeatures.has(name));
    this.tags = transforms.length + excluded.length > 0 ? JSON.stringify([transforms, excluded]) : "";
    this.blocksAll = blocks.includes("all");
  }

  /** The sink kinds that it keeps quiet if nothing more happens to the text. */
  get safeKinds(): string[] {
    const { textChanges } = this.table;
    const judged = [...textChanges.vocabulary.languages.keys()].filter((kind) => textChanges.isSafe(this.text, kind));
    return sortedSet([...sinkKindsIn(this.blocks), ...judged]);
  }

  removes(sourceKind: string): boolean {
    return this.removedSources.includes(sourceKind);
  }

  has(block: Block): boolean {
    return this.blocksAll || this.blocks.includes(block);
  }

  /** This filter, and after it `next`. */
  then(next: Filter): Filter {
    if (next.id === 0) return this;
    if (this.id === 0) return next;
    let filter = this.composed.get(next);
    if (!filter) {
      const isThrownAgain = next.blocks.some(isThrown);
      const earlier = this.blocksAcross(next, "sink ").filter((block) => !isThrownAgain || !isThrown(block));
      // What unknown code or further shared state makes of a whole object is seldom that one field.
      if (this.has("flattened") && next.has("confidence medium")) earlier.push("widened");
      // Nor does what lay in one named field move to another.
      if (this.has("gathered") && next.has("picked")) earlier.push("confidence medium", "confidence low");
      filter = this.table.of({
        // A transform makes a new value: not of the kind that its source had, nor still safe for what it was before.
        blocks: [...earlier, ...next.blocksAcross(this, "source ")],
        transforms: [...this.transforms, ...next.transforms],
        features: [...this.features, ...next.features],
        text: next.renews ? next.text : this.table.textChanges.then(this.text, next.text),
      });
      this.composed.set(next, filter);
    }
    return filter;
  }

  private get renews(): boolean {
    return this.transforms.some(Boolean) || (this.table.transformsRenew && this.transforms.length > 0);
  }

  private blocksAcross(other: Filter, undone: "sink " | "source "): readonly Block[] {
    return other.renews ? this.blocks.filter((block) => !block.startsWith(undone)) : this.blocks;
  }

  /** Whatever gets through `other` gets through this filter too. */
  covers(other: Filter): boolean {
    if (this === other) return true;
    let covers = this.covered[other.id];
    if (covers === undefined) {
      // A feature that rules only ever require can only add findings.
      const isMarked = this.tags === other.tags && other.features.every((name) => this.features.includes(name));
      const blocksLess = isMarked && this.blocks.every((block) => other.has(block));
      covers = other.blocksAll || (blocksLess && this.table.textChanges.covers(this.text, other.text));
      this.covered[other.id] = covers;
    }
    return covers;
  }

  /** What both filters block. */
  common(other: Filter): Filter {
    if (this.covers(other)) return this;
    if (other.covers(this)) return other;
    let filter = this.shared.get(other);
    if (!filter) {
      const text = this.table.textChanges.meet(this.text, other.text);
      const isAlike = this.tags === other.tags;
      const [transforms, features] = isAlike ? [this.transforms, [...this.features, ...other.features]] : [];
      filter = this.table.of({ blocks: this.blocks.filter((block) => other.has(block)), transforms, features, text });
      this.shared.set(other, filter);
    }
    return filter;
  }

  /**
   * What this check shows of another value, for which the checked one stands only as far as `limit` goes.
   * A host with no `/` is no URL without one, so a sink kind in the limit passes whole or not at all.
   */
  within(limit: Filter): Filter {
    if (limit.blocksAll) return this;
    let filter = this.has("checked") ? limit : this.limited.get(limit);
    if (!filter) {
      const { textChanges } = this.table;
      const safeBits = (block: Block): bigint =>
        textChanges.vocabulary.languages.get(sinkKindsIn([block])[0] ?? "")?.safe ?? 0n;
      const isShown = (block: Block): boolean =>
        this.has(block) || (safeBits(block) !== 0n && includes(this.text.removed, safeBits(block)));
      const removed = limit.blocks.reduce((bits, block) => bits & ~safeBits(block), limit.text.removed);
      const text = textChanges.lacking(removed & this.text.removed);
      this.limited.set(limit, (filter = this.table.of({ blocks: limit.blocks.filter(isShown), text })));
    }
    return filter;
  }

  /** The filter as a sink of this kind sees it. Other kinds drop out, so that equal routes merge. */
  toward(sinkKind: string): Filter {
    let filter = this.narrowed.get(sinkKind);
    if (!filter) {
      const blocks = this.blocks.filter((block) => !block.startsWith("sink "));
      const { transforms, features, table } = this;
      const { textChanges } = table;
      const text = textChanges.toward(this.text, sinkKind);
      filter =
        this.has(`sink ${sinkKind}`) || textChanges.isSafe(this.text, sinkKind)
          ? table.all
          : table.of({ blocks, transforms, features, text, weakness: textChanges.weakness(text, sinkKind) });
      this.narrowed.set(sinkKind, filter);
    }
    return filter;
  }
}

/**
 * Adds a filter to those by which one place is reached, and gives the filter to go on with: nothing if it lets
 * nothing new through. Past `most`, it is merged with the last one like it.
 */
export function admitted(known: Filter[], filter: Filter, most: number): Filter | undefined {
  if (filter.blocksAll || known.some((other) => other.covers(filter))) return undefined;
  const isAlike = (other: Filter): boolean => other.tags === filter.tags && other.isWidened === filter.isWidened;
  const alike = known.length >= most || filter.isWidened ? known.findLast(isAlike) : undefined;
  const admit = alike ? alike.common(filter) : filter;
  if (known.includes(admit)) return undefined;
  known.push(admit);
  return admit;
}

export class Filters {
  private readonly interned = new Map<string, Filter>();
  readonly textChanges: TextChanges;
  readonly none: Filter;
  readonly all: Filter;

  /** With `transformsRenew`, transformed taint is of a new kind: no longer its source's, and safe for no sink. */
  constructor(
    readonly transformsRenew = false,
    vocabulary = new Vocabulary(),
    readonly excludedFeatures: ReadonlySet<string> = new Set(),
  ) {
    this.textChanges = new TextChanges(vocabulary);
    this.none = this.of({});
    this.all = this.of({ blocks: ["all"] });
  }

  of(parts: FilterParts): Filter {
    const everything = parts.blocks?.includes("all");
    const blocks = everything ? (["all"] as const) : sortedSet(parts.blocks);
    const features = everything ? [] : sortedSet(parts.features);
    const transforms = (everything ? [] : (parts.transforms ?? []))
      .filter((name, index, names) => name !== "" || names[index - 1] !== "")
      .slice(0, limits.transforms);
    const { textChanges } = this;
    const text = textChanges.canonical((everything ? undefined : parts.text) ?? textChanges.none, sinkKindsIn(blocks));
    const weakness = everything ? undefined : parts.weakness;
    const key = JSON.stringify([blocks, transforms, features, keyOfChange(text), weakness]);
    let filter = this.interned.get(key);
    if (!filter) {
      filter = new Filter(this, this.interned.size, blocks, transforms, features, text, weakness);
      this.interned.set(key, filter);
    }
    return filter;
  }
}
