/** What a caller may ask of a scan. */
import { formats, type FormatOption } from "../formats/registry.js";

export interface ScanOptions {
  /** The folder that paths are relative to. By default, that of the process. */
  readonly cwd?: string;
  /** Files and folders. By default, the working folder. */
  readonly paths?: readonly string[];
  /** Configuration files in any supported format. By default, the nearest `dyetrace.yaml`. */
  readonly config?: string | readonly string[];
  /** Built-in packs to add. */
  readonly packs?: readonly string[];
  /** Globs of files to leave out, relative to the working folder. */
  readonly exclude?: readonly string[];
  /** The command-line options of other tools' formats, by name without dashes. A switch has no values. */
  readonly formatOptions?: Readonly<Record<string, readonly string[]>>;
  /** `false` turns the cache off. A string names its folder. */
  readonly cache?: boolean | string;
  /** The most threads to use. By default, one for each core. */
  readonly jobs?: number;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly phase: "discover" | "parse" | "analyse";
  readonly done: number;
  readonly total: number;
}

/** The options of every foreign format, each name once. */
export const formatFlags: readonly FormatOption[] = [
  ...new Map(formats.flatMap(({ options }) => options).map((option) => [option.name, option])).values(),
];
