import assert from "node:assert/strict";
import { middleOf, stroke, twoFingers } from "./fingers.js";
import {
  browserTests,
  cell,
  expect,
  openPuzzle,
  openTab,
  press,
  read,
  sees,
  shows,
  SMALL_PHONE,
} from "./harness.js";

const test = browserTests();

/** A grid of givens, but for a cage of two in its last corner. */
function givens(size) {
  const digit = (place) => ((Math.floor(place / size) + place) % size) + 1;
  const last = size * size - 1;
  const cages = Array.from({ length: last - 1 }, (_, place) => ({
    op: "=",
    target: digit(place),
    cells: [[Math.floor(place / size), place % size]],
  }));
  const cells = [size - 2, size - 1].map((column) => [size - 1, column]);
  cages.push({ op: "+", target: digit(last - 1) + digit(last), cells });
  return `${JSON.stringify({ size, cages })}\n`;
}

const cellWidth = async (page) => (await cell(page, 0, 0).boundingBox()).width;

/** Whether all of a cell is in the board's window, clear of the numbers at its edge. */
const inWindow = (locator) =>
  locator.evaluate((element) => {
    const [box, frame, side, top] = [element, ".window", ".ruler.left", ".ruler.top"].map((each) =>
      (each === element ? each : document.querySelector(each)).getBoundingClientRect(),
    );
    const past = [side.right - box.left, top.bottom - box.top];
    return Math.max(...past, box.right - frame.right, box.bottom - frame.bottom) <= 1;
  });

async function pinchOpen(page) {
  const middle = await middleOf(page.locator(".window"));
  await stroke(page, ...[80, 120, 160].map((apart) => twoFingers(middle, apart)));
}

test(
  "a 12×12 starts whole, and a pinch zooms about the fingers and leaves the page still",
  async (page, url) => {
    await openPuzzle(page, url, givens(12));
    assert.ok((await inWindow(cell(page, 0, 0))) && (await inWindow(cell(page, 11, 11))));
    const [width, keypad] = [await cellWidth(page), await page.locator(".keypad").boundingBox()];
    const at = await middleOf(cell(page, 7, 6));
    await stroke(page, ...[80, 120, 160].map((apart) => twoFingers(at, apart)));
    await expect(async () => Math.round(((await cellWidth(page)) / width) * 10), 20);
    const isNear = async (x, y) => {
      const now = await middleOf(cell(page, 7, 6));
      return Math.hypot(now.x - x, now.y - y) < 4;
    };
    assert.ok(await isNear(at.x, at.y));
    await stroke(page, ...[0, 30, 60].map((by) => twoFingers({ x: at.x - by, y: at.y - by }, 80)));
    await expect(() => isNear(at.x - 60, at.y - 60), true);
    assert.deepEqual(await page.locator(".keypad").boundingBox(), keypad);
    await shows(page, ".cell.selected", []);
  },
  SMALL_PHONE,
);

test(
  "buttons zoom in every view, and two fingers draw no cage in Enter",
  async (page, url) => {
    await openPuzzle(page, url, givens(12));
    await openTab(page, "Take away");
    await page.getByRole("table", { name: "Puzzle" }).waitFor();
    const width = await cellWidth(page);
    await press(page, "Zoom in");
    assert.ok((await cellWidth(page)) > 1.4 * width);
    await press(page, "Zoom out");
    assert.equal(await cellWidth(page), width);

    await read(page, url, givens(12));
    await sees(page, "exactly one solution");
    await page.locator(".window").scrollIntoViewIfNeeded();
    const fitted = await cellWidth(page);
    await pinchOpen(page);
    await expect(async () => (await cellWidth(page)) > 1.9 * fitted, true);
    assert.ok((await page.locator(".cell.selected").count()) <= 1);
    assert.equal(await page.locator(".clue").count(), 143);
  },
  SMALL_PHONE,
);

test(
  "the cursor and a hint's cell are brought into a zoomed grid's window",
  async (page, url) => {
    await openPuzzle(page, url, givens(12));
    await press(page, "Zoom in");
    await press(page, "Zoom in");
    for (let step = 0; step < 11; step++) await page.keyboard.press("ArrowDown");
    assert.ok(await inWindow(cell(page, 11, 0)));
    assert.ok(!(await inWindow(cell(page, 0, 0))));
    await press(page, "Hint");
    await expect(() => inWindow(page.locator(".cell.evidence").first()), true);
    await press(page, "Which technique?");
    await page.locator(".window").evaluate((window) => window.scrollTo(9999, 9999));
    await press(page, "Show the reasoning");
    await expect(() => inWindow(page.locator(".cell.placed").first()), true);
  },
  SMALL_PHONE,
);
