/** Reads a command line as Go's `flag` package does: one dash or two, and flags before operands. */

/** In the form in which `go vet` asks a tool for them. */
export const FLAGS = [
  { Name: "config", Bool: false, Usage: "path to the configuration file (default config.yaml)" },
  { Name: "json", Bool: true, Usage: "print findings as JSON, and exit 0" },
  { Name: "test", Bool: true, Usage: "analyse test files too (default true)" },
  { Name: "tags", Bool: false, Usage: "no effect: the files of every build are analysed" },
  { Name: "flags", Bool: true, Usage: "print these flags as JSON, for go vet" },
  { Name: "V", Bool: true, Usage: "print the version" },
  { Name: "help", Bool: true, Usage: "print this help" },
] as const;

type FlagName = (typeof FLAGS)[number]["Name"];

export interface CommandLine {
  readonly flags: ReadonlyMap<FlagName, string>;
  readonly operands: readonly string[];
}

export const USAGE = [
  "Usage: dyetrace-levee [-flag]... PACKAGE...",
  "       go vet -vettool=$(which dyetrace-levee) -config=ABSOLUTE-PATH PACKAGE...",
  "",
  ...FLAGS.map(({ Name, Usage }) => `  -${Name.padEnd(8)}${Usage}`),
].join("\n");

/** Text says what is wrong with it. */
export function readCommandLine(argv: readonly string[]): CommandLine | string {
  const flags = new Map<FlagName, string>();
  const rest = [...argv];
  while (rest[0]?.startsWith("-")) {
    const [, name, attached] = /^--?([^=]*)(?:=(.*))?$/s.exec(rest.shift() ?? "") ?? [];
    if (name === "") break;
    const flag = FLAGS.find(({ Name }) => Name === (name === "h" ? "help" : name));
    if (!flag) return `flag provided but not defined: -${name}`;
    const value = attached ?? (flag.Bool ? "true" : rest.shift());
    if (value === undefined) return `flag needs an argument: -${name}`;
    flags.set(flag.Name, value);
  }
  return { flags, operands: rest };
}

export const isOn = (value: string | undefined): boolean => value !== undefined && !/^(?:0|f|false)$/i.test(value);
