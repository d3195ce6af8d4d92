/** Reads the discovered files, and sorts them into families of languages. */
import path from "node:path";
import type { SourceFile } from "../ir/language.js";
import type { FamilyName } from "../languages/registry.js";
import type { Skipped } from "../report/result.js";
import { languagesOf, type Candidate } from "./discover.js";
import { isMinified, readText } from "./text.js";

export interface Source extends SourceFile {
  /** The name of its entry in the registry. */
  readonly language: string;
  readonly companion: boolean;
}

export interface Sources {
  /** Each family's files, sorted by path. */
  readonly families: ReadonlyMap<FamilyName, readonly Source[]>;
  readonly skipped: readonly Skipped[];
}

export function readSources(cwd: string, candidates: readonly Candidate[]): Sources {
  const entries = candidates.map((candidate) => ({ ...candidate, languages: languagesOf(candidate.path) }));
  const present = new Set(
    entries.flatMap(({ languages }) => languages.filter((entry) => !entry.companion).map((entry) => entry.family)),
  );
  const families = new Map([...present].sort().map((family) => [family, new Array<Source>()]));
  const skipped: Skipped[] = [];
  for (const { path: file, named, languages } of entries) {
    const wanted = languages.filter(({ family }) => present.has(family));
    if (wanted.length === 0) continue;
    const reading = readText(path.resolve(cwd, file));
    if (!("text" in reading)) {
      // Most files with a companion's extension are data, and losing one of those loses nothing.
      if (named || wanted.some(({ companion }) => !companion)) skipped.push({ path: file, ...reading });
    } else if (!named && isMinified(file, reading.text)) {
      skipped.push({ path: file, reason: "minified" });
    } else {
      for (const { name, family, companion = false } of wanted) {
        families.get(family)?.push({ path: file, text: reading.text, language: name, companion });
      }
    }
  }
  return { families, skipped };
}
