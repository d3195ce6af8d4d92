/** Lowers `class`. Its body runs in the enclosing function, and what that binds is stored on the class value. */
import type { ClassDecl, TypeRef } from "../../ir/declaration.js";
import type { FunctionBuilder } from "../../ir/function-builder.js";
import type { SyntaxNode } from "../syntax/node.js";
import { BoundNames } from "./bound-names.js";
import { decorate, runNew } from "./functions.js";
import { classReference } from "./linkage.js";
import { addRecordConstructor, openConstructor, restParameters } from "./records.js";
import type { OpenClass, Scope } from "./scope.js";
import { lowerBlock } from "./statements.js";
import { isPositional, parts, spanOf } from "./syntax.js";
import { readAnnotations, readType } from "./types.js";

/** Bases that add nothing at run time. */
const INERT_BASES = /^(?:object|abc\.ABC|typing(?:_extensions)?\.(?:Generic|Protocol))$/;

export function lowerClass(outer: Scope, node: SyntaxNode, decorators: readonly SyntaxNode[]): void {
  const { fn, file } = outer;
  const name = node.field("name")?.text ?? "";
  const written = parts(node.field("superclasses")).filter(isPositional);
  const origins = written.map((base) => outer.origin(base.type === "subscript" ? base.field("value") : base) ?? "");
  const bases = written.flatMap((base, position) =>
    INERT_BASES.test(origins[position] ?? "") ? [] : (readType(outer, base) ?? []),
  );
  const annotations = readAnnotations(outer, decorators);
  const declaration: ClassDecl = {
    name,
    path: outer.qualify(name),
    ...spanOf(node),
    kind: kindOf(outer, origins),
    bases,
    fields: [],
    ...(annotations && { annotations }),
  };
  const index = file.module.addClass(declaration);
  const reference = classReference(index);
  const isLocal = outer.enclosingFunction !== undefined;
  if (outer.kind === "function") outer.define(name, reference);

  const body = node.field("body");
  const bound = new BoundNames(body);
  const openClass: OpenClass = {
    index,
    body,
    members: [...bound.names.keys()],
    fields: new Map(),
    methods: [],
    attributes: new Map(),
  };
  file.classes.set(index, openClass);
  // An instance carries the captured variables of inherited methods too.
  for (const base of isLocal ? bases : []) openClass.methods.push(...capturingMethods(outer, base));
  const scope = outer.nested({ kind: "class", fn, path: declaration.path, bound, openClass });
  lowerBlock(scope, body);
  addRecordConstructor(scope, { openClass, node, decorators, bases, origins });
  if (scope.binds("__new__") && !scope.binds("__init__") && !openClass.recordFields)
    addNewConstructor(scope, openClass, node);
  file.module.classes[index] = { ...declaration, fields: [...openClass.fields.values()] };

  const value = isLocal ? fn.localClass(index, openClass.methods, node) : fn.get(reference, node);
  for (const [attribute, at] of openClass.attributes) fn.store(value, attribute, scope.read(attribute, at), at);
  // Nearly every class decorator returns the class, or something that stands in for it.
  decorate(outer, value, decorators);
  if (outer.kind === "module") file.bindings.set(name, { kind: "class", index });
  else outer.assign(name, value, node);
}

function capturingMethods(scope: Scope, base: TypeRef): readonly FunctionBuilder[] {
  return scope.classOf(base)?.methods.filter(({ parent }) => parent === scope.enclosingFunction) ?? [];
}

/** A class with only `__new__` gets the fields of the object that it returns. */
function addNewConstructor(scope: Scope, openClass: OpenClass, node: SyntaxNode): void {
  const at = spanOf(node.field("name") ?? node);
  const parameters = restParameters(at);
  const fn = openConstructor(scope, openClass, parameters, at);
  runNew(fn, { parameters, ...at });
  fn.finish();
}

function kindOf({ file }: Scope, baseOrigins: readonly string[]): ClassDecl["kind"] {
  if (baseOrigins.some((origin) => file.conventions("enum", origin))) return "enum";
  return baseOrigins.some((origin) => /^typing(?:_extensions)?\.Protocol$/.test(origin)) ? "structural" : "class";
}
