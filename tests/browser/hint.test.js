import assert from "node:assert/strict";
import {
  browserTests,
  cell,
  DESKTOP,
  onScreen,
  openPuzzle,
  openTab,
  PHONE,
  press,
  sees,
  shows,
  SMALL_PHONE,
  write,
} from "./harness.js";
import { SIX } from "./puzzles.js";

const test = browserTests();
const SCREENS = {
  "a phone": SMALL_PHONE,
  "a phone held sideways": { ...PHONE, viewport: { width: 667, height: 375 } },
  "a desktop": DESKTOP,
};

const titled = (page, title) => shows(page, ".help h2", [title]);

async function openLongHint(page, url) {
  await openPuzzle(page, url, SIX);
  await write(page, 3, 5, "5");
  await write(page, 2, 5, "1");
  await write(page, 1, 1, "5h");
  await press(page, "Which technique?");
  await press(page, "Show the reasoning");
}

for (const [name, screen] of Object.entries(SCREENS)) {
  test(
    `on ${name}, each step of a long hint is on screen with the grid and its buttons`,
    async (page, url) => {
      await openLongHint(page, url);
      const places = new Set();
      for (let step = 1; step <= 3; step++) {
        await titled(page, `Hint: step ${step} of 3`);
        await onScreen(page, ".board", ".help", ".help button");
        places.add((await page.locator(".help .primary").boundingBox()).y);
        await page.keyboard.press("h");
      }
      assert.equal(places.size, 1, "the button stays under the finger");
      await page.getByText("2 earlier steps").click();
      assert.equal(await page.locator(".reasons li:visible").count(), 2);
      await onScreen(page, ".board", ".help", ".help button");
    },
    screen,
  );

  test(
    `on ${name}, each step of the explanation is on screen with the grid and its buttons`,
    async (page, url) => {
      await openPuzzle(page, url, SIX);
      await openTab(page, "Explain");
      await sees(page, "Before the first step");
      const steps = await page.locator(".steps button").count();
      for (let step = 1; step <= steps; step++) {
        await page.keyboard.press("ArrowRight");
        await onScreen(page, ".board", ".words", "button.primary");
      }
      await page.locator(".steps button").nth(2).click();
      await sees(page, "Step 3 of");
      await onScreen(page, ".board", ".words", "button.primary");
    },
    screen,
  );
}

test("a hint's heading names the step on view, and its buttons say what they do", async (page, url) => {
  await openLongHint(page, url);
  await press(page, "Next step");
  await titled(page, "Hint: step 2 of 3");
  await shows(page, ".help button", ["Next step", "Back", "Close"]);
  await press(page, "Back");
  await titled(page, "Hint: step 1 of 3");
});

test("a hint for a far digit is pencilled in, and the next hint starts from those marks", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await write(page, 3, 5, "5");
  await write(page, 2, 5, "1h");
  await sees(page, "The next digit is some way off");
  const reasoning = async () => {
    await press(page, "Which technique?");
    await press(page, "Show the reasoning");
    return page.locator(".help .words").textContent();
  };
  const first = await reasoning();
  await shows(page, ".candidates:has(s) span:not(:empty)", [..."23462346"]);
  await press(page, "Pencil it in");
  await shows(page, ".help h2", []);
  await shows(page, ".candidates", ["2346", "2346"]);
  await press(page, "Hint");
  assert.notEqual(await reasoning(), first);
  await press(page, "Close");
  await press(page, "Undo");
  await shows(page, ".candidates", []);
});

test("marks that are changed while a hint is open stay changed when it is pencilled in", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await write(page, 3, 5, "5");
  await write(page, 2, 5, "1p");
  async function openReasoning() {
    for (const name of ["Hint", "Which technique?", "Show the reasoning"]) await press(page, name);
  }
  await openReasoning();
  const label = await page.locator(".cell:has(s)").first().getAttribute("aria-label");
  const [row, column] = label.match(/\d+/g).map((line) => line - 1);
  await press(page, "Close");
  await write(page, row, column, "123456");
  await openReasoning();
  await write(page, row, column, "3");
  await press(page, "Pencil it in");
  await shows(page, ".candidates", ["246", "2346"]);
});

test("a hint first names pencil marks that leave out their digit, and clears only those", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await write(page, 0, 0, "p56");
  await write(page, 1, 4, "23h");
  await shows(page, ".help .note", ["The pencil marks in r2c5 leave out its digit."]);
  await shows(page, ".cell.mispencilled .candidates", ["23"]);
  assert.match(await cell(page, 1, 4).getAttribute("aria-label"), /marks leave out its digit/);
  await press(page, "Clear marks");
  await titled(page, "Hint: where to look");
  await shows(page, ".candidates", ["56"]);
  await press(page, "Undo");
  await shows(page, ".candidates", ["56", "23"]);
});

test("a player who is still pencilling goes on to the hint, by button or key", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await write(page, 0, 0, "p1");
  await write(page, 1, 4, "23");
  for (const goOn of [() => press(page, "Go on"), () => page.keyboard.press("h")]) {
    await press(page, "Hint");
    await sees(page, "The pencil marks in r1c1, r2c5 leave out their digits.");
    await goOn();
    await titled(page, "Hint: where to look");
    await shows(page, ".candidates", ["1", "23"]);
    await press(page, "Close");
  }
});

test("wrong digits come before pencil marks, and mended marks are not offered for clearing", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await write(page, 0, 0, "4");
  await write(page, 1, 4, "p23h");
  await press(page, "Erase what is wrong");
  await press(page, "Hint");
  await titled(page, "First, your pencil marks");
  await write(page, 1, 4, "1");
  await shows(page, ".help h2", []);
  await press(page, "Hint");
  await titled(page, "Hint: where to look");
});
