/** Tells which annotations of Java and Kotlin are contracts. */
import type { ContractOptions } from "../spec/contracts.js";
import { readContract, type TaintMark } from "./contract.js";
import type { Spelled, Written } from "./spelling.js";

export const ANNOTATION = /(?<![\w)])@(?:\w+:)?([\w.]+)/g;

const OUR_PACKAGE = "dyetrace.contracts.";
const POLY = "org.checkerframework.checker.tainting.qual.PolyTainted";

/** The mark that an annotation of one of the configured names stands for. */
export function configuredMark(name: string, options: ContractOptions): TaintMark | undefined {
  if (options.untaintedAnnotations.includes(name)) return { is: "untainted" };
  if (options.taintedAnnotations.includes(name)) return { is: "tainted" };
  return name === POLY ? { is: "poly" } : undefined;
}

/** The qualified names that a simple name may have in a file. */
export function namerOf(code: string): (written: string) => string[] {
  const imports = [...code.matchAll(/^\s*(?:import|(package))\s+([\w.]*\w)(\.\*)?(?:\s+as\s+(\w+))?/gm)];
  return (written) => {
    const single = imports.find(
      ([, home, name = "", wildcard, alias]) => !home && !wildcard && (alias ?? name.split(".").at(-1)) === written,
    );
    if (single) return [single[2] ?? written];
    return [
      written,
      ...imports.flatMap(([, home, name, wildcard]) => ((home ?? wildcard) ? [`${name}.${written}`] : [])),
    ];
  };
}

export function readAnnotation(use: Written, names: readonly string[], options: ContractOptions): Spelled[] {
  const { start, end, args } = use;
  const [mark] = names.flatMap((name) => configuredMark(name, options) ?? []);
  if (mark)
    return /\bwhen\b/.test(args) && !/\bALWAYS\b/.test(args) ? [] : [{ start, end, read: [mark], isOurs: false }];

  const own = names.find((name) => name.startsWith(OUR_PACKAGE));
  const read = readContract((own ?? use.name).split(".").at(-1) ?? "", args);
  // Under a wildcard import, any other name may belong to another package.
  const isOurs =
    own !== undefined && (names.length === 1 || !("cause" in read) || !read.cause.includes("not a contract"));
  const hasKind = /^(un)?tainted$/i.test(use.name) && /["']/.test(args);
  return isOurs || hasKind ? [{ start, end, read, isOurs: true }] : [];
}
