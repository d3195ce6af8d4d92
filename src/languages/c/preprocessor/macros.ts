/**
 * The macros of a translation unit, under every configuration at once.
 *
 * A name that nothing defines is a *switch*: a build may define it. The default configuration has every switch off.
 * To read a branch that it does not take, some switches are assumed on. A definition remembers the switches that
 * led to it, and is seen only where they agree with the current assumptions.
 */
import type { Macro } from "./outline.js";

/** The switches that must be on, and off, for a branch to be taken. */
export interface Premise {
  readonly on: readonly string[];
  readonly off: readonly string[];
}

export interface Definition {
  /** Absent where the name is known not to be defined. */
  readonly macro: Macro | undefined;
  readonly premise: Premise;
  readonly previous: Definition | undefined;
}

export const ALWAYS: Premise = { on: [], off: [] };

/** What a stretch of directives looked up and defined. Where the look-ups agree, it can be replayed. */
export interface Effect {
  readonly reads: Map<string, Definition | undefined>;
  readonly writes: Map<string, Definition>;
}

export class MacroTable {
  private premise = ALWAYS;
  private readonly definitions = new Map<string, Definition>();
  private recording: Effect | undefined;

  /** Equal for equal assumptions. */
  get assumptions(): string {
    return `${this.premise.on.join()};${this.premise.off.join()}`;
  }

  define(name: string, macro: Macro | undefined): void {
    const previous = this.premise === ALWAYS ? undefined : this.latest(name);
    this.set(name, { macro, premise: this.premise, previous });
  }

  definitionOf(name: string): Definition | undefined {
    let definition = this.latest(name);
    while (definition && !this.agreesWith(definition.premise)) definition = definition.previous;
    return definition;
  }

  isAssumedOn(name: string): boolean {
    return this.premise.on.includes(name);
  }

  isAssumed(name: string): boolean {
    return this.isAssumedOn(name) || this.premise.off.includes(name);
  }

  assuming<Result>({ on, off }: Premise, work: () => Result): Result {
    const outer = this.premise;
    if (on.length + off.length > 0) this.premise = { on: [...outer.on, ...on], off: [...outer.off, ...off] };
    const result = work();
    this.premise = outer;
    return result;
  }

  record(work: () => void): Effect {
    const outer = this.recording;
    const effect: Effect = (this.recording = { reads: new Map(), writes: new Map() });
    work();
    this.recording = outer;
    this.apply(effect);
    return effect;
  }

  /** Does nothing, and returns false, unless the effect holds here. */
  replay(effect: Effect): boolean {
    for (const [name, definition] of effect.reads) if (this.definitions.get(name) !== definition) return false;
    this.apply(effect);
    return true;
  }

  private apply({ reads, writes }: Effect): void {
    if (this.recording) for (const [name, definition] of reads) this.noteRead(name, definition);
    for (const [name, definition] of writes) this.set(name, definition);
  }

  private set(name: string, definition: Definition): void {
    this.definitions.set(name, definition);
    this.recording?.writes.set(name, definition);
  }

  private latest(name: string): Definition | undefined {
    const definition = this.definitions.get(name);
    this.noteRead(name, definition);
    return definition;
  }

  private noteRead(name: string, definition: Definition | undefined): void {
    if (this.recording && !this.recording.writes.has(name)) this.recording.reads.set(name, definition);
  }

  private agreesWith({ on, off }: Premise): boolean {
    const assumed = this.premise.on;
    if (assumed.length === 0) return on.length === 0;
    return on.every((name) => assumed.includes(name)) && !off.some((name) => assumed.includes(name));
  }
}
