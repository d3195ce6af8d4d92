/** What is known while Pysa's models are read: the declared names, and where problems go. */
import { type ConfigProblem, didYouMean, type Origin } from "../../spec/problem.js";
import type { Draft } from "./definitions.js";
import { ModelError } from "./syntax.js";

export type NameKind = "source" | "sink" | "feature" | "transform" | "partial sink" | "rule";

/** What all the `taint.config` files declare. */
class Vocabulary {
  /** Without a `taint.config`, the rules are native ones, and nothing needs declaring. */
  isEnforced = false;
  readonly declared = new Map<NameKind, Set<string>>();
  /** The sink kinds of the combined rules that each partial sink is half of. */
  readonly partialSinks = new Map<string, string[]>();
  /** `source K` for each kind that may take a subkind, with the `K[Sub]` that models use. */
  readonly subkinds = new Map<string, Set<string>>();

  check(kind: NameKind, name: string, line: number): void {
    const names = this.declared.get(kind) ?? new Set();
    if (!this.isEnforced || names.has(name)) return;
    const what = kind === "source" || kind === "sink" ? `${kind} kind` : kind;
    throw new ModelError(line, `unknown ${what} "${name}"`, didYouMean(name, names) ?? "declare it in taint.config");
  }

  /** False if it was declared before. */
  declare(kind: NameKind, name: string): boolean {
    const names = this.declared.get(kind) ?? new Set();
    this.declared.set(kind, names);
    return names.size < names.add(name).size;
  }

  /** A kind stands for all its subkinds too. */
  expand(side: "source" | "sink", kinds: readonly string[]): string[] {
    return kinds.flatMap((kind) => [kind, ...(this.subkinds.get(`${side} ${kind}`) ?? [])]);
  }
}

/** A model that a query should, or should not, give. */
export interface Expectation {
  readonly origin: Origin;
  readonly query: readonly Draft[];
  readonly name: string;
  readonly model: readonly Draft[];
  readonly isExpected: boolean;
}

export class Context {
  readonly expectations: Expectation[] = [];
  readonly vocabulary = new Vocabulary();
  readonly problems: ConfigProblem[] = [];
  /** The file being read. */
  file = "";
  /** `--limit-entrypoints` */
  limitsEntrypoints = false;
  private readonly warned = new Set<string>();

  /** Runs one step of reading. If it fails, the problem is noted and the step gives nothing. */
  attempt<Result>(step: () => readonly Result[], severity: ConfigProblem["severity"] = "error"): readonly Result[] {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      this.report(error, severity);
      return [];
    }
  }

  report({ line, message, hint }: ModelError, severity: ConfigProblem["severity"] = "error"): void {
    this.problems.push({ file: this.file, line, severity, cause: message, hint });
  }

  /** Names a construct that does less than in Pysa, at its first use only. */
  warnOnce(line: number, cause: string): void {
    if (this.warned.size < this.warned.add(cause).size) this.report(new ModelError(line, cause), "warning");
  }
}
