/** What the rules care about. The engine does not track what no rule could tell apart. */
import type { Guard, Kinds, Sanitizer, View } from "../../spec/model.js";
import type { Rule, Specification } from "../../spec/specification.js";
import { type Block, type Filter, Filters } from "../domain/filter.js";
import { Vocabulary } from "../domain/vocabulary.js";
import { limits } from "../limits.js";
import type { Confidence, Doubt } from "../result.js";
import { TextFilters } from "./text-filters.js";

export class Policy {
  readonly filters: Filters;
  readonly text: TextFilters;
  readonly rules: readonly Rule[];
  /** What a number, boolean or enum has passed. */
  readonly scalar: Filter;
  /** What a value has passed when the code compared it with a constant, or the like. */
  readonly checked: Filter;
  /** What a value has passed when it came through code of which nothing is known. */
  readonly unmodelled: Filter;
  /** What taint has passed when a bound spread it over more than it was in. */
  readonly widened: Filter;
  /** What taint has passed when a named field was read, and it lay in the whole object or under a computed key. */
  readonly mixed: Filter;
  /** What taint has passed when it was stored in shared state. */
  readonly shared: Filter;
  /** What the taint in a field of shared state has passed when it is taken for that of the whole object. */
  readonly flattened: Filter;
  /** What the taint in a named field has passed when something is made of the whole object. */
  readonly gathered: Filter;
  /** What the taint of a whole value has passed when a named field of it is read. */
  readonly picked: Filter;
  private readonly sourceKinds: ReadonlySet<string>;
  private readonly rulesBySink = new Map<string, Rule[]>();
  private readonly transforms: ReadonlySet<string>;
  private readonly features: ReadonlySet<string>;
  private readonly kindFilters = new Map<Kinds, Filter>();

  constructor(
    readonly specification: Specification,
    family: string,
  ) {
    const rules = specification.rules.filter((rule) => rule.families?.includes(family) ?? true);
    this.rules = rules;
    for (const rule of rules) for (const kind of rule.sinks) this.rulesBySink.set(kind, [...this.rulesFor(kind), rule]);
    this.filters = new Filters(
      rules.some((rule) => rule.exactTransforms && rule.through?.length),
      new Vocabulary(specification, (kind) => this.rulesBySink.has(kind)),
      new Set(rules.flatMap((rule) => rule.excludeFeatures ?? [])),
    );
    this.text = new TextFilters(this.filters, specification.shapes);
    this.sourceKinds = new Set(rules.flatMap((rule) => Object.values(rule.sources).flat()));
    this.transforms = new Set(rules.flatMap((rule) => rule.through ?? []));
    this.features = new Set(
      rules.flatMap((rule) => [...(rule.requireFeatures ?? []), ...(rule.excludeFeatures ?? [])]),
    );
    this.scalar = this.blocking(rules.every((rule) => rule.ignoreScalars) ? "all" : "scalar");
    this.checked = this.blocking(rules.some((rule) => rule.ignoreChecks) ? "checked" : "all");
    this.unmodelled = this.doubting("medium").then(this.refusedBy((rule) => rule.modelledFlowsOnly, "unmodelled"));
    this.mixed = this.refusedBy((rule) => rule.exactFields, "mixed");
    this.gathered = this.blocking("gathered");
    this.picked = this.blocking("picked");
    this.widened = this.doubting("medium").then(this.blocking("widened"));
    this.flattened = this.blocking("flattened");
    this.shared = this.doubting("medium");
  }

  private get countsAllTransforms(): boolean {
    return this.rules.some((rule) => rule.exactTransforms);
  }

  /** Some rule asks for transforms, which make a value unsafe again. */
  get hasTransforms(): boolean {
    return this.transforms.size > 0;
  }

  rulesFor(sinkKind: string): readonly Rule[] {
    return this.rulesBySink.get(sinkKind) ?? [];
  }

  wantsSource(kind: string): boolean {
    return this.sourceKinds.has(kind);
  }

  /** The filter of a sanitizer or guard. */
  clearing(kinds: Sanitizer | Guard | View | Kinds): Filter {
    let filter = this.kindFilters.get(kinds);
    if (!filter) this.kindFilters.set(kinds, (filter = this.filterOf(kinds)));
    return filter;
  }

  /** The filter of a step that applies transforms and tags. */
  marking(transforms: readonly string[] = [], features: readonly string[] = []): Filter {
    if (transforms.length + features.length === 0) return this.filters.none;
    return this.filters.of({
      transforms: transforms.flatMap((name) => (this.transforms.has(name) ? name : this.countsAllTransforms ? "" : [])),
      features: features.filter((name) => this.features.has(name)),
    });
  }

  /** The filter of a step that is no more certain than this. Give the step a `doubt` that says why. */
  doubting(confidence: Doubt["confidence"]): Filter {
    return this.filters.of({ blocks: ["confidence medium", `confidence ${confidence}`] });
  }

  blocking(block: Block): Filter {
    return this.filters.of({ blocks: [block] });
  }

  /** The filter of a step that some rules do not follow. A source that only they want ends there. */
  private refusedBy(refuses: (rule: Rule) => boolean | undefined, block: Block): Filter {
    const kindsOf = (rule: Rule): string[] => Object.values(rule.sources).flat();
    const ends = (kind: string): boolean => this.rules.every((rule) => refuses(rule) || !kindsOf(rule).includes(kind));
    const ended = [...this.sourceKinds].filter(ends).map((kind): Block => `source ${kind}`);
    const isShared = this.rules.some((rule) => refuses(rule) && !kindsOf(rule).every(ends));
    return this.filters.of({ blocks: isShared ? [...ended, block] : ended });
  }

  private filterOf(kinds: Sanitizer | Guard | View | Kinds): Filter {
    const { sinks, sources, text } = kinds;
    if (!sinks && !sources && !text) return this.filters.all;
    const blocks = [
      ...(sinks ?? []).map((kind): Block => `sink ${kind}`),
      ...(sources ?? []).map((kind): Block => `source ${kind}`),
    ];
    const isSanitizer = "of" in kinds && typeof kinds.of === "string";
    return this.filters.of({ blocks, text: text && this.text.stated(text, isSanitizer) });
  }
}

/** Whether a rule fires for a source of this kind, fed to the sink's `label` through `filter`. */
export function fires(rule: Rule, label: string, sourceKind: string, filter: Filter): boolean {
  const kinds = rule.sources[label];
  if (!kinds?.includes(sourceKind) || filter.has(`source ${sourceKind}`)) return false;
  if ((rule.ignoreScalars && filter.has("scalar")) || (!rule.ignoreChecks && filter.has("checked"))) return false;
  if ((rule.modelledFlowsOnly && filter.has("unmodelled")) || (rule.exactFields && filter.has("mixed"))) return false;
  const hasFeature = (name: string): boolean => filter.features.includes(name);
  if (rule.requireFeatures?.every(hasFeature) === false || rule.excludeFeatures?.some(hasFeature)) return false;
  const wanted = rule.through ?? [];
  const passed = filter.transforms.reduce((count, name) => (name === wanted[count] ? count + 1 : count), 0);
  const mayHaveMore = filter.transforms.length >= limits.transforms;
  return (passed === wanted.length || mayHaveMore) && (!rule.exactTransforms || filter.transforms.length === passed);
}

export function confidenceOf(filter: Filter): Confidence {
  if (filter.isWidened || filter.has("confidence low") || filter.weakness?.isNearlyComplete) return "low";
  return filter.has("confidence medium") ? "medium" : "high";
}
