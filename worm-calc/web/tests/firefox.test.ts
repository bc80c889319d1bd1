/**
 * The main path in headless Firefox, which `FIREFOX` names unless it is on the path. Playwright drives only a
 * Firefox of its own making, so this uses Puppeteer.
 */

import assert from "node:assert/strict";
import { after, test } from "node:test";
import puppeteer from "puppeteer-core";

import { pathOf } from "./programs";
import { serve } from "./server";

const origin = await serve("dist");
const browser = await puppeteer.launch({ browser: "firefox", executablePath: pathOf("FIREFOX", "firefox-esr", "firefox") });
after(() => browser.close());

void test("in Firefox lines are typed, kept, edited, removed, and found again", async () => {
  const page = await browser.newPage();
  const faults: unknown[] = [];
  page.on("pageerror", (error) => faults.push(error));
  const answers = async (): Promise<(string | null)[]> => {
    await page.waitForSelector("#answer[aria-busy=false]");
    return page.$$eval(".headline:has(.katex)", (boxes) => boxes.map((box) => box.getAttribute("data-text")));
  };
  const follow = (link: string): Promise<unknown> => Promise.all([page.waitForNavigation(), page.click(`nav a[href="${link}"]`)]);

  await page.goto(origin);
  await page.keyboard.type("let a = w + 2\na * 2\n7\nworm(1 0 1)");
  assert.deepEqual(await answers(), ["ω + 2", "ω·2 + 2", "7", "ω·2"]);
  await page.waitForFunction(() => (document.querySelector<HTMLImageElement>(".picture img")?.naturalWidth ?? 0) > 0);

  await page.click("#kept li:first-child .asked code");
  await page.keyboard.press("End");
  await page.keyboard.type("0\n");
  await page.click("#kept li:last-child .asked button:last-child", { count: 2 });
  const expected = ["ω + 20", "ω·2 + 20", "ω·2"];
  assert.deepEqual(await answers(), expected);

  await follow("tutorial.html");
  await follow("./");
  assert.deepEqual(await answers(), expected);
  await page.keyboard.press("Enter");
  await page.reload();
  assert.deepEqual([await answers(), await page.$$eval("#kept li", (items) => items.length)], [expected, 3]);
  assert.deepEqual(faults, []);
});
