import assert from "node:assert/strict";
import { extractText } from "unpdf";
import {
  browserTests,
  downloaded,
  expect,
  openPuzzle,
  openTab,
  press,
  sample,
  sees,
  shows,
} from "./harness.js";
import { SIX, THREE } from "./puzzles.js";

const test = browserTests();

async function takeAway(page, url, text) {
  await openPuzzle(page, url, text);
  await openTab(page, "Take away");
  await sees(page, "Download file");
}

const box = (page, label) => page.getByLabel(label, { exact: true });

/** The words of a downloaded PDF, a page at a time. */
async function pagesOf(page, button) {
  const { bytes } = await downloaded(page, button);
  return (await extractText(new Uint8Array(bytes))).text;
}

async function newPuzzles(page, url, source, count) {
  await takeAway(page, url, THREE);
  await box(page, "Puzzles").selectOption(source);
  await box(page, "How many").fill(String(count));
  await page.getByText("More about the new puzzles").click();
  await page.getByText("Title and layout").click();
}

test("the open puzzle downloads as a PDF", async (page, url) => {
  await takeAway(page, url, THREE);
  const { name, bytes } = await downloaded(page, "Download PDF");
  assert.equal(name, "puzzle-3x3.pdf");
  assert.match(bytes.toString("latin1"), /^%PDF-/);
});

test("a worksheet has the layout asked for", async (page, url) => {
  await newPuzzles(page, url, "both", 2);
  await box(page, "Title").fill("Week <1>");
  await box(page, "To a page").selectOption("1");
  await box(page, "Answers").selectOption("back");
  const plain = await pagesOf(page, "Download PDF");
  assert.equal(plain.length, 3);
  assert.match(plain[0], /Week <1>/);
  assert.match(plain[0], /beginner/i);
  assert.doesNotMatch(plain[0], /Name|column/);

  await page.getByLabel("Print the rules").check();
  await page.getByLabel("A line for a name").check();
  await page.getByLabel("Show each puzzle's level").uncheck();
  const [first] = await pagesOf(page, "Download PDF");
  assert.match(first, /Name/);
  assert.match(first, /column/);
  assert.doesNotMatch(first, /beginner/i);
});

test("a worksheet can start with its easiest puzzle", async (page, url) => {
  await takeAway(page, url, SIX);
  await box(page, "Puzzles").selectOption("both");
  await box(page, "How many").fill("2");
  await box(page, "Level").selectOption("beginner");
  await page.getByText("Title and layout").click();
  await box(page, "To a page").selectOption("1");
  const beginners = async () =>
    (await pagesOf(page, "Download PDF")).map((text) => /beginner/i.test(text));
  assert.deepEqual(await beginners(), [false, true]);
  await page.getByLabel("Easiest first").check();
  assert.deepEqual(await beginners(), [true, false]);
});

test("a mixed worksheet has each of the easier levels", async (page, url) => {
  await newPuzzles(page, url, "new", 4);
  await box(page, "Size").selectOption("5");
  await box(page, "Level").selectOption("mixed");
  const words = (await pagesOf(page, "Download PDF")).join(" ");
  assert.deepEqual(words.match(/Beginner|Easy|Medium/g), [
    "Beginner",
    "Beginner",
    "Easy",
    "Medium",
  ]);
});

test("new puzzles keep to their order, and a seed makes them again", async (page, url) => {
  await newPuzzles(page, url, "new", 2);
  await box(page, "Size").selectOption("5");
  await page.getByLabel("For children").check();
  await page.getByLabel("Use every operator").check();
  await page.getByLabel("No repeats").check();
  await box(page, "Largest target").fill("9");
  await box(page, "Seed").fill("4711");
  await box(page, "To a page").selectOption("1");
  await box(page, "Answers").selectOption("apart");
  const sheet = await pagesOf(page, "Download PDF");
  assert.equal(sheet.length, 2);
  for (const text of sheet) {
    assert.match(text, /4711/);
    assert.equal(new Set(text.match(/[+−×÷]/g)).size, 4);
    assert.doesNotMatch(text, /\d\d[+−×÷]/);
  }
  const key = await pagesOf(page, "Download answers");
  assert.equal(key.length, 1);
  assert.match(key[0], /4711/);
  await press(page, "Change the puzzles");
  assert.doesNotMatch((await pagesOf(page, "Download PDF"))[0], /\b4711\b/);
  await box(page, "Seed").fill("4711");
  assert.deepEqual(await pagesOf(page, "Download PDF"), sheet);
});

