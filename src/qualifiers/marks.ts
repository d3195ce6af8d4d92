/**
 * The contracts that hold for a parameter, result or field. They come from its own declaration, or else from a method
 * that it overrides, the options' tables, or last the class around it.
 */
import type { Declaration } from "../ir/declaration.js";
import { CONSTRUCTOR } from "../ir/instruction.js";
import { memoise } from "../program/memo.js";
import type { ClassSymbol, FunctionSymbol, Program } from "../program/symbols.js";
import type { ContractOptions, MethodPattern } from "../spec/contracts.js";
import type { Models, TypeName } from "../spec/models.js";
import { lastPart } from "../spec/names.js";
import { compilePattern } from "../spec/pattern.js";
import { nameOfType } from "../spec/named-subjects.js";
import { configuredMark } from "./annotations.js";
import type { Contract } from "./contract.js";
import type { Declared } from "./declared.js";

/** A method being called or checked. A library's has no symbol. */
export interface Method {
  readonly owner: TypeName | undefined;
  readonly name: string;
  readonly arity: number;
  readonly symbol?: FunctionSymbol;
}

const TAINTED: readonly Contract[] = [{ is: "tainted" }];
const UNTAINTED: readonly Contract[] = [{ is: "untainted" }];
const NONE: readonly Contract[] = [];

export const methodOf = (symbol: FunctionSymbol, owner: TypeName | undefined = symbol.owner): Method => ({
  owner,
  name: symbol.declaration.name,
  arity: symbol.declaration.parameters.length,
  symbol,
});

const wholeName = memoise((regex: string) => compilePattern({ regex: `^(?:${regex})$` }));
const firstGiven = (...lists: readonly (readonly Contract[] | undefined)[]): readonly Contract[] =>
  lists.find((list) => list?.length) ?? NONE;

export class Marks {
  /** The method and those that it overrides, nearest first. */
  private readonly family = memoise((symbol: FunctionSymbol): readonly FunctionSymbol[] => {
    const { owner, declaration } = symbol;
    if (!owner || declaration.role === "constructor") return [symbol];
    const typesOf = ({ unit, declaration }: FunctionSymbol): unknown[] =>
      declaration.parameters.map(({ type }) => type && this.program.resolveType(unit, type));
    const own = typesOf(symbol);
    // A type that resolves to nothing may be a type variable, which the override fills in.
    const isSame = (other: FunctionSymbol): boolean =>
      !this.program.family.semantics.overloads ||
      (other.declaration.parameters.length === own.length &&
        typesOf(other).every((type, index) => type === undefined || own[index] === undefined || type === own[index]));
    const inherited = this.program.lineage(owner).slice(1);
    return [
      symbol,
      ...inherited
        .flatMap((type) => (type.kind === "class" ? (type.methods.get(declaration.name) ?? []) : []))
        .filter(isSame),
    ];
  });

  constructor(
    private readonly program: Program,
    private readonly models: Models,
    private readonly declared: Declared,
    private readonly options: ContractOptions,
  ) {}

  /** `place` is the method that returned the receiver. */
  parameter(method: Method, index: number, place?: Method): readonly Contract[] {
    const { taintedParameters, untaintedParameters } = this.options;
    const isListed = (row: (typeof untaintedParameters)[number]): boolean =>
      row.index === index &&
      this.matches(row, method) &&
      (!row.place || (place !== undefined && this.matches(row.place, place)));
    const relatives = method.symbol ? this.family(method.symbol) : [];
    return firstGiven(
      ...relatives.map(({ declaration }) => this.own(declaration.parameters[index])),
      method.symbol?.declaration.role === "setter" ? this.property(method.symbol) : NONE,
      this.ofPrototype(method, index),
      this.external(method.owner, this.writtenName(method), method.arity, index),
      taintedParameters.some(isListed) ? TAINTED : untaintedParameters.some(isListed) ? UNTAINTED : NONE,
      this.ofClass(method.symbol?.owner),
    );
  }

