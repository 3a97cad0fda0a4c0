// Several tabs at one address.

import { browserTests, openPuzzle, press, read, sample, sees, shows } from "./harness.js";
import { THREE } from "./puzzles.js";

const test = browserTests();
const CLUES = ["3+", "3÷", "1−", "3", "2×"];

async function enterTab(context, url) {
  const tab = await context.newPage();
  await tab.goto(`${url}#enter`);
  await tab.getByRole("grid").waitFor();
  return tab;
}

async function addCage(tab, clue) {
  await tab.keyboard.press("Shift+ArrowRight");
  await tab.keyboard.type(clue);
}

test("two tabs keep their own drafts, through a reload and after they close", async (page, url) => {
  const first = await enterTab(page.context(), url);
  await addCage(first, "7+");
  const second = await enterTab(page.context(), url);
  await shows(second, ".clue", ["7+"]);
  await read(second, url, THREE);
  await shows(second, ".clue", CLUES);
  await sees(first, "1 other draft");
  await first.reload();
  await shows(first, ".clue", ["7+"]);
  await addCage(first, "2-");
  await second.reload();
  await shows(second, ".clue", CLUES);
  await Promise.all([first.close(), second.close()]);

  await page.goto(`${url}#enter`);
  await shows(page, ".clue", ["7+", "2−"]);
  await page.getByText("1 other draft").click();
  await press(page, "Open");
  await shows(page, ".clue", CLUES);
  await shows(page, ".games strong", ["6×6"]);
  page.on("dialog", (question) => question.accept());
  await press(page, "Delete draft");
  await shows(page, ".games strong", []);
});

test("a duplicated tab does not write over the draft of its original", async (page, url) => {
  const first = await enterTab(page.context(), url);
  await addCage(first, "7+");
  // A window that a page opens starts with a copy of its session, as a duplicate does.
  const [copy] = await Promise.all([
    first.waitForEvent("popup"),
    first.evaluate(() => void open(location.href)),
  ]);
  await press(copy, "Clear");
  await shows(copy, ".clue", []);
  await first.reload();
  await shows(first, ".clue", ["7+"]);
});

test("a reload keeps the tab's own game, and a new tab has the last opened", async (page, url) => {
  await openPuzzle(page, url, THREE);
  const other = await page.context().newPage();
  await openPuzzle(other, url, sample("four.txt"));
  await other.close();
  await page.reload();
  await shows(page, "h1", ["3×3"]);
  const fresh = await page.context().newPage();
  await fresh.goto(url);
  await shows(fresh, "h1", ["4×4"]);
});
