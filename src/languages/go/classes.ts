/**
 * Declares Go's types as classes.
 *
 * Another file cannot tell `T(x)` from a call, nor name the fields of `T{a, b}`. So a package-level type comes with a
 * small function for each, which the resolver hands out.
 */
import type { Annotation, ClassDecl, Parameter, TypeRef, VariableDecl } from "../../ir/declaration.js";
import type { FunctionBuilder } from "../../ir/function-builder.js";
import { parameterLocal, type Span } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { stringValue, unescape } from "./constants.js";
import { type GoFile, namesOf, Scope, spanOf, specsOf, type TypeContext, withoutParentheses } from "./context.js";
import { ANY, type DeclaredType, Prefix } from "./linkage.js";
import { bindTypeParameters, informative, readSignature, readType } from "./types.js";

type Shape = Pick<ClassDecl, "kind" | "bases" | "fields" | "valueType" | "annotations" | "modifiers">;

interface NewType {
  readonly name: string;
  /** Its name within the package. That of a local or anonymous type is made unique by its position. */
  readonly reference: string;
  readonly definition: SyntaxNode;
  readonly at: Span;
}

const TAG = /([^\s:"]+):"((?:[^"\\]|\\.)*)"/g;

/** Makes the names of a type declaration known. They may be used before `defineTypes` has read them. */
export function bindTypes({ file, scope }: TypeContext, declaration: SyntaxNode): void {
  for (const spec of specsOf(declaration)) {
    const name = spec.field("name")?.text;
    if (name) scope.bind(name, { kind: "type", type: { name: scope === file.scope ? name : `${name}#${spec.start}` } });
  }
}

export function defineTypes({ file, scope }: TypeContext, declaration: SyntaxNode): void {
  for (const spec of specsOf(declaration)) {
    const [name, written] = [spec.field("name")?.text, spec.field("type")];
    const binding = name === undefined ? undefined : scope.own(name);
    if (name === undefined || !written || binding?.kind !== "type") continue;
    const cx = { file, scope: new Scope(scope) };
    bindTypeParameters(cx, spec.field("type_parameters"));
    const reference = binding.type.name;
    if (spec.type === "type_alias") {
      const type = readType(cx, written);
      file.types.push({ name: reference, aliasOf: type.name });
      scope.bind(name, { kind: "type", type });
    } else {
      const declared = declareClass(cx, { name, reference, definition: withoutParentheses(written), at: spanOf(spec) });
      file.types.push(scope === file.scope ? { ...declared, ...helpersOf(file, declared, spanOf(spec)) } : declared);
    }
  }
}

export function declareAnonymousType(cx: TypeContext, definition: SyntaxNode): TypeRef {
  const name = definition.type === "struct_type" ? "struct" : "interface";
  const reference = `${name}#${definition.start}`;
  if (!cx.file.layouts.has(reference)) {
    cx.file.types.push(declareClass(cx, { name, reference, definition, at: spanOf(definition) }));
  }
  return { name: reference };
}

function declareClass(cx: TypeContext, type: NewType): DeclaredType {
  const { name, reference, definition, at } = type;
  const { module, layouts } = cx.file;
  const add = (shape: Shape): number => module.addClass({ name, path: reference, ...shape, ...at });
  if (definition.type === "struct_type") {
    const shape = structShape(cx, definition);
    layouts.set(reference, {
      kind: "struct",
      fields: shape.fields.map((f) => ({ name: f.name, type: f.type ?? ANY })),
    });
    return { name: reference, index: add(shape) };
  }
  if (definition.type === "interface_type") {
    layouts.set(reference, { kind: "other", underlying: ANY });
    return { name: reference, index: declareInterface(cx, type, add) };
  }
  const base = readType(cx, definition);
  const layout = base.pointer ? undefined : layouts.get(base.name);
  layouts.set(reference, layout ?? { kind: "other", underlying: base });
  if (base === ANY) return { name: reference };
  const valueType = layout?.kind === "struct" || undefined;
  const modifiers = [base.args ? "collection" : "defined"];
  const index = add({ kind: "class", bases: [base], fields: [], valueType, modifiers });
  return { name: reference, index, element: base.args?.at(-1)?.name };
}

/** Nothing for an interface with no methods: every type would implement it. */
function declareInterface(
  cx: TypeContext,
  { reference, definition }: NewType,
  add: (shape: Shape) => number,
): number | undefined {
  const methods = definition.childrenOf("method_elem");
  const bases = definition.childrenOf("type_elem").flatMap((embedded) => informative(readType(cx, embedded)) ?? []);
  if (methods.length + bases.length === 0) return undefined;
  const owner = add({ kind: "structural", bases, fields: [] });
  for (const method of methods) {
    const name = method.field("name")?.text ?? "_";
    const { parameters, result } = readSignature(cx, method);
    const path = `${reference}.${name}`;
    cx.file.module.declare({ name, path, parameters, result, owner, modifiers: ["abstract"], ...spanOf(method) });
  }
  return owner;
}

function structShape(cx: TypeContext, struct: SyntaxNode): Shape {
  const bases: TypeRef[] = [];
  const fields: VariableDecl[] = [];
  for (const declaration of struct.children[0]?.childrenOf("field_declaration") ?? []) {
    const written = declaration.field("type");
    const type = readType(cx, written);
    const names = namesOf(declaration);
    const annotations = tagsOf(declaration.field("tag"));
    for (const name of names) fields.push({ name: name.text, type: informative(type), annotations, ...spanOf(name) });
    if (names.length > 0 || !written) continue;
    bases.push(type);
    fields.push({
      name: embeddedName(written),
      type: declaration.child("*") ? { ...type, pointer: true } : type,
      modifiers: ["embedded"],
      ...spanOf(declaration),
    });
  }
  // The struct repeats its fields' tags, so that a selector can ask for a type that has a tagged field.
  const annotations = fields.flatMap((field) => field.annotations ?? []);
  return { kind: "class", bases, fields, valueType: true, annotations, modifiers: ["struct"] };
}

function embeddedName(type: SyntaxNode): string {
  const named = type.field("type") ?? type;
  return (named.field("name") ?? named).text;
}

function tagsOf(tag: SyntaxNode | undefined): Annotation[] | undefined {
  if (!tag) return undefined;
  return [...stringValue(tag).matchAll(TAG)].map(([, key = "", text = ""]) => ({
    text: key,
    name: Prefix.tag + key,
    args: [{ text, value: unescape(text) }],
    ...spanOf(tag),
  }));
}

function helpersOf(file: GoFile, { name }: DeclaredType, at: Span): Pick<DeclaredType, "converter" | "filler"> {
  const open = (path: string, names: readonly string[], result?: TypeRef): FunctionBuilder => {
    const parameters = names.map((parameter): Parameter => ({ name: parameter, ...at }));
    return file.module.open({ name: path, path, parameters, result, modifiers: ["synthetic"], ...at });
  };
  const converter = open(name, ["<value>"], { name });
  converter.return(parameterLocal(0), at);
  converter.finish();
  const layout = file.layouts.get(name);
  if (layout?.kind !== "struct" || layout.fields.length === 0) return { converter: converter.index };
  const filler = open(`${name}{}`, ["<struct>", ...layout.fields.map((_, position) => `<${position}>`)]);
  layout.fields.forEach((field, position) =>
    filler.store(parameterLocal(0), field.name, parameterLocal(position + 1), at),
  );
  filler.finish();
  return { converter: converter.index, filler: filler.index };
}
