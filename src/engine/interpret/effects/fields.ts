/** Applies models to fields and variables, which are read and written rather than called. */
import type { Model, Sink } from "../../../spec/model.js";
import { argumentsOf, NO_ARGUMENTS, type Operand } from "../calls/call.js";
import { cleanCopy, cleanInPlace } from "../checks.js";
import { CLEAN } from "../../domain/taint.js";
import { orUnknown, UNKNOWN, type Value, withFact, withRefs, withTaint } from "../../domain/value.js";
import { type Engine, memoised } from "../../engine.js";
import type { Frame } from "../frame.js";
import { reachSink } from "../sinks.js";
import { applyModels } from "./apply.js";
import { reachCommandLine } from "./command-line.js";
import { applies } from "./conditions.js";
import { Ports } from "./ports.js";
import { validated } from "./validation.js";

/** A field's sinks are about writes, and whatever it sanitizes is its value. */
const forReading = memoised((_: Engine, model: Model): Model => ({
  ...model,
  sinks: [],
  sanitizers: model.sanitizers?.map((sanitizer) => ({ ...sanitizer, of: "value" })),
}));

export function applyFieldModels(
  frame: Frame,
  models: readonly Model[],
  name: string,
  object: Operand | undefined,
  held: Value,
): Value {
  if (models.length === 0) return held;
  const watching = models.flatMap(({ sinks = [] }) => sinks.filter((sink) => sink.updates));
  // A model may say that a call updates any value, so one that has no object gets one to be watched.
  const value =
    watching.length > 0 && held.refs.length === 0 ? withRefs(held, [frame.allocate(`watched ${name}`)]) : held;
  for (const sink of watching) watchUpdates(frame, sink, name, value);
  const call = { callee: UNKNOWN, receiver: object, args: NO_ARGUMENTS };
  const modelled = { models: models.map((model) => forReading(frame.engine, model)), call, name, result: value };
  const read = applyModels(frame, modelled, (passes) =>
    passes ? value : withFact(withTaint(value, CLEAN), undefined),
  );
  return validated(frame, models, object, orUnknown(read));
}

function watchUpdates(frame: Frame, sink: Sink, name: string, { refs }: Value): void {
  for (const ref of refs) {
    const watchers = (frame.updateWatchers ??= new Map()).get(ref) ?? new Map();
    watchers.set(sink, (written: Value) => reachSink(frame, sink, written, { name, features: [] }));
    frame.updateWatchers.set(ref, watchers);
  }
}

/** Checks what is written against the sinks, and returns what the field then holds. */
export function applyStoreModels(
  frame: Frame,
  models: readonly Model[],
  name: string,
  object: Operand | undefined,
  value: Value,
): Value {
  if (models.length === 0) return value;
  const ports = new Ports(frame, { callee: UNKNOWN, receiver: object, args: argumentsOf(value) }, name);
  ports.result = value;
  let stored = value;
  for (const { sinks = [], sanitizers = [] } of models.filter((candidate) => applies(ports, candidate))) {
    for (const sink of sinks) {
      const use = { name, features: ports.features(sink.features) };
      if (sink.words) reachCommandLine(ports, sink, use);
      else reachSink(frame, sink, orUnknown(ports.read(sink.at)), use);
    }
    for (const sanitizer of sanitizers) {
      const filter = frame.engine.policy.clearing(sanitizer);
      if (sanitizer.at?.root.kind !== "this") stored = cleanCopy(frame, stored, filter);
      else if (object?.local !== undefined) frame.set(object.local, cleanInPlace(frame, object.value, filter));
    }
  }
  return stored;
}

/** `variable` models act on what is assigned. */
export function applyAssignmentModels(frame: Frame, models: readonly Model[], name: string, value: Value): Value {
  return applyFieldModels(frame, models, name, undefined, applyStoreModels(frame, models, name, undefined, value));
}
