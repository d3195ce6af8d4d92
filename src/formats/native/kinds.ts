/** Kinds need no declaration, so a misspelt one would silently find nothing. This finds kinds that lead nowhere. */
import type { Kinds, Model } from "../../spec/model.js";
import { type ConfigProblem, didYouMean } from "../../spec/problem.js";
import type { Rule, Specification } from "../../spec/specification.js";
import type { Catalogue } from "./packs.js";
import type { Mention } from "./read.js";

type Side = "source" | "sink";

export interface KindUse extends Mention {
  readonly side: Side;
  /** A rule wants the kind; a model gives it or clears it. */
  readonly role: "wants" | "gives" | "clears";
  /** Its model is allowed to have no effect. */
  readonly optional?: boolean;
}

export function kindsIn({ rules, models }: Specification): KindUse[] {
  return [...rules.flatMap(kindsOfRule), ...models.flatMap(kindsOfModel)];
}

function kindsOfRule({ origin, sources, sinks, reachedFrom = [] }: Rule): KindUse[] {
  const use = (side: Side) => (name: string) => ({ name, origin, side, role: "wants" }) as const;
  return [...[...Object.values(sources).flat(), ...reachedFrom].map(use("source")), ...sinks.map(use("sink"))];
}

function kindsOfModel(model: Model): KindUse[] {
  const { origin, optional, sources = [], sinks = [], sanitizers = [], guards = [], views = [], flows = [] } = model;
  const use = (side: Side, role: KindUse["role"]) => (name: string) => ({ name, origin, side, role, optional });
  const cleared: readonly Kinds[] = [...sanitizers, ...guards, ...views];
  const fresh = flows
    .flatMap((flow) =>
      flow.kind === "call" ? [flow.receiver, flow.rest, ...flow.args] : flow.kind === "move" ? flow.from : [],
    )
    .flatMap((operand) => (operand?.kind === "new" ? (operand.source ?? []) : []));
  return [
    ...[...sources.map(({ kind }) => kind), ...fresh].map(use("source", "gives")),
    ...sinks.map(({ kind }) => kind).map(use("sink", "gives")),
    ...cleared.flatMap((kinds) => kinds.sources ?? []).map(use("source", "clears")),
    ...cleared.flatMap((kinds) => kinds.sinks ?? []).map(use("sink", "clears")),
  ];
}

/**
 * A kind that is nearly a known one is an error. Any other kind without a counterpart is a warning.
 * Kinds with capitals, such as `SQL`, are how other tools spell their own, so they are never errors.
 */
export function checkKinds(
  checked: readonly KindUse[],
  all: readonly KindUse[],
  builtIn: Pick<Catalogue, "sourceKinds" | "sinkKinds">,
): ConfigProblem[] {
  const named = (side: Side, role: KindUse["role"]): Set<string> =>
    new Set([
      ...builtIn[`${side}Kinds`],
      ...all.filter((use) => use.side === side && use.role === role).map(({ name }) => name),
    ]);
  const wanted = { source: named("source", "wants"), sink: named("sink", "wants") };
  const given = { source: named("source", "gives"), sink: named("sink", "gives") };
  return checked.flatMap(({ name, origin, side, role, optional }): ConfigProblem[] => {
    const counterparts = (role === "wants" ? given : wanted)[side];
    if (counterparts.has(name)) return [];
    const unused = [...counterparts].filter((kind) => !wanted[side].has(kind) || !given[side].has(kind));
    const misspelt = didYouMean(name, builtIn[`${side}Kinds`]);
    if (misspelt !== undefined && name === name.toLowerCase()) {
      return [{ ...origin, severity: "error", cause: `unknown ${side} kind "${name}"`, hint: misspelt }];
    }
    if (optional) return [];
    const cause = `no ${role === "wants" ? "model gives" : "rule uses"} the ${side} kind "${name}"`;
    return [{ ...origin, severity: "warning", cause, hint: misspelt ?? didYouMean(name, unused) }];
  });
}
