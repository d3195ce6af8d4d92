/** The failures that a user can mend, as opposed to faults of this program. */
import type { Problem } from "../report/result.js";
import { formatProblem } from "../report/words.js";

/** The scan could not run. */
export class ScanError extends Error {
  override readonly name = "ScanError";

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(formatProblem).join("\n"));
  }
}

export const failure = (problem: Omit<Problem, "severity">): ScanError =>
  new ScanError([{ severity: "error", ...problem }]);

/** One line on what went wrong. With `DYETRACE_DEBUG` set, the stack goes to stderr too. */
export function causeOf(error: unknown): string {
  if (process.env.DYETRACE_DEBUG) console.error(error);
  if (!(error instanceof Error)) return String(error);
  const [first = ""] = error.message.split("\n");
  // A system error reads "EACCES: permission denied, open '/absolute/path'".
  return "syscall" in error ? first.replace(/^\w+: ([^,]*),.*/, "$1") : first;
}

export { attempt } from "../formats/attempt.js";
