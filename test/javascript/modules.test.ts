import { test } from "vitest";
import { checkFiles } from "../fixture.js";

/** Two exports, of which the callers below give input only to the first. */
const ES_MODULE = `
  export function run(code) { eval(code); } // expect: CWE-94
  export function idle(code) { eval(code); } // expect: none`;

const handler = (imports: string, ...calls: string[]): string =>
  `${imports}\nexport const handle = (req, res) => { ${calls.map((callee) => `${callee}(req.query.q);`).join(" ")} };`;

test("resolves ES modules and their re-exports", () =>
  checkFiles({
    "app.ts": handler(
      `import { run as named } from "./named.js";
       import * as all from "./namespace";
       import byDefault from "./default";
       import { run, nested, renamed } from "./barrel";`,
      ...["named", "all.run", "byDefault", "run", "nested.run", "renamed", `(await import("./lazy")).run`],
    ),
    "named.ts": ES_MODULE,
    "namespace.mjs": ES_MODULE,
    "lazy.js": ES_MODULE,
    "default.js": "export default (code) => eval(code); // expect: CWE-94",
    "barrel/index.ts": `
      export * from "./cycle";
      export * from "some-library";
      export * from "./star";
      export * as nested from "./nested";
      export { run as renamed } from "./renamed";`,
    "barrel/cycle.ts": `export * from ".";`,
    "barrel/star.ts": ES_MODULE,
    "barrel/nested.ts": ES_MODULE,
    "barrel/renamed.ts": ES_MODULE,
  }));

test("resolves CommonJS exports, however they are made", () =>
  checkFiles({
    "app.js": handler(
      `const whole = require("./whole");
       const { run } = require("./literal");
       const members = require(__dirname + "/members");
       const made = require("./factory")("unused");
       import instance from "./instance";
       class Derived extends require("./base").Base {}`,
      ...["whole", "run", "members.run", "made.run", "instance.run", "new Derived().run", "shared.run"],
    ),
    "whole.js": "module.exports = function (code) { eval(code); }; // expect: CWE-94",
    "literal.js": `
      module.exports = {
        run(code) { eval(code); }, // expect: CWE-94
        idle(code) { eval(code); }, // expect: none
      };`,
    "members.cjs": `
      exports.run = function (code) { this.inner(code); };
      module.exports.inner = (code) => eval(code); // expect: CWE-94`,
    "factory.js": "module.exports = () => ({ run: (code) => eval(code) }); // expect: CWE-94",
    "instance.js": `
      class Runner { run(code) { eval(code); } } // expect: CWE-94
      module.exports = new Runner();`,
    "base.js": "exports.Base = class { run(code) { eval(code); } }; // expect: CWE-94",
    "global.js": "global.shared = { run: (code) => eval(code) }; // expect: CWE-94",
  }));

test("resolves tsconfig paths, workspaces, and a package's exports and imports", () =>
  checkFiles({
    "tsconfig.base.json": `{ /* shared */ "compilerOptions": { "baseUrl": ".", "paths": { "@lib/*": ["lib/*"], } } }`,
    "apps/web/tsconfig.json": `{ "extends": "../../tsconfig.base" }`,
    "apps/web/package.json": `{ "name": "web", "imports": { "#own/*": "./own/*.js" } }`,
    "apps/web/src/app.ts": handler(
      `import * as aliased from "@lib/aliased";
       import * as based from "lib/based";
       import * as own from "#own/tools";
       import * as main from "@shop/core";
       import * as sub from "@shop/core/tools";`,
      ...["aliased.run", "based.run", "own.run", "main.run", "sub.run"],
    ),
    "apps/web/own/tools.ts": ES_MODULE,
    "lib/aliased.ts": ES_MODULE,
    "lib/based.ts": ES_MODULE,
    "packages/core/package.json": JSON.stringify({
      name: "@shop/core",
      exports: { ".": { import: "./dist/index.js" }, "./tools": "./src/more.ts" },
    }),
    "packages/core/src/index.ts": ES_MODULE,
    "packages/core/src/more.ts": ES_MODULE,
  }));

test("follows types across files", () =>
  checkFiles({
    "types.ts": `
      import type { Request } from "express";
      import type { Pool } from "pg";
      export interface Signed extends Request { user: string }
      export type Services = { pool: Pool | null };`,
    "app.ts": `
      import type * as types from "./types";
      export function find<Input extends types.Signed>(input: Input, services: Readonly<types.Services>) {
        services.pool.query("SELECT " + (input.query.id as number)); // expect: CWE-89
        services.pool.query("SELECT " + input.user); // expect: none
      }`,
  }));

