/** Reads and writes fields, with no regard to classes or models. */
import { Field, isCapturedField, isScopeField } from "../../../ir/instruction.js";
import {
  BELOW,
  CONTENT,
  ERASED,
  HEAD_LENGTH,
  holdsData,
  type Input,
  isInternal,
  type Location,
  OWN_LENGTH,
  TAIL,
} from "../../domain/location.js";
import { NO_GUARDS } from "../../domain/guards.js";
import { namesakes } from "../../domain/namesakes.js";
import { isSlot, type Slot } from "../../domain/slot.js";
import {
  CLEAN,
  isFromInput,
  isFromSharedState,
  isFromSource,
  joinTaint,
  pass,
  type Taint,
} from "../../domain/taint.js";
import { hasMode, isData } from "../../domain/type.js";
import {
  addTaint,
  join,
  joinAll,
  NO_REFS,
  NO_TYPES,
  NOTHING,
  orUnknown,
  sizeOf,
  tainted,
  UNKNOWN,
  type Value,
  valueOf,
  withFact,
  withNotes,
  withTaint,
  withTypes,
  withVia,
} from "../../domain/value.js";
import type { Frame } from "../frame.js";
import { bounded } from "../junctions.js";
import { isCurrent, taintBelow, taintInside } from "./contents.js";
import { forgetOverwritten } from "./overwritten.js";
import { publish } from "./shared.js";
import { STALE } from "../../domain/heap.js";

export { ownTaint, taintInside, taintInsideAll } from "./contents.js";

/** The objects that one read has passed through, following bases and pointers. */
type Visited = Set<Location> | undefined;

/** What this function wrote to a field. */
const written = (frame: Frame, location: Location, field: string): Value | undefined =>
  frame.state.heap.get(location)?.get(field);

/** Other code may have written its fields. */
const isOpen = (location: Location): boolean => location.kind === "input" || location.shared !== undefined;

/** What a field holds, as far as this function or other code wrote it. */
function current(frame: Frame, location: Location, field: string): Value | undefined {
  const fields = frame.state.heap.get(location);
  const own = fields?.get(field);
  if (!isOpen(location)) return own;
  if (!own || !fields) return frame.unwritten(location, field);
  const isStale = location.kind === "allocation" && (fields.epoch < frame.state.epoch || frame.isCoarse);
  return isStale ? join(own, frame.unwritten(location, field)) : own;
}

/** The names of all written fields. */
export function fieldNames(frame: Frame, location: Location): Iterable<string> {
  const own = frame.state.heap.get(location)?.keys() ?? [];
  return isSlot(location) ? new Set([...own, ...frame.engine.answers.fieldsOf(location)]) : own;
}

export const isIndex = (field: string): boolean => field.charCodeAt(0) >= 48 && field.charCodeAt(0) <= 57;
export const isNamedField = (field: string): boolean => !isInternal(field) && !isIndex(field);
export const readsCellContent = (field: string): boolean =>
  field === Field.pointee || field === Field.any || isIndex(field);

/** `NOTHING` if the field was never written. */
export function readLocation(frame: Frame, location: Location, field: string, visited?: Visited): Value {
  if (visited?.has(location)) return NOTHING;
  visited?.add(location);
  const fields = frame.state.heap.get(location);
  if (!fields && isOpen(location)) return frame.unwritten(location, field);
  const value = readSlots(frame, location, field, visited);
  const content =
    isInternal(field) && !isElementField(field) && !isCapturedField(field) ? undefined : fields?.get(CONTENT);
  return content ? withFact(addTaint(orUnknown(value), content.taint), undefined) : value;
}

const isElementField = (field: string): boolean =>
  field === Field.any || field === Field.keys || field === Field.pointee;

