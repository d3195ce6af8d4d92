/** Reads external annotations: `<item name="a.b.Db int run(java.lang.String, int) 0">`. */
import type { ExternalAnnotation } from "../../spec/contracts.js";
import type { TextFile } from "../format.js";
import { compact } from "../native/schema-parts.js";
import type { Inspection } from "./inspection.js";
import { descendants, type Element, readXml } from "./xml.js";

function withoutGenerics(name: string): string {
  const shorter = name.replace(/<[^<>]*>/g, "");
  return shorter === name ? name : withoutGenerics(shorter);
}

function targetOf(name: string): Omit<ExternalAnnotation, "annotation"> | undefined {
  const [, head = "", list, index] = /^([^()]+)(?:\(([^()]*)\)(?: (\d+))?)?$/.exec(withoutGenerics(name).trim()) ?? [];
  const [owner, ...rest] = head.split(/\s+/);
  if (!owner) return undefined;
  const parameters = list?.split(",").filter((type) => type.trim() !== "").length;
  return compact({
    class: owner,
    member: rest.at(-1),
    parameters,
    index: index === undefined ? undefined : Number(index),
  });
}

const holdsAlways = ({ children }: Element): boolean =>
  descendants(children, "val").every(
    ({ attributes }) => attributes["name"] !== "when" || attributes["val"]?.endsWith("ALWAYS"),
  );

export function readExternalAnnotations(file: TextFile, inspection: Inspection): void {
  const externalAnnotations = descendants(readXml(file, inspection.problems), "item").flatMap(
    ({ attributes, children }) => {
      const name = attributes["name"] ?? "";
      const target = targetOf(name);
      if (!target) inspection.warn(file, name, `"${name}" names no class or member`);
      const annotations = descendants(children, "annotation").filter(holdsAlways);
      return target
        ? annotations.map((annotation) => ({ ...target, annotation: annotation.attributes["name"] ?? "" }))
        : [];
    },
  );
  inspection.options.push({ externalAnnotations });
}
