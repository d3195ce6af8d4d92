/** Finds which sources arrive at each junction, in one pass over what summaries feed to junctions and to shared state. */
import { memoise } from "../../program/memo.js";
import type { Filter } from "../domain/filter.js";
import { BELOW, holdsData } from "../domain/location.js";
import type { Slot } from "../domain/slot.js";
import { type SinkPoint, type SinkSet, STORED } from "../domain/summary.js";
import { type Junction, type Label, labelOf, type SourceOrigin } from "../domain/taint.js";
import { chain, type Trace } from "../domain/trace.js";
import { isData } from "../domain/type.js";
import { isNamedField } from "../interpret/memory/heap.js";
import { isRecordSlot } from "../interpret/memory/record-slots.js";
import { limits } from "../limits.js";
import { type Edge, isBlurred, type Node } from "./nodes.js";
import type { Summarised } from "./rounds.js";
import { storedStep } from "./traces.js";

/** `own` is the taint of a value itself, `inside` that of its fields too, and `captured` what its closures hold. */
type Depth = "own" | "inside" | "captured";

interface Link {
  readonly to: Vertex;
  readonly filter: Filter;
  readonly trace: Trace;
  /** It leads from a field out to its object, or from an object to what may be that object. */
  readonly outward?: 0 | 1;
}

class Vertex {
  readonly links: Link[] = [];
  readonly arrivals: Arrival[] = [];

  constructor(
    /** It is a place in shared state, where the ways of all requests cross. */
    readonly isShared = false,
    /** Adds the links that the store or the routes give it. It is called when taint first arrives. */
    public expand?: (() => void) | undefined,
  ) {}
}

/** Sources of one kind that come to a vertex through one filter. */
export interface Arrival {
  readonly sourceKind: string;
  readonly filter: Filter;
  /** The objects that lie between the vertex and the field that holds the taint, on the shortest way. */
  readonly depth: number;
  readonly from: { readonly earlier: Arrival | SourceOrigin; readonly trace: Trace }[];
}

/** In shared state nearly everything holds everything else, so taint further inside an object is merely near it. */
const DEEPEST = 3;

/** Its fields are different things, unlike the entries of a list or a map. */
const hasOwnFields = (object: Slot): boolean => object.instance || isRecordSlot(object);

export type SourceLabel = Label & { readonly origin: SourceOrigin };

export class Arrivals {
  private readonly vertices = new Map<Junction | SinkSet | SinkPoint, Vertex>();
  private readonly places: Record<Depth, Map<Node | Slot, Vertex>> = {
    own: new Map(),
    inside: new Map(),
    captured: new Map(),
  };
  /** The nodes that may be each object, and the field of which object each cell is. */
  private readonly holders = new Map<Slot, Node[]>();
  /** The slot that each node was read as. */
  private readonly slots = new Map<Node, Slot>();
  private readonly owners = new Map<Node, { readonly object: Slot; readonly field: string }>();
  private readonly pending: [Vertex, Arrival][] = [];
  private readonly sources = new Map<Arrival, readonly SourceLabel[]>();
  private readonly none: Filter;

  /** `wanted` are further junctions that will be asked about. */
  constructor(
    private readonly summarised: Summarised,
    wanted: readonly Junction[] = [],
  ) {
    const { outcomes, store, engine } = summarised;
    this.none = engine.policy.filters.none;
    const seeds: [Label, Vertex][] = [];
    const use = (junction: Junction): Vertex => this.vertices.get(junction) ?? this.junction(junction);
    const feed = (label: Label, to: Vertex): void => {
      if (label.origin.kind === "source") seeds.push([label, to]);
      else if (label.origin.kind === "junction")
        use(label.origin).links.push({ to, filter: label.filter, trace: label.trace });
    };
    wanted.forEach(use);
    for (const { feeds, publications, meetings } of outcomes.values()) {
      feeds.forEach((taint, junction) => taint.forEach((label) => feed(label, use(junction))));
      for (const publication of publications) {
        const entry = publication.value.taint.length > 0 ? store.entryOf(publication) : undefined;
        for (const { origin, filter, trace } of entry ? publication.value.taint : []) {
          const stored = labelOf(origin, filter.then(engine.policy.shared), chain(trace, storedStep(publication)));
          if (entry) feed(stored, this.place(entry, "own"));
        }
      }
      for (const { label, destination } of meetings) {
        if (destination.sinkKind === STORED) feed(label, this.destination(destination));
        else if (label.origin.kind === "junction") use(label.origin);
      }
    }
    if (seeds.length > 0) this.index();
    for (const [{ origin, filter, trace }, to] of seeds)
      if (origin.kind === "source") this.arrive(to, origin, filter, trace);
    for (const [{ links }, arrival] of this.pending)
      for (const { to, filter, trace, outward } of links)
        this.arrive(
          to,
          arrival,
          arrival.filter.then(filter),
          trace,
          outward === undefined ? 0 : arrival.depth + outward,
        );
  }

