/** Applies models to a call: sinks before it; flows, sources, sanitizers and guards after. */
import type { FunctionSymbol } from "../../../program/symbols.js";
import type { Model, Sanitizer } from "../../../spec/model.js";
import type { Port, PortRoot } from "../../../spec/port.js";
import type { Call, Operand } from "../calls/call.js";
import { cleanCopy, cleanInPlace } from "../checks.js";
import { HOLE, textFact } from "../../domain/fact.js";
import type { Filter } from "../../domain/filter.js";
import { pass } from "../../domain/taint.js";
import { hasMode, type Type } from "../../domain/type.js";
import {
  addTaint,
  NO_TYPES,
  orUnknown,
  tainted,
  type Value,
  withFact,
  withNotes,
  withTaint,
  withTypes,
} from "../../domain/value.js";
import type { Frame } from "../frame.js";
import { read, write } from "../memory/heap.js";
import { observe } from "../observe.js";
import { reachSink } from "../sinks.js";
import { asText } from "../special-methods.js";
import { modelledType, narrow, partsOf } from "../typing.js";
import { emptinessOf } from "../verdicts.js";
import { reachCommandLine } from "./command-line.js";
import { applies, openExemption } from "./conditions.js";
import { giveTaint, runFlow } from "./flows.js";
import { applyGuards, applyValueSanitizer } from "./guards.js";
import { passThrough } from "./library.js";
import { Ports } from "./ports.js";
import { sourceTaint } from "./sources.js";
import { byDefault } from "./text.js";

/** Opens a mark that gives the known start of a text. */
const STARTS = "starts:";

export interface Modelled {
  readonly models: readonly Model[];
  readonly call: Call;
  readonly name: string;
  readonly symbol?: FunctionSymbol;
  /** The body is analysed, and its summary already reflects the sanitizers. */
  readonly isAnalysed?: boolean;
  readonly isGuess?: boolean;
  /** The result, where it is known beforehand, for conditions to test. */
  readonly result?: Value;
}

/**
 * Does what the call does by itself. It is told whether inputs pass to the result by default,
 * which models turned out to apply, and the operands as those models tagged and sanitized them.
 */
export type Run = (passes: boolean, applied: readonly Model[], call: Call) => Value;

export function applyModels(frame: Frame, modelled: Modelled, run: Run): Value {
  const result =
    modelled.models.length === 0 ? run(true, modelled.models, modelled.call) : applyAll(frame, modelled, run);
  frame.mode.probe?.call(frame, modelled);
  if (frame.engine.options.watch) observe(frame, modelled, result);
  return result;
}

function applyAll(frame: Frame, modelled: Modelled, run: Run): Value {
  const { name, symbol, isAnalysed } = modelled;
  const untagged = new Ports(frame, modelled.call, name, symbol);
  if (modelled.result) untagged.result = modelled.result;
  const models = modelled.models.filter((model) => applies(untagged, model));
  frame.hasConditionalSinks ||= modelled.models.some((model) => model.sinks?.length && !models.includes(model));
  const call = withTags(untagged, models);
  const ports = call === modelled.call ? untagged : new Ports(frame, call, name, symbol);
  ports.isGuess = modelled.isGuess ?? false;
  if (models.some((model) => model.sanitizers?.some((sanitizer) => sanitizer.of === "flows"))) {
    ports.flowFilter = (root) => flowFilterAt(ports, models, root);
  }
  for (const model of models) reachSinks(ports, model);

  const isForced = hasMode(models, "pass-through");
  const passes = isForced || !models.some((model) => model.flows);
  ports.result = run(passes, models, ports.flowFilter && !isAnalysed ? filteredCall(ports) : call);
  if (isForced && isAnalysed)
    ports.result = addTaint(ports.result, passThrough(frame, filteredCall(ports), name).taint);
  // What sanitizers remove from a body, they do not remove from the model beside it.
  if (isAnalysed) ports.flowFilter = undefined;
  if (!isAnalysed) ports.textFilter = byDefault(frame.engine.policy, models);
  for (const { flows = [] } of models) for (const flow of flows) if (frame.alive) runFlow(ports, flow);
  for (const { sanitizers = [] } of models)
    for (const sanitizer of sanitizers) if (sanitizer.of === "value") applyValueSanitizer(ports, sanitizer);
  for (const model of models) addSources(ports, model);
  // A source may be harmless to some sinks from the start: a path parameter is a string, so it holds no operator.
  for (const { sources, sanitizers = [] } of models.some((model) => model.sources?.length) ? models : []) {
    for (const each of sanitizers)
      if (each.of === "value" && (each.text ?? (sources?.length && each.sinks))) applyValueSanitizer(ports, each);
  }
  ports.result = finished(ports, models);
  for (const model of models) applyGuards(ports, model);
  return ports.result;
}

function reachSinks(ports: Ports, { sinks = [] }: Model): void {
  for (const sink of sinks) {
    if (sink.at.root.kind === "return") continue;
    const use = { name: ports.name, features: ports.features(sink.features) };
    if (sink.words) reachCommandLine(ports, sink, use);
    else
      for (const operand of ports.operands(sink.at))
        reachSink(ports.frame, sink, (sink.printed ? asText(ports.frame, operand) : operand).value, use);
  }
}

