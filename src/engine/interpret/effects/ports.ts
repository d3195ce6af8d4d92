/** Reads and writes the ports of one call on behalf of its models. */
import { Field } from "../../../ir/instruction.js";
import type { FunctionSymbol } from "../../../program/symbols.js";
import type { Feature } from "../../../spec/model.js";
import type { Port, PortRoot, PortStep } from "../../../spec/port.js";
import { argumentAt, argumentsFrom, type Call, type Operand } from "../calls/call.js";
import type { Filter } from "../../domain/filter.js";
import { isInternal, VALUE } from "../../domain/location.js";
import { isData, isScalar } from "../../domain/type.js";
import {
  addTaint,
  join,
  joinAll,
  NO_TYPES,
  NOTHING,
  orUnknown,
  tainted,
  UNKNOWN,
  type Value,
  withFact,
  withRefs,
} from "../../domain/value.js";
import { isSlot } from "../../domain/slot.js";
import { noteReplaced, replacedField } from "../memory/overwritten.js";
import type { Frame } from "../frame.js";
import { classAttribute } from "../members/class-members.js";
import { typeField } from "../members/field-types.js";
import { loadItem } from "../members/indexing.js";
import { append, lastElement, materialise, objectOf, setLength } from "../memory/collections.js";
import { read, readValue, taintInside, write } from "../memory/heap.js";
import { isNeverWritten } from "../memory/shared.js";

export class Ports {
  result: Value = NOTHING;
  /** The models were found by name alone, so they may only add. */
  isGuess = false;
  /** What the models' flows of taint do to a text. */
  textFilter: Filter | undefined;
  /** What sanitizers take from everything that flows out of a port. */
  flowFilter: ((root: PortRoot) => Filter | undefined) | undefined;
  private readonly temporaries: Value[] = [];

  constructor(
    readonly frame: Frame,
    readonly call: Call,
    readonly name: string,
    readonly symbol?: FunctionSymbol,
  ) {}

  /** What stands at a port's root. An argument that is not given is not in the list. */
  roots(root: PortRoot): readonly Operand[] {
    const { frame, call, symbol } = this;
    switch (root.kind) {
      case "return":
      case "temp":
        return [{ value: orUnknown(this.own(root)) }];
      case "this":
        return call.mode === "construct" && !symbol
          ? [{ value: this.holder({ kind: "return" }) }]
          : call.receiver
            ? [call.receiver]
            : [];
      case "callee":
        return [{ value: call.callee }];
      case "control":
        return [{ value: frame.control }];
      case "arg":
        return this.argument(root.position, root.name);
      case "args": {
        const { where } = root;
        if (!where || !symbol) return argumentsFrom(frame, call.args, root.from);
        const meets = (position: number): boolean =>
          position >= root.from && frame.engine.models.parameterMeets(symbol, position, where);
        return symbol.declaration.parameters.flatMap((_, position) => (meets(position) ? this.argument(position) : []));
      }
      case "captured":
      case "param":
      case "params":
      case "param-this":
      case "returned":
        return [];
    }
  }

  operands({ root, path }: Port): readonly Operand[] {
    const roots = this.roots(root);
    if (path.length === 0) return roots;
    const [only, more] = path;
    return roots.flatMap((operand) => {
      const replaced =
        only?.kind === "key" && !more ? replacedField(this.frame, operand, this.fieldOf(only)) : undefined;
      const found = replaced ?? path.reduce((object, step) => this.readStep(object, step), operand.value);
      return found === NOTHING ? [] : [{ value: found }];
    });
  }

  /** `NOTHING` if the port is empty. */
  read(port: Port): Value {
    return joinAll(this.operands(port).map((operand) => operand.value));
  }

  /** The objects that a port holds, made on the spot where there are none. */
  holders({ root, path }: Port): Value[] {
    const roots = isOwn(root) ? [this.holder(root)] : this.roots(root).map((operand) => this.writable(operand));
    return roots.map((object) => path.reduce((holder, step) => this.innerHolder(holder, step), object));
  }

  /** Puts a value at a port. With no path, only the result and scratch space can be assigned. */
  assign({ root, path }: Port, value: Value, replace: boolean | undefined): void {
    const last = path.at(-1);
    if (!last) return this.setOwn(root, replace ? value : join(this.own(root), value));
    const field = this.fieldOf(last);
    const key = last.kind === "key" && field === Field.any ? this.argument(last.position)[0] : undefined;
    for (const holder of this.holders({ root, path: path.slice(0, -1) })) {
      if (last.kind === "last") append(this.frame, holder, value);
      else if (isOwn(root) && this.setsEachTurn(holder, field, value)) continue;
      else write(this.frame, holder, field, value, replace !== false && (!this.isGuess || isOwn(root)));
      if (last.kind === "any" && isOwn(root)) setLength(this.frame, holder, undefined);
      if (key) write(this.frame, holder, Field.keys, tainted(taintInside(this.frame, key.value)));
    }
    if (last.kind === "key" && path.length === 1 && replace !== false && !this.isGuess && !isOwn(root))
      for (const operand of this.roots(root)) noteReplaced(this.frame, operand, field);
  }

  /** Adds taint to the result or to scratch space. */
  taintOwn(root: PortRoot, value: Value): void {
    this.setOwn(root, withFact(addTaint(orUnknown(this.own(root)), value.taint), undefined));
  }

  fieldOf(step: PortStep): string {
    switch (step.kind) {
      case "field":
        return step.name;
      case "any":
      case "last":
        return Field.any;
      case "keys":
        return Field.keys;
      case "deref":
        return Field.pointee;
      case "key": {
        const key = this.argument(step.position)[0]?.value;
        if (key) this.frame.demandConstant(key);
        const field = key?.fact?.kind === "constant" ? String(key.fact.value) : this.tokenOf(key);
        return isInternal(field) || /^-\d/.test(field) ? Field.any : field;
      }
    }
  }

