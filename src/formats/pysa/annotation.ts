/** Reads one taint annotation, such as `TaintSink[SQL, Via[raw], ParameterPath[_.query]]`, into its parts. */
import type { Feature, Kinds } from "../../spec/model.js";
import type { Port, PortStep } from "../../spec/port.js";
import type { Context } from "./context.js";
import {
  dottedName,
  type Expression,
  headOf,
  ModelError,
  numberOf,
  operandsOf,
  print,
  soleOperand,
  stringOf,
  unknown,
} from "./syntax.js";

/** Where an annotation stands. */
export interface Place {
  readonly role: "parameter" | "return" | "attribute";
  /** As callers see it. */
  readonly outside: Port;
  /** As the body sees it. */
  readonly inside: Port;
  /** Of the parameter or attribute, when one alone is meant. */
  readonly name?: string;
}

export interface Scope {
  readonly context: Context;
  /** What `LocalReturn` means. */
  readonly result: Port;
  readonly parameter: (name: string) => Port;
}

export interface Details {
  /** The plain words: kinds, `LocalReturn` or `Collapse`. */
  readonly words: readonly Expression[];
  readonly features: readonly Feature[];
  readonly transforms: readonly string[];
  readonly updates: readonly Port[];
  readonly paths: Partial<Record<(typeof PATHS)[number], readonly PortStep[]>>;
  /** The fields of a passing value keep their places. */
  readonly keepsShape: boolean;
}

const PATHS = ["ParameterPath", "ReturnPath", "UpdatePath"] as const;
export const FEATURES: readonly string[] = ["Via", "ViaDynamicFeature", "ViaValueOf", "ViaTypeOf", "ViaAttributeName"];

export function readDetails(items: readonly Expression[], place: Place, scope: Scope): Details {
  const { context } = scope;
  const among = (...heads: readonly string[]): Expression[] => items.filter((item) => heads.includes(headOf(item)));
  const special = among(...FEATURES, ...PATHS, "Transform", "Updates", "NoCollapse", "CollapseDepth");
  return {
    words: items.filter((item) => !special.includes(item)),
    features: among(...FEATURES).flatMap((item) => readFeatures(item, place, scope)),
    transforms: among("Transform")
      .flatMap(operandsOf)
      .map((item) => declaredName("transform", item, context)),
    updates: among("Updates").map((item) => scope.parameter(print(soleOperand(item)))),
    paths: Object.fromEntries(
      among(...PATHS).map((item) => [headOf(item), readPath(soleOperand(item), place, context)]),
    ),
    keepsShape:
      among("NoCollapse").length > 0 || among("CollapseDepth").some((item) => numberOf(soleOperand(item)) > 0),
  };
}

function declaredName(kind: "feature" | "transform", item: Expression, context: Context): string {
  context.vocabulary.check(kind, print(item), item.line);
  return print(item);
}

function readFeatures(item: Expression, place: Place, scope: Scope): Feature[] {
  const head = headOf(item);
  const operands = operandsOf(item);
  if (head === "Via") return operands.map((name) => `via:${declaredName("feature", name, scope.context)}`);
  if (head === "ViaDynamicFeature") return operands.map((name) => `via:${print(name)}`);
  const tags = operands.filter((operand) => headOf(operand) === "WithTag");
  const prefix = ["via", ...tags.map((tag) => stringOf(soleOperand(tag)))].join("-");
  if (head === "ViaAttributeName") return [`${prefix}-attribute${place.name ? `:${place.name}` : ""}`];
  const of = head === "ViaValueOf" ? "value" : "type";
  const ports = operands.filter((operand) => !tags.includes(operand)).map((name) => scope.parameter(print(name)));
  return (ports.length > 0 ? ports : [place.outside]).map((at) => ({ name: `${prefix}-${of}`, of, at }));
}

export function keyStep(key: Expression): PortStep {
  return { kind: "field", name: key.kind === "string" ? key.text : String(numberOf(key)) };
}

function readPath(path: Expression, place: Place, context: Context): PortStep[] {
  if (dottedName(path) === "_") return [];
  if (path.kind === "member") return [...readPath(path.of, place, context), { kind: "field", name: path.name }];
  if (path.kind === "subscript") return [...readPath(path.of, place, context), keyStep(soleOperand(path))];
  if (path.kind !== "call" || path.of.kind !== "member") {
    throw new ModelError(path.line, `${print(path)} is not a path`, 'paths look like _.field, _["key"] or _.all()');
  }
  const before = readPath(path.of.of, place, context);
  const { name } = path.of;
  if (name === "keys") return [...before, { kind: "keys" }];
  if (name === "parameter_name" && place.name !== undefined) return [...before, { kind: "field", name: place.name }];
  if (name === "parameter_name")
    context.warnOnce(path.line, "for several parameters at once, parameter_name() is read as all()");
  else if (name !== "all" && name !== "all_static_fields") {
    const step: Expression = { kind: "name", text: name, line: path.line };
    throw unknown("path step", step, ["all", "keys", "all_static_fields", "parameter_name"]);
  }
  return [...before, { kind: "any" }];
}

/** `K`, or `K[Sub]` for a parametric kind. */
export function readKind(side: "source" | "sink", item: Expression, { vocabulary }: Context): string {
  const base = headOf(item) || print(item);
  vocabulary.check(side, base, item.line);
  if (item.kind !== "subscript") return base;
  const key = `${side} ${base}`;
  if (vocabulary.isEnforced && !vocabulary.subkinds.has(key)) {
    throw new ModelError(
      item.line,
      `the ${side} kind "${base}" takes no subkind`,
      'declare it with "kind": "parametric"',
    );
  }
  vocabulary.subkinds.get(key)?.add(print(item));
  return print(item);
}

/** The kinds in a list such as `TaintSource[A, B], TaintSink[C]`. With none, every kind. */
export function readKinds(items: readonly Expression[], context: Context): Kinds {
  const stray = items.find((item) => headOf(item) !== "TaintSource" && headOf(item) !== "TaintSink");
  if (stray) throw unknown("thing to sanitize", stray, ["TaintSource", "TaintSink", "TaintInTaintOut", "Parameters"]);
  const kindsUnder = (head: string, side: "source" | "sink"): string[] =>
    items
      .flatMap((item) => (headOf(item) === head ? operandsOf(item) : []))
      .map((kind) => readKind(side, kind, context));
  const [sources, sinks] = [kindsUnder("TaintSource", "source"), kindsUnder("TaintSink", "sink")];
  return { ...(sources.length > 0 && { sources }), ...(sinks.length > 0 && { sinks }) };
}
