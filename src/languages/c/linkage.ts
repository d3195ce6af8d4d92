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
  /** The types that it gives to the parameters of the project's class templates. */
  readonly instantiations: readonly (readonly [parameter: string, type: string])[];
}

/** Opens the reference to a class that is being constructed, since a function may have the same name. */
export const CONSTRUCT = "new ";

/** The name of a class template's parameter. If the project only ever gives it one class, it stands for that class. */
export const typeParameter = (template: string, position: number): string => `${template}<${position}>`;
export const isTypeParameter = (name: string): boolean => /<\d+>$/.test(name);
