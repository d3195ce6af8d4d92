/** What lowering tells the resolver about a Go file, and the spelling of references between them. */
import type { Reference, TypeRef } from "../../ir/declaration.js";

export interface Import {
  readonly path: string;
  /** As written: a name, `.` or `_`. */
  readonly alias?: string;
}

export interface DeclaredType {
  readonly name: string;
  /** The index of its class. An alias has none, nor has an interface that says nothing. */
  readonly index?: number;
  /** What an alias stands for. */
  readonly aliasOf?: Reference;
  /** The type of the elements of a named slice or map. */
  readonly element?: Reference;
  /** The function that `T(x)` calls. */
  readonly converter?: number;
  /** The function that sets the fields of `T{a, b}`. */
  readonly filler?: number;
}

export interface GoLinkage {
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly functions: readonly (readonly [name: string, index: number])[];
  readonly types: readonly DeclaredType[];
}

/** A reference is `name` or `qualifier.name`, unless it starts with one of these. */
export const Prefix = {
  /** A predeclared type or function, whatever the package declares. */
  builtin: "!",
  /** The type of the elements of the type that follows. */
  element: "[",
  /** The filler of the type that follows. */
  filler: "{",
  /** A variable that nothing declares, and that the package's files share. */
  hidden: "<",
  /** The key of a struct tag. */
  tag: "`",
} as const;

export const builtin = (name: string): Reference => Prefix.builtin + name;

/** Slices, arrays and the tuples of functions with several results. */
export const SLICE = builtin("slice");
export const MAP = builtin("map");
export const CHANNEL = builtin("chan");
export const FUNCTION = builtin("func");
/** The empty interface, and whatever else says nothing about a value. */
export const ANY: TypeRef = { name: builtin("any") };
export const STRING: TypeRef = { name: builtin("string") };
export const BYTE: TypeRef = { name: builtin("byte") };
export const RUNE: TypeRef = { name: builtin("rune") };
export const INT: TypeRef = { name: builtin("int") };

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

export const NUMBER_TYPES = words(
  "int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr float32 float64 complex64 complex128 byte rune",
);
export const PREDECLARED_TYPES = new Set([...NUMBER_TYPES, "string", "bool", "error", "any", "comparable"]);
export const PREDECLARED_FUNCTIONS = words(
  "append cap clear close complex copy delete imag len make max min new panic print println real recover",
);

/** The name that a package most likely has, going by its import path: `gopkg.in/yaml.v3` is `yaml`. */
export function likelyPackageName(importPath: string): string {
  const unversioned = importPath.replace(/[/.]v(?:[2-9]|[1-9]\d+)$|\.v[01]$/, "");
  return unversioned
    .slice(unversioned.lastIndexOf("/") + 1)
    .replace(/^go[-.]|[-.]go(?:lang)?$/g, "")
    .replaceAll("-", "");
}

/** The names that a file may use for an import whose source is not at hand, the likeliest first. */
export function namesOfImport({ path, alias }: Import): string[] {
  return alias === undefined ? [likelyPackageName(path), path.slice(path.lastIndexOf("/") + 1)] : [alias];
}
