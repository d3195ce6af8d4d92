/** Finds the files to scan, and says why each other source file or folder was left out. Follows no link that it finds. */
import fs from "node:fs";
import path from "node:path";
import { comparePlaces } from "../../report/order.js";
import type { Problem, Skipped, UnreadLanguage } from "../../report/result.js";
import { attempt, causeOf } from "../error.js";
import { type Excluder, excluder } from "./exclude.js";
import { ignoreFiles, IgnoreRules } from "./ignore-rules.js";
import { headOf, languagesOf, typedName } from "./languages.js";
import { isWithin, mustExist, projectRoot, realPath, spell, upward } from "./paths.js";
import { Tracked } from "./tracked.js";
import { countLanguages, languageByExtension } from "./unread-languages.js";
import { isNamedLikeTest } from "./test-files.js";

export interface Candidate {
  readonly path: string;
  /** It was asked for by name, so nothing leaves it out. */
  readonly named: boolean;
}

export interface Discovery {
  /** Sorted, as are `files`. */
  readonly candidates: readonly Candidate[];
  /** Every file seen, source or not, with the manifests of the folders above. */
  readonly files: readonly string[];
  readonly skipped: readonly Skipped[];
  readonly unread: readonly UnreadLanguage[];
  /** The real paths of the folders that bound the project. */
  readonly roots: readonly string[];
  /** Minified files are scanned too. */
  readonly keepsMinified: boolean;
  /** Never true where the project's own files may leave nothing out. */
  readonly isNamedLikeTest: (file: string) => boolean;
  readonly warnings: readonly Problem[];
}

export interface DiscoveryRequest {
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly exclude: readonly string[];
  /** The project's own files may leave code out: its ignore files, and what looks minified or like dependencies. */
  readonly trusting: boolean;
}

const versionControl = new Set([".git", ".hg", ".svn", ".jj", "__pycache__"]);
const dependencyFolders = new Set([
  ...["node_modules", "bower_components", "jspm_packages", ".yarn", ".pnpm-store"],
  ...["site-packages", "__pypackages__", ".tox", ".nox", ".eggs", ".gradle", ".ipynb_checkpoints"],
]);

const isSource = (file: string): boolean => languagesOf(file).some(({ companion }) => !companion);

/** Its entries are named after many of the packages that the project around it requires. */
function holdsRequirements(folder: string, entries: readonly fs.Dirent[]): boolean {
  const file = path.join(folder, "..", "requirements.txt");
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  const required = new Set(fs.readFileSync(file, "utf8").toLowerCase().replaceAll("-", "_").match(/^\w+/gm));
  return entries.filter(({ name }) => required.has(path.parse(name).name.toLowerCase())).length >= 5;
}

/** `vendor` is also a word of many businesses, so the name alone is not enough. */
function holdsDependencies(folder: string, entries: readonly fs.Dirent[]): boolean {
  const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
  // `pip install --target` leaves one of these beside each package.
  if (has("pyvenv.cfg") || entries.filter(({ name }) => name.endsWith(".dist-info")).length > 2) return true;
  if (/^(?:libs?|_?vendor|third_party)$/.test(path.basename(folder)) && holdsRequirements(folder, entries)) return true;
  if (path.basename(folder) !== "vendor") return false;
  return has("modules.txt") || has("autoload.php") || /[\\/](static|assets|public)([\\/]\w+)?[\\/]vendor$/.test(folder);
}

export async function discover({ cwd, paths, exclude, trusting }: DiscoveryRequest): Promise<Discovery> {
  const walk = new Walk(cwd, await excluder(exclude), trusting);
  for (const name of paths) walk.start(name);
  return { ...walk.finish(), isNamedLikeTest: (file) => trusting && isNamedLikeTest(cwd, paths, file) };
}

class Walk {
  private readonly candidates = new Map<string, Candidate>();
  private readonly files = new Set<string>();
  private readonly skipped = new Map<string, Skipped>();
  private readonly unread = new Map<string, string>();
  private readonly links: { readonly path: string; readonly target: string | undefined }[] = [];
  /** The real paths of what was named. */
  private readonly named: string[] = [];
  private readonly roots = new Set<string>();
  private readonly tracked = new Tracked();
  private readonly visited = new Set<string>();
  private readonly listed = new Set<string>();

  constructor(
    private readonly cwd: string,
    private readonly excludedBy: Excluder,
    private readonly trusting: boolean,
  ) {}

