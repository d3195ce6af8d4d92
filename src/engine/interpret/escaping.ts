/** Describes, for a summary, values and the objects that outlive the call. The description has a fixed greatest size. */
import { Field } from "../../ir/instruction.js";
import { concernsCallers, type Guards, NO_GUARDS } from "../domain/guards.js";
import { Allocation, type Input, isInternal, type Location } from "../domain/location.js";
import { inputName } from "../domain/names.js";
import { isSlot } from "../domain/slot.js";
import { CLEAN, isFromInput, joinTaint, type Label, labelOf, merged, pass, type Taint } from "../domain/taint.js";
import { isData, type Type } from "../domain/type.js";
import { isSymbolic, join, NOTHING, type Value, valueOf, withTaint } from "../domain/value.js";
import { limits } from "../limits.js";
import { RESULT_ROOT, sanitizedRoots } from "./effects/boundary.js";
import type { Frame } from "./frame.js";
import { summarised } from "./junctions.js";
import { taintInside } from "./memory/heap.js";
import { isTelling, originOf } from "./memory/shared.js";

export function inputGuards(guards: Guards): Guards {
  if (guards.size === 0) return guards;
  const kept = [...guards].filter(([subject]) => concernsCallers(subject));
  return kept.length > 0 ? new Map(kept) : NO_GUARDS;
}

export const isLocal = (location: Location): location is Allocation =>
  location.kind === "allocation" && !isSlot(location);

/** Folded objects that are told apart by their types. */
const FOLDS = 4;
const RECURSIVE_OBJECTS = 3;
/** Fields in the input paths that the summary of a recursive function names. */
const RECURSIVE_DEPTH = 2;

export class Escaping {
  readonly heap = new Map<Location, Map<string, Value>>();
  /** The objects that hold something which depends on an input, at any depth. */
  readonly symbolic = new Set<Allocation>();
  /** Those that hold code, or a type that says where calls go, at any depth. */
  private readonly telling = new Set<Allocation>();
  /** Those that hold taint, code or an input, or that are held in two places, at any depth. */
  private readonly notable = new Set<Allocation>();
  /** The classes whose instances are links of one structure, and are folded from the first. */
  private readonly linked = new Set<Type | undefined>();
  /** What stands for each object in the summary. */
  private readonly described = new Map<Allocation, Allocation>();
  private readonly folds = new Map<Type | "cell" | "instance" | "other", Allocation>();
  private readonly pending: Allocation[] = [];
  private readonly mostObjects: number;
  private objects = 0;
  private fields = 0;
  private readonly flowFilters;
  private readonly sourceFilters;

  constructor(
    private readonly frame: Frame,
    returned: Value | undefined,
    hasCallers: boolean,
  ) {
    this.flowFilters = sanitizedRoots(frame, "flows");
    this.sourceFilters = sanitizedRoots(frame, "sources");
    // A recursive function's summary would otherwise deepen with every run.
    this.mostObjects = frame.isTerse ? RECURSIVE_OBJECTS : limits.summaryObjects;
    if (hasCallers) this.survey(returned);
  }

  /** The summary describes it as itself. */
  isKept(object: Allocation): boolean {
    return this.described.get(object) === object;
  }

  /** Describes one field, and queues the objects that it holds. */
  addField(location: Location, field: string, value: Value): void {
    let fields = this.heap.get(location);
    if (!fields) this.heap.set(location, (fields = new Map<string, Value>()));
    const known = fields.get(field);
    if (!known && !isInternal(field) && isLocal(location) && this.fields++ >= limits.summaryFields) {
      if (value.taint.length + value.refs.length === 0) return;
      return this.addField(location, Field.any, withTaint(value, this.frame.widened(value.taint)));
    }
    const joined = join(known ?? NOTHING, this.value(value, location, field));
    // A fold gathers the sources of many objects.
    const place = (): string => `${this.nameOf(location)}\n${field}`;
    fields.set(field, known ? withTaint(joined, summarised(this.frame, joined.taint, place)) : joined);
  }

  /**
   * Describes the queued objects. With `republished`, they hang from a write to shared state that each caller will
   * repeat, so what each caller puts in them stays apart from what the others do.
   */
  addObjects(republished = false): void {
    const { frame, pending } = this;
    for (const object of pending) {
      const target = this.described.get(object) ?? object;
      target.origin ??= originOf(frame, object);
      if (republished && target === object && this.symbolic.has(object) && frame.homed.has(object))
        object.shared = undefined;
      frame.state.heap.get(object)?.forEach((value, field) => {
        this.addField(target, field, target === object ? value : this.folded(value));
      });
      if (object.complete && !this.heap.has(target)) this.heap.set(target, new Map());
    }
    pending.length = 0;
  }

  value(value: Value, holder?: Location, field = ""): Value {
    const { refs, notes } = value;
    if (refs.length === 0 && !notes) return withTaint(value, this.sanitized(value.taint, holder, field));
    let { taint } = value;
    const kept: Location[] = [];
    for (const ref of refs) {
      if (ref.kind === "input" && this.flowFilters?.has(ref.root)) taint = joinTaint(taint, this.flattened(ref));
      else if (isSlot(ref) && kept.length >= limits.labels) taint = joinTaint(taint, this.frame.engine.taintAt(ref));
      else {
        const stand = isLocal(ref) ? this.standIn(ref, value.types[0]) : this.shortened(ref);
        if (stand && !kept.includes(stand)) kept.push(stand);
      }
    }
    const visible = notes && {
      ...notes,
      whenTrue: inputGuards(notes.whenTrue),
      whenFalse: inputGuards(notes.whenFalse),
      views: inputGuards(notes.views),
    };
    const isNoted =
      visible && visible.whenTrue.size + visible.whenFalse.size + visible.views.size + visible.marks.length > 0;
    return valueOf(
      kept,
      value.types,
      this.sanitized(taint, holder, field),
      value.fact,
      isNoted ? visible : undefined,
      value.via,
    );
  }

