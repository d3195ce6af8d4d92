/** Gathers what the annotations, decorators and modes of one Pysa model say, as the body of a native model. */
import type { Feature, Flow, Mode, Model, Sanitizer, Sink, Source } from "../../spec/model.js";
import type { Port, PortRoot, PortStep } from "../../spec/port.js";
import {
  type Details,
  FEATURES,
  keyStep,
  type Place,
  readDetails,
  readKind,
  readKinds,
  type Scope,
} from "./annotation.js";
import {
  booleanOf,
  type Expression,
  headOf,
  itemsOf,
  keywordsOf,
  ModelError,
  operandsOf,
  print,
  soleOperand,
  unknown,
} from "./syntax.js";

export type Body = Omit<Model, "selector" | "origin">;

export const portAt = (root: PortRoot): Port => ({ root, path: [] });
export const RETURN = portAt({ kind: "return" });
export const THIS = portAt({ kind: "this" });
export const RESULT: Place = { role: "return", outside: RETURN, inside: portAt({ kind: "returned" }) };
export const RECEIVER: Place = {
  role: "parameter",
  outside: THIS,
  inside: portAt({ kind: "param-this" }),
  name: "self",
};
export const ENTRYPOINT = "Entrypoint";

const CAPTURED = portAt({ kind: "captured" });
const CONTROL: Place = { role: "return", outside: portAt({ kind: "control" }), inside: portAt({ kind: "control" }) };
const TAGGERS = ["AttachToSink", "AttachToSource", "AttachToTito", "AddFeatureToArgument"];
const ANNOTATIONS = ["TaintSource", "TaintSink", "TaintInTaintOut", "PartialSink", "Sanitize", "AppliesTo", "Union"];

const MODES = new Map<string, Mode>([
  ["SkipAnalysis", "skip-body"],
  ["SkipOverrides", "skip-overrides"],
  ["IgnoreDecorator", "ignore-decorator"],
  ["Obscure", "pass-through"],
]);
/** These ask for what the engine always does. */
const IMPLIED_MODES = [
  "AnalyzeAllOverrides",
  "SkipModelBroadening",
  "InferSelfTito",
  "InferArgumentTito",
  "CalledWhenParameter",
];
const INERT_MODES = ["SkipInliningHigherOrderFunctions", "SkipCallHigherOrderFunctions", "SkipDecoratorWhenInlining"];
const STATE_TAGGERS = ["AddFeatureToState", "AddBreadcrumbToState"];
const OTHER_MODES = [
  ...STATE_TAGGERS,
  "SkipObscure",
  ENTRYPOINT,
  "Sanitize",
  "SanitizeSingleTrace",
  "CapturedVariables",
];
export const MODE_NAMES: readonly string[] = [...MODES.keys(), ...IMPLIED_MODES, ...INERT_MODES, ...OTHER_MODES];

const along = (port: Port, path: readonly PortStep[] = []): Port => ({
  root: port.root,
  path: [...port.path, ...path],
});

export class Effects {
  /** Code with no body passes its inputs to its result whatever else is modelled, unless this is set. */
  skipsObscure = false;
  private readonly sources: Source[] = [];
  private readonly sinks: Sink[] = [];
  private readonly sanitizers: Sanitizer[] = [];
  private readonly flows: Flow[] = [];
  private readonly tags: { at: Port; features: readonly Feature[] }[] = [];
  private readonly modes: Mode[] = [];

  constructor(private readonly scope: Scope) {}

  /** Nothing if nothing was said. */
  body(): Body | undefined {
    const { sources, sinks, sanitizers, flows, tags, modes } = this;
    const said = Object.entries({ sources, sinks, sanitizers, flows, tags, modes }).filter(
      ([, list]) => list.length > 0,
    );
    if (this.skipsObscure) return { ...Object.fromEntries(said), flows };
    return said.length === 0 ? undefined : Object.fromEntries(said);
  }

  annotate(annotation: Expression, place: Place): void {
    const head = headOf(annotation);
    const operands = operandsOf(annotation);
    const details = (): Details => readDetails(operands, place, this.scope);
    if (annotation.kind === "list" || head === "Union") {
      for (const part of head === "Union" ? operands : itemsOf(annotation)) this.annotate(part, place);
    } else if (head === "AppliesTo") {
      const [key, inner, ...others] = operands;
      if (!key || !inner || others.length > 0)
        throw new ModelError(annotation.line, "AppliesTo takes a key and an annotation");
      const step = [keyStep(key)];
      this.annotate(inner, { ...place, outside: along(place.outside, step), inside: along(place.inside, step) });
    } else if (head.startsWith("CrossRepositoryTaint") && operands[0]) {
      this.scope.context.warnOnce(annotation.line, `${head} links nothing; only the taint inside it is used`);
      this.annotate(operands[0], place);
    } else if (head === "TaintSource" || head === "TaintSink") this.endpoint(annotation, details(), place);
    else if (head === "TaintInTaintOut") this.pass(annotation, details(), place);
    else if (head === "PartialSink") this.partialSink(soleOperand(annotation), place);
    else if (head === "Sanitize") this.sanitize(operands, place);
    else if (TAGGERS.includes(head)) this.tag(details(), place);
    else if (FEATURES.includes(head)) this.tag(readDetails([annotation], place, this.scope), place);
    else throw unknown("annotation", annotation, [...ANNOTATIONS, ...TAGGERS, ...FEATURES]);
  }

