/** The methods that a language calls without naming them: for an operator, or to turn an object into text. */
import type { Operator } from "../../ir/instruction.js";
import { append } from "../../program/memo.js";
import type { InstanceType, Type } from "../domain/type.js";
import { join, UNKNOWN, type Value, withTypes } from "../domain/value.js";
import { type Call, NO_ARGUMENTS, type Operand } from "./calls/call.js";
import { callMethod } from "./calls/methods.js";
import type { Frame } from "./frame.js";

interface Outcome {
  readonly result: Value;
  /** The receiver cannot be anything that lacks the method. */
  readonly isWhole: boolean;
}

/** Calls, on each class of the project that the receiver may have, the first of these methods that the class has. */
function callDeclared(
  frame: Frame,
  receiver: Operand,
  names: readonly string[],
  args: Call["args"],
): Outcome | undefined {
  const { program } = frame.engine;
  const { value, local } = receiver;
  const nameOn = ({ of }: InstanceType): string | undefined =>
    names.find((name) => program.methods(of, name).length > 0);
  if (!value.types.some(({ kind }) => kind === "instance")) return undefined;
  const byName = new Map<string | undefined, Type[]>();
  for (const type of value.types) append(byName, type.kind === "instance" ? nameOn(type) : undefined, type);
  const called = names.filter((name) => byName.has(name));
  if (called.length === 0) return undefined;
  // A value that was joined with an unknown one keeps its types, but that one's taint shows on the value itself.
  const isWhole = !byName.has(undefined) && value.taint.length === 0;
  const run = (): Value =>
    frame.either(called, (name) => {
      const narrowed = { value: withTypes(value, byName.get(name) ?? []), local };
      return callMethod(frame, name, { callee: UNKNOWN, receiver: narrowed, args });
    });
  return { result: isWhole ? run() : frame.maybe(run), isWhole };
}

/** `otherwise` gives the operator's usual result. */
export function withOperatorMethods(
  frame: Frame,
  operator: Operator,
  operands: readonly Operand[],
  otherwise: () => Value,
): Value {
  const [direct, reflected] = frame.engine.semantics.specialMethods?.operators[operator] ?? [];
  const [left, right] = operands;
  if (direct === undefined || reflected === undefined || !left || !right) return otherwise();
  const outcome =
    callDeclared(frame, left, [direct], { positional: [right] }) ??
    callDeclared(frame, right, [reflected], { positional: [left] });
  return !outcome ? otherwise() : outcome.isWhole ? outcome.result : join(outcome.result, otherwise());
}

function converted(frame: Frame, operand: Operand, names: readonly string[] | undefined): Operand {
  const outcome = names && callDeclared(frame, operand, names, NO_ARGUMENTS);
  return !outcome ? operand : { value: outcome.isWhole ? outcome.result : join(outcome.result, operand.value) };
}

/** An operand as it is when it is put into text. */
export const asText = (frame: Frame, operand: Operand): Operand =>
  converted(frame, operand, frame.engine.semantics.specialMethods?.text);

/** A call of a built-in such as `str`, with its argument as that argument's own method converts it. */
export function withConversion(frame: Frame, name: string, call: Call): Call {
  const names = frame.engine.semantics.specialMethods?.conversions.get(name);
  const [first, ...others] = names ? call.args.positional : [];
  return first ? { ...call, args: { ...call.args, positional: [converted(frame, first, names), ...others] } } : call;
}
