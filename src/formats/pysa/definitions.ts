/** Translates the models that name one function, class or attribute. */
import type { Model } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import type { Constraint, SubjectKind } from "../../spec/selector.js";
import type { Place, Scope } from "./annotation.js";
import type { Context } from "./context.js";
import { Effects, MODE_NAMES, portAt, RECEIVER, RESULT, RETURN, THIS } from "./effects.js";
import { allOf, functionNamed, LIBRARY, modifier, named, not } from "./selectors.js";
import { type Definition, type Expression, headOf, type Parameter, type Statement } from "./syntax.js";

export type Draft = Omit<Model, "origin">;

const GETTERS = /^(?:property|__classproperty__|(?:\w+\.)?cached_property)$/;
/** Python's own decorators, which a model may repeat. */
const PLAIN_DECORATORS = ["staticmethod", "classmethod"];
const ATTRIBUTE: Place = { role: "attribute", outside: RETURN, inside: RETURN };

export function draftOf(subject: SubjectKind, where: Constraint, effects: Effects): Draft[] {
  const body = effects.body();
  return body ? [{ selector: { subject, where }, ...body }] : [];
}

/** For models that do not list the parameters, which can then be known by name only. */
export const openScope = (context: Context, result: Port = RETURN): Scope => ({
  context,
  result,
  parameter: (name) => (name === "self" ? THIS : portAt({ kind: "arg", name })),
});

export const everyParameter = (where?: Constraint): Place => ({
  role: "parameter",
  outside: portAt({ kind: "args", from: 0, ...(where && { where }) }),
  inside: portAt({ kind: "params", ...(where && { where }) }),
});

export function translateDefinition(definition: Definition, context: Context): Draft[] {
  const { name, decorators, parameters, result } = definition;
  const isGetter = decorators.some((decorator) => GETTERS.test(headOf(decorator)));
  const isSetter = decorators.some((decorator) => headOf(decorator).endsWith(".setter"));
  const modes = decorators.filter((decorator) => {
    const head = headOf(decorator);
    return !GETTERS.test(head) && !head.endsWith(".setter") && !PLAIN_DECORATORS.includes(head);
  });
  const hasReceiver = name.includes(".") && /^(?:self|cls|__self|__cls)$/.test(parameters[0]?.name ?? "");
  const places = new Map<Parameter, Place>(
    parameters.map((parameter, index) => [
      parameter,
      hasReceiver && index === 0 ? RECEIVER : placeOf(parameter, parameters.slice(Number(hasReceiver), index)),
    ]),
  );
  const open = openScope(context, isSetter || /\.__(?:init|setitem)__$/.test(name) ? THIS : RETURN);
  const effects = new Effects({
    ...open,
    parameter: (wanted) => [...places].find(([each]) => each.name === wanted)?.[1].outside ?? open.parameter(wanted),
  });
  for (const mode of modes) effects.applyMode(mode);
  for (const [{ annotation }, place] of places) if (annotation) effects.annotate(annotation, place);
  if (result) effects.annotate(result, { ...RESULT, outside: open.result });
  if (name.endsWith(".__class_top_level__"))
    context.warnOnce(definition.line, "a model of a class's body has no effect");

  const where = functionNamed(name, hasReceiver);
  if (!isGetter && !isSetter) return draftOf("function", allOf(where, not(modifier("setter"))), effects);
  // A library's property is only ever seen as a field.
  const asField = isGetter ? [result] : parameters.slice(1).map(({ annotation }) => annotation);
  const wanted = asField
    .filter((each) => each !== undefined)
    .filter((each) => headOf(each) === (isGetter ? "TaintSource" : "TaintSink"));
  const sanitizers = modes.filter((mode) => mode.kind === "name" && mode.text === "Sanitize");
  return [
    ...draftOf("function", allOf(where, modifier(isGetter ? "getter" : "setter")), effects),
    ...draftOf("field", allOf(named(name, true), LIBRARY), attributeEffects([...wanted, ...sanitizers], context, name)),
  ];
}

function placeOf({ name, form }: Parameter, earlier: readonly Parameter[]): Place {
  const position = earlier.filter((parameter) => parameter.form === "positional" || parameter.form === "either").length;
  const key = form === "positional" ? { position } : form === "either" ? { position, name } : { name };
  const isRest = form === "rest" || form === "rest-named";
  return {
    role: "parameter",
    name,
    outside: portAt(isRest ? { kind: "args", from: position } : { kind: "arg", ...key }),
    inside: portAt({ kind: "param", ...key }),
  };
}

/** What is said of a class holds for each of its methods. */
export function translateClass(
  { name, annotations }: Extract<Statement, { kind: "class" }>,
  context: Context,
): Draft[] {
  const effects = new Effects(openScope(context));
  for (const annotation of annotations) {
    const head = headOf(annotation);
    if (head === "TaintSource") effects.annotate(annotation, RESULT);
    else if (MODE_NAMES.includes(head) || annotation.kind === "name") effects.applyMode(annotation);
    else for (const place of [RECEIVER, everyParameter()]) effects.annotate(annotation, place);
  }
  return draftOf("function", { is: "owner", where: named(name) }, effects);
}

export function attributeEffects(annotations: readonly Expression[], context: Context, name?: string): Effects {
  const effects = new Effects(openScope(context));
  for (const annotation of annotations) effects.annotate(annotation, { ...ATTRIBUTE, name: name?.split(".").at(-1) });
  return effects;
}

/** Nothing in the syntax tells an attribute of a class from a global of a module, so both are modelled. */
export function translateAttribute(statement: Extract<Statement, { kind: "attribute" }>, context: Context): Draft[] {
  const name = statement.name.replace(".__class__.", ".");
  const effects = attributeEffects([statement.annotation], context, name);
  return [
    ...draftOf("field", named(name), effects),
    ...draftOf("variable", allOf({ is: "qualified", pattern: { equals: name } }, not(modifier("local"))), effects),
  ];
}
