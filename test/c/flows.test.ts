import { test } from "vitest";
import { checkFiles, checkFixture } from "../fixture.js";

test("follows C's pointers, records and control flow", () => checkFixture("c/language"));
test("follows C++'s classes, references, templates and lambdas", () => checkFixture("c/cpp"));
test("knows libc, POSIX, Win32 and the SQL clients", () => checkFixture("c/libraries"));
test("knows the C++ standard library", () => checkFixture("c/standard"));
test("audits numbers that have no range check", () => checkFixture("c/audit"));

test("links by static and extern, and keeps programs apart", () =>
  checkFiles({
    "server/main.c": `
      extern char *banner;
      void run(char *text);
      static void local(char *text) { puts(text); }
      int main(int argc, char **argv) { run(argv[1]); local(argv[1]); banner = argv[2]; helper(argv[1]); }`,
    "server/run.c": `
      char *banner;
      static void local(char *text) { system(text); } // expect: none
      void run(char *text) { system(text); local("ls"); } // expect: CWE-78
      void greet(void) { system(banner); } // expect: CWE-78`,
    "client/run.c": `
      char *banner;
      void run(char *text) { system(text); } // expect: none
      void greet(void) { system(banner); } // expect: none`,
    "client/main.c": `
      void helper(char *text) { system(text); } // expect: none
      int main(void) { run("ls"); }`,
    "tools/loud.h": "void report(char *text);",
    "tools/quiet.h": "void report(char *text);",
    "tools/loud.c": '#include "loud.h"\nvoid report(char *text) { system(text); } // expect: CWE-78',
    "tools/quiet.c": '#include "quiet.h"\nvoid report(char *text) { system(text); } // expect: none',
    "tools/tool.c": `#include "loud.h"
      static int open(char *name) { return 0; }
      int main(int argc, char **argv) { report(argv[1]); open(argv[1]); } // expect: none`,
  }));

test("sees through macros, and scans the code of other platforms", () =>
  checkFiles({
    "include/shop/run.h": `
      #ifdef _WIN32
      #define LAUNCH(command) WinExec(command, 0)
      #else
      #define LAUNCH(command) system(command)
      #endif
      #define QUIET 0
      #define GETTER(name) static char *get_##name(void) { return getenv(#name); }
      static inline void run_now(char *text) { system(text); } // expect: CWE-78`,
    "src/app.c": `#include <shop/run.h>
      #include <missing.h>
      GETTER(home)
      SHOP_API void SHOP_CALL go(void) {
        LAUNCH(get_home()); // expect: CWE-78
        LAUNCH("ls"); // expect: none
        run_now(get_home());
      #if QUIET
        system(get_home()); // expect: none
      #elif defined(__APPLE__)
        char *command = get_home();
      #else
        char *command = "ls";
      #endif
        system(command); // expect: CWE-78
      }`,
  }));

test("a write through a pointer never reaches a constant array", () =>
  checkFiles({
    "app.c": `
#include <stdlib.h>
#include <string.h>
static const char fixed[] = "ls";
static char buffer[64] = "ls";
void fill(int keep) {
  char *target = keep ? (char *)fixed : buffer;
  if (!keep) strcpy(target, getenv("TOOL"));
}
void run(void) {
  system(fixed); // expect: none
  system(buffer); // expect: CWE-78
}`,
  }));
