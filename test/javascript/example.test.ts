import path from "node:path";
import { expect, test } from "vitest";
import { scan } from "../../src/index.js";

test("the example shop has its four flaws, each traced from another file", async () => {
  const { findings } = await scan({
    cwd: path.join(import.meta.dirname, "../../examples/shop"),
    paths: ["."],
    cache: false,
  });
  const found = findings.map(
    ({ rule, location, flows }) => `${rule.id}: ${flows[0]?.steps[0]?.location.path} to ${location.path}`,
  );
  expect(found.sort()).toEqual([
    "command-injection: routes/invoices.js to lib/invoices.js",
    "path-traversal: routes/invoices.js to lib/invoices.js",
    "sql-injection: routes/products.js to lib/catalogue.js",
    "xss: routes/products.js to views/results.ejs",
  ]);
});
