// Take away: the puzzle as a worksheet, a link or a file.

import { about, Latest, post } from "../api.js";
import { Board } from "../board.js";
import { button, card, download, el, field, fill, note, row } from "../dom.js";
import { linkTo } from "../link.js";
import { puzzleName } from "../puzzle.js";
import { printCard } from "./take/print.js";

/** @import {Context} from "../main.js" */
/** @import {Puzzle} from "../puzzle.js" */

/** A place for messages, and work that reports there. @param {AbortSignal} unmounted */
function reportedWork(unmounted) {
  const status = el("div", { class: "stack", role: "status" });
  const work = new Latest((message) => fill(status, note("bad", message)));
  unmounted.addEventListener("abort", () => work.abort());
  return { status, work };
}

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
  work.run(async (signal) => {
    link.value = await linkTo(puzzle, signal);
  });
  return card(
    "Link",
    el(
      "p",
      { class: "muted" },
      "It holds the whole puzzle, and opens wherever cagework serves this address.",
    ),
    el(
      "div",
      { class: "input-row" },
      link,
      button("Copy link", () => copy(link, status)),
    ),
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
  const save = () =>
    download(new Blob([text.value]), `${fileName}.${format.value === "json" ? "json" : "txt"}`);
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
    await convert(signal);
  });
  return card("File", field("Format", format), result, status);
}

/** @param {HTMLElement} root @param {Context} context */
export function mount(root, { puzzle }) {
  const mounted = new AbortController();
  const { signal } = mounted;
  const fileName =
    puzzle.id?.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60) ||
    `puzzle-${puzzle.size}x${puzzle.size}`;
  const cards = [
    printCard(puzzle, fileName, signal),
    linkCard(puzzle, signal),
    fileCard(puzzle, fileName, signal),
  ];
  const stage = el("div", { class: "stage" }, new Board(puzzle).element);
  fill(
    root,
    el("div", { class: "heading" }, el("h1", {}, `${puzzleName(puzzle)}, to take away`)),
    el("div", { class: "split" }, stage, el("div", { class: "stack" }, ...cards)),
  );
  return () => mounted.abort();
}
