import { loadConfiguration } from "../../../src/formats/load.js";
import { checkFiles, withFiles } from "../../fixture.js";

const declared = (...names) => names.map((name) => ({ name }));
export const rule = (code, sources, sinks, extra = {}) => ({
  name: "A flow",
  code,
  message_format: "{$sources}",
  sources,
  sinks,
  ...extra,
});

export const taintConfig = (extra = {}) =>
  JSON.stringify(
    {
      sources: [...declared("Web", "Key"), { name: "Header", kind: "parametric" }],
      sinks: declared("Shell", "Log"),
      features: declared("raw"),
      transforms: declared("Decode"),
      rules: [rule(1, ["Web", "Header"], ["Shell"]), rule(2, ["Key"], ["Shell"]), rule(3, ["Web"], ["Log"])],
      ...extra,
    },
    undefined,
    1,
  );

const BASICS = `
def lib.web() -> TaintSource[Web]: ...
def lib.key() -> TaintSource[Key]: ...
def lib.shell(command: TaintSink[Shell]): ...
def lib.log(text: TaintSink[Log]): ...
`;

export const project = (models, code, config = {}) => ({
  ".pyre_configuration": '{ "taint_models_path": "taint" }',
  "taint/taint.config": taintConfig(config),
  "taint/basics.pysa": BASICS,
  "taint/app.pysa": models,
  "app.py": `import lib\nfrom lib import web, key, shell, log\n${code}`,
});

export const check = (models, code, config, options) =>
  checkFiles(project(models, code, config), { config: ".pyre_configuration", ...options });

export const problemsOf = (files, options = {}) =>
  withFiles({ "taint/taint.config": taintConfig(), ...files }, async (cwd) => {
    const { problems } = await loadConfiguration({ cwd, options: { "taint-models-path": ["taint"], ...options } });
    return problems.map(
      ({ severity, file, line, cause, hint }) => `${severity} ${file}:${line} ${cause} | ${hint ?? ""}`,
    );
  });
