/** Checks the arguments of a call, and works out how safe its result is. */
import { CONSTRUCTOR, type InstructionOf } from "../ir/instruction.js";
import type { FunctionSymbol } from "../program/symbols.js";
import type { Model, Sanitizer } from "../spec/model.js";
import { lastPart } from "../spec/names.js";
import { analyse } from "./analyse.js";
import { libraryModels, positionsOf, resolveCallee } from "./callees.js";
import { changeOperands, containersOf } from "./changes.js";
import { readMember, writeMember } from "./fields.js";
import type { Frame } from "./frame.js";
import type { Method } from "./marks.js";
import { hasModifier } from "./pass.js";
import { doubtful, join, joinAll, madeOf, SAFE, type Value } from "./value.js";

/** Bodies within bodies, when calls are followed anywhere. */
const DEEPEST = 12;
/** The origin of a doubt that is really the caller's. */
const STAND_IN = "<argument>";
const CONTAINERS = ["java.lang.Iterable", "java.util.Map", "java.util.stream.Stream", "java.util.Optional"];
const ITERATORS = /^(forEach|forEachIndexed|map|flatMap|filter|let|also)$/;

type Call = InstructionOf<"call">;

export function evaluateCall(frame: Frame, call: Call): Value {
  const { pass } = frame;
  const { marks, program } = pass.context;
  const callee = resolveCallee(frame, call);
  const { method, receiver } = callee;
  const object = receiver === undefined ? undefined : frame.get(receiver);
  const { symbol, owner } = method;
  // Java reaches a Kotlin property through methods that no one declares.
  const property = symbol ? undefined : program.family.semantics.accessedField?.(method.name);
  if (object && property && typeof owner === "object" && program.field(owner, property.field)) {
    const [argument] = call.args;
    if (property.access === "get" && !argument) return readMember(frame, object, property.field);
    if (property.access === "set" && argument) writeMember(frame, object, property.field, argument.value);
  }
  const args: Value[] = [];
  call.args.forEach((argument, index) => {
    for (const position of positionsOf(method, argument, index)) {
      const parameter = symbol?.declaration.parameters[position];
      const type = symbol && !parameter?.rest ? pass.typeOf(symbol.unit, parameter?.type) : undefined;
      const name = `${parameter?.name ?? `argument ${index + 1}`} of ${method.name === CONSTRUCTOR ? "the constructor" : method.name}`;
      frame.transfer(argument.value, marks.parameter(method, position, object?.madeBy), "parameter", name, type);
      const [slot, value] = [position < 0 ? call.args.length + index : position, frame.get(argument.value)];
      args[slot] = args[slot] ? join(args[slot], value) : value;
    }
  });
  if (object && !symbol) noteElements(frame, method, object, args);
  const result = { ...resultOf(frame, method, object, args), containers: containersOf(frame, call, callee) };
  changeOperands(frame, call, callee);
  const isChained =
    !symbol && object !== undefined && pass.isMutable(object.type) && (result.type ?? object.type) === object.type;
  const isFluent = isChained && /^(append|insert)/.test(method.name);
  return isFluent ? { ...result, type: object.type, holder: object.holder ?? receiver } : { ...result, madeBy: method };
}

/** The parameters of a function that is given to a collection follow that collection. */
function noteElements({ pass, elements }: Frame, { name }: Method, object: Value, args: readonly Value[]): void {
  if (!pass.isA(object.type, CONTAINERS) && !ITERATORS.test(name)) return;
  for (const { names } of args.filter(Boolean)) {
    if (names?.kind === "functions") for (const inner of names.functions) elements.set(inner, madeOf([object]));
  }
}

/** It has no conditions, but for exemptions that ask about arguments which the call lacks. */
const surelyApplies = ({ when, unless = [] }: Model, given: number): boolean =>
  !when && unless.every(({ at: { root } }) => root.kind === "arg" && (root.position ?? -1) >= given);

