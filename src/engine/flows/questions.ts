/** What a run may ask of shared state. No answer depends on the order in which things were stored. */
import { isScopeField } from "../../ir/instruction.js";
import { byName, typeName } from "../domain/names.js";
import { namesakes, unmixed } from "../domain/namesakes.js";
import type { Slot } from "../domain/slot.js";
import { CLEAN } from "../domain/taint.js";
import { isScalar, type Type } from "../domain/type.js";
import { NO_NOTES, NO_REFS, UNTRACKED, type Value, valueOf } from "../domain/value.js";
import type { Question, SharedState } from "../queries/query.js";
import type { Node } from "./nodes.js";
import type { Store } from "./store.js";
import type { Engine } from "../engine.js";
import { isWorthStoring } from "../interpret/memory/shared.js";

const areEqual = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

const isSameValue = (a: Value, b: Value): boolean =>
  areEqual(a.refs, b.refs) &&
  areEqual(a.types, b.types) &&
  JSON.stringify([a.fact, a.notes?.marks]) === JSON.stringify([b.fact, b.notes?.marks]);

/** Code that runs later publishes only some of its types, so a slot that changes cannot be trusted to have the others. */
function holdsLater(engine: Engine, { parent }: Slot, type: Type): boolean {
  const isOpen = type.kind === "library" && !isScalar(type) && !engine.types.isText(type);
  return isOpen || isWorthStoring(engine, parent, type);
}

class ValueQuestion implements Question<Value> {
  readonly kind = "valueAt";
  private value: Value | undefined;
  private version = -1;

  constructor(
    readonly slot: Slot,
    private readonly node: Node,
    private readonly engine: Engine,
  ) {}

  answer(): Value {
    if (this.value && this.version === this.node.version) return this.value;
    this.version = this.node.version;
    const value = this.compute();
    return (this.value = this.value && isSameValue(this.value, value) ? this.value : value);
  }

  private compute(): Value {
    const { slot, node } = this;
    const { semantics } = this.engine;
    const isLoose = node.types.size === 0;
    const stored = [...(isLoose ? node.looseTypes : node.types)];
    const isMixed = node.isMixed && semantics.dynamic;
    const held = isLoose ? namesakes(stored, slot.field) : isMixed ? unmixed(stored) : stored;
    const types = held.filter((type) => !node.isVolatile || holdsLater(this.engine, slot, type)).sort(byName(typeName));
    const marks = held.length === 0 && stored.length > 0 ? [UNTRACKED] : node.marks;
    const isConstant = node.isWritten && !node.isVolatile && node.objects.size === 0;
    const isBuffer = semantics.inlineFields && typeof (node.fact?.kind === "constant" && node.fact.value) === "string";
    // Closures hold closures without end, so a scope goes by its own name and not by a path.
    const isOneScope = isScopeField(slot.field) && node.objects.size === 1;
    const refs = isOneScope ? [...node.objects] : isConstant && !isBuffer ? NO_REFS : [slot];
    const notes = marks?.length ? { ...NO_NOTES, marks: marks.toSorted() } : undefined;
    return valueOf(refs, types, CLEAN, node.isUncertain ? undefined : node.fact, notes);
  }
}

export class Questions implements SharedState {
  readonly valueAt = this.each((slot, node) => new ValueQuestion(slot, node, this.engine()));
  readonly isWritten = this.each((slot, node) => ({
    kind: "isWritten",
    slot,
    answer: () => node.isWritten || node.isUncertain,
  }));
  readonly holdsSource = this.each((slot, node) => ({ kind: "holdsSource", slot, answer: () => node.holdsSource }));
  readonly fieldsOf = this.each((slot, node) => {
    let known: readonly string[] = [];
    let version = -1;
    const answer = (): readonly string[] => {
      if (version === this.store.version) return known;
      version = this.store.version;
      const cells = [...node.objects].flatMap((object) => [...(this.store.objects.get(object)?.cells ?? [])]);
      const fields = [...new Set(cells.flatMap(([field, cell]) => (cell.isWritten ? field : [])))].sort();
      return (known = areEqual(known, fields) ? known : fields);
    };
    return { kind: "fieldsOf", slot, answer };
  });

  constructor(
    private readonly store: Store,
    private readonly engine: () => Engine,
    /** Called before the first question about a slot. */
    private readonly prepare?: (slot: Slot) => void,
  ) {}

  private each<Answer>(make: (slot: Slot, node: Node) => Question<Answer>): (slot: Slot) => Question<Answer> {
    const questions = new Map<Slot, Question<Answer>>();
    return (slot) => {
      let question = questions.get(slot);
      if (!question) {
        this.prepare?.(slot);
        questions.set(slot, (question = make(slot, this.store.read(slot))));
      }
      return question;
    };
  }
}
