/** The operands of one call, and how they are matched to parameters. */
import type { Parameter } from "../../../ir/declaration.js";
import { type Argument, Field, type Local } from "../../../ir/instruction.js";
import type { FunctionSymbol } from "../../../program/symbols.js";
import { isInternal, type Location } from "../../domain/location.js";
import { CLEAN } from "../../domain/taint.js";
import { join, NO_REFS, NO_TYPES, NOTHING, UNKNOWN, type Value, valueOf } from "../../domain/value.js";
import type { Frame } from "../frame.js";
import { copyFields, knownLength, newList, objectOf } from "../memory/collections.js";
import { fieldNames, read, readValue, write } from "../memory/heap.js";

/** A value, and the local that it was read from, which a guard or a write may refine. */
export interface Operand {
  readonly value: Value;
  readonly local?: Local | undefined;
  /** The arguments that were gathered into it, which a check of it checks too. */
  readonly elements?: readonly Operand[] | undefined;
}

export interface Arguments {
  readonly positional: readonly Operand[];
  readonly named?: ReadonlyMap<string, Operand> | undefined;
  /** A list of unknown length that follows the positional arguments. */
  readonly spread?: Value | undefined;
  /** How many of its first elements have been taken already. */
  readonly taken?: number | undefined;
  /** An object whose fields, which cannot be listed, are further named arguments. */
  readonly namedSpread?: Value | undefined;
  /** Fills every parameter that nothing else does. */
  readonly rest?: Value | undefined;
  readonly trailing?: boolean | undefined;
}

export interface Call {
  /** The function value, which holds what a closure captured. */
  readonly callee: Value;
  readonly receiver: Operand | undefined;
  readonly args: Arguments;
  readonly mode?: "construct" | "decorate" | undefined;
}

export const NO_ARGUMENTS: Arguments = { positional: [] };
export const NULL = valueOf(NO_REFS, NO_TYPES, CLEAN, { kind: "constant", value: null });

export const argumentsOf = (...values: Value[]): Arguments => ({ positional: values.map((value) => ({ value })) });

export type GivenArgument = Operand & {
  readonly [Key in Exclude<keyof Argument, "value">]?: Argument[Key] | undefined;
};

function isListable(frame: Frame, ref: Location): boolean {
  const fields = frame.state.heap.get(ref);
  return (
    ref.kind === "allocation" && ref.complete && !ref.shared && !fields?.has(Field.any) && !fields?.has(Field.base)
  );
}

/** Unpacks the spreads whose contents are known. */
export function gather(frame: Frame, given: readonly GivenArgument[]): Arguments {
  const positional: Operand[] = [];
  let named: Map<string, Operand> | undefined;
  let spread: Value | undefined;
  let namedSpread: Value | undefined;
  for (const argument of given) {
    const { value, name } = argument;
    const length = argument.spread === "list" ? knownLength(frame, value) : undefined;
    if (name !== undefined) {
      (named ??= new Map()).set(name, argument);
    } else if (argument.spread === "map") {
      for (const field of value.refs.flatMap((ref) => [...fieldNames(frame, ref)])) {
        if (!isInternal(field)) (named ??= new Map()).set(field, { value: read(frame, value, field) });
      }
      const isListed =
        value.taint.length === 0 && value.refs.length > 0 && value.refs.every((ref) => isListable(frame, ref));
      if (!isListed) namedSpread = join(namedSpread ?? NOTHING, value);
    } else if (spread) {
      // Past a list of unknown length, nothing has a known position.
      const merged = objectOf(frame.allocate("spread"), NO_TYPES);
      write(
        frame,
        merged,
        Field.any,
        join(read(frame, spread, Field.any), argument.spread ? read(frame, value, Field.any) : value),
      );
      spread = merged;
    } else if (!argument.spread) {
      positional.push(argument);
    } else if (length === undefined) {
      spread = value;
    } else {
      for (let index = 0; index < length; index++) positional.push({ value: read(frame, value, String(index)) });
    }
  }
  return { positional, named, spread, namedSpread, trailing: given.at(-1)?.trailing };
}

/** The argument at a position or with a name, if the call may have one. */
export function argumentAt(frame: Frame, args: Arguments, position?: number, name?: string): Operand | undefined {
  const { positional, named, spread, namedSpread } = args;
  const direct =
    (name === undefined ? undefined : named?.get(name)) ??
    (position === undefined ? undefined : positional.at(position));
  if (direct || !(spread ?? namedSpread)) return direct;
  const fromList =
    spread && position !== undefined
      ? read(frame, spread, position < 0 ? Field.any : String(position - positional.length + (args.taken ?? 0)))
      : NOTHING;
  const value = join(fromList, namedSpread && name !== undefined ? readValue(frame, namedSpread, name) : NOTHING);
  return value === NOTHING ? undefined : { value };
}

/** Every argument from a position on, the named ones included. */
export function argumentsFrom(frame: Frame, args: Arguments, from = 0): readonly Operand[] {
  const { positional, named, spread, namedSpread } = args;
  if (!(named ?? spread ?? namedSpread)) return from === 0 ? positional : positional.slice(from);
  const unlisted = [spread, namedSpread].flatMap((value) => (value ? [{ value: read(frame, value, Field.any) }] : []));
  return [...positional.slice(from), ...(named?.values() ?? []), ...unlisted];
}

/** What each parameter receives. */
export function bind(frame: Frame, symbol: FunctionSymbol, args: Arguments): Operand[] {
  const { parameters } = symbol.declaration;
  const trailing = args.trailing && !parameters.at(-1)?.rest ? args.positional.at(-1) : undefined;
  const given = trailing ? { ...args, positional: args.positional.slice(0, -1) } : args;
  return parameters.map((parameter, position): Operand => {
    if (trailing && position === parameters.length - 1) return trailing;
    if (parameter.rest === "list")
      return { value: gatherList(frame, given, position, parameter), elements: given.positional.slice(position) };
    if (parameter.rest === "map") return { value: gatherMap(frame, given, parameters) };
    const { only, name } = parameter;
    const argument = argumentAt(
      frame,
      given,
      only === "name" ? undefined : position,
      only === "position" ? undefined : name,
    );
    return argument ?? { value: args.rest ?? (args.namedSpread ? UNKNOWN : NULL) };
  });
}

function gatherList(frame: Frame, { positional, spread, rest }: Arguments, from: number, parameter: Parameter): Value {
  const values = positional.slice(from).map((operand) => operand.value);
  if (spread && positional.length === from) return spread;
  const { semantics } = frame.engine;
  const [first] = values;
  const isList = first?.types.some((type) => type.kind === "library" && type.name === semantics.types.list);
  // Where types are static, a list given for the rest is the rest.
  if (semantics.overloads && first && isList && values.length === 1) return first;
  const gathered = newList(frame, values, parameter);
  const unlisted = join(spread ? read(frame, spread, Field.any) : NOTHING, rest ?? NOTHING);
  if (unlisted !== NOTHING) write(frame, gathered, Field.any, unlisted);
  return gathered;
}

function gatherMap(frame: Frame, { named, namedSpread, rest }: Arguments, parameters: readonly Parameter[]): Value {
  const gathered = objectOf(frame.allocateComplete(parameters), frame.engine.types.builtin.map);
  const isTaken = (name: string): boolean =>
    parameters.some((other) => other.name === name && !other.rest && other.only !== "position");
  if (namedSpread) copyFields(frame, gathered, namedSpread);
  for (const [name, { value }] of named ?? []) if (!isTaken(name)) write(frame, gathered, name, value);
  if (rest) write(frame, gathered, Field.any, rest);
  return gathered;
}
