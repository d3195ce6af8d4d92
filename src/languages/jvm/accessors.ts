/** The JavaBeans naming of getters and setters. */

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export function accessors(field: string, access: "get" | "set"): readonly string[] {
  const isFlag = /^is\p{Lu}/u.test(field);
  if (access === "set") return [`set${isFlag ? field.slice(2) : capitalized(field)}`];
  return isFlag ? [field] : [`get${capitalized(field)}`, `is${capitalized(field)}`];
}

export function accessedField(method: string): { field: string; access: "get" | "set" } | undefined {
  const [, verb, first, rest] = /^(get|set|is)(\p{Lu})(.*)$/u.exec(method) ?? [];
  if (first === undefined) return undefined;
  return { field: first.toLowerCase() + rest, access: verb === "set" ? "set" : "get" };
}
