/**
 * Answers `read_from_cache` with a constraint rather than a table: what one query would have stored under a name is
 * whatever meets its `where`, and fills the template of its `WriteToCache` to give that name.
 */
import { compilePattern, escapeRegex } from "../../spec/pattern.js";
import type { Constraint } from "../../spec/selector.js";
import { functionName } from "./query-constraints.js";
import { allOf, anyOf, nameIs } from "./selectors.js";
import { ModelError } from "./syntax.js";

export interface CacheWriter {
  readonly kind: string;
  readonly where: Constraint;
  /** Literal texts at even positions, with the placeholders between them. */
  readonly template: readonly string[];
}

type Filling = readonly (readonly [placeholder: string, value: string])[];

/** The ways to split a name multiply with each placeholder. */
const MAX_PLACEHOLDERS = 4;

export function readTemplate(text: string, line: number): readonly string[] {
  const parts = text.split(/\{([^{}]*)\}/);
  const placeholders = parts.filter((_, index) => index % 2 === 1);
  const bad = placeholders.find((part) => !/^(?:(?:class|function|method)_name|capture\(\w+\))$/.test(part));
  if (bad !== undefined) {
    throw new ModelError(
      line,
      `unknown placeholder {${bad}}`,
      "use class_name, function_name, method_name or capture(group)",
    );
  }
  if (placeholders.length > MAX_PLACEHOLDERS)
    throw new ModelError(line, `a name may have at most ${MAX_PLACEHOLDERS} placeholders`);
  return parts;
}

export function readCache(writers: readonly CacheWriter[], name: string): Constraint {
  return anyOf(
    ...writers.flatMap(({ where, template }) => fillings(template, name).map((each) => each.reduce(narrow, where))),
  );
}

function fillings([text = "", placeholder, ...rest]: readonly string[], name: string): Filling[] {
  if (!name.startsWith(text)) return [];
  const remaining = name.slice(text.length);
  if (placeholder === undefined) return remaining === "" ? [[]] : [];
  const longest = /^[\p{L}\p{N}_.]*/u.exec(remaining)?.[0].length ?? 0;
  return Array.from({ length: longest + 1 }, (_, length) => length).flatMap((length) =>
    fillings(rest, remaining.slice(length)).map((others): Filling => [
      [placeholder, remaining.slice(0, length)],
      ...others,
    ]),
  );
}

function narrow(where: Constraint, [placeholder, value]: Filling[number]): Constraint {
  if (placeholder === "class_name") return allOf({ is: "owner", where: nameIs(value) }, where);
  const group = /^capture\((\w+)\)$/.exec(placeholder)?.[1];
  if (group === undefined) return allOf(functionName({ equals: value }), where);
  const pinned = mapRegexes(where, (regex) => pinGroup(regex, group, value));
  // A group that no regex has captures nothing.
  return value === "" || JSON.stringify(where).includes(`<${group}>`) ? pinned : anyOf();
}

function mapRegexes(constraint: Constraint, change: (regex: string) => string): Constraint {
  if ("where" in constraint) return { ...constraint, where: mapRegexes(constraint.where, change) };
  if (constraint.is === "any" || constraint.is === "all") {
    return { ...constraint, of: constraint.of.map((part) => mapRegexes(part, change)) };
  }
  return "pattern" in constraint && "regex" in constraint.pattern
    ? { ...constraint, pattern: { regex: change(constraint.pattern.regex) } }
    : constraint;
}

/** The regex with a named group replaced by one text that it can capture. */
function pinGroup(regex: string, group: string, value: string): string {
  const opening = new RegExp(`\\(\\?P?<${group}>`).exec(regex);
  if (opening === null) return regex;
  const start = opening.index + opening[0].length;
  let depth = 1;
  for (const { 0: token, index } of regex.slice(start).matchAll(/\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]])*\]|[()]/gs)) {
    depth += Number(token === "(") - Number(token === ")");
    if (depth > 0) continue;
    const fits = compilePattern({ regex: `^(?:${regex.slice(start, start + index)})$` })(value);
    return `${regex.slice(0, opening.index)}(?:${fits ? escapeRegex(value) : "\\b\\B"}${regex.slice(start + index)}`;
  }
  return regex;
}
