/** Writes a specification in the native format. Invariant: reading the text back gives one of the same meaning. */
import { Document, isMap, isSeq } from "yaml";
import { mergeContractOptions } from "../../spec/contracts.js";
import type { Condition, Feature, Flow, Kinds, Model, Operand, RecordName, Sink } from "../../spec/model.js";
import type { Port } from "../../spec/port.js";
import type { Constraint, Pattern } from "../../spec/selector.js";
import type { Rule, Specification } from "../../spec/specification.js";
import type { FormatReading } from "../format.js";
import { printPort } from "./port-syntax.js";
import { writeTextEffect } from "./text-schema.js";

/** The keys of a file other than its rules and models. */
export type Header = Pick<FormatReading, "packs" | "enable" | "disable" | "exclude" | "settings"> & {
  readonly comments?: readonly string[];
};

type Mapping = Readonly<Record<string, unknown>>;

export function writeNative(
  { rules, models, shapes, alphabets, tokens, contexts, programs, conventions, contracts }: Specification,
  header: Header = {},
): string {
  const document = new Document(
    {
      version: 1,
      packs: header.packs,
      enable: unlessEmpty(header.enable),
      disable: unlessEmpty(header.disable),
      comments: unlessEmpty(header.comments),
      exclude: unlessEmpty(header.exclude),
      settings: Object.keys(header.settings ?? {}).length > 0 ? header.settings : undefined,
      contracts: contracts && mergeContractOptions(contracts),
      rules: unlessEmpty(rules.map(writeRule)),
      models: unlessEmpty(models.map(writeModel)),
      shapes: unlessEmpty(shapes.map(({ prefix, sinks, removes }) => ({ prefix, sanitize: sinks, removes }))),
      tokens: unlessEmpty(tokens),
      contexts: unlessEmpty(contexts?.map((each) => ({ ...each, origin: undefined }))),
      programs: unlessEmpty(programs),
      conventions: unlessEmpty(conventions),
      alphabets: unlessEmpty(alphabets.map(({ dangerous, sinks }) => ({ dangerous, sanitize: sinks }))),
    },
    { aliasDuplicateObjects: false },
  );
  // One key of an entry to a line, with its value in brackets.
  const sections = isMap(document.contents) ? document.contents.items.map(({ value }) => value) : [];
  const entries = sections.flatMap((section) => (isSeq(section) ? section.items : []));
  for (const { value } of entries.flatMap((entry) => (isMap(entry) ? entry.items : []))) {
    if (isMap(value) || isSeq(value)) value.flow = true;
  }
  return document.toString({ lineWidth: 120, blockQuote: false });
}

const unlessEmpty = <T>(items: readonly T[] | undefined): readonly T[] | undefined =>
  items?.length ? items : undefined;
const short = (items: readonly unknown[] | undefined): unknown => (items?.length === 1 ? items[0] : items);
const unless = <T>(value: T, usual: T): T | undefined => (value === usual ? undefined : value);

function writeRule(rule: Rule): Mapping {
  const { id, title, message, severity, cwe, advice, sources, ...rest } = rule;
  const plain = Object.keys(sources).length === 1 ? sources[""] : undefined;
  return { id, title, message, severity, cwe, advice, sources: plain ?? sources, ...rest, origin: undefined };
}

function writeModel(model: Model): Mapping {
  const { subject, where } = model.selector;
  const parts = {
    source: short(model.sources?.map(writeEndpoint)),
    sink: short(model.sinks?.map(writeEndpoint)),
    sanitize: short(
      model.sanitizers?.map((each) => ({
        ...writeKinds(each),
        of: unless(each.of, "value"),
        at: each.at && writePort(each.at),
        removing: each.removing && writePort(each.removing),
        matched: each.matched && writePort(each.matched),
      })),
    ),
    guard: short(
      model.guards?.map((each) => ({
        ...writeKinds(each),
        at: writePort(each.at),
        when: each.when,
        regex: each.regex && writePort(each.regex.at),
        anchors: unless(each.regex?.anchors, "written"),
      })),
    ),
    view: short(model.views?.map((each) => ({ of: writePort(each.of), ...writeKinds(each) }))),
    validated: short(
      model.validations?.map((each) =>
        "by" in each
          ? { by: writeSelector(each.by) }
          : "annotation" in each
            ? { ...each, annotation: writeSelector(each.annotation) }
            : each,
      ),
    ),
    flow: short(model.flows?.map(writeFlow)),
    tag: short(model.tags?.map(({ at, features }) => ({ at: writePort(at), features: writeFeatures(features) }))),
    returns: model.returns,
    mark: short(model.marks),
    supertypes: short(model.supertypes),
    sameAs: model.sameAs,
    parameters: model.parameters,
    mode: short(model.modes),
  };
  return {
    [subject]: writeSelector(where),
    // A model must say something, even if it is nothing.
    ...(Object.values(parts).some((part) => part !== undefined) ? parts : { mode: [] }),
    when: short(unlessEmpty(model.when)?.map(writeCondition)),
    unless: short(unlessEmpty(model.unless)?.map(writeCondition)),
    pinned: model.pinned,
    published: model.published,
    families: short(model.families),
    optional: model.optional,
  };
}

function writePattern(pattern: Pattern): unknown {
  return "glob" in pattern ? pattern.glob : pattern;
}

