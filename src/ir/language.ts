/** The contract between a language and everything after it: lower one file, then resolve names across files. */
import type { Conventions } from "./conventions.js";
import type { FunctionDecl, Module, Reference } from "./declaration.js";
import type { Exposure } from "./exposure.js";
import type { Operator } from "./instruction.js";
import type { Packaging } from "./packaging.js";

export interface SourceFile {
  /** Relative to the working folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

/**
 * Read-only access to the project, for manifests and headers. It refuses what lies outside the project.
 * A lowered file is cached until an answer that it was given changes, so a front end that keeps answers must ask again.
 */
export interface Workspace {
  readonly read: (path: string) => string | undefined;
  /** The sorted paths of the files of this base name, source or not. One `*` in it stands for any text. */
  readonly filesNamed: (name: string) => readonly string[];
  /** Settings for lowering from the command line or configuration, such as `define` and `include`. */
  readonly settings: Readonly<Record<string, readonly string[]>>;
  readonly conventions: Conventions;
}

export interface FrontEnd<Linkage = unknown> {
  /** Never throws on bad input: what cannot be lowered becomes a `Gap`. */
  readonly lower: (file: SourceFile, workspace: Workspace) => Promise<Module<Linkage>>;
  /** The lines, from 1, on which the file says in its language's own way that it expects a finding. */
  readonly expectedLines?: (file: SourceFile) => readonly number[];
}

/** Where a declaration is: its module and its index among that module's functions or classes. */
export interface Declared {
  readonly module: Module;
  readonly index: number;
}

export type Resolution = Readonly<
  /** One function, or its overloads. */
  | { kind: "functions"; functions: readonly Declared[] }
  | ({ kind: "class" } & Declared)
  /** A module variable. It need not be listed in `module.variables`. */
  | { kind: "variable"; module: Module; name: string }
  /** A module or package as a value. `name` identifies it. */
  | { kind: "namespace"; name: string; member: (name: string) => Resolution | undefined }
  /** A field of something else, such as a name imported from a CommonJS module. */
  | { kind: "member"; of: Resolution; name: string }
  /**
   * Code that is not in the scan, by qualified name. With wildcard imports the name is ambiguous:
   * the first of `alternatives` that a model knows is taken instead.
   */
  | { kind: "library"; name: string; alternatives?: readonly string[] }
>;

export interface Resolver {
  /** The prefix of the qualified names of what `module` declares: `shop.db`, `example.com/shop/db`, or none. */
  readonly moduleName: (module: Module) => string;
  readonly resolve: (module: Module, name: Reference) => Resolution | undefined;
  /** A class or a library type. Aliases are followed. Nothing for a type variable or a type that says nothing. */
  readonly resolveType: (module: Module, name: Reference) => Resolution | undefined;
  /** What a string names at run time, for reflection (`space` is "class" or "module") and templates ("template"). */
  readonly lookUp?: (space: string, name: string, from: Module) => Resolution | undefined;
  /** Modifiers that only linking can tell, of a project function or of a library name. Selectors may ask for them. */
  readonly modifiers?: (of: Declared | string) => readonly string[];
}

/** The modifier of a function in which the contracts of that name are not checked. */
export const exemptFrom = (contract: string): string => `exempt-from-${contract}`;

/** The methods of a project's class that the language calls by itself. Of several, the first that the class has. */
export interface SpecialMethods {
  /** That of the left operand, and that of the right one if the left has none. */
  readonly operators: Readonly<Partial<Record<Operator, readonly [string, string]>>>;
  /** What an object gives when it is put into text. */
  readonly text: readonly string[];
  /** By the name of a built-in function: what it calls on its first argument. */
  readonly conversions: ReadonlyMap<string, readonly string[]>;
}

/** The few points on which languages disagree about the same instruction. */
export interface Semantics {
  /** Library names of the types of literals, and of the objects that rest parameters gather. */
  readonly types: Readonly<Record<"string" | "number" | "boolean" | "list" | "map", string>>;
  /** Receivers often have no declared type, so an unresolved method may be guessed by its name. */
  readonly dynamic?: true;
  /** Functions of one name are told apart by their parameters. Otherwise the last declaration wins. */
  readonly overloads?: true;
  /** `Class.method(object)` passes the receiver first, and a function stored on a class gets its receiver first. */
  readonly explicitReceiver?: true;
  /** `new f()` links the new object to this field of `f`. */
  readonly prototypeField?: string;
  /** The method that runs when an object is called. */
  readonly callMethod?: string;
  /** The methods that a class declares to handle `object[key]`. */
  readonly indexMethods?: { readonly get: string; readonly set: string };
  /** The method that is asked for a field which an instance lacks. */
  readonly missingFieldMethod?: string;
  /** The methods that a loop calls on an instance of a project class. */
  readonly iteration?: { readonly iterator: string; readonly next: string };
  /** Objects hold other objects inline, so a field that was never written is an object all the same. */
  readonly inlineFields?: true;
  /** An empty list is false. */
  readonly emptyIsFalse?: true;
  /** Arithmetic operators also work on strings, paths and collections, so only numbers are sure to give a number. */
  readonly overloadedOperators?: true;
  readonly specialMethods?: SpecialMethods;
  /** The library type whose argument says that a value is that class, or a subclass. */
  readonly classType?: string;
  /** The field that holds an object's class. */
  readonly classField?: string;
  /** The member name inside a reference that may be a member of an implicit receiver. By default, the reference. */
  readonly memberName?: (name: Reference) => string;
  /** Methods that stand for a property that is not declared: `name` to `getName`, or to `setName`. */
  readonly accessors?: (field: string, access: "get" | "set") => readonly string[];
  /** The reverse: the declared field that an undeclared method reads or writes. */
  readonly accessedField?: (method: string) => { readonly field: string; readonly access: "get" | "set" } | undefined;
  /** A function's signature in its platform's own spelling, given a way to qualify type names. */
  readonly signature?: (module: Module, declaration: FunctionDecl, qualify: (name: Reference) => string) => string;
}

/**
 * Where contracts may stand, besides in comments.
 *
 * - `annotations`: `@Untainted`, before a declaration.
 * - `generic-types`: `Untainted<"sql">`, as a type. `type-metadata`: `Annotated[str, Untainted("sql")]`.
 * - `prototypes`: on a function's declaration apart from its code, which the IR lacks.
 * - `attached-types`: only in the annotations of the IR's types. They hold by declared types, whatever is known of a value.
 */
export type ContractSpelling = "annotations" | "generic-types" | "type-metadata" | "prototypes" | "attached-types";

/** What must be known of a file's syntax to find the contracts in its text. */
export interface ContractSyntax {
  readonly spellings: readonly ContractSpelling[];
  /** Comments start with `#`. */
  readonly hashComments?: true;
  /** The end of a line ends a statement. */
  readonly endsAtLine?: true;
  /** What stands before `String a = "", b;` holds for both. */
  readonly declaresSeveral?: true;
}

/** Languages that call one another directly, such as Java and Kotlin, form one family and are linked together. */
export interface Family {
  /** Also the folder of its packs: `packs/<name>`. */
  readonly name: string;
  readonly semantics: Semantics;
  readonly exposure: Exposure;
  readonly contractSyntax: (module: Module) => ContractSyntax;
  /** `modules` are all the family's files, sorted by path. */
  readonly link: (modules: readonly Module[], workspace: Workspace) => Resolver;
  readonly packaging?: (modules: readonly Module[], workspace: Workspace, resolver: Resolver) => Packaging;
}
