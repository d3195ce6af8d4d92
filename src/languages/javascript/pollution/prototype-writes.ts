/**
 * `object[key]` is a prototype if the key is `__proto__`. This finds each such read whose result is then written to
 * under a computed key, as deep merges and path setters do, and hands the read's key to `PrototypeChain.write`, placed
 * at that write. The engine decides whether the key is untrusted.
 */
import type { FunctionDecl, Module } from "../../../ir/declaration.js";
import {
  Field,
  type Instruction,
  type InstructionOf,
  type Local,
  parameterLocal,
  type Span,
} from "../../../ir/instruction.js";
import { globalReference, type Linkage } from "../linkage.js";
import { FlowGraph, localNode, type Node, search, type Step, stepsOf } from "./flow-graph.js";
import { Refusals, testsOwnKey } from "./refusals.js";

type Read = InstructionOf<"load"> & { readonly key: Local };

const isRead = (step: Instruction): step is Read => step.kind === "load" && typeof step.key !== "string";

/** Calls that write to their first argument under keys that they are given. */
const WRITES = /(?:^|[./])(?:assign|defineProperty|set(?:Own)?Property|\w*[aA]ssign\w*Value)(?:\.js)?"?(?:\.default)?$/;
const MERGES = /merge|extend|assign|mixin|defaults/i;

