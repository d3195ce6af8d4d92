/** Prints IR for people. It prints broken IR too, since that is when it is needed. */
import type { FunctionDecl, Module, TypeRef } from "./declaration.js";
import type { Argument, Callee, Exit, Key, Local, Operation } from "./instruction.js";

const local = (value: Local): string => `%${value}`;
const locals = (values: readonly Local[]): string => values.map(local).join(", ");
const key = (value: Key): string => (typeof value === "string" ? `.${value}` : `[${local(value)}]`);
const implicit = (receivers?: readonly Local[]): string => (receivers?.length ? ` on ${locals(receivers)}` : "");
const typed = (type?: TypeRef): string => (type ? `: ${printType(type)}` : "");

function printType({ name, args, pointer }: TypeRef): string {
  return `${pointer ? "*" : ""}${name}${args?.length ? `<${args.map(printType).join(", ")}>` : ""}`;
}

function argument({ value, name, spread }: Argument): string {
  const prefix = spread === "list" ? "..." : spread === "map" ? "**" : "";
  return `${name === undefined ? "" : `${name}=`}${prefix}${local(value)}`;
}

function callee(target: Callee): string {
  switch (target.kind) {
    case "value":
      return local(target.value) + implicit(target.receiver === undefined ? [] : [target.receiver]);
    case "method":
      return `${local(target.receiver)}.${target.name}`;
    case "name":
      return target.name + implicit(target.receivers);
    case "super":
      return `super(${local(target.receiver)}${typed(target.of)}).${target.name}`;
  }
}

function expression(step: Operation | Exit): string {
  switch (step.kind) {
    case "constant":
      return JSON.stringify(step.value);
    case "copy":
      return `${step.byValue ? "duplicate " : ""}${local(step.value)}${typed(step.type)}`;
    case "operator":
      return `${step.operator}(${locals(step.operands)})`;
    case "is":
      return `${local(step.value)} is ${printType(step.type)}`;
    case "concatenate":
      return `concatenate(${locals(step.parts)})`;
    case "new":
      return `new${step.cell ? " cell" : ""}${typed(step.type)}`;
    case "load":
      return local(step.object) + key(step.key);
    case "store":
      return `${local(step.object)}${key(step.key)} = ${local(step.value)}`;
    case "extend":
      return `extend ${local(step.object)} with ${step.with} ${local(step.value)}`;
    case "get":
      return `get ${step.name}${implicit(step.receivers)}`;
    case "set":
      return `set ${step.name}${implicit(step.receivers)} = ${local(step.value)}`;
    case "closure":
      return `${step.of} #${step.index} [${locals(step.scopes.map((capture) => capture.scope))}]`;
    case "call":
      return `${step.mode ?? "call"} ${callee(step.callee)} (${step.args.map(argument).join(", ")})`;
    case "caught":
      return "caught";
    case "jump":
      return `jump b${step.to}`;
    case "branch":
      return `branch ${local(step.condition)} ? b${step.then} : b${step.otherwise}`;
    case "return":
    case "throw":
      return step.value === undefined ? step.kind : `${step.kind} ${local(step.value)}`;
  }
}

const line = (step: Operation | Exit): string =>
  `    ${"target" in step ? `${local(step.target)} = ` : ""}${expression(step)}`;

function printFunction({ path, parameters, result, role, body }: FunctionDecl, index: number): string {
  const list = parameters.map(({ name, type, rest }) => `${rest ? "..." : ""}${name}${typed(type)}`).join(", ");
  const blocks = (body?.blocks ?? []).flatMap(({ instructions, terminator, handler }, number) => [
    `  b${number}${handler === undefined ? "" : ` (handler b${handler})`}:`,
    ...instructions.map(line),
    line(terminator),
  ]);
  return [`#${index} ${role ?? "function"} ${path}(${list})${typed(result)}`, ...blocks].join("\n");
}

export function printModule({ classes, functions }: Module): string {
  const headings = classes.map(
    ({ kind, path, bases }, index) => `#${index} ${kind} ${path}(${bases.map(printType).join(", ")})`,
  );
  return [...headings, ...functions.map(printFunction)].join("\n");
}
