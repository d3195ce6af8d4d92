/** What the linker needs to know of a C or C++ file, beyond its declarations. */

export interface Linkage {
  /** The project headers that it includes, directly or not. */
  readonly includes: readonly string[];
  /** The functions and variables that it declares without defining them. */
  readonly declares: readonly string[];
  /** The functions that it calls or takes the address of. */
  readonly uses: readonly string[];
  /** The `extern` variables that it assigns. */
  readonly assigns: readonly string[];
}

/** Opens the reference to a class that is being constructed, since a function may have the same name. */
export const CONSTRUCT = "new ";
