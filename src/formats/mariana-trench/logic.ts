/** Builds constraints, and simplifies them so that one that cannot hold is plain to see. */
import type { Constraint, Pattern } from "../../spec/selector.js";

export const ALWAYS: Constraint = { is: "all", of: [] };
export const NEVER: Constraint = { is: "any", of: [] };

export const constant = (holds: boolean): Constraint => (holds ? ALWAYS : NEVER);

function junction(is: "all" | "any", parts: readonly Constraint[]): Constraint {
  const [neutral, decisive] = is === "all" ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
  const of = parts.filter((part) => part !== neutral);
  if (of.includes(decisive)) return decisive;
  return of.length > 1 ? { is, of } : (of[0] ?? neutral);
}

export const all = (...parts: Constraint[]): Constraint => junction("all", parts);
export const any = (...parts: Constraint[]): Constraint => junction("any", parts);

export function not(where: Constraint): Constraint {
  return where === ALWAYS || where === NEVER ? constant(where === NEVER) : { is: "not", where };
}

export const exactly = (holds: boolean, where: Constraint): Constraint => (holds ? where : not(where));
export const modifier = (name: string): Constraint => ({ is: "modifier", modifier: name });
export const qualified = (pattern: Pattern): Constraint => ({ is: "qualified", pattern });
export const named = (name: string): Constraint => ({ is: "name", pattern: { equals: name } });

/** Something related to the subject meets `where`. */
export const having = (is: "owner" | "type" | "parameter" | "annotated", where: Constraint): Constraint =>
  where === NEVER ? NEVER : { is, where };
