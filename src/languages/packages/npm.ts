/** What `package.json` says, and which modules are the entries of a package. */
import { posix } from "node:path";
import { parse } from "jsonc-parser";
import type { Conventions } from "../../ir/conventions.js";
import type { Module } from "../../ir/declaration.js";
import type { Resolver, Workspace } from "../../ir/language.js";
import { exportedFunctions } from "../javascript/surface/exported-functions.js";
import { EXTENSION, ModuleFinder } from "../javascript/module-finder.js";
import type { Ecosystem, Package, Read } from "./packaging.js";

type Json = Readonly<Record<string, unknown>>;

const MANIFEST = "package.json";
const BUILT = /^(?:dist|build|out|lib|es|esm|cjs|umd)\/(?:(?:cjs|esm?|umd)\/)?(.*)/;
const SECTIONS = ["dependencies", "optionalDependencies", "devDependencies", "peerDependencies"];

const objectOf = (value: unknown): Json => (typeof value === "object" && value !== null ? (value as Json) : {});
const manifestOf = (text: string | undefined): Json => objectOf(parse(text ?? ""));

/** As `owner/name`. */
function repositoryOf(read: Read | undefined): string | undefined {
  const { repository } = manifestOf(read?.(MANIFEST));
  const address = typeof repository === "string" ? repository : objectOf(repository).url;
  return /([\w.-]+\/[\w.-]+?)(?:\.git)?(?:\/tree\/.*|\/)?$/.exec(String(address))?.[1]?.toLowerCase();
}

/** The package around it has no workspaces, and it names another repository, or has no version to be published as. */
function isPartOfAnother([own, ...around]: readonly Read[]): boolean {
  const host = around.findLast((read) => read(MANIFEST) !== undefined);
  if (!host || (manifestOf(host(MANIFEST)).workspaces ?? host("pnpm-workspace.yaml") ?? host("lerna.json")))
    return false;
  const [inner, outer] = [own, host].map(repositoryOf);
  return (
    manifestOf(own?.(MANIFEST)).version === undefined || (inner !== undefined && outer !== undefined && inner !== outer)
  );
}

function isPublishable(outward: readonly Read[], conventions: Conventions): boolean {
  const [read] = outward;
  if (isPartOfAnother(outward)) return false;
  const { name, private: isPrivate, bin, dependencies } = manifestOf(read?.(MANIFEST));
  const isServer = Object.keys(objectOf(dependencies)).some((required) => conventions("application", required));
  // A command that starts a web server is an application, which is installed and not imported.
  return typeof name === "string" && String(isPrivate) !== "true" && !(bin && isServer);
}

const requirement = (outward: readonly Read[], dependency: string): string | undefined =>
  outward
    .map((read) => manifestOf(read(MANIFEST)))
    .flatMap((manifest) => SECTIONS.map((section) => objectOf(manifest[section])[dependency]))
    .find((range) => typeof range === "string");

function entriesOf({ folder, modules }: Package, finder: ModuleFinder, workspace: Workspace): readonly Module[] {
  const path = posix.join(folder, MANIFEST);
  const { name, main, module, exports, browser } = manifestOf(workspace.read(path));
  const [sample] = modules;
  const find = (specifier: string): Module[] => [(sample && finder.find(specifier, { ...sample, path })) ?? []].flat();
  const subpaths = Object.keys(objectOf(exports)).filter((key) => key.startsWith("./"));
  const patterns = subpaths.filter((key) => key.includes("*")).map((key) => key.slice(1, key.indexOf("*")));
  const entries = [
    ...find("./"),
    ...(typeof browser === "string" ? find(`./${browser}`) : []),
    ...subpaths.flatMap((subpath) => find(String(name) + subpath.slice(1))),
    ...modules.filter((each) => patterns.some((start) => `/${posix.relative(folder, each.path)}`.includes(start))),
  ];
  const stems = ["index", "main", posix.basename(String(name))].map((stem) => stem.replace(EXTENSION, ""));
  const inSources = (paths: readonly string[]): Module | undefined =>
    ["src", "source"].flatMap((root) => paths.flatMap((each) => find(`./${root}/${each}`)))[0];
  // A flaw in the output of a build is mended in its input.
  const sourceOf = (entry: Module): Module => {
    const [, built] = BUILT.exec(posix.relative(folder, entry.path)) ?? [];
    return (built === undefined ? undefined : inSources([built.replace(EXTENSION, ""), ...stems])) ?? entry;
  };
  if (entries.length > 0 || (main ?? module ?? exports) === undefined) return entries.map(sourceOf);
  // The output is not there. The input is likely named after the package, and else is not known.
  const named = inSources(stems) ?? stems.flatMap((stem) => find(`./lib/${stem}`))[0];
  // `npm init` names this entry in every manifest, also where nothing is exported.
  return named ? [named] : main === "index.js" ? [] : modules;
}

export function npm(all: readonly Module[], workspace: Workspace, resolver: Resolver): Ecosystem {
  const finder = new ModuleFinder(all, workspace);
  return {
    manifests: [MANIFEST],
    isPublishable,
    requirement,
    surface(of, to) {
      const entries = to === "published" ? entriesOf(of, finder, workspace) : of.modules;
      return exportedFunctions(entries, of.modules, resolver);
    },
  };
}
