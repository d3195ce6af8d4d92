// What the benchmark measures. Each row is given the subject and the cold scan's report, and gives costs by label.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { REPORT } from "./subject.js";
import { script, timed, timedDyetrace, timedNode } from "./timed.js";

const SHARDS = 4;
const semgrepLanguages = { javascript: ["javascript", "typescript"], jvm: ["java", "kotlin"] };

const bySeconds = (costs) => costs.toSorted((a, b) => a.seconds - b.seconds);

function spread(label, costs) {
  if (costs.length === 0) throw new Error("no statement to edit");
  const sorted = bySeconds(costs);
  return { [`${label}, median`]: sorted[sorted.length >> 1], [`${label}, worst`]: sorted.at(-1) };
}

function parse({ families, options }) {
  const input = JSON.stringify([...families.values()].flat().map((source) => source.path));
  return { parsing: timedNode([script("floor.js")], { ...options, input }).cost };
}

function rescan(subject) {
  const cache = subject.warmCache();
  const unchanged = subject.scan(cache).cost;
  const costs = subject.afterEachEdit(() => subject.scan(cache).cost);
  return { "rescan, no change": unchanged, ...spread("rescan", costs) };
}

function diff(subject) {
  const identity = ["-c", "user.name=bench", "-c", "user.email=bench@example.com", "-c", "commit.gpgsign=false"];
  const git = (...words) => timed("git", [...identity, ...words], subject.options);
  const cache = subject.warmCache();
  try {
    git("init", "--quiet");
    git("add", ".");
    git("commit", "--quiet", "--no-verify", "--message", "Before the edits");
    const costs = subject.afterEachEdit(() => subject.scan(cache, ["--diff", "HEAD"]).cost);
    return spread("--diff", costs);
  } finally {
    fs.rmSync(path.join(subject.cwd, ".git"), { recursive: true, force: true });
  }
}

function editor(subject) {
  const input = JSON.stringify(subject.edits);
  const { stdout } = timedNode([script("editor.js"), subject.warmCache()], { ...subject.options, input });
  return spread("editor", JSON.parse(stdout));
}

const threads = (subject) => ({ "one thread": subject.coldScan(["--jobs", "1"]).cost });

function shards(subject, report) {
  const folder = subject.newFolder();
  const parts = Array.from({ length: SHARDS }, (_, index) => path.join(folder, `${index}.part`));
  const costs = parts.map((part, index) => {
    const words = ["scan", "--no-cache", "--shard", `${index + 1}/${SHARDS}`, "--output", part];
    return timedDyetrace(words, subject.options).cost;
  });
  const merge = timedDyetrace(["merge", ...parts, "--no-cache", ...REPORT], subject.options);
  if (merge.stdout !== report) throw new Error("the merged report is not that of the cold scan");
  return { [`slowest of ${SHARDS} shards`]: bySeconds(costs).at(-1), merge: merge.cost };
}

function semgrep({ families, settings, options }) {
  const configs = [...families.keys()]
    .flatMap((family) => semgrepLanguages[family] ?? [family])
    .map((language) => path.join(settings.semgrepRules, language))
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)))
    .filter((file) => path.basename(file) === "security")
    .flatMap((folder) => ["--config", folder]);
  const offline = ["--metrics=off", "--disable-version-check", "--oss-only"];
  const args = ["scan", ...offline, "--quiet", "--sarif", `--jobs=${os.availableParallelism()}`, ...configs, "."];
  return { "Semgrep CE": timed("semgrep", args, options).cost };
}

export const rows = { parse, rescan, diff, editor, threads, shards, semgrep };
