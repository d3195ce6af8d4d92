/** How the things that an engine interns are named, and found again by another engine. No name holds an id. */
import type { Constant } from "../../ir/instruction.js";
import type { ClassSymbol, FunctionSymbol, NamespaceSymbol, Unit } from "../../program/symbols.js";
import type { Filter } from "../domain/filter.js";
import type { Input } from "../domain/location.js";
import { symbolName } from "../domain/names.js";
import type { Slot } from "../domain/slot.js";
import type { Destination, Knowledge, SinkPoint, SinkSet } from "../domain/summary.js";
import type { Junction, SourceOrigin } from "../domain/taint.js";
import type { TextChange } from "../domain/text-change.js";
import type { FunctionType, InstanceType, LibraryType, Type } from "../domain/type.js";
import { NO_TYPES } from "../domain/value.js";
import type { Variant } from "../domain/variant.js";
import { type CalleeSet, calleeSetOf, isCalleeSet } from "../interpret/calls/many-callees.js";
import { junctionIn } from "../interpret/junctions.js";
import { sinkPoint, sinkSetIn } from "../interpret/sinks.js";
import type { Site, TraceStep } from "../result.js";
import type { Codebook } from "./codebook.js";
import { byKind, type Codec, converted, fixed, flag, int, interned, json, list, map, number } from "./codec.js";
import { oneOf, optional, signed, Stale, struct, text, word } from "./codec.js";

export function found<Thing>(thing: Thing | undefined): Thing {
  if (thing === undefined) throw new Stale();
  return thing;
}

export const unit = converted(
  text,
  ({ module }: Unit) => module.path,
  (path, { directory }) => found(directory?.unitAt(path)),
);

/** A symbol whose signature has changed is another symbol. */
const declared = <Declared extends FunctionSymbol | ClassSymbol>(): Codec<Declared> => ({
  write(out, symbol) {
    text.write(out, symbolName(symbol));
    text.write(out, found(out.book.directory).signatureOf(symbol));
  },
  read: (from) => found(from.book.directory?.symbolNamed(from.text(), from.text())) as Declared,
});

export const classSymbol = interned("class", declared<ClassSymbol>);

export const functionSymbol: Codec<FunctionSymbol> = interned("function", () =>
  oneOf<FunctionSymbol>(
    (symbol) => Number(isCalleeSet(symbol)),
    [
      declared(),
      struct<Pick<CalleeSet, "members" | "form">, CalleeSet>(
        { members: list(functionSymbol), form: optional(list(text)) },
        ({ members, form }, { engine }) => calleeSetOf(engine, found(members[0]), members, form),
      ),
    ],
  ),
);

export const namespace = converted(
  text,
  ({ name }: NamespaceSymbol) => name,
  (name, { directory }) => found(directory?.namespaceNamed(name)),
);

export const type: Codec<Type> = interned("type", () => {
  const args = list(optional(type));
  return byKind<Type>({
    instance: struct<Pick<InstanceType, "of" | "exact" | "args" | "pointer">, InstanceType>(
      { of: classSymbol, exact: flag, args, pointer: flag },
      (form, { engine }) => engine.types.instance(form.of, form.exact, form.args, form.pointer),
    ),
    library: struct<Pick<LibraryType, "name" | "args" | "pointer" | "hops">, LibraryType>(
      { name: text, args, pointer: flag, hops: int },
      (form, { engine }) => engine.types.library(form.name, form.args, form.pointer, form.hops),
    ),
    function: struct<Pick<FunctionType, "overloads" | "bound">, FunctionType>(
      { overloads: list(functionSymbol), bound: flag },
      ({ overloads, bound }, { engine }) => engine.types.function(overloads, bound),
    ),
    class: converted(
      classSymbol,
      ({ of }) => of,
      (of, { engine }) => engine.types.classObject(of) as Type & { kind: "class" },
    ),
    namespace: converted(
      namespace,
      ({ of }) => of,
      (of, { engine }) => engine.types.namespace(of) as Type & { kind: "namespace" },
    ),
  });
});

export const types = list(type, NO_TYPES);

export const input: Codec<Input> = interned("input", () =>
  struct<Pick<Input, "parent" | "root" | "field">, Input>(
    { parent: optional(input), root: signed, field: text },
    ({ parent, root, field }, { engine }) => parent?.child(field) ?? engine.root(root),
  ),
);

