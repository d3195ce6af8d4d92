/** Turns shims into the calls that a method makes on its caller's behalf. */
import type { Flow, Model, Operand } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import { parseMethod, qualifiedName } from "./dalvik.js";
import { move } from "./effects.js";
import type { Entry } from "./json.js";
import { CLEAN, lifecycleFlows } from "./lifecycles.js";
import { misplacedIn, modelOf } from "./models.js";
import { callerPort, portAt } from "./ports.js";
import type { Lifecycle, Shim, ShimTarget } from "./schema.js";
import { selectMethods, type Variant } from "./selectors.js";
import { ofParameter, typeNamed } from "./type-constraints.js";

const operandAt = (port: Port): Operand => ({ kind: "port", port });

/** Writes the flows of one shim for one variant of method. */
class ShimWriter {
  readonly flows: Flow[] = [];
  private temporaries = 0;

  constructor(
    private readonly variant: Variant,
    private readonly lifecycles: readonly Lifecycle[],
  ) {}

  add(target: ShimTarget): void {
    const object = this.objectOf(target);
    if (!object) return;
    const lifecycle = this.lifecycles.find(({ method_name }) => method_name === target.lifecycle_name);
    const infers = target.infer_parameters_from_types ?? target.parameters_map === undefined;
    const inferred = (type: string): Operand => (infers ? this.argumentOfType(type) : CLEAN);
    if (lifecycle) this.flows.push(...lifecycleFlows(lifecycle, object, inferred));
    const method = parseMethod(target.method_name ?? "");
    if (!method) return;
    const first = target.static === undefined ? 1 : 0;
    const args = method.parameters.map((type, position) => {
      const mapped = this.port(target.parameters_map?.[`Argument(${first + position})`]);
      return mapped ? operandAt(mapped) : inferred(type);
    });
    const [result, destination] = [this.temporary(), this.port(target.return_to)];
    this.flows.push({ kind: "call", function: object, method: method.name, args, to: result, runs: "once" });
    if (destination) this.flows.push(move(result, destination, "taint"));
  }

  private objectOf(target: ShimTarget): Operand | undefined {
    if (target.static !== undefined) {
      const name = this.hold({ kind: "constant", value: qualifiedName(target.static) });
      return { kind: "named", space: "class", at: name };
    }
    const port = this.port(target.type_of ?? target.reflected_type_of);
    if (!port || target.type_of !== undefined) return port && operandAt(port);
    const instance = this.temporary();
    this.flows.push({ kind: "call", function: operandAt(port), args: [], to: instance, runs: "once" });
    return operandAt(instance);
  }

  /** A library method has no parameter types to infer from. */
  private argumentOfType(type: string): Operand {
    if (this.variant.isLibrary) return CLEAN;
    const where = ofParameter(typeNamed(type), () => undefined);
    return operandAt(portAt({ kind: "args", from: 0, where }));
  }

  private port(text: string | undefined): Port | undefined {
    return text === undefined ? undefined : callerPort(text, this.variant);
  }

  private hold(from: Operand): Port {
    const to = this.temporary();
    this.flows.push({ kind: "move", from, to, carry: "value" });
    return to;
  }

  private temporary(): Port {
    return portAt({ kind: "temp", index: this.temporaries++ });
  }
}

function checkTarget(target: ShimTarget, lifecycles: readonly Lifecycle[], { warn, fail }: Entry<Shim>): void {
  const { method_name: method, lifecycle_name: lifecycle } = target;
  const receivers = [target.type_of, target.reflected_type_of, target.static].filter((each) => each !== undefined);
  if (receivers.length !== 1) fail('a shim\'s callee needs exactly one of "type_of", "reflected_type_of" and "static"');
  if ((method === undefined) === (lifecycle === undefined))
    fail('a shim\'s callee needs exactly one of "method_name" and "lifecycle_name"');
  if (method !== undefined && !parseMethod(method))
    fail(`"${method}" is not a method`, "write it as run:(Ljava/lang/String;)V");
  if (lifecycle !== undefined && !lifecycles.some(({ method_name }) => method_name === lifecycle)) {
    warn(`no lifecycle is named "${lifecycle}", so this callee has no effect`);
  }
}

export function fromShim(entry: Entry<Shim>, lifecycles: readonly Lifecycle[]): Model[] {
  const { where, shim } = entry.value;
  for (const target of shim.callees) checkTarget(target, lifecycles, entry);
  return selectMethods(where, misplacedIn(entry)).flatMap((selection) => {
    const writer = new ShimWriter(selection, lifecycles);
    for (const target of shim.callees) writer.add(target);
    const { flows } = writer;
    // A shim adds calls, and takes nothing from what a library method is assumed to do.
    return flows.length === 0
      ? []
      : modelOf(selection, { flows, ...(selection.isLibrary && { modes: ["pass-through"] }) }, entry);
  });
}
