import assert from "node:assert/strict";
import axe from "axe-core";
import {
  browserTests,
  cell,
  expect,
  openPuzzle,
  openTab,
  PHONE,
  press,
  sample,
  sees,
  shows,
  write,
} from "./harness.js";
import { AMBIGUOUS, THREE, THREE_SOLVED } from "./puzzles.js";

const test = browserTests();

test("a game is played to its end, with a hint in three strengths", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await press(page, "Hint");
  await sees(page, "Look at");
  await page.locator(".cell.evidence").first().waitFor();
  await press(page, "Which technique?");
  await sees(page, "Hint: the technique");
  await shows(page, ".digit", []);
  await press(page, "Show the reasoning");
  await press(page, "Write it in");
  await shows(page, ".digit", ["3"]);
  for (const [place, digit] of THREE_SOLVED.entries()) {
    await cell(page, Math.floor(place / 3), place % 3).click();
    await press(page, digit);
  }
  await sees(page, "Solved in");
});

test("a hint names a wrong digit that breaks no rule yet", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "2h");
  await sees(page, "1 wrong digit: r1c1");
  await press(page, "Erase what is wrong");
  await shows(page, ".digit", []);
});

test("a hint marks the wrong digit, and not the right one that it clashes with", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await write(page, 0, 2, "3");
  await write(page, 2, 2, "3");
  await expect(() => cell(page, 0, 2).getAttribute("class"), "cell caged peer wrong");
  await press(page, "Hint");
  await sees(page, "1 wrong digit: r3c3");
  await shows(page, ".cell.wrong", ["3"]);
  assert.match(await cell(page, 2, 2).getAttribute("aria-label"), /wrong$/);
});

test("a cell takes its name from its label, and axe finds no fault with it", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "p12");
  await page.getByRole("gridcell", { name: "Row 1, column 1, empty, candidates 1 2," }).waitFor();
  await page.evaluate(axe.source);
  const options = { preload: false, rules: { "label-content-name-mismatch": { enabled: true } } };
  const { violations } = await page.evaluate((given) => window.axe.run(".play", given), options);
  assert.deepEqual(violations, []);
});

test("a puzzle with several solutions says why it has no hint", async (page, url) => {
  await openPuzzle(page, url, AMBIGUOUS);
  await press(page, "Hint");
  await sees(page, "more than one solution");
});

test("pencil marks keep their places, clear themselves, and come back with undo", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "p31p");
  await shows(page, ".candidates > *", ["1", "", "3"]);
  await write(page, 0, 2, "3");
  await shows(page, ".candidates > *", ["1", "", ""]);
  await press(page, "Undo");
  await shows(page, ".candidates > *", ["1", "", "3"]);
  await press(page, "Redo");
  await shows(page, ".digit", ["3"]);
});

test("errors are marked, for a screen reader too, unless that is turned off", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "1");
  await write(page, 0, 2, "1");
  const label = "Row 1, column 1, digit 1, cage 3 plus of 2 cells from row 1 column 1, wrong";
  await expect(() => cell(page, 0, 0).getAttribute("aria-label"), label);
  await page.getByLabel("Mark errors").uncheck();
  await shows(page, ".cell.wrong", []);
});

test("two-digit, zero and negative digits can be typed", async (page, url) => {
  await openPuzzle(
    page,
    url,
    "digits: -1 0 1 12\nAAAA\nBBBB\nCCCC\nDDDD\nA:12+ B:12+ C:12+ D:12+\n",
  );
  for (const digit of ["12", "1", "-1", "0"]) {
    await page.keyboard.type(digit);
    await page.keyboard.press("ArrowRight");
  }
  await shows(page, ".digit", ["12", "1", "−1", "0"]);
});

test("a new puzzle has the size, level and operators asked for", async (page, url) => {
  await page.goto(url);
  await press(page, "New puzzle");
  await page.getByLabel("Size", { exact: true }).selectOption("4");
  await page.getByLabel("Level").selectOption("beginner");
  for (const name of ["minus", "times", "divide"])
    await page.getByRole("checkbox", { name }).uncheck();
  await press(page, "Start");
  await shows(page, "h1", ["4×4 · Beginner"]);
  assert.match((await page.locator(".clue").allTextContents()).join(""), /^[\d+]+$/);
});

test("the explanation steps forwards and backwards", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await openTab(page, "Explain");
  await press(page, "Next");
  await shows(page, ".cell.placed .digit", ["3"]);
  await press(page, "End");
  await shows(page, ".digit", THREE_SOLVED);
  await press(page, "Start");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await shows(page, ".digit", []);
});

test(
  "on a phone, no view is wider than the screen and no digit touches a clue",
  async (page, url) => {
    await openPuzzle(page, url, sample("papers/fahda-8x8.txt"));
    const faults = () =>
      page.evaluate(() => {
        const covered = [...document.querySelectorAll(".clue + *")].filter(
          (under) =>
            under.getBoundingClientRect().top <
            under.previousElementSibling.getBoundingClientRect().bottom - 1,
        );
        return {
          covered: covered.length,
          spill: document.documentElement.scrollWidth - document.body.clientWidth,
        };
      });
    await write(page, 0, 0, "8");
    assert.deepEqual(await faults(), { covered: 0, spill: 0 });
    for (const [tab, text] of [
      ["Explain", "Before the first"],
      ["Take away", "Download file"],
      ["Enter", "to go"],
    ]) {
      await openTab(page, tab);
      await sees(page, text);
      assert.deepEqual(await faults(), { covered: 0, spill: 0 }, tab);
    }
  },
  PHONE,
);
