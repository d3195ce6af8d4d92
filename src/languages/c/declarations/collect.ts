/** Collects what one file declares, by qualified name. It holds no syntax, so a header's is kept for its includers. */
import { CONSTRUCTOR } from "../../../ir/instruction.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { evaluate } from "../constants.js";
import { typeParameter } from "../linkage.js";
import { tokenize } from "../preprocessor/tokens.js";
import {
  declaratorsOf,
  describedType,
  hasKeyword,
  nameOf,
  RECORD_SPECIFIERS,
  recordName,
  specifiedType,
} from "./declarators.js";
import {
  DESTRUCTOR,
  lastPart,
  LONG,
  qualify,
  type Record,
  type RecordDefinition,
  scopeOf,
  type Signature,
  type Type,
  UNKNOWN,
} from "./types.js";

export type Entity = Readonly<
  | { kind: "type" | "variable"; type: Type }
  | { kind: "function"; signatures: readonly Signature[] }
  /** `NaN` when its value is not known. */
  | { kind: "enumerator"; value: number }
  /** A using-declaration or a namespace alias. */
  | { kind: "alias"; of: string }
>;

export interface Declarations {
  /** A record is under `tagOf(name)`, since C lets a function or a typedef have the same name. */
  readonly entities: Map<string, Entity>;
  /** The namespaces of its using-directives. */
  readonly usings: Set<string>;
}

export const tagOf = (name: string): string => `${name} tag`;

/** Nodes that only group declarations. */
const GROUPS = /^(?:translation_unit|declaration_list|field_declaration_list|linkage_specification|ERROR|preproc_\w+)$/;

export const isGroup = (node: SyntaxNode): boolean => GROUPS.test(node.type);

/** The name under which the IR knows a member function. */
export function methodName(name: string, owner: Pick<Record, "name">): string {
  if (name.startsWith("~")) return DESTRUCTOR;
  return name === lastPart(owner.name) ? CONSTRUCTOR : name;
}

export class Collector {
  readonly declarations: Declarations = { entities: new Map(), usings: new Set() };
  /** The records met since this was last emptied. */
  readonly records: RecordDefinition[] = [];

  /** C has no nested scopes outside functions. */
  constructor(private readonly isCpp: boolean) {}

  collect(node: SyntaxNode, scope: string, owner?: Record, slot?: string): void {
    if (isGroup(node)) return node.children.forEach((child) => this.collect(child, scope, owner, slot));
    switch (node.type) {
      case "namespace_definition": {
        const [name, body] = [nameOf(node.field("name")), node.field("body")];
        return body && this.collect(body, name && !node.child("inline") ? qualify(scope, name) : scope);
      }
      case "template_declaration":
        this.collectTypeParameters(node, scope);
        return node.children.slice(1).forEach((child) => this.collect(child, scope, owner));
      case "friend_declaration":
        return node.children.forEach((child) => this.collect(child, scopeOf(scope)));
      case "using_declaration": {
        const of = nameOf(node.children.at(-1));
        if (node.child("namespace")) this.declarations.usings.add(of).add(qualify(scope, of));
        else if (!owner) this.add(qualify(scope, lastPart(of)), { kind: "alias", of });
        return;
      }
      case "namespace_alias_definition":
        return this.add(qualify(scope, nameOf(node.field("name"))), {
          kind: "alias",
          of: nameOf(node.children.at(-1)),
        });
      case "alias_declaration":
        return this.add(qualify(scope, nameOf(node.field("name"))), {
          kind: "type",
          type: describedType(node.field("type"), scope),
        });
      case "type_definition":
        return this.collectTypedef(node, scope);
      case "declaration":
      case "field_declaration":
      case "function_definition":
        return this.collectDeclarators(node, scope, owner, slot);
      default:
        return this.collectSpecifier(node, scope);
    }
  }

