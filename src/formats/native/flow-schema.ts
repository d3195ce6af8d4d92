/** The syntax of ports, operands and flows. */
import * as z from "zod";
import type { Feature, Flow, Operand } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import { didYouMean } from "../../spec/problem.js";
import type { Constraint } from "../../spec/selector.js";
import { parsePort, portExamples } from "./port-syntax.js";
import { compact, flatMany, literal, many, regex, reject, word, words } from "./schema-parts.js";
import { portFilter } from "./selector-schema.js";

type PortText = string | Readonly<{ port: string; where: Constraint }>;

const portText: z.ZodType<PortText> = z.union([z.string(), z.strictObject({ port: z.string(), where: portFilter })]);

function readPort(text: string, where: Constraint | undefined, context: z.RefinementCtx): Port {
  const port = parsePort(text);
  if (port === undefined) {
    const hint = didYouMean(text, portExamples) ?? "ports look like return, this, arg(0), arg(name).field or param(0)";
    return reject(context, `"${text}" is not a port`, hint);
  }
  if (where === undefined) return port;
  const { root, path } = port;
  if (root.kind === "args" || root.kind === "params") return { root: { ...root, where }, path };
  return reject(context, `"where" cannot filter "${text}"`, "it applies to arg(*), arg(1..) and param(*)");
}

const unpack = (given: PortText): { port: string; where?: Constraint } =>
  typeof given === "string" ? { port: given } : given;

export const port: z.ZodType<Port> = portText
  .transform((given, context) => readPort(unpack(given).port, unpack(given).where, context))
  .meta({ id: "port", description: "return, this, arg(0), arg(name), arg(*), param(0) or the like, with a path" });

export const ports = many(port).meta({ id: "ports" });

export const features = many<Feature>(
  z.union([word, z.strictObject({ name: word, of: z.enum(["value", "type"]), at: port })]),
).meta({ id: "features", description: "Tags shown beside a trace" });

export const operand: z.ZodType<Operand> = z
  .union([
    portText.transform((given, context): Operand => {
      const { port: text, where } = unpack(given);
      const [prefix = ""] = /^(?:\.\.\.|\*\*)/.exec(text) ?? [];
      const spread = prefix === "" ? undefined : prefix === "..." ? "list" : "map";
      return compact({ kind: "port", port: readPort(text.slice(prefix.length), where, context), spread });
    }),
    z
      .strictObject({ new: word.optional(), source: word.optional() })
      .transform(({ new: type, source }): Operand => compact({ kind: "new", type, source })),
    z.strictObject({ constant: literal }).transform(({ constant }): Operand => ({ kind: "constant", value: constant })),
    z
      .strictObject({ named: word, at: port })
      .transform(({ named, at }): Operand => ({ kind: "named", space: named, at })),
  ])
  .meta({ id: "operand" });

const move = z
  .strictObject({
    from: many(operand),
    to: ports,
    carry: z.enum(["taint", "value", "fields", "elements", "copy"]).default("taint"),
    replace: z.boolean().optional(),
    transforms: words.optional(),
    features: features.optional(),
  })
  .transform(({ from: inputs, to: outputs, ...rest }) =>
    inputs.flatMap((from, index) => {
      // A further value must not take the place of the first.
      const joins = index > 0 && rest.carry === "value" ? { replace: false } : {};
      return outputs.map((to): Flow => ({ kind: "move", from, to, ...rest, ...joins }));
    }),
  );

const call = z
  .strictObject({
    call: many(operand),
    method: words.optional(),
    this: operand.optional(),
    with: many(operand).default([]),
    rest: operand.optional(),
    to: port.optional(),
    keeps: port.optional(),
    test: z.enum(["none", "any", "returns"]).optional(),
    runs: z.enum(["once", "maybe", "later"]).default("once"),
  })
  .transform(({ call: callees, method: methods = [undefined], this: receiver, with: args, ...rest }) =>
    callees.flatMap((callee) =>
      methods.map((method): Flow => compact({ kind: "call", function: callee, method, receiver, args, ...rest })),
    ),
  );

const text = (how: "concatenate" | "format", parts: readonly Port[], outputs: readonly Port[]): Flow[] =>
  outputs.map((to) => ({ kind: "text", how, parts, to }));

export const flows = flatMany<Flow>(
  z.union([
    move,
    call,
    z
      .strictObject({ concatenate: ports, to: ports })
      .transform((flow) => text("concatenate", flow.concatenate, flow.to)),
    z.strictObject({ format: ports, to: ports }).transform((flow) => text("format", flow.format, flow.to)),
    z
      .strictObject({ remove: ports, shift: z.boolean().optional() })
      .transform(({ remove, ...rest }) => remove.map((at): Flow => ({ kind: "remove", at, ...rest }))),
    z
      .strictObject({ outline: ports, to: port })
      .transform(({ outline, to }): Flow[] => [{ kind: "outline", of: outline, to }]),
    z
      .strictObject({ fields: port, method: word, from: port, to: port })
      .transform(({ fields, ...rest }): Flow[] => [{ kind: "each-field", outline: fields, ...rest }]),
    z
      .strictObject({ captures: regex, in: port, from: operand, to: port })
      .transform(({ captures, ...rest }): Flow[] => [{ kind: "captures", pattern: { regex: captures }, ...rest }]),
    z
      .strictObject({ store: operand, table: port })
      .transform(({ store, table }): Flow[] => [{ kind: "store", from: store, record: { at: table } }]),
    z
      .strictObject({ store: operand, key: port, in: word })
      .transform(({ store, key, in: space }): Flow[] => [{ kind: "store", from: store, record: { space, at: key } }]),
    z
      .strictObject({ load: port, table: port })
      .transform(({ load, table }): Flow[] => [{ kind: "load", to: load, record: { at: table } }]),
    z
      .strictObject({ load: port, key: port, in: word })
      .transform(({ load, key, in: space }): Flow[] => [{ kind: "load", to: load, record: { space, at: key } }]),
    z
      .strictObject({ publish: operand, on: port })
      .transform(({ publish, on }): Flow[] => [{ kind: "publish", from: publish, on }]),
    z
      .strictObject({ receive: port, on: port })
      .transform(({ receive, on }): Flow[] => [{ kind: "receive", to: receive, on }]),
    z.strictObject({ assume: port }).transform((flow): Flow[] => [{ kind: "assume", at: flow.assume }]),
    z
      .strictObject({ throw: z.union([z.literal(true), port]), runs: z.literal("maybe").optional() })
      .transform(({ throw: from, runs }): Flow[] => [
        compact({ kind: "throw", from: from === true ? undefined : from, runs }),
      ]),
  ]),
);
