/** Settles the positions of a library function's arguments from their names, where a model lists its parameters. */
import type { Feature, Flow, Model } from "./model.js";
import type { Port } from "./port.js";

/** In a list of parameters, those after it can be passed by name only. */
const NAMED_ONLY = "*";

export function withPositions(model: Model, parameters: readonly string[]): Model {
  const positional = parameters.includes(NAMED_ONLY) ? parameters.indexOf(NAMED_ONLY) : parameters.length;
  function place(port: Port): Port {
    const name = port.root.kind === "arg" ? port.root.name : undefined;
    const position = name === undefined ? -1 : parameters.indexOf(name);
    return position < 0 ? port : { ...port, root: { kind: "arg", name, ...(position < positional && { position }) } };
  }
  const placed = <Part extends { readonly at?: Port }>(part: Part): Part =>
    part.at ? { ...part, at: place(part.at) } : part;
  const featured = <Part extends { readonly features?: readonly Feature[] }>(part: Part): Part => ({
    ...part,
    features: part.features?.map((feature) => (typeof feature === "string" ? feature : placed(feature))),
  });
  const placeFlow = (flow: Flow): Flow =>
    flow.kind === "move" && flow.from.kind === "port"
      ? featured({ ...flow, from: { ...flow.from, port: place(flow.from.port) }, to: place(flow.to) })
      : flow;
  return {
    ...model,
    when: model.when?.map(placed),
    unless: model.unless?.map(placed),
    sources: model.sources?.map(placed).map(featured),
    sinks: model.sinks?.map(placed).map(featured),
    sanitizers: model.sanitizers?.map(placed),
    guards: model.guards?.map(placed),
    tags: model.tags?.map(placed).map(featured),
    flows: model.flows?.map(placeFlow),
  };
}
