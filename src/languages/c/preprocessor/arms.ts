/**
 * Joins the arms of undecided conditionals into one stream of tokens that still parses.
 *
 * Arms that hold whole statements or declarations are all kept. Inside braces they stay under `#if` and `#else`,
 * which the grammar knows and which are lowered as a branch. Of arms that split a statement, only one can be kept.
 */
import type { Span } from "../../../ir/instruction.js";
import { invented, type Token } from "./tokens.js";

export type Piece = Readonly<{ tokens: readonly Token[] } | { arms: readonly (readonly Piece[])[] }>;

interface Surroundings {
  readonly before: string;
  readonly after: string;
  /** The innermost bracket that is open, if any. */
  readonly bracket: string | undefined;
  /** It follows `else`, or the head of an `if` or a loop. */
  readonly awaitsBody?: boolean;
}

const OPENERS = new Set(["(", "[", "{"]);
const CLOSERS = new Set([")", "]", "}"]);
const BOUNDARIES = new Set([";", "{", "}", ":", "#endif"]);
/** An arm that starts or ends with one of these is an optional clause: the code around it parses with it too. */
const CONNECTIVES = new Set(["else", ",", "||", "&&", "|", "+"]);

/** What had to be left out is added to `omitted`. */
export function joinArms(
  pieces: readonly Piece[],
  omitted: Span[],
  around: Surroundings = { before: ";", after: "", bracket: undefined },
): Token[] {
  const output: Token[] = [];
  const brackets = [around.bracket];
  const leaders: string[] = [];
  let lastLeader = "";
  for (const [index, piece] of pieces.entries()) {
    const here = (): Surroundings => ({
      before: endsInTernary(output) ? "?:" : (output.at(-1)?.text ?? around.before),
      after: firstText(pieces, index + 1) ?? around.after,
      bracket: brackets.at(-1),
      awaitsBody: /^(?:else|(?:if|for|while)\))$/.test(
        `${output.at(-1)?.text === ")" ? lastLeader : ""}${output.at(-1)?.text}`,
      ),
    });
    for (const token of "tokens" in piece ? piece.tokens : joinConditional(piece.arms, omitted, here())) {
      if (OPENERS.has(token.text)) brackets.push(token.text);
      else if (CLOSERS.has(token.text)) brackets.pop();
      if (token.text === "(") leaders.push(output.at(-1)?.text ?? "");
      else if (token.text === ")") lastLeader = leaders.pop() ?? "";
      output.push(token);
    }
  }
  return output;
}

/** Such a colon, unlike that of a label, starts no statement. */
const endsInTernary = (tokens: readonly Token[]): boolean =>
  tokens.at(-1)?.text === ":" && tokens.findLast(({ text }) => /^[?;{}]$/.test(text))?.text === "?";

function firstText(pieces: readonly Piece[], from: number): string | undefined {
  for (let index = from; index < pieces.length; index++) {
    const piece = pieces[index] ?? { tokens: [] };
    const text = "tokens" in piece ? piece.tokens[0]?.text : piece.arms.map((arm) => firstText(arm, 0)).find(Boolean);
    if (text) return text;
  }
  return undefined;
}

function joinConditional(choices: readonly (readonly Piece[])[], omitted: Span[], around: Surroundings): Token[] {
  const arms = choices.map((pieces) => joinArms(pieces, omitted, around));
  const [usual = []] = arms;
  const kept = keepable(arms, around);
  for (const arm of arms) {
    const [first, last] = [arm[0], arm.at(-1)];
    if (first && last && !kept.includes(arm)) omitted.push({ start: first.start, end: Math.max(first.end, last.end) });
  }
  const at = kept.find((arm) => arm.length > 0)?.[0];
  if (!at) return usual;
  if (kept.length === 1 || around.bracket !== "{" || !kept.every(isWhole))
    return kept.reduce((all, arm) => all.concat(arm));
  const marks = (...texts: string[]): Token[] => texts.map((text) => invented("symbol", text, at));
  const alternatives = kept.flatMap((arm, index) =>
    marks(index === 0 ? "#if 1" : index < kept.length - 1 ? "#elif 1" : "#else").concat(
      arm,
      arm.at(-1)?.text === ":" ? marks(";") : [],
    ),
  );
  if (!BOUNDARIES.has(around.before)) return marks("{").concat(alternatives, marks("#endif", "}"));
  return marks(...(around.before === ":" ? [";"] : [])).concat(alternatives, marks("#endif"));
}

function keepable(arms: readonly Token[][], { before, after, bracket, awaitsBody }: Surroundings): Token[][] {
  const [usual = []] = arms;
  const isBody = awaitsBody && usual.length > 0;
  const endsDoLoop = before === "}" && usual[0]?.text === "while" && !usual.some(({ text }) => text === "{");
  const betweenStatements = BOUNDARIES.has(before) && !endsDoLoop && after !== "else" && bracket !== "(";
  if ((isBody || betweenStatements) && isWhole(usual)) {
    // At file level, the last thing in an arm is often a macro of a missing header, with no semicolon.
    const whole = arms.filter(
      (arm) => isWhole(arm) || (!bracket && arm.at(-1)?.text === ")" && isBalanced(arm) && after !== "{"),
    );
    if (whole.some((arm) => arm.length > 0)) return whole;
  }
  const isClause = (arm: readonly Token[]): boolean =>
    (CONNECTIVES.has(arm[0]?.text ?? "") || CONNECTIVES.has(arm.at(-1)?.text ?? "")) && isBalanced(arm);
  if (bracket === "{" && arms.every((arm) => arm.length === 0 || (arm.at(-1)?.text === "," && isBalanced(arm)))) {
    return [...arms];
  }
  return [(usual.length === 0 && arms.find(isClause)) || usual];
}

function isWhole(arm: readonly Token[]): boolean {
  const [first, last] = [arm[0]?.text ?? "", arm.at(-1)?.text ?? ";"];
  return !CONNECTIVES.has(first) && BOUNDARIES.has(last) && isBalanced(arm);
}

function isBalanced(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const { text } of tokens) {
    if (OPENERS.has(text)) depth++;
    else if (CLOSERS.has(text) && --depth < 0) return false;
  }
  return depth === 0;
}
