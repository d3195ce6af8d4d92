import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { format } from "../../src/formats/polyspace/format.js";
import { scan } from "../../src/index.js";
import { checkFiles, withFiles } from "../fixture.js";

const checker = (facts, name = "door") => `.include "models/interfaces/tainted_source_use_custom.dl"
.include "pql/checkers/tainted_source_use_custom_impl.dl"
.comp ${name} : CustomTainted {
${facts}
}
.init ${name}Check = tainted_source_use_custom<${name}>
`;

const DOOR = checker(`
  // The keypad.
  Basic.taintSource("read_pin", $OutReturnValue(), "keypad input").
  Basic.taintSource("read_frame", $OutReturnDeref(), "a \\"frame\\"").
  Basic.taintSource("read_into", $OutParameterDeref(1), "bus input").
  Basic.sensitive("unlock", $InParameterValue(1), "unchecked code").
  Basic.sensitive("flash", $InParameterDeref(0), "unchecked image").
  Basic.sanitizing("clamp", $OutParameterDeref(0)). /* In place. */
  Basic.sanitizing("bounded", $OutReturnValue()).
  Basic.sanitizing("verified", $OutReturnDeref()).`);

const FOUND = "// expect: TAINTED_SOURCE_USE_CUSTOM";

test("all five selectors, the default sources, and integers", () =>
  checkFiles(
    {
      "door.dl": DOOR,
      "door.c": `
      extern volatile int port;
      struct uart { volatile unsigned data; unsigned speed; };
      void clamp(int *value) { if (*value > 9) log_it(*value); }
      static void settle(int *value) { clamp(value); }
      struct state { int pin; };
      void selectors(struct state *state) {
        int pin = read_pin(), word = 0, other = 0;
        unlock(7, pin * 2 + 1); ${FOUND}
        unlock(pin, 7); // expect: none
        unlock(7, bounded(pin)); // expect: none
        unlock(7, &pin); // expect: none
        flash(&pin); ${FOUND}
        if (pin == 4) unlock(7, pin); ${FOUND}
        clamp(&pin);
        unlock(7, pin); // expect: none
        read_into(&other, &word);
        unlock(7, word); ${FOUND}
        unlock(7, other); // expect: none
        settle(&word);
        unlock(7, word); // expect: none
        state->pin = read_pin();
        clamp(&state->pin);
        unlock(7, state->pin); // expect: none
        char *frame = read_frame();
        flash(frame); ${FOUND}
        unlock(7, frame[2]); ${FOUND}
        flash(verified(frame)); // expect: none
      }
      int main(int argc, char **argv) {
        struct uart *uart = (struct uart *)0x4000;
        unlock(7, argc); ${FOUND}
        unlock(7, strtol(getenv("PIN"), 0, 10)); ${FOUND}
        unlock(7, port); ${FOUND}
        unlock(7, *(volatile int *)0x4004); ${FOUND}
        unlock(7, uart->data); ${FOUND}
        unlock(7, uart->speed); // expect: none
        system(argv[1]); // expect: none
      }`,
    },
    { config: "door.dl" },
  ));

test("instances keep their sources and sanitizers apart, and their messages show in the trace", async () => {
  const lamp = checker(
    'Basic.taintSource("io::level", $OutReturnValue(), "sensor"). Basic.sensitive("dim", $InParameterValue(0), "raw level").',
    "lamp",
  );
  const source = `namespace io { int level(); }
    void f() {
      dim(io::level()); ${FOUND}
      dim(read_pin()); // expect: none
      unlock(7, io::level()); // expect: none
      dim(bounded(io::level())); ${FOUND}
    }`;
  const { findings } = await checkFiles({ "both.dl": DOOR + lamp, "a.cpp": source }, { config: "both.dl" });
  expect(JSON.stringify(findings[0])).toMatch(/sensor.*raw level/);
});

