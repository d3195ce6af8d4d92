/** Turns the blocks of a finished function into its `Body`, with loads and stores for variables on the heap. */
import type { TypeRef } from "./declaration.js";
import type { OpenBlock } from "./graph-builder.js";
import type { Block, Body, Exit, Instruction, Local, Operation, Span } from "./instruction.js";
import { Field, localsRead, localWritten } from "./instruction.js";

/** Where a variable lives when a local is not enough. */
export interface Home {
  readonly object: Local;
  readonly field: string;
  /** The declared type of a variable of an enclosing function. */
  readonly type?: TypeRef;
  /** A captured variable whose address is taken too. It lives in both places, and a read joins them. */
  readonly cell?: Local;
}

export interface Draft {
  readonly blocks: readonly OpenBlock[];
  readonly prologue: readonly Operation[];
  readonly homes: ReadonlyMap<Local, Home>;
  readonly localCount: number;
}

export function seal({ blocks, prologue, homes, localCount }: Draft, whole: Span): Body {
  const spare = localCount as Local;
  let size = 0;
  const sealed = blocks.map((block, index): Block => {
    const terminator = block.terminator ?? { kind: "return", start: whole.end, end: whole.end };
    let instructions = block.instructions;
    if (homes.size > 0) {
      instructions = [];
      for (const instruction of block.instructions) {
        instructions.push(...fetches(instruction, homes, spare), instruction, ...spills(instruction, homes));
      }
      instructions.push(...fetches(terminator, homes, spare));
    }
    if (index === 0 && prologue.length > 0) {
      instructions = [...placed(prologue, { start: whole.start, end: whole.start }), ...instructions];
    }
    size += instructions.length + 1;
    return { instructions, terminator, handler: block.handler };
  });
  return { localCount: localCount + 1, size, blocks: sealed };
}

function fetches(step: (Operation | Exit) & Span, homes: ReadonlyMap<Local, Home>, spare: Local): Instruction[] {
  const operations: Operation[] = [];
  for (const target of localsRead(step)) {
    const home = homes.get(target);
    if (!home) continue;
    operations.push({ kind: "load", target, object: home.object, key: home.field });
    if (home.type) operations.push({ kind: "copy", target, value: target, type: home.type });
    if (home.cell === undefined) continue;
    operations.push({ kind: "load", target: spare, object: home.cell, key: Field.pointee });
    operations.push({ kind: "operator", target, operator: "either", operands: [target, spare] });
  }
  return placed(operations, step);
}

function spills(instruction: Instruction, homes: ReadonlyMap<Local, Home>): Instruction[] {
  const value = localWritten(instruction);
  const home = value === undefined ? undefined : homes.get(value);
  if (value === undefined || !home) return [];
  const operations: Operation[] = [{ kind: "store", object: home.object, key: home.field, value }];
  if (home.cell !== undefined) operations.push({ kind: "store", object: home.cell, key: Field.pointee, value });
  return placed(operations, instruction);
}

const placed = (operations: readonly Operation[], { start, end }: Span): Instruction[] =>
  operations.map((operation) => Object.assign(operation, { start, end }));
