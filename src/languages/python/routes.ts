/** Reads what a view's decorators say about the requests that reach it. */
import type { TypeRef } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { stringValue } from "./literals.js";
import { argumentNodes, dottedName } from "./syntax.js";
import { calleeOf, libraryType } from "./types.js";

const CONVERTER = /<(int|float|uuid|any)(?:\([^)]*\))?:(\w+)>/g;
const CONVERTED_TYPES: Partial<Record<string, string>> = { uuid: "uuid.UUID", any: "typing.Literal" };
const DJANGO_CONVERTER = /<(?:int|uuid|slug):(\w+)>/g;
/** `Depends(name)`, `Name = Depends()` and `add_api_route("/path", name)`. */
const SERVED = /\bDepends\(\s*(\w+)\s*[,)]|\b(\w+)\s*[=,]\s*Depends\(\)|\badd_api_route\([^,]+,\s*(?:endpoint=)?(\w+)/g;
const ROUTE = /^(?:route|get|post|put|patch|delete)$/;
/** These run for any path. */
const HOOK = /errorhandler$|^(?:before|after|teardown)_/;

const patternOf = (decorator: SyntaxNode): string | undefined =>
  decorator.type === "call" ? stringValue(argumentNodes(decorator)[0]) : undefined;

const nameOf = (decorator: SyntaxNode): string => dottedName(calleeOf(decorator))?.at(-1) ?? "";

/** A route pattern such as `/items/<int:id>` declares the types of the parameters that it fills. */
export function convertedCaptures(decorators: readonly SyntaxNode[]): Map<string, TypeRef> {
  const types = new Map<string, TypeRef>();
  for (const decorator of decorators) {
    for (const [, converter = "", name = ""] of patternOf(decorator)?.matchAll(CONVERTER) ?? []) {
      types.set(name, libraryType(CONVERTED_TYPES[converter] ?? converter));
    }
  }
  return types;
}

/** Whether the client chooses no text of the path. A parameter that no pattern fills may be a capture of a prefix. */
export function hasFixedPath(decorators: readonly SyntaxNode[], parameters: readonly { name: string }[]): boolean {
  const routes = decorators.filter((decorator) => ROUTE.test(nameOf(decorator)));
  if (routes.length === 0 || decorators.some((decorator) => HOOK.test(nameOf(decorator)))) return false;
  const converted = convertedCaptures(routes);
  const isFixed = (route: SyntaxNode): boolean => patternOf(route)?.replace(CONVERTER, "").includes("<") === false;
  return routes.every(isFixed) && parameters.every(({ name }) => converted.has(name));
}

/** The captures of a Django pattern that are numbers or identifiers. */
export const harmlessCaptures = (pattern: string): string[] =>
  [...pattern.matchAll(DJANGO_CONVERTER)].flatMap(([, name]) => name ?? []);

/** The functions and classes whose parameters FastAPI fills from the request, though no decorator says so. */
export const servedNames = (source: string): Set<string> =>
  new Set(source.includes("fastapi") ? [...source.matchAll(SERVED)].flatMap(([, a, b, c]) => a ?? b ?? c ?? []) : []);
