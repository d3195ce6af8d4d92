/** Checks the models that name the project's own code against it. A library's cannot be checked: it is not there. */
import { enclosingNames, lastPart, ownerPart } from "../../spec/names.js";
import { type ConfigProblem, didYouMean } from "../../spec/problem.js";
import type { FunctionView, ModuleView, ProgramView } from "../../spec/view.js";
import type { Located } from "./models.js";
import type { Definition } from "./syntax.js";

type Fault = Pick<ConfigProblem, "cause" | "hint">;

export function verifyModels(all: readonly Located[], program: ProgramView): ConfigProblem[] {
  // A stub may leave out much of what its module has.
  const modules = new Map(
    program.modules.filter(({ file }) => !file.endsWith(".pyi")).map((each) => [each.name, each]),
  );
  return all.flatMap(({ file, statement }) => {
    if (statement.kind !== "def" && statement.kind !== "class") return [];
    const module = enclosingNames(statement.name)
      .map((name) => modules.get(name))
      .find((each) => each !== undefined);
    if (module === undefined || lastPart(statement.name).endsWith("top_level__")) return [];
    const functions = module.functions.filter(({ name }) => name === statement.name);
    const faults =
      statement.kind === "def" && functions.length > 0
        ? unknownParameters(statement, functions)
        : missing(statement.name, module);
    return faults.map((fault): ConfigProblem => ({ file, line: statement.line, severity: "warning", ...fault }));
  });
}

function missing(name: string, module: ModuleView): Fault[] {
  const declared = [...module.functions, ...module.classes].map((each) => each.name);
  const owner = ownerPart(name);
  // Anything else may lie in a submodule that was not scanned.
  const isCertain = owner === module.name || declared.includes(owner);
  if (!isCertain || declared.includes(name) || module.variables.has(lastPart(name))) return [];
  const siblings = declared.filter((each) => ownerPart(each) === owner).map(lastPart);
  return [{ cause: `${owner} does not define "${lastPart(name)}"`, hint: didYouMean(lastPart(name), siblings) }];
}

function unknownParameters({ name, parameters }: Definition, functions: readonly FunctionView[]): Fault[] {
  const declared = functions.flatMap((each) => each.parameters);
  if (declared.some(({ form }) => form === "rest" || form === "rest-named")) return [];
  const names = declared.map((each) => each.name);
  return parameters
    .filter((each) => (each.form === "either" || each.form === "named") && !names.includes(each.name))
    .map((each) => ({ cause: `${name} has no parameter "${each.name}"`, hint: didYouMean(each.name, names) }));
}
