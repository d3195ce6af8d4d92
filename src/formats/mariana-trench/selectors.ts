/**
 * Translates constraints on methods and fields.
 *
 * A library method has no declaration to test. What is not known of it is taken to hold, and its arguments at each
 * call stand in for its parameters.
 */
import type { Condition, Model } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import type { Constraint } from "../../spec/selector.js";
import type { SignatureMatch, Where } from "./constraint-schema.js";
import {
  ARRAY_NAME,
  literalOf,
  matchesWhole,
  OBJECT,
  overQualifiedNames,
  parseMethod,
  qualifiedName,
  simplest,
  splitMember,
  splitSignatureRegex,
} from "./dalvik.js";
import { all, ALWAYS, any, constant, exactly, having, modifier, named, NEVER, not, qualified } from "./logic.js";
import { ARGUMENTS, type Form, portAt, receiverCount } from "./ports.js";
import {
  accepts,
  annotated,
  combined,
  COMMON_ARRAYS,
  type Misplaced,
  ofParameter,
  ofResult,
  ofType,
  refuse,
  typeNamed,
} from "./type-constraints.js";

/** One of the cases that a method may be. Each gets a model of its own. */
export interface Variant {
  readonly form: Form;
  readonly isLibrary: boolean;
}

export type Selection = Variant & Pick<Model, "selector" | "when" | "unless">;

const CONSTRUCTOR = "<init>";
const FORMS: readonly Form[] = ["static", "instance", "constructor"];
/** An argument that is known to have one of these types can rule an overload out. */
const TELLING_TYPES = [
  ...["Z", "I", "J", "F", "D", "Ljava/lang/String;", "Ljava/lang/Class;", "Ljava/io/File;"],
  ...["Landroid/content/Intent;", "Landroid/content/ContentValues;", "Landroid/os/Bundle;", "Landroid/net/Uri;"],
];

const THIS = portAt({ kind: "this" });
const argumentAt = (position: number): Port => portAt({ kind: "arg", position });
const present = (at: Port): Condition => ({ test: "present", at });

/** A Kotlin extension is static, but its first argument is its receiver all the same. */
function isOfForm({ form, isLibrary }: Variant): Constraint {
  const isConstructor = exactly(form === "constructor", modifier("constructor"));
  if (isLibrary) return all(modifier("library"), form === "constructor" ? isConstructor : ALWAYS);
  const hasReceiver = any(all(modifier("method"), not(modifier("static"))), modifier("extension"));
  return all(not(modifier("library")), isConstructor, exactly(form !== "static", hasReceiver));
}

function ownerMatch({ parent, parents, extends: bases, include_self }: SignatureMatch): Constraint {
  const types = any(
    ...[parent ?? parents ?? bases ?? []].flat().map((type) => qualified({ equals: qualifiedName(type) })),
  );
  return bases === undefined
    ? having("owner", types)
    : { is: "extends", where: types, transitive: true, includeSelf: include_self };
}

function signatureMatch(match: SignatureMatch, form?: Form): Constraint {
  const names = match.names ?? (match.name === undefined ? undefined : [match.name]);
  const fitting = names?.filter((name) => (name === CONSTRUCTOR) === (form === "constructor"));
  const owners = [match.parent ?? match.parents ?? []].flat();
  // A top-level Kotlin function has no owner but in its signature.
  const facades = owners
    .filter((owner) => owner.endsWith("Kt;"))
    .map((owner) => qualifiedName(owner).replace(/\.?[^.]*$/, ""));
  const topLevel = facades.map((name) => all({ is: "module", pattern: { equals: name } }, not(modifier("method"))));
  return all(fitting ? any(...fitting.map(named)) : ALWAYS, any(ownerMatch(match), ...topLevel));
}

function signaturePattern(regex: string, { form, isLibrary }: Variant): Constraint {
  const { head } = splitSignatureRegex(regex);
  const literal = literalOf(head);
  const name = literal === undefined ? undefined : splitMember(literal)?.[1];
  if (name !== undefined && (name === CONSTRUCTOR) !== (form === "constructor")) return NEVER;
  if (isLibrary) return qualified(overQualifiedNames(head));
  return all(name === undefined ? ALWAYS : named(name), { is: "signature", pattern: simplest(regex) });
}