test("a model may name a package's subpath with a dot or a slash", () =>
  checkFiles({
    "dyetrace.yaml": `{ version: 1, models: [{ function: [acme.forms.read, acme/input.read], source: user-input }] }`,
    "app.js": `
      eval(require("acme/forms").read()); // expect: CWE-94
      eval(require("acme/input").read()); // expect: CWE-94
      eval(require("acme/other").read()); // expect: none`,
  }));

const IDLE = "export function run(code) { eval(code); } // expect: none";

test("takes the target that Node would: by condition, by the best pattern, and never declarations", () =>
  checkFiles({
    "package.json": `{ "workspaces": ["packages/*"], "dependencies": { "kit": "^1.0.0" } }`,
    "app.js": handler(`import * as main from "kit"; import * as deep from "kit/parts/deep";`, "main.run", "deep.run"),
    "old.js": `exports.handle = (req, res) => require("kit").run(req.query.q);`,
    "packages/kit/package.json": JSON.stringify({
      name: "kit",
      exports: {
        ".": { types: "./index.d.ts", browser: "./web.js", require: "./common.js", node: { import: "./node.js" } },
        "./*": "./any/*.js",
        "./parts/*": "./parts/*/*.js",
      },
    }),
    "packages/kit/index.d.ts": "export declare function run(code: string): void;",
    "packages/kit/web.js": IDLE,
    "packages/kit/any/parts/deep.js": IDLE,
    "packages/kit/common.js": "exports.run = (code) => eval(code); // expect: CWE-94",
    "packages/kit/node.js": ES_MODULE,
    "packages/kit/parts/deep/deep.js": ES_MODULE,
  }));

test("traces a target under outDir back to its source", () =>
  checkFiles({
    "base.json":
      '{ "compilerOptions": { "outDir": "${configDir}/gen/js", "paths": { "@/*": ["${configDir}/code/*"] } } }',
    "kit/tsconfig.json": `{ "extends": "../base.json", "include": ["code/**/*"] }`,
    "kit/package.json": `{ "name": "kit", "exports": "./gen/js/main.js", "imports": { "#*": "./gen/js/*.js" } }`,
    "kit/code/app.ts": handler(
      `import * as main from "kit"; import * as own from "#own"; import * as aliased from "@/aliased";
       import * as built from "../gen/js/built.js";`,
      ...["main.run", "own.run", "aliased.run", "built.run"],
    ),
    ...Object.fromEntries(["main", "own", "aliased", "built"].map((name) => [`kit/code/${name}.ts`, ES_MODULE])),
  }));

test("follows the aliases of package managers and bundlers, and takes no namesake for a dependency", () =>
  checkFiles({
    "package.json": JSON.stringify({
      imports: { "#shell": { node: "node:child_process", default: "./stub.js" } },
      dependencies: { axios: "^1", web: "npm:axios@1", a: "workspace:@shop/a@*", b: "file:./other", c: "^2" },
    }),
    "pnpm-workspace.yaml": "packages:\n  - libs/*\n  - '!libs/axios'",
    "src/app.js": `
      import axios from "axios"; import web from "web"; import { exec } from "#shell";
      import * as a from "a"; import * as b from "b"; import * as c from "c";
      import * as d from "$lib/d"; import * as e from "~/e";
      export function handle(req, res) {
        axios.get(req.query.q); // expect: CWE-918
        web.get(req.query.q); // expect: CWE-918
        exec(req.query.q); // expect: CWE-78
        a.run(req.query.q); b.run(req.query.q); c.run(req.query.q); d.run(req.query.q); e.run(req.query.q);
      }`,
    "stub.js": "export function exec() {}",
    "libs/axios/package.json": `{ "name": "axios", "private": true }`,
    "libs/axios/index.js": "export default { get() {} };",
    "libs/a/package.json": `{ "name": "@shop/a" }`,
    "libs/c/package.json": `{ "name": "c" }`,
    ...Object.fromEntries(
      ["libs/a/index", "other/index", "libs/c/index", "src/lib/d", "src/e"].map((name) => [`${name}.js`, ES_MODULE]),
    ),
  }));

test("classic scripts call what other scripts of the site declare", () =>
  checkFiles({
    "site/tools.js": `function run(code) { eval(code); } // expect: CWE-94
const boxes = { open(code) { eval(code); } }; // expect: CWE-94
const send = function (data, done) { fetch("/a", { body: data }).then(() => done("sent")); };
worker.onmessage = (event) => eval(event.data); // expect: none`,
    "other/tools.js": `function run(code) { eval(code); } // expect: none`,
    "site/module.js": `function hidden(code) { eval(code); } // expect: none
module.exports = {};`,
    "site/app.js": `run(location.search); hidden(location.search);`,
    "site/index.html": `<script>
boxes.open(location.search);
send(location.search, (answer) => document.write(answer)); // expect: none
</script>`,
  }));
