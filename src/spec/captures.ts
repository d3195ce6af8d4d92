/** Spells out the port `captured` for one function, as a path to each variable that its body takes from outside. */
import { CALLEE, isCapturedField, isScopeField, type Local } from "../ir/instruction.js";
import type { FunctionSymbol } from "../program/symbols.js";
import type { Flow, Model } from "./model.js";
import type { Port } from "./port.js";

const isCaptured = ({ root }: Port): boolean => root.kind === "captured";
const inputOf = (flow: Flow): Port | undefined =>
  flow.kind === "move" && flow.from.kind === "port" ? flow.from.port : undefined;

export function withCaptures(model: Model, symbol: FunctionSymbol): Model {
  const { sources, sinks, flows } = model;
  const ports = [...(sources ?? []), ...(sinks ?? [])]
    .map(({ at }) => at)
    .concat(flows?.flatMap((flow) => inputOf(flow) ?? []) ?? []);
  if (!ports.some(isCaptured)) return model;
  const variables = capturesOf(symbol);
  const spell = (port: Port): Port[] =>
    isCaptured(port) ? variables.map(({ root, path }) => ({ root, path: [...path, ...port.path] })) : [port];
  return {
    ...model,
    sources: sources?.flatMap((source) => spell(source.at).map((at) => ({ ...source, at }))),
    sinks: sinks?.flatMap((sink) => spell(sink.at).map((at) => ({ ...sink, at }))),
    flows: flows?.flatMap((flow): Flow[] => {
      const input = inputOf(flow);
      return input && flow.kind === "move"
        ? spell(input).map((port) => ({ ...flow, from: { kind: "port", port } }))
        : [flow];
    }),
  };
}

function capturesOf({ declaration }: FunctionSymbol): Port[] {
  const scopes = new Map<Local, string>();
  const variables = new Map<string, Port>();
  for (const step of declaration.body?.blocks.flatMap((block) => block.instructions) ?? []) {
    if ((step.kind !== "load" && step.kind !== "store") || typeof step.key !== "string") continue;
    if (step.kind === "load" && step.object === CALLEE && isScopeField(step.key)) scopes.set(step.target, step.key);
    const scope = scopes.get(step.object);
    if (scope === undefined || !isCapturedField(step.key)) continue;
    variables.set(scope + step.key, {
      root: { kind: "callee" },
      path: [scope, step.key].map((name) => ({ kind: "field", name })),
    });
  }
  return [...variables.values()];
}
