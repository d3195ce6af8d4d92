/**
 * Works out, from all that functions publish, which objects each slot may be and what its fields may hold.
 * It mirrors the reads and writes of the heap, with no regard to order.
 *
 * Invariant: it only grows, and reading it changes no answer.
 */
import { Field, isCapturedField, isScopeField } from "../../ir/instruction.js";
import type { Unit } from "../../program/symbols.js";
import { BELOW, CONTENT, HEAD_LENGTH, isInternal, OWN_LENGTH, TAIL, VALUE } from "../domain/location.js";
import type { Slot } from "../domain/slot.js";
import { isFromSource } from "../domain/taint.js";
import type { Value } from "../domain/value.js";
import type { Publication } from "../domain/variant.js";
import { isIndex, readsCellContent } from "../interpret/memory/heap.js";
import { type Content, Graph, Node } from "./nodes.js";
import { limits } from "../limits.js";

export interface SharedObject {
  /** What was stored in each field. */
  readonly cells: Map<string, Node>;
  /** What reading each field gives. */
  readonly views: Map<string, Node>;
}

/** All that is written to one field through one slot. */
interface Write {
  readonly holder: Slot;
  readonly field: string;
  readonly isByTests: boolean;
  readonly entry: Node;
  /** The objects that it has gone to. */
  readonly targets: Set<Slot>;
  carriesData: boolean;
}

/** A field that is given what some path holds. */
export interface Alias {
  readonly from: Node;
  readonly to: Node;
}

const UNSEEN: Content = {
  isWritten: true,
  fact: undefined,
  marks: undefined,
  isVolatile: true,
  holdsSource: false,
  isMixed: false,
};

/**
 * What is stored under a computed key, but for copies from elsewhere in shared state. A field with a name may hold it.
 * Copies would soon put everything in every field, so of those such a field takes the taint alone.
 */
const COMPUTED = "<computed>";

/** Objects that a field takes over from another path. Of further ones it takes the taint. */
const MOST_TAKEN_OVER = 2 * limits.aliases;

/** These cells bear on the reads of other fields. */
const SPECIAL: readonly string[] = [Field.any, COMPUTED, Field.base, Field.pointee, CONTENT, TAIL, "0"];

function cellsWritten({ cell }: Slot, field: string): readonly string[] {
  if (cell) return [field === CONTENT ? field : Field.pointee];
  return field === Field.pointee ? [Field.base, Field.any] : [field];
}

const inheritsTaint = (field: string): boolean => !isScopeField(field) && field !== OWN_LENGTH;

const isCopy = ({ refs }: Value): boolean => refs.some((ref) => ref.kind === "allocation" && ref.shared?.parent);

function contentOf({ field, value, isInitial }: Publication): Content {
  const { types, fact, notes, taint } = value;
  const isMixed = field === Field.any && (types.length > 1 || isCopy(value));
  const isNull = fact?.kind === "constant" && fact.value === null;
  const marks = isNull ? undefined : (notes?.marks ?? []);
  return { ...UNSEEN, fact, marks, isMixed, isVolatile: !isInitial, holdsSource: taint.some(isFromSource) };
}

export class Store {
  readonly objects = new Map<Slot, SharedObject>();
  readonly aliases: Alias[] = [];
  /** No answer changes while this stays the same. */
  version = 0;
  private readonly graph = new Graph();
  private readonly paths = new Map<Slot, Node>();
  private readonly writes = new Map<Slot, Map<string, Write>>();
  /** The node that each publication fills. */
  private readonly entries = new Map<Publication, Node>();
  private readonly aliased = new Map<Node, Set<Node>>();
  private changes = 0;

  constructor(private readonly isTest: (unit: Unit) => boolean) {}

  /** What tests publish goes only to the objects of tests. */
  add(publications: readonly Publication[], isByTests: boolean): void {
    this.version++;
    const fresh = publications.filter((publication) => !this.entries.has(publication));
    const touched = new Set<Write>();
    const known = this.aliases.length;
    for (const publication of fresh) this.enter(publication, isByTests, touched);
    this.graph.settle();
    this.pass(this.aliases.slice(known));
    for (const write of touched) this.apply(write);
  }

