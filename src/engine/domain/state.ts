/** The state at one point of a function: its variables, the heap and the guards. Forks share until they write. */
import { eitherGuards, type Guards, NO_GUARDS } from "./guards.js";
import type { Fields, Heap } from "./heap.js";
import type { Location } from "./location.js";
import { join, NOTHING, reachedUnder, sizeOf, type Value } from "./value.js";

export class State {
  /** Rises with each call that writes shared state. What was written to a shared object earlier may be stale. */
  epoch = 0;
  thrown: Value = NOTHING;
  guards: Guards = NO_GUARDS;

  constructor(
    readonly variables: Value[],
    readonly heap: Heap,
  ) {}

  fork(): State {
    this.heap.spend(this.variables.length >> 7);
    const fork = new State(this.variables.slice(), this.heap.fork());
    fork.epoch = this.epoch;
    fork.thrown = this.thrown;
    fork.guards = this.guards;
    return fork;
  }

  /** The fields of a location, ready to be written. */
  open(location: Location): Fields {
    const fields = this.heap.open(location);
    // One write does not bring the other fields up to date.
    if (fields.size === 0) fields.epoch = this.epoch;
    return fields;
  }

  /** Joins `other` into this state, and tells whether that changed anything. `live` has a bit for each variable to join. */
  absorb(other: State, widen = false, live?: Uint32Array): boolean {
    const guards = eitherGuards(this.guards, other.guards);
    // What only one way has checked lives on in the values that it computed: `ok = isName(x) && other`.
    const remembers = !widen && this.guards !== other.guards;
    let changed = guards !== this.guards;
    const { variables } = this;
    for (let slot = 0; slot < variables.length; slot++) {
      const bits = live ? (live[slot >> 5] ?? 0) >>> slot : 1;
      if (bits === 0) slot |= 31;
      if ((bits & 1) === 0) continue;
      const mine = variables[slot] ?? NOTHING;
      const theirs = other.variables[slot] ?? NOTHING;
      if (mine === theirs) continue;
      const joined =
        remembers && mine.refs.length + theirs.refs.length < 2
          ? join(reachedUnder(mine, this.guards), reachedUnder(theirs, other.guards))
          : join(mine, theirs, widen);
      this.heap.spend(1 + (sizeOf(joined) >> 2));
      changed ||= joined !== mine;
      variables[slot] = joined;
    }
    const heapChanged = this.heap.absorb(other.heap, widen, remembers ? [this.guards, other.guards] : undefined);
    this.guards = guards;
    this.thrown = join(this.thrown, other.thrown);
    this.epoch = Math.max(this.epoch, other.epoch);
    return changed || heapChanged;
  }
}
