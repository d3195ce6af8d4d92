/** What each instruction does to the state. */
import { Field, type Instruction, type InstructionOf, isCapturedField, type Local } from "../../ir/instruction.js";
import type { ClassSymbol } from "../../program/symbols.js";
import { gather, type Operand } from "./calls/call.js";
import { callInherited } from "./calls/construct.js";
import { callValue } from "./calls/dispatch.js";
import { callMethod } from "./calls/methods.js";
import { isMarked, Mark } from "./characters.js";
import { assume, guarded, subjectsOf } from "./checks.js";
import { bothGuards, forgetPath, NO_GUARDS } from "../domain/guards.js";
import { CLEAN } from "../domain/taint.js";
import { type InstanceType, isData, type Type } from "../domain/type.js";
import { NO_REFS, NO_TYPES, NOTHING, orUnknown, UNKNOWN, type Value, valueOf, withNotes } from "../domain/value.js";
import { applyAssignmentModels, applyFieldModels } from "./effects/fields.js";
import { withTypeSources } from "./effects/type-sources.js";
import { forgetInFlags } from "./flags.js";
import { caughtAs } from "./exceptions.js";
import type { Frame } from "./frame.js";
import {
  callModelledIndex,
  constantKey,
  isComputedKey,
  iterate,
  loadConstantItem,
  loadItem,
  storeItem,
  withMissingField,
} from "./members/indexing.js";
import { loadField } from "./members/load.js";
import { callName, getName, setName } from "./members/names.js";
import { storeField } from "./members/store.js";
import { readCaptured, writeCaptured } from "./members/targets.js";
import { withAnyMethod } from "./members/computed-methods.js";
import { isModuleLike, moduleLikeIn, ownerOfScope, typeOfClosure } from "./memory/scopes.js";
import { append, appendAll, copyFields, duplicate, materialise, objectOf, setLength } from "./memory/collections.js";
import { write } from "./memory/heap.js";
import { joinText, operate } from "./operators.js";
import { constantValue } from "./strings.js";
import { TESTED } from "../domain/summary.js";
import { narrow } from "./typing.js";
import { bounded } from "./junctions.js";
import { withStoredFunctions } from "./members/function-fields.js";

export const operand = (frame: Frame, local: Local): Operand => ({ value: frame.get(local), local });

export function execute(frame: Frame, instruction: Instruction): void {
  switch (instruction.kind) {
    case "store":
      return store(frame, instruction);
    case "extend":
      return extend(frame, instruction);
    case "set":
      forget(frame, `$${instruction.name}`);
      return setName(frame, instruction.name, frame.get(instruction.value), instruction.receivers);
    default: {
      const value = bounded(frame, evaluate(frame, instruction));
      const { target, kind } = instruction;
      if (frame.layout.reassigned.has(target)) forgetInFlags(frame, `%${target}`);
      if (frame.state.guards.size === 0) return frame.set(target, value);
      forget(frame, `%${target}`);
      frame.set(target, kind === "copy" ? value : guarded(frame, frame.layout.pathOf(target), value));
    }
  }
}

function forget({ state }: Frame, path: string): void {
  if (state.guards.size > 0) state.guards = forgetPath(state.guards, path);
}

function evaluate(frame: Frame, instruction: Extract<Instruction, { target: Local }>): Value {
  const { engine } = frame;
  switch (instruction.kind) {
    case "constant": {
      const { value } = instruction;
      const models = engine.selects.literal && typeof value === "string" ? engine.models.ofLiteral(value) : undefined;
      const constant = constantValue(frame, value);
      return models?.length
        ? { ...applyFieldModels(frame, models, "a literal", undefined, constant), fact: constant.fact }
        : constant;
    }
    case "copy":
      return copy(frame, instruction);
    case "operator":
      return operate(
        frame,
        instruction.operator,
        instruction.operands.map((local) => operand(frame, local)),
      );
    case "is":
      return typeTest(frame, instruction);
    case "concatenate":
      return joinText(
        frame,
        instruction.parts.map((local) => operand(frame, local)),
      );
    case "new":
      return allocate(frame, instruction);
    case "load":
      return load(frame, instruction);
    case "get":
      return getName(frame, instruction.name, instruction.receivers);
    case "closure":
      return closure(frame, instruction);
    case "call":
      return call(frame, instruction);
    case "caught": {
      const { thrown } = frame.state;
      frame.state.thrown = NOTHING;
      return orUnknown(thrown);
    }
  }
}

