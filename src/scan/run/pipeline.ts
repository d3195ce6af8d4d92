/** The pipeline: discovery, reading, then lowering and one analysis for each family of languages, side by side. */
import os from "node:os";
import path from "node:path";
import type { Configuration } from "../../formats/load.js";
import type { FamilyName } from "../../languages/registry.js";
import type { ScanResult } from "../../report/result.js";
import { assemble } from "./assemble.js";
import { FamilyCache } from "../cache/cache.js";
import type { ConfigRequest } from "../config/configure.js";
import { discover, type Discovery } from "../files/discover.js";
import { attempt } from "../error.js";
import { runFamily, type FamilyPlan, type FamilyRun, type Given } from "./family-run.js";
import { limits } from "../limits.js";
import type { Progress, ScanOptions } from "../options.js";
import { realPath, spell } from "../files/paths.js";
import { Pool } from "./pool.js";
import { lengthOf, Scheduler } from "./schedule.js";
import { readSources, type Revision, type Sources } from "../files/sources.js";
import type { Store } from "../cache/store.js";
import { LocalTasks, type Focus, type Setup } from "./tasks.js";
import type { Project } from "../files/workspace.js";

export interface PipelineRequest {
  readonly options: ScanOptions;
  readonly config: ConfigRequest;
  readonly configuration: Configuration;
  /** Gives the cache for a family of so many characters, if it is worth one. */
  readonly storeFor: (length: number) => Store | undefined;
  /** What shards have done already. */
  readonly given?: ReadonlyMap<FamilyName, Given>;
  readonly revision?: Revision;
  readonly focus?: Focus;
  /** No flow of a test will be reported. */
  readonly hidesTests?: boolean;
  /** Threads that outlive the scan. With them, no work is done on the calling thread. */
  readonly pool?: Pool;
}

export interface PipelineResult {
  readonly result: ScanResult;
  readonly runs: readonly FamilyRun[];
}

/** The files to scan, read. */
export interface Survey extends Sources {
  readonly discovery: Discovery;
  readonly paths: readonly string[];
  readonly exclusions: readonly string[];
}

export async function survey({ options, config, configuration, revision }: PipelineRequest): Promise<Survey> {
  const { cwd, policy } = config;
  const paths = options.paths?.length ? options.paths : ["."];
  const exclusions = [...configuration.exclude, ...(options.exclude ?? [])];
  const trusting = policy?.allow.includes("exclusions") ?? true;
  const discovery = await discover({ cwd, paths, exclude: exclusions, trusting });
  return { ...readSources(cwd, discovery, revision), discovery, paths, exclusions };
}

/** All of the configuration that bears on a family's summaries, in words that are the same in any checkout. */
export function describeConfiguration({ config, configuration }: PipelineRequest, family: FamilyName): string {
  const whole = JSON.stringify([
    configuration.specificationFor(family),
    configuration,
    { ...config, cwd: undefined, searchFrom: undefined },
  ]);
  return whole.replaceAll(JSON.stringify(path.join(config.cwd, path.sep)).slice(0, -1), '"');
}

/** Does some work on all families side by side. The results are in the order of the families' names. */
export async function eachFamily<Result extends { readonly family: FamilyName }>(
  request: PipelineRequest,
  { discovery, families, paths }: Survey,
  work: (plan: FamilyPlan) => Promise<Result>,
): Promise<Result[]> {
  const { options, config, configuration, focus } = request;
  const { cwd } = config;
  const setup: Setup = { config, project: projectOf(request, discovery) };
  const length = [...families.values()].reduce((sum, sources) => sum + lengthOf(sources), 0);
  const pool = request.pool ?? new Pool(options.jobs ?? threadsFor(length));
  const localLength = request.pool || (options.jobs ?? 1) > 1 ? 0 : limits.localLength;
  const scheduler = new Scheduler(new LocalTasks(setup, configuration), pool.tasks(setup), localLength, pool);
  const releaseIdle = (): void => void (request.pool ?? pool.releaseIdle());
  const progress = new ProgressMeter([...families.values()].flat().length, options.onProgress);

  const scope = paths.map((name) => spell(cwd, path.resolve(cwd, name)));
  // The largest goes first, since its analysis is likely to end last.
  const largestFirst = [...families].sort(([, a], [, b]) => lengthOf(b) - lengthOf(a));
  const running = largestFirst.map(([family, sources]) => {
    const store = request.storeFor(lengthOf(sources));
    return work({
      family,
      sources,
      scheduler,
      focus: focus?.watch && !sources.some((source) => source.path === focus.watch?.path) ? undefined : focus,
      cache: store && new FamilyCache(store, { family, sources, scope }, setup.project),
      hidesTests: request.hidesTests === true && !focus?.watch,
      configuration,
      given: request.given?.get(family),
      isEarlier: request.revision?.whole === true,
      describeConfiguration: () => describeConfiguration(request, family),
      onLowered: (count) => progress.lowered(count),
      onAnalysed: (done, total) => {
        if (progress.allLowered && total > 0) releaseIdle();
        progress.analysed(family, done, total);
      },
    });
  });
  return (await Promise.all(running).finally(releaseIdle)).sort((a, b) => (a.family < b.family ? -1 : 1));
}

export async function runPipeline(request: PipelineRequest, given?: Survey): Promise<PipelineResult> {
  const { configuration } = request;
  const surveyed = given ?? (await survey(request));
  const { discovery, skipped, exclusions } = surveyed;
  const runs = await eachFamily(request, surveyed, runFamily);
  return {
    runs,
    result: assemble({
      configuration,
      runs,
      exclusions,
      unread: discovery.unread,
      warnings: discovery.warnings,
      skipped: [...discovery.skipped, ...skipped],
    }),
  };
}

/** Only the caller, never the project's own configuration, can open a folder of headers that lies outside it. */
export function projectOf(
  { options, config: { cwd }, configuration: { settings, conventions }, revision }: PipelineRequest,
  discovery: Discovery,
): Project {
  const headers = (options.include ?? []).map((name) => path.resolve(cwd, name));
  return {
    cwd,
    roots: [...discovery.roots, ...headers.flatMap((folder) => attempt(() => realPath(folder)) ?? [])],
    files: discovery.files,
    overlay: revision?.texts ?? new Map(),
    conventions,
    settings: {
      ...settings,
      define: [...(settings.define ?? []), ...(options.define ?? [])],
      include: [...headers.map((folder) => spell(cwd, folder) || "."), ...(settings.include ?? [])],
    },
  };
}

/** Each thread loads its own parser, so it must have enough work to repay that. */
const threadsFor = (length: number): number =>
  Math.min(os.availableParallelism(), 2 + Math.floor(length / limits.lengthPerThread));

class ProgressMeter {
  private filesDone = 0;
  private readonly analyses = new Map<FamilyName, readonly [done: number, total: number]>();

  constructor(
    private readonly files: number,
    private readonly report?: (progress: Progress) => void,
  ) {
    this.lowered(0);
  }

  get allLowered(): boolean {
    return this.filesDone === this.files;
  }

  lowered(count: number): void {
    this.filesDone += count;
    this.report?.({ phase: "parse", done: this.filesDone, total: this.files });
  }

  analysed(family: FamilyName, done: number, total: number): void {
    this.analyses.set(family, [done, total]);
    const sum = (index: 0 | 1): number => [...this.analyses.values()].reduce((all, counts) => all + counts[index], 0);
    if (this.allLowered) this.report?.({ phase: "analyse", done: sum(0), total: sum(1) });
  }
}
