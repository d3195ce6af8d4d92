/** Applies declared types to values. */
import { append } from "../../program/memo.js";
import type { ClassSymbol, FunctionSymbol } from "../../program/symbols.js";
import type { Model } from "../../spec/model.js";
import { byName, symbolName } from "../domain/names.js";
import { limits } from "../limits.js";
import { hasModifier, projectLineage } from "./calls/hierarchy.js";
import { cleanCopy } from "./checks.js";
import { pass } from "../domain/taint.js";
import { isData, isScalar, type Type } from "../domain/type.js";
import { NO_TYPES, type Value, withTaint, withTypes } from "../domain/value.js";
import type { Engine } from "../engine.js";
import type { Frame } from "./frame.js";

/** A container such as `List<Long>`. */
const holdsOnlyScalars = (type: Type): boolean =>
  type.kind === "library" && type.args.length > 0 && type.args.every((held) => held !== undefined && isScalar(held));

/** A class and its subclasses, as values. */
function classesOf({ program, types }: Engine, instance: Type | undefined): readonly Type[] {
  if (instance?.kind !== "instance") return NO_TYPES;
  return [instance.of, ...program.subclasses(instance.of)].map((type) => types.classObject(type));
}

/** The value as one of a declared type. What was known more precisely stays. */
export function narrow(frame: Frame, value: Value, declared: Type | undefined): Value {
  if (!declared) return value;
  const { types, policy, semantics } = frame.engine;
  if (declared.kind === "library" && declared.name === semantics.classType)
    return value.types.length > 0 ? value : withTypes(value, classesOf(frame.engine, declared.args[0]));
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
  const isOther = (type: Type): boolean => type.kind !== "instance" || !types.isSubtype(type, declared);
  if (kept.length > limits.labels && declared.kind === "instance")
    return withTypes(value, [declared, ...kept.filter(isOther)]);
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

/** Where a value may be of many classes, those with a common base give way to that base, which stands for them all. */
export function generalised(engine: Engine, value: Value): Value {
  if (value.types.length <= limits.labels || !engine.semantics.dynamic) return value;
  const below = new Map<ClassSymbol, Type[]>();
  for (const type of value.types)
    for (const base of type.kind === "instance" ? projectLineage(engine, type.of) : []) append(below, base, type);
  const depth = (base: ClassSymbol): number => projectLineage(engine, base).length;
  const widest = [...below]
    .filter(([, types]) => types.length > limits.separateCallees)
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || depth(b) - depth(a) || byName(symbolName)(a, b));
  const left = new Set(value.types);
  const bases: Type[] = [];
  for (const [base, types] of widest) {
    if (types.filter((type) => left.has(type)).length <= limits.separateCallees) continue;
    for (const type of types) left.delete(type);
    bases.push(engine.types.instance(base, false));
  }
  return bases.length > 0 ? withTypes(value, [...bases, ...left]) : value;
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
