/** The filters of the things that code does to text: tests, replacements, escapers, and putting it after other text. */
import { compilePattern } from "../../spec/pattern.js";
import { afterMatch, afterNoMatch, type RegexUse, type Replaced, replacedBy } from "../../spec/regex/judge.js";
import type { Shape } from "../../spec/specification.js";
import { type Lacks, START, type TextEffect } from "../../spec/text.js";
import { HOLE } from "../domain/fact.js";
import type { Block, Filter, Filters } from "../domain/filter.js";
import type { TextChange, TextChanges } from "../domain/text-change.js";
import { ASCII, type Bits, union, type Vocabulary } from "../domain/vocabulary.js";

export interface Replacement {
  /** A regex, or a plain text. */
  readonly pattern: RegexUse | string;
  /** Nothing if it is not known. It is then trusted to be harmless. */
  readonly with: string | undefined;
  readonly isFirstOnly: boolean;
}

/** How a replacement speaks of the whole match, or of a group that is the whole match. */
const MATCH = /\$[&01]|\$\{[01]\}|\\g<[01]>|(?<!\\)((?:\\\\)*)\\1/g;

const isAlphanumeric = (character: string): boolean => /[a-z\d]/i.test(character);

export class TextFilters {
  /** What a text has passed when some part of it may have been taken: its start is no longer known. */
  readonly cut: Filter;
  private readonly changes: TextChanges;
  private readonly vocabulary: Vocabulary;
  private readonly shapes: readonly { matches: (text: string) => boolean; filter: Filter }[];
  private readonly known = new Map<string, Filter>();

  constructor(
    private readonly filters: Filters,
    shapes: readonly Shape[],
  ) {
    this.changes = filters.textChanges;
    this.vocabulary = this.changes.vocabulary;
    this.cut = filters.of({ text: this.changes.rewriting(0n, this.vocabulary.bitsOf([START])) });
    this.shapes = shapes.map(({ prefix, sinks, removes }) => ({
      matches: compilePattern({ regex: prefix }),
      filter: filters.of({
        blocks: sinks.map((kind): Block => `sink ${kind}`),
        text: this.changes.lacking(this.vocabulary.bitsOf(removes)),
      }),
    }));
  }

  /** What a model states outright. A sanitizer rewrites the text, and a guard leaves it as it is. */
  stated({ removes, only, escapes, restores, decodes, places }: TextEffect, isRewrite: boolean): TextChange {
    const { vocabulary, changes } = this;
    const isKept = (character: string): boolean => isAlphanumeric(character) || (only?.includes(character) ?? true);
    const removed =
      vocabulary.bitsOf(removes) |
      vocabulary.lacking((part) => ![...part].every(isKept)) |
      union(vocabulary.placesNamed(escapes).map(({ escaped }) => escaped));
    const restored = decodes === undefined ? vocabulary.bitsOf(restores) : vocabulary.everything;
    const change = isRewrite
      ? changes.rewriting(removed, restored, vocabulary.character(decodes ?? "") || vocabulary.never)
      : changes.lacking(removed);
    return changes.then(change, changes.placing(vocabulary.placesNamed(places)));
  }

  /** What is safe because the whole text starts with `start`. */
  shaped(start: string): Filter {
    return this.once(`shape ${start}`, () =>
      this.shapes.reduce((all, { matches, filter }) => (matches(start) ? all.then(filter) : all), this.filters.none),
    );
  }

  cutKeeping(kept: Bits): Filter {
    if (kept === 0n) return this.cut;
    return this.once(`cut ${kept}`, () =>
      this.filters.of({ text: this.changes.rewriting(0n, this.vocabulary.bitsOf([START]) & ~kept) }),
    );
  }

  /** The filter with no sink kind cleared for good. With `isSafe`, they are clear until the text changes. */
  tokensOf(filter: Filter, isSafe: boolean): Filter {
    return this.once(`tokens ${filter.id} ${isSafe}`, () => {
      const cleared = [...this.vocabulary.languages].filter(([kind]) => !isSafe && filter.has(`sink ${kind}`));
      const removed = filter.text.removed & ~union(cleared.map(([, { safe }]) => safe));
      return this.filters.of({ text: this.changes.lacking(removed) });
    });
  }

