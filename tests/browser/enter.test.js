import assert from "node:assert/strict";
import {
  browserTests,
  cell,
  expect,
  linkFor,
  openTab,
  PHONE,
  press,
  read,
  sample,
  sees,
  shows,
} from "./harness.js";
import { AMBIGUOUS, THREE } from "./puzzles.js";

const test = browserTests();
const CLUES = ["3+", "3÷", "1−", "3", "2×"];
const CAGES = [
  [
    [0, 0],
    [0, 1],
  ],
  [
    [1, 2],
    [0, 2],
  ],
  [
    [1, 0],
    [2, 0],
  ],
  [[1, 1]],
  [
    [2, 1],
    [2, 2],
  ],
];

async function start(page, url, size) {
  await page.goto(`${url}#enter`);
  await page.getByLabel("Size").selectOption(String(size));
}

async function centres(page, cells) {
  const boxes = await Promise.all(cells.map((each) => cell(page, ...each).boundingBox()));
  return boxes.map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
}

async function drag(page, cells) {
  const [first, ...rest] = await centres(page, cells);
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y);
  await page.mouse.up();
}

test("a puzzle is entered by dragging, and then is the one in Play", async (page, url) => {
  await start(page, url, 3);
  for (const [index, clue] of ["3+", "3/", "1-", "3", "2x"].entries()) {
    await drag(page, CAGES[index]);
    await page.keyboard.type(clue);
  }
  await sees(page, "exactly one solution");
  await openTab(page, "Play");
  await sees(page, "Pencil");
  await shows(page, ".clue", CLUES);
});

test(
  "a puzzle is entered by touch alone",
  async (page, url) => {
    await start(page, url, 3);
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    const keys = [
      ["3", "plus"],
      ["3", "divide"],
      ["1", "minus"],
      ["3", "OK"],
      ["2", "times"],
    ];
    for (const [index, cells] of CAGES.entries()) {
      const [first, ...rest] = await centres(page, cells);
      await touch("touchStart", first);
      for (const point of rest) await touch("touchMove", point);
      await touch("touchEnd");
      for (const name of keys[index]) await page.getByRole("button", { name, exact: true }).tap();
    }
    await sees(page, "exactly one solution");
    await shows(page, ".clue", CLUES);
  },
  PHONE,
);

test("a puzzle is entered by keyboard alone", async (page, url) => {
  await start(page, url, 3);
  const keys =
    "Shift+ArrowRight 3 + Shift+ArrowDown 3 / Shift+ArrowDown 1 - 3 Enter Shift+ArrowRight 2 x";
  for (const key of keys.split(" ")) await page.keyboard.press(key);
  await sees(page, "exactly one solution");
  await shows(page, ".clue", CLUES);
});

test("a quick drag takes the cells between, one undo takes back a cage, and a draft outlasts a reload", async (page, url) => {
  await start(page, url, 4);
  await drag(page, [
    [0, 0],
    [0, 3],
  ]);
  await page.keyboard.type("10+");
  await sees(page, "12 cells to go");
  await page.keyboard.press("Control+z");
  await shows(page, ".cell.caged", []);
  await press(page, "Redo");
  await page.reload();
  await shows(page, ".cell.caged", ["10+", "", "", ""]);
});

test("a typo's cages are marked, and one click mends it", async (page, url) => {
  await read(page, url, sample("typo.txt"));
  await sees(page, "no solution");
  assert.match(await cell(page, 4, 3).getAttribute("aria-label"), /in conflict/);
  await press(page, "Change 2÷ at r5c4 to 2−");
  await sees(page, "exactly one solution");
  await shows(page, ".cell.conflict", []);
});

test("a puzzle for digits from 0 says so, and one click mends it", async (page, url) => {
  await read(page, url, "AABC\nDDBC\nDEBF\nEEGG\nA:2+ B:6* C:3+ D:6+ E:2* F:0 G:3-\n");
  await sees(page, "digits: 0..3");
  await press(page, "Use the digits 0 to 3");
  await sees(page, "This puzzle has exactly one solution");
});

for (const [kind, text, label] of [
  ["sums with no signs", "ABBBC\nADEFF\nGDEHF\nGIIHJ\nGKKJJ\n7 6 5 6 5 11 8 7 9 5 6", "Read every clue with no sign as a sum"],
  ["long differences", "AABBB\nACDEE\nFCCGE\nFHHII\nFJHKK\n24 2 9 1 40 20 3 9 2 5 2", "Allow a hidden − or ÷ on any cage"],
]) {
  test(`a puzzle of ${kind} is read that way with one click`, async (page, url) => {
    await read(page, url, text);
    await press(page, label);
    await sees(page, "This puzzle has exactly one solution");
  });
}

test("the star goes to a wrong wall when that is the likeliest slip", async (page, url) => {
  await read(page, url, "ABBB\nAACC\nDAEF\nGGEF\nA:5+ B:24* C:1- D:3 E:4/ F:3+ G:12*\n");
  await sees(page, "Change ");
  await shows(page, ".verdict button.primary", ["★→ Move r1c1 into the 24× cage at r1c2"]);
});

test("with several solutions, the cells in doubt are marked", async (page, url) => {
  await read(page, url, AMBIGUOUS);
  await sees(page, "more than one solution");
  await expect(() => page.locator(".cell.doubt").count(), 4);
});

test("a dropped UTF-16 file is read, from any view", async (page, url) => {
  await page.goto(url);
  await page.getByRole("grid").waitFor();
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "puzzle.txt"));
      document.body.dispatchEvent(
        new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
      );
    },
    [...Buffer.from(`\ufeff${THREE}`, "utf16le")],
  );
  await sees(page, "exactly one solution");
  await shows(page, ".clue", CLUES);
});

test("a pasted link opens its puzzle, from any address and in any box", async (page, url) => {
  await read(page, url, linkFor("https://example.org/games/cagework/", AMBIGUOUS));
  await shows(page, ".clue", ["3+", "3+"]);
  const message = `Try this one (${linkFor("http://192.168.1.9:8642/", THREE)}), it is fun!`;
  await page.getByLabel("Clue", { exact: true }).evaluate((box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, message);
  await shows(page, ".clue", CLUES);
  await read(page, url, message.slice(0, 60));
  await sees(page, "damaged or cut short");
  await read(page, url, '{"format":"cagework-games","version":1,"games":[]}');
  await sees(page, "Import them under Play");
});

test("text that cannot be read is reported, and leaves the draft alone", async (page, url) => {
  await read(page, url, "3:f_6,a6a6a6");
  await shows(page, ".clue", ["6+", "6+", "6+"]);
  await read(page, url, THREE.replace("E:2*", "E:2$"));
  await page.locator(".card .note.bad").waitFor();
  await shows(page, ".clue", ["6+", "6+", "6+"]);
});

test("a puzzle's name stays text", async (page, url) => {
  await read(page, url, `# id: <b>bold</b>\n${THREE}`);
  await press(page, "Play it");
  await shows(page, "h1", ["<b>bold</b> (3×3)"]);
});

test("a target beyond 2^53 keeps every digit", async (page, url) => {
  await read(
    page,
    url,
    "digits: 3 9007199254740993\nAA\nBC\nA:27021597764222979* B:3 C:9007199254740993\n",
  );
  await sees(page, "exactly one solution");
  await page.reload();
  await shows(page, ".clue", ["27021597764222979×", "3", "9007199254740993"]);
});
