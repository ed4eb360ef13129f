import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { CHROMIUM, launchChromium } from "../chromium.js";
import { startServing } from "../cli/run-command.js";

const MISSING_MODULE = `Traceback (most recent call last):\n  File "job.py", line 1, in <module>\nModuleNotFoundError: No module named 'shapely'\n`;

// CI installs Chromium, so there its absence is a failure.
describe.skipIf(!CHROMIUM && !process.env.CI)(
  "the local page, in Chromium, on the real bot and its private Redis",
  () => {
    let page: Page;
    let url: string;
    const problems: string[] = [];

    beforeAll(async () => {
      const cwd = mkdtempSync(join(tmpdir(), "spark-diagnose-test-"));
      const [bot, browser] = await Promise.all([startServing({ cwd }), launchChromium()]);
      url = bot.url;
      page = await browser.newPage({
        viewport: { width: 390, height: 844 },
        permissions: ["clipboard-read", "clipboard-write"],
      });
      page.on("pageerror", (error) => problems.push(error.message));
      return async () => {
        await browser.close();
        expect(await bot.stop()).toBe(0);
        rmSync(cwd, { recursive: true });
        expect(problems).toEqual([]);
      };
    });

    beforeEach(async () => void (await page.goto(url)));

    async function paste(text: string) {
      await page.getByRole("textbox").fill(text);
      await page.getByRole("button", { name: "Diagnose" }).click();
    }

    test.each([
      ["Container killed", "--conf spark.executor.memoryOverhead="],
      ["Result too large", "--conf spark.driver.maxResultSize="],
      ["Missing Python module", "geopy"],
      ["Wrong column", "amout"],
    ])("the example %s is diagnosed, and fits a phone", async (name, words) => {
      await page.getByRole("button", { name }).click();
      expect(await page.locator("article.diagnosed").innerText()).toContain(words);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
    });

    test("the flags can be copied", async () => {
      await page.getByRole("button", { name: "Container killed" }).click();
      await page.getByRole("button", { name: "Copy" }).first().click();
      await page.getByRole("button", { name: "Copied" }).waitFor();
      expect(await page.evaluate("navigator.clipboard.readText()")).toMatch(/^--conf spark\.executor\.memoryOverhead=/);
    });

    test("choosing Chinese changes the page and the answer that it shows", async () => {
      await page.getByRole("button", { name: "Container killed" }).click();
      await page.locator("article").waitFor();
      await page.getByLabel("Language").selectOption("zh");
      expect(await page.locator("article[lang=zh]").innerText()).toContain("修改配置");
      await page.reload();
      await page.getByRole("button", { name: "诊断" }).click();
      expect(await page.locator("#status.error").innerText()).toContain("请先粘贴");
      await page.evaluate("localStorage.clear()");
    });

    test("markup in a paste stays text", async () => {
      await paste('com.example.OddException: <img src="x" onerror="alert(1)">');
      expect(await page.locator("article pre").first().innerText()).toContain('<img src="x"');
      expect(await page.locator("article img").count()).toBe(0);
    });

    test("a chosen file is read, gzipped too", async () => {
      await page
        .getByLabel("Log file", { exact: true })
        .setInputFiles({ name: "driver.log.gz", mimeType: "application/gzip", buffer: gzipSync(MISSING_MODULE) });
      expect(await page.locator("article").innerText()).toMatch(/shapely.*driver\.log\.gz, line 3/s);
    });

    test("a dropped file is read", async () => {
      const file = `new File([${JSON.stringify(MISSING_MODULE)}], "dropped.log")`;
      const dataTransfer = await page.evaluateHandle(
        `{ const files = new DataTransfer(); files.items.add(${file}); files }`,
      );
      await page.dispatchEvent("form", "drop", { dataTransfer });
      expect(await page.locator("article").innerText()).toMatch(/shapely.*dropped\.log/s);
    });

    test.each([
      ["", "Paste an error"],
      ["application_1734500000000_0042", "YARN_RM_URL"],
    ])("%j gets a message that says what to do", async (text, words) => {
      await paste(text);
      expect(await page.locator("#status.error").innerText()).toContain(words);
    });
  },
);
