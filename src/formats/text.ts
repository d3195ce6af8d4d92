/** Turns a file, however it was saved, into text with `\n` line ends. Lines and columns stay as an editor shows them. */
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import type { Skipped } from "../report/result.js";
import { causeOf } from "./error.js";
import { limits } from "./limits.js";

/** How much of a file is looked at to tell its encoding. */
const SAMPLE = 4096;

export type Reading = Readonly<{ text: string }> | Omit<Skipped, "path">;

export function readText(absolute: string, maxBytes: number = limits.fileBytes): Reading {
  try {
    const status = fs.statSync(absolute);
    // Reading a pipe or a device might never end.
    if (!status.isFile()) return { reason: "unreadable", detail: "not a regular file" };
    if (status.size > maxBytes) return { reason: "too-large", detail: `over ${maxBytes >> 20} MiB` };
    return decodeText(fs.readFileSync(absolute));
  } catch (error) {
    return { reason: "unreadable", detail: causeOf(error) };
  }
}

export function decodeText(bytes: Buffer): Reading {
  const text = decode(bytes);
  return looksBinary(text) ? { reason: "binary" } : { text: normalise(text) };
}

export const normalise = (text: string): string => text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order === undefined) return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  const whole = bytes.subarray(0, bytes.length & ~1);
  return (order === "big" ? whole.swap16() : whole).toString("utf16le");
}

/** Without a byte order mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16Order(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const sample = bytes.subarray(0, SAMPLE);
  if (!sample.includes(0)) return undefined;
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  return mostlyZero(1) ? "little" : mostlyZero(0) ? "big" : undefined;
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

/** A bundle is mostly very long lines of code. One long string of data among ordinary code does not make one. */
export function isMinified(path: string, text: string): boolean {
  if (!/\.[cm]?js$/i.test(path)) return false;
  if (/[.-]min\.\w+$/i.test(path)) return true;
  let packed = 0;
  for (let start = 0, end: number; start < text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    if (end - start > limits.minifiedLine && isDenseCode(text.slice(start, end))) packed += end - start;
  }
  return packed > text.length / 2;
}

const isDenseCode = (line: string): boolean =>
  (line.match(/\bfunction\b|=>|\breturn\b/g)?.length ?? 0) > line.length / 1000;
