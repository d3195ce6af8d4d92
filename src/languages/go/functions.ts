/** Lowers functions, methods and function literals. */
import type { Parameter } from "../../ir/declaration.js";
import type { FunctionBuilder, Variable } from "../../ir/function-builder.js";
import { Field, type Local, parameterLocal, type Span } from "../../ir/instruction.js";
import type { FunctionHeader } from "../../ir/module-builder.js";
import type { SyntaxNode } from "../syntax/node.js";
import { copyArray, zeroValue } from "./composites.js";
import { Context, type GoFile, Scope, spanOf, type TypeContext } from "./context.js";
import { leave, lowerRecovering } from "./exits.js";
import { ANY } from "./linkage.js";
import { lowerChildren } from "./statements.js";
import { bindTypeParameters, isArray, mayBeStruct, readParameters, readSignature } from "./types.js";

type Identity = Omit<FunctionHeader, "parameters" | "result" | "start" | "end">;

export function lowerDeclaration(file: GoFile, node: SyntaxNode): void {
  const cx = { file, scope: new Scope(file.scope) };
  const name = node.field("name")?.text ?? "_";
  bindTypeParameters(cx, node.field("type_parameters"));
  const receiver = readReceiver(cx, node.field("receiver"));
  const modifiers = /^\p{Lu}/u.test(name) ? ["exported"] : [];
  if (receiver?.type) {
    if (receiver.type.pointer) modifiers.push("pointer-receiver");
    lowerFunction(cx, node, { name, path: `${receiver.type.name}.${name}`, modifiers, receiver, attached: true });
  } else if (name === "init") {
    lowerFunction(cx, node, { name, path: name, role: "module" });
  } else {
    const code = lowerFunction(cx, node, { name, path: name, modifiers });
    file.functions.push([name, code.index]);
  }
}

function readReceiver(cx: TypeContext, list: SyntaxNode | undefined): Parameter | undefined {
  const written = list?.children[0]?.field("type");
  const named = written?.type === "pointer_type" ? written.children[0] : written;
  for (const parameter of named?.field("type_arguments")?.children ?? []) {
    cx.scope.bind(parameter.text, { kind: "type", type: ANY });
  }
  return readParameters(cx, list)[0];
}

export function lowerClosure(outer: Context, node: SyntaxNode): Local {
  const name = `func${++outer.closureCount}`;
  const cx = { file: outer.file, scope: new Scope(outer.scope) };
  const closure = outer.code.closure(lowerFunction(cx, node, { name, path: `${outer.path}.${name}` }, outer), node);
  if (isIterator(node)) collectYields(outer, closure, `${name}.yield`, spanOf(node));
  return closure;
}

function lowerFunction(
  { file, scope }: TypeContext,
  node: SyntaxNode,
  identity: Identity,
  outer?: Context,
): FunctionBuilder {
  const { parameters, results, result } = readSignature({ file, scope }, node);
  const code = file.module.open({ ...identity, parameters, result, ...spanOf(node) }, outer?.code);
  const body = node.field("body");
  // One that is written in assembly stays a bare declaration.
  if (!body) return code;
  const cx = new Context(file, code, identity.path, scope, outer);
  const receive = (parameter: Parameter | undefined, variable: Variable): void => {
    if (!parameter || parameter.name === "_") return;
    const { name, type } = parameter;
    scope.bind(name, { kind: "local", variable, type: type ?? ANY });
    if (isArray(file, type)) {
      code.assign(variable, copyArray(cx, variable.local, type, parameter), parameter);
    } else if (type && mayBeStruct(file, type)) {
      code.emit({ kind: "copy", target: variable.local, value: variable.local, type, byValue: true }, parameter);
    }
  };
  receive(identity.receiver, code.receiver);
  code.parameters.forEach((variable, position) => receive(parameters[position], variable));
  cx.resultTypes = results.map(({ type }) => type ?? ANY);
  if (results.some(({ name }) => name !== "_")) cx.namedResults = results.map((named) => declareResult(cx, named));
  lowerRecovering(cx, body, () => {
    lowerChildren(cx, body);
    cx.statementCount++;
    leave(cx, { start: body.end - 1, end: body.end });
  });
  code.finish();
  return code;
}

function declareResult(cx: Context, result: Parameter): Variable {
  const variable = cx.declare(result.name, result.type);
  cx.code.assign(variable, zeroValue(cx, result.type ?? ANY, result), result);
  return variable;
}

/** `func(yield func(K, V) bool)` */
function isIterator(literal: SyntaxNode): boolean {
  const [only, ...others] = literal.field("parameters")?.children ?? [];
  const yields = only?.field("type")?.field("result")?.text === "bool";
  return yields && others.length === 0 && !literal.field("result");
}

/** Runs an iterator where it is made and keeps what it yields on it, so that `range` reads it like a map. */
function collectYields(outer: Context, iterator: Local, name: string, at: Span): void {
  const { code, file } = outer;
  const holder = code.variable("<iterator>");
  code.assign(holder, iterator, at);
  const parameters = ["<key>", "<value>"].map((parameter) => ({ name: parameter, ...at }));
  const collect = file.module.open(
    { name, path: `${outer.path}.${name}`, parameters, modifiers: ["synthetic"], ...at },
    code,
  );
  collect.store(collect.read(holder), Field.keys, parameterLocal(0), at);
  collect.store(collect.read(holder), Field.any, parameterLocal(1), at);
  collect.return(collect.unknown(at), at);
  collect.finish();
  outer.maybe(at, () => code.call({ kind: "value", value: iterator }, [{ value: code.closure(collect, at) }], at));
}