  /** Aliases and writes go by the objects that their paths held at the time, so each may have more to do. */
  reapply(): void {
    this.version++;
    for (let pass = 0, before = -1; pass < limits.rounds && before !== this.changes; pass++) {
      before = this.changes;
      this.pass(this.aliases);
      for (const writes of [...this.writes.values()]) for (const write of writes.values()) this.apply(write);
    }
  }

  entryOf(publication: Publication): Node | undefined {
    return this.entries.get(publication);
  }

  /** What reading a slot gives. */
  read(slot: Slot): Node {
    const node = this.nodeOf(slot);
    this.graph.settle();
    return node;
  }

  /** Whether only a write under a computed key lets a named field be this object. */
  holdsByComputedKey({ parent, field }: Slot, object: Slot): boolean {
    if (!parent || isInternal(field) || isIndex(field)) return false;
    const owners = [...this.nodeOf(parent).objects];
    const isIn = (name: string): boolean =>
      owners.some((owner) => this.objects.get(owner)?.cells.get(name)?.objects.has(object));
    return isIn(COMPUTED) && !isIn(field);
  }

  private enter(publication: Publication, isByTests: boolean, touched: Set<Write>): void {
    const { holder, field, value } = publication;
    for (const name of field === Field.any && !isCopy(value) ? [COMPUTED, field] : [field]) {
      const isDirect = !holder.parent && !isByTests && !holder.cell && field !== Field.pointee;
      const write = isDirect ? undefined : this.writeTo(holder, name, isByTests);
      const entry = write?.entry ?? this.cell(holder, name);
      if (write) touched.add(write);
      if (write) write.carriesData ||= value.taint.length + value.refs.length + value.types.length > 0;
      this.entries.set(publication, entry);
      this.fill(entry, publication);
    }
  }

  private fill(entry: Node, publication: Publication): void {
    this.graph.add(entry, contentOf(publication));
    this.graph.addTypes(entry, publication.value.types);
    for (const ref of publication.value.refs) {
      const slot = ref.kind === "allocation" ? ref.shared : undefined;
      const from = slot?.parent && this.nodeOf(slot);
      if (slot && !from) this.graph.addObject(entry, slot);
      if (!from || from === entry || this.isAliased(from, entry)) continue;
      this.graph.connect(from, entry, "alias", { by: publication });
      this.aliases.push({ from, to: entry });
    }
  }

  /** Notes that it is from now on. */
  private isAliased(from: Node, to: Node): boolean {
    const targets = this.aliased.get(from) ?? new Set<Node>();
    this.aliased.set(from, targets);
    return targets.size === targets.add(to).size;
  }

  private pass(aliases: readonly Alias[]): void {
    for (const { from, to } of aliases) {
      if (to.objects.size + from.objects.size > 2 * MOST_TAKEN_OVER || from.objects.size > MOST_TAKEN_OVER) continue;
      const { size } = to.objects;
      for (const object of from.objects) this.graph.addObject(to, object);
      this.changes += to.objects.size - size;
      this.graph.settle();
    }
  }

  private writeTo(holder: Slot, field: string, isByTests: boolean): Write {
    let writes = this.writes.get(holder);
    if (!writes) this.writes.set(holder, (writes = new Map<string, Write>()));
    const key = `${Number(isByTests)}${field}`;
    let write = writes.get(key);
    if (!write) {
      write = { holder, field, isByTests, entry: new Node(), targets: new Set(), carriesData: false };
      writes.set(key, write);
    }
    return write;
  }

  /**
   * A path that may be many objects keeps what is written through it as an object of its own, and the others gain only
   * the taint. Otherwise one such write would soon put everything everywhere.
   */
  private apply(write: Write): void {
    const { holder, field, isByTests, entry, targets } = write;
    const held = this.read(holder).objects;
    if (held.size === 0 && write.carriesData) this.ensureObject(holder, isByTests);
    const isWide = held.size > limits.aliases;
    if (isWide && !isByTests) this.graph.addObject(this.read(holder), holder);
    const objects = new Set(held);
    for (const object of objects) {
      if (object.cell && field !== CONTENT && !readsCellContent(field)) {
        for (const target of this.cell(object, Field.pointee).objects) if (!target.cell) objects.add(target);
        continue;
      }
      const isBarred = (object.frozen && object !== holder) || (isByTests && object.unit && !this.isTest(object.unit));
      if (isBarred || targets.size === targets.add(object).size) continue;
      this.changes++;
      const kind = isWide && object !== holder ? "spread" : "copy";
      for (const name of cellsWritten(object, field)) this.graph.connect(entry, this.cell(object, name), kind);
    }
    this.graph.settle();
  }

