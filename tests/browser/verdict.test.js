import assert from "node:assert/strict";
import {
  browserTests,
  cell,
  holdEngine,
  onScreen,
  press,
  read,
  sees,
  shows,
  SMALL_PHONE,
} from "./harness.js";
import { SIX } from "./puzzles.js";

const test = browserTests();

async function tapKeys(page, ...names) {
  for (const name of names) await page.getByRole("button", { name, exact: true }).tap();
}

/** Opens SIX in Enter, with the page at its top and the 90× cage chosen. */
async function chooseCage(page, url) {
  await read(page, url, SIX);
  await sees(page, "exactly one solution");
  await page.evaluate(() => scrollTo(0, 0));
  await cell(page, 2, 1).tap();
}

const signOf = (page, row, column) =>
  cell(page, row, column).evaluate((element) => getComputedStyle(element, "::after").content);

test(
  "on a phone, the verdict comes on screen with the grid, and the likeliest cage is starred",
  async (page, url) => {
    await chooseCage(page, url);
    await tapKeys(page, "6", "0", "times");
    await sees(page, "no solution");
    await onScreen(page, ".board", ".verdict .note", ".verdict button");
    await shows(page, ".verdict .primary", ["★ Change 60× at r3c2 to 90×"]);
    await shows(page, ".cell.suspect", ["60×", "", ""]);
    assert.deepEqual([await signOf(page, 2, 1), await signOf(page, 0, 0)], ['"★!"', '"!"']);
    assert.match(await cell(page, 2, 1).getAttribute("aria-label"), /likeliest/);
    await cell(page, 2, 1).tap();
    await onScreen(page, ".board", ".keypad", ".input-row");
  },
  SMALL_PHONE,
);

test(
  "a verdict that arrives during the next clue moves nothing",
  async (page, url) => {
    await chooseCage(page, url);
    const release = await holdEngine(page, "solve");
    await tapKeys(page, "6", "0", "times");
    await cell(page, 0, 0).tap();
    await tapKeys(page, "1");
    const before = await page.locator(".keypad.clues").boundingBox();
    release();
    await sees(page, "no solution");
    assert.deepEqual(await page.locator(".keypad.clues").boundingBox(), before);
    assert.equal(await page.getByLabel("Clue", { exact: true }).inputValue(), "1");
  },
  SMALL_PHONE,
);

test(
  "the clue box keeps the focus, and stays on screen with the verdict",
  async (page, url) => {
    await chooseCage(page, url);
    await page.getByLabel("Clue", { exact: true }).pressSequentially("60x");
    await sees(page, "no solution");
    await onScreen(page, ".input-row input:focus", ".verdict .note", ".verdict button");
  },
  SMALL_PHONE,
);

test("a miscopied outline is marked, and one click moves the cell", async (page, url) => {
  await read(page, url, SIX.replace("ddeefc", "ddeebc"));
  await sees(page, "a cage's outline may be miscopied");
  assert.match(await signOf(page, 1, 4), /↓/);
  assert.match(await cell(page, 1, 4).getAttribute("aria-label"), /may belong to another cage/);
  await press(page, "Move r2c5 into the 60× cage at r3c5");
  await sees(page, "exactly one solution");
  await shows(page, ".cell.stray", []);
  assert.equal(await cell(page, 1, 4).textContent(), "60×");
  await press(page, "Undo");
  await sees(page, "Move r2c5");
});

test("a given that gains a cell hides its operator, and a cage left with one cell is a given", async (page, url) => {
  await read(page, url, "ABB\nCDE\nCFF\nA:3 B:3- C:1- D:3 E:1 F:2*\n");
  await press(page, "Move r1c2 into the 3 cage at r1c1");
  await sees(page, "exactly one solution");
  await shows(page, ".clue", ["3?", "3", "1−", "3", "1", "2×"]);
});

test("a new cage does not rebuild a large grid", async (page, url) => {
  await page.goto(`${url}#enter`);
  await page.getByLabel("Size").selectOption("32");
  const far = await cell(page, 31, 31).elementHandle();
  for (const key of ["Shift+ArrowRight", "3", "+"]) await page.keyboard.press(key);
  await shows(page, ".cell.caged", ["3+", ""]);
  assert.ok(await far.evaluate((element) => element.isConnected));
});