function copy(frame: Frame, { value: from, type, byValue, variable }: InstructionOf<"copy">): Value {
  const { engine, unit, symbol } = frame;
  let value = frame.get(from);
  if (variable !== undefined && engine.selects.variable) {
    const isParameter = symbol.declaration.parameters.some(({ name }) => name === variable);
    value = isParameter
      ? value
      : applyAssignmentModels(frame, engine.models.ofVariable(unit, variable, symbol), variable, value);
  }
  if (type && frame.layout.definitionOf(from)?.kind === "caught")
    value = caughtAs(value, engine.types.declared(unit, type));
  if (type) value = narrow(frame, value, engine.types.declared(unit, type));
  if (type && value.fact?.kind !== "constant") value = withTypeSources(frame, value);
  const isCopied =
    byValue && value.types.some((held) => held.kind === "instance" && held.of.declaration.valueType && !held.pointer);
  return isCopied && !value.refs.some((ref) => ref.kind === "allocation" && ref.cell) ? duplicate(frame, value) : value;
}

function typeTest(frame: Frame, { value: local, type }: InstructionOf<"is">): Value {
  const { types, policy } = frame.engine;
  const tested = types.declared(frame.unit, type);
  const result = valueOf(NO_REFS, types.builtin.boolean, CLEAN);
  if (!tested || !isData(tested)) return result;
  if (tested.kind === "instance" && cannotBe(frame, frame.get(local), tested)) return constantValue(frame, false);
  const filters = tested.scalar
    ? [policy.checked]
    : tested.models.flatMap((model) => model.guards ?? []).map((guard) => policy.clearing(guard));
  const whenTrue = filters.reduce(
    (all, filter) => bothGuards(all, subjectsOf(frame, operand(frame, local), filter)),
    NO_GUARDS,
  );
  return whenTrue.size > 0 ? withNotes(result, { whenTrue }) : result;
}

/** Whether a value is certainly of other classes. One that was joined with something unknown has lost its fact. */
function cannotBe(frame: Frame, value: Value, type: InstanceType): boolean {
  const { semantics, types } = frame.engine;
  if (!semantics.dynamic) frame.demandMember(value, TESTED);
  const isCertain = value.fact?.kind === "truth" || (value.fact?.kind === "input" && !semantics.dynamic);
  const isOther = (held: Type): boolean => held.kind === "instance" && held.exact && !types.isSubtype(held, type);
  return isCertain && type.of.declaration.kind === "class" && value.types.length > 0 && value.types.every(isOther);
}

/** A named list or map is a class too, but declares no field. */
const hasOnlyFields = ({ declaration }: ClassSymbol): boolean =>
  declaration.valueType === true && declaration.fields.length > 0;

function allocate(frame: Frame, { type, cell }: InstructionOf<"new">): Value {
  const { types, semantics } = frame.engine;
  const location = frame.allocateComplete(undefined, cell);
  const declared = types.declared(frame.unit, type);
  location.instance = !cell && declared?.kind === "instance" && hasOnlyFields(declared.of);
  const exact =
    declared?.kind === "instance" ? types.instance(declared.of, true, declared.args, declared.pointer) : declared;
  // Where an empty collection can be false, a new object says nothing of a branch.
  const fact = semantics.dynamic ? undefined : ({ kind: "truth", truthy: true } as const);
  const object = valueOf([location], exact ? [exact] : NO_TYPES, CLEAN, fact);
  if (exact?.kind === "library" && exact.name === semantics.types.list && semantics.dynamic)
    setLength(frame, object, 0);
  return withTypeSources(frame, object);
}

function load(frame: Frame, instruction: InstructionOf<"load">): Value {
  const { target, object: local, key, extension, subscript, optional } = instruction;
  const object = operand(frame, local);
  if (!optional && isMarked(object.value, Mark.row)) assume(frame, object.value.notes?.whenTrue ?? NO_GUARDS);
  const modelled = subscript && callModelledIndex(frame, object, key);
  if (modelled) return modelled;
  if (typeof key !== "string") {
    const name = operand(frame, key);
    return withAnyMethod(frame, object.value, name.value, target, loadItem(frame, object, name, subscript ?? false));
  }
  const owner = isCapturedField(key) && moduleLikeIn(frame, local);
  if (owner) return readCaptured(frame, owner, key);
  if (key === Field.iterated) return iterate(frame, object);
  if (isComputedKey(frame, object.value, key, "get", subscript)) return loadConstantItem(frame, object, key);
  return withMissingField(frame, object, key, loadField(frame, object, key, extension));
}