  /** Code writes to what a path holds, so something is there even if nothing is seen to put it there. */
  private ensureObject(path: Slot, isByTests: boolean): void {
    if (!path.parent) return;
    const write = this.writeTo(path.parent, path.field, isByTests);
    write.carriesData = true;
    this.graph.add(write.entry, UNSEEN);
    this.graph.addObject(write.entry, path);
    this.apply(write);
  }

  private nodeOf(slot: Slot): Node {
    const { parent, field } = slot;
    if (parent && !parent.parent && field !== BELOW)
      return field === VALUE ? this.cell(parent, field) : this.view(parent, field);
    let node = this.paths.get(slot);
    if (node) return node;
    this.paths.set(slot, (node = new Node(true)));
    if (!parent) this.graph.addObject(node, slot);
    else if (field !== BELOW) this.load(this.nodeOf(parent), field, node);
    return node;
  }

  private load(from: Node, field: string, into: Node): void {
    if (inheritsTaint(field)) this.graph.connect(from, into, "inherit", { field });
    this.graph.watch(from, (object) => this.graph.connect(this.view(object, field), into));
  }

  private objectOf(slot: Slot): SharedObject {
    let object = this.objects.get(slot);
    if (!object) this.objects.set(slot, (object = { cells: new Map(), views: new Map() }));
    return object;
  }

  private cell(object: Slot, field: string): Node {
    const { cells, views } = this.objectOf(object);
    let cell = cells.get(field);
    if (cell) return cell;
    cells.set(field, (cell = new Node()));
    for (const read of SPECIAL.includes(field) ? [...views.keys()] : [field, Field.any]) {
      const view = views.get(read);
      if (view) this.wire(object, field, cell, read, view);
    }
    return cell;
  }

  private view(object: Slot, field: string): Node {
    const { cells, views } = this.objectOf(object);
    let view = views.get(field);
    if (view) return view;
    views.set(field, (view = new Node(true)));
    // A pointer to an object is that object.
    if (field === Field.pointee && !object.cell) this.graph.addObject(view, object);
    for (const written of field === Field.any ? [...cells.keys()] : new Set([field, ...SPECIAL])) {
      const cell = cells.get(written);
      if (cell) this.wire(object, written, cell, field, view);
    }
    return view;
  }

  /** Lets what is stored in one field show where another is read, if it does. */
  private wire(object: Slot, written: string, cell: Node, read: string, view: Node): void {
    const { graph } = this;
    const isElement = read === Field.any || read === Field.pointee;
    if (written === CONTENT) {
      if (!isInternal(read) || isElement || read === Field.keys || read === CONTENT || isCapturedField(read))
        graph.connect(cell, view, "inherit", { field: read });
    } else if (object.cell) {
      if (written !== Field.pointee) return;
      if (readsCellContent(read)) graph.connect(cell, view);
      else this.load(cell, read, view);
    } else if (written === read) {
      graph.connect(cell, view);
    } else if (written === Field.base) {
      const isOwn = read === Field.length || read === Field.pointee || (read === Field.any && object.hasPrototype);
      if (!isOwn) this.load(cell, read, view);
    } else if (read === Field.pointee) {
      if (written === Field.any || written === "0") graph.connect(cell, view);
    } else if (read === Field.any) {
      if (!isInternal(written)) graph.connect(cell, view, object.instance ? "inherit" : "copy");
    } else if (written === Field.any) {
      if (isIndex(read)) graph.connect(cell, view);
      else if (!isInternal(read)) graph.connect(cell, view, "inherit", { byName: read, field: read });
    } else if (written === COMPUTED) {
      if (!isInternal(read) && !isIndex(read) && !object.instance) graph.connect(cell, view, "loose", { byName: read });
    } else if (written === TAIL && isIndex(read) && Number(read) >= HEAD_LENGTH) {
      graph.connect(cell, view);
    }
  }
}
