/** Presents a program's declarations, and library names, as subjects that constraints can test. */
import type { Annotation, Declaration, FunctionDecl, Parameter, TypeRef } from "../ir/declaration.js";
import { CONSTRUCTOR } from "../ir/instruction.js";
import { memoise, reachable } from "../program/memo.js";
import type { ClassSymbol, FunctionSymbol, LibrarySymbol, Program, Target, Unit } from "../program/symbols.js";
import type { Subject } from "./constraint.js";
import type { AnnotationNames, TypeName } from "./models.js";
import { enclosingNames, lastPart, ownerPart, qualify } from "./names.js";

/** Stands for the owner of a member whose receiver has no known type, so that `**.name` still matches. */
const UNKNOWN_OWNER = "<unknown>";

export const nameOfType = (type: TypeName): string => (typeof type === "string" ? type : type.qualifiedName);
const asTypeName = (type: ClassSymbol | LibrarySymbol): TypeName => (type.kind === "class" ? type : type.name);
const declares = (declaration: Declaration | undefined, modifier: string): boolean =>
  declaration?.modifiers?.includes(modifier) === true;

export class Subjects {
  readonly ancestry = memoise((type: TypeName): readonly TypeName[] => {
    const declared = typeof type === "string" ? [type] : this.program.lineage(type).map(asTypeName);
    const modelled = declared.flatMap((each) => reachable(each, (next) => this.modelledSupertypes(next)));
    return [...new Set([...declared, ...modelled])];
  });

  readonly type = memoise((type: TypeName): Subject => {
    const relatives: Subject["relatives"] = (direction, transitive) =>
      (direction === "extends" ? this.supertypes(type, transitive) : this.subtypes(type, transitive)).map(this.type);
    if (typeof type === "string") return { ...libraryName(type), relatives };
    const { unit, declaration, qualifiedName } = type;
    const kind = declaration.kind === "structural" ? "interface" : declaration.kind;
    return {
      ...this.declared(unit, declaration, qualifiedName),
      relatives,
      has: (modifier) =>
        modifier === kind ||
        (modifier === "nested" && declaration.path.includes(".")) ||
        declares(declaration, modifier),
    };
  });

  private readonly annotations = new Map<Annotation, Subject>();

  constructor(
    private readonly program: Program,
    private readonly annotationNames: AnnotationNames,
    private readonly modelledSupertypes: (type: TypeName) => readonly TypeName[],
  ) {}

  function(symbol: FunctionSymbol): Subject {
    const { unit, declaration, qualifiedName, owner } = symbol;
    const constructs = declaration.role === "constructor" && owner !== undefined;
    return {
      ...this.declared(unit, declaration, qualifiedName),
      ...(constructs && {
        qualified: [qualifiedName, owner.qualifiedName, qualify(owner.qualifiedName, CONSTRUCTOR)],
        names: [declaration.name, owner.declaration.name],
      }),
      signatures: () => [this.signature(symbol)],
      owners: () => (owner ? [this.type(owner)] : []),
      types: () => this.typeUse(unit, declaration.result),
      parameters: () => declaration.parameters.map((parameter, index) => this.parameter(symbol, parameter, index)),
      overridden: () => this.overridden(symbol),
      overrideCount: () =>
        owner ? this.program.subclasses(owner).flatMap((child) => this.counterparts(symbol, child)).length : 0,
      has: (modifier) =>
        functionHas(declaration, owner !== undefined, modifier) || this.program.modifiers(symbol).includes(modifier),
    };
  }

  /** Without a position, it is the receiver. */
  parameter(symbol: FunctionSymbol, parameter: Parameter, position?: number): Subject {
    return {
      ...this.declared(symbol.unit, parameter, qualify(symbol.qualifiedName, parameter.name), parameter.type),
      position,
      owners: () => [this.function(symbol)],
      has: (modifier) => parameterHas(parameter, modifier),
    };
  }

  variable(unit: Unit, name: string, within: FunctionSymbol | undefined): Subject {
    if (within !== undefined && within.declaration.role !== "module") {
      return {
        qualified: [qualify(within.qualifiedName, name)],
        names: [name],
        modules: () => [unit.name],
        owners: () => [this.function(within)],
        has: (modifier) => modifier === "local",
      };
    }
    const declaration = this.variablesOf(unit).get(name) ?? { name, start: 0, end: 0 };
    return this.declared(unit, declaration, qualify(unit.name, name), declaration.type);
  }

