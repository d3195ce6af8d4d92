/** Lends contracts to the flow rules: kinded marks as sources, sinks and sanitizers, narrow value contracts as sanitizers. */
import type { Declaration } from "../ir/declaration.js";
import type { FunctionSymbol, Unit } from "../program/symbols.js";
import type { Model } from "../spec/model.js";
import { qualify } from "../spec/names.js";
import type { Port } from "../spec/port.js";
import type { Constraint, SubjectKind } from "../spec/selector.js";
import { judge } from "./cases.js";
import { type Contract, isTaintMark, isValueContract } from "./contract.js";
import { type Context, kindsMadeSafe, type Transfer } from "./pass.js";

const RETURN: Port = { root: { kind: "return" }, path: [] };
const argument = (position: number, name?: string): Port => ({ root: { kind: "arg", position, name }, path: [] });
const named = (name: string): Constraint => ({ is: "qualified", pattern: { equals: name } });

/** The contracts that some value is not proved to meet, be it only because it rests on another such contract. */
export function unprovedAmong(transfers: readonly Transfer[]): ReadonlySet<readonly Contract[]> {
  const unproved = new Set<readonly Contract[]>();
  const isProved = ({ value, contracts }: Transfer): boolean =>
    value.cases.every(
      (item) =>
        !("contracts" in item && unproved.has(item.contracts)) &&
        contracts.filter(isValueContract).every((contract) => judge(item, contract) === "meets"),
    );
  for (let size = -1; size !== unproved.size;) {
    size = unproved.size;
    for (const transfer of transfers) if (!isProved(transfer)) unproved.add(transfer.contracts);
  }
  return unproved;
}

export function modelsOf({ declared, marks, alphabets }: Context, unproved: ReadonlySet<readonly Contract[]>): Model[] {
  const models: Model[] = [];

  function add(unit: Unit, subject: SubjectKind, where: Constraint, said: Partial<Model>): void {
    if (Object.values(said).every((list) => Array.isArray(list) && list.length === 0)) return;
    models.push({ ...said, selector: { subject, where }, origin: { file: unit.module.path, line: 0 }, optional: true });
  }

  const kinds = (declaration: Declaration, is: "tainted" | "untainted"): string[] =>
    marks
      .own(declaration)
      .filter(isTaintMark)
      .flatMap((mark) => (mark.is === is ? (mark.of ?? []) : []));
  const sinksAt = (declaration: Declaration, at: Port): Partial<Model> => ({
    sinks: kinds(declaration, "untainted").map((kind) => ({ kind, at })),
  });

  /** What holds for the value that is read from a declaration. */
  function whenRead(declaration: Declaration): Partial<Model> {
    const contracts = marks.own(declaration);
    const narrow = unproved.has(contracts) ? [] : kindsMadeSafe(contracts, alphabets);
    const safeFor = narrow === "all" ? alphabets.flatMap(({ sinks }) => sinks) : narrow;
    const sinks = [...kinds(declaration, "untainted"), ...safeFor];
    return {
      sources: kinds(declaration, "tainted").length > 0 ? [{ kind: "user-input", at: RETURN }] : [],
      sanitizers: sinks.length > 0 ? [{ of: "value", sinks }] : [],
    };
  }

  function addFunction({ unit, declaration, qualifiedName }: FunctionSymbol): void {
    const { parameters } = declaration;
    // Overloads differ in their parameters.
    const signature = parameters.map(({ name }, value): Constraint => ({
      is: "parameter",
      where: {
        is: "all",
        of: [
          { is: "name", pattern: { equals: name } },
          { is: "position", compare: "==", value },
        ],
      },
    }));
    const self: Constraint = {
      is: "all",
      of: [
        named(qualifiedName),
        { is: "count", of: "parameters", compare: "==", value: parameters.length },
        ...signature,
      ],
    };
    add(unit, "function", self, whenRead(declaration));
    parameters.forEach((parameter, position) => {
      add(unit, "function", self, sinksAt(parameter, argument(position, parameter.name)));
      add(
        unit,
        "parameter",
        { is: "all", of: [named(qualify(qualifiedName, parameter.name)), { is: "owner", where: self }] },
        whenRead(parameter),
      );
    });
  }

  for (const unit of declared.units) {
    unit.functions.forEach(addFunction);
    const holders = [
      { prefix: unit.name, fields: unit.module.variables },
      ...unit.classes.map(({ qualifiedName, declaration }) => ({ prefix: qualifiedName, fields: declaration.fields })),
    ];
    for (const { prefix, fields } of holders) {
      for (const field of fields)
        add(unit, "field", named(qualify(prefix, field.name)), { ...whenRead(field), ...sinksAt(field, argument(0)) });
    }
  }
  for (const [{ unit, declaration, qualifiedName }, locals] of declared.locals) {
    for (const step of (declaration.body?.blocks ?? []).flatMap((block) => block.instructions)) {
      const isSource =
        step.kind === "copy" &&
        locals.get(step.target)?.some((contract) => contract.is === "tainted" && contract.of !== undefined);
      if (isSource && step.variable !== undefined)
        add(unit, "variable", named(qualify(qualifiedName, step.variable)), {
          sources: [{ kind: "user-input", at: RETURN }],
        });
    }
  }
  return models;
}
