// Checking and mending a reading. The call `scan` is stubbed, so that each doubt is as the test needs it.

import assert from "node:assert/strict";
import { middleOf, stroke } from "./fingers.js";
import {
  browserTests,
  cell,
  expect,
  onScreen,
  openPuzzle,
  openTab,
  pause,
  PHONE,
  press,
  read,
  sees,
  shows,
  SMALL_PHONE,
  write,
} from "./harness.js";
import {
  ANY_FILE,
  giveFile,
  NO_GRID,
  openStubbedScan,
  readingOf,
  review,
  sendFile,
} from "./pictures.js";
import { AMBIGUOUS, SIX, THREE } from "./puzzles.js";

const test = browserTests();
const CLUES = ["3+", "3÷", "1−", "3", "2×"];
const UNIQUE = "This puzzle has exactly one solution";
const clueDoubt = (cell, ...alternatives) => ({
  cell,
  message: "It is <b>faint</b>.",
  alternatives,
});
const wallDoubt = (cell, neighbour) => ({ cell, neighbour, message: "The line is faint." });
const offers = (page, labels) => shows(page, ".doubt-card button", labels);
const tap = (page, name) =>
  pause(page).then(() => page.getByRole("button", { name, exact: true }).tap());

test(
  "on a phone, each doubt is on screen with the grid, and a tap mends or confirms it",
  async (page, url) => {
    await review(page, url, SIX.replace("g:90x", "g:98x"), {
      doubts: [clueDoubt([2, 1], "90×", "30?"), wallDoubt([3, 2], [3, 3]), clueDoubt([5, 3])],
    });
    await sees(page, "no solution");
    await shows(page, ".doubt-card p", ["It is <b>faint</b>."]);
    await offers(page, ["Keep 98×", "90×", "30 alone", "Type it"]);
    await onScreen(page, ".board", ".doubt-card");
    assert.equal(await page.locator(".board .ring").count(), 3);
    assert.equal(await page.locator(".photo .ring").count(), 3);
    assert.match(await cell(page, 2, 1).getAttribute("aria-label"), /may be misread/);
    await tap(page, "90×");
    await sees(page, UNIQUE);
    await onScreen(page, ".board", ".doubt-card");
    await tap(page, "Keep the wall");
    await tap(page, "Keep 1−");
    await shows(page, ".ring", []);
    await onScreen(page, ".board", ".verdict button");
    await tap(page, "Undo");
    await offers(page, ["Keep 1−", "Type it"]);
  },
  SMALL_PHONE,
);

test(
  "a wall is removed in a tap, and one that is added asks for the new cage's clue",
  async (page, url) => {
    await review(page, url, "AFB\nCCB\nCEE\nA:3 F:2 B:3/ C:1+ E:2*\n", {
      doubts: [wallDoubt([0, 0], [0, 1]), wallDoubt([1, 0], [1, 1])],
    });
    await tap(page, "Remove it");
    await offers(page, ["Keep 3 alone", "Type it"]);
    for (const name of ["Type it", "3", "plus", "Add a wall"]) await tap(page, name);
    await sees(page, "This new cage needs its clue");
    await onScreen(page, ".doubt-card", ".keypad");
    for (const name of ["3", "OK"]) await tap(page, name);
    await sees(page, "no solution");
    await cell(page, 1, 0).tap();
    for (const name of ["1", "minus"]) await tap(page, name);
    await sees(page, UNIQUE);
    await shows(page, ".clue", CLUES);
    await offers(page, []);
  },
  PHONE,
);

test("typing goes to the doubt on view, and undo stays within the picture", async (page, url) => {
  await review(page, url, THREE.replace("E:2*", "E:7*"), {
    doubts: [clueDoubt([0, 0]), clueDoubt([1, 0]), clueDoubt([2, 1])],
  });
  await cell(page, 2, 1).click();
  await page.keyboard.type("2x3+");
  await sees(page, UNIQUE);
  await shows(page, ".clue", CLUES);
  await shows(page, ".doubt-card h2", ["The clue at r2c1 1 to check"]);
  for (let times = 0; times < 3; times++) await page.keyboard.press("Control+z");
  await shows(page, ".clue", CLUES.with(4, "7×"));
  await sees(page, "3 to check");
});

test("a wall and digits in no doubt are mended too, and outlast a reload", async (page, url) => {
  await review(page, url, "AAB\nCDB\nCEF\nA:3+ B:3/ C:1- D:3 E:2 F:2\n", {
    digits: [
      [0, 0, 3],
      [2, 0, 1],
    ],
  });
  await cell(page, 2, 1).click();
  await press(page, "Wall at the right");
  await page.keyboard.type("2x");
  await write(page, 0, 0, "1");
  await cell(page, 2, 0).click();
  await press(page, "None");
  await page.reload();
  await openTab(page, "Your last reading is in Enter");
  await shows(page, ".clue", CLUES);
  await press(page, "Play it");
  await sees(page, "Pencil");
  await shows(page, ".digit", ["1"]);
});

