/** Calls a value: a function, a class, a callable object, or something of a library. */
import { Field } from "../../../ir/instruction.js";
import { append } from "../../../program/memo.js";
import type { ClassSymbol, FunctionSymbol } from "../../../program/symbols.js";
import { BOUND_RECEIVER } from "../../domain/location.js";
import type { Type } from "../../domain/type.js";
import { join, NO_TYPES, NOTHING, UNTRACKED, type Value, withTypes } from "../../domain/value.js";
import { callLibrary, callUnknown } from "../effects/library.js";
import { memoised } from "../../engine.js";
import type { Frame } from "../frame.js";
import { objectOf } from "../memory/collections.js";
import { read, readValue, write } from "../memory/heap.js";
import { generalised } from "../typing.js";
import { withConversion } from "../special-methods.js";
import { CALLED } from "../../domain/summary.js";
import type { Call } from "./call.js";
import { construct, initializingClass } from "./construct.js";
import { hasModifier } from "./hierarchy.js";
import { invoke } from "./invoke.js";
import { callMethod } from "./methods.js";
import { chooseOverloads } from "./overloads.js";
import { limits } from "../../limits.js";
import { gatherCallees } from "./many-callees.js";

/** One thing that a call may do. */
export type Way = () => Value;

export const follow = (frame: Frame, ways: readonly Way[]): Value => frame.either(ways, (way) => way());

export const isCode = (type: Type): boolean => type.kind === "function" || type.kind === "class";

export function callFunctions(frame: Frame, overloads: readonly FunctionSymbol[], call: Call): Value {
  return frame.either(chooseOverloads(frame, overloads, call), (symbol) => invoke(frame, symbol, call));
}

/** Calls `call.callee`. The name is for traces, should nothing be known of it. */
export function callValue(frame: Frame, call: Call, name = "a function"): Value {
  const { callee } = call;
  frame.demandMember(callee, CALLED);
  for (const ref of callee.refs) frame.uncalled.delete(ref);
  if (callee.notes?.marks.includes(UNTRACKED)) frame.found.cut("functions copied under computed keys");
  const isMany = callee.types.length > limits.separateCallees && call.mode === undefined;
  // What start-up learns is only a first guess, and the sets that it sees grow with every statement.
  if (frame.engine.isStartUp && callee.types.length > MOST_AT_START_UP) return callUnknown(frame, call, name);
  const { functions, families, others } = isMany
    ? calleesAmong(frame.engine, callee.types)
    : { functions: [], families: [], others: callee.types };
  frame.spend(functions.length + families.length + others.length);
  const ways = [
    ...functions.map((symbol) => () => invoke(frame, symbol, call)),
    ...families.map((base) => () => construct(frame, base, call, frame.engine.types.instance(base, false))),
    ...others.map((type) => wayToCall(frame, type, call)).filter((way) => way !== undefined),
  ];
  return ways.length > 0 ? generalised(frame.engine, follow(frame, ways)) : callUnknown(frame, call, name);
}

const MOST_AT_START_UP = 16;

/** Many classes that inherit one constructor are a family: it runs once, for an object of any of them. */
const calleesAmong = memoised((engine, types: readonly Type[]) => {
  const byBase = new Map<ClassSymbol, Type[]>();
  for (const type of types) if (type.kind === "class") append(byBase, initializingClass(engine, type.of), type);
  const families = [...byBase].filter(([, members]) => members.length > limits.separateCallees);
  const gathered = new Set(families.flatMap(([, members]) => members));
  return {
    functions: gatherCallees(
      engine,
      types.flatMap((type) => soleFunction(type) ?? []),
    ),
    families: families.map(([base]) => base),
    others: types.filter((type) => !soleFunction(type) && !gathered.has(type)),
  };
});

function soleFunction(type: Type): FunctionSymbol | undefined {
  const [symbol, other] = type.kind === "function" && !type.bound ? type.overloads : [];
  return other || symbol?.owner ? undefined : symbol;
}

function wayToCall(frame: Frame, type: Type, call: Call): Way | undefined {
  switch (type.kind) {
    case "function": {
      if (call.mode === "construct") return () => constructWithFunction(frame, type.overloads, call);
      const receiver = type.bound ? { value: read(frame, call.callee, BOUND_RECEIVER) } : call.receiver;
      return () => callFunctions(frame, type.overloads, { ...call, receiver });
    }
    case "class":
      return () => construct(frame, type.of, call);
    case "library":
      return () => callLibrary(frame, type, withConversion(frame, type.name, call));
    case "instance": {
      const name = callMethodOf(frame, type.of);
      const receiver = { value: withTypes(call.callee, [type]) };
      return name === undefined ? undefined : () => callMethod(frame, name, { ...call, receiver });
    }
    case "namespace":
      return undefined;
  }
}

/** The method that calling an instance runs: the language's own, or the only one that a function object has. */
function callMethodOf(frame: Frame, type: ClassSymbol): string | undefined {
  const { semantics, program } = frame.engine;
  if (semantics.callMethod !== undefined && program.methods(type, semantics.callMethod)[0]) return semantics.callMethod;
  if (semantics.dynamic) return undefined;
  const isPublicMethod = (method: FunctionSymbol): boolean =>
    !method.declaration.role && !hasModifier(method, "static") && !hasModifier(method, "private");
  const methods = program.ownMethods(type).filter(isPublicMethod);
  const [name, other] = new Set(methods.map(({ declaration }) => declaration.name));
  return other === undefined ? name : undefined;
}

function constructWithFunction(frame: Frame, overloads: readonly FunctionSymbol[], call: Call): Value {
  const location = frame.allocateComplete("instance");
  location.hasPrototype = true;
  const object = objectOf(location, NO_TYPES);
  const { prototypeField } = frame.engine.semantics;
  const prototype = prototypeField === undefined ? NOTHING : readValue(frame, call.callee, prototypeField);
  if (prototype !== NOTHING) write(frame, object, Field.base, prototype);
  const result = callFunctions(frame, overloads, { ...call, mode: undefined, receiver: { value: object } });
  // It may return another object on some paths only, as in `if (!(this instanceof F)) return new F()`.
  return result.refs.length > 0 ? join(result, object) : object;
}
