import { test } from "vitest";
import { checkFiles, checkFixture } from "../fixture.js";

test.each([
  ["the constructs of the language", "language"],
  ["calls to and from Java", "interop"],
  ["the standard library, coroutines and database libraries", "stdlib"],
  ["Ktor", "ktor"],
  ["Android", "android"],
])("follows taint through %s", (_, folder) => checkFixture(`kotlin/${folder}`));

test("distrusts arguments and text fields with local-input", () =>
  checkFiles(
    {
      "Main.kt": `
        fun main(args: Array<String>) {
          ProcessBuilder(args[0]) // expect: CWE-78
          ProcessBuilder(readln()) // expect: CWE-78
        }
        fun search(db: android.database.sqlite.SQLiteDatabase, field: android.widget.EditText) {
          db.execSQL("DELETE FROM parcels WHERE code = " + field.text) // expect: CWE-89
          db.execSQL("DELETE FROM parcels WHERE code = " + field.hint) // expect: none
        }`,
    },
    { packs: ["local-input"] },
  ));
