// What version 1 stored must open in every later release. Never edit these strings: add new ones.

import assert from "node:assert/strict";
import { browserTests, press, sees, shows } from "./harness.js";

const test = browserTests();

const GAME = {
  "cagework.game.1,2,3;0,1:3+;2,5:3/;3,6:1-;4:3=;7,8:2*": `{"version":1,"data":{
    "puzzle":{"size":3,"cages":[
      {"op":"+","target":3,"cells":[[0,0],[0,1]]},{"op":"/","target":3,"cells":[[0,2],[1,2]]},
      {"op":"-","target":1,"cells":[[1,0],[2,0]]},{"op":"=","target":3,"cells":[[1,1]]},
      {"op":"*","target":2,"cells":[[2,1],[2,2]]}]},
    "level":"beginner",
    "entries":[
      {"digit":1,"notes":[]},{"digit":null,"notes":[]},{"digit":null,"notes":[]},
      {"digit":null,"notes":[2,3]},{"digit":null,"notes":[]},{"digit":null,"notes":[]},
      {"digit":null,"notes":[]},{"digit":null,"notes":[]},{"digit":null,"notes":[]}],
    "undo":[[[0,{"digit":null,"notes":[]}]],[[3,{"digit":null,"notes":[]}]],[[3,{"digit":null,"notes":[2]}]]],
    "redo":[[[8,{"digit":2,"notes":[]}]]],
    "seconds":1200,"solved":false,"opened":1797844800000}}`,
};
const DRAFT = {
  "cagework.draft": `{"version":1,"data":{"size":3,"digits":[0,1,2],"id":"Monday","cages":[
    {"op":"+","target":3,"cells":[[0,0],[0,1]]},{"cells":[[0,2],[1,2]]},
    {"op":"?","target":2,"cells":[[1,0],[2,0]]}]}}`,
};
const SETTINGS = {
  "cagework.settings":
    '{"version":1,"data":{"markErrors":false,"size":7,"level":"hard","ops":"+*","hidden":true}}',
};
const LINK = "#puzzle=1.MwpBQUIKQ0RCCkNFRQpBOjMrIEI6My8gQzoxLSBEOjMgRToyKgo";
// Other digits, one of them past 2^53, a hidden operator and a name. The game is finished.
const UNUSUAL_GAME = {
  "cagework.game.-1,9007199254740993;0,1:9007199254740992?;2:9007199254740993=;3:-1=": `{"version":1,"data":{
    "puzzle":{"size":2,"id":"Größe ÿ?>~","digits":[-1,9007199254740993],"cages":[
      {"op":"?","target":9007199254740992,"cells":[[0,0],[0,1]]},
      {"op":"=","target":9007199254740993,"cells":[[1,0]]},{"op":"=","target":-1,"cells":[[1,1]]}]},
    "entries":[
      {"digit":-1,"notes":[]},{"digit":9007199254740993,"notes":[]},
      {"digit":9007199254740993,"notes":[]},{"digit":-1,"notes":[]}],
    "undo":[],"redo":[],"seconds":75,"solved":true,"opened":1797844900000}}`,
};
const UNUSUAL_LINK =
  "#puzzle=1.IyBpZDogR3LDtsOfZSDDvz8-fgoyCmRpZ2l0czogLTEgOTAwNzE5OTI1NDc0MDk5MwpBQQpCQwpBOjkwMDcxOTkyNTQ3NDA5OTI_CkI6OTAwNzE5OTI1NDc0MDk5MwpDOi0xPQo";
const UNUSUAL_CLUES = ["9007199254740992?", "9007199254740993", "−1"];
const CLUES = ["3+", "3÷", "1−", "3", "2×"];

async function openWith(page, url, records, fragment) {
  await page.goto(`${url}icon.svg`);
  await page.evaluate((all) => Object.assign(localStorage, all) && undefined, records);
  await page.goto(url + fragment);
}

test("a version 1 game opens with its digits, pencil marks, time, undo and redo", async (page, url) => {
  await openWith(page, url, GAME, "#play");
  await shows(page, "h1", ["3×3 · Beginner"]);
  await shows(page, ".clue", CLUES);
  await shows(page, ".candidates", ["23"]);
  assert.match(await page.getByRole("timer").textContent(), /^2\d:\d\d$/);
  await press(page, "Redo");
  await shows(page, ".digit", ["1", "2"]);
  await press(page, "Undo");
  await press(page, "Undo");
  await shows(page, ".candidates", ["2"]);
  await shows(page, "#notices .note", []);
});

test("a version 1 draft opens with its name, digits and unfinished cages", async (page, url) => {
  await openWith(page, url, DRAFT, "#enter");
  await shows(page, ".clue", ["3+", "…", "2?"]);
  await sees(page, "5 cells to go");
  assert.equal(await page.getByLabel("Name", { exact: true }).inputValue(), "Monday");
  assert.equal(await page.getByLabel("Digits", { exact: true }).inputValue(), "0 1 2");
});

test("version 1 settings are used", async (page, url) => {
  await openWith(page, url, { ...GAME, ...SETTINGS }, "#play");
  assert.equal(await page.getByLabel("Mark errors").isChecked(), false);
  await press(page, "New puzzle");
  assert.equal(await page.getByLabel("Size", { exact: true }).inputValue(), "7");
  assert.equal(await page.getByLabel("Level").inputValue(), "hard");
  const ticked = (name) => page.getByRole("checkbox", { name }).isChecked();
  const boxes = await Promise.all(["plus", "minus", "times", "divide", /hid/i].map(ticked));
  assert.deepEqual(boxes, [true, false, true, false, true]);
});

test("a version 1 link starts its puzzle", async (page, url) => {
  await page.goto(url + LINK);
  await page.waitForURL(/#play$/);
  await shows(page, ".clue", CLUES);
});

test("a version 1 link resumes the game under its version 1 key", async (page, url) => {
  await openWith(page, url, GAME, LINK);
  await page.waitForURL(/#play$/);
  await shows(page, ".digit", ["1"]);
});

test("a finished version 1 game opens with its name, digits and time", async (page, url) => {
  await openWith(page, url, UNUSUAL_GAME, "#play");
  await sees(page, "Größe ÿ?>~");
  await shows(page, ".clue", UNUSUAL_CLUES);
  await shows(page, ".digit", ["−1", "9007199254740993", "9007199254740993", "−1"]);
  assert.match(await page.getByRole("timer").textContent(), /1:15$/);
});

test("of several version 1 games the last opened shows, and the others are kept", async (page, url) => {
  await openWith(page, url, { ...GAME, ...UNUSUAL_GAME }, "#play");
  await shows(page, ".clue", UNUSUAL_CLUES);
  await press(page, "My games");
  await press(page, "Open");
  await shows(page, ".clue", CLUES);
  await shows(page, ".digit", ["1"]);
});

test("a version 1 record that was saved beside a damaged one opens", async (page, url) => {
  const beside = Object.entries({ ...GAME, ...DRAFT }).flatMap(([key, text]) => [
    [key, "{"],
    [`${key}~2`, text],
  ]);
  await openWith(page, url, Object.fromEntries(beside), "#play");
  await shows(page, ".digit", ["1"]);
  await page.goto(`${url}#enter`);
  await shows(page, ".clue", ["3+", "…", "2?"]);
});

test("a version 1 link keeps its puzzle's name and digits", async (page, url) => {
  await page.goto(url + UNUSUAL_LINK);
  await page.waitForURL(/#play$/);
  await sees(page, "Größe ÿ?>~");
  await shows(page, ".clue", UNUSUAL_CLUES);
});
