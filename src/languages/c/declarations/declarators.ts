/** Reads names and types, as they are written, out of declarations. */
import type { SyntaxNode } from "../../syntax/node.js";
import { numberValue } from "../constants.js";
import { systemType } from "./system-types.js";
import { CHAR, type Formal, INT, LONG, numberType, pointerTo, type Signature, type Type, UNKNOWN } from "./types.js";

export interface Declarator {
  /** With dots for `::`. Empty if it is abstract. */
  readonly name: string;
  readonly type: Type;
  readonly value?: SyntaxNode;
  /** The declarator that gave it its function type. */
  readonly signature?: SyntaxNode;
  /** The names of a structured binding. */
  readonly parts?: readonly SyntaxNode[];
}

export const RECORD_SPECIFIERS = new Set(["struct_specifier", "class_specifier", "union_specifier"]);

/** A name with dots for `::` and no template arguments. A leading dot marks the global scope. */
export function nameOf(node: SyntaxNode | undefined): string {
  if (!node) return "";
  switch (node.type) {
    case "qualified_identifier":
      return `${nameOf(node.field("scope"))}.${nameOf(node.fields("name").at(-1))}`;
    case "template_type":
    case "template_function":
    case "template_method":
      return nameOf(node.field("name"));
    case "dependent_name":
      return nameOf(node.children[0]);
    case "nested_namespace_specifier":
      return node.children.map(nameOf).join(".");
    case "operator_cast":
      return "operator cast";
    case "operator_name":
    case "destructor_name":
      return node.text.replace(/\s/g, "");
    default:
      return node.text;
  }
}

export function templateArguments(node: SyntaxNode | undefined, scope: string): Type[] {
  if (node?.type === "qualified_identifier") return templateArguments(node.fields("name").at(-1), scope);
  return (node?.field("arguments")?.children ?? []).map((argument) => describedType(argument, scope));
}

/** An unnamed struct is named after its position. */
export const recordName = (specifier: SyntaxNode): string =>
  nameOf(specifier.field("name")) || `<unnamed ${specifier.start}>`;

export const hasKeyword = (node: SyntaxNode, keyword: string): boolean =>
  node.children.some(
    ({ type, all }) => /^(?:type_qualifier|storage_class_specifier)$/.test(type) && all[0]?.type === keyword,
  );

function qualified(type: Type, node: SyntaxNode): Type {
  if (!node.child("type_qualifier")) return type;
  return { ...type, volatile: hasKeyword(node, "volatile"), constant: hasKeyword(node, "const") };
}

/** The type that a declaration's specifiers give, before any declarator. */
export const baseType = (declaration: SyntaxNode, scope: string): Type =>
  qualified(specifiedType(declaration.field("type"), scope), declaration);

export function specifiedType(node: SyntaxNode | undefined, scope: string): Type {
  switch (node?.type) {
    case "primitive_type":
      return systemType(node.text) ?? LONG;
    case "sized_type_specifier":
      if (/\bchar\b/.test(node.text)) return CHAR;
      return /\bdouble\b/.test(node.text) ? numberType("double") : /^signed(?: int)?$/.test(node.text) ? INT : LONG;
    case "enum_specifier":
      return LONG;
    case "struct_specifier":
    case "class_specifier":
    case "union_specifier":
      return { kind: "named", name: recordName(node), scope, args: [], tagged: true };
    case "identifier":
    case "type_identifier":
    case "qualified_identifier":
    case "template_type":
    case "template_function":
      return { kind: "named", name: nameOf(node), scope, args: templateArguments(node, scope) };
    case "dependent_type":
      return specifiedType(node.children[0], scope);
    default:
      return UNKNOWN;
  }
}

/** The type of a cast or a template argument. */
export function describedType(node: SyntaxNode | undefined, scope: string): Type {
  if (node?.type !== "type_descriptor") return specifiedType(node, scope);
  return readDeclarator(node.field("declarator"), baseType(node, scope), scope).type;
}

export function declaratorsOf(declaration: SyntaxNode, scope: string): Declarator[] {
  const base = baseType(declaration, scope);
  const declarators: Declarator[] = [];
  for (const node of declaration.children) {
    const last = declarators.at(-1);
    if (node.role === "declarator" && node.type !== "ms_call_modifier")
      declarators.push(readDeclarator(node, base, scope));
    else if (last && /^(?:default_)?value$/.test(node.role ?? "")) declarators.splice(-1, 1, { ...last, value: node });
  }
  return declarators;
}

export function readDeclarator(outermost: SyntaxNode | undefined, base: Type, scope: string): Declarator {
  let type = base;
  let value: SyntaxNode | undefined;
  let signature: SyntaxNode | undefined;
  for (let node = outermost; node;) {
    let inner = node.field("declarator");
    switch (node.type.replace(/^abstract_|_type(?=_declarator)/, "")) {
      case "init_declarator":
        value = node.field("value");
        break;
      case "pointer_declarator":
        type = qualified(pointerTo(type), node);
        break;
      case "reference_declarator":
        if (node.child("&")) type = { kind: "reference", to: type };
        inner = node.children[0];
        break;
      case "array_declarator":
        type = { kind: "array", to: type, length: numberValue(node.field("size")?.text ?? "?") };
        break;
      case "function_declarator":
        type = signatureOf(node, type, scope);
        signature = node;
        break;
      case "parenthesized_declarator":
      case "attributed_declarator":
      case "variadic_declarator":
        inner = node.children.find((child) => child.type !== "ms_call_modifier");
        break;
      case "structured_binding_declarator":
        return { name: "", type, value, parts: node.children };
      default: {
        const name = nameOf(node);
        const isConversion = name.endsWith("operator cast");
        return { name, type: isConversion ? signatureOf(node, UNKNOWN, scope) : type, value, signature };
      }
    }
    node = inner;
  }
  return { name: "", type, value, signature };
}

export interface WrittenParameter extends Declarator {
  readonly node: SyntaxNode;
  /** A parameter pack, or C's `...`, which has no name. */
  readonly isRest: boolean;
}

export function parametersOf(signature: SyntaxNode | undefined, scope: string): WrittenParameter[] {
  return (signature?.field("parameters")?.all ?? []).flatMap((node): WrittenParameter[] => {
    if (node.type === "..." || node.type === "variadic_parameter")
      return [{ name: "", type: UNKNOWN, node, isRest: true }];
    if (node.type === "identifier") return [{ name: node.text, type: UNKNOWN, node, isRest: false }];
    if (!node.type.endsWith("parameter_declaration") || node.text === "void") return [];
    const { name, type } = readDeclarator(node.field("declarator"), baseType(node, scope), scope);
    const isRest = node.type === "variadic_parameter_declaration";
    const decayed = type.kind === "array" ? pointerTo(type.to) : type;
    return [{ name, type: isRest ? UNKNOWN : decayed, value: node.field("default_value"), node, isRest }];
  });
}

export function signatureOf(node: SyntaxNode, result: Type, scope: string): Signature {
  const written = parametersOf(node, scope);
  const parameters = written.flatMap(({ type, value, isRest }): Formal[] =>
    isRest ? [] : [{ type, fallback: value?.text }],
  );
  const trailing = node.child("trailing_return_type")?.children[0];
  const variadic = written.length > parameters.length;
  return { kind: "function", result: trailing ? describedType(trailing, scope) : result, parameters, variadic };
}
