/** Lowers structs and classes: their declarations, and the making and unmaking of their bases and members. */
import type { ClassDecl } from "../../../ir/declaration.js";
import { type Callee, CONSTRUCTOR } from "../../../ir/instruction.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { isGroup } from "../declarations/collect.js";
import { declaratorsOf, hasKeyword, nameOf } from "../declarations/declarators.js";
import {
  DESTRUCTOR,
  lastPart,
  pointerTo,
  type Record,
  type RecordDefinition,
  type Type,
  typeRef,
  UNKNOWN,
} from "../declarations/types.js";
import { memberOf, thisValue } from "./access.js";
import { invoke, operandsOf } from "./arguments.js";
import { type Context, newFrame } from "./context.js";
import { lowerDefinition } from "./definitions.js";
import { valueOf } from "./expressions.js";
import { methodHeader } from "./functions.js";
import { initialValue } from "./initializers.js";
import { destroy, hasDestructor, lendsMembers, needsConstruction } from "./objects.js";
import { read } from "./places.js";
import { variableType } from "./variables.js";

/** Lowers the records that have been collected since the last time. */
export function lowerRecords(context: Context): void {
  for (const definition of context.collector.records.splice(0)) {
    const { record, node } = definition;
    context.module.addClass(classOf(context, definition));
    const body = node.field("body");
    if (!context.isCpp || !body) continue;
    if (needsConstruction(context, record)) lowerMemberDefaults(context, record, body);
    context.inFrame(context.top, () => lowerDefinition(context, body, { scope: record.name, record }));
  }
}

function classOf({ environment }: Context, { record, node: { start, end } }: RecordDefinition): ClassDecl {
  return {
    name: lastPart(record.name),
    path: record.name,
    kind: "class",
    valueType: true,
    bases: record.bases.flatMap((base) => typeRef(environment.resolve(base)) ?? []),
    fields: record.members.map(({ name, type }) => ({
      name,
      type: variableType(environment.resolve(type)),
      start,
      end,
    })),
    start,
    end,
  };
}

const fieldDeclarations = (node: SyntaxNode): SyntaxNode[] =>
  isGroup(node)
    ? node.children.flatMap(fieldDeclarations)
    : node.type === "field_declaration" && !hasKeyword(node, "static")
      ? [node]
      : [];

/** The default values of members, and the default construction of those that are objects. */
function lowerMemberDefaults(context: Context, record: Record, body: SyntaxNode): void {
  const { environment } = context;
  const fields = fieldDeclarations(body).flatMap((node) =>
    declaratorsOf(node, record.name).map(({ name, type, value }) => ({
      name,
      value,
      node,
      type: environment.resolve(type),
    })),
  );
  const isMade = (type: Type): boolean =>
    type.kind === "record" &&
    type.record !== record &&
    needsConstruction(context, type.record) &&
    takesNoArguments(context, type.record);
  const initialized = fields.filter(
    ({ type, value }) =>
      type.kind !== "function" &&
      (value || isMade(type) || (type.kind === "library" && type.isClass && lendsMembers(record))),
  );
  if (initialized.length === 0) return;
  const code = context.module.open({ ...methodHeader(record.name, "<fields>", body), role: "fields", parameters: [] });
  context.inFrame(newFrame(code, record.name, UNKNOWN, { variable: code.receiver, record }), () => {
    for (const { name, type, value, node } of initialized) {
      code.store(code.receiver.local, name, initialValue(context, type, value, node).local, node);
    }
  });
  code.finish();
}

function takesNoArguments({ environment }: Context, record: Record): boolean {
  const constructors = environment.methods(record, CONSTRUCTOR);
  return (
    constructors.length === 0 || constructors.some(({ parameters }) => parameters.every(({ fallback }) => fallback))
  );
}

/** What a constructor does before its body: its initializer list, and the bases that this leaves out. */
export function initializeParts(context: Context, definition: SyntaxNode): void {
  const { code, environment, scope } = context;
  const record = context.frame.self?.record;
  const self = thisValue(context, definition);
  const constructBase = (base: Type, args: readonly SyntaxNode[], at: SyntaxNode): void => {
    const signatures = base.kind === "record" ? environment.methods(base.record, CONSTRUCTOR) : [];
    const callee: Callee = { kind: "super", receiver: self.local, name: CONSTRUCTOR, of: typeRef(base) };
    if (signatures.length > 0 || args.length > 0) invoke(context, callee, signatures, operandsOf(context, args), at);
  };
  const initializers = (definition.child("field_initializer_list")?.children ?? []).map((node) => {
    const name = nameOf(node.children[0]);
    const isMember = record ? environment.member(record, name) : !/^[A-Z]|\./.test(name);
    const base = isMember ? undefined : environment.resolve({ kind: "named", name, scope, args: [] });
    return { node, name, base, given: node.children.find(({ type }) => type.endsWith("_list")) };
  });
  const named = initializers.flatMap(({ base }) => (base?.kind === "record" ? [base.record] : []));
  for (const written of record && !named.includes(record) ? record.bases : []) {
    const base = environment.resolve(written);
    if (base.kind === "record" && !named.includes(base.record)) constructBase(base, [], definition);
  }
  for (const { node, name, base, given } of initializers) {
    if (base) {
      constructBase(base, given?.children ?? [], node);
      continue;
    }
    const member = record && environment.member(record, name);
    const declared = environment.resolve(member?.type ?? UNKNOWN);
    const value =
      declared.kind === "reference"
        ? valueOf(context, given?.children[0], node)
        : initialValue(context, declared, given, node);
    code.store(self.local, member?.slot ?? name, value.local, node);
  }
}

/** What a destructor does after its body. */
export function destroyParts(context: Context, at: SyntaxNode): void {
  const { code, environment } = context;
  const record = context.frame.self?.record;
  const self = thisValue(context, at);
  for (const { name } of record?.members ?? []) {
    const member = memberOf(context, self, name);
    const type = member.type.kind === "pointer" && member.type.smart ? member.type.to : member.type;
    if (hasDestructor(context, type)) destroy(context, { local: read(context, member, at).local, type }, at);
  }
  for (const base of record?.bases.map((written) => environment.resolve(written)) ?? []) {
    if (hasDestructor(context, base))
      code.call({ kind: "super", receiver: self.local, name: DESTRUCTOR, of: typeRef(pointerTo(base)) }, [], at);
  }
}