  features(features: readonly Feature[] | undefined): string[] {
    return (features ?? []).map((feature) => {
      if (typeof feature === "string") return feature;
      const { fact, types } = this.read(feature.at);
      const [type] = types.filter(isData);
      const typeName = type?.kind === "instance" ? type.of.qualifiedName : type?.name;
      const detail = feature.of === "type" ? typeName : fact?.kind === "constant" ? String(fact.value) : undefined;
      return `${feature.name}:${detail ?? "unknown"}`;
    });
  }

  /** In a loop, a call that gives each of its results the same constant leaves it known, as a regex needs it. */
  private setsEachTurn(holder: Value, field: string, value: Value): boolean {
    const [made, other] = holder.refs;
    if (!made?.many || other || made !== this.frame.allocate() || value.fact?.kind !== "constant") return false;
    const { refs, taint } = read(this.frame, withRefs(UNKNOWN, [made]), field);
    if (refs.length + taint.length > 0) return false;
    this.frame.state.open(made).set(field, value);
    return true;
  }

  /** A key may be known by its type, if that has one value, or by the module variable that holds it. */
  private tokenOf(key: Value | undefined): string {
    const [[type, otherType], [object, other]] = [key?.types ?? [], key?.refs ?? []];
    if (type?.kind !== "instance" || otherType || this.frame.engine.semantics.dynamic) return Field.any;
    if (object && !other && isSlot(object) && object.field === VALUE) return object.name;
    const { valueType, fields, bases } = type.of.declaration;
    return valueType && fields.length + bases.length === 0 && !type.pointer ? type.of.qualifiedName : Field.any;
  }

  private own(root: PortRoot): Value {
    return root.kind === "temp" ? (this.temporaries[root.index] ?? NOTHING) : this.result;
  }

  private setOwn(root: PortRoot, value: Value): void {
    if (root.kind === "temp") this.temporaries[root.index] = value;
    if (root.kind === "return") this.result = value;
  }

  /** Where there is a declaration, the parameter of that name goes before the position. */
  private argument(position: number | undefined, name?: string): readonly Operand[] {
    const { frame, call } = this;
    const parameters = this.symbol?.declaration.parameters ?? [];
    const named = parameters.findIndex((parameter) => parameter.name === name);
    const parameter = parameters[named];
    if (parameter?.rest === "list")
      return argumentsFrom(frame, { ...call.args, named: undefined, namedSpread: undefined }, named);
    if (parameter?.rest === "map") {
      const others = [...(call.args.named ?? [])].filter(
        ([given]) => !parameters.some((other) => other.name === given),
      );
      return argumentsFrom(frame, { positional: [], named: new Map(others), namedSpread: call.args.namedSpread });
    }
    const at = !parameter ? position : parameter.only === "name" ? undefined : named;
    const operand = argumentAt(frame, call.args, at, name ?? parameters[position ?? -1]?.name);
    return operand ? [operand] : [];
  }

  private readStep(object: Value, step: PortStep): Value {
    if (object === NOTHING) return object;
    const { frame } = this;
    const field = this.fieldOf(step);
    const key = step.kind === "key" ? this.argument(step.position)[0] : undefined;
    // A key may name a method or a getter, and an index a character.
    const isPlain = object.fact?.kind !== "constant" && object.types.every((type) => type.kind === "library");
    // The model of the index method itself must not call that method again.
    const isIndexing = this.name.endsWith(`.${frame.engine.semantics.indexMethods?.get}`);
    if (key && !isPlain && !isIndexing) return loadItem(frame, { value: object }, key);
    let found = step.kind === "last" ? lastElement(frame, object) : readValue(frame, object, field);
    if (step.kind === "field" && isNeverWritten(frame, found)) found = NOTHING;
    const [type] = object.types;
    if (found === NOTHING && step.kind === "field" && type?.kind === "instance" && frame.engine.semantics.dynamic)
      found = classAttribute(frame, type.of, field);
    if (step.kind === "keys" || (key && field === Field.any)) found = withFact(orUnknown(found), undefined);
    const typed = typeField(frame, object, key ? Field.any : field, orUnknown(found));
    return found === NOTHING && (typed.types.length === 0 || step.kind === "field") && !isTuple(object)
      ? NOTHING
      : typed;
  }

  private holder(root: PortRoot): Value {
    const before = this.own(root);
    if (before.refs.length > 0) return before;
    const made = this.frame.allocate(root.kind === "temp" ? root.index : undefined);
    const holder = withFact(withRefs(orUnknown(before), [made]), undefined);
    this.setOwn(root, holder);
    // A result that is built from nothing starts as an empty list.
    if (before === NOTHING && !made.many) setLength(this.frame, holder, 0);
    return holder;
  }

  private writable({ value, local }: Operand): Value {
    if (this.isGuess)
      return withRefs(
        value,
        value.refs.filter((ref) => ref.kind === "input" || !ref.shared),
      );
    return value.types.length > 0 && value.types.every(isScalar) ? value : materialise(this.frame, value, local);
  }

  private innerHolder(holder: Value, step: PortStep): Value {
    const { frame } = this;
    const field = this.fieldOf(step);
    const inner = read(frame, holder, field);
    if (inner.refs.length > 0) return inner;
    const made = objectOf(frame.allocate(step), NO_TYPES);
    write(frame, holder, field, made, false);
    return made;
  }
}

export const isOwn = ({ kind }: PortRoot): boolean => kind === "return" || kind === "temp";
const isTuple = ({ types }: Value): boolean => types.some((type) => isData(type) && type.args.length > 1);
