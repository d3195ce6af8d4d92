/** Judges regexes: which characters can a text still hold after it was checked or stripped? In doubt, all of them. */
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import type { Alphabet } from "./specification.js";

/** `matched`: the text matched. `not-found`: a search found nothing in it. `removed`: every match was deleted. */
export type RegexUse = "matched" | "not-found" | "removed";
export type Anchors = "written" | "start" | "whole";

/** The sink kinds for which the text is then safe. */
export function clearedByRegex(
  source: string,
  use: RegexUse,
  anchors: Anchors,
  alphabets: readonly Alphabet[],
): string[] {
  const pattern = parse(source);
  const excludes = pattern && (use === "matched" ? neverMatches(pattern, anchors) : alwaysFinds(pattern, anchors));
  if (excludes === undefined) return [];
  return [...new Set(alphabets.flatMap(({ dangerous, sinks }) => ([...dangerous].every(excludes) ? sinks : [])))];
}

type CharacterTest = (character: string) => boolean;

/** The ASCII part of the named classes of POSIX, Java and Unicode. Dangerous characters are ASCII. */
const namedClasses: Readonly<Record<string, string>> = {
  alpha: "A-Za-z",
  alphabetic: "A-Za-z",
  letter: "A-Za-z",
  l: "A-Za-z",
  lower: "a-z",
  ll: "a-z",
  upper: "A-Z",
  lu: "A-Z",
  digit: "0-9",
  n: "0-9",
  nd: "0-9",
  alnum: "A-Za-z0-9",
  xdigit: "0-9A-Fa-f",
  word: "\\w",
  space: "\\s",
  cntrl: "\\x00-\\x1f\\x7f",
  m: "\\u0300-\\u036f",
};

/** Rewrites other dialects as JavaScript's. Nothing if a construct might be read differently. */
function translate(source: string): string | undefined {
  const tokens = /\\p\{\w+\}|\[:\w+:\]|\\.|\(\?P<|\(\?[isua]+\)|[*+?}]\+|&&|./gs;
  const outside: Readonly<Record<string, string>> = { "\\A": "^", "\\Z": "$", "\\z": "$", "(?P<": "(?<" };
  let result = "";
  let inClass = false;
  for (const [token] of source.matchAll(tokens)) {
    const className = /^(?:\\p\{|\[:)(\w+)/.exec(token)?.[1]?.toLowerCase();
    if (className !== undefined) {
      if (!Object.hasOwn(namedClasses, className) || (token.startsWith("[") && !inClass)) return undefined;
      result += inClass ? namedClasses[className] : `[${namedClasses[className]}]`;
    } else if (!inClass && token in outside) result += outside[token];
    else if (/^\\[^\W\d_dDsSwWbBnrtfvxu]$/.test(token)) return undefined;
    else if (inClass) {
      // Java nests and intersects classes, and most dialects read a leading "]" as a member.
      if (token === "&&" || (token === "]" && /(?<!\\)\[\^?$/.test(result))) return undefined;
      if (token === "[" && /\][^[]*\]/.test(source.replace(/\\./gs, ""))) return undefined;
      inClass = token !== "]";
      result += token;
    } else {
      inClass = token === "[";
      if (!token.startsWith("(?")) result += /^[*+?}]\+$/.test(token) ? token.charAt(0) : token;
    }
  }
  return /\\[xu]\{/.test(result) ? undefined : result;
}

function parse(source: string): AST.Pattern | undefined {
  const translated = translate(source);
  try {
    return translated === undefined ? undefined : new RegExpParser({ ecmaVersion: 2022 }).parsePattern(translated);
  } catch {
    return undefined;
  }
}

const isOneCharacter = (node: AST.Node): boolean =>
  node.type === "Character" || node.type === "CharacterClass" || node.type === "CharacterSet";

/** A node of one character cannot backtrack, so the native engine may run it. */
function accepts(node: AST.Node, character: string, flags: string): boolean {
  if (node.type !== "Character") return new RegExp(node.raw, flags).test(character);
  const own = String.fromCodePoint(node.value);
  return flags.includes("i") ? own.toLowerCase() === character.toLowerCase() : own === character;
}

/** The characters that a text cannot hold once the pattern has matched it from end to end. */
function neverMatches(pattern: AST.Pattern, anchors: Anchors): CharacterTest | undefined {
  if (anchors === "written" && !isAnchored(pattern.alternatives, "start")) return undefined;
  if (anchors !== "whole" && !isAnchored(pattern.alternatives, "end")) return undefined;
  let [refersBack, repeats] = [false, false];
  visitRegExpAST(pattern, {
    onBackreferenceEnter: () => (refersBack = true),
    onQuantifierEnter: ({ max }) => (repeats ||= max > 1),
  });
  if (refersBack) return undefined;
  const consumers = pattern.alternatives.flatMap(consumersIn);
  // A choice among texts that are spelled out is as good as a comparison with constants.
  if (!repeats && consumers.every(({ type }) => type === "Character")) return () => true;
  return (character) => !consumers.some((node) => accepts(node, character, "is"));
}

/** Assertions consume nothing and only narrow a match, so they are left out. */
function consumersIn(node: AST.Alternative | AST.Element): readonly AST.Node[] {
  if (node.type === "Alternative") return node.elements.flatMap(consumersIn);
  if (node.type === "Quantifier") return consumersIn(node.element);
  if (node.type === "Group" || node.type === "CapturingGroup") return node.alternatives.flatMap(consumersIn);
  return node.type === "Assertion" ? [] : [node];
}

function isAnchored(alternatives: readonly AST.Alternative[], side: "start" | "end"): boolean {
  return alternatives.every(({ elements }) => {
    const outermost = (side === "start" ? elements : elements.toReversed()).find(
      (element) => element.type !== "Assertion" || element.kind === side,
    );
    if (outermost?.type === "Group" || outermost?.type === "CapturingGroup") {
      return isAnchored(outermost.alternatives, side);
    }
    return outermost?.type === "Assertion";
  });
}

/** The characters that a search is sure to find, wherever they stand. */
function alwaysFinds(pattern: AST.Pattern, anchors: Anchors): CharacterTest | undefined {
  if (anchors !== "written") return undefined;
  // An alternative that matches nothing at all would win over those after it.
  if (pattern.alternatives.length > 1 && pattern.alternatives.some(mayBeEmpty)) return undefined;
  const singles = pattern.alternatives.flatMap(singleCharactersIn);
  return (character) => singles.some((node) => accepts(node, character, ""));
}

function singleCharactersIn(node: AST.Alternative | AST.Element): readonly AST.Node[] {
  if (node.type === "Alternative") return node.elements.length === 1 ? node.elements.flatMap(singleCharactersIn) : [];
  if (node.type === "Quantifier") {
    const takesOne = node.max > 0 && (node.min === 1 || (node.min === 0 && node.greedy));
    return takesOne ? singleCharactersIn(node.element) : [];
  }
  if (node.type === "Group" || node.type === "CapturingGroup") {
    return node.alternatives.some(mayBeEmpty) ? [] : node.alternatives.flatMap(singleCharactersIn);
  }
  return isOneCharacter(node) ? [node] : [];
}

function mayBeEmpty(node: AST.Alternative | AST.Element): boolean {
  if (node.type === "Alternative") return node.elements.every(mayBeEmpty);
  if (node.type === "Quantifier") return node.min === 0 || mayBeEmpty(node.element);
  if (node.type === "Group" || node.type === "CapturingGroup") return node.alternatives.some(mayBeEmpty);
  return !isOneCharacter(node);
}
