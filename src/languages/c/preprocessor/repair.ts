/**
 * Makes code parse although it uses macros of headers that are missing: export and calling-convention markers,
 * attributes, loop macros, statements with no semicolon. Each rule rewrites only what could not be valid as it stands.
 */
import { closingParenthesis, invented, type Token } from "./tokens.js";

const set = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const TYPES = set("void char short int long float double signed unsigned bool _Bool auto");
const TAGS = set("struct union enum class");
const SPECIFIERS = set("static extern inline typedef virtual explicit friend constexpr template namespace using");
const QUALIFIERS = set("const volatile restrict register mutable noexcept override final");
const STATEMENTS = set(
  "if for while do switch return break continue goto case default else try public private protected",
);
const OPERATORS = set(`
  sizeof new delete throw operator typename catch co_await co_return co_yield requires concept decltype __asm__
  and or not xor bitand bitor compl thread_local consteval constinit __try __except __finally __leave`);
const KEYWORDS = new Set([TYPES, TAGS, SPECIFIERS, QUALIFIERS, STATEMENTS, OPERATORS].flatMap((words) => [...words]));

const isName = (token: Token | undefined): boolean => token?.kind === "word" && !KEYWORDS.has(token.text);
const looksLikeMacro = (token: Token | undefined): boolean =>
  isName(token) && /^(?:[A-Z][A-Z\d_]+$|_[_A-Z])/.test(token?.text ?? "");