test("a worksheet that cannot be made says which choice to change", async (page, url) => {
  await newPuzzles(page, url, "new", 61);
  await press(page, "Download PDF");
  await sees(page, "“How many” needs a whole number from 1 to 60.");
  await box(page, "How many").fill("2");
  await box(page, "Digits").fill("2 3 5");
  await page.getByLabel("Use every operator").check();
  await press(page, "Download PDF");
  await sees(
    page,
    "Try not using every operator, the usual digits, another level or a larger size.",
  );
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

test("a link holds the whole puzzle, and says when its address is this machine's", async (page, url) => {
  await takeAway(page, url, `# id: Größe ÷ 3\n${THREE}`);
  const link = box(page, "Link");
  await expect(async () => (await link.inputValue()).startsWith(`${url}#puzzle=1.`), true);
  await sees(page, "This address works only on this device");
  const elsewhere = await page.context().browser().newPage();
  await elsewhere.goto(await link.inputValue());
  await shows(elsewhere, "h1", ["Größe ÷ 3 (3×3)"]);
  await shows(elsewhere, ".clue", ["3+", "3÷", "1−", "3", "2×"]);
  await elsewhere.close();
});

test("the form outlasts its view and a reload, and the answers are always the last sheet's", async (page, url) => {
  await newPuzzles(page, url, "new", 2);
  await box(page, "Size").selectOption("4");
  await box(page, "Title").fill("Week 1");
  await box(page, "Answers").selectOption("apart");
  const early = await pagesOf(page, "Download answers");
  const sheet = await pagesOf(page, "Download PDF");
  await openTab(page, "Play");
  await sees(page, "Pencil");
  await openTab(page, "Take away");
  assert.deepEqual(await pagesOf(page, "Download answers"), early);
  await page.reload();
  await sees(page, "“Week 1” · ");
  assert.deepEqual(await pagesOf(page, "Download PDF"), sheet);

  await press(page, "Change the puzzles");
  await box(page, "Size").selectOption("5");
  await sees(page, /your last sheet: “Week 1” · 2 puzzles · seed \d+/);
  assert.deepEqual(await pagesOf(page, "Download answers"), early);

  const later = await page.context().newPage();
  await later.goto(`${url}#take`);
  await box(later, "Answers").selectOption("apart");
  assert.deepEqual(await pagesOf(later, "Download answers"), early);
  await pagesOf(later, "Download PDF");
  assert.notDeepEqual(await pagesOf(later, "Download answers"), early);
  assert.deepEqual(await pagesOf(page, "Download answers"), early);
});

test("new puzzles take no hidden choice from the open one, and a closed fold names its choices", async (page, url) => {
  await takeAway(page, url, "digits: 0..2\nAAB\nCDB\nCEE\nA:1? B:2? C:3? D:2 E:1?\n");
  await box(page, "Puzzles").selectOption("new");
  await box(page, "Size").selectOption("4");
  const more = page.getByText("More about the new puzzles");
  await more.click();
  assert.equal(await page.getByLabel("Hide the operators").isChecked(), false);
  assert.equal(await box(page, "Digits").inputValue(), "");
  await page.getByLabel("Hide the operators").check();
  await box(page, "Digits").fill("0..3");
  await box(page, "Seed").fill("7");
  await more.click();
  await sees(page, "Hidden operators · Digits 0..3 · Seed 7");
  await page.getByLabel("For children").check();
  await sees(page, /^Seed 7$/);
  assert.match((await pagesOf(page, "Download PDF"))[0], /\d[+−×÷]/);
});

test("what a file lacks is said, as the command says it", async (page, url) => {
  await takeAway(page, url, sample("typo.txt"));
  await downloaded(page, "SVG");
  await shows(page, ".note.warn", ["Puzzle 1: it has no solution."]);
  await takeAway(page, url, THREE);
  await page.getByText("Title and layout").click();
  await box(page, "Title").fill("数学");
  await downloaded(page, "Download PDF");
  await sees(page, /font cannot show .*数/);
});