function readSlots(frame: Frame, location: Location, field: string, visited: Visited): Value {
  const through = (link: string): Value => {
    const target = (link === Field.pointee ? current : written)(frame, location, link);
    return target ? readValue(frame, target, field, true, visited ?? new Set([location])) : NOTHING;
  };
  if (location.kind === "allocation" && !isSlot(location)) {
    if (location.cell)
      return readsCellContent(field) ? (current(frame, location, Field.pointee) ?? NOTHING) : through(Field.pointee);
    // A pointer to an object is that object; a pointer into a buffer gives its elements.
    if (field === Field.pointee) {
      const elements = [Field.any, "0"].map((slot) => written(frame, location, slot) ?? NOTHING);
      const isList = elements[1] !== NOTHING;
      return joinAll([isList ? NOTHING : valueOf([location], NO_TYPES, CLEAN), ...elements]);
    }
  }
  if (field === Field.any) {
    const hasPrototype = location.kind === "allocation" && location.hasPrototype;
    return join(readElements(frame, location), hasPrototype ? NOTHING : through(Field.base));
  }
  const own = current(frame, location, field);
  const inherits =
    location.kind === "allocation" &&
    !written(frame, location, field) &&
    field !== Field.base &&
    field !== Field.length;
  const tail = isIndex(field) && Number(field) >= HEAD_LENGTH ? written(frame, location, TAIL) : undefined;
  const inherited = inherits ? unlessPooled(frame, location, through(Field.base)) : NOTHING;
  const value = join(join(own ?? NOTHING, inherited), tail ?? NOTHING);
  const element = isInternal(field) ? undefined : written(frame, location, Field.any);
  if (!element) return value;
  const computed = isIndex(field) ? element : unlessPooled(frame, location, element);
  const anywhere = isIndex(field) ? computed : withTaint(computed, pass(computed.taint, frame.engine.policy.mixed));
  // A computed key seldom replaces a field that has a name in the code, so such a field takes its taint alone.
  const isNamed =
    !isIndex(field) &&
    (location.kind === "input" || location.instance || (location.shared ? value.types.length > 0 : value !== NOTHING));
  return isNamed
    ? withFact(addTaint(orUnknown(value), taintAcrossShapes(frame, location, anywhere)), undefined)
    : join(value, isIndex(field) ? anywhere : withTypes(anywhere, namesakes(anywhere.types, field)));
}

/** In coarse mode an object stands for many, so its base and its elements are seldom those of the one that is read. */
function unlessPooled(frame: Frame, location: Location, found: Value): Value {
  const isPooled = frame.isCoarse && location.kind === "allocation" && !location.shared;
  if (!isPooled || found === NOTHING || !found.types.every(isData)) return found;
  return valueOf(NO_REFS, found.types, frame.widened(taintInside(frame, found)));
}

/** With static types, an instance's fields mix with elements only by way of a wrong alias or of code that is not seen. */
function taintAcrossShapes(frame: Frame, location: Location, value: Value): Taint {
  const { semantics, policy } = frame.engine;
  const isDoubtful = !semantics.dynamic && location.kind === "allocation" && location.instance;
  return pass(taintInside(frame, value), isDoubtful ? policy.unmodelled : policy.filters.none);
}

function readElements(frame: Frame, location: Location): Value {
  if (location.kind === "allocation" && location.instance)
    return tainted(taintAcrossShapes(frame, location, valueOf([location], NO_TYPES, CLEAN)));
  const elements = isOpen(location) && !isCurrent(frame, location) ? [frame.unwritten(location, Field.any)] : [];
  frame.state.heap.get(location)?.forEach((value, field) => {
    if (field === Field.any || !isInternal(field)) elements.push(value);
  });
  frame.spend(elements.length);
  const all = joinAll(elements);
  // A caller may know that all the elements of an argument are one constant.
  const isKnown = location.kind === "input" ? elements.length === 1 && !location.parent : location.complete;
  return isKnown ? all : withFact(all, undefined);
}

/** A field of any of the objects that a value may be. It inherits the value's own taint. */
export function readValue(frame: Frame, object: Value, field: string, inherit = true, visited?: Visited): Value {
  if (field === BELOW) return tainted(taintBelow(frame, object));
  const { refs } = object;
  const [first] = refs;
  let value = first && refs.length === 1 ? readLocation(frame, first, field, visited) : NOTHING;
  let isMissing = false;
  if (refs.length > 1) {
    const found = refs.map((ref) => readLocation(frame, ref, field, visited));
    isMissing = found.includes(NOTHING);
    value = joinAll(found);
    frame.spend(refs.length + (sizeOf(value) >> 2));
  }
  if (object.via && value.fact?.kind === "input") value = withVia(value, object.via);
  if (isMissing && field !== Field.any) value = withFact(value, undefined);
  // The object that lacks the field may have been made before any check.
  if (isMissing && value.notes) value = withNotes(value, { whenFalse: NO_GUARDS });
  if (!inherit || object.taint.length === 0 || isScopeField(field) || isSealed(object, field)) return value;
  const inherited = addTaint(orUnknown(value), inheritedBy(frame, field, object.taint));
  // A library's object has the taint of all that went into it, and still holds the text that was just set.
  const isSet = value.fact?.kind === "constant" && refs.every((ref) => ref.kind === "input" || !ref.complete);
  return isSet && !object.taint.some(isFromSource) ? inherited : withFact(inherited, undefined);
}

