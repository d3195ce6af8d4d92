/** Decides whether the code around a computed read keeps its key from picking a prototype. */
import type { Instruction, InstructionOf, Local } from "../../../ir/instruction.js";
import { localsRead } from "../../../ir/instruction.js";
import { globalReference } from "../linkage.js";
import { type FlowGraph, localNode, type Node, search, type Step } from "./flow-graph.js";
import { isKeyOf } from "./own-keys.js";

/** What a function has to do with. Denylists come in too many forms to tell by their tests, but all name their keys. */
const Sign = { proto: 1, constructorKey: 2, objectTest: 4, functionTest: 8, admitsFunctions: 16 } as const;

const OWN_TEST = /hasOwn|(?:^|[. ])(?:has|own|isOwn\w*|getOwnPropertyDescriptor|propertyIsEnumerable)\b/i;
const OBJECT_TEST = /is_?(?:plain|merge?able|record|obj)|typeof\.object/i;

const calleeName = ({ callee }: InstructionOf<"call">): string => (callee.kind === "value" ? "" : callee.name);

function signsOfStep(step: Instruction): number {
  if (step.kind === "call") {
    const name = calleeName(step);
    return OBJECT_TEST.test(name)
      ? Sign.objectTest
      : name === globalReference("typeof.function")
        ? Sign.functionTest
        : 0;
  }
  const text = step.kind === "constant" ? String(step.value) : step.kind === "store" ? String(step.key) : "";
  if (step.kind === "store") return text === "__proto__" ? Sign.proto : 0;
  return (text.includes("__proto__") ? Sign.proto : 0) | (/constructor|prototype/.test(text) ? Sign.constructorKey : 0);
}

export class Refusals {
  /** The keys that each variable's value was made from. */
  private readonly variableSigns = new Map<Node, number>();
  private readonly signs = new Map<string, number>();
  /** Where objects with no prototype go. */
  private readonly bare = new Set<Node>();
  /** What is tested for being an object. */
  private readonly tested = new Set<Node>();

  constructor(private readonly graph: FlowGraph) {
    graph.steps.forEach((steps, within) => {
      const held = new Map<Local, number>();
      for (const step of steps) {
        const own = step.kind === "constant" ? signsOfStep(step) : 0;
        const signs = localsRead(step).reduce((all: number, local) => all | (held.get(local) ?? 0), own);
        const variable = graph.variableOf(step);
        if (this.makesBareObject(within, step) && "target" in step)
          for (const node of search([localNode(within, step.target)], (each) => graph.copies.from(each)))
            this.bare.add(node);
        if (step.kind === "call" && signsOfStep(step) === Sign.objectTest)
          for (const { value } of step.args) this.tested.add(localNode(within, value));
        if (signs === 0) continue;
        if (variable !== undefined && !("target" in step)) this.variableSigns.set(variable, signs);
        else if ("target" in step) held.set(step.target, signs);
        else if ("object" in step) held.set(step.object, signs);
      }
    });
  }

  /** It is `partial` if it rests on a test of other values than the one that is read, which may still be a function. */
  of(read: Step<InstructionOf<"load">>): "whole" | "partial" | "none" {
    const { within, instruction } = read;
    if (this.bare.has(localNode(within, instruction.object)) || this.testsOwnership(within, instruction))
      return "whole";
    if (typeof instruction.key !== "string" && isKeyOf(this.graph, within, instruction.key, instruction.object))
      return "whole";
    if (this.hasSigns(within, namesAllKeys)) return "whole";
    if (!this.hasSigns(within, isEnough)) return "none";
    return this.testsForObject(read) ? "whole" : "partial";
  }

  private testsForObject({ within, instruction }: Step<InstructionOf<"load">>): boolean {
    const { graph } = this;
    const object = graph.identity(within, instruction.object);
    const reads = (graph.steps[within] ?? []).flatMap((step) =>
      step.kind === "load" && typeof step.key !== "string" && graph.identity(within, step.object) === object
        ? [localNode(within, step.target)]
        : [],
    );
    const places = search(reads, (node) => [...graph.copies.from(node), ...graph.intoCalls.from(node)]);
    return [...places].some((node) => this.tested.has(node));
  }

