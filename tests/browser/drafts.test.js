// What is pasted or dropped is read, and costs no draft.

import assert from "node:assert/strict";
import {
  browserTests,
  DESKTOP,
  openPuzzle,
  openTab,
  press,
  read,
  sees,
  shows,
} from "./harness.js";
import { AMBIGUOUS, THREE } from "./puzzles.js";

const test = browserTests();
const CLUES = ["3+", "3÷", "1−", "3", "2×"];
const CLIPBOARD = { ...DESKTOP, permissions: ["clipboard-read", "clipboard-write"] };
const textBox = (page) => page.getByLabel("Puzzle text");

async function typeCage(page, clue) {
  await page.locator(".cell.cursor").click();
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.type(clue);
}

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+v");
}

/** Drops a text on the grid, or else files, given as their texts by name. */
async function drop(page, content) {
  const dataTransfer = await page.evaluateHandle((content) => {
    const data = new DataTransfer();
    if (typeof content === "string") data.setData("text/plain", content);
    else for (const [name, text] of Object.entries(content)) data.items.add(new File([text], name));
    return data;
  }, content);
  await page.getByRole("grid").dispatchEvent("drop", { dataTransfer });
}

for (const [name, act, clues] of [
  ["a paste", (page) => paste(page, THREE), CLUES],
  ["a dropped file", (page) => drop(page, { "a.txt": THREE }), CLUES],
  ["dropped text", (page) => drop(page, THREE), CLUES],
  ["another size", (page) => page.getByLabel("Size").selectOption("4"), []],
  ["Clear", (page) => press(page, "Clear"), []],
]) {
  test(
    `after ${name} and a reload, the typed draft is under “other drafts”`,
    async (page, url) => {
      await page.goto(`${url}#enter`);
      await typeCage(page, "7+");
      await act(page);
      await shows(page, ".clue", clues);
      await page.reload();
      await page.getByText("1 other draft").click();
      await sees(page, "7+ at r1c1");
      await press(page, "Open");
      await shows(page, ".clue", ["7+"]);
    },
    CLIPBOARD,
  );
}

test("drafts that are nearly alike are listed by the clues in which they differ", async (page, url) => {
  for (const clue of ["5*", "6*", "2*"]) {
    await read(page, url, THREE.replace("2*", clue));
    await shows(page, ".clue", CLUES.with(4, clue.replace("*", "×")));
  }
  await shows(page, ".games p:not(.muted)", [
    "6× at r3c2, 3+ at r1c1, 3÷ at r1c3",
    "5× at r3c2, 3+ at r1c1, 3÷ at r1c3",
  ]);
});

test("undo and redo outlast a reload", async (page, url) => {
  await read(page, url, THREE);
  await shows(page, ".clue", CLUES);
  await press(page, "Delete");
  await page.reload();
  await shows(page, ".clue", CLUES.slice(1));
  await press(page, "Undo");
  await page.reload();
  await shows(page, ".clue", CLUES);
  await press(page, "Redo");
  await shows(page, ".clue", CLUES.slice(1));
});

test(
  "a second ID that is pasted into the box is read by itself",
  async (page, url) => {
    await page.goto(`${url}#enter`);
    await textBox(page).focus();
    await paste(page, "3:f_6,a6a6a6");
    await shows(page, ".clue", ["6+", "6+", "6+"]);
    await paste(page, "3:f_6,m6m6m6");
    await shows(page, ".clue", ["6×", "6×", "6×"]);
    assert.equal(await textBox(page).inputValue(), "3:f_6,m6m6m6");
  },
  CLIPBOARD,
);

test(
  "typing in the box outlasts a reload and a drop, and a paste can finish it",
  async (page, url) => {
    const [start, end] = THREE.split(/(?<=C:1- )/);
    await page.goto(`${url}#enter`);
    await textBox(page).fill(start);
    await page.reload();
    await drop(page, AMBIGUOUS);
    await shows(page, ".clue", ["3+", "3+"]);
    await textBox(page).press("Control+End");
    await paste(page, end);
    await shows(page, ".clue", CLUES);
  },
  CLIPBOARD,
);

test("text that is dropped on a game is read, or refused in words", async (page, url) => {
  await openPuzzle(page, url, AMBIGUOUS);
  await drop(page, THREE);
  await shows(page, ".drawing .clue", CLUES);
  await openTab(page, "Play");
  await sees(page, "Pencil");
  await drop(page, "Good morning");
  await page.locator(".card .note.bad").waitFor();
});

test("of several dropped files each is read, or named with the cause", async (page, url) => {
  await page.goto(`${url}#enter`);
  await drop(page, { "a.txt": THREE, "b.txt": AMBIGUOUS, "c.txt": "", "d.png": "" });
  await shows(page, ".clue", CLUES);
  await sees(page, /^c\.txt: /);
  await sees(page, "Not read: d.png");
  await page.getByLabel("2 puzzles").selectOption("2. 2×2, in b.txt");
  await shows(page, ".clue", ["3+", "3+"]);
  await shows(page, ".games li", []);
});
