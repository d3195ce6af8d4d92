/** Reads, writes and calls names that are not local: members of implicit receivers, module variables, imports. */
import type { Reference } from "../ir/declaration.js";
import type { Local } from "../ir/instruction.js";
import type { ClassSymbol, FunctionSymbol, Target, VariableSymbol } from "../program/symbols.js";
import { type Call, NO_ARGUMENTS, type Operand } from "./calls/call.js";
import { callFunctions, callValue } from "./calls/dispatch.js";
import { callMethod, isOnlyAssumed } from "./calls/methods.js";
import { hasMethodModels, libraryBases, promotingField } from "./calls/hierarchy.js";
import { fit, mayExtend, mayTake } from "./calls/overloads.js";
import { VALUE } from "./domain/location.js";
import { hasMode, type LibraryType, type Type } from "./domain/type.js";
import { NO_REFS, NOTHING, UNKNOWN, type Value, valueOf } from "./domain/value.js";
import { applyAssignmentModels, applyFieldModels, applyStoreModels } from "./effects/fields.js";
import { type Engine, memoised } from "./engine.js";
import type { Frame } from "./frame.js";
import { loadField, storeField } from "./members.js";
import { objectOf } from "./memory/collections.js";
import { readLocation, writeLocation } from "./memory/heap.js";
import { grow } from "./memory/shared.js";
import { narrow, withTypeSources } from "./typing.js";
import { CLEAN, isFromSource } from "./domain/taint.js";

export const classValue = memoised((engine: Engine, type: ClassSymbol): Value =>
  objectOf(engine.global(type), [engine.types.classObject(type)]),
);

const functionValue = memoised((engine: Engine, overloads: readonly FunctionSymbol[]): Value =>
  objectOf(engine.global(overloads[0] ?? overloads), [engine.types.function(overloads)]),
);

export function valueOfTarget(frame: Frame, target: Target): Value {
  const { engine } = frame;
  switch (target.kind) {
    case "functions": {
      const getters = target.functions.filter(({ declaration }) => declaration.role === "getter");
      if (getters.length === 0) return functionValue(engine, target.functions);
      return callFunctions(frame, getters, { callee: UNKNOWN, receiver: undefined, args: NO_ARGUMENTS });
    }
    case "class":
      return classValue(engine, target);
    case "variable":
      return readVariable(frame, target);
    case "namespace":
      return valueOf(NO_REFS, [engine.types.namespace(target)], CLEAN);
    case "library":
      return libraryValue(frame, target.name);
    case "member":
      return loadField(frame, { value: valueOfTarget(frame, target.of) }, target.name);
  }
}

function libraryValue(frame: Frame, name: string): Value {
  const { types, models } = frame.engine;
  const dot = name.lastIndexOf(".");
  const found = models.ofField(dot < 0 ? "" : name.slice(0, dot), name.slice(dot + 1));
  const type = types.library(name);
  // A library's singleton, such as a per-request store, keeps what is written to it.
  const refs = hasMode(type.models, "singleton") ? [frame.engine.global(type)] : NO_REFS;
  return applyFieldModels(frame, found, name, undefined, valueOf(refs, [type], CLEAN));
}

function readVariable(frame: Frame, variable: VariableSymbol): Value {
  const { engine } = frame;
  const { unit, name, declaration } = variable;
  engine.initialize(unit);
  const location = engine.global(variable);
  const declared = engine.types.declared(unit, declaration?.type);
  let value = readLocation(frame, location, VALUE);
  if (value === NOTHING && engine.semantics.inlineFields) {
    // A variable that nothing assigns is still a buffer or a struct that can be filled.
    value = objectOf(engine.global(location), []);
    grow(frame, location, VALUE, value);
  }
  value = withTypeSources(frame, narrow(frame, value === NOTHING ? UNKNOWN : value, declared));
  // A variable that is a source is one whether or not the scanned code assigns it.
  const unassigned =
    engine.selects.variable && !value.taint.some(isFromSource) ? engine.models.ofVariable(unit, name) : [];
  const models = engine.models.mentionsField(name) ? engine.models.ofField(unit.name, name) : [];
  return applyFieldModels(frame, [...models, ...unassigned], name, undefined, value);
}

function writeVariable(frame: Frame, variable: VariableSymbol, assigned: Value): void {
  const { engine } = frame;
  const { unit, name } = variable;
  const models = engine.selects.variable ? engine.models.ofVariable(unit, name) : [];
  const value = applyAssignmentModels(
    frame,
    models,
    name,
    applyStoreModels(frame, engine.models.ofField(unit.name, name), name, undefined, assigned),
  );
  const location = engine.global(variable);
  frame.writtenShared.add(location);
  writeLocation(frame, location, VALUE, value, true);
}

type Access = "field" | "method";

/** The innermost implicit receiver that is known to have the member. */
function receiverWith(
  frame: Frame,
  receivers: readonly Local[] | undefined,
  name: string,
  access: Access,
): Operand | undefined {
  for (const local of receivers ?? []) {
    const value = frame.get(local);
    if (value.types.length === 0) frame.demandMember(value, name);
    if (value.types.some((type) => hasMember(frame.engine, type, name, access))) return { value, local };
  }
  return undefined;
}

