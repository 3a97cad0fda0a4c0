// Entering a large grid with a finger.

import assert from "node:assert/strict";
import { middleOf, stroke, twoFingers } from "./fingers.js";
import { browserTests, cell, expect, press, sees, SMALL_PHONE } from "./harness.js";

const test = browserTests();
const caged = (page) => page.locator(".cell.caged").count();

async function startTwelve(page, url) {
  await page.goto(`${url}#enter`);
  await page.getByLabel("Size").selectOption("12");
}

const pointsOf = (page, ...cells) =>
  Promise.all(cells.map((each) => middleOf(cell(page, ...each))));
const swipe = async (page, ...cells) =>
  stroke(page, ...(await pointsOf(page, ...cells)).map((point) => [point]));

/** Time stands still, so that a slow machine does not turn a swipe into a hold. */
async function stopTime(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
}

test(
  "a swipe scrolls the page, or pans a zoomed grid, and draws nothing",
  async (page, url) => {
    await startTwelve(page, url);
    await stopTime(page);
    await swipe(page, [9, 5], [8, 5], [6, 5], [5, 5]);
    await expect(() => page.evaluate(() => scrollY > 0), true);
    await page.getByRole("button", { name: "Zoom in" }).dispatchEvent("click");
    const panned = () => page.locator(".window").evaluate((window) => window.scrollLeft);
    const before = await panned();
    await swipe(page, [6, 6], [6, 5], [6, 3], [6, 2]);
    await expect(async () => (await panned()) > before, true);
    assert.equal(await caged(page), 0);
  },
  SMALL_PHONE,
);

test(
  "a cage is drawn from the cursor, from a tapped cell, or after a hold",
  async (page, url) => {
    await startTwelve(page, url);
    await sees(page, "To draw, drag from the framed cell");
    await swipe(page, [0, 0], [1, 0], [2, 0]);
    await expect(() => caged(page), 3);
    await press(page, "6");
    await press(page, "plus");
    await page.evaluate(() => scrollTo(0, 0));

    await cell(page, 5, 5).tap();
    await swipe(page, [5, 5], [4, 5]);
    await expect(() => caged(page), 5);

    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    const [held, next] = await pointsOf(page, [8, 8], [7, 8]);
    await touch("touchStart", held);
    await cell(page, 8, 8).and(page.locator(".cursor")).waitFor();
    await touch("touchMove", next);
    await touch("touchEnd");
    await expect(() => caged(page), 7);
    assert.equal(await page.evaluate(() => scrollY), 0);
  },
  SMALL_PHONE,
);

test(
  "a pinch that starts on the cursor zooms, and draws nothing",
  async (page, url) => {
    await startTwelve(page, url);
    await cell(page, 5, 4).tap();
    const [{ x, y }] = await pointsOf(page, [5, 4]);
    const middle = { x: x + 25, y };
    await stroke(page, ...[50, 90, 140].map((apart) => twoFingers(middle, apart)));
    await page.locator(".window.zoomed").waitFor();
    assert.equal(await caged(page), 0);
  },
  SMALL_PHONE,
);
