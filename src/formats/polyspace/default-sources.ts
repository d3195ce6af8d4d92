/** What Polyspace holds tainted without being told, beyond the inputs that the built-in packs know. */
import type { Model } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import type { Origin } from "../../spec/problem.js";
import type { Constraint, SubjectKind } from "../../spec/selector.js";

export const DEFAULT_SOURCE_KINDS = ["user-input", "local-input"];

const RESULT: Port = { root: { kind: "return" }, path: [] };
const named = (glob: string): Constraint => ({ is: "qualified", pattern: { glob } });
const modified = (modifier: string): Constraint => ({ is: "modifier", modifier });

/** They are `local-input`, so that they reach the built-in rules that `-checkers` selects too. */
export function defaultSources(origin: Origin, distrustsPerimeter: boolean): Model[] {
  const source = (subject: SubjectKind, where: Constraint, at: Port, message: string): Model => ({
    selector: { subject, where },
    sources: [{ kind: "local-input", at, message }],
    origin,
    families: ["c"],
    optional: true,
  });
  const always = [
    source("function", named("volatile"), RESULT, "a volatile object"),
    source(
      "function",
      named("{main,wmain,_tmain}"),
      { root: { kind: "param", position: 0 }, path: [] },
      "an argument of main",
    ),
    source("function", named("fopen"), RESULT, "an opened file"),
  ];
  const perimeter = [
    source(
      "function",
      modified("uncalled"),
      { root: { kind: "params" }, path: [] },
      "a parameter of a function with no caller",
    ),
    source("function", modified("declared-only"), RESULT, "the result of a function with no body"),
    source("field", modified("declared-only"), RESULT, "a variable that is defined elsewhere"),
  ];
  return distrustsPerimeter ? [...always, ...perimeter] : always;
}
