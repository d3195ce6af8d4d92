/** One run of one variant: where it is, its state, and the fuel that it has left. */
import { Field, isScopeField, type Local, type Span } from "../../ir/instruction.js";
import type { FunctionSymbol, Unit } from "../../program/symbols.js";
import { CoarseHeap } from "../domain/coarse-heap.js";
import type { Filter } from "../domain/filter.js";
import { type Fields, FlowSensitiveHeap, type HeapContext } from "../domain/heap.js";
import { Allocation, BELOW, CONTENT, type Input, isInternal, type Location, SOMEWHERE } from "../domain/location.js";
import { State } from "../domain/state.js";
import type { Demand, Summary } from "../domain/summary.js";
import { CLEAN, inputTaint, joinTaint, merged, pass, type Taint } from "../domain/taint.js";
import type { Type } from "../domain/type.js";
import {
  joinAll,
  NO_NOTES,
  NO_TYPES,
  NOTHING,
  orUnknown,
  tainted,
  UNKNOWN,
  type Value,
  valueOf,
  withTypes,
} from "../domain/value.js";
import type { Variant } from "../domain/variant.js";
import { type Engine, siteKey } from "../engine.js";
import { limits } from "../limits.js";
import { BOUND, type Site, type TraceStep } from "../result.js";
import { Findings } from "./findings.js";
import { type Layout, layoutOf } from "./layout.js";
import { read } from "./memory/heap.js";
import { inheritedMethods } from "./memory/prototypes.js";
import { innerFunctionAt, isTopLevel, sameScopeAs } from "./memory/scopes.js";
import type { Probe } from "./probe.js";

/** No caller could say more of a value of this type. */
const isSettled = (type: Type): boolean => (type.kind === "instance" ? type.exact : type.kind !== "library");

const COARSE_OBJECTS = 5;

export class OutOfFuel extends Error {}

export interface Mode {
  /** One heap for the whole function, paths of one field, and no variants for precision. It never starts again. */
  readonly isCoarse?: boolean;
  /** In a recursive group that is slow to settle, the summary so far. What it lacks is said of whole arguments. */
  readonly widens?: Summary | undefined;
  readonly probe?: Probe;
}

export class Frame implements HeapContext {
  readonly symbol: FunctionSymbol;
  readonly unit: Unit;
  readonly layout: Layout;
  readonly isCoarse: boolean;
  readonly found: Findings;
  state: State;
  /** False once a call has failed to return. */
  alive = true;
  /** The instruction being run. */
  at: Span;
  inLoop = false;
  /** How many calls made by models are under way. */
  nesting = 0;
  /** How many method calls have led to the current one. */
  forwarded = 0;
  /** Where exceptions go. Without it, they leave the function. */
  handle: ((state: State) => void) | undefined;
  control: Value = UNKNOWN;
  thrown: Taint = CLEAN;
  writesShared = false;
  seesSources = false;
  hasConditionalSinks = false;
  /** It has used a summary that may depend on its own. */
  isRecursive = false;
  /** Its group has other functions, which will apply its summary again and again. So that says little. */
  isTerse = false;
  work = 0;
  /** The work that it has paid for in variants of its callees. */
  paid = 0;
  readonly purse: number;
  /** The module variables that this function's own code wrote, as opposed to its callees. */
  readonly writtenShared = new Set<Location>();
  /** The objects that this run published, as opposed to a callee that then handed them over. */
  readonly homed = new Set<Location>();
  /** The paths that were written to, under each path above them. No field links them to those. */
  readonly writtenBelow = new Map<Location, Set<Location>>();
  readonly demands = new Map<Input, Demand>();
  /** What keeps each input root from the sinks in this function. */
  sinkFilters: ReadonlyMap<number, Filter> | undefined;
  /** For objects that were read from a field whose sinks have `updates`: how to check what is put into them. */
  updateWatchers: Map<Location, Map<object, (written: Value) => void>> | undefined;
  /** The closures made here that nothing has called. */
  readonly uncalled = new Map<Location, { readonly closure: Value; readonly at: Span }>();
  /** Calls that wait until the function has finished, by the instruction that scheduled them. */
  readonly deferred = new Map<Span, Map<object, () => void>>();
  /** It is calling code that a callee could not be told of. */
  isStandingIn = false;
  readonly stoodIn = new Map<string, Readonly<{ given: Taint; returned: Taint }>>();
  readonly allocations = new Map<object, Allocation>();
  private readonly pool: Allocation[] = [];
  private fuel: number;
  private readonly reserve: number;
  private lastSite: Site | undefined;
  private readonly temporaries: Value[];

