import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";

const HOSTILE = "</script><img src=x onerror=alert(1)>";
const folder = mkdtempSync(join(tmpdir(), "sparklab-trace-"));
let browser: Browser;

beforeAll(async () => {
  const input = `:trace --html page.html sc.parallelize(Seq("a", "${HOSTILE}", "a", "a", "b", "b")).map((_, 1)).reduceByKey(_ + _)\n`;
  execFileSync(process.execPath, [join(__dirname, "../../bin/sparklab.js")], { cwd: folder, input });
  const executablePath = process.env
    .PATH!.split(delimiter)
    .map((directory) => join(directory, "chromium"))
    .find(existsSync);
  browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
}, 120_000);

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

it.each([
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(20, 24, 29)"],
] as const)("the trace page works by keyboard in %s, and its data stays text", async (colorScheme, background) => {
  const page = await browser.newPage({ colorScheme });
  const surprises: string[] = [];
  page.on("pageerror", (error) => surprises.push(error.message));
  page.on("request", (request) => request.url().endsWith("page.html") || surprises.push(request.url()));
  await page.goto(pathToFileURL(join(folder, "page.html")).href);
  const chipsIn = (partition: number) => page.locator("section").nth(partition).locator(".chip").allTextContents();

  expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(background);
  expect(await chipsIn(0)).toEqual(["a", HOSTILE, "a"]);
  for (let step = 0; step < 2; step++) await page.keyboard.press("ArrowRight");
  expect(await page.textContent("#caption")).toBe("6 records combined to 4 first, so only those cross.");
  expect(await chipsIn(0)).toContain("(a,2)");

  await page.focus("#next");
  await page.keyboard.press("Enter");
  expect(await page.textContent("#title")).toBe("The shuffle");
  expect(await chipsIn(1)).toEqual(expect.arrayContaining(["(a,2)", "(a,1)"]));
  await page.keyboard.press("End");
  expect(await chipsIn(1)).toContain("(a,3)");
  expect(await page.locator(".current .name").textContent()).toBe("reduceByKey");
  expect(await page.locator("img").count()).toBe(0);
  expect(surprises).toEqual([]);
});
