import assert from "node:assert/strict";
import { middleOf, stroke } from "./fingers.js";
import {
  browserTests,
  cell,
  expect,
  openPuzzle,
  press,
  sees,
  shows,
  SMALL_PHONE,
  write,
} from "./harness.js";
import { SIX, THREE } from "./puzzles.js";

const test = browserTests();

/** Waits for the pencil marks on view, by cell, as in `{r1c2: "13"}`. */
function marked(page, expected) {
  const read = (lists) =>
    lists.map((list) => [
      list.parentElement.ariaLabel.replace(/^Row (\d+), column (\d+).*/, "r$1c$2"),
      list.textContent,
    ]);
  return expect(
    async () => Object.fromEntries(await page.locator(".candidates").evaluateAll(read)),
    expected,
  );
}

test("cells are selected by drag, Ctrl-click and arrows, and marked in one move", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await cell(page, 0, 0).dragTo(cell(page, 0, 2));
  await cell(page, 0, 1).click({ modifiers: ["Control"] });
  await cell(page, 2, 0).click({ modifiers: ["Shift"] });
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Control+ArrowUp");
  await page.keyboard.type("12");
  await marked(page, { r1c1: "12", r1c3: "12", r2c2: "12", r3c1: "12", r3c2: "12" });
  await page.keyboard.type("1");
  await marked(page, { r1c1: "2", r1c3: "2", r2c2: "2", r3c1: "2", r3c2: "2" });
  await page.keyboard.press("Delete");
  await marked(page, {});
  await press(page, "Undo");
  await marked(page, { r1c1: "2", r1c3: "2", r2c2: "2", r3c1: "2", r3c2: "2" });
  await write(page, 1, 2, "1");
  await shows(page, ".digit", ["1"]);
});

test(
  "a finger selects by a stroke, or by taps after Select",
  async (page, url) => {
    await openPuzzle(page, url, THREE);
    const key = (name) => page.getByRole("button", { name, exact: true }).tap();
    await stroke(page, [await middleOf(cell(page, 0, 0))], [await middleOf(cell(page, 2, 0))]);
    await key("1");
    await marked(page, { r1c1: "1", r2c1: "1", r3c1: "1" });
    await cell(page, 0, 1).tap();
    await key("Select");
    await cell(page, 2, 2).tap();
    await key("2");
    await cell(page, 1, 1).tap();
    await cell(page, 0, 2).tap();
    await key("3");
    const column = { r1c1: "1", r2c1: "1", r3c1: "1" };
    await marked(page, { ...column, r1c2: "2", r3c3: "2", r2c2: "3", r1c3: "3" });
  },
  SMALL_PHONE,
);

test("Shift marks by the key's place on any layout, and so does a right click", async (page, url) => {
  await openPuzzle(page, url, THREE);
  const key = (init) => page.locator("body").dispatchEvent("keydown", init);
  await page.keyboard.press("Shift+Digit1");
  await key({ key: "§", code: "Digit3", shiftKey: true }); // German
  await key({ key: "2", code: "Digit2", shiftKey: true }); // French
  await marked(page, { r1c1: "123" });
  await cell(page, 1, 1).click({ button: "right" });
  await page.keyboard.type("23");
  await marked(page, { r1c1: "123", r2c2: "23" });
  await cell(page, 2, 2).click();
  await key({ key: "é", code: "Digit2" });
  await shows(page, ".digit", ["2"]);
});

test("erasing a digit brings back its cell's marks, and those that it rubbed out", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "p12");
  await write(page, 0, 2, "13p");
  await write(page, 0, 0, "1");
  await write(page, 2, 2, "1");
  await page.reload();
  await marked(page, { r1c3: "3" });
  await press(page, "Erase");
  await marked(page, { r1c1: "12", r1c3: "3" });
  await write(page, 2, 2, "2");
  await marked(page, { r1c1: "12", r1c3: "13" });
});

test("a cell, a cage and the grid are filled with candidates, each in one move", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await press(page, "Fill");
  await press(page, "Cell");
  await marked(page, { r1c1: "12" });
  await write(page, 2, 1, "1");
  await cell(page, 1, 2).click();
  await page.keyboard.press("Shift+F");
  await marked(page, { r1c1: "12", r1c3: "13", r2c3: "13" });
  await page.keyboard.press("Shift+Digit3");
  await page.keyboard.type("a");
  const rest = { r1c2: "2", r2c1: "123", r2c2: "3", r3c1: "23", r3c3: "2" };
  await marked(page, { ...rest, r1c1: "1", r1c3: "13", r2c3: "1" });
  await press(page, "Undo");
  await marked(page, { r1c1: "12", r1c3: "13", r2c3: "1" });
});

test("a fill says where nothing fits, and leaves that cell alone", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "3");
  await write(page, 0, 1, "f");
  await sees(page, "Nothing fits r1c2");
  await marked(page, {});
});

test("combinations follow the cursor and the digits, and stay struck out", async (page, url) => {
  await openPuzzle(page, url, SIX);
  const listed = (texts, which = "") =>
    expect(
      async () => (await page.locator(`.combinations button${which}`).allTextContents()).sort(),
      texts,
    );
  const STRUCK = '[aria-pressed="true"]';
  await cell(page, 1, 2).click();
  await press(page, "Combinations");
  await listed(["2 6", "3 4"]);
  await press(page, "2 6");
  await listed(["2 6"], STRUCK);
  await cell(page, 4, 3).click();
  await listed(["1 4", "2 3"]);
  await listed([], STRUCK);
  await write(page, 4, 0, "2");
  await cell(page, 4, 3).click();
  await listed(["1 4"]);
  await page.reload();
  await write(page, 1, 2, "f");
  await listed(["2 6"], STRUCK);
  await marked(page, { r2c3: "34" });
  await press(page, "2 6");
  await listed([], STRUCK);
  await press(page, "Undo");
  await listed(["2 6"], STRUCK);
});

test("the grid is cleared only after a question", async (page, url) => {
  await openPuzzle(page, url, THREE);
  await write(page, 0, 0, "1");
  const asked = [];
  page.once("dialog", (dialog) => asked.push(dialog.message()) && dialog.dismiss());
  await press(page, "Clear the grid");
  assert.match(asked[0], /^Clear every digit/);
  await shows(page, ".digit", ["1"]);
  page.once("dialog", (dialog) => dialog.accept());
  await press(page, "Clear the grid");
  await shows(page, ".digit", []);
  await press(page, "Undo");
  await shows(page, ".digit", ["1"]);
});
