/** Constants and built strings. What follows a known start may be safe because of that start. */
import type { Constant } from "../ir/instruction.js";
import { HOLE, textFact, textOf } from "./domain/fact.js";
import { CLEAN, joinTaint, pass } from "./domain/taint.js";
import { NO_REFS, NO_TYPES, UNKNOWN, type Value, valueOf } from "./domain/value.js";
import type { Frame } from "./frame.js";
import { limits } from "./limits.js";
import { taintInside } from "./memory/heap.js";

export function constantValue(frame: Frame, value: Constant): Value {
  const { string, number, boolean } = frame.engine.types.builtin;
  const types =
    value === null ? NO_TYPES : typeof value === "string" ? string : typeof value === "number" ? number : boolean;
  return valueOf(NO_REFS, types, CLEAN, { kind: "constant", value });
}

function textOfPart({ fact }: Value): string {
  if (fact?.kind === "constant" && typeof fact.value === "number") return String(fact.value);
  return textOf(fact) ?? HOLE;
}

export function concatenate(frame: Frame, parts: readonly Value[], name = "a string"): Value {
  const { policy, types } = frame.engine;
  let text = "";
  let taint = CLEAN;
  for (const part of parts) {
    const inside = taintInside(frame, part);
    if (inside.length > 0) taint = joinTaint(taint, pass(inside, policy.after(text.slice(0, limits.shapeLength))));
    const next = textOfPart(part);
    if (text.length <= limits.shapeLength && !(next === HOLE && text.endsWith(HOLE))) text += next;
  }
  return valueOf(NO_REFS, types.builtin.string, frame.through(taint, name), textFact(text));
}

/** Fills a `%` or `{}` template. Every value is taken to stand at its first placeholder. */
export function format(frame: Frame, [template = UNKNOWN, ...values]: readonly Value[], name = "a string"): Value {
  const text = textOf(template.fact) ?? HOLE;
  const placeholder = text.search(/[%{$]/);
  const start = placeholder < 0 ? text : text.slice(0, placeholder);
  const head = valueOf(template.refs, template.types, template.taint, { kind: "shape", text: start });
  return concatenate(frame, [head, ...values.map((value) => ({ ...value, fact: undefined })), UNKNOWN], name);
}
