/** Reads JSON as people write it, with comments and trailing commas. */
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { ConfigProblem } from "../spec/problem.js";
import type { TextFile } from "./format.js";
import { limits } from "./limits.js";
import { LineIndex } from "./lines.js";
import { BLOCK_COMMENT, quoted } from "./scanning.js";
import type { Source } from "./source.js";

export interface JsonSource extends Source {
  /** As much of the tree as could be parsed, even if there are problems. */
  readonly root: Node | undefined;
  readonly lineAt: (offset: number) => number;
}

const BRACKETS = new RegExp(String.raw`//.*|${BLOCK_COMMENT}|${quoted('"')}|[[\]{}]`, "g");

export const keyOf = (property: Node): string => String(property.children?.[0]?.value);

export function readJson({ path: file, text }: TextFile): JsonSource {
  const lines = new LineIndex(text);
  const errors: ParseError[] = [];
  const tooDeep = firstTooDeep(text);
  const root = parseTree(text.slice(0, tooDeep), errors, { allowTrailingComma: true });
  const failure = (offset: number, cause: string): ConfigProblem[] => [
    { file, line: lines.lineAt(offset), severity: "error", cause: `bad JSON: ${cause}` },
  ];
  // After the first syntax error, the others are mostly its echoes.
  const problems =
    tooDeep === undefined
      ? errors.slice(0, 1).flatMap(({ offset, error }) => failure(offset, inWords(printParseErrorCode(error))))
      : failure(tooDeep, `it is nested more than ${limits.nesting} deep`);
  return {
    file,
    root,
    data: root && problems.length === 0 ? getNodeValue(root) : undefined,
    problems,
    lineAt: (offset) => lines.lineAt(offset),
    lineOf: (path) => lines.lineAt(root ? nearestNode(root, path).offset : 0),
  };
}

/** The parser recurses, so depth is counted before it runs. */
function firstTooDeep(text: string): number | undefined {
  const closers: string[] = [];
  for (const { 0: mark, index } of text.matchAll(BRACKETS)) {
    if (mark === closers.at(-1)) closers.pop();
    else if ((mark === "[" || mark === "{") && closers.push(mark === "[" ? "]" : "}") > limits.nesting) return index;
  }
  return undefined;
}

/** `CommaExpected` becomes `comma expected`. */
const inWords = (code: string): string => code.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();

function nearestNode(root: Node, path: readonly PropertyKey[]): Node {
  let node = root;
  for (const step of path) {
    const children = node.children ?? [];
    const next =
      node.type === "array"
        ? children[Number(step.toString())]
        : children.findLast((property) => keyOf(property) === step)?.children?.[1];
    if (!next) break;
    node = next;
  }
  return node;
}
