/** Reads a YAML or JSON file of this program's own, and checks it against a schema. */
import path from "node:path";
import { isNode, LineCounter, parseDocument } from "yaml";
import type { ZodType } from "zod";
import type { Problem } from "../report/result.js";
import { whySkipped } from "../report/words.js";
import { attempt, causeOf, failure, ScanError } from "./error.js";
import { readText } from "./text.js";

const PROBLEMS_SHOWN = 10;

/** Throws a `ScanError` that names file, line and cause. */
export function readDocument<T>(cwd: string, file: string, schema: ZodType<T>): T {
  const reading = readText(path.resolve(cwd, file), Infinity);
  if (!("text" in reading)) throw failure({ file, cause: whySkipped({ path: file, ...reading }) });
  // The YAML reader knows the lines, but is slow on a long file of JSON.
  const quick = attempt(() => schema.parse(JSON.parse(reading.text)));
  if (quick !== undefined) return quick;

  const lineCounter = new LineCounter();
  const document = parseDocument(reading.text, { lineCounter, prettyErrors: false });
  const problem = (offset: number, cause: string): Problem => ({
    severity: "error",
    file,
    line: lineCounter.linePos(offset).line,
    cause,
  });
  const [malformed] = document.errors;
  if (malformed) throw new ScanError([problem(malformed.pos[0], malformed.message)]);
  let data: unknown;
  try {
    data = document.toJS();
  } catch (error) {
    throw failure({ file, cause: causeOf(error) });
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const offsetOf = (keys: readonly PropertyKey[]): number => {
    const node = document.getIn(keys, true);
    return isNode(node) && node.range ? node.range[0] : keys.length > 0 ? offsetOf(keys.slice(0, -1)) : 0;
  };
  throw new ScanError(
    parsed.error.issues.slice(0, PROBLEMS_SHOWN).map((issue) => {
      const keys = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
      return problem(offsetOf(keys), [issue.path.join("."), issue.message].filter(Boolean).join(": "));
    }),
  );
}