  constructor(
    readonly engine: Engine,
    readonly variant: Variant,
    readonly mode: Mode = {},
    size = variant.symbol.declaration.body?.size ?? 0,
  ) {
    const layout = layoutOf(engine, variant.symbol);
    this.layout = layout;
    this.symbol = variant.symbol;
    this.unit = variant.symbol.unit;
    this.at = variant.symbol.declaration;
    this.isCoarse = mode.isCoarse ?? false;
    this.reserve = limits.reserve.base + limits.reserve.perInstruction * size;
    // All that reads shared state would pay if the code that sets it up were run coarsely.
    this.fuel = limits.fuel.base + limits.fuel.perInstruction * size + (isTopLevel(this.symbol) ? 2 * this.reserve : 0);
    this.purse = limits.purse.base + limits.purse.perInstruction * size;
    this.found = new Findings();
    const heap = this.isCoarse ? CoarseHeap.empty(this) : new FlowSensitiveHeap(this);
    this.state = new State(new Array<Value>(layout.slotCount).fill(UNKNOWN), heap);
    this.temporaries = new Array<Value>(layout.slots.length);
  }

  spend(work: number): void {
    if ((this.work += work) > this.fuel && !this.isCoarse) throw new OutOfFuel();
  }

  /** A coarse run that has used this much follows no further calls, and is reported as cut short. */
  get isSpent(): boolean {
    return this.work > this.fuel + this.reserve;
  }

  /** What is left to do takes no more than the run has already done. */
  refuel(): void {
    this.fuel = Infinity;
  }

  summaryOf(variant: Variant): Summary {
    const { answers } = this.engine;
    const summary = answers.summaryOf(variant);
    if (summary.isRecursive && answers.isPending(variant)) {
      this.isRecursive = true;
      this.isTerse ||= variant.symbol !== this.symbol;
    }
    return summary;
  }

  get(local: Local): Value {
    const slot = this.layout.slots[local] ?? -1;
    return (slot < 0 ? this.temporaries[local] : this.state.variables[slot]) ?? UNKNOWN;
  }

  set(local: Local, value: Value): void {
    const slot = this.layout.slots[local] ?? -1;
    if (slot < 0) this.temporaries[local] = value;
    else this.state.variables[slot] = value;
  }

  changeLocals(change: (value: Value) => Value): void {
    this.spend(this.temporaries.length);
    for (const values of [this.temporaries, this.state.variables])
      values.forEach((value, index) => (values[index] = change(value)));
  }

  get site(): Site {
    const { start, end } = this.at;
    if (this.lastSite?.start !== start || this.lastSite.end !== end)
      this.lastSite = { within: this.symbol, start, end };
    return this.lastSite;
  }

  step(kind: TraceStep["kind"], name: string): TraceStep {
    return { kind, site: this.site, name };
  }

  /** Keeps taint that passes a call with a suppression comment apart from taint that takes another way. */
  get waypoint(): Filter {
    const { options, policy } = this.engine;
    const isWaypoint = this.symbol.index >= 0 && options.isWaypoint?.(this.site);
    return isWaypoint ? policy.blocking(`waypoint ${siteKey(this.site)}`) : policy.filters.none;
  }

  /** The taint, once it has passed the current instruction. */
  through(taint: Taint, name: string, kind: TraceStep["kind"] = "through"): Taint {
    return taint.length === 0 ? taint : pass(taint, this.waypoint, this.step(kind, name));
  }

  /** The taint, once a bound has spread it over more than it was in. */
  widened(taint: Taint): Taint {
    const { widened } = this.engine.policy;
    if (taint.every(({ filter }) => filter.isWidened)) return taint;
    const step: TraceStep = { ...this.step("through", ""), message: "merged with other fields", doubt: BOUND };
    const spread = taint.flatMap((label) => (label.filter.isWidened ? label : pass([label], widened, step)));
    return merged(spread, (input) => input.widenedTo(1));
  }

  /** The object that the current instruction makes. Each `tag` gives a further one. */
  allocate(tag?: unknown, isCell = false): Allocation {
    if (this.isCoarse) return this.allocateCoarsely(isCell);
    let first = this.allocations.get(this.at);
    if (!first) this.allocations.set(this.at, (first = new Allocation(this.at)));
    let made = tag === undefined ? first : first.siblings?.get(tag);
    if (!made) (first.siblings ??= new Map()).set(tag, (made = new Allocation(this.at, first.siblings.size + 1)));
    made.many ||= this.inLoop;
    made.cell = isCell;
    return made;
  }

  /** An object of which this function sees every write. */
  allocateComplete(tag?: unknown, isCell = false): Allocation {
    const made = this.allocate(tag, isCell);
    made.complete = true;
    this.state.open(made);
    return made;
  }

  /** All the taint that callers may have put inside an input. */
  taintOf(input: Input): Taint {
    return inputTaint(input);
  }

  /** An input as the function first sees it, with whatever this variant knows of it. */
  input(input: Input): Value {
    const plain = (input.plain ??= valueOf([input], NO_TYPES, CLEAN, { kind: "input", input, exact: true }));
    const known = this.variant.knowledge.size > 0 ? this.variant.knowledge.get(input) : undefined;
    if (!known && input.length === 0) return input.scopes > 0 ? this.captured(input, plain) : plain;
    if (!known) return this.engine.semantics.dynamic ? withTypes(plain, inheritedMethods(this, input)) : plain;
    if (known.sameAs) return this.input(known.sameAs);
    if (known.slot) return valueOf([known.slot], NO_TYPES, CLEAN);
    return valueOf(
      plain.refs,
      known.types,
      CLEAN,
      known.constant ? { kind: "constant", ...known.constant } : plain.fact,
      known.marks && { ...NO_NOTES, marks: known.marks },
    );
  }

