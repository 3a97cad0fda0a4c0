// Deleting games, and what the page does to keep them.

import assert from "node:assert/strict";
import { doubleTap } from "./fingers.js";
import { browserTests, expect, openPuzzle, pause, PHONE, press, sees, shows } from "./harness.js";
import { storedGames, storeSolvedGames } from "./playing.js";
import { SIX, THREE } from "./puzzles.js";

const test = browserTests();
const deleteButtons = (page) => page.getByRole("button", { name: "Delete", exact: true });
const KEY = "cagework.game.9;0:9=";

test(
  "a double tap on Delete takes one game and moves no other, and it comes back whole after a reload",
  async (page, url) => {
    await openPuzzle(page, url, THREE);
    await storeSolvedGames(page, 20);
    const before = await storedGames(page);
    await press(page, "My games");
    await pause(page);
    await deleteButtons(page).nth(8).scrollIntoViewIfNeeded();
    const place = await deleteButtons(page).last().boundingBox();
    await doubleTap(deleteButtons(page).nth(8));
    const left = await storedGames(page);
    assert.deepEqual(
      Object.keys(before).filter((key) => !(key in left)),
      [KEY],
    );
    assert.deepEqual(await deleteButtons(page).last().boundingBox(), place);
    await page.reload();
    await press(page, "My games");
    await press(page, "Undo deleting Game 9 (1×1)");
    assert.deepEqual(JSON.parse((await storedGames(page))[KEY]), JSON.parse(before[KEY]));
    await page.reload();
    await press(page, "My games");
    assert.equal(await deleteButtons(page).count(), 20);
    await shows(page, ".deleted", []);
  },
  PHONE,
);

test("a dialog keeps the keys, even when nothing in it has the focus", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await page.keyboard.type("1");
  await storeSolvedGames(page, 2);
  await press(page, "My games");
  await deleteButtons(page).first().press("Enter");
  await page.evaluate(() => document.activeElement.blur());
  for (const key of ["Delete", "h", "Escape"]) await page.keyboard.press(key);
  await page.locator("dialog").waitFor({ state: "detached" });
  await shows(page, ".digit", ["1"]);
  await shows(page, ".help", [""]);
});

test("Delete asks about progress that another tab has made since the list was drawn", async (page, url) => {
  const other = await page.context().newPage();
  await openPuzzle(other, url, SIX);
  await openPuzzle(page, url, THREE);
  await press(page, "My games");
  await other.keyboard.type("6");
  await expect(async () => /"digit":6/.test(Object.values(await storedGames(page))), true);
  await other.close();
  const asked = [];
  page.on("dialog", (question) => asked.push(question.message()) && question.accept());
  await press(page, "Delete");
  assert.equal(asked.length, 1);
  await press(page, "Undo deleting 6×6");
  await press(page, "Open");
  await shows(page, ".digit", ["6"]);
});

for (const [isGranted, advice] of [
  [false, "seven days without a visit"],
  [true, "has agreed to keep"],
]) {
  test(`the first move asks the browser to keep the games, and the page says “${advice}”`, async (page, url) => {
    await page.addInitScript((isGranted) => {
      window.asked = 0;
      navigator.storage.persist = async () => (window.asked++, isGranted);
    }, isGranted);
    await openPuzzle(page, url, THREE);
    assert.equal(await page.evaluate(() => window.asked), 0);
    await page.keyboard.type("12");
    assert.equal(await page.evaluate(() => window.asked), 1);
    if (!isGranted) await sees(page, advice);
    await press(page, "My games");
    await page.getByRole("dialog").getByText(advice).waitFor();
    await page.getByRole("dialog").getByText("Home Screen").waitFor();
  });
}
