/** How values move between the variables and functions of one file, whatever the order of statements. */
import type { FunctionDecl, Module } from "../../../ir/declaration.js";
import type { Instruction, InstructionOf, Local } from "../../../ir/instruction.js";
import {
  CALLEE,
  instructionsIn,
  isCapturedField,
  isScopeField,
  parameterLocal,
  scopeField,
  THIS,
} from "../../../ir/instruction.js";
import { type Linkage, parseReference } from "../linkage.js";

/** A local, a variable, a function, what a function returns, or every member of one name. */
export type Node = string;

export const localNode = (within: number, local: Local): Node => `${within} ${local}`;
export const functionNode = (index: number): Node => `function ${index}`;
export const resultNode = (index: number): Node => `result ${index}`;
const memberNode = (name: string): Node => `member ${name}`;

export interface Step<Kind extends Instruction = Instruction> {
  readonly within: number;
  readonly instruction: Kind;
}

export class Edges {
  private readonly targets = new Map<Node, Node[]>();

  add(from: Node, to: Node): void {
    const known = this.targets.get(from);
    if (known) known.push(to);
    else this.targets.set(from, [to]);
  }

  from(node: Node): readonly Node[] {
    return this.targets.get(node) ?? [];
  }
}

/** One search sees no more nodes than this, which keeps the cost linear. */
const LONGEST_SEARCH = 300;

export function search(start: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const seen = new Set(start);
  for (const node of seen) {
    if (seen.size > LONGEST_SEARCH) break;
    for (const other of next(node)) seen.add(other);
  }
  return seen;
}

export const stepsOf = ({ body }: FunctionDecl): Instruction[] => instructionsIn(body);

const isShift = (step: Instruction): boolean =>
  step.kind === "call" && step.callee.kind === "method" && step.callee.name === "shift";

export class FlowGraph {
  /** Assignments, and the same backwards. */
  readonly copies = new Edges();
  readonly origins = new Edges();
  /** From arguments to parameters, and from results to calls. */
  readonly intoCalls = new Edges();
  readonly outOfCalls = new Edges();
  readonly steps: readonly (readonly Instruction[])[];
  /** The last instruction that writes each local. */
  readonly definitions = new Map<Node, Instruction>();
  readonly callsByFirstArgument = new Map<Node, InstructionOf<"call">>();
  readonly callers = new Map<number, Set<number>>();
  /** The variable that an instruction reads or writes. */
  private readonly variables = new Map<Instruction, Node>();
  private readonly members = new Edges();
  private readonly functions = new Map<Node, number[]>();

  constructor(readonly module: Module<Linkage>) {
    this.steps = module.functions.map(stepsOf);
    module.functions.forEach((declaration, within) => this.addFunction(declaration, within));
    this.steps.forEach((steps, within) => {
      for (const instruction of steps) if (instruction.kind === "call") this.addCall({ within, instruction });
    });
  }

  variableOf(instruction: Instruction): Node | undefined {
    return this.variables.get(instruction);
  }

  /** The same for two locals that were read from one variable or field path. */
  identity(within: number, local: Local): Node {
    const node = localNode(within, local);
    const step = this.definitions.get(node);
    if (step?.kind !== "load" && step?.kind !== "get") return node;
    const isField = step.kind === "load" && typeof step.key === "string" && step.object !== local;
    return this.variables.get(step) ?? (isField ? `${this.identity(within, step.object)}.${step.key}` : node);
  }

  /** A node, and all that is assigned to it through any number of copies. */
  allOrigins(node: Node): Node[] {
    return [...search([node], (each) => this.origins.from(each))];
  }

  /** The functions of this file that a value may be. */
  functionsAt(node: Node): number[] {
    const known = this.functions.get(node);
    if (known) return known;
    const found = search([node], (each) => [...this.origins.from(each), ...this.members.from(each)]);
    const functions = [...found].flatMap((each) =>
      each.startsWith("function ") ? Number(each.slice("function ".length)) : [],
    );
    this.functions.set(node, functions);
    return functions;
  }

  calleesOf({ within, instruction: { callee } }: Step<InstructionOf<"call">>): number[] {
    if (callee.kind === "name") return this.functionsAt(this.named(callee.name));
    if (callee.kind === "value") return this.functionsAt(localNode(within, callee.value));
    return this.functionsAt(callee.name === "call" ? localNode(within, callee.receiver) : memberNode(callee.name));
  }

  private named(reference: string): Node {
    const { root } = parseReference(reference);
    const referent = root.kind === "declaration" ? this.module.linkage.referents[root.number] : undefined;
    return referent?.[0] === "function" ? functionNode(referent[1]) : `variable ${reference}`;
  }

  private copy(from: Node, to: Node): void {
    this.copies.add(from, to);
    this.origins.add(to, from);
  }

