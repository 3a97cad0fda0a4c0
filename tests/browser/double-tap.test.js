// Every button is tapped twice, on a small phone. The second tap must reach that button or nothing.
// The last test fails for a button in web/ that none of the others has tapped.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test as plainTest } from "node:test";
import { doubleTap } from "./fingers.js";
import {
  browserTests,
  cell,
  expect,
  openPuzzle,
  openTab,
  pause,
  read,
  sample,
  sees,
  shows,
  TINY_PHONE,
  write,
} from "./harness.js";
import { review } from "./pictures.js";
import { storedGames, storeSolvedGames, typeGrid } from "./playing.js";
import { SIX, THREE, THREE_SOLVED } from "./puzzles.js";

/** Buttons that change and remove nothing, by their file and some of their first line. */
const HARMLESS = {
  "dom.js": ['el("button"'],
  "failure.js": ["Try again"],
  "zoom.js": ["Zoom out", "Zoom in"],
  "views/enter/doubt-card.js": ["Set the corners"],
  "views/enter/importer.js": ["Choose a file"],
  "views/play/my-games.js": ["Export to a file", "Import a file"],
  "views/scan.js": ["New picture", "Back", "Set the corners", "Other grids"],
  "views/scan/choice.js": ["isReading", "el("],
  "views/scan/corners.js": ["corner`"],
  "views/scan/page-field.js": ["Read this page"],
  "views/scan/pointing.js": ["Read this grid"],
  "views/scan/review.js": ["Set the corners"],
  "views/scan/screens.js": ["Cancel"],
  "views/scan/start.js": ["Take a photo", "Choose a picture", "Paste a picture", "Last reading"],
  "views/take.js": ["Copy link", "Download file", "Copy text"],
  "views/take/print.js": ["Stop", "toUpperCase"],
  "views/watch/comparison.js": ["Compare"],
};

/** Where each tapped button was made, as `views/play.js:12`. */
const tapped = new Set();

/** Runs in the page. It notes where each button is made, and what each tap reaches. */
function spy() {
  const { createElement } = Document.prototype;
  Document.prototype.createElement = function (tag) {
    const element = createElement.call(this, tag);
    if (tag === "button") element.madeAt = new Error().stack;
    return element;
  };
  window.reached = [];
  for (const type of ["pointerdown", "click"]) {
    addEventListener(type, (event) => event.isTrusted && window.reached.push(event), true);
  }
}

const browserTest = browserTests();
const test = (name, body) =>
  browserTest(
    name,
    async (page, url) => {
      await page.addInitScript(spy);
      page.on("dialog", (question) => question.accept());
      await body(page, url);
    },
    TINY_PHONE,
  );

const named = (within, name) => within.getByRole("button", { name, exact: true }).first();

/** Gives how many of the taps pressed the button. */
async function tapTwice(locator, between) {
  await pause(locator.page());
  const button = await locator.elementHandle();
  await button.evaluate(() => (window.reached = []));
  await doubleTap(locator, between);
  const { presses, strays, madeAt, base } = await button.evaluate((element) => {
    const own = window.reached.filter(({ target }) => element.contains(target));
    const others = window.reached.filter((event) => !own.includes(event));
    return {
      presses: own.filter(({ type }) => type === "click").length,
      strays: others.map(({ target }) => target.className || target.textContent),
      madeAt: element.madeAt,
      base: new URL(".", document.querySelector('script[src$="main.js"]').src).href,
    };
  });
  assert.deepEqual(
    strays.filter((name) => name !== "tap-shield"),
    [],
    `${locator}`,
  );
  const frames = madeAt.split(base).map((frame) => /^[\w/-]+\.js:\d+/.exec(frame)?.[0]);
  tapped.add(frames.find((frame) => frame && !frame.startsWith("dom.js")));
  return presses;
}

/** Each of these acts once, though it is tapped twice. */
async function once(within, ...names) {
  for (const name of names) assert.equal(await tapTwice(named(within, name)), 1, name);
}

/** Each of these stays under the finger, and takes both taps. */
async function twice(within, ...names) {
  for (const name of names) assert.equal(await tapTwice(named(within, name)), 2, name);
}

/** Each of these may do either: that depends on how soon the engine answers, or on the font. */
async function either(within, ...names) {
  for (const name of names) assert.ok((await tapTwice(named(within, name))) > 0, name);
}

