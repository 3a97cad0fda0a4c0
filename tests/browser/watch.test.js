// Watch the algorithms.

import assert from "node:assert/strict";
import {
  PHONE,
  browserTests,
  expect,
  openPuzzle,
  openTab,
  press,
  sample,
  sees,
} from "./harness.js";

const test = browserTests();
const FOUR = sample("four.txt");
const SOLUTION = [..."2314413212433421"];

const lane = (page, side) => page.locator(".lane").nth(side);
const story = (page, side) => lane(page, side).locator(".story").textContent();
const counters = async (page, side) =>
  (await lane(page, side).locator("dd").allTextContents()).map(Number);
const digits = (page, side) => lane(page, side).locator(".digit").allTextContents();
const position = (page) => page.getByLabel("Position");
const label = (page, side, place) =>
  lane(page, side).locator(".cell").nth(place).getAttribute("aria-label");

async function watch(page, url, text) {
  await openPuzzle(page, url, text);
  await openTab(page, "Watch");
  await sees(page, /^Step 0 of [1-9]/);
}

/** Compares the two searches, and gives each one's nodes, backtracks and prunings. */
async function comparedCounts(page) {
  await press(page, "Compare");
  const table = page.getByRole("table", { name: "Cost on this puzzle" });
  await table.waitFor();
  const figures = (name) => table.getByRole("row", { name }).locator("td").allTextContents();
  const rows = await Promise.all(["Nodes", "Backtracks", "Prunings"].map(figures));
  return [0, 1].map((side) => rows.map((row) => Number(row[side])));
}

/** Steps until the first search tells of something. */
async function stepUntil(page, pattern) {
  while (!pattern.test(await story(page, 0))) await position(page).press("ArrowRight");
}

test("steps show assignments, prunings, wipe-outs and backtracks, both ways", async (page, url) => {
  await watch(page, url, FOUR);
  await press(page, "Step");
  assert.equal(await story(page, 0), "Try r1c1 = 1.");
  await press(page, "Step");
  assert.equal(await story(page, 0), "r1c2 loses 1, by row 1.");
  assert.match(await label(page, 0, 1), /candidates 2 3 4, ruled out 1,/);
  await press(page, "Back");
  assert.match(await label(page, 0, 1), /candidates 1 2 3 4, cage/);

  await stepUntil(page, /^Wipe-out|^Solved/);
  assert.match(await story(page, 0), /^Wipe-out: r\dc\d has no candidate left/);
  assert.equal(await lane(page, 0).locator(".cell.conflict").count(), 1);
  const written = (await digits(page, 0)).length;
  await press(page, "Step");
  assert.match(await story(page, 0), /^Backtrack/);
  assert.equal((await digits(page, 0)).length, written - 1);
});

test(
  "playing can be paused, and ends on the solution with the search's own counts",
  async (page, url) => {
    await watch(page, url, FOUR);
    await lane(page, 1).getByText("Heuristics").click();
    await lane(page, 1).getByLabel("Next cell").selectOption("largest-domain");
    await sees(page, /^Step 0 of [1-9]/);
    await page.getByLabel("Speed").selectOption("1");
    await press(page, "Play");
    await press(page, "Pause");
    await page.getByLabel("Speed").selectOption("5000");
    await press(page, "Play");
    for (const [side, counts] of (await comparedCounts(page)).entries()) {
      await lane(page, side)
        .getByText(/^Solved in/)
        .waitFor();
      assert.deepEqual(await digits(page, side), SOLUTION);
      assert.deepEqual((await counters(page, side)).slice(0, 3), counts);
      await lane(page, side).getByText(`Search tree: ${counts[0]} nodes`).waitFor();
    }
  },
  PHONE,
);

