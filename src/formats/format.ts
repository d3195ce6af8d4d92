/** The contract between one configuration format and the scan. */
import type { ConfigProblem } from "../spec/problem.js";
import type { Reading } from "../spec/specification.js";
import type { ProgramView } from "../spec/view.js";

export interface TextFile {
  /** As problems show it: relative to the working folder when inside it, otherwise absolute. Forward slashes. */
  readonly path: string;
  readonly text: string;
}

/** The values of formats' command-line options, by name without dashes. A switch that is on has no values. */
export type OptionValues = Readonly<Record<string, readonly string[]>>;

/** Read-only access to configuration files. Every path is spelled as in `TextFile`. */
export interface ConfigFiles {
  /** The path that `name` stands for when written in the file `from` or, without it, on the command line. */
  resolve(name: string, from?: string): string;
  /** Nothing if it is not a readable file. */
  read(path: string): TextFile | undefined;
  /** The files under a folder at any depth, sorted. Nothing if it is not a folder. */
  list(folder: string): readonly string[] | undefined;
}

export interface ReadRequest {
  /** Every file of this format that was named or imported. None when only its options were given. */
  readonly files: readonly TextFile[];
  readonly options: OptionValues;
  readonly disk: ConfigFiles;
}

/** What a format's files say. */
export interface FormatReading extends Reading {
  /** Built-in packs that it asks for. */
  readonly packs?: readonly string[];
  /** The ids of built-in rules to turn on, whichever packs are in use. `disable` wins. */
  readonly enable?: readonly string[];
  /** The ids of rules to turn off, built-in ones too. */
  readonly disable?: readonly string[];
  /** Globs of files to leave out, relative to the working folder. */
  readonly exclude?: readonly string[];
  /** Settings for lowering, such as `define` and `include`. */
  readonly settings?: OptionValues;
  /** Checks the models against the linked code of each family that they apply to. */
  readonly verify?: (program: ProgramView) => readonly ConfigProblem[];
}

/** A comment that silences findings. Lines count from 1, and both ends are included. */
export interface Suppression {
  readonly firstLine: number;
  readonly lastLine: number;
  /** Rule ids. Without it, every rule. */
  readonly rules?: readonly string[];
  /** `sink`: flows whose sink starts in these lines. `trace`: those that pass a call in them too. */
  readonly covers: "sink" | "trace";
  readonly reason?: string;
}

export interface Format {
  /** Judges by content. It is asked only about files whose names its entry in the registry claims. */
  readonly recognises: (file: TextFile) => boolean;
  /** Reads all its files at once, since they may refer to one another. Never throws on bad input. */
  readonly read: (request: ReadRequest) => FormatReading;
  /** The format's own suppression comments in one source file. They count only while the format is in use. */
  readonly suppressions?: (source: TextFile, options: OptionValues) => readonly Suppression[];
}
