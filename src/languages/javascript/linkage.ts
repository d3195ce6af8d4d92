/**
 * What lowering tells the resolver. A reference is a root followed by `.member`s, and the root is one of:
 *
 * - `"./db"`, in quotes: the module with that specifier;
 * - `globalThis`: the global object;
 * - `Cart@2`: the function, class or type with that number in the file;
 * - any other name: a variable of the module.
 */
import type { Reference } from "../../ir/declaration.js";

type Entries = readonly (readonly [name: string, reference: Reference])[];

export type Referent = readonly [of: "function" | "class", index: number];

export interface Linkage {
  /** What the numbers in references to declarations stand for. A type alias has none. */
  readonly referents: readonly (Referent | null)[];
  /** It assigns to `module.exports` or its members, so importers get that object and not a namespace. */
  readonly commonJs: boolean;
  /** What `module.exports` is, where one assignment settles it. */
  readonly whole?: Reference;
  readonly exports: Entries;
  readonly typeExports: Entries;
  /** The modules whose exports are this one's too. */
  readonly stars: readonly Reference[];
  /** What each type alias stands for, by its declaration's reference. */
  readonly aliases: Entries;
  /** The members of the global object that it assigns. */
  readonly globals: readonly string[];
  /** For a classic script: the functions, classes and objects of methods that it declares for the whole page. */
  readonly page?: Entries;
  /** It has no `import` statement, so packages give it what they export to `require`. */
  readonly requires?: boolean;
  /** It sets up a template engine that does not escape what it prints. */
  readonly disablesEscaping?: boolean;
}

export const GLOBAL = "globalThis";
/** The variable that holds `module.exports`. */
export const EXPORTS = "<exports>";

export const globalReference = (name: string): Reference => `${GLOBAL}.${name}`;
export const moduleReference = (specifier: string): Reference => `"${specifier}"`;
export const declarationReference = (name: string, number: number): Reference => `${name}@${number}`;
export const isImported = (reference: Reference): boolean => reference.startsWith('"');

export type Root = Readonly<
  | { kind: "module"; specifier: string }
  | { kind: "global" }
  | { kind: "declaration"; reference: Reference; number: number }
  | { kind: "variable"; name: string }
>;

export function parseReference(reference: Reference): { root: Root; members: string[] } {
  if (isImported(reference)) {
    const end = reference.lastIndexOf('"');
    const members = reference.slice(end + 1).split(".");
    return { root: { kind: "module", specifier: reference.slice(1, end) }, members: members.slice(1) };
  }
  const [name = "", ...members] = reference.split(".");
  if (name === GLOBAL) return { root: { kind: "global" }, members };
  const at = name.lastIndexOf("@");
  if (at < 0) return { root: { kind: "variable", name }, members };
  return { root: { kind: "declaration", reference: name, number: Number(name.slice(at + 1)) }, members };
}

/** The export of a component that runs its template. */
export const RENDER = "<render>";
