/** Reads an inspection profile in XML, as `.idea/inspectionProfiles` holds them. */
import type { TextFile } from "../format.js";
import { type Inspection, isOurInspection } from "./inspection.js";
import { descendants, type Element, readXml } from "./xml.js";

function valueOf({ attributes, children }: Element): string | string[] {
  const items = [...descendants(children, "option"), ...descendants(children, "item")];
  return attributes["value"] ?? items.map((item) => item.attributes["value"] ?? item.attributes["itemvalue"] ?? "");
}

export function readXmlProfile(file: TextFile, inspection: Inspection): void {
  const tools = descendants(readXml(file, inspection.problems), "inspection_tool");
  for (const { attributes, children } of tools.filter((tool) => isOurInspection(tool.attributes["class"]))) {
    inspection.enabled = attributes["enabled"] !== "false";
    inspection.setLevel(attributes["level"]);
    const options = children.filter(({ tag }) => tag === "option");
    inspection.setOptions(
      file,
      options.map((option) => [option.attributes["name"] ?? "", valueOf(option)]),
    );

    if (attributes["enabled_by_default"] === "false") inspection.options.push({ ignore: ["**"] });
    for (const scope of children.filter(({ tag }) => tag === "scope").toReversed()) {
      const name = scope.attributes["name"] ?? "";
      const globs = SCOPES.get(name);
      const isOn = scope.attributes["enabled"] !== "false";
      const level = scope.attributes["level"] ?? attributes["level"];
      if (globs && isOn && (level !== attributes["level"] || descendants(scope.children, "option").length > 0))
        inspection.warn(file, `"${name}"`, `the level and options of the scope "${name}" have no effect`);
      if (globs) inspection.options.push({ ignore: globs.map((glob) => (isOn ? `!${glob}` : glob)) });
      else
        inspection.warn(
          file,
          `"${name}"`,
          `the scope "${name}" has no effect`,
          "list its files under contracts.ignore in dyetrace.yaml",
        );
    }
  }
}

/** The built-in scopes, by the usual layout of a build. */
const SCOPES: ReadonlyMap<string, readonly string[]> = new Map([
  ["Tests", ["**/src/test/**", "**/src/*Test/**"]],
  ["Production", ["**/src/main/**", "**/src/*Main/**"]],
  ["Project Files", ["**"]],
  ["All", ["**"]],
]);
