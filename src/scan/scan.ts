/** The pipeline: configuration, discovery, lowering, then one analysis for each family of languages. */
import path from "node:path";
import { loadConfiguration, type Configuration } from "../formats/load.js";
import type { Module } from "../ir/declaration.js";
import { comparePlaces, compareText } from "../report/order.js";
import type { Problem, ScanResult, Skipped } from "../report/result.js";
import { whySkipped } from "../report/words.js";
import { discover } from "./discover.js";
import { causeOf, failure, ScanError } from "./error.js";
import { analyseFamily, type FamilyOutcome } from "./family.js";
import { numberFingerprints } from "./fingerprint.js";
import { lower } from "./lower.js";
import type { ScanOptions } from "./options.js";
import { readSources, type Source } from "./sources.js";
import { countLines } from "./text.js";
import { openWorkspace } from "./workspace.js";

/** Scans source files, and never runs them. Throws a `ScanError` on a bad configuration, or with no file to scan. */
export async function scan(options: ScanOptions = {}): Promise<ScanResult> {
  const cwd = path.resolve(options.cwd ?? ".");
  const paths = options.paths?.length ? options.paths : ["."];
  const configuration = await loadConfiguration({
    cwd,
    searchFrom: paths[0],
    configs: [options.config ?? []].flat(),
    packs: options.packs,
    options: options.formatOptions,
  });
  if (configuration.problems.some(({ severity }) => severity === "error")) throw new ScanError(configuration.problems);

  const exclusions = [...configuration.exclude, ...(options.exclude ?? [])];
  const discovery = await discover({ cwd, paths, exclude: exclusions });
  const sources = readSources(cwd, discovery.candidates);
  const workspace = openWorkspace({
    cwd,
    roots: discovery.roots,
    files: discovery.files,
    settings: configuration.settings,
  });

  const skipped = [...discovery.skipped, ...sources.skipped];
  const problems: Problem[] = [...configuration.problems];
  const outcomes: FamilyOutcome[] = [];
  const scanned: Source[] = [];
  for (const [name, files] of sources.families) {
    const modules: Module[] = [];
    const lowered: Source[] = [];
    for (const source of files) {
      const lowering = await lower(source, workspace);
      if ("failure" in lowering) {
        skipped.push({ path: source.path, reason: "failed", detail: lowering.failure });
        continue;
      }
      modules.push(lowering.module);
      lowered.push(source);
      options.onProgress?.({ phase: "parse", done: modules.length, total: files.length });
    }
    if (modules.length === 0) continue;
    try {
      const onProgress = (done: number, total: number): void => options.onProgress?.({ phase: "analyse", done, total });
      outcomes.push(await analyseFamily({ name, sources: lowered, modules, workspace, configuration, onProgress }));
      for (const source of lowered) if (!source.companion) scanned.push(source);
    } catch (error) {
      const detail = causeOf(error);
      problems.push({ severity: "error", cause: `the analysis of the ${name} files failed: ${detail}` });
      for (const source of lowered) skipped.push({ path: source.path, reason: "failed", detail });
    }
  }
  if (outcomes.length === 0) throw nothingScanned(paths, skipped);

  const total = (pick: (outcome: FamilyOutcome) => number): number =>
    outcomes.reduce((sum, outcome) => sum + pick(outcome), 0);
  const findings = outcomes
    .flatMap((outcome) => outcome.findings)
    .sort((a, b) => comparePlaces(a.location, b.location) || compareText(a.rule.id, b.rule.id));
  return {
    findings: numberFingerprints(findings),
    summary: {
      files: scanned.length,
      lines: scanned.reduce((sum, { text }) => sum + countLines(text), 0),
      sources: total(({ sources }) => sources),
      sinks: total(({ sinks }) => sinks),
      suppressed: total(({ suppressed }) => suppressed),
    },
    skipped: skipped.sort(comparePlaces),
    gaps: outcomes.flatMap(({ gaps }) => gaps).sort(comparePlaces),
    cutShort: outcomes.flatMap(({ cutShort }) => cutShort).sort(comparePlaces),
    suppressions: outcomes.flatMap(({ suppressions }) => suppressions).sort(comparePlaces),
    exclusions,
    problems: [
      ...problems,
      ...outcomes.flatMap((outcome) => outcome.problems),
      ...unmatchedModels(configuration, outcomes),
    ],
  };
}

function nothingScanned(paths: readonly string[], skipped: readonly Skipped[]): ScanError {
  const example = skipped.find(({ reason }) => reason === "failed") ?? skipped[0];
  return failure({
    cause: `no file to scan in ${paths.join(", ")}`,
    hint: example && `${skipped.length} skipped, such as ${example.path}: ${whySkipped(example)}`,
  });
}

/** One line of a file may give several models. It is reported only if none of them matched. */
function unmatchedModels({ own }: Configuration, outcomes: readonly FamilyOutcome[]): Problem[] {
  const matched = new Set(outcomes.flatMap((outcome) => outcome.matched));
  const places = own.models.map(({ origin }) => `${origin.file}:${origin.line}`);
  const settled = new Set(places.filter((_, index) => matched.has(index)));
  return own.models.flatMap(({ origin, optional }, index): Problem[] => {
    const place = places[index] ?? "";
    if (optional || settled.has(place)) return [];
    settled.add(place);
    return [{ severity: "warning", file: origin.file, line: origin.line, cause: "this model matches nothing" }];
  });
}
