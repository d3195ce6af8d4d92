/**
 * Expands macros. A token from an argument keeps its position; a token from a macro's body takes that of the use.
 *
 * Invariant: the work is bounded. A use that would grow too large is left as it is written, and reported.
 */
import type { Span } from "../../../ir/instruction.js";
import type { Macro } from "./outline.js";
import { closingParenthesis, invented, quoted, type Token, tokenize } from "./tokens.js";

const MAX_TOKENS_PER_USE = 50_000;
const MAX_TOKENS_PER_FILE = 3_000_000;
const MAX_ARGUMENT_DEPTH = 60;
const MAX_PASTED_LENGTH = 1000;

/** What is left to read, last first. A string marks the end of the expansion of the macro of that name. */
type Pending = (Token | string)[];

export class Expander {
  /** The uses that were too large to expand. */
  readonly abandoned: Token[] = [];
  private readonly active = new Set<string>();
  private leftForUse = 0;
  private leftForFile = MAX_TOKENS_PER_FILE;

  constructor(private readonly macroNamed: (name: string) => Macro | undefined) {}

  expand(tokens: readonly Token[], depth = 0): Token[] {
    const output: Token[] = [];
    let pending: Pending = tokens.toReversed();
    let outermost: { name: Token; outputLength: number } | undefined;
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === "string") {
        this.active.delete(next);
        continue;
      }
      const macro = next.kind === "word" && !next.inert ? this.macroNamed(next.text) : undefined;
      if (!macro || this.active.has(next.text)) {
        output.push(macro ? { ...next, inert: true } : next);
        continue;
      }
      if (depth === 0 && this.active.size === 0) {
        if (isBeingDefined(macro, output.at(-1), pending)) {
          output.push(next);
          continue;
        }
        outermost = { name: next, outputLength: output.length };
        this.leftForUse = Math.min(MAX_TOKENS_PER_USE, this.leftForFile);
      }
      if (depth > MAX_ARGUMENT_DEPTH) this.leftForUse = -1;
      if (this.leftForUse < 0 || !this.replace(next, macro, pending, depth)) output.push(next);
      if (this.leftForUse >= 0 || !outermost) continue;
      // Drop the half-made expansion, and go on after the outermost name as if it were no macro.
      const { name, outputLength } = outermost;
      const rest = tokens.slice(tokens.findLastIndex(({ start }) => start <= name.start) + 1);
      output.length = outputLength;
      output.push(name);
      this.abandoned.push(name);
      this.active.clear();
      this.spend(rest.length);
      if (this.leftForFile < 0) return output.concat(rest);
      pending = rest.reverse();
    }
    return output;
  }

  /** Puts the macro's replacement in front of what is pending. False if a function-like macro is not being called. */
  private replace(name: Token, macro: Macro, pending: Pending, depth: number): boolean {
    const call = macro.parameters ? this.takeArguments(macro, pending) : { args: [], end: name.end };
    if (!call) return false;
    const use = { start: name.start, end: Math.max(name.end, call.end) };
    const replacement = this.substitute(macro.body, { macro, args: call.args, expanded: [], use, depth });
    this.spend(replacement.length + 1);
    this.active.add(name.text);
    pending.push(name.text);
    for (const token of replacement.reverse()) pending.push(token);
    return true;
  }

  private takeArguments(macro: Macro, pending: Pending): { args: Token[][]; end: number } | undefined {
    const last = macro.variadic ? macro.parameters?.length : undefined;
    const args: Token[][] = [];
    let depth = 0;
    for (let index = pending.length - 1; index >= 0; index--) {
      const token = pending[index];
      if (typeof token !== "object") continue;
      if (depth === 0 && token.text !== "(") return undefined;
      if (token.text === ")" && --depth === 0) {
        for (const taken of pending.splice(index)) if (typeof taken === "string") this.active.delete(taken);
        return { args, end: token.end };
      }
      if (depth === 0 || (depth === 1 && token.text === "," && args.length !== last)) args.push([]);
      else args.at(-1)?.push(this.active.has(token.text) ? { ...token, inert: true } : token);
      if (token.text === "(") depth++;
    }
    this.leftForFile -= pending.length;
    return undefined;
  }

  private substitute(body: readonly Token[], call: Call): Token[] {
    const output: Token[] = [];
    const positionOf = (token: Token | undefined): number => call.macro.parameters?.indexOf(token?.text ?? "") ?? -1;
    let previousWasEmpty = false;
    for (let index = 0; index < body.length && output.length <= this.leftForUse; index++) {
      const token = body[index];
      if (!token || token.text === "##") continue;
      const pasted = body[index - 1]?.text === "##";
      const position = positionOf(token);
      let piece: readonly Token[];
      if (token.text === "#" && positionOf(body[index + 1]) >= 0) {
        piece = [invented("string", quoted(spelling(call.args[positionOf(body[++index])] ?? [])), call.use)];
      } else if (token.text === "__VA_OPT__") {
        const close = closingParenthesis(body, index + 1);
        const given = call.args[(call.macro.parameters?.length ?? 0) - 1]?.length;
        piece = given && close > 0 ? this.substitute(body.slice(index + 2, close), call) : [];
        index = Math.max(index, close);
      } else if (position < 0) {
        piece = [invented(token.kind, token.text, call.use)];
      } else if (pasted || body[index + 1]?.text === "##") {
        piece = call.args[position] ?? [];
      } else {
        piece = call.expanded[position] ??= this.expand(call.args[position] ?? [], call.depth + 1);
      }
      if (pasted && !previousWasEmpty) piece = paste(output, piece, call.use);
      for (const part of piece) output.push(part);
      previousWasEmpty = piece.length === 0 && (previousWasEmpty || !pasted);
    }
    return output;
  }

  private spend(tokens: number): void {
    this.leftForUse -= tokens;
    this.leftForFile -= tokens;
  }
}

interface Call {
  readonly macro: Macro;
  readonly args: readonly (readonly Token[])[];
  /** The arguments that have been expanded so far. */
  readonly expanded: (readonly Token[] | undefined)[];
  readonly use: Span;
  readonly depth: number;
}

/** `void name(…) {` defines a function, though under other switches a macro of that name stands in for it. */
function isBeingDefined({ parameters, body }: Macro, before: Token | undefined, pending: Pending): boolean {
  if (!parameters || !before || !/^(?!else$|do$)[\w*]+$/.test(before.text)) return false;
  if (body[1]?.text === "(" || body.some(({ text }) => text === "##")) return false;
  const close = pending.findLastIndex((token) => typeof token === "object" && token.text === ")");
  const after = pending[close - 1];
  return typeof after === "object" && after.text === "{";
}

/** `left ## right`. It takes the left token off `output`. GNU's `, ## __VA_ARGS__` only drops a needless comma. */
function paste(output: Token[], right: readonly Token[], use: Span): readonly Token[] {
  const [left, first] = [output.at(-1), right[0]];
  if (left?.text === "," && !first) output.pop();
  if (!left || !first || left.text === ",") return right;
  output.pop();
  const joined = tokenize((left.text + first.text).slice(0, MAX_PASTED_LENGTH));
  return [...joined.map(({ kind, text }) => invented(kind, text, use)), ...right.slice(1)];
}

const spelling = (tokens: readonly Token[]): string =>
  tokens
    .map(({ text, start }, index) => (start > (tokens[index - 1]?.end ?? start) ? ` ${text}` : text))
    .join("")
    .slice(0, MAX_PASTED_LENGTH);
