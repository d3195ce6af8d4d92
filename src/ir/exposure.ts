/** The contract by which a language says under which names a library's users reach its code. */
import type { Module, Reference } from "./declaration.js";
import type { Resolver, Workspace } from "./language.js";

export interface PublicName {
  /** The library name that a scan of the user gives to it. */
  readonly name: string;
  /** What it is, as `module` would refer to it. */
  readonly module: Module;
  readonly reference: Reference;
}

export interface Exposure {
  /** Whether users can name a declaration by its qualified name. `path` is the part of that within its module. */
  readonly isPublic: (path: string, modifiers: readonly string[]) => boolean;
  /** Names that exports and re-exports give. */
  readonly names?: (modules: readonly Module[], workspace: Workspace, resolver: Resolver) => readonly PublicName[];
}
