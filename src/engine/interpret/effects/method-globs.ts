/** A `call` flow whose method is a glob, as when a server exposes every method of an object that it is given. */
import { compilePattern } from "../../../spec/pattern.js";
import { type Engine, memoised } from "../../engine.js";
import { publicMethods } from "../calls/hierarchy.js";
import { CALLED } from "../../domain/summary.js";
import { callBack } from "./callbacks.js";
import { type FlowOf, operandsOf } from "./flows.js";
import type { Ports } from "./ports.js";

export const isGlob = (method: string | undefined): method is string => method !== undefined && /[*{]/.test(method);

const matcherOf = memoised((_: Engine, glob: string) => compilePattern({ glob }));

/** Calls each method of the project that the glob matches. `*` passes over names that start with an underscore. */
export function callMatching(ports: Ports, flow: FlowOf<"call">, glob: string): void {
  const { frame } = ports;
  const matches = matcherOf(frame.engine, glob);
  const names = operandsOf(ports, flow.function).flatMap(({ value }) => {
    frame.demandMember(value, CALLED);
    return value.types.flatMap((type) =>
      type.kind === "instance" || type.kind === "class" ? publicMethods(frame.engine, type.of) : [],
    );
  });
  for (const method of new Set(names)) {
    if (matches(method) && !(glob.startsWith("*") && method.startsWith("_")))
      callBack(ports, { ...flow, method, runs: "maybe" });
  }
}
