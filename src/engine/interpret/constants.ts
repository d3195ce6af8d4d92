/** Reads constant texts, and lists and tables of them. */
import { Field } from "../../ir/instruction.js";
import { textOf } from "../domain/fact.js";
import { isInternal } from "../domain/location.js";
import { isFromSource } from "../domain/taint.js";
import type { Value } from "../domain/value.js";
import { Mark } from "./characters.js";
import type { Frame } from "./frame.js";
import { knownLength } from "./memory/collections.js";
import { fieldNames, read } from "./memory/heap.js";

/** A longer list or table is not one of characters. */
const MOST_ENTRIES = 128;

/** The text of a constant. A number is the code of a character. */
export function constantText(frame: Frame, value: Value): string | undefined {
  frame.demandConstant(value);
  const constant = value.fact?.kind === "constant" ? value.fact.value : undefined;
  if (typeof constant === "number") return constant > 0 && constant < 128 ? String.fromCharCode(constant) : undefined;
  return typeof constant === "string" ? constant : undefined;
}

/** The elements of a list of known length, or else the value itself. */
export function itemsOf(frame: Frame, value: Value): Value[] {
  const length = textOf(value.fact) === undefined ? knownLength(frame, value) : undefined;
  return length && length <= MOST_ENTRIES
    ? Array.from({ length }, (_, index) => read(frame, value, String(index)))
    : [value];
}

/** A key may be the code of a character. */
const keyText = (key: string): string => (/^\d\d+$/.test(key) ? String.fromCharCode(Number(key)) : key);

/** The entries of a map, or of a list in which each text is followed by its replacement. */
export function entriesOf(frame: Frame, table: Value): [string, string | undefined][] {
  const [object, other] = table.refs;
  if (!object || other) return [];
  const keys = [...fieldNames(frame, object)].filter((field) => !isInternal(field)).slice(0, MOST_ENTRIES);
  if (keys.includes("0") && keys.includes("1"))
    return inPairs(
      frame,
      keys.map((_, index) => read(frame, table, String(index))),
    );
  return keys.map((key) => [keyText(key), constantText(frame, read(frame, table, key))]);
}

export function inPairs(frame: Frame, items: readonly Value[]): [string, string | undefined][] {
  const texts = items.map((item) => constantText(frame, item));
  return texts.flatMap((key, index) => (index % 2 === 0 && key !== undefined ? [[key, texts[index + 1]]] : []));
}

/** The constants that a loop over a value gives: its characters, its elements or its keys. Nothing if any is not known. */
export function constantsIn(frame: Frame, collection: Value): string[] | undefined {
  const [object, other] = collection.refs;
  if (collection.fact?.kind === "constant") return textOf(collection.fact)?.slice(0, MOST_ENTRIES).split("");
  if (object?.kind !== "allocation" || other || collection.taint.some(isFromSource)) return undefined;
  const fields = [...fieldNames(frame, object)];
  const keys = fields.filter((field) => !isInternal(field));
  if (fields.includes(Field.any) || keys.length === 0 || keys.length > MOST_ENTRIES) return undefined;
  if (!keys.includes("0")) return keys.map(keyText);
  const items = keys.map((key) => constantText(frame, read(frame, collection, key)));
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** An object or a map whose keys are all words that the code spells out. */
export function isTable(frame: Frame, { refs: [object, other], taint }: Value): boolean {
  if (object?.kind !== "allocation" || other || taint.length > 0) return false;
  const keys = [...fieldNames(frame, object)].filter((field) => field !== Field.length);
  return keys.length > 0 && keys.every((key) => /^[a-z_][\w.-]*$/i.test(key));
}

/** The characters of a constant text, the elements of a list of them, or the keys of a table. */
export function charactersIn(frame: Frame, collection: Value): string | undefined {
  const entries = constantsIn(frame, collection);
  return entries?.every((entry) => entry.length === 1) ? entries.join("") : undefined;
}

/** Marks the element of a loop over constants. A test with it stands for a test with each of them. */
export const listedMarks = (constants: readonly string[]): string[] => [
  Mark.listed,
  `${Mark.listed} ${JSON.stringify(constants)}`,
];

/** The text of a constant, or each text that the element of a loop over constants takes in turn. */
export function textsOf(frame: Frame, value: Value): string[] {
  const listed = value.notes?.marks.find((mark) => mark.startsWith(`${Mark.listed} `));
  if (listed !== undefined) return JSON.parse(listed.slice(Mark.listed.length)) as string[];
  const text = constantText(frame, value);
  return text === undefined ? [] : [text];
}
