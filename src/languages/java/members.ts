/** Reads the members of a class, and lowers its initializers, constructors and methods. */
import type { Parameter, VariableDecl } from "../../ir/declaration.js";
import { CONSTRUCTOR, type Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { meant } from "./annotated.js";
import { lowerArguments } from "./calls.js";
import { isTypeDeclaration, lowerAnonymousClass } from "./classes.js";
import { lowerInitializer } from "./expressions.js";
import { type Assigned, assignedInConstructors, soleClassMade } from "./final-fields.js";
import { storeParameters } from "./generated.js";
import { defineMember, type JavaType, type MemberHeader, memberHeader, type Scope } from "./scope.js";
import { statementBody } from "./statement-methods.js";
import { lowerStatement } from "./statements.js";
import {
  declarationOf,
  hasModifier,
  type Naming,
  parametersOf,
  typeOf,
  withDimensions,
  withTypeParameters,
} from "./types.js";

export interface Field {
  readonly declaration: VariableDecl;
  readonly initializer?: SyntaxNode;
}

export interface Method {
  readonly node: SyntaxNode;
  readonly header: MemberHeader;
  readonly naming: Naming;
}

/** One step of initialization: a field's value, an enum constant, or a block. */
interface Step {
  readonly node: SyntaxNode;
  readonly field?: VariableDecl;
}

export interface Members {
  readonly isInterface: boolean;
  /** Of a record. */
  readonly components: readonly Parameter[] | undefined;
  /** Of an enum. */
  readonly constants: VariableDecl[];
  readonly fields: Field[];
  readonly methods: Method[];
  readonly types: SyntaxNode[];
  readonly staticSteps: Step[];
  readonly instanceSteps: Step[];
}

const CONSTANT = ["public", "static", "final"];

function flatten(body: SyntaxNode | undefined): SyntaxNode[] {
  return (body?.children ?? []).flatMap((node) =>
    node.type === "ERROR" || node.type === "enum_body_declarations" ? flatten(node) : [node],
  );
}

export function methodOf(node: SyntaxNode, outer: Naming, implied: readonly string[] = []): Method {
  const naming = withTypeParameters(node, outer);
  const isAbstract = !node.field("body") && !node.child("modifiers")?.child("native");
  const declaration = declarationOf(node, naming, isAbstract ? [...implied, "abstract"] : implied);
  const parameters = parametersOf(node, naming);
  const header: MemberHeader = node.type.endsWith("constructor_declaration")
    ? { ...declaration, parameters, name: CONSTRUCTOR, role: "constructor" }
    : { ...declaration, parameters, result: withDimensions(typeOf(node.field("type"), naming), node) };
  return { node, header, naming };
}

function declareFields(
  { naming }: JavaType,
  node: SyntaxNode,
  members: Members,
  implied: readonly string[],
  assigned: Assigned,
): void {
  const [shared, base] = [declarationOf(node, naming, implied), typeOf(node.field("type"), naming)];
  for (const declarator of node.fields("declarator")) {
    const [name, initializer] = [declarator.field("name")?.text ?? "", declarator.field("value")];
    const values = initializer ? [initializer] : (assigned.get(name) ?? []);
    const exactType = hasModifier(shared, "final") ? typeOf(soleClassMade(values), naming) : undefined;
    const declaration = { ...shared, name, type: withDimensions(base, declarator), ...(exactType && { exactType }) };
    members.fields.push({ declaration, initializer });
    const steps = hasModifier(declaration, "static") ? members.staticSteps : members.instanceSteps;
    if (initializer) steps.push({ node: initializer, field: declaration });
  }
}

export function declareMembers(type: JavaType, owner: SyntaxNode, body: SyntaxNode | undefined): Members {
  const isInterface = owner.type === "interface_declaration" || owner.type === "annotation_type_declaration";
  const components = owner.type === "record_declaration" ? parametersOf(owner, type.naming) : undefined;
  const fields = (components ?? []).map(({ name, start, end, annotations, type }): Field => ({
    declaration: { name, start, end, annotations, type, modifiers: ["private", "final"] },
  }));
  const members: Members = {
    isInterface,
    components,
    fields,
    constants: [],
    methods: [],
    types: [],
    staticSteps: [],
    instanceSteps: [],
  };
  const implied = meant(type.file, type.declaration, "static-members") ? ["static"] : [];
  const nodes = flatten(body);
  const assigned = assignedInConstructors(nodes);
  for (const node of nodes) {
    switch (node.type) {
      case "constant_declaration":
      case "field_declaration":
      case "local_variable_declaration":
        declareFields(type, node, members, isInterface ? CONSTANT : implied, assigned);
        break;
      case "method_declaration":
      case "annotation_type_element_declaration":
        members.methods.push(
          methodOf(node, type.naming, isInterface && !node.child("modifiers")?.child("private") ? ["public"] : implied),
        );
        break;
      case "constructor_declaration":
        members.methods.push(methodOf(node, type.naming));
        break;
      case "compact_constructor_declaration": {
        const method = methodOf(node, type.naming);
        members.methods.push({ ...method, header: { ...method.header, parameters: components ?? [] } });
        break;
      }
      case "enum_constant": {
        const declaration = { ...declarationOf(node, type.naming, CONSTANT), type: type.ref };
        members.constants.push(declaration);
        members.fields.push({ declaration });
        members.staticSteps.push({ node, field: declaration });
        break;
      }
      case "static_initializer":
        members.staticSteps.push({ node: node.child("block") ?? node });
        break;
      case "block":
        members.instanceSteps.push({ node });
        break;
      default:
        if (isTypeDeclaration(node)) members.types.push(node);
    }
  }
  for (const { header } of members.methods) {
    type.methods.set(header.name, [...(type.methods.get(header.name) ?? []), memberHeader(type, header)]);
  }
  return members;
}

function lowerStep(scope: Scope, { node, field }: Step): void {
  const { fn, type } = scope;
  if (!field) return lowerStatement(scope, node.type === "block" ? node : undefined);
  if (node.type === "enum_constant") {
    const body = node.field("body");
    const value = body ? lowerAnonymousClass(scope, body, type.ref) : fn.get(type.ref.name, node);
    return fn.set(
      scope.reference("name", field.name),
      fn.call({ kind: "value", value }, lowerArguments(scope, node), node),
      node,
    );
  }
  const value = fn.copy(lowerInitializer(scope, node, field.type), field, field.type);
  if (hasModifier(field, "static")) fn.set(scope.reference("name", field.name), value, field);
  else fn.store(scope.self(node), field.name, value, field);
}

export function lowerInitializers(type: JavaType, { staticSteps, instanceSteps }: Members): void {
  const { start, end } = type.declaration;
  const define = (steps: readonly Step[], header: Pick<MemberHeader, "name" | "role" | "modifiers">): void => {
    if (steps.length === 0) return;
    defineMember(type, { ...header, start, end, parameters: [] }, (scope) =>
      steps.forEach((step) => lowerStep(scope, step)),
    );
  };
  define(staticSteps, { name: "<clinit>", role: "module", modifiers: ["static"] });
  define(instanceSteps, { name: "<fields>", role: "fields" });
}

/** The call of the superclass's constructor that a constructor makes when it shows none. */
export function callSuper(scope: Scope, at: Span): void {
  if (scope.type.superclass) scope.fn.call({ kind: "super", receiver: scope.self(at), name: CONSTRUCTOR }, [], at);
}

export function lowerMethods(type: JavaType, { methods }: Members): void {
  for (const { node, header, naming } of methods) {
    const body = node.field("body");
    if (body) {
      const lower = (scope: Scope): void => {
        if (header.role === "constructor" && !body.child("explicit_constructor_invocation")) callSuper(scope, node);
        lowerStatement(scope, body);
        if (node.type === "compact_constructor_declaration") storeParameters(scope, node);
      };
      defineMember(type, header, lower, naming);
      continue;
    }
    const statement = statementBody(type.file, node, header);
    if (statement) defineMember(type, concrete(header), statement);
    else type.file.module.declare(memberHeader(type, header));
  }
}

const concrete = (header: MemberHeader): MemberHeader => ({
  ...header,
  modifiers: header.modifiers?.filter((modifier) => modifier !== "abstract"),
});
