/** `object[name](…)` may call a method of the object, though `object[index]` as data is none of them. */
import { Field, type Local } from "../../../ir/instruction.js";
import { HOLE, textOf } from "../../domain/fact.js";
import { joinAll, NOTHING, type Value, withTaint, withTypes } from "../../domain/value.js";
import { CLEAN, isFromSource } from "../../domain/taint.js";
import { hasMethodModels, publicMethods } from "../calls/hierarchy.js";
import type { Frame } from "../frame.js";
import { readValue } from "../memory/heap.js";
import { loadField } from "./load.js";

/** What was loaded into `target` by a computed name, with the methods that it may be if the function calls it. */
export function withAnyMethod(frame: Frame, object: Value, name: Value, target: Local, element: Value): Value {
  const { engine, layout } = frame;
  if (!engine.semantics.dynamic || name.fact?.kind === "constant") return element;
  const anyFunction = engine.types.library("Function");
  const calls = layout
    .callsOf(target)
    .filter(({ callee }) => callee.kind !== "method" || hasMethodModels(engine, anyFunction, callee.name));
  if (calls.length === 0) return element;
  // A call that passes nothing brings a class's methods no input.
  const methods = calls.some(({ args }) => args.length > 0) ? ofClass(frame, object, name) : [];
  return joinAll([element, ofPrototype(frame, object), ...methods]);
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
