// Pictures for Scan, made from the project's own printing, and readings to stand in for the engine's.

import { ask, stubEngine } from "./engine.js";
import { press } from "./harness.js";

export const puzzleOf = async (page, text) => (await ask(page, "read", { text })).puzzles[0].puzzle;

/** The bytes that the call `print` gives. */
export async function printed(page, fields) {
  const address = await page.evaluate(async (fields) => {
    const main = document.querySelector('script[src$="main.js"]').src;
    const { postForFile } = await import(new URL("api.js", main).href);
    const reader = new FileReader();
    reader.readAsDataURL(await postForFile("print", fields));
    return new Promise((resolve) => (reader.onload = () => resolve(reader.result)));
  }, fields);
  return Buffer.from(address.split(",")[1], "base64");
}

const addressOf = (png) => `data:image/png;base64,${png.toString("base64")}`;

/** A JPEG of a printed puzzle on a table, in perspective and under a shadow, with the solution's
 * digits in some cells. */
export async function photoOf(page, text, cells) {
  const puzzle = await puzzleOf(page, text);
  const print = async (solved) =>
    addressOf(await printed(page, { puzzles: [puzzle], format: "png", solved }));
  const [blank, solved] = [await print(false), await print(true)];
  // The printed grid has a margin of an eighth of a cell.
  const percent = (cells) => `${(100 * (cells + 1 / 8)) / (puzzle.size + 1 / 4)}%`;
  const digits = cells.map(([row, column]) => {
    const edges = [row, puzzle.size - column - 1, puzzle.size - row - 1, column];
    return `<img src="${solved}" style="clip-path: inset(${edges.map(percent).join(" ")})">`;
  });
  const studio = await page
    .context()
    .browser()
    .newPage({ viewport: { width: 1200, height: 1600 } });
  await studio.setContent(`
    <style>
      body { margin: 0; height: 1600px; background: #6b4f35; overflow: hidden }
      #paper { position: absolute; inset: 220px 110px; background: #fff; filter: blur(0.7px);
        transform: perspective(1800px) rotateX(20deg) rotateY(-9deg) rotateZ(5deg) }
      img { position: absolute; top: 160px; left: 80px; width: 820px }
      #light { position: absolute; inset: 0; mix-blend-mode: multiply;
        background: linear-gradient(115deg, #efe8d8 48%, #948d84 58%) }
    </style>
    <div id="paper"><img src="${blank}">${digits.join("")}</div><div id="light"></div>`);
  const buffer = await studio.screenshot({ type: "jpeg", quality: 70 });
  await studio.close();
  return { name: "photo.jpg", mimeType: "image/jpeg", buffer };
}

/** Presses a button that asks for a file, and gives it this one. Gives the input that asked. */
export async function giveFile(page, file, name = "Choose a picture or PDF") {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, name)]);
  await chooser.setFiles(file);
  return chooser.element();
}

/** Sends a file to the page in a `drop` or `paste` event. */
export const sendFile = (page, type, { name, mimeType, buffer }) =>
  page.evaluate(
    ([type, name, mimeType, base64]) => {
      const data = new DataTransfer();
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      data.items.add(new File([bytes], name, { type: mimeType }));
      const options = { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true };
      document.body.dispatchEvent(
        new (type === "drop" ? DragEvent : ClipboardEvent)(type, options),
      );
    },
    [type, name, mimeType, buffer.toString("base64")],
  );

const GREY = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg"><rect width="100%" height="100%" fill="#ccc"/></svg>',
)}`;
export const ANY_FILE = { name: "any.png", mimeType: "image/png", buffer: Buffer.from("any") };
export const NO_GRID = {
  puzzles: [],
  status: "error",
  kind: "no_grid",
  message: "no grid was found; show the whole grid, flat and well lit, or give its four corners",
  preview: { picture: GREY, width: 3000, height: 4000, page: 1 },
};

/** A reply's reading of a puzzle's text. `digits` has a row, a column and a digit for each entry,
 * and `marks` a `cell` and its `digits` for each marked cell. */
export async function readingOf(page, text, options = {}) {
  const { doubts = [], digits = [], marks: marked = [], ...more } = options;
  const puzzle = await puzzleOf(page, text);
  const entries = Array.from({ length: puzzle.size }, () => Array(puzzle.size).fill(null));
  for (const [row, column, digit] of digits) entries[row][column] = digit;
  const marks = entries.map((row) => row.map(() => []));
  for (const { cell, digits } of marked) marks[cell[0]][cell[1]] = digits;
  return { ...puzzle, entries, marks, doubts, page: 1, picture: GREY, ...more };
}

/** Opens Scan, with `answer` in place of the engine's call. Gives a list that gathers each call's fields. */
export async function openStubbedScan(page, url, answer) {
  const calls = [];
  await stubEngine(page, "scan", (fields) => (calls.push(fields), answer(fields)));
  await page.goto(`${url}#scan`);
  return calls;
}

/** Opens Scan on a made-up reading of a puzzle's text. */
export async function review(page, url, text, options) {
  await openStubbedScan(page, url, async () => ({
    puzzles: [await readingOf(page, text, options)],
  }));
  await giveFile(page, ANY_FILE);
  await page.getByRole("grid").waitFor();
}
