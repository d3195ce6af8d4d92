/** Decides which generators run: those named directly, and of those in the search paths, the listed ones. */
import type { ConfigProblem } from "../../spec/problem.js";
import { BUILT_IN_GENERATORS, UNSUPPORTED_GENERATOR } from "./built-in.js";
import { type ConfigFile, generatorName } from "./files.js";
import { entriesOf, type Entry } from "./json.js";
import { type Generator, generator, listedGenerator } from "./schema.js";

interface Generators {
  readonly entries: readonly Entry<Generator>[];
  readonly listed: ReadonlySet<string>;
}

export function chooseGenerators(files: readonly ConfigFile[], problems: ConfigProblem[]): Generators {
  const available = files.filter(({ kind }) => kind === "generators");
  const lists = files.filter(({ kind }) => kind === "generator-list");
  const chosen = new Set(available.filter(({ isSearched }) => !isSearched || lists.length === 0));
  const builtIn: Entry<Generator>[] = [];
  const listed = new Set<string>();
  for (const entry of lists.flatMap((file) => entriesOf(file, listedGenerator, problems))) {
    const { name } = entry.value;
    if (listed.has(name)) continue;
    listed.add(name);
    const [file, twin] = available.filter((each) => generatorName(each) === name);
    const written = BUILT_IN_GENERATORS.get(name);
    if (file && twin) entry.fail(`two generators are named "${name}": ${file.path} and ${twin.path}`);
    else if (file) chosen.add(file);
    else if (written) builtIn.push(...written.map((each) => ({ ...entry, value: generator.parse(each) })));
    else if (name === UNSUPPORTED_GENERATOR) entry.warn(`the built-in generator "${name}" has no effect`);
    else
      entry.fail(`no generator is named "${name}"`, `put ${name}.models in one of the --model-generator-search-paths`);
  }
  const read = [...chosen].flatMap((file) => entriesOf(file, generator, problems, "model_generators"));
  return { entries: [...read, ...builtIn], listed };
}
