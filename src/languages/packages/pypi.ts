/** What `pyproject.toml`, `setup.py` and requirement files say, and which names of a Python package are public. */
import { posix } from "node:path";
import type { Conventions } from "../../ir/conventions.js";
import type { Linkage } from "../python/linkage.js";
import { declaredSurface, type Ecosystem, type Read } from "./packaging.js";

const REQUIREMENT_FILES = [
  "requirements.txt",
  "requirements/base.txt",
  "Pipfile",
  "pyproject.toml",
  "setup.cfg",
  "setup.py",
];
const KEPT_PRIVATE = /Private :: |^\s*package(?:-mode)?\s*=\s*false/m;
const INSTALLS_COMMAND = /^\[(?:project|tool\.poetry)\.scripts\]|\bconsole_scripts\b/m;
const REQUIRED = /(?:^[ \t]*|["'])([\w.-]+)[ \t]*(?:[<>=~[;"']|\r?$)/gm;

function isPublishable([read]: readonly Read[], conventions: Conventions): boolean {
  const [project = "", script = "", settings = ""] = pypi.manifests.map((name) => read?.(name));
  const all = [project, script, settings].join("\n");
  const required = REQUIREMENT_FILES.map((name) => read?.(name) ?? "").join("\n");
  const isServer = [...required.matchAll(REQUIRED)].some(([, name = ""]) =>
    conventions("application", name.toLowerCase()),
  );
  const isSite = ["", "src/"].some((folder) =>
    /environ\.setdefault\(\s*\S+,\s*["'](?![\w.]*(?:test|example|demo))/.test(read?.(`${folder}manage.py`) ?? ""),
  );
  const isDeployed = ["wsgi.py", "asgi.py", "Procfile"].some((name) => read?.(name) !== undefined);
  // A command that starts a web server is an application, which is installed and not imported.
  if (KEPT_PRIVATE.test(all) || ((INSTALLS_COMMAND.test(all) || isSite || isDeployed) && isServer)) return false;
  const isBuilt = /^\[build-system\]/m.test(project) && /^\s*name\s*=/m.test(project);
  return isBuilt || /\bsetup\s*\(/.test(script) || /^\[metadata\]/m.test(settings);
}

function requirement(outward: readonly Read[], dependency: string): string | undefined {
  const name = dependency.split(/[^a-z\d]+/i).join("[-_.]+");
  const listed = new RegExp(`(?:^\\s*|["'])${name}\\s*(?:\\[[^\\]]*\\])?\\s*\\(?((?:[<>~!]|==)[^;#"')\\n]*)`, "im");
  const tabled = new RegExp(`^\\s*["']?${name}["']?\\s*=\\s*(?:\\{[^}]*?version\\s*=\\s*)?["']([^"']*)`, "im");
  return outward
    .flatMap((read) => REQUIREMENT_FILES.flatMap((file) => read(file) ?? []))
    .map((text) => (listed.exec(text) ?? tabled.exec(text))?.[1])
    .find((found) => found !== undefined);
}

const isPublicName = (name: string): boolean => !/^[_<]/.test(name) || /^(?:<init>|__(?:init|call)__)$/.test(name);

export const pypi: Ecosystem = {
  manifests: ["pyproject.toml", "setup.py", "setup.cfg"],
  isPublishable,
  requirement,
  surface({ folder, modules }) {
    const offered = new Set(
      modules
        .filter(({ path }) => posix.basename(path) === "__init__.py")
        .flatMap(({ linkage }) => (linkage as Linkage).bindings.map(([name]) => name)),
    );
    return declaredSurface(
      modules.filter(({ path }) => path.endsWith(".py")),
      ({ path }, module) => {
        const names = path.split(".");
        const isInPublicModule = posix
          .relative(folder, module.path)
          .slice(0, -".py".length)
          .split("/")
          .every(isPublicName);
        return names.every(isPublicName) && (isInPublicModule || offered.has(names[0] ?? ""));
      },
    );
  },
};