/** Applies what the flow rules' models say of a result. Only its type matters under IntelliJ's rules. */
export function fromModels(
  frame: Frame,
  models: readonly Model[],
  name: string,
  inferred: Value,
  argumentCount = Infinity,
): Value {
  const { pass, site } = frame;
  const certain = models.filter((model) => surelyApplies(model, argumentCount));
  const returns = certain.findLast((model) => model.returns !== undefined)?.returns;
  const typed = (value: Value): Value => pass.typed(value, typeof returns === "string" ? returns : undefined);
  if (pass.isIntellij) return typed(inferred);
  const sanitizers = certain
    .flatMap((model) => model.sanitizers ?? [])
    .filter(
      ({ of, at, removing, matched, sources }) =>
        of === "value" && !(removing ?? matched ?? sources) && (!at || at.root.kind === "return"),
    );
  const isSafe = (sanitizer: Sanitizer): boolean =>
    !(sanitizer.sinks ?? sanitizer.text) ||
    (pass.kind !== undefined && pass.context.policy.clearing(sanitizer).safeKinds.includes(pass.kind));
  if (sanitizers.some(isSafe)) return typed(SAFE);
  const source = models
    .flatMap((model) => model.sources ?? [])
    .find(({ at, kind }) => at.root.kind === "return" && kind !== "secret");
  if (source) return typed(doubtful("unsafe", site, name, `${source.kind} comes from ${name}`));
  // What a query or a request returns is not made of its arguments, and comes from outside.
  const isForeign = certain.some(({ flows, sinks }) => flows?.length === 0 && sinks?.length);
  return typed(isForeign ? doubtful("unknown", site, name, `${name} returns data from outside`) : inferred);
}

export function resultOf(
  frame: Frame,
  method: Method,
  object: Value | undefined,
  args: readonly (Value | undefined)[],
): Value {
  const { pass, site } = frame;
  const { marks } = pass.context;
  const { symbol, name, owner } = method;
  const declared = name === CONSTRUCTOR ? [] : marks.result(method);
  const contracts = declared.length > 0 ? declared : marks.listedResult(method);
  const isPoly = (position: number): boolean => marks.parameter(method, position).some(({ is }) => is === "poly");
  const inferred = (): Value => {
    if (contracts.some(({ is }) => is === "poly"))
      return madeOf(args.some((_, index) => isPoly(index)) ? args.filter((_, index) => isPoly(index)) : [object]);
    return symbol && name !== CONSTRUCTOR
      ? projectResult(frame, symbol, object, args)
      : libraryResult(frame, method, object, args);
  };
  const type = name === CONSTRUCTOR ? owner : symbol && pass.typeOf(symbol.unit, symbol.declaration.result);
  return pass.typed(pass.fromPlace(contracts, site, `the result of ${name}`, inferred), type);
}

function fromOperands(
  frame: Frame,
  name: string,
  object: Value | undefined,
  args: readonly (Value | undefined)[],
): Value {
  const { pass, site } = frame;
  if (pass.isIntellij && !pass.context.options.processOuterMethodAsQualifierAndArguments) {
    return doubtful("unknown", site, name, `${name} is declared in another file`);
  }
  const isModule = object?.names?.kind === "library" && object.doubt?.level !== "unsafe";
  return madeOf([isModule ? undefined : object, ...args]);
}

function libraryResult(
  frame: Frame,
  method: Method,
  object: Value | undefined,
  args: readonly (Value | undefined)[],
): Value {
  const { models, program, declared } = frame.pass.context;
  const { owner, name } = method;
  const { library, qualified, models: found } = libraryModels(frame, method, object !== undefined);
  const isLocal = name === CONSTRUCTOR && typeof owner === "object" && owner.unit === frame.symbol.unit;
  const value = fromModels(
    frame,
    found,
    qualified ?? name,
    isLocal ? madeOf(args) : fromOperands(frame, name, object, args),
    args.length,
  );
  // In a language without types, a library's name carries through calls, as models expect.
  const keepsName =
    value.type === undefined && !program.family.semantics.overloads && library !== undefined && qualified !== undefined;
  const isKnown = (type: string): boolean =>
    models.knows(type) || declared.prototypes.some((prototype) => prototype.owner === lastPart(type));
  return keepsName
    ? { ...value, type: isKnown(qualified) && /(^|\.)\p{Lu}\w*$/u.test(qualified) ? qualified : undefined }
    : value;
}

