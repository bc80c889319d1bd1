/** Keeping, editing and removing lines. */

import assert from "node:assert/strict";
import type { Page } from "playwright-core";

import { answers, enter, headline, keep, keptLines, onPage, paste, PHONE, press, settled } from "./chromium";

async function edit(page: Page, place: number, text: string): Promise<void> {
  await press(page, "Edit", place);
  await page.fill("#kept textarea", text);
  await page.keyboard.press("Enter");
}

onPage("Enter keeps a line and its names, and Up recalls it", "", async (page) => {
  await keep(page, "let a = w + 2", "a * 2 // & more");
  await enter(page, "ans + a");
  assert.deepEqual(await answers(page), ["ω + 2", "ω·2 + 2", "ω·3 + 2"]);
  for (const [key, expected] of [
    ["ArrowUp", "a * 2 // & more"],
    ["ArrowUp", "let a = w + 2"],
    ["ArrowDown", "a * 2 // & more"],
    ["ArrowDown", "ans + a"],
  ] as const) {
    await page.press("#line", key);
    assert.equal(await page.inputValue("#line"), expected);
  }
});

onPage("a double click on Remove takes one line, and that can be undone", "", async (page) => {
  await keep(page, "1", "2", "3", "4");
  await settled(page);
  await page.getByRole("button", { name: "Remove" }).nth(1).dblclick();
  assert.deepEqual(await keptLines(page), ["1", "3", "4"]);
  assert.equal(await page.locator("#kept li:focus-within .asked code").textContent(), "3");
  await page.locator("#notices").getByRole("button", { name: "Undo" }).click();
  assert.deepEqual(await keptLines(page), ["1", "2", "3", "4"]);

  await press(page, "Remove", 0);
  await edit(page, 0, "20");
  await keep(page, "5");
  await press(page, "Undo");
  await press(page, "Undo");
  assert.deepEqual(await answers(page), ["1", "2", "3", "4", "5"]);
  assert.ok(await page.isDisabled("#undo"));
});

onPage("a line is edited in its place, and later lines follow", "", async (page) => {
  await keep(page, "let a = 2", "let b = a + 1", "b < 5");
  await enter(page, "b * w + b");
  await edit(page, 0, "let a = 7");
  assert.deepEqual(await keptLines(page), ["let a = 7", "let b = a + 1", "b < 5"]);
  assert.deepEqual(await answers(page), ["7", "8", "false", "ω + 8"]);
  await press(page, "Edit");
  await page.fill("#kept textarea", "let a = 0");
  await page.keyboard.press("Escape");
  assert.equal((await keptLines(page))[0], "let a = 7");
});

onPage("a line whose name is gone says so, also after a reload", "", async (page) => {
  await keep(page, "let a = 2", "let b = a + 1", "b < w", "1 < w");
  assert.deepEqual(await answers(page), ["2", "3", "true", "true"]);
  await press(page, "Remove");
  for (let loads = 0; loads < 2; loads++) {
    assert.deepEqual(await answers(page), ["true"]);
    assert.deepEqual(await page.locator("#kept .error code").allTextContents(), ["a", "b"]);
    await page.reload();
  }
  await press(page, "Run it anyway", 1);
  assert.deepEqual(await answers(page), ["false", "true"]);
  await keep(page, "let c = 1");
  await enter(page, "c < w");
  await press(page, "Remove", 3);
  assert.equal(await page.textContent("#summary .error code"), "c");
});

onPage("the menu and the answers agree on whose ψ is meant", "", async (page) => {
  await keep(page, "psi(0)", "psi(1)");
  await settled(page);
  assert.equal(await page.locator(".caution:visible").count(), 1);
  await page.selectOption("#psi", "buchholz");
  assert.deepEqual(await answers(page), ["1", "ω"]);
  await keep(page, ":psi madore");
  await enter(page, "psi(0)");
  assert.deepEqual([await page.inputValue("#psi"), await headline(page)], ["madore", "ε_0"]);
  await page.selectOption("#psi", "buchholz");
  await settled(page);
  assert.deepEqual([await page.inputValue("#psi"), await headline(page)], ["buchholz", "1"]);
  await press(page, "Remove", 3);
  await settled(page);
  assert.deepEqual([await page.inputValue("#psi"), await headline(page)], ["madore", "ε_0"]);
});

onPage("a line break that is pasted ends a line", "", async (page) => {
  await paste(page, "let a = 1\r\n\r\n2");
  assert.deepEqual([await keptLines(page), await answers(page)], [["let a = 1"], ["1", "2"]]);
  await page.fill("#line", "");
  await paste(page, "\\omega + // first\n1");
  await press(page, "Join them");
  assert.deepEqual([await keptLines(page), await headline(page)], [["let a = 1"], "ω + 1"]);
  await edit(page, 0, "let a = 3\na + 1");
  assert.deepEqual(await answers(page), ["3", "4", "ω + 1"]);
});

onPage("more lines than a notebook has room for are refused", "#q=w", async (page) => {
  await paste(page, "1\n".repeat(2_001));
  await page.getByText("at most 2,000 lines").waitFor();
  assert.deepEqual([await keptLines(page), await page.inputValue("#line")], [[], "w"]);
});

for (const [screen, options] of Object.entries({ laptop: { viewport: { width: 1280, height: 800 } }, phone: PHONE })) {
  onPage(`on a ${screen} the answer is in view while it is typed`, "", async (page) => {
    for (const line of ["(w + 1)^2", "w + 1 = 1 + w", "worm(1 0 1)", "eps_0", "w * 2"]) {
      await page.keyboard.type(line);
      await settled(page);
      for (const selector of ["#line", "#summary .headline"]) {
        const box = await page.locator(selector).boundingBox();
        assert.ok(box && box.y >= 0 && box.y + box.height <= (page.viewportSize()?.height ?? 0), `${selector} of ${line}`);
      }
      await page.keyboard.press("Enter");
    }
  }, options);
}
