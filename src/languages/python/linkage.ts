/** What lowering tells the resolver about one file, and how references are spelled. */
import type { Reference } from "../../ir/declaration.js";

/** What a name means at the top level of a module. */
export type Binding = Readonly<
  /** `alternatives` holds every import of the name, as in `try: import a / except ImportError: import b as a`. */
  | { kind: "import"; alternatives: readonly Reference[] }
  | { kind: "class"; index: number }
  /** With `decorators`, the module stores the decorated value in a variable of that name. */
  | { kind: "function"; index: number; decorators?: readonly Reference[] }
  /** `alias` is what the variable means when it is used as a type. */
  | { kind: "variable"; alias?: Reference }
>;

export interface Linkage {
  readonly bindings: readonly (readonly [name: string, binding: Binding])[];
  /** The modules of `from … import *`, in order. */
  readonly stars: readonly string[];
  /** `__all__`, if it is a plain list. */
  readonly exported?: readonly string[];
  /** The dotted names of the absolute imports, wherever they stand. */
  readonly imported: readonly string[];
  /** It is run directly or edits `sys.path`, so it may import what lies beside it. */
  readonly script: boolean;
}

/**
 * The forms of a reference. All but `library` may go on with `.member`.
 *
 * - `name`: a global of the module, or else a built-in.
 * - `..package.module:name`: an import. The name is empty for the module itself, and `:` alone is this module.
 * - `#c3`, `#f3`: a class or function of this module, by index.
 * - `=list`: a library name that nothing in the project can shadow.
 */
export type ParsedReference = Readonly<
  | { kind: "global"; name: string; members: readonly string[] }
  | { kind: "import"; from: string; members: readonly string[] }
  | { kind: "class" | "function"; index: number; members: readonly string[] }
  | { kind: "library"; name: string }
>;

export const importReference = (from: string, name = ""): Reference => `${from}:${name}`;
export const classReference = (index: number): Reference => `#c${index}`;
export const functionReference = (index: number): Reference => `#f${index}`;
export const libraryReference = (name: string): Reference => `=${name}`;
export const THIS_MODULE = importReference("");

export const withMembers = (reference: Reference, members: readonly string[]): Reference =>
  members.length === 0 ? reference : `${reference}${reference.endsWith(":") ? "" : "."}${members.join(".")}`;

export function parseReference(reference: Reference): ParsedReference {
  if (reference.startsWith("=")) return { kind: "library", name: reference.slice(1) };
  const colon = reference.indexOf(":");
  if (colon >= 0) {
    const rest = reference.slice(colon + 1);
    return { kind: "import", from: reference.slice(0, colon), members: rest ? rest.split(".") : [] };
  }
  const [name = "", ...members] = reference.split(".");
  if (!name.startsWith("#")) return { kind: "global", name, members };
  return { kind: name[1] === "c" ? "class" : "function", index: Number(name.slice(2)), members };
}
