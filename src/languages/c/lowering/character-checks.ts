/**
 * Recognises the ways in which C checks every character of a text, and works out which characters pass.
 * The check then becomes a library call that takes a regex, so that the usual alphabets say what it is good for.
 */
import type { Local, Span } from "../../../ir/instruction.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { evaluate, literalText } from "../constants.js";
import { tokenize } from "../preprocessor/tokens.js";
import type { Context } from "./context.js";

/** The library function that is true if all of a text matches a regex. */
const CHECK = "__builtin_consists_of";

const CLASSES = new Map(
  Object.entries({
    isalnum: /[A-Za-z\d]/,
    isalpha: /[A-Za-z]/,
    isdigit: /\d/,
    isxdigit: /[\dA-Fa-f]/,
    islower: /[a-z]/,
    isupper: /[A-Z]/,
    isspace: /\s/,
    isblank: /[ \t]/,
    isprint: /[ -~]/,
    isgraph: /[!-~]/,
    iscntrl: /[^ -~]/,
    ispunct: /[!-/:-@[-`{-~]/,
  }),
);

/** Longer code does more than check. */
const MAX_CHECK_LENGTH = 1000;

const ASCII = Array.from({ length: 127 }, (_, index) => String.fromCharCode(index + 1));

export function consistsOf({ code }: Context, text: Local, passes: (character: string) => boolean, at: Span): Local {
  const escapes = ASCII.filter(passes).map(
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  const regex = code.constant(`[${escapes.join("")}]*`, at);
  return code.call({ kind: "name", name: CHECK }, [{ value: text }, { value: regex }], at);
}

export interface CharacterCheck {
  /** The names of the variables that hold the text. */
  readonly subjects: readonly string[];
  readonly passes: (character: string) => boolean;
}

const STRING = String.raw`("(?:[^"\\]|\\.)*")`;
const SPAN = String.raw`(?:std :: )?str(c?)spn \( (\w+) , ${STRING} \)`;
const SPAN_IS_LENGTH = new RegExp(String.raw`^${SPAN} (?:[=!]=|<) (?:std :: )?strlen \( \2 \)$`);
const LENGTH_IS_SPAN = new RegExp(String.raw`^(?:std :: )?strlen \( \w+ \) [=!]= ${SPAN}$`);
const SPAN_ENDS_TEXT = new RegExp(String.raw`^\w+ \[ ${SPAN} \](?: [=!]= (?:0|'\\0'))?$`);
const FIND = new RegExp(String.raw`^(\w+) \. find_first_not_of \( ${STRING} \) [=!]= [\w :]*npos$`);
const QUANTIFIER = /^(?:std :: )?(all|any|none)_of \( (\w+) \. c?begin \(\) , \2 \. c?end \(\) , (.*) \)$/;
const RANGE_QUANTIFIER = /^(?:std :: )?ranges :: (all|any|none)_of \( (\w+) , (.*) \)$/;
const PREDICATE = /^\[[&= ]*\] \([\w &]* (\w+) \) \{ return ([^{}]*) ; \}$/;

/** `strspn(s, "…") == strlen(s)`, `std::all_of` and their kin. `whenTrue` says on which outcome the text has passed. */
export function expressionCheck(node: SyntaxNode): (CharacterCheck & { whenTrue: boolean }) | undefined {
  const { text } = node;
  if (text.length > MAX_CHECK_LENGTH || !/spn \(|_of \(/.test(text)) return undefined;
  const [, quantifier, range, predicate = ""] = QUANTIFIER.exec(text) ?? RANGE_QUANTIFIER.exec(text) ?? [];
  if (range) {
    const [, name = "c", test = `${predicate.replace(/.*:: /, "")} ( c )`] = PREDICATE.exec(predicate) ?? [];
    const fails = (value: number): boolean => !Number.isNaN(value) && (value === 0) === (quantifier === "all");
    const passes = (character: string): boolean => !fails(valueFor(test, character, [name]));
    return ASCII.every(passes) ? undefined : { subjects: [range], passes, whenTrue: quantifier !== "any" };
  }
  const span = SPAN_IS_LENGTH.exec(text) ?? LENGTH_IS_SPAN.exec(text) ?? SPAN_ENDS_TEXT.exec(text);
  const [, subject, set] = span?.slice(1) ?? FIND.exec(text) ?? [];
  if (!subject || !set || (span && text.split(" ").filter((word) => word === subject).length < 2)) return undefined;
  const passes = (character: string): boolean => literalText(set).includes(character) !== (span?.[1] === "c");
  return { subjects: [subject], passes, whenTrue: node.field("operator")?.type === "==" };
}

/** A loop that walks a whole text, and leaves at any unwanted character or replaces it. */
export function loopCheck(loop: SyntaxNode): CharacterCheck | undefined {
  const body = loop.field("body");
  const walk = body && loop.end - loop.start < MAX_CHECK_LENGTH && body.text.includes("if") ? walkOf(loop) : undefined;
  if (!body || !walk) return undefined;
  const passes = (character: string): boolean => verdictOn(body, character, [...walk.current]) !== "rejects";
  return ASCII.every(passes) ? undefined : { subjects: walk.subjects, passes };
}

/** The variables that are walked, and the ways to spell the current character. */
function walkOf(loop: SyntaxNode): { subjects: string[]; current: string[] } | undefined {
  if (loop.type === "for_range_loop") {
    const [range, name] = [loop.field("right"), /\w+$/.exec(loop.field("declarator")?.text ?? "")?.[0]];
    return range?.type === "identifier" && name ? { subjects: [range.text], current: [name] } : undefined;
  }
  const test = (loop.field("condition")?.text ?? "").replace(/^\( (.*) \)$/, "$1").replace(/ != (?:0|'\\0')$/, "");
  const start = loop.field("initializer")?.text.replace(/ ;$/, "") ?? "";
  const steps = (name: string): boolean =>
    loop.text.split(new RegExp(`\\+\\+ ${name}\\b|\\b${name} (?:\\+\\+|\\+= 1 )`)).length === 2;
  const pointer = /^\* (\w+)$/.exec(test)?.[1];
  if (pointer && steps(pointer)) {
    const origin = new RegExp(`\\b${pointer} = (\\w+)$`).exec(start);
    return { subjects: [pointer, ...(origin?.slice(1) ?? [])], current: [`* ${pointer}`] };
  }
  const index = /(\w+) = 0\b/.exec(start)?.[1];
  const text = index && new RegExp(`(\\w+) \\[ ${index} \\]`).exec(loop.text)?.[1];
  if (
    !text ||
    !steps(index) ||
    !(test === `${text} [ ${index} ]` || new RegExp(`^${index} (?:<|!=) [A-Za-z_][^-&|]*$`).test(test))
  ) {
    return undefined;
  }
  return { subjects: [text], current: [`${text} [ ${index} ]`] };
}

/** What one turn of the loop does with a character. Nothing if it goes on to the next statement. */
function verdictOn(
  node: SyntaxNode | undefined,
  character: string,
  current: string[],
): "accepts" | "rejects" | undefined {
  if (!node) return undefined;
  switch (node.type) {
    case "compound_statement":
    case "else_clause":
      for (const statement of node.children) {
        const verdict = verdictOn(statement, character, current);
        if (verdict) return verdict;
      }
      return undefined;
    case "if_statement": {
      const value = valueFor(node.field("condition")?.text ?? "", character, current);
      if (Number.isNaN(value)) return node.text.includes("continue") ? "accepts" : undefined;
      return verdictOn(node.field(value ? "consequence" : "alternative"), character, current);
    }
    case "declaration": {
      const [, name, value] = /(\w+) = (?:\([\w ]+\) )?(.*) ;$/.exec(node.text) ?? [];
      if (name && current.includes(value ?? "")) current.push(name);
      return undefined;
    }
    case "expression_statement": {
      const isReplaced = node.text.startsWith(`${current[0]} = '`) && (current[0]?.includes(" ") ?? false);
      return isReplaced || /^(?:std :: )?(?:_?exit|abort) \(/.test(node.text) ? "rejects" : undefined;
    }
    default:
      return /^(?:return|goto|break|throw)_statement$/.test(node.type) ? "rejects" : "accepts";
  }
}

/** The value of a condition for one character, or `NaN` if it depends on anything else. */
function valueFor(condition: string, character: string, current: readonly string[]): number {
  const simplified = current
    .reduce((text, spelling) => text.replaceAll(` ${spelling} `, " @ "), ` ${condition} `)
    .replace(/ \( (?:unsigned char|int|char) \)| std ::/g, "")
    .replace(/static_cast < [\w ]+ > \( @ \)/g, "@")
    .replace(/(is\w+) \( @ \)/g, (call, name: string) => String(Number(CLASSES.get(name)?.test(character) ?? call)))
    .replace(/strchr \( ("(?:[^"\\]|\\.)*") , @ \)/g, (_, set: string) =>
      String(Number(literalText(set).includes(character))),
    )
    .replaceAll(" @ ", ` ${character.charCodeAt(0)} `);
  return evaluate(tokenize(simplified), (name) => (name === "NULL" || name === "nullptr" ? 0 : NaN));
}
