/** The pieces of work that any thread can do. What goes in and comes out is plain data. */
import type { Configuration } from "../../formats/load.js";
import type { FrontEnd } from "../../ir/language.js";
import { languages, type FamilyName } from "../../languages/registry.js";
import { NoParser } from "../../languages/syntax/no-parser.js";
import { encodeModule } from "../cache/codec.js";
import type { ConfigRequest } from "../config/configure.js";
import { causeOf } from "../error.js";
import { DecodedModules, type EncodedModule, type LoweredFile } from "../cache/lowered.js";
import type { StoredVolume, VolumeUse } from "../cache/summaries.js";
import { digestOfBytes } from "../files/digest.js";
import type { Crew } from "./crew.js";
import type { FamilyExport } from "./export.js";
import type { FamilyRequest } from "./family.js";
import type { FamilyOutcome } from "../findings/outcome.js";
import type { Place } from "../findings/watch.js";
import type { Source } from "../files/sources.js";
import { ProjectWorkspace, type Dependencies, type Project } from "../files/workspace.js";

/** What all the tasks of one scan share. */
export interface Setup {
  readonly project: Project;
  readonly config: ConfigRequest;
}

export interface LowerTask {
  readonly family: FamilyName;
  readonly sources: readonly Source[];
}

/** A file, or why it could not be lowered. */
export type Lowering = LoweredFile | string;

export interface LowerResult {
  readonly lowerings: readonly Lowering[];
  /** Why no file can be parsed. An error would lose its class between threads. */
  readonly noParser?: string;
}

/** Asks something of an analysis beyond its usual outcome. Such an outcome is not cached. */
export interface Focus {
  /** The line whose calls to explain. */
  readonly watch?: Place;
  /** With it, the question is why no flow leads from here to that line. */
  readonly from?: Place;
  /** The flows whose traces to keep whole, by their fingerprints without ordinals. */
  readonly traced?: ReadonlySet<string>;
}

export interface AnalyseTask extends LowerTask {
  readonly modules: readonly EncodedModule[];
  readonly focus?: Focus;
  readonly hidesTests?: boolean;
  /** Stored summaries to start from, and whether to record new ones. */
  readonly volumes?: readonly StoredVolume[];
  readonly isKept?: boolean;
  readonly crew?: Crew;
}

/** `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** It has a shard to do, or else a crew to help. */
export interface ShareTask extends AnalyseTask {
  readonly shard?: Shard;
}

export interface AnalyseResult extends VolumeUse {
  readonly outcome: FamilyOutcome;
  readonly dependencies: Dependencies;
}

export type OnProgress = (done: number, total: number) => void;

export interface Tasks {
  lower(task: LowerTask): Promise<LowerResult>;
  analyse(task: AnalyseTask, onProgress?: OnProgress): Promise<AnalyseResult>;
  /** The signal ends it early, with nothing. */
  share(task: ShareTask, onProgress?: OnProgress, signal?: AbortSignal): Promise<StoredVolume | undefined>;
  exportModels(task: AnalyseTask): Promise<FamilyExport>;
}

/** The stack or the parser's memory ran out. The parser may be left in any state, so its thread must not go on. */
export const exhaustsThread = (error: unknown): boolean =>
  error instanceof RangeError || (error instanceof Error && error.name === "RuntimeError");

const frontEnds = new Map<string, Promise<{ readonly frontEnd: FrontEnd }>>();

export class LocalTasks implements Tasks {
  private readonly workspaces = new Map<FamilyName, ProjectWorkspace>();

  constructor(
    private readonly setup: Setup,
    private configuration?: Configuration,
    private readonly decoded = new DecodedModules(),
  ) {}

  /** A front end that fails costs that file alone. */
  async lower({ family, sources }: LowerTask): Promise<LowerResult> {
    const workspace = this.workspaces.get(family) ?? new ProjectWorkspace(this.setup.project);
    this.workspaces.set(family, workspace);
    const lowerings: Lowering[] = [];
    for (const { path, text, language } of sources) {
      try {
        const { frontEnd } = await loadFrontEnd(language);
        const bytes = encodeModule(await frontEnd.lower({ path, text }, workspace));
        lowerings.push({ bytes, digest: digestOfBytes(text, bytes), dependencies: workspace.takeDependencies() });
      } catch (error) {
        if (exhaustsThread(error)) throw error;
        if (error instanceof NoParser) return { lowerings: [], noParser: error.message };
        lowerings.push(causeOf(error));
      }
    }
    return { lowerings };
  }

  async analyse(task: AnalyseTask, onProgress?: OnProgress): Promise<AnalyseResult> {
    const { analyseFamily } = await import("./family.js");
    const request = await this.requestFor(task, onProgress);
    return { ...(await analyseFamily(request)), dependencies: request.workspace.dependencies };
  }

  async share(task: ShareTask, onProgress?: OnProgress): Promise<StoredVolume | undefined> {
    return (await import("./share.js")).shareFamily(await this.requestFor(task, onProgress), task.shard);
  }

  async exportModels(task: AnalyseTask): Promise<FamilyExport> {
    return (await import("./export.js")).exportFamily(await this.requestFor(task));
  }

  private async requestFor({ family, ...task }: AnalyseTask, onProgress?: OnProgress): Promise<FamilyRequest> {
    const { sources, modules } = task;
    this.workspaces.delete(family);
    this.configuration ??= await (await import("../config/configure.js")).configure(this.setup.config);
    const digests = new Map(sources.map(({ path }, place) => [path, modules[place]?.digest]));
    return {
      ...task,
      name: family,
      modules: this.decoded.of(family, modules),
      workspace: new ProjectWorkspace(this.setup.project),
      configuration: this.configuration,
      policy: this.setup.config.policy,
      contentOf: (path) => digests.get(path) ?? "",
      onProgress,
    };
  }
}

function loadFrontEnd(language: string): Promise<{ readonly frontEnd: FrontEnd }> {
  const loading = frontEnds.get(language) ?? languages.find(({ name }) => name === language)?.load();
  if (!loading) throw new Error(`no front end for ${language}`);
  frontEnds.set(language, loading);
  return loading;
}