  /** An input whose own taint is filtered, with the sources that this function has put into it. */
  private flattened(input: Input): Taint {
    const inside = taintInside(this.frame, valueOf([input], [], CLEAN));
    return joinTaint(
      this.frame.taintOf(input),
      inside.filter((label) => !isFromInput(label)),
    );
  }

  /** The taint as callers may see it. */
  sanitized(whole: Taint, holder: Location | undefined, field: string): Taint {
    const isDeep = ({ origin }: Label): boolean => origin.kind === "input" && origin.depth > RECURSIVE_DEPTH;
    if (this.frame.isTerse && whole.some(isDeep)) whole = merged(whole, (input) => input.widenedTo(RECURSIVE_DEPTH));
    const taint = summarised(this.frame, whole, () => `${this.nameOf(holder)}\n${field}`);
    const sourceFilter = this.sourceFilters?.get(holder?.kind === "input" ? holder.root : RESULT_ROOT);
    if (!this.flowFilters && !sourceFilter) return taint;
    return taint.reduce((all, label) => {
      const filter = label.origin.kind === "input" ? this.flowFilters?.get(label.origin.root) : sourceFilter;
      if (!filter) return joinTaint(all, [label]);
      // A transform in the body would undo the filter: of source kinds if that came after it, of sink kinds if before.
      const entering =
        label.filter.transforms.length > 0
          ? labelOf(label.origin, filter.then(label.filter), label.trace, label.unless)
          : label;
      return joinTaint(all, pass([label.origin.kind === "input" ? entering : label], filter));
    }, CLEAN);
  }

  private shortened(path: Location): Location {
    return this.frame.isTerse && path.kind === "input" ? path.widenedTo(RECURSIVE_DEPTH) : path;
  }

  private nameOf(holder: Location | undefined): string {
    if (!holder) return "";
    if (holder.kind === "input") return inputName(holder);
    return isSlot(holder) ? holder.name : `object ${this.frame.isRecursive ? "" : this.fields}`;
  }

  /** Nothing for an object with nothing to tell, which a caller can make anew when it writes to it. */
  private standIn(object: Allocation, type: Type | undefined): Allocation | undefined {
    let stand = this.described.get(object);
    if (stand) return stand;
    if (!this.notable.has(object) && 2 * this.objects >= this.mostObjects) return undefined;
    if (!this.linked.has(type) && this.objects++ < this.mostObjects) stand = object;
    else if (object.shared && !this.symbolic.has(object)) return object.shared;
    else stand = this.fold(object, type);
    this.described.set(object, stand);
    this.pending.push(object);
    return stand;
  }

  /** Where types are declared, a caller knows those of data anyway. */
  isTelling(type: Type): boolean {
    return this.frame.engine.semantics.dynamic ? isTelling(type) : !isData(type);
  }

  /** A caller could not follow some call without it, so its taint alone will not do. */
  holdsCode({ types, refs }: Value): boolean {
    const isHeld = (ref: Location): boolean => isLocal(ref) && this.telling.has(ref);
    return !types.every(isData) || (this.frame.engine.semantics.dynamic === true && refs.some(isHeld));
  }

  private folded({ refs, types, taint }: Value): Value {
    return valueOf(
      refs,
      types.filter((type) => this.isTelling(type)),
      taint,
    );
  }

  private fold(object: Allocation, type: Type | undefined): Allocation {
    const isApart = type && (this.folds.has(type) || (this.folds.size < FOLDS && !this.frame.isTerse));
    // Folded with a list, an instance would have its fields taken for elements.
    const key = object.cell ? "cell" : isApart ? type : object.instance ? "instance" : "other";
    let fold = this.folds.get(key);
    if (!fold) {
      this.folds.set(key, (fold = new Allocation()));
      fold.many = true;
      fold.cell = object.cell;
      fold.instance = key === "instance" || (object.instance && type?.kind === "instance");
    }
    if (this.telling.has(object)) this.telling.add(fold);
    return fold;
  }

  /** Finds which objects are notable and which are symbolic, in one pass each way over the heap. */
  private survey(returned: Value | undefined): void {
    const { heap } = this.frame.state;
    const holders = new Map<Allocation, Allocation[]>();
    const types = new Map<Allocation, Type | undefined>();
    const visit = (value: Value, holder?: Allocation): void => {
      if (holder && isSymbolic(value)) this.symbolic.add(holder);
      const isTelling = value.types.some((type) => this.isTelling(type));
      const matters = isTelling || value.taint.length > 0 || !value.refs.every(isLocal);
      if (holder && isTelling) this.telling.add(holder);
      if (holder && matters) this.notable.add(holder);
      for (const ref of value.refs) {
        if (!isLocal(ref)) continue;
        const known = holders.get(ref);
        const [type] = value.types;
        if (known && type?.kind === "instance" && holder && types.get(holder) === type) this.linked.add(type);
        if (!known) types.set(ref, type);
        if (known || ref.shared) this.notable.add(ref);
        if (!known) holders.set(ref, holder ? [holder] : []);
        else if (holder) known.push(holder);
      }
    };
    if (returned) visit(returned);
    heap.forEach((fields, location) => {
      if (!isLocal(location)) fields.forEach((value) => visit(value));
      else if (location.shared && !holders.has(location)) holders.set(location, []);
    });
    for (const object of holders.keys()) heap.get(object)?.forEach((value) => visit(value, object));
    for (const marked of [this.symbolic, this.telling, this.notable])
      for (const object of marked) for (const holder of holders.get(object) ?? []) marked.add(holder);
  }
}
