/** Things that can be assigned to or pointed at: variables, fields, elements and what pointers point to. */
import { Field, type Key, type Local, type Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { lowerComposite } from "./composites.js";
import { type Context, operandOf, withoutParentheses } from "./context.js";
import { lowerExpression, lowerKey, referenceOf } from "./expressions.js";
import { inferType } from "./inference.js";
import { isBuiltin, pointerTo, readType } from "./types.js";

/** Its operands are evaluated once, when it is made. */
export interface Place {
  readonly read: () => Local;
  readonly write: (value: Local) => void;
}

export function lowerPlace(cx: Context, written: SyntaxNode, at: Span): Place {
  const { code } = cx;
  const node = withoutParentheses(written);
  const slot = (object: Local, key: Key): Place => ({
    read: () => code.load(object, key, node),
    write: (value) => code.store(object, key, value, at),
  });
  const binding = node.type === "identifier" ? cx.scope.find(node.text) : undefined;
  if (binding?.kind === "local") {
    const write = (value: Local): void => code.assign(binding.variable, value, at);
    return { read: () => code.read(binding.variable), write };
  }
  const name = referenceOf(cx, node);
  if (name === "_") return { read: () => code.unknown(node), write: () => undefined };
  if (name !== undefined) return { read: () => code.get(name, node), write: (value) => code.set(name, value, at) };
  const [operand, member] = node.children;
  if (node.type === "selector_expression") return slot(lowerExpression(cx, operand, node), member?.text ?? Field.any);
  if (node.type === "index_expression") return slot(lowerExpression(cx, operand, node), lowerKey(cx, member, node));
  const pointer = operandOf(node, "*");
  if (!pointer) {
    const value = lowerExpression(cx, node, at);
    return { read: () => value, write: () => undefined };
  }
  const pointee = slot(lowerExpression(cx, pointer, node), Field.pointee);
  const holder = pointer.type === "identifier" ? cx.scope.find(pointer.text) : undefined;
  const target = holder?.kind === "local" && holder.variable.owner === code ? holder.target : undefined;
  const write = (value: Local): void => {
    pointee.write(value);
    target?.(value);
  };
  return { read: pointee.read, write };
}

export interface Address {
  readonly pointer: Local;
  /** Only a local variable has a cell of its own. Any other place lends its value to one, and takes it back. */
  readonly lender?: Place;
  /** Makes what a call wrote through the pointer show in the place, and in the closures that share a variable. */
  readonly settle?: () => void;
}

export function lowerAddress(cx: Context, operand: SyntaxNode, at: Span): Address {
  const { code } = cx;
  if (operand.type === "composite_literal") {
    const type = pointerTo(readType(cx, operand.field("type")));
    return { pointer: lowerComposite(cx, operand.field("body") ?? operand, type, at) };
  }
  const binding = operand.type === "identifier" ? cx.scope.find(operand.text) : undefined;
  if (binding?.kind === "local") {
    const target = code.read(binding.variable);
    const settle = (): void => code.emit({ kind: "copy", target, value: target }, at);
    return { pointer: typed(cx, code.addressOf(binding.variable), operand, target), settle };
  }
  const lender = lowerPlace(cx, operand, at);
  const value = lender.read();
  const cell = newCell(cx, value, at);
  const settle = (): void => lender.write(code.load(cell, Field.pointee, at));
  return { pointer: typed(cx, cell, operand, value), lender, settle };
}

/** A cell has no type, but a pointer has its target's methods. Where that type is not plain, the target stands in too. */
function typed(cx: Context, cell: Local, target: SyntaxNode, value: Local): Local {
  const type = inferType(cx, target);
  if (!type) return cx.code.operator("either", [cell, value], target);
  return isBuiltin(type) || type.pointer ? cell : cx.code.copy(cell, target, pointerTo(type));
}

export function newCell({ code }: Context, value: Local, at: Span): Local {
  const target = code.temporary();
  code.emit({ kind: "new", target, cell: true }, at);
  code.store(target, Field.pointee, value, at);
  return target;
}
