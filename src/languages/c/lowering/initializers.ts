/** Computes the first value of a variable, member or element from its type and its initializer. */
import { CONSTRUCTOR, Field, type Key, type Local, type Span } from "../../../ir/instruction.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { numberValue } from "../constants.js";
import { elementOf, isMap } from "../declarations/system-types.js";
import { isObject, type Member, pointerTo, type Type, typeRef, UNKNOWN } from "../declarations/types.js";
import { CONSTRUCT } from "../linkage.js";
import { decayed } from "./access.js";
import type { Context, Value } from "./context.js";
import { valueOf } from "./expressions.js";
import { construct, needsConstruction } from "./objects.js";
import { converted } from "./places.js";

/** A longer array of objects has two that stand for all of them. */
const MAX_SEPARATE_ELEMENTS = 4;
/** A longer table is not worth an instruction for each literal in it. */
const MAX_LITERAL_ELEMENTS = 24;
const MAX_ARRAY_RANK = 3;

/** For `auto`, the value's own type is returned. */
export function initialValue(context: Context, type: Type, node: SyntaxNode | undefined, at: Span): Value {
  if (!node) return { local: defaultValue(context, type, at), type };
  if (node.type === "argument_list") return construct(context, type, node.children, at);
  if (node.type === "initializer_list") return { local: bracedValue(context, type, node), type };
  if (type.kind === "array" && node.type.includes("string"))
    return { local: context.code.allocate(undefined, at), type };
  const value = valueOf(context, node, at);
  const deduced = value.type.kind === "array" ? pointerTo(value.type.to) : value.type;
  const isAuto =
    type.kind === "unknown" ||
    (context.isCpp && type.kind === "pointer" && type.to.kind === "unknown" && deduced.kind === "pointer");
  const held = isAuto ? { ...deduced, volatile: false } : type;
  // A temporary needs no copy.
  const isFresh = node.type === "call_expression" && held.kind === "record" && value.type.kind === "record";
  return { local: isFresh ? value.local : assignedValue(context, held, value, at), type: held };
}

/** A value as a place of that type holds it after `=`. */
export function assignedValue(context: Context, type: Type, value: Value, at: Span): Local {
  const isForeign = value.type.kind === "pointer" || value.type.kind === "library" || value.type.kind === "array";
  if (type.kind === "record" && isForeign && type.record.methods.has(CONSTRUCTOR)) {
    return context.code.call({ kind: "name", name: CONSTRUCT + type.record.name }, [{ value: value.local }], at);
  }
  return converted(context, { local: decayed(context, value, at), type: value.type }, type, at);
}

function defaultValue(context: Context, type: Type, at: Span, rank = 0): Local {
  const { code } = context;
  if (type.kind === "record" || (type.kind === "library" && type.name.includes(".")))
    return construct(context, type, [], at).local;
  if (type.kind === "library") return code.allocate(typeRef(type), at);
  if (type.kind !== "array") return code.unknown(at);
  const array = code.allocate(undefined, at);
  if (!isObject(type.to) || rank >= MAX_ARRAY_RANK) return array;
  const element = (): Local => defaultValue(context, type.to, at, rank + 1);
  const { length = Infinity } = type;
  if (length > MAX_SEPARATE_ELEMENTS)
    code.store(array, Field.any, code.operator("either", [element(), element()], at), at);
  else for (let index = 0; index < length; index++) code.store(array, String(index), element(), at);
  return array;
}

function bracedValue(context: Context, type: Type, list: SyntaxNode): Local {
  const { children } = list;
  if (type.kind === "record" && type.record.methods.has(CONSTRUCTOR))
    return construct(context, type, children, list).local;
  if (type.kind === "library" && type.name.startsWith("std.")) return standardCollection(context, type, list);
  if (type.kind === "number" || type.kind === "pointer") return valueOf(context, children[0], list).local;
  const isZeroed = children.every(({ text }) => /^[{}\s0]*$/.test(text));
  return isZeroed && isObject(type) ? defaultValue(context, type, list) : aggregate(context, type, children, list);
}

function standardCollection(context: Context, type: Extract<Type, { kind: "library" }>, list: SyntaxNode): Local {
  const { code } = context;
  if (type.args.length === 0 || type.name === "std.pair") return construct(context, type, list.children, list).local;
  const collection = construct(context, type, [], list).local;
  for (const node of list.children) {
    const [key, mapped] = isMap(type) && node.type === "initializer_list" ? node.children : [undefined, node];
    const { local } = initialValue(context, elementOf(type), mapped, node);
    if (key) code.store(collection, valueOf(context, key, node).local, local, node);
    else code.extend(collection, "element", local, node);
  }
  return collection;
}

/** A struct or an array from the items between its braces. */
export function aggregate(context: Context, type: Type, items: readonly SyntaxNode[], at: Span): Local {
  const { code, environment } = context;
  const isConstructed = type.kind === "record" && needsConstruction(context, type.record);
  const object = isConstructed
    ? construct(context, type, [], at).local
    : code.allocate(typeRef(type.kind === "array" ? UNKNOWN : type), at);
  const members: readonly Member[] | undefined = type.kind === "record" ? type.record.members : undefined;
  let position = -1;
  for (const item of items) {
    const [designator, ...deeper] = item.type === "initializer_pair" ? item.fields("designator") : [];
    const value = designator ? item.field("value") : item;
    const name = designator && designatedName(designator);
    const index = designator && name === undefined ? numberValue(designator.children[0]?.text ?? "") : undefined;
    position =
      members && name
        ? members.findIndex((member) => member.name === name)
        : designator
          ? (index ?? NaN)
          : position + 1;
    if (!value || (items.length > MAX_LITERAL_ELEMENTS && !members && isLiteral(value))) continue;
    const member = members?.[position];
    let slotType = deeper.length > 0 ? UNKNOWN : member ? environment.resolve(member.type) : elementOf(type);
    let key: Key = member?.slot ?? name ?? (position >= 0 && !members ? String(position) : Field.any);
    let target = object;
    for (const step of deeper) [target, key] = [code.load(target, key, item), designatedName(step) ?? Field.any];
    if (slotType.kind === "reference") slotType = pointerTo(slotType.to);
    code.store(target, key, initialValue(context, slotType, value, item).local, item);
  }
  return object;
}

const designatedName = (designator: SyntaxNode): string | undefined =>
  designator.type.startsWith("field_") ? (designator.children[0] ?? designator).text : undefined;

const isLiteral = (node: SyntaxNode): boolean =>
  node.type === "initializer_list"
    ? node.children.every(isLiteral)
    : /^(?:number|char|string)_literal$|^null$/.test(node.type);
