/** Calls that library code makes to the functions that it is given: as a model describes them, or by default. */
import { Field } from "../../../ir/instruction.js";
import type { Operand as ModelOperand } from "../../../spec/model.js";
import { type Arguments, argumentsFrom, type Call, gather, type GivenArgument } from "../calls/call.js";
import { callFunctions, callValue, isCode } from "../calls/dispatch.js";
import { callMethod } from "../calls/methods.js";
import { NO_GUARDS } from "../../domain/guards.js";
import { isInternal } from "../../domain/location.js";
import { CLEAN, joinTaint, type Label, type Taint } from "../../domain/taint.js";
import { hasMode, type Type } from "../../domain/type.js";
import {
  joinAll,
  NOTHING,
  orUnknown,
  reachedUnder,
  tainted,
  UNKNOWN,
  type Value,
  withTypes,
} from "../../domain/value.js";
import { assume } from "../checks.js";
import type { Frame } from "../frame.js";
import { knownLength } from "../memory/collections.js";
import { readValue, taintInside } from "../memory/heap.js";
import { CALLED } from "../../domain/summary.js";
import { asCandidate, asKept, CANDIDATE, standingFor } from "./candidates.js";
import { type FlowOf, operandsOf } from "./flows.js";
import { noteOutcome, subjectsAt } from "./guards.js";
import { isOwn, type Ports } from "./ports.js";

const MOST_NESTED = 8;

export const isFunction = (type: Type): boolean => type.kind === "function";

/** A library's object that calls a function which it holds, as a bound function does. */
const wrapsFunction = ({ engine }: Frame, type: Type): boolean =>
  type.kind === "library" &&
  engine.types
    .modelsOfCall(type)
    .some(({ flows }) =>
      flows?.some(
        (flow) => flow.kind === "call" && flow.function.kind === "port" && flow.function.port.root.kind === "callee",
      ),
    );

const valueOfOperand = (ports: Ports, operand: ModelOperand): Value =>
  orUnknown(joinAll(operandsOf(ports, operand).map(({ value }) => value)));

/** Library functions that are handed one another can call each other without end. */
function isTooDeep({ nesting, isSpent, found }: Frame): boolean {
  const isPast = isSpent || nesting >= MOST_NESTED;
  if (isPast) found.cut(isSpent ? "work" : "nested callbacks");
  return isPast;
}

function nested(frame: Frame, run: () => Value): Value {
  frame.nesting++;
  const result = run();
  frame.nesting--;
  return result;
}

/** The call's own arguments from a position on, to be handed on as they are. */
function forwarded(
  { positional, named, spread, namedSpread }: Arguments,
  from: number,
  onlyNamed: boolean,
): GivenArgument[] {
  const byName: GivenArgument[] = [...(named ?? [])].map(([name, { value }]) => ({ name, value }));
  if (namedSpread) byName.push({ value: namedSpread, spread: "map" });
  if (onlyNamed) return byName;
  const byPosition: GivenArgument[] = positional.slice(from).map(({ value, local }) => ({ value, local }));
  if (spread) byPosition.push({ value: spread, spread: "list" });
  return [...byPosition, ...byName];
}

function argumentsFor(ports: Ports, flow: FlowOf<"call">): Arguments {
  const given = flow.args.flatMap((operand): GivenArgument[] => {
    const root = operand.kind === "port" && operand.port.path.length === 0 ? operand.port.root : undefined;
    const spread = operand.kind === "port" ? operand.spread : undefined;
    if (root?.kind === "args" && !root.where) return forwarded(ports.call.args, root.from, spread === "map");
    const operands = operandsOf(ports, operand);
    if (spread) return operands.map(({ value }) => ({ value, spread }));
    return [
      {
        value: orUnknown(joinAll(operands.map(({ value }) => value))),
        local: operands.length === 1 ? operands[0]?.local : undefined,
      },
    ];
  });
  return { ...gather(ports.frame, given), rest: flow.rest && valueOfOperand(ports, flow.rest) };
}

/** The values that a `call` flow calls. Among many arguments only code counts, be it given alone or in a list. */
function calleesOf(ports: Ports, flow: FlowOf<"call">): Value[] {
  const { frame } = ports;
  const { semantics, models } = frame.engine;
  const values = operandsOf(ports, flow.function).map(({ value }) => value);
  if (flow.method !== undefined) return values;
  const isAmongMany = flow.function.kind === "port" && flow.function.port.root.kind === "args";
  const isText = (value: Value): boolean => value.fact?.kind === "constant" || value.fact?.kind === "shape";
  if (!isAmongMany && !ports.isGuess) return values.filter((value) => !isText(value));
  const elementsOf = (value: Value): Value =>
    isAmongMany && knownLength(frame, value) ? readValue(frame, value, Field.any) : NOTHING;
  return values
    .flatMap((value) => [value, elementsOf(value)])
    .flatMap((value) => {
      frame.demandMember(value, CALLED);
      const isLibraryName = !isAmongMany && value.refs.length + value.taint.length === 0 && !value.fact;
      const isCallable = (type: Type): boolean =>
        isCode(type) ||
        wrapsFunction(frame, type) ||
        (type.kind === "library"
          ? isLibraryName && models.ofLibraryFunction(type.name).length > 0
          : type.kind === "instance" && !semantics.dynamic);
      const code = value.types.filter(isCallable);
      return code.length > 0 ? [withTypes(value, code)] : [];
    });
}