  /** What a field held before this function ran, or holds because other code wrote it. */
  unwritten(location: Location, field: string): Value {
    if (field === SOMEWHERE || field === CONTENT) return UNKNOWN;
    if (location.kind === "allocation") {
      const { shared } = location;
      if (!shared) return UNKNOWN;
      // Of an object that a function has just made, other code is taken to change only the taint.
      const isFresh = shared !== location && !isTopLevel(this.symbol);
      if (!isFresh) return this.engine.answers.valueAt(shared.child(field));
      // A scope has no taint as a whole. Each of its variables is read from a slot of its own.
      return isScopeField(field) ? UNKNOWN : tainted(this.engine.taintAt(shared.child(field)));
    }
    const path = location.child(field);
    const isCut = this.isCoarse && path.length > 1 && !this.variant.knowledge.has(path);
    return this.input(isCut ? location.child(BELOW) : path);
  }

  inherited(location: Location, fields: Fields | undefined, field: string): Value {
    const isCopy = location.kind === "allocation" && !location.hasPrototype && !isInternal(field);
    const base = isCopy ? fields?.get(Field.base) : undefined;
    return base ? read(this, base, field) : UNKNOWN;
  }

  /** Asks callers what they know of the inputs that a value may be, because this member of it is used. */
  demandMember(value: Value, member: string): void {
    for (const ref of value.refs) if (ref.kind === "input") this.demand(ref, value, true)?.members.add(member);
  }

  /** Passes a callee's demand on to this function's callers, who may know what this function does not. */
  relay({ members }: Demand, value: Value): void {
    if (members.size === 0) return;
    const isKnown = value.types.some(isSettled);
    for (const ref of value.refs) {
      if (ref.kind !== "input" || (isKnown && inheritedMethods(this, ref) !== value.types)) continue;
      const demand = this.demand(ref, value, ref.length === 0 && ref.depth <= 1);
      if (demand) for (const member of members) demand.members.add(member);
    }
  }

  demandConstant(value: Value): void {
    const demand = value.fact?.kind === "input" ? this.demand(value.fact.input, value, false) : undefined;
    if (demand) demand.constant = true;
  }

  /** Control may go to the handler from here, with this exception. */
  raise(exception: Value): void {
    if (!this.handle) return void (this.thrown = joinTaint(this.thrown, exception.taint));
    const state = this.state.fork();
    state.thrown = exception;
    this.handle(state);
  }

  /** Runs each way on a state of its own, and joins the outcomes. */
  either<Way>(ways: readonly Way[], run: (way: Way) => Value): Value {
    const [only] = ways;
    if (only !== undefined && ways.length === 1) return run(only);
    const before = this.state;
    let after: State | undefined;
    const results: Value[] = [];
    for (const way of ways) {
      this.spend(1);
      this.state = before.fork();
      this.alive = true;
      const value = run(way);
      if (!this.alive) continue;
      results.push(value);
      if (after) after.absorb(this.state);
      else after = this.state;
    }
    this.alive = after !== undefined || ways.length === 0;
    this.state = after ?? before;
    return orUnknown(joinAll(results));
  }

  defer(key: object, run: () => void): void {
    this.deferred.set(this.at, (this.deferred.get(this.at) ?? new Map<object, () => void>()).set(key, run));
  }

  /** Runs something that may also not happen. */
  maybe(run: () => Value): Value {
    return this.either([true, false], (happens) => (happens ? run() : NOTHING));
  }

  private captured(input: Input, plain: Value): Value {
    const scope = sameScopeAs(this, input);
    if (scope) return this.input(scope);
    const type = innerFunctionAt(this, input);
    return type ? withTypes(plain, [type]) : plain;
  }

  /** A few objects stand for all: each instruction's cells share one, and so do its other objects. */
  private allocateCoarsely(isCell: boolean): Allocation {
    const index = 2 * (this.layout.ordinalOf(this.at) % COARSE_OBJECTS) + Number(isCell) + 2;
    const made = (this.pool[index] ??= new Allocation(undefined, index));
    made.many = true;
    made.cell = isCell;
    return made;
  }

  private demand(input: Input, { types }: Value, isNeeded: boolean): Demand | undefined {
    let demand = this.demands.get(input);
    // Where types are declared, what lies deep in an argument seldom changes where a call goes.
    const isNear = this.engine.semantics.dynamic ? input.length <= 3 : input.length <= 1 && input.depth <= 3;
    if (!demand && innerFunctionAt(this, input)) return undefined;
    if (!demand && input.field !== BELOW && (isNeeded || (isNear && this.demands.size < limits.demands)))
      this.demands.set(input, (demand = { constant: false, members: new Set(), assumed: types }));
    return demand;
  }
}
