/** Runs one function to a fixed point, and records the values that go to places with contracts. */
import { LOOP_PASSES, orderBlocks, solve } from "../engine/interpret/solver.js";
import {
  type Block,
  type Constant,
  type Instruction,
  type Local,
  localWritten,
  parameterLocal,
  THIS,
} from "../ir/instruction.js";
import type { FunctionSymbol } from "../program/symbols.js";
import { evaluateCall } from "./calls.js";
import { narrow } from "./cases.js";
import { identify } from "./changes.js";
import { loadField, readName, storeField, writeName } from "./fields.js";
import { Frame, type State } from "./frame.js";
import { methodOf } from "./marks.js";
import { hasModifier, type Outcome, type Pass } from "./pass.js";
import { compute } from "./restriction.js";
import { constantOf, doubtful, join, joinAll, madeOf, SAFE, type Value } from "./value.js";

/** `given` holds the arguments of a call that is being followed, by parameter. */
export function analyse(pass: Pass, symbol: FunctionSymbol, given: readonly (Value | undefined)[]): Outcome {
  const { declaration, unit } = symbol;
  const parent = declaration.parent === undefined ? undefined : unit.functions[declaration.parent];
  const outer = parent && pass.outcomeOf(parent);
  const frame = new Frame(pass, symbol, outer?.captured, parent !== undefined && !outer);
  enter(frame, (position) => given[position] ?? (frame.isEarly ? SAFE : outer?.elements.get(symbol)));
  const blocks = declaration.body?.blocks ?? [];
  solve<State>(orderBlocks(blocks), {
    passes: () => LOOP_PASSES,
    entry: frame.state,
    copy: (state) => new Map(state),
    absorb,
    run(index, state, send) {
      const block = blocks[index];
      frame.state = state;
      if (block) runBlock(frame, block, send);
    },
  });
  const { result, captured, elements, changes, places } = frame;
  return {
    result,
    captured,
    elements,
    transfers: [...frame.transfers.values()].flat(),
    writes: [...frame.writes.values()],
    changes: [...changes].flatMap(([object, value]) => {
      const place = places.get(object);
      return place ? [{ ...place, value }] : [];
    }),
    changedParameters: new Set(
      declaration.parameters.flatMap((each, position) => (changes.has(each) ? [position] : [])),
    ),
  };
}

function absorb(state: State, incoming: State, widen: boolean): boolean {
  let grew = false;
  for (const [local, value] of incoming) {
    const known = state.get(local);
    const joined = known ? join(known, value, widen) : value;
    grew ||= joined !== known;
    state.set(local, joined);
  }
  return grew;
}

function enter(frame: Frame, given: (position: number) => Value | undefined): void {
  const { pass, symbol } = frame;
  const { declaration, unit, owner } = symbol;
  const { receiver } = declaration;
  // An extension is called on anything, and so is a plain function in a language without types.
  const isForeign = !owner && (receiver !== undefined || pass.context.program.family.semantics.dynamic);
  const self = isForeign
    ? doubtful("unknown", frame.siteOf(receiver ?? declaration), "this", "the receiver is not marked")
    : SAFE;
  frame.state.set(THIS, pass.typed(self, pass.typeOf(unit, receiver?.type) ?? owner));
  const isTrusted = pass.context.options.parameterOfPrivateMethodIsUntainted && hasModifier(declaration, "private");
  declaration.parameters.forEach((parameter, position) => {
    const [local, site, { name }] = [parameterLocal(position), frame.siteOf(parameter), parameter];
    const contracts = frame.contractsOf(local);
    // The result of such a function is as tainted as this argument, whatever that is.
    const isAssumed = isTrusted || contracts.some(({ is }) => is === "poly");
    const inferred = (): Value =>
      given(position) ?? (isAssumed ? SAFE : doubtful("unknown", site, name, `the parameter ${name} is not marked`));
    const value = pass.typed(pass.fromPlace(contracts, site, name, inferred), pass.typeOf(unit, parameter.type));
    frame.state.set(local, { ...value, objects: [parameter] });
  });
}

function runBlock(
  frame: Frame,
  { instructions, terminator, handler }: Block,
  send: (to: number, state: State) => void,
): void {
  if (handler !== undefined) send(handler, new Map(frame.state));
  for (const step of instructions) {
    frame.at = step;
    frame.transfers.delete(step);
    const [value, target] = [evaluate(frame, step), localWritten(step)];
    if (target === undefined) continue;
    frame.state.set(target, identify(frame, step, value ?? SAFE));
    frame.spans.set(target, step);
    if (handler !== undefined && step.kind === "copy") send(handler, new Map(frame.state));
  }
  frame.at = terminator;
  frame.transfers.delete(terminator);
  if (terminator.kind === "jump") send(terminator.to, frame.state);
  if (terminator.kind === "return" && terminator.value !== undefined) leave(frame, terminator.value);
  if (terminator.kind !== "branch") return;
  const test = instructions.findLast((step) => localWritten(step) === terminator.condition);
  for (const outcome of [true, false]) {
    const state = assume(frame, terminator.condition, test, outcome);
    if (state) send(outcome ? terminator.then : terminator.otherwise, state);
  }
}

