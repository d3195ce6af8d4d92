/** Rewrites a configuration in any format as one native file that gives the same findings. */
import { writeNative } from "../formats/native/write.js";
import type { Problem } from "../report/result.js";
import { configRequest, configure } from "./configure.js";
import { failure } from "./error.js";
import type { ScanOptions } from "./options.js";

export interface Conversion {
  /** Its globs and folders are relative to the working folder, so it belongs there. */
  readonly yaml: string;
  readonly warnings: readonly Problem[];
}

export async function convert(options: ScanOptions): Promise<Conversion> {
  const { own, files, packs, enabled, disabled, comments, generators, exclude, settings, problems } = await configure(
    await configRequest(options),
  );
  if (files.length + own.rules.length + own.models.length === 0) {
    throw failure({
      cause: "there is no configuration to convert",
      hint: "name a file, as in: dyetrace convert .pyre_configuration",
    });
  }
  const leftOut = generators.map(({ origin }): Problem => ({
    ...origin,
    severity: "warning",
    cause: "this generator is left out",
    hint: "dyetrace generate --format yaml prints its models",
  }));
  const yaml = writeNative(own, { packs, enable: enabled, disable: disabled, comments, exclude, settings });
  return { yaml, warnings: [...problems, ...leftOut] };
}
