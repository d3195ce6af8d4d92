/** Translates what a model says (sources, sinks, propagations, sanitizers, modes) for one variant of method. */
import type { Feature, Flow, Kinds, Mode, Model, Sanitizer, Sink, Source } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import { ARGUMENTS, bodyPort, callerPort, CONTROL, type PortScope, receiverPort, RETURN } from "./ports.js";
import type { Effects, ModelBody, Propagation, SanitizerEntry, Taint } from "./schema.js";
import type { Variant } from "./selectors.js";

export type Said = Pick<Model, "sources" | "sinks" | "sanitizers" | "flows" | "tags" | "modes">;
export type Scope = PortScope & Variant;

/** A rule that names a kind also takes its subkinds, which are spelled so. */
const kindOf = ({ kind, subkind }: Pick<Taint, "kind" | "subkind">): string =>
  subkind === undefined ? kind : `${kind}(${subkind})`;

export const portText = (taint: Taint): string | undefined => taint.port ?? taint.caller_port ?? taint.type;

function featuresOf(
  entry: Pick<Taint, "features" | "via_value_of"> & Partial<Pick<Taint, "via_type_of">>,
  scope: PortScope,
): Feature[] {
  const computed = (of: "value" | "type", ports: Taint["via_value_of"] = []): Feature[] =>
    ports.flatMap(({ port, tag }) => {
      const at = callerPort(port, scope);
      return at ? [{ name: tag === undefined ? `via-${of}` : `via-${tag}-${of}`, of, at }] : [];
    });
  return [...entry.features, ...computed("value", entry.via_value_of), ...computed("type", entry.via_type_of)];
}

export function endpoint(taint: Taint, at: Port | undefined, scope: PortScope): (Source & Sink)[] {
  if (!at) return [];
  const features = featuresOf(taint, scope);
  const { partial_label: label } = taint;
  return [{ kind: kindOf(taint), at, ...(features.length > 0 && { features }), ...(label !== undefined && { label }) }];
}

function flowOf(propagation: Propagation, { modes }: ModelBody, scope: Scope): Flow[] {
  const [from, to] = [callerPort(propagation.input, scope), callerPort(propagation.output, scope)];
  if (!from || !to || from.root.kind === "control" || to.root.kind === "control") return [];
  const { collapse, transforms } = propagation;
  const keepsFields =
    collapse === false ||
    (propagation["collapse-depth"] ?? 0) > 0 ||
    modes.includes("no-collapse-on-propagation") ||
    modes.includes("alias-memory-location-on-propagation");
  const features = [...propagation.features, ...propagation.may_features, ...propagation.always_features];
  return [
    {
      kind: "move",
      from: { kind: "port", port: from },
      to,
      carry: keepsFields && transforms.length === 0 ? "value" : "taint",
      replace: modes.includes("strong-write-on-propagation"),
      ...(transforms.length > 0 && { transforms }),
      ...(features.length > 0 && { features }),
    },
  ];
}

function sanitizedKinds({ sanitize, kinds }: SanitizerEntry): Kinds {
  if (!kinds) return {};
  if (sanitize !== "propagations") return { [sanitize]: kinds.map(kindOf) };
  const spelled = (side: string): string[] =>
    kinds
      .filter(({ kind }) => kind.startsWith(`${side}[`))
      .map(({ kind, subkind }) => kindOf({ kind: kind.slice(side.length + 1, -1), subkind }));
  const [sources, sinks] = [spelled("Source"), spelled("Sink")];
  return { ...(sources.length > 0 && { sources }), ...(sinks.length > 0 && { sinks }) };
}

function sanitizerOf(entry: SanitizerEntry, scope: Scope): Sanitizer[] {
  const at = entry.port === undefined ? undefined : callerPort(entry.port, scope);
  if (entry.port !== undefined && !at) return [];
  return [
    { of: entry.sanitize === "propagations" ? "flows" : entry.sanitize, ...(at && { at }), ...sanitizedKinds(entry) },
  ];
}