function leave(frame: Frame, local: Local): void {
  const { pass, symbol, result } = frame;
  const { name, role } = symbol.declaration;
  frame.result = result ? join(result, frame.get(local)) : frame.get(local);
  if (role === "constructor" || role === "setter") return;
  const contracts = pass.context.marks.result(methodOf(symbol));
  const isPoly = contracts.some(({ is }) => is === "poly");
  frame.transfer(
    local,
    isPoly ? [{ is: "untainted" }] : contracts,
    "result",
    name,
    pass.typeOf(symbol.unit, symbol.declaration.result),
  );
}

/** The state on one edge of a branch, or nothing if the edge is never taken. */
function assume(frame: Frame, condition: Local, test: Instruction | undefined, outcome: boolean): State | undefined {
  const known = constantOf(frame.get(condition));
  if (typeof known === "boolean" && known !== outcome) return undefined;
  const state = new Map(frame.state);
  if (test?.kind !== "operator" || test.operands.length !== 2) return state;
  for (const [side, local] of test.operands.entries()) {
    const other = test.operands[1 - side];
    const bound = other === undefined ? undefined : constantOf(frame.get(other));
    if (bound === undefined) continue;
    const value = frame.get(local);
    const cases = narrow(value.cases, { operator: test.operator, bound, mirrored: side === 1 }, outcome);
    if (cases.length > 0) state.set(local, { ...value, cases });
  }
  return state;
}

function constant(frame: Frame, value: Constant | undefined): Value {
  if (value === undefined) return SAFE;
  const { types } = frame.pass.context.program.family.semantics;
  const type =
    typeof value === "string"
      ? types.string
      : typeof value === "number"
        ? types.number
        : value === null
          ? undefined
          : types.boolean;
  return { cases: [{ constant: value, site: frame.site }], type };
}

function evaluate(frame: Frame, step: Instruction): Value | undefined {
  const { pass, symbol } = frame;
  const { program, options } = pass.context;
  switch (step.kind) {
    case "constant": {
      const isRefused = options.refuseLiterals && pass.kind !== undefined && step.value !== null;
      const doubt = isRefused ? doubtful("unknown", frame.site, "a literal", "literals are refused").doubt : undefined;
      return { ...constant(frame, step.value), doubt };
    }
    case "copy":
      return assign(frame, step);
    case "operator": {
      const operands = step.operands.map((local) => frame.get(local));
      if (step.operator === "either") return joinAll(operands);
      const [a, b] = operands.map(constantOf);
      const folded =
        step.operator === "negate"
          ? compute("-", 0, a)
          : step.operator === "not"
            ? compute("==", a ?? undefined, false)
            : compute(step.operator, a, b);
      const isTest = /^([=!<>]=|[<>]|not|in)$/.test(step.operator);
      const isText = operands.some(({ type }) => type === program.family.semantics.types.string);
      const type = isTest
        ? program.family.semantics.types.boolean
        : isText
          ? program.family.semantics.types.string
          : operands[0]?.type;
      return pass.typed(
        { ...constant(frame, folded), doubt: madeOf(operands).doubt },
        step.operator === "mix" ? undefined : type,
      );
    }
    case "concatenate": {
      const parts = step.parts.map((local) => frame.get(local));
      const texts = parts.map(constantOf);
      const { cases } = constant(frame, texts.includes(undefined) ? undefined : texts.join(""));
      return { ...madeOf(parts), cases, type: program.family.semantics.types.string };
    }
    case "new":
      return { ...SAFE, type: pass.typeOf(symbol.unit, step.type) ?? program.family.semantics.types.map };
    case "is":
      return SAFE;
    case "load":
      return loadField(frame, step.object, step.key);
    case "store":
      return void storeField(frame, step.object, step.key, step.value);
    case "extend":
      return void frame.spoil(step.object, frame.get(step.value));
    case "get":
      return readName(frame, step.name, step.receivers);
    case "set":
      return void writeName(frame, step.name, step.value, step.receivers);
    case "closure": {
      const inner = symbol.unit.functions[step.index];
      const names =
        step.of === "class"
          ? symbol.unit.classes[step.index]
          : inner && { kind: "functions" as const, functions: [inner] };
      return {
        ...(step.of === "class"
          ? SAFE
          : doubtful("unknown", frame.site, "a function", "a function is not known to be safe")),
        names,
      };
    }
    case "call":
      return evaluateCall(frame, step);
    case "caught":
      return doubtful("unknown", frame.site, "an exception", "an exception is not known to be safe");
  }
}

function assign(
  frame: Frame,
  { target, value, variable, type: written }: Extract<Instruction, { kind: "copy" }>,
): Value {
  const { pass, site } = frame;
  const type = pass.typeOf(frame.symbol.unit, written);
  const source = frame.get(value);
  if (variable === undefined) return pass.typed(source, type);
  const contracts = frame.contractsOf(target);
  const isParameter = target < parameterLocal(frame.symbol.declaration.parameters.length);
  frame.transfer(value, contracts, isParameter ? "parameter" : "variable", variable, type);
  const held = pass.fromPlace(contracts, site, variable, () => pass.referenced(source, site, variable));
  // A table may name a subclass, so what is known of the object goes before the variable's type.
  const known =
    source.type !== undefined && (type === undefined || pass.context.models.ancestry(source.type).includes(type))
      ? source.type
      : type;
  return pass.typed({ ...held, names: source.names, madeBy: source.madeBy, holder: undefined }, known);
}