export function callBack(ports: Ports, flow: FlowOf<"call">): void {
  const { frame } = ports;
  if (!flow.keeps) return void callEach(ports, flow, () => argumentsFor(ports, flow));
  const args = argumentsFor(ports, flow);
  const [first, ...others] = args.positional;
  if (!first) return;
  const isAssertion = flow.test === "returns";
  const value = isAssertion ? standingFor(frame, first.value, CANDIDATE) : asCandidate(frame, first.value);
  const answer = callEach(ports, flow, () => ({ ...args, positional: [{ value }, ...others] }));
  const shown = answer.notes?.[flow.test ? "whenFalse" : "whenTrue"] ?? NO_GUARDS;
  const filter = shown.get(CANDIDATE);
  if (isOwn(flow.keeps.root)) ports.assign(flow.keeps, asKept(frame, first.value, shown), false);
  else if (filter && isAssertion) assume(frame, subjectsAt(ports, flow.keeps, filter));
  else if (filter)
    noteOutcome(ports, flow.test === "any" ? "whenFalse" : "whenTrue", subjectsAt(ports, flow.keeps, filter));
}

/** Returns what the functions that ran at once returned. */
function callEach(ports: Ports, flow: FlowOf<"call">, given: () => Arguments): Value {
  const { frame } = ports;
  const { method, to, runs } = flow;
  const callees = calleesOf(ports, flow);
  if (callees.length === 0 || (frame.engine.isStartUp && !to) || isTooDeep(frame)) return NOTHING;
  const args = given();
  const results: Value[] = [];
  const receiver = flow.receiver && { value: valueOfOperand(ports, flow.receiver) };
  for (const callee of callees) {
    const run = (): Value =>
      nested(frame, () =>
        method === undefined
          ? callValue(frame, { callee, receiver, args }, ports.name)
          : callMethod(frame, method, { callee: UNKNOWN, receiver: { value: callee }, args }),
      );
    if (runs === "later") {
      for (const ref of callee.refs) frame.uncalled.delete(ref);
      frame.defer(callee.refs[0] ?? flow, run);
      continue;
    }
    const judge = flow.test === "returns" ? (): Value => (run(), reachedUnder(UNKNOWN, frame.state.guards)) : run;
    const result = runs === "maybe" || ports.isGuess ? frame.maybe(judge) : judge();
    // Only the `throw` flow ends a library call: one that is given a failing callback usually goes on.
    frame.alive = true;
    if (to) ports.assign(to, result, false);
    results.push(result);
  }
  return joinAll(results);
}

/** Unknown code may call the functions that it is given, with whatever else it has. Returns the taint of their results. */
export function callGivenFunctions(frame: Frame, { args, mode }: Call, taint: Taint): Taint {
  if (frame.engine.isStartUp) return CLEAN;
  let returned = CLEAN;
  const run = (call: (given: Arguments) => Value): void => {
    if (isTooDeep(frame)) return;
    const result = nested(frame, () =>
      frame.maybe(() => call({ positional: [], rest: mode === "decorate" ? UNKNOWN : tainted(taint) })),
    );
    // Top-level code registers callbacks for later. What they will read is not part of what it builds.
    const isLater = ({ origin }: Label): boolean =>
      frame.symbol.declaration.role === "module" &&
      origin.kind !== "input" &&
      (origin.kind === "source" ? origin.site.within : origin.variant?.symbol) !== frame.symbol &&
      !taint.some((given) => given.origin === origin);
    returned = joinTaint(
      returned,
      taintInside(frame, result).filter((label) => !isLater(label)),
    );
  };
  for (const { value } of argumentsFrom(frame, args)) {
    for (const callee of [value, ...closuresInside(frame, value)]) {
      const code = callee.types.filter((type) => isFunction(type) || wrapsFunction(frame, type));
      if (code.length === 0) continue;
      run((given) =>
        callValue(frame, {
          callee: withTypes(callee, code),
          receiver: undefined,
          args: given,
        }),
      );
    }
    for (const type of value.types) {
      if (type.kind !== "instance" || !type.exact || !type.of.declaration.anonymous) continue;
      const methods = frame.engine.program.ownMethods(type.of).filter(({ declaration }) => !declaration.role);
      for (const method of methods)
        run((given) => callFunctions(frame, [method], { callee: value, receiver: { value }, args: given }));
    }
  }
  return returned;
}

/** The callbacks in an options object that was written on the spot. */
function closuresInside(frame: Frame, { refs: [ref], types }: Value): Value[] {
  const fields = ref && frame.uncalled.size > 0 ? frame.state.heap.get(ref) : undefined;
  if (!fields || types.some((type) => type.kind !== "library" || !hasMode(type.models, "guess"))) return [];
  return [...fields].flatMap(([field, value]) =>
    !isInternal(field) && value.refs.some((inner) => frame.uncalled.has(inner)) ? [value] : [],
  );
}
