/** A key that came from walking an object names a property that it has. Even `__proto__` then picks no prototype of it. */
import { Field, type Instruction, type Local, parameterLocal } from "../../../ir/instruction.js";
import { type FlowGraph, functionNode, localNode } from "./flow-graph.js";

export function isKeyOf(graph: FlowGraph, within: number, key: Local, object: Local): boolean {
  const subject = graph.identity(within, object);
  const definitions = (inside: number, local: Local): Instruction[] =>
    graph.allOrigins(localNode(inside, local)).flatMap((node) => graph.definitions.get(node) ?? []);
  const listsKeys = (inside: number, list: Local): boolean =>
    definitions(inside, list).some((made) => {
      const isList = made.kind === "call" && made.callee.kind !== "value" && /^keys$|\.keys$/.test(made.callee.name);
      return isList && made.args.some(({ value }) => graph.identity(inside, value) === subject);
    });
  const assigned = graph
    .allOrigins(localNode(within, key))
    .filter((node) => graph.origins.from(node).length === 0)
    .map((node) => graph.definitions.get(node))
    .filter((made) => made?.kind !== "constant");
  const isLoopVariable =
    assigned.length > 0 &&
    assigned.every((made) => {
      if (made?.kind !== "load") return false;
      if (made.key !== Field.keys) return listsKeys(within, made.object);
      const walked = graph.definitions.get(localNode(within, made.object));
      return walked?.kind === "copy" && graph.identity(within, walked.value) === subject;
    });
  const parent = graph.module.functions[within]?.parent;
  if (isLoopVariable || parent === undefined || key !== parameterLocal(0)) return isLoopVariable;
  // `Object.keys(object).forEach((key) => …)`
  return (graph.steps[parent] ?? []).some(
    (step) =>
      step.kind === "call" &&
      step.callee.kind === "method" &&
      step.args.some(({ value }) => graph.allOrigins(localNode(parent, value)).includes(functionNode(within))) &&
      listsKeys(parent, step.callee.receiver),
  );
}
