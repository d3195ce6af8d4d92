/** Reads a body back into expressions. The order of its statements is ignored, so a local is all that it is ever set to. */
import type { Body, Instruction, InstructionOf, Key, Local } from "../ir/instruction.js";
import { append, reachable } from "../program/memo.js";
import type { CallValue, Entry, Value, Values } from "./view.js";

/** An expression that is nested deeper than this is unknown. */
const MAX_DEPTH = 300;
/** The most alternatives that one local keeps. */
const MAX_ALTERNATIVES = 1000;

export interface Surroundings {
  readonly reference: (name: string) => Values;
  readonly closure: (of: "function" | "class", index: number) => Values;
  readonly member: (of: Value, name: string) => Values;
}

export class BodyValues {
  readonly instructions: readonly Instruction[];
  private readonly definitions = new Map<Local, Instruction[]>();
  private readonly writes = new Map<Local, InstructionOf<"store" | "extend">[]>();
  private readonly copies = new Map<Local, Local[]>();
  private readonly known = new Map<Local, Values>();
  private readonly calls = new Map<Instruction, CallValue>();
  private depth = 0;

  constructor(
    private readonly body: Body | undefined,
    private readonly around: Surroundings,
  ) {
    this.instructions = body?.blocks.flatMap((block) => block.instructions) ?? [];
    for (const instruction of this.instructions) {
      if (instruction.kind === "copy") append(this.copies, instruction.value, instruction.target);
      if ("target" in instruction) append(this.definitions, instruction.target, instruction);
      else if (instruction.kind === "store" || instruction.kind === "extend") {
        append(this.writes, instruction.object, instruction);
      }
    }
  }

  results(): Values {
    const exits = this.body?.blocks.map((block) => block.terminator) ?? [];
    return exits.flatMap((exit) => (exit.kind === "return" && exit.value !== undefined ? this.of(exit.value) : []));
  }

  of(local: Local): Values {
    const known = this.known.get(local);
    if (known !== undefined || this.depth > MAX_DEPTH) return known ?? [];
    // A local that is defined by way of itself adds nothing to itself.
    this.known.set(local, []);
    this.depth++;
    const values = new Set(this.definitions.get(local)?.flatMap((definition) => this.defined(definition)));
    this.depth--;
    this.known.set(local, [...values].slice(0, MAX_ALTERNATIVES));
    return this.of(local);
  }

  allCalls(): CallValue[] {
    return this.instructions.flatMap((step) => (step.kind === "call" ? this.call(step) : []));
  }

  private call(instruction: InstructionOf<"call">): CallValue {
    const { callee, args } = instruction;
    const call = this.calls.get(instruction) ?? {
      kind: "call",
      callee:
        callee.kind === "value"
          ? this.of(callee.value)
          : callee.kind === "name"
            ? this.around.reference(callee.name)
            : this.members(callee.receiver, callee.name),
      args: args.map(({ name, value }) => ({ key: name, values: this.of(value) })),
    };
    this.calls.set(instruction, call);
    return call;
  }

  private defined(instruction: Instruction): Values {
    switch (instruction.kind) {
      case "constant":
        return [{ kind: "constant", value: instruction.value }];
      case "copy":
        return this.of(instruction.value);
      case "operator": {
        const operands = instruction.operands.map((operand) => this.of(operand));
        if (instruction.operator === "either") return operands.flat();
        return instruction.operator === "+" ? [collection(operands.map((values) => ({ key: undefined, values })))] : [];
      }
      case "new": {
        const holders = [instruction.target, ...reachable(instruction.target, (local) => this.copies.get(local) ?? [])];
        const writes = holders.flatMap((local) => this.writes.get(local) ?? []);
        return [collection(writes.flatMap((write) => this.entry(write)))];
      }
      case "load":
        return this.members(instruction.object, this.keyOf(instruction.key));
      case "get":
        return this.around.reference(instruction.name);
      case "closure":
        return this.around.closure(instruction.of, instruction.index);
      case "call":
        return [this.call(instruction)];
      default:
        return [];
    }
  }

  private entry(write: InstructionOf<"store" | "extend">): Entry[] {
    const key = write.kind === "store" ? this.keyOf(write.key) : undefined;
    return key?.startsWith("<") ? [] : [{ key, values: this.of(write.value) }];
  }

  private members(object: Local, name: string | undefined): Values {
    return name === undefined ? [] : this.of(object).flatMap((value) => this.around.member(value, name));
  }

  private keyOf(key: Key): string | undefined {
    if (typeof key === "string") return key;
    const [only, ...others] = this.of(key);
    return only?.kind === "constant" && others.length === 0 ? String(only.value) : undefined;
  }
}

const collection = (entries: readonly Entry[]): Value => ({ kind: "collection", entries });
