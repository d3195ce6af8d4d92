/** Turns bytes, however they were saved, into text with `\n` line ends. Lines and columns stay as an editor shows them. */
import { isUtf8 } from "node:buffer";

/** How much of a file is looked at to tell its encoding. */
const SAMPLE = 4096;

export const decodeText = (bytes: Buffer): string => normalise(decode(bytes));

export const normalise = (text: string): string => text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order === undefined) return bytes.toString(isUtf8(bytes) || hasUtf8Mark(bytes) ? "utf8" : "latin1");
  const whole = bytes.subarray(0, bytes.length & ~1);
  return (order === "big" ? whole.swap16() : whole).toString("utf16le");
}

/** The mark outweighs a stray byte that was pasted in from another encoding. */
const hasUtf8Mark = (bytes: Buffer): boolean => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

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