  /** A decorator of a `def`, a base of a `class`, or an item of `Modes`. */
  applyMode(mode: Expression): void {
    const { context } = this.scope;
    const head = headOf(mode);
    const native = MODES.get(head);
    if (native !== undefined) this.modes.push(native);
    else if (head === "SkipObscure") this.skipsObscure = true;
    else if (head === "Sanitize") this.sanitizeFunction(operandsOf(mode));
    else if (head === "SanitizeSingleTrace") {
      for (const side of operandsOf(mode)) {
        this.sanitizers.push({ of: headOf(side) === "TaintSink" ? "sinks" : "sources", ...readKinds([side], context) });
      }
    } else if (head === "CapturedVariables") this.annotateCaptures(mode);
    else if (STATE_TAGGERS.includes(head)) this.tag(readDetails(operandsOf(mode), CONTROL, this.scope), CONTROL);
    else if (head === ENTRYPOINT) {
      if (context.limitsEntrypoints) this.sources.push({ kind: ENTRYPOINT, at: CONTROL.outside });
    } else if (INERT_MODES.includes(head)) context.warnOnce(mode.line, `${head} has no effect`);
    else if (!IMPLIED_MODES.includes(head)) throw unknown("mode", mode, MODE_NAMES);
  }

  private annotateCaptures(mode: Expression): void {
    // A source holds both inside the function and after its calls, so `generation` changes nothing.
    booleanOf(keywordsOf(mode, ["generation"]).generation, false);
    this.annotate(soleOperand(mode), { role: "parameter", outside: CAPTURED, inside: CAPTURED });
  }

  private endpoint(annotation: Expression, { words, features, paths }: Details, place: Place): void {
    const side = headOf(annotation) === "TaintSource" ? "source" : "sink";
    if (words.length === 0) throw new ModelError(annotation.line, `${headOf(annotation)} needs a kind`);
    // A source enters the body at a parameter, and a sink checks what the body returns.
    const root = (side === "source") === (place.role === "parameter") ? place.inside : place.outside;
    const at = along(root, paths.ParameterPath ?? paths.ReturnPath);
    for (const word of words) {
      const kind = readKind(side, word, this.scope.context);
      const endpoint = { kind, at, ...(features.length > 0 && { features }) };
      if (side === "source") this.sources.push(endpoint);
      else this.sinks.push(place.role === "attribute" ? { ...endpoint, updates: true } : endpoint);
    }
  }

  private pass(annotation: Expression, details: Details, place: Place): void {
    const { words, features, transforms, updates, paths, keepsShape } = details;
    const stray = words.find((word) => headOf(word) !== "LocalReturn" && headOf(word) !== "Collapse");
    if (stray)
      throw unknown("part of TaintInTaintOut", stray, [
        "LocalReturn",
        "Updates",
        "Collapse",
        "NoCollapse",
        "Transform",
      ]);
    if (place.role === "return") throw new ModelError(annotation.line, "TaintInTaintOut belongs on a parameter");
    if (place.role === "attribute") return this.tag(details, place);
    const returns = updates.length === 0 || words.some((word) => headOf(word) === "LocalReturn");
    const targets = [
      ...(returns ? [along(this.scope.result, paths.ReturnPath)] : []),
      ...updates.map((port) => along(port, paths.UpdatePath)),
    ];
    for (const to of targets) {
      // A whole argument or receiver cannot become another value, but it can take on its fields.
      const isWhole = to.path.length === 0 && to.root.kind !== "return";
      this.flows.push({
        kind: "move",
        from: { kind: "port", port: along(place.outside, paths.ParameterPath) },
        to,
        carry: keepsShape ? (isWhole ? "fields" : "value") : "taint",
        ...(transforms.length > 0 && { transforms }),
        ...(features.length > 0 && { features }),
      });
    }
  }

  private partialSink(half: Expression, place: Place): void {
    const { vocabulary } = this.scope.context;
    const label = print(half);
    vocabulary.check("partial sink", label, half.line);
    for (const kind of vocabulary.partialSinks.get(label) ?? [label])
      this.sinks.push({ kind, label, at: place.outside });
  }

  private tag({ features }: Details, place: Place): void {
    if (features.length > 0) this.tags.push({ at: place.outside, features });
  }

  private sanitize(operands: readonly Expression[], place: Place): void {
    if (place.role === "parameter") this.sanitizeWays(operands, ["sinks", "flows"], place.outside);
    else this.sanitizeWays(operands, place.role === "return" ? ["sources", "flows"] : ["flows"]);
  }

  private sanitizeFunction(operands: readonly Expression[]): void {
    const forParameters = operands.filter((operand) => headOf(operand) === "Parameters");
    const others = operands.filter((operand) => !forParameters.includes(operand));
    for (const operand of forParameters) this.sanitizeWays(operandsOf(operand), ["sinks", "flows"]);
    if (others.length > 0 || operands.length === 0) this.sanitizeWays(others, ["sources", "sinks", "flows"]);
  }

  /** What stands inside `TaintInTaintOut` is removed from passing taint alone. */
  private sanitizeWays(operands: readonly Expression[], ways: readonly Sanitizer["of"][], at?: Port): void {
    const passing = operands.filter((operand) => headOf(operand) === "TaintInTaintOut");
    const others = operands.filter((operand) => !passing.includes(operand));
    const add = (of: Sanitizer["of"], kinds: readonly Expression[]): void => {
      this.sanitizers.push({ of, ...(at && { at }), ...readKinds(kinds, this.scope.context) });
    };
    for (const operand of passing) add("flows", operandsOf(operand));
    if (others.length > 0 || operands.length === 0) for (const of of ways) add(of, others);
  }
}
