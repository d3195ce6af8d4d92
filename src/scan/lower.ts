/** Lowers one file. A front end that fails costs that file alone. */
import type { Module } from "../ir/declaration.js";
import type { FrontEnd, Workspace } from "../ir/language.js";
import { languages } from "../languages/registry.js";
import { causeOf } from "./error.js";
import type { Source } from "./sources.js";

export type Lowering = Readonly<{ module: Module } | { failure: string }>;

const frontEnds = new Map<string, Promise<{ readonly frontEnd: FrontEnd }> | undefined>();

export async function lower({ path, text, language }: Source, workspace: Workspace): Promise<Lowering> {
  try {
    if (!frontEnds.has(language)) frontEnds.set(language, languages.find(({ name }) => name === language)?.load());
    const loaded = await frontEnds.get(language);
    return loaded
      ? { module: await loaded.frontEnd.lower({ path, text }, workspace) }
      : { failure: `no front end for ${language}` };
  } catch (error) {
    return { failure: causeOf(error) };
  }
}