/** The constraints that need no declaration. */
function byName(where: Where, variant: Variant, misplaced: Misplaced): Constraint | undefined {
  const { form } = variant;
  switch (where.constraint) {
    case "name":
      return form === "constructor"
        ? constant(matchesWhole(where.pattern, CONSTRUCTOR))
        : { is: "name", pattern: simplest(where.pattern) };
    case "signature_match":
      return signatureMatch(where, form);
    case "signature":
    case "signature_pattern":
      return signaturePattern(where.pattern, variant);
    case "parent":
      return having("owner", ofType(where.inner ?? { constraint: "name", pattern: where.pattern ?? "" }, misplaced));
    case "is_static":
      return constant((form === "static") === where.value);
    case "is_constructor":
      return constant((form === "constructor") === where.value);
    case "is_native":
      return exactly(where.value, any(modifier("native"), modifier("external")));
    case "has_code":
      return exactly(where.value, modifier("has-body"));
    case "has_annotation":
      return annotated(where);
    case "visibility":
      return variant.isLibrary ? constant(where.is !== "private") : modifier(where.is);
    case "bytecode":
      return refuse(where, "source code", misplaced);
    case "parameter":
      return where.idx < receiverCount(form) ? having("owner", ofType(where.inner, misplaced)) : undefined;
    default:
      return undefined;
  }
}

function byDeclaration(where: Where, form: Form, misplaced: Misplaced): Constraint {
  switch (where.constraint) {
    case "parameter":
      return having(
        "parameter",
        all(
          { is: "position", compare: "==", value: where.idx - receiverCount(form) },
          ofParameter(where.inner, misplaced),
        ),
      );
    case "any_parameter":
      return having(
        "parameter",
        all({ is: "position", compare: ">=", value: where.start_idx }, ofParameter(where.inner, misplaced)),
      );
    case "number_parameters":
      return {
        is: "count",
        of: "parameters",
        compare: where.inner.constraint,
        value: where.inner.value - receiverCount(form),
      };
    case "number_overrides":
      return { is: "count", of: "overrides", compare: where.inner.constraint, value: where.inner.value };
    case "return":
      return ofResult(where.inner, misplaced);
    default:
      return refuse(where, "a method", misplaced);
  }
}

function ofMethod(where: Where, variant: Variant, misplaced: Misplaced, isNegated = false): Constraint {
  const known =
    combined(where, (inner, negates) => ofMethod(inner, variant, misplaced, isNegated !== negates)) ??
    byName(where, variant, misplaced);
  if (known) return known;
  return variant.isLibrary ? constant(!isNegated) : byDeclaration(where, variant.form, misplaced);
}

/** The argument is not of a type that the parameter is known to reject. */
export function argumentFits(where: Where, position: number): Pick<Model, "when" | "unless"> {
  const takesAnyObject = accepts(where, OBJECT) !== false || accepts(where, "Ljava/lang/CharSequence;") !== false;
  const isRuledOut = (type: string): boolean =>
    accepts(where, type) === false && !(takesAnyObject && type.startsWith("L"));
  const ruledOut = TELLING_TYPES.filter(isRuledOut).map(qualifiedName);
  if (COMMON_ARRAYS.every(isRuledOut) && !JSON.stringify(where).includes("\\\\[")) ruledOut.push(ARRAY_NAME);
  const at = argumentAt(position);
  return {
    when: [present(at)],
    unless: ruledOut.length > 0 ? [{ test: "type", at, pattern: { glob: `{${ruledOut.join(",")}}` } }] : [],
  };
}

function argumentCount(least: number, most: number): Pick<Model, "when" | "unless"> {
  return {
    when: least > 0 ? [present(argumentAt(least - 1))] : [],
    unless: Number.isFinite(most) ? [present(argumentAt(Math.max(0, most)))] : [],
  };
}

