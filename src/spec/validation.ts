/** Spells out a model's `validations` for one field or parameter: the patterns and methods that its declaration names. */
import { meets, type Subject } from "./constraint.js";
import type { Model, Validation } from "./model.js";
import type { RegexUse } from "./regex/judge.js";

const REGEX_LITERAL = /^\/(.*)\/([a-z]*)$/s;

/** A parameter keeps the constraints of the one that it overrides. */
const annotationsOf = (subject: Subject): Subject[] =>
  [subject, ...(subject.overridden?.() ?? [])].flatMap((each) => each.annotations?.() ?? []);

function patternsOf(subject: Subject, validation: Validation): RegexUse[] {
  if (!("annotation" in validation)) return [];
  const { annotation, regex, anchors } = validation;
  return annotationsOf(subject)
    .filter((each) => meets(each, annotation))
    .flatMap(({ args = [] }) => {
      const given = args.find(({ name }, position) => (name ?? position) === regex);
      if (typeof given?.value === "string" && !REGEX_LITERAL.test(given.text))
        return { source: given.value, flags: "", anchors };
      const [, source, flags = ""] = REGEX_LITERAL.exec(given?.text ?? "") ?? [];
      return source === undefined ? [] : { source, flags, anchors };
    });
}

/** `methods` are those of the field's class. */
export function withDeclaredChecks(model: Model, subject: () => Subject, methods: () => readonly Subject[]): Model {
  const { validations } = model;
  if (!validations) return model;
  const own = subject();
  const validators = validations.flatMap((each) =>
    "by" in each ? methods().filter((method) => meets(method, each.by, own)) : [],
  );
  const checks = [
    ...validations.flatMap((each) => patternsOf(own, each)).map((pattern) => ({ pattern })),
    ...[...new Set(validators.flatMap(({ names }) => names))].map((method) => ({ method })),
    ...validations.flatMap((each) =>
      "validator" in each ? { ...each, annotations: annotationsOf(own).flatMap(({ qualified }) => qualified) } : [],
    ),
  ];
  return { ...model, checks };
}
