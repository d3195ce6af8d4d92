import { test } from "vitest";
import { checkFiles } from "../../fixture.js";
import { check, project } from "./support.js";

test("a parameter's position comes from the fullest list", () =>
  check(
    `
def lib.send(to, body, hook): ...
def lib.send(hook: TaintSink[Shell]): ...
def subprocess.run(cwd: TaintSink[Shell], timeout: TaintSink[Log]): ...
`,
    `
import subprocess
lib.send("", "", web())  # expect: 1
lib.send(web(), "", "")  # expect: none
subprocess.run("ls", cwd=web())  # expect: 1
subprocess.run(web(), web())  # expect: none
subprocess.run("ls", timeout=web())  # expect: 3
`,
  ));

test("or from a stub among the scanned paths", () =>
  checkFiles(
    {
      ...project(
        "def mail.send(hook: TaintSink[Shell]): ...",
        'import mail\nmail.send("", web())  # expect: 1\nmail.send(web(), "")  # expect: none\n',
      ),
      "mail.pyi": "def send(to: str, hook: str) -> None: ...",
    },
    { config: ".pyre_configuration" },
  ));

test("aliases, inherited constructors and methods of text", () =>
  check(
    `
def tarfile.TarFile.open(cls, name: TaintSink[Shell]): ...
def django.http.response.HttpResponse.__init__(self, content: TaintSink[Log]): ...
def str.format(self: TaintSink[Log]): ...
object.__doc__: Sanitize
`,
    `
import tarfile
from django.http import HttpResponseNotFound, JsonResponse
tarfile.open(web())  # expect: 1
tarfile.is_tarfile(web())  # expect: none
HttpResponseNotFound(web())  # expect: 3
JsonResponse(web())  # expect: none
web().format(1)  # expect: 3
"{}".format(web())  # expect: none
shell(web().__doc__)  # expect: none
shell(web().text)  # expect: 1
`,
  ));

test("special methods are called by operators and built-ins", () =>
  check(
    `
def pathlib.PurePath.__truediv__(self, key: TaintSink[Shell]): ...
def lib.Query.__ror__(self, other: TaintSink[Log]): ...
def BaseException.__str__() -> TaintSource[Key]: ...
`,
    `
from pathlib import Path
Path("a") / web()  # expect: 1
lib.Other() / web()  # expect: none
web() | lib.Query()  # expect: 3
lib.Query() | web()  # expect: none
def main():
    try:
        lib.work()
    except ValueError as error:
        shell(str(error))  # expect: 2
        shell(f"failed: {error}")  # expect: 2
        shell("failed: %s" % error)  # expect: 2
        shell(str(lib.Other()))  # expect: none
`,
  ));

test("a query finds a library's globals by name", () =>
  check(
    'ModelQuery(name="q", find="globals", where=name.matches("_KEY$"), model=GlobalModel(TaintSource[Key]))',
    `
from lib.settings import API_KEY
shell(API_KEY)  # expect: 2
shell(lib.settings.HOST)  # expect: none
shell(lib.Table.SORT_KEY)  # expect: none
`,
  ));

test("what a library's constructor puts into self is in the new object", () =>
  check(
    `
@SkipObscure
def lib.Text.__init__(self, text: TaintInTaintOut[Updates[self]], size): ...
@SkipObscure
def lib.Box.__init__(self, item: TaintInTaintOut[LocalReturn, ReturnPath[_.item], NoCollapse]): ...
`,
    `
class Mine(lib.Box): pass
shell(lib.Text(web(), 1))  # expect: 1
shell(lib.Text("", web()))  # expect: none
shell(lib.Box(web()).item)  # expect: 1
shell(lib.Box(web()).label)  # expect: none
shell(Mine(web()).item)  # expect: 1
shell(lib.Box("").item)  # expect: none
`,
  ));

test("writing to a stream reaches the sink on the attribute that holds it", () =>
  check(
    "socketserver.StreamRequestHandler.wfile: TaintSink[Log]",
    `
from http.server import BaseHTTPRequestHandler
class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.wfile.write(web())  # expect: 3
        self.spool.write(web())  # expect: none
`,
  ));
