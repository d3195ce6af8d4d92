/** Declares the names of a block before any of its statements is lowered, as JavaScript does. */
import type { Reference } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { ownDecorators } from "./decorators.js";
import { moduleReference } from "./linkage.js";
import { importedReference } from "./references.js";
import type { Scope } from "./scope.js";
import { boundNames, isFunction, propertyName, stringOf, unwrap } from "./syntax.js";
import { assertedType } from "./types.js";

/** The declaration inside `export`, or inside the statement that a namespace parses as. */
export function declarationIn(statement: SyntaxNode): SyntaxNode {
  if (statement.type === "export_statement") return statement.field("declaration") ?? statement;
  const [first] = statement.children;
  return statement.type === "expression_statement" && first?.type === "internal_module" ? first : statement;
}

export const isFunctionDeclaration = ({ type }: SyntaxNode): boolean =>
  type === "function_declaration" || type === "generator_function_declaration";

/** Binds what the statements declare for their own block. Types and imports come first, as variables mention them. */
export function hoistBlock(scope: Scope, statements: readonly SyntaxNode[]): void {
  for (const statement of statements) hoistDeclaration(scope, statement);
  for (const node of statements.map(declarationIn)) {
    if (node.type !== "lexical_declaration" && node.type !== "using_declaration") continue;
    for (const declarator of node.children) hoistVariable(scope, declarator, node.all[0]?.type === "const");
  }
}

function hoistDeclaration(scope: Scope, statement: SyntaxNode): void {
  const node = declarationIn(statement);
  switch (node.type) {
    case "import_statement":
      return hoistImport(scope, node);
    case "function_declaration":
    case "generator_function_declaration":
      return hoistDefinition(scope, node.field("name"), node, false);
    case "class_declaration":
    case "abstract_class_declaration":
      hoistType(scope, node.field("name"), node);
      // A decorator may replace the class.
      if (ownDecorators(scope, [...statement.fields("decorator"), ...node.fields("decorator")]).length > 0) {
        return scope.declare(node.field("name")?.text ?? "", node);
      }
      return hoistDefinition(scope, node.field("name"), node, false);
    case "interface_declaration":
    case "type_alias_declaration":
      return hoistType(scope, node.field("name"), node);
    case "enum_declaration":
      hoistType(scope, node.field("name"), node);
      return scope.declare(node.field("name")?.text ?? "", node);
    case "internal_module":
    case "module":
    case "import_alias":
      return scope.declare(node.children[0]?.text ?? "", node);
  }
}

function hoistType(scope: Scope, name: SyntaxNode | undefined, node: SyntaxNode): void {
  if (name) scope.bindType(name.text, { name: scope.file.exports.referenceTo(name.text, node) });
}

function hoistDefinition(scope: Scope, name: SyntaxNode | undefined, node: SyntaxNode, constant: boolean): void {
  if (!name) return;
  if (scope.isTopLevel && (constant || !scope.file.reassigned.has(name.text))) {
    scope.bind(name.text, { kind: "fixed", reference: scope.file.exports.referenceTo(name.text, node) });
  } else {
    scope.declare(name.text, node);
  }
}

function hoistImport(scope: Scope, node: SyntaxNode): void {
  const clause = node.child("import_clause") ?? node.child("import_require_clause");
  const module = moduleReference(stringOf(node.field("source") ?? clause?.field("source")) ?? "");
  const bind = (name: SyntaxNode | undefined, reference: Reference): void =>
    name && scope.bind(name.text, { kind: "fixed", reference });
  if (clause?.type === "import_require_clause") return bind(clause.children[0], module);
  for (const part of clause?.children ?? []) {
    if (part.type === "identifier") bind(part, `${module}.default`);
    if (part.type === "namespace_import") bind(part.children[0], module);
    for (const specifier of part.childrenOf("import_specifier")) {
      const name = specifier.field("name");
      bind(specifier.field("alias") ?? name, `${module}.${propertyName(name)}`);
    }
  }
}

function hoistVariable(scope: Scope, declarator: SyntaxNode, constant: boolean): void {
  const pattern = declarator.field("name");
  if (!pattern) return;
  const initializer = declarator.field("value");
  const value = initializer && unwrap(initializer);
  if (value && pattern.type === "identifier" && (isFunction(value) || value.type === "class")) {
    if (value.type === "class") hoistType(scope, pattern, value);
    return hoistDefinition(scope, pattern, value, constant);
  }
  const names = boundNames(pattern);
  const stable = constant || names.every((name) => !scope.file.reassigned.has(name.text));
  const imported = value && stable && !declarator.field("type") ? importedReference(scope, value) : undefined;
  if (imported) bindImported(scope, pattern, imported);
  const type = pattern.type === "identifier" ? assertedType(scope, declarator.field("type")) : undefined;
  for (const name of names) scope.declare(name.text, name, type);
}

/** Makes `const { Pool } = require("pg")` an import, so that it can be a base class. Other patterns get storage. */
function bindImported(scope: Scope, pattern: SyntaxNode, reference: Reference): void {
  if (pattern.type === "identifier") return scope.bind(pattern.text, { kind: "fixed", reference });
  for (const part of pattern.type === "object_pattern" ? pattern.children : []) {
    const isShorthand = part.type === "shorthand_property_identifier_pattern";
    const name = isShorthand ? part : part.field("value");
    const key = isShorthand ? part.text : propertyName(part.field("key"));
    if (key === undefined || !name || (!isShorthand && name.type !== "identifier")) continue;
    scope.bind(name.text, { kind: "fixed", reference: `${reference}.${key}` });
  }
}

/** The nodes that may hold a `var` of the enclosing function. */
const HOLDS_STATEMENTS = /_(?:statement|clause)$|^(?:statement_block|switch_\w+|ERROR)$/;

/** Binds every `var` of a function or file, however deep in its blocks. */
export function hoistVars(scope: Scope, body: SyntaxNode): void {
  const declarators: SyntaxNode[] = [];
  const pending = [...body.children];
  for (const node of pending) {
    if (node.type === "variable_declaration") declarators.push(...node.children);
    if (node.type === "expression_statement" || !HOLDS_STATEMENTS.test(node.type)) continue;
    const left = node.type === "for_in_statement" && node.field("kind")?.type === "var" && node.field("left");
    if (left) for (const name of boundNames(left)) scope.declare(name.text, name);
    for (const child of node.children) pending.push(child);
  }
  // A name that is declared twice is assigned twice.
  const seen = new Set<string>();
  for (const name of declarators.flatMap((declarator) => declarator.fields("name").flatMap(boundNames))) {
    if (seen.has(name.text)) scope.declare(name.text, name);
    seen.add(name.text);
  }
  for (const declarator of declarators) {
    const pattern = declarator.field("name");
    if (pattern && !scope.declares(pattern.text)) hoistVariable(scope, declarator, false);
  }
}
