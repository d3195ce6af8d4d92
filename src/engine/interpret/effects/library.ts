/** Calls into code that is not in the scan. What no model says follows a default that keeps flows. */
import { capturedField, THIS } from "../../../ir/instruction.js";
import type { Flow, Model } from "../../../spec/model.js";
import { argumentsFrom, type Call, NO_ARGUMENTS, type Operand } from "../calls/call.js";
import { CLEAN, joinTaint, pass, type Taint } from "../../domain/taint.js";
import { isScalar, type LibraryType, type Type } from "../../domain/type.js";
import {
  addTaint,
  isOpaque,
  NO_TYPES,
  NOTHING,
  orUnknown,
  tainted,
  UNKNOWN,
  type Value,
  valueOf,
  withNotes,
  withTypes,
} from "../../domain/value.js";
import { type Engine, memoised } from "../../engine.js";
import type { Frame } from "../frame.js";
import { forgetConstants, setLength } from "../memory/collections.js";
import { taintInsideAll } from "../memory/heap.js";
import { reachUnmodelled } from "../sinks.js";
import { applyModels } from "./apply.js";
import { callGivenFunctions, isFunction } from "./callbacks.js";
import { isLookUp, LOOKED_UP, unlikely } from "./look-ups.js";
import { isGlob } from "./method-globs.js";
import { withNamedInputs } from "./named-inputs.js";
import { withTypeSources } from "./type-sources.js";
import { checkBuiltText } from "./unknown-calls.js";
import { byDefault } from "./text.js";

/** A glob names methods of an object, and says nothing of the functions that the call is given. */
const callsBack = (model: Model): boolean =>
  model.flows?.some((flow) => flow.kind === "call" && !isGlob(flow.method)) ?? false;

const taintOfOperands = (frame: Frame, operands: readonly Operand[]): Taint =>
  taintInsideAll(
    frame,
    operands.map((operand) => operand.value).filter((value) => !isOpaque(value)),
  );

/** The taint of the receiver and of every argument, as the result of a call of which nothing is known. */
export function passThrough(frame: Frame, call: Call, name: string, models = NO_MODELS): Value {
  if (isOnItself(frame, call, models)) {
    const held = taintOfOperands(frame, call.receiver ? [call.receiver] : []);
    const given = passThrough(frame, { ...call, callee: UNKNOWN, receiver: undefined }, name, models);
    return addTaint(
      given,
      unlikely(frame, held, name, "a method that was not found is taken to return all of its object"),
    );
  }
  if (!isLookUp(frame, call, name))
    return withNamedInputs(frame, call, name, (rest) => passEverything(frame, rest, name, models));
  const keys = taintOfOperands(frame, argumentsFrom(frame, call.args));
  const found = addTaint(
    passEverything(frame, { ...call, args: NO_ARGUMENTS }, name, models),
    unlikely(frame, keys, name, "it is named like a look-up, whose result is not the key that was asked for"),
  );
  return withNotes(found, { marks: [LOOKED_UP] });
}

/** `this.format(…)`, where a mix-in or a base that is out of sight has the method. Its object holds much else. */
function isOnItself({ engine }: Frame, { receiver }: Call, models: readonly Model[]): boolean {
  const [object, other] = receiver?.value.refs ?? [];
  if (!engine.semantics.dynamic || models.length > 0 || object?.kind !== "input" || other) return false;
  return object.parent ? object.field === capturedField("this", THIS) : object.root === THIS;
}

function passEverything(frame: Frame, call: Call, name: string, models: readonly Model[]): Value {
  const { policy } = frame.engine;
  const operands = call.receiver
    ? [call.receiver, ...argumentsFrom(frame, call.args)]
    : argumentsFrom(frame, call.args);
  const taint = joinTaint(taintOfOperands(frame, operands), call.receiver ? CLEAN : call.callee.taint);
  return tainted(frame.through(pass(taint, policy.unmodelled.then(byDefault(policy, models))), name));
}

export function callLibrary(frame: Frame, type: LibraryType, call: Call): Value {
  const { name } = type;
  const models = frame.engine.types.modelsOfCall(type);
  if (models.length === 0)
    return callUnknown(
      frame,
      { ...call, callee: withTypes(call.callee, [type]) },
      name.slice(name.lastIndexOf(".") + 1),
    );
  const result = applyModels(frame, { models, call, name }, (passes, applied, given) => {
    const passed = passes ? passEverything(frame, given, name, applied) : NOTHING;
    const returned = applied.some(callsBack) ? CLEAN : callGivenFunctions(frame, given, passed.taint);
    if (passes || frame.engine.semantics.inlineFields) forgetConstantsOf(frame, given);
    return passes ? addTaint(passed, returned) : NOTHING;
  });
  return finish(frame, call, result, [type]);
}

