/** Decides what `receiver.name(…)` runs: known values first, then declared types and their overrides, then guesses. */
import type { Reference } from "../../../ir/declaration.js";
import { Field } from "../../../ir/instruction.js";
import type { ClassSymbol, FunctionSymbol } from "../../../program/symbols.js";
import { hasMode, type InstanceType, type LibraryType, type Type } from "../../domain/type.js";
import { NOTHING, tainted, UNKNOWN, type Value, withTypes } from "../../domain/value.js";
import { callLibrary, callUnknown, passThrough } from "../effects/library.js";
import type { Frame } from "../frame.js";
import { limits } from "../../limits.js";
import { classAttribute } from "../members/class-members.js";
import { loadField } from "../members/load.js";
import { promotedFrom } from "../members/promotion.js";
import { storeField } from "../members/store.js";
import { valueOfTarget } from "../members/targets.js";
import { readValue } from "../memory/heap.js";
import { CALLED } from "../../domain/summary.js";
import { argumentAt, type Call, type Operand } from "./call.js";
import { callFunctions, callValue, follow, isCode, type Way } from "./dispatch.js";
import { hasMethodModels, hasModifier, libraryBases, type Override, overridesOf, promotingField } from "./hierarchy.js";
import { invoke } from "./invoke.js";
import { chooseOverloads, mayExtend, mayTake, takesArguments } from "./overloads.js";
import { siblingNamed } from "./siblings.js";
import { symbolName } from "../../domain/names.js";
import { memoised } from "../../engine.js";
import { formOf } from "./call-form.js";
import { generalised } from "../typing.js";
import { gatherMethods } from "./many-callees.js";
import { withStoredFunctions } from "../members/function-fields.js";

export type MethodCall = Call & { readonly receiver: Operand };

/** A name that more of the project's methods have says nothing of which is meant. */
const MOST_GUESSES = 2;

/** An object may seem to be its own method, as where one field stands for all. Such a call leads to itself. */
const MOST_FORWARDED = 24;

export function callMethod(frame: Frame, name: string, call: MethodCall, extension?: Reference): Value {
  if (frame.forwarded >= (frame.isSpent ? 2 : MOST_FORWARDED)) {
    frame.found.cut(frame.isSpent ? "work" : "nested callbacks");
    return tainted(frame.widened(passThrough(frame, call, name).taint));
  }
  frame.forwarded++;
  const result = dispatch(frame, name, call, extension);
  frame.forwarded--;
  return generalised(frame.engine, result);
}

function dispatch(frame: Frame, name: string, call: MethodCall, extension: Reference | undefined): Value {
  const { value } = call.receiver;
  const ways: Way[] = [];
  const stored = storedFunction(frame, value, name);
  if (stored) ways.push(() => callValue(frame, { ...call, callee: stored }, name));
  if (!stored || value.refs.length > 1) {
    const { shared, others } = methodsAmong(frame, value.types, name, call);
    ways.push(...shared.map((method) => () => callShared(frame, method, call)));
    for (const type of others) ways.push(...waysOfMember(frame, type, name, call));
  }
  if (mayBeSubstituted(frame, value, name)) frame.demandMember(value, name);
  const target = extension === undefined ? undefined : frame.engine.program.resolve(frame.unit, extension);
  const isOpen = target?.kind === "functions" && (ways.length === 0 || isOnlyAssumed(frame, value, name));
  const extensions = isOpen ? target.functions.filter((symbol) => mayExtend(frame, symbol, call)) : [];
  if (extensions.some((symbol) => ways.length === 0 || (symbol !== frame.symbol && mayTake(frame, symbol, call))))
    return callFunctions(frame, extensions, call);
  if (ways.length > 0) return follow(frame, ways);
  const isModelled = target?.kind === "library" && frame.engine.models.ofLibraryFunction(target.name).length > 0;
  return isModelled
    ? callLibrary(frame, frame.engine.types.library(target.name), call)
    : callUnresolved(frame, name, call);
}

