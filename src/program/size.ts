import type { Unit } from "./symbols.js";

/** The number of instructions in these files. */
export const sizeOf = (units: readonly Unit[]): number =>
  units.flatMap(({ module }) => module.functions).reduce((sum, { body }) => sum + (body?.size ?? 0), 0);
