/**
 * Summarises every function against what shared state is known to hold. What they store at run time is added, and in
 * the next round those that were told otherwise run again. Taint takes no part in this.
 */
import { append } from "../../program/memo.js";
import type { FunctionSymbol, Program, Unit } from "../../program/symbols.js";
import type { Specification } from "../../spec/specification.js";
import { hasMode } from "../domain/type.js";
import type { Outcome, Variant } from "../domain/variant.js";
import { Engine, rootUnits } from "../engine.js";
import { lifeCycles } from "../interpret/entries.js";
import { limits } from "../limits.js";
import { Queries } from "../queries/queries.js";
import { Misled, Replay } from "../queries/replay.js";
import { Archive } from "../records/archive.js";
import { Codebook } from "../records/codebook.js";
import type { AnalysisOptions, CutShort, Memory } from "../result.js";
import { Questions } from "./questions.js";
import { StartUp } from "./start-up.js";
import { Store } from "./store.js";

export interface Summarised {
  readonly engine: Engine;
  readonly store: Store;
  /** Of every variant that the program's functions lead to. */
  readonly outcomes: ReadonlyMap<Variant, Outcome>;
  readonly cutShort: readonly CutShort[];
  readonly archive: Archive | undefined;
}

/** An engine that has started up, and is ready to summarise. */
class Summariser {
  readonly store: Store;
  readonly engine: Engine;
  readonly queries: Queries;
  readonly roots: readonly Variant[];

  constructor(
    linked: Program,
    specification: Specification,
    options: AnalysisOptions,
    archive?: Archive,
    distrusted?: ReadonlySet<string>,
  ) {
    const lookUps = archive?.lookUps;
    const tests = new Set(linked.units.filter((unit) => options.isTest?.(unit)));
    const isTest = (unit: Unit): boolean => tests.has(unit);
    const setting = { program: lookUps?.program ?? linked, specification, options: { ...options, isTest } };
    const startUp = new StartUp(setting, isTest);
    if (lookUps) lookUps.isPaused = false;
    const current = (): Engine => this.engine;
    this.store = new Store(isTest);
    const questions = new Questions(this.store, current);
    this.queries = new Queries(current, questions);
    const overseen = lookUps?.logged.bind(lookUps);
    this.engine = new Engine({ ...setting, isStartUp: false, overseen }, this.queries, startUp.annotationNames);
    startUp.fill(this.store, this.engine);
    this.roots = rootsOf(this.engine);
    const made = this.roots.map(({ symbol }) => symbol).filter(({ index }) => index < 0);
    archive?.open(this.engine, startUp.annotationNames, made);
    this.queries.book = archive?.book ?? new Codebook(this.engine);
    this.queries.replay = archive && new Replay(this.queries, archive, questions, distrusted);
  }
}

export function summariseAll(program: Program, specification: Specification, options: AnalysisOptions): Summarised {
  const distrusted = new Set<string>();
  const received: Uint8Array[] = [];
  for (;;) {
    const archive = options.memory && new Archive(program, options.memory, received);
    try {
      return runRounds(new Summariser(program, specification, options, archive, distrusted), archive);
    } catch (error) {
      if (!(error instanceof Misled)) throw error;
      distrusted.add(error.head);
    }
  }
}

function runRounds({ engine, store, queries, roots }: Summariser, archive: Archive | undefined): Summarised {
  const { isTest, onProgress } = engine.options;
  const [ofProduct, ofTests] = [false, true].map((wanted) =>
    roots.filter(({ symbol }) => isTest?.(symbol.unit) === wanted),
  );
  for (let round = 1; ; round++) {
    roots.forEach((root, index) => {
      const { unit } = root.symbol;
      if (round === 1 && unit !== roots[index - 1]?.symbol.unit) archive?.receive(unit);
      queries.settledOf(root);
      if (round === 1) onProgress?.(index + 1, roots.length);
    });
    if (round === 1) archive?.receive();
    const outcomes = new Map<Variant, Outcome>();
    for (const [isByTests, own = []] of [[false, ofProduct] as const, [true, ofTests] as const]) {
      queries.gather(own, outcomes);
      store.add(
        [...outcomes.values()].flatMap(({ publications }) => publications),
        isByTests,
      );
    }
    store.reapply();
    const outdated = queries.outdated();
    if (outdated.length === 0 || round === limits.rounds)
      return { engine, store, outcomes, cutShort: cutShortIn(outcomes, outdated), archive };
    queries.nextRound();
  }
}

/** A share of the first round, done for an analysis on another thread or machine. */
export interface Share {
  summarise(unit: Unit): void;
  /** The records made since the last call. */
  take(): Uint8Array | undefined;
}

export function shareOf(
  program: Program,
  specification: Specification,
  options: AnalysisOptions,
  memory: Memory,
): Share {
  const archive = new Archive(program, { ...memory, volumes: [], isKept: true });
  const { queries, roots } = new Summariser(program, specification, options, archive);
  const byUnit = new Map<Unit, Variant[]>();
  for (const root of roots) append(byUnit, root.symbol.unit, root);
  return {
    summarise: (unit) => byUnit.get(unit)?.forEach((root) => queries.settledOf(root)),
    take: () => archive.takeSegment(),
  };
}

/** Every function is a possible entry. */
function rootsOf(engine: Engine): Variant[] {
  const { models } = engine;
  const isAnalysed = (symbol: FunctionSymbol): boolean =>
    symbol.declaration.body !== undefined &&
    (symbol.declaration.role === "module" || !hasMode(models.ofFunction(symbol), "skip-body"));
  const units = rootUnits(engine);
  const functions = units.flatMap((unit) => unit.functions).filter(isAnalysed);
  return [...functions, ...lifeCycles(engine, units)].map((symbol) => engine.generic(symbol));
}

function cutShortIn(outcomes: ReadonlyMap<Variant, Outcome>, outdated: readonly Variant[]): CutShort[] {
  const reached = new Map<FunctionSymbol, Set<string>>();
  const note = ({ symbol }: Variant, limit: string): unknown =>
    reached.set(symbol, (reached.get(symbol) ?? new Set<string>()).add(limit));
  outcomes.forEach(({ cutShort }, variant) => cutShort.forEach((limit) => note(variant, limit)));
  for (const variant of outdated) note(variant, "rounds");
  return [...reached].flatMap(([within, names]) => [...names].map((limit) => ({ within, limit })));
}