/** The part of a model that `for_all_parameters` may hold too. */
export function translateEffects(effects: Effects, body: ModelBody, scope: Scope): Required<Omit<Said, "modes">> {
  const inside = (text: string): Port | undefined => (scope.isLibrary ? undefined : bodyPort(text, scope));
  const outside = (text: string): Port | undefined => callerPort(text, scope);
  const at = (taints: readonly Taint[], port: (text: string) => Port | undefined): (Source & Sink)[] =>
    taints.flatMap((taint) => endpoint(taint, port(portText(taint) ?? "Return"), scope));
  const attachments = [
    effects.attach_to_sources,
    effects.attach_to_sinks,
    effects.attach_to_propagations,
    effects.add_features_to_arguments,
  ];
  return {
    sources: [
      ...at(effects.generations, outside),
      ...at(effects.parameter_sources, inside),
      ...at(effects.sources, (text) => (text.startsWith("Return") ? outside(text) : inside(text))),
    ],
    sinks: at([...effects.sinks, ...effects.sink], (text) =>
      text.startsWith("Return") ? inside(text) : outside(text),
    ),
    flows: effects.propagation.flatMap((propagation) => flowOf(propagation, body, scope)),
    sanitizers: effects.sanitizers.flatMap((entry) => sanitizerOf(entry, scope)),
    tags: attachments.flat().flatMap((entry) => {
      const port = outside(entry.port);
      return port ? [{ at: port, features: featuresOf(entry, scope) }] : [];
    }),
  };
}

export const move = (from: Port, to: Port, carry: "taint" | "value", features?: readonly string[]): Flow => ({
  kind: "move",
  from: { kind: "port", port: from },
  to,
  carry,
  ...(features && { features }),
});

function flowsOfModes({ modes }: ModelBody, { form }: Scope): Flow[] {
  const obscure = modes.includes("add-via-obscure-feature") ? ["via-obscure"] : [];
  const flows: Flow[] = [];
  if (modes.includes("taint-in-taint-this") && form !== "static") {
    flows.push(move(ARGUMENTS, receiverPort(form), "taint", [...obscure, "via-obscure-taint-in-taint-this"]));
  }
  if (modes.includes("taint-in-taint-out") && form !== "constructor") {
    const inputs = form === "static" ? [ARGUMENTS] : [ARGUMENTS, receiverPort(form)];
    flows.push(...inputs.map((input) => move(input, RETURN, "taint", [...obscure, "via-obscure-taint-in-taint-out"])));
  }
  return flows;
}

/** What is frozen replaces what the body would give. */
const FROZEN: Readonly<Record<string, Sanitizer["of"]>> = {
  propagation: "flows",
  generations: "sources",
  sinks: "sinks",
};

/** For methods whose body is analysed. */
export function translateFreeze({ freeze, modes }: ModelBody): Said {
  const frozen = modes.includes("skip-analysis") ? [] : freeze.flatMap((part) => FROZEN[part] ?? []);
  return withoutEmptyLists({ sanitizers: frozen.map((of) => ({ of })) });
}

/** `passesThrough`: code with no body passes its inputs to its result as well, unless its propagations are frozen. */
export function translateBody(body: ModelBody, scope: Scope, passesThrough: boolean): Said {
  const said = translateEffects(body, body, scope);
  const isFrozen = body.freeze.includes("propagation");
  const skipsBody = body.modes.includes("skip-analysis") && !scope.isLibrary;
  const returnsReceiver = body.modes.includes("alias-memory-location-on-invoke") && scope.form === "instance";
  const flows = [
    ...(returnsReceiver ? [move(receiverPort(scope.form), RETURN, "value")] : []),
    ...said.flows,
    ...flowsOfModes(body, scope),
  ];
  const hasFlows = flows.length > 0 || body.for_all_parameters.some(({ propagation }) => propagation.length > 0);
  const modes: Mode[] = [];
  if (skipsBody) modes.push("skip-body");
  if (body.modes.includes("no-join-virtual-overrides") && !scope.isLibrary) modes.push("skip-overrides");
  if (scope.isLibrary && passesThrough && hasFlows && !isFrozen) modes.push("pass-through");
  const effect = (taint: Taint): (Source & Sink)[] =>
    endpoint(taint, portText(taint)?.startsWith("call-chain") ? CONTROL : undefined, scope);
  return {
    ...withoutEmptyLists({
      ...said,
      sources: [...said.sources, ...(scope.isLibrary ? [] : body.effect_sources.flatMap(effect))],
      sinks: [...said.sinks, ...body.effect_sinks.flatMap(effect)],
      modes,
    }),
    ...((flows.length > 0 || skipsBody || isFrozen) && { flows }),
  };
}

export const withoutEmptyLists = (said: Said): Said =>
  Object.fromEntries(Object.entries(said).filter(([, list]) => list.length > 0));
