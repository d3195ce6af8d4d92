/** `dyetrace init`: writes a configuration to start from. */
import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { printable } from "../report/words.js";
import { failure } from "../scan/error.js";
import { emit, ExitCode, say } from "./terminal.js";

const starter = `version: 1

# Add "audit" for noisier rules, and "local-input" to distrust arguments, the environment and files.
packs: [default]

# exclude: ["generated/**"]

# Models teach every rule about your own code. "dyetrace explain FILE:LINE" shows the name of what a line calls.
# models:
#   - { function: shop.queue.nextMessage, source: user-input }
#   - { function: shop.db.raw, sink: { kind: sql, at: arg(0) } }
#   - { function: shop.db.quote, sanitize: sql }
#   - { function: shop.files.isInside, guard: { kind: path, at: arg(0), when: true } }

# A rule says which kinds of source must not reach which kinds of sink.
# rules:
#   - { id: secret-in-url, message: A secret is put in a URL, cwe: 598, severity: medium, sources: [secret], sinks: [redirect] }
`;

export async function run(command: Command): Promise<number> {
  const [folder = "."] = command.args;
  const file = path.join(folder, "dyetrace.yaml");
  const existing = [file, path.join(folder, "dyetrace.yml")].find((candidate) => fs.existsSync(candidate));
  if (existing !== undefined) throw failure({ file: existing, cause: "it exists already" });
  await emit(starter, file);
  say(printable(`Wrote ${file}. Next: dyetrace scan`));
  return ExitCode.clean;
}
