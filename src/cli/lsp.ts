/** `dyetrace lsp`. */
import type { Command } from "commander";
import { serve } from "../lsp/server.js";
import { scanOptionsOf } from "./flags.js";
import { ExitCode } from "./terminal.js";

export async function run(command: Command): Promise<number> {
  serve({ ...scanOptionsOf(command), baseline: command.opts<{ baseline?: string }>().baseline });
  return ExitCode.clean;
}