const titled = (page, title) => shows(page, ".help h2", [title]);
const gameCount = async (page) => Object.keys(await storedGames(page)).length;

test("Play's keys and tools take every tap, and its cards only the first", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await page.keyboard.type("123");
  await twice(page, "Undo");
  await shows(page, ".digit", ["1"]);
  await twice(page, "Redo");
  await shows(page, ".digit", ["3"]);
  await twice(page, "6", "Pencil", "Select", "Fill", "Combinations", "Pause");
  await shows(page, ".digit", ["6"]);
  await twice(page, "Erase");
  await shows(page, ".digit", []);
  await named(page, "Fill").tap();
  await once(page, "Cell");
  await expect(() => page.locator(".candidates").count(), 1);
  await page.keyboard.type("c");
  await twice(page, "1 2 6");
  await page.keyboard.type("t");
  await once(page, "Resume");
  await either(page, "Clear the grid");
  await shows(page, ".candidates", []);
  await once(page, "Best times", "Close");
});

test("two fast taps on neighbouring keys are both taken", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await page.keyboard.type("p");
  const [left, right] = await Promise.all(["1", "2"].map((key) => named(page, key).boundingBox()));
  await page.touchscreen.tap(left.x + left.width - 3, left.y + 20);
  await page.touchscreen.tap(right.x + 3, right.y + 20);
  await shows(page, ".candidates", ["12"]);
});

test("a hint goes on by one strength, and writes only its own digit", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await page.keyboard.type("4h");
  await once(page, "Erase what is wrong");
  await page.keyboard.type("p1h");
  await once(page, "Go on", "Close");
  await page.keyboard.type("h");
  await once(page, "Clear marks", "Close");
  await page.keyboard.type("p");
  await write(page, 3, 5, "5");
  await write(page, 2, 5, "1");
  assert.equal(await tapTwice(named(page, "Hint"), () => sees(page, "Hint: where")), 1);
  await once(page, "Which technique?", "Show the reasoning", "Pencil it in");
  await shows(page, ".candidates", ["2346", "2346"]);
  await page.keyboard.press("Control+z");
  await write(page, 1, 1, "5h");
  await once(page, "Which technique?", "Show the reasoning");
  await twice(page, "Next step");
  await titled(page, "Hint: step 3 of 3");
  await twice(page, "Back");
  await titled(page, "Hint: step 1 of 3");
  await page.keyboard.type("hh");
  await once(page, "Write it in");
  assert.equal(await page.locator(".digit").count(), 4);
});

test("a finish, and New, each make one game", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await typeGrid(page, THREE_SOLVED);
  await once(page.locator(".finish"), "Best times");
  await page.keyboard.press("Escape");
  await once(page, "Close");
  await page.reload();
  await either(page, "Next puzzle");
  await expect(() => gameCount(page), 2);
  await once(page, "New puzzle");
  await page.getByRole("dialog").getByLabel("Size").selectOption("3");
  for (const name of ["minus", "times", "divide"])
    await page.getByRole("checkbox", { name }).uncheck();
  await once(page, "Start at Beginner level");
  await expect(() => gameCount(page), 3);
  await once(page, "New puzzle");
  await page.getByRole("dialog").getByLabel("Size").selectOption("4");
  await either(page, "Start");
  await shows(page, "h1", ["4×4 · Beginner"]);
  await once(page, "New puzzle");
  await tapTwice(page.locator("button.daily"));
  await sees(page, "Daily · ");
  assert.equal(await gameCount(page), 5);
});

test("My games deletes, restores, replaces and opens one game at a time", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await page.keyboard.type("1");
  const games = Object.values(await storedGames(page)).map((text) => JSON.parse(text).data);
  await page.keyboard.type("2");
  await storeSolvedGames(page, 12);
  await once(page, "My games", "Delete");
  assert.equal(await gameCount(page), 12);
  await once(page, "Undo deleting Game 1 (1×1)");
  assert.equal(await gameCount(page), 13);
  const buffer = Buffer.from(JSON.stringify({ format: "cagework-games", version: 1, games }));
  const file = { name: "games.json", mimeType: "application/json", buffer };
  await page.locator("dialog input[type=file]").setInputFiles(file);
  await once(page, "Use the file's");
  await shows(page, ".digit", ["1"]);
  await once(page, "Open");
  await shows(page, "h1", ["Game 1 (1×1)"]);
  await page.goto(`${url}#puzzle=2.abcd`);
  await sees(page, "another version");
  await page.keyboard.press("Escape");
  await either(page, "Dismiss");
});