/** Another file's function that follows a path from an object, as `get(object, path)` does. */
const FOLLOWS_PATH =
  /(?:^|[./"])(?:get|walk|traverse)(?:[-_]?(?:path|in|value|deep|parent))?(?:\.js)?"?(?:\.default)?$/i;

/** One read is one flaw, so a few of its writes show it. */
const MOST_WRITES = 16;

function asRead(step: Instruction): Read | undefined {
  if (step.kind !== "call") return isRead(step) ? step : undefined;
  const {
    callee,
    args: [object, path],
    target,
    start,
    end,
  } = step;
  const isPathRead = callee.kind === "name" && FOLLOWS_PATH.test(callee.name) && object && path;
  return isPathRead ? { kind: "load", target, object: object.value, key: path.value, start, end } : undefined;
}

export function withPrototypeWrites(module: Module<Linkage>): Module<Linkage> {
  const isConcerned = (step: Instruction): boolean =>
    asRead(step) !== undefined ||
    (step.kind === "load" && step.key === Field.keys) ||
    (step.kind === "constant" && step.value === "__proto__");
  if (!module.functions.some((declaration) => stepsOf(declaration).some(isConcerned))) return module;
  const graph = new FlowGraph(module);
  const refusals = new Refusals(graph);
  const writes = writesByObject(graph);
  const functions = module.functions.map((declaration, within) =>
    rewritten(declaration, (instruction, temporary) => {
      if ("target" in instruction && isNoAllowList(graph, { within, instruction }))
        return [unknown(instruction.target, instruction)];
      const load = asRead(instruction);
      if (!load) return asKeyTest(graph, refusals, { within, instruction }, temporary) ?? [instruction];
      const read = { within, instruction: load };
      const reached = [...placesOf(graph, read)].flatMap((node) => writes.get(node) ?? []);
      const all = reached.length > 0 ? reached.slice(0, MOST_WRITES) : mergedElsewhere(graph, read);
      const refusal = all.length === 0 || isJustSet(graph, read) ? "whole" : refusals.of(read);
      if (refusal === "whole") return [instruction];
      const [key, sink] = [
        temporary(),
        refusal === "none" ? "PrototypeChain.write" : "PrototypeChain.writeByConstructor",
      ];
      return [
        instruction,
        call("PrototypeChain.pick", load.key, key, instruction),
        ...all.map((write) => call(sink, key, temporary(), write)),
      ];
    }),
  );
  return { ...module, functions };
}

function call(name: string, value: Local, target: Local, { start, end }: Span): Instruction {
  return { kind: "call", target, callee: { kind: "name", name: globalReference(name) }, args: [{ value }], start, end };
}

function unknown(target: Local, { start, end }: Span): Instruction {
  return { kind: "operator", target, operator: "mix", operands: [], start, end };
}

function rewritten(
  declaration: FunctionDecl,
  rewrite: (step: Instruction, temporary: () => Local) => Instruction[],
): FunctionDecl {
  if (!declaration.body) return declaration;
  let { localCount } = declaration.body;
  const blocks = declaration.body.blocks.map((block) => ({
    ...block,
    instructions: block.instructions.flatMap((step) => rewrite(step, () => localCount++ as Local)),
  }));
  const size = blocks.reduce((sum, { instructions }) => sum + instructions.length + 1, 0);
  return { ...declaration, body: { localCount, size, blocks } };
}

/** All that is ever assigned to it is a number, or a sum of itself and numbers. */
function isCounter(graph: FlowGraph, within: number, key: Local): boolean {
  const parts = (node: Node): readonly Node[] => {
    const made = graph.definitions.get(node);
    if (made?.kind !== "operator" || made.operator !== "+") return graph.origins.from(node);
    return [...graph.origins.from(node), ...made.operands.map((operand) => localNode(within, operand))];
  };
  const leaves = [...search([localNode(within, key)], parts)].filter((node) => parts(node).length === 0);
  const isNumber = (node: Node): boolean => {
    const made = graph.definitions.get(node);
    return made?.kind === "constant"
      ? typeof made.value === "number"
      : made?.kind === "operator" && made.operator === "-";
  };
  return leaves.length > 0 && leaves.every(isNumber);
}

/** The writes under a computed key, but for those that only add an empty level or fill a list. */
function writesByObject(graph: FlowGraph): Map<Node, Span[]> {
  const writes = new Map<Node, Span[]>();
  graph.steps.forEach((steps, within) => {
    const isEmpty = (value: Local): boolean =>
      graph.allOrigins(localNode(within, value)).every((node) => {
        const made = graph.definitions.get(node);
        return (
          made !== undefined && (made.kind === "copy" || (made.kind === "new" && made.end - made.start <= "{}".length))
        );
      });
    for (const step of steps) {
      const isStore =
        step.kind === "store" &&
        typeof step.key !== "string" &&
        !isEmpty(step.value) &&
        !isCounter(graph, within, step.key);
      const isCall =
        step.kind === "call" &&
        step.callee.kind !== "value" &&
        WRITES.test(step.callee.name) &&
        graph.calleesOf({ within, instruction: step }).length === 0;
      const object = isStore ? step.object : isCall ? step.args[0]?.value : undefined;
      if (object === undefined) continue;
      const node = localNode(within, object);
      const known = writes.get(node) ?? [];
      if (known.length < MOST_WRITES) writes.set(node, [...known, step]);
    }
  });
  return writes;
}

/** Where the result of a read goes. What was passed to a function does not come back out of it to other callers. */
function placesOf({ copies, intoCalls, outOfCalls }: FlowGraph, { within, instruction }: Step<Read>): Set<Node> {
  const upward = search([localNode(within, instruction.target)], (node) => [
    ...copies.from(node),
    ...outOfCalls.from(node),
  ]);
  return search(upward, (node) => [...copies.from(node), ...intoCalls.from(node)]);
}

const isAt = (
  graph: FlowGraph,
  within: number,
  step: InstructionOf<"load" | "store">,
  read: Pick<Read, "key" | "object">,
): boolean =>
  typeof step.key !== "string" &&
  graph.identity(within, step.key) === graph.identity(within, read.key) &&
  graph.identity(within, step.object) === graph.identity(within, read.object);

/** `merge(to[key], from[key])`, where `merge` is another file's, or was passed in. */
function mergedElsewhere(graph: FlowGraph, { within, instruction: read }: Step<Read>): Span[] {
  return [graph.callsByFirstArgument.get(localNode(within, read.target)) ?? []].flat().filter((instruction) => {
    const { callee, args } = instruction;
    const other = args[1] && graph.definitions.get(localNode(within, args[1].value));
    const name = callee.kind === "value" ? nameOfParameter(graph, within, callee.value) : callee.name;
    const isSameKey = other && isRead(other) && graph.identity(within, other.key) === graph.identity(within, read.key);
    return isSameKey && MERGES.test(name) && graph.calleesOf({ within, instruction }).length === 0;
  });
}

const nameOfParameter = (graph: FlowGraph, within: number, local: Local): string =>
  graph.module.functions[within]?.parameters[local - parameterLocal(0)]?.name ?? graph.identity(within, local);

/** `object[key] = {}` on every way to the read: for `__proto__`, that gave the object a prototype of its own. */
function isJustSet(graph: FlowGraph, { within, instruction: read }: Step<Read>): boolean {
  const block = graph.module.functions[within]?.body?.blocks.find(({ instructions }) => instructions.includes(read));
  const before = block?.instructions.slice(0, block.instructions.indexOf(read)) ?? [];
  return before.some(
    (step) =>
      step.kind === "store" &&
      isAt(graph, within, step, read) &&
      graph.definitions.get(localNode(within, step.value))?.kind === "new",
  );
}

/** `key === "__proto__"` in a function that names the other keys too becomes a call, so that it guards in other files. */
function asKeyTest(
  graph: FlowGraph,
  refusals: Refusals,
  { within, instruction }: Step,
  temporary: () => Local,
): Instruction[] | undefined {
  if (instruction.kind !== "operator" || (instruction.operator !== "==" && instruction.operator !== "!="))
    return undefined;
  const [key, extra] = instruction.operands.filter((local) => {
    const made = graph.definitions.get(localNode(within, local));
    return made?.kind !== "constant" || made.value !== "__proto__";
  });
  if (key === undefined || extra !== undefined || !refusals.namesAllKeys(within)) return undefined;
  if (instruction.operator === "==") return [call("PrototypeChain.isKey", key, instruction.target, instruction)];
  const answer = temporary();
  return [
    call("PrototypeChain.isKey", key, answer, instruction),
    { ...instruction, operator: "not", operands: [answer] },
  ];
}

/** Tests of a key that the engine would take for an allow-list, and that let `__proto__` by. */
function isNoAllowList(graph: FlowGraph, { within, instruction }: Step): boolean {
  if (instruction.kind === "call") return testsOwnKey(graph, { within, instruction });
  const [key, object] = instruction.kind === "operator" && instruction.operator === "in" ? instruction.operands : [];
  // `key in target`, of the very object that is about to be written to.
  const isWrite = (step: Instruction): boolean =>
    step.kind === "store" && key !== undefined && object !== undefined && isAt(graph, within, step, { key, object });
  return key !== undefined && (graph.steps[within]?.some(isWrite) ?? false);
}
