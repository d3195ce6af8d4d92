/** What `go.mod` says, and which functions another module can call. */
import type { GoLinkage } from "../go/linkage.js";
import { directives, readManifest } from "../go/manifests.js";
import { declaredSurface, type Ecosystem } from "./packaging.js";

export const goModules: Ecosystem = {
  manifests: ["go.mod"],
  isPublishable([read]) {
    const path = readManifest(".", read?.("go.mod") ?? "").module ?? "";
    const name = path.replace(/\/v\d+$/, "").replace(/.*\//, "");
    const isProgram = (file: string): boolean => /^package main\b/m.test(read?.(file) ?? "");
    const isRun =
      ["main", name].some((stem) => isProgram(`${stem}.go`)) ||
      ([`cmd/${name}`, "cmd"].some((folder) => isProgram(`${folder}/main.go`)) && read?.("Dockerfile") !== undefined);
    // Only a path that starts with a host can be fetched.
    return /^[^/]+\.[^/]+\//.test(path) && !isRun;
  },
  requirement(outward, dependency) {
    const manifest = outward.map((read) => read("go.mod")).find((text) => text !== undefined);
    const isAsked = ([verb, subject]: readonly string[]): boolean =>
      dependency === "go" ? verb === "go" : verb === "require" && subject === dependency;
    return [...directives(manifest ?? "")].find(isAsked)?.at(-1);
  },
  surface: ({ modules }) =>
    declaredSurface(
      modules.filter(
        ({ path, linkage }) => (linkage as GoLinkage).packageName !== "main" && !/(?:^|\/)internal\//.test(path),
      ),
      ({ modifiers }) => modifiers?.includes("exported") ?? false,
    ),
};
