/** `object[name](…)` may call a method of the object, though `object[index]` as data is none of them. */
import { Field, type Local } from "../../../ir/instruction.js";
import { HOLE, textOf } from "../../domain/fact.js";
import { joinAll, NOTHING, type Value, withTaint, withTypes } from "../../domain/value.js";
import { CLEAN, isFromSource } from "../../domain/taint.js";
import { hasMethodModels, publicMethods } from "../calls/hierarchy.js";
import type { Frame } from "../frame.js";
import { readValue } from "../memory/heap.js";
import { loadField } from "./load.js";

/** Whether the function calls a local or a copy of it, by itself or through a method that all functions have. */
export function isCalled({ engine, layout }: Frame, local: Local): boolean {
  if (!engine.semantics.dynamic) return false;
  const anyFunction = engine.types.library("Function");
  return layout
    .callsOf(local)
    .some((callee) => callee.kind !== "method" || hasMethodModels(engine, anyFunction, callee.name));
}

export function withAnyMethod(frame: Frame, object: Value, name: Value, element: Value): Value {
  return joinAll([element, ofPrototype(frame, object), ...ofClass(frame, object, name)]);
}

function ofPrototype(frame: Frame, object: Value): Value {
  if (frame.engine.semantics.prototypeField === undefined) return NOTHING;
  const prototype = readValue(frame, withTaint(object, CLEAN), Field.base);
  return prototype === NOTHING ? NOTHING : readValue(frame, prototype, Field.any);
}

/** The methods that start as the name does or, where an attacker chooses all of it, the public ones. */
function ofClass(frame: Frame, object: Value, name: Value): Value[] {
  const [start = ""] = textOf(name.fact)?.split(HOLE) ?? [];
  if (start === "" && !name.taint.some(isFromSource)) return [];
  const fits = (method: string): boolean => (start === "" ? !method.startsWith("_") : method.startsWith(start));
  return object.types.flatMap((type) =>
    type.kind === "instance"
      ? [...new Set(publicMethods(frame.engine, type.of))]
          .filter(fits)
          .map((method) => loadField(frame, { value: withTypes(object, [type]) }, method))
      : [],
  );
}
