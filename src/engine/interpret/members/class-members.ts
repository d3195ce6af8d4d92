/** What a class gives its instances: static fields, methods as values, and what other instances were seen to hold. */
import { CONSTRUCTOR, THIS } from "../../../ir/instruction.js";
import type { ClassSymbol, FunctionSymbol } from "../../../program/symbols.js";
import { fieldInitializers } from "../calls/construct.js";
import { hasModifier, projectLineage } from "../calls/hierarchy.js";
import { BOUND_RECEIVER } from "../../domain/location.js";
import { CLEAN } from "../../domain/taint.js";
import { hasMode, isData, type Type } from "../../domain/type.js";
import { join, NO_REFS, NOTHING, orUnknown, type Value, valueOf, withFact, withTypes } from "../../domain/value.js";
import type { Engine } from "../../engine.js";
import type { Frame } from "../frame.js";
import { objectOf } from "../memory/collections.js";
import { readLocation, write, writeLocation } from "../memory/heap.js";
import { isNeverWritten, isTelling, isWorthStoring, isWritten, publish } from "../memory/shared.js";
import { valueOfTarget } from "./targets.js";

/** A static field or class attribute, from the nearest class that has it. */
export function classAttribute(frame: Frame, type: ClassSymbol, field: string): Value {
  for (const base of projectLineage(frame.engine, type)) {
    const statics = frame.engine.slots.of(base);
    if (isWritten(frame, statics, field)) return readLocation(frame, statics, field);
  }
  return NOTHING;
}

/** The types that the constructors leave in a field, and those that any method stores there; for a singleton, the values too. */
function instanceAttribute(frame: Frame, type: ClassSymbol, field: string): Value {
  const { engine } = frame;
  let found = NOTHING;
  const lineage = projectLineage(engine, type);
  const initializers = [...fieldInitializers(engine, type), ...engine.program.methods(type, CONSTRUCTOR)];
  for (const initializer of initializers) {
    if (!initializer.declaration.body || initializer === frame.symbol) continue;
    const written = frame.summaryOf(engine.generic(initializer)).heap.get(engine.root(THIS))?.get(field);
    const types = written?.types.filter((held) => isNotable(engine, held));
    if (types?.length) found = join(found, valueOf(NO_REFS, types, CLEAN));
  }
  const isSingleton = hasMode(engine.types.instance(type, false).models, "singleton");
  for (const base of lineage) {
    const stored = readLocation(frame, engine.slots.instancesOf(base), field);
    if (isSingleton) found = join(found, stored);
    else if (stored.types.length > 0) found = join(found, valueOf(NO_REFS, stored.types, CLEAN));
  }
  return found;
}

const isNotable = ({ types }: Engine, type: Type): boolean =>
  type.kind !== "library" || (type.hops === 0 && !type.scalar && !types.isText(type));

const isDescriptor = (type: Type): boolean => isData(type) && hasMode(type.models, "descriptor");

/** It is a field of an object in shared state, and nothing says that the object has it. */
const isUnseen = (frame: Frame, found: Value): boolean => found.types.length === 0 && isNeverWritten(frame, found);

/** Adds what the object's class provides: static fields, methods as values, and what its instances are seen to hold. */
export function withClassMembers(frame: Frame, object: Value, field: string, found: Value): Value {
  const { engine } = frame;
  const { program, semantics } = engine;
  for (const type of object.types) {
    if (type.kind !== "instance" && type.kind !== "class") continue;
    const declared = program.field(type.of, field);
    const isStatic = type.kind === "class" || (declared !== undefined && hasModifier(declared, "static"));
    const isSingleton = type.kind === "instance" && hasMode(type.models, "singleton");
    // Its declaration says all, and to ask whether shared state writes it would cost a further round.
    if (!semantics.dynamic && !isStatic && !isSingleton && declared?.declaration.type) continue;
    const isOwn = found !== NOTHING && found.fact?.kind !== "input" && !isUnseen(frame, found);
    const attribute = (isStatic || semantics.dynamic) && !isOwn ? classAttribute(frame, type.of, field) : NOTHING;
    if (type.kind === "instance" && attribute.types.some(isDescriptor)) continue;
    if (attribute !== NOTHING) {
      found = isStatic && !semantics.dynamic ? attribute : join(found, attribute);
      continue;
    }
    const methods = (declared ?? isOwn) ? [] : program.methods(type.of, field);
    const isUnbound =
      semantics.explicitReceiver &&
      type.kind === "class" &&
      !methods.some((method) => hasModifier(method, "classmethod"));
    if (methods.length > 0 && isUnbound) return valueOfTarget(frame, { kind: "functions", functions: methods });
    if (methods.length > 0) return methodValue(frame, object, methods);
    const needsHint = type.kind === "instance" && !isOwn && (!declared?.declaration.type || isSingleton);
    const hint = needsHint ? instanceAttribute(frame, type.of, field) : NOTHING;
    if (hint.refs.length + hint.taint.length > 0) found = join(found, hint);
    else if (found.types.length === 0 && hint !== NOTHING) found = withTypes(orUnknown(found), hint.types);
  }
  return found;
}

function methodValue(frame: Frame, receiver: Value, methods: readonly FunctionSymbol[]): Value {
  const method = objectOf(frame.allocateComplete(methods[0]), [frame.engine.types.function(methods, true)]);
  write(frame, method, BOUND_RECEIVER, receiver);
  return method;
}

/** Remembers what a method keeps in its receiver, for other methods that are analysed without a known object. */
export function noteInstanceField(frame: Frame, object: Value, field: string, value: Value): void {
  const { engine } = frame;
  const { owner } = frame.symbol;
  if (!owner || object.refs[0] !== engine.root(THIS)) return;
  const store = engine.slots.instancesOf(owner);
  const isDeclared = engine.program.field(owner, field)?.declaration.type !== undefined && !engine.semantics.dynamic;
  const undeclared = isDeclared ? value.types.filter((type) => isWorthStoring(engine, undefined, type)) : value.types;
  if (hasMode(engine.types.instance(owner, false).models, "singleton"))
    return writeLocation(frame, store, field, withFact(withTypes(value, undeclared), undefined), false);
  // Only the generic variant speaks for every instance, and a constructor speaks through its summary.
  const { role } = frame.symbol.declaration;
  if (frame.variant.knowledge.size > 0 || role === "constructor" || role === "fields") return;
  const types = undeclared.filter(isTelling);
  if (types.length > 0) publish(frame, store, field, valueOf(NO_REFS, types, CLEAN));
}