  field(owner: TypeName | undefined, name: string): Subject {
    if (owner === undefined) return { qualified: [qualify(UNKNOWN_OWNER, name)], names: [name] };
    const member = this.member(owner, name);
    const field = typeof owner === "string" ? undefined : this.program.field(owner, name);
    if (field === undefined) return member;
    const { declaration } = field;
    return {
      ...this.declared(field.owner.unit, declaration, qualify(field.owner.qualifiedName, name), declaration.type),
      qualified: member.qualified,
      owners: () => [this.type(field.owner)],
    };
  }

  /** A member with no declaration at hand. It goes by its name on each supertype too. */
  member(owner: TypeName, name: string): Subject {
    const has = (modifier: string): boolean =>
      typeof owner === "string" &&
      (modifier === "library" || this.program.modifiers(qualify(owner, name)).includes(modifier));
    if (owner === "") return { ...libraryName(name), has };
    const owners = this.ancestry(owner);
    const qualified = owners.map((type) => qualify(nameOfType(type), name));
    const isLibrary = typeof owner === "string";
    return {
      qualified,
      names: [name],
      modules: () => (isLibrary ? [owner, ...enclosingNames(owner)] : [owner.unit.name]),
      owners: () => owners.map(this.type),
      has,
    };
  }

  libraryConstructor(type: string): Subject {
    return {
      ...libraryName(qualify(type, CONSTRUCTOR)),
      owners: () => [this.type(type)],
      has: (modifier) => modifier === "library" || modifier === "constructor",
    };
  }

  /** A project method, under the names of the library methods that it may override as well as its own. */
  asLibraryOverride(symbol: FunctionSymbol): Subject | undefined {
    const overridden = this.libraryCounterparts(symbol);
    if (overridden.length === 0) return undefined;
    const own = this.function(symbol);
    const all = [own, ...overridden];
    return {
      ...own,
      qualified: all.flatMap(({ qualified }) => qualified),
      owners: () => all.flatMap(({ owners }) => owners?.() ?? []),
    };
  }

  /** Nothing says whether these methods exist. */
  private libraryCounterparts({ owner, declaration }: FunctionSymbol): readonly Subject[] {
    if (owner === undefined || declaration.role === "constructor") return [];
    return this.ancestry(owner)
      .filter((type) => typeof type === "string")
      .map((type) => ({ ...libraryName(qualify(type, declaration.name)), owners: () => [this.type(type)] }));
  }

  private readonly variablesOf = memoise((unit: Unit) => new Map(unit.module.variables.map((v) => [v.name, v])));

  private declared(unit: Unit, declaration: Declaration, qualifiedName: string, type?: TypeRef): Subject {
    return {
      qualified: [qualifiedName],
      names: [declaration.name],
      modules: () => [unit.name],
      annotations: () =>
        [...(declaration.annotations ?? []), ...(type?.annotations ?? [])].map((each) => this.annotation(unit, each)),
      types: () => this.typeUse(unit, type),
      has: (modifier) => declares(declaration, modifier) || (modifier === "pointer" && type?.pointer === true),
    };
  }

  private typeUse(unit: Unit, use: TypeRef | undefined): readonly Subject[] {
    if (use === undefined) return [];
    const resolved = this.program.resolveType(unit, use);
    const type: Subject = resolved ? this.type(asTypeName(resolved)) : { qualified: [], names: [] };
    const annotations = (): readonly Subject[] => [
      ...(use.annotations ?? []).map((each) => this.annotation(unit, each)),
      ...(type.annotations?.() ?? []),
    ];
    return [
      {
        ...type,
        annotations,
        texts: () => [
          use.text ?? spell(use, (each) => each.name),
          spell(use, (each) => this.qualifyType(unit, each.name)),
        ],
        types: () => (use.args ?? []).flatMap((argument) => this.typeUse(unit, argument)),
        has: (modifier) => (modifier === "pointer" ? use.pointer === true : type.has?.(modifier) === true),
      },
    ];
  }

  private annotation(unit: Unit, annotation: Annotation): Subject {
    const known = this.annotations.get(annotation);
    if (known !== undefined) return known;
    const { name, members = [], text, args } = annotation;
    const start = this.program.resolve(unit, name) ?? this.program.resolveType(unit, { name });
    const { target, rest } = followNamespaces(start, members);
    const spelled = targetNames(target).map((each) => [each, ...rest].join("."));
    const isValue = target?.kind !== "library" && target?.kind !== "class" && target?.kind !== "functions";
    const direct = isValue ? [...spelled, ...this.annotationNames(unit, annotation)] : spelled;
    const qualified = direct.flatMap((each) => this.member(ownerPart(each), lastPart(each)).qualified);
    const subject: Subject = {
      has: (modifier) => modifier === "library" && target?.kind !== "class" && target?.kind !== "functions",
      // The annotation's own class brings its annotations and supertypes.
      ...(target?.kind === "class" && rest.length === 0 && this.type(target)),
      qualified: qualified.length > 0 ? qualified : [text],
      names: [...new Set([text, ...direct].map(lastPart))],
      texts: () => [text],
      args,
      parameters: () => args.map((argument) => ({ qualified: [], names: [argument.name ?? ""] })),
    };
    this.annotations.set(annotation, subject);
    return subject;
  }