export const slot: Codec<Slot> = interned("slot", () =>
  struct<Pick<Slot, "parent" | "field" | "unit">, Slot>(
    { parent: optional(slot), field: text, unit: optional(unit) },
    (form, { engine }) => form.parent?.child(form.field) ?? engine.slots.named(form.field, form.unit),
  ),
);

const bits = converted(text, (item: bigint) => `0x${item.toString(16)}`, BigInt);

export const filter = interned("filter", () =>
  struct<Pick<Filter, "blocks" | "transforms" | "features" | "text" | "weakness">, Filter>(
    {
      blocks: list(word()),
      transforms: list(text),
      features: list(text),
      text: struct<TextChange>({
        removed: bits,
        restored: bits,
        restoredBy: bits,
        placed: bits,
        kept: bits,
        moved: bits,
      }),
      weakness: optional(json()),
    },
    (parts, { engine }) => engine.policy.filters.of(parts),
  ),
);

export const constant = oneOf<Constant>(
  (value) => (typeof value === "string" ? 0 : typeof value === "number" ? 1 : 2),
  [text, number, json()],
);

const knowledge = struct<Knowledge>({
  types,
  constant: optional(struct({ value: constant })),
  marks: optional(list(text)),
  sameAs: optional(input),
  slot: optional(slot),
});

const variantEntry = struct<Pick<Variant, "symbol" | "knowledge">, Variant>(
  { symbol: functionSymbol, knowledge: map(input, knowledge) },
  (form, { engine }) => engine.specialised(form.symbol, form.knowledge),
);

export const variant = interned("variant", () => variantEntry);

export const idOf = (book: Codebook, of: Variant): string => variant.nameOf(book, of).id;

/** Counted from the start of its function, so that an edit above the function leaves it as it is. */
export const site: Codec<Site> = {
  write(out, { within, start, end }) {
    functionSymbol.write(out, within);
    signed.write(out, start - within.declaration.start);
    signed.write(out, end - start);
  },
  read(from) {
    const within = functionSymbol.read(from);
    const start = within.declaration.start + signed.read(from);
    return { within, start, end: start + signed.read(from) };
  },
};

type Remarks = Omit<TraceStep, "kind" | "site" | "name">;

const bareStep = struct<Omit<TraceStep, keyof Remarks>>({ kind: word(), site, name: text });
const fullStep = struct<TraceStep>({
  kind: word(),
  site,
  name: text,
  message: optional(text),
  features: optional(list(text)),
  doubt: optional(json()),
  weakness: optional(text),
});

export const step = oneOf<TraceStep>(
  ({ message, features, doubt, weakness }) => Number((message ?? features ?? doubt ?? weakness) !== undefined),
  [bareStep, fullStep],
);

export const source = interned("source", () =>
  struct<Omit<SourceOrigin, "id">, SourceOrigin>(
    { kind: fixed("source"), sourceKind: text, site },
    (form, { engine }) =>
      engine.sources.at(form.site, form.sourceKind, () => ({
        kind: "source",
        id: engine.next(),
        sourceKind: form.sourceKind,
        site: form.site,
      })),
  ),
);

export const junction = interned("junction", () =>
  struct<Omit<Junction, "id" | "kind">, Junction>(
    { sourceKind: text, slot: optional(slot), variant: optional(variant), key: text },
    ({ sourceKind, key, ...owner }, { engine }) =>
      owner.slot
        ? engine.junctionOf(owner.slot)
        : junctionIn(engine, found(owner.variant), key.slice(sourceKind.length + 1), sourceKind),
  ),
);

export const sinkSet = interned("set", () =>
  struct<Omit<SinkSet, "id" | "kind">, SinkSet>(
    { variant, input, shallow: flag, sinkKind: text, label: text },
    (form, { engine }) => sinkSetIn(engine, form.variant, form, form),
  ),
);

/** It belongs to one function, so there is little to gain by naming it. */
export const sink = struct<Omit<SinkPoint, "id" | "kind">, SinkPoint>(
  { sinkKind: text, label: text, filter, step, feeds: optional(junction) },
  (form, { engine }) => sinkPoint(engine, form),
);

export const destination = byKind<Destination>({ set: sinkSet, sink });
