/** Writes findings as levee does: one report for each call, at its opening parenthesis. */
import fs from "node:fs";
import path from "node:path";
import type { Finding, Flow, Location, Problem, ScanResult } from "../../report/result.js";
import { whySkipped } from "../../report/words.js";
import type { Selection } from "./patterns.js";

export interface Report {
  readonly package: string;
  readonly posn: string;
  readonly message: string;
}

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|`[^`]*`|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[()]/g;

export function reportsOf({ findings }: ScanResult, { root, packageOf }: Selection): Report[] {
  const positions = new Positions(root);
  const packageAt = (location: Location): string | undefined => packageOf(path.resolve(root, location.path));
  const reports = new Map<string, Report>();
  for (const finding of findings) {
    for (const [call, flow] of callsOf(finding, (location) => packageAt(location) !== undefined)) {
      const posn = positions.ofParenthesis(call);
      const { advice } = finding.rule;
      const lines = [finding.message, `source: ${positions.of(flow.source)}`, ...(advice ? [advice] : [])];
      if (!reports.has(posn)) reports.set(posn, { package: packageAt(call) ?? "", posn, message: lines.join("\n ") });
    }
  }
  return [...reports.values()];
}

/** A sink in a package that was not asked for is reported at the calls that lead to it, unless it leaks by itself. */
function callsOf({ location, flows }: Finding, isAsked: (location: Location) => boolean): [Location, Flow][] {
  if (isAsked(location)) return flows.slice(0, 1).map((flow) => [location, flow]);
  if (flows.some(({ meeting }) => path.dirname(meeting.path) === path.dirname(location.path))) return [];
  return flows.filter(({ meeting }) => isAsked(meeting)).map((flow) => [flow.meeting, flow]);
}

/** Go's positions: an absolute path, a line, and a column in bytes. */
class Positions {
  private readonly lines = new Map<string, readonly string[]>();

  constructor(private readonly root: string) {}

  of({ path: file, line, column }: Location): string {
    const before = this.linesOf(file)[line - 1]?.slice(0, column - 1) ?? "";
    return `${path.resolve(this.root, file)}:${line}:${Buffer.byteLength(before) + 1}`;
  }

  /** The last `(` of the call that no other encloses. */
  ofParenthesis(call: Location): string {
    const lines = this.linesOf(call.path).slice(call.line - 1, call.endLine);
    const text = [...lines.slice(0, -1), lines.at(-1)?.slice(0, call.endColumn - 1)].join("\n");
    let [depth, found] = [0, call.column - 1];
    for (const { 0: token, index } of text.slice(call.column - 1).matchAll(TOKEN)) {
      if (token === "(" && depth++ === 0) found = call.column - 1 + index;
      if (token === ")") depth--;
    }
    const before = text.slice(0, found).split("\n");
    return this.of({ ...call, line: call.line + before.length - 1, column: (before.at(-1)?.length ?? 0) + 1 });
  }

  private linesOf(file: string): readonly string[] {
    const lines = this.lines.get(file) ?? fs.readFileSync(path.resolve(this.root, file), "utf8").split("\n");
    this.lines.set(file, lines);
    return lines;
  }
}

export const asText = (reports: readonly Report[]): string =>
  reports.map(({ posn, message }) => `${posn}: ${message}\n`).join("");

export function asJson(reports: readonly Report[]): string {
  const tree = new Map<string, { levee: Omit<Report, "package">[] }>();
  for (const { package: name, posn, message } of reports) {
    const entry = tree.get(name) ?? { levee: [] };
    tree.set(name, entry);
    entry.levee.push({ posn, message });
  }
  return `${JSON.stringify(Object.fromEntries(tree), undefined, "\t")}\n`;
}

/** levee's output has no summary, so what was not analysed in full is said in warnings. */
export function warningsOf({ problems, skipped, gaps, cutShort }: ScanResult): Problem[] {
  const warning = (file: string, line: number, cause: string): Problem => ({ severity: "warning", file, line, cause });
  const lost = skipped.filter(({ reason }) => ["too-large", "binary", "unreadable", "failed"].includes(reason));
  return [
    ...problems.filter(({ cause }) => !cause.includes("matches nothing")),
    ...lost.map((entry) => warning(entry.path, 0, `skipped: ${whySkipped(entry)}`)),
    ...gaps.map(({ path: file, line, detail }) => warning(file, line, `partly analysed: ${detail}`)),
    ...cutShort.map((entry) => warning(entry.path, entry.line, `${entry.function} was cut short: ${entry.limit}`)),
  ];
}
