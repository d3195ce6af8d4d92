/** Python's scopes: what each name means at a point of the file, and the function that its code is lowered into. */
import type { Conventions } from "../../ir/conventions.js";
import type { Reference, TypeRef, VariableDecl } from "../../ir/declaration.js";
import type { FunctionBuilder, Variable } from "../../ir/function-builder.js";
import type { Local, Span } from "../../ir/instruction.js";
import type { ModuleBuilder } from "../../ir/module-builder.js";
import type { SyntaxNode } from "../syntax/node.js";
import type { Bound, BoundNames } from "./bound-names.js";
import { type Binding, classReference, parseReference, withMembers } from "./linkage.js";
import type { MemberUse } from "./reflection.js";
import { dottedName } from "./syntax.js";

/** What all the scopes of one file share. */
export interface FileState {
  readonly module: ModuleBuilder;
  readonly conventions: Conventions;
  /** A `.pyi` file, whose functions have no bodies. */
  readonly stub: boolean;
  readonly bindings: Map<string, Binding>;
  readonly variables: Map<string, VariableDecl>;
  /** Module variables that may be type aliases, with the expression assigned. */
  readonly aliases: Map<string, SyntaxNode>;
  readonly stars: string[];
  readonly imported: Set<string>;
  /** The classes lowered so far, by index. */
  readonly classes: Map<number, OpenClass>;
  /** What becomes of a member with a computed name, by the start of the call that reads it. */
  readonly memberUses: ReadonlyMap<number, MemberUse>;
  /** How deeply the expression being lowered is nested. */
  depth: number;
}

export interface RecordField extends VariableDecl {
  readonly initial?: SyntaxNode;
}

/** What lowering has learnt of a class. */
export interface OpenClass {
  readonly index: number;
  readonly body: SyntaxNode | undefined;
  /** Every name that its body binds. */
  readonly members: readonly string[];
  readonly fields: Map<string, VariableDecl>;
  readonly methods: FunctionBuilder[];
  /** What the body leaves on the class value. */
  readonly attributes: Map<string, Span>;
  /** For a record class: the parameters of its constructor, inherited ones first. */
  recordFields?: readonly RecordField[];
  /** The fields that a class pattern matches by position. */
  matchArguments?: readonly (string | undefined)[];
}

type Meaning = Readonly<
  /** `reference` is set once a `class` statement has bound it, so that types can name the class. */
  { kind: "variable"; variable: Variable; reference?: Reference } | { kind: "reference"; reference: Reference }
>;

export interface ScopeOptions {
  readonly kind: "module" | "function" | "class" | "comprehension";
  readonly fn: FunctionBuilder;
  /** The prefix of the paths of what it declares. */
  readonly path: string;
  readonly bound?: BoundNames;
  readonly openClass?: OpenClass;
}

const isImportOnly = ({ imports, definitions, assignments }: Bound): boolean =>
  imports.length > 0 && definitions + assignments === 0;

export class Scope {
  readonly kind: ScopeOptions["kind"];
  readonly fn: FunctionBuilder;
  readonly path: string;
  readonly openClass: OpenClass | undefined;
  /** In a method and whatever it encloses: its class, and its `self` or `cls`. */
  method: Readonly<{ owner: OpenClass; receiver: Variable }> | undefined;
  /** In a generator: the list that gathers what it yields. */
  yielded: Local | undefined;
  /** In an `except` clause: what a bare `raise` throws. */
  caught: Local | undefined;
  private readonly bound: BoundNames | undefined;
  private readonly meanings = new Map<string, Meaning>();

  constructor(
    readonly file: FileState,
    readonly parent: Scope | undefined,
    options: ScopeOptions,
  ) {
    ({ kind: this.kind, fn: this.fn, path: this.path, bound: this.bound, openClass: this.openClass } = options);
    this.method = parent?.method;
    if (this.kind === "comprehension") this.yielded = parent?.yielded;
    for (const [name, bound] of this.bound?.names ?? []) {
      const [reference] = bound.imports;
      if (this.kind === "module") {
        file.bindings.set(name, isImportOnly(bound) ? { kind: "import", alternatives: bound.imports } : VARIABLE);
      } else if (this.bound?.globals.has(name)) {
        if (!file.bindings.has(name)) file.bindings.set(name, VARIABLE);
      } else if (reference !== undefined && isImportOnly(bound)) {
        this.meanings.set(name, { kind: "reference", reference });
      } else if (this.kind === "function" && !this.bound?.nonlocals.has(name)) {
        this.declare(this.fn.variable(name));
      }
    }
  }

  nested(options: ScopeOptions): Scope {
    return new Scope(this.file, this, options);
  }

  declare(variable: Variable, name = variable.name): void {
    this.meanings.set(name, { kind: "variable", variable });
  }

