import { expect, test } from "vitest";
import { check } from "./support.js";

test("subscripts of library types, getattr, and any exception", () =>
  check(
    `
def lib.Reply.__setitem__(self, name: TaintSink[Log], value: TaintSink[Shell]): ...
def lib.Reply.__getitem__(self, name) -> TaintSource[Key]: ...
def getattr(__o, __name: TaintSink[Shell]): ...
def BaseException.__str__() -> TaintSource[Key]: ...
`,
    `
class Mine(lib.Reply): pass
def main():
    reply = lib.Reply()
    reply["a"] = web()  # expect: 1
    reply.status = web()  # expect: none
    Mine()[web()] = ""  # expect: 3
    shell(lib.Reply()["b"])  # expect: 2
    shell(lib.Reply().b)  # expect: none
    getattr(reply, web())  # expect: 1
    getattr(web(), "name")  # expect: none
    try:
        lib.work()
    except Exception as error:
        shell(str(error))  # expect: 2
`,
  ));

test("top-level code and class bodies can be skipped", async () => {
  const code = (top, body) => `
shell(web())  # expect: ${top}
class Settings:
    shell(web())  # expect: ${body}
    def load(self):
        shell(web())  # expect: 1
`;
  await check("@SkipAnalysis\ndef app.__top_level__(): ...", code("none", "1"));
  await check("@SkipAnalysis\ndef app.Settings.__class_top_level__(): ...", code("1", "none"));
});

test("a call can tag all that its caller holds", async () => {
  const { findings } = await check(
    "@AddFeatureToState(Via[raw])\ndef lib.audit(): ...",
    `
def main():
    value = web()
    shell(value)  # expect: 1
    lib.audit()
    shell(value)  # expect: 1
`,
  );
  expect(findings.map((finding) => JSON.stringify(finding.flows).includes("via:raw"))).toEqual([false, true]);
});