const mayBeOverridden = ({ declaration, owner }: FunctionSymbol): boolean =>
  owner !== undefined &&
  !hasModifier(declaration, "private", "static", "final") &&
  !hasModifier(owner.declaration, "final");

function projectResult(
  frame: Frame,
  symbol: FunctionSymbol,
  object: Value | undefined,
  args: readonly (Value | undefined)[],
): Value {
  const { pass, site } = frame;
  const { program, options, models } = pass.context;
  const { declaration, owner, unit } = symbol;
  const { name } = declaration;
  // Every instance of an enum is made by its own declaration.
  if (owner?.declaration.kind === "enum" && !hasModifier(declaration, "static")) return madeOf(args);
  const isFinal = !mayBeOverridden(symbol);
  if (!pass.follows) {
    const mayEnter = hasModifier(declaration, "static") && pass.stack.length < options.depthOutsideMethods;
    if (unit !== frame.symbol.unit && !mayEnter) return fromOperands(frame, name, object, args);
    if (!isFinal) return doubtful("unknown", site, name, `${name} is not marked, and may be overridden`);
  }
  const overrides =
    isFinal || !owner ? [] : program.subclasses(owner).flatMap((subclass) => subclass.methods.get(name) ?? []);
  const bodies = [symbol, ...overrides].filter((candidate) => candidate.declaration.body);
  const followed =
    joinAll(bodies.map((body) => follow(frame, body, args))) ??
    doubtful("unknown", site, name, `${name} is not marked, and has no body`);
  // Where fields are followed they speak for themselves, unless the whole object is known to be unsafe.
  const isTold = pass.follows && owner !== undefined && object?.doubt?.level !== "unsafe";
  const value =
    object?.doubt && !object.names && !isTold ? join(followed, { doubt: object.doubt, cases: [] }) : followed;
  return fromModels(frame, models.ofFunction(symbol), symbol.qualifiedName, value);
}

/** What a body returns when it is given these arguments. */
function follow(frame: Frame, symbol: FunctionSymbol, args: readonly (Value | undefined)[]): Value {
  const { pass, site } = frame;
  const { stack } = pass;
  const { name } = symbol.declaration;
  if (stack.includes(symbol)) return doubtful("unknown", site, name, `${name} is recursive`);
  const limit = pass.follows
    ? DEEPEST
    : pass.context.options.depthNestedMethods + pass.context.options.depthOutsideMethods;
  if (stack.length >= limit)
    return doubtful(pass.follows ? "unknown" : "complex", site, name, `${name} lies too deep to follow`);

  // The body sees a stand-in for each doubt, so that its result serves every call with arguments as doubtful.
  const standIns = symbol.declaration.parameters.map((parameter, position): Value => {
    const { doubt, type } = args[position] ?? SAFE;
    const at = { within: symbol, start: parameter.start, end: parameter.end };
    return { ...(doubt ? doubtful(doubt.level, at, String(position), STAND_IN) : SAFE), type };
  });
  const known = pass.results.get(symbol) ?? new Map<string, Value>();
  const key = `${pass.follows || stack.length} ${standIns.map(({ doubt }) => doubt?.level).join()}`;
  let result = known.get(key);
  if (!result) {
    stack.push(symbol);
    result = analyse(pass, symbol, standIns).result ?? SAFE;
    stack.pop();
    pass.results.set(symbol, known.set(key, result));
  }
  const { doubt } = result;
  if (!doubt) return { ...result, holder: undefined };
  const [origin] = doubt.steps;
  const given =
    origin.message === STAND_IN && origin.site.within === symbol ? args[Number(origin.name)]?.doubt : undefined;
  const steps = [...(given ?? doubt).steps, { kind: "return", site, name: symbol.qualifiedName }] as const;
  return {
    ...result,
    holder: undefined,
    doubt: { level: doubt.level, references: (given ?? doubt).references, steps },
  };
}