  /** From here on the name stands for a function or class of this module. */
  define(name: string, reference: Reference): void {
    const meaning = this.meanings.get(name);
    const keepsVariable = meaning?.kind === "variable" && this.kind === "function";
    this.meanings.set(name, keepsVariable ? { ...meaning, reference } : { kind: "reference", reference });
  }

  qualify(name: string): string {
    return this.path ? `${this.path}.${name}` : name;
  }

  binds(name: string): boolean {
    return this.bound?.names.has(name) ?? false;
  }

  /** Whether one `def` or `class` is all that binds the name here. */
  isDefinedOnce(name: string): boolean {
    const bound = this.bound?.names.get(name);
    return !bound || (bound.definitions === 1 && bound.assignments + bound.imports.length === 0);
  }

  /** Whether the block binds the name to nothing but imports, so that no instruction need assign it. */
  isImported(name: string): boolean {
    const bound = this.bound?.names.get(name);
    return bound !== undefined && isImportOnly(bound) && !this.bound?.globals.has(name);
  }

  /** The function whose variables a definition here may capture. */
  get enclosingFunction(): FunctionBuilder | undefined {
    return this.kind === "function" ? this.fn : this.parent?.enclosingFunction;
  }

  read(name: string, at: Span): Local {
    const home = this.homeOf(name, true);
    const meaning = home?.meanings.get(name);
    if (meaning?.kind !== "variable") return this.fn.get(meaning?.reference ?? name, at);
    if (home?.openClass && home.fn !== this.fn) {
      return this.fn.load(this.fn.get(classReference(home.openClass.index), at), name, at);
    }
    return this.fn.read(meaning.variable);
  }

  assign(name: string, value: Local, at: Span, type?: TypeRef): void {
    if (this.openClass && !this.bound?.globals.has(name)) {
      if (this.meanings.get(name)?.kind !== "variable") this.declare(this.fn.variable(name));
      this.openClass.attributes.set(name, at);
    }
    const meaning = this.homeOf(name, true)?.meanings.get(name);
    if (meaning?.kind === "variable")
      this.fn.assign(meaning.variable, type ? this.fn.copy(value, at, type) : value, at);
    else if (!meaning && this.file.bindings.get(name)?.kind !== "import") this.fn.set(name, value, at);
  }

  /** What the name refers to, unless it is a variable of a function. */
  reference(name: string): Reference | undefined {
    const meaning = this.homeOf(name, true)?.meanings.get(name);
    return meaning ? meaning.reference : name;
  }

  /** The same for `a.b.c`. */
  dottedReference(names: readonly string[] | undefined): Reference | undefined {
    const root = names?.[0] === undefined ? undefined : this.reference(names[0]);
    return root === undefined ? undefined : withMembers(root, names?.slice(1) ?? []);
  }

  /** Whether the name is held in a local, of this function or of an enclosing one. */
  variable(name: string): Variable | undefined {
    const meaning = this.homeOf(name, true)?.meanings.get(name);
    return meaning?.kind === "variable" ? meaning.variable : undefined;
  }

  /** The class that a type names, if this file has declared it by now. */
  classOf(type: TypeRef): OpenClass | undefined {
    const parsed = parseReference(type.name);
    const named = parsed.kind === "global" ? this.file.bindings.get(parsed.name) : parsed;
    return named?.kind === "class" ? this.file.classes.get(named.index) : undefined;
  }

  variableNames(): string[] {
    return [...this.meanings].flatMap(([name, { kind }]) => (kind === "variable" ? [name] : []));
  }

  /** The full name of an imported or built-in thing, as far as this file shows: `dataclasses.field`, `getattr`. */
  origin(node: SyntaxNode | undefined): string | undefined {
    const [name, ...members] = dottedName(node) ?? [];
    let reference = name === undefined ? undefined : this.reference(name);
    if (name === undefined || reference === undefined) return undefined;
    if (reference === name) {
      const binding = this.file.bindings.get(name);
      if (!binding) return withMembers(name, members);
      reference = binding.kind === "import" ? binding.alternatives[0] : undefined;
    }
    const parsed = reference === undefined ? undefined : parseReference(reference);
    return parsed?.kind === "import" ? [parsed.from, ...parsed.members, ...members].join(".") : undefined;
  }

  /** The scope that binds the name. None for a global. The body of a class is hidden from its methods. */
  private homeOf(name: string, seesClass: boolean): Scope | undefined {
    if (this.kind !== "class" || seesClass) {
      if (this.bound?.globals.has(name)) return undefined;
      if (this.meanings.has(name)) return this;
    }
    return this.parent?.homeOf(name, seesClass && this.kind === "comprehension");
  }
}

const VARIABLE: Binding = { kind: "variable" };
