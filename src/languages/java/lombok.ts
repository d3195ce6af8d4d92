/** The members that Lombok generates: accessors, constructors, builders and loggers. */
import type { Annotation, Declaration, Parameter, TypeRef, VariableDecl } from "../../ir/declaration.js";
import { CONSTRUCTOR, Field, type Local, parameterLocal } from "../../ir/instruction.js";
import { capitalized } from "../jvm/accessors.js";
import { nestedReference, parseReference } from "../jvm/linkage.js";
import { addFields, addType } from "./classes.js";
import { generate, generateGetter, holderOf, parameterFor, storeParameters } from "./generated.js";
import { callSuper, type Members } from "./members.js";
import type { JavaType, MemberHeader, Scope } from "./scope.js";
import { annotationArgument, findAnnotation, hasModifier, libraryType } from "./types.js";

const LOGGERS: Readonly<Record<string, string>> = {
  Slf4j: "org.slf4j.Logger",
  XSlf4j: "org.slf4j.Logger",
  Log: "java.util.logging.Logger",
  Log4j: "org.apache.log4j.Logger",
  Log4j2: "org.apache.logging.log4j.Logger",
  CommonsLog: "org.apache.commons.logging.Log",
  JBossLog: "org.jboss.logging.Logger",
};

/** The first of these Lombok annotations that the declaration has. Other libraries use the same simple names. */
function lombok({ file }: JavaType, declaration: Declaration, ...names: string[]): Annotation | undefined {
  for (const name of names) {
    const annotation = findAnnotation(declaration, name);
    if (!annotation) continue;
    const imported = file.linkage.imports.some(
      (entry) => entry.name.startsWith("lombok") && (entry.wildcard || entry.name.endsWith(`.${name}`)),
    );
    if (imported || annotation.text.startsWith("lombok.")) return annotation;
  }
  return undefined;
}

function option(annotation: Annotation | undefined, name: string): string | undefined {
  const value = annotationArgument(annotation, name)?.value;
  return value === undefined || value === "" ? undefined : String(value);
}

export function lombokFields(type: JavaType): VariableDecl[] {
  if (!type.declaration.annotations) return [];
  return Object.entries(LOGGERS).flatMap(([name, logger]) => {
    const at = lombok(type, type.declaration, name);
    return at
      ? [
          {
            name: "log",
            type: libraryType(logger),
            modifiers: ["private", "static", "final"],
            start: at.start,
            end: at.end,
          },
        ]
      : [];
  });
}

function generateAccessors(type: JavaType, field: VariableDecl): void {
  const isStatic = hasModifier(field, "static");
  const wants = (own: string, ...wholesale: string[]): boolean => {
    const annotation =
      lombok(type, field, own) ?? (isStatic ? undefined : lombok(type, type.declaration, own, ...wholesale));
    return annotation !== undefined && !annotationArgument(annotation, "value")?.text.endsWith("NONE");
  };
  const style = lombok(type, field, "Accessors") ?? lombok(type, type.declaration, "Accessors");
  const fluent = option(style, "fluent") === "true";
  const chains = !isStatic && (option(style, "chain") ?? String(fluent)) === "true";
  const isFlag = field.type?.name === "boolean";
  const stem = capitalized(isFlag ? field.name.replace(/^is(?=\p{Lu})/u, "") : field.name);
  const parameters = [parameterFor(field)];

  if (wants("Getter", "Data", "Value"))
    generateGetter(type, fluent ? field.name : (isFlag ? "is" : "get") + stem, field);
  if (wants("Setter", "Data") && !hasModifier(field, "final")) {
    const shape = {
      name: fluent ? field.name : `set${stem}`,
      parameters,
      isStatic,
      result: chains ? type.ref : undefined,
    };
    generate(type, shape, field, (scope) => {
      scope.fn.store(holderOf(scope, field), field.name, parameterLocal(0), field);
      return chains ? scope.self(field) : undefined;
    });
  }
  if (wants("With")) {
    generate(type, { name: `with${stem}`, parameters, result: type.ref }, field, (scope) => {
      const copy = copyAs(scope, type.ref);
      scope.fn.store(copy, field.name, parameterLocal(0), field);
      return copy;
    });
  }
}

/** A new object of the given type with the fields of `this`. */
function copyAs(scope: Scope, type: TypeRef): Local {
  const at = scope.type.declaration;
  const copy = scope.fn.allocate(type, at);
  scope.fn.extend(copy, "fields", scope.self(at), at);
  return copy;
}

