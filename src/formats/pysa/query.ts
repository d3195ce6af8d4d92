/** Translates a `ModelQuery` into models. Selectors are a query language already, so no program is needed. */
import { meets, type Subject } from "../../spec/constraint.js";
import type { Constraint, SubjectKind } from "../../spec/selector.js";
import type { Context } from "./context.js";
import { attributeEffects, type Draft, draftOf, everyParameter, openScope, translateNamed } from "./definitions.js";
import { Effects, RECEIVER, RESULT } from "./effects.js";
import { DEFAULT_PLATFORM, parseModels } from "./parse.js";
import { type CacheWriter, readCache, readTemplate } from "./query-cache.js";
import { positionIs, translateParameterWhere, translateWhere } from "./query-constraints.js";
import { allOf, anyOf, HAS_RECEIVER, LIBRARY, modifier, nameIs, not } from "./selectors.js";
import {
  type Expression,
  headOf,
  itemsOf,
  keywordsOf,
  ModelError,
  numberOf,
  operandsOf,
  required,
  soleOperand,
  stringOf,
  unknown,
} from "./syntax.js";

const KEYWORDS = [
  "name",
  "find",
  "where",
  "model",
  "expected_models",
  "unexpected_models",
  "logging_group_name",
] as const;
const FOR_CALLABLES = [
  "Returns",
  "Parameters",
  "AllParameters",
  "NamedParameter",
  "PositionalParameter",
  "Modes",
  "CapturedVariables",
];

interface Finder {
  readonly subject: SubjectKind;
  readonly where: Constraint;
  readonly clauses: readonly string[];
}

const FINDERS = new Map<string, Finder>([
  ["functions", { subject: "function", where: not(modifier("method")), clauses: FOR_CALLABLES }],
  // A library name does not show whether it is a method.
  ["methods", { subject: "function", where: anyOf(modifier("method"), LIBRARY), clauses: FOR_CALLABLES }],
  ["attributes", { subject: "field", where: allOf(), clauses: ["AttributeModel"] }],
  ["globals", { subject: "variable", where: not(modifier("local")), clauses: ["GlobalModel"] }],
]);

/** A member of a module, as opposed to a class, going by the case of their names. */
const LIBRARY_GLOBAL = allOf(LIBRARY, { is: "qualified", pattern: { regex: "^([a-z_][a-z0-9_]*\\.)+\\w+$" } });

const SELF: Subject = {
  qualified: [],
  names: ["self"],
  position: 0,
  has: (name) => name === "positional" || name === "named",
};

interface Query {
  readonly finder: Finder;
  readonly where: readonly Expression[];
  readonly clauses: readonly Expression[];
}

function readQuery(call: Expression): Query {
  if (headOf(call) !== "ModelQuery") throw unknown("statement", call, ["ModelQuery"]);
  const given = keywordsOf(call, KEYWORDS);
  const find = required(given.find, "find", call);
  const finder = FINDERS.get(stringOf(find));
  if (!finder) throw unknown("find clause", { kind: "name", text: stringOf(find), line: find.line }, FINDERS.keys());
  return { finder, where: itemsOf(given.where), clauses: itemsOf(required(given.model, "model", call)) };
}

/** What the query stores for others, which may stand before it or in another file. */
export function cacheWriters(call: Expression): CacheWriter[] {
  const { finder, where, clauses } = readQuery(call);
  const refuse = (_kind: string, _name: string, line: number): never => {
    throw new ModelError(line, "a query cannot both read and write the cache");
  };
  return clauses.filter(writesCache).map((clause) => {
    const { kind, name } = keywordsOf(clause, ["kind", "name"]);
    const template = required(name, "name", clause);
    return {
      kind: stringOf(required(kind, "kind", clause)),
      where: allOf(translateWhere(where, { readCache: refuse }), finder.where),
      template: readTemplate(template.kind === "template" ? template.text : stringOf(template), template.line),
    };
  });
}

const writesCache = (clause: Expression): boolean => headOf(clause) === "WriteToCache";

export function translateQuery(call: Expression, writers: readonly CacheWriter[], context: Context): Draft[] {
  const drafts = draftsOfQuery(call, writers, context);
  noteExpectations(call, drafts, context);
  return drafts;
}