function inheritedBy({ engine: { models, policy } }: Frame, field: string, taint: Taint): Taint {
  if (!isNamedField(field)) return taint;
  // Unknown code never fills a field that is sealed by its name.
  if (hasMode(models.ofField(undefined, field), "sealed"))
    return taint.filter(({ filter }) => !filter.has("confidence medium"));
  const ofSources = taint.some(({ filter }) => filter.has("gathered")) ? pass(taint, policy.picked) : taint;
  if (taint.every(isFromSource)) return ofSources;
  const picked = policy.mixed.then(policy.picked);
  const ofInputs = pass(taint.filter(isFromInput), picked);
  // What shared state holds somewhere in an instance is seldom in this field, which a further doubt makes a spread.
  const ofSharedState = pass(taint.filter(isFromSharedState), picked.then(policy.shared));
  return joinTaint(joinTaint(ofSources.filter(isFromSource), ofInputs), ofSharedState);
}

const isSealed = (object: Value, field: string): boolean =>
  field === OWN_LENGTH ||
  (!isInternal(field) &&
    !isIndex(field) &&
    object.types.some((type) => isData(type) && hasMode(type.models, "sealed")));

export const read = (frame: Frame, object: Value, field: string): Value => orUnknown(readValue(frame, object, field));

/** With `replace`, the old value goes if the location stands for one object. Otherwise the two are joined. */
export function writeLocation(frame: Frame, location: Location, field: string, value: Value, replace: boolean): void {
  if (location.kind === "allocation" && location.frozen) return;
  frame.spend(1 + (sizeOf(value) >> 3));
  const isObject = location.kind === "allocation" && !isSlot(location);
  if (isObject && location.cell && field !== Field.pointee && field !== CONTENT) {
    if (readsCellContent(field)) return writeLocation(frame, location, Field.pointee, value, replace);
    for (const target of current(frame, location, Field.pointee)?.refs ?? []) {
      if (target.kind === "input" || !target.cell) writeLocation(frame, target, field, value, replace);
    }
    return;
  }
  if (field === Field.pointee && isObject && !location.cell) {
    if (value.refs.includes(location)) return;
    if (value.refs.length > 0) writeLocation(frame, location, Field.base, value, false);
    return writeLocation(frame, location, Field.any, value, false);
  }
  frame.updateWatchers?.get(location)?.forEach((check) => check(value));
  const isFilled = (field === CONTENT || field === Field.any) && value.taint.length + value.refs.length > 0;
  if (isFilled && frame.state.guards.size > 0) forgetOverwritten(frame);
  const accumulates = field === Field.any || field === Field.keys || field === CONTENT;
  if (location.kind === "allocation" && location.shared) publish(frame, location.shared, field, value);
  if (frame.isCoarse && isObject && holdsData(field)) value = withTaint(value, frame.widened(value.taint));
  const isWeak = accumulates || !replace || location.many;
  if (isWeak) {
    // The slots that accumulate add to what other code put there, so they do not repeat it.
    const before = (accumulates || location.kind === "allocation" ? written : current)(frame, location, field);
    const isFirst = replace && !accumulates;
    value = join(
      before ?? (isFirst ? NOTHING : frame.inherited(location, frame.state.heap.get(location), field)),
      value,
    );
  }
  const fields = frame.state.open(location).set(field, bounded(frame, value, field));
  if (isSlot(location) && isWeak && !accumulates) fields.epoch = STALE;
  else if (fields.size === 1) fields.epoch = frame.state.epoch;
  if (value.taint.length + value.refs.length > 0 && (location.kind === "input" || isSlot(location)))
    noteWrittenPath(frame, location);
}

function noteWrittenPath({ writtenBelow }: Frame, path: Input | Slot): void {
  for (let below = path; below.parent && holdsData(below.field); below = below.parent) {
    const known = writtenBelow.get(below.parent);
    if (known?.has(below)) return;
    writtenBelow.set(below.parent, (known ?? new Set<Location>()).add(below));
  }
}

export function write(frame: Frame, object: Value, field: string, value: Value, replace = true): void {
  for (const ref of object.refs) writeLocation(frame, ref, field, value, replace && object.refs.length === 1);
}

/** Empties an object. Of an input, the summary tells the caller to do the same. */
export function erase(frame: Frame, location: Location): void {
  if (location.kind === "allocation" && location.cell) return void frame.state.open(location).delete(CONTENT);
  frame.state.open(location).clear();
  if (location.kind === "input") frame.state.open(location).set(ERASED, UNKNOWN);
}
