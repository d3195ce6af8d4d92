/** Reads import statements. */
import type { Reference } from "../../ir/declaration.js";
import type { SyntaxNode } from "../syntax/node.js";
import { importReference } from "./linkage.js";

export interface Import {
  /** The name that it binds. */
  readonly name: string;
  readonly reference: Reference;
  /** Everything that it spells out: `a.b.c` for `import a.b.c` and for `from a.b import c`. */
  readonly dotted: string;
}

const compact = (node: SyntaxNode | undefined): string => node?.text.replace(/[\s\\]/g, "") ?? "";

/** The module of a `from` import, with its leading dots. */
export const importedFrom = (statement: SyntaxNode): string => compact(statement.field("module_name"));

export function importsOf(statement: SyntaxNode): Import[] {
  const from = statement.type === "import_from_statement" ? importedFrom(statement) : undefined;
  return statement.fields("name").map((item) => {
    const alias = item.field("alias")?.text;
    const written = compact(item.type === "aliased_import" ? item.field("name") : item);
    if (from !== undefined) {
      return { name: alias ?? written, reference: importReference(from, written), dotted: `${from}.${written}` };
    }
    const [top = written] = written.split(".");
    return { name: alias ?? top, reference: importReference(alias ? written : top), dotted: written };
  });
}
