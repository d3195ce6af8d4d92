/** A call that may go to many functions applies their joined summary, which is computed once for each set of them. */
import { CONTROL } from "../../domain/location.js";
import { parameterLocal } from "../../../ir/instruction.js";
import type { FunctionSymbol } from "../../../program/symbols.js";
import { symbolName } from "../../domain/names.js";
import { hasMode } from "../../domain/type.js";
import type { Value } from "../../domain/value.js";
import type { Outcome, Variant } from "../../domain/variant.js";
import { type Engine, memoised } from "../../engine.js";
import { limits } from "../../limits.js";
import { Frame, type Mode } from "../frame.js";
import { summarise } from "../summarise.js";
import { generalised, narrow } from "../typing.js";
import type { Call, Operand } from "./call.js";
import { callOfForm, formOf, parameterOf } from "./call-form.js";
import { callShared } from "./methods.js";
import { hasModifier } from "./hierarchy.js";
import { runWith } from "./invoke.js";

/** A function that the program does not contain, which calls one of its members. */
export interface CalleeSet extends FunctionSymbol {
  readonly members: readonly FunctionSymbol[];
  /** If its members take their arguments in different ways, the parameters that fit one form of call. */
  readonly form: readonly string[] | undefined;
}

export const isCalleeSet = (symbol: FunctionSymbol): symbol is CalleeSet => symbol.index < 0 && "members" in symbol;

const calleeSets = memoised<null, Map<string, CalleeSet>>(() => new Map());

export function calleeSetOf(
  engine: Engine,
  first: FunctionSymbol,
  members: readonly FunctionSymbol[],
  form?: readonly string[],
): CalleeSet {
  const path = `<one of>${form ? `(${form.join()})` : ""}\n${members.map(symbolName).join("\n")}`;
  let set = calleeSets(engine, null).get(path);
  if (!set) {
    const { name, start } = first.declaration;
    const lists = members.map(({ declaration }) => declaration.parameters);
    const parameters =
      form?.map((spelled) => parameterOf(spelled, start)) ??
      lists.reduce((longest, list) => (list.length > longest.length ? list : longest));
    const declaration = { name, path, parameters, start, end: start };
    set = {
      kind: "function",
      unit: first.unit,
      index: -1,
      declaration,
      qualifiedName: name,
      owner: undefined,
      members,
      form,
    };
    calleeSets(engine, null).set(path, set);
  }
  return set;
}

/** No model acts where it is called. */
const isOnlyCode = memoised(({ models }, symbol: FunctionSymbol): boolean => {
  const own = models.ofFunction(symbol);
  const actsAtCalls = own.some((model) => model.sinks ?? model.flows ?? model.sanitizers ?? model.guards ?? model.tags);
  const givesAtCalls = own.some(({ sources }) => sources?.some(({ at }) => !at.root.kind.startsWith("param")));
  return symbol.declaration.body !== undefined && !actsAtCalls && !givesAtCalls && !hasMode(own, "skip-body");
});

/** A call of it is its summary and nothing else. */
const isPlain = memoised((engine, symbol: FunctionSymbol): boolean => {
  const { semantics } = engine;
  const { role, receiver, annotations } = symbol.declaration;
  const isAdapted = symbol.owner
    ? semantics.dynamic && (annotations?.length || hasModifier(symbol, "static") || hasModifier(symbol, "classmethod"))
    : receiver;
  return (!role || role === "getter") && !isAdapted && isOnlyCode(engine, symbol);
});

/** Functions of one shape bind their arguments alike. Where they go by position alone, further ones do no harm. */
function shapeOf({ semantics }: Engine, { declaration: { parameters } }: FunctionSymbol): string {
  if (!semantics.explicitReceiver && parameters.every(({ rest, only }) => !rest && !only)) return "";
  return parameters.map(({ name, rest, only }) => `${rest} ${only} ${semantics.explicitReceiver && name}`).join();
}

/** The same callees, with those that take their arguments alike replaced by one set. */
export function gatherCallees(engine: Engine, callees: readonly FunctionSymbol[]): readonly FunctionSymbol[] {
  if (callees.length <= limits.separateCallees) return callees;
  const groups = new Map<string | FunctionSymbol, [FunctionSymbol, ...FunctionSymbol[]]>();
  for (const symbol of callees) {
    const key = isPlain(engine, symbol) ? shapeOf(engine, symbol) : symbol;
    const group = groups.get(key);
    if (group) group.push(symbol);
    else groups.set(key, [symbol]);
  }
  return [...groups.values()].flatMap((group) =>
    group.length > limits.separateCallees ? calleeSetOf(engine, group[0], group) : group,
  );
}

/** Where methods are decorated and name their parameters freely, one set serves all the calls of one form. */
export function gatherMethods(
  engine: Engine,
  methods: readonly FunctionSymbol[],
  call: Call,
): readonly FunctionSymbol[] {
  const gathered = gatherCallees(engine, methods);
  if (!engine.semantics.dynamic || gathered.length <= limits.separateCallees) return gathered;
  const members = methods.filter((method) => isOnlyCode(engine, method));
  const [first] = members;
  if (!first || members.length <= limits.separateCallees) return gathered;
  const modelled = methods.filter((method) => !isOnlyCode(engine, method));
  return [calleeSetOf(engine, first, members, formOf(call.args)), ...modelled];
}

/** What a call of one member costs, as so many instructions. */
const SIZE_OF_CALL = 8;

export function runCalleeSet(engine: Engine, variant: Variant, set: CalleeSet, mode: Mode): Outcome {
  const frame = new Frame(engine, variant, mode, SIZE_OF_CALL * set.members.length);
  const roots = Array.from({ length: parameterLocal(set.declaration.parameters.length) }, (_, local): Operand => ({
    value: frame.input(engine.root(local)),
  }));
  frame.control = frame.input(engine.root(CONTROL));
  const call = set.form && callOfForm(set.form, roots);
  const run = (member: FunctionSymbol): Value =>
    call
      ? callShared(frame, member, call)
      : narrow(frame, runWith(frame, member, roots), engine.types.declared(member.unit, member.declaration.result));
  return summarise(frame, generalised(engine, frame.either(set.members, run)));
}
