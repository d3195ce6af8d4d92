/** A graph of what places may hold: types, constants and objects flow along its edges until nothing changes. */
import { type Fact, joinFacts } from "../domain/fact.js";
import type { Slot } from "../domain/slot.js";
import type { Type } from "../domain/type.js";
import type { Publication } from "../domain/variant.js";

/** All that a place may hold, but for objects and types. */
export interface Content {
  readonly isWritten: boolean;
  readonly fact: Fact | undefined;
  /** Nothing while only null is stored, which weakens no mark. */
  readonly marks: readonly string[] | undefined;
  /** It changes while the program runs, or holds taint. */
  readonly isVolatile: boolean;
  readonly holdsSource: boolean;
  /** It was copied from one computed key to another. */
  readonly isMixed: boolean;
}

/**
 * `copy`: the target holds all that the origin does. `inherit`: the target is a field of it, and has its taint.
 * `alias`: a copy whose objects the store passes on by itself.
 * `spread`: the target is one of too many that a write may go to, and has its taint alone.
 */
export interface Edge {
  readonly kind: "copy" | "alias" | "loose" | "inherit" | "spread";
  /** It takes what was stored under a computed key to a field that is read by this name. */
  readonly byName?: string | undefined;
  /** The field that inherits. */
  readonly field?: string | undefined;
  readonly to: Node;
  /** The write that made it. */
  readonly by?: Publication | undefined;
}

/** What travels along edges one item at a time, so that each item passes each edge once. */
interface Members {
  readonly objects: Iterable<Slot>;
  readonly types: Iterable<Type>;
  readonly looseTypes: Iterable<Type>;
}

class Fresh implements Members {
  readonly objects: Slot[] = [];
  readonly types: Type[] = [];
  readonly looseTypes: Type[] = [];
}

const NONE: ReadonlySet<never> = new Set();

export class Node implements Content, Members {
  types: ReadonlySet<Type> = NONE;
  /** The types of what was stored under a computed key. They count only where nothing was stored by name. */
  looseTypes: ReadonlySet<Type> = NONE;
  isWritten = false;
  fact: Fact | undefined;
  marks: readonly string[] | undefined;
  isVolatile = false;
  holdsSource = false;
  isMixed = false;
  /** The object that holds it may be another than any that was seen, so its constants say nothing. */
  isUncertain = false;
  readonly objects = new Set<Slot>();
  readonly edges: Edge[] = [];
  readonly watchers: ((object: Slot) => void)[] = [];
  /** What has not been passed on yet. It is there while the node is queued. */
  fresh: Fresh | undefined;
  /** Rises with each change. */
  version = 0;

  /** `isRead` tells what a read gives from what was stored. */
  constructor(readonly isRead = false) {}
}

function eitherFact(a: Fact | undefined, b: Fact | undefined): Fact | undefined {
  const fact = joinFacts(a, b) ?? joinFacts(b, a);
  return fact?.kind === "range" ? undefined : fact;
}

/** Once copies between computed keys have brought this many things to a read, further ones would tell nothing. */
const SATURATED = 32;

const isSaturated = ({ isMixed, isRead }: Node, held: ReadonlySet<unknown>): boolean =>
  isMixed && isRead && held.size > SATURATED;

/** It may be so many things that what is read from it is anyone's guess. */
export const isBlurred = (node: Node): boolean => isSaturated(node, node.objects) || isSaturated(node, node.types);

export class Graph {
  private readonly queue: Node[] = [];

  add(node: Node, content: Content): void {
    const fact = !content.isWritten ? node.fact : node.isWritten ? eitherFact(node.fact, content.fact) : content.fact;
    const isLost = (mark: string): boolean => content.marks?.includes(mark) === false;
    const marks = node.marks?.some(isLost) ? node.marks.filter((mark) => !isLost(mark)) : (node.marks ?? content.marks);
    const isSame =
      fact === node.fact &&
      marks === node.marks &&
      node.isWritten >= content.isWritten &&
      node.isVolatile >= content.isVolatile &&
      node.isMixed >= content.isMixed &&
      node.holdsSource >= content.holdsSource;
    if (isSame) return;
    node.fact = fact;
    node.marks = marks;
    node.isWritten ||= content.isWritten;
    node.isVolatile ||= content.isVolatile;
    node.isMixed ||= content.isMixed;
    node.holdsSource ||= content.holdsSource;
    this.changed(node);
  }

  addObject(node: Node, object: Slot): void {
    if (node.objects.has(object)) return;
    node.objects.add(object);
    this.changed(node).objects.push(object);
  }

  addTypes(node: Node, types: Iterable<Type>, as: "types" | "looseTypes" = "types"): void {
    for (const type of types) {
      const known = node[as];
      if (known.has(type)) continue;
      node[as] = (known === NONE ? new Set<Type>() : (known as Set<Type>)).add(type);
      this.changed(node)[as].push(type);
    }
  }

  connect(from: Node, to: Node, kind: Edge["kind"] = "copy", { by, byName, field }: Partial<Edge> = {}): void {
    if (from === to) return;
    const edge = { kind, to, by, byName, field };
    from.edges.push(edge);
    this.follow(from, edge, from);
  }

  /** Calls back once for each object that the node has or gains. */
  watch(node: Node, watcher: (object: Slot) => void): void {
    const known = [...node.objects].slice(0, node.objects.size - (node.fresh?.objects.length ?? 0));
    node.watchers.push(watcher);
    for (const object of known) watcher(object);
  }

  settle(): void {
    const { queue } = this;
    for (const node of queue) {
      const { fresh = new Fresh() } = node;
      node.fresh = undefined;
      // A watcher that is added from here on is told of these objects as it is added.
      if (fresh.objects.length > 0)
        for (const watcher of node.watchers.slice()) for (const object of fresh.objects) watcher(object);
      for (const edge of node.edges) this.follow(node, edge, fresh);
    }
    queue.length = 0;
  }

  private follow(from: Node, { kind, to }: Edge, { objects, types, looseTypes }: Members): void {
    if (kind === "spread") return;
    if (kind !== "inherit") {
      this.add(to, from);
      if (kind === "loose" || !isSaturated(to, to.types))
        this.addTypes(to, types, kind === "loose" ? "looseTypes" : "types");
      if (kind !== "alias" || from.looseTypes.size <= SATURATED) this.addTypes(to, looseTypes, "looseTypes");
      for (const object of kind === "alias" ? NONE : objects) {
        if (isSaturated(to, to.objects)) break;
        this.addObject(to, object);
      }
    }
    if (to.isUncertain || !(kind === "inherit" ? from.isVolatile : from.isUncertain)) return;
    to.isUncertain = to.isVolatile = true;
    this.changed(to);
  }

  private changed(node: Node): Fresh {
    node.version++;
    if (!node.fresh) this.queue.push(node);
    return (node.fresh ??= new Fresh());
  }
}
