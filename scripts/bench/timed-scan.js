// Scans the working folder with the given cache, writes SARIF to memory, and prints what that took.
import { formatReport, scan } from "../../dist/index.js";

const starts = {};
const result = await scan({ cache: process.argv[2], onProgress: ({ phase }) => (starts[phase] ??= performance.now()) });
const scanned = performance.now();
await formatReport(result, "sarif");
const { parse, analyse = scanned } = starts;
const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
const phases = {
  "start and read": parse,
  "parse and lower": analyse - parse,
  "link and analyse": scanned - analyse,
  report: performance.now() - scanned,
};
const usage = { megabytes: maxRSS / 1024, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6 };
console.log(JSON.stringify({ phases, ...usage, lines: result.summary.lines, findings: result.findings.length }));
