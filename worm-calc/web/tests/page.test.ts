/** What the page answers, and how it shows that. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Page } from "playwright-core";

import { copied, enter, headline, onPage, origin, PHONE, settled } from "./chromium";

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
  for (const line of [...(await page.locator("#examples code").allTextContents()), ...others].filter((line) => !/:help|:solve|α|<n>/.test(line))) {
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

onPage("a law has its proof, and a supremum and an equation their answers", "", async (page) => {
  await page.getByRole("button", { name: "with its proof" }).click();
  await page.locator("section", { has: page.getByRole("heading", { name: "Proof" }) }).locator(".katex").first().waitFor();
  assert.equal(await page.textContent(".verdict"), "true");
  await enter(page, "");
  await page.getByRole("button", { name: "A supremum" }).click();
  await settled(page);
  assert.equal(await headline(page), "φ(ω, 0)");
  await enter(page, "");
  await page.getByRole("button", { name: "Every solution" }).click();
  await settled(page);
  const solutions = await page.locator("#summary .math").evaluateAll((boxes) => boxes.map((box) => box.dataset.text));
  assert.match(solutions.join(" "), /ω.*ε_y/);
});

onPage("a copy of a claim says so unless the claim is true", "", async (page) => {
  for (const [line, text] of [
    ["w + 1 = 1 + w", "ω + 1 = 1 + ω // false"],
    ["w + 1 > 1 + w", "ω + 1 > 1 + ω"],
    ["a + b = b + a", "a + b = b + a // false"],
    ["rc <0>T => <1>T", "<0>T => <1>T // false: RC does not prove this"],
    ["rc unprovable <0>T => <1>T", "<0>T => <1>T // RC does not prove this"],
  ] as const) {
    await enter(page, line);
    assert.equal(await copied(page, "text"), text);
  }
  await enter(page, "w < 2");
  assert.equal(await copied(page, "LaTeX"), String.raw`\omega < 2 \quad \text{(false)}`);
});

onPage("without a clipboard a long text is copied whole, or offered whole", "#q=(w%2B1)%5E900", async (page) => {
  const whole = await copied(page, "text");
  assert.ok(whole.length > 5_000);
  await page.evaluate(async () => {
    await navigator.clipboard.writeText("");
    navigator.clipboard.writeText = (): Promise<void> => Promise.reject(new Error("refused"));
  });
  assert.equal(await copied(page, "text"), whole);
  await page.evaluate(() => void (document.execCommand = (): boolean => false));
  await page.getByRole("button", { name: "Copy as text" }).click();
  const field = page.getByRole("dialog").getByRole("textbox");
  assert.equal(await field.evaluate((box: HTMLTextAreaElement) => box.value.slice(box.selectionStart, box.selectionEnd)), whole);
});

onPage("the Enter that ends a word of an input method keeps nothing", "#q=w", async (page) => {
  await page.dispatchEvent("#line", "keydown", { key: "Enter", keyCode: 229, isComposing: false });
  assert.equal(await page.locator("#kept li").count(), 0);
  await page.dispatchEvent("#line", "keydown", { key: "Enter", keyCode: 13, isComposing: false });
  assert.equal(await page.locator("#kept li").count(), 1);
});

onPage("a proof tree is fitted again when its fonts arrive", "", async (page) => {
  let release = (): void => undefined;
  const released = new Promise<void>((done) => (release = done));
  await page.route("**/*.woff2", async (route) => {
    await released;
    await route.continue();
  });
  await page.evaluate(() => document.fonts.addEventListener("loadingdone", (event) => event.stopImmediatePropagation(), true));
  await enter(page, "rc <0><1>p => <0>p");
  const scale = (): Promise<string> => page.locator(".tree").evaluate((tree) => tree.style.fontSize);
  await page.waitForSelector(".tree[style]");
  const early = await scale();
  release();
  await page.waitForFunction((size) => document.querySelector<HTMLElement>(".tree")?.style.fontSize !== size, early);
  assert.notEqual(await scale(), "");
}, { viewport: { width: 440, height: 700 } });

onPage("a long worm scrolls, and stays large enough to read", "", async (page) => {
  await enter(page, `worm(${"1 0 2 ".repeat(20)})`);
  await page.waitForSelector(".picture[tabindex]");
  assert.ok(await page.locator(".picture img").evaluate((image: HTMLImageElement) => image.width >= 0.79 * image.naturalWidth));
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
}, PHONE);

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
  { ...PHONE, colorScheme: "dark" },
);