  at(junction: Junction): readonly Arrival[] {
    return this.vertices.get(junction)?.arrivals ?? [];
  }

  /** Each source behind an arrival, by its shortest way. */
  sourcesOf(arrival: Arrival): readonly SourceLabel[] {
    const known = this.sources.get(arrival);
    if (known) return known;
    const labels: SourceLabel[] = [];
    const ways = new Map<Arrival | SourceOrigin, Trace>([[arrival, undefined]]);
    for (const [each, way] of ways) {
      if (!("from" in each)) labels.push({ origin: each, filter: arrival.filter, trace: way });
      else for (const { earlier, trace } of each.from) if (!ways.has(earlier)) ways.set(earlier, chain(trace, way));
    }
    this.sources.set(arrival, labels);
    return labels;
  }

  /** The first of those, without a walk over all that lies behind it. */
  nearestSourceOf(arrival: Arrival): readonly SourceLabel[] {
    let trace: Trace;
    let earlier: Arrival | SourceOrigin | undefined = arrival;
    for (; earlier && "from" in earlier; earlier = earlier.from[0]?.earlier)
      trace = chain(earlier.from[0]?.trace, trace);
    return earlier ? [{ origin: earlier, filter: arrival.filter, trace }] : [];
  }

  private arrive(vertex: Vertex, earlier: Arrival | SourceOrigin, given: Filter, trace: Trace, depth = 0): void {
    const { sourceKind } = earlier;
    if (given.blocksAll || given.removes(sourceKind)) return;
    let arrival: Arrival | undefined;
    let alike = 0;
    for (const known of vertex.arrivals) {
      if (known.sourceKind === sourceKind) alike++;
      if (known.sourceKind === sourceKind && known.filter === given && depth <= DEEPEST) arrival = known;
    }
    // What a bound has spread is not worth telling apart by the checks that it passed.
    const isVague =
      !arrival &&
      (given.isWidened || depth > DEEPEST || alike >= (vertex.isShared ? limits.aliases : 2 * limits.labels));
    const filter = isVague ? this.vague(given) : given;
    if (isVague) arrival = vertex.arrivals.find((known) => known.filter === filter && known.sourceKind === sourceKind);
    // Nor by more than its nearest source.
    if (arrival?.filter.isWidened) return;
    if (!arrival) {
      vertex.arrivals.push((arrival = { sourceKind, filter, depth, from: [] }));
      vertex.expand?.();
      vertex.expand = undefined;
      this.pending.push([vertex, arrival]);
    }
    arrival.from.push({ earlier, trace });
  }

  private readonly vague = memoise(({ transforms, features }: Filter): Filter => {
    const { widened, filters } = this.summarised.engine.policy;
    return widened.then(filters.of({ transforms, features }));
  });

  private junction(junction: Junction): Vertex {
    const { store, engine } = this.summarised;
    const to = new Vertex();
    this.vertices.set(junction, to);
    const { slot } = junction;
    if (!slot) return to;
    const isBelow = slot.parent !== undefined && slot.field === BELOW;
    const read = isBelow ? slot.parent : slot;
    const node = store.read(read);
    this.slots.set(node, read);
    this.place(node, isBelow ? "own" : "inside").links.push({ to, filter: this.none, trace: undefined });
    for (const depth of isBelow ? (["inside", "captured"] as const) : [])
      this.place(node, depth).links.push({ to, filter: engine.policy.widened, trace: undefined });
    return to;
  }