  /** The contexts of what follows `left`. */
  placedAfter(left: string): Filter {
    return this.once(`place ${left}`, () => {
      const languages = [...this.vocabulary.languages.values()];
      const places = languages.flatMap((each) => each.places.find(({ follows }) => follows?.(left)) ?? []);
      return this.filters.of({ text: this.changes.placing(places) });
    });
  }

  placedIn(context: string | undefined): Filter {
    if (context === undefined) return this.filters.none;
    return this.once(`context ${context}`, () =>
      this.filters.of({ text: this.changes.placing(this.vocabulary.placesNamed([context])) }),
    );
  }

  /** The text holds none of these. */
  without(texts: readonly string[]): Filter {
    return this.once(`without ${JSON.stringify(texts)}`, () =>
      this.lacking((part) => texts.some((text) => text !== "" && part.includes(text))),
    );
  }

  /** The text holds nothing but the characters that pass. */
  consistingOf(key: string, passes: (character: string) => boolean): Filter {
    return this.once(`only ${key}`, () => this.lacking((part) => ![...part].every(passes)));
  }

  /** Characters that follow `previous`, which may escape them. */
  escapedBy(previous: string): Filter {
    return this.once(`escaped ${previous}`, () => {
      const escapes = this.vocabulary.escapes.filter(({ character, escape }) => escape === previous + character);
      return this.filters.of({ text: this.changes.lacking(union(escapes.map(({ bit }) => bit))) });
    });
  }

  /** `start` may have holes. */
  startingWith(start: string): Filter {
    return this.once(`start ${start}`, () => {
      const [known = ""] = start.split(HOLE);
      const differs: Lacks = (part, atStart) => atStart && !part.startsWith(known) && !known.startsWith(part);
      return this.lacking(differs).then(this.tokensOf(this.shaped(start), true));
    });
  }

  notStartingWith(start: string): Filter {
    return this.once(`other start ${start}`, () => this.lacking((part, atStart) => atStart && part.startsWith(start)));
  }

  /** The character at that index is another. */
  notHavingAt(index: number, character: string): Filter {
    return this.once(`other at ${index} ${character}`, () =>
      this.lacking((part, atStart) => atStart && part[index] === character),
    );
  }

  matching(use: RegexUse): Filter {
    return this.once(`match ${JSON.stringify(use)}`, () => {
      const match = afterMatch(use);
      if (!match) return this.filters.none;
      // A choice among texts that are spelled out is as good as a comparison with constants.
      if (match.isFixed)
        return this.filters.of({ blocks: [...this.vocabulary.languages.keys()].map((kind): Block => `sink ${kind}`) });
      const shaped = match.starts
        .map((start) => (start === "" ? this.filters.none : this.shaped(start)))
        .reduce((a, b) => a.common(b));
      return this.lacking(match.lacks).then(this.tokensOf(shaped, true));
    });
  }

