/** Follows embedded fields to the object that has a promoted member. */
import type { FieldSymbol } from "../../../program/symbols.js";
import type { Type } from "../../domain/type.js";
import { joinAll, type Value, withTypes } from "../../domain/value.js";
import type { Operand } from "../calls/call.js";
import { promotingField } from "../calls/hierarchy.js";
import type { Frame } from "../frame.js";
import { loadField } from "./load.js";

/** Each class is entered once, since wrappers of one interface may all hold one another. */
export function promotedFrom(frame: Frame, object: Operand, type: Type, field: FieldSymbol, member: string): Value {
  const entered = new Set([field.owner]);
  const owners: Value[] = [];
  const wrappers = [{ object, type, field }];
  for (const wrapper of wrappers) {
    const outer = { ...wrapper.object, value: withTypes(wrapper.object.value, [wrapper.type]) };
    const value = loadField(frame, outer, wrapper.field.declaration.name);
    const waiting = wrappers.length;
    const owning: Type[] = [];
    for (const inner of value.types) {
      const next = inner.kind === "instance" ? promotingField(frame.engine, inner.of, member) : undefined;
      if (!next) owning.push(inner);
      else if (!entered.has(next.owner)) wrappers.push({ object: { value }, type: inner, field: next });
      if (next) entered.add(next.owner);
    }
    if (owning.length > 0 || wrappers.length === waiting) owners.push(withTypes(value, owning));
  }
  return joinAll(owners);
}
