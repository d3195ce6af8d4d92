/** The state of one function while it is analysed. */
import type { Site } from "../engine/result.js";
import { type Local, parameterLocal, type Span } from "../ir/instruction.js";
import type { FunctionSymbol } from "../program/symbols.js";
import type { TypeName } from "../spec/models.js";
import { type Contract, isTaintMark } from "./contract.js";
import { methodOf } from "./marks.js";
import type { Pass, Place, Transfer, Write } from "./pass.js";
import { join, madeOf, SAFE, type Value } from "./value.js";

export type State = Map<Local, Value>;

export type Entry = Pick<Transfer, "site" | "value">;

export class Frame {
  state: State = new Map();
  result: Value | undefined;
  /** The step being run. A later run of it replaces what an earlier one recorded. */
  at: Span;
  readonly transfers = new Map<Span, Transfer[]>();
  readonly writes = new Map<Span, Write>();
  readonly captured: Map<string, Value>;
  readonly elements = new Map<FunctionSymbol, Value>();
  /** The place that a step has read, and its contracts. */
  readonly places = new Map<Span, Place & { readonly contracts: readonly Contract[] }>();
  /** What has been put into each object. */
  readonly changes = new Map<Span, Value>();
  /** The constant keys that each object has been given. */
  readonly entries = new Map<Span, Map<string, Entry>>();
  /** Where each temporary was last computed. */
  readonly spans = new Map<Local, Span>();
  private readonly slots = new Map<string, Local>();

  constructor(
    readonly pass: Pass,
    readonly symbol: FunctionSymbol,
    inherited: ReadonlyMap<string, Value> | undefined,
    /** Nothing is known yet of the function around it. A later round will doubt what comes from there. */
    readonly isEarly: boolean,
  ) {
    this.at = symbol.declaration;
    this.captured = new Map(inherited);
  }

  get site(): Site {
    return this.siteOf(this.at);
  }

  siteOf({ start, end }: Span): Site {
    return { within: this.symbol, start, end };
  }

  get(local: Local): Value {
    return this.state.get(local) ?? SAFE;
  }

  /** The contracts of a parameter or local variable. */
  contractsOf(local: Local): readonly Contract[] {
    const { marks, declared } = this.pass.context;
    const position = local - parameterLocal(0);
    const isParameter = position >= 0 && position < this.symbol.declaration.parameters.length;
    return isParameter
      ? marks.parameter(methodOf(this.symbol), position)
      : (declared.locals.get(this.symbol)?.get(local) ?? []);
  }

  /** A module's own code keeps its variables in the state, so that it sees them change in order. */
  slotOf(variable: string): Local {
    const slot = this.slots.get(variable) ?? ((-1 - this.slots.size) as Local);
    this.slots.set(variable, slot);
    return slot;
  }

  /** Something is put into the object that a local holds. IntelliJ sees that in the one variable, unless it is marked. */
  spoil(local: Local, by: Value): void {
    const value = this.get(local);
    if (!by.doubt) return;
    if (!this.pass.isIntellij) return this.spoilAliases(local, madeOf([by]));
    if (!this.pass.isMutable(value.type)) return;
    for (const holder of new Set([local, value.holder ?? local])) {
      if (this.contractsOf(holder).length === 0)
        this.state.set(holder, join(this.get(holder), { ...this.get(holder), doubt: by.doubt }));
    }
  }

  private spoilAliases(local: Local, by: Value): void {
    const { objects = [], containers = [] } = this.get(local);
    const changed = new Set([...objects, ...containers]);
    const isChanged = (value: Value): boolean => value.objects?.some((object) => changed.has(object)) ?? false;
    // A marked place stays safe for those who read it, so the change is what breaks its contract.
    const check = (contracts: readonly Contract[], place: Transfer["place"], name: string): void =>
      this.record({
        site: this.site,
        value: by,
        contracts: contracts.filter(isTaintMark),
        place,
        name,
        type: undefined,
      });
    for (const [holder, value] of this.state) {
      if (holder !== local && !isChanged(value)) continue;
      const contracts = this.contractsOf(holder);
      if (this.pass.demands(contracts).length > 0) check(contracts, "variable", "a marked variable");
      else this.state.set(holder, join(value, by, true));
    }
    for (const [key, value] of this.captured) if (isChanged(value)) this.captured.set(key, join(value, by, true));
    for (const object of changed) {
      const place = this.places.get(object);
      if (place) check(place.contracts, "field", place.name);
      this.changes.set(object, join(this.changes.get(object) ?? by, by));
    }
  }

  /** The local's own expression where the step holds that. */
  siteOfLocal(local: Local): Site {
    const own = this.spans.get(local);
    return this.siteOf(own && own.start >= this.at.start && own.end <= this.at.end ? own : this.at);
  }

  /** Records that a local goes to a place. An object literal also fills the fields of the place's type. */
  transfer(
    local: Local,
    contracts: readonly Contract[],
    place: Transfer["place"],
    name: string,
    type?: TypeName,
  ): void {
    const value = this.get(local);
    this.record({ site: this.siteOfLocal(local), value, contracts, place, name, type });
    if (typeof type !== "object" || typeof value.type === "object") return;
    for (const [key, entry] of (value.objects ?? []).flatMap((object) => [...(this.entries.get(object) ?? [])])) {
      const wanted = this.pass.context.marks.field(type, key);
      this.record({ ...entry, contracts: wanted, place: "field", name: key, type: undefined });
    }
  }

  private record(transfer: Transfer): void {
    if (transfer.contracts.length > 0) this.transfers.set(this.at, [...(this.transfers.get(this.at) ?? []), transfer]);
  }
}
