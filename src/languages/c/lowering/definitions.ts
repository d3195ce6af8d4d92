/** Lowers what stands outside functions: namespaces, function definitions and global variables. */
import type { SyntaxNode } from "../../syntax/node.js";
import { isGroup, methodName } from "../declarations/collect.js";
import { declaratorsOf, hasKeyword, nameOf } from "../declarations/declarators.js";
import { qualify, scopeOf } from "../declarations/types.js";
import type { Context } from "./context.js";
import { type Home, lowerFunction, methodHeader } from "./functions.js";
import { defineGlobal } from "./variables.js";

export function lowerDefinition(context: Context, node: SyntaxNode, home: Home): void {
  if (isGroup(node) || node.type === "template_declaration") {
    return node.children.forEach((child) => lowerDefinition(context, child, home));
  }
  switch (node.type) {
    case "namespace_definition": {
      const [name, body] = [nameOf(node.field("name")), node.field("body")];
      const scope = name && !node.child("inline") ? qualify(home.scope, name) : home.scope;
      return body && lowerDefinition(context, body, { scope, isInternal: home.isInternal || !name });
    }
    case "friend_declaration":
      return node.children.forEach((child) => lowerDefinition(context, child, { scope: scopeOf(home.scope) }));
    case "function_definition":
      return node.child("pure_virtual_clause")
        ? lowerDeclaration(context, node, home)
        : lowerFunction(context, node, home);
    case "declaration":
    case "field_declaration":
      return lowerDeclaration(context, node, home);
  }
}

function lowerDeclaration(context: Context, node: SyntaxNode, { scope, record, isInternal }: Home): void {
  const { environment } = context;
  const isStatic = hasKeyword(node, "static");
  for (const { name: written, type, value } of declaratorsOf(node, scope)) {
    const name = (written.includes(".") && environment.lookUp(written, scope)?.name) || qualify(scope, written);
    if (record && !isStatic) {
      if (type.kind !== "function" || !(value || node.child("pure_virtual_clause"))) continue;
      const parameters = type.parameters.map(() => ({ name: "", start: node.start, end: node.end }));
      context.module.declare({
        ...methodHeader(record.name, methodName(written, record), node),
        parameters,
        modifiers: ["abstract"],
      });
    } else if (environment.resolve(type).kind === "function" || (!value && (record || hasKeyword(node, "extern")))) {
      (isStatic && !record ? context.staticNames : context.declares).add(name);
    } else if (written) {
      const variable = { name, type: environment.resolve(type), value };
      const define = (): void => defineGlobal(context, variable, isInternal || (isStatic && !record), node);
      context.inFrame({ ...context.top, scope: scopeOf(name) }, define);
    }
  }
}
