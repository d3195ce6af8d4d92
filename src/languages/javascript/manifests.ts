/** Where the project's manifests say that a specifier leads. */
import { posix } from "node:path";
import type { Workspace } from "../../ir/language.js";
import { CompilerOptions } from "./compiler-options.js";
import { LocalPackages } from "./local-packages.js";
import { isObject, type Loader, mapped, objectOf, splitSpecifier, stringsIn } from "./package-targets.js";

/** No package can have such a name. Its alias is in a bundler's script or a generated file, and follows custom. */
const UNDECLARED_ALIAS = /^(?:[~@]{1,2}\/|\$(?=\w))/;

/** Every list of paths is best first. Extensions may be missing. */
export class Manifests {
  private readonly packages: LocalPackages;
  private readonly compiler: CompilerOptions;

  constructor(workspace: Workspace) {
    this.packages = new LocalPackages(workspace);
    this.compiler = new CompilerOptions(this.packages);
  }

  /** The folder of the nearest package. */
  homeOf(folder: string): string {
    return this.packages.homeOf(folder) ?? ".";
  }

  /** For a specifier that is not relative. */
  candidates(specifier: string, folder: string, loader: Loader): string[] {
    const home = this.homeOf(folder);
    const imported = this.imported(specifier, folder, loader).flatMap((target) =>
      target.startsWith(".") ? this.withOrigins(home, [target]) : this.viaPackage(target, folder, loader),
    );
    const aliased = UNDECLARED_ALIAS.test(specifier) ? ["src", "app", "."] : [];
    return [
      ...this.compiler.candidates(specifier, folder).flatMap((path) => [path, ...this.compiler.origins(path)]),
      ...imported,
      ...this.viaPackage(specifier, folder, loader),
      ...aliased.map((root) => posix.join(home, root, specifier.replace(UNDECLARED_ALIAS, ""))),
    ];
  }

  /** For a path that names no source file itself: a package's folder, or the output of a build. */
  behind(path: string, loader: Loader): string[] {
    return [...this.entries(path, ".", loader), ...this.compiler.origins(path)];
  }

  /** A library's own specifier, for one that `imports` or a dependency's alias gives it. */
  unaliased(written: string, folder: string, loader: Loader): string {
    const specifier = this.imported(written, folder, loader).find((target) => !target.startsWith(".")) ?? written;
    const [name] = splitSpecifier(specifier);
    return this.packages.realName(name, folder) + specifier.slice(name.length);
  }

  private imported(specifier: string, folder: string, loader: Loader): string[] {
    const home = specifier.startsWith("#") ? this.packages.homeOf(folder) : undefined;
    const targets = (home && mapped(objectOf(this.packages.manifestIn(home)?.imports), specifier, loader)) || [];
    // A library is not among the scanned files, and is the answer all the same.
    return targets[0]?.startsWith(".") ? targets : targets.slice(0, 1);
  }

  private viaPackage(specifier: string, from: string, loader: Loader): string[] {
    const [name, subpath] = splitSpecifier(specifier);
    const folder = this.packages.folderOf(name, from);
    return folder === undefined ? [] : this.entries(folder, subpath, loader);
  }

  private entries(folder: string, subpath: string, loader: Loader): string[] {
    const { exports, source, module, main, types } = this.packages.manifestIn(folder) ?? {};
    const bySubpath = isObject(exports) && Object.keys(exports).some((key) => key.startsWith("."));
    const exported = mapped(bySubpath ? exports : { ".": exports }, subpath, loader) ?? [];
    const fields = loader === "import" ? [source, module, main, types] : [source, main, module, types];
    return this.withOrigins(folder, [...exported, ...(subpath === "." ? stringsIn(fields) : []), subpath]);
  }

  /** Each target of a package, and then what it is built from: by the compiler's options, or else by custom. */
  private withOrigins(folder: string, targets: readonly string[]): string[] {
    const unbuilt = targets.map((target) =>
      target.replace(/^(?:\.\/)?(?:dist|build|lib|out)\/(?:(?:esm?|cjs)\/)?/, ""),
    );
    return [
      ...targets.map((target) => posix.join(folder, target)).flatMap((path) => [path, ...this.compiler.origins(path)]),
      ...[...unbuilt.map((target) => `src/${target}`), ...unbuilt].map((target) => posix.join(folder, target)),
    ];
  }
}
