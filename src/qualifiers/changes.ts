/** Works out which objects a call may change, and which object each step yields. */
import { type Instruction, type InstructionOf, isCapturedField, type Local, THIS } from "../ir/instruction.js";
import type { Flow, Model } from "../spec/model.js";
import type { Port } from "../spec/port.js";
import { type Callee, libraryModels, positionsOf } from "./callees.js";
import type { Frame } from "./frame.js";
import { constantOf, doubtful, madeOf, union, type Value } from "./value.js";

type Call = InstructionOf<"call">;
type Move = Extract<Flow, { kind: "move" }>;

/** A field of a project class is a place of its own, so a change to it leaves the rest of the object alone. */
const partOf = ({ type, objects, containers }: Value): Value["containers"] =>
  typeof type === "object" ? undefined : union(objects, containers);

/** Says which object the result of a step is. */
export function identify(frame: Frame, step: Instruction, value: Value): Value {
  if (frame.pass.isIntellij) return value;
  switch (step.kind) {
    case "copy": {
      const { objects, containers } = frame.get(step.value);
      return { ...value, objects, containers };
    }
    case "load":
      return typeof step.key === "string" && isCapturedField(step.key)
        ? { ...value, objects: union(value.objects, [step]) }
        : { ...value, objects: [step], containers: partOf(frame.get(step.object)) };
    case "get":
      return { ...value, objects: union(value.objects, [step]) };
    case "new":
    case "call":
      return { ...value, objects: [step] };
    default:
      return value;
  }
}

function localsAt({ root }: Port, { args }: Call, receiver: Local | undefined): Local[] {
  if (root.kind === "this") return receiver === undefined ? [] : [receiver];
  if (root.kind === "args") return args.slice(root.from).map(({ value }) => value);
  if (root.kind !== "arg") return [];
  const named = args.find(({ name }) => name !== undefined && name === root.name);
  const argument = named ?? (root.position === undefined ? undefined : args.at(root.position));
  return argument ? [argument.value] : [];
}

const movesOf = (models: readonly Model[]): Move[] =>
  models.flatMap(({ flows }) => flows ?? []).filter((flow) => flow.kind === "move");

/** The objects that a library call's result may be, or be a part of: `lists.get(key)`, `text.append(a)`. */
export function containersOf(frame: Frame, call: Call, { method, receiver }: Callee): Value["containers"] {
  if (frame.pass.isIntellij || method.symbol) return undefined;
  const { models } = libraryModels(frame, method, receiver !== undefined);
  const handedBack = movesOf(models).flatMap(({ from, to, carry }) =>
    carry === "value" && from.kind === "port" && to.root.kind === "return" && to.path.length === 0
      ? localsAt(from.port, call, receiver)
      : [],
  );
  const isOwn = models.length === 0 && receiver !== undefined && frame.pass.isMutable(frame.get(receiver).type);
  return (isOwn ? [receiver] : handedBack).flatMap((local) => partOf(frame.get(local)) ?? []);
}

export function changeOperands(frame: Frame, call: Call, callee: Callee): void {
  const { pass, site } = frame;
  const { marks, options } = pass.context;
  const { method, receiver } = callee;
  const { symbol, name } = method;
  const data = call.args.map(({ value }) => frame.get(value)).filter(({ names }) => names?.kind !== "functions");
  const literals = data.map((value) => String(constantOf(value))).join();
  const models = pass.isIntellij || symbol ? [] : libraryModels(frame, method, receiver !== undefined).models;
  if (receiver !== undefined) {
    const object = frame.get(receiver);
    // A project's method changes fields, which are followed one by one.
    const takesArguments = pass.isIntellij
      ? !(symbol && receiver === THIS)
      : !symbol && models.length === 0 && pass.isMutable(object.type);
    if (options.qualifierCleaners.some((row) => row.arguments.join() === literals && marks.matches(row, method)))
      frame.state.set(receiver, { ...object, doubt: undefined });
    else if (takesArguments && object.names === undefined) frame.spoil(receiver, madeOf(data));
  }
  if (models.length > 0) return applyModels(frame, call, callee, models);
  const changed = doubtful("unknown", site, name, `${name} may change the object that it is given`);
  call.args.forEach((argument, index) => {
    const unmarked = positionsOf(method, argument, index).filter((at) => marks.parameter(method, at).length === 0);
    if (unmarked.some((position) => mayChange(frame, callee, frame.get(argument.value), position)))
      frame.spoil(argument.value, changed);
  });
}

function mayChange({ pass }: Frame, { method: { symbol } }: Callee, value: Value, position: number): boolean {
  if (pass.isIntellij) return true;
  if (!value.objects || value.names) return false;
  if (symbol?.declaration.body) return pass.outcomeOf(symbol)?.changedParameters.has(position) ?? false;
  if (symbol) return pass.isMutable(value.type);
  // Code is given an address or a buffer so that it can fill it.
  const { inlineFields } = pass.context.program.family.semantics;
  return (
    inlineFields === true &&
    value.objects.some((made) => "kind" in made && made.kind === "new" && !("type" in made && made.type))
  );
}

function applyModels(frame: Frame, call: Call, { method: { name }, receiver }: Callee, models: readonly Model[]): void {
  const at = (port: Port): Local[] => localsAt(port, call, receiver);
  const fill = (port: Port, by: Value): void => at(port).forEach((local) => frame.spoil(local, by));
  const scratch = new Map<number, Value>();
  for (const flow of models.flatMap(({ flows }) => flows ?? [])) {
    if (flow.kind !== "move" && flow.kind !== "text") continue;
    const ports = flow.kind === "text" ? flow.parts : flow.from.kind === "port" ? [flow.from.port] : [];
    const valuesAt = (port: Port): (Value | undefined)[] =>
      port.root.kind === "temp" ? [scratch.get(port.root.index)] : at(port).map((local) => frame.get(local));
    // What an object already holds does not change it.
    const given = ports.filter(({ root }) => root.kind !== "this" || !["this", "temp"].includes(flow.to.root.kind));
    const { root } = flow.to;
    const value = madeOf(given.flatMap(valuesAt));
    if (root.kind === "temp") scratch.set(root.index, madeOf([scratch.get(root.index), value]));
    else fill(flow.to, value);
  }
  for (const { kind, at: port } of models.flatMap(({ sources }) => sources ?? [])) {
    if (kind !== "secret") fill(port, doubtful("unsafe", frame.site, name, `${kind} comes from ${name}`));
  }
}