/** Of a receiver that may be of many classes, each method that they have, once. The other types go one by one. */
function methodsAmong(
  frame: Frame,
  types: readonly Type[],
  name: string,
  call: MethodCall,
): { shared: readonly FunctionSymbol[]; others: readonly Type[] } {
  if (types.length <= limits.separateCallees) return { shared: [], others: types };
  const { engine } = frame;
  frame.spend(types.length);
  const methods = new Set<FunctionSymbol>();
  const ofClasses = new Set<FunctionSymbol>();
  const others = types.filter((type) => {
    // The receiver is the same for each class object, so one of those that share a method stands for all.
    const [own] = type.kind === "class" ? engine.program.methods(type.of, name) : [];
    if (own) return ofClasses.size < ofClasses.add(own).size;
    if (type.kind !== "instance" || promotingField(engine, type.of, name)) return true;
    const declared = chooseOverloads(frame, engine.program.methods(type.of, name), call);
    if (!declared.some((method) => method.declaration.body && takesArguments(method, call))) return true;
    for (const method of declared) methods.add(method);
    for (const override of type.exact ? [] : visibleOverrides(frame, type.of, name))
      for (const method of chooseOverloads(frame, override.methods, call)) methods.add(method);
    return false;
  });
  if (types.length - others.length <= limits.separateCallees) return { shared: [], others: types };
  return { shared: gatherMethods(engine, [...methods], call), others };
}

/** A method that stands for all the classes which inherit it, or a set of such methods. */
export function callShared(frame: Frame, method: FunctionSymbol, call: MethodCall, overridden?: FunctionSymbol): Value {
  const instance = method.owner && frame.engine.types.instance(method.owner, false);
  return instance
    ? callDeclared(frame, instance, method, call, overridden)
    : invoke(frame, method, { ...call, callee: call.receiver.value });
}

/** Whether a caller's knowledge of the receiver could change what the call runs. */
function mayBeSubstituted({ engine }: Frame, { refs, types }: Value, name: string): boolean {
  if (!refs.some((ref) => ref.kind === "input")) return false;
  const isOpen = (type: Type): boolean => {
    if (type.kind === "class") return types.length > 1;
    if (type.kind !== "instance")
      return type.kind === "library" && !engine.types.isText(type) && !hasMode(type.models, "guess");
    if (type.exact) return false;
    return !engine.program.methods(type.of, name)[0]?.declaration.body || overridesOf(engine, type.of, name).length > 0;
  };
  return types.length === 0 || types.some(isOpen);
}

/** A function that the object holds in a field. It goes before its class's method. */
function storedFunction(frame: Frame, object: Value, name: string): Value | undefined {
  const { semantics } = frame.engine;
  // The language looks this one up in the class alone.
  if (object.refs.length === 0 || !semantics.dynamic || name === semantics.callMethod) return undefined;
  const field = readValue(frame, object, name, false);
  return field.types.some(isCode) ? field : undefined;
}

function waysOfMember(frame: Frame, type: Type, name: string, call: MethodCall): Way[] {
  const { engine } = frame;
  switch (type.kind) {
    case "instance":
      return waysOfInstance(frame, type, name, call);
    case "class": {
      const methods = engine.program.methods(type.of, name);
      if (methods.length === 0) return waysOfLibraryBase(frame, type.of, name, call);
      return [() => callFunctions(frame, methods, { ...call, callee: call.receiver.value })];
    }
    case "library":
      return waysOfLibrary(frame, type, name, call);
    case "function": {
      const modelled = waysOfLibrary(frame, engine.types.library("Function"), name, call);
      // With static types, a method of a function value can only be that of its functional interface.
      const callee = withTypes(call.receiver.value, [type]);
      return modelled.length > 0 || engine.semantics.dynamic
        ? modelled
        : [() => callValue(frame, { ...call, callee, receiver: undefined })];
    }
    case "namespace": {
      const member = type.of.member(name);
      return member
        ? [() => callValue(frame, { ...call, callee: valueOfTarget(frame, member), receiver: undefined }, name)]
        : [];
    }
  }
}

