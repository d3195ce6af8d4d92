/**
 * Works out each function's outcome on demand. Through fields and captured variables, outcomes may depend on one
 * another in a circle. One that is needed while it is in progress is taken from the round before, and is at first empty.
 *
 * Invariant: when `settle` returns, each outcome that was taken early says the same as the final one.
 */
import type { FunctionSymbol } from "../program/symbols.js";
import { analyse } from "./analyse.js";
import { type Context, type Outcome, Pass } from "./pass.js";
import { constantOf, type Value } from "./value.js";

/** Doubts have three levels, so rounds soon agree. This only bounds the work. */
const MOST_ROUNDS = 16;
/** Deeper needs wait for the next round, which keeps the call stack short. */
const DEEPEST = 24;

export class Outcomes {
  private readonly known = new Map<FunctionSymbol, Outcome | undefined>();
  private readonly takenEarly = new Set<FunctionSymbol>();
  private depth = 0;

  constructor(private readonly earlier: ReadonlyMap<FunctionSymbol, Outcome | undefined> = new Map()) {}

  of(pass: Pass, symbol: FunctionSymbol): Outcome | undefined {
    const known = this.known.get(symbol);
    if (known) return known;
    if (this.known.has(symbol) || this.depth >= DEEPEST) {
      this.takenEarly.add(symbol);
      return this.earlier.get(symbol);
    }
    this.known.set(symbol, undefined);
    // It does not depend on the calls that were being followed when it was first needed.
    const following = pass.stack.splice(0);
    this.depth++;
    const outcome = analyse(pass, symbol, []);
    this.depth--;
    pass.stack.push(...following);
    this.known.set(symbol, outcome);
    return outcome;
  }

  /** The start of another round, or nothing if this one stands. */
  next(pass: Pass): Outcomes | undefined {
    let isSettled = true;
    for (const symbol of this.takenEarly) {
      if (gist(this.of(pass, symbol)) !== gist(this.earlier.get(symbol))) isSettled = false;
    }
    return isSettled ? undefined : new Outcomes(new Map([...this.earlier, ...this.known]));
  }
}

/** What other functions can tell of an outcome. */
function gist(outcome: Outcome | undefined): string | undefined {
  if (!outcome) return undefined;
  const { writes, changes, captured, elements, changedParameters } = outcome;
  const values: Value[] = [
    ...[...writes, ...changes].map(({ value }) => value),
    ...captured.values(),
    ...elements.values(),
  ];
  const facts = values.map((value) => [value.doubt?.level, constantOf(value), value.names?.kind, typeof value.type]);
  return JSON.stringify([facts, [...changedParameters]]);
}

/** A pass for that kind, in which the outcomes of these functions are final. */
export function settle(context: Context, kind: string | undefined, functions: readonly FunctionSymbol[]): Pass {
  for (let round = 1, outcomes = new Outcomes(); ; round++) {
    const pass = new Pass(context, kind, outcomes);
    for (const symbol of functions) pass.outcomeOf(symbol);
    const next = outcomes.next(pass);
    if (!next || round === MOST_ROUNDS) return pass;
    outcomes = next;
  }
}
