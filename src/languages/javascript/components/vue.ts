/** Reads the directives of a Vue template. What `{{ }}` prints is escaped, so it is left out. */
import type { Span } from "../../../ir/instruction.js";
import { type Part, TEXT_CONTROL } from "./markup.js";

const TAG = /<([a-z][\w.-]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const ATTRIBUTE = /(?<=\s)([^\s"'=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const LOOP = /^(.*?)\s(?:in|of)\s/s;

const CHOICE = /\stype="(?:checkbox|radio|number|range)"/;

const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export function readVue(markup: string): Part[] {
  return [...markup.matchAll(TAG)].flatMap(({ 0: whole, 1: tag = "", 2: attributes = "", index }): Part[] => {
    const parts: Part[] = [];
    const props: { name?: string; value: Span }[] = [];
    for (const attribute of attributes.matchAll(ATTRIBUTE)) {
      const { 0: written, 1: name = "", 2: double, 3: text = double ?? "" } = attribute;
      const end = index + "<".length + tag.length + attribute.index + written.length - '"'.length;
      const value = { start: end - text.length, end };
      const [, bound] = /^(?:v-bind)?:([\w-]+)/.exec(name) ?? [];
      const [head, pattern] = (name === "v-for" && LOOP.exec(text)) || [];
      if (text.trim() === "") continue;
      if (head && pattern)
        parts.unshift({ kind: "bind", pattern, value: { start: value.start + head.length, end }, isList: true });
      else if (name === "v-html") parts.push({ kind: "html", value });
      else if (/^(?:@|v-on:)/.test(name)) parts.push({ kind: "handler", value });
      else if (/^v-model(?:\.(?:trim|lazy))*$/.test(name) && TEXT_CONTROL.test(tag) && !CHOICE.test(attributes))
        parts.push({ kind: "input", value });
      else if (bound !== undefined || name === "v-bind") props.push({ name: bound && camelCase(bound), value });
    }
    const at = { start: index, end: index + whole.length };
    return props.length > 0 ? [...parts, { kind: "element", tag: camelCase(tag), at, props }] : parts;
  });
}