function store(frame: Frame, { object: local, key, value: from, subscript }: InstructionOf<"store">): void {
  const [object, value] = [operand(frame, local), frame.get(from)];
  if (subscript) callModelledIndex(frame, object, key, value);
  const copied = typeof key === "string" ? undefined : copiedUnder(frame, object.value, key, from);
  if (copied) return void frame.maybe(() => (copyFields(frame, object.value, copied), UNKNOWN));
  if (typeof key !== "string") return storeItem(frame, object, operand(frame, key), value, subscript ?? false);
  const owner = isCapturedField(key) && moduleLikeIn(frame, local);
  if (owner) {
    if (value.refs.length + value.taint.length > 0) forget(frame, key);
    return writeCaptured(frame, owner, key, value);
  }
  if (isComputedKey(frame, object.value, key, "set", subscript))
    return storeItem(frame, object, { value: constantKey(frame, key) }, value);
  storeField(frame, object, key, value);
}

/** In `to[key] = from[key]`, `from`. Whatever the key, each field keeps its name. */
function copiedUnder(frame: Frame, to: Value, key: Local, value: Local): Value | undefined {
  const { layout, engine } = frame;
  const read = layout.definitionOf(value);
  if (!engine.semantics.dynamic || read?.kind !== "load" || typeof read.key === "string") return undefined;
  const [target, other] = to.refs;
  const isOwn = target?.kind === "allocation" && target.complete && !target.shared && !target.instance && !other;
  const isOpen = frame.get(key).fact?.kind !== "constant" && !isMarked(frame.get(key), Mark.listed);
  const from = frame.get(read.object);
  const isRecord = from.refs.length > 0 && from.types.every((type) => type === engine.types.builtin.map[0]);
  return isOwn && isOpen && isRecord && layout.pathOf(read.key) === layout.pathOf(key) ? from : undefined;
}

function extend(frame: Frame, instruction: InstructionOf<"extend">): void {
  const object = materialise(frame, frame.get(instruction.object), instruction.object);
  const add = { element: append, elements: appendAll, fields: copyFields }[instruction.with];
  add(frame, object, frame.get(instruction.value));
}

function closure(frame: Frame, { of, index, scopes: all }: InstructionOf<"closure">): Value {
  const { engine, unit } = frame;
  const scopes = all.filter(({ field }) => !isModuleLike(ownerOfScope(unit, field)));
  const type = typeOfClosure(engine, unit, { of, index });
  if (!type) return UNKNOWN;
  const location = frame.allocateComplete();
  // A class's static fields are shared, wherever it is declared.
  const value =
    type.kind === "class" && scopes.length === 0
      ? objectOf(engine.slots.of(type.of), [type])
      : valueOf([location], [type], CLEAN, { kind: "truth", truthy: true });
  for (const { field, scope } of scopes) write(frame, value, field, frame.get(scope));
  if (of === "function" && scopes.length > 0) frame.uncalled.set(location, { closure: value, at: frame.at });
  return value;
}

function calleeIn(frame: Frame, local: Local): Value {
  const read = frame.layout.definitionOf(local);
  const isField = read?.kind === "load" && typeof read.key === "string";
  return isField
    ? withStoredFunctions(frame, frame.get(read.object), String(read.key), frame.get(local))
    : frame.get(local);
}

function call(frame: Frame, { callee, args: given, mode }: InstructionOf<"call">): Value {
  const { engine, symbol } = frame;
  const args = gather(
    frame,
    given.map(({ value, name, spread, trailing }) => ({
      value: frame.get(value),
      local: value,
      name,
      spread,
      trailing,
    })),
  );
  if (frame.handle) frame.raise(UNKNOWN);
  switch (callee.kind) {
    case "value": {
      const receiver = callee.receiver === undefined ? undefined : operand(frame, callee.receiver);
      return callValue(frame, { callee: calleeIn(frame, callee.value), receiver, args, mode });
    }
    case "method":
      return callMethod(
        frame,
        callee.name,
        { callee: UNKNOWN, receiver: operand(frame, callee.receiver), args, mode },
        callee.extension,
      );
    case "name":
      return callName(frame, callee.name, { callee: UNKNOWN, receiver: undefined, args, mode }, callee.receivers);
    case "super": {
      const receiver = operand(frame, callee.receiver);
      const inherited = { callee: UNKNOWN, receiver, args };
      const named = engine.types.declared(frame.unit, callee.of);
      if (named && isData(named))
        return callInherited(frame, named.kind === "instance" ? named.of : named, callee.name, inherited);
      let enclosing: typeof symbol | undefined = symbol;
      while (enclosing && !enclosing.owner) enclosing = frame.unit.functions[enclosing.declaration.parent ?? -1];
      const owner = enclosing?.owner;
      const after = engine.types.declared(frame.unit, callee.after);
      return owner
        ? callInherited(frame, owner, callee.name, inherited, after?.kind === "instance" ? after.of : owner)
        : UNKNOWN;
    }
  }
}
