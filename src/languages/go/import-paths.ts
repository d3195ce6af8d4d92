/** Maps folders to import paths and back, through modules, workspaces, `replace` and `vendor`. */
import path from "node:path";
import type { Workspace } from "../../ir/language.js";
import { type Manifest, readManifest } from "./manifests.js";

const { dirname, join, relative } = path.posix;

export class ImportPaths {
  private readonly manifests = new Map<string, Manifest | undefined>();
  private readonly foldersByPath = new Map<string, string[]>();
  private readonly rootPath: string;

  /** `imports` are all the import paths that the files in `folders` use. */
  constructor(
    private readonly workspace: Workspace,
    private readonly folders: ReadonlySet<string>,
    imports: ReadonlySet<string>,
  ) {
    this.rootPath = guessRootPath(new Set([...folders].filter((folder) => !this.nearest("go.mod", folder))), imports);
    for (const folder of folders) {
      const importPath = this.pathOf(folder);
      this.foldersByPath.set(importPath, [...(this.foldersByPath.get(importPath) ?? []), folder]);
    }
  }

  pathOf(folder: string): string {
    const vendored = /(?:^|\/)vendor\/(.+)$/.exec(folder)?.[1];
    if (vendored) return vendored;
    const manifest = this.nearest("go.mod", folder);
    if (manifest?.module) return join(manifest.module, relative(manifest.folder, folder));
    return /(?:^|\/)src\/(.+)$/.exec(folder)?.[1] ?? join(this.rootPath, folder);
  }

  /** The scanned folder that an import in `from` stands for. */
  folderOf(importPath: string, from: string): string | undefined {
    const candidates = importPath.startsWith(".") ? [join(from, importPath)] : this.declaredFolders(importPath, from);
    return candidates.find((folder) => this.folders.has(folder)) ?? this.closestFolder(importPath, from);
  }

  /** Where the workspace and the module of `from` say that a package is, the longest module path first. */
  private declaredFolders(importPath: string, from: string): string[] {
    const [own, work] = [this.nearest("go.mod", from), this.nearest("go.work", from)];
    const members = [own, ...(work?.uses ?? []).map((folder) => this.nearest("go.mod", folder))];
    const roots = [
      ...members.flatMap((member) => (member?.module ? [[member.module, member.folder] as const] : [])),
      ...[work, ...members].flatMap((manifest) => [...(manifest?.replacements ?? [])]),
    ];
    return roots
      .filter(([module]) => importPath === module || importPath.startsWith(`${module}/`))
      .sort(([a], [b]) => b.length - a.length)
      .map(([module, folder]) => join(folder, `.${importPath.slice(module.length)}`));
  }

  /** Another module of the scan that has the package, though nothing points to it. */
  private closestFolder(importPath: string, from: string): string | undefined {
    const distance = (folder: string): number => relative(from, folder).split("/").length;
    // A folder named `log` outside any module is not the standard library's package.
    const mayBeStandard = !importPath.includes("/");
    return (this.foldersByPath.get(importPath) ?? [])
      .filter((folder) => !mayBeStandard || this.nearest("go.mod", folder))
      .sort((a, b) => distance(a) - distance(b))[0];
  }

  private nearest(name: "go.mod" | "go.work", folder: string): Manifest | undefined {
    const file = join(folder, name);
    if (this.manifests.has(file)) return this.manifests.get(file);
    const text = this.workspace.read(file);
    const isTop = folder === dirname(folder) || folder.endsWith("..");
    const manifest =
      text === undefined ? (isTop ? undefined : this.nearest(name, dirname(folder))) : readManifest(folder, text);
    this.manifests.set(file, manifest);
    return manifest;
  }
}

/** For code with no `go.mod`: the prefix under which the most of its folders are imported. */
function guessRootPath(folders: ReadonlySet<string>, imports: ReadonlySet<string>): string {
  const votes = new Map<string, number>();
  for (const importPath of folders.size > 0 ? imports : []) {
    for (const { index } of importPath.matchAll(/\//g)) {
      const prefix = importPath.slice(0, index);
      if (folders.has(importPath.slice(index + 1)) && !isStandardRoot(prefix)) {
        votes.set(prefix, (votes.get(prefix) ?? 0) + 1);
      }
    }
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0] ?? "";
}

const STANDARD_ROOTS =
  /^(?:archive|compress|container|crypto|database|debug|encoding|go|hash|html|image|io|log|math|mime|net|os|path|regexp|runtime|sync|testing|text|unicode)(?:\/|$)/;

const isStandardRoot = (prefix: string): boolean => STANDARD_ROOTS.test(prefix);
