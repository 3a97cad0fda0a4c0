// The player's digits and marks in a reading: checking them, mending them and playing from them.
// The call `scan` is stubbed.

import assert from "node:assert/strict";
import { doubleTap, middleOf, stroke } from "./fingers.js";
import {
  browserTests,
  cell,
  expect,
  onScreen,
  openTab,
  PHONE,
  press,
  sees,
  shows,
  TINY_PHONE,
  write,
} from "./harness.js";
import { ANY_FILE, giveFile, openStubbedScan, readingOf, review, sendFile } from "./pictures.js";
import { SIX, THREE } from "./puzzles.js";

const test = browserTests();
const CLUES = ["3+", "3÷", "1−", "3", "2×"];
const at = (row, column, ...digits) => ({ cell: [row, column], digits });
const tap = (page, name, within = "main") =>
  page.locator(within).getByRole("button", { name, exact: true }).tap();
const answer = (page, name) => tap(page, name, ".doubt-card");
const key = (page, name) => tap(page, name, ".keypad:visible");

/** Waits until the cells hold this: a digit, marks in brackets, or a dot for nothing. */
function holds(page, expected) {
  const contents = (cells) =>
    cells.map(({ ariaLabel }) => {
      const [, digit, marks] = /, (?:digit (\d+)|empty(?:, candidates ([\d ]+))?)/.exec(ariaLabel);
      return digit ?? (marks ? `(${marks.replaceAll(" ", "")})` : ".");
    });
  return expect(async () => (await page.locator(".cell").evaluateAll(contents)).join(" "), expected);
}

test(
  "unclear digits come as cards, and a double tap answers only one",
  async (page, url) => {
    const unclear = [at(0, 1, 2, 1), at(1, 1, 2, 3, 1), at(2, 0, 3), at(2, 2, 1, 2)];
    await review(page, url, THREE, { unclear });
    await shows(page, ".doubt-card p", ["r1c2 looks like 2, or is it 1?"]);
    await shows(page, ".doubt-card button", ["2", "1", "Empty", "Another digit"]);
    await shows(page, ".board .guess", ["2?", "2?", "3?", "1?"]);
    await sees(page, "exactly one solution");
    await onScreen(page, ".board", ".doubt-card", ".close-up-picture");
    await doubleTap(page.locator(".doubt-card button").first());
    await shows(page, ".doubt-card p", ["r2c2 looks like 2, or is it 3 or 1?"]);
    await answer(page, "3");
    await shows(page, ".doubt-card p", ["r3c1 looks like 3. Is it?"]);
    await answer(page, "Empty");
    await answer(page, "Another digit");
    await onScreen(page, ".doubt-card", ".keypad.writing");
    await key(page, "3");
    await holds(page, ". 2 . . 3 . . . 3");
    await shows(page, ".doubt-card button", []);
    await tap(page, "Undo");
    await sees(page, "r3c3 looks like 1");
  },
  TINY_PHONE,
);

test("Play and its hint start from the marks, and what is left out is said", async (page, url) => {
  await review(page, url, THREE, {
    digits: [[1, 1, 3]],
    marks: [at(0, 0, 1, 2), at(0, 1, 2)],
    unclear: [at(2, 2, 1, 2)],
    unclear_marks: [at(1, 0), at(2, 1, 1)],
  });
  const shown = "(12) (2) . . 3 . . . .";
  await holds(page, shown);
  await sees(page, "not sure of the marks in r2c1 and r3c2, so those cells are left unmarked");
  await sees(page, "Until you check the digit in r3c3, it is left out.");
  await page.reload();
  await openTab(page, "Your last reading is in Enter");
  await holds(page, shown);
  await sees(page, "r3c3 looks like 1, or is it 2?");
  await press(page, "Get a hint");
  await sees(page, "Hint: where to look");
  await holds(page, shown);
  await shows(page, "#notices .note", ["Until you check the digit in r3c3, it is left out."]);
});

