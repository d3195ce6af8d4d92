/** Links and analyses one family of languages. */
import { analyze } from "../../engine/analyze.js";
import type { Analysis, AnalysisOptions, Memory, TaintFlow } from "../../engine/result.js";
import type { Configuration } from "../../formats/load.js";
import type { Module } from "../../ir/declaration.js";
import { families, type FamilyName } from "../../languages/registry.js";
import { link } from "../../program/link.js";
import type { Program, Unit } from "../../program/symbols.js";
import type { CutShort, FileGaps, Problem } from "../../report/result.js";
import { knownNames } from "../../spec/known-names.js";
import type { Model } from "../../spec/model.js";
import type { Specification } from "../../spec/specification.js";
import { viewOf } from "../../spec/view-of.js";
import { contractsOf } from "./contracts.js";
import { coverageOf } from "../findings/coverage/coverage.js";
import { PossibleChecks } from "../findings/checks/possible-checks.js";
import { groupFindings } from "../findings/findings.js";
import { Frameworks } from "../findings/frameworks.js";
import { inletsOf } from "../findings/inlets.js";
import { linesOf, type Lines, type LinesOf } from "../files/lines.js";
import type { FamilyOutcome } from "../findings/outcome.js";
import { watcher } from "../findings/watch.js";
import type { Policy } from "../config/policy.js";
import { type Crew, receiver } from "./crew.js";
import type { StoredVolume, VolumeUse } from "../cache/summaries.js";
import { digest } from "../files/digest.js";
import type { ProjectWorkspace } from "../files/workspace.js";
import type { Source } from "../files/sources.js";
import { Suppressions } from "../findings/suppressions.js";
import type { Focus } from "./tasks.js";
import { doubtedInTests, isLargeSuite, testUnits } from "../findings/tests.js";

export interface FamilyRequest {
  readonly name: FamilyName;
  readonly sources: readonly Source[];
  readonly modules: readonly Module[];
  readonly workspace: ProjectWorkspace;
  readonly configuration: Configuration;
  readonly policy?: Policy;
  readonly focus?: Focus;
  readonly hidesTests?: boolean;
  /** A digest of a file's text and module. */
  readonly contentOf: (path: string) => string;
  readonly volumes?: readonly StoredVolume[];
  /** Whether to record summaries for the cache. */
  readonly isKept?: boolean;
  readonly crew?: Crew;
  readonly onProgress?: (done: number, total: number) => void;
}

/** A family that is linked, and has all its models. */
interface Prepared {
  readonly program: Program;
  readonly lines: LinesOf;
  /** That of the configuration, and that with the models that come from the code. */
  readonly specification: Specification;
  readonly complete: Specification;
  readonly contracts: Awaited<ReturnType<typeof contractsOf>>;
  readonly suppressions: Suppressions;
  readonly tests: ReadonlySet<Unit>;
  /** The files that the analysis starts from. */
  readonly searched: readonly Unit[];
  readonly problems: readonly Problem[];
  readonly options: AnalysisOptions;
  readonly memory: Memory;
  readonly volumeOf: (segments: readonly Uint8Array[]) => StoredVolume;
}

export async function prepareFamily(request: FamilyRequest): Promise<Prepared> {
  const { name, sources, modules, workspace, configuration, policy, volumes = [], crew } = request;
  const watch = request.focus?.watch;
  const { family } = await families[name].load();
  const specification = configuration.specificationFor(name);
  const lines = linesOf(sources);
  const program = link(family, modules, workspace, knownNames(specification, name));
  const contracts = await contractsOf(program, specification, sources, lines);
  const suppressions = new Suppressions(lines, policy);
  for (const source of sources)
    suppressions.read(source, [...configuration.suppressions(source), ...contracts.suppressions(source)]);

  const generated = await configuration.generate(name, () => viewOf(program));
  // A mark in the code can sanitize, just as a model can.
  const marked = policy
    ? (await import("../config/governed.js")).allowedModels(policy, contracts.models)
    : contracts.models;
  const fromCode = [...generated.models, ...marked];
  const complete =
    fromCode.length > 0 ? { ...specification, models: [...specification.models, ...fromCode] } : specification;
  const tests = testUnits(program, sources);
  const skipsTests = request.hidesTests && isLargeSuite(tests, sources);
  const isSearched = (unit: Unit): boolean => !(skipsTests && tests.has(unit));
  const searched = program.units.filter(isSearched);
  const hasRoots = watch !== undefined || !isBeyondRules(complete, configuration.own);
  const options: AnalysisOptions = {
    isWaypoint: suppressions.isEmpty ? undefined : (site) => suppressions.isWaypoint(site),
    roots: (unit) => hasRoots && isSearched(unit),
    isTest: (unit) => tests.has(unit),
    watch: watch && watcher(watch, lines),
    onProgress: request.onProgress,
  };
  const models = digest(JSON.stringify(fromCode.map((model) => ({ ...model, origin: undefined }))));
  const own = new Set(complete.models);
  const memory: Memory = {
    volumes: volumes.map((volume) => ({
      segments: volume.models === models ? volume.segments : [],
      isLinkedAlike: workspace.stillHolds(volume.dependencies),
    })),
    isKept: request.isKept ?? false,
    contentOf: ({ module }) => request.contentOf(module.path),
    watched: configuration.own.models.filter((model) => !model.optional && own.has(model)),
    receive: crew && receiver(crew, searched),
  };
  const volumeOf = (segments: readonly Uint8Array[]): StoredVolume => ({
    segments,
    models,
    dependencies: workspace.dependencies,
  });
  const { problems } = generated;
  return {
    program,
    lines,
    specification,
    complete,
    contracts,
    suppressions,
    tests,
    searched,
    problems,
    options,
    memory,
    volumeOf,
  };
}

