/** A cheap guess at which functions nothing calls. A wrong guess costs time, never a flow. */
import type { Instruction } from "../ir/instruction.js";
import type { FunctionSymbol, Program } from "../program/symbols.js";

const WORDS = /[\p{L}\p{N}_$]+/gu;

function nameIn(instruction: Instruction): string | undefined {
  if (instruction.kind === "get") return instruction.name;
  if (instruction.kind === "load") return typeof instruction.key === "string" ? instruction.key : undefined;
  return instruction.kind === "call" && instruction.callee.kind !== "value" ? instruction.callee.name : undefined;
}

export function uncalledTest({ units }: Program): (symbol: FunctionSymbol) => boolean {
  const names = new Set<string | undefined>();
  for (const { declaration } of units.flatMap((unit) => unit.functions)) {
    for (const block of declaration.body?.blocks ?? [])
      for (const instruction of block.instructions) names.add(nameIn(instruction));
  }
  const words = new Set([...names].flatMap((name) => name?.match(WORDS) ?? []));
  return ({ declaration: { name, role, parent } }) => role === undefined && parent === undefined && !words.has(name);
}