  result(method: Method): readonly Contract[] {
    const { symbol } = method;
    const relatives = symbol ? this.family(symbol) : [];
    return firstGiven(
      ...relatives.map(({ declaration }) => this.own(declaration)),
      symbol?.declaration.role === "getter" ? this.property(symbol) : NONE,
      this.ofPrototype(method, undefined),
      this.external(method.owner, this.writtenName(method), method.arity),
      this.ofClass(symbol?.owner),
    );
  }

  /** What the tables say of a call's result. The row of the more derived class wins. Returns are not checked. */
  listedResult(method: Method): readonly Contract[] {
    const { taintedMethods, untaintedMethods } = this.options;
    for (const type of taintedMethods.length + untaintedMethods.length > 0 ? this.ancestors(method.owner) : []) {
      const isListed = (row: MethodPattern): boolean =>
        row.class === type && wholeName(row.method)(this.writtenName(method));
      if (taintedMethods.some(isListed)) return TAINTED;
      if (untaintedMethods.some(isListed)) return UNTAINTED;
    }
    return NONE;
  }

  /** The field behind a Kotlin property has the contracts of that property. */
  field(owner: TypeName | undefined, stored: string): readonly Contract[] {
    const name = stored.replace(/\$field$/, "");
    const field = typeof owner === "object" ? this.program.field(owner, name) : undefined;
    return firstGiven(this.own(field?.declaration), this.external(owner, name), this.ofClass(field?.owner));
  }

  isListedField(owner: TypeName | undefined, name: string): boolean {
    return this.options.untaintedFields.some((row) => row.name === name && this.ancestors(owner).includes(row.class));
  }

  own(declaration: Declaration | undefined): readonly Contract[] {
    return (declaration && this.declared.contracts.get(declaration)) ?? NONE;
  }

  matches(pattern: MethodPattern, method: Method): boolean {
    return wholeName(pattern.method)(this.writtenName(method)) && this.ancestors(method.owner).includes(pattern.class);
  }

  /** The qualified names of a type and its supertypes, nearest first. */
  ancestors(type: TypeName | undefined): string[] {
    return type === undefined ? [] : this.models.ancestry(type).map(nameOfType);
  }

  private writtenName({ owner, name }: Method): string {
    return name === CONSTRUCTOR && owner !== undefined ? lastPart(nameOfType(owner)) : name;
  }

  /** An accessor has the contracts of its property. */
  private property({ owner, declaration: { name }, unit }: FunctionSymbol): readonly Contract[] {
    return owner ? this.field(owner, name) : this.own(unit.module.variables.find((variable) => variable.name === name));
  }

  private ofPrototype(method: Method, index: number | undefined): readonly Contract[] {
    const isOwner = (owner: string | undefined): boolean =>
      owner === undefined
        ? typeof method.owner !== "object"
        : this.ancestors(method.owner).some((name) => lastPart(name) === owner);
    return this.declared.prototypes
      .filter(({ name, owner, index: at }) => at === index && name === this.writtenName(method) && isOwner(owner))
      .flatMap(({ contracts }) => contracts);
  }

  private external(
    owner: TypeName | undefined,
    member?: string,
    parameters?: number,
    index?: number,
  ): readonly Contract[] {
    return this.options.externalAnnotations
      .filter(
        (row) =>
          row.member === member &&
          row.parameters === parameters &&
          row.index === index &&
          this.ancestors(owner).includes(row.class),
      )
      .flatMap((row) => configuredMark(row.annotation, this.options) ?? []);
  }

  private ofClass(type: ClassSymbol | undefined): readonly Contract[] {
    if (!type) return NONE;
    const { unit, declaration } = type;
    const around = unit.classes
      .filter((outer) => `${declaration.path}.`.startsWith(`${outer.declaration.path}.`))
      .toReversed();
    return firstGiven(...around.flatMap((outer) => [this.own(outer.declaration), this.external(outer)]));
  }
}
