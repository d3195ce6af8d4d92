/** Runs the steps by which a model describes what a function does. */
import { Field, parameterLocal } from "../../../ir/instruction.js";
import type { Flow, Operand as ModelOperand } from "../../../spec/model.js";
import type { Port } from "../../../spec/port.js";
import type { Operand } from "../calls/call.js";
import { assume, cleanCopy } from "../checks.js";
import { textOf } from "../../domain/fact.js";
import { NO_GUARDS } from "../../domain/guards.js";
import type { Location } from "../../domain/location.js";
import { CLEAN, pass, type Taint } from "../../domain/taint.js";
import { hasMode } from "../../domain/type.js";
import {
  join,
  joinAll,
  NO_REFS,
  NO_TYPES,
  orUnknown,
  tainted,
  UNKNOWN,
  type Value,
  valueOf,
  withRefs,
  withTaint,
  withTypes,
} from "../../domain/value.js";
import { asThrown } from "../exceptions.js";
import { valueOfTarget } from "../members/targets.js";
import {
  addContent,
  appendAll,
  copyFields,
  duplicate,
  knownLength,
  remove,
  soleObject,
} from "../memory/collections.js";
import { erase, read, taintInside, taintInsideAll, write } from "../memory/heap.js";
import { concatenate, constantValue, format } from "../strings.js";
import { callBack } from "./callbacks.js";
import { publishEvent, receiveEvent } from "./events.js";
import { callMatching, isGlob } from "./method-globs.js";
import { isOwn, type Ports } from "./ports.js";
import { checkEachField, fillCaptures, writeOutline } from "./schemas.js";
import { loadRecord, storeRecord } from "./records.js";
import { sourceTaint } from "./sources.js";

export type FlowOf<Kind extends Flow["kind"]> = Extract<Flow, { kind: Kind }>;

export function runFlow(ports: Ports, flow: Flow): void {
  const { frame } = ports;
  switch (flow.kind) {
    case "move":
      return move(ports, flow);
    case "call":
      return isGlob(flow.method) ? callMatching(ports, flow, flow.method) : callBack(ports, flow);
    case "text": {
      const parts = flow.parts.flatMap((port) => operandsOf(ports, { kind: "port", port }).map(({ value }) => value));
      const text = flow.how === "format" ? format(frame, parts, ports.name) : concatenate(frame, parts, ports.name);
      if (isOwn(flow.to.root) && flow.to.path.length === 0) return ports.assign(flow.to, text, false);
      return giveTaint(ports, flow.to, tainted(text.taint), false);
    }
    case "outline":
      return writeOutline(ports, flow);
    case "each-field":
      return checkEachField(ports, flow);
    case "captures":
      return fillCaptures(ports, flow);
    case "store":
      return storeRecord(ports, flow);
    case "load":
      return loadRecord(ports, flow);
    case "publish":
      return publishEvent(ports, flow);
    case "receive":
      return receiveEvent(ports, flow);
    case "remove":
      return ports.isGuess ? undefined : removeAt(ports, flow);
    case "assume":
      return assume(frame, ports.read(flow.at).notes?.whenTrue ?? NO_GUARDS);
    case "throw":
      if (ports.isGuess) return;
      frame.raise(flow.from ? asThrown(frame, orUnknown(ports.read(flow.from))) : UNKNOWN);
      frame.alive = flow.runs === "maybe";
  }
}

function removeAt(ports: Ports, { at, shift = false }: FlowOf<"remove">): void {
  const { frame } = ports;
  const last = at.path.at(-1);
  if (!last) return;
  const field = ports.fieldOf(last);
  for (const { value } of ports.operands({ root: at.root, path: at.path.slice(0, -1) })) {
    const length = knownLength(frame, value);
    if (last.kind !== "last")
      remove(frame, value, last.kind === "key" && field === Field.any ? undefined : field, shift);
    else if (length) remove(frame, value, String(length - 1), true);
  }
}

export function operandsOf(ports: Ports, operand: ModelOperand): readonly Operand[] {
  const { frame } = ports;
  const { types, program, policy } = frame.engine;
  switch (operand.kind) {
    case "port": {
      if (operand.spread === "map" && operand.port.root.kind === "args") return [{ value: namedArguments(ports) }];
      const operands = ports.operands(operand.port);
      if (operand.spread === "map" && operand.port.root.kind === "params") return [{ value: byName(ports, operands) }];
      const filter = ports.flowFilter?.(operand.port.root);
      return filter ? operands.map(({ value }) => ({ value: cleanCopy(frame, value, filter) })) : operands;
    }
    case "constant":
      return [{ value: constantValue(frame, operand.value) }];
    case "new": {
      const { type, source } = operand;
      const taint = source === undefined ? CLEAN : sourceTaint(frame, { kind: source }, ports.name);
      if (type === undefined) return [{ value: tainted(taint) }];
      const library = types.library(type);
      if (hasMode(library.models, "singleton")) {
        const place = `${type} ${frame.unit.module.path} ${frame.at.start}`;
        return [{ value: valueOf([frame.engine.slots.named(place, undefined)], [library], taint) }];
      }
      return [
        {
          value: library.scalar
            ? valueOf(NO_REFS, [library], pass(taint, policy.scalar))
            : valueOf([frame.allocate(operand)], [library], taint),
        },
      ];
    }
    case "named": {
      const value = ports.read(operand.at);
      frame.demandConstant(value);
      const name = value.fact?.kind === "constant" ? textOf(value.fact) : undefined;
      const target = name === undefined ? undefined : program.lookUp(operand.space, name, frame.unit);
      return target ? [{ value: valueOfTarget(frame, target) }] : [];
    }
  }
}

