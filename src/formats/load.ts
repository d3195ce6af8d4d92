/** Loads a scan's configuration: finds the files, hands each to its format, and adds the built-in packs. */
import type { ConfigProblem } from "../spec/problem.js";
import type { Specification } from "../spec/specification.js";
import type { OptionValues, Suppression, TextFile } from "./format.js";

export interface LoadRequest {
  /** Absolute. */
  readonly cwd: string;
  /** The first scanned path. Unless configuration is named, `dyetrace.yaml` is looked for from here upward. */
  readonly searchFrom?: string;
  /** `--config` */
  readonly configs?: readonly string[];
  /** `--pack` */
  readonly packs?: readonly string[];
  /** The options of the entries in the registry. */
  readonly options?: OptionValues;
}

export interface Configuration {
  /** Any error means that the scan must not run. */
  readonly problems: readonly ConfigProblem[];
  /** Every configuration file that was read. */
  readonly files: readonly string[];
  /** Globs of files to leave out, relative to the working folder. */
  readonly exclude: readonly string[];
  /** Settings for lowering. */
  readonly settings: OptionValues;
  /** What the user's files say, without the packs. */
  readonly own: Specification;
  /** All that applies to one family of languages, packs included. The models of `own` keep their identity. */
  specificationFor(family: string): Specification;
  /** The suppression comments of the foreign formats in use. */
  suppressions(source: TextFile): readonly Suppression[];
}

export declare function loadConfiguration(request: LoadRequest): Promise<Configuration>;
