/** Turns the instances of `tainted_source_use_custom` into rules and models. Each has kinds of its own. */
import type { Model } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import { type ConfigProblem, didYouMean, type Origin } from "../../spec/problem.js";
import type { Selector } from "../../spec/selector.js";
import type { Rule } from "../../spec/specification.js";
import { CUSTOM_CHECKER } from "./checker-names.js";
import type { Component, Datalog, Fact, Instance, Term } from "./datalog.js";
import { DEFAULT_SOURCE_KINDS } from "./default-sources.js";

const TEMPLATE = "tainted_source_use_custom";
const BASE_COMPONENT = "CustomTainted";

const OUTPUTS = ["OutReturnValue", "OutReturnDeref", "OutParameterDeref"];
const INPUTS = ["InParameterValue", "InParameterDeref"];

const RELATIONS = new Map([
  ["Basic.taintSource", { selectors: OUTPUTS, usage: '("function", $OutReturnValue(), "message")', terms: 3 }],
  ["Basic.sensitive", { selectors: INPUTS, usage: '("function", $InParameterValue(0), "message")', terms: 3 }],
  ["Basic.sanitizing", { selectors: OUTPUTS, usage: '("function", $OutParameterDeref(0))', terms: 2 }],
]);

export class CustomCheckers {
  readonly rules: Rule[] = [];
  readonly models: Model[] = [];
  readonly problems: ConfigProblem[] = [];
  private readonly used = new Set<Component>();

  constructor(private readonly files: readonly Datalog[]) {
    for (const file of files) for (const instance of file.instances) this.instantiate(instance, file);
    for (const { components, facts } of files) {
      for (const { name, origin } of components.filter((component) => !this.used.has(component))) {
        this.report(
          "warning",
          origin,
          `the component "${name}" has no effect`,
          `add ".init ${name}Check = ${TEMPLATE}<${name}>"`,
        );
      }
      for (const { relation, origin } of facts) {
        this.report(
          "warning",
          origin,
          `the fact "${relation}" has no effect`,
          `only the facts of a ${BASE_COMPONENT} component are read`,
        );
      }
    }
  }

  private instantiate({ name, template, argument = "", origin }: Instance, file: Datalog): void {
    if (template !== TEMPLATE)
      return this.report("warning", origin, `the checker "${template}" is not supported, and has no effect`);
    const component = this.componentNamed(argument, file, origin);
    if (!component) return;
    const facts = this.factsOf(component, file, new Set());
    const hasErrors = file.problems.some(({ severity }) => severity === "error");
    if (!hasErrors && !facts.some(({ relation }) => relation === "Basic.sensitive")) {
      const hint = `add Basic.sensitive${RELATIONS.get("Basic.sensitive")?.usage}.`;
      return this.report("error", component.origin, `the checker "${component.name}" has no sensitive function`, hint);
    }
    const isTaken = this.rules.some(({ sinks }) => sinks.includes(name));
    const kind = isTaken ? `${name}-${this.rules.length + 1}` : name;
    this.models.push(...facts.flatMap((fact) => this.modelOf(fact, kind) ?? []));
    this.rules.push({
      id: CUSTOM_CHECKER,
      origin,
      title: "Tainted source used with sensitive function",
      message: `Tainted data reaches a function that ${name} holds sensitive`,
      severity: "high",
      advice: "Pass the data through a sanitizing function first.",
      sources: { "": [kind, ...DEFAULT_SOURCE_KINDS] },
      sinks: [kind],
      ignoreChecks: true,
      families: ["c"],
    });
  }

  /** Files often reuse the names of the documentation's example, so one's own components come first. */
  private componentNamed(name: string, file: Datalog, origin: Origin): Component | undefined {
    const all = [file, ...this.files].flatMap(({ components }) => components);
    const component = all.find((candidate) => candidate.name === name);
    if (!component)
      this.report(
        "error",
        origin,
        `there is no component "${name}"`,
        didYouMean(
          name,
          all.map((other) => other.name),
        ),
      );
    return component;
  }

  private factsOf(component: Component, file: Datalog, seen: Set<Component>): Fact[] {
    if (seen.has(component)) return [];
    seen.add(component);
    this.used.add(component);
    const bases = component.bases.flatMap((name) =>
      name === BASE_COMPONENT ? [] : (this.componentNamed(name, file, component.origin) ?? []),
    );
    return [...bases.flatMap((base) => this.factsOf(base, file, seen)), ...component.facts];
  }

  private modelOf({ relation, terms, origin }: Fact, kind: string): Model | undefined {
    const expected = RELATIONS.get(relation);
    if (!expected)
      return void this.report(
        "warning",
        origin,
        `the fact "${relation}" has no effect`,
        didYouMean(relation, RELATIONS.keys()),
      );
    const [name, selector, text] = terms;
    if (
      terms.length !== expected.terms ||
      name?.kind !== "string" ||
      selector?.kind !== "selector" ||
      (text && text.kind !== "string")
    ) {
      return void this.report(
        "error",
        origin,
        `${relation} has the wrong arguments`,
        `write ${relation}${expected.usage}.`,
      );
    }
    const at = this.portOf(selector, expected.selectors, origin);
    if (!at) return undefined;
    const model = { selector: functionNamed(name.value), origin, families: ["c"] };
    const message = text?.value || undefined;
    if (relation === "Basic.taintSource") return { ...model, sources: [{ kind, at, message }] };
    if (relation === "Basic.sensitive")
      return { ...model, sinks: [{ kind, at, message, shallow: at.path.length === 0 }] };
    return { ...model, sanitizers: [{ of: "value", at, sinks: [kind] }] };
  }

  private portOf(
    { name, operand }: Extract<Term, { kind: "selector" }>,
    allowed: readonly string[],
    origin: Origin,
  ): Port | undefined {
    if (!allowed.includes(name)) {
      const hint = `use ${allowed.map((selector) => `$${selector}`).join(" or ")}`;
      return void this.report("error", origin, `the selector $${name} cannot be used here`, hint);
    }

    if (name.includes("Return")) {
      if (operand === "") return { root: { kind: "return" }, path: [] };
      return void this.report("error", origin, `$${name} takes no index`);
    }
    const path: Port["path"] = name.endsWith("Deref") ? [{ kind: "deref" }] : [];
    if (/^\d{1,4}$/.test(operand)) return { root: { kind: "arg", position: Number(operand) }, path };
    const hint = "write the position of the parameter, counted from 0";
    return void this.report("error", origin, `the index of $${name} must be an integer, not "${operand}"`, hint);
  }

  private report(severity: ConfigProblem["severity"], origin: Origin, cause: string, hint?: string): void {
    this.problems.push({ ...origin, severity, cause, hint });
  }
}

/** A plain name also matches a method, or a function in any namespace. */
function functionNamed(name: string): Selector {
  const pattern = { equals: name.replace(/^::/, "").replaceAll("::", ".") };
  return { subject: "function", where: { is: name.includes("::") ? "qualified" : "name", pattern } };
}
