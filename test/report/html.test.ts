// Drives the report in Chromium. Without one on the PATH, or named in CHROMIUM, these tests are skipped.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { formatReport, scan } from "../../src/index.js";
import { withFiles } from "../fixture.js";
import { route, twoFiles, write } from "../run.js";

const onPath = (name) => (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, name));
const executablePath =
  process.env.CHROMIUM ?? ["chromium", "chromium-browser", "google-chrome"].flatMap(onPath).find(fs.existsSync);

const markup = '</script><img src=x onerror="document.title=1"><!--';
const files = {
  ...twoFiles,
  "second.js": route('require("./shell").run(req.body.other);'),
  "<b>.js": route(`res.redirect(req.query.to); // ${markup}`),
};

/** Opens the report of `files`, with its result changed by `adjust`. It must load nothing and throw nothing. */
const inBrowser = (adjust, use) =>
  withFiles(files, async (cwd) => {
    const result = await scan({ cwd, cache: false });
    write(
      cwd,
      "report.html",
      await formatReport({ ...result, ...adjust(result) }, "html", {
        readSource: (name) => files[name],
      }),
    );
    const { chromium } = await import("playwright-core");
    const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
    try {
      const page = await browser.newPage();
      const url = pathToFileURL(path.join(cwd, "report.html")).href;
      const surprises = [];
      page.on("pageerror", (error) => surprises.push(error.message));
      page.on("console", (message) => surprises.push(message.text()));
      page.on("request", (request) => request.url() === url || surprises.push(request.url()));
      await page.goto(url);
      await use(page);
      expect(surprises).toEqual([]);
    } finally {
      await browser.close();
    }
  });

test.skipIf(!executablePath)("draws each flow, works by keyboard, and shows markup as text", () =>
  inBrowser(
    (result) => result,
    async (page) => {
      const marked = (kind) => page.textContent(`.step.${kind} .hit`);
      expect([await marked("source"), await marked("sink")]).toEqual([
        expect.stringContaining("req.query.command"),
        expect.stringContaining("cp.exec"),
      ]);
      expect(await page.textContent(".step.sink .code")).toContain("exports.run");
      await page.keyboard.press("]");
      expect(await marked("source")).toContain("req.body.other");
      await page.keyboard.press("ArrowDown");
      expect(await marked("sink")).toContain(markup);
      expect(await page.locator("img, b").count()).toBe(0);
      await page.click("#severities .medium");
      expect(await page.textContent("#count")).toBe("1 of 2 findings");
      await page.selectOption("#rule", "open-redirect");
      expect(await page.textContent("main")).toBe("No finding matches.");
    },
  ),
);

test.skipIf(!executablePath)("searches among 5,000 findings", () =>
  inBrowser(
    ({ findings: [finding] }) => ({
      findings: Array.from({ length: 5000 }, (_, index) => ({
        ...finding,
        fingerprint: `a:${index}`,
        location: { ...finding.location, path: `file-${index}.js` },
      })),
    }),
    async (page) => {
      await page.keyboard.press("End");
      expect(await page.textContent("main .place")).toContain("file-4999.js");
      await page.keyboard.type("/file-123.");
      expect(await page.textContent("#count")).toBe("1 of 5000 findings");
      expect(await page.textContent("main .place")).toContain("file-123.js");
    },
  ),
);

test.skipIf(!executablePath)("a failed scan does not look clean", () =>
  inBrowser(
    () => ({ findings: [], problems: [{ severity: "error", cause: "out of memory" }] }),
    async (page) => {
      expect(await page.textContent("main")).toContain("The scan failed");
      expect(await page.innerText("#notes")).toContain("error: out of memory");
    },
  ),
);
