/** Tells, from a field's name alone, whether some `field` model may match it. It errs towards yes. */
import type { Model } from "./model.js";
import { lastPart } from "./names.js";
import { compilePattern, spellings } from "./pattern.js";
import type { Constraint } from "./selector.js";

type Test = (name: string) => boolean;

export function fieldNameTest(models: readonly Model[]): Test {
  const tests = models.map(({ selector }) => testFor(selector.where));
  return (name) => tests.some((test) => test(name));
}

function testFor(constraint: Constraint): Test {
  if (constraint.is === "name") return compilePattern(constraint.pattern);
  if (constraint.is === "all" || constraint.is === "any") {
    const tests = constraint.of.map(testFor);
    return constraint.is === "all"
      ? (name) => tests.every((test) => test(name))
      : (name) => tests.some((test) => test(name));
  }
  if (constraint.is !== "qualified") return () => true;
  const exact = new Set<string>();
  const endings: string[] = [];
  for (const spelling of spellings(constraint.pattern)) {
    if ("exact" in spelling) exact.add(lastPart(spelling.exact));
    else if (spelling.suffix.includes(".")) exact.add(lastPart(spelling.suffix));
    else endings.push(spelling.suffix);
  }
  return (name) => exact.has(lastPart(name)) || endings.some((ending) => name.endsWith(ending));
}
