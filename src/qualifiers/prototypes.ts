/** Reads the C and C++ prototype that a contract stands in. The IR holds definitions only. */
import type { Span } from "../ir/instruction.js";
import type { FunctionSymbol, Unit } from "../program/symbols.js";
import { lastPart } from "../spec/names.js";
import { contains } from "./attach.js";
import { pastBrackets } from "./spelling.js";

/** A parameter or the result of a function that is declared with no body. */
export interface Prototype {
  readonly name: string;
  /** The simple name of its class. */
  readonly owner: string | undefined;
  readonly arity: number;
  /** Without it, the result. */
  readonly index: number | undefined;
}

const REACH = 2000;
const ENDING = /^(?:[\s\w&]|\([^;{}]*\)|=\s*0)*;/;
const NESTED = /\([^()]*\)|<[^<>]*>/g;

function commasIn(list: string): number {
  const flat = list.replace(NESTED, "");
  return flat === list ? list.split(",").length - 1 : commasIn(flat);
}

export function prototypeAt(unit: Unit, code: string, { start, end }: Span): Prototype | undefined {
  const holds = (span: Span): boolean => contains(span, start);
  if (unit.module.functions.some((each) => !each.role && holds(each))) return undefined;
  const near = Math.max(0, start - REACH);
  const from = near + code.slice(near, start).search(/[^;{}]*$/);
  // Directives and attributes may stand before the name, and have brackets of their own.
  const text = code
    .slice(from, end + REACH)
    .replace(/^[ \t]*#.*|\b__(?:attribute__|declspec)\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/gm, (skipped) =>
      " ".repeat(skipped.length),
    );
  const [head, name] = /^[^(){};=]*?\b(\w+)\s*(?=\()/.exec(text) ?? [];
  if (head === undefined || name === undefined || /^\(\s*\*/.test(text.slice(head.length))) return undefined;
  const [open, close, offset] = [head.length, pastBrackets(text, head.length), start - from];
  if (offset >= close || !ENDING.test(text.slice(close))) return undefined;
  const list = text.slice(open + 1, close - 1);
  return {
    name,
    owner: unit.module.classes.findLast(holds)?.name,
    arity: /^\s*(void)?\s*$/.test(list) ? 0 : commasIn(list) + 1,
    index: offset < open ? undefined : commasIn(text.slice(open + 1, offset)),
  };
}

export function defines({ declaration, owner }: FunctionSymbol, prototype: Prototype): boolean {
  const className = owner && lastPart(owner.qualifiedName);
  const name = declaration.role === "constructor" ? className : declaration.name;
  return name === prototype.name && className === prototype.owner && declaration.parameters.length === prototype.arity;
}