function addSources(ports: Ports, model: Model): void {
  for (const source of model.sources ?? []) {
    if (source.at.root.kind === "control" || ports.roots(source.at.root).length === 0) continue;
    const taint = sourceTaint(ports.frame, source, ports.name, ports.features(source.features));
    const unless = openExemption(ports, model);
    giveTaint(ports, source.at, tainted(unless ? taint.map((label) => ({ ...label, unless })) : taint), false);
  }
}

/** The result, with its modelled type, tags and marks. */
function finished(ports: Ports, models: readonly Model[]): Value {
  const { frame } = ports;
  let { result } = ports;
  for (const { tags = [] } of models) {
    for (const { at, features } of tags) {
      if (at.root.kind === "return") result = tagged(ports, orUnknown(result), ports.features(features));
      if (at.root.kind === "control") frame.changeLocals((value) => tagged(ports, value, ports.features(features)));
    }
  }
  // Guesses for several types give the result a type only if they agree.
  const describing = ports.isGuess ? models.filter((model) => model.returns ?? model.flows) : [];
  const isAgreed = describing.every(({ returns }) => returns === describing[0]?.returns);
  const type = isAgreed ? modelledType(frame.engine, models) : undefined;
  const isText = (known: Type): boolean => frame.engine.types.isText(known);
  if (type) {
    const ofProject = result.types.filter((known) => known.kind !== "library");
    result = narrow(frame, withTypes(orUnknown(result), ofProject), type);
  } else if (!isAgreed && result.refs.length > 0 && result.types.every(isText)) result = withTypes(result, NO_TYPES);
  if (!models.some((model) => model.marks)) return result;
  const marks = models.flatMap((model) => model.marks ?? []);
  if (marks.includes("truthy")) result = withFact(orUnknown(result), { kind: "truth", truthy: true });
  if (marks.includes("empty")) result = withNotes(orUnknown(result), emptinessOf(frame, ports.call.receiver?.value));
  const start = marks.find((mark) => mark.startsWith(STARTS))?.slice(STARTS.length);
  if (start !== undefined) result = withFact(orUnknown(result), textFact(start + HOLE));
  // An argument that the call overwrites is a result too.
  for (const flow of models.flatMap((model) => (model.marks && model.flows) ?? [])) {
    if (flow.kind !== "move" || !flow.replace || flow.to.path.length > 0) continue;
    for (const { local } of ports.roots(flow.to.root)) {
      if (local !== undefined) frame.set(local, withNotes(frame.get(local), { marks }));
    }
  }
  if (partsOf(frame.engine, type).length === 0) return withNotes(orUnknown(result), { marks });
  // Of several results, the first is the one that is marked.
  write(frame, result, "0", withNotes(read(frame, result, "0"), { marks }));
  return result;
}

export function tagged({ frame, name }: Ports, value: Value, features: readonly string[]): Value {
  const filter = frame.engine.policy.marking([], features);
  const step = { ...frame.step("through", name), features };
  // A tag that no rule filters on is not worth the loss of the value's fields.
  return filter.id === 0 ? withTaint(value, pass(value.taint, filter, step)) : cleanInPlace(frame, value, filter, step);
}

/** The call, with `change` applied to some of its operands. */
function replacing(call: Call, operands: readonly Operand[], change: (value: Value) => Value): Call {
  const replace = (operand: Operand): Operand =>
    operands.includes(operand) ? { ...operand, value: change(operand.value) } : operand;
  const { positional, named } = call.args;
  const args = {
    ...call.args,
    positional: positional.map(replace),
    named: named && new Map([...named].map(([key, operand]) => [key, replace(operand)])),
  };
  return { ...call, receiver: call.receiver && replace(call.receiver), args };
}

const rootsIn = ({ frame, name, symbol }: Ports, call: Call, root: PortRoot): readonly Operand[] =>
  new Ports(frame, call, name, symbol).roots(root);

function withTags(ports: Ports, models: readonly Model[]): Call {
  let { call } = ports;
  for (const { tags = [] } of models) {
    for (const { at, features } of tags) {
      call = replacing(call, rootsIn(ports, call, at.root), (value) => tagged(ports, value, ports.features(features)));
    }
  }
  return call;
}

function filteredCall(ports: Ports): Call {
  const { frame, call } = ports;
  const roots: PortRoot[] = [
    { kind: "this" },
    ...call.args.positional.map((_, position): PortRoot => ({ kind: "arg", position })),
    ...[...(call.args.named?.keys() ?? [])].map((name): PortRoot => ({ kind: "arg", name })),
  ];
  return roots.reduce((filtered, root) => {
    const filter = ports.flowFilter?.(root);
    return filter ? replacing(filtered, ports.roots(root), (value) => cleanCopy(frame, value, filter)) : filtered;
  }, call);
}

/** What sanitizers remove from all that flows out of a port. */
function flowFilterAt(ports: Ports, models: readonly Model[], root: PortRoot): Filter | undefined {
  const operands = ports.roots(root);
  const overlaps = (at: Port | undefined): boolean =>
    !at || at.root.kind === "return" || ports.roots(at.root).some((operand) => operands.includes(operand));
  const isRelevant = ({ of, at }: Sanitizer): boolean => of === "flows" && overlaps(at);
  const { policy } = ports.frame.engine;
  const filters = models
    .flatMap((model) => model.sanitizers?.filter(isRelevant) ?? [])
    .map((sanitizer) => policy.clearing(sanitizer));
  return filters.length === 0 ? undefined : filters.reduce((all, filter) => all.then(filter));
}
