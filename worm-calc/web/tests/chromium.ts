/** The built page in headless Chromium, which `CHROMIUM` names unless it is on the path. */

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";

import { pathOf } from "./programs";
import { serve } from "./server";

export const origin = await serve("dist");
export const PHONE: BrowserContextOptions = { viewport: { width: 360, height: 640 } };

const browser = await chromium.launch({
  executablePath: pathOf("CHROMIUM", "chromium"),
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
after(() => browser.close());

export async function settled(page: Page): Promise<void> {
  await page.waitForSelector("#answer[aria-busy=false]", { state: "attached" });
}

/** Runs a test on a fresh page, which must load nothing from elsewhere, miss no file and throw nothing. */
export function onPage(
  name: string,
  fragment: string,
  run: (page: Page) => Promise<void>,
  options: BrowserContextOptions = {},
): void {
  void test(name, async (test) => {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    test.after(() => context.close());
    const faults: string[] = [];
    context.on("request", (request) => {
      if (!request.url().startsWith("data:") && !request.url().replace(/^blob:/, "").startsWith(origin)) {
        faults.push(request.url());
      }
    });
    context.on("response", (response) => {
      if (!response.ok()) {
        faults.push(response.url());
      }
    });
    context.on("weberror", (error) => faults.push(error.error().message));
    const page = await context.newPage();
    await page.goto(`${origin}/${fragment}`);
    await settled(page);
    await run(page);
    assert.deepEqual(faults, []);
  });
}

export async function enter(page: Page, line: string): Promise<void> {
  await page.fill("#line", line);
  await settled(page);
}

/** It does not wait for their answers. */
export async function keep(page: Page, ...lines: string[]): Promise<void> {
  for (const line of lines) {
    await page.fill("#line", line);
    await page.keyboard.press("Enter");
  }
}

export async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((copy) => navigator.clipboard.writeText(copy), text);
  await page.press("#line", "ControlOrMeta+v");
}

export async function press(page: Page, name: string, place = 0): Promise<void> {
  await page.getByRole("button", { name, exact: true }).nth(place).click();
}

export function headline(page: Page): Promise<string | null> {
  return page.getAttribute("#summary .headline", "data-text");
}

export async function keptLines(page: Page): Promise<string[]> {
  await settled(page);
  return page.locator("#kept .asked code").allTextContents();
}

/** The verdict or else the value of each statement, kept or typed. */
export async function answers(page: Page): Promise<(string | undefined)[]> {
  await settled(page);
  return page
    .locator(".headline")
    .evaluateAll((boxes) => boxes.map((box) => box.querySelector(".verdict")?.textContent ?? box.dataset.text));
}

export async function copied(page: Page, name: string): Promise<string> {
  await page.getByRole("button", { name: "Copied" }).waitFor({ state: "detached" });
  await page.getByRole("button", { name: `Copy as ${name}` }).last().click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}
