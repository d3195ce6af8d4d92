/** What can be told of a function's body without running it: block order, which locals need state, access paths. */
import type { Block, Body, Constant, Instruction, InstructionOf, Local, Span } from "../../ir/instruction.js";
import {
  Field,
  instructionsIn,
  isCapturedField,
  isScopeField,
  localsRead,
  localWritten,
  parameterLocal,
} from "../../ir/instruction.js";
import { append } from "../../program/memo.js";
import type { FunctionSymbol } from "../../program/symbols.js";
import { type Engine, memoised } from "../engine.js";
import { reassignedIn } from "./flags.js";
import { type BlockOrder, orderBlocks } from "./solver.js";
import { findWalks, type Walk } from "./walks.js";
import { liveVariables } from "./live-variables.js";

type Call = InstructionOf<"call">;

const LONGEST_PATH = 12;
export const LONGEST_EXPRESSION = 160;
const KEPT_LAYOUTS = 2000;

const NO_BODY: Body = {
  localCount: parameterLocal(0),
  size: 1,
  blocks: [{ instructions: [], terminator: { kind: "return", start: 0, end: 0 } }],
};

const recentLayouts = memoised<null, Map<FunctionSymbol, Layout>>(() => new Map());

/** The variants of a function tend to be analysed close together, so recent layouts are kept. */
export function layoutOf(engine: Engine, symbol: FunctionSymbol): Layout {
  const recent = recentLayouts(engine, null);
  let layout = recent.get(symbol);
  if (!layout) {
    if (recent.size >= KEPT_LAYOUTS) recent.clear();
    const { body = NO_BODY, parameters } = symbol.declaration;
    recent.set(symbol, (layout = new Layout(body, parameterLocal(parameters.length))));
  }
  return layout;
}

export class Layout {
  readonly blocks: readonly Block[];
  readonly order: BlockOrder;
  /** Each local's place in the state, or -1 for a temporary that never leaves its block. */
  readonly slots: Int32Array;
  readonly slotCount: number;
  readonly walks: ReadonlyMap<number, Walk>;
  readonly reassigned: ReadonlySet<Local>;
  readonly size: number;
  /** The scopes of enclosing functions that it uses. */
  readonly scopes = new Set<string>();
  readonly live: readonly Uint32Array[] | undefined;
  /** The instruction that defines a local; `null` if several do. */
  private readonly definitions: (Instruction | null | undefined)[];
  private literals: Set<Constant> | undefined;
  private ordinals: Map<Span, number> | undefined;
  private calls: Map<Local, Call[]> | undefined;
  private elements: Map<Local, Local[]> | undefined;
  private readonly paths = new Map<Local, string>();

  constructor(
    private readonly body: Body,
    private readonly fixedLocals: number,
  ) {
    this.blocks = body.blocks;
    this.size = body.size;
    this.order = orderBlocks(this.blocks);
    this.slots = new Int32Array(body.localCount).fill(-1);
    this.definitions = new Array<undefined>(body.localCount);
    let slotCount = 0;
    for (; slotCount < fixedLocals; slotCount++) this.slots[slotCount] = slotCount;
    const writtenIn = new Int32Array(body.localCount).fill(-1);
    for (const index of this.order.order) {
      const block = this.blocks[index];
      if (!block) continue;
      const noteRead = (local: Local): void => {
        if (writtenIn[local] !== index && this.slots[local] === -1) this.slots[local] = slotCount++;
      };
      for (const instruction of block.instructions) {
        localsRead(instruction).forEach(noteRead);
        const target = localWritten(instruction);
        if (target === undefined) continue;
        writtenIn[target] = index;
        this.noteDefinition(target, instruction, target < fixedLocals);
      }
      localsRead(block.terminator).forEach(noteRead);
    }
    this.slotCount = slotCount;
    this.live = liveVariables(this, fixedLocals);
    this.walks = findWalks(this);
    this.reassigned = reassignedIn(this.blocks);
  }

  /** Names an instruction by its place among the others, which an edit to another function does not move. */
  ordinalOf(at: Span | undefined): number {
    this.ordinals ??= new Map(instructionsIn(this.body).map((each, index) => [each, index]));
    return (at && this.ordinals.get(at)) ?? -1;
  }

  hasLiteral(value: Constant): boolean {
    this.literals ??= new Set(
      this.blocks.flatMap(({ instructions }) =>
        instructions.flatMap((each) => (each.kind === "constant" ? [each.value] : [])),
      ),
    );
    return this.literals.has(value);
  }

  /** The calls whose callee or receiver is a local, or a variable that it is assigned to. */
  callsOf(local: Local): readonly Call[] {
    if (!this.calls) {
      const calls = (this.calls = new Map<Local, Call[]>());
      const instructions = instructionsIn(this.body);
      for (const each of instructions) {
        if (each.kind !== "call") continue;
        if (each.callee.kind === "value") append(calls, each.callee.value, each);
        if (each.callee.kind === "method") append(calls, each.callee.receiver, each);
      }
      for (const each of instructions.reverse())
        if (each.kind === "copy")
          calls
            .get(each.target)
            ?.slice()
            .forEach((call) => append(calls, each.value, call));
    }
    return this.calls.get(local) ?? [];
  }

