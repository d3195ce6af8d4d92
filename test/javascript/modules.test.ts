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
