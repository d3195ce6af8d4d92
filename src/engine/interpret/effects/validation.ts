/** Applies the validation that a field or parameter declares. What declares a check is taken to have passed it. */
import { parameterLocal } from "../../../ir/instruction.js";
import type { ClassSymbol } from "../../../program/symbols.js";
import type { DeclaredCheck, Model, Validator } from "../../../spec/model.js";
import { CLEAN } from "../../domain/taint.js";
import { UNKNOWN, type Value, valueOf } from "../../domain/value.js";
import { argumentsOf, type Operand } from "../calls/call.js";
import { callMethod } from "../calls/methods.js";
import { cleanCopy } from "../checks.js";
import type { Frame } from "../frame.js";
import { asCandidate, asKept } from "./candidates.js";

export function validated(frame: Frame, models: readonly Model[], object: Operand | undefined, given: Value): Value {
  let value = given;
  for (const check of models.flatMap(({ checks = [] }) => checks)) {
    const args = argumentsOf(value);
    if ("pattern" in check) value = cleanCopy(frame, value, frame.engine.policy.text.matching(check.pattern));
    else if ("validator" in check) value = judged(frame, check, value);
    else if (object && check.method !== frame.symbol.declaration.name)
      value = frame.maybe(() => callMethod(frame, check.method, { callee: UNKNOWN, receiver: object, args }));
  }
  return value;
}

/** The value, as safe as a true answer of its annotation's validator shows it to be. */
function judged(frame: Frame, check: Extract<DeclaredCheck, Validator>, value: Value): Value {
  const { program, types } = frame.engine;
  const isForAnnotation = ({ unit, declaration }: ClassSymbol): boolean =>
    declaration.bases.some(({ args }) => {
      const annotation = types.declared(unit, args?.[0]);
      return annotation?.kind === "instance" && check.annotations.includes(annotation.of.qualifiedName);
    });
  return program
    .subclasses(check.validator)
    .filter((type) => type !== frame.symbol.owner && isForAnnotation(type))
    .reduce((given, type) => {
      const receiver = { value: valueOf([frame.allocate(type)], [types.instance(type, true)], CLEAN) };
      const args = argumentsOf(asCandidate(frame, given), UNKNOWN);
      const { notes } = frame.maybe(() => callMethod(frame, check.test, { callee: UNKNOWN, receiver, args }));
      return notes ? asKept(frame, given, notes.whenTrue) : given;
    }, value);
}

/** A parameter's checks hold for all that enters by it, whichever model makes that a source. */
export function validateParameters(frame: Frame): void {
  const { engine, symbol } = frame;
  symbol.declaration.parameters.forEach((_, position) => {
    const models = engine.models.ofParameter(symbol, position).filter(({ sources }) => !sources?.length);
    if (models.length === 0) return;
    const local = parameterLocal(position);
    const sanitizers = models.flatMap((model) => model.sanitizers ?? []);
    const cleaned = sanitizers.reduce(
      (value, sanitizer) => cleanCopy(frame, value, engine.policy.clearing(sanitizer)),
      frame.get(local),
    );
    frame.set(local, validated(frame, models, undefined, cleaned));
  });
}