  definitionOf(local: Local): Instruction | undefined {
    return this.definitions[local] ?? undefined;
  }

  /** What an object literal that is written in place holds in a field: `id` in `{ key: id }`. */
  literalField(object: Local, field: string): Local | undefined {
    const made = this.definitionOf(object);
    if (made?.kind === "copy" && made.variable === undefined) return this.literalField(made.value, field);
    if (made?.kind !== "new") return undefined;
    const last = instructionsIn(this.body).findLast(
      (each) =>
        (each.kind === "extend" || (each.kind === "store" && (each.key === field || typeof each.key !== "string"))) &&
        each.object === object,
    );
    return last?.kind === "store" && last.key === field ? last.value : undefined;
  }

  /** What a list that is written in place holds: `a` and `b` in `[a, b]`. */
  literalElements(list: Local): readonly Local[] {
    const made = this.definitionOf(list);
    if (made?.kind === "copy" && made.variable === undefined) return this.literalElements(made.value);
    if (made?.kind !== "new") return [];
    if (!this.elements) {
      const elements = (this.elements = new Map<Local, Local[]>());
      for (const each of instructionsIn(this.body)) {
        if (each.kind === "store" && typeof each.key === "string" && /^\d+$/.test(each.key))
          append(elements, each.object, each.value);
      }
    }
    return this.elements.get(list) ?? [];
  }

  /** Equal paths name the same value: `%2.query.name`, `%3.get("id")`, `$join(%2,%3)`. A variable's path is `%` and its number. */
  pathOf(local: Local, depth = 0): string {
    let path = this.paths.get(local);
    if (path === undefined) {
      const definition = depth < LONGEST_PATH ? this.definitionOf(local) : undefined;
      path = (definition && this.derivePath(definition, depth + 1)) ?? `%${local}`;
      this.paths.set(local, path);
    }
    return path;
  }

  /** Whether a path is a call that is made of nothing but parameters that are never assigned. */
  isOfParameters(path: string): boolean {
    if (!path.endsWith(")") || path.includes("<")) return false;
    const locals = [...path.matchAll(/%(\d+)/g)].map(([, local]) => Number(local));
    return (
      locals.length > 0 && locals.every((local) => local < this.fixedLocals && this.definitions[local] === undefined)
    );
  }

  fieldPath(object: Local, field: string, depth = 0): string {
    return isCapturedField(field) ? field : `${this.pathOf(object, depth)}.${field}`;
  }

  private noteDefinition(target: Local, instruction: Instruction, isParameter: boolean): void {
    // A variable on the heap is loaded afresh before each use, so that load is what defines it.
    const isHome = (definition: Instruction | null | undefined): boolean =>
      definition?.kind === "load" &&
      typeof definition.key === "string" &&
      (definition.key === Field.pointee || isCapturedField(definition.key));
    if (instruction.kind === "load" && typeof instruction.key === "string" && isScopeField(instruction.key))
      this.scopes.add(instruction.key);
    const known = this.definitions[target];
    if (isHome(known)) return;
    this.definitions[target] = (known === undefined && !isParameter) || isHome(instruction) ? instruction : null;
  }

  private expressionPath(head: string, operands: readonly Local[], depth: number): string | undefined {
    const path = `${head}(${operands.map((operand) => this.pathOf(operand, depth)).join()})`;
    return path.length > LONGEST_EXPRESSION ? undefined : path;
  }

  private derivePath(definition: Instruction, depth: number): string | undefined {
    switch (definition.kind) {
      case "constant":
        return JSON.stringify(definition.value);
      case "get":
        return `$${definition.name}`;
      case "copy":
        return definition.variable === undefined ? this.pathOf(definition.value, depth) : undefined;
      case "load": {
        const { object, key } = definition;
        if (key === Field.any || key === Field.keys) return undefined;
        return this.fieldPath(object, typeof key === "string" ? key : `[${this.pathOf(key, depth)}]`, depth);
      }
      case "concatenate":
        return this.expressionPath("+", definition.parts, depth);
      case "operator":
        return definition.operator === "+" ? this.expressionPath("+", definition.operands, depth) : undefined;
      case "call": {
        const { callee, args } = definition;
        const operands = args.map(({ value }) => value);
        if (callee.kind === "method")
          return this.expressionPath(`${this.pathOf(callee.receiver, depth)}.${callee.name}`, operands, depth);
        // With no arguments, a function can only give what it reads from elsewhere.
        if (callee.kind === "super" || args.length === 0) break;
        const called = callee.kind === "name" ? `$${callee.name}` : this.pathOf(callee.value, depth);
        return this.expressionPath(called, operands, depth);
      }
    }
    return undefined;
  }
}