/** `**arg(*)` as one object, with a field for each argument that has a name. */
function namedArguments({ frame, call: { args } }: Ports): Value {
  const object = valueOf([frame.allocateComplete("named arguments")], frame.engine.types.builtin.map, CLEAN);
  if (args.namedSpread) copyFields(frame, object, args.namedSpread);
  for (const [name, { value }] of args.named ?? []) write(frame, object, name, value);
  return object;
}

/** `**param(*)` as one object, with a field for each parameter. */
function byName({ frame }: Ports, parameters: readonly Operand[]): Value {
  const object = valueOf([frame.allocateComplete("named parameters")], frame.engine.types.builtin.map, CLEAN);
  frame.symbol.declaration.parameters.forEach(({ name }, position) => {
    const given = parameters.find(({ local }) => local === parameterLocal(position));
    if (given) write(frame, object, name, given.value);
  });
  return object;
}

function move(ports: Ports, flow: FlowOf<"move">): void {
  const { frame, name } = ports;
  const { to, replace } = flow;
  const carry = flow.carry === "copy" ? "value" : flow.carry;
  const values = operandsOf(ports, flow.from).map(({ value }) =>
    flow.carry === "copy" ? duplicate(frame, value) : value,
  );
  const features = ports.features(flow.features);
  const marking = frame.engine.policy.marking(flow.transforms, features);
  const filter = carry === "taint" && ports.textFilter ? ports.textFilter.then(marking) : marking;
  const passed = (taint: Taint): Taint =>
    taint.length === 0 ? taint : pass(taint, filter.then(frame.waypoint), { ...frame.step("through", name), features });
  if (carry === "taint") return giveTaint(ports, to, tainted(passed(taintInsideAll(frame, values))), replace ?? false);
  if (values.length === 0 && carry === "value" && to.path.length === 0) return ports.assign(to, UNKNOWN, replace);
  const isEach = to.path.at(-1)?.kind === "last" || carry !== "value" || values.length < 2;
  for (const given of isEach ? values : [joinAll(values)]) {
    const value =
      marking.id === 0
        ? withTaint(given, passed(given.taint))
        : withTypes(tainted(passed(taintInside(frame, given))), given.types);
    if (carry === "value" && (isOwn(to.root) || to.path.length > 0)) {
      ports.assign(to, value, replace);
      continue;
    }
    for (const holder of ports.holders(to)) {
      if (carry === "value") write(frame, holder, Field.pointee, value, replace ?? false);
      else (carry === "fields" ? copyFields : appendAll)(frame, holder, value);
    }
  }
}

const isCell = (ref: Location): boolean => ref.kind === "allocation" && ref.cell;

/** Adds taint to what a port holds. With `replace`, what it held is gone. */
export function giveTaint(ports: Ports, to: Port, value: Value, replace: boolean): void {
  const { frame } = ports;
  if (to.path.length > 0 && to.path.at(-1)?.kind !== "deref") return ports.assign(to, value, replace);
  if (isOwn(to.root) && to.path.length === 0)
    return replace ? ports.assign(to, value, true) : ports.taintOwn(to.root, value);
  if (value.taint.length === 0 && !replace) return;
  for (const holder of ports.holders({ root: to.root, path: to.path.slice(0, -1) })) {
    const sole = replace && !ports.isGuess ? soleObject(holder) : undefined;
    if (sole) erase(frame, sole);
    const cells = valueOf(holder.refs.filter(isCell), NO_TYPES, CLEAN);
    if (cells.refs.length > 0) {
      // What a cell holds may be a pointer, whose object is filled as well.
      const content = read(frame, cells, Field.pointee);
      addContent(frame, content, value);
      write(frame, cells, Field.pointee, join(sole ? valueOf(content.refs, content.types, CLEAN) : content, value));
    }
    addContent(
      frame,
      withRefs(
        holder,
        holder.refs.filter((ref) => !isCell(ref)),
      ),
      value,
    );
  }
}
