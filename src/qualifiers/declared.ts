/** Reads the contracts of a program's files, and attaches each to its declaration. */
import type { Declaration } from "../ir/declaration.js";
import type { Local, Span } from "../ir/instruction.js";
import { append } from "../program/memo.js";
import type { FunctionSymbol, Program, Unit } from "../program/symbols.js";
import type { ContractOptions } from "../spec/contracts.js";
import { didYouMean } from "../spec/problem.js";
import { ANNOTATION, namerOf, readAnnotation } from "./annotations.js";
import { Attacher } from "./attach.js";
import { type Contract, isTaintMark, type Mistake } from "./contract.js";
import { mayDeclareContracts } from "./presence.js";
import {
  aliasBefore,
  blank,
  inAnnotated,
  inComments,
  inTypeAliases,
  mask,
  type Masked,
  type Spelled,
  usesOf,
} from "./spelling.js";

export interface Warning extends Mistake {
  readonly path: string;
  readonly offset: number;
}

export interface Surroundings {
  readonly program: Program;
  readonly options: ContractOptions;
  readonly textOf: (unit: Unit) => string;
  /** The sink kinds of the rules in force. */
  readonly sinkKinds: readonly string[];
}

export class Declared {
  readonly contracts = new Map<Declaration, Contract[]>();
  readonly locals = new Map<FunctionSymbol, Map<Local, Contract[]>>();
  readonly warnings: Warning[] = [];
  /** The files that declare a contract. */
  readonly units = new Set<Unit>();
  /** The type aliases that stand for contracts. */
  private readonly aliases = new Map<string, Contract[]>();

  constructor(private readonly around: Surroundings) {
    const { program, options, textOf } = around;
    const custom = [...options.taintedAnnotations, ...options.untaintedAnnotations].map(
      (name) => name.split(".").at(-1) ?? name,
    );
    const mentions = (unit: Unit, words: readonly string[]): boolean =>
      words.some((word) => textOf(unit).includes(word));
    for (const unit of program.units) {
      if (mayDeclareContracts(textOf(unit)) || mentions(unit, custom))
        this.read(unit, (masked) => this.spellings(masked));
    }
    const aliases = [...this.aliases.keys()];
    for (const unit of program.units)
      if (mentions(unit, aliases)) this.read(unit, (masked) => this.usesOfAliases(masked));
  }

  private spellings(masked: Masked): Spelled[] {
    const { program, options } = this.around;
    const comments = inComments(masked);
    if (program.family.name === "python") return [...comments, ...inAnnotated(masked)];
    if (program.family.name === "javascript") return [...comments, ...inTypeAliases(masked)];
    if (program.family.name !== "jvm") return comments;
    const namesOf = namerOf(masked.code);
    return [
      ...comments,
      ...usesOf(masked, ANNOTATION).flatMap((use) => readAnnotation(use, namesOf(use.name), options)),
    ];
  }

  private usesOfAliases(masked: Masked): Spelled[] {
    const pattern = new RegExp(
      String.raw`(?<=(?::|->|[[<|])[ \t]*)(?:\w+\.)?(${[...this.aliases.keys()].join("|")})\b`,
      "g",
    );
    return usesOf(masked, pattern).map(({ name, start, end }) => ({
      start,
      end,
      read: this.aliases.get(name) ?? [],
      isOurs: false,
    }));
  }

  private read(unit: Unit, find: (masked: Masked) => Spelled[]): void {
    const family = this.around.program.family.name;
    const masked = mask(this.around.textOf(unit), family);
    const found = find(masked);
    if (found.length === 0) return;
    const attacher = new Attacher(unit, without(masked.code, usesOf(masked, ANNOTATION)));
    for (const spelled of found) {
      const { read, start, isOurs } = spelled;
      const warn = (mistake: Mistake): void =>
        void this.warnings.push({ ...mistake, path: unit.module.path, offset: start });
      if ("cause" in read) {
        warn(read);
        continue;
      }
      this.checkKinds(read, warn);
      const isType =
        (family === "python" || family === "javascript") && !masked.comments.some((comment) => comment.start === start);
      const alias = isType ? aliasBefore(masked.code, start) : undefined;
      const subjects = alias === undefined ? attacher.subjectsOf(spelled) : [];
      if (alias !== undefined) for (const contract of read) append(this.aliases, alias, contract);
      else if (subjects.length === 0 && isOurs)
        warn({
          cause: "this contract has no effect here",
          hint: "put it before a parameter, function, field, variable or class",
        });
      if (subjects.length > 0) this.units.add(unit);
      for (const subject of subjects) {
        if ("within" in subject) {
          const locals = this.locals.get(subject.within) ?? new Map<Local, Contract[]>();
          this.locals.set(subject.within, locals);
          for (const contract of read) append(locals, subject.local, contract);
        } else for (const contract of read) append(this.contracts, subject, contract);
      }
    }
  }

  /** Any word may be a kind, but one that is a slip away from a known kind is seldom meant. */
  private checkKinds(contracts: readonly Contract[], warn: (mistake: Mistake) => void): void {
    const { sinkKinds } = this.around;
    for (const { of } of contracts.filter(isTaintMark)) {
      const hint = of === undefined || sinkKinds.includes(of) ? undefined : didYouMean(of, sinkKinds);
      if (hint !== undefined) warn({ cause: `no rule knows the kind "${of}"`, hint });
    }
  }
}

function without(code: string, spans: readonly Span[]): string {
  const kept = spans.map(
    ({ start, end }, index) => code.slice(spans[index - 1]?.end ?? 0, start) + blank(code.slice(start, end)),
  );
  return kept.join("") + code.slice(spans.at(-1)?.end ?? 0);
}
