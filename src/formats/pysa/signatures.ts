/** A model may leave parameters out, so the fullest of a library function's models tells the others their positions. */
import type { Model } from "../../spec/model.js";
import { takesReceiver } from "./definitions.js";
import type { Located } from "./models.js";
import { allOf, functionNamed, LIBRARY } from "./selectors.js";

export function sharedSignatures(all: readonly Located[]): Model[] {
  const byName = new Map<string, (Model & { readonly parameters: readonly string[] })[]>();
  for (const { file, statement } of all) {
    if (statement.kind !== "def") continue;
    const hasReceiver = takesReceiver(statement);
    const parameters = statement.parameters
      .slice(Number(hasReceiver))
      .filter(({ form }) => form === "positional" || form === "either")
      .map(({ name }) => name);
    const where = allOf(functionNamed(statement.name, hasReceiver), LIBRARY);
    const origin = { file, line: statement.line };
    const earlier = byName.get(statement.name) ?? [];
    byName.set(statement.name, [...earlier, { selector: { subject: "function", where }, origin, parameters }]);
  }
  return [...byName.values()].flatMap((models) => {
    const fullest = models.reduce((best, each) => (each.parameters.length > best.parameters.length ? each : best));
    const isShifted = (name: string, position: number): boolean => fullest.parameters.indexOf(name) > position;
    return models.some(({ parameters }) => parameters.some(isShifted)) ? fullest : [];
  });
}
