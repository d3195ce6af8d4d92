/** Reads and writes fields, module variables and captured variables. One with no mark holds all that is written to it. */
import type { Reference } from "../ir/declaration.js";
import { Field, isCapturedField, isScopeField, type Key, type Local } from "../ir/instruction.js";
import type { ClassSymbol, FunctionSymbol, Target, VariableSymbol } from "../program/symbols.js";
import type { TypeName } from "../spec/models.js";
import { lastPart, ownerPart } from "../spec/names.js";
import { fromModels, resultOf } from "./calls.js";
import type { Entry, Frame } from "./frame.js";
import { held } from "./held.js";
import { methodOf } from "./marks.js";
import { hasModifier, type Place } from "./pass.js";
import { ANYTHING, doubtful, join, madeOf, SAFE, type Value } from "./value.js";

/** `List.of` and its kin. */
const IMMUTABLE_FACTORY = /^(of|copyOf|(list|set|map)Of)$/;

const unknown = (frame: Frame, name: string, why: string): Value =>
  doubtful("unknown", frame.site, name, `${name} ${why}`);

/** The class or library type whose member is read from the value. */
export function ownerOf({ names, type }: Value): TypeName | undefined {
  return names?.kind === "class" ? names : (type ?? (names?.kind === "library" ? names.name : undefined));
}

const read = ({ pass, site }: Frame, name: string, value: Value | undefined): Value | undefined =>
  value && pass.referenced(value, site, name);

/** The method that stands for a property which is not declared, or is hidden, as Kotlin sees Java's. */
function accessorFor(
  frame: Frame,
  owner: ClassSymbol,
  name: string,
  access: "get" | "set",
): FunctionSymbol | undefined {
  const { program } = frame.pass.context;
  const field = program.field(owner, name);
  if (field && (field.owner.unit === frame.symbol.unit || !hasModifier(field.declaration, "private"))) return undefined;
  return (program.family.semantics.accessors?.(name, access) ?? [])
    .flatMap((method) => program.methods(owner, method))
    .find(({ declaration }) => declaration.parameters.length === (access === "set" ? 1 : 0));
}

function inferField(frame: Frame, owner: ClassSymbol, name: string): Value {
  const { pass } = frame;
  const { program } = pass.context;
  const field = program.field(owner, name);
  const isOwner = (other: Place["owner"]): boolean =>
    other === undefined ||
    (typeof other === "object" &&
      "kind" in other &&
      other.kind === "class" &&
      (program.lineage(other).includes(field?.owner ?? owner) || program.lineage(owner).includes(other)));
  const written = (): Value | undefined =>
    read(frame, name, held(frame, { name, isOwner, among: ({ unit }) => pass.follows || unit === frame.symbol.unit }));
  const isFinal = hasModifier(field?.declaration, "final", "const", "val", "readonly");
  const isMutable = pass.isMutable(field && pass.typeOf(field.owner.unit, field.declaration.type));
  if (isMutable) {
    const object = isFinal ? written() : undefined;
    return object && IMMUTABLE_FACTORY.test(object.madeBy?.name ?? "")
      ? object
      : unknown(frame, name, "holds an object that may change");
  }
  if (!pass.follows && field?.owner.unit !== frame.symbol.unit) {
    return isFinal && hasModifier(field?.declaration, "static")
      ? SAFE
      : unknown(frame, name, "is a field in another file");
  }
  if (!pass.follows && !isFinal && !hasModifier(field?.declaration, "private"))
    return unknown(frame, name, "may be assigned anywhere");
  const value = written() ?? unknown(frame, name, "is not marked, and is never seen to be assigned");
  // A flag or counter that may change must not prune a branch.
  return isFinal ? value : { ...value, cases: ANYTHING };
}

