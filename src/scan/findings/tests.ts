/** Tests are not the product: what only a test does is no way in for an attacker. */
import type { Doubt, Site, TaintFlow } from "../../engine/result.js";
import { dependenciesOf } from "../../program/dependencies.js";
import { append } from "../../program/memo.js";
import type { Program, Unit } from "../../program/symbols.js";
import type { Source } from "../files/sources.js";
import { limits } from "../limits.js";

const IN_A_TEST: Doubt = {
  confidence: "low",
  cause: "assumption",
  reason: "It is in a test, which the product does not use",
};

/** The files that are named like tests, less those that product code refers to, at any remove. */
export function testUnits(program: Program, sources: readonly Source[]): ReadonlySet<Unit> {
  const named = new Set(sources.filter(({ namedLikeTest }) => namedLikeTest).map(({ path }) => path));
  const tests = new Set(program.units.filter(({ module }) => named.has(module.path)));
  const product = program.units.filter((unit) => !tests.has(unit));
  // A package holds its tests too, so a namespace stands for them only if it holds nothing else.
  const productNames = new Set(product.map(({ name }) => name));
  const byNamespace = new Map<string, Unit[]>();
  for (const unit of tests) {
    for (const name of [unit.name, unit.module.path]) if (!productNames.has(name)) append(byNamespace, name, unit);
  }
  for (const unit of product) {
    if (tests.size === 0) break;
    for (const used of dependenciesOf(program, unit)) {
      for (const each of "module" in used ? [used] : (byNamespace.get(used.name) ?? [])) {
        if (tests.delete(each)) product.push(each);
      }
    }
  }
  return tests;
}

/** A large suite can take longer than the product, too long for a mere count of hidden flows. */
export function isLargeSuite(tests: ReadonlySet<Unit>, sources: readonly Source[]): boolean {
  const paths = new Set([...tests].map(({ module }) => module.path));
  const length = sources.reduce((sum, { path, text }) => sum + (paths.has(path) ? text.length : 0), 0);
  return length >= limits.searchedTestLength;
}

/** The flow, with low confidence if a test holds its source, its sink, or the call that joins them. */
export function doubtedInTests(flow: TaintFlow, tests: ReadonlySet<Unit>): TaintFlow {
  const isInTest = ({ within }: Site): boolean => tests.has(within.unit);
  if (![flow.source, flow.meeting, flow.sink].some(isInTest)) return flow;
  const trace: TaintFlow["trace"] = () => {
    const steps = flow.trace();
    const first = Math.max(
      0,
      steps.findIndex(({ site }) => isInTest(site)),
    );
    return steps.map((step, index) => (index === first ? { ...step, doubt: IN_A_TEST } : step));
  };
  return { ...flow, confidence: "low", isWidened: false, trace };
}