function generateConstructors(type: JavaType, { fields }: Members): void {
  const on = (...names: string[]): Annotation | undefined => lombok(type, type.declaration, ...names);
  const settable = fields.filter(
    ({ declaration, initializer }) =>
      !hasModifier(declaration, "static") && !(initializer && hasModifier(declaration, "final")),
  );
  const allFinal = option(on("FieldDefaults"), "makeFinal") === "true";
  const required = settable.filter(
    ({ declaration, initializer }) =>
      !initializer && (allFinal || hasModifier(declaration, "final") || findAnnotation(declaration, "NonNull")),
  );
  const hasOwn =
    type.methods.has(CONSTRUCTOR) ||
    on("AllArgsConstructor", "RequiredArgsConstructor", "NoArgsConstructor") !== undefined;
  const wanted = [
    { annotation: on("AllArgsConstructor") ?? (hasOwn ? undefined : on("Value", "Builder")), fields: settable },
    { annotation: on("RequiredArgsConstructor") ?? (hasOwn ? undefined : on("Data")), fields: required },
    { annotation: on("NoArgsConstructor"), fields: [] },
  ];
  const lengths = new Set<number>();
  for (const { annotation, fields: given } of wanted) {
    if (!annotation || lengths.has(given.length)) continue;
    lengths.add(given.length);
    const parameters = given.map(({ declaration }) => parameterFor(declaration));
    generate(type, { name: CONSTRUCTOR, parameters }, annotation, (scope) => {
      callSuper(scope, annotation);
      return storeParameters(scope, annotation);
    });
    const factory = option(annotation, "staticName") ?? option(annotation, "staticConstructor");
    if (factory === undefined) continue;
    generate(type, { name: factory, parameters, result: type.ref, isStatic: true }, annotation, ({ fn }) => {
      const args = fn.parameters.map(({ local }) => ({ value: local }));
      return fn.call({ kind: "value", value: fn.get(type.ref.name, annotation) }, args, annotation);
    });
  }
}

/** The name of the method that adds one element to a `@Singular` collection. */
const singular = (name: string): string => name.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, "");

function generateBuilderSetters(
  type: JavaType,
  builder: JavaType,
  property: VariableDecl,
  prefix: string | undefined,
): void {
  const named = (name: string): string => (prefix === undefined ? name : prefix + capitalized(name));
  // With no declared result, a subclass's builder keeps its own class along a chain.
  generate(builder, { name: named(property.name), parameters: [parameterFor(property)] }, property, (scope) => {
    scope.fn.store(scope.self(property), property.name, parameterLocal(0), property);
    return scope.self(property);
  });
  const each = lombok(type, property, "Singular");
  if (!each) return;
  const parameters: Parameter[] = [{ name: "elements", rest: "list", start: property.start, end: property.end }];
  generate(
    builder,
    { name: named(option(each, "value") ?? singular(property.name)), parameters },
    property,
    (scope) => {
      const { fn } = scope;
      const [self, collection] = [scope.self(property), fn.allocate(property.type, property)];
      for (const from of [fn.load(self, property.name, property), parameterLocal(0)]) {
        fn.store(collection, Field.any, fn.load(from, Field.any, property), property);
      }
      fn.store(self, property.name, collection, property);
      return self;
    },
  );
}

/** With `method`, the annotation is on that constructor or static method, which `build` then calls. */
function generateBuilder(
  type: JavaType,
  annotation: Annotation,
  nested: readonly JavaType[],
  method?: MemberHeader,
): void {
  const name = option(annotation, "builderClassName") ?? `${type.declaration.name}Builder`;
  const base = annotation.text.endsWith("SuperBuilder") ? type.superclass?.name : undefined;
  const superclass =
    base === undefined
      ? undefined
      : { name: nestedReference(base, `${parseReference(base).name.split(".").at(-1)}Builder`) };
  const declaration = { name, start: annotation.start, end: annotation.end };
  const builder =
    nested.find((candidate) => candidate.declaration.name === name) ??
    addType(
      { file: type.file, naming: type.naming, outer: type },
      { declaration, path: `${type.path}.${name}`, kind: "class", superclass },
    );
  const properties = method?.parameters ?? [...type.fields.values()].filter((field) => !hasModifier(field, "static"));
  addFields(builder, properties.map(parameterFor));
  for (const property of properties)
    generateBuilderSetters(type, builder, property, option(annotation, "setterPrefix"));

  const build = { name: option(annotation, "buildMethodName") ?? "build", result: method?.result ?? type.ref };
  generate(builder, build, annotation, (scope) => {
    const { fn } = scope;
    if (!method) return copyAs(scope, type.ref);
    const args = properties.map((property) => ({ value: fn.load(scope.self(annotation), property.name, annotation) }));
    const value = fn.get(type.ref.name, annotation);
    return fn.call(
      method.role ? { kind: "value", value } : { kind: "method", receiver: value, name: method.name },
      args,
      annotation,
    );
  });
  const start = { name: option(annotation, "builderMethodName") ?? "builder", result: builder.ref, isStatic: true };
  generate(type, start, annotation, ({ fn }) => fn.allocate(builder.ref, annotation));
  if (option(annotation, "toBuilder") === "true") {
    generate(type, { name: "toBuilder", result: builder.ref }, annotation, (scope) => copyAs(scope, builder.ref));
  }
}

/** `nested` are the member classes, among which may be a builder that is partly written out. */
export function generateLombokMembers(type: JavaType, members: Members, nested: readonly JavaType[]): void {
  for (const { declaration } of members.fields) {
    if (declaration.annotations ?? type.declaration.annotations) generateAccessors(type, declaration);
  }
  if (type.declaration.annotations && !members.components) generateConstructors(type, members);
  const onClass = lombok(type, type.declaration, "Builder", "SuperBuilder");
  if (onClass) return generateBuilder(type, onClass, nested);
  for (const { header } of members.methods) {
    const annotation = lombok(type, header, "Builder");
    if (annotation) return generateBuilder(type, annotation, nested, header);
  }
}
