/** Turns a caller's options into a request for the pipeline, and narrows the result to what the caller asked to hear of. */
import path from "node:path";
import { createBaseline, currentDay, subtractBaseline, type Baseline } from "../../report/baseline.js";
import { confidences, withConfidence } from "../../report/confidence.js";
import type { Finding, Problem, ScanResult } from "../../report/result.js";
import { confidenceThreshold, hidesTests } from "../config/confidence.js";
import { configRequest, configure, type ConfigRequest } from "../config/configure.js";
import { failure } from "../error.js";
import type { ScanOptions } from "../options.js";
import { isWithin, mustExist } from "../files/paths.js";
import { runPipeline, type PipelineRequest } from "./pipeline.js";
import { storesFor } from "../cache/folder.js";

export interface ScanRequest extends PipelineRequest {
  readonly baseline?: Baseline;
  /** The source files of the revision to compare with. */
  readonly earlier?: ReadonlyMap<string, string>;
  readonly only?: readonly string[];
  /** About what the options name. */
  readonly warnings: readonly Problem[];
}

/** Reads all that the options name, so that a mistake in them shows before the long work starts. */
export async function prepare(options: ScanOptions): Promise<ScanRequest> {
  const { minConfidence } = options;
  if (minConfidence !== undefined && !confidences.includes(minConfidence))
    throw failure({ cause: `minConfidence must be one of ${confidences.join(", ")}` });
  const config = await configRequest(options);
  const warnings: Problem[] = [];
  const storeFor = storesFor(config.cwd, options.cache ?? true, (warning) => warnings.push(warning));
  const { diff, paths = [] } = options;
  const earlier = diff === undefined ? undefined : (await import("../files/git.js")).sourcesAt(config.cwd, diff, paths);
  warnings.push(...(earlier?.warnings ?? []));
  const configuration = await configure(config);
  return {
    options,
    config,
    configuration,
    hidesTests: hidesTests(options, configuration),
    storeFor,
    baseline: await readBaseline(options, config),
    earlier: earlier?.texts,
    warnings,
    only: options.only?.map((name) => mustExist(config.cwd, name)),
  };
}

/** Leaves out the flows that are known already, that lie outside the paths to report on, or that are too uncertain. */
export async function narrow(whole: ScanResult, request: ScanRequest): Promise<ScanResult> {
  const {
    earlier,
    baseline,
    only,
    config: { cwd },
  } = request;
  let result: ScanResult = { ...whole, problems: [...whole.problems, ...request.warnings] };
  if (earlier && result.findings.length > 0) {
    // What an earlier revision had is not new, but nobody has suppressed it.
    const { suppressedFindings } = result;
    result = { ...without(createBaseline(await findingsIn(earlier, request), {}), result), suppressedFindings };
  }
  if (baseline) result = without(baseline, result);
  const thresholdOf = confidenceThreshold(request.options, request.configuration);
  const reportOf = (all: readonly Finding[] = []): ScanResult => {
    const findings = only?.length ? all.flatMap((finding) => touching(only, cwd, finding)) : all;
    return withConfidence({ ...result, findings }, thresholdOf);
  };
  const suppressedFindings = request.options.includeSuppressed
    ? reportOf(result.suppressedFindings).findings
    : undefined;
  return { ...reportOf(result.findings), suppressedFindings };
}

async function readBaseline({ baseline }: ScanOptions, { cwd, policy }: ConfigRequest): Promise<Baseline | undefined> {
  if (baseline === undefined) return undefined;
  if (policy && !policy.allow.includes("baseline"))
    throw failure({ file: policy.file, cause: "the policy does not allow a baseline" });
  return (await import("../config/baseline-file.js")).readBaseline(cwd, baseline);
}

/** What today's rules find in an earlier revision. */
async function findingsIn(texts: ReadonlyMap<string, string>, request: PipelineRequest): Promise<readonly Finding[]> {
  return (await runPipeline({ ...request, revision: { texts, whole: true } })).result.findings;
}

function without(baseline: Baseline, result: ScanResult): ScanResult {
  const { findings, accepted, problems } = subtractBaseline(result.findings, baseline, currentDay());
  const known = accepted.reduce((sum, { flows }) => sum + flows.length, result.summary.known);
  const suppressedFindings = [...(result.suppressedFindings ?? []), ...accepted];
  return {
    ...result,
    findings,
    suppressedFindings,
    summary: { ...result.summary, known },
    problems: [...result.problems, ...problems],
  };
}

function touching(folders: readonly string[], cwd: string, finding: Finding): Finding[] {
  const flows = finding.flows.filter(({ source, meeting }) =>
    [source, meeting, finding.location].some((place) =>
      folders.some((folder) => isWithin(folder, path.resolve(cwd, place.path))),
    ),
  );
  return flows.length > 0 ? [{ ...finding, flows }] : [];
}
