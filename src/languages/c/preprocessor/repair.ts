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

export function repair(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  /** For each open brace, whether it is within a function. */
  const inFunction = [false];
  /** For each open parenthesis, the token before it. */
  const openers: (Token | undefined)[] = [];
  let lastOpener: Token | undefined;
  const symbol = (text: string, at: Token): Token => invented("symbol", text, at);

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token) break;
    const before = output.at(-1);
    const inCode = inFunction.at(-1) ?? false;
    if (token.text === "{") inFunction.push(inCode || before?.text === ")" || QUALIFIERS.has(before?.text ?? ""));
    else if (token.text === "}" && inFunction.length > 1) inFunction.pop();
    else if (token.text === "(") openers.push(before);
    else if (token.text === ")") lastOpener = openers.pop();
    if (token.text === "__asm__") {
      index = endOfAssembly(tokens, index);
      continue;
    }
    if (!isName(token) || !(looksLikeMacro(token) || (inCode && isBoundary(before)))) {
      output.push(token);
      continue;
    }

    const called = tokens[index + 1]?.text === "(";
    const last = called ? closingParenthesis(tokens, index + 1) : index;
    const after = last < 0 ? undefined : tokens[last + 1];
    const use = (): Token[] => tokens.slice(index, last + 1);
    const afterDeclarator = before?.text === ")" && !inCode && isName(lastOpener) && !looksLikeMacro(lastOpener);
    if (last < 0) {
      output.push(token);
      continue;
    } else if (inCode && called && isBoundary(before) && openers.length === 0 && endsWithoutSemicolon(after)) {
      const isLoop = after?.text === "{" || /for_?each/i.test(token.text);
      if (after?.text === "}" && !after.opensLine) {
        output.push(token);
        continue;
      }
      const parts = isLoop
        ? [symbol("while", token), symbol("(", token), ...use(), symbol(")", token)]
        : [...use(), symbol(";", token)];
      for (const part of parts) output.push(part);
    } else if (!looksLikeMacro(token) && (called || !isDecoration(output, tokens, last))) {
      output.push(token);
      continue;
    } else if (afterDeclarator || isDecoration(output, tokens, last)) {
      // Dropped, with its arguments.
    } else if (called && isTypeMacro(before, after, tokens[last + 2], inCode)) {
      output.push(token);
    } else if (called && !inCode && isBoundary(before) && after?.text === "{" && inFunction.length === 1) {
      // A macro that opens a function, as test frameworks have.
      output.push(symbol("void", token), token, symbol("(", token), symbol(")", token));
    } else if (!inCode && isBoundary(before) && openers.length === 0 && standsAlone(called, after)) {
      // A declaration that only the missing macro could spell out.
      if (after?.text === ";") index = last + 1;
    } else {
      output.push(token);
      continue;
    }
    index = Math.max(index, last);
  }
  return output;
}

const endsWithoutSemicolon = (after: Token | undefined): boolean =>
  after?.text === "{" ||
  after?.text === "}" ||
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
