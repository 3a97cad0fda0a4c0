import assert from "node:assert/strict";
import { browserTests, downloaded, expect, openPuzzle, openTab, sees, shows } from "./harness.js";
import { THREE } from "./puzzles.js";

const test = browserTests();

async function takeAway(page, url, text) {
  await openPuzzle(page, url, text);
  await openTab(page, "Take away");
  await sees(page, "Download file");
}

test("a worksheet downloads as a PDF, with new puzzles and solutions", async (page, url) => {
  await takeAway(page, url, THREE);
  await page.getByLabel("Title").fill("Week 1");
  await page.getByLabel("Puzzles").selectOption("2");
  await page.getByLabel("To a page").selectOption("1");
  await page.getByLabel("Add the solutions").check();
  const { name, bytes } = await downloaded(page, "Download PDF");
  assert.equal(name, "puzzle-3x3.pdf");
  const pdf = bytes.toString("latin1");
  assert.match(pdf, /^%PDF-/);
  assert.ok(Number(/\/Count (\d+)/.exec(pdf)[1]) >= 3, "two pages of puzzles, then the solutions");
});

test("the grid downloads as a picture", async (page, url) => {
  await takeAway(page, url, THREE);
  assert.match(String((await downloaded(page, "SVG")).bytes), /<svg/);
  assert.equal((await downloaded(page, "PNG")).bytes.toString("latin1", 1, 4), "PNG");
});

test("a file downloads in the chosen format, and a format that cannot hold the puzzle says so", async (page, url) => {
  await takeAway(page, url, "digits: 0 1\nAA\nBC\nA:1+ B:0 C:1\n");
  await page.getByLabel("Format", { exact: true }).selectOption("keen");
  await page.locator(".note.bad").waitFor();
  await page.getByLabel("Format", { exact: true }).selectOption("json");
  assert.deepEqual(JSON.parse((await downloaded(page, "Download file")).bytes).digits, [0, 1]);
});

test("a link holds the whole puzzle", async (page, url) => {
  await takeAway(page, url, `# id: Größe ÷ 3\n${THREE}`);
  const box = page.getByLabel("Link", { exact: true });
  await expect(async () => (await box.inputValue()).startsWith(`${url}#puzzle=1.`), true);
  const elsewhere = await page.context().browser().newPage();
  await elsewhere.goto(await box.inputValue());
  await shows(elsewhere, "h1", ["Größe ÷ 3 (3×3)"]);
  await shows(elsewhere, ".clue", ["3+", "3÷", "1−", "3", "2×"]);
  await elsewhere.close();
});