/** A guess may add flows and guards. It never adds a sink or a source. */
const guessesFor = memoised((engine: Engine, member: string): readonly Model[] =>
  engine.models.guess("function", member).map((model) => ({ ...model, sinks: [], sources: [] })),
);

/** Users' models may ask for a name alone. */
const modelsByName = memoised((engine: Engine, member: string) =>
  engine.models.ofLibraryFunction(`?.${member}`).filter((model) => !model.modes?.includes("look-up")),
);

const NO_MODELS: readonly Model[] = [];

/** Calls something of which only the last part of the name may be known. */
export function callUnknown(frame: Frame, call: Call, member: string): Value {
  const { engine } = frame;
  const derived = call.callee.types.find((type) => type.kind === "library");
  const name = derived?.name ?? member;
  const named = derived || !call.receiver ? NO_MODELS : modelsByName(engine, member);
  const guessed = call.receiver ? guessesFor(engine, member) : NO_MODELS;
  const isGuess = named.length === 0;
  const result = applyModels(
    frame,
    { models: isGuess ? guessed : named, call, name, isGuess },
    (passes, applied, given) => {
      if (explainsCallback(applied, given) || (!isGuess && !passes)) return NOTHING;
      const passed = passThrough(frame, given, name, applied);
      if (isGuess) checkBuiltText(frame, given, name);
      if (applied.length === 0) reachUnmodelled(frame, name, passed.taint);
      forgetConstantsOf(frame, given);
      return addTaint(passed, callGivenFunctions(frame, given, passed.taint));
    },
  );
  const isKnownName = derived?.hops === 0 && result.types.every((type) => type.kind === "library");
  const made = finish(frame, call, isKnownName ? withTypes(result, NO_TYPES) : result, derived ? [derived] : NO_TYPES);
  if (!isGuess || guessed.length === 0 || !result.types.some(isScalar)) return made;
  // Guessing that the result is a number does not rule out that it holds what the call was given.
  const given = taintOfOperands(frame, argumentsFrom(frame, call.args));
  return addTaint(made, unlikely(frame, given, name, "by its name it gives a number or a boolean"));
}

/**
 * A guess that says what becomes of a callback is trusted, so that `map(escape)` does not let its receiver by.
 * It must find the callback where it expects one: `find(key, callback)` is not an array's method.
 */
function explainsCallback(models: readonly Model[], { args }: Call): boolean {
  const isCallback = ({ value }: Operand, position: number): boolean =>
    value.types.some(isFunction) ||
    (position === 0 &&
      value.types[0]?.kind === "library" &&
      value.refs.length + value.taint.length === 0 &&
      !value.fact);
  const isCalledAt = (flow: Flow, position: number): boolean => {
    const root = flow.kind === "call" && flow.function.kind === "port" ? flow.function.port.root : undefined;
    return (
      root?.kind === "args" ||
      (root?.kind === "arg" && args.positional.at(root.position ?? position) === args.positional[position])
    );
  };
  return args.positional.some(
    (operand, position) =>
      isCallback(operand, position) && models.some(({ flows }) => flows?.some((flow) => isCalledAt(flow, position))),
  );
}

function forgetConstantsOf(frame: Frame, { args, receiver }: Call): void {
  if (receiver) forgetConstants(frame, receiver.value);
  for (const { value } of args.positional) forgetConstants(frame, value);
}

/** A result keeps the name of its function unless it has a type, and is an object unless it is a string or a number. */
function finish(frame: Frame, { mode, args, receiver }: Call, given: Value, named: readonly Type[]): Value {
  // A library decorator is taken to return what it decorates, unless its model returns other code.
  if (mode === "decorate" && !given.types.some(isFunction)) return args.positional[0]?.value ?? UNKNOWN;
  const result = orUnknown(given);
  const { engine } = frame;
  const isConstant = result.fact?.kind === "constant";
  const isFresh = result.refs.every((ref) => ref === frame.allocations.get(frame.at));
  const types = result.types.length > 0 || !isFresh || isConstant ? result.types : named;
  const isPrimitive =
    types.length > 0 &&
    types.every((type) => isScalar(type) || (engine.types.isText(type) && !engine.semantics.inlineFields));
  if (result.refs.length > 0 || isPrimitive || isConstant) return withTypeSources(frame, withTypes(result, types));
  const made = valueOf([frame.allocate()], types, result.taint, result.fact, result.notes);
  // A known collection that is made from nothing is empty, so what is added to it keeps its index.
  const isEmpty =
    args.positional.length === 0 &&
    !args.spread &&
    (!receiver || mode === "construct") &&
    named[0]?.kind === "library" &&
    named[0].hops === 0;
  if (isEmpty && !frame.inLoop && result.taint.length === 0) setLength(frame, made, 0);
  return withTypeSources(frame, made);
}
