/** Where Python calls a special method without naming it: `a / b`, `str(a)`, `f"{a}"`. */
import type { Condition } from "../../spec/model.js";
import { lastPart, ownerPart } from "../../spec/names.js";
import type { PortRoot } from "../../spec/port.js";
import type { Selector } from "../../spec/selector.js";
import { allOf, anyOf, importedNames, LIBRARY, qualifiedIs, withoutBuiltins } from "./selectors.js";

export interface ImplicitCall {
  readonly selector: Selector;
  readonly when: Condition;
  /** Where the method's receiver stands, and then each of its arguments. */
  readonly operands: readonly PortRoot[];
}

/** By their names in the IR, where `%` on anything but numbers is `format`. */
const OPERATORS = new Map(
  Object.entries({
    add: "+",
    sub: "-",
    mul: "*",
    truediv: "/",
    floordiv: "//",
    mod: "format",
    pow: "**",
    and: "&",
    or: "|",
    xor: "^",
    lshift: "<<",
    rshift: ">>",
  }),
);
const BUILT_INS = ["str", "repr", "bytes", "len", "iter", "next", "abs", "hash", "int", "float"];

const FIRST: PortRoot = { kind: "arg", position: 0 };
const SECOND: PortRoot = { kind: "arg", position: 1 };
const EACH: PortRoot = { kind: "args", from: 0 };

const operator = (symbol: string): Selector => ({ subject: "operator", where: qualifiedIs(symbol) });
const builtIn = (...names: readonly string[]): Selector => ({
  subject: "function",
  where: allOf(anyOf(...names.map(qualifiedIs)), LIBRARY),
});

export function implicitCalls(method: string): ImplicitCall[] {
  const [, word] = /^__([a-z]+)__$/.exec(lastPart(method)) ?? [];
  const name = withoutBuiltins(method);
  if (word === undefined || !name.includes(".")) return [];
  const owners = [name, ...importedNames(name, true)].map(ownerPart);
  const call = (selector: Selector, receiver: PortRoot, ...args: readonly PortRoot[]): ImplicitCall => ({
    selector,
    when: { test: "type", at: { root: receiver, path: [] }, pattern: { glob: `{${owners.join()}}` } },
    operands: [receiver, ...args],
  });
  const operation = OPERATORS.has(word) ? word : word.replace(/^r/, "");
  const symbol = OPERATORS.get(operation);
  if (symbol !== undefined) {
    const [receiver, other] = operation === word ? [FIRST, SECOND] : [SECOND, FIRST];
    return [operator(symbol), builtIn(`operator.${operation}`)].map((selector) => call(selector, receiver, other));
  }
  const formatting = word === "str" ? [operator("concatenate"), operator("format"), builtIn("str.format")] : [];
  return [
    ...(BUILT_INS.includes(word) ? [call(builtIn(word), FIRST)] : []),
    ...formatting.map((selector) => call(selector, EACH)),
  ];
}
