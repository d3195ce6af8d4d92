/** Spells the inputs of a summary as the ports of a call. */
import { Field, parameterLocal, THIS } from "../../ir/instruction.js";
import type { FunctionSymbol } from "../../program/symbols.js";
import type { Port, PortStep } from "../../spec/port.js";
import { type Input, isInternal, TAIL } from "../domain/location.js";

export const RETURN: Port = { root: { kind: "return" }, path: [] };

/** Nothing for a field of the engine's own, which stands for its object as a whole. */
function stepOf(field: string): PortStep | undefined {
  if (field === Field.any || field === TAIL) return { kind: "any" };
  if (field === Field.keys) return { kind: "keys" };
  if (field === Field.pointee) return { kind: "deref" };
  return isInternal(field) ? undefined : { kind: "field", name: field };
}

/** The port of a field, or of the deepest object on the way there that a port can name. */
export function below({ root, path }: Port, ...fields: readonly string[]): Port {
  const steps = fields.map(stepOf);
  const named = steps.includes(undefined) ? steps.slice(0, steps.indexOf(undefined)) : steps;
  return { root, path: [...path, ...named.filter((step) => step !== undefined)] };
}

/** Nothing for an input that no caller gives, such as a captured variable. A constructor's receiver is its result. */
export function portOf(
  { declaration: { parameters, role } }: FunctionSymbol,
  { root, fields }: Input,
): Port | undefined {
  if (root === THIS) return below(role === "constructor" ? RETURN : { root: { kind: "this" }, path: [] }, ...fields);
  const position = root - parameterLocal(0);
  const parameter = parameters[position];
  if (!parameter) return undefined;
  const { name, rest, only } = parameter;
  if (!rest) {
    const isNamed = only !== "position" && /^\w+$/.test(name);
    return below(
      {
        root: { kind: "arg", position: only === "name" ? undefined : position, name: isNamed ? name : undefined },
        path: [],
      },
      ...fields,
    );
  }
  const [first = Field.any, ...others] = fields;
  if (rest === "list" && /^\d+$/.test(first))
    return below({ root: { kind: "arg", position: position + Number(first) }, path: [] }, ...others);
  if (rest === "map" && /^\w+$/.test(first)) return below({ root: { kind: "arg", name: first }, path: [] }, ...others);
  const from = parameters.findIndex((other) => other.rest);
  return { root: { kind: "args", from }, path: [] };
}
