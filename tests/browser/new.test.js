// The New dialog, and the puzzle of the day.

import assert from "node:assert/strict";
import { ask, browserTests, expect, openPuzzle, openTab, press, sees, shows } from "./harness.js";
import { THREE } from "./puzzles.js";

const test = browserTests();

const box = (page, label) => page.getByRole("dialog").getByLabel(label, { exact: true });
const clues = (page) => page.locator(".clue").allTextContents();
const offered = (page) => box(page, "Level").locator("option:enabled").allTextContents();

async function openNew(page, url) {
  await openPuzzle(page, url, THREE);
  await press(page, "New puzzle");
  await expect(async () => (await offered(page)).length > 1, true);
}

test("a level is offered only at a size that can have it", async (page, url) => {
  await openNew(page, url);
  await box(page, "Level").selectOption("medium");
  await box(page, "Size").selectOption("3");
  assert.deepEqual(await offered(page), ["Beginner", "Easy"]);
  assert.equal(await box(page, "Level").inputValue(), "easy");
  await sees(page, "A 3×3 is too small to be medium.");
  await box(page, "Size").selectOption("5");
  assert.equal(await box(page, "Level").inputValue(), "medium");
  await box(page, "Size").selectOption("3");
  await press(page, "Start");
  await shows(page, "h1", ["3×3 · Easy"]);
});

test("operators that allow no puzzle get the page's own advice, and a way on", async (page, url) => {
  await openNew(page, url);
  await box(page, "Size").selectOption("3");
  for (const name of ["plus", "minus", "times"]) await box(page, name).uncheck();
  await press(page, "Start");
  await sees(page, /^No 3×3 puzzle .* Try more operators, another level or a larger size\.$/);
  await press(page, "Start with all four operators");
  await shows(page, "h1", ["3×3 · Easy"]);
});

test("a level that the operators do not allow is found out before Start, and they can be kept", async (page, url) => {
  await openNew(page, url);
  await box(page, "Size").selectOption("3");
  for (const name of ["minus", "times", "divide"]) await box(page, name).uncheck();
  await press(page, "Start at Beginner level");
  await shows(page, "h1", ["3×3 · Beginner"]);
  assert.match((await clues(page)).join(""), /^[\d+]+$/);
});

test("a puzzle that is found early waits for Start, and is of the last choices", async (page, url) => {
  await openNew(page, url);
  const before = await clues(page);
  await box(page, "divide").uncheck();
  await ask(page, "generate", { size: 5, level: "easy" });
  assert.deepEqual(await clues(page), before);
  await box(page, "Size").selectOption("4");
  await box(page, "divide").check();
  await box(page, "Level").selectOption("beginner");
  await press(page, "Start");
  await shows(page, "h1", ["4×4 · Beginner"]);
});

test("the digits set the size, follow it, and are remembered", async (page, url) => {
  await openNew(page, url);
  for (const [text, message] of [
    ["1 2 2", "needs 5 different digits"],
    ["5..0", "needs 5 different digits"],
    ["0..20", "from 3 to 12 digits"],
  ]) {
    await box(page, "Digits").fill(text);
    await press(page, "Start");
    await sees(page, message);
  }
  await box(page, "Digits").fill("0..5");
  await press(page, "Start");
  await shows(page, "h1", ["6×6 · Easy"]);
  await page.reload();
  await press(page, "0");
  await shows(page, ".digit", ["0"]);
  await press(page, "New puzzle");
  assert.equal(await box(page, "Digits").inputValue(), "0..5");
  await box(page, "Size").selectOption("4");
  assert.equal(await box(page, "Digits").inputValue(), "0..3");
});

test("a puzzle for children is beginner, with small targets", async (page, url) => {
  await openNew(page, url);
  await box(page, "Size").selectOption("6");
  await page.getByLabel("For children").check();
  assert.ok(await box(page, "Level").isDisabled());
  await press(page, "Start");
  await shows(page, "h1", ["6×6 · Beginner"]);
  assert.ok((await clues(page)).every((clue) => parseInt(clue) <= 30));
});

test("a game for children keeps neither the last game's digits nor its hidden operators", async (page, url) => {
  await openNew(page, url);
  await box(page, "Digits").fill("0..3");
  await page.getByLabel("Hide the operators").check();
  await press(page, "Start");
  await shows(page, ".digits button", [..."0123"]);
  await press(page, "New puzzle");
  await page.getByLabel("For children").check();
  await press(page, "Start");
  await shows(page, ".digits button", [..."1234"]);
  assert.doesNotMatch((await clues(page)).join(), /\?/);
});

/** Opens the day's puzzle as of a local time, and gives its clues. */
async function dailyClues(page, url, time, title) {
  await page.clock.setFixedTime(new Date(time));
  await page.goto(`${url}#enter`);
  await openTab(page, "Today");
  await shows(page, "h1", [`Daily · ${title}`]);
  return clues(page);
}

test("the puzzle of the day is the same for everyone, and another the next day", async (page, url) => {
  const mine = await dailyClues(page, url, "2027-03-01T00:01", "1 Mar");
  const friend = await page.context().browser().newPage();
  assert.deepEqual(await dailyClues(friend, url, "2027-03-01T23:59", "1 Mar"), mine);
  await friend.close();
  assert.notDeepEqual(await dailyClues(page, url, "2027-03-02T00:01", "2 Mar"), mine);
});

test("the puzzle of the day is ticked once it is solved", async (page, url) => {
  await openNew(page, url);
  await page.getByRole("button", { name: "Puzzle of the day" }).click();
  await page.getByRole("heading", { name: "Daily" }).waitFor();
  await page.waitForURL(/#play$/);
  await openTab(page, "Explain");
  await sees(page, "Medium · hardest technique");
  await press(page, "End");
  await expect(() => page.locator(".digit").count(), 36);
  const solution = await page.locator(".digit").allTextContents();
  await openTab(page, "Play");
  await page.getByRole("grid").waitFor();
  await shows(page, ".today.solved", []);
  // In one go, since 72 trips to the browser are slow.
  await page.locator(".cell").evaluateAll((cells, digits) => {
    for (const [place, key] of digits.entries()) {
      cells[place].click();
      dispatchEvent(new KeyboardEvent("keydown", { key }));
    }
  }, solution);
  await shows(page, ".today.solved", ["Today"]);
  await page.reload();
  await shows(page, ".today.solved", ["Today"]);
  await press(page, "New puzzle");
  await page.locator(".daily.solved").getByText("Solved").waitFor();
});
