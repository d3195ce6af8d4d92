/**
 * Finds the flows in one program. Reads only IR and models, and knows no language or framework.
 * Every function is a possible entry, so each is analysed at least once.
 */
import type { Program } from "../program/symbols.js";
import type { Specification } from "../spec/specification.js";
import { hasMode } from "./domain/type.js";
import { Engine, type Interpreter } from "./engine.js";
import { annotationNames, lifeCycles, runLifeCycle } from "./entries.js";
import { collectFlows } from "./flows.js";
import { interpret } from "./interpret.js";
import type { Analysis, AnalysisOptions } from "./result.js";

const interpreter: Interpreter = {
  annotationNames,
  summarise(engine, variant) {
    const { index, owner } = variant.symbol;
    return index < 0 && owner ? runLifeCycle(engine, variant, owner) : interpret(engine, variant);
  },
};

/** Summarises every function of a program, until nothing changes. */
export function summariseAll(program: Program, specification: Specification, options: AnalysisOptions): Engine {
  const engine = new Engine(program, specification, options, interpreter);
  const { scheduler } = engine;
  const units = options.roots ? program.units.filter(options.roots) : program.units;
  const initializers = units.flatMap((unit) => unit.initializers);
  const functions = units.flatMap((unit) => unit.functions).filter(({ declaration }) => declaration.body);
  for (const symbol of initializers) scheduler.complete(scheduler.clean(symbol));
  functions.forEach((symbol, done) => {
    const isPending = scheduler.recordOf(symbol).spent === 0 || options.summarisesAll === true;
    if (isPending && !hasMode(engine.models.ofFunction(symbol), "skip-body")) {
      scheduler.complete(options.summarisesAll ? scheduler.generic(symbol) : scheduler.clean(symbol));
    }
    options.onProgress?.(done + 1, functions.length);
  });
  for (const symbol of lifeCycles(engine)) scheduler.complete(scheduler.clean(symbol));
  // An explanation also says which inputs would arrive at a call.
  for (const { site } of [...engine.observations]) scheduler.complete(scheduler.generic(site.within));
  scheduler.settle();
  return engine;
}

export function analyze(program: Program, specification: Specification, options: AnalysisOptions = {}): Analysis {
  const engine = summariseAll(program, specification, options);
  return {
    flows: collectFlows(engine),
    cutShort: [...engine.limitsReached].flatMap(([within, limits]) => [...limits].map((limit) => ({ within, limit }))),
    observations: engine.observations,
    sourceCount: engine.sources.siteCount,
    sinkCount: engine.sinks.siteCount,
    matchedModels: engine.models.matched,
  };
}