  /** Of a function with those around it, or together with each of its callers. */
  private hasSigns(within: number, suffice: (signs: number) => boolean): boolean {
    const outermost = this.namedAround(within);
    const own = this.signsOf(within, 2) | this.signsOf(outermost, 2);
    const callers = [...(this.graph.callers.get(outermost) ?? [])].filter(
      (caller) => this.namedAround(caller) !== outermost,
    );
    return (
      suffice(own) ||
      (callers.length > 0 && callers.every((caller) => suffice(own | this.signsOf(this.namedAround(caller), 2))))
    );
  }

  /** Whether a function names every key that leads to a prototype. */
  namesAllKeys(index: number): boolean {
    return namesAllKeys(this.signsOf(index, 0));
  }

  /** A callback counts as a part of the function that it is written in. */
  private namedAround(index: number): number {
    const { name, parent } = this.graph.module.functions[index] ?? {};
    const isPart =
      name === "<anonymous>" && parent !== undefined && this.graph.module.functions[parent]?.role !== "module";
    return isPart ? this.namedAround(parent) : index;
  }

  /** Of a function, the variables that it reads, and the functions that it uses, `depth` deep. */
  private signsOf(index: number, depth: number): number {
    const key = `${index} ${depth}`;
    let signs = this.signs.get(key);
    if (signs !== undefined) return signs;
    signs = 0;
    for (const step of this.graph.steps[index] ?? []) {
      signs |= signsOfStep(step) | (this.variableSigns.get(this.graph.variableOf(step) ?? "") ?? 0);
      for (const used of depth > 0 ? this.functionsUsed(index, step) : []) {
        const tests = Sign.objectTest | Sign.functionTest;
        const isLax =
          OBJECT_TEST.test(this.graph.module.functions[used]?.name ?? "") && (this.signsOf(used, 0) & tests) === tests;
        signs |= this.signsOf(used, depth - 1) | (isLax ? Sign.admitsFunctions : 0);
      }
    }
    this.signs.set(key, signs);
    return signs;
  }

  private functionsUsed(within: number, instruction: Instruction): number[] {
    if (instruction.kind !== "call") return [];
    const callbacks = instruction.args.flatMap(({ value }) => this.graph.functionsAt(localNode(within, value)));
    return [...this.graph.calleesOf({ within, instruction }), ...callbacks];
  }

  private makesBareObject(within: number, step: Instruction): boolean {
    const [argument] = step.kind === "call" && calleeName(step) === "create" ? step.args : [];
    const prototype = argument && this.graph.definitions.get(localNode(within, argument.value));
    return prototype?.kind === "constant" && prototype.value === null;
  }

  /** `Object.hasOwn(object, key)` and its kin, of the very object that is read. */
  private testsOwnership(within: number, { object }: InstructionOf<"load">): boolean {
    const { graph } = this;
    const subject = graph.identity(within, object);
    return (graph.steps[within] ?? []).some((step) => {
      if (step.kind !== "call") return false;
      const operands = localsRead(step).map((local) => graph.identity(within, local));
      return (
        operands.includes(subject) && OWN_TEST.test(`${operands[0] === subject ? "" : operands[0]} ${calleeName(step)}`)
      );
    });
  }
}

const namesAllKeys = (signs: number): boolean => (signs & Sign.proto) !== 0 && (signs & Sign.constructorKey) !== 0;

/** `constructor.prototype` leads through a function, so it is closed to a walk that enters only objects. */
function isEnough(signs: number): boolean {
  const entersOnlyObjects = (signs & Sign.objectTest) !== 0 && (signs & Sign.admitsFunctions) === 0;
  return (signs & Sign.proto) !== 0 && ((signs & Sign.constructorKey) !== 0 || entersOnlyObjects);
}

/** `for (key in object) if (hasOwn(object, key))` says nothing of the key, though it looks like an allow-list. */
export function testsOwnKey(graph: FlowGraph, { within, instruction }: Step<InstructionOf<"call">>): boolean {
  const operands = localsRead(instruction);
  const [first, object, key] = [operands[0], operands.at(-2), operands.at(-1)];
  if (first === undefined || object === undefined || key === undefined) return false;
  if (!OWN_TEST.test(`${graph.identity(within, first)} ${calleeName(instruction)}`)) return false;
  return isKeyOf(graph, within, key, object);
}
