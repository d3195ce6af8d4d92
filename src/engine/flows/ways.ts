/** Follows the routes of sink sets down to the sinks. */
import { memoise } from "../../program/memo.js";
import { admitted, type Filter } from "../domain/filter.js";
import type { Destination, Route, SinkPoint, SinkSet } from "../domain/summary.js";
import type { SourceOrigin } from "../domain/taint.js";
import { chain, type Trace } from "../domain/trace.js";
import { siteKey } from "../engine.js";
import { limits } from "../limits.js";
import type { Summarised } from "./rounds.js";

/** A destination, as searches see it. In a large cycle of functions each of them passes nearly all. */
interface Stop {
  readonly at: Destination;
  exits: readonly Readonly<{ to: Stop; route: Route }>[] | undefined;
  /** The last search that came here, and the filters through which it did. */
  search: number;
  readonly filters: Filter[];
}

interface Step {
  readonly stop: Stop;
  readonly filter: Filter;
  readonly earlier: Step | undefined;
  readonly route: Route | undefined;
}

/** The shortest way from a destination to one of its sinks through one filter. Few are ever shown. */
export class Way {
  constructor(
    readonly sink: SinkPoint,
    /** All that happens to taint on the way, as that sink sees it. */
    readonly filter: Filter,
    private readonly last: Step,
  ) {}

  get trace(): Trace {
    return this.routes().reduceRight((rest: Trace, { trace }) => chain(trace, rest), this.sink.step);
  }

  /** The calls along it. Only multi-source rules compare them. */
  get calls(): string {
    return (
      this.sink.label &&
      this.routes()
        .map(({ site }) => `>${siteKey(site)}`)
        .join("")
    );
  }

  private routes(): Route[] {
    const routes: Route[] = [];
    for (let step: Step | undefined = this.last; step?.route; step = step.earlier) routes.push(step.route);
    return routes.reverse();
  }
}

export class Ways {
  private readonly stopAt = memoise((at: Destination): Stop => ({ at, exits: undefined, search: 0, filters: [] }));
  /** The filters through which each source has reached each stop. */
  private readonly passedBy = memoise<SourceOrigin, (stop: Stop) => Filter[]>(() => memoise(() => []));
  private searches = 0;

  constructor(private readonly summarised: Summarised) {}

  readonly from = memoise((start: Destination): readonly Way[] => {
    const search = ++this.searches;
    return this.search(start, this.summarised.engine.policy.filters.none, (stop) => {
      if (stop.search !== search) stop.filters.length = 0;
      stop.search = search;
      return stop.filters;
    });
  });

  /**
   * The ways that no earlier call for this source has found, for taint that has passed `filter`. In a large cycle of
   * functions every start leads everywhere, so to search from each would take quadratic time.
   */
  furtherFrom(start: Destination, source: SourceOrigin, filter: Filter): readonly Way[] {
    return this.search(start, filter, this.passedBy(source));
  }

  private search(start: Destination, given: Filter, passed: (stop: Stop) => Filter[]): Way[] {
    const ways: Way[] = [];
    const steps: Step[] = [{ stop: this.stopAt(start), filter: given, earlier: undefined, route: undefined }];
    for (const earlier of steps) {
      const { stop, filter: before } = earlier;
      const { at } = stop;
      if (at.kind === "sink") {
        const filter = before.then(at.filter).toward(at.sinkKind);
        if (!filter.blocksAll) ways.push(new Way(at, filter, earlier));
        continue;
      }
      for (const { to, route } of (stop.exits ??= this.exitsOf(at))) {
        const filters = passed(to);
        const next = before.then(route.filter);
        const filter = filters[0] === next ? undefined : admitted(filters, next, limits.labels);
        if (filter) steps.push({ stop: to, filter, earlier, route });
      }
    }
    return ways;
  }

  private exitsOf(set: SinkSet): NonNullable<Stop["exits"]> {
    const routes = this.summarised.outcomes.get(set.variant)?.routes.get(set) ?? [];
    return [...routes].flatMap(([next, each]) => each.map((route) => ({ to: this.stopAt(next), route })));
  }
}