  start(name: string): void {
    const absolute = mustExist(this.cwd, name);
    const real = realPath(absolute);
    const isFolder = fs.statSync(real).isDirectory();
    const folder = isFolder ? absolute : path.dirname(absolute);
    const root = projectRoot(this.cwd, folder);
    this.named.push(real);
    this.roots.add(realPath(root)).add(real);
    const above = upward(path.dirname(absolute)).filter((ancestor) => isWithin(root, ancestor));
    for (const ancestor of above) this.noteManifests(ancestor);
    const file = spell(this.cwd, absolute);
    if (isFolder) {
      const excludedBy = file !== "" && this.excludedBy(file) ? () => undefined : this.excludedBy;
      this.visit(absolute, this.rulesAbove(above, absolute), excludedBy, true);
    } else if (languagesOf(typedName(file, () => headOf(absolute))).length > 0) {
      this.files.add(file);
      this.candidates.set(file, { path: file, named: true });
    } else {
      this.skip({ path: file, reason: "unsupported" });
    }
  }

  finish(): Omit<Discovery, "isNamedLikeTest"> {
    for (const { path: link, target } of this.links) {
      if (target === undefined) this.skip({ path: link, reason: "unreadable", detail: "a broken link" });
      else if (!this.named.some((named) => isWithin(named, target))) this.skip({ path: link, reason: "link" });
    }
    const wasScanned = (file: string): boolean => this.candidates.has(file) || this.visited.has(file);
    return {
      candidates: [...this.candidates.values()].sort(comparePlaces),
      files: [...this.files].sort(),
      skipped: [...this.skipped.values()].filter((entry) => !wasScanned(entry.path)),
      unread: countLanguages(this.unread.values()),
      roots: [...this.roots],
      keepsMinified: !this.trusting,
      warnings: this.tracked.warnings,
    };
  }

  private skip(entry: Skipped): void {
    this.skipped.set(entry.path, entry);
  }

  private noteManifests(folder: string): void {
    if (this.listed.has(folder)) return;
    this.listed.add(folder);
    for (const entry of attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      if (entry.isFile() && !isSource(entry.name)) this.files.add(spell(this.cwd, path.join(folder, entry.name)));
    }
  }

  private rulesAbove(above: readonly string[], folder: string): IgnoreRules {
    return above.reduceRight(
      (rules, ancestor, index) =>
        rules.with(ancestor, this.trusting ? ignoreFiles : []).enter(path.basename(above[index - 1] ?? folder)),
      IgnoreRules.none(this.cwd),
    );
  }

  private visit(folder: string, inherited: IgnoreRules, excludedBy: Excluder, named: boolean): void {
    const prefix = folder === this.cwd ? "" : `${spell(this.cwd, folder)}/`;
    if (this.visited.has(prefix)) return;
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return this.skip({ path: prefix, reason: "unreadable", detail: causeOf(error) });
    }
    if (!named && this.trusting && holdsDependencies(folder, entries))
      return this.skip({ path: prefix, reason: "dependency" });
    this.visited.add(prefix);
    const rules = inherited.with(
      folder,
      ignoreFiles.filter((file) => this.trusting && entries.some(({ name }) => name === file)),
    );
    for (const entry of entries) {
      if (versionControl.has(entry.name)) continue;
      const [absolute, file] = [path.join(folder, entry.name), prefix + entry.name];
      const isLink = entry.isSymbolicLink();
      const isFolder = isLink ? attempt(() => fs.statSync(absolute).isDirectory()) === true : entry.isDirectory();
      const slash = isFolder ? "/" : "";
      const isTracked = (): boolean => this.tracked.has(absolute);
      const omission =
        isFolder && dependencyFolders.has(entry.name) && (this.trusting || !isTracked())
          ? ({ reason: "dependency" } as const)
          : whyOmitted(rules.ignoredBy(entry.name + slash, isTracked), excludedBy(file));
      const typed = entry.isFile() ? typedName(file, () => headOf(absolute)) : file;
      const matters = isFolder || isSource(typed);
      if (omission) {
        if (matters) this.skip({ path: file + slash, ...omission });
      } else if (isLink) {
        if (matters) this.links.push({ path: file + slash, target: attempt(() => realPath(absolute)) });
      } else if (isFolder) {
        this.visit(absolute, rules.enter(entry.name, rules.ignoredBy(`${entry.name}/`)), excludedBy, false);
      } else {
        this.add(file, typed);
      }
    }
  }

  private add(file: string, typed: string): void {
    this.files.add(file);
    if (languagesOf(typed).length === 0) {
      const language = languageByExtension(typed);
      if (language) this.unread.set(file, language);
    } else if (!this.candidates.has(file)) {
      this.candidates.set(file, { path: file, named: false });
    }
  }
}

function whyOmitted(ignoreFile: string | undefined, glob: string | undefined): Omit<Skipped, "path"> | undefined {
  if (ignoreFile !== undefined) return { reason: "ignored", detail: ignoreFile };
  return glob === undefined ? undefined : { reason: "excluded", detail: glob };
}