function draftsOfQuery(call: Expression, writers: readonly CacheWriter[], context: Context): Draft[] {
  const { finder, where, clauses } = readQuery(call);
  const tests = translateWhere(where, {
    readCache: (kind, name) =>
      readCache(
        writers.filter((writer) => writer.kind === kind),
        name,
      ),
  });
  const selector = allOf(tests, finder.where);
  const modelling = clauses.filter((clause) => !writesCache(clause));
  const stray = modelling.find((clause) => !finder.clauses.includes(headOf(clause)));
  if (stray) throw unknown("model clause for what this query finds:", stray, finder.clauses);
  if (finder.subject !== "function") {
    const effects = attributeEffects(modelling.map(soleOperand), context);
    const seesLibraries = finder.subject === "variable" && asksForName(tests);
    return [
      ...draftOf(finder.subject, selector, effects),
      ...(seesLibraries ? draftOf("field", allOf(tests, LIBRARY_GLOBAL), effects) : []),
    ];
  }

  const effectsFor = (offset: number): Effects => {
    const effects = new Effects(openScope(context));
    for (const clause of modelling) applyClause(clause, effects, offset);
    return effects;
  };
  const [plain, withReceiver] = [effectsFor(0), effectsFor(1)];
  if (finder === FINDERS.get("functions") || JSON.stringify(plain.body()) === JSON.stringify(withReceiver.body())) {
    return draftOf("function", selector, plain);
  }
  const takesReceiver = anyOf(HAS_RECEIVER, LIBRARY);
  return [
    ...draftOf("function", allOf(selector, not(takesReceiver)), plain),
    ...draftOf("function", allOf(selector, takesReceiver), withReceiver),
  ];
}

/** Nothing else is known of a library's global, so any other query would match all of them or none. */
function asksForName(where: Constraint): boolean {
  if (where.is === "all") return where.of.some(asksForName);
  return where.is === "any" ? where.of.every(asksForName) : where.is === "name" || where.is === "qualified";
}

function noteExpectations(call: Expression, query: readonly Draft[], context: Context): void {
  const given = keywordsOf(call, KEYWORDS);
  for (const key of ["expected_models", "unexpected_models"] as const) {
    for (const item of itemsOf(given[key])) {
      const [model] = parseModels(stringOf(item).trim(), DEFAULT_PLATFORM).statements;
      if (model === undefined || model.kind === "query")
        throw new ModelError(item.line, `${key} holds something that is not a model`);
      const origin = { file: context.file, line: item.line };
      const name = model.name.replace(".__class__.", ".");
      const drafts = translateNamed({ ...model, line: item.line }, context);
      context.expectations.push({ origin, query, name, model: drafts, isExpected: key === "expected_models" });
    }
  }
}

/** `offset` is 1 for functions with a receiver, which Pysa counts as their first parameter. */
function applyClause(clause: Expression, effects: Effects, offset: number): void {
  const head = headOf(clause);
  if (head === "Returns") return effects.annotate(soleOperand(clause), RESULT);
  if (head === "Modes") return itemsOf(soleOperand(clause)).forEach((mode) => effects.applyMode(mode));
  if (head === "CapturedVariables") return effects.applyMode(clause);
  const { taint, filter } = parameterClause(clause);
  const where = filter(offset);
  effects.annotate(taint, everyParameter(where.is === "all" && where.of.length === 0 ? undefined : where));
  if (offset > 0 && meets(SELF, filter(0))) effects.annotate(taint, RECEIVER);
}

function parameterClause(clause: Expression): { taint: Expression; filter: (offset: number) => Constraint } {
  const head = headOf(clause);
  if (head === "Parameters") {
    const { where, taint } = keywordsOf(clause, ["where", "taint"]);
    return { taint: taint ?? soleOperand(clause), filter: (offset) => translateParameterWhere(itemsOf(where), offset) };
  }
  if (head === "AllParameters") {
    const excluded = itemsOf(keywordsOf(clause, ["exclude"]).exclude).map((name) => not(nameIs(stringOf(name))));
    return { taint: soleOperand(clause), filter: () => allOf(...excluded) };
  }
  const key = head === "NamedParameter" ? "name" : "index";
  const given = keywordsOf(clause, [key, "taint"]);
  const [first, second] = operandsOf(clause);
  const which = required(given[key] ?? first, key, clause);
  return {
    taint: required(given.taint ?? second, "taint", clause),
    filter: (offset) => (key === "name" ? nameIs(stringOf(which)) : positionIs(numberOf(which) - offset)),
  };
}
