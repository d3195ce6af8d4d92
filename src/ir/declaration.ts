/** What one file declares. Plain data that depends on that file alone, so it is cached by content. */
import type { Body, Constant, Span } from "./instruction.js";

/** A name as its language's resolver understands it. Nothing else looks inside. */
export type Reference = string;

export interface TypeRef {
  readonly name: Reference;
  /** For a container, the last argument is the type of its elements. */
  readonly args?: readonly TypeRef[];
  /** Held by pointer or reference: never copied, and never a plain number. */
  readonly pointer?: true;
  /** As written, where a selector may ask for more than the other fields keep. */
  readonly text?: string;
  readonly annotations?: readonly Annotation[];
}

/** An annotation, decorator, attribute, struct tag or marker comment. */
export interface Annotation extends Span {
  /** As written, without `@` and arguments: `app.route`. */
  readonly text: string;
  /** The reference that it starts from (`app`), and the members read from that (`route`). */
  readonly name: Reference;
  readonly members?: readonly string[];
  readonly args: readonly AnnotationArgument[];
}

export interface AnnotationArgument {
  readonly name?: string;
  readonly text: string;
  /** Present for a literal. */
  readonly value?: Constant;
}

/** The span is that of the whole declaration. */
export interface Declaration extends Span {
  readonly name: string;
  readonly annotations?: readonly Annotation[];
  /** The engine reads `static`, `classmethod`, `private`, `embedded` and `frozen`. Selectors may ask for any other. */
  readonly modifiers?: readonly string[];
}

export interface Parameter extends Declaration {
  readonly type?: TypeRef;
  /** `list` gathers the remaining positional arguments; `map` the remaining named ones. */
  readonly rest?: "list" | "map";
  readonly only?: "position" | "name";
  /** It has a default. An omitted argument arrives as `null`, and the body assigns the default. */
  readonly optional?: true;
}

export type FunctionRole =
  | "constructor"
  /** Sets instance fields, before the constructor. Those of base classes run first. */
  | "fields"
  | "getter"
  | "setter"
  /** Runs once, before any variable of the module is read. */
  | "module";

export interface FunctionDecl extends Declaration {
  /** Within the module: `Cart.add`, `outer.inner`. The resolver supplies the module's prefix. */
  readonly path: string;
  /** Without the receiver. */
  readonly parameters: readonly Parameter[];
  readonly result?: TypeRef;
  readonly role?: FunctionRole;
  /** The index of the class that declares it. */
  readonly owner?: number;
  /** The receiver where it is written out (`self`, a Go receiver, an extension's). */
  readonly receiver?: Parameter;
  /** It is a method of its receiver's class, which another file may declare. */
  readonly attached?: true;
  /** The index of the function that encloses it. */
  readonly parent?: number;
  readonly body?: Body;
  readonly innerFunctions?: readonly InnerFunction[];
}

/** A captured variable that only ever holds one of the functions or classes declared beside it. */
export interface InnerFunction {
  readonly field: string;
  readonly of: "function" | "class";
  readonly index: number;
}

export interface VariableDecl extends Declaration {
  readonly type?: TypeRef;
  /** For a field that is only ever given new objects of one class, that class. */
  readonly exactType?: TypeRef;
}

export interface ClassDecl extends Declaration {
  readonly path: string;
  /** A `structural` interface is implemented by every class that has its methods. */
  readonly kind: "class" | "interface" | "structural" | "enum";
  readonly bases: readonly TypeRef[];
  /** Static fields live on the class value, where the module's initializer stores them. */
  readonly fields: readonly VariableDecl[];
  /** Assignment copies it, as with a C or Go struct. */
  readonly valueType?: true;
  /** It has no name of its own. Library code that is given one may call any of its methods. */
  readonly anonymous?: true;
}

/** A part of a file that was not understood in full. */
export interface Gap extends Span {
  /**
   * `syntax`: it did not parse. `construct`: it has no lowering, so its operands were joined.
   * `limit`: it is too deep or too large, and what lay beyond may have been dropped.
   */
  readonly kind: "syntax" | "construct" | "limit";
  readonly detail: string;
}

/** The distinct names that a file's declarations and bodies use. */
export interface Mentions {
  readonly values: readonly Reference[];
  readonly types: readonly Reference[];
}

export interface Module<Linkage = unknown> {
  /** Relative to the working folder, with forward slashes. */
  readonly path: string;
  readonly functions: readonly FunctionDecl[];
  readonly classes: readonly ClassDecl[];
  readonly variables: readonly VariableDecl[];
  readonly gaps: readonly Gap[];
  readonly mentions: Mentions;
  /** Imports, exports and whatever else the language's resolver needs. It must survive `JSON.stringify`. */
  readonly linkage: Linkage;
}
