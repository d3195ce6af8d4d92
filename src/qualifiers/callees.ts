/** Resolves a call from declared types alone, and pairs its arguments with parameters. */
import { type Argument, CONSTRUCTOR, type InstructionOf, type Local } from "../ir/instruction.js";
import type { FunctionSymbol, Target } from "../program/symbols.js";
import type { Model } from "../spec/model.js";
import type { TypeName } from "../spec/models.js";
import { lastPart, ownerPart, qualify } from "../spec/names.js";
import { memberName, ownerOf, valueOfTarget } from "./fields.js";
import type { Frame } from "./frame.js";
import { type Method, methodOf } from "./marks.js";

type Call = InstructionOf<"call">;

export interface Callee {
  readonly method: Method;
  readonly receiver?: Local;
}

/** The indexes of the parameters that may take an argument. */
export function positionsOf({ symbol }: Method, { name, spread, trailing }: Argument, index: number): number[] {
  const parameters = symbol?.declaration.parameters ?? [];
  if (name !== undefined) return [parameters.findIndex((parameter) => parameter.name === name)];
  if (trailing && parameters.length > 0) return [parameters.length - 1];
  const rest = parameters.findIndex((parameter) => parameter.rest === "list");
  const first = rest >= 0 && index > rest && spread !== "map" ? rest : index;
  return spread && first < parameters.length ? [...parameters.keys()].slice(first) : [first];
}

/** The qualified name of a function outside the scan, if it has one, and its models. */
export function libraryModels(
  { pass }: Frame,
  { owner, name }: Method,
  hasReceiver: boolean,
): Readonly<{ library?: string; qualified?: string; models: readonly Model[] }> {
  const { models, program } = pass.context;
  const library = owner === undefined ? undefined : models.ancestry(owner).find((type) => typeof type === "string");
  const qualified =
    name === CONSTRUCTOR ? library : qualify(library ?? (owner === undefined && !hasReceiver ? "" : "?"), name);
  const modelled = qualified === undefined ? [] : models.ofLibraryFunction(qualified);
  const isGuessed = modelled.length === 0 && program.family.semantics.dynamic && hasReceiver;
  return { library, qualified, models: isGuessed ? models.guess("function", name) : modelled };
}

/** The overload that fits best. */
function choose(frame: Frame, overloads: readonly FunctionSymbol[], { args }: Call): FunctionSymbol | undefined {
  const { pass } = frame;
  const score = ({ declaration: { parameters }, unit }: FunctionSymbol): number => {
    const required = parameters.filter(({ optional, rest }) => !optional && !rest).length;
    if (args.length < required || (args.length > parameters.length && !parameters.some(({ rest }) => rest)))
      return -Infinity;
    return args.reduce((sum, { value }, index) => {
      const [given, wanted] = [frame.get(value).type, pass.typeOf(unit, parameters[index]?.type)];
      if (given === undefined || wanted === undefined) return sum;
      return sum + (given === wanted ? 2 : pass.context.models.ancestry(given).includes(wanted) ? 1 : -1);
    }, 0);
  };
  return overloads.reduce<FunctionSymbol | undefined>(
    (best, next) => (best && score(best) >= score(next) ? best : next),
    undefined,
  );
}

function member(frame: Frame, owner: TypeName | undefined, name: string, call: Call): Method {
  const { program } = frame.pass.context;
  const symbol = typeof owner === "object" ? choose(frame, program.methods(owner, name), call) : undefined;
  return symbol ? methodOf(symbol, owner) : { owner, name, arity: call.args.length };
}

function ofTarget(frame: Frame, target: Target | undefined, name: string, call: Call): Method {
  const arity = call.args.length;
  const symbol = target?.kind === "functions" ? choose(frame, target.functions, call) : undefined;
  if (symbol) return methodOf(symbol);
  if (target?.kind === "class") return member(frame, target, CONSTRUCTOR, call);
  if (target?.kind === "member")
    return member(frame, ownerOf(valueOfTarget(frame, target.of, name)), target.name, call);
  if (target?.kind === "variable") return ofTarget(frame, valueOfTarget(frame, target, name).names, name, call);
  if (target?.kind !== "library") return { owner: undefined, name, arity };
  const isClass = /^\p{Lu}/u.test(lastPart(target.name)) && frame.pass.context.program.family.semantics.overloads;
  return isClass
    ? { owner: target.name, name: CONSTRUCTOR, arity }
    : { owner: ownerPart(target.name), name: lastPart(target.name), arity };
}

export function resolveCallee(frame: Frame, call: Call): Callee {
  const { pass, symbol } = frame;
  const { program } = pass.context;
  const { callee } = call;
  switch (callee.kind) {
    case "value":
      return {
        method: ofTarget(frame, frame.get(callee.value).names, "a function value", call),
        receiver: callee.receiver,
      };
    case "name": {
      const name = memberName(frame, callee.name);
      const receiver = callee.receivers?.find((local) => member(frame, frame.get(local).type, name, call).symbol);
      if (receiver !== undefined) return { method: member(frame, frame.get(receiver).type, name, call), receiver };
      const method = ofTarget(frame, program.resolve(symbol.unit, callee.name), name, call);
      const onLibrary = (local: Local): Callee => ({
        method: member(frame, frame.get(local).type, name, call),
        receiver: local,
      });
      const modelled = (method.symbol ? [] : (callee.receivers ?? []).map(onLibrary)).find(
        (other) => typeof other.method.owner === "string" && libraryModels(frame, other.method, true).models.length > 0,
      );
      return modelled ?? { method };
    }
    case "super": {
      const base = callee.of ?? symbol.owner?.declaration.bases[0];
      return { method: member(frame, pass.typeOf(symbol.unit, base), callee.name, call), receiver: callee.receiver };
    }
    case "method": {
      const { receiver, name, extension } = callee;
      const object = frame.get(receiver);
      if (object.names?.kind === "namespace") return { method: ofTarget(frame, object.names.member(name), name, call) };
      const method = member(frame, ownerOf(object), name, call);
      const extended = method.symbol || extension === undefined ? undefined : program.resolve(symbol.unit, extension);
      if (extended?.kind === "functions") return { method: ofTarget(frame, extended, name, call), receiver };
      // With no type to go by, a name that only one method has is taken for that method.
      const named = method.owner === undefined && program.family.semantics.dynamic ? program.methodsNamed(name) : [];
      const isSure = named.length === 1 && pass.context.models.guess("function", name).length === 0;
      return { method: isSure && named[0] ? methodOf(named[0]) : method, receiver };
    }
  }
}
