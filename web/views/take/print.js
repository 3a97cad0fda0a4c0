// A worksheet or a picture.

import { Latest, postForFile } from "../../api.js";
import {
  asSentence,
  button,
  card,
  download,
  el,
  field,
  fill,
  note,
  row,
  select,
  wholeNumberIn,
} from "../../dom.js";
import { Retriable } from "../../failure.js";
import { remember } from "../../forms.js";
import { savedGame } from "../../games.js";
import { Spoiler } from "../../spoiler.js";
import { Batch } from "./batch.js";
import { keepSheet, lastSheet, sheetText } from "./last-sheet.js";
import { createLayout } from "./layout.js";

/** @import {Game} from "../../games.js" */
/** @import {Sheet} from "./last-sheet.js" */

/** Two each for a class. At 12×12 that is still within the cells that `print` takes. */
const MOST_PUZZLES = 60;
const PRINTING_SECONDS = 60;
/** @type {[string, string][]} */
const SOURCES = [
  ["this", "This one"],
  ["both", "This and new ones"],
  ["new", "New ones"],
];
/** @type {[string, string][]} */
const ANSWERS = [
  ["none", "None"],
  ["back", "At the back"],
  ["apart", "In a file of their own"],
];

/** A place for messages, and work that reports there. Its own button tries it again.
 * @param {AbortSignal} unmounted */
function buttonWork(unmounted) {
  const status = el("div", { class: "stack", role: "status" });
  const work = new Latest((message) => {
    fill(status, note("bad", message));
    status.scrollIntoView({ block: "nearest" });
  });
  unmounted.addEventListener("abort", () => work.abort());
  const stop = button("Stop", () => {
    work.abort();
    fill(status);
  });
  const words = el("span", { class: "muted" });
  const busy = el("div", { class: "row apart" }, words, stop);
  /** @param {string} text */
  function say(text) {
    fill(words, text);
    if (!busy.isConnected) fill(status, busy);
  }
  return { status, work, say };
}

/** Downloads a file, and gives a note for each thing that it lacks.
 * @param {object} request @param {string} name @param {AbortSignal} signal */
async function print(request, name, signal) {
  const file = await postForFile("print", request, signal);
  download(file, name);
  return file.warnings.map((warning) => note("warn", asSentence(warning)));
}

/** @param {Game} game @param {string} fileName @param {AbortSignal} unmounted */
export function worksheetCard(game, fileName, unmounted) {
  const { status, work, say } = buttonWork(unmounted);
  const source = select(SOURCES, "this", { onchange: arrange });
  const count = el("input", { type: "number", min: 1, max: MOST_PUZZLES, value: 4 });
  const countField = field("How many", count);
  const answers = select(ANSWERS, "none", { onchange: arrange });
  remember("worksheet", { source, count, answers });
  const keyButton = button("Download answers", () => work.run(saveKey));
  const keyRemark = el("p", { class: "muted" });
  const layout = createLayout();
  const batchPlace = el("div", { class: "stack" });
  const loading = new Retriable(batchPlace);
  unmounted.addEventListener("abort", () => loading.abort());
  /** @type {Batch | undefined} */
  let batch;

  /** @param {AbortSignal} signal */
  async function loadBatch(signal) {
    if (batch) return batch;
    const loaded = await Batch.load(game, signal);
    batch ??= loaded;
    fill(batchPlace, batch.element);
    return batch;
  }

  /** Shows only the controls that the choices so far call for. */
  function arrange() {
    countField.hidden = batchPlace.hidden = source.value === "this";
    keyButton.hidden = keyRemark.hidden = answers.value !== "apart";
    const sheet = lastSheet();
    fill(
      keyRemark,
      sheet
        ? `The answers are to your last sheet: ${sheetText(sheet)}. For others, download their sheet first.`
        : "You have no sheet yet, so the answers are to the one that these choices make.",
    );
    if (source.value !== "this") loading.run(async (signal) => void (await loadBatch(signal)));
  }

  /** @param {AbortSignal} signal */
  async function puzzles(signal) {
    if (source.value === "this") return [game.puzzle];
    const own = source.value === "both" ? [game.puzzle] : [];
    const wanted = wholeNumberIn(count) - own.length;
    const progress = (/** @type {number} */ made) => say(`Making puzzles: ${made} of ${wanted}…`);
    return [...own, ...(await (await loadBatch(signal)).make(wanted, progress, signal))];
  }

  /** The sheet that the form now asks for. @param {AbortSignal} signal @returns {Promise<Sheet>} */
  async function chosenSheet(signal) {
    const isOwn = source.value === "this";
    const form = { name: isOwn ? fileName : "worksheet", layout: layout.fields() };
    const seed = isOwn ? undefined : batch?.seed;
    return { ...form, seed, puzzles: await puzzles(signal), made: Date.now() };
  }

  /** @param {Sheet} sheet @param {{solutions?: boolean, answers?: boolean}} part @param {AbortSignal} signal */
  async function save({ name, puzzles, layout }, part, signal) {
    say("Drawing…");
    const request = { ...layout, ...part, puzzles, format: "pdf", timeout: PRINTING_SECONDS };
    const warnings = await print(request, `${name}${part.answers ? "-answers" : ""}.pdf`, signal);
    const spoilt = (part.solutions || part.answers) && savedGame(puzzles[0]);
    if (spoilt) new Spoiler(spoilt).reveal();
    fill(status, ...warnings, source.value !== "this" && shuffler());
    warnings[0]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {AbortSignal} signal */
  async function saveSheet(signal) {
    const solutions = answers.value === "back";
    const sheet = await chosenSheet(signal);
    await save(sheet, { solutions }, signal);
    keepSheet(sheet);
    arrange();
  }

  /** @param {AbortSignal} signal */
  async function saveKey(signal) {
    await save(lastSheet() ?? (await chosenSheet(signal)), { answers: true }, signal);
  }

  function shuffler() {
    const shuffle = () => {
      batch?.shuffle();
      fill(status, el("p", { class: "muted" }, "The next sheet will have other puzzles."));
    };
    return el(
      "div",
      { class: "row apart" },
      el("span", { class: "muted" }, "For another sheet:"),
      button("Change the puzzles", shuffle),
    );
  }

  arrange();
  const sourceRow = row(field("Puzzles", source), countField);
  countField.classList.add("narrow");
  const sheetButton = button("Download PDF", () => work.run(saveSheet), { class: "primary" });
  return card(
    "Worksheet",
    sourceRow,
    batchPlace,
    field("Answers", answers),
    layout.element,
    el("div", { class: "even" }, sheetButton, keyButton),
    keyRemark,
    status,
  );
}

/** @param {Game} game @param {string} fileName @param {AbortSignal} unmounted */
export function pictureCard({ puzzle }, fileName, unmounted) {
  const { status, work, say } = buttonWork(unmounted);
  /** @param {"svg" | "png"} format */
  const saver = (format) =>
    button(format.toUpperCase(), () =>
      work.run(async (signal) => {
        say("Drawing…");
        const request = { puzzles: [puzzle], format };
        fill(status, ...(await print(request, `${fileName}.${format}`, signal)));
      }),
    );
  return card(
    "Picture of the grid",
    el("div", { class: "even" }, saver("svg"), saver("png")),
    status,
  );
}
