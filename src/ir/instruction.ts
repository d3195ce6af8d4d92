/**
 * The instructions that every language is lowered to. Plain, read-only data.
 *
 * Invariant: an instruction means the same in every language. What needs another file's
 * declarations stays a `Reference`, which the language's resolver answers when linking.
 */
import type { Reference, TypeRef } from "./declaration.js";

/** A variable or temporary of one function. It may be assigned many times. */
export type Local = number & { readonly brand: "Local" };

export type Constant = string | number | boolean | null;

/** A stretch of the source text, in UTF-16 code units from its start. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A constant field name or index, or the local that holds a computed one. */
export type Key = string | Local;

/** Fields with a meaning of their own. No source-level name starts with `<`. */
export const Field = {
  /** Loads give any element or field; stores go to the slot shared by unknown keys. */
  any: "<any>",
  /** The keys of a map or object, as opposed to its values. */
  keys: "<keys>",
  /** What a loop over the value yields: a map's keys, what its class's iterator gives, or else its elements. */
  iterated: "<iterated>",
  /** The length of a list. While it is a known constant, `append` writes to an exact index. */
  length: "<length>",
  /** `*p`. A pointer to an object is that object, so named fields need no explicit dereference. */
  pointee: "<pointee>",
  /** Where loads continue when the object lacks a field: a prototype, or the original of a lazy copy. */
  base: "<base>",
} as const;

/** The name of every constructor. */
export const CONSTRUCTOR = "<init>";

export type Operator =
  /** Adds numbers, and concatenates anything else. */
  | "+"
  /** Arithmetic. The result is a number. `//` is integer division. */
  | ("-" | "*" | "/" | "//" | "%" | "**" | "&" | "|" | "^" | "<<" | ">>" | "negate" | "~")
  | ("==" | "!=" | "<" | "<=" | ">" | ">=" | "not")
  /** The first operand is a member (or key) of the second. */
  | "in"
  /** The operand is one of the values: their union, with aliases and fields intact. */
  | "either"
  /** Something computed from the operands, of no known type: it has their taint and nothing else. */
  | "mix"
  /** The first operand is a `%` or `{}` template, filled with the others. */
  | "format";

export interface Argument {
  readonly value: Local;
  readonly name?: string;
  /** `list` spreads elements by position; `map` spreads fields by name. */
  readonly spread?: "list" | "map";
  /** The last argument, which goes to the last parameter whatever lies between. */
  readonly trailing?: true;
}

export type Callee = Readonly<
  /** A function, class or library value. Calling a class constructs it. */
  | { kind: "value"; value: Local; receiver?: Local }
  /** `receiver.name(…)`. If the receiver has no such member, `extension` is called with it as `this`. */
  | { kind: "method"; receiver: Local; name: string; extension?: Reference }
  /** A bare name: first a member of an implicit receiver (innermost first), then a reference. */
  | { kind: "name"; name: Reference; receivers?: readonly Local[] }
  /**
   * The inherited member, without dispatch. With `of`, the member of that class (`this(…)`, `Base::run()`). With
   * `after`, the search starts past that class, not past the method's own.
   */
  | { kind: "super"; receiver: Local; name: string; of?: TypeRef; after?: TypeRef }
>;

export type Operation = Readonly<
  | { kind: "constant"; target: Local; value: Constant }
  /**
   * `type` is a declared type or a cast. `byValue` duplicates the object if its class is a value type and it is not
   * held by pointer. `variable` names the source variable assigned, for `variable` selectors.
   */
  | { kind: "copy"; target: Local; value: Local; type?: TypeRef; byValue?: true; variable?: string }
  | { kind: "operator"; target: Local; operator: Operator; operands: readonly Local[] }
  /** True when the value is of that type. On the true edge it has the type. */
  | { kind: "is"; target: Local; value: Local; type: TypeRef }
  | { kind: "concatenate"; target: Local; parts: readonly Local[] }
  /** An empty object; no constructor runs. A `cell` holds an address-taken variable in `Field.pointee`. */
  | { kind: "new"; target: Local; type?: TypeRef; cell?: true }
  /** If the object has no such field, the getter that `extension` names is called with it as `this`. */
  /** With `optional`, the object may be null, as in `a?.b`. */
  | { kind: "load"; target: Local; object: Local; key: Key; extension?: Reference; subscript?: true; optional?: true }
  /** Here and in `load`, `subscript` tells `a["b"]` from `a.b`, for languages that have `indexMethods`. */
  | { kind: "store"; object: Local; key: Key; value: Local; subscript?: true }
  /** Adds one element to a list, every element of a list, or every field of an object. */
  | { kind: "extend"; object: Local; value: Local; with: "element" | "elements" | "fields" }
  /** Reads a name that is not local: a member of an implicit receiver, a module variable, an import, a built-in. */
  | { kind: "get"; target: Local; name: Reference; receivers?: readonly Local[] }
  | { kind: "set"; name: Reference; value: Local; receivers?: readonly Local[] }
  /** A function or class of this module as a value, with the scope objects that it captures, by field name. */
  | { kind: "closure"; target: Local; of: "function" | "class"; index: number; scopes: readonly Capture[] }
  /**
   * `construct` is `new f(…)` on a plain function. `decorate` applies a decorator to its one argument: a library
   * decorator returns that argument.
   */
  | {
      kind: "call";
      target: Local;
      callee: Callee;
      args: readonly Argument[];
      mode?: "construct" | "decorate";
      isAwaited?: true;
    }
  /** The exception in flight. It opens a handler block. */
  | { kind: "caught"; target: Local }