test(
  "a tap on a digit mends that digit, and a tap on marks mends those",
  async (page, url) => {
    const writing = { digits: [[0, 0, 3]], marks: [at(0, 1, 1, 3)], unclear_marks: [at(2, 2)] };
    await review(page, url, THREE, writing);
    await cell(page, 0, 0).tap();
    await key(page, "1");
    await cell(page, 0, 1).tap();
    for (const name of ["3", "2"]) await key(page, name);
    await cell(page, 2, 2).tap();
    await key(page, "2");
    await cell(page, 1, 2).tap();
    await key(page, "1");
    await holds(page, "1 (12) . . . 1 . . (2)");
    await tap(page, "Marks");
    await key(page, "1");
    await cell(page, 0, 1).tap();
    await key(page, "None");
    await holds(page, "1 . . . . (1) . . (2)");
    await shows(page, ".clue", CLUES);
    await shows(page, ".scanned-summary", [
      "This reading has 1 of your digits, and your pencil marks in 2 cells.",
    ]);
    await cell(page, 0, 0).tap();
    await tap(page, "Clue");
    for (const name of ["2", "times"]) await key(page, name);
    await shows(page, ".clue", CLUES.with(0, "2×"));
  },
  PHONE,
);

test("typed figures mend a digit, unless an operator follows them", async (page, url) => {
  await review(page, url, THREE, { digits: [[0, 0, 3]] });
  await write(page, 0, 0, "1");
  await holds(page, "1 . . . . . . . .");
  await write(page, 0, 0, "12x");
  await shows(page, ".clue", CLUES.with(0, "12×"));
  await holds(page, "1 . . . . . . . .");
  await cell(page, 0, 0).click();
  await page.keyboard.press("Delete");
  await holds(page, ". . . . . . . . .");
  await shows(page, ".clue", CLUES.with(0, "12×"));
});

test(
  "a swipe over the reading scrolls, even from the framed cell, and draws nothing",
  async (page, url) => {
    await review(page, url, SIX);
    await sees(page, "exactly one solution");
    const clues = await page.locator(".clue").allTextContents();
    // Time stands still, so that a slow machine does not turn a swipe into a hold.
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await cell(page, 4, 2).tap();
    const before = await page.evaluate(() => scrollY);
    const points = await Promise.all([4, 3, 2, 1].map((row) => middleOf(cell(page, row, 2))));
    await stroke(page, ...points.map((point) => [point]));
    await expect(async () => (await page.evaluate(() => scrollY)) > before, true);
    assert.deepEqual(await page.locator(".clue").allTextContents(), clues);
  },
  PHONE,
);

test("scanning again gives the digits just shown, and Undo the game's", async (page, url) => {
  await review(page, url, THREE, { digits: [[0, 0, 1]], marks: [at(2, 2, 1, 2)] });
  await press(page, "Play it");
  await sees(page, "Pencil");
  await write(page, 0, 0, "2");
  await write(page, 1, 1, "3");
  await sendFile(page, "drop", ANY_FILE);
  await press(page, "Get a hint");
  await sees(page, "Undo brings yours back");
  await holds(page, "1 . . . . . . . (12)");
  await page.keyboard.press("Control+z");
  await holds(page, "2 . . . 3 . . . (12)");
  await openTab(page, "Scan");
  await press(page, "Play it");
  await sees(page, "Your game has moved on since the picture");
  await holds(page, "2 . . . 3 . . . (12)");
});

test("after a puzzle's answer grid, its blank grid is played blank", async (page, url) => {
  const entries = [
    [1, 2, 3],
    [2, 3, 1],
    [3, 1, 2],
  ];
  await openStubbedScan(page, url, async () => ({
    puzzles: [await readingOf(page, THREE, { entries }), await readingOf(page, THREE)],
  }));
  await giveFile(page, ANY_FILE);
  for (const name of ["1. 3×3", "Play it"]) await press(page, name);
  await sees(page, "The grid in the picture is solved.");
  await openTab(page, "Scan");
  for (const name of ["Other grids", "2. 3×3", "Play it"]) await press(page, name);
  await sees(page, "Pencil");
  await holds(page, ". . . . . . . . .");
  await shows(page, ".finish .card", []);
});
