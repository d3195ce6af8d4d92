/** Finds the names that a block binds. In Python that decides their scope, before any of the block runs. */
import type { Reference } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { importsOf } from "./imports.js";
import { dottedName } from "./syntax.js";

/** How often a name is bound in each way. */
export interface Bound {
  imports: Reference[];
  /** `def` and `class`. */
  definitions: number;
  /** `name = None`, the usual stand-in for an import that failed. */
  placeholders: number;
  assignments: number;
}

export class BoundNames {
  readonly names = new Map<string, Bound>();
  readonly globals = new Set<string>();
  readonly nonlocals = new Set<string>();
  yields = false;
  /** Expressions bind nothing without `:=`, so most blocks need no walk through them. */
  private readonly searchesExpressions: boolean;

  constructor(body: SyntaxNode | undefined) {
    this.searchesExpressions = body !== undefined && /:=|\byield\b/.test(body.text);
    const pending = body ? [body] : [];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (this.visit(node)) for (const child of node.children.toReversed()) pending.push(child);
    }
  }

  /** Whether the children matter too. */
  private visit(node: SyntaxNode): boolean {
    switch (node.type) {
      case "function_definition":
      case "class_definition":
        this.bound(node.field("name")?.text ?? "").definitions++;
        return false;
      case "decorated_definition":
        return !isOverload(node);
      case "import_statement":
      case "import_from_statement":
        for (const { name, reference } of importsOf(node)) this.bound(name).imports.push(reference);
        return false;
      case "global_statement":
      case "nonlocal_statement":
        for (const name of node.children) (node.type[0] === "g" ? this.globals : this.nonlocals).add(name.text);
        return false;
      case "assignment": {
        const left = node.field("left");
        if (left?.type === "identifier" && node.field("right")?.type === "none") this.bound(left.text).placeholders++;
        else this.bindTarget(left);
        return true;
      }
      case "augmented_assignment":
      case "for_statement":
        this.bindTarget(node.field("left"));
        return true;
      case "named_expression":
        this.bindTarget(node.field("name"));
        return true;
      case "as_pattern_target":
        this.bindTarget(node);
        return false;
      case "case_pattern":
        for (const name of capturedNames(node)) this.bound(name).assignments++;
        return false;
      case "yield":
        this.yields = true;
        return true;
      case "lambda":
        return false;
      default:
        return this.searchesExpressions || HOLDS_BINDINGS.has(node.type);
    }
  }

  private bindTarget(target: SyntaxNode | undefined): void {
    for (const name of targetNames(target)) this.bound(name).assignments++;
  }

  private bound(name: string): Bound {
    let bound = this.names.get(name);
    if (!bound) this.names.set(name, (bound = { imports: [], definitions: 0, placeholders: 0, assignments: 0 }));
    return bound;
  }
}

const HOLDS_BINDINGS = new Set([
  ...["module", "block", "ERROR", "expression_statement", "parenthesized_expression", "as_pattern"],
  ...["if_statement", "elif_clause", "else_clause", "while_statement", "match_statement", "case_clause"],
  ...["try_statement", "except_clause", "finally_clause", "with_statement", "with_clause", "with_item"],
]);

/** A signature for type checkers, which a later definition replaces. */
export const isOverload = (decorated: SyntaxNode): boolean =>
  decorated.childrenOf("decorator").some(({ children }) => dottedName(children[0])?.at(-1) === "overload");

/** The plain names in an assignment target. */
export function targetNames(target: SyntaxNode | undefined): string[] {
  if (target?.type === "identifier") return [target.text];
  const names: string[] = [];
  const pending = target ? [target] : [];
  for (const node of pending) {
    if (node.type === "identifier") names.push(node.text);
    else if (node.type !== "attribute" && node.type !== "subscript") node.children.forEach((c) => pending.push(c));
  }
  return names;
}

function capturedNames(pattern: SyntaxNode): string[] {
  const names: string[] = [];
  const pending = [pattern];
  for (const node of pending) {
    if (node.type === "identifier") names.push(node.text);
    else if (node.type === "class_pattern" || node.type === "keyword_pattern") pending.push(...node.children.slice(1));
    else if (node.type !== "dotted_name" || node.children.length === 1) node.children.forEach((c) => pending.push(c));
  }
  return names;
}
