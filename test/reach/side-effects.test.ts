import { test } from "vitest";
import { checkFiles } from "../fixture.js";

test("what is written to a Go stream reaches the stream behind it", () =>
  checkFiles({
    "a.go": `package main
import ("bytes"; "encoding/json"; "fmt"; "io"; "net/http"; "os/exec")
func handle(w http.ResponseWriter, r *http.Request) {
	var encoded, first, second, other bytes.Buffer
	json.NewEncoder(&encoded).Encode(r.FormValue("n"))
	fmt.Fprint(io.MultiWriter(&first, &second), r.FormValue("n"))
	exec.Command(encoded.String()) // expect: CWE-78
	exec.Command(second.String()) // expect: CWE-78
	exec.Command(other.String()) // expect: none
	reader, writer := io.Pipe()
	writer.Write([]byte(r.FormValue("n")))
	read, _ := io.ReadAll(reader)
	exec.Command(string(read)) // expect: CWE-78
}`,
  }));

test("library calls fill the collections and buffers that they are given", () =>
  checkFiles({
    "A.java": `import java.util.*;
import java.util.concurrent.*;
import javax.servlet.http.HttpServletRequest;
class A {
  void handle(HttpServletRequest request, Runtime runtime) throws Exception {
    BlockingQueue<String> queue = new LinkedBlockingQueue<>();
    List<String> drained = new ArrayList<>();
    String[] filled = new String[2], fixed = new String[2];
    queue.add(request.getParameter("n"));
    queue.drainTo(drained);
    Arrays.setAll(filled, index -> request.getParameter("n"));
    Arrays.setAll(fixed, index -> "ls");
    runtime.exec(drained.get(0)); // expect: CWE-78
    runtime.exec(filled[0]); // expect: CWE-78
    runtime.exec(fixed[0]); // expect: none
  }
}`,
    "a.py": `import contextlib, io, os
from flask import request
def view():
    line, other = io.StringIO(), io.StringIO()
    print("ls", request.args["n"], file=line)
    os.system(line.getvalue())  # expect: CWE-78
    os.system(other.getvalue())  # expect: none
    with contextlib.ExitStack() as stack:
        stack.callback(os.system, request.args["n"])  # expect: CWE-78`,
  }));

test("a Kotlin class leaves an interface's methods to its delegate, and a join fills its buffer", () =>
  checkFiles({
    "A.kt": `import javax.servlet.http.HttpServletRequest
interface Runner { fun start(line: String) }
class Shell : Runner { override fun start(line: String) { Runtime.getRuntime().exec(line) } } // expect: CWE-78
class Other : Runner { override fun start(line: String) { Runtime.getRuntime().exec(line) } } // expect: none
class Timed(inner: Runner) : Runner by inner
fun handle(request: HttpServletRequest) {
  Timed(Shell()).start(request.getParameter("n"))
  val line = StringBuilder()
  listOf(request.getParameter("n")).joinTo(line)
  Runtime.getRuntime().exec(line.toString()) // expect: CWE-78
}`,
  }));

test("a JavaScript value comes out of a resolver, a callback or its own toString", () =>
  checkFiles({
    "a.js": `const { exec } = require("child_process");
const { callbackify } = require("util");
class Job {
  constructor(name, tool) { this.name = name; this.tool = tool; }
  toString() { return this.tool; }
}
require("express")().get("/a", (req) => {
  const { promise, resolve } = Promise.withResolvers();
  resolve(req.query.n);
  promise.then((line) => exec(line)); // expect: CWE-78
  callbackify(async (line) => line)(req.query.n, (error, line) => exec(line)); // expect: CWE-78
  exec("which " + new Job("a", req.query.n)); // expect: CWE-78
  exec("which " + new Job(req.query.n, "ls")); // expect: none
});`,
  }));
