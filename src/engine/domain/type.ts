/** What a value is an instance of, or which code it stands for. Types are interned. */
import type { ClassSymbol, FunctionSymbol, NamespaceSymbol } from "../../program/symbols.js";
import type { Model } from "../../spec/model.js";

interface Common {
  readonly id: number;
}

interface DataType extends Common {
  readonly args: readonly (Type | undefined)[];
  readonly pointer: boolean;
  /** A number, boolean or enum. */
  readonly scalar: boolean;
  /** Its taint comes out only through modelled members. */
  readonly opaque: boolean;
  readonly models: readonly Model[];
}

export interface InstanceType extends DataType {
  readonly kind: "instance";
  readonly of: ClassSymbol;
  /** Not of a subclass. */
  readonly exact: boolean;
}

/** A library's function, class, module or instance. The name does not tell them apart. */
export interface LibraryType extends DataType {
  readonly kind: "library";
  readonly name: string;
  /** Members read since the last name that a model knows: 0 for a known name. */
  readonly hops: number;
  /** Its members, as they are read. */
  readonly members: Map<string, LibraryType>;
  /** The models of calling it, once they have been looked up. */
  called?: readonly Model[];
}

export interface FunctionType extends Common {
  readonly kind: "function";
  readonly overloads: readonly FunctionSymbol[];
  /** The value holds the receiver that it was read from. */
  readonly bound: boolean;
}

export type Type =
  | InstanceType
  | LibraryType
  | FunctionType
  | (Common & Readonly<{ kind: "class"; of: ClassSymbol }>)
  | (Common & Readonly<{ kind: "namespace"; of: NamespaceSymbol }>);

export const isData = (type: Type): type is InstanceType | LibraryType =>
  type.kind === "instance" || type.kind === "library";

export const isScalar = (type: Type): boolean => isData(type) && type.scalar;

export const hasMode = (models: readonly Model[], mode: NonNullable<Model["modes"]>[number]): boolean =>
  models.some((model) => model.modes?.includes(mode));
