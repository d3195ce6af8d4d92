/** Applies declared types to values. */
import { Field } from "../ir/instruction.js";
import { reachable } from "../program/memo.js";
import type { FunctionSymbol } from "../program/symbols.js";
import type { Model } from "../spec/model.js";
import { hasModifier } from "./calls/hierarchy.js";
import { cleanCopy } from "./checks.js";
import { pass } from "./domain/taint.js";
import { isData, isScalar, type Type } from "./domain/type.js";
import { addTaint, NO_TYPES, type Value, withRefs, withTaint, withTypes } from "./domain/value.js";
import { sourceTaint } from "./effects/sources.js";
import { type Engine, memoised } from "./engine.js";
import type { Frame } from "./frame.js";
import { read, write } from "./memory/heap.js";

/** A container such as `List<Long>`. */
const holdsOnlyScalars = (type: Type): boolean =>
  type.kind === "library" && type.args.length > 0 && type.args.every((held) => held !== undefined && isScalar(held));

/** The value as one of a declared type. What was known more precisely stays. */
export function narrow(frame: Frame, value: Value, declared: Type | undefined): Value {
  if (!declared) return value;
  const { types, policy, semantics } = frame.engine;
  if (value.taint.length > 0 && holdsOnlyScalars(declared)) value = withTaint(value, pass(value.taint, policy.scalar));
  if (value.types.length === 1 && value.types[0] === declared && !(isData(declared) && declared.scalar)) return value;
  if (!isData(declared)) return value.types.length > 0 ? value : withTypes(value, [declared]);
  if (declared.scalar) return withTypes(cleanCopy(frame, value, policy.scalar), [declared]);
  const saysMore = (type: Type): boolean => {
    if (!isData(type)) return true;
    if (type.kind === "instance" && type.exact) {
      if (declared.kind === "instance" && type.of === declared.of) return type.pointer === declared.pointer;
      // What a library's types extend is not always known, so a sole candidate is believed.
      return semantics.dynamic === true || value.types.length === 1 || types.isSubtype(type, declared);
    }
    if (type.kind === "library" && declared.kind === "library" && declared.args.length > 0) return false;
    if (type.kind === "instance" && declared.kind === "instance" && type.of === declared.of) return false;
    return types.isSubtype(type, declared) && type.pointer >= declared.pointer;
  };
  const kept = value.types.filter(saysMore);
  if (kept.length > 0) return kept.length === value.types.length ? value : withTypes(value, kept);
  // Nothing is known of the declared type, so the models of what was assigned are still the best guide.
  const isOpaque = declared.kind === "library" ? declared.hops > 0 : declared.of.declaration.kind !== "class";
  const modelled =
    isOpaque && (semantics.dynamic ?? value.types.length === 1)
      ? value.types.filter((type) =>
          type.kind === "library" ? type.hops === 0 && !type.scalar : type.kind === "instance",
        )
      : NO_TYPES;
  return withTypes(value, [declared, ...modelled.filter((type) => type !== declared)]);
}

export function receiverType(engine: Engine, symbol: FunctionSymbol): Type | undefined {
  const { owner, declaration, unit } = symbol;
  const declared = engine.types.declared(unit, declaration.receiver?.type);
  if (declared || !owner) return declared;
  const isOnClass = hasModifier(symbol, "static") || hasModifier(symbol, "classmethod");
  return isOnClass ? engine.types.classObject(owner) : engine.types.instance(owner, false);
}

/** The library type that models give to a value. */
export function modelledType(engine: Engine, models: readonly Model[]): Type | undefined {
  const returns = models.findLast((model) => model.returns !== undefined)?.returns;
  if (returns === undefined) return undefined;
  const { types, semantics } = engine;
  if (typeof returns === "string") return types.library(returns);
  return types.library(
    semantics.types.list,
    returns.map((name) => types.library(name)),
  );
}

/** The types of a tuple's parts. None for any other type. */
export const partsOf = ({ semantics }: Engine, type: Type | undefined): readonly (Type | undefined)[] =>
  type?.kind === "library" && type.name === semantics.types.list && type.args.length > 1 ? type.args : [];

/** What a container holds, be it written out or the base of a class. A tuple's parts stand each for itself. */
function heldTypes(engine: Engine, type: Type): readonly Type[] {
  if (!isData(type) || partsOf(engine, type).length > 0) return [];
  const inherited =
    type.kind === "instance"
      ? type.of.declaration.bases.flatMap(({ args = [] }) =>
          args.map((ref) => engine.types.declared(type.of.unit, ref)),
        )
      : [];
  return [...type.args, ...inherited].filter((held) => held !== undefined);
}

/** The models that make a type, or a container of it, a source. */
const sourceModels = memoised((engine: Engine, type: Type): readonly Model[] =>
  reachable(type, (outer) => heldTypes(engine, outer))
    .concat(type)
    .flatMap((each) => (isData(each) ? each.models.filter((model) => model.sources?.length) : [])),
);

/** A map that is a source for its keys alone, or for its values alone, has nothing to pass on to the others. */
export function isHarmlessSide({ engine }: Frame, { types: [map] }: Value, field: string): boolean {
  if (!engine.selects.typeSource || map?.kind !== "library" || map.name !== engine.semantics.types.map) return false;
  const side = map.args[field === Field.keys ? 0 : 1];
  return side !== undefined && sourceModels(engine, side).length === 0 && sourceModels(engine, map).length > 0;
}

export function withTypeSources(frame: Frame, value: Value): Value {
  if (!frame.engine.selects.typeSource) return value;
  for (const type of value.types) {
    partsOf(frame.engine, type).forEach((part, position) => {
      if (!part || sourceModels(frame.engine, part).length === 0) return;
      if (value.refs.length === 0) value = withRefs(value, [frame.allocate("tuple")]);
      const held = narrow(frame, read(frame, value, String(position)), part);
      if (held.fact?.kind !== "constant") write(frame, value, String(position), withTypeSources(frame, held));
    });
    const name = type.kind === "instance" ? type.of.qualifiedName : type.kind === "library" ? type.name : "";
    for (const source of sourceModels(frame.engine, type).flatMap((model) => model.sources ?? [])) {
      // The value stays the source that it became first.
      const isSourceAlready = value.taint.some(
        ({ origin }) => origin.kind === "source" && origin.sourceKind === source.kind,
      );
      if (!isSourceAlready) value = addTaint(value, sourceTaint(frame, source, name));
    }
  }
  return value;
}
