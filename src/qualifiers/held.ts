/** What a field or variable with no mark holds: all that is written to it, and all that is put into that. */
import type { FunctionSymbol } from "../program/symbols.js";
import type { Frame } from "./frame.js";
import type { Place, Write } from "./pass.js";
import { ANYTHING, join, joinAll, SAFE, type Value } from "./value.js";

export interface Search {
  readonly name: string;
  readonly isOwner: (owner: Place["owner"]) => boolean;
  /** The functions to look in. */
  readonly among: (symbol: FunctionSymbol) => boolean;
  /** What the function being run has put there itself. */
  readonly own?: Value | undefined;
}

/** Nothing if no function writes it. */
export function held(frame: Frame, { name, isOwner, among, own }: Search): Value | undefined {
  const { pass } = frame;
  const { writersOf, readersOf } = pass.context;
  const valuesIn = (writes: readonly Write[]): Value[] =>
    writes.flatMap((write) => (write.name === name && isOwner(write.owner) ? [write.value] : []));
  const written = writersOf(name)
    .filter(among)
    .flatMap((writer) => {
      const outcome = pass.outcomeOf(writer);
      // A later round knows better.
      return outcome ? valuesIn(outcome.writes) : [SAFE];
    });
  const joined = joinAll(own ? [own, ...written] : written);
  if (!joined) return undefined;
  // A flag or counter that may change must not prune a branch.
  const value = { ...joined, holder: undefined, cases: written.length > (own ? 0 : 1) ? ANYTHING : joined.cases };
  const isFixed =
    value.names !== undefined || value.cases.every((item) => "constant" in item && item.constant !== null);
  if (pass.isIntellij || value.doubt || isFixed) return value;
  const changes = readersOf(name)
    .filter(among)
    .flatMap((reader) => valuesIn(pass.outcomeOf(reader)?.changes ?? []));
  return changes.reduce((sum, change) => join(sum, change), value);
}
