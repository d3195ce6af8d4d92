/** Puts a schema's complaints into words that name the place, the cause and the likely fix. */
import type { z } from "zod";
import { didYouMean } from "../../spec/problem.js";

type Issue = z.core.$ZodIssue;
export type Path = readonly PropertyKey[];

export interface Complaint {
  readonly path: Path;
  readonly cause: string;
  readonly hint?: string;
}

const typeWords: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a mapping",
  record: "a mapping",
  null: "nothing",
};

/** Gives the issue about an unknown key the keys that were allowed, which zod does not pass on. */
export const parseOptions: z.core.ParseContext<Issue> = {
  reportInput: true,
  error: (issue) => {
    const definition = issue.inst?._zod.def;
    const isObject = issue.code === "unrecognized_keys" && definition !== undefined && "shape" in definition;
    return isObject ? Object.keys(definition.shape as object).join(", ") : undefined;
  },
};

export function explain(issues: readonly Issue[], base: Path): Complaint[] {
  return issues.flatMap(likeliest).flatMap((issue) => describe(issue, [...base, ...issue.path]));
}

/** Of a union's forms, the writer most likely meant the one of the right type that has the fewest strange keys. */
function likeliest(issue: Issue): readonly Issue[] {
  if (issue.code !== "invalid_union") return [issue];
  if ("options" in issue && issue.options && issue.discriminator !== undefined) {
    const input: unknown = Reflect.get(Object(issue.input), issue.discriminator);
    return [{ code: "invalid_value", values: issue.options, input, path: issue.path, message: issue.message }];
  }
  const forms = issue.errors.map((form) => form.flatMap(likeliest)).filter((form) => !form.some(isWrongType));
  const [best] = forms.sort((a, b) => cost(a) - cost(b));
  return best?.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

function isWrongType(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === "invalid_value") return !issue.values.some((value) => typeof value === typeof issue.input);
  return issue.code === "invalid_type" || issue.code === "invalid_union";
}

function cost(form: readonly Issue[]): number {
  const costs = form.map((issue) => {
    if (issue.code !== "unrecognized_keys" || issue.path.length > 0) return 1;
    return issue.keys.reduce((sum, key) => sum + (didYouMean(key, issue.message.split(", ")) ? 2 : 100), 0);
  });
  return costs.reduce((sum, each) => sum + each, 0);
}

function expectations(issue: Issue): readonly string[] {
  if (issue.code === "invalid_union") return issue.errors.flat().flatMap(expectations);
  if (issue.code === "invalid_value") return issue.values.map(String);
  return issue.code === "invalid_type" ? [typeWords[issue.expected] ?? issue.expected] : [];
}

function show(value: unknown): string {
  if (value === null) return "nothing";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a mapping";
  return typeof value === "string" ? `"${value.slice(0, 60)}"` : String(value);
}

const hintFor = (given: string, expected: readonly string[]): string | undefined =>
  expected.includes(given) ? "leave out the quotes" : didYouMean(given, expected);

function describe(issue: Issue, path: Path): Complaint[] {
  const key = path.findLast((part) => typeof part === "string");
  const subject =
    key === undefined ? "the file" : typeof path.at(-1) === "number" ? `an entry of "${key}"` : `"${key}"`;
  switch (issue.code) {
    case "custom":
      return [{ path, cause: issue.message, hint: issue.params?.["hint"] as string | undefined }];
    case "unrecognized_keys":
      return issue.keys.map((name) => ({
        path: [...path, name],
        cause: `unknown key "${name}"`,
        hint: didYouMean(name, issue.message.split(", ")) ?? `the keys here are ${issue.message}`,
      }));
    case "invalid_type":
    case "invalid_value":
    case "invalid_union": {
      if (issue.input === undefined) return [{ path, cause: `${subject} is missing` }];
      const expected = [...new Set(expectations(issue))];
      const cause = `${subject} must be ${expected.join(", ").replace(/, (?=[^,]*$)/, " or ")}, not ${show(issue.input)}`;
      return [{ path, cause, hint: typeof issue.input === "string" ? hintFor(issue.input, expected) : undefined }];
    }
    case "too_small":
      return [{ path, cause: `${subject} must ${issue.origin === "string" ? "not be empty" : "not be negative"}` }];
    default:
      return [{ path, cause: `${subject} is not valid: ${issue.message}` }];
  }
}
