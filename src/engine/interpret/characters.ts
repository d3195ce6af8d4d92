/** Tests of one character, and of where a text was found. A test of a character shows which characters it can be. */
import type { Operator } from "../../ir/instruction.js";
import { textOf } from "../domain/fact.js";
import type { Filter } from "../domain/filter.js";
import { bothGuards, type Guards, NO_GUARDS } from "../domain/guards.js";
import { MARKED } from "../domain/summary.js";
import { hasMode, isData } from "../domain/type.js";
import { NO_NOTES, type Value } from "../domain/value.js";
import type { Operand } from "./calls/call.js";
import { subjectsOf } from "./checks.js";
import { charactersIn, constantText } from "./constants.js";
import type { Frame } from "./frame.js";

/** What is safe if a test turns out true, and if it turns out false. */
export interface Outcomes {
  readonly whenTrue: Guards;
  readonly whenFalse: Guards;
}

export const opposite = ({ whenTrue, whenFalse }: Outcomes): Outcomes => ({ whenTrue: whenFalse, whenFalse: whenTrue });

/** The marks that the engine itself gives or reads. Packs give the others their meaning. */
export const Mark = {
  character: "character",
  characters: "characters",
  /** A list of the parts between separators, and one of them. */
  segments: "segments",
  segment: "segment",
  /** Where something was found, or -1. Its guards are for found and not found. */
  position: "position",
  /** The same, but its guards for true hold only at 0. */
  offset: "offset",
  /** The length of a run at the start of a text. Its guards for true hold if that is all of the text. */
  span: "span",
  /** What a look-up found, or null. Its guards for true hold once a field of it has been read. */
  row: "row",
  /** The element of a loop over constants. */
  listed: "listed",
} as const;

export const isMarked = ({ notes }: Value, mark: string): boolean => notes?.marks.includes(mark) ?? false;

/** Whether a value is the element of a loop's current turn. */
export const isElement = ({ notes }: Value): boolean =>
  [...(notes?.views.keys() ?? [])].some((subject) => typeof subject === "string" && subject.startsWith("<each "));

export const hasCharacterType = ({ types }: Value): boolean =>
  types.some((type) => isData(type) && hasMode(type.models, "character"));

/** Where texts are arrays, a character and a text have one type. */
export const isCharacter = ({ engine }: Frame, value: Value): boolean =>
  isMarked(value, Mark.character) || (!engine.semantics.inlineFields && hasCharacterType(value));

/** A value of no known type is taken for a text if the code treats its elements as characters. */
export function elementMarks({ engine }: Frame, collection: Value, testsCharacters: boolean): string[] {
  if (isMarked(collection, Mark.segments)) return [Mark.segment];
  const { types } = collection;
  if (isMarked(collection, Mark.characters)) return [Mark.character];
  const isText = !engine.semantics.inlineFields && types.some((type) => engine.types.isText(type));
  const isList = types.some((type) => type.kind === "library" && type.name === engine.semantics.types.list);
  const isOpen = engine.semantics.dynamic === true && !isList;
  return isText || (testsCharacters && isOpen) ? [Mark.character] : [];
}

function characterOf(frame: Frame, value: Value): string | undefined {
  const text = value.fact?.kind === "constant" ? constantText(frame, value) : undefined;
  return text?.length === 1 ? text : undefined;
}

function outcomes(frame: Frame, operand: Operand, passed: Filter, failed: Filter): Outcomes {
  const shown = (filter: Filter): Guards => (filter.id === 0 ? NO_GUARDS : subjectsOf(frame, operand, filter));
  return { whenTrue: shown(passed), whenFalse: shown(failed) };
}

/** A character is one of those that pass, or one of those that do not. */
function sorted(frame: Frame, operand: Operand, key: string, passes: (character: string) => boolean): Outcomes {
  const { text } = frame.engine.policy;
  const fails = (character: string): boolean => !passes(character);
  return outcomes(frame, operand, text.consistingOf(key, passes), text.consistingOf(`not ${key}`, fails));
}

export const amongCharacters = (frame: Frame, operand: Operand, characters: string): Outcomes =>
  sorted(frame, operand, `in ${characters}`, (character) => characters.includes(character));

function standsForCharacter(frame: Frame, value: Value, isPunctuation: boolean): boolean {
  // A caller that walks a text knows, where a function that it calls cannot.
  if (isPunctuation && value.types.length === 0) frame.demandMember(value, MARKED);
  const isInBuffer = frame.engine.semantics.inlineFields === true && value.types.length === 0 && isElement(value);
  return isMarked(value, Mark.character) || hasCharacterType(value) || isInBuffer;
}

