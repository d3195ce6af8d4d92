/** The generators that go by how things are declared: by decorator, by base class, or as a global. */
import type { ClassView, FunctionView, ModuleView, ProgramView, Values } from "../../../spec/view.js";
import { LineParser } from "../line-parser.js";
import { headOf } from "../syntax.js";
import { logicalLines } from "../tokens.js";
import { attributeLine, functionLine, type Line } from "./print.js";
import { calls, isNamed } from "./values.js";

/** Tests for a decorator as it is written, such as `@app.job("nightly")`. Its string arguments must be among the real ones. */
export function decoratedWith(written: string): (subject: FunctionView) => boolean {
  const parser = new LineParser(logicalLines(written)[0]?.tokens ?? []);
  parser.accept("@");
  const wanted = parser.expression();
  parser.expectEnd();
  const strings = (wanted.kind === "call" ? wanted.args : []).flatMap(({ name, value }) =>
    value.kind === "string" ? { name, text: value.text } : [],
  );
  return ({ decorators }) =>
    decorators.some(
      ({ text, args }) =>
        text === headOf(wanted) &&
        strings.every((string) => args.some(({ name, value }) => name === string.name && value === string.text)),
    );
}

/** The constructors that subclasses of these classes declare. */
export function constructorsBelow(program: ProgramView, bases: readonly string[]): FunctionView[] {
  return program.classes
    .filter(({ ancestors }) => ancestors.some((name) => bases.includes(name)))
    .flatMap(({ methods }) => methods.filter(({ simpleName }) => simpleName === "__init__"));
}

export function initializedAttributes({ owner, parameters, assignedFields }: FunctionView, annotation: string): Line[] {
  const attributes = [...assignedFields, ...(owner?.fields ?? [])];
  return parameters
    .filter(({ form, type = "" }) => form !== "receiver" && !isNamed(type, ["Callable", "Coroutine"]))
    .flatMap(({ name }) => [name, `_${name}`].filter((attribute) => attributes.includes(attribute)))
    .flatMap((attribute) => attributeLine(`${owner?.name}.${attribute}`, annotation));
}

const GLOBAL = "TaintSink[Global]";

/** Aliases, functions and new types are no state. */
function holdsState(values: Values): boolean {
  const others = ["function", "class", "module", "library", "variable", "member"];
  return (
    values.length === 0 ||
    values.some((value) => !others.includes(value.kind) && !(value.kind === "call" && calls(value, ["namedtuple"])))
  );
}

const isRecord = ({ ancestors, decorators }: ClassView): boolean =>
  ancestors.some((name) => isNamed(name, ["TypedDict"])) || decorators.some(({ text }) => isNamed(text, ["dataclass"]));

export function globalsOf(module: ModuleView): Line[] {
  const defined = new Set(module.functions.map(({ name }) => name));
  const stateIn = (owner: string, table: ReadonlyMap<string, Values>): string[] =>
    [...table].filter(([name, values]) => holdsState(values) && !defined.has(`${owner}.${name}`)).map(([name]) => name);
  const classes = module.classes.filter((each) => each.name === `${module.name}.${each.simpleName}` && !isRecord(each));
  const names = [
    ...stateIn(module.name, module.variables)
      .filter((name) => name !== "__all__")
      .map((name) => `${module.name}.${name}`),
    ...classes.flatMap(({ name: owner, attributes, methods }) =>
      stateIn(owner, attributes)
        .filter((name) => !methods.some(({ assignedFields }) => assignedFields.includes(name)))
        .map((name) => `${owner}.__class__.${name}`),
    ),
  ];
  return [...names.flatMap((name) => attributeLine(name, GLOBAL)), ...module.functions.flatMap(cachedProperty)];
}

function cachedProperty(subject: FunctionView): Line[] {
  const decorator = subject.decorators.find(({ text }) => /cached.*property/.test(text));
  const feature = decorator?.text.includes("class") ? "cached_class_property" : "cached_property";
  return decorator ? functionLine(subject, { returns: `TaintSink[Global, Via[${feature}]]` }) : [];
}
