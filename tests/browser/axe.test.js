// Every view and dialog passes axe, in light and in dark.

import assert from "node:assert/strict";
import axe from "axe-core";
import { browserTests, openPuzzle, openTab, PHONE, press, read, sample, sees } from "./harness.js";
import { ANY_FILE, giveFile, NO_GRID, openStubbedScan, readingOf } from "./pictures.js";
import { typeGrid } from "./playing.js";
import { THREE, THREE_SOLVED } from "./puzzles.js";

const test = browserTests();

async function audit(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const faults = [];
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() =>
      window.axe.run({
        rules: { "label-content-name-mismatch": { enabled: true } },
        resultTypes: ["violations"],
        // It would fetch the style sheets again, only to look for a locked orientation.
        preload: false,
      }),
    );
    for (const { id, nodes } of violations) {
      faults.push(...nodes.map(({ html }) => `${colorScheme}: ${id}: ${html.slice(0, 150)}`));
    }
  }
  assert.deepEqual(faults, []);
}

async function unfold(page) {
  await page.locator("details").evaluateAll((all) => all.forEach((each) => (each.open = true)));
}

async function view(page, url, name) {
  await openPuzzle(page, url, THREE);
  await openTab(page, name);
}

test(
  "Play, with digits, pencil marks and a hint",
  async (page, url) => {
    await openPuzzle(page, url, THREE);
    await page.keyboard.type("1");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.type("p23");
    await press(page, "Hint");
    await page.locator(".help button").first().waitFor();
    await unfold(page);
    await audit(page);
  },
  PHONE,
);

test(
  "the dialogs",
  async (page, url) => {
    await openPuzzle(page, url, sample("four.txt"));
    await openPuzzle(page, url, THREE);
    await press(page, "New puzzle");
    await page.getByLabel("Digits", { exact: true }).last().fill("1 1");
    await press(page, "Start");
    await sees(page, "different digits");
    await audit(page);
    await press(page, "Close");
    await press(page, "My games");
    await audit(page);
  },
  PHONE,
);

test("Play, with combinations, paused, solved, and its best times", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await press(page, "Combinations");
  await page.getByRole("button", { name: "1 2", exact: true }).waitFor();
  await audit(page);
  await press(page, "Pause");
  await audit(page);
  await press(page, "Resume");
  await typeGrid(page, THREE_SOLVED);
  await sees(page, "Next puzzle");
  await audit(page);
  await page.locator(".finish").getByRole("button", { name: "Best times" }).click();
  await sees(page, "no best times yet");
  await audit(page);
});

test("Enter, with a verdict, mends and another draft", async (page, url) => {
  await read(page, url, THREE);
  await sees(page, "exactly one solution");
  await page.reload();
  await read(page, url, "ABBB\nAACC\nDAEF\nGGEF\nA:5+ B:24* C:1- D:3 E:4/ F:3+ G:12*\n");
  await sees(page, "no solution");
  await unfold(page);
  await audit(page);
});

test("Scan, with corners, a choice of grids, and doubts", async (page, url) => {
  const doubts = [{ cell: [0, 0], message: "It is faint.", alternatives: ["8+"] }];
  const writing = {
    marks: [{ cell: [0, 1], digits: [1, 2] }],
    unclear: [{ cell: [2, 2], digits: [1, 2] }],
    unclear_marks: [{ cell: [1, 0], digits: [] }],
  };
  await openStubbedScan(page, url, async ({ corners }) => {
    const reading = await readingOf(page, THREE, { doubts, digits: [[0, 0, 1]], ...writing });
    return corners ? { puzzles: [reading, reading] } : NO_GRID;
  });
  await sees(page, "Scan a puzzle");
  await audit(page);
  await giveFile(page, { ...ANY_FILE, name: "any.pdf" });
  await sees(page, "Where is the grid?");
  await audit(page);
  await press(page, "Read this grid");
  await sees(page, "Which grid?");
  await audit(page);
  await press(page, "1. 3×3, page 1");
  await sees(page, "Get a hint");
  await audit(page);
  await press(page, "Keep 3+");
  await sees(page, "r3c3 looks like 1");
  await audit(page);
});

test("Explain", async (page, url) => {
  await view(page, url, "Explain");
  await press(page, "Next");
  await audit(page);
});

test(
  "Watch, with its trees and the comparison",
  async (page, url) => {
    await view(page, url, "Watch");
    await sees(page, /^Step 0 of [1-9]/);
    await page.getByLabel("Position").fill("8");
    await press(page, "Compare");
    await page.getByRole("img", { name: /^Chart/ }).waitFor();
    await unfold(page);
    await audit(page);
  },
  PHONE,
);

test("Take away, with every option in sight", async (page, url) => {
  await view(page, url, "Take away");
  await page.getByLabel("Puzzles", { exact: true }).selectOption("new");
  await page.getByLabel("Answers", { exact: true }).selectOption("apart");
  await sees(page, "More about the new puzzles");
  await sees(page, "Download file");
  await unfold(page);
  await audit(page);
});