  /** What a match or any of its groups has passed. A group in a lookaround lies outside the match. */
  extracting(use: RegexUse | undefined): Filter {
    if (!use || /\(\?<?=/.test(use.source)) return this.cut;
    return this.once(`extract ${JSON.stringify(use)}`, () => {
      const lacks = afterMatch(use)?.lacks;
      return lacks ? this.cut.then(this.lacking((part) => lacks(part, false))) : this.cut;
    });
  }

  notMatching(use: RegexUse): Filter {
    return this.once(`no match ${JSON.stringify(use)}`, () => this.lacking(afterNoMatch(use) ?? (() => false)));
  }

  replacing(replacement: Replacement): Filter {
    return this.once(`replace ${JSON.stringify(replacement)}`, () =>
      this.filters.of({ text: this.changeOf(replacement) }),
    );
  }

  /** Each key of a table is replaced with its value, all in one pass. */
  translating(table: readonly (readonly [string, string | undefined])[]): Filter {
    return this.once(`table ${JSON.stringify(table)}`, () => {
      const each = table.map(([pattern, by]) => this.changeOf({ pattern, with: by, isFirstOnly: false }));
      const [removed, restored] = [each.map((change) => change.removed), each.map((change) => change.restored)];
      return this.filters.of({ text: this.changes.rewriting(union(removed), union(restored)) });
    });
  }

  private changeOf({ pattern, with: by, isFirstOnly }: Replacement): TextChange {
    const { vocabulary } = this;
    const isRegex = typeof pattern !== "string";
    // What is cut from the end leaves nothing to join.
    if (isRegex && by === "" && isAtEnd(pattern)) return this.changes.none;
    const replaced = isRegex ? replacedBy(pattern) : occurrencesOf(pattern);
    // Deleting text joins its neighbours, as in `....//`. One character in place of another is the sender's to place.
    let restored =
      by === ""
        ? vocabulary.lacking((part) => part.length > 1) | vocabulary.bitsOf([START])
        : vocabulary.character(by ?? "");
    if (!replaced) return this.changes.rewriting(0n, restored);
    let removed = by === "" ? vocabulary.lacking((part, atStart) => atStart && replaced.leading(part.charAt(0))) : 0n;
    if (isFirstOnly) return this.changes.rewriting(removed, restored);
    for (const character of ASCII.filter(replaced.character)) {
      const written = isRegex ? by?.replace(MATCH, (_, escapes: string = "") => escapes + character) : by;
      removed |= this.removedBy(character, written ?? "");
      // Doubling the backslashes last undoes the escapes that were made with them.
      for (const { bit, character: other, escape } of vocabulary.escapes)
        if (other !== character && escape.includes(character)) restored |= bit;
    }
    const isRemoved: Lacks = (part, atStart) =>
      by === ""
        ? // What is left of a run of one character is too short, and runs cannot join.
          [...part.matchAll(/(.)\1/g)].some(([pair]) => replaced.text(pair, false) && isRunOnly(pattern))
        : part.length > 1 && replaced.text(part, atStart) && !isKeptBy(part, by ?? "");
    return this.changes.rewriting(removed | vocabulary.lacking(isRemoved), restored);
  }

  private removedBy(character: string, written: string): Bits {
    if (!written.includes(character)) return this.vocabulary.character(character);
    // Some libraries read backslashes in a replacement, and some do not.
    const readings = [written, written.replaceAll("\\\\", "\\")];
    const escapes = this.vocabulary.escapes.filter((each) => each.character === character);
    return union(escapes.filter(({ escape }) => readings.includes(escape)).map(({ bit }) => bit));
  }

  private lacking(lacks: Lacks): Filter {
    return this.filters.of({ text: this.changes.lacking(this.vocabulary.lacking(lacks)) });
  }

  private once(key: string, make: () => Filter): Filter {
    let filter = this.known.get(key);
    if (!filter) this.known.set(key, (filter = make()));
    return filter;
  }
}

const occurrencesOf = (text: string): Replaced => ({
  character: (character) => character === text,
  text: (part) => text !== "" && part.includes(text),
  leading: () => false,
});

/** It matches only a run of one character, or of one class, at the very end. */
const isAtEnd = ({ source, flags }: RegexUse): boolean =>
  /^(?:\\?[^[(|^]|\[[^\]]+\])[*+?]?\$$/.test(source) && !flags?.includes("m");

const isKeptBy = (part: string, replacement: string): boolean =>
  replacement.search(MATCH) >= 0 || [...replacement].some((character) => part.includes(character));

/** Whether a pattern matches nothing but runs of one character. */
const isRunOnly = (pattern: RegexUse | string): boolean =>
  typeof pattern === "string" ? new Set(pattern).size === 1 : /^(\\?.)(?:\1\+?|\{2,?\})$/.test(pattern.source);
