// Remakes puzzles/photo.jpg and the README's picture of it. The first imitates a photo of a printed
// puzzle, and the second puts it beside the hint that the page gives for that file.
// Usage, after `npm ci`: CAGEWORK=target/debug/cagework node examples/readme_picture.js

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openTab, PHONE, press, startBinary, startBrowser } from "../tests/browser/harness.js";
import { giveFile, printed, puzzleOf } from "../tests/browser/pictures.js";

const ROOT = join(fileURLToPath(import.meta.url), "../..");
const PHOTO = join(ROOT, "puzzles/photo.jpg");
const PICTURE = join(ROOT, "docs/pictures/photo-to-hint.jpg");

const SIDEWAYS = { width: 636, height: 350 };

// From `cagework generate`.
const PUZZLE = "5:_ab_3a__aca_aa_3a__a_aa_,a2a11m100a10d2s1a8s1a10s1";
/** Each cell has a digit in ink, several in pencil, or a dot for nothing. */
const WRITTEN = ["2 13 13 5 4", "34 34 12 12 5", "345 345 . 124 .", "345 . . . .", "1 45 45 23 23"];
/** The pen's path for each digit, in a cell that is 100 wide. */
const STROKES = {
  1: "M52 35 Q51 58 48 81",
  2: "M36 46 C40 30 64 30 62 48 C60 60 44 72 35 79 Q52 76 68 78",
  3: "M38 40 C52 28 70 42 48 55 C74 54 66 88 35 76",
  4: "M47 35 Q42 52 34 64 Q52 64 69 61 M59 42 Q58 62 56 83",
  5: "M65 36 Q54 38 43 37 L40 56 C70 44 72 90 35 77",
};

const addressOf = (bytes, type) => `data:image/${type};base64,${bytes.toString("base64")}`;

/** An SVG path for a digit. Each leans and sits a little differently, as `turn` says. */
function digitAt(digit, x, y, scale, turn) {
  const wobble = Math.sin(turn);
  const place = `translate(${x + 4 * scale * wobble} ${y - 2 * wobble}) scale(${scale})`;
  const pen = scale < 1 ? "pencil" : "ink";
  return `<path class="${pen}" d="${STROKES[digit]}" transform="${place} rotate(${6 * wobble}) translate(-50 -58)"/>`;
}

const handwriting = () =>
  WRITTEN.flatMap((cells, row) =>
    cells.split(" ").flatMap((digits, column) => {
      const [x, y, turn] = [100 * column, 100 * row, 7 * row + 2 * column + 1];
      if (digits.length === 1) return digits === "." ? [] : digitAt(digits, x + 50, y + 58, 1, turn);
      const [left, top] = [x + 54 - 10 * (digits.length - 1), y + 46 + 3 * Math.sin(turn)];
      return [...digits].map((digit, at) => digitAt(digit, left + 20 * at, top, 0.42, turn + 4 * at));
    }),
  ).join("");

/** Saves some HTML as a JPEG. */
async function shoot(browser, path, viewport, quality, html) {
  const page = await browser.newPage({ viewport });
  await page.setContent(html);
  await page.screenshot({ path, quality });
}

const makePhoto = (browser, png) =>
  shoot(browser, PHOTO, { width: 840, height: 840 }, 70, `
    <style>
      body { margin: 0; overflow: hidden;
        background: repeating-linear-gradient(97deg, #8a6340, #7a5536 23px, #8f6845 41px, #8a6340 67px) }
      #paper { position: absolute; inset: 40px 55px -90px; background: #fff; filter: blur(0.6px);
        box-shadow: 4px 8px 14px #0007;
        transform: perspective(1500px) rotateX(17deg) rotateY(-7deg) rotateZ(4deg) }
      img, svg { position: absolute; top: 65px; left: 55px; width: 620px }
      path { fill: none; stroke: #27408f; stroke-width: 3.2; stroke-linecap: round; stroke-linejoin: round }
      .pencil { stroke: #6d6d72; stroke-width: 4.4 }
      #light { position: absolute; inset: 0; mix-blend-mode: multiply;
        background: linear-gradient(125deg, #fbf5e8 20%, #ebe4d6 62%, #b5aea4 78%) }
    </style>
    <div id="paper">
      <img src="${addressOf(png, "png")}">
      <!-- The printed grid has a margin of an eighth of a cell. -->
      <svg viewBox="-12.5 -12.5 525 525">${handwriting()}</svg>
    </div>
    <div id="light"></div>`);

/** Scans the photo, and gives a screenshot of the whole hint. */
async function showHint(page) {
  await openTab(page, "Scan");
  await giveFile(page, PHOTO);
  for (const button of ["Get a hint", "Which technique?", "Show the reasoning"]) {
    await press(page, button);
  }
  await page.mouse.move(0, 0);
  return page.screenshot({ animations: "disabled" });
}

const makePicture = (browser, hint) =>
  shoot(browser, PICTURE, { width: 1500, height: 500 }, 85, `
    <style>
      body { margin: 0; height: 500px; display: flex; align-items: center; justify-content: space-around;
        background: #fff; color: #667; font: 72px sans-serif }
      img { height: 490px; border-radius: 16px; outline: 2px solid #ccd }
    </style>
    <img src="${addressOf(readFileSync(PHOTO), "jpeg")}"> → <img src="${addressOf(hint, "png")}">`);

const server = await startBinary();
const browser = await startBrowser();
try {
  const page = await browser.newPage({ ...PHONE, viewport: SIDEWAYS, deviceScaleFactor: 2 });
  await page.goto(server.url);
  const puzzles = [await puzzleOf(page, PUZZLE)];
  await makePhoto(browser, await printed(page, { puzzles, format: "png" }));
  await makePicture(browser, await showHint(page));
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