  /** Collects the record or enumeration that a type specifier defines, if it does. */
  collectSpecifier(node: SyntaxNode | undefined, scope: string, typedefName?: string): void {
    const body = node?.field("body");
    if (!node || !body) return;
    if (node.type === "enum_specifier") return this.collectEnumeration(node, body, scope);
    if (!RECORD_SPECIFIERS.has(node.type)) return;
    const tag = qualify(scope, recordName(node));
    const name = typedefName && !node.field("name") ? qualify(scope, typedefName) : tag;
    const bases = (node.child("base_class_clause")?.children ?? []).map((base) => specifiedType(base, scope));
    const record: Record = {
      name,
      bases: bases.filter((base) => base !== UNKNOWN),
      members: [],
      methods: new Map(),
      hasInitializers: false,
    };
    this.add(tagOf(tag), { kind: "type", type: { kind: "record", record } });
    this.records.push({ record, node });
    this.collect(body, this.isCpp ? name : scope, record, node.type === "union_specifier" ? "<union>" : undefined);
  }

  private collectTypeParameters(template: SyntaxNode, scope: string): void {
    const record = template.children.find(({ type }) => RECORD_SPECIFIERS.has(type));
    if (!record) return;
    const owner = qualify(scope, recordName(record));
    for (const [position, parameter] of (template.field("parameters")?.children ?? []).entries()) {
      const name = /^(?:optional_)?type_parameter/.test(parameter.type)
        ? parameter.child("type_identifier")?.text
        : undefined;
      const type: Type = { kind: "library", name: typeParameter(owner, position), args: [], isClass: false };
      if (name) this.add(qualify(owner, name), { kind: "type", type });
    }
  }

  private collectTypedef(node: SyntaxNode, scope: string): void {
    const declarators = declaratorsOf(node, scope);
    this.collectSpecifier(node.field("type"), scope, declarators[0]?.name);
    for (const { name, type } of declarators) this.add(qualify(scope, name), { kind: "type", type });
  }

  private collectDeclarators(node: SyntaxNode, scope: string, owner?: Record, slot?: string): void {
    const specifier = node.field("type");
    const declarators = declaratorsOf(node, scope);
    const body = specifier?.field("body");
    if (
      owner &&
      body &&
      declarators.length === 0 &&
      RECORD_SPECIFIERS.has(specifier?.type ?? "") &&
      !specifier?.field("name")
    ) {
      // The members of an anonymous struct or union belong to the record around it.
      return this.collect(
        body,
        scope,
        owner,
        specifier?.type === "union_specifier" ? `<union ${owner.members.length}>` : undefined,
      );
    }
    this.collectSpecifier(specifier, scope);
    for (const { name, type, value } of declarators) {
      if (!owner || hasKeyword(node, "static")) {
        // A qualified declarator defines what is declared elsewhere.
        if (name.includes(".")) continue;
        this.add(
          qualify(scope, name),
          type.kind === "function" ? { kind: "function", signatures: [type] } : { kind: "variable", type },
        );
      } else if (type.kind === "function") {
        const method = methodName(name, owner);
        owner.methods.set(method, [...(owner.methods.get(method) ?? []), type]);
      } else {
        owner.members.push({ name, type, slot: slot ?? name });
        owner.hasInitializers ||= value !== undefined;
      }
    }
  }

  private collectEnumeration(node: SyntaxNode, body: SyntaxNode, scope: string): void {
    const name = nameOf(node.field("name"));
    const isScoped = node.child("class") ?? node.child("struct");
    const values = new Map<string, number>();
    let value = -1;
    if (name) this.add(tagOf(qualify(scope, name)), { kind: "type", type: LONG });
    for (const enumerator of body.childrenOf("enumerator")) {
      const [label, given] = [nameOf(enumerator.field("name")), enumerator.field("value")];
      value = given ? evaluate(tokenize(given.text), (other) => values.get(other) ?? NaN) : value + 1;
      values.set(label, value);
      if (!isScoped) this.add(qualify(scope, label), { kind: "enumerator", value });
      if (name && this.isCpp) this.add(qualify(qualify(scope, name), label), { kind: "enumerator", value });
    }
  }

  /** The first declaration wins: it is that of the default configuration. */
  private add(name: string, entity: Entity): void {
    const known = this.declarations.entities.get(name);
    const merged = known ? mergeEntities(known, entity) : entity;
    this.declarations.entities.set(name, merged);
  }
}

export const mergeEntities = (first: Entity, second: Entity): Entity =>
  first.kind === "function" && second.kind === "function"
    ? { kind: "function", signatures: [...first.signatures, ...second.signatures] }
    : first;