>;

export interface Capture {
  readonly field: string;
  readonly scope: Local;
}

export type Instruction = Operation & Span;
export type InstructionOf<Kind extends Operation["kind"]> = Extract<Instruction, { kind: Kind }>;

export type Exit = Readonly<
  | { kind: "jump"; to: number }
  /** `loop` marks the test of a loop. */
  | { kind: "branch"; condition: Local; then: number; otherwise: number; loop?: true }
  | { kind: "return"; value?: Local }
  | { kind: "throw"; value: Local }
>;

export type Terminator = Exit & Span;

export interface Block {
  readonly instructions: readonly Instruction[];
  readonly terminator: Terminator;
  /** The block that receives what this one throws. */
  readonly handler?: number;
}

/** Fixed locals: the receiver, the function value being called (it holds the captured scopes), then the parameters. */
export const THIS = 0 as Local;
export const CALLEE = 1 as Local;
export const parameterLocal = (index: number): Local => (index + 2) as Local;

/** A control-flow graph. Block 0 is the entry. */
export interface Body {
  readonly localCount: number;
  /** The number of instructions. Reading it never decodes `blocks`. */
  readonly size: number;
  readonly blocks: readonly Block[];
}

/** Captured variables are fields of their function's scope object, which closures hold under this name. */
export const scopeField = (functionIndex: number): string => `<scope ${functionIndex}>`;
export const isScopeField = (field: string): boolean => field.startsWith("<scope ");
export const scopeIndex = (field: string): number => Number.parseInt(field.slice("<scope ".length));
/** The field of a scope object that holds a variable. The local's number keeps shadowed names apart. */
export const capturedField = (name: string, local: Local): string => `<var ${name} ${local}>`;
export const isCapturedField = (field: string): boolean => field.startsWith("<var ");

export function localsRead(step: Operation | Exit): readonly Local[] {
  switch (step.kind) {
    case "constant":
    case "new":
    case "caught":
    case "jump":
      return [];
    case "copy":
    case "is":
    case "throw":
      return [step.value];
    case "operator":
      return step.operands;
    case "concatenate":
      return step.parts;
    case "load":
      return typeof step.key === "string" ? [step.object] : [step.object, step.key];
    case "store":
      return typeof step.key === "string" ? [step.object, step.value] : [step.object, step.key, step.value];
    case "extend":
      return [step.object, step.value];
    case "get":
      return step.receivers ?? [];
    case "set":
      return [step.value, ...(step.receivers ?? [])];
    case "closure":
      return step.scopes.map((capture) => capture.scope);
    case "call":
      return [...calleeLocals(step.callee), ...step.args.map((argument) => argument.value)];
    case "branch":
      return [step.condition];
    case "return":
      return step.value === undefined ? [] : [step.value];
  }
}

function calleeLocals(callee: Callee): readonly Local[] {
  switch (callee.kind) {
    case "value":
      return callee.receiver === undefined ? [callee.value] : [callee.value, callee.receiver];
    case "name":
      return callee.receivers ?? [];
    case "method":
    case "super":
      return [callee.receiver];
  }
}

export const localWritten = (step: Operation): Local | undefined => ("target" in step ? step.target : undefined);

/** The blocks that may run next, the handler included. */
export function successors({ terminator, handler }: Block): number[] {
  const next = handler === undefined ? [] : [handler];
  if (terminator.kind === "jump") next.push(terminator.to);
  if (terminator.kind === "branch") next.push(terminator.otherwise, terminator.then);
  return next;
}

/** In the order of the blocks. `flatMap` would take many times as long. */
export function instructionsIn(body: Body | undefined): Instruction[] {
  const all: Instruction[] = [];
  for (const { instructions } of body?.blocks ?? []) for (const instruction of instructions) all.push(instruction);
  return all;
}
