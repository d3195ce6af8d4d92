/**
 * Runs all top-level code once, each file's when one of its variables is first read, to learn what shared state holds
 * when the program starts. It has an engine of its own, since what it computes on the way rests on a store that grows.
 */
import type { Unit } from "../../program/symbols.js";
import type { AnnotationNames } from "../../spec/models.js";
import { CLEAN } from "../domain/taint.js";
import { valueOf } from "../domain/value.js";
import type { Publication } from "../domain/variant.js";
import { Engine, rootUnits, type Setting } from "../engine.js";
import { annotationNames } from "../interpret/entries.js";
import { isModuleLike } from "../interpret/memory/scopes.js";
import { Queries } from "../queries/queries.js";
import { Questions } from "./questions.js";
import { Store } from "./store.js";

export class StartUp {
  readonly annotationNames: AnnotationNames;
  private readonly byProduct: Publication[] = [];
  private readonly byTests: Publication[] = [];

  constructor(setting: Omit<Setting, "isStartUp">, isTest: (unit: Unit) => boolean) {
    const store = new Store(isTest);
    const started = new Set<Unit>();
    const start = (unit: Unit | undefined): void => {
      if (!unit || started.has(unit)) return;
      started.add(unit);
      for (const symbol of [...unit.initializers, ...unit.functions.filter(isModuleLike)])
        queries.summaryOf(engine.generic(symbol));
    };
    const questions = new Questions(
      store,
      () => engine,
      ({ unit }) => start(unit),
    );
    const queries: Queries = new Queries(() => engine, questions);
    const engine: Engine = new Engine({ ...setting, isStartUp: true }, queries, (unit, annotation) =>
      this.annotationNames(unit, annotation),
    );
    this.annotationNames = annotationNames(engine);
    for (const isByTests of [false, true]) {
      queries.publish = (publication) => {
        (isByTests ? this.byTests : this.byProduct).push(publication);
        store.add([publication], isByTests);
      };
      for (const unit of rootUnits(setting)) if (isTest(unit) === isByTests) start(unit);
    }
    queries.publish = undefined;
  }

  /** Gives another engine's store what was stored, without its taint. */
  fill(store: Store, { slots, types }: Engine): void {
    const adopt = (publication: Publication): Publication => {
      const { holder, value } = publication;
      const refs = value.refs.flatMap((ref) =>
        ref.kind === "allocation" && ref.shared ? slots.adopt(ref.shared) : [],
      );
      const held = value.types.map((type) => types.adopt(type));
      return {
        ...publication,
        holder: slots.adopt(holder),
        value: valueOf(refs, held, CLEAN, value.fact, value.notes),
      };
    };
    store.add(this.byProduct.map(adopt), false);
    store.add(this.byTests.map(adopt), true);
    store.reapply();
  }
}