function writeSelector(constraint: Constraint): unknown {
  if (constraint.is !== "qualified") return writeConstraint(constraint);
  const { pattern } = constraint;
  const isPlainName = "equals" in pattern && /^[\w$./@<>-]+$/.test(pattern.equals);
  return isPlainName ? pattern.equals : writePattern(pattern);
}

function writeConstraint(constraint: Constraint): Mapping {
  switch (constraint.is) {
    case "qualified":
    case "name":
    case "module":
    case "signature":
    case "text":
      return { [constraint.is]: writePattern(constraint.pattern) };
    case "argument":
      return {
        argument: { position: constraint.position, name: constraint.name, value: writePattern(constraint.value) },
      };
    case "extends":
    case "extended-by": {
      const { is, transitive, includeSelf } = constraint;
      const where = writeSelector(constraint.where);
      return { [is]: transitive && includeSelf ? where : { where, transitive, self: includeSelf } };
    }
    // A bare glob means something else under these two.
    case "type":
    case "parameter":
      return { [constraint.is]: writeConstraint(constraint.where) };
    case "annotated":
    case "owner":
    case "within":
    case "overrides":
    case "passed-to":
    case "passed-with":
    case "calls":
    case "not":
      return { [constraint.is]: writeSelector(constraint.where) };
    case "position":
      return { position: { [constraint.compare]: constraint.value } };
    case "count":
      return { count: { [constraint.of]: { [constraint.compare]: constraint.value } } };
    case "modifier":
      return { modifier: constraint.modifier };
    case "any":
    case "all":
      return { [constraint.is]: constraint.of.map(writeSelector) };
  }
}

function writePort(port: Port, prefix = ""): unknown {
  const text = prefix + printPort(port);
  const where = "where" in port.root ? port.root.where : undefined;
  return where === undefined ? text : { port: text, where: writeSelector(where) };
}

function writeFeatures(features: readonly Feature[] | undefined): unknown {
  return short(features?.map((each) => (typeof each === "string" ? each : { ...each, at: writePort(each.at) })));
}

function writeEndpoint({ kind, at, features, words, ...rest }: Sink): Mapping {
  return { kind, at: writePort(at), features: writeFeatures(features), words: words?.map(writeOperand), ...rest };
}

function writeKinds({ sinks, sources, text }: Kinds): Mapping {
  return sinks === undefined && sources === undefined && text === undefined
    ? { kind: "all" }
    : { kind: short(sinks), source: short(sources), ...writeTextEffect(text, writePort) };
}

function writeOperand(operand: Operand): unknown {
  switch (operand.kind) {
    case "port":
      return writePort(operand.port, operand.spread && { list: "...", map: "**" }[operand.spread]);
    case "new":
      return { new: operand.type, source: operand.source };
    case "constant":
      return { constant: operand.value };
    case "named":
      return { named: operand.space, at: writePort(operand.at) };
  }
}

const writeRecordName = ({ space, at }: RecordName): Mapping =>
  space === undefined ? { table: writePort(at) } : { key: writePort(at), in: space };

function writeFlow(flow: Flow): Mapping {
  switch (flow.kind) {
    case "move":
      return {
        from: writeOperand(flow.from),
        to: writePort(flow.to),
        carry: unless(flow.carry, "taint"),
        replace: flow.replace,
        transforms: flow.transforms,
        features: writeFeatures(flow.features),
      };
    case "text":
      return { [flow.how]: flow.parts.map((part) => writePort(part)), to: writePort(flow.to) };
    case "call":
      return {
        call: writeOperand(flow.function),
        method: flow.method,
        this: flow.receiver && writeOperand(flow.receiver),
        with: unlessEmpty(flow.args.map(writeOperand)),
        rest: flow.rest && writeOperand(flow.rest),
        to: flow.to && writePort(flow.to),
        keeps: flow.keeps && writePort(flow.keeps),
        test: flow.test,
        runs: unless(flow.runs, "once"),
      };
    case "outline":
      return { outline: flow.of.map((each) => writePort(each)), to: writePort(flow.to) };
    case "each-field":
      return {
        fields: writePort(flow.outline),
        method: flow.method,
        from: writePort(flow.from),
        to: writePort(flow.to),
      };
    case "captures":
      return {
        captures: flow.pattern.regex,
        in: writePort(flow.in),
        from: writeOperand(flow.from),
        to: writePort(flow.to),
      };
    case "store":
      return { store: writeOperand(flow.from), ...writeRecordName(flow.record) };
    case "load":
      return { load: writePort(flow.to), ...writeRecordName(flow.record) };
    case "publish":
      return { publish: writeOperand(flow.from), on: writePort(flow.on) };
    case "receive":
      return { receive: writePort(flow.to), on: writePort(flow.on) };
    case "remove":
      return { remove: writePort(flow.at), shift: flow.shift };
    case "assume":
      return { assume: writePort(flow.at) };
    case "throw":
      return { throw: flow.from ? writePort(flow.from) : true, runs: flow.runs };
  }
}

function writeCondition(condition: Condition): Mapping {
  const at = writePort(condition.at);
  switch (condition.test) {
    case "equals":
      return { at, equals: condition.value };
    case "matches":
      return { at, matches: condition.pattern };
    case "type":
      return { at, type: writePattern(condition.pattern) };
    case "marked":
      return { at, marked: condition.mark };
    case "becomes":
      return { at, becomes: condition.pattern };
    case "within":
      return { within: writeSelector(condition.where) };
    case "ignored":
    case "present":
    case "constant":
    case "clean":
    case "table":
    case "function":
      return { at, is: condition.test };
  }
}
