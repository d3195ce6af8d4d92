/**
 * Builds constraints from Pysa's names. Pysa names the module that defines a thing, which only the library's source can
 * tell. A library value here goes by the name that it was imported under, so each enclosing package is tried too.
 */
import { lastPart, ownerPart } from "../../spec/names.js";
import type { Constraint } from "../../spec/selector.js";

export const ANYTHING: Constraint = { is: "all", of: [] };

function join(is: "any" | "all", parts: readonly Constraint[]): Constraint {
  const of = parts.flatMap((part) => (part.is === is ? part.of : part));
  return of[0] && of.length === 1 ? of[0] : { is, of };
}

export const allOf = (...parts: readonly Constraint[]): Constraint => join("all", parts);
export const anyOf = (...parts: readonly Constraint[]): Constraint => join("any", parts);
export const not = (where: Constraint): Constraint => ({ is: "not", where });
export const modifier = (name: string): Constraint => ({ is: "modifier", modifier: name });
export const nameIs = (equals: string): Constraint => ({ is: "name", pattern: { equals } });
export const qualifiedIs = (equals: string): Constraint => ({ is: "qualified", pattern: { equals } });

export const LIBRARY = modifier("library");
export const PROJECT_CONSTRUCTOR = allOf(modifier("constructor"), not(LIBRARY));
export const HAS_RECEIVER = allOf(modifier("method"), not(modifier("static")));

export const withoutBuiltins = (name: string): string => name.replace(/^builtins\./, "");

/** `a.b.C.m` may be imported as `a.C.m`, and `_pickle.loads` as `pickle.loads`. */
export function importedNames(name: string, isMember: boolean): string[] {
  const parts = name.split(".");
  const modules = Math.max(1, parts.length - (isMember || /^_?[A-Z]/.test(parts.at(-2) ?? "") ? 2 : 1));
  const inner = parts.slice(modules);
  const [top = "", ...packages] = parts.slice(0, modules);
  const names = [...packages, ""].map((_, depth) => [top, ...packages.slice(0, depth), ...inner].join("."));
  const aliases = /^_[a-z]+\./.test(name) ? [...names, ...names.map((each) => each.slice(1))] : names;
  return aliases.filter((alias) => alias !== name);
}

/** `isMember` says that the part before the last is a class, whatever its case. */
export function named(written: string, isMember = false): Constraint {
  const name = withoutBuiltins(written);
  const aliases = importedNames(name, isMember).map(qualifiedIs);
  return aliases.length === 0 ? qualifiedIs(name) : anyOf(qualifiedIs(name), allOf(anyOf(...aliases), LIBRARY));
}

/** Every value has the attributes of `object`. */
export const fieldNamed = (name: string, otherwise: Constraint): Constraint =>
  ownerPart(withoutBuiltins(name)) === "object" ? nameIs(lastPart(name)) : otherwise;

export function functionNamed(name: string, isMethod: boolean): Constraint {
  const [, owner, member] = /^(.+)\.(__init__|__new__|__top_level__)$/.exec(name) ?? [];
  if (owner === undefined) return named(name, isMethod);
  if (member === "__top_level__") return qualifiedIs(`${owner}.<module>`);
  // Calling a class runs both, and a project's constructor also goes by the name of its class.
  return anyOf(named(name, true), member === "__init__" ? named(owner) : allOf(named(owner), LIBRARY));
}
