// A worksheet or a picture.

import { Latest, postForFile } from "../../api.js";
import {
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
import { Spoiler } from "../../spoiler.js";
import { Batch } from "./batch.js";
import { createLayout } from "./layout.js";

/** @import {Game} from "../../games.js" */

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

/** @param {Game} game @param {string} fileName @param {AbortSignal} unmounted */
export function worksheetCard(game, fileName, unmounted) {
  const { status, work, say } = buttonWork(unmounted);
  const source = select(SOURCES, "this", { onchange: arrange });
  const count = el("input", { type: "number", min: 1, max: MOST_PUZZLES, value: 4 });
  const countField = field("How many", count);
  const answers = select(ANSWERS, "none", { onchange: arrange });
  const keyButton = button("Download answers", () => save(true));
  const layout = createLayout();
  const batchPlace = el("div", { class: "stack" });
  const loading = new Retriable(batchPlace);
  unmounted.addEventListener("abort", () => loading.abort());
  /** @type {Batch | undefined} */
  let batch;

  /** @param {AbortSignal} signal */
  async function loadBatch(signal) {
    if (batch) return batch;
    const loaded = await Batch.like(game, signal);
    batch ??= loaded;
    fill(batchPlace, ...batch.parts);
    return batch;
  }

  /** Shows only the controls that the choices so far call for. */
  function arrange() {
    countField.hidden = batchPlace.hidden = source.value === "this";
    keyButton.hidden = answers.value !== "apart";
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

  /** @param {boolean} isKey */
  function save(isKey) {
    work.run(async (signal) => {
      const name = source.value === "this" ? fileName : "worksheet";
      const request = {
        ...layout.fields(),
        solutions: answers.value === "back",
        answers: isKey,
        format: "pdf",
        timeout: PRINTING_SECONDS,
        puzzles: await puzzles(signal),
      };
      say("Drawing…");
      download(
        await postForFile("print", request, signal),
        `${name}${isKey ? "-answers" : ""}.pdf`,
      );
      const hasAnswers = request.solutions || request.answers;
      if (hasAnswers && request.puzzles.includes(game.puzzle)) new Spoiler(game).reveal();
      fill(status, source.value !== "this" && shuffler());
    });
  }

  function shuffler() {
    const shuffle = () => {
      batch?.shuffle();
      fill(status, el("p", { class: "muted" }, "The next download will have other puzzles."));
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
  const sheetButton = button("Download PDF", () => save(false), { class: "primary" });
  return card(
    "Worksheet",
    sourceRow,
    batchPlace,
    field("Answers", answers),
    layout.element,
    el("div", { class: "even" }, sheetButton, keyButton),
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
        const picture = await postForFile("print", { puzzles: [puzzle], format }, signal);
        download(picture, `${fileName}.${format}`);
        fill(status);
      }),
    );
  return card(
    "Picture of the grid",
    el("div", { class: "even" }, saver("svg"), saver("png")),
    status,
  );
}
