// Take away: the puzzle as a worksheet, a link or a file.

import { about, post } from "../api.js";
import { Board } from "../board.js";
import { button, card, download, el, field, fill, note, row } from "../dom.js";
import { reportedWork } from "../failure.js";
import { remember } from "../forms.js";
import { linkTo } from "../link.js";
import { puzzleName } from "../puzzle.js";
import { reachOf } from "../reach.js";
import { pictureCard, worksheetCard } from "./take/print.js";

/** @import {Context} from "../main.js" */
/** @import {Puzzle} from "../puzzle.js" */

const PASTE_ADVICE = "Anyone else can paste it into Enter on their own cagework page.";
const REACH_WARNINGS = {
  machine: `This address works only on this device. ${PASTE_ADVICE}`,
  network: `This address works only on your own network. ${PASTE_ADVICE}`,
  anyone: undefined,
};

/** @param {HTMLInputElement | HTMLTextAreaElement} box @param {HTMLElement} status */
async function copy(box, status) {
  box.select();
  try {
    await navigator.clipboard.writeText(box.value);
    fill(status, note("good", "Copied."));
  } catch {
    fill(
      status,
      note("info", "This browser does not let the page copy. The text is selected for you."),
    );
  }
}

/** @param {Puzzle} puzzle @param {AbortSignal} unmounted */
function linkCard(puzzle, unmounted) {
  const { status, work } = reportedWork(unmounted);
  const link = el("input", { readonly: true, "aria-label": "Link" });
  const copier = button("Copy link", () => copy(link, status), { disabled: true });
  work.run(async (signal) => {
    link.value = await linkTo(puzzle, signal);
    copier.disabled = false;
  });
  const warning = REACH_WARNINGS[reachOf(location.hostname)];
  return card(
    "Link",
    el("p", { class: "muted" }, "It holds the whole puzzle, and none of your progress."),
    el("div", { class: "input-row" }, link, copier),
    warning && note("info", warning),
    status,
  );
}

/** @param {Puzzle} puzzle @param {string} fileName @param {AbortSignal} unmounted */
function fileCard(puzzle, fileName, unmounted) {
  const { status, work } = reportedWork(unmounted);
  const format = el("select", { onchange: () => work.run(convert) });
  const text = el("textarea", {
    readonly: true,
    rows: 8,
    "aria-label": "The puzzle in this format",
  });
  let ending = "txt";
  const save = () => download(new Blob([text.value]), `${fileName}.${ending}`);
  const result = el(
    "div",
    { class: "stack", hidden: true },
    text,
    row(
      button("Download file", save),
      button("Copy text", () => copy(text, status)),
    ),
  );

  /** @param {AbortSignal} signal */
  async function convert(signal) {
    fill(status);
    try {
      text.value = (await post("convert", { puzzle, format: format.value }, signal)).text;
      ending = format.value === "json" ? "json" : "txt";
      result.hidden = false;
    } catch (error) {
      if (!signal.aborted) result.hidden = true;
      throw error;
    }
  }

  work.run(async (signal) => {
    const writable = (await about()).formats.filter((each) => each.writable);
    fill(
      format,
      ...writable.map(({ name }) => el("option", { selected: name === "letters" }, name)),
    );
    remember("file", { format });
    await convert(signal);
  });
  return card("File", field("Format", format), result, status);
}

/** @param {HTMLElement} root @param {Context} context */
export function mount(root, { game, puzzle }) {
  const mounted = new AbortController();
  const { signal } = mounted;
  const fileName =
    puzzle.id?.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60) ||
    `puzzle-${puzzle.size}x${puzzle.size}`;
  const cards = [
    worksheetCard(game, fileName, signal),
    linkCard(puzzle, signal),
    pictureCard(game, fileName, signal),
    fileCard(puzzle, fileName, signal),
  ];
  const stage = el("div", { class: "stage staying" }, new Board(puzzle).element);
  fill(
    root,
    el("div", { class: "heading" }, el("h1", {}, `${puzzleName(puzzle)}, to take away`)),
    el("div", { class: "split" }, stage, el("div", { class: "stack" }, ...cards)),
  );
  return () => mounted.abort();
}
