/** Takes one family from source to outcome, doing only what the cache cannot answer. */
import type { Configuration } from "../../formats/load.js";
import type { FamilyName } from "../../languages/registry.js";
import type { Skipped } from "../../report/result.js";
import type { FamilyCache } from "../cache/cache.js";
import type { EncodedModule, LoweredFile, LoweredFiles } from "../cache/lowered.js";
import type { FamilyOutcome } from "../findings/outcome.js";
import { digest } from "../files/digest.js";
import type { StoredVolume } from "../cache/summaries.js";
import { failure } from "../error.js";
import { rangeOf } from "./range.js";
import { whyCrashed, type Scheduler } from "./schedule.js";
import type { Source } from "../files/sources.js";
import type { Focus, OnProgress, Shard } from "./tasks.js";

export interface FamilyPlan {
  readonly family: FamilyName;
  readonly sources: readonly Source[];
  readonly scheduler: Scheduler;
  readonly cache?: FamilyCache;
  readonly given?: Given;
  /** The sources are those of the revision that the work tree is compared with. */
  readonly isEarlier: boolean;
  readonly configuration: Configuration;
  /** All of the configuration that bears on the outcome. */
  readonly describeConfiguration: () => string;
  readonly focus?: Focus;
  readonly hidesTests: boolean;
  readonly onLowered: (count: number) => void;
  readonly onAnalysed: OnProgress;
}

/** What shards have done of a family. */
export interface Given {
  readonly files: LoweredFiles;
  readonly volumes: readonly StoredVolume[];
}

export interface FamilyRun {
  readonly family: FamilyName;
  readonly scanned: readonly Source[];
  readonly failed: readonly Skipped[];
  /** One, unless there was nothing to analyse or the analysis failed. */
  readonly outcomes: readonly FamilyOutcome[];
  /** Why the analysis did not finish. */
  readonly crash?: string;
}

const knownKeys = new WeakMap<Source, string>();

export function keyOf(source: Source): string {
  const key = knownKeys.get(source) ?? digest(source.language, source.path, source.text);
  knownKeys.set(source, key);
  return key;
}

const describeSource = (source: Source): string => [keyOf(source), source.companion, source.namedLikeTest].join();

export async function runFamily(plan: FamilyPlan): Promise<FamilyRun> {
  const { family, sources, cache, given, focus, hidesTests, scheduler } = plan;
  const configuration = cache ? digest(plan.describeConfiguration()) : "";
  const key = cache ? digest(configuration, String(hidesTests), sources.map(describeSource).join()) : "";
  const last = focus ? undefined : cache?.outcome(key);
  if (last) {
    plan.onLowered(sources.length);
    return { family, scanned: sources, failed: [], outcomes: [last] };
  }

  const { scanned, modules, files, failed, save } = await lowerFamily(plan);
  if (scanned.every(({ companion }) => companion)) return { family, scanned: [], failed, outcomes: [] };
  const summaries = focus?.watch ? undefined : cache?.summaries(configuration);
  const volumes = [...(summaries?.volumes ?? []), ...(given?.volumes ?? [])];
  try {
    plan.onAnalysed(0, 0);
    // What a merge computes is of no use without the parts.
    const isKept = summaries !== undefined && !given;
    const task = { family, sources: scanned, modules, focus, hidesTests, volumes, isKept };
    const analysing = scheduler.analyse(task, plan.onAnalysed);
    save();
    const { outcome, dependencies, ...use } = await analysing;
    if (isKept) summaries.save(use, plan.isEarlier);
    // A failure may be the machine's, and then the next scan should try again.
    if (cache && !focus && failed.length === 0) {
      const read = [...dependencies, ...files.flatMap(([, file]) => file.dependencies)];
      cache.saveOutcome(key, { outcome, dependencies: read }, plan.isEarlier);
    }
    return { family, scanned, failed, outcomes: [outcome] };
  } catch (error) {
    const crash = whyCrashed(error);
    const lost = scanned.map((source) => failedFile(source, crash));
    return { family, scanned: [], failed: [...failed, ...lost], outcomes: [], crash };
  }
}

/** Any file may be called into, so a shard lowers them all. It passes on those of its own range. */
export async function shardOfFamily(plan: FamilyPlan, shard: Shard): Promise<Given & { readonly family: FamilyName }> {
  const { family, scheduler, hidesTests, onAnalysed } = plan;
  const { scanned, modules, files, save } = await lowerFamily(plan);
  const isEmpty = scanned.every(({ companion }) => companion);
  const sharing = isEmpty
    ? undefined
    : scheduler.share({ family, sources: scanned, modules, hidesTests, shard }, onAnalysed);
  save();
  const volume = await sharing?.catch((error: unknown) => {
    throw failure({ cause: `the analysis of the ${family} files failed: ${whyCrashed(error)}` });
  });
  const own = rangeOf(files, ([, { bytes }]) => bytes.length, shard);
  return { family, files: own, volumes: volume ? [volume] : [] };
}

const failedFile = ({ path }: Source, detail: string): Skipped => ({ path, reason: "failed", detail });

export interface LoweredFamily {
  /** The sources that could be lowered, and the module of each. */
  readonly scanned: readonly Source[];
  readonly modules: readonly EncodedModule[];
  readonly files: LoweredFiles;
  readonly failed: readonly Skipped[];
  /** Writes to the cache, which is best done while a worker analyses. */
  readonly save: () => void;
}

export async function lowerFamily(plan: FamilyPlan): Promise<LoweredFamily> {
  const { family, sources, scheduler, cache, onLowered } = plan;
  const known = knownFiles(plan);
  const missing = sources.filter((_, index) => !known[index]);
  scheduler.expect(sources, missing);
  onLowered(sources.length - missing.length);
  const { lowerings } = await scheduler.lower({ family, sources: missing }, onLowered);
  const [scanned, files, failed]: [Source[], [string, LoweredFile][], Skipped[]] = [[], [], []];
  let next = 0;
  sources.forEach((source, index) => {
    const lowering = known[index] ?? lowerings[next++] ?? "not lowered";
    if (typeof lowering === "string") return void failed.push(failedFile(source, lowering));
    scanned.push(source);
    files.push([keyOf(source), lowering]);
  });
  const isFresh = new Set(lowerings);
  const fresh = files.filter(([, file]) => isFresh.has(file));
  const save = (): void => {
    if (fresh.length > 0) cache?.saveLowered(files, fresh);
  };
  const modules = files.map(([, { bytes, digest }]) => ({ bytes, digest }));
  return { scanned, modules, files, failed, save };
}

/** Those of the shards hold for the work tree alone. */
function knownFiles({ sources, cache, given, isEarlier }: FamilyPlan): readonly (LoweredFile | undefined)[] {
  if (!given || isEarlier) return cache?.lowered(sources.map(keyOf)) ?? [];
  const files = new Map(given.files);
  return sources.map((source) => files.get(keyOf(source)));
}