function waysOfLibrary(frame: Frame, type: LibraryType, name: string, call: MethodCall): Way[] {
  const member = hasMethodModels(frame.engine, type, name) ? frame.engine.types.member(type, name) : undefined;
  return member ? [() => callLibrary(frame, member, call)] : [];
}

function waysOfLibraryBase(frame: Frame, type: ClassSymbol, name: string, call: MethodCall): Way[] {
  const base = libraryBases(frame.engine, type).find((library) => hasMethodModels(frame.engine, library, name));
  return base ? waysOfLibrary(frame, base, name, call) : [];
}

function waysOfInstance(frame: Frame, type: InstanceType, name: string, call: MethodCall): Way[] {
  const { engine } = frame;
  const promoting = promotingField(engine, type.of, name);
  if (promoting) {
    const owner = (): Value => promotedFrom(frame, call.receiver, type, promoting, name);
    return [() => callMethod(frame, name, { ...call, receiver: { value: owner() } })];
  }
  // A library base may have the overload that fits.
  const mustFit = engine.semantics.overloads && libraryBases(engine, type.of).length > 0;
  const declared = chooseOverloads(frame, engine.program.methods(type.of, name), call).filter(
    (method) => !mustFit || takesArguments(method, call),
  );
  const isFinal = (method: FunctionSymbol): boolean =>
    hasModifier(method, "private") ||
    hasModifier(method, "static") ||
    hasMode(engine.models.ofFunction(method), "skip-overrides");
  const isClosed = type.exact || (declared.length > 0 && declared.every(isFinal));
  const overriding = isClosed ? [] : waysOfOverrides(frame, type.of, name, call, declared);
  const own = declared
    .filter((method) => method.declaration.body ?? overriding.length === 0)
    .map(
      (method): Way =>
        () =>
          callDeclared(frame, type, method, call),
    );
  if (declared.length > 0) return [...own, ...overriding, ...waysOfDelegate(frame, name, call, declared)];
  const inherited = waysOfLibraryBase(frame, type.of, name, call);
  return [...(inherited.length > 0 ? inherited : waysOfProperty(frame, type, name, call)), ...overriding];
}

/** An object may leave the methods that it does not implement to its base. */
function waysOfDelegate(frame: Frame, name: string, call: MethodCall, declared: readonly FunctionSymbol[]): Way[] {
  const [object, other] = call.receiver.value.refs;
  if (!object || other || declared.some(({ declaration }) => declaration.body)) return [];
  const value = frame.state.heap.get(object)?.get(Field.base);
  const isDelegate = value?.types.some(({ kind }) => kind === "instance") && !value.refs.includes(object);
  return value && isDelegate ? [() => callMethod(frame, name, { ...call, receiver: { value } })] : [];
}

function waysOfOverrides(
  frame: Frame,
  type: ClassSymbol | string,
  name: string,
  call: MethodCall,
  declared: readonly FunctionSymbol[],
): Way[] {
  const { engine } = frame;
  const overrides = visibleOverrides(frame, type, name);
  const arity = (method: FunctionSymbol): number => method.declaration.parameters.length;
  const isOverride = (method: FunctionSymbol): boolean =>
    !engine.semantics.overloads ||
    (declared.length === 0 ? takesArguments(method, call) : declared.some((base) => arity(base) === arity(method)));
  const [base] = declared;
  if (overrides.length > limits.separateCallees && !(base && engine.models.ofFunction(base).length > 0)) {
    const candidates = (): FunctionSymbol[] =>
      overrides.flatMap(({ methods }) => withParametersOf(base, methods.filter(isOverride)));
    const key = [...declared.map(symbolName), ...formOf(call.args)].join();
    const sets = gathered(engine, overrides);
    let callees = sets.get(key);
    if (!callees) sets.set(key, (callees = gatherMethods(engine, candidates(), call)));
    return callees.map((method) => () => callShared(frame, method, call, base));
  }
  return overrides.flatMap(({ type: subclass, methods }) => {
    const chosen = chooseOverloads(frame, engine.program.methods(subclass, name), call);
    const instance = engine.types.instance(subclass, false);
    return methods
      .filter((method) => chosen.includes(method) && isOverride(method))
      .map(
        (method): Way =>
          () =>
            callDeclared(frame, instance, method, call, declared[0]),
      );
  });
}

