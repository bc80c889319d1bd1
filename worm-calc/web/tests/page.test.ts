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
  await page.getByRole("button", { name: `Copy as ${name}` }).last().click();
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
  assert.equal(await row(page, "Buchholz’s ψ"), String.raw`\mathrm{buchholz}(\psi_{0}(\Omega^{\Omega}))`);
  assert.equal(await row(page, "autonomous worm"), String.raw`(\Omega) \top`);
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
    "A & φ_1 ⊢ <w^22>T",
    "glp for m, n if m < n: [m]p -> [n]p",
    "for a in [1, ω]: a < a + 1",
  ];
  const calls: string[] = [];
  for (const line of [...(await page.locator("#examples code").allTextContents()), ...others].filter((line) => !/:help|α|<n>/.test(line))) {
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
  assert.deepEqual([await page.locator(".lines .katex").count(), await page.locator(".reason").last().textContent()], [4, "cut, 2, 3"]);
  await enter(page, ":draw 1 0 1");
  await page.waitForSelector(".picture img");
});

onPage("a link opens its line, and the address follows the input", "#q=w+%CF%88(0)&psi=madore", async (page) => {
  assert.deepEqual([await page.inputValue("#line"), await headline(page)], ["w+ψ(0)", "ε_0"]);
  assert.equal(await page.getAttribute(".own .math", "data-text"), "madore(ψ(0))");
  await enter(page, "1 + 1");
  await page.waitForURL(`${origin}/#q=1%20%2B%201&psi=madore`);
  await page.evaluate(() => (location.hash = "#q=2%zz"));
  await page.waitForSelector(".error mark:text-is('%')");
});

onPage("a false claim is shown as claimed, and then what is so", `#q=${encodeURIComponent("w+1 = 1+w")}`, async (page) => {
  assert.deepEqual([await page.textContent(".verdict"), await headline(page)], ["false", "ω + 1 = 1 + ω"]);
  await page.locator(".headline dl").getByRole("button").click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "in fact ω + 1 > ω");
});

onPage("steps come unasked, equal rows are one, and a selection copies as text", `#q=${encodeURIComponent("(w+1)*w")}`, async (page) => {
  assert.match((await page.locator(".table dt").first().textContent()) ?? "", /^textbook, Cantor, the paper’s ψ/);
  await page.locator(".lines").first().evaluate((lines) => getSelection()?.selectAllChildren(lines));
  await page.evaluate(() => document.execCommand("copy"));
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "(ω + 1)·ω\n= ω^2  [a limit factor keeps only the leading power]");
});

onPage("Enter keeps a line and its names, Up recalls it, and the link restores all", "", async (page) => {
  for (const line of ["let a = w + 2", "a * 2 // & more"]) {
    await page.fill("#line", line);
    await page.keyboard.press("Enter");
  }
  await enter(page, "ans + a");
  await page.waitForURL(/q=ans/);
  await page.reload();
  await settled(page);
  const answers = (): Promise<(string | undefined)[]> => page.locator(".headline").evaluateAll((boxes) => boxes.map((box) => box.dataset.text));
  assert.deepEqual(await answers(), ["ω + 2", "ω·2 + 2", "ω·3 + 2"]);
  for (const [key, expected] of [["ArrowUp", "a * 2 // & more"], ["ArrowUp", "let a = w + 2"], ["ArrowDown", "a * 2 // & more"], ["ArrowDown", "ans + a"]] as const) {
    await page.press("#line", key);
    assert.equal(await page.inputValue("#line"), expected);
  }
  await page.getByRole("button", { name: "Remove" }).first().click();
  await settled(page);
  assert.equal(await page.locator(".error").count(), 2);
});

onPage("no size of any kind of section is too much for the tab", "", async (page) => {
  const nested = (open: string, middle: string, close: string, n: number): string => open.repeat(n) + middle + close.repeat(n);
  for (const n of [5, 19, 21, 60, 150, 210, 500, 1000]) {
    for (const line of [
      `worm(${n})`,
      `w^^${n} + 1 > w^^${n}`,
      `(w + 1)^${n} * (w^^${n} + 2)`,
      nested("eps_(", "W", " + 1)", n),
      `worm(${"1 0 w ".repeat(n)})`,
      `autonomous_spider(${nested("(", "", "/)", n)})`,
      `rc <w^^${n}>${"<0>".repeat(n)}p => ${"<0>".repeat(n)}p`,
      `glp ${"<0>".repeat(Math.min(n, 150))}p -> [0]<w^^${n}>q`,
      `hardy(w^^${n}, 1)`,
    ]) {
      await enter(page, line);
      const [elements, depth] = await page.evaluate(() => {
        const depthOf = (node: Element): number => 1 + Math.max(0, ...Array.from(node.children, depthOf));
        return [document.querySelectorAll("*").length, depthOf(document.body)] as const;
      });
      assert.ok(elements < 100_000 && depth < 250, `${line.slice(0, 40)} at ${n}: ${elements} elements, ${depth} deep`);
      assert.equal(await page.locator(".headline").count(), 1, `${line.slice(0, 40)} at ${n}`);
    }
  }
});

onPage("the tutorial stands beside the page", "", async (page) => {
  await page.getByRole("link", { name: "Tutorial" }).click();
  await page.waitForFunction(() => document.images.length > 0 && Array.from(document.images).every((image) => image.naturalWidth > 0));
  assert.doesNotMatch((await page.textContent("article")) ?? "", /^# /m);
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
    await enter(page, "rc <1>T => <0><0><0>T");
    await page.waitForFunction(() => {
      const tree = document.querySelector(".tree");
      return tree && Math.abs(2 * tree.scrollLeft + tree.clientWidth - tree.scrollWidth) < 4;
    });
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(18, 23, 27)");
  },
  { viewport: { width: 360, height: 700 }, colorScheme: "dark" },
);