test("Enter's keys take every tap, and a mend or a draft only the first", async (page, url) => {
  await read(page, url, sample("typo.txt"));
  const mend = page.locator(".verdict button.primary");
  assert.equal(await tapTwice(mend, () => sees(page, "has exactly one solution")), 1);
  assert.match(page.url(), /#enter$/);
  assert.equal(await tapTwice(named(page, "Undo"), () => sees(page, "no solution")), 2);
  await twice(page, "Redo");
  await sees(page, "has exactly one solution");
  await once(page, "Clear");
  await twice(page, "1");
  assert.equal(await page.getByLabel("Clue", { exact: true }).inputValue(), "11");
  await twice(page, "Delete");
  await page.keyboard.type("1");
  await either(page, "OK");
  await twice(page, "Undo", "Redo");
  await shows(page, ".clue", ["1"]);
  await page.getByLabel("Puzzle text").fill(THREE);
  await either(page, "Read it");
  await sees(page, "has exactly one solution");
  await page.getByText("2 other drafts").click();
  await once(page, "Delete draft");
  await sees(page, "1 other draft");
  await once(page, "Open");
  await sees(page, "has exactly one solution");
  await once(page, "Play it");
  await shows(page, ".play .digit", []);
});

test("a reading's doubts are settled one at a time", async (page, url) => {
  const doubt = (cell) => ({ cell, message: "It is faint." });
  await review(page, url, "AAB\nCDB\nCEF\nA:3+ B:3/ C:1- D:3 E:1 F:2\n", {
    doubts: [doubt([2, 2]), doubt([1, 1])],
    unclear: [{ cell: [0, 0], digits: [1, 2] }],
  });
  await sees(page, "3 to check");
  await once(page, "Keep 2");
  await sees(page, "2 to check");
  await either(page, "Type it", "Keep 3", "Another digit");
  await either(page.locator(".keypad.writing"), "2");
  await cell(page, 2, 1).tap();
  await twice(page, "Marks");
  await twice(page.locator(".keypad.writing"), "3", "None");
  await either(page, "Wall at the right");
});

test("Explain and Watch take every step", async (page, url) => {
  await openPuzzle(page, url, SIX);
  await openTab(page, "Explain");
  await sees(page, "Before the first step");
  await twice(page, "Next", "Next");
  await sees(page, "Step 4 of");
  await twice(page, "Back");
  await sees(page, "Step 2 of");
  await once(page, "End", "Start");
  await tapTwice(page.locator(".steps button").nth(2));
  await sees(page, "Step 3 of");
  await openTab(page, "Watch");
  await sees(page, /^Step 0 of [1-9]/);
  await twice(page, "Step", "Step", "Back");
  await sees(page, /^Step 2 of/);
  await twice(page, "Play");
});

test("a worksheet's answers stay its own", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await openTab(page, "Take away");
  await page.getByLabel("Puzzles", { exact: true }).selectOption("new");
  await page.getByLabel("Answers", { exact: true }).selectOption("apart");
  await page.getByText("More about the new puzzles").click();
  await twice(page, "Shuffle");
  const seed = await page.getByLabel("Seed").inputValue();
  await twice(page, "Download PDF");
  await once(page, "Change the puzzles");
  await twice(page, "Download answers");
  await sees(page, `4 puzzles · seed ${seed} · `);
});

plainTest("every button has been tapped twice, or is listed as harmless", () => {
  const web = new URL("../../web/", import.meta.url);
  const files = readdirSync(web, { recursive: true }).filter((name) => name.endsWith(".js"));
  const buttons = files.flatMap((file) => {
    const source = readFileSync(new URL(file, web), "utf8");
    return [...source.matchAll(/\bbutton\(|\bel\(\s*"button"/g)].map(({ index }) => {
      const line = source.slice(0, index).split("\n").length;
      return { file, place: `${file}:${line}`, text: source.split("\n")[line - 1].trim() };
    });
  });
  assert.ok(buttons.length > 60, "the search for buttons has stopped finding them");
  const untried = buttons.filter(
    ({ file, place, text }) =>
      !tapped.has(place) && !HARMLESS[file]?.some((part) => text.includes(part)),
  );
  assert.deepEqual(
    untried.map(({ place, text }) => `${place} ${text}`),
    [],
  );
});
