/** Lowers `class`. Its body runs in the enclosing function, and what that binds is stored on the class value. */
import type { ClassDecl } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { BoundNames } from "./bound-names.js";
import { decorate } from "./functions.js";
import { classReference } from "./linkage.js";
import { addRecordConstructor } from "./records.js";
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
    kind: kindOf(origins),
    bases,
    fields: [],
    ...(annotations && { annotations }),
  };
  const index = file.module.addClass(declaration);
  const reference = classReference(index);
  const isLocal = outer.enclosingFunction !== undefined;
  if (outer.kind === "function") outer.define(name, reference);

  const body = node.field("body");
  const openClass: OpenClass = { index, name, fields: new Map(), methods: [], attributes: new Map() };
  const scope = outer.nested({ kind: "class", fn, path: declaration.path, bound: new BoundNames(body), openClass });
  lowerBlock(scope, body);
  addRecordConstructor(scope, { openClass, node, decorators, bases, origins });
  file.module.classes[index] = { ...declaration, fields: [...openClass.fields.values()] };

  const value = isLocal ? fn.localClass(index, openClass.methods, node) : fn.get(reference, node);
  for (const [attribute, at] of openClass.attributes) fn.store(value, attribute, scope.read(attribute, at), at);
  // Nearly every class decorator returns the class, or something that stands in for it.
  decorate(outer, value, decorators);
  if (outer.kind === "module") file.bindings.set(name, { kind: "class", index });
  else outer.assign(name, value, node);
}

function kindOf(baseOrigins: readonly string[]): ClassDecl["kind"] {
  if (baseOrigins.some((origin) => /^enum\.|\.(?:Text|Integer)Choices$/.test(origin))) return "enum";
  return baseOrigins.some((origin) => /^typing(?:_extensions)?\.Protocol$/.test(origin)) ? "structural" : "class";
}