/** A test's double never stands behind a call in the product. */
function visibleOverrides({ engine, unit }: Frame, type: ClassSymbol | string, name: string): readonly Override[] {
  const all = overridesOf(engine, type, name);
  return engine.options.isTest?.(unit) ? all : outsideTests(engine, all);
}

const outsideTests = memoised(({ options }, overrides: readonly Override[]): readonly Override[] =>
  overrides.filter(({ type }) => !options.isTest?.(type.unit)),
);

const gathered = memoised<readonly Override[], Map<string, readonly FunctionSymbol[]>>(() => new Map());

/** Of a class's overloads, those that are declared as the overridden method is. Failing that, all. */
function withParametersOf(base: FunctionSymbol | undefined, methods: FunctionSymbol[]): FunctionSymbol[] {
  const spell = ({ declaration }: FunctionSymbol): string =>
    declaration.parameters.map(({ type }) => type?.name).join();
  const alike = base && methods.length > 1 ? methods.filter((method) => spell(method) === spell(base)) : [];
  return alike.length > 0 ? alike : methods;
}

/** Runs a method for one of the receiver's possible types. `overridden` lends its models. */
function callDeclared(
  frame: Frame,
  type: InstanceType,
  method: FunctionSymbol,
  call: MethodCall,
  overridden?: FunctionSymbol,
): Value {
  const { value, local } = call.receiver;
  const isNarrowed = value.types.length === 1 && value.types[0] === type;
  const receiver = isNarrowed ? call.receiver : { value: withTypes(value, [type]), local };
  const { owner, declaration } = method;
  const mayBeDecorated = owner && declaration.annotations?.length && frame.engine.semantics.dynamic;
  const decorated = mayBeDecorated ? classAttribute(frame, owner, declaration.name) : NOTHING;
  if (decorated.types.some((stored) => stored.kind === "function" && !stored.overloads.includes(method))) {
    return callAttribute(frame, decorated, { ...call, receiver }, hasModifier(method, "static"));
  }
  return invoke(frame, method, { ...call, callee: value, receiver }, overridden);
}

/** Calls a function that is stored on the class. */
function callAttribute(frame: Frame, callee: Value, call: MethodCall, isStatic: boolean): Value {
  if (!frame.engine.semantics.explicitReceiver) return callValue(frame, { ...call, callee });
  const positional = isStatic ? call.args.positional : [call.receiver, ...call.args.positional];
  return callValue(frame, { callee, receiver: undefined, args: { ...call.args, positional } });
}

/** A method that is not declared: a function stored on the class, or an accessor that stands for a field. */
function waysOfProperty(frame: Frame, type: InstanceType, name: string, call: MethodCall): Way[] {
  const { semantics, program } = frame.engine;
  const attribute = semantics.dynamic ? classAttribute(frame, type.of, name) : NOTHING;
  if (attribute.types.some(isCode)) {
    return [
      () =>
        callAttribute(
          frame,
          attribute,
          call,
          attribute.types.every((stored) => stored.kind === "class"),
        ),
    ];
  }
  const accessed = semantics.accessedField?.(name);
  if (!accessed || !(program.field(type.of, accessed.field) ?? program.accessor(type.of, accessed.field, "getter")))
    return [];
  const set = (): Value => {
    storeField(frame, call.receiver, accessed.field, argumentAt(frame, call.args, 0)?.value ?? UNKNOWN);
    return call.receiver.value;
  };
  return [accessed.access === "get" ? () => loadField(frame, call.receiver, accessed.field) : set];
}

