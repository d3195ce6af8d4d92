/** `length` counts the elements of a list or a string. Where types are dynamic, any other object may keep data in it. */
import { Field } from "../../../ir/instruction.js";
import { OWN_LENGTH } from "../../domain/location.js";
import { joinTaint } from "../../domain/taint.js";
import { type Value, withFact, withNotes, withTaint } from "../../domain/value.js";
import type { Frame } from "../frame.js";
import { read, taintInside, write } from "../memory/heap.js";
import { narrow } from "../typing.js";
import { COUNT } from "../verdicts.js";

function mayHoldData({ engine: { semantics, types } }: Frame, object: Value): boolean {
  const isCounted = object.types.some((type) => types.isText(type) || type === types.builtin.list[0]);
  return semantics.dynamic === true && !isCounted;
}

export function loadLength(frame: Frame, object: Value): Value {
  let count = narrow(frame, read(frame, object, Field.length), frame.engine.types.builtin.number[0]);
  // A write to an index that is not known may have made the list longer.
  if (frame.engine.semantics.dynamic && object.refs.some((ref) => frame.state.heap.get(ref)?.has(Field.any)))
    count = withFact(count, undefined);
  if (count.notes) count = withNotes(count, { marks: [COUNT] });
  if (!mayHoldData(frame, object)) return count;
  return withTaint(count, joinTaint(count.taint, taintInside(frame, read(frame, object, OWN_LENGTH))));
}

export function storeOwnLength(frame: Frame, object: Value, value: Value): void {
  if (value.refs.length + value.taint.length > 0 && mayHoldData(frame, object)) write(frame, object, OWN_LENGTH, value);
}