export function readMember(frame: Frame, object: Value, name: string): Value {
  const { pass, site } = frame;
  const { program, marks, models } = pass.context;
  if (object.names?.kind === "namespace") return valueOfTarget(frame, object.names.member(name), name);
  const owner = ownerOf(object);
  if (marks.isListedField(owner, name)) return SAFE;
  if (typeof owner !== "object") {
    const names =
      object.names?.kind === "library" ? { kind: "library" as const, name: `${object.names.name}.${name}` } : undefined;
    const ofObject = (): Value =>
      names ? libraryName(frame, names.name) : fromModels(frame, models.ofField(owner, name), name, madeOf([object]));
    return { ...pass.fromPlace(marks.field(owner, name), site, name, ofObject), names };
  }
  const [field, getter] = [
    program.field(owner, name),
    program.accessor(owner, name, "getter") ?? accessorFor(frame, owner, name, "get"),
  ];
  if (getter) return resultOf(frame, methodOf(getter), object, []);
  const methods = field ? [] : program.methods(owner, name);
  if (methods.length > 0) return { ...SAFE, names: { kind: "functions", functions: methods } };
  frame.places.set(frame.at, { owner, name, contracts: marks.field(owner, name) });
  // Data that was bound or parsed into an object is never seen to be assigned.
  const inferred = (): Value =>
    pass.isIntellij
      ? inferField(frame, owner, name)
      : join(inferField(frame, owner, name), { doubt: object.doubt, cases: [] });
  const value = pass.fromPlace(marks.field(owner, name), site, name, inferred);
  return pass.typed(value, field && pass.typeOf(field.owner.unit, field.declaration.type));
}

/** By convention, a name in capitals is a constant or a class. */
function libraryName(frame: Frame, name: string): Value {
  const value = /^\p{Lu}/u.test(lastPart(name)) ? SAFE : unknown(frame, name, "belongs to a library");
  const modelled = fromModels(frame, frame.pass.context.models.ofField(ownerPart(name), lastPart(name)), name, value);
  return { ...modelled, names: { kind: "library", name } };
}

function readVariable(frame: Frame, { unit, name, declaration }: VariableSymbol): Value {
  const { pass } = frame;
  const contracts = pass.context.marks.own(declaration);
  frame.places.set(frame.at, { owner: unit, name, contracts });
  const inferred = (): Value => {
    // To IntelliJ, a Kotlin file's property is a static field.
    if (!pass.follows && !hasModifier(declaration, "final", "private"))
      return unknown(frame, name, "may be assigned anywhere");
    const own = unit.initializers.includes(frame.symbol) ? frame.state.get(frame.slotOf(name)) : undefined;
    const among = (writer: FunctionSymbol): boolean => !own || writer !== frame.symbol;
    const value = held(frame, { name, isOwner: (owner) => owner === unit, among, own });
    return read(frame, name, value) ?? unknown(frame, name, "is never seen to be assigned");
  };
  return pass.typed(pass.fromPlace(contracts, frame.site, name, inferred), pass.typeOf(unit, declaration?.type));
}

function outermost(symbol: FunctionSymbol): FunctionSymbol {
  const { parent } = symbol.declaration;
  const outer = parent === undefined ? undefined : symbol.unit.functions[parent];
  return outer ? outermost(outer) : symbol;
}

/** A closure may run at any time, so what it does to a variable counts at every read. */
function readCaptured(frame: Frame, name: string): Value {
  const { symbol } = frame;
  const owner = outermost(symbol);
  frame.places.set(frame.at, { owner, name, contracts: [] });
  const among = (other: FunctionSymbol): boolean => other !== owner && outermost(other) === owner;
  const own = frame.captured.get(name) ?? (frame.isEarly ? SAFE : undefined);
  return (
    held(frame, { name, isOwner: (other) => other === owner, among, own }) ??
    unknown(frame, "a captured variable", "is not known here")
  );
}

export function valueOfTarget(frame: Frame, target: Target | undefined, name: string): Value {
  switch (target?.kind) {
    case undefined:
      return unknown(frame, name, "is not resolved");
    case "library":
      return libraryName(frame, target.name);
    case "variable":
      return readVariable(frame, target);
    case "member":
      return readMember(frame, valueOfTarget(frame, target.of, name), target.name);
    default:
      return { ...SAFE, names: target };
  }
}

