/** Turns lifecycles into the calls that a framework makes on each component. */
import type { Flow, Model, Operand } from "../../spec/model.js";
import { qualifiedName } from "./dalvik.js";
import type { Entry } from "./json.js";
import { qualified } from "./logic.js";
import { JVM } from "./models.js";
import { RETURN } from "./ports.js";
import type { Lifecycle, LifecycleCall } from "./schema.js";

type Graph = NonNullable<Lifecycle["control_flow_graph"]>;
type Step = Readonly<{ call: LifecycleCall; runs: "once" | "maybe" }>;

export const CLEAN: Operand = { kind: "new" };

/** The nodes that can follow `start`, each before those that it leads to. */
function reachableInOrder(graph: Graph, start: string): string[] {
  const seen = new Set<string>();
  const order: string[] = [];
  const visit = (name: string): void => {
    if (seen.has(name) || !Object.hasOwn(graph, name)) return;
    seen.add(name);
    graph[name]?.successors.toReversed().forEach(visit);
    order.unshift(name);
  };
  visit(start);
  return order;
}

/** A graph as a sequence. After the first fork each call may be skipped, and each loop goes round once more. */
function stepsOfGraph(graph: Graph): Step[] {
  const order = reachableInOrder(graph, "entry");
  const firstFork = order.findIndex((name) => (graph[name]?.successors.length ?? 0) > 1);
  const loopHead = order.findIndex((name, index) =>
    order.slice(index).some((later) => graph[later]?.successors.includes(name)),
  );
  const stepsOf = (name: string, isCertain: boolean): Step[] =>
    (graph[name]?.instructions ?? []).map((call) => ({ call, runs: isCertain ? "once" : "maybe" }));
  return [
    ...order.flatMap((name, index) => stepsOf(name, firstFork < 0 || index <= firstFork)),
    ...(loopHead < 0 ? [] : order.slice(loopHead).flatMap((name) => stepsOf(name, false))),
  ];
}

/** The calls of a lifecycle, made on one object. `argument` gives what is passed for a parameter of that type. */
export function lifecycleFlows(
  { callees, control_flow_graph: graph }: Lifecycle,
  object: Operand,
  argument: (type: string) => Operand,
): Flow[] {
  const steps = graph ? stepsOfGraph(graph) : (callees ?? []).map((call): Step => ({ call, runs: "once" }));
  // The object has been made already.
  return steps
    .filter(({ call }) => call.method_name !== "<init>")
    .map(({ call, runs }) => ({
      kind: "call",
      function: object,
      method: call.method_name,
      args: call.argument_types.map(argument),
      runs,
    }));
}

export function fromLifecycle({ value, origin, warn, fail }: Entry<Lifecycle>): Model[] {
  const { callees, control_flow_graph: graph } = value;
  if (!callees === !graph) fail('a lifecycle needs exactly one of "callees" and "control_flow_graph"');
  const wanted = graph ? ["entry", ...Object.values(graph).flatMap(({ successors }) => successors)] : [];
  for (const name of wanted) if (graph && !Object.hasOwn(graph, name)) fail(`the graph has no node "${name}"`);
  const calls = callees ?? Object.values(graph ?? {}).flatMap(({ instructions }) => instructions);
  if (calls.some((call) => call.skip_base_implementation)) warn('"skip_base_implementation" has no effect');
  const base = qualified({ equals: qualifiedName(value.base_class_name) });
  return [
    {
      selector: { subject: "type", where: { is: "extends", where: base, transitive: true, includeSelf: false } },
      origin,
      families: JVM,
      optional: true,
      flows: lifecycleFlows(value, { kind: "port", port: RETURN }, () => CLEAN),
    },
  ];
}