function hasMember(engine: Engine, type: Type, name: string, access: Access): boolean {
  const { program, models, semantics } = engine;
  const accessors = access === "field" ? (semantics.accessors?.(name, "get") ?? []) : [name];
  const isModelled = (library: LibraryType): boolean =>
    (access === "field" && models.ofField(library.name, name).length > 0) ||
    accessors.some((method) => hasMethodModels(engine, library, method));
  if (type.kind === "library") return isModelled(type);
  if (type.kind !== "instance" && type.kind !== "class") return false;
  const { of } = type;
  if (accessors.some((method) => program.methods(of, method).length > 0) || libraryBases(engine, of).some(isModelled))
    return true;
  const field = access === "method" ? (semantics.accessedField?.(name)?.field ?? name) : name;
  return (
    (program.field(of, field) ?? program.accessor(of, field, "getter") ?? promotingField(engine, of, name)) !==
    undefined
  );
}

/** The innermost implicit receiver that is bound at all. An unresolved name may be a member that it inherits. */
function anyReceiver(frame: Frame, receivers: readonly Local[] | undefined, wanted?: Type): Operand | undefined {
  const operands = (receivers ?? []).map((local) => ({ value: frame.get(local), local }));
  const bound = operands.filter(({ value }) => value.types.length > 0);
  return bound.find(({ value }) => fit(frame, value, wanted) > 0) ?? bound[0] ?? operands[0];
}

/** A name that nothing declares, imports or models is taken for a member of a library's object that is in scope. */
function isMemberOf({ engine }: Frame, target: Target | undefined, receiver: Operand | undefined): boolean {
  const isUnplaced = target?.kind === "library" && !target.name.includes(".") && !engine.models.knows(target.name);
  return !target || (isUnplaced && receiver?.value.types[0]?.kind === "library");
}

/** The member that a bare name would be, if it is one. */
const memberName = ({ engine }: Frame, reference: Reference): string =>
  engine.semantics.memberName?.(reference) ?? reference;

export function getName(frame: Frame, reference: Reference, receivers?: readonly Local[]): Value {
  const name = receivers ? memberName(frame, reference) : reference;
  const receiver = receiverWith(frame, receivers, name, "field");
  if (receiver) return loadField(frame, receiver, name);
  const target = frame.engine.program.resolve(frame.unit, reference);
  const fallback = anyReceiver(frame, receivers);
  const isExtension =
    target?.kind === "functions" &&
    target.functions.some(({ declaration }) => declaration.role === "getter" && declaration.receiver);
  if (fallback && isExtension) return loadField(frame, fallback, name, reference);
  if (target && !isMemberOf(frame, target, fallback)) return valueOfTarget(frame, target);
  return fallback ? loadField(frame, fallback, name) : UNKNOWN;
}

export function setName(frame: Frame, reference: Reference, value: Value, receivers?: readonly Local[]): void {
  const name = memberName(frame, reference);
  const known = receiverWith(frame, receivers, name, "field");
  const target = known ? undefined : frame.engine.program.resolve(frame.unit, reference);
  if (target) return storeTarget(frame, target, value);
  const receiver = known ?? anyReceiver(frame, receivers);
  if (receiver) storeField(frame, receiver, name, value);
}

export function storeTarget(frame: Frame, target: Target, value: Value): void {
  if (target.kind === "variable") writeVariable(frame, target, value);
  if (target.kind === "member") storeField(frame, { value: valueOfTarget(frame, target.of) }, target.name, value);
  if (target.kind === "library") {
    const dot = target.name.lastIndexOf(".");
    const owner = frame.engine.types.library(target.name.slice(0, Math.max(0, dot)));
    storeField(frame, { value: valueOf(NO_REFS, [owner], CLEAN) }, target.name.slice(dot + 1), value);
  }
}

export function callName(
  frame: Frame,
  reference: Reference,
  call: Omit<Call, "callee" | "receiver">,
  receivers?: readonly Local[],
): Value {
  const { engine } = frame;
  const name = memberName(frame, reference);
  const known = receiverWith(frame, receivers, name, "method");
  const target = engine.program.resolve(frame.unit, reference);
  const onKnown = known && { ...call, callee: UNKNOWN, receiver: known };
  const isRival = (symbol: FunctionSymbol): boolean =>
    onKnown !== undefined &&
    symbol !== frame.symbol &&
    mayTake(frame, symbol, onKnown) &&
    (!symbol.declaration.receiver || mayExtend(frame, symbol, onKnown));
  const hasRival =
    known && target?.kind === "functions" && target.functions.some(isRival) && isOnlyAssumed(frame, known.value, name);
  if (onKnown && !hasRival) return callMethod(frame, name, onKnown);
  const extension =
    target?.kind === "functions"
      ? target.functions.find(({ declaration, owner }) => declaration.receiver && !owner)
      : undefined;
  const receiver = anyReceiver(
    frame,
    receivers,
    extension && engine.types.declared(extension.unit, extension.declaration.receiver?.type),
  );
  if (receiver && isMemberOf(frame, target, receiver))
    return callMethod(frame, name, { ...call, callee: UNKNOWN, receiver });
  const callee = target ? valueOfTarget(frame, target) : UNKNOWN;
  const takesReceiver =
    extension !== undefined ||
    (target?.kind === "library" && engine.models.ofLibraryFunction(target.name).some((model) => model.flows));
  return callValue(frame, { ...call, callee, receiver: takesReceiver ? receiver : undefined }, name);
}
