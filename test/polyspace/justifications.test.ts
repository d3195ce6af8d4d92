import { expect, test } from "vitest";
import { format } from "../../src/formats/polyspace/format.js";
import { checkFiles } from "../fixture.js";

const CHECKER = "DEFECT:TAINTED_EXTERNAL_CMD";

function justifiedLines(text, options = {}) {
  const suppressions = format.suppressions({ path: "a.c", text }, options);
  const lines = text.split("\n").map((_, index) => index + 1);
  const covers = (line) => (entry) =>
    entry.rules.includes("command-injection") && entry.firstLine <= line && line <= entry.lastLine;
  return lines.filter((line) => suppressions.some(covers(line)));
}

test.each([
  [`a; // polyspace ${CHECKER} [Justified:Low] "test rig"\nb;`, [1]],
  [`a; /* POLYSPACE defect : tainted_external_cmd */`, [1]],
  [`a; // polyspace DEFECT:OTHER, TAINTED_EXTERNAL_CMD [Not a defect]`, [1]],
  [`a; // polyspace MISRA-C3:2.2 DEFECT:*`, [1]],
  [`/* polyspace +2 ${CHECKER} */\na;\nb;\nc;`, [1, 2, 3]],
  [`a;\n// polyspace-begin ${CHECKER}\nb;\n// polyspace-end ${CHECKER}\nc;`, [2, 3, 4]],
  [`// polyspace-begin ${CHECKER}\na; // polyspace ${CHECKER} [To fix]\n// polyspace-end ${CHECKER}`, [1, 3]],
  [`/* polyspace:begin<${CHECKER}:Low:Justified> */\na;\n/* polyspace:end<${CHECKER}:Low:Justified> */`, [1, 2, 3]],
  [`a; // polyspace ${CHECKER} [To fix:High]`, []],
  [`a; // polyspace DEFECT:TAINTED_STRING_FORMAT`, []],
  [`puts("// polyspace ${CHECKER}");`, []],
  [`// polyspace-begin ${CHECKER}\na;`, []],
])("%j justifies the lines %j", (text, lines) => expect(justifiedLines(text)).toEqual(lines));

test("-ignore-code-annotations disregards them", () =>
  expect(justifiedLines(`a; // polyspace ${CHECKER}`, { "ignore-code-annotations": [] })).toEqual([]));

test("they count in a scan with no Polyspace option, and do not cover callees", () =>
  checkFiles({
    "a.c": `static void run(char *text) { system(text); } // expect: CWE-78
      void f(void) {
        system(getenv("A")); // polyspace ${CHECKER} [Justified:Low] "expect: none"
        run(getenv("A")); // polyspace ${CHECKER}
      }`,
  }));
