/** Reads source files, and judges whether their text is worth scanning. */
import fs from "node:fs";
import { decodeText } from "../../formats/text.js";
import type { Skipped } from "../../report/result.js";
import { causeOf } from "../error.js";
import { limits } from "../limits.js";

export { normalise } from "../../formats/text.js";

/** How much of a file is looked at to tell whether it is text. */
const SAMPLE = 4096;

export type Reading = Readonly<{ text: string }> | Omit<Skipped, "path">;

export function readText(absolute: string, maxBytes: number = limits.fileBytes): Reading {
  try {
    const status = fs.statSync(absolute);
    // Reading a pipe or a device might never end.
    if (!status.isFile()) return { reason: "unreadable", detail: "not a regular file" };
    if (status.size > maxBytes) return { reason: "too-large", detail: `over ${maxBytes >> 20} MiB` };
    return readBytes(fs.readFileSync(absolute));
  } catch (error) {
    return { reason: "unreadable", detail: causeOf(error) };
  }
}

/** Nothing if it cannot be read as text. */
export function textOf(file: string): string | undefined {
  const reading = readText(file);
  return "text" in reading ? reading.text : undefined;
}

export function readBytes(bytes: Buffer): Reading {
  const text = decodeText(bytes);
  return looksBinary(text) ? { reason: "binary", detail: "binary, or UTF-16 with no byte order mark" } : { text };
}

/** A stray control code in a string literal does not make a file binary. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  return sample.includes("\0") && (sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > sample.length / 20;
}

export function countLines(text: string): number {
  let lines = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

/** A bundle is mostly very long lines, some of them code. One long string of data among ordinary code does not make one. */
export function isMinified(path: string, text: string): boolean {
  if (!/\.[cm]?js$/i.test(path)) return false;
  if (/[.-]min\.\w+$/i.test(path)) return true;
  let [long, packed] = [0, 0];
  for (let start = 0, end: number; start < text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    if (end - start <= limits.minifiedLine) continue;
    long += end - start;
    if (isDenseCode(text.slice(start, end))) packed += end - start;
  }
  const isMostlyPacked = long > text.length / 2 && packed > text.length / 10;
  return isMostlyPacked || packed > limits.packedLength || hasMangledNames(text);
}

/** Some tools keep the lines short. Nobody writes a thousand declarations with hardly a name among them. */
function hasMangledNames(text: string): boolean {
  const declarations = text.match(/\b(?:var|let|const|function)\s+[\w$]+/g) ?? [];
  if (declarations.length < limits.mangledDeclarations) return false;
  // Generated code that numbers its names, as in `f12`, is not minified.
  const short = declarations.filter(
    (declaration) => /\s[\w$]{1,3}$/.test(declaration) && !/\s[a-z]\d+$/.test(declaration),
  );
  return short.length > 0.9 * declarations.length && new Set(short).size > limits.mangledDeclarations / 4;
}

const isDenseCode = (line: string): boolean =>
  (line.match(/\bfunction\b|=>|\breturn\b/g)?.length ?? 0) > line.length / 1000;
