/** Turns checks into guards, and guards into cleaner values. */
import { Field, type Local } from "../../ir/instruction.js";
import type { Operand } from "./calls/call.js";
import type { Filter } from "../domain/filter.js";
import { bothGuards, type Guards, NO_GUARDS, OF_PARAMETERS, type Subject } from "../domain/guards.js";
import { CONTENT, type Input, isInternal, type Location } from "../domain/location.js";
import { joinTaint, pass } from "../domain/taint.js";
import type { Trace } from "../domain/trace.js";
import { NO_REFS, type Value, valueOf } from "../domain/value.js";
import type { Site } from "../result.js";
import type { Frame } from "./frame.js";
import { taintInside } from "./memory/heap.js";

const carriesData = ({ refs, taint }: Value): boolean => refs.length > 0 || taint.length > 0;

/** The input that a value is, even after a check or a declared type has turned it into a label. */
function inputOf({ symbol }: Frame, { refs, taint: labels, fact }: Value): Input | undefined {
  if (fact?.kind === "input" && fact.exact) return fact.input;
  // A parameter that is a source as well is still what the caller passed.
  const isParameter = ({ within, start }: Site): boolean =>
    within === symbol && symbol.declaration.parameters.some((parameter) => parameter.start === start);
  const taint = labels.filter(({ origin }) => origin.kind !== "source" || !isParameter(origin.site));
  const [ref] = refs;
  if (refs.length === 1 && ref?.kind === "input") return taint.length === 0 ? ref : undefined;
  const [label] = taint;
  return !ref && taint.length === 1 && label?.origin.kind === "input" && !label.trace ? label.origin : undefined;
}

/** Everything that is shown to be safe, as far as `filter` goes, when this operand is. */
export function subjectsOf(frame: Frame, { value, local, elements }: Operand, filter: Filter, path?: string): Guards {
  if (!value.notes && taintInside(frame, value).length === 0) return NO_GUARDS;
  const { layout } = frame;
  const subjects = new Map<Subject, Filter>();
  if (path !== undefined) subjects.set(path, filter);
  if (local !== undefined) {
    subjects.set(layout.pathOf(local), filter);
    if ((layout.slots[local] ?? -1) >= 0) subjects.set(`%${local}`, filter);
    // `const name = request.query.name`: a check of the variable is a check of the field.
    const definition = layout.definitionOf(local);
    const alias = definition?.kind === "copy" ? layout.pathOf(definition.value) : "";
    if (/[.(]/.test(alias)) subjects.set(alias, filter);
  }
  for (const known of subjects.size > 0 ? [...subjects.keys()] : [])
    if (typeof known === "string" && layout.isOfParameters(known)) subjects.set(OF_PARAMETERS + known, filter);
  const input = inputOf(frame, value);
  if (input && !input.many) subjects.set(input, filter);
  for (const [subject, limit] of value.notes?.views ?? []) {
    const shown = filter.within(limit);
    if (shown.id !== 0) subjects.set(subject, shown);
  }
  const listed =
    elements ??
    (local === undefined ? [] : layout.literalElements(local)).map((each) => ({ value: frame.get(each), local: each }));
  return listed.reduce((all: Guards, element) => bothGuards(all, subjectsOf(frame, element, filter)), subjects);
}

/** That a part is empty, such as the host of an address, clears no sink for the whole. */
export function subjectsIfEmpty(frame: Frame, operand: Operand): Guards {
  const { checked, text } = frame.engine.policy;
  const subjects = new Map(subjectsOf(frame, operand, checked));
  for (const [subject, limit] of operand.value.notes?.views ?? [])
    if (!limit.blocksAll) subjects.set(subject, text.tokensOf(limit, false));
  return subjects;
}

/** From here on, these guards hold. */
export function assume(frame: Frame, guards: Guards): void {
  if (guards.size === 0) return;
  for (const [subject, filter] of guards) {
    const local =
      typeof subject === "string" && /^%\d+$/.test(subject) ? (Number(subject.slice(1)) as Local) : undefined;
    if (local === undefined) continue;
    const value = frame.get(local);
    // A pointer into a buffer has several targets, and a check of what it points to is no check of the whole.
    const isPart = frame.engine.semantics.inlineFields === true && value.refs.length > 1;
    frame.set(local, (isPart ? cleanCopy : cleanInPlace)(frame, value, filter));
  }
  frame.state.guards = bothGuards(frame.state.guards, guards);
}

/** A value just read from a path, less what guards have shown of that path. */
export function guarded(frame: Frame, path: string | undefined, value: Value): Value {
  const filter = path === undefined ? undefined : frame.state.guards.get(path);
  return filter && carriesData(value) ? cleanInPlace(frame, value, filter) : value;
}

/** Passes a value and the objects that it holds through a filter. Objects keep their identity; inputs become labels. */
export function cleanInPlace(
  frame: Frame,
  value: Value,
  filter: Filter,
  steps?: Trace,
  cleaned?: Set<Location>,
): Value {
  if (!carriesData(value)) return value;
  const isOwn = (ref: Location): boolean => ref.kind === "allocation" && !ref.shared && !frame.isCoarse;
  const kept = value.refs.filter(isOwn);
  const isCode = value.types.some((type) => type.kind === "function" || type.kind === "class");
  if (isCode) return value;
  for (const ref of kept) {
    if (cleaned?.has(ref)) continue;
    (cleaned ??= new Set()).add(ref);
    frame.spend(1 + (frame.state.heap.get(ref)?.size ?? 0));
    for (const [field, inner] of frame.state.heap.get(ref) ?? []) {
      const isData = !isInternal(field) || field === CONTENT || Object.values<string>(Field).includes(field);
      if (isData && carriesData(inner))
        frame.state.open(ref).set(field, cleanInPlace(frame, inner, filter, steps, cleaned));
    }
  }
  const others = value.refs.filter((ref) => !isOwn(ref));
  const [only] = others;
  const isBareInput = others.length === 1 && only?.kind === "input" && !frame.state.heap.has(only);
  const taint = isBareInput
    ? joinTaint(value.taint, pass(frame.taintOf(only), frame.engine.policy.filters.none, value.via))
    : taintInside(frame, valueOf(others, value.types, value.taint));
  return valueOf(kept.length > 0 ? kept : NO_REFS, value.types, pass(taint, filter, steps), value.fact, value.notes);
}

/** A copy of a value that has passed a filter. The original, and whatever it holds, stay as they are. */
export function cleanCopy(frame: Frame, value: Value, filter: Filter, steps?: Trace): Value {
  if (!carriesData(value)) return value;
  return valueOf(NO_REFS, value.types, pass(taintInside(frame, value), filter, steps), value.fact, value.notes);
}