test("the tree follows the replay, and a click on its map goes there", async (page, url) => {
  await watch(page, url, FOUR);
  const tree = lane(page, 0).getByRole("img", { name: "Search tree" });
  const labels = (kind) => tree.locator(`.node.${kind} .label`).allTextContents();
  await press(page, "Step");
  assert.deepEqual(await tree.locator(".name").allTextContents(), ["start", "r1c1"]);
  assert.deepEqual([await labels("current"), await labels("dead")], [["1"], []]);
  await stepUntil(page, /^Wipe-out|^Solved/);
  assert.equal((await labels("dead")).length, 1);
  const [nodes, , , , depth] = await counters(page, 0);
  assert.equal(
    await tree.getAttribute("aria-label"),
    `Search tree with ${nodes} nodes so far, at depth ${depth}`,
  );

  await position(page).press("End");
  assert.deepEqual(await labels("solved"), ["1"]);
  await tree.locator(".map").click({ position: { x: 4, y: 4 } });
  await sees(page, /^Step 0 of/);
});

test("a long search opens at a speed that fits a minute, with a tree of bounded size", async (page, url) => {
  await watch(page, url, sample("six.txt"));
  await page.getByLabel("First algorithm", { exact: true }).selectOption("backtrack");
  await sees(page, /^Step 0 of \d+,\d+/);
  const speed = await page.getByLabel("Speed").locator(":checked").textContent();
  assert.match(speed, /^Auto · [2-5]\d s$/);
  await position(page).press("End");
  assert.ok((await lane(page, 0).locator(".tree *").count()) < 150);
});

test("the automatic speed lets the shorter search be seen, and then hurries the longer", async (page, url) => {
  await watch(page, url, FOUR);
  const speeds = await page.evaluate(async () => {
    const main = document.querySelector('script[src$="main.js"]').src;
    const speed = new (await import(new URL("views/watch/speed.js", main).href)).Speed();
    speed.fit([50_250, 250]);
    return [0, 249, 250, 50_000].map((step) => speed.at(step));
  });
  assert.deepEqual(speeds, [10, 10, 2000, 2000]);
});

test("a local search, a puzzle with no solution and a bad option each end in words", async (page, url) => {
  await watch(page, url, "3\nABC\nACC\nDEE\nA:3+ B:1 C:7+ D:3 E:3+\n");
  await page.getByLabel("First algorithm", { exact: true }).selectOption("hill-climb");
  await sees(page, /^Step 0 of [1-9]/);
  await position(page).press("End");
  assert.match(await story(page, 0), /^No answer after 10,000 moves/);
  assert.match(await story(page, 1), /^No solution/);
  await sees(page, "A local search has no tree");

  await lane(page, 0).getByText("Heuristics").click();
  await page.getByLabel("Seed").fill("-1");
  await page.getByLabel("Seed").blur();
  await lane(page, 0).locator(".note.bad").getByText("seed").waitFor();
});

test("the comparison has a table for this puzzle and a chart", async (page, url) => {
  await watch(page, url, FOUR);
  await press(page, "Compare");
  const table = page.getByRole("table", { name: "Cost on this puzzle" });
  await expect(() => table.locator("thead th").allTextContents(), ["forward-check", "gac", "fast"]);
  const chart = page.getByRole("img", { name: /^Chart/ });
  await expect(() => chart.evaluate((image) => image.naturalWidth > 0), true);
});

test("a heuristic is named while it is out of sight, and does not pass to another algorithm", async (page, url) => {
  await watch(page, url, FOUR);
  const first = lane(page, 0);
  await first.getByText("Heuristics").click();
  await first.getByLabel("Next cell").selectOption("mrv");
  await page.getByLabel("Speed").selectOption("4");
  await page.reload();
  await sees(page, "variables=mrv");
  await first.getByLabel("First algorithm", { exact: true }).selectOption("backtrack");
  assert.equal(await first.getByLabel("Next cell").inputValue(), "");
  assert.equal(await first.locator(".chosen").textContent(), "");
  assert.equal(await page.getByLabel("Speed").inputValue(), "4");
});
