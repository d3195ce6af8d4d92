/** Finds the expressions that name something without running any code: imports, globals and declarations. */
import type { Reference } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { EXPORTS, GLOBAL, globalReference, isImported, moduleReference } from "./linkage.js";
import type { Scope } from "./scope.js";
import { isFunction, stringOf, unwrap } from "./syntax.js";

const GLOBAL_OBJECTS = new Set([GLOBAL, "window", "global", "self"]);

const isGlobal = (scope: Scope, node: SyntaxNode | undefined, name: string): boolean =>
  node?.type === "identifier" && node.text === name && !scope.lookUp(name);

export function isGlobalObject(scope: Scope, node: SyntaxNode): boolean {
  const { type, text } = unwrap(node);
  return type === "identifier" && GLOBAL_OBJECTS.has(text) && !scope.lookUp(text);
}

/** `exports` or `module.exports`. */
export function isExportsObject(scope: Scope, node: SyntaxNode): boolean {
  if (node.type !== "member_expression") return isGlobal(scope, node, "exports");
  return isGlobal(scope, node.children[0], "module") && node.field("property")?.text === "exports";
}

/** The reference behind a name. A local variable has none. */
export function nameReference(scope: Scope, name: string): Reference | undefined {
  const binding = scope.lookUp(name);
  if (binding) return binding.kind === "local" ? undefined : binding.reference;
  if (name !== "exports") return globalReference(name);
  scope.file.exports.escape();
  return EXPORTS;
}

/** The module that `require("…")` or `import("…")` loads. */
export function requiredModule(node: SyntaxNode): Reference | undefined {
  const callee = node.type === "call_expression" ? node.children[0] : undefined;
  if (callee?.type !== "import" && (callee?.type !== "identifier" || callee.text !== "require")) return undefined;
  const argument = node.field("arguments")?.children[0];
  const specifier = argument && (stringOf(argument) ?? besideThisFile(argument));
  return specifier === undefined ? undefined : moduleReference(specifier);
}

/** `__dirname + "/db"` and `path.join(__dirname, "db")`, as relative specifiers. */
function besideThisFile(node: SyntaxNode): string | undefined {
  const isJoin = node.type === "call_expression" && /\b(?:join|resolve)$/.test(node.children[0]?.text ?? "");
  const operands = isJoin ? node.field("arguments")?.children : node.type === "binary_expression" && node.children;
  if (!operands || operands[0]?.text !== "__dirname") return undefined;
  const parts = operands.slice(1).map(stringOf);
  return parts.includes(undefined) ? undefined : `./${parts.join("/")}`;
}

/** Splits `a.b.c` into the expression `a` and the names read from it. */
export function memberChain(node: SyntaxNode): { root: SyntaxNode; members: string[] } {
  const members: string[] = [];
  let root = unwrap(node);
  while (root.type === "member_expression" || root.type === "nested_identifier") {
    const [object, property] = [root.children[0], root.children.at(-1)];
    if (!object || !property) break;
    members.unshift(property.text);
    root = unwrap(object);
  }
  return { root, members };
}

/** What an expression always stands for, if that is a name, a member of one, or a top-level function or class. */
export function staticReference(scope: Scope, node: SyntaxNode): Reference | undefined {
  const { root, members } = memberChain(node);
  const reference = rootReference(scope, root);
  return reference && [reference, ...members].join(".");
}

function rootReference(scope: Scope, root: SyntaxNode): Reference | undefined {
  if (root.type === "identifier" || root.type === "shorthand_property_identifier") {
    return nameReference(scope, root.text);
  }
  if (isFunction(root) || root.type === "class" || root.type === "method_definition") {
    return scope.enclosing ? undefined : scope.file.exports.referenceTo("", root);
  }
  return requiredModule(root);
}

/** The same, for what comes from another module. */
export function importedReference(scope: Scope, node: SyntaxNode): Reference | undefined {
  const reference = staticReference(scope, node);
  return reference && isImported(reference) ? reference : undefined;
}
