/** Takes one family from source to outcome, doing only what the cache cannot answer. */
import type { FamilyName } from "../languages/registry.js";
import type { Skipped } from "../report/result.js";
import type { FamilyCache } from "./cache.js";
import type { FamilyOutcome } from "./family.js";
import { digest } from "./fingerprint.js";
import { whyCrashed, type Scheduler } from "./schedule.js";
import type { Source } from "./sources.js";
import type { Focus, Lowering, OnProgress } from "./tasks.js";
import type { Dependencies } from "./workspace.js";

export interface FamilyPlan {
  readonly family: FamilyName;
  readonly sources: readonly Source[];
  readonly scheduler: Scheduler;
  readonly cache?: FamilyCache;
  /** All of the configuration that bears on the outcome. */
  readonly describeConfiguration: () => string;
  readonly focus?: Focus;
  readonly onLowered: (count: number) => void;
  readonly onAnalysed: OnProgress;
}

export interface FamilyRun {
  readonly family: FamilyName;
  readonly scanned: readonly Source[];
  readonly failed: readonly Skipped[];
  readonly outcome?: FamilyOutcome;
  /** Why the analysis did not finish. */
  readonly crash?: string;
}

/** An editor scans the same sources many times. */
const knownKeys = new WeakMap<Source, string>();

function keyOf(source: Source): string {
  const key = knownKeys.get(source) ?? digest(source.language, source.path, source.text);
  knownKeys.set(source, key);
  return key;
}

export async function runFamily(plan: FamilyPlan): Promise<FamilyRun> {
  const { family, sources, cache, focus } = plan;
  const keys = sources.map((source) => (cache ? keyOf(source) : ""));
  const inputs = cache && !focus ? digest(plan.describeConfiguration(), keys.join()) : undefined;
  const known = inputs === undefined ? undefined : cache?.outcome(inputs);
  if (known) {
    plan.onLowered(sources.length);
    return { family, scanned: sources, failed: [], outcome: known };
  }

  const { lowerings, dependencies, save } = await lowerAll(plan, keys);
  const failure = ({ path }: Source, detail: string): Skipped => ({ path, reason: "failed", detail });
  const failed = sources.flatMap((source, index) => {
    const lowering = lowerings[index];
    return typeof lowering === "string" ? [failure(source, lowering)] : [];
  });
  const scanned = sources.filter((_, index) => typeof lowerings[index] !== "string");
  if (scanned.every(({ companion }) => companion)) return { family, scanned: [], failed };
  try {
    const modules = lowerings.filter((lowering) => typeof lowering !== "string");
    plan.onAnalysed(0, 0);
    const analysing = plan.scheduler.analyse({ family, sources: scanned, modules, focus }, plan.onAnalysed);
    save();
    const { outcome, dependencies: read } = await analysing;
    // A failure may be the machine's, and then the next scan should try again.
    if (inputs !== undefined && failed.length === 0) cache?.saveOutcome(inputs, outcome, [...dependencies, ...read]);
    return { family, scanned, failed, outcome };
  } catch (error) {
    const crash = whyCrashed(error);
    return { family, scanned: [], failed: [...failed, ...scanned.map((source) => failure(source, crash))], crash };
  }
}

interface AllLowered {
  readonly lowerings: readonly Lowering[];
  readonly dependencies: Dependencies;
  /** Writes to the cache, which is best done while a worker analyses. */
  readonly save: () => void;
}

async function lowerAll(
  { family, sources, scheduler, cache, onLowered }: FamilyPlan,
  keys: readonly string[],
): Promise<AllLowered> {
  const known = cache?.lowered();
  const missing = sources.filter((_, index) => !known?.modules.has(keys[index] ?? ""));
  onLowered(sources.length - missing.length);
  const fresh = await scheduler.lower({ family, sources: missing }, onLowered);
  let next = 0;
  const entries = keys.map(
    (key) => [key, known?.modules.get(key) ?? fresh.lowerings[next++] ?? "not lowered"] as const,
  );
  const dependencies = [...(known?.dependencies ?? []), ...fresh.dependencies];
  const save = (): void => {
    if (!cache || missing.length === 0) return;
    const modules = new Map(
      entries.flatMap(([key, lowering]) => (typeof lowering === "string" ? [] : [[key, lowering] as const])),
    );
    cache.saveLowered({ modules, dependencies });
  };
  return { lowerings: entries.map(([, lowering]) => lowering), dependencies, save };
}
