/** Reads the operands that a sanitizer or guard of text names, and gives its filter. */
import type { Guard, Model, Sanitizer } from "../../../spec/model.js";
import type { Port } from "../../../spec/port.js";
import type { Anchors, RegexUse } from "../../../spec/regex/judge.js";
import { HOLE, textOf } from "../../domain/fact.js";
import type { Filter } from "../../domain/filter.js";
import { NOTHING, type Value } from "../../domain/value.js";
import { isCode } from "../calls/dispatch.js";
import { charactersIn, constantText, entriesOf, inPairs, itemsOf, textsOf } from "../constants.js";
import { taintInside } from "../memory/heap.js";
import type { Policy } from "../policy.js";
import type { Ports } from "./ports.js";

const itemsAt = (ports: Ports, port: Port): Value[] =>
  ports.operands(port).flatMap(({ value }) => itemsOf(ports.frame, value));

const textsAt = (ports: Ports, port: Port): string[] =>
  itemsAt(ports, port).flatMap((item) => textsOf(ports.frame, item));

function charactersAt(ports: Ports, port: Port): string | undefined {
  const { frame } = ports;
  const each = ports.operands(port).map(({ value }) => constantText(frame, value) ?? charactersIn(frame, value));
  return each.length > 0 && !each.includes(undefined) ? each.join("") : undefined;
}

function regexAt(ports: Ports, at: Port, anchors: Anchors, flags: Port | undefined): RegexUse | undefined {
  const source = constantText(ports.frame, ports.read(at));
  const letters = flags && constantText(ports.frame, ports.read(flags));
  return source === undefined ? undefined : { source, anchors, flags: letters ?? "" };
}

/**
 * What library code does to a text by default: it may take any part, so what was known of the start is lost.
 * What a check of the result would show of the operand is kept, and so is all if a model says what happens.
 */
export function byDefault(policy: Policy, models: readonly Model[]): Filter {
  let kept = 0n;
  for (const { views = [], sanitizers = [] } of models) {
    const limits = views.map((view) => policy.clearing(view));
    if (limits.some(({ blocksAll }) => blocksAll) || sanitizers.some(({ text, removing }) => text ?? removing))
      return policy.filters.none;
    for (const { text } of limits) kept |= text.removed;
  }
  return policy.text.cutKeeping(kept);
}

/** Nothing if the guard shows nothing. */
export function guardFilter(ports: Ports, guard: Guard): Filter | undefined {
  const { policy } = ports.frame.engine;
  const { text } = policy;
  const { regex, when, text: { contains, containsAny, consistsOf, startsWith, flags } = {} } = guard;
  if (regex) {
    const use = regexAt(ports, regex.at, regex.anchors, flags);
    return use && unlessNone(when === false ? text.notMatching(use) : text.matching(use));
  }
  if (contains) return unlessNone(text.without(textsAt(ports, contains)));
  if (containsAny) return unlessNone(text.without([...(charactersAt(ports, containsAny) ?? "")]));
  if (consistsOf) {
    const allowed = charactersAt(ports, consistsOf);
    return allowed === undefined ? undefined : text.consistingOf(`in ${allowed}`, (each) => allowed.includes(each));
  }
  return startsWith ? startFilter(ports, startsWith, when !== false) : policy.clearing(guard);
}

function startFilter(ports: Ports, port: Port, holds: boolean): Filter | undefined {
  const { frame } = ports;
  const { text, filters } = frame.engine.policy;
  if (!holds)
    return unlessNone(textsAt(ports, port).reduce((all, start) => all.then(text.notStartingWith(start)), filters.none));
  const each = itemsAt(ports, port).map((item) => {
    const start = constantText(frame, item) ?? textOf(item.fact) ?? HOLE;
    return text.startingWith(start);
  });
  return each.length > 0 ? unlessNone(each.reduce((a, b) => a.common(b))) : undefined;
}

/** Nothing if the sanitizer does nothing. */
export function sanitizerFilter(ports: Ports, sanitizer: Sanitizer): Filter | undefined {
  const { frame } = ports;
  const { policy } = frame.engine;
  const { removing, matched, text: { replacing, with: by, flags, table } = {} } = sanitizer;
  if (matched) return unlessNone(policy.text.extracting(regexAt(ports, matched, "whole", flags)));
  if (table) return unlessNone(policy.text.translating(tableAt(ports, table)));
  if (!removing && !replacing) return policy.clearing(sanitizer);
  const pattern =
    (removing && regexAt(ports, removing, "written", flags)) ??
    (replacing && constantText(frame, ports.read(replacing)));
  if (pattern === undefined) {
    const listed = replacing && !flags ? textsOf(frame, ports.read(replacing)) : [];
    const written = by ? constantText(frame, ports.read(by)) : "";
    return listed.length > 0 ? policy.text.translating(listed.map((text) => [text, written])) : policy.text.cut;
  }
  const given = by ? ports.read(by) : NOTHING;
  const written = by ? constantText(frame, given) : "";
  if (written === undefined && !given.types.some(isCode) && taintInside(frame, given).length > 0)
    return policy.text.cut;
  const isFirstOnly = flags !== undefined && (typeof pattern === "string" || !pattern.flags.includes("g"));
  return unlessNone(policy.text.replacing({ pattern, with: written, isFirstOnly }));
}

function tableAt(ports: Ports, port: Port): [string, string | undefined][] {
  const values = ports.operands(port).map(({ value }) => value);
  return values.length > 1 ? inPairs(ports.frame, values) : values.flatMap((value) => entriesOf(ports.frame, value));
}

const unlessNone = (filter: Filter): Filter | undefined => (filter.id === 0 ? undefined : filter);