export const memberName = ({ pass }: Frame, name: Reference): string =>
  pass.context.program.family.semantics.memberName?.(name) ?? name;

function receiverWith(frame: Frame, receivers: readonly Local[] | undefined, name: string): Local | undefined {
  const { program } = frame.pass.context;
  return receivers?.find((local) => {
    const { type } = frame.get(local);
    return typeof type === "object" && (program.field(type, name) ?? program.accessor(type, name, "getter"));
  });
}

export function readName(frame: Frame, reference: Reference, receivers?: readonly Local[]): Value {
  const name = memberName(frame, reference);
  const receiver = receiverWith(frame, receivers, name);
  if (receiver !== undefined) return readMember(frame, frame.get(receiver), name);
  return valueOfTarget(frame, frame.pass.context.program.resolve(frame.symbol.unit, reference), name);
}

export function loadField(frame: Frame, object: Local, key: Key): Value {
  if (typeof key !== "string") return madeOf([frame.get(object), frame.get(key)]);
  if (isScopeField(key)) return SAFE;
  if (isCapturedField(key)) return readCaptured(frame, key);
  if (key === Field.length)
    return frame.pass.typed(madeOf([frame.get(object)]), frame.pass.context.program.family.semantics.types.number);
  return /^[<\d]/.test(key) ? madeOf([frame.get(object)]) : readMember(frame, frame.get(object), key);
}

export function writeMember(frame: Frame, object: Value, name: string, local: Local): void {
  const { pass } = frame;
  const { program, marks } = pass.context;
  const owner = ownerOf(object);
  const [field, setter] =
    typeof owner === "object"
      ? [program.field(owner, name), program.accessor(owner, name, "setter") ?? accessorFor(frame, owner, name, "set")]
      : [];
  const contracts = setter && setter !== frame.symbol ? marks.parameter(methodOf(setter), 0) : marks.field(owner, name);
  frame.transfer(local, contracts, "field", name, field && pass.typeOf(field.owner.unit, field.declaration.type));
  frame.writes.set(frame.at, { owner, name, value: frame.get(local) });
}

export function storeField(frame: Frame, object: Local, key: Key, local: Local): void {
  const value = frame.get(local);
  if (typeof key === "string" && isCapturedField(key)) {
    const known = frame.captured.get(key);
    frame.writes.set(frame.at, { owner: outermost(frame.symbol), name: key, value });
    return void frame.captured.set(key, known ? join(known, value, true) : value);
  }
  if (typeof key === "string" && !/^[<\d]/.test(key)) writeMember(frame, frame.get(object), key, local);
  const { type, names, objects = [] } = frame.get(object);
  if (typeof type === "object" || names) return;
  frame.spoil(object, value);
  if (typeof key !== "string") return;
  for (const made of objects) {
    const entries = frame.entries.get(made) ?? new Map<string, Entry>();
    frame.entries.set(made, entries.set(key, { site: frame.siteOfLocal(local), value }));
  }
}

export function writeName(frame: Frame, reference: Reference, local: Local, receivers?: readonly Local[]): void {
  const { pass, symbol } = frame;
  const name = memberName(frame, reference);
  const receiver = receiverWith(frame, receivers, name);
  if (receiver !== undefined) return writeMember(frame, frame.get(receiver), name, local);
  const target = pass.context.program.resolve(symbol.unit, reference);
  if (target?.kind === "member") writeMember(frame, valueOfTarget(frame, target.of, name), target.name, local);
  if (target?.kind !== "variable") return;
  frame.transfer(
    local,
    pass.context.marks.own(target.declaration),
    "field",
    target.name,
    pass.typeOf(target.unit, target.declaration?.type),
  );
  frame.writes.set(frame.at, { owner: target.unit, name: target.name, value: frame.get(local) });
  if (target.unit.initializers.includes(symbol)) frame.state.set(frame.slotOf(target.name), frame.get(local));
}
