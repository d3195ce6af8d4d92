/** What a callee's inputs are at one call. Each path is read once, in the state before the call. */
import { isCapturedField } from "../../../ir/instruction.js";
import { guarded, subjectsOf } from "../checks.js";
import type { Filter } from "../../domain/filter.js";
import { bothGuards, type Guards, NO_GUARDS, OF_PARAMETERS } from "../../domain/guards.js";
import { CONTROL, type Input } from "../../domain/location.js";
import { CLEAN, type Taint } from "../../domain/taint.js";
import { UNKNOWN, type Value, valueOf, withFact, withRefs } from "../../domain/value.js";
import { asserted } from "../assertions.js";
import { overwrittenAt } from "../memory/overwritten.js";
import type { Frame } from "../frame.js";
import { LONGEST_EXPRESSION } from "../layout.js";
import { typeField } from "../members/field-types.js";
import { materialise } from "../memory/collections.js";
import { read, taintInside, write } from "../memory/heap.js";
import type { Operand } from "./call.js";
import { gathered } from "../junctions.js";

export class Actuals {
  private values: Map<Input, Value> | undefined;
  private taints: Map<Input, Taint> | undefined;

  constructor(
    private readonly frame: Frame,
    /** By local. */
    readonly roots: readonly Operand[],
  ) {}

  at(input: Input): Value {
    const { parent, field } = input;
    if (!parent) return input.root === CONTROL ? this.frame.control : (this.roots[input.root]?.value ?? UNKNOWN);
    let value = this.values?.get(input);
    if (!value) {
      const object = this.at(parent);
      const path = this.frame.state.guards.size > 0 ? this.pathOf(input) : undefined;
      const held = overwrittenAt(this.frame, object, field, path) ?? read(this.frame, object, field);
      value = guarded(this.frame, path, typeField(this.frame, object, field, held));
      (this.values ??= new Map()).set(input, value);
    }
    return value;
  }

  taintAt(input: Input): Taint {
    let taint = this.taints?.get(input);
    if (!taint)
      (this.taints ??= new Map()).set(
        input,
        (taint = gathered(this.frame, taintInside(this.frame, this.at(input)), input)),
      );
    return taint;
  }

  /** The value at the path, given an object to write to if it had none. */
  objectAt(input: Input): Value {
    const value = this.at(input);
    if (value.refs.length > 0) return value;
    const { frame } = this;
    if (!input.parent) return materialise(frame, value, this.roots[input.root]?.local);
    const object = withFact(withRefs(value, [frame.allocate(input)]), undefined);
    this.values?.set(input, object);
    write(frame, this.objectAt(input.parent), input.field, valueOf(object.refs, object.types, CLEAN), false);
    return object;
  }

  /** The callee's guards, as they concern the caller. */
  translate(guards: Guards): Guards {
    let translated = NO_GUARDS;
    for (const [subject, filter] of guards) {
      if (typeof subject === "string")
        translated = bothGuards(
          translated,
          asserted(this.frame, subject, this.roots) ?? this.repeated(subject, filter),
        );
      if (typeof subject === "string" || subject.many) continue;
      const root = subject.parent ? undefined : this.roots[subject.root];
      const path = subject.parent ? this.pathOf(subject) : undefined;
      translated = bothGuards(translated, subjectsOf(this.frame, root ?? { value: this.at(subject) }, filter, path));
    }
    return translated;
  }

  /** The same call as the callee checked, made of what this caller passed. */
  private repeated(subject: string, filter: Filter): Guards {
    const { layout } = this.frame;
    const path = subject.slice(OF_PARAMETERS.length).replace(/%(\d+)/g, (_, parameter: string) => {
      const local = this.roots[Number(parameter)]?.local;
      return local === undefined ? "<unknown>" : layout.pathOf(local);
    });
    if (!subject.startsWith(OF_PARAMETERS) || path.includes("<unknown>") || path.length > LONGEST_EXPRESSION)
      return NO_GUARDS;
    return new Map((layout.isOfParameters(path) ? [path, OF_PARAMETERS + path] : [path]).map((each) => [each, filter]));
  }

  /** The path as the caller spells it. */
  pathOf({ parent, field, root }: Input): string | undefined {
    if (isCapturedField(field)) return field;
    const local = this.roots[root]?.local;
    if (!parent) return local === undefined ? undefined : this.frame.layout.pathOf(local);
    const path = this.pathOf(parent);
    return path && `${path}.${field}`;
  }
}
