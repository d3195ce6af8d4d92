/**
 * Chooses the variant of a callee that fits a call. A summary lists what it would like to know of its inputs;
 * whatever the caller can answer becomes the key of a more precise variant, which may ask for more.
 */
import { CALLEE, parameterLocal } from "../../ir/instruction.js";
import type { FunctionSymbol } from "../../program/symbols.js";
import type { Model } from "../../spec/model.js";
import type { Input } from "../domain/location.js";
import { hasMode, type LibraryType, type Type } from "../domain/type.js";
import type { Value } from "../domain/value.js";
import type { Engine } from "../engine.js";
import type { Frame } from "../frame.js";
import { limits } from "../limits.js";
import { CALLED, type Demand, type Knowledge, type Summary, TESTED } from "../summary.js";
import type { Actuals } from "./actuals.js";
import { isAccessorName, libraryBases, overridesOf } from "./hierarchy.js";

const MOST_REFINEMENTS = 6;
const NOTHING_KNOWN: ReadonlyMap<Input, Knowledge> = new Map();

export function specialise(frame: Frame, symbol: FunctionSymbol, actuals: Actuals): Summary {
  const { scheduler } = frame.engine;
  let summary = scheduler.summaryOf(scheduler.generic(symbol), frame.variant);
  let known = NOTHING_KNOWN;
  for (let round = 0; round < MOST_REFINEMENTS; round++) {
    const knowledge = answer(frame, symbol, summary, actuals, known);
    if (!knowledge) break;
    const key = [...knowledge]
      .map(([input, what]) => keyOf(input, what))
      .sort()
      .join(";");
    const variant = scheduler.variant(symbol, key, knowledge);
    // Recursion that keeps changing what it passes would otherwise unroll without end.
    if (variant.status === "new" && scheduler.isUnrolling(symbol)) break;
    summary = scheduler.summaryOf(variant, frame.variant);
    known = knowledge;
  }
  return summary;
}

function keyOf(input: Input, { types, constant, sameAs }: Knowledge): string {
  return `${input.id}:${types.map((type) => type.id).join()}:${constant ? JSON.stringify(constant.value) : ""}:${sameAs?.id ?? ""}`;
}

/** What is known already, with the answers to the summary's demands. Nothing if there is nothing new. */
function answer(
  frame: Frame,
  symbol: FunctionSymbol,
  summary: Summary,
  actuals: Actuals,
  known: ReadonlyMap<Input, Knowledge>,
): Map<Input, Knowledge> | undefined {
  let knowledge: Map<Input, Knowledge> | undefined;
  for (const [input, demand] of summary.demands) {
    const value = actuals.at(input);
    for (const member of demand.members) frame.demandMember(value, member);
    const before = known.get(input);
    if (before?.sameAs) continue;
    const types = before?.types.length ? before.types : usefulTypes(frame.engine, value, demand);
    // A captured variable may change before the closure runs, so its value now decides nothing.
    const wantsConstant = demand.constant && (input.root !== CALLEE || typeof constantOf(value) === "string");
    const constant = before?.constant ?? (wantsConstant ? usefulConstant(frame, symbol, summary, value) : undefined);
    const isNew = types.length !== (before?.types.length ?? 0) || constant !== before?.constant;
    if (isNew) (knowledge ??= new Map(known)).set(input, { types, constant });
  }
  if (known.size === 0 && summary.heap.size > 0) {
    for (const [input, sameAs] of aliasedArguments(frame, summary, actuals)) {
      (knowledge ??= new Map(known)).set(input, { types: [], sameAs });
    }
  }
  return knowledge;
}

const constantOf = ({ fact }: Value): unknown =>
  fact?.kind === "constant" && fact.value !== "" ? fact.value : undefined;

function usefulTypes(engine: Engine, { types }: Value, { members, assumed }: Demand): readonly Type[] {
  for (const type of types) {
    if (assumed.includes(type)) continue;
    for (const member of members) if (changesMember(engine, type, member, assumed)) return types;
  }
  return [];
}

function changesMember(engine: Engine, type: Type, member: string, assumed: readonly Type[]): boolean {
  const { program, models, semantics } = engine;
  if (type.kind === "library") return libraryModelsMatter(engine, type, member);
  if (type.kind !== "instance") return true;
  const isAssumed = assumed.some((other) => other.kind === "instance" && other.of === type.of);
  if (isAssumed) return type.exact && overridesOf(engine, type.of, member).length > 0;
  if (member === CALLED || member === TESTED) return true;
  if (program.methods(type.of, member).length > 0 || models.ofField(type.of, member).length > 0) return true;
  if (isAccessorName(engine, member) && program.accessor(type.of, member, "getter")) return true;
  if (!semantics.dynamic) return !program.field(type.of, member);
  return libraryBases(engine, type.of).some((base) => libraryModelsMatter(engine, base, member));
}

function libraryModelsMatter({ models, types }: Engine, type: LibraryType, member: string): boolean {
  const isCommon = type.scalar || hasMode(type.models, "guess");
  if (member === TESTED) return type.hops === 0 && !type.scalar;
  if (member === CALLED) return !isCommon && models.ofLibraryFunction(type.name).length > 0;
  // The flows of strings and collections apply by name anyway.
  const matters = (model: Model): boolean =>
    !isCommon || Boolean(model.sinks?.length) || Boolean(model.sources?.length);
  const name = types.member(type, member)?.name;
  return (
    (name !== undefined && models.ofLibraryFunction(name).some(matters)) ||
    models.ofField(type.name, member).some(matters)
  );
}

/** Small functions are specialised on any constant, and larger ones on flags alone. */
function usefulConstant(frame: Frame, symbol: FunctionSymbol, summary: Summary, value: Value): Knowledge["constant"] {
  const { result, sinks, heap } = summary;
  const carriesData =
    sinks.length + heap.size + result.refs.length + result.taint.length > 0 || result.notes !== undefined;
  if (!carriesData) return undefined;
  const isSmall = (symbol.declaration.body?.size ?? 0) <= limits.constantSpecialisationSize;
  const { fact } = value;
  if (isSmall) frame.demandConstant(value);
  if (fact?.kind !== "constant") return undefined;
  return isSmall || fact.value === null || typeof fact.value === "boolean" ? { value: fact.value } : undefined;
}

/** Arguments that are one object, where the callee writes to one of them. */
function aliasedArguments(frame: Frame, { heap }: Summary, { roots }: Actuals): [Input, Input][] {
  const objectAt = (local: number): unknown => {
    const refs = local === CALLEE ? undefined : roots[local]?.value.refs;
    return refs?.length === 1 ? refs[0] : undefined;
  };
  const pairs: [Input, Input][] = [];
  for (let local: number = parameterLocal(0); local < roots.length; local++) {
    const object = objectAt(local);
    const first = object ? roots.findIndex((_, earlier) => objectAt(earlier) === object) : local;
    if (first === local) continue;
    const [input, sameAs] = [frame.engine.root(local), frame.engine.root(first)];
    if (heap.has(input) || heap.has(sameAs)) pairs.push([input, sameAs]);
  }
  return pairs;
}