/**
 * Only models speak of the member, and none as a sink or source. They may match by name alone, or describe a library's
 * own extension, so a function of the project that is in scope goes first.
 */
export function isOnlyAssumed({ engine }: Frame, { types }: Value, name: string): boolean {
  const isPlain = (type: LibraryType): boolean => {
    const member = engine.types.member(type, name);
    return !member || !engine.types.modelsOfCall(member).some((model) => model.sinks ?? model.sources);
  };
  return types.every((type) =>
    type.kind === "instance"
      ? engine.program.methods(type.of, name).length === 0 &&
        !engine.program.field(type.of, name) &&
        libraryBases(engine, type.of).every(isPlain)
      : type.kind === "library" && isPlain(type),
  );
}

/** No method was found. The member may be a field that holds something callable, or belong to unknown code. */
function callUnresolved(frame: Frame, name: string, call: MethodCall): Value {
  const { semantics, program } = frame.engine;
  // `isOpen` is its own getter, so to load it would be to call it again, with no overload that fits.
  const isOwnGetter =
    semantics.accessors?.(name, "get").includes(name) &&
    call.receiver.value.types.some((type) => type.kind === "instance" && program.methods(type.of, name).length > 0);
  if (isOwnGetter) return callUnknown(frame, call, name);
  const callee = withStoredFunctions(frame, call.receiver.value, name, loadField(frame, call.receiver, name));
  // With static types, only a declared field can hold a function.
  const mayBeField =
    semantics.dynamic ??
    call.receiver.value.types.some((type) => type.kind === "instance" && program.field(type.of, name));
  if (mayBeField) frame.demandMember(callee, CALLED);
  // A text or a list has the name of its constructor, and may seem to be a member where a computed key stored it.
  const isCallable = (type: Type): boolean =>
    type.kind === "library"
      ? frame.engine.types.modelsOfCall(type).length > 0 && !type.scalar && !hasMode(type.models, "guess")
      : type.kind !== "namespace";
  const callable = callee.types.filter(isCallable);
  if (callable.length > 0) return callValue(frame, { ...call, callee: withTypes(callee, callable) }, name);
  const unknown: Way = () => callUnknown(frame, { ...call, callee }, name);
  const sibling = siblingNamed(frame, call.receiver.value, name, "call");
  if (sibling) return follow(frame, [unknown, () => callValue(frame, { ...call, callee: sibling }, name)]);
  return follow(frame, [unknown, ...guessedMethods(frame, name, call)]);
}

/** Project methods that a call on a library interface, or on a receiver of unknown type, may reach. */
function guessedMethods(frame: Frame, name: string, call: MethodCall): Way[] {
  const { engine } = frame;
  const receiver = call.receiver.value;
  if (engine.models.guess("function", name).length > 0 || !receiver.refs.some((ref) => ref.kind === "input")) return [];
  if (!engine.semantics.dynamic) {
    return receiver.types.flatMap((type) =>
      type.kind === "library" && overridesOf(engine, type.name, name).length <= MOST_GUESSES
        ? waysOfOverrides(frame, type.name, name, call, [])
        : [],
    );
  }
  const methods = receiver.types.length === 0 ? engine.program.methodsNamed(name) : [];
  if (methods.length > MOST_GUESSES) return [];
  return methods.flatMap((method) => {
    const { owner, declaration } = method;
    if (engine.options.isTest?.(method.unit) && !engine.options.isTest(frame.unit)) return [];
    if (!owner || declaration.role || hasModifier(method, "static") || !takesArguments(method, call)) return [];
    return [() => callDeclared(frame, engine.types.instance(owner, false), method, call)];
  });
}