/** The ways in which a call shows that some parameter has the one type that the constraint looks for. */
function mentionTests(where: Where): Condition[] {
  const inSignature =
    where.constraint.startsWith("signature") && "pattern" in where
      ? /^\.\*(L.+;)\.\*$/.exec(where.pattern ?? "")?.[1]
      : undefined;
  const inParameter =
    where.constraint === "any_parameter" && where.inner.constraint === "name" ? where.inner.pattern : undefined;
  const type = literalOf(inSignature ?? inParameter ?? ".*");
  if (type === undefined) return [];
  const isOfType: Condition = { test: "type", at: ARGUMENTS, pattern: { equals: qualifiedName(type) } };
  // A class literal is the class itself, which counts as a function.
  return type === "Ljava/lang/Class;" ? [isOfType, { test: "function", at: ARGUMENTS }] : [isOfType];
}

/** What a constraint on the parameters of a library method asks of a call. */
function callTests(where: Where, form: Form): Pick<Model, "when" | "unless">[] {
  switch (where.constraint) {
    case "not":
      return [{ unless: mentionTests(where.inner) }];
    case "all_of":
      return where.inners.flatMap((inner) => callTests(inner, form));
    case "parameter":
      return where.idx < receiverCount(form) ? [] : [argumentFits(where.inner, where.idx - receiverCount(form))];
    case "number_parameters": {
      const { constraint: compare } = where.inner;
      const count = where.inner.value - receiverCount(form);
      const least = { "==": count, ">=": count, ">": count + 1, "<": 0, "<=": 0, "!=": 0 }[compare];
      const most = { "==": count, "<=": count, "<": count - 1, ">": Infinity, ">=": Infinity, "!=": Infinity }[compare];
      return [argumentCount(least, most)];
    }
    case "signature":
    case "signature_pattern": {
      const parameters = parseMethod(`m${literalOf(splitSignatureRegex(where.pattern).tail) ?? ""}`)?.parameters;
      if (!parameters) return [];
      // A last array may be variadic, and a type variable is an `Object` that takes anything.
      const fixed = parameters.at(-1)?.startsWith("[") ? parameters.slice(0, -1) : parameters;
      const types = fixed.flatMap((type, position) => (type === OBJECT ? [] : argumentFits(typeNamed(type), position)));
      return [argumentCount(fixed.length, fixed === parameters ? fixed.length : Infinity), ...types];
    }
    default:
      return [];
  }
}

/** One selection for each variant of method that the constraints may match. */
export function selectMethods(where: readonly Where[], misplaced: Misplaced): Selection[] {
  const variants = [false, true].flatMap((isLibrary) => FORMS.map((form) => ({ form, isLibrary })));
  return variants.flatMap((variant): Selection[] => {
    const constraint = all(...where.map((each) => ofMethod(each, variant, misplaced)), isOfForm(variant));
    if (constraint === NEVER) return [];
    const selector = { subject: "function", where: constraint } as const;
    if (!variant.isLibrary) return [{ ...variant, selector }];
    const tests = where.flatMap((each) => callTests(each, variant.form));
    if (variant.form !== "constructor")
      tests.push({ [variant.form === "static" ? "unless" : "when"]: [present(THIS)] });
    return [
      {
        ...variant,
        selector,
        when: tests.flatMap(({ when = [] }) => when),
        unless: tests.flatMap(({ unless = [] }) => unless),
      },
    ];
  });
}

export function ofField(where: Where, misplaced: Misplaced): Constraint {
  switch (where.constraint) {
    case "name":
      return { is: "name", pattern: simplest(where.pattern) };
    case "signature_match":
      return signatureMatch(where);
    case "signature":
    case "signature_pattern":
      return qualified(overQualifiedNames(splitSignatureRegex(where.pattern).head));
    case "parent":
      return having("owner", ofType(where.inner ?? { constraint: "name", pattern: where.pattern ?? "" }, misplaced));
    case "is_static":
      return any(exactly(where.value, modifier("static")), modifier("library"));
    case "has_annotation":
      return annotated(where);
    default:
      return combined(where, (inner) => ofField(inner, misplaced)) ?? refuse(where, "a field", misplaced);
  }
}
