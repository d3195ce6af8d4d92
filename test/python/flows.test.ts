import { test } from "vitest";
import { checkFixture } from "../fixture.js";

test.each([
  ["language", "follows each construct of the language"],
  ["imports", "resolves packages, source folders, scripts and services"],
  ["library", "models the standard library, drivers and clients"],
  ["frameworks", "models the web frameworks and their templates"],
  ["audit", "models sessions, logs and local input for the optional packs"],
])("%s: %s", async (fixture) => {
  await checkFixture(`python/${fixture}`);
});
