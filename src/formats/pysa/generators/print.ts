/** Prints generated models as lines of a `.pysa` file. */
import type { FunctionView, ParameterView } from "../../../spec/view.js";
import type { Annotations, Whitelist } from "./schema.js";
import { isNamed } from "./values.js";

export interface Line {
  /** Of what it models. */
  readonly name: string;
  readonly text: string;
  readonly function?: FunctionView;
}

/** A lambda has no name, and a module in a folder such as `1.0` has none that a model could spell. */
const isSpellable = (name: string): boolean =>
  /^(?:[\p{L}_][\p{L}\p{N}_]*(?:-[\p{L}_][\p{L}\p{N}_]*)*(?:\.|$))+$/u.test(name);

export function attributeLine(name: string, annotation: string): Line[] {
  return isSpellable(name) ? [{ name, text: `${name}: ${annotation} = ...` }] : [];
}

export function functionLine(subject: FunctionView, annotations: Annotations, whitelist?: Partial<Whitelist>): Line[] {
  const { name, parameters } = subject;
  const byName = new Map(Object.entries(annotations.parameters ?? {}));
  const annotationOf = ({ name: own, form, type }: ParameterView): string | undefined => {
    if (whitelist?.parameter_name?.includes(own) || isNamed(type ?? "", whitelist?.parameter_type ?? []))
      return undefined;
    return (
      byName.get(own) ??
      (form === "rest" ? annotations.vararg : form === "rest-named" ? annotations.kwarg : annotations.arg)
    );
  };
  const parts = parameters.flatMap((parameter, index) => {
    const { form } = parameter;
    const annotation = annotationOf(parameter);
    const spelled = form === "receiver" && parameter.name !== "cls" ? "self" : parameter.name;
    const startsNamed = form === "named" && !["named", "rest"].includes(parameters[index - 1]?.form ?? "");
    const endsPositional = form === "positional" && parameters[index + 1]?.form !== "positional";
    const text = `${form === "rest" ? "*" : form === "rest-named" ? "**" : ""}${spelled}${annotation ? `: ${annotation}` : ""}`;
    return [...(startsNamed ? ["*"] : []), text, ...(endsPositional ? ["/"] : [])];
  });
  const isGetter = subject.decorators.some(({ text }) => /(?:^|\.)(?:cached_)?property$/.test(text));
  const text = `${isGetter ? "@property\n" : ""}def ${name}(${parts.join(", ")})${annotations.returns ? ` -> ${annotations.returns}` : ""}: ...`;
  return isSpellable(name) ? [{ name, text, function: subject }] : [];
}

export const onParameters = (annotation: string): Annotations => ({
  arg: annotation,
  vararg: annotation,
  kwarg: annotation,
});
