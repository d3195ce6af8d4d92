/** Checks a scan against the `expect:` comments in the scanned files. A missed comment or an unmarked finding fails. */
import { languages } from "../../languages/registry.js";
import { comparePlaces } from "../../report/order.js";
import type { Finding, ScanResult } from "../../report/result.js";
import { ContractRule } from "../../spec/contracts.js";
import { failure } from "../error.js";
import type { ScanOptions } from "../options.js";
import { runPipeline } from "../run/pipeline.js";
import { prepare } from "../run/request.js";
import type { Source } from "../files/sources.js";

const marker = /(?:\/\/|\/\*|#|<!--|\{\{!(?:--)?)\s*expect:\s*(\w[\w./-]*(?:\s*,\s*\w[\w./-]*)*)/;

const ANY = "a finding";
const CONTRACT_RULES: readonly string[] = Object.values(ContractRule);

interface Expectation {
  readonly path: string;
  readonly line: number;
  /** A rule's id, `CWE-89`, `none`, or `ANY`. */
  readonly what: string;
}

export interface Mismatch extends Expectation {
  readonly kind: "missing" | "unexpected";
}

export interface TestResult {
  readonly expectations: number;
  readonly mismatches: readonly Mismatch[];
  readonly result: ScanResult;
}

function expectationsIn({ path, text }: Source): Expectation[] {
  if (!text.includes("expect:")) return [];
  return text
    .split("\n")
    .flatMap((code, index) =>
      (marker.exec(code)?.[1]?.split(/\s*,\s*/) ?? []).map((what) => ({ path, line: index + 1, what })),
    );
}

/** Those that the file's language has a syntax for. */
async function nativeExpectations(source: Source): Promise<Expectation[]> {
  const loaded = await languages.find(({ name }) => name === source.language)?.load();
  return (loaded?.frontEnd.expectedLines?.(source) ?? []).map((line) => ({ path: source.path, line, what: ANY }));
}

const meets = ({ rule, location }: Finding, { path, line, what }: Expectation): boolean =>
  location.line === line && location.path === path && [ANY, rule.id, `CWE-${rule.cwe}`].includes(what);

export async function checkExpectations(options: ScanOptions): Promise<TestResult> {
  const { result, runs } = await runPipeline(await prepare({ ...options, minConfidence: "low" }));
  const sources = new Map(runs.flatMap(({ scanned }) => scanned).map((source) => [source.path, source]));
  const expectations = [...sources.values()].flatMap(expectationsIn);
  for (const source of sources.values()) expectations.push(...(await nativeExpectations(source)));
  if (expectations.length === 0) {
    throw failure({
      cause: "no scanned file has an expect: comment",
      hint: 'end the line of a sink with "// expect: RULE"',
    });
  }
  const { findings } = result;
  const missing = expectations
    .filter((expected) => expected.what !== "none" && !findings.some((finding) => meets(finding, expected)))
    .map((expected): Mismatch => ({ ...expected, kind: "missing" }));
  // A language's own syntax speaks of its contracts, so a file that has no other says nothing of the flow rules.
  const isJudged = ({ rule, location }: Finding): boolean => {
    const own = expectations.filter(({ path }) => path === location.path);
    return CONTRACT_RULES.includes(rule.id) || own.length === 0 || own.some(({ what }) => what !== ANY);
  };
  const unexpected = findings
    .filter(isJudged)
    .filter((finding) => !expectations.some((expected) => meets(finding, expected)))
    .map(({ location: { path, line }, rule }): Mismatch => ({ path, line, what: rule.id, kind: "unexpected" }));
  return { expectations: expectations.length, mismatches: [...missing, ...unexpected].sort(comparePlaces), result };
}
