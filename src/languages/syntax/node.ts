/** A syntax tree as plain objects. Front ends read these, and never touch the parser's memory. */
import type { Span } from "../../ir/instruction.js";

const NO_NODES: readonly SyntaxNode[] = [];

export class SyntaxNode implements Span {
  /** Every child but comments, punctuation and keywords included. */
  all: readonly SyntaxNode[] = NO_NODES;
  /** The named children. */
  children: readonly SyntaxNode[] = NO_NODES;

  constructor(
    readonly type: string,
    /** The field that it fills in its parent. */
    readonly role: string | undefined,
    readonly start: number,
    readonly end: number,
    private readonly source: string,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  field(role: string): SyntaxNode | undefined {
    for (const child of this.all) if (child.role === role) return child;
    return undefined;
  }

  fields(role: string): SyntaxNode[] {
    return this.all.filter((child) => child.role === role);
  }

  /** The first child of that type, be it a named node or a keyword. */
  child(type: string): SyntaxNode | undefined {
    for (const child of this.all) if (child.type === type) return child;
    return undefined;
  }

  childrenOf(type: string): SyntaxNode[] {
    return this.children.filter((child) => child.type === type);
  }
}

export interface SyntaxTree {
  readonly root: SyntaxNode;
  /** In source order. They are not among any node's children. */
  readonly comments: readonly SyntaxNode[];
  /** What did not parse, and tokens that the parser had to invent. `ERROR` nodes stay in the tree as well. */
  readonly errors: readonly Span[];
}
