import assert from "node:assert/strict";
import {
  browserTests,
  cell,
  onScreen,
  openPuzzle,
  openTab,
  PHONE,
  press,
  sample,
  sees,
  shows,
  SMALL_PHONE,
  write,
} from "./harness.js";
import { typeGrid } from "./playing.js";
import { NINE, THREE, THREE_SOLVED } from "./puzzles.js";

const test = browserTests();
const SCREENS = {
  "a phone": SMALL_PHONE,
  "a very short phone": { ...PHONE, viewport: { width: 375, height: 560 } },
  "a tall phone": { ...PHONE, viewport: { width: 412, height: 900 } },
  "a phone held sideways": { ...PHONE, viewport: { width: 844, height: 390 } },
};

/** Where the keypad is, and whether anything lies over it. */
const keypadState = (page) =>
  page.locator(".keypad").evaluate((keypad) => {
    const { x, y, width, height } = keypad.getBoundingClientRect();
    const isClear = keypad.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    return { x, y, width, height, isClear };
  });

for (const [name, screen] of Object.entries(SCREENS)) {
  test(
    `on ${name}, the keypad stays still and the grid on screen, whatever opens or closes`,
    async (page, url) => {
      await openPuzzle(page, url, THREE);
      const atFirst = await keypadState(page);
      async function isStillWith(text) {
        if (text) await sees(page, text);
        assert.deepEqual(await keypadState(page), { ...atFirst, isClear: true }, text);
        await onScreen(page, ".board", ".keypad", ".deck");
      }
      await press(page, "Combinations");
      await isStillWith("1 2");
      await press(page, "Fill");
      await isStillWith("Candidates in");
      await press(page, "Hint");
      await isStillWith("Hint: where to look");
      await press(page, "Close");
      await isStillWith();
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("full", "QuotaExceededError");
        };
      });
      await typeGrid(page, [..."123312231"]);
      await sees(page, "storage is full");
      await isStillWith("The grid is full");
      await press(page, "Dismiss");
      await typeGrid(page, THREE_SOLVED);
      await isStillWith("Solved in");
    },
    screen,
  );
}

test(
  "on a phone's 9×9, struck candidates are legible, and no frame touches a clue",
  async (page, url) => {
    await openPuzzle(page, url, NINE);
    await press(page, "Hint");
    await press(page, "Which technique?");
    await press(page, "Show the reasoning");
    await page.locator(".candidates s").first().waitFor();
    const { smallest, gap, spill } = await page.evaluate(() => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      const gaps = all(":is(.evidence, .cursor) .clue").flatMap((clue) => {
        const frame = getComputedStyle(clue.parentElement, "::before");
        const taken = parseFloat(frame.top) + parseFloat(frame.borderTopWidth);
        const [box, outer] = [clue, clue.parentElement].map((each) => each.getBoundingClientRect());
        const sides = [box.top - outer.top, box.left - outer.left, outer.right - box.right];
        return sides.map((side) => side - taken);
      });
      const sizes = all(".candidates s").map((each) => parseFloat(getComputedStyle(each).fontSize));
      const spill = document.documentElement.scrollWidth - document.body.clientWidth;
      return { smallest: Math.min(...sizes), gap: Math.min(...gaps), spill };
    });
    assert.ok(smallest >= 9.5, `${smallest}px`);
    assert.ok(gap >= 0.5 && gap < 10, `${gap}px`);
    assert.equal(spill, 0);
  },
  PHONE,
);

test("the tabs fit at every width", async (page, url) => {
  await openPuzzle(page, url, THREE);
  for (const width of [320, 375, 417, 481, 641, 801]) {
    await page.setViewportSize({ width, height: 740 });
    const { x, width: own } = await page.getByRole("link", { name: "Today" }).boundingBox();
    assert.ok(x + own <= width - 8, `at ${width}px, they end at ${x + own}px`);
  }
});

test(
  "a double tap on a card's last button changes nothing under it",
  async (page, url) => {
    await openPuzzle(page, url, THREE);
    await write(page, 0, 0, "1");
    await press(page, "Hint");
    await page.getByRole("button", { name: "Close" }).dblclick();
    await shows(page, ".help h2", []);
    assert.match(await cell(page, 0, 0).getAttribute("aria-label"), /digit 1/);
    await shows(page, '.tools [aria-pressed="true"]', []);
  },
  SMALL_PHONE,
);

test(
  "a hint's first word is not broken to fit beside its title",
  async (page, url) => {
    await openPuzzle(page, url, THREE);
    await write(page, 1, 1, "3");
    for (const name of ["Hint", "Which technique?", "Show the reasoning"]) await press(page, name);
    const word = page.locator(".cards h2 + p strong");
    assert.match(await word.textContent(), /^Combinations/);
    for (let width = 580; width <= 680; width += 10) {
      await page.setViewportSize({ width, height: 340 });
      assert.equal(await word.evaluate((own) => own.getClientRects().length), 1, `${width}px`);
    }
  },
  PHONE,
);

test(
  "the news that a game is kept leaves the tabs by itself",
  async (page, url) => {
    await openPuzzle(page, url, THREE);
    await write(page, 0, 0, "1");
    await openPuzzle(page, url, sample("four.txt"));
    await sees(page, "Your game in progress is kept");
    await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
    await shows(page, "#notices > *", []);
    await openTab(page, "Scan");
    await sees(page, "Scan a puzzle");
  },
  PHONE,
);
