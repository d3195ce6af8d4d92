/** The form of a call is how it passes its arguments: a word for each, which is its name if it has one. */
import type { Parameter } from "../../../ir/declaration.js";
import { parameterLocal, THIS } from "../../../ir/instruction.js";
import { UNKNOWN } from "../../domain/value.js";
import type { Arguments, Operand } from "./call.js";
import type { MethodCall } from "./methods.js";

const [POSITIONAL, LIST, MAP] = ["/", "*", "**"];

export const formOf = ({ positional, named, spread, namedSpread, rest }: Arguments): string[] => [
  ...positional.map(() => POSITIONAL),
  ...((spread ?? rest) ? [LIST] : []),
  ...(named?.keys() ?? []),
  ...(namedSpread ? [MAP] : []),
];

export function parameterOf(name: string, start: number): Parameter {
  const declaration = { name, start, end: start };
  if (name === LIST || name === MAP) return { ...declaration, rest: name === LIST ? "list" : "map" };
  return { ...declaration, only: name === POSITIONAL ? "position" : "name" };
}

/** The call that hands on what the parameters of a form received. */
export function callOfForm(form: readonly string[], roots: readonly Operand[]): MethodCall {
  const given = (position: number): Operand => roots[parameterLocal(position)] ?? { value: UNKNOWN };
  const spelled = (word: string): Operand[] => form.flatMap((each, position) => (each === word ? given(position) : []));
  const named = form.flatMap((name, position): [string, Operand][] =>
    [POSITIONAL, LIST, MAP].includes(name) ? [] : [[name, given(position)]],
  );
  const receiver = roots[THIS] ?? { value: UNKNOWN };
  const args = {
    positional: spelled(POSITIONAL),
    named: named.length > 0 ? new Map(named) : undefined,
    spread: spelled(LIST)[0]?.value,
    namedSpread: spelled(MAP)[0]?.value,
  };
  return { callee: receiver.value, receiver, args };
}
