/** No kept line is lost: navigation, links, other tabs and files. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import type { Page } from "playwright-core";

import { fromFragment, type Link, toFragment } from "../src/link";
import { answers, enter, keep, keptLines, onPage, origin, press, settled } from "./chromium";

const LINES = ["let a = w + 2", "a * 2 // & more"];

async function follow(page: Page, name: string): Promise<void> {
  await page.getByRole("link", { name, exact: true }).first().click();
}

async function open(page: Page, buffer: Buffer): Promise<void> {
  await page.setInputFiles("#picker", { name: "notebook.txt", mimeType: "text/plain", buffer });
  await page.waitForFunction(() => document.querySelector<HTMLInputElement>("#picker")?.value === "");
}

async function saved(page: Page): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save file")]);
  return download.path();
}

onPage("the notebook is there after the tutorial, after a reload, and in a new tab", "", async (page) => {
  await keep(page, ...LINES);
  await page.reload();
  assert.deepEqual([await keptLines(page), await page.inputValue("#line")], [LINES, ""]);
  await page.fill("#line", "a + 1");
  await follow(page, "Tutorial");
  await follow(page, "Calculator");
  assert.deepEqual(await answers(page), ["ω + 2", "ω·2 + 2", "ω + 3"]);
  await keep(page, "3");
  await page.goBack();
  await page.goBack();
  assert.deepEqual(await keptLines(page), [...LINES, "3"]);
  const tab = await page.context().newPage();
  await tab.goto(origin);
  assert.deepEqual(await keptLines(tab), [...LINES, "3"]);
});

const DETOURS: Record<string, (page: Page) => Promise<unknown>> = {
  "at once": () => Promise.resolve(),
  "after a reload": (page) => page.reload(),
  "after the browser has lost the state of an entry": async (page) => {
    await page.evaluate(() => history.replaceState(null, ""));
    await page.reload();
  },
};

for (const [when, detour] of Object.entries(DETOURS)) {
  onPage(`Back and an example leave the lines that were kept ${when}`, "", async (page) => {
    await page.getByRole("button", { name: "Veblen’s functions" }).click();
    await detour(page);
    assert.deepEqual(await answers(page), ["Γ_0"]);
    await keep(page, ...LINES);
    await page.goBack();
    await page.getByRole("button", { name: "A chain of comparisons" }).click();
    assert.deepEqual(await answers(page), ["ω + 2", "ω·2 + 2", "true"]);
    await page.reload();
    assert.deepEqual(await keptLines(page), LINES);
  });
}

onPage("a link means what it meant to its sender, and the notebook is only set aside", "", async (page) => {
  await keep(page, ...LINES);
  await page.goto(`${origin}/#q=a%20%3C%20w%5E2`);
  assert.deepEqual(await answers(page), ["false"]);
  await press(page, "Bring it back");
  assert.deepEqual(await answers(page), ["ω + 2", "ω·2 + 2", "true"]);

  await page.goto(`${origin}/#keep=7&q=`);
  await keep(page, "8");
  await page.goBack();
  assert.deepEqual(await keptLines(page), LINES);
  await page.getByText("Other notebooks").click();
  await press(page, "Delete");
  await page.locator("#notices").getByRole("button", { name: "Undo" }).click();
  await press(page, "Open");
  assert.deepEqual(await keptLines(page), ["7", "8"]);
});

onPage("two tabs that change one notebook both keep their lines", "", async (page) => {
  await keep(page, "1");
  const tab = await page.context().newPage();
  await tab.goto(origin);
  await keep(tab, "2");
  await keep(page, "3");
  await Promise.all([page.reload(), tab.reload()]);
  assert.deepEqual([await keptLines(page), await keptLines(tab)], [["1", "3"], ["1", "2"]]);
});

onPage("a browser that stores nothing says so, and the address still has all", "", async (page) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = (): never => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.reload();
  await keep(page, ...LINES);
  await page.getByText("does not store the notebook").waitFor();
  await page.reload();
  assert.deepEqual(await keptLines(page), LINES);
});

onPage("a notebook in the first format of the storage opens", "", async (page) => {
  const stored = '{"time":1,"psi":"madore","lines":[{"text":"psi(0)","needs":[]},{"text":"a < w","needs":["a"]}]}';
  await page.evaluate((text) => localStorage.setItem("worms.notebook.1.1-2", text), stored);
  const tab = await page.context().newPage();
  await tab.goto(origin);
  assert.deepEqual([await answers(tab), await tab.textContent("#kept .error code")], [["ε_0"], "a"]);
});

onPage("a link without a size opens, and its line of two rows stays one", "#keep=let%20a%20%3D%201%0A2&q=a&psi=paper", async (page) => {
  assert.deepEqual(await answers(page), ["1 2 T", "ω^(ω + 1)"]);
  assert.equal(await page.locator(".notice").count(), 0);
  assert.equal(readFileSync(await saved(page), "utf8"), ":psi paper\nlet a = 1 2\na\n");
});

onPage("a cut link says that it is cut", "", async (page) => {
  await keep(page, ...LINES, "a + 1234");
  await page.goto(page.url().slice(0, -5).replace("#", "?other#"));
  await page.getByText("This link is cut").waitFor();
  assert.deepEqual([await keptLines(page), await page.inputValue("#line")], [LINES, "a + 12"]);
});

void test("a link reads back, and is seen to be cut wherever it is", () => {
  const links: Link[] = [
    { kept: ["let α = 𝜔 + 2", "p & q", "50%"], line: "(α + 1)", psi: "madore" },
    { kept: ["1"], line: "", psi: "" },
    { kept: [], line: "ω^2 + ω·3 + 12345", psi: "" },
  ];
  for (const link of links) {
    const fragment = toFragment(link);
    assert.deepEqual(fromFragment(fragment), { ...link, isCut: false });
    for (let length = 2; length < fragment.length; length++) {
      const { kept, isCut } = fromFragment(fragment.slice(0, length));
      assert.deepEqual([isCut, kept], [true, link.kept.slice(0, kept.length)], fragment.slice(0, length));
    }
  }
  for (const fragment of ["#keep=1&keep=2", "#keep=1&", "#q=w%2", "#q=%CF", "#q=1&psi=mad"]) {
    assert.ok(fromFragment(fragment).isCut, fragment);
  }
});

onPage("a saved notebook is run by the command, and opens again", "", async (page) => {
  await page.selectOption("#psi", "madore");
  await keep(page, ...LINES, "psi(0) = eps_0");
  const path = await saved(page);
  const command = ["run", "--quiet", "--package", "worm-calc", "--bin", "worms", "--", "--file", path];
  assert.equal(execFileSync("cargo", command, { cwd: "../..", encoding: "utf8" }), "madore\na = ω + 2\nω·2 + 2\ntrue\n");
  await press(page, "New");
  assert.deepEqual(await keptLines(page), []);
  await open(page, readFileSync(path));
  assert.deepEqual([await answers(page), await page.inputValue("#psi")], [["ω + 2", "ω·2 + 2", "true"], "madore"]);
});

onPage("a file opens in any encoding that the command reads, and another is refused", "", async (page) => {
  const text = "let a = ω\r\n\r\na + 1\r";
  const wide = (marked: string): Buffer => Buffer.from(marked, "utf16le");
  const files = [Buffer.from(`\ufeff${text}`), wide(text), wide(`\ufeff${text}`), wide(text).swap16(), wide(`\ufeff${text}`).swap16()];
  for (const file of files) {
    await press(page, "New");
    await open(page, file);
    assert.deepEqual(await keptLines(page), ["let a = ω", "a + 1"]);
  }
  await open(page, Buffer.from("a·2", "latin1"));
  await page.getByText("no text in UTF-8").waitFor();
  await enter(page, "a");
  await settled(page);
  assert.deepEqual(await answers(page), ["ω", "ω + 1", "ω"]);
});
