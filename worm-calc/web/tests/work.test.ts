/** Lines that ask for much, and an engine that is slow to come. */

import assert from "node:assert/strict";
import type { Page } from "playwright-core";

import type { Request } from "../src/report";
import { answers, enter, headline, keep, onPage, origin, paste, press, settled } from "./chromium";

/** A theorem that the search does not finish: that 21 pigeons do not fit into 20 holes. */
function pigeonhole(): string {
  const range = (count: number): number[] => Array.from({ length: count }, (_, place) => place);
  const sits = range(21).map((pigeon) => `(${range(20).map((hole) => `p${pigeon}x${hole}`).join(" | ")})`);
  const alone = range(20).flatMap((hole) =>
    range(21).flatMap((pigeon) => range(pigeon).map((other) => `!(p${pigeon}x${hole} & p${other}x${hole})`)),
  );
  return `glp !(${[...sits, ...alone].join(" & ")})`;
}

/** Gives a function that tells which lines have gone to a worker since it was last called. */
async function watchRequests(page: Page): Promise<() => Promise<string[]>> {
  const texts = await page.evaluateHandle(() => {
    const sent: string[] = [];
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request: Request): void {
      sent.push(request.text);
      post.call(this, request);
    };
    return sent;
  });
  return async () => {
    await settled(page);
    return texts.evaluate((sent) => sent.splice(0).filter((text) => text !== ""));
  };
}

onPage("what a line of many statements shows is bounded, and details come when opened", "", async (page) => {
  for (const line of ["(w + 1)^2 * 3; ".repeat(250), "(w + 1)^2 * 3; ".repeat(7_000), "(w + 1)^300; ".repeat(100)]) {
    await page.fill("#line", "");
    await paste(page, line);
    await page.getByText("are not shown").waitFor();
    assert.ok((await page.locator("*").count()) < 100_000);
    assert.ok((await page.locator(".headline").count()) <= 13);
  }
  await enter(page, "eps_0 + 1; w");
  assert.equal(await page.getByRole("heading", { name: "In every notation" }).count(), 1);
  await page.locator("#summary summary").click();
  await page.locator("#summary details .table annotation", { hasText: "varepsilon" }).first().waitFor({ state: "attached" });
});

onPage("no line is computed again unless something that it uses has changed", "", async (page) => {
  const requests = await watchRequests(page);
  const lines = ["let a = 1", "let big = 2^131071", "3", "big < w", "a + 1"];
  for (const line of lines) {
    await enter(page, line);
    await page.keyboard.press("Enter");
  }
  assert.deepEqual(await requests(), lines);
  await enter(page, "w+2");
  await press(page, "Remove", 2);
  await press(page, "Undo");
  assert.deepEqual(await requests(), ["w+2"]);

  await page.workers().at(-1)?.evaluate(() => self.close());
  await enter(page, "big + 1 > big");
  assert.deepEqual(new Set(await requests()), new Set(["big + 1 > big"]));
  await press(page, "Edit");
  await page.fill("#kept textarea", "let a = 5");
  await page.keyboard.press("Enter");
  assert.deepEqual(await requests(), ["let a = 5", "a + 1"]);
  assert.deepEqual((await answers(page)).slice(2), ["3", "true", "6", "true"]);
});

onPage("a long computation shows, and can be stopped", "", async (page) => {
  await keep(page, ":limit 10^15", "let a = 2", pigeonhole());
  await page.fill("#line", "w + a");
  await page.getByText("Working on line 3").waitFor();
  await press(page, "Stop");
  assert.deepEqual(await answers(page), ["2", "ω + 2"]);
  await press(page, "Run it again");
  await page.getByText("Working on line 3").waitFor();
  await press(page, "Remove", 2);
  assert.deepEqual(await answers(page), ["2", "ω + 2"]);
});

onPage("a line that may need the names of a stopped one gets no verdict", "", async (page) => {
  await keep(page, `:limit 10^15; let a = 2; ${pigeonhole()}`, "a < w");
  await press(page, "Stop");
  assert.deepEqual(await answers(page), []);
  assert.match((await page.textContent("#kept li:last-child")) ?? "", /An earlier line has no answer/);
});

const LINK = `${origin}/?again#keep=let%20a%20%3D%202&q=a%20%3C%20w`;

for (const file of ["engine_bg.wasm", "worker.js"]) {
  onPage(`all lines are run once ${file} loads after all`, "", async (page) => {
    await page.context().route(`**/${file}`, (route) => route.abort());
    await page.goto(LINK);
    await page.getByText("could not be loaded").waitFor();
    assert.deepEqual(await answers(page), []);
    await page.context().unrouteAll();
    await page.waitForSelector(".verdict");
    assert.deepEqual(await answers(page), ["2", "true"]);
  });
}

onPage("a load that hangs gets a message", "", async (page) => {
  let hangs = true;
  await page.context().route("**/engine_bg.wasm", (route) => (hangs ? undefined : route.continue()));
  await page.goto(LINK);
  await page.getByText("takes long to load").waitFor();
  hangs = false;
  await press(page, "Try again");
  await page.waitForSelector(".verdict");
  assert.deepEqual([await answers(page), await headline(page)], [["2", "true"], "2 < ω"]);
});