test("a picture costs no draft and no progress", async (page, url) => {
  await openStubbedScan(page, url, async () => ({
    puzzles: [await readingOf(page, THREE, { digits: [[0, 0, 1]] })],
  }));
  await read(page, url, AMBIGUOUS);
  await sees(page, "more than one solution");
  await openPuzzle(page, url, THREE);
  await write(page, 1, 1, "3");
  await sendFile(page, "drop", ANY_FILE);
  await press(page, "Play it");
  await sees(page, "Undo brings yours back");
  await shows(page, ".play .digit", ["1"]);
  await press(page, "Undo");
  await shows(page, ".play .digit", ["3"]);
  await openTab(page, "Scan");
  await press(page, "Play it");
  await shows(page, ".play .digit", ["3"]);
  await openTab(page, "Enter");
  await page.getByText("1 other draft").click();
  await press(page, "Open");
  await shows(page, ".clue", ["3+", "3+"]);
});

test("of several grids one is chosen, and each keeps its mends", async (page, url) => {
  const doubts = [clueDoubt([0, 0], "3+")];
  await openStubbedScan(page, url, async () => ({
    puzzles: [
      await readingOf(page, SIX),
      await readingOf(page, THREE.replace("3+", "8+"), { doubts }),
    ],
  }));
  await openTab(page, "Enter");
  await sees(page, "Enter a puzzle");
  await sendFile(page, "paste", ANY_FILE);
  for (const name of ["2. 3×3", "3+", "Other grids", "1. 6×6"]) await press(page, name);
  await expect(() => page.locator(".cell").count(), 36);
  for (const name of ["Other grids", "2. 3×3"]) await press(page, name);
  await shows(page, ".clue", CLUES);
  for (const name of ["Other grids", "2. 3×3"]) await press(page, name);
  await openTab(page, "Play");
  await shows(page, ".play .clue", CLUES);
});

test("a PDF's unread pages are named, even with only one grid to choose", async (page, url) => {
  const unread = [{ kind: "cut_off", message: "page 2: the grid is cut off", page: 2 }];
  await openStubbedScan(page, url, async () => ({
    puzzles: [await readingOf(page, THREE)],
    unread,
  }));
  await giveFile(page, { ...ANY_FILE, name: "any.pdf" });
  await shows(page, ".note", ["Page 2: the grid is cut off."]);
  await shows(page, ".grid-choices button", ["1. 3×3, page 1"]);
});

test("a reading can be cancelled, and its late answer is dropped", async (page, url) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const answers = [() => held, () => NO_GRID];
  const calls = await openStubbedScan(page, url, () => answers.shift()());
  await giveFile(page, ANY_FILE);
  await sees(page, "Reading the picture");
  await expect(() => calls.length, 1);
  await press(page, "Cancel");
  release({ puzzles: [await readingOf(page, THREE)] });
  await giveFile(page, ANY_FILE);
  await sees(page, "No grid was found;");
  await openTab(page, "Enter");
  await sees(page, "36 cells to go");
});

test(
  "with no grid found, corners are placed by finger, mouse and keyboard",
  async (page, url) => {
    const calls = await openStubbedScan(page, url, () => NO_GRID);
    await giveFile(page, ANY_FILE);
    const corner = (name) => page.getByRole("button", { name: `${name} corner` });
    await corner("Top left").waitFor();
    await onScreen(page, ".corners", "button.primary");
    const { x, y, width, height } = await page
      .getByRole("img", { name: "Your picture" })
      .boundingBox();
    const at = (across, down) => ({ x: x + across * width, y: y + down * height });
    await stroke(page, [await middleOf(corner("Top left"))], [at(0.3, 0.3)], [at(0.1, 0.05)]);
    await corner("Top right").hover();
    await page.mouse.down();
    await page.mouse.move(at(1.04, 0.1).x, at(1.04, 0.1).y);
    await page.mouse.up();
    await corner("Bottom left").focus();
    for (let times = 0; times < 4; times++) await page.keyboard.press("Shift+ArrowDown");
    await press(page, "Read this grid");
    await expect(() => calls.length, 2);
    const wanted = [300, 200, 3000, 400, 2550, 3050, 450, 3690];
    const isNear = (value, index) => Math.abs(value - wanted[index]) < 20;
    assert.ok(calls[1].corners.flat().every(isNear), String(calls[1].corners));

    // After another miss, the corners are where they were left.
    await sees(page, "No grid was found;");
    await press(page, "Read this grid");
    await expect(() => calls.at(2)?.corners, calls[1].corners);
  },
  PHONE,
);
