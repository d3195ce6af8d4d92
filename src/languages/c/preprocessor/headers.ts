/** Finds a project's headers and flags. It keeps each header's directives, so that none is read twice. */
import path from "node:path";
import type { Workspace } from "../../../ir/language.js";
import { nearest } from "../proximity.js";
import { type Flags, NO_FLAGS, readCompileCommands } from "./compile-commands.js";
import { type Item, outline, withoutCode } from "./outline.js";

const { basename, dirname, join } = path.posix;

export interface Header {
  readonly path: string;
  readonly text: string;
  readonly directives: readonly Item[];
}

/** An `#include`, and the folders in which the compiler would look for it. */
export interface Inclusion {
  readonly name: string;
  readonly isQuoted: boolean;
  readonly includer: string;
  readonly folders: readonly string[];
}

const DATABASE = "compile_commands.json";
const SYSTEM_HEADER =
  /^(?:\w+|(?:std\w+|w?ctype|assert|errno|fcntl|float|inttypes|limits|locale|math|memory|poll|pthread|regex|signal|strings?|time|unistd|wchar|windows)\.h)$/;
const byWorkspace = new WeakMap<Workspace, Headers>();

export class Headers {
  private readonly filesByName = new Map<string, string[]>();
  private readonly opened = new Map<string, Header | undefined>();
  private readonly found = new Map<string, Header | undefined>();
  private readonly databases = new Map<string, ReadonlyMap<string, Flags> | "malformed">();
  /** The flags that hold for every file. */
  readonly commonFlags: Flags;

  static of(workspace: Workspace): Headers {
    const headers = byWorkspace.get(workspace) ?? new Headers(workspace);
    byWorkspace.set(workspace, headers);
    return headers;
  }

  private constructor(private readonly workspace: Workspace) {
    const { define = [], include = [] } = workspace.settings;
    this.commonFlags = { ...NO_FLAGS, define, include };
    for (const file of workspace.files) {
      const namesakes = this.filesByName.get(basename(file));
      if (namesakes) namesakes.push(file);
      else this.filesByName.set(basename(file), [file]);
    }
  }

  /** The compilation database's flags for the file, overridden by the common ones. */
  flagsFor(file: string, complain: (problem: string) => void): Flags {
    const common = this.commonFlags;
    const found = nearest(this.filesByName.get(DATABASE) ?? [], file, (location) => location);
    for (const location of new Set([...found, DATABASE, `build/${DATABASE}`])) {
      const database = this.databases.get(location) ?? this.readDatabase(location);
      this.databases.set(location, database);
      if (database === "malformed") complain(`${location} is not valid JSON, so its flags were not used`);
      const own = database === "malformed" ? undefined : database.get(file);
      if (own)
        return { ...own, define: [...own.define, ...common.define], include: [...common.include, ...own.include] };
    }
    return common;
  }

  find(inclusion: Inclusion): Header | undefined {
    const key = Object.values(inclusion).join("\n");
    if (!this.found.has(key)) this.found.set(key, this.search(inclusion));
    return this.found.get(key);
  }

  open(file: string): Header | undefined {
    if (!this.opened.has(file)) {
      const text = this.workspace.read(file);
      this.opened.set(
        file,
        text === undefined ? undefined : { path: file, text, directives: withoutCode(outline(text)) },
      );
    }
    return this.opened.get(file);
  }

  /** Searches as a compiler would, then guesses: with no build, the include folders are seldom given. */
  private search({ name, isQuoted, includer, folders }: Inclusion): Header | undefined {
    for (const folder of isQuoted ? [dirname(includer), ...folders] : folders) {
      const header = this.open(join(folder, name));
      if (header) return header;
    }
    // `<time.h>` is the system's, even if the project has a `time.h` among its sources.
    const endings = isQuoted || !SYSTEM_HEADER.test(name) ? [`/${name}`] : [`/include/${name}`, `/inc/${name}`];
    const candidates = (this.filesByName.get(basename(name)) ?? []).filter(
      (file) => file !== includer && endings.some((ending) => `/${file}`.endsWith(ending)),
    );
    const [guess] = nearest(candidates, includer, (file) => file).sort((a, b) => a.length - b.length);
    return this.open(guess ?? join("include", name));
  }

  private readDatabase(location: string): ReadonlyMap<string, Flags> | "malformed" {
    const text = this.workspace.read(location);
    try {
      return text === undefined ? new Map() : readCompileCommands(location, text, new Set(this.workspace.files));
    } catch (error) {
      if (error instanceof SyntaxError) return "malformed";
      throw error;
    }
  }
}
