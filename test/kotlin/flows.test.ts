import { test } from "vitest";
import { checkFixture } from "../fixture.js";

test.each([
  ["the constructs of the language", "language"],
  ["calls to and from Java", "interop"],
  ["the standard library, coroutines and database libraries", "stdlib"],
  ["Ktor", "ktor"],
  ["Android", "android"],
])("follows taint through %s", (_, folder) => checkFixture(`kotlin/${folder}`));
