/** go-flow-levee's configuration and suppression comments. */
import type { ConfigProblem } from "../../spec/problem.js";
import type { Format, FormatReading, ReadRequest, TextFile } from "../format.js";
import { readNamed } from "../problems.js";
import { readConfig, TOP_KEYS } from "./config.js";
import { suppressionsIn } from "./suppressions.js";
import { modelsOf, ruleOf } from "./translate.js";

/** Names a configuration whatever it holds: an empty one is valid, and still makes tagged fields sources. */
const CONFIG_OPTION = "levee-config";

/** `exclude` is a key of our own format too, so only levee's spelling of it counts. */
const OWN_KEYS = TOP_KEYS.filter((key) => key !== "Exclude").join("|");
const AT_TOP_OF_YAML = new RegExp(String.raw`^["']?(?:${OWN_KEYS})["']?[ \t]*:`, "im");
const FIRST_IN_JSON = new RegExp(String.raw`^\s*\{\s*["']?(?:${OWN_KEYS}|Exclude)["']?\s*:`, "i");
const FOREIGN_KEY = /(?:^|[{,])\s*["']?(?:version|rules|models|comment|features)["']?\s*:/m;

function recognises({ text }: TextFile): boolean {
  return (AT_TOP_OF_YAML.test(text) || FIRST_IN_JSON.test(text) || /^Exclude:/m.test(text)) && !FOREIGN_KEY.test(text);
}

function read({ files, options, disk }: ReadRequest): FormatReading {
  const missing: ConfigProblem[] = [];
  const named = readNamed(options[CONFIG_OPTION] ?? [], disk, missing);
  const readings = [...files, ...named].map(readConfig);
  const configs = readings.map(({ config }) => config);
  const rules = configs.slice(0, 1).map(({ origin }) => ruleOf(configs, origin));
  return {
    specification: { rules, models: configs.flatMap(modelsOf), shapes: [], alphabets: [] },
    problems: [...missing, ...readings.flatMap(({ problems }) => problems)],
  };
}

export const format: Format = {
  recognises,
  read,
  suppressions: ({ path, text }) => (/\.go$/i.test(path) ? suppressionsIn(text) : []),
};