export async function analyseFamily(request: FamilyRequest): Promise<VolumeUse & { readonly outcome: FamilyOutcome }> {
  const prepared = await prepareFamily(request);
  const { program, complete, options, memory, volumeOf } = prepared;
  const remembers = !options.watch && (memory.isKept || memory.volumes.length > 0 || memory.receive !== undefined);
  const analysis = analyze(program, complete, remembers ? { ...options, memory } : options);
  const outcome = await outcomeOf(request, prepared, analysis);
  const { segments = [], uses = [] } = analysis.recorded ?? {};
  return { outcome, uses, added: memory.isKept && segments.length > 0 ? volumeOf(segments) : undefined };
}

async function outcomeOf(request: FamilyRequest, prepared: Prepared, analysis: Analysis): Promise<FamilyOutcome> {
  const { name, sources, modules, configuration } = request;
  const { watch, from, traced } = request.focus ?? {};
  const { program, lines, specification, complete, contracts, suppressions, tests, options } = prepared;
  const isWatched = options.watch;
  const analyse = (given: Specification): Analysis => analyze(program, given, options);
  const ownRules = new Set(configuration.own.rules.map(({ id }) => id));
  const judge = (flow: TaintFlow): TaintFlow => (ownRules.has(flow.rule.id) ? flow : doubtedInTests(flow, tests));
  const found = [...analysis.flows.map(judge), ...contracts.flows];
  const flows = found.filter((flow) => !suppressions.removes(flow));
  const checks = new PossibleChecks(program, analysis.unmodelledCalls, lines);
  const frameworks = new Frameworks(name, sources, complete, configuration.conventions);
  return {
    findings: groupFindings(flows, lines, { flows: traced, steps: isWatched, checksOn: (trace) => checks.on(trace) }),
    suppressedFindings: groupFindings([...suppressions.removed.keys()], lines, { suppressed: suppressions.removed }),
    inlets: inletsOf(flows, lines),
    gaps: modules.flatMap((module) => (module.gaps.length > 0 ? gapsOf(module, lines(module.path)) : [])),
    cutShort: [
      ...modules.flatMap((module) => limitsMet(module, lines)),
      ...analysis.cutShort.map(({ within, limit }) => {
        const { path } = within.unit.module;
        return { path, line: lines(path).lineAt(within.declaration.start), function: within.qualifiedName, limit };
      }),
    ],
    suppressions: suppressions.uses,
    unmodelled: frameworks.unmodelled,
    coverage: coverageOf(analysis, { program, specification, tests, frameworks, lines }),
    calls: watch ? (await import("../findings/observations.js")).explainCalls(analysis.observations, lines) : [],
    problems: [...prepared.problems, ...contracts.problems, ...suppressions.problems],
    sources: analysis.sourceCount,
    sinks: analysis.sinkCount,
    unsearchedTests: program.units.length - prepared.searched.length,
    suppressed: found.length - flows.length,
    // After their counts, since it offers further flows to the suppressions.
    ...(watch &&
      (await import("../findings/why-not/answers.js")).answersOn(watch, from, {
        program,
        lines,
        specification: complete,
        analysis,
        analyse,
        judge,
        suppressions,
      })),
    matched: configuration.own.models.flatMap((model, index) => (analysis.matchedModels.has(model) ? [index] : [])),
  };
}

function limitsMet({ path, gaps, functions }: Module, lines: LinesOf): CutShort[] {
  const firsts = new Map(
    gaps
      .filter(({ kind }) => kind === "limit")
      .toReversed()
      .map((gap) => [gap.detail, gap]),
  );
  return [...firsts.values()].map(({ start, detail }) => {
    const around = functions.findLast((declaration) => declaration.start <= start && start < declaration.end);
    return { path, line: lines(path).lineAt(start), function: around?.path ?? path, limit: detail };
  });
}

function gapsOf({ path, gaps }: Module, lines: Lines): FileGaps[] {
  return (["syntax", "construct"] as const).flatMap((kind) => {
    const ofKind = gaps.filter((gap) => gap.kind === kind).sort((a, b) => a.start - b.start);
    const [first] = ofKind;
    return first ? [{ path, kind, count: ofKind.length, line: lines.lineAt(first.start), detail: first.detail }] : [];
  });
}

/** No rule has a sink in the family and no model of the user's is about it, as with the scripts of a project for Pysa. */
function isBeyondRules({ rules, models }: Specification, own: Specification): boolean {
  const [kinds, written] = [new Set(rules.flatMap(({ sinks }) => sinks)), new Set(own.models)];
  const bears = (model: Model): boolean =>
    written.has(model) || (model.sinks ?? []).some(({ kind }) => kinds.has(kind));
  return own.rules.length > 0 && !models.some(bears);
}
