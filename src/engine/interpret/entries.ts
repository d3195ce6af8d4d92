/** Work that the engine does outside any function of the program: evaluating annotations, and running life cycles. */
import type { ClassSymbol, FunctionSymbol, Unit } from "../../program/symbols.js";
import type { AnnotationNames } from "../../spec/models.js";
import { NO_ARGUMENTS } from "./calls/call.js";
import { construct } from "./calls/construct.js";
import { libraryBases } from "./calls/hierarchy.js";
import { UNKNOWN, type Value } from "../domain/value.js";
import { runFlow } from "./effects/flows.js";
import { Ports } from "./effects/ports.js";
import type { Engine } from "../engine.js";
import { Frame, type Mode } from "./frame.js";
import { typeField } from "./members/field-types.js";
import { classValue, valueOfTarget } from "./members/targets.js";
import { read } from "./memory/heap.js";
import { type Outcome, Variant } from "../domain/variant.js";
import { summarise } from "./summarise.js";

/** A function that stands for code which the program does not contain. */
function synthetic(unit: Unit, name: string, owner?: ClassSymbol): FunctionSymbol {
  const { start = 0, end = 0 } = owner?.declaration ?? {};
  const declaration = { name, path: owner ? `${name} ${owner.declaration.path}` : name, parameters: [], start, end };
  return { kind: "function", unit, index: -1, declaration, qualifiedName: owner?.qualifiedName ?? name, owner };
}

/** `@app.route` is `flask.Flask.route` only once the module has assigned `app`. */
export function annotationNames(engine: Engine): AnnotationNames {
  return (unit, { name, members = [] }) => {
    const target = engine.program.resolve(unit, name);
    if (!target) return [];
    const frame = new Frame(engine, new Variant(synthetic(unit, "<annotation>")), { isCoarse: true });
    const step = (object: Value, member: string): Value =>
      typeField(frame, object, member, read(frame, object, member));
    const owner = members.slice(0, -1).reduce(step, valueOfTarget(frame, target));
    const suffix = members.length > 0 ? `.${members.at(-1)}` : "";
    return owner.types.flatMap((type) => {
      if (type.kind === "library") return [type.name + suffix];
      if (type.kind === "function") return type.overloads.map((symbol) => symbol.qualifiedName + suffix);
      if (type.kind === "namespace") return [type.of.name + suffix];
      return [type.of.qualifiedName, ...libraryBases(engine, type.of).map((base) => base.name)].map(
        (base) => base + suffix,
      );
    });
  };
}

/** For each leaf class whose `type` models have flows, a function that stands for the framework driving an instance. */
export function lifeCycles(engine: Engine, units: readonly Unit[]): FunctionSymbol[] {
  const { program, models, policy } = engine;
  if (!policy.specification.models.some((model) => model.selector.subject === "type" && model.flows?.length)) return [];
  const isDriven = (type: ClassSymbol): boolean =>
    models.ofType(type).some((model) => model.flows?.length) && program.subclasses(type).length === 0;
  return units.flatMap((unit) => unit.classes.filter(isDriven).map((type) => synthetic(unit, "<life cycle>", type)));
}

export function runLifeCycle(engine: Engine, variant: Variant, type: ClassSymbol, mode: Mode): Outcome {
  const frame = new Frame(engine, variant, mode);
  const call = { callee: classValue(engine, type), receiver: undefined, args: { ...NO_ARGUMENTS, rest: UNKNOWN } };
  const ports = new Ports(frame, call, type.qualifiedName);
  ports.result = construct(frame, type, call);
  for (const flow of engine.models.ofType(type).flatMap((model) => model.flows ?? [])) {
    frame.alive = true;
    frame.at = { start: type.declaration.start, end: type.declaration.end };
    runFlow(ports, flow);
  }
  return summarise(frame, UNKNOWN);
}
