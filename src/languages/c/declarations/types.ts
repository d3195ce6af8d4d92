/** Static types, as far as lowering needs them: they tell pointers from numbers, and objects from their addresses. */
import type { TypeRef } from "../../../ir/declaration.js";
import type { SyntaxNode } from "../../syntax/node.js";

/** `int` may hold a character, as `getchar` returns one. The wider kinds are only ever numbers. */
export type NumberName = "char" | "int" | "long" | "double" | "bool";

export type Type = Readonly<
  (
    | { kind: "unknown" }
    | { kind: "number"; name: NumberName }
    /** As written in `scope`. The environment resolves it to one of the others. */
    | { kind: "named"; name: string; scope: string; args: readonly Type[]; tagged?: boolean }
    | { kind: "record"; record: Record }
    /** A type of a missing header. Unless `isClass`, it may as well be a number or a pointer. */
    | { kind: "library"; name: string; args: readonly Type[]; isClass: boolean }
    /** `smart` is a class of the standard library that behaves as a pointer. */
    | { kind: "pointer"; to: Type; smart?: boolean }
    | { kind: "reference"; to: Type }
    | { kind: "array"; to: Type; length?: number }
    | Signature
  ) & { volatile?: boolean; constant?: boolean }
>;

export interface Signature {
  readonly kind: "function";
  readonly result: Type;
  readonly parameters: readonly Formal[];
  readonly variadic: boolean;
}

export interface Formal {
  readonly type: Type;
  /** The text of its default argument. */
  readonly fallback?: string;
}

export interface Member {
  readonly name: string;
  readonly type: Type;
  /** The field that holds it. The members of a union share one. */
  readonly slot: string;
}

/** A struct, class or union. Names are qualified with dots. */
export interface Record {
  readonly name: string;
  readonly bases: readonly Type[];
  readonly members: Member[];
  /** Instance methods, constructors and the destructor. */
  readonly methods: Map<string, Signature[]>;
  /** Some member has a default value. */
  hasInitializers: boolean;
}

/** A record that the file being lowered defines. */
export interface RecordDefinition {
  readonly record: Record;
  readonly node: SyntaxNode;
}

export const DESTRUCTOR = "<destroy>";

export const UNKNOWN: Type = { kind: "unknown" };
export const numberType = (name: NumberName): Type => ({ kind: "number", name });
export const pointerTo = (to: Type): Type => ({ kind: "pointer", to });
export const CHAR = numberType("char");
export const INT = numberType("int");
export const LONG = numberType("long");
export const BOOL = numberType("bool");
export const TEXT = pointerTo(CHAR);

/** Its value is a place in memory, so its address is the value itself. */
export const isObject = (type: Type): boolean =>
  type.kind === "record" || type.kind === "array" || (type.kind === "library" && type.isClass);

/** It may be anything: a number, a pointer or an object. */
export const isOpaque = (type: Type): boolean => type.kind === "unknown" || (type.kind === "library" && !type.isClass);

export const isAddress = (type: Type): type is Extract<Type, { kind: "pointer" | "array" }> =>
  type.kind === "pointer" || type.kind === "array";

export const isNumber = (type: Type, name: NumberName): boolean => type.kind === "number" && type.name === name;

export const unreferenced = (type: Type): Type => (type.kind === "reference" ? type.to : type);

/** Whether a reference is passed as an address. One to a constant that is no object may as well be a copy. */
export const isIndirect = (type: Type): boolean =>
  type.kind === "reference" && (isObject(type.to) || !type.to.constant);

export const qualify = (scope: string, name: string): string => (scope === "" ? name : `${scope}.${name}`);
export const scopeOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf(".")));
export const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** A resolved type, in the terms of the IR. */
export function typeRef(type: Type): TypeRef | undefined {
  switch (type.kind) {
    case "unknown":
    case "named":
    case "function":
      return undefined;
    case "number":
      return { name: type.name };
    case "record":
      return { name: type.record.name };
    case "library":
      return { name: type.name };
    case "reference":
      return isIndirect(type) ? typeRef(pointerTo(type.to)) : typeRef(type.to);
    case "array":
      return type.to.kind === "number" ? { name: type.to.name, pointer: true } : undefined;
    case "pointer": {
      const target = type.to.kind === "pointer" ? undefined : typeRef(type.to);
      return target && { ...target, pointer: true };
    }
  }
}
