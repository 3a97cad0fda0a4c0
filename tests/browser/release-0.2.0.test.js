// What the page of 0.2.0 stored and exported must open in every later release. That page wrote the
// files in tests/release_0_2_0/stored/page, so never edit them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTests, cell, expect, press, sees, shows } from "./harness.js";

const test = browserTests();
const stored = (name) =>
  readFileSync(new URL(`../release_0_2_0/stored/page/${name}`, import.meta.url));
const RECORDS = JSON.parse(stored("local-storage.json"));
const EXPORTED = stored("exported-games.json");

/** Opens a view with the records that have any of these texts in their key or value. */
async function openWith(page, url, fragment, ...texts) {
  const records = Object.entries(RECORDS).filter((record) =>
    texts.some((text) => record.join().includes(text)),
  );
  await page.goto(`${url}icon.svg`);
  await page.evaluate((all) => all.forEach((one) => localStorage.setItem(...one)), records);
  await page.goto(url + fragment);
  await page.getByRole("grid", { includeHidden: true }).first().waitFor({ state: "attached" });
}

/** A fresh export has all that the export of 0.2.0 has. */
async function assertExportsAll(page) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /^Export/ }).click(),
  ]);
  const [now, then] = [readFileSync(await file.path()), EXPORTED].map((it) => JSON.parse(it));
  assert.deepEqual(within(then.best_times, now.best_times), then.best_times);
  for (const game of then.games) {
    const kept = now.games.find(({ puzzle }) => sameCages(puzzle, game.puzzle));
    // One game is open, and its clock runs on.
    const { opened, seconds } = kept;
    assert.deepEqual(within(game, kept), { ...game, opened, seconds });
    assert.ok(seconds >= game.seconds);
  }
}

const sameCages = (one, other) => JSON.stringify(one.cages) === JSON.stringify(other.cages);

/** `value` without the fields that `model` lacks. */
function within(model, value) {
  if (typeof model !== "object" || model === null || !value) return value;
  if (Array.isArray(model)) return value.map((item, index) => within(model[index], item));
  return Object.fromEntries(Object.keys(model).map((key) => [key, within(model[key], value[key])]));
}

test("a 0.2.0 game opens with its rubbed marks, struck combinations, undo and redo", async (page, url) => {
  await openWith(page, url, "#play", "struck", "cagework.combinations");
  await shows(page, ".digit", ["6"]);
  await shows(page, ".candidates", ["15"]);
  await cell(page, 1, 2).click();
  await shows(page, '.combinations [aria-pressed="true"]', ["2 6"]);
  await press(page, "Redo");
  await shows(page, ".digit", ["6", "5"]);
  await cell(page, 0, 0).click();
  await page.keyboard.press("Delete");
  await shows(page, ".candidates", ["156"]);
});

test("a paused 0.2.0 game opens paused, and the settings are used", async (page, url) => {
  await openWith(page, url, "#play", "paused", "cagework.settings");
  assert.match(await page.getByRole("timer").textContent(), /1:05$/);
  await press(page, "Resume");
  assert.equal(await page.getByLabel("Mark errors").isChecked(), false);
  await press(page, "New puzzle");
  assert.equal(await page.getByLabel("For children").isChecked(), true);
  assert.equal(await page.locator("dialog").getByLabel("Digits").inputValue(), "0..3");
});

test("a 0.2.0 puzzle of the day is still that day's, and its best time is kept", async (page, url) => {
  await page.clock.setFixedTime(new Date("2026-12-25T12:00"));
  await openWith(page, url, "#today", "cagework.");
  await expect(() => page.locator(".digit").count(), 36);
  assert.match(await page.getByRole("timer").textContent(), /12:34$/);
  await page.getByRole("button", { name: "Best times" }).first().click();
  await page.locator("dialog").getByText("12:34").waitFor();
});

test("0.2.0 drafts open, with the digits and doubts of a picture", async (page, url) => {
  await openWith(page, url, "#enter", "cagework.draft");
  assert.equal(await page.getByLabel("Name", { exact: true }).inputValue(), "Tuesday");
  await page.getByText("other draft").click();
  await press(page, "Open");
  await shows(page, ".clue", ["3+", "3÷", "1−", "3", "2×"]);
  await shows(page, ".digit", ["1", "2"]);
  await sees(page, "The clue is faint.");
  await page.getByRole("button", { name: "3×", exact: true }).click();
  await sees(page, "The line is faint.");
});

test("every 0.2.0 game and best time in storage is whole in an export", async (page, url) => {
  await openWith(page, url, "#play", "cagework.");
  await press(page, "My games");
  await assertExportsAll(page);
});

test("a file that 0.2.0 exported imports whole", async (page, url) => {
  await openWith(page, url, "#play");
  await press(page, "My games");
  const file = { name: "games.json", mimeType: "application/json", buffer: EXPORTED };
  await page.locator("dialog input[type=file]").setInputFiles(file);
  await sees(page, /4 games/);
  await assertExportsAll(page);
});
