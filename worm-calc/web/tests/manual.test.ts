/** The manual, as it is published beside the page. */

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

import { onPage, origin, PHONE, settled } from "./chromium";

const PAGES = readdirSync("dist").filter((file) => file.endsWith(".html"));

function linksOf(file: string): string[] {
  const links = readFileSync(`dist/${file}`, "utf8").matchAll(/<a href="([^"]*)"/g);
  return Array.from(links, ([, link = ""]) => link).filter((link) => !/^(https:|\.\/)/.test(link));
}

void test("the contents lead to every page, and every link to a page and its heading", () => {
  assert.deepEqual(PAGES.filter((file) => !linksOf("contents.html").includes(file)), ["index.html"]);
  for (const file of PAGES) {
    for (const link of linksOf(file)) {
      const [target, anchor] = link.split("#");
      const text = readFileSync(`dist/${target || file}`, "utf8");
      assert.ok(anchor === undefined || text.includes(`id="${decodeURIComponent(anchor)}"`), `${link} in ${file}`);
    }
  }
});

onPage("each example of the tutorial has a link, whose claims are true unless it is meant to fail", "", async (page) => {
  await page.getByRole("link", { name: "Tutorial" }).click();
  await page.waitForFunction(() => document.images.length > 0 && Array.from(document.images).every((image) => image.naturalWidth > 0));
  assert.doesNotMatch((await page.textContent("article")) ?? "", /^# /m);
  const examples = await page.locator("pre > code:not(.language-text)").evaluateAll((blocks) =>
    blocks.map((block) => ({
      fails: block.className.includes("compile_fail"),
      link: block.parentElement?.nextElementSibling?.querySelector<HTMLAnchorElement>(".try a")?.href,
    })),
  );
  assert.ok(examples.length > 10);
  for (const { fails, link } of examples) {
    await page.goto(link ?? assert.fail("an example has no link"));
    await settled(page);
    assert.ok((await page.locator("#summary section").count()) > 0, link);
    assert.equal(await page.locator(".error, .notice, .verdict:not(.true)").count(), Number(fails), link);
  }
});

onPage("on a dark phone no page is too wide, no word of code in a table breaks, and pictures are dark", "", async (page) => {
  for (const file of PAGES) {
    await page.goto(`${origin}/${file}`);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), file);
    const broken = await page.locator("td code").evaluateAll((codes) =>
      codes.filter((code) => /^\w+$/.test(code.textContent) && code.getBoundingClientRect().height > 1.5 * parseFloat(getComputedStyle(code).lineHeight)).map((code) => code.textContent),
    );
    assert.deepEqual(broken, [], file);
  }
  await page.goto(`${origin}/tutorial.html`);
  assert.match(await page.locator("article img").first().evaluate((image) => getComputedStyle(image).filter), /invert/);
}, { ...PHONE, colorScheme: "dark" });
