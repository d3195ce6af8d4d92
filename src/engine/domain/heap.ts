/** The fields that a function has written, by location. Forks share chunks of locations until they write to one. */
import { Field } from "../../ir/instruction.js";
import type { Guards } from "./guards.js";
import type { Location } from "./location.js";
import { join, NOTHING, reachedUnder, sizeOf, type Value } from "./value.js";
import { isSlot } from "./slot.js";

/** What all the heaps of one run share. */
export interface HeapContext {
  /** What a field holds on a way where the function did not write it. */
  unwritten(location: Location, field: string): Value;
  /** What an object with these fields has from its base, under a name that is not among them. */
  inherited(location: Location, fields: Fields | undefined, field: string): Value;
  spend(work: number): void;
}

/** The guards of this heap's way and of the other's, which the length of a list is to remember. */
export type Ways = readonly [mine: Guards, theirs: Guards];

/** The epoch of fields that shared state may hold more in. */
export const STALE = -1;

export class Fields extends Map<string, Value> {
  /** The heap that may change them in place. */
  owner: object | undefined;
  /** The state's `epoch` at the last write. */
  epoch = 0;
}

export interface Heap {
  get(location: Location): Fields | undefined;
  has(location: Location): boolean;
  /** In the order in which the run first wrote them. */
  forEach(visit: (fields: Fields, location: Location) => void): void;
  open(location: Location): Fields;
  fork(): Heap;
  /** Joins `other` into this heap, and tells whether that changed anything. */
  absorb(other: Heap, widen: boolean, ways?: Ways): boolean;
  spend(work: number): void;
}

const CHUNK_BITS = 4;
const IN_CHUNK = 2 ** CHUNK_BITS - 1;

interface Chunk {
  readonly owner: object;
  readonly fields: (Fields | undefined)[];
}

/** A complete object that one way lacks was not made on that way, so it keeps the other way's fields as they are. */
const isLocal = (location: Location): boolean =>
  location.kind === "allocation" && (location.complete || location.isCopy) && !isSlot(location);

export class FlowSensitiveHeap implements Heap {
  /** Stamped on what this heap alone holds. */
  private token: object | undefined;

  constructor(
    private readonly context: HeapContext,
    private readonly indexes = new Map<Location, number>(),
    private readonly locations: Location[] = [],
    private chunks: (Chunk | undefined)[] = [],
  ) {}

  get(location: Location): Fields | undefined {
    const index = this.indexes.get(location);
    return index === undefined ? undefined : this.chunks[index >> CHUNK_BITS]?.fields[index & IN_CHUNK];
  }

  has(location: Location): boolean {
    return this.get(location) !== undefined;
  }

  forEach(visit: (fields: Fields, location: Location) => void): void {
    this.locations.forEach((location, index) => {
      const fields = this.chunks[index >> CHUNK_BITS]?.fields[index & IN_CHUNK];
      if (fields) visit(fields, location);
    });
  }

  open(location: Location): Fields {
    let index = this.indexes.get(location);
    if (index === undefined) this.indexes.set(location, (index = this.locations.push(location) - 1));
    const chunk = this.ownChunk(index >> CHUNK_BITS);
    const known = chunk.fields[index & IN_CHUNK];
    if (known && known.owner === this.token) return known;
    const fields = (chunk.fields[index & IN_CHUNK] = new Fields());
    fields.owner = this.token;
    if (known) {
      fields.epoch = known.epoch;
      known.forEach((value, field) => fields.set(field, value));
      this.spend(known.size >> 2);
    }
    return fields;
  }

  fork(): Heap {
    this.token = undefined;
    return new FlowSensitiveHeap(this.context, this.indexes, this.locations, this.chunks);
  }

  absorb(other: FlowSensitiveHeap, widen: boolean, ways?: Ways): boolean {
    if (this.chunks === other.chunks) return false;
    let changed = false;
    other.token = undefined;
    const count = Math.max(this.chunks.length, other.chunks.length);
    this.spend(count >> 3);
    for (let at = 0; at < count; at++) {
      const mine = this.chunks[at];
      const theirs = other.chunks[at];
      if (mine === theirs) continue;
      for (let offset = 0; offset <= IN_CHUNK; offset++) {
        const own = mine?.fields[offset];
        const given = theirs?.fields[offset];
        const location = own === given ? undefined : this.locations[(at << CHUNK_BITS) + offset];
        if (!location) continue;
        if ((own && given) || !isLocal(location)) {
          changed = this.merge(location, own, given, widen, ways) || changed;
        } else if (given) {
          this.ownChunk(at).fields[offset] = given;
          changed = true;
        }
      }
    }
    return changed;
  }

  spend(work: number): void {
    this.context.spend(work);
  }

  private merge(
    location: Location,
    mine: Fields | undefined,
    theirs: Fields | undefined,
    widen: boolean,
    ways?: Ways,
  ): boolean {
    const { context } = this;
    let epoch = Math.min(mine?.epoch ?? Infinity, theirs?.epoch ?? Infinity);
    const unwritten = (field: string, others: Fields | undefined): Value => {
      if (location.kind === "input") return context.unwritten(location, field);
      if (!isSlot(location)) return context.inherited(location, others, field);
      // What other code put there is joined in when it is read.
      epoch = STALE;
      return NOTHING;
    };
    let changed = false;
    let work = 1 + (((mine?.size ?? 0) + (theirs?.size ?? 0)) >> 2);
    const update = (field: string, own: Value | undefined, value: Value): void => {
      if (own === value) return;
      const before = own ?? unwritten(field, mine);
      const joined =
        ways && own && field === Field.length
          ? join(reachedUnder(own, ways[0]), reachedUnder(value, ways[1]))
          : join(before, value, widen);
      work += 1 + (sizeOf(joined) >> 2);
      if (joined === own) return;
      changed ||= joined !== before;
      this.open(location).set(field, joined).epoch = epoch;
    };
    mine?.forEach((value, field) => {
      if (!theirs?.has(field)) update(field, value, unwritten(field, theirs));
    });
    theirs?.forEach((value, field) => update(field, mine?.get(field), value));
    context.spend(work);
    if (epoch !== STALE || this.get(location)?.epoch === STALE) return changed;
    this.open(location).epoch = STALE;
    return true;
  }

  private ownChunk(at: number): Chunk {
    if (!this.token) {
      this.token = {};
      this.chunks = this.chunks.slice();
    }
    const chunk = this.chunks[at];
    if (chunk?.owner === this.token) return chunk;
    return (this.chunks[at] = { owner: this.token, fields: chunk?.fields.slice() ?? [] });
  }
}