/** `operand == standard`. Nothing unless it is a test of a character or a segment. */
export function characterEquality(frame: Frame, operand: Operand, standard: Value): Outcomes | undefined {
  const { policy } = frame.engine;
  const word = standard.fact?.kind === "constant" ? textOf(standard.fact) : undefined;
  if (word !== undefined && word.length > 1 && isMarked(operand.value, Mark.segment))
    return outcomes(frame, operand, policy.checked, policy.text.without([word]));
  const character = characterOf(frame, standard);
  if (character === undefined) return undefined;
  const ofStart = startEquality(frame, operand, character, word === undefined);
  const own = standsForCharacter(frame, operand.value, /\W/.test(character))
    ? amongCharacters(frame, operand, character)
    : ofStart && outcomes(frame, operand, policy.checked, policy.filters.none);
  if (!own || !ofStart) return own;
  return {
    whenTrue: bothGuards(own.whenTrue, ofStart.whenTrue),
    whenFalse: bothGuards(own.whenFalse, ofStart.whenFalse),
  };
}

/** `text[0] == "/"` and `text.charAt(1) == "/"` test the start of the text. */
function startEquality(
  frame: Frame,
  { local, value }: Operand,
  character: string,
  isCode: boolean,
): Outcomes | undefined {
  const { layout, engine } = frame;
  if (local === undefined || /\w/.test(character) || (isCode && engine.semantics.dynamic)) return undefined;
  const written = layout.definitionOf(local);
  const definition = written?.kind === "copy" ? layout.definitionOf(written.value) : written;
  const isCall = definition?.kind === "call" && definition.callee.kind === "method";
  const object = definition?.kind === "load" ? definition.object : isCall ? definition.callee.receiver : undefined;
  const index = /(?:\.|\.\[|\()([01])[\])]?$/.exec(layout.pathOf(local))?.[1];
  if (object === undefined || index === undefined) return undefined;
  const whole = { value: frame.get(object), local: object };
  const isText = whole.value.types.some((type) => engine.types.isText(type)) || hasCharacterType(value) || isCode;
  if (!isText && whole.value.types.some((type) => type.kind !== "library" || type.hops === 0)) return undefined;
  const { text, filters } = engine.policy;
  const passed = index === "0" ? text.startingWith(character) : filters.none;
  return outcomes(frame, whole, passed, text.notHavingAt(Number(index), character));
}

type Order = Extract<Operator, "<" | "<=" | ">" | ">=">;

const ORDERS: Readonly<Record<Order, <Item>(a: Item, b: Item) => boolean>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

/** `c >= "a"`, `indexOf(…) < 0` and `span < length`. */
export function orderOutcomes(frame: Frame, operator: Order, [left, right]: readonly Operand[]): Outcomes | undefined {
  if (!left || !right) return undefined;
  if (operator === "<" && isMarked(left.value, Mark.span))
    return { whenTrue: NO_GUARDS, whenFalse: left.value.notes?.whenTrue ?? NO_GUARDS };
  const isFlipped = left.value.fact?.kind === "constant";
  const [operand, { value: standard }] = isFlipped ? [right, left] : [left, right];
  if (standard.fact?.kind !== "constant") return undefined;
  const holds = <Item>(own: Item, other: Item): boolean =>
    ORDERS[operator](isFlipped ? other : own, isFlipped ? own : other);
  const bound = standard.fact.value;
  if (typeof bound === "number" && isFinding(operand.value)) {
    if (holds(-1, bound) === holds(0, bound)) return undefined;
    const found = findingOutcomes(operand.value);
    return holds(0, bound) ? found : opposite(found);
  }
  const character = characterOf(frame, standard);
  if (character === undefined || !standsForCharacter(frame, operand.value, typeof bound === "string")) return undefined;
  return sorted(frame, operand, `${isFlipped} ${operator} ${character}`, (own) => holds(own, character));
}

export const isFinding = (value: Value): boolean => isMarked(value, Mark.position) || isMarked(value, Mark.offset);

/** What holds if something was found at all, and if it was not. */
export function findingOutcomes(value: Value): Outcomes {
  const { whenTrue, whenFalse } = value.notes ?? NO_NOTES;
  return { whenTrue: isMarked(value, Mark.offset) ? NO_GUARDS : whenTrue, whenFalse };
}

/** `c in "<>&"`, or a look-up of `c` in a table of escapes. An element of a loop is then taken for a character. */
export function characterMembership(frame: Frame, operand: Operand, collection: Value): Outcomes | undefined {
  const isText = collection.fact?.kind === "constant";
  const isKnown = standsForCharacter(frame, operand.value, isText);
  const characters = isKnown || isElement(operand.value) ? charactersIn(frame, collection) : undefined;
  if (characters === undefined || (!isKnown && !/["'&]/.test(characters))) return undefined;
  return amongCharacters(frame, operand, characters);
}
