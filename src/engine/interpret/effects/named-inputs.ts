/**
 * Unknown code that is given named fields may copy them, or compute one value from them all. It seldom moves one to a
 * field of another name, so `created = api.make({ title })` has a tainted `title`, and an `id` that is hardly so.
 */
import { CLEAN, joinTaint, pass, type Taint } from "../../domain/taint.js";
import { addTaint, isOpaque, tainted, type Value, withRefs } from "../../domain/value.js";
import type { Call, Operand } from "../calls/call.js";
import type { Frame } from "../frame.js";
import { isNamedField, taintInside, write } from "../memory/heap.js";
import { byDefault } from "./text.js";

/** The fields of an object that the code has written out, if all of them have names. */
function namedFields({ state }: Frame, { value }: Operand): ReadonlyMap<string, Value> | undefined {
  const [object, other] = value.refs;
  const isLiteral = object?.kind === "allocation" && object.complete && !object.shared && !other;
  const fields = isLiteral && value.taint.length === 0 && !isOpaque(value) ? state.heap.get(object) : undefined;
  return fields?.size && [...fields.keys()].every(isNamedField) ? fields : undefined;
}

/** `passRest` gives the result of the same call without its named inputs. */
export function withNamedInputs(frame: Frame, call: Call, name: string, passRest: (call: Call) => Value): Value {
  if (frame.isCoarse) return passRest(call);
  const named = [...(call.args.named ?? [])].map(([field, { value }]): [string, Value] => [field, value]);
  const positional = call.args.positional.filter((operand) => {
    const fields = namedFields(frame, operand);
    named.push(...(fields ?? []));
    return !fields;
  });
  if (named.length === 0) return passRest(call);
  const { policy } = frame.engine;
  let result = passRest({ ...call, args: { ...call.args, positional, named: undefined } });
  const filter = policy.unmodelled.then(byDefault(policy, []));
  let all: Taint = CLEAN;
  for (const [field, value] of named) {
    const given = isOpaque(value) ? CLEAN : taintInside(frame, value);
    const taint = frame.through(pass(given, filter), name);
    if (taint.length === 0) continue;
    result = withRefs(result, [frame.allocate()]);
    write(frame, result, field, tainted(taint), false);
    all = joinTaint(all, taint);
  }
  return addTaint(result, pass(all, policy.gathered));
}
