/** The state of one function while it is analysed. */
import type { Site } from "../engine/result.js";
import { type Local, parameterLocal, type Span } from "../ir/instruction.js";
import type { FunctionSymbol } from "../program/symbols.js";
import type { TypeName } from "../spec/models.js";
import type { Contract } from "./contract.js";
import { methodOf } from "./marks.js";
import type { Pass, Transfer, Write } from "./pass.js";
import { join, SAFE, type Value } from "./value.js";

export type State = Map<Local, Value>;

export class Frame {
  state: State = new Map();
  result: Value | undefined;
  /** The step being run. A later run of it replaces what an earlier one recorded. */
  at: Span;
  readonly transfers = new Map<Span, Transfer[]>();
  readonly writes = new Map<Span, Write>();
  readonly captured: Map<string, Value>;
  readonly elements = new Map<FunctionSymbol, Value>();
  /** Where each temporary was last computed. */
  readonly spans = new Map<Local, Span>();

  constructor(
    readonly pass: Pass,
    readonly symbol: FunctionSymbol,
    inherited: ReadonlyMap<string, Value> | undefined,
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

  /** A call may have changed the object that a variable holds. A mark on the variable beats that. */
  spoil(local: Local, by: Value): void {
    const value = this.get(local);
    if (!by.doubt || !this.pass.isMutable(value.type)) return;
    for (const holder of new Set([local, value.holder ?? local])) {
      if (this.contractsOf(holder).length === 0)
        this.state.set(holder, join(this.get(holder), { ...this.get(holder), doubt: by.doubt }));
    }
  }

  /** Records that a local goes to a place. The site is the local's own expression where the step holds that. */
  transfer(
    local: Local,
    contracts: readonly Contract[],
    place: Transfer["place"],
    name: string,
    type?: TypeName,
  ): void {
    if (contracts.length === 0) return;
    const own = this.spans.get(local);
    const site = this.siteOf(own && own.start >= this.at.start && own.end <= this.at.end ? own : this.at);
    const transfer = { site, value: this.get(local), contracts, place, name, type };
    this.transfers.set(this.at, [...(this.transfers.get(this.at) ?? []), transfer]);
  }
}
