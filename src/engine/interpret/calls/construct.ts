/** Makes instances of project classes, and runs what they inherit. */
import { CONSTRUCTOR, Field, isScopeField, scopeField } from "../../../ir/instruction.js";
import type { ClassSymbol, FunctionSymbol } from "../../../program/symbols.js";
import { OWN_LENGTH } from "../../domain/location.js";
import { CLEAN } from "../../domain/taint.js";
import type { LibraryType, Type } from "../../domain/type.js";
import { UNKNOWN, type Value, valueOf } from "../../domain/value.js";
import { applyModels } from "../effects/apply.js";
import { callLibrary, callUnknown } from "../effects/library.js";
import { withTypeSources } from "../effects/type-sources.js";
import { type Engine, memoised } from "../../engine.js";
import type { Frame } from "../frame.js";
import { fieldNames, read, write } from "../memory/heap.js";
import { type Call, NO_ARGUMENTS } from "./call.js";
import { callFunctions } from "./dispatch.js";
import { libraryBases, projectLineage } from "./hierarchy.js";
import { invoke } from "./invoke.js";
import type { MethodCall } from "./methods.js";
import { isSlot } from "../../domain/slot.js";
import { isWritten } from "../memory/shared.js";

/** The functions that set a class's instance fields, those of its bases first. */
export const fieldInitializers = memoised((engine: Engine, type: ClassSymbol): readonly FunctionSymbol[] =>
  projectLineage(engine, type)
    .toReversed()
    .flatMap((base) =>
      base.unit.functions.filter(({ owner, declaration }) => owner === base && declaration.role === "fields"),
    ),
);

/** The class whose code sets up an instance. Its subclasses that add none are made as it is. */
export function initializingClass(engine: Engine, type: ClassSymbol): ClassSymbol {
  const initializes = (base: ClassSymbol): boolean =>
    base.methods.has(CONSTRUCTOR) || fieldInitializers(engine, base).at(-1)?.owner === base;
  return projectLineage(engine, type).find(initializes) ?? type;
}

/** With `made`, the object is of that type, which stands for several classes that are made alike. */
export function construct(frame: Frame, type: ClassSymbol, call: Call, made?: Type): Value {
  const { engine } = frame;
  const { types, program, semantics, models } = engine;
  const [implementation] = call.args.positional;
  // An interface is made only from the function that implements it.
  if (type.declaration.kind === "interface" && implementation && !semantics.dynamic) return implementation.value;
  const location = frame.allocateComplete(type);
  location.instance = true;
  const object = valueOf([location], [made ?? types.instance(type, true)], CLEAN, {
    kind: "truth",
    truthy: true,
  });
  // Methods of a local class find what it captured on their receiver.
  for (const ref of call.callee.refs) {
    const captures =
      ref.kind === "input"
        ? enclosingScopes(type)
        : ref.complete || (isSlot(ref) && ref.parent)
          ? [...fieldNames(frame, ref)].filter(isScopeField)
          : [];
    for (const field of captures) write(frame, object, field, read(frame, call.callee, field));
  }
  const { prototypeField } = semantics;
  if (prototypeField !== undefined && isWritten(frame, engine.slots.of(type), prototypeField)) {
    write(frame, object, Field.base, read(frame, call.callee, prototypeField));
  }
  const initialization = { callee: object, receiver: { value: object }, args: call.args };
  for (const initializer of fieldInitializers(engine, type))
    invoke(frame, initializer, { ...initialization, args: NO_ARGUMENTS });
  const constructors = program.methods(type, CONSTRUCTOR);
  if (constructors.length > 0) return withTypeSources(frame, callFunctions(frame, constructors, initialization));
  callInherited(frame, type, CONSTRUCTOR, initialization);
  const name = type.qualifiedName;
  return withTypeSources(
    frame,
    applyModels(frame, { models: models.ofLibraryFunction(name), call, name }, () => object),
  );
}

const isLength = (field: string): boolean => field === Field.length || field === OWN_LENGTH;

/** The scope fields that the methods of a local class may read. */
function enclosingScopes({ methods, unit }: ClassSymbol): string[] {
  const [first] = [...methods.values()].flat();
  const fields = [];
  for (let index = first?.declaration.parent; index !== undefined; index = unit.module.functions[index]?.parent) {
    fields.push(scopeField(index));
  }
  return fields;
}

/** Calls a member of a class or its bases, without dispatch. With `after`, only what follows that class counts. */
export function callInherited(
  frame: Frame,
  type: ClassSymbol | LibraryType,
  name: string,
  call: MethodCall,
  after?: ClassSymbol,
): Value {
  const { engine } = frame;
  const methods = type.kind === "class" ? engine.program.methods(type, name, after) : [];
  if (methods.length > 0) return callFunctions(frame, methods, { ...call, callee: call.receiver.value });
  const bases = type.kind === "class" ? libraryBases(engine, type) : [type];
  const members = bases.flatMap((base) => (name === CONSTRUCTOR ? base : (engine.types.member(base, name) ?? [])));
  const member = members.find((candidate) => engine.types.modelsOfCall(candidate)[0]) ?? members[0];
  if (name !== CONSTRUCTOR) return member ? callLibrary(frame, member, call) : callUnknown(frame, call, name);
  if (!member) return UNKNOWN;
  // What a library's constructor would have returned becomes the base of the object.
  const part = callLibrary(frame, member, { ...call, receiver: undefined, mode: "construct" });
  const holdsData =
    part.taint.length > 0 || part.refs.some((ref) => [...fieldNames(frame, ref)].some((field) => !isLength(field)));
  if (holdsData) write(frame, call.receiver.value, Field.base, part, false);
  return UNKNOWN;
}
