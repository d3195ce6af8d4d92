/** Gathers what a file exports while it is lowered. */
import type { Reference } from "../../ir/declaration.js";
import type { Span } from "../../ir/instruction.js";
import type { ModuleBuilder } from "../../ir/module-builder.js";
import { declarationReference, type Linkage, type Referent } from "./linkage.js";

export class ExportTable {
  readonly types = new Map<string, Reference>();
  readonly aliases = new Map<Reference, Reference>();
  readonly stars: Reference[] = [];
  readonly globals = new Set<string>();
  /** Undefined where only running the module would tell. */
  private readonly values = new Map<string, Reference | undefined>();
  private readonly wholes: (Reference | undefined)[] = [];
  /** The numbers of the declarations that references name, by where they start. */
  private readonly numbers = new Map<number, number>();
  private commonJs = false;

  /** It goes by number rather than by offset, so that a new comment changes no reference. */
  referenceTo(name: string, { start }: Span): Reference {
    const number = this.numbers.get(start) ?? this.numbers.size;
    this.numbers.set(start, number);
    return declarationReference(name, number);
  }

  /** `export`. The last declaration of a name wins, as overloads come first. */
  declare(name: string, reference: Reference): void {
    this.values.set(name, reference);
  }

  /** `exports.name = …`. A second assignment leaves the name to the analysis. */
  assign(name: string, reference: Reference | undefined): void {
    this.commonJs = true;
    this.values.set(name, this.values.has(name) ? undefined : reference);
  }

  /** `module.exports = …` */
  assignWhole(reference: Reference | undefined): void {
    this.commonJs = true;
    this.wholes.push(reference);
  }

  /** The exports object is used in some other way, such as `Object.assign(exports, …)`. */
  escape(): void {
    this.commonJs = true;
  }

  finish({ functions, classes }: ModuleBuilder): Linkage {
    const referents = new Map<number, Referent>();
    functions.forEach(({ start, role, owner }, index) => {
      if (!role && owner === undefined) referents.set(start, ["function", index]);
    });
    classes.forEach(({ start }, index) => referents.set(start, ["class", index]));
    return {
      referents: [...this.numbers.keys()].map((start) => referents.get(start) ?? null),
      commonJs: this.commonJs,
      whole: this.wholes.length === 1 ? this.wholes[0] : undefined,
      exports: [...this.values].flatMap(([name, reference]) => (reference ? [[name, reference] as const] : [])),
      typeExports: [...this.types],
      stars: this.stars,
      aliases: [...this.aliases],
      globals: [...this.globals],
    };
  }
}
