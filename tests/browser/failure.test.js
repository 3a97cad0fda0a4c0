// When the engine or a part of the page is out of reach.

import {
  breakEngine,
  browserTests,
  downloaded,
  ENGINE_DOWN,
  expect,
  linkFor,
  openPuzzle,
  openTab,
  press,
  read,
  sees,
  shows,
} from "./harness.js";
import { THREE } from "./puzzles.js";

const test = browserTests();

/** Waits for so many failures, mends their cause, and tries each again. */
async function recover(page, mend, failures = 1) {
  const notes = page.locator(".failure").getByText(ENGINE_DOWN);
  await expect(() => notes.count(), failures);
  mend();
  for (let left = failures; left > 0; left--) {
    await page.getByRole("button", { name: "Try again" }).first().click();
  }
  await expect(() => notes.count(), 0);
}

test("a first visit, a link and the puzzle of the day can be tried again", async (page, url) => {
  for (const [address, title] of [
    [url, "5×5 · Easy"],
    [linkFor(url, THREE), "3×3"],
    [`${url}#today`, "Daily"],
  ]) {
    const mend = await breakEngine(page);
    await page.goto(address);
    await recover(page, mend);
    await page.getByRole("heading", { name: title }).waitFor();
  }
});

test("Watch, Explain and Take away can be tried again", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await openTab(page, "Watch");
  await sees(page, /^Step 0 of [1-9]/);
  let mend = await breakEngine(page);
  await page.getByLabel("First algorithm", { exact: true }).selectOption("backtrack");
  await press(page, "Compare");
  await recover(page, mend, 2);
  await page.getByRole("table", { name: "Cost on this puzzle" }).waitFor();
  await expect(() => page.locator(".tree").count(), 2);

  mend = await breakEngine(page);
  await openTab(page, "Explain");
  await recover(page, mend);
  await sees(page, "Before the first step");
  await sees(page, "hardest technique");

  mend = await breakEngine(page);
  await openTab(page, "Take away");
  await page.getByLabel("Puzzles", { exact: true }).selectOption("new");
  await recover(page, mend, 3);
  await sees(page, "More about the new puzzles");
  await downloaded(page, "Download file");
});

test("Enter can read and judge again, and keeps its draft", async (page, url) => {
  let mend = await breakEngine(page);
  await read(page, url, THREE);
  await recover(page, mend);
  await sees(page, "exactly one solution");
  mend = await breakEngine(page);
  await page.reload();
  await recover(page, mend);
  await sees(page, "exactly one solution");
});

test("a view that did not load says so plainly, and loads when tried again", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await page.route("**/views/explain.js", (route) => route.abort());
  await openTab(page, "Explain");
  await shows(page, ".failure .note", [
    "This part of the page could not be loaded. The connection or the server may be down.",
  ]);
  await page.unrouteAll();
  await press(page, "Try again");
  await sees(page, "Before the first step");
});

test("a page whose scripts never come says so", async (page, url) => {
  await page.route("**/games.js", (route) => route.abort());
  await page.goto(url);
  const words = () =>
    page.locator("#view").evaluate((view) => getComputedStyle(view, "::after").content);
  await expect(async () => /reload to try again/.test(await words()), true);
});
