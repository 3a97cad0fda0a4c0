import assert from "node:assert/strict";
import {
  browserTests,
  expect,
  linkFor,
  openPuzzle,
  press,
  sample,
  sees,
  shows,
  startServer,
} from "./harness.js";
import { THREE } from "./puzzles.js";

const test = browserTests();

async function startGame(page, url) {
  await openPuzzle(page, url, THREE);
  await page.keyboard.type("1");
  await shows(page, ".digit", ["1"]);
}

test("digits, pencil marks, time and undo outlast a reload and a restart of the server", async (page) => {
  let server = await startServer();
  try {
    await startGame(page, server.url);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.type("p23");
    await expect(async () => (await page.getByRole("timer").textContent()) === "0:00", false);
    await server.stop();
    server = await startServer(new URL(server.url).port);
    await page.reload();
    await shows(page, ".digit", ["1"]);
    assert.notEqual(await page.getByRole("timer").textContent(), "0:00");
    await shows(page, ".candidates > *", ["", "2", "3"]);
    await press(page, "Undo");
    await shows(page, ".candidates > *", ["", "2", ""]);
  } finally {
    await server.stop();
  }
});

test("opening a link keeps the game in progress", async (page, url) => {
  await startGame(page, url);
  await openPuzzle(page, url, sample("four.txt"));
  await sees(page, "Your game in progress is kept");
  await shows(page, "h1", ["4×4"]);
  await press(page, "My games");
  await press(page, "Open");
  await shows(page, ".digit", ["1"]);
});

test("a second tab on the same game follows the first", async (page, url) => {
  await startGame(page, url);
  const other = await page.context().newPage();
  await openPuzzle(other, url, THREE);
  await other.keyboard.press("ArrowRight");
  await other.keyboard.type("2");
  await shows(page, ".digit", ["1", "2"]);
});

for (const [kind, record, message] of [
  ["a newer record", '{"version":2,"data":{}}', "from a newer version"],
  ["a cut record", '{"version":1,"data":{"puz', "cannot be read"],
  ["a record of the wrong shape", '{"version":1,"data":{"puzzle":7}}', "cannot be read"],
]) {
  test(`${kind} is left as it is, and play goes on beside it`, async (page, url) => {
    await startGame(page, url);
    await page.goto(`${url}icon.svg`);
    const key = await page.evaluate(() =>
      Object.keys(localStorage).find((name) => name.includes(".game.")),
    );
    await page.evaluate((entry) => localStorage.setItem(...entry), [key, record]);
    await startGame(page, url);
    await sees(page, message);
    await page.reload();
    await shows(page, ".digit", ["1"]);
    assert.equal(await page.evaluate((name) => localStorage.getItem(name), key), record);
  });
}

test("with storage full, the game goes on and the page says so", async (page, url) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await startGame(page, url);
  await sees(page, "storage is full");
});

test("a cut or newer link is refused, and the game stays", async (page, url) => {
  await startGame(page, url);
  await page.goto(linkFor(url, sample("four.txt")).slice(0, -3));
  await sees(page, "damaged or cut short");
  await page.goto(`${url}#puzzle=2.abcd`);
  await sees(page, "another version");
  await shows(page, ".digit", ["1"]);
});
