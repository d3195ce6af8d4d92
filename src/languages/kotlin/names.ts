/** Reads, declares and assigns names: variables, `this`, and what implicit receivers or other files supply. */
import type { FunctionBuilder } from "../../ir/function-builder.js";
import type { Local, Span } from "../../ir/instruction.js";
import { type Binding, type Context, nameIn, orElse, type Place, type Receiver } from "./context.js";
import type { Name, Pattern } from "./syntax/tree.js";
import { looksLikeType, typeRef } from "./types.js";

function readBinding(fn: FunctionBuilder, { variable, otherwise }: Binding, at: Span): Local {
  const value = fn.read(variable);
  return otherwise ? orElse(fn, value, at, () => readBinding(fn, otherwise, at)) : value;
}

/** The receivers that may have a member of this name. */
export function implicitReceivers(context: Context, name: string, at: Span): Local[] | undefined {
  if (context.receivers.length === 0 || (looksLikeType(name) && !context.properties.has(name))) return undefined;
  return context.receivers.map((receiver) => receiver.read(context.fn, at));
}

export function placeNamed(context: Context, name: string): Place {
  const binding = context.scope.find(name);
  if (binding) {
    return {
      read: (fn, at) => readBinding(fn, binding, at),
      write: (fn, value, at) => fn.assign(binding.variable, value, at),
    };
  }
  if (name === "field" && context.backingField) return context.backingField;
  const reference = nameIn(context, "name", name);
  return {
    read: (fn, at) => fn.get(reference, at, implicitReceivers(context, name, at)),
    write: (fn, value, at) => fn.set(reference, value, at, implicitReceivers(context, name, at)),
  };
}

/** `this` is the innermost receiver that is bound, unless a label names one. */
export function readThis({ fn, receivers }: Context, label: string | undefined, at: Span): Local {
  const first = ([receiver, ...outer]: readonly Receiver[]): Local => {
    if (!receiver) return fn.unknown(at);
    const value = receiver.read(fn, at);
    return receiver.mayBeUnbound && outer.length > 0 ? orElse(fn, value, at, () => first(outer)) : value;
  };
  return (
    receivers.find((receiver) => label !== undefined && receiver.label === label)?.read(fn, at) ?? first(receivers)
  );
}

export function declareVariable(context: Context, name: Name, value: Local | undefined, mutable = false): Binding {
  const variable = context.fn.variable(name.name, typeRef(context, name.type));
  if (value !== undefined) context.fn.assign(variable, value, name);
  const binding = { variable, mutable, type: name.type };
  context.scope.declare(name.name, binding);
  return binding;
}

/** The part at a position of a destructured value. */
function component(context: Context, value: Local, position: number, at: Span): Local {
  const name = `component${position + 1}`;
  return context.fn.call(
    { kind: "method", receiver: value, name, extension: nameIn(context, "extension", name) },
    [],
    at,
  );
}

export function declarePattern(context: Context, pattern: Pattern, value: Local, mutable = false): void {
  if ("name" in pattern) return void declareVariable(context, pattern, value, mutable);
  pattern.parts.forEach((part, position) => {
    if (part.name !== "_") declareVariable(context, part, component(context, value, position, part), mutable);
  });
}
