/** The built page in headless Chromium, which `CHROMIUM` names unless it is on the path. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";

import { serve } from "./server";

const server = await serve("dist");
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
});

after(async () => {
  await browser.close();
  server.close();
});

async function settled(page: Page): Promise<void> {
  await page.waitForSelector("#answer[aria-busy=false]", { state: "attached" });
}

/** Runs a test on a fresh page, which must load nothing from elsewhere, miss no file and throw nothing. */
function onPage(name: string, fragment: string, run: (page: Page) => Promise<void>, options: BrowserContextOptions = {}): void {
  void test(name, async () => {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const [page, faults] = [await context.newPage(), [] as string[]];
    context.on("request", (request) => /^data:/.test(request.url()) || request.url().startsWith(origin) || faults.push(request.url()));
    context.on("response", (response) => response.ok() || faults.push(response.url()));
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(`${origin}/${fragment}`);
    await settled(page);
    await run(page);
    assert.deepEqual(faults, []);
    await context.close();
  });
}

async function enter(page: Page, line: string): Promise<void> {
  await page.fill("#line", line);
  await settled(page);
}

function headline(page: Page): Promise<string | null> {
  return page.getAttribute(".headline", "data-text");
}

async function copied(page: Page, name: string): Promise<string> {
  await page.getByRole("button", { name: `Copy as ${name}` }).click();
  await page.getByRole("button", { name: "Copied" }).last().waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The LaTeX of the row with this label. */
function row(page: Page, label: string): Promise<string | null> {
  return page.locator("dl > div", { has: page.getByText(label, { exact: true }) }).locator("annotation").textContent();
}

onPage("an ordinal is answered as it is typed, in every notation", "", async (page) => {
  await page.keyboard.type("phi(1, 0, 0)");
  await settled(page);
  assert.equal(await headline(page), "Γ_0");
  assert.equal(await row(page, "Buchholz’s ψ"), String.raw`\psi_{0}(\Omega^{\Omega})`);
  assert.equal(await row(page, "Autonomous worm"), String.raw`(\Omega) \top`);
  assert.equal(await row(page, "[2]"), String.raw`\varepsilon_{0}`);
  assert.deepEqual([await copied(page, "LaTeX"), await copied(page, "text")], [String.raw`\Gamma_{0}`, "Γ_0"]);
});

onPage("an error and a caution point at their places", "", async (page) => {
  await enter(page, "𝜔 + * 2");
  assert.equal(await page.textContent(".error mark"), "*");
  await enter(page, String.raw`:ascii \omega^22`);
  assert.equal(await page.textContent(".caution mark"), "22");
});

onPage("each example has an answer that is typeset, and Rust that compiles", "", async (page) => {
  const others = [
    "w < 2",
    String.raw`\omega^22 > 1`,
    "ψ(0) = Γ_0 // a comment",
    "⟨1⟩⟨ω⟩⊤",
    "spider(<ω/1>)",
    "autonomous_worm([[] Ω Ω])",
    "rc const & <1>T <=> <0>T",
    "rc <1>T => <0><0><0>T & <0><0>T",
    "(w + 1)^60 + 2^200",
  ];
  const calls: string[] = [];
  for (const line of [...(await page.locator("#examples code").allTextContents()), ...others].filter((line) => line !== ":help")) {
    await enter(page, line);
    assert.equal(await page.locator(".error, .plain").count(), 0, line);
    const call = await copied(page, "Rust");
    calls.push(call.endsWith(";") ? call : `let _ = ${call};`);
  }
  mkdirSync("target/copied/src", { recursive: true });
  const dependency = `worms = { path = ${JSON.stringify(resolve("../.."))} }`;
  writeFileSync("target/copied/Cargo.toml", `[package]\nname = "copied"\nedition = "2024"\n[workspace]\n[dependencies]\n${dependency}\n`);
  copyFileSync("../../Cargo.lock", "target/copied/Cargo.lock");
  writeFileSync("target/copied/src/main.rs", `#![deny(warnings)]\nfn main() {\n${calls.join("\n")}\n}\n`);
  execFileSync("cargo", ["check", "--quiet", "--offline"], { cwd: "target/copied" });
});

onPage("a worm has a picture, and a claim its evidence", "", async (page) => {
  for (const [line, selector] of [
    ["worm(1 0 1)", "pre:has-text('ω + 1 + ω = ω·2')"],
    ["glp [1]p -> [0]p", ".verdict.false"],
  ] as const) {
    await enter(page, line);
    await page.waitForSelector(selector);
    await page.waitForFunction(() => (document.querySelector<HTMLImageElement>(".picture img")?.naturalWidth ?? 0) > 0);
  }
  await enter(page, "rc <0><1>p => <0>p");
  assert.match((await page.textContent("#details pre")) ?? "", /4\. <0><1>p => <0>p {2}\[cut, 2, 3\]$/);
});

onPage("a link opens its line, and the address follows the input", "#q=w+%CF%88(0)&psi=madore", async (page) => {
  assert.deepEqual([await page.inputValue("#line"), await headline(page)], ["w+ψ(0)", "madore(ψ(0))"]);
  await enter(page, "1 + 1");
  await page.waitForURL(`${origin}/#q=1%20%2B%201&psi=madore`);
  await page.evaluate(() => (location.hash = "#q=2%zz"));
  await page.waitForSelector(".error mark:text-is('%')");
});

onPage("input and links stay text", `#q=${encodeURIComponent('<img src=x onerror="window.hit=1">')}`, async (page) => {
  for (const line of [":<b>x</b>", String.raw`\href{javascript:1}{x}`, "let <i>a</i> = 1"]) {
    assert.equal(await page.locator("#answer :is(img, b, i, a)").count(), 0);
    await enter(page, line);
    assert.equal(await page.locator(".error").count(), 1);
  }
  assert.equal(await page.evaluate(() => "hit" in window), false);
});

onPage("a busy worker and a dead one are both replaced", "#q=1", async (page) => {
  const faults = [
    (): void => void (self.onmessage = (): void => {
      postMessage("started");
      for (;;);
    }),
    (): void => self.close(),
    (): void => void (self.onmessage = (): never => {
      throw new Error("broken");
    }),
  ];
  for (const [place, fault] of faults.entries()) {
    await page.workers().at(-1)?.evaluate(fault);
    await page.fill("#line", "w");
    if (place === 0) {
      await page.keyboard.type("^2");
    }
    await settled(page);
    assert.equal(await headline(page), place === 0 ? "ω^2" : "ω");
    await enter(page, "1");
  }
  await enter(page, `${"e^(".repeat(1000)}w${")(1)".repeat(1000)} > (w + 1)^100000`);
  assert.equal(await page.textContent(".verdict"), "true");
});

onPage(
  "it fits a phone, works by keyboard and follows dark mode",
  "",
  async (page) => {
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.waitForSelector(".headline");
    assert.equal(await headline(page), "ω^2·3 + ω + 1");
    for (const line of ["", "TFBO + (w + 1)^9", "rc <1>T => <0><0>T", "worm(1 2 0 w 1 2 0 w 1)", ":help"]) {
      await enter(page, line);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), line);
    }
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(18, 23, 27)");
  },
  { viewport: { width: 360, height: 700 }, colorScheme: "dark" },
);
