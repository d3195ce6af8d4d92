/** Finds the calls along a trace that look like checks, but that no model declares, so that a report can offer one. */
import type { Site, TraceStep, UnmodelledCall } from "../../../engine/result.js";
import { type Local, parameterLocal, type Span, THIS } from "../../../ir/instruction.js";
import { memoise } from "../../../program/memo.js";
import type { FunctionSymbol, Program } from "../../../program/symbols.js";
import type { PossibleCheck } from "../../../report/result.js";
import type { LinesOf } from "../../files/lines.js";
import { guardsIn } from "./guards.js";
import { arrivals, type Hop, UNCHECKED_SOURCE } from "./hop.js";
import { mayClean } from "./names.js";

/** A hop follows its function's instructions once for each guard, so a very long function gets no offer. */
const MAX_STEPS = 10_000;

const functionKey = ({ unit, index }: FunctionSymbol): string => `${unit.module.path} ${index}`;
const spanKey = (span: Span | undefined): string => `${span?.start}-${span?.end}`;

export class PossibleChecks {
  private readonly hops = new Map<string, readonly PossibleCheck[]>();
  private readonly fed = new Map<string, readonly Local[]>();
  /** The functions of the project, and those of libraries that have no model. */
  private readonly undeclared: ReadonlySet<string>;
  private readonly guardsOf = memoise((within: FunctionSymbol) => {
    const { body } = within.declaration;
    const guards = body ? guardsIn(within, body, this.program).filter(({ name }) => this.undeclared.has(name)) : [];
    return guards.length * (body?.size ?? 0) <= MAX_STEPS ? guards : [];
  });
  private readonly isCleaner = memoise((name: string) => this.undeclared.has(name) && mayClean(name));

  constructor(
    private readonly program: Program,
    unmodelled: readonly UnmodelledCall[],
    private readonly linesOf: LinesOf,
  ) {
    const own = program.units.flatMap(({ functions }) => functions.map(({ qualifiedName }) => qualifiedName));
    // A bare member of an unknown receiver cannot be named in a model.
    this.undeclared = new Set([...own, ...unmodelled.map(({ name }) => name).filter((name) => name.includes("."))]);
  }

  on(trace: readonly TraceStep[]): PossibleCheck[] {
    return trace.flatMap((step, index) => {
      const cleans = (step.kind === "through" || step.kind === "return") && this.isCleaner(step.name);
      const [earlier, previous] = [trace[index - 2], trace[index - 1]];
      return [
        ...(previous ? this.between(previous, step, earlier) : []),
        ...(cleans ? [this.placed(step.name, step.site)] : []),
      ];
    });
  }

  private between(from: TraceStep, to: TraceStep, earlier: TraceStep | undefined): readonly PossibleCheck[] {
    const { within } = (to.kind === "return" ? from : to).site;
    const { body } = within.declaration;
    const isEntered = from.kind === "call" && to.kind !== "return";
    if (!body || (!isEntered && from.site.within !== within) || this.guardsOf(within).length === 0) return [];
    const start = isEntered ? this.fedBy(from.site, earlier?.site, within) : startOf(from.site);
    const hop: Hop = { body, from: start, to: to.kind === "return" ? undefined : to.site };
    const origin = "start" in start ? spanKey(start) : start.join();
    const key = `${functionKey(within)} ${origin} ${spanKey(hop.to)}`;
    let checks = this.hops.get(key);
    if (!checks) this.hops.set(key, (checks = this.stopping(hop, within)));
    return checks;
  }

  private fedBy(call: Site, earlier: Site | undefined, callee: FunctionSymbol): readonly Local[] {
    const before = earlier?.within === call.within ? earlier : undefined;
    const key = `${functionKey(call.within)} ${spanKey(call)} ${spanKey(before)} ${functionKey(callee)}`;
    let fed = this.fed.get(key);
    if (!fed) this.fed.set(key, (fed = parametersFed(call, before, callee)));
    return fed;
  }

  private stopping(hop: Hop, within: FunctionSymbol): PossibleCheck[] {
    if (arrivals(hop).size === 0) return [];
    const { text } = this.linesOf(within.unit.module.path).file;
    const given = "start" in hop.from ? text.slice(hop.from.start, hop.from.end) : undefined;
    return this.guardsOf(within).flatMap((guard) => {
      const { name, at, when, call, argument, checked } = guard;
      const tested = argument && text.slice(argument.start, argument.end);
      // In `if (isSafe(request.a)) use(request.a)`, the source of the flow is read only after the test.
      const isAhead = given !== undefined && tested?.startsWith(given) && isRepeated(tested, hop, text);
      const cleared = isAhead ? [...checked, UNCHECKED_SOURCE] : checked;
      if (arrivals(hop, { ...guard, checked: cleared }).size > 0) return [];
      return [{ ...this.placed(name, { within, start: call.start, end: call.end }), guard: { at, when } }];
    });
  }

  private placed(name: string, site: Site): PossibleCheck {
    const lines = this.linesOf(site.within.unit.module.path);
    const location = lines.locate(site);
    return { function: name, location, excerpt: lines.excerpt(location) };
  }
}

const isRepeated = (expression: string, { from }: Hop, text: string): boolean =>
  "start" in from && text.startsWith(expression, from.start) && !/\w/.test(text[from.start + expression.length] ?? "");

/** A source is an expression, or a parameter. */
function startOf(site: Site): Hop["from"] {
  const index = site.within.declaration.parameters.findIndex(
    ({ start, end }) => start <= site.start && site.end <= end,
  );
  return index < 0 ? site : [parameterLocal(index)];
}

/** The parameters that a call fills with the value. All of them, unless the step before it shows which. */
function parametersFed(site: Site, before: Site | undefined, callee: FunctionSymbol): readonly Local[] {
  const { parameters } = callee.declaration;
  const { body } = site.within.declaration;
  const all = [THIS, ...parameters.map((_, index) => parameterLocal(index))];
  if (!body || body.size > MAX_STEPS / 10 || !before) return all;
  const call = body.blocks
    .flatMap(({ instructions }) => instructions)
    .findLast(({ kind, start, end }) => kind === "call" && start === site.start && end === site.end);
  if (call?.kind !== "call") return all;
  const arrived = arrivals({ body, from: startOf(before), to: site });
  const fed = call.args.flatMap(({ value, name }, position) =>
    arrived.has(value) ? [name === undefined ? position : parameters.findIndex((each) => each.name === name)] : [],
  );
  const isPlain = fed.length > 0 && fed.every((index) => parameters[index]) && !call.args.some(({ spread }) => spread);
  return isPlain ? fed.map(parameterLocal) : all;
}
