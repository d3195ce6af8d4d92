/** Kotlin's syntax tree. Chains of calls, operators and `else if` are flat lists, so that length never means depth. */
import type { Constant, Span } from "../../../ir/instruction.js";

type Node<Fields> = Readonly<Fields> & Span;

export type Type = Node<{
  /** Dotted, as written. A function type is named `Function`, and its arguments are its parameters and result. */
  name: string;
  args: readonly Type[];
  annotations: readonly AnnotationUse[];
  /** The `A` of `A.() -> B`. */
  receiver?: Type;
}>;

export const FUNCTION_TYPE = "Function";

export type AnnotationUse = Node<{ name: string; args: readonly CallArgument[] }>;

export interface Modifiers {
  readonly keywords: readonly string[];
  readonly annotations: readonly AnnotationUse[];
}

export interface CallArgument {
  readonly value: Expression;
  readonly name?: string;
  readonly spread?: boolean;
  /** A lambda after the parentheses. */
  readonly trailing?: boolean;
}

export type Name = Node<{ name: string; type?: Type }>;
/** One variable, or the parts of a destructured value. */
export type Pattern = Name | Node<{ parts: readonly Name[]; type?: Type }>;

export interface Invocation {
  readonly args: readonly CallArgument[];
  readonly typeArgs: readonly Type[];
}

/** What follows an operand. The span of a member starts at its name. */
export type Suffix = Node<
  | { kind: "member"; name: string; safe: boolean; invocation?: Invocation }
  | { kind: "invoke"; invocation: Invocation }
  | { kind: "index"; keys: readonly Expression[] }
  | { kind: "reference"; name: string }
  | { kind: "step"; operator: "+" | "-" }
>;

/** An operator and what stands to its right. */
export type Operation = Node<
  | { kind: "operator"; operator: string; operand: Expression }
  | { kind: "infix"; name: string; operand: Expression }
  | { kind: "is"; type: Type; negated: boolean }
  | { kind: "as"; type: Type }
>;

export type Block = readonly Statement[];

export interface WhenEntry {
  /** With a subject, each is applied to it. Without one, each is `== true`. There are none for `else`. */
  readonly tests: readonly Operation[];
  readonly guard?: Expression;
  readonly body: Block;
}

export type Expression = Node<
  | { kind: "literal"; value: Constant }
  | { kind: "template"; parts: readonly Expression[] }
  | { kind: "list"; elements: readonly Expression[] }
  | { kind: "name"; name: string; invocation?: Invocation }
  | { kind: "this"; label?: string }
  | { kind: "super"; type?: Type }
  | { kind: "reference"; name: string }
  | { kind: "chain"; head: Expression; suffixes: readonly Suffix[] }
  | { kind: "prefix"; operator: string; operand: Expression }
  /** The operations have one precedence, and apply from the left. */
  | { kind: "operations"; first: Expression; rest: readonly Operation[] }
  | { kind: "if"; arms: readonly Readonly<{ test: Expression; body: Block }>[]; otherwise?: Block }
  | { kind: "when"; subject?: Expression; variable?: Name; entries: readonly WhenEntry[] }
  | { kind: "try"; body: Block; catches: readonly Readonly<{ variable: Name; body: Block }>[]; cleanUp?: Block }
  | { kind: "return"; label?: string; value?: Expression }
  | { kind: "break" | "continue"; label?: string }
  | { kind: "throw"; value: Expression }
  | { kind: "lambda"; label?: string; parameters?: readonly Pattern[]; body: Block }
  | { kind: "anonymous-function"; declaration: FunctionNode }
  | { kind: "object"; declaration: ClassNode }
>;

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export type Statement =
  | Expression
  | Declaration
  | Node<
      | { kind: "assignment"; target: Expression; operator: string; value: Expression }
      | { kind: "for"; label?: string; pattern: Pattern; source: Expression; body: Block }
      | { kind: "while"; label?: string; test: Expression; body: Block; bodyFirst: boolean }
    >;

export type ParameterNode = Node<{ name: string; modifiers: Modifiers; type?: Type; fallback?: Expression }>;
export type TypeParameter = Readonly<{ name: string; bound?: Type }>;

export type FunctionNode = Node<{
  kind: "function";
  name: string;
  modifiers: Modifiers;
  typeParameters: readonly TypeParameter[];
  receiver?: Type;
  parameters: readonly ParameterNode[];
  result?: Type;
  /** `= value` is a block that returns the value. */
  body?: Block;
}>;

export type PropertyNode = Node<{
  kind: "property";
  modifiers: Modifiers;
  mutable: boolean;
  typeParameters: readonly TypeParameter[];
  receiver?: Type;
  pattern: Pattern;
  value?: Expression;
  delegate?: Expression;
  getter?: FunctionNode;
  setter?: FunctionNode;
}>;

export type ConstructorNode = Node<{
  kind: "constructor";
  modifiers: Modifiers;
  /** A parameter that declares a property has `val` or `var` among its modifiers. */
  parameters: readonly ParameterNode[];
  delegation?: Readonly<{ to: "this" | "super"; args: readonly CallArgument[] }>;
  body: Block;
}>;

export type Supertype = Node<{ type: Type; args?: readonly CallArgument[]; delegate?: Expression }>;
export type EnumEntry = Node<{ name: string; args: readonly CallArgument[]; members: readonly Member[] }>;

export type ClassNode = Node<{
  kind: "class";
  keyword: "class" | "interface" | "object";
  name: string;
  modifiers: Modifiers;
  typeParameters: readonly TypeParameter[];
  primary?: ConstructorNode;
  supertypes: readonly Supertype[];
  entries: readonly EnumEntry[];
  members: readonly Member[];
}>;

export type Declaration = FunctionNode | PropertyNode | ClassNode | Node<{ kind: "alias"; name: string; type: Type }>;
export type Member = Declaration | ConstructorNode | Node<{ kind: "init"; body: Block }>;

export interface Import {
  readonly path: string;
  /** The name that it binds. A wildcard has none. */
  readonly name?: string;
}

export interface SyntaxFault extends Span {
  readonly detail: string;
}

export interface KotlinFile {
  readonly annotations: readonly AnnotationUse[];
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly statements: Block;
  readonly faults: readonly SyntaxFault[];
}
