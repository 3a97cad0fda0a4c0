// From a picture to a puzzle, with the real reader.

import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { browserTests, cell, onScreen, openTab, PHONE, press, sees, shows } from "./harness.js";
import { giveFile, photoOf, printed, puzzleOf, sendFile } from "./pictures.js";
import { SIX, THREE } from "./puzzles.js";

const test = browserTests();
const SIX_CLUES = "9+ 1− 10+ 11+ 12× 60× 90× 4− 24× 10+ 5+ 6+ 1− 1−".split(" ");
const THREE_CLUES = ["3+", "3÷", "1−", "3", "2×"];

test(
  "a photo leads to a hint that starts from the digits in it",
  async (page, url) => {
    await page.goto(url);
    const photo = await photoOf(page, SIX, [
      [3, 5],
      [2, 5],
      [1, 1],
    ]);
    const uploads = [];
    page.context().on("request", (sent) => sent.method() !== "GET" && uploads.push(sent.url()));
    await openTab(page, "Scan");
    await sees(page, process.env.CAGEWORK_SITE ? "never leaves it" : "on this computer");
    const camera = await giveFile(page, photo, "Take a photo");
    await sees(page, "exactly one solution");
    await shows(page, ".clue", SIX_CLUES);
    await shows(page, ".digit", ["5", "1", "5"]);
    const straightened = await page.locator(".photo image").getAttribute("href");
    assert.match(straightened, /^data:image\//);
    assert.equal(await camera.getAttribute("capture"), "environment");

    await press(page, "Get a hint");
    await sees(page, "Hint: where to look");
    await onScreen(page, ".board", ".help .card");
    assert.match(await cell(page, 2, 5).getAttribute("aria-label"), /digit 1/);
    await press(page, "Which technique?");
    await press(page, "Show the reasoning");
    // From these digits, and not from an empty grid, the next one takes three steps.
    await sees(page, "Hint: step 1 of 3");
    if (process.env.CAGEWORK_SITE) assert.deepEqual(uploads, []);
  },
  PHONE,
);

test(
  "the README's photo leads to a hint that starts from its pencil marks",
  async (page, url) => {
    await page.goto(url);
    await openTab(page, "Scan");
    await giveFile(page, fileURLToPath(new URL("../../puzzles/photo.jpg", import.meta.url)));
    for (const button of ["Get a hint", "Which technique?", "Show the reasoning"]) {
      await press(page, button);
    }
    await sees(page, "must be in r4c2: row 1 already has one, and your marks ruled it out");
  },
  PHONE,
);

test("a grid is read again from corners on the picture that the browser shows", async (page, url) => {
  await page.goto(url);
  await sendFile(page, "paste", await photoOf(page, THREE, []));
  await press(page, "Wrong grid? Set the corners");
  await page.getByRole("button", { name: "Top left corner" }).press("ArrowLeft");
  await press(page, "Read this grid");
  await shows(page, ".clue", THREE_CLUES);
});

test("a dropped PDF offers its grids, and any one of its pages", async (page, url) => {
  await page.goto(url);
  const puzzles = [await puzzleOf(page, SIX), await puzzleOf(page, THREE)];
  const buffer = await printed(page, { puzzles, format: "pdf", per_page: 1 });
  await sendFile(page, "drop", { name: "two.pdf", mimeType: "application/pdf", buffer });
  await shows(page, ".grid-choices button", ["1. 6×6, page 1", "2. 3×3, page 2"]);
  await page.getByLabel("Page", { exact: true }).fill("2");
  await press(page, "Read this page");
  await shows(page, ".clue", THREE_CLUES);
});

test("a format that only the browser knows is converted, and junk is refused", async (page, url) => {
  await page.goto(`${url}#enter`);
  const junk = { name: "junk.png", mimeType: "image/png", buffer: Buffer.from("not a picture") };
  await giveFile(page, junk, "Choose a file");
  await page.locator(".scan-status .note.bad").waitFor();
  const buffer = await printed(page, { puzzles: [await puzzleOf(page, THREE)], format: "svg" });
  await giveFile(page, { name: "three.svg", mimeType: "image/svg+xml", buffer });
  await shows(page, ".clue", THREE_CLUES);
  await shows(page, ".note.bad", []);
});