  private qualifyType(unit: Unit, name: string): string {
    const type = this.program.resolveType(unit, { name });
    return type ? nameOfType(asTypeName(type)) : name;
  }

  private signature({ unit, declaration, qualifiedName }: FunctionSymbol): string {
    const qualifyType = (name: string): string => this.qualifyType(unit, name);
    return this.program.family.semantics.signature?.(unit.module, declaration, qualifyType) ?? qualifiedName;
  }

  private overridden(symbol: FunctionSymbol): readonly Subject[] {
    const ancestors = symbol.owner ? this.program.lineage(symbol.owner).slice(1) : [];
    const methods = ancestors.flatMap((type) => (type.kind === "class" ? this.counterparts(symbol, type) : []));
    return [...methods.map((method) => this.function(method)), ...this.libraryCounterparts(symbol)];
  }

  /** The methods of another class that stand where this one does. */
  private counterparts({ declaration }: FunctionSymbol, type: ClassSymbol): readonly FunctionSymbol[] {
    const { overloads } = this.program.family.semantics;
    return (type.methods.get(declaration.name) ?? []).filter(
      (method) => !overloads || method.declaration.parameters.length === declaration.parameters.length,
    );
  }

  private supertypes(type: TypeName, transitive: boolean): readonly TypeName[] {
    if (transitive) return this.ancestry(type).slice(1);
    if (typeof type === "string") return this.modelledSupertypes(type);
    const bases = type.declaration.bases.flatMap((base) => this.program.resolveType(type.unit, base) ?? []);
    return [...bases.map(asTypeName), ...this.modelledSupertypes(type)];
  }

  private subtypes(type: TypeName, transitive: boolean): readonly TypeName[] {
    return this.program.subclasses(type).filter((child) => transitive || this.supertypes(child, false).includes(type));
  }
}

/** Which part of a library name is its module is not known, so each may be. */
export function libraryName(name: string): Subject {
  return {
    qualified: [name],
    names: [lastPart(name)],
    modules: () => (name.includes(".") ? enclosingNames(name) : [""]),
    has: (modifier) => modifier === "library",
  };
}

function followNamespaces(
  target: Target | undefined,
  rest: readonly string[],
): { target: Target | undefined; rest: readonly string[] } {
  const next = target?.kind === "namespace" && rest[0] !== undefined ? target.member(rest[0]) : undefined;
  return next === undefined ? { target, rest } : followNamespaces(next, rest.slice(1));
}

function targetNames(target: Target | undefined): readonly string[] {
  switch (target?.kind) {
    case undefined:
      return [];
    case "functions":
      return target.functions.map(({ qualifiedName }) => qualifiedName);
    case "class":
      return [target.qualifiedName];
    case "variable":
      return [qualify(target.unit.name, target.name)];
    case "namespace":
    case "library":
      return [target.name];
    case "member":
      return targetNames(target.of).map((owner) => qualify(owner, target.name));
  }
}

function spell(type: TypeRef, nameOf: (type: TypeRef) => string): string {
  const args = type.args?.map((each) => spell(each, nameOf)) ?? [];
  return args.length === 0 ? nameOf(type) : `${nameOf(type)}[${args.join(", ")}]`;
}

function functionHas(declaration: FunctionDecl, isMethod: boolean, modifier: string): boolean {
  if (modifier === "has-body") return declaration.body !== undefined;
  if (modifier === "method") return isMethod;
  if (modifier === "nested") return declaration.parent !== undefined;
  if (modifier === "pointer") return declaration.receiver?.type?.pointer === true;
  return modifier === declaration.role || declares(declaration, modifier);
}

function parameterHas(parameter: Parameter, modifier: string): boolean {
  const { rest, only, type } = parameter;
  if (modifier === "rest") return rest === "list";
  if (modifier === "rest-named") return rest === "map";
  if (modifier === "positional") return rest === undefined && only !== "name";
  if (modifier === "named") return rest === undefined && only !== "position";
  if (modifier === "pointer") return type?.pointer === true;
  return declares(parameter, modifier);
}
