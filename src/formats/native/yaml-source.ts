/** A YAML file as plain data, with a way back from any value to its line. */
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from "yaml";
import type { ConfigProblem } from "../../spec/problem.js";
import type { TextFile } from "../format.js";

/** Stops aliases that multiply one another into more data than memory holds. */
const MAX_ALIAS_COUNT = 2000;

const QUOTING_HINT = "quote text that holds [ ] { } or , or starts with * or @";

export interface YamlSource {
  /** Undefined if the file is empty or has problems. */
  readonly data: unknown;
  readonly problems: readonly ConfigProblem[];
  /** The line of the value at that path or, if there is none, of the nearest one around it. */
  readonly lineOf: (path: readonly PropertyKey[]) => number;
}

export function readYaml({ path: file, text }: TextFile): YamlSource {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const failure = (offset: number, cause: string, hint?: string): YamlSource => ({
    data: undefined,
    problems: [{ file, line: lineAt(offset), severity: "error", cause, hint }],
    lineOf: () => 1,
  });
  try {
    const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false, logLevel: "error" });
    // After the first syntax error, the others are mostly its echoes.
    const [error] = document.errors;
    if (error !== undefined) {
      const hint = /TAB|DUPLICATE|MULTIPLE/.test(error.code) ? undefined : QUOTING_HINT;
      return failure(error.pos[0], `bad YAML: ${error.message}`, hint);
    }
    const alias = badAlias(document);
    if (alias !== undefined) return failure(alias.offset, alias.cause, "quote text that starts with *");
    const data: unknown = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT }) ?? undefined;
    return { data, problems: [], lineOf: (path) => lineAt(offsetOf(document.contents, path) ?? 0) };
  } catch (error) {
    return failure(0, `bad YAML: ${error instanceof Error ? error.message : String(error)}`);
  }
}

function badAlias(document: Document): { offset: number; cause: string } | undefined {
  const anchors = new Map<string, unknown>();
  let found: { offset: number; cause: string } | undefined;
  visit(document, {
    Node(_, node, ancestors) {
      if (!isAlias(node)) {
        if (node.anchor !== undefined) anchors.set(node.anchor, node);
        return;
      }
      const target = anchors.get(node.source);
      if (target !== undefined && !ancestors.some((ancestor) => ancestor === target)) return;
      const cause = `bad YAML: the alias *${node.source} ${target === undefined ? "has no anchor" : "contains itself"}`;
      found ??= { offset: node.range?.[0] ?? 0, cause };
    },
  });
  return found;
}

function offsetOf(node: unknown, [step, ...rest]: readonly PropertyKey[]): number | undefined {
  if (!isNode(node)) return undefined;
  if (isSeq(node) && typeof step === "number") return offsetOf(node.items[step], rest) ?? node.range?.[0];
  const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
  if (pair === undefined) return node.range?.[0];
  return rest.length === 0 ? offsetOf(pair.key, []) : (offsetOf(pair.value, rest) ?? offsetOf(pair.key, []));
}
