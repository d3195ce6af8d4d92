import { test } from "vitest";
import { checkFixture } from "../fixture.js";

test("follows values through the constructs of Java", () => checkFixture("java/language"));
test("keeps classes of one name in two build modules apart", () => checkFixture("java/modules"));
test("finds values that MyBatis pastes into SQL", () => checkFixture("java/mybatis"));
test("knows the sources, sinks and sanitizers of each library", () => checkFixture("java/libraries"));
