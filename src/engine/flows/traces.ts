/** Turns a trace into the steps that a reader sees. */
import { stepsOf, type Trace } from "../domain/trace.js";
import { isCalleeSet } from "../interpret/calls/many-callees.js";
import { BOUND, type Doubt, type TraceStep } from "../result.js";
import type { Filter } from "../domain/filter.js";
import { isInternal, VALUE } from "../domain/location.js";
import type { Publication } from "../domain/variant.js";

/** A call to one of many functions is shown as a call to the one that the taint went through. */
export function visibleSteps(trace: Trace, filter?: Filter): TraceStep[] {
  const steps: TraceStep[] = [];
  let returnsFrom: string | undefined;
  for (const step of stepsOf(trace)) {
    const last = steps.at(-1);
    if (!isCalleeSet(step.site.within)) {
      steps.push(returnsFrom !== undefined && step.kind === "return" ? { ...step, name: returnsFrom } : step);
      returnsFrom = undefined;
    } else if (!step.doubt) {
      if (step.kind !== "return" && last?.kind === "call") steps[steps.length - 1] = { ...last, name: step.name };
      if (step.kind !== "call") returnsFrom = step.name;
    }
  }
  return filter ? explained(steps, filter) : steps;
}

const OTHER_FIELD: Doubt = {
  confidence: "low",
  cause: "assumption",
  reason: "the input was in one field of an object, and another field is read from what was made of it",
};

/** The sink's step says what is wrong with the checks on the way, and names a bound that no other step does. */
function explained(steps: TraceStep[], filter: Filter): TraceStep[] {
  const { isWidened, weakness } = filter;
  let sink = steps.pop();
  if (!sink) return steps;
  if (weakness?.isNearlyComplete)
    sink = { ...sink, doubt: { confidence: "low", cause: "assumption", reason: weakness.reason } };
  else if (weakness) sink = { ...sink, weakness: weakness.reason };
  if (isWidened && ![...steps, sink].some(({ doubt }) => doubt?.cause === "bound")) sink = { ...sink, doubt: BOUND };
  if (filter.has("confidence low") && ![...steps, sink].some(({ doubt }) => doubt?.confidence === "low"))
    sink = { ...sink, doubt: OTHER_FIELD };
  steps.push(sink);
  return steps;
}

export function storedStep({ site, field }: Publication): TraceStep {
  const name = field === VALUE ? "a module variable" : isInternal(field) ? "" : field;
  const reason = "shared state merges what all requests store in it";
  return { kind: "shared", site, name, doubt: { confidence: "medium", cause: "assumption", reason } };
}
