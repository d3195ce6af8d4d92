/** Operators: they carry taint, and turn comparisons into guards. */
import type { Operator } from "../../ir/instruction.js";
import type { Model } from "../../spec/model.js";
import type { Operand } from "./calls/call.js";
import {
  characterEquality,
  characterMembership,
  findingOutcomes,
  isElement,
  isFinding,
  isMarked,
  Mark,
  opposite,
  orderOutcomes,
  type Outcomes,
} from "./characters.js";
import { subjectsIfEmpty, subjectsOf } from "./checks.js";
import { type Fact, rangeOf, textOf, truthOf } from "../domain/fact.js";
import { bothGuards, type Guards, NO_GUARDS } from "../domain/guards.js";
import { isFromSharedState, isFromSource, pass } from "../domain/taint.js";
import { isScalar } from "../domain/type.js";
import {
  joinAll,
  NO_NOTES,
  NO_REFS,
  NO_TYPES,
  orUnknown,
  UNKNOWN,
  type Value,
  valueOf,
  withNotes,
  withTypes,
} from "../domain/value.js";
import { applyModels } from "./effects/apply.js";
import { constant, foldArithmetic, foldEquality, foldOrder } from "./folding.js";
import type { Frame } from "./frame.js";
import { joinedLists, knownLength } from "./memory/collections.js";
import { taintInside, taintInsideAll } from "./memory/heap.js";
import { asText, withOperatorMethods } from "./special-methods.js";
import { concatenate, format } from "./strings.js";
import { holdsStoredSource } from "./memory/shared.js";
import { asCondition, countOutcomes } from "./verdicts.js";
import { union } from "../domain/refs.js";

/** Comparisons are everywhere, so their models see only the marks that are at hand, and ask callers for none. */
const awaitMarks = (name: string, models: readonly Model[], operands: readonly Operand[]): boolean =>
  (name === "==" || name === "!=") &&
  operands.every(({ value }) => !value.notes?.marks.length) &&
  models.every(({ when }) => when?.some(({ test }) => test === "marked"));

/** Applies the `operator` models of that name around `compute`. */
export function withOperatorModels(
  frame: Frame,
  name: string,
  operands: readonly Operand[],
  compute: () => Value,
): Value {
  const models = frame.engine.models.ofOperator(name);
  if (models.length === 0 || awaitMarks(name, models, operands)) return compute();
  const call = { callee: UNKNOWN, receiver: undefined, args: { positional: operands } };
  const result = compute();
  return orUnknown(applyModels(frame, { models, call, name, result }, () => result));
}

export function operate(frame: Frame, operator: Operator, operands: readonly Operand[]): Value {
  const given = operator === "format" ? operands.map((operand) => asText(frame, operand)) : operands;
  return withOperatorMethods(frame, operator, operands, () =>
    withOperatorModels(frame, operator, operands, () => compute(frame, operator, given)),
  );
}

/** What `object[key]` tells of its key: that a span ended the text, or that a table of escapes lacks a character. */
export function lookedUp(frame: Frame, object: Operand, key: Operand, found: Value): Value {
  if (isMarked(key.value, Mark.span)) return withNotes(found, { whenFalse: key.value.notes?.whenTrue ?? NO_GUARDS });
  const isTable = key.value.fact?.kind !== "constant" && object.value.refs.length === 1;
  const listed = isTable ? characterMembership(frame, key, object.value) : undefined;
  return listed && !knownLength(frame, object.value) ? withNotes(found, { whenFalse: listed.whenFalse }) : found;
}

const noted = (result: Value, outcomes: Outcomes | undefined): Value =>
  outcomes && outcomes.whenTrue.size + outcomes.whenFalse.size > 0 ? withNotes(result, outcomes) : result;

export const joinText = (frame: Frame, operands: readonly Operand[]): Value =>
  withOperatorModels(frame, "concatenate", operands, () =>
    concatenate(
      frame,
      operands.map((operand) => asText(frame, operand).value),
    ),
  );

const isNumber = ({ types, fact }: Value): boolean =>
  rangeOf(fact) !== undefined || (types.length > 0 && types.every(isScalar));

