/** Finds the views under a Django project's `urlpatterns` by reading it, through includes and routers. */
import type { CallValue, ClassView, FunctionView, ProgramView, Value, Values } from "../../../spec/view.js";
import {
  argument,
  builtBy,
  calls,
  callsOn,
  callsOnValue,
  follow,
  functionsCalled,
  functionsIn,
  heldBy,
  textsOf,
  walk,
} from "./values.js";

const ROUTES = ["path", "re_path", "url"];
const HANDLERS = ["get", "post", "put", "patch", "delete", "head", "options", "trace", "dispatch"];
const ACTIONS = ["list", "create", "retrieve", "update", "partial_update", "destroy"];

/** The modules that the settings name or, if none does, all that have patterns. */
export function rootUrlModules(program: ProgramView): readonly string[] {
  const named = program.modules.flatMap((module) => textsOf(module.variables.get("ROOT_URLCONF") ?? []));
  return named.length > 0
    ? named
    : program.modules.filter(({ variables }) => variables.has("urlpatterns")).map(({ name }) => name);
}

export function djangoViews(program: ProgramView, urlModules: readonly string[]): FunctionView[] {
  const patternsOf = (name: string): Values =>
    program.modules.filter((module) => module.name === name).flatMap((module) => heldBy(module, "urlpatterns"));

  const reached = walk(urlModules.flatMap(patternsOf), (value) => {
    if (value.kind === "variable") return heldBy(value.module, value.name);
    if (value.kind === "module") return patternsOf(value.name);
    if (value.kind === "collection") return value.entries.flatMap(({ values }) => values);
    if (value.kind !== "call") return [];
    if (calls(value, ROUTES)) return argument(value, 1, "view");
    if (!calls(value, ["include"])) return [...value.args.flatMap(({ values }) => values), ...builtBy(value)];
    const included = argument(value, 0, "arg");
    // A pair holds the patterns, and then the name of their application.
    const firsts = follow(included).flatMap((each) =>
      each.kind === "collection" ? (each.entries[0]?.values ?? []) : [],
    );
    return [...included, ...textsOf([...included, ...firsts]).flatMap(patternsOf)];
  });

  const callbacks = reached.flatMap((value) =>
    value.kind === "call" && calls(value, ROUTES) ? argument(value, 1, "view") : [],
  );
  const inBuilders = reached
    .flatMap((value) => (value.kind === "call" ? functionsCalled(value) : []))
    .flatMap((builder) => builder.calls);
  const classes = follow(reached.flatMap((value) => viewClassesIn(value, inBuilders))).flatMap((value) =>
    value.kind === "class" ? value.class : [],
  );
  return [...new Set([...functionsIn(callbacks), ...classes.flatMap(handlersOf)])];
}

/** `Page.as_view()`, and what was registered with the router in `router.urls`. */
function viewClassesIn(value: Value, inBuilders: readonly CallValue[]): Values {
  if (value.kind === "call") {
    return value.callee.flatMap((callee) => (callee.kind === "member" && callee.name === "as_view" ? callee.of : []));
  }
  if (value.kind !== "member" || value.name !== "urls") return [];
  const { of: router } = value;
  const registrations =
    router.kind === "variable"
      ? callsOn(router.module, router.name, ["register"])
      : callsOnValue(inBuilders, router, ["register"]);
  return registrations.flatMap((call) => argument(call, 1, "viewset"));
}

function handlersOf(view: ClassView): FunctionView[] {
  const extra = view.methods.filter(({ decorators }) => decorators.some(({ text }) => /(?:^|\.)action$/.test(text)));
  return [...[...HANDLERS, ...ACTIONS].flatMap((name) => view.method(name) ?? []), ...extra];
}
