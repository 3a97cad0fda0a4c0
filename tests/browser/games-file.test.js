// Exporting games, and importing them.

import assert from "node:assert/strict";
import { browserTests, downloaded, openPuzzle, press, sample, sees, shows } from "./harness.js";
import { THREE } from "./puzzles.js";

const test = browserTests();

/** What version 1 exported must import in every later release. Never edit this string. */
const VERSION_1 = `{"format":"cagework-games","version":1,"games":[{
  "puzzle":{"size":2,"id":"<b>Größe</b>","digits":[-1,9007199254740993],"cages":[
    {"op":"?","target":9007199254740992,"cells":[[0,0],[0,1]]},
    {"op":"=","target":9007199254740993,"cells":[[1,0]]},{"op":"=","target":-1,"cells":[[1,1]]}]},
  "entries":[
    {"digit":null,"notes":[]},{"digit":9007199254740993,"notes":[]},
    {"digit":null,"notes":[]},{"digit":null,"notes":[]}],
  "undo":[[[1,{"digit":null,"notes":[]}]]],"redo":[],"seconds":75,"solved":false,
  "opened":1797844900000,"unknown":{"kept":[1,2]}}]}`;

const importFile = (page, content) =>
  page
    .locator("dialog input[type=file]")
    .setInputFiles({ name: "g.json", mimeType: "application/json", buffer: Buffer.from(content) });

async function exported(page) {
  return String((await downloaded(page, "Export to a file")).bytes);
}

async function playThree(page, url, digit) {
  await openPuzzle(page, url, THREE);
  await page.keyboard.type(digit);
  await shows(page, ".digit", [digit]);
  await press(page, "My games");
}

test("games go to another browser with their progress", async (page, url) => {
  await playThree(page, url, "1");
  const file = await exported(page);
  const other = await page.context().browser().newPage();
  await openPuzzle(other, url, sample("four.txt"));
  await press(other, "My games");
  await importFile(other, file);
  await sees(other, "Added 1 game.");
  await importFile(other, file);
  await sees(other, "Added 0 games. This browser already had 1 game.");
  await press(other, "Open");
  await shows(other, ".digit", ["1"]);
  await press(other, "Undo");
  await shows(other, ".digit", []);
  await other.close();
});

test("a version 1 file keeps its name as text, its large numbers and unknown fields", async (page, url) => {
  await playThree(page, url, "1");
  await importFile(page, VERSION_1);
  await page.locator(".games strong").getByText("<b>Größe</b> (2×2)").waitFor();
  const file = await exported(page);
  assert.match(file, /"digit":9007199254740993/);
  const game = JSON.parse(file).games.find(({ puzzle }) => puzzle.size === 2);
  assert.deepEqual(game, JSON.parse(VERSION_1).games[0]);
  await press(page, "Open");
  await shows(page, ".digit", ["9007199254740993"]);
});

test("other progress is taken only when asked for, and can be undone", async (page, url) => {
  await playThree(page, url, "1");
  const file = await exported(page);
  await press(page, "Close");
  await page.keyboard.type("2");
  await press(page, "My games");
  await importFile(page, file);
  await sees(page, "Kept your progress in 1 game");
  await shows(page, ".digit", ["2"]);
  await press(page, "Use the file's");
  await shows(page, ".digit", ["1"]);
  await page.reload();
  await shows(page, ".digit", ["1"]);
  await press(page, "Undo");
  await shows(page, ".digit", ["2"]);
});

test("a bad file is refused by its cause, and a bad game does not cost the good ones", async (page, url) => {
  await playThree(page, url, "1");
  for (const [content, message] of [
    [THREE, "g.json is not a file of exported games"],
    [VERSION_1.slice(0, -9), "g.json is damaged or cut short"],
    [VERSION_1.replace('"version":1', '"version":2'), "g.json is from a newer version"],
    ["", "g.json is not a file of exported games"],
  ]) {
    await importFile(page, content);
    await sees(page, message);
  }
  assert.equal(await page.locator(".games li").count(), 1);
  await importFile(page, VERSION_1.replace('"games":[', '"games":[null,{"puzzle":7},'));
  await sees(page, "Added 1 game.");
  await sees(page, "Left out 2 games");
});

test("best times travel too, and the better one stays", async (page, url) => {
  await playThree(page, url, "1");
  const time = (level, seconds) => ({ size: 4, level, seconds });
  const fileOf = (games, ...best_times) =>
    JSON.stringify({ format: "cagework-games", version: 1, games, best_times });
  await importFile(page, fileOf([], time("easy", 50), time("hard", 200)));
  await sees(page, "Added 0 games");
  await importFile(
    page,
    fileOf([null], time("easy", 60), time("hard", 100), null, time("medium", "1")),
  );
  await sees(page, "Left out 1 game");
  const times = JSON.parse(await exported(page)).best_times.sort((a, b) => a.seconds - b.seconds);
  assert.deepEqual(times, [time("easy", 50), time("hard", 100)]);
});

test("an import that storage refuses says so", async (page, url) => {
  await playThree(page, url, "1");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await importFile(page, VERSION_1);
  await sees(page, "a reload will lose 1 game");
});
