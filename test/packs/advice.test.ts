// The rules outside `packs/rules/default.yaml`, whose advice test/javascript/advice.test.ts tries.
import fs from "node:fs";
import { expect, test } from "vitest";
import { checkFiles } from "../fixture.js";

/** For each rule, a flawed statement, and then each fix that its advice names. */
type Advice = Record<string, readonly [flawed: string, ...fixed: string[]]>;

const PYTHON: Advice = {
  "trust-boundary": [`session["theme"] = given`, `if given in ("dark", "light"): session["theme"] = given`],
  "log-injection": [
    `logging.info(given)`,
    `logging.info(given.replace("\\r", "").replace("\\n", ""))`,
    `logging.info(urllib.parse.quote(given))`,
  ],
};

const C: Advice = {
  "library-injection": [
    `dlopen(text, 0);`,
    `dlopen("/usr/lib/codec.so", 0);`,
    `dlopen(strcmp(text, "a") ? "/usr/lib/b.so" : "/usr/lib/a.so", 0);`,
  ],
  "environment-injection": [`setenv("MODE", text, 1);`, `if (!strcmp(text, "fast")) setenv("MODE", text, 1);`],
  "host-identity-injection": [`sethostname(text, 4);`, `if (!strcmp(text, "shop")) sethostname(text, 4);`],
  "tainted-host-id": [`sethostid(number);`, `if (number == 7) sethostid(number);`],
  "tainted-allocation-size": [`malloc(number);`, `if (number <= 64) malloc(number);`],
  "tainted-copy-length": [`memcpy(table, "", number);`, `if (number <= sizeof table) memcpy(table, "", number);`],
  "tainted-array-index": [`table[number] = 0;`, `if (number >= 0 && number < 8) table[number] = 0;`],
  "tainted-divisor": [`table[0] = 8 / number;`, `if (number != 0) table[0] = 8 / number;`],
  "tainted-loop-bound": [
    `for (int i = 0; i < number; i++) puts("");`,
    `if (number <= 8) for (int i = 0; i < number; i++) puts("");`,
  ],
};

const KOTLIN: Advice = {
  "intent-redirection": [
    `startActivity(next)`,
    `startActivity(Intent(this, Home::class.java))`,
    `next.setClassName("shop", "shop.Home"); startActivity(next)`,
  ],
};

const JAVASCRIPT: Advice = {
  SourceToSinkFlow: [`anyUse(given)`, `anyUse(validated(given))`, `anyUse(vouched)`],
  "untainted-contract": [`asPage(given)`, `asPage(require("escape-html")(given))`, `asPage(validated(given))`],
  "value-contract": [`digit(10)`, `digit(9)`, `wider(10)`],
};

/** Each statement gets a function of its own, which `wrap` writes on one line. */
function program(advice: Advice, prelude: string, wrap: (statement: string, name: string) => string): string {
  const cases = Object.entries(advice).flatMap(([rule, [flawed, ...fixed]]) => [
    { statement: flawed, expected: rule },
    ...fixed.map((statement) => ({ statement, expected: "none" })),
  ]);
  const lines = cases.map(({ statement, expected }, index) => `${wrap(statement, `case${index}`)} expect: ${expected}`);
  return [prelude, ...lines, ""].join("\n");
}

const packs = ["default", "audit"];

test("the advice clears the audit rules", () => {
  const wrap = (statement: string, name: string): string =>
    `def ${name}():\n  given = request.args["a"]\n  ${statement} #`;
  const prelude = "import logging, urllib.parse\nfrom flask import request, session";
  return checkFiles({ "app.py": program(PYTHON, prelude, wrap) }, { packs });
});

test("the advice clears the rules of native code", () => {
  const wrap = (statement: string, name: string): string =>
    `void ${name}(void) { char table[8], *text = getenv("A"); int number = atoi(text); ${statement} } //`;
  return checkFiles({ "main.c": program(C, "", wrap) }, { packs });
});

test("the advice clears the rule of Android", () => {
  const wrap = (statement: string, name: string): string =>
    `class ${name} : Activity() { fun open() { val next = intent.getParcelableExtra<Intent>("a"); ${statement} } } //`;
  const prelude = "import android.app.Activity\nimport android.content.Intent";
  return checkFiles({ "Screens.kt": program(KOTLIN, prelude, wrap) });
});

test("the advice clears the rules of contracts", () => {
  const prelude = `
    function anyUse(/* @untainted */ value) {}
    function asPage(/* @untainted(html) */ value) {}
    function digit(/* @range(0, 9) */ value) {}
    function wider(/* @range(0, 99) */ value) {}
    /* @untainted */
    function validated(value) { return value === "a" ? "a" : "b"; }`;
  const wrap = (statement: string, name: string): string =>
    `function ${name}(given, /* @untainted */ vouched) { ${statement}; } //`;
  return checkFiles({ "app.js": program(JAVASCRIPT, prelude, wrap) });
});

test("every other built-in rule has its advice tried", () => {
  const folder = new URL("../../packs/", import.meta.url);
  const ids = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".yaml") && !/^rules.default\.yaml$/.test(name))
    .map((name) => fs.readFileSync(new URL(name, folder), "utf8"))
    .flatMap((text) => [...text.matchAll(/^ {2}- id: (\S+)\n(?: {4}.*\n)*? {4}advice:/gm)].map(([, id]) => id));
  expect(new Set(ids)).toEqual(new Set(Object.keys({ ...PYTHON, ...C, ...KOTLIN, ...JAVASCRIPT })));
});
