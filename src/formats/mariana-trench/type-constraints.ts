/** Translates constraints on types and parameters. */
import { escapeRegex } from "../../spec/pattern.js";
import type { Constraint } from "../../spec/selector.js";
import type { Where } from "./constraint-schema.js";
import {
  ARRAY_NAME,
  literalOf,
  matchesWhole,
  OBJECT,
  overQualifiedNames,
  PRIMITIVES,
  qualifiedName,
  whole,
} from "./dalvik.js";
import { all, ALWAYS, any, constant, exactly, having, modifier, NEVER, not, qualified } from "./logic.js";

/** Says that a constraint was used on something that it cannot test. */
export type Misplaced = (constraint: string, subject: string) => void;

export const COMMON_ARRAYS = ["[Ljava/lang/String;", `[${OBJECT}`, "[B"];

export const typeNamed = (descriptor: string): Where => ({ constraint: "name", pattern: escapeRegex(descriptor) });

/** `any_of`, `all_of` and `not`, which every subject has. An empty `any_of` holds. */
export function combined(where: Where, each: (inner: Where, negated: boolean) => Constraint): Constraint | undefined {
  if (where.constraint === "not") return not(each(where.inner, true));
  if (!("inners" in where)) return undefined;
  const parts = where.inners.map((inner) => each(inner, false));
  return where.constraint === "any_of" && parts.length > 0 ? any(...parts) : all(...parts);
}

export function annotated({ type, pattern }: Readonly<{ type: string; pattern?: string }>): Constraint {
  const value: Constraint = pattern === undefined ? ALWAYS : { is: "argument", value: whole(pattern) };
  return having("annotated", all(qualified({ equals: qualifiedName(type) }), value));
}

function exactType(descriptor: string): Constraint {
  const element = descriptor.startsWith("[") ? declaredAs(typeNamed(descriptor.slice(1)), () => undefined) : ALWAYS;
  return all(qualified({ equals: qualifiedName(descriptor) }), element);
}

function typeMatching(regex: string): Constraint {
  const literal = literalOf(regex);
  if (literal !== undefined) return exactType(literal);
  const others = [...PRIMITIVES.keys(), ...COMMON_ARRAYS].filter((descriptor) => matchesWhole(regex, descriptor));
  return any(all(qualified(overQualifiedNames(regex.replace(/^\\\[[?*]/, ""))), IS_CLASS), ...others.map(exactType));
}

const IS_CLASS = not(qualified({ glob: `{${[...PRIMITIVES.values(), ARRAY_NAME].join(",")}}` }));

export function ofType(where: Where, misplaced: Misplaced): Constraint {
  switch (where.constraint) {
    case "name":
      return typeMatching(where.pattern);
    case "extends":
      return {
        is: "extends",
        where: ofType(where.inner, misplaced),
        transitive: true,
        includeSelf: where.include_self,
      };
    case "super": {
      const base = all(ofType(where.inner, misplaced), not(modifier("interface")));
      return { is: "extends", where: base, transitive: false, includeSelf: false };
    }
    case "has_annotation":
      return annotated(where);
    case "is_class":
      return exactly(where.value, IS_CLASS);
    case "is_interface":
    case "is_enum":
      return exactly(where.value, modifier(where.constraint.slice("is_".length)));
    default:
      return combined(where, (inner) => ofType(inner, misplaced)) ?? refuse(where, "a type", misplaced);
  }
}

export function refuse({ constraint }: Where, subject: string, misplaced: Misplaced): Constraint {
  misplaced(constraint, subject);
  return NEVER;
}

/** Whether the type with this descriptor meets the constraint, as far as its name tells. */
export function accepts(where: Where, descriptor: string): boolean | undefined {
  const byName = (inner: Where): Constraint => {
    if (inner.constraint === "name") return constant(matchesWhole(inner.pattern, descriptor));
    if (inner.constraint === "is_class") return constant(descriptor.startsWith("L") === inner.value);
    if (inner.constraint === "extends" && inner.include_self && accepts(inner.inner, descriptor)) return ALWAYS;
    return combined(inner, byName) ?? modifier("unknown");
  };
  const answer = byName(where);
  return answer === ALWAYS || answer === NEVER ? answer === ALWAYS : undefined;
}

/** The declared type meets the constraint. `Object` and type variables resolve to no type, so they are tested here. */
function declaredAs(where: Where, misplaced: Misplaced): Constraint {
  const isObject = not(having("type", qualified({ regex: "." })));
  return any(all(having("type", ofType(where, misplaced)), not(isObject)), accepts(where, OBJECT) ? isObject : NEVER);
}

export function ofParameter(where: Where, misplaced: Misplaced): Constraint {
  if (where.constraint === "parameter_has_annotation") return annotated(where);
  return combined(where, (inner) => ofParameter(inner, misplaced)) ?? declaredAs(where, misplaced);
}

export function ofResult(where: Where, misplaced: Misplaced): Constraint {
  if (where.constraint === "name")
    return { is: "signature", pattern: { regex: `\\)(?:${where.pattern.replace(/^\^/, "")})$` } };
  return combined(where, (inner) => ofResult(inner, misplaced)) ?? having("type", ofType(where, misplaced));
}
