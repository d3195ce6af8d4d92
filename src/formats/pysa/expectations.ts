/** Checks a query's `expected_models` and `unexpected_models` against what it says of the scanned code. */
import type { Port } from "../../spec/port.js";
import type { ConfigProblem } from "../../spec/problem.js";
import type { Constraint } from "../../spec/selector.js";
import type { ProgramView } from "../../spec/view.js";
import type { Expectation } from "./context.js";
import type { Draft } from "./definitions.js";
import { allOf, nameIs, qualifiedIs } from "./selectors.js";

export function verifyExpectations(expectations: readonly Expectation[], program: ProgramView): ConfigProblem[] {
  return expectations.flatMap((expectation): ConfigProblem[] => {
    const cause = faultOf(expectation, program);
    return cause === undefined ? [] : [{ ...expectation.origin, severity: "warning", cause }];
  });
}

function faultOf({ name, query, model, isExpected }: Expectation, program: ProgramView): string | undefined {
  const subject = query[0]?.selector.subject;
  if (subject === undefined || !program.matches(name, { subject, where: allOf() })) return undefined;
  const matching = query.filter(({ selector }) => program.matches(name, selector));
  if (matching.length === 0) return isExpected ? `the query does not match ${name}` : undefined;
  const given = factsOf(matching, name, program);
  const listed = factsOf(model, name, program);
  if ((given === listed) === isExpected) return undefined;
  return isExpected ? `the query gives ${name} ${given}, not ${listed}` : `the query gives ${name} ${given}`;
}

/** What the drafts say of one declaration, in words that do not depend on how they chose its parameters. */
function factsOf(drafts: readonly Draft[], name: string, program: ProgramView): string {
  const parameters = program.functions.find((each) => each.name === name)?.parameters ?? [];
  const meeting = (where: Constraint = allOf()): string[] =>
    parameters
      .map((parameter) => parameter.name)
      .filter((parameter) => {
        const test = allOf(qualifiedIs(name), { is: "parameter", where: allOf(nameIs(parameter), where) });
        return program.matches(name, { subject: "function", where: test });
      });
  function places({ root }: Port): string[] {
    if (root.kind === "args" && root.from > 0) return meeting({ is: "position", compare: ">=", value: root.from });
    if (root.kind === "args" || root.kind === "params") return meeting(root.where);
    if (root.kind === "this" || root.kind === "param-this") return ["self"];
    if (root.kind !== "arg" && root.kind !== "param") return ["its value"];
    return root.name === undefined
      ? meeting({ is: "position", compare: "==", value: root.position ?? 0 })
      : [root.name];
  }
  const at = (what: string, port: Port): string[] => places(port).map((place) => `${what} on ${place}`);
  const facts = drafts.flatMap(({ sources = [], sinks = [], flows = [], sanitizers = [], modes = [] }) => [
    ...sources.flatMap((source) => at(`TaintSource[${source.kind}]`, source.at)),
    ...sinks.flatMap((sink) => at(`TaintSink[${sink.kind}]`, sink.at)),
    ...flows.flatMap((flow) =>
      flow.kind === "move" && flow.from.kind === "port" ? at("TaintInTaintOut", flow.from.port) : [],
    ),
    ...sanitizers.map(() => "Sanitize"),
    ...modes,
  ]);
  return [...new Set(facts)].sort().join(" and ") || "nothing";
}
