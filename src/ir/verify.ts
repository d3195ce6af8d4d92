/** Checks the invariants that the engine relies on. */
import type { FunctionDecl, Module } from "./declaration.js";
import { localsRead, localWritten, successors } from "./instruction.js";

/** What is wrong with a module; nothing if it is sound. */
export function verify(module: Module): string[] {
  return module.functions.flatMap((declaration) =>
    [...faultsOf(declaration, module)].map((fault) => `${module.path}: ${declaration.path}: ${fault}`),
  );
}

function* faultsOf({ owner, parent, body }: FunctionDecl, { classes, functions }: Module): Generator<string> {
  if (owner !== undefined && !classes[owner]) yield `its class #${owner} does not exist`;
  if (parent !== undefined && !functions[parent]) yield `its parent #${parent} does not exist`;
  if (!body) return;
  if (body.blocks.length === 0) yield "it has no entry block";
  for (const [index, block] of body.blocks.entries()) {
    for (const next of successors(block)) {
      if (!body.blocks[next]) yield `b${index} leads to the missing b${next}`;
      if (next === 0) yield `b${index} leads back to the entry`;
    }
    for (const step of [...block.instructions, block.terminator]) {
      const written = "target" in step ? [localWritten(step)] : [];
      for (const local of [...localsRead(step), ...written]) {
        const exists = local !== undefined && Number.isInteger(local) && local >= 0 && local < body.localCount;
        if (!exists) yield `a ${step.kind} in b${index} uses the missing local %${local}`;
      }
      if (!(step.start >= 0 && step.start <= step.end)) yield `a ${step.kind} in b${index} has no valid span`;
      if (step.kind === "closure" && !(step.of === "class" ? classes : functions)[step.index]) {
        yield `b${index} closes over the missing ${step.of} #${step.index}`;
      }
    }
  }
}
