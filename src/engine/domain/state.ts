/** The state at one point of a function: its variables, the heap and the guards. Forks share until they write. */
import { eitherGuards, type Guards, NO_GUARDS } from "./guards.js";
import type { Location } from "./location.js";
import { join, NOTHING, reachedUnder, type Value } from "./value.js";

/** The fields of one location that this function has written. */
class Fields extends Map<string, Value> {
  owner: object | undefined;
  /** The state's `epoch` at the last write. */
  epoch = 0;
}

/** What a field holds on a way where this function did not write it. */
export type Unwritten = (location: Location, field: string) => Value;

/** Several times as fast as the constructor, which goes through an iterator. */
function copyInto<Key, Held, Copy extends Map<Key, Held>>(copy: Copy, from: ReadonlyMap<Key, Held> | undefined): Copy {
  from?.forEach((value, key) => copy.set(key, value));
  return copy;
}

export class State {
  /** Rises with each call that writes shared state. What was written to a shared object earlier may be stale. */
  epoch = 0;
  thrown: Value = NOTHING;
  guards: Guards = NO_GUARDS;
  /** Stamped on what this state alone holds, and may therefore change in place. */
  private token: object | undefined;

  constructor(
    readonly variables: Value[],
    private objects = new Map<Location, Fields>(),
  ) {}

  get heap(): ReadonlyMap<Location, Fields> {
    return this.objects;
  }

  fork(): State {
    this.token = undefined;
    const fork = new State(this.variables.slice(), this.objects);
    fork.epoch = this.epoch;
    fork.thrown = this.thrown;
    fork.guards = this.guards;
    return fork;
  }

  /** The fields of a location, ready to be written. */
  open(location: Location): Fields {
    if (!this.token) {
      this.token = {};
      this.objects = copyInto(new Map(), this.objects);
    }
    let fields = this.objects.get(location);
    if (!fields || fields.owner !== this.token) {
      fields = copyInto(new Fields(), fields);
      fields.owner = this.token;
      this.objects.set(location, fields);
    }
    fields.epoch = this.epoch;
    return fields;
  }

  /** Joins `other` into this state, and tells whether that changed anything. */
  absorb(other: State, unwritten: Unwritten, widen = false): boolean {
    const guards = eitherGuards(this.guards, other.guards);
    // What only one way has checked lives on in the values that it computed: `ok = isName(x) && other`.
    const remembers = !widen && this.guards !== other.guards;
    let changed = guards !== this.guards;
    const { variables } = this;
    for (let slot = 0; slot < variables.length; slot++) {
      const mine = variables[slot] ?? NOTHING;
      const theirs = other.variables[slot] ?? NOTHING;
      if (mine === theirs) continue;
      const joined =
        remembers && mine.refs.length + theirs.refs.length < 2
          ? join(reachedUnder(mine, this.guards), reachedUnder(theirs, other.guards))
          : join(mine, theirs, widen);
      changed ||= joined !== mine;
      variables[slot] = joined;
    }
    this.guards = guards;
    this.thrown = join(this.thrown, other.thrown);
    const heapChanged = this.objects !== other.objects && this.absorbHeap(other, unwritten, widen);
    this.epoch = Math.max(this.epoch, other.epoch);
    return changed || heapChanged;
  }

  private absorbHeap(other: State, unwritten: Unwritten, widen: boolean): boolean {
    let changed = false;
    const merge = (location: Location, mine: Fields | undefined, theirs: Fields | undefined): void => {
      const update = (field: string, before: Value, value: Value): void => {
        const joined = join(before, value, widen);
        if (joined === before && mine?.has(field)) return;
        changed ||= joined !== before;
        const fields = this.open(location);
        fields.set(field, joined);
        fields.epoch = Math.min(mine?.epoch ?? Infinity, theirs?.epoch ?? Infinity);
      };
      mine?.forEach((value, field) => {
        if (!theirs?.has(field)) update(field, value, unwritten(location, field));
      });
      theirs?.forEach((value, field) => update(field, mine?.get(field) ?? unwritten(location, field), value));
    };
    // A complete object that one way lacks was not made on that way, so it keeps the other way's fields as they are.
    const isLocal = (location: Location): boolean =>
      location.kind === "allocation" && location.complete && !location.shared;
    for (const [location, mine] of this.objects) {
      if (!other.objects.has(location) && !isLocal(location)) merge(location, mine, undefined);
    }
    for (const [location, theirs] of other.objects) {
      const mine = this.objects.get(location);
      if (mine === theirs) continue;
      if (mine || !isLocal(location)) {
        merge(location, mine, theirs);
      } else {
        const fields = this.open(location);
        for (const [field, value] of theirs) fields.set(field, value);
        changed = true;
      }
    }
    return changed;
  }
}
