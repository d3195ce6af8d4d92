/** Runs the built-in generators. Pysa's import the application; these only read it. */
import { compilePattern } from "../../../spec/pattern.js";
import type { FunctionView, ModuleView, ProgramView } from "../../../spec/view.js";
import { constructorsBelow, decoratedWith, globalsOf, initializedAttributes } from "./declarations.js";
import { djangoViews, rootUrlModules } from "./django-views.js";
import { declaredIn, partsOfSchema, resolversIn } from "./graphql.js";
import { functionLine, type Line, onParameters } from "./print.js";
import type { Generator } from "./schema.js";

export function runGenerator(generator: Generator, program: ProgramView): Line[] {
  const run = (inner: Generator): Line[] => runGenerator(inner, program);
  switch (generator.use) {
    case "RESTApiSource":
      return viewsOf(generator, program).flatMap((view) =>
        functionLine(view, generator.annotations, generator.whitelisted_parameters),
      );
    case "ExitNode":
      return viewsOf(generator, program).flatMap((view) => functionLine(view, { returns: generator.taint_annotation }));
    case "RequestSpecificData":
      return viewsOf(generator, program).flatMap((view) =>
        functionLine(view, onParameters("TaintSource[RequestSpecificData]"), {
          parameter_type: generator.whitelisted_classes,
        }),
      );
    case "GraphQLSource": {
      const { graphql_module: packages, args_taint_annotation: rest, return_taint_annotation: returns } = generator;
      const modules = program.modules.filter(({ name }) => packages.some((each) => `${name}.`.startsWith(`${each}.`)));
      const resolvers = resolversIn(declaredIn(modules), generator.graphql_object_type);
      return resolvers.flatMap((resolver) => functionLine(resolver.function, { vararg: rest, kwarg: rest, returns }));
    }
    case "DynamicGraphQLSource": {
      const { graphql_schema: schema, annotations, formattable_return: template } = generator;
      const parts = schema === undefined ? declaredIn(program.modules) : partsOfSchema(program, schema);
      return resolversIn(parts, generator.graphql_object_type)
        .filter((resolver) => !generator.resolvers_to_exclude.includes(resolver.function.name))
        .flatMap(({ type, field, function: resolver }) => {
          const returns = template?.replaceAll("{gql_type_name}", type).replaceAll("{gql_field}", field);
          return functionLine(resolver, { ...annotations, returns: returns ?? annotations.returns });
        });
    }
    case "AnnotatedFreeFunctionWithDecorator": {
      const { paths, exclude_paths: excluded } = generator;
      const modules = program.modules.filter(
        (module) => (!paths || isUnder(module, paths)) && !isUnder(module, excluded),
      );
      const free = modules.flatMap(({ functions }) => functions).filter(({ owner }) => owner === undefined);
      return generator.annotation_specifications.flatMap(({ decorator, annotations, whitelist }) =>
        free.filter(decoratedWith(decorator)).flatMap((subject) => functionLine(subject, annotations, whitelist)),
      );
    }
    case "GlobalModel":
      return program.modules
        .filter((module) => !isUnder(module, generator.blacklisted_global_directories))
        .flatMap(globalsOf)
        .filter(({ name }) => !generator.blacklisted_globals.includes(name));
    case "ClassSource":
      return constructorsBelow(program, generator.classes_to_taint)
        .filter(({ name }) => !generator.whitelisted_views.includes(name))
        .flatMap((subject) =>
          functionLine(subject, onParameters(generator.taint_annotation), {
            parameter_type: generator.whitelisted_classes,
          }),
        );
    case "ConstructorInitializedAttributeSource": {
      const isWanted = compilePattern({ regex: generator.filter_classes_by ?? "" });
      return constructorsBelow(program, generator.classes_to_taint)
        .filter(({ owner }) => isWanted(owner?.name ?? ""))
        .flatMap((subject) => initializedAttributes(subject, generator.taint_annotation));
    }
    case "Query":
      return program
        .select(generator.where)
        .flatMap((subject) => functionLine(subject, generator.annotations, generator.whitelist));
    case "FilteredSource": {
      const subset = new Set(run(generator.subset_generator).map(({ name }) => name));
      return run(generator.superset_generator).filter(({ name }) => !subset.has(name));
    }
    case "UndecoratedSource": {
      const tests = generator.decorators_to_filter.map(decoratedWith);
      return run(generator.source_generator).filter(
        ({ function: subject }) => !subject || !tests.some((test) => test(subject)),
      );
    }
    case "ModelsFilteredByCallable": {
      const isWanted = compilePattern({ regex: generator.filter });
      return run(generator.generator_to_filter).filter(({ text }) => isWanted(text));
    }
    case "NoOp":
      return [];
  }
}

function viewsOf(
  { urls_module: root, whitelisted_views: spared }: { urls_module?: string; whitelisted_views: readonly string[] },
  program: ProgramView,
): FunctionView[] {
  return djangoViews(program, root === undefined ? rootUrlModules(program) : [root]).filter(
    ({ name }) => !spared.includes(name),
  );
}

const isUnder = ({ file }: ModuleView, paths: readonly string[]): boolean =>
  paths.some((path) => `${file}/`.startsWith(`${path.replace(/^\.\/|\/$/g, "")}/`));