const isBoundary = (token: Token | undefined): boolean => !token || /^[;{}#]/.test(token.text);

/** Stands for `.*` and `->*`, which the grammar lacks: `(a.*m)(x)` becomes `(a.__member_pointer(m))(x)`. */
export const MEMBER_POINTER = "__member_pointer";

/** The tokens from the current one to `last` are replaced by `parts`. */
interface Rewrite {
  readonly last: number;
  readonly parts: readonly (Token | string)[];
}

/** The token being looked at, and what has led up to it. */
interface Cursor {
  readonly tokens: readonly Token[];
  readonly index: number;
  readonly token: Token;
  readonly output: readonly Token[];
  readonly region: "namespace" | "record" | "code";
  readonly inParentheses: boolean;
  /** The token before the parenthesis that closed last. */
  readonly lastCalled: Token | undefined;
}

export function repair(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  const regions: Cursor["region"][] = [];
  const called: (Token | undefined)[] = [];
  let lastCalled: Token | undefined;
  for (let index = 0, token; (token = tokens[index]); index++) {
    const region = regions.at(-1) ?? "namespace";
    if (token.text === "{") regions.push(region === "code" ? region : regionAfter(output));
    else if (token.text === "}") regions.pop();
    else if (token.text === "(") called.push(output.at(-1));
    else if (token.text === ")") lastCalled = called.pop();
    const isSuspect = token.kind === "word" || token.text.endsWith("*");
    const cursor = isSuspect && { tokens, index, token, output, region, inParentheses: called.length > 0, lastCalled };
    const rewrite = cursor ? (rewriteSyntax(cursor) ?? rewriteMacro(cursor)) : undefined;
    if (!rewrite) output.push(token);
    for (const part of rewrite?.parts ?? [])
      output.push(typeof part === "string" ? invented("symbol", part, token) : part);
    index = rewrite?.last ?? index;
  }
  return output;
}

function regionAfter(output: readonly Token[]): Cursor["region"] {
  const before = output.at(-1);
  if (before?.text === ")" || QUALIFIERS.has(before?.text ?? "")) return "code";
  return before?.kind === "string" || output.slice(-2).some(({ text }) => text === "namespace")
    ? "namespace"
    : "record";
}

/** Valid code that the grammar does not know. */
function rewriteSyntax({ tokens, index, token, output, region }: Cursor): Rewrite | undefined {
  const [before, after] = [output.at(-1), tokens[index + 1]];
  if (token.text === "__asm__") return { last: endOfAssembly(tokens, index), parts: [] };
  // `main() { … }`, with the result type left out.
  const isBareName =
    region === "namespace" && isBoundary(before) && after?.text === "(" && isName(token) && !looksLikeMacro(token);
  if (isBareName && tokens[closingParenthesis(tokens, index + 1) + 1]?.text === "{")
    return { last: index, parts: ["int", token] };
  // `new char *[n]`
  if (token.text === "*" && after?.text === "[") return { last: index, parts: [] };
  if (after?.text === "::" && tokens[index + 2]?.text === "*") return { last: index + 1, parts: [] };
  if ((token.text === ".*" || token.text === "->*") && after && tokens[index + 2]?.text === ")") {
    return { last: index + 1, parts: [token.text.slice(0, -1), MEMBER_POINTER, "(", after, ")"] };
  }
  return before?.kind === "string" && /^(?:PRI|SCN)[a-zX]/.test(token.text)
    ? { last: index, parts: ['"d"'] }
    : undefined;
}

function rewriteMacro({
  tokens,
  index,
  token,
  output,
  region,
  inParentheses,
  lastCalled,
}: Cursor): Rewrite | undefined {
  const before = output.at(-1);
  const inCode = region === "code";
  if (!(inCode && isBoundary(before) ? isName(token) : looksLikeMacro(token))) return undefined;
  const opensStatement = isBoundary(before) && !inParentheses;
  const isCalled = tokens[index + 1]?.text === "(";
  const last = isCalled ? closingParenthesis(tokens, index + 1) : index;
  if (last < 0) return undefined;
  const after = tokens[last + 1];
  if (inCode && isCalled && opensStatement && endsWithoutSemicolon(after)) {
    const use = tokens.slice(index, last + 1);
    const isLoop = after?.text === "{" || /for_?each/i.test(token.text);
    return { last, parts: isLoop ? ["while", "(", ...use, ")"] : [...use, ";"] };
  }
  if (isCalled && !looksLikeMacro(token)) return undefined;
  const closesParameters = before?.text === ")" || (QUALIFIERS.has(before?.text ?? "") && output.at(-2)?.text === ")");
  const followsDeclarator = closesParameters && !inCode && isName(lastCalled) && !looksLikeMacro(lastCalled);
  if (followsDeclarator || isDecoration(output, tokens, last)) return { last, parts: [] };
  if (isCalled && isTypeMacro(before, after, tokens[last + 2], inCode)) return { last, parts: [token] };
  if (inCode || !opensStatement) return undefined;
  // A macro that opens a function, as test frameworks have.
  if (isCalled && after?.text === "{" && region === "namespace") return { last, parts: ["void", token, "(", ")"] };
  // A declaration that only the missing macro could spell out.
  return standsAlone(isCalled, after) ? { last: after?.text === ";" ? last + 1 : last, parts: [] } : undefined;
}

const endsWithoutSemicolon = (after: Token | undefined): boolean =>
  after?.text === "{" ||
  (after?.text === "}" && after.opensLine) ||
  (after?.kind === "word" && (after.opensLine || STATEMENTS.has(after.text)));

const standsAlone = (called: boolean, after: Token | undefined): boolean =>
  !after ||
  (after.text === "}" && called) ||
  (called && (after.text === ";" || (after.opensLine && after.kind === "word")));

/** Whether the macro that ends at `last` is one name too many for a declaration. */
function isDecoration(output: readonly Token[], tokens: readonly Token[], last: number): boolean {
  const [earlier, before] = [output.at(-2), output.at(-1)];
  const [after, later] = [tokens[last + 1], tokens[last + 2]];
  const next = after?.text ?? "";
  if (TAGS.has(before?.text ?? "")) return isName(after) && /^(?:[{:]|final)$/.test(later?.text ?? "");
  if (TYPES.has(next) || TAGS.has(next) || SPECIFIERS.has(next)) return before?.text !== ")";
  if (STATEMENTS.has(next)) return isBoundary(before);
  const typeBefore = TYPES.has(before?.text ?? "") || isName(before);
  if (isName(after) || next === "*") {
    if (typeBefore || (before?.text === "*" && isName(after))) return true;
    // In `A B c`, the type is B.
    return (
      isName(after) &&
      (isName(later) || (/^[*&]$|^::$/.test(later?.text ?? "") && tokens[last]?.text !== ")" && later?.text !== "::"))
    );
  }
  if (next === "const")
    return (
      (isName(later) && !/^[;=,)[]$/.test(tokens[last + 3]?.text ?? "")) ||
      TYPES.has(later?.text ?? "") ||
      TAGS.has(later?.text ?? "")
    );
  // In `int x UNUSED;` the declarator is complete.
  const named = isName(before) && (TYPES.has(earlier?.text ?? "") || isName(earlier) || earlier?.text === "*");
  return /^[;,=)]$/.test(next) && (named || before?.text === "]");
}

/** `STACK_OF(X509) *certificates` */
function isTypeMacro(
  before: Token | undefined,
  after: Token | undefined,
  later: Token | undefined,
  inCode: boolean,
): boolean {
  const opens = isBoundary(before) || QUALIFIERS.has(before?.text ?? "") || SPECIFIERS.has(before?.text ?? "");
  if (after?.text === "*")
    return opens || (!inCode && /^[(,]$/.test(before?.text ?? ""))
      ? isName(later) || later?.text === "*"
      : later?.text === ")";
  return opens && isName(after) && after?.opensLine === false;
}

/** Inline assembly is skipped: `asm volatile (…)`, `__asm { … }`, or an `__asm` line. */
function endOfAssembly(tokens: readonly Token[], start: number): number {
  let index = start + 1;
  while (/^(?:volatile|inline|goto)$/.test(tokens[index]?.text ?? "")) index++;
  if (tokens[index]?.text === "(") return Math.max(start, closingParenthesis(tokens, index));
  const braced = tokens[index]?.text === "{";
  while (index < tokens.length && !(tokens[index]?.text === "}" || (!braced && tokens[index]?.opensLine))) index++;
  return braced ? index : index - 1;
}