function compute(frame: Frame, operator: Operator, operands: readonly Operand[]): Value {
  const values = operands.map(({ value }) => value);
  const [left = UNKNOWN] = values;
  const isText = (value: Value): boolean =>
    textOf(value.fact) !== undefined || value.types.some((type) => frame.engine.types.isText(type));
  switch (operator) {
    case "either":
      return orUnknown(joinAll(values));
    case "mix":
      return values.length === 0 ? UNKNOWN : valueOf(NO_REFS, NO_TYPES, taintInsideAll(frame, values));
    case "format":
      return format(frame, values);
    case "not":
      return negated(frame, asCondition(frame, left));
    case "==":
    case "!=":
      return equality(frame, operator === "==", operands);
    case "in":
      return membership(frame, operands);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return noted(
        scalar(frame, "boolean", values, foldOrder(operator, values)),
        countOutcomes(operator, values) ?? orderOutcomes(frame, operator, operands),
      );
    case "+": {
      if (isFinding(left) && rangeOf(values[1]?.fact)?.low === 1) {
        const marks = left.notes?.marks.map((mark) => `after-${mark}`) ?? [];
        return withNotes(scalar(frame, "number", values, undefined), { marks });
      }
      if (values.every(isNumber)) return scalar(frame, "number", values, foldArithmetic(operator, values));
      const list = joinedLists(frame, values);
      if (list) return list;
      const text = joinText(frame, operands);
      return values.some(isText)
        ? text
        : valueOf(NO_REFS, NO_TYPES, text.taint, values.some(isNumber) ? dependence(values) : text.fact);
    }
    default:
      if (operator === "~" && isFinding(left))
        return noted(scalar(frame, "number", values, undefined), findingOutcomes(left));
      if (!frame.engine.semantics.overloadedOperators || values.every(isNumber) || operator === "negate") {
        return scalar(frame, "number", values, foldArithmetic(operator, values));
      }
      if (operator === "%" && isText(left)) return format(frame, values);
      return valueOf(
        NO_REFS,
        // Flags that are combined are each of those flags.
        (operator === "|" ? union(left.types, values[1]?.types ?? []) : left.types).filter((type) => !isScalar(type)),
        taintInsideAll(frame, values),
        dependence(values),
      );
  }
}

/** The input on which a computed value depends, so that a branch on it can ask for that input. */
function dependence(values: readonly Value[]): Fact | undefined {
  const fact = values.find((value) => value.fact?.kind === "input")?.fact;
  const isDecidable = values.every((value) => value.fact?.kind === "input" || value.fact?.kind === "constant");
  return fact?.kind === "input" && isDecidable ? { ...fact, exact: false } : undefined;
}

function scalar(frame: Frame, type: "number" | "boolean", values: readonly Value[], folded: Fact | undefined): Value {
  const { policy, types } = frame.engine;
  const taint = policy.scalar.blocksAll ? [] : pass(taintInsideAll(frame, values), policy.scalar);
  return valueOf(NO_REFS, types.builtin[type], taint, folded ?? dependence(values));
}

function negated(frame: Frame, value: Value): Value {
  const truth = truthOf(value.fact);
  const result = scalar(frame, "boolean", [value], constant(truth === undefined ? undefined : !truth));
  if (isFinding(value)) return withNotes(result, { whenTrue: value.notes?.whenTrue ?? NO_GUARDS });
  return value.notes ? withNotes(result, opposite(value.notes)) : result;
}

function equality(frame: Frame, equal: boolean, operands: readonly Operand[]): Value {
  const [left = { value: UNKNOWN }, right = { value: UNKNOWN }] = operands;
  const folded = foldEquality(left.value.fact, right.value.fact);
  const result = scalar(
    frame,
    "boolean",
    [left.value, right.value],
    constant(folded === undefined ? undefined : folded === equal),
  );
  const [one, other] = [compared(frame, left, right.value), compared(frame, right, left.value)];
  const [same, different] = [bothGuards(one.same, other.same), bothGuards(one.different, other.different)];
  if (same.size + different.size === 0) return result;
  return withNotes(result, equal ? { whenTrue: same, whenFalse: different } : { whenTrue: different, whenFalse: same });
}

