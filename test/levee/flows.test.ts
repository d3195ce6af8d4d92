import { test } from "vitest";
import { checkFiles, checkFixture } from "../fixture.js";

test("applies a levee configuration", () => checkFixture("levee", { config: "levee.yaml" }));

const check = (config: string, code: string) =>
  checkFiles(
    {
      "go.mod": "module example.com/app\n",
      "levee.yaml": `Sources: [{ Type: Secret }]\nSinks: [{ Method: Log }]\n${config}`,
      "app.go": `package app\ntype Secret struct{ Text string }\nfunc Log(any) {}\n${code}`,
    },
    { config: "levee.yaml" },
  );

test("types made from a source type are sources when asked for, except those listed", () =>
  check(
    "DerivedTypesAreSources: true\nNotSources: [{ TypeRE: ^Public }]",
    `type Copy Secret
     type Second Copy
     type PublicCopy Secret
     func f(a Copy, b Second, c PublicCopy) {
       Log(a) // expect: levee
       Log(b.Text) // expect: levee
       Log(c) // expect: none
       Log(c.Text) // expect: none
     }`,
  ));

test("a panic may be allowed", () =>
  check(
    "AllowPanicOnTaintedValues: true",
    `func f(s Secret) {
       Log(s) // expect: levee
       panic(s) // expect: none
     }`,
  ));
