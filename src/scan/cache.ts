/**
 * The cache of one family in one project: its lowered files by content, and the outcome of its last analysis.
 *
 * Invariant: an entry is used only if the program, its inputs and all that it read from the workspace are unchanged.
 */
import fs from "node:fs";
import type { FamilyOutcome } from "./family.js";
import { digest } from "./fingerprint.js";
import type { Store } from "./store.js";
import { ProjectWorkspace, type Dependencies, type Project } from "./workspace.js";

export interface Lowered {
  /** Encoded modules, by the digest of their source. */
  readonly modules: ReadonlyMap<string, Uint8Array>;
  readonly dependencies: Dependencies;
}

/** An entry is one line of JSON, followed by any encoded modules. */
interface Header<Content> {
  readonly key: string;
  readonly dependencies: Dependencies;
  readonly content: Content;
}

type ModuleIndex = readonly (readonly [digest: string, length: number])[];

export class FamilyCache {
  private readonly workspace: ProjectWorkspace;
  private readonly version: string;

  constructor(
    private readonly store: Store,
    private readonly name: string,
    project: Project,
  ) {
    this.workspace = new ProjectWorkspace(project);
    const build = fs.readFileSync(new URL("../../dist/build-id", import.meta.url), "utf8");
    this.version = digest(build, JSON.stringify(project.settings));
  }

  outcome(inputs: string): FamilyOutcome | undefined {
    return this.read<FamilyOutcome>("outcome", inputs)?.content;
  }

  saveOutcome(inputs: string, outcome: FamilyOutcome, dependencies: Dependencies): void {
    this.write("outcome", { key: inputs, dependencies, content: outcome }, []);
  }

  lowered(): Lowered | undefined {
    const entry = this.read<ModuleIndex>("modules", "");
    if (!entry) return undefined;
    let at = 0;
    const modules = new Map(entry.content.map(([key, length]) => [key, entry.rest.subarray(at, (at += length))]));
    return { modules, dependencies: entry.dependencies };
  }

  saveLowered({ modules, dependencies }: Lowered): void {
    const content: ModuleIndex = [...modules].map(([key, bytes]) => [key, bytes.length]);
    this.write("modules", { key: "", dependencies, content }, [...modules.values()]);
  }

  private read<Content>(part: string, key: string): (Header<Content> & { readonly rest: Buffer }) | undefined {
    const bytes = this.store.read(`${this.name}-${part}`);
    if (!bytes) return undefined;
    const end = bytes.indexOf("\n");
    const header = JSON.parse(bytes.toString("utf8", 0, end)) as Header<Content>;
    const isCurrent = header.key === this.version + key && this.workspace.stillHolds(header.dependencies);
    return isCurrent ? { ...header, rest: bytes.subarray(end + 1) } : undefined;
  }

  private write(part: string, header: Header<unknown>, rest: readonly Uint8Array[]): void {
    const line = JSON.stringify({
      ...header,
      key: this.version + header.key,
      dependencies: [...new Map(header.dependencies)],
    });
    this.store.write(`${this.name}-${part}`, Buffer.concat([Buffer.from(`${line}\n`), ...rest]));
  }
}