  private destination(destination: SinkSet | SinkPoint): Vertex {
    const known = this.vertices.get(destination);
    if (known) return known;
    const vertex = new Vertex(true, () => {
      const to = destination.kind === "sink" && destination.feeds && this.vertices.get(destination.feeds);
      if (to) vertex.links.push({ to, filter: this.none, trace: undefined });
      if (destination.kind === "sink") return;
      this.summarised.outcomes
        .get(destination.variant)
        ?.routes.get(destination)
        ?.forEach((routes, next) => {
          for (const { filter, trace } of routes) vertex.links.push({ to: this.destination(next), filter, trace });
        });
    });
    this.vertices.set(destination, vertex);
    return vertex;
  }

  private place(place: Node | Slot, depth: Depth): Vertex {
    const known = this.places[depth].get(place);
    if (known) return known;
    const vertex = new Vertex(true, () => {
      const { links } = vertex;
      const { none } = this;
      if (!("edges" in place)) {
        for (const node of this.holders.get(place) ?? [])
          links.push({ to: this.place(node, depth), filter: this.holding(node, place), trace: undefined, outward: 0 });
      } else if (depth === "own") {
        links.push({ to: this.place(place, "inside"), filter: none, trace: undefined });
        for (const edge of place.edges) links.push(this.along(place, edge));
      } else {
        const owner = this.owners.get(place);
        if (!owner || [...place.types].some((type) => isData(type) && type.opaque)) return;
        const to = this.place(owner.object, holdsData(owner.field) ? depth : "captured");
        const { flattened, gathered } = this.summarised.engine.policy;
        const filter = hasOwnFields(owner.object) ? flattened : isNamedField(owner.field) ? gathered : none;
        links.push({ to, filter, trace: undefined, outward: 1 });
      }
    });
    this.places[depth].set(place, vertex);
    return vertex;
  }

  /** What is read by its name is seldom the very object that was stored under a computed key. */
  private holding(node: Node, object: Slot): Filter {
    const { engine, store } = this.summarised;
    const slot = this.slots.get(node);
    return slot && store.holdsByComputedKey(slot, object) ? engine.policy.widened : this.none;
  }

  private along(from: Node, { to, by, kind, byName, field = "" }: Edge): Link {
    const { engine, store } = this.summarised;
    const mixed = kind === "inherit" || byName !== undefined ? engine.policy.mixed : this.none;
    const filter = field && isNamedField(field) ? mixed.then(engine.policy.picked) : mixed;
    const link = { to: this.place(to, "own"), filter, trace: by && storedStep(by) };
    if (kind === "spread" || isBlurred(to)) return { ...link, filter: engine.policy.widened };
    const object = byName === undefined ? undefined : this.owners.get(from)?.object;
    // A computed key seldom replaces a field that the code also writes by its name.
    const isNamed = object && (hasOwnFields(object) || store.objects.get(object)?.cells.get(byName ?? "")?.isWritten);
    return isNamed ? { ...link, filter: engine.policy.widened } : link;
  }

  private index(): void {
    const read = new Set(this.slots.keys());
    this.summarised.store.objects.forEach(({ cells }, object) =>
      cells.forEach((cell, field) => {
        this.owners.set(cell, { object, field });
        read.add(cell);
      }),
    );
    const { widened } = this.summarised.engine.policy;
    for (const { from, to } of this.summarised.store.aliases) {
      if (from.objects.size <= to.objects.size && [...from.objects].every((object) => to.objects.has(object))) continue;
      // The field was not given these objects, so it has their taint as its own.
      read.add(from);
      for (const depth of ["inside", "captured"] as const)
        this.place(from, depth).links.push({ to: this.place(to, "own"), filter: widened, trace: undefined });
    }
    for (const node of read) {
      for (const object of node.objects) {
        const nodes = this.holders.get(object);
        if (nodes) nodes.push(node);
        else this.holders.set(object, [node]);
      }
    }
  }
}
