/** Reads a test of one character, such as `{ it.isDigit() || it == '-' }`, as the class of a regular expression. */
import type { Expression } from "./syntax/tree.js";

const CLASSES = new Map([
  ["isDigit", "0-9"],
  ["isLetter", "a-zA-Z"],
  ["isLetterOrDigit", "a-zA-Z0-9"],
  ["isLowerCase", "a-z"],
  ["isUpperCase", "A-Z"],
  ["isWhitespace", "\\s"],
]);

const escaped = (node: Expression): string | undefined =>
  node.kind === "literal" && typeof node.value === "string" ? node.value.replace(/[\\\][^-]/g, "\\$&") : undefined;

function rangeOf(node: Expression): string | undefined {
  const [operation] = node.kind === "operations" && node.rest.length === 1 ? node.rest : [];
  if (node.kind !== "operations" || operation?.kind !== "operator" || operation.operator !== "..") return escaped(node);
  const [low, high] = [escaped(node.first), escaped(operation.operand)];
  return low && high && `${low}-${high}`;
}

/** Also tells whether the test shows the parameter to be a character, and not a string. */
function alternativesOf(test: Expression, parameter: string): { text: string | undefined; isCharacter: boolean }[] {
  const isParameter = (node: Expression): boolean => node.kind === "name" && node.name === parameter;
  const unknown = [{ text: undefined, isCharacter: false }];
  if (test.kind === "chain") {
    const [suffix, more] = test.suffixes;
    const isMethod = isParameter(test.head) && suffix?.kind === "member" && !more;
    return isMethod ? [{ text: CLASSES.get(suffix.name), isCharacter: true }] : unknown;
  }
  if (test.kind !== "operations") return unknown;
  return test.rest.flatMap((operation, index) => {
    if (operation.kind !== "operator") return unknown;
    const { operator, operand } = operation;
    if (operator === "||")
      return (index === 0 ? [test.first, operand] : [operand]).flatMap((each) => alternativesOf(each, parameter));
    if (!isParameter(test.first) || (operator !== "==" && operator !== "in")) return unknown;
    return [{ text: rangeOf(operand), isCharacter: operand.kind === "operations" }];
  });
}

/** What stands between the brackets. Nothing if the function is not such a test. */
export function characterClass(predicate: Expression): string | undefined {
  const reference = predicate.kind === "chain" ? predicate.suffixes.at(-1) : undefined;
  if (reference?.kind === "reference") return CLASSES.get(reference.name);
  const [test, more] = predicate.kind === "lambda" ? predicate.body : [];
  if (predicate.kind !== "lambda" || more || (test?.kind !== "chain" && test?.kind !== "operations")) return undefined;
  const [pattern] = predicate.parameters ?? [];
  const alternatives = alternativesOf(test, pattern && "name" in pattern ? pattern.name : "it");
  const isKnown = alternatives.every(({ text }) => text) && alternatives.some(({ isCharacter }) => isCharacter);
  return isKnown ? alternatives.map(({ text }) => text).join("") : undefined;
}
