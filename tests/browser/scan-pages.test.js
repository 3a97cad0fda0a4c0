// Files with several pages or grids, and the ways back to their lists. The call `scan` is stubbed.

import assert from "node:assert/strict";
import { Refusal } from "./engine.js";
import { browserTests, expect, openTab, PHONE, press, read, sees, shows } from "./harness.js";
import { ANY_FILE, giveFile, NO_GRID, openStubbedScan, readingOf } from "./pictures.js";
import { SIX, THREE } from "./puzzles.js";

const test = browserTests();
const PDF = { ...ANY_FILE, name: "any.pdf" };
const lists = (page, ...labels) => shows(page, ".grid-choices button", labels);
const gridOn = async (page, number, pages, more) => ({
  puzzles: [await readingOf(page, number === 1 ? SIX : THREE, { page: number, ...more })],
  pages,
});

async function readPage(page, number) {
  await page.getByLabel("Page", { exact: true }).fill(String(number));
  await press(page, "Read this page");
}

test(
  "a PDF's grids show as its pages are read, and stay where they are",
  async (page, url) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const calls = await openStubbedScan(page, url, async (fields) => {
      if (fields.page === 2) await held;
      return fields.page === 3 ? { ...NO_GRID, pages: 4 } : gridOn(page, fields.page, 4);
    });
    await giveFile(page, PDF);
    await sees(page, "Reading page 2 of 4…");
    await lists(page, "1. 6×6, page 1");
    const placeOfFirst = () => page.locator(".grid-choices button").first().boundingBox();
    const before = await placeOfFirst();
    await press(page, "Stop");
    await sees(page, "1 grid on 1 page of 4.");
    release();
    await press(page, "Read on");
    await sees(page, "3 grids on 4 pages.");
    await lists(page, "1. 6×6, page 1", "2. 3×3, page 2", "3. 3×3, page 4");
    await sees(page, "No grid was found on page 3.");
    assert.deepEqual(await placeOfFirst(), before);
    assert.deepEqual([...new Set(calls.map((call) => call.page))], [1, 2, 3, 4]);
  },
  PHONE,
);

test("a page that runs out of time is named, and the others are read", async (page, url) => {
  await openStubbedScan(page, url, (fields) =>
    fields.page === 2 ? gridOn(page, 2, 3) : new Refusal("stopped", "allow more time"),
  );
  await giveFile(page, PDF);
  await lists(page, "1. 3×3, page 2");
  const advice = "took too long to read. Try a screenshot or a photo of just the grid.";
  await shows(page, ".note", [`Page 1 ${advice}`, `Page 3 ${advice}`]);
});

test("a PDF whose every page runs out of time ends at its last", async (page, url) => {
  await openStubbedScan(page, url, (fields) =>
    fields.page > 2 ? new Refusal("bad_field", "no such page", "page") : new Refusal("stopped", ""),
  );
  await giveFile(page, PDF);
  await sees(page, "0 grids on 2 pages.");
});

test("the list outlasts one page's reading, a game, and Back", async (page, url) => {
  const calls = await openStubbedScan(page, url, ({ page: number, corners }) =>
    number === 3 && !corners
      ? { ...NO_GRID, pages: 3, preview: { ...NO_GRID.preview, page: 3 } }
      : gridOn(page, number, 3),
  );
  await giveFile(page, PDF);
  await sees(page, "2 grids on 3 pages.");
  const both = ["1. 6×6, page 1", "2. 3×3, page 2"];
  await readPage(page, 2);
  await expect(() => page.locator(".cell").count(), 9);
  await press(page, "Play it");
  await sees(page, "Pencil");
  await page.goBack();
  await sees(page, "Check the reading");
  await page.goBack();
  await lists(page, ...both);
  assert.equal(calls.length, 3);

  await readPage(page, 3);
  await press(page, "Back");
  await lists(page, ...both);
  await readPage(page, 3);
  for (const name of ["Read this grid", "Other grids"]) await press(page, name);
  await lists(page, ...both, "3. 3×3, page 3");
  await press(page, "New picture");
  await page.goBack();
  await lists(page, ...both, "3. 3×3, page 3");
});

test("a doubt about the corners comes first, and offers to set them", async (page, url) => {
  const doubts = [
    { cell: [0, 0], message: "It is faint." },
    { cell: [0, 0], message: "A margin may have been taken for a row.", corners: true },
  ];
  const corners = [
    [10, 10],
    [900, 10],
    [900, 900],
    [10, 900],
  ];
  const calls = await openStubbedScan(page, url, async (fields) =>
    fields.corners
      ? gridOn(page, 1, 1)
      : { ...(await gridOn(page, 1, 1, { doubts, corners })), preview: NO_GRID.preview },
  );
  await giveFile(page, PDF);
  await shows(page, ".doubt-card button", ["Set the corners", "Keep them"]);
  await press(page, "Keep them");
  await sees(page, "It is faint.");
  for (const name of ["Undo", "Set the corners", "Read this grid"]) await press(page, name);
  await sees(page, "Check the reading");
  await shows(page, ".doubt-card button", []);
  assert.deepEqual(calls[1].corners, corners);
});

test("JPEG and PNG are the first kinds of file asked for", async (page, url) => {
  await openStubbedScan(page, url, () => NO_GRID);
  const chooser = await giveFile(page, ANY_FILE);
  assert.match(await chooser.getAttribute("accept"), /^image\/jpeg,image\/png,/);
});

test("the list of a text file's puzzles outlasts a game", async (page, url) => {
  await read(page, url, `${SIX}\n${THREE}`);
  await page.getByLabel("2 puzzles").selectOption({ index: 1 });
  await openTab(page, "Play");
  await sees(page, "Pencil");
  await page.goBack();
  assert.equal(await page.getByLabel("2 puzzles").inputValue(), "1");
  await page.getByLabel("2 puzzles").selectOption({ index: 0 });
  await expect(() => page.locator(".cell").count(), 36);
});