  private addFunction({ body, name, owner }: FunctionDecl, within: number): void {
    const node = (local: Local): Node => localNode(within, local);
    const scopes = new Map<Local, string>();
    this.copy(functionNode(within), node(CALLEE));
    if (owner !== undefined) this.members.add(memberNode(name), functionNode(within));
    for (const step of this.steps[within] ?? []) {
      if ("target" in step) this.definitions.set(node(step.target), step);
      if (step.kind === "copy") this.copy(node(step.value), node(step.target));
      if (step.kind === "closure" && step.of === "function") this.copy(functionNode(step.index), node(step.target));
      if (step.kind === "operator" && step.operator === "either")
        for (const operand of step.operands) this.copy(node(operand), node(step.target));
      if (step.kind === "get" || step.kind === "set") this.variables.set(step, this.named(step.name));
      if ((step.kind === "load" || step.kind === "store") && typeof step.key === "string") {
        if (isCapturedField(step.key))
          this.variables.set(step, (scopes.get(step.object) ?? scopeField(within)) + step.key);
        else if (step.kind === "store") this.members.add(memberNode(step.key), node(step.value));
        else if (isScopeField(step.key)) scopes.set(step.target, step.key);
        else this.members.add(node(step.target), memberNode(step.key));
      }
      this.addField(within, step);
      const variable = this.variables.get(step);
      if (variable !== undefined && "target" in step) this.copy(variable, node(step.target));
      else if (variable !== undefined && (step.kind === "set" || step.kind === "store"))
        this.copy(node(step.value), variable);
    }
    for (const { terminator } of body?.blocks ?? [])
      if (terminator.kind === "return" && terminator.value !== undefined)
        this.copy(node(terminator.value), resultNode(within));
  }

  /** What is put in a literal or kept in `this` comes out of any field of that name. A position counts in its function. */
  private addField(within: number, step: Instruction): void {
    if ((step.kind !== "load" && step.kind !== "store") || typeof step.key !== "string" || step.key.startsWith("<"))
      return;
    const field = /^\d/.test(step.key) ? `field ${within} ${step.key}` : `field ${step.key}`;
    if (step.kind === "load") return this.copies.add(field, localNode(within, step.target));
    if (step.object === THIS || this.definitions.get(localNode(within, step.object))?.kind === "new")
      this.copies.add(localNode(within, step.value), field);
  }

  private addCall(step: Step<InstructionOf<"call">>): void {
    const { within, instruction } = step;
    const { callee, target } = instruction;
    const method = callee.kind === "method" ? callee.name : undefined;
    const args = instruction.args.slice(method === "call" ? 1 : 0).map(({ value }) => localNode(within, value));
    if (args[0] !== undefined) this.callsByFirstArgument.set(args[0], instruction);
    for (const index of this.calleesOf(step)) {
      this.callers.set(index, (this.callers.get(index) ?? new Set<number>()).add(within));
      this.outOfCalls.add(resultNode(index), localNode(within, target));
      args.forEach((argument, position) => {
        for (const parameter of this.receiversOf(index, position)) this.intoCalls.add(argument, parameter);
      });
    }
    // `each(object, callback, thisArg)`
    const [callback, thisArg] = args.slice(-2);
    if (callback !== undefined && thisArg !== undefined)
      for (const index of this.functionsAt(callback)) this.intoCalls.add(thisArg, localNode(index, THIS));
    if (method !== "reduce" && method !== "reduceRight") return;
    for (const index of args.slice(0, 1).flatMap((callback) => this.functionsAt(callback))) {
      if (args[1] !== undefined) this.intoCalls.add(args[1], localNode(index, parameterLocal(0)));
      this.outOfCalls.add(resultNode(index), localNode(index, parameterLocal(0)));
      this.outOfCalls.add(resultNode(index), localNode(within, target));
    }
  }

  /** The parameter at a position, and what is taken from `arguments` or a rest parameter and may be that argument. */
  private receiversOf(index: number, position: number): Node[] {
    const { parameters = [] } = this.module.functions[index] ?? {};
    const rest = parameters.findIndex((parameter) => parameter.rest);
    const node = (local: Local): Node => localNode(index, local);
    const named = position < (rest < 0 ? parameters.length : rest) ? [node(parameterLocal(position))] : [];
    if (rest < 0) return named;
    const lists = new Set([parameterLocal(rest)]);
    const taken: Node[] = [];
    const steps = this.steps[index] ?? [];
    const isShifted = steps.some(isShift);
    for (const step of steps) {
      if (step.kind === "extend" && lists.has(step.value)) lists.add(step.object);
      if (step.kind === "copy" && lists.has(step.value)) lists.add(step.target);
      if (step.kind === "load" && lists.has(step.object)) {
        const offset = parameters[rest]?.name === "<arguments>" ? 0 : rest;
        if (typeof step.key !== "string" || isShifted || step.key === String(position - offset))
          taken.push(node(step.target));
      }
      if (step.kind !== "call" || step.callee.kind !== "method") continue;
      const isOfList = [step.callee.receiver, ...step.args.map(({ value }) => value)].some((local) => lists.has(local));
      if (!isOfList) continue;
      if (isShift(step)) taken.push(node(step.target));
      else lists.add(step.target);
    }
    return [...named, ...taken];
  }
}
