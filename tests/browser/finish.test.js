import assert from "node:assert/strict";
import {
  ask,
  browserTests,
  cell,
  downloaded,
  expect,
  openPuzzle,
  openTab,
  press,
  sees,
  shows,
} from "./harness.js";
import { takeTheClock, typeGrid } from "./playing.js";
import { THREE, THREE_SOLVED } from "./puzzles.js";

const test = browserTests();

/** Opens a game of givens, as if the page had made it some seconds ago. */
async function openGivens(page, url, digits, fields) {
  const size = Math.sqrt(digits.length);
  const cages = digits.map((digit, place) => ({
    op: "=",
    target: Number(digit),
    cells: [[Math.floor(place / size), place % size]],
  }));
  await openPuzzle(page, url, `${JSON.stringify({ size, cages })}\n`);
  await page.evaluate((changes) => {
    const games = Object.keys(localStorage).filter((key) => key.startsWith("cagework.game."));
    const [key, { data }] = games
      .map((name) => [name, JSON.parse(localStorage[name])])
      .sort((a, b) => b[1].data.opened - a[1].data.opened)[0];
    localStorage[key] = JSON.stringify({ version: 1, data: { ...data, ...changes } });
  }, fields);
  await page.reload();
  await page.getByRole("grid").waitFor();
}

test("a pause hides the grid, stops the clock, takes no digits and outlasts a reload", async (page, url) => {
  const pass = await takeTheClock(page);
  await openPuzzle(page, url, THREE);
  await pass(3);
  await press(page, "Pause");
  await page.reload();
  await sees(page, "Paused");
  await pass(10);
  await page.keyboard.type("1");
  assert.equal(await cell(page, 0, 0).isVisible(), false);
  await press(page, "Resume");
  await pass(1);
  await shows(page, ".clock", ["0:04"]);
  await shows(page, ".digit", []);
});

test("a full grid that is wrong does not stop the clock", async (page, url) => {
  const pass = await takeTheClock(page);
  await openPuzzle(page, url, THREE);
  await typeGrid(page, [..."123312231"]);
  await sees(page, "The grid is full, but");
  await pass(2);
  await shows(page, ".clock", ["0:02"]);
});

test("a solved game keeps only its last moves", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await page.keyboard.type("2323");
  await typeGrid(page, THREE_SOLVED);
  await sees(page, "Solved in");
  for (let undone = 0; undone < 10; undone++) await page.keyboard.press("Control+z");
  await shows(page, ".digit", ["2"]);
  assert.ok(await page.getByRole("button", { name: "Undo" }).isDisabled());
});

test("the best time is kept by size and level, and a hinted game sets none", async (page, url) => {
  await takeTheClock(page);
  await openGivens(page, url, THREE_SOLVED, { level: "easy", seconds: 65 });
  await typeGrid(page, THREE_SOLVED);
  await sees(page, "Solved in 1:05. That is your best time for 3×3 Easy.");

  await openGivens(page, url, [..."231312123"], { level: "easy", seconds: 90 });
  await typeGrid(page, [..."231312123"]);
  await sees(page, "Solved in 1:30. Your best for 3×3 Easy is 1:05.");

  await openGivens(page, url, [..."312123231"], { level: "easy", seconds: 9 });
  await press(page, "Hint");
  await sees(page, "Hint: where to look");
  await page.reload();
  await page.getByRole("grid").waitFor();
  await typeGrid(page, [..."312123231"]);
  await sees(page, "You had help, so it sets no best time.");
  await press(page, "Close");
  await press(page, "Best times");
  await shows(page, ".best-times td", ["3×3", "Easy", "1:05"]);
});

/** For each view that can show the solution: a look that does not, and then one that does. */
const SPOILERS = {
  Explain: [(page) => sees(page, "will set no best time"), (page) => press(page, "Next")],
  Watch: [(page) => sees(page, /^Step 0 of [1-9]/), (page) => press(page, "Step")],
  "Take away": [
    (page) => downloaded(page, "Download PDF"),
    async (page) => {
      await page.getByLabel("Answers", { exact: true }).selectOption("back");
      await downloaded(page, "Download PDF");
    },
  ],
};

for (const [view, [glance, spoil]] of Object.entries(SPOILERS)) {
  test(`${view} costs the best time only if it shows the solution of an unsolved game`, async (page, url) => {
    async function visit(look) {
      await openTab(page, view);
      await look(page);
      await openTab(page, "Play");
      await page.getByRole("grid").waitFor();
    }
    await takeTheClock(page);
    await openGivens(page, url, THREE_SOLVED, { level: "easy", seconds: 65 });
    await visit(glance);
    await typeGrid(page, THREE_SOLVED);
    await sees(page, "That is your best time");
    await visit(spoil);
    await sees(page, "That is your best time");

    await openGivens(page, url, [..."231312123"], { level: "easy", seconds: 9 });
    await visit(spoil);
    await typeGrid(page, [..."231312123"]);
    await sees(page, "You had help, so it sets no best time. Your best for 3×3 Easy is 1:05.");
  });
}

test("the next puzzle after one from elsewhere is as hard", async (page, url) => {
  await openPuzzle(page, url, THREE);
  const order = { size: 4, level: "hard", seed: 1, to: "letters" };
  const { text, solution } = await ask(page, "generate", order);
  await openPuzzle(page, url, text);
  await shows(page, ".keypad button", [..."1234"]);
  await typeGrid(page, solution.flat().map(String));
  await press(page, "Next puzzle");
  await shows(page, "h1", ["4×4 · Hard"]);
});

test("the next puzzle has the size, level, operators and digits of the last", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await press(page, "New puzzle");
  await page.getByLabel("Size", { exact: true }).selectOption("3");
  await page.getByLabel("Level").selectOption("beginner");
  for (const name of ["minus", "times", "divide"])
    await page.getByRole("checkbox", { name }).uncheck();
  await page.getByRole("textbox", { name: "Digits" }).fill("4..6");
  await press(page, "Start");
  await shows(page, "h1", ["3×3 · Beginner"]);
  await openTab(page, "Explain");
  await press(page, "End");
  await expect(() => page.locator(".digit").count(), 9);
  const solution = await page.locator(".digit").allTextContents();
  await openTab(page, "Play");
  await page.getByRole("grid").waitFor();
  await typeGrid(page, solution);
  await press(page, "Next puzzle");
  await expect(() => page.locator(".digit").count(), 0);
  await shows(page, "h1", ["3×3 · Beginner"]);
  await shows(page, ".keypad button", ["4", "5", "6"]);
  assert.match((await page.locator(".clue").allTextContents()).join(""), /^[\d+]+$/);
});