/** What is safe if an operand is the same as a standard, and if it is not. */
function compared(frame: Frame, operand: Operand, standard: Value): { same: Guards; different: Guards } {
  const { whenTrue, whenFalse } = operand.value.notes ?? NO_NOTES;
  const { fact } = standard;
  if (isMarked(operand.value, Mark.span))
    return { same: fact?.kind === "constant" ? NO_GUARDS : whenTrue, different: NO_GUARDS };
  if (isFinding(operand.value) && fact?.kind === "constant") {
    if (fact.value === -1) return { same: whenFalse, different: findingOutcomes(operand.value).whenTrue };
    return { same: fact.value === 0 ? whenTrue : NO_GUARDS, different: NO_GUARDS };
  }
  const ofCharacter = characterEquality(frame, operand, standard);
  if (ofCharacter) return { same: ofCharacter.whenTrue, different: ofCharacter.whenFalse };
  // `check(x) == null`, `check(x) == false` and `indexOf(x) == -1` ask for the outcome of a check.
  const isOutcome = fact?.kind === "constant" && whenTrue.size + whenFalse.size > 0;
  if (isOutcome && (!fact.value || fact.value === -1)) return { same: whenFalse, different: whenTrue };
  if (isOutcome && fact.value === true) return { same: whenTrue, different: whenFalse };
  if (isOutcome && fact.value === 1) return { same: whenTrue, different: NO_GUARDS };
  const isClean =
    fact?.kind === "constant"
      ? fact.value !== null && standard.taint.length === 0
      : fact?.kind !== "input" && standard.types.length > 0 && taintInside(frame, standard).every(isFromSharedState);
  if (isClean && textOf(fact) === "") return { same: subjectsIfEmpty(frame, operand), different: NO_GUARDS };
  // Comparing with each element of a list in turn is a test of membership.
  const isListed =
    (isElement(standard) || isMarked(standard, Mark.listed)) &&
    !isElement(operand.value) &&
    !taintInside(frame, standard).some(isFromSource);
  return {
    same:
      isClean || isListed || isRootOf(frame, standard, operand.value)
        ? subjectsOf(frame, operand, frame.engine.policy.checked)
        : ofCleanedText(frame, operand, standard),
    different: NO_GUARDS,
  };
}

/** `name === cleaned(name)`: a text lacks whatever was removed from one that it equals. */
function ofCleanedText(frame: Frame, operand: Operand, { refs, taint }: Value): Guards {
  const [first] = taint;
  if (!first || refs.length > 0) return NO_GUARDS;
  const common = taint.reduce((all, { filter }) => all.common(filter), first.filter);
  const removed = frame.engine.policy.text.tokensOf(common, false);
  return removed.id === 0 ? NO_GUARDS : subjectsOf(frame, operand, removed);
}

/** `path === root`, beside a test of the prefix: the path holds something that the root does not. */
function isRootOf(frame: Frame, root: Value, path: Value): boolean {
  if (!isMarked(path, "normalized")) return false;
  const inRoot = taintInside(frame, root);
  const isOwn = taintInside(frame, path).map(({ origin }) => !inRoot.some((label) => label.origin === origin));
  // Of two normalized paths that share nothing, either could be the root.
  const isRoot = !isMarked(root, "normalized") || isOwn.includes(false);
  return isRoot && !inRoot.some(isFromSource) && isOwn.includes(true);
}

function membership(frame: Frame, [element, collection]: readonly Operand[]): Value {
  if (!element || !collection) return UNKNOWN;
  const [part, whole] = [element.value.fact, collection.value.fact];
  const areTexts = part?.kind === "constant" && whole?.kind === "constant" && typeof whole.value === "string";
  const folded = areTexts ? constant(whole.value.includes(String(part.value))) : undefined;
  const result = withTypes(
    scalar(frame, "boolean", [element.value, collection.value], folded),
    frame.engine.types.builtin.boolean,
  );
  if (taintInside(frame, collection.value).some(isFromSource) || holdsStoredSource(frame, collection.value))
    return result;
  const ofCharacter = characterMembership(frame, element, collection.value);
  if (ofCharacter) return noted(result, ofCharacter);
  const whenTrue = subjectsOf(frame, element, frame.engine.policy.checked);
  return whenTrue.size > 0 ? withNotes(result, { whenTrue }) : result;
}