describe("options", () => {
  const files = {
    "door.dl": checker(
      'Basic.taintSource("read_pin", $OutReturnValue(), ""). Basic.sensitive("unlock", $InParameterValue(1), "").',
    ),
    "a.c": `int stub(void); extern int outside;
      void f(void) { unlock(7, read_pin()); }
      void g(void) { system(getenv("A")); printf(getenv("A")); malloc(atoi(getenv("A"))); }
      void entry(int code) { unlock(7, code); }
      void called(int code) { unlock(7, code); }
      void h(void) { called(1); unlock(7, abs(1)); }
      void i(void) { unlock(7, stub()); }
      void j(void) { unlock(7, outside); }`,
  };
  const run = (formatOptions) =>
    withFiles(files, async (cwd) => {
      const { findings, problems } = await scan({ cwd, paths: ["."], cache: false, formatOptions });
      const found = findings.map(({ rule, location }) => `${location.line} ${rule.id}`).sort();
      return { found, warnings: problems.map(({ cause }) => cause) };
    });
  const create = { "create-checkers": ["door.dl"] };
  const custom = (...lines) => lines.map((line) => `${line} TAINTED_SOURCE_USE_CUSTOM`);

  test("a loaded checker is off until it is enabled", async () => {
    expect(await run(create)).toEqual({ found: [], warnings: [expect.stringContaining("is off")] });
    expect(await run({ ...create, checkers: ["tainted_source_use_custom"] })).toEqual({
      found: custom(2),
      warnings: [],
    });
  });

  test("names and groups select our rules, and -disable-checkers has the last word", async () => {
    expect(await run({ checkers: ["TAINTED_EXTERNAL_CMD,TAINTED_SIGN_CHANGE"] })).toEqual({
      found: ["3 command-injection"],
      warnings: ["no rule matches the checker TAINTED_SIGN_CHANGE"],
    });
    const { found } = await run({
      ...create,
      "disable-checkers": ["TAINTED_EXTERNAL_CMD"],
      checkers: ["tainted_data"],
    });
    expect(found).toEqual([...custom(2), "3 format-string", "3 tainted-allocation-size"]);
    expect((await run({ "disable-checkers": ["TAINTED_EXTERNAL_CMD"] })).found).toEqual(["3 format-string"]);
  });

  test("the perimeter can be a trust boundary", async () => {
    const options = {
      ...create,
      checkers: ["TAINTED_SOURCE_USE_CUSTOM"],
      "consider-analysis-perimeter-as-trust-boundary": [],
    };
    expect((await run(options)).found).toEqual(custom(2, 4, 7, 8));
  });
});

describe("reading .dl files", () => {
  const disk = { resolve: (name) => name, read: () => undefined, list: () => undefined };
  const problemsOf = (text) => format.read({ files: [{ path: "a.dl", text }], options: {}, disk }).problems;
  const SINK = 'Basic.sensitive("f", $InParameterValue(0), "m").';

  test.each([
    [checker('Basic.taintSource("f", $OutReturnValue(), "m").'), "error", 3, "no sensitive function"],
    [checker('Basic.sensitive("f", $InParameterValue(n_sensitive-1), "m").'), "error", 4, '"n_sensitive-1"'],
    [checker('Basic.sensitive("f", $OutReturnValue(), "m").'), "error", 4, "cannot be used here"],
    [checker('Basic.sensitive("f", $InParameterValue(0)).'), "error", 4, "wrong arguments"],
    [checker(SINK.slice(0, -1)), "error", 4, 'expected "."'],
    [
      checker(SINK).replace("<door>", "<dor>") + ".init b = tainted_source_use_custom<door>",
      "error",
      6,
      'no component "dor"',
    ],
    [checker(`${SINK}\nBasic.sanitizing(f, $OutReturnValue()) :- Other(f).`), "warning", 5, "has no effect"],
    [`${checker(SINK)}Alias.Basic.allocates("f", $OutReturnValue()).`, "warning", 7, "has no effect"],
    [`.include "mine.dl"`, "error", 1, "cannot be read"],
    ["", "error", 1, "defines no checker"],
  ])("case %# names its line", (text, severity, line, cause) => {
    expect(problemsOf(text)).toMatchObject([{ file: "a.dl", severity, line, cause: expect.stringContaining(cause) }]);
  });

  test("damaged files give problems within the file, never an exception", () => {
    const property = fc.property(fc.nat(DOOR.length), fc.nat(40), fc.string({ maxLength: 4 }), (at, cut, insert) => {
      const text = DOOR.slice(0, at) + insert + DOOR.slice(at + cut);
      for (const { line } of problemsOf(text)) expect(line >= 1 && line <= text.split("\n").length).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
