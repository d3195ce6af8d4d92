/** Finds the arms of a conditional that some build takes, each with switches that lead to it. */
import { evaluate } from "../constants.js";
import type { Expander } from "./expand.js";
import { ALWAYS, type MacroTable, type Premise } from "./macros.js";
import type { Arm } from "./outline.js";
import { invented, type Token } from "./tokens.js";

export interface Choice {
  /** Absent when no arm is taken. */
  readonly arm: Arm | undefined;
  readonly premise: Premise;
}

/** More switches than this in one conditional are not tried in pairs. */
const MAX_PAIRED_SWITCHES = 6;

export class Conditionals {
  constructor(
    private readonly macros: MacroTable,
    private readonly expander: Expander,
  ) {}

  /** The choice of the default configuration comes first. */
  choices(arms: readonly Arm[]): Choice[] {
    const found = new Set<string>();
    const values = arms.map((arm) => this.valueOf(arm, found));
    const switches = fillsInDefault(arms) ? [] : [...found].filter((name) => !this.macros.isAssumed(name));
    const taken = new Map<number, readonly string[]>(possibleArms(values).map((index) => [index, []]));
    const tried = new Map<string, readonly number[]>();
    const armsUnder = (on: readonly string[]): readonly number[] => {
      const key = on.toSorted().join();
      const work = (): number[] => possibleArms(arms.map((arm) => this.valueOf(arm)));
      const result = tried.get(key) ?? this.macros.assuming({ on, off: [] }, work);
      tried.set(key, result);
      return result;
    };
    const outcomes = arms.length + (arms.at(-1)?.condition ? 1 : 0);
    for (const on of combinations(switches)) {
      if (taken.size === outcomes) break;
      for (const index of armsUnder(on)) if (!taken.has(index)) taken.set(index, on);
    }
    const builds = [...taken].filter(([index]) => !arms[index]?.items.some(({ kind }) => kind === "error"));
    return (builds.length > 0 && arms.length > 1 ? builds : [...taken]).map(([index, on]) => {
      const arm = arms[index];
      if (!arm?.items.length) return { arm, premise: ALWAYS };
      const off = switches.filter((name) => !on.includes(name) && !armsUnder([...on, name]).includes(index));
      return { arm, premise: { on, off } };
    });
  }

  /** `NaN` where the value of a switch decides. The switches that it depends on are added to `switches`. */
  private valueOf({ condition }: Arm, switches?: Set<string>): number {
    if (!condition) return 1;
    const isDefined = (name: string): boolean => {
      if (this.macros.isAssumedOn(name)) return true;
      const definition = this.macros.definitionOf(name);
      for (const cause of definition ? definition.premise.off : [name]) switches?.add(cause);
      return definition?.macro !== undefined;
    };
    const [operator, name] = [condition.at(-2), condition.at(-1)];
    const isNegated = condition[0]?.text === "!";
    if (name && operator?.text === "defined" && condition.length === (isNegated ? 3 : 2))
      return Number(isDefined(name.text) !== isNegated);
    const tokens: Token[] = [];
    for (let index = 0; index < condition.length; index++) {
      const token = condition[index];
      if (token?.text === "defined") {
        const enclosed = condition[index + 1]?.text === "(";
        tokens.push(
          invented("number", isDefined(condition[index + (enclosed ? 2 : 1)]?.text ?? "") ? "1" : "0", token),
        );
        index += enclosed ? 3 : 1;
      } else if (token) {
        if (token.kind === "word" && switches) isDefined(token.text);
        tokens.push(token);
      }
    }
    return evaluate(this.expander.expand(tokens), (name) => {
      if (name === "true" || name === "false") return Number(name === "true");
      return name === "defined" || isDefined(name) ? NaN : 0;
    });
  }
}

/** The indexes of the arms that may be taken. The number of arms stands for none. */
function possibleArms(values: readonly number[]): number[] {
  const possible: number[] = [];
  for (const [index, value] of values.entries()) {
    if (value !== 0) possible.push(index);
    if (value) return possible;
  }
  return [...possible, values.length];
}

/** `#ifndef X`, then `#define X`: an include guard or a default value, and no choice of configuration. */
function fillsInDefault([arm, ...others]: readonly Arm[]): boolean {
  const words = arm?.condition?.filter(({ text }) => text !== "(" && text !== ")") ?? [];
  if (others.length > 0 || words.length !== 3 || words[0]?.text !== "!") return false;
  return arm?.items.some((item) => item.kind === "define" && item.name === words[2]?.text) ?? false;
}

function* combinations(switches: readonly string[]): Generator<readonly string[]> {
  for (const name of switches) yield [name];
  if (switches.length <= MAX_PAIRED_SWITCHES) {
    for (const [index, first] of switches.entries())
      for (const second of switches.slice(index + 1)) yield [first, second];
  }
  if (switches.length <= 2) return;
  yield switches;
  for (const name of switches) yield switches.filter((other) => other !== name);
}
