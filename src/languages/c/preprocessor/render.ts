/** Writes tokens out as text for the parser, and maps positions in that text back to the source. */
import type { Span } from "../../../ir/instruction.js";
import type { Token } from "./tokens.js";

export interface Rendering {
  readonly text: string;
  readonly toSource: (span: Span) => Span;
}

export function render(tokens: readonly Token[]): Rendering {
  const parts: string[] = [];
  const offsets = new Int32Array(tokens.length + 1);
  for (const [index, token] of tokens.entries()) {
    const part = spell(token, tokens[index - 1]);
    parts.push(part);
    offsets[index + 1] = (offsets[index] ?? 0) + part.length;
  }
  const text = parts.join("");
  const tokenAt = new Int32Array(text.length + 1).fill(tokens.length - 1);
  for (let index = 0; index < tokens.length; index++) tokenAt.fill(index, offsets[index], offsets[index + 1]);
  const toSource = ({ start, end }: Span): Span => {
    const first = tokens[tokenAt[start] ?? 0];
    const last = tokens[tokenAt[Math.max(start, end - 1)] ?? 0];
    return first && last ? { start: first.start, end: Math.max(first.end, last.end) } : { start: 0, end: 0 };
  };
  return { text, toSource };
}

function spell(token: Token, previous: Token | undefined): string {
  if (token.kind === "symbol" && token.text.length > 2 && token.text.startsWith("#")) return `\n${token.text}\n`;
  // A user-defined literal's suffix must touch it.
  const isSuffix = previous?.kind === "string" && previous.end === token.start && /^(?:s|sv|_\w+)$/.test(token.text);
  const touches =
    isSuffix || (previous?.text === "[" && token.text === "[") || (previous?.text === "]" && token.text === "]");
  const closesEmpty = (previous?.text === "(" && token.text === ")") || (previous?.text === "[" && token.text === "]");
  return touches || closesEmpty ? token.text : ` ${token.text}`;
}
