/** Decides whether a model's `when` and `unless` let it apply to a call. */
import type { Condition, Model } from "../../../spec/model.js";
import { lastPart } from "../../../spec/names.js";
import { compilePattern } from "../../../spec/pattern.js";
import type { Pattern } from "../../../spec/selector.js";
import type { Operand } from "../calls/call.js";
import { isCode } from "../calls/dispatch.js";
import { textOf } from "../../domain/fact.js";
import { type Exemption, isFromSource } from "../../domain/taint.js";
import { isData, type Type } from "../../domain/type.js";
import { type Engine, memoised } from "../../engine.js";
import { isTable } from "../constants.js";
import type { Frame } from "../frame.js";
import { becomes, isIgnored } from "../look-ahead.js";
import { taintInside } from "../memory/heap.js";
import { CALLED, MARKED, TESTED } from "../../domain/summary.js";
import { nameOf } from "../type-table.js";
import type { Ports } from "./ports.js";
import { holdsStoredSource } from "../memory/shared.js";

const matcherOf = memoised((_: Engine, pattern: Pattern) => compilePattern(pattern));

/** Whether the manifest of the calling code is as a model asks. */
function fitsManifest({ engine: { program }, unit: { module } }: Frame, { pinned = {}, published }: Model): boolean {
  const { packaging } = program;
  if (published && !packaging?.isPublished(module)) return false;
  return Object.entries(pinned).every(([dependency, version]) => packaging?.pinsBelow(module, dependency, version));
}

export function applies(ports: Ports, model: Model): boolean {
  const { when, unless } = model;
  if ((model.pinned ?? model.published) && !fitsManifest(ports.frame, model)) return false;
  if (!when && !unless) return true;
  const holds = (condition: Condition): boolean =>
    isAboutCode(condition)
      ? testCode(ports, condition)
      : ports.operands(condition.at).some((operand) => test(ports.frame, condition, operand));
  const exempts = (condition: Condition): boolean => holds(condition) && !mayBeLeftOut(ports, model, condition);
  return (when?.every(holds) ?? true) && !unless?.some(exempts);
}

/** A list of unknown length, as a method reference passes on, may end before an argument. The flows of both forms apply. */
function mayBeLeftOut({ call: { args } }: Ports, model: Model, { test, at: { root, path } }: Condition): boolean {
  if (!args.spread || test !== "present" || root.kind !== "arg" || path.length > 0) return false;
  const isGiven = (root.position ?? 0) < args.positional.length || args.named?.has(root.name ?? "") === true;
  return !isGiven && model.flows !== undefined && !model.sanitizers && !model.guards;
}

/** An `unless` that could not be decided, because it asks for a constant in an input. */
export function openExemption(ports: Ports, { unless = [] }: Model): Exemption | undefined {
  for (const condition of unless) {
    const fact = condition.test === "equals" ? ports.read(condition.at).fact : undefined;
    if (condition.test === "equals" && fact?.kind === "input" && fact.exact)
      return { input: fact.input, value: condition.value };
  }
  return undefined;
}

/** A library name that was only read, as the receiver of a static call is. */
function isBareName({ engine, layout, unit }: Frame, { value: { refs, taint, types }, local }: Operand): boolean {
  // By its value, the name of the string class cannot be told from a string.
  const read = local === undefined ? undefined : layout.definitionOf(local);
  const target = read?.kind === "get" ? engine.program.resolve(unit, read.name) : undefined;
  const isName = (type: Type): boolean =>
    type.kind === "library" &&
    ((!type.scalar && !engine.types.isText(type)) || (target?.kind === "library" && target.name === type.name));
  return refs.length + taint.length === 0 && types.length > 0 && types.every(isName);
}

/** It asks about the code around the call, and not about a value. */
type AboutCode = Extract<Condition, { test: "within" | "becomes" | "ignored" }>;

const isAboutCode = (condition: Condition): condition is AboutCode =>
  condition.test === "within" || condition.test === "becomes" || condition.test === "ignored";

function testCode({ frame, name }: Ports, condition: AboutCode): boolean {
  const { engine, symbol } = frame;
  const path = condition.at.path.map((step) => (step.kind === "field" ? step.name : ""));
  switch (condition.test) {
    case "within":
      return engine.models.isWithin(symbol, condition.where, lastPart(name));
    case "becomes":
      return becomes(frame, path, matcherOf(engine, condition.pattern));
    case "ignored":
      return isIgnored(frame, path[0] ?? "");
  }
}

function test(frame: Frame, condition: Exclude<Condition, AboutCode>, operand: Operand): boolean {
  const { engine } = frame;
  const { value } = operand;
  const { fact } = value;
  switch (condition.test) {
    case "present": {
      const { root, path } = condition.at;
      if (root.kind === "this" && path.length === 0) return !isBareName(frame, operand);
      // A field of an input is not known to be there until a caller says so.
      if (path.length > 0 && fact?.kind === "input") frame.demandConstant(value);
      return (
        !(fact?.kind === "constant" && fact.value === null && path.length > 0) &&
        !(path.length > 0 && fact?.kind === "input")
      );
    }
    case "clean":
      return !taintInside(frame, value).some(isFromSource) && !holdsStoredSource(frame, value);
    case "table":
      return isTable(frame, value);
    case "marked":
      frame.demandMember(value, MARKED);
      return value.notes?.marks.includes(condition.mark) ?? false;
    case "function":
      frame.demandMember(value, CALLED);
      return value.types.some(isCode);
    case "constant":
      frame.demandConstant(value);
      return fact?.kind === "constant";
    case "equals":
      frame.demandConstant(value);
      return fact?.kind === "constant" && fact.value === condition.value;
    case "matches": {
      frame.demandConstant(value);
      const text = textOf(fact);
      return text !== undefined && matcherOf(engine, condition.pattern)(text);
    }
    case "type": {
      frame.demandMember(value, TESTED);
      const matches = matcherOf(engine, condition.pattern);
      const ancestors = value.types.flatMap((type) =>
        isData(type) || type.kind === "class" ? engine.models.ancestry(isData(type) ? nameOf(type) : type.of) : [],
      );
      return ancestors.some((ancestor) => matches(typeof ancestor === "string" ? ancestor : ancestor.qualifiedName));
    }
  }
}
