// Reading a puzzle from pasted text or a file.

import { Latest, post } from "../../api.js";
import { button, card, el, field, fill, note, row, select } from "../../dom.js";
import { toBase64 } from "../../link.js";
import { puzzleName } from "../../puzzle.js";

/** @import {Puzzle} from "../../puzzle.js" */
/** @typedef {{message: string, line?: number, column?: number, help?: string}} Problem */
/** @typedef {{puzzles: {puzzle: Puzzle, warnings: string[]}[], errors: Problem[], truncated: boolean}} Reading */

const MAX_ERRORS_SHOWN = 3;
/** Far above what the server takes: this only saves the page from loading a video. */
const MAX_FILE_BYTES = 16 << 20;

/** @param {Problem} problem */
function problemNote({ message, line, column, help }) {
  const place =
    line && !/\bline \d/i.test(message)
      ? `Line ${line}${column ? `, column ${column}` : ""}: `
      : "";
  return note("bad", place, message, help && el("span", { class: "help-line" }, help));
}

export class Importer {
  #text = el("textarea", {
    rows: 3,
    spellcheck: "false",
    "aria-label": "Puzzle text",
    placeholder: "A Keen ID, or a puzzle file's text",
  });
  #result = el("div", { class: "stack", role: "status" });
  #work = new Latest((message) => this.#report(note("bad", message)));
  #onPuzzle;

  /** @param {(puzzle: Puzzle) => void} onPuzzle */
  constructor(onPuzzle) {
    this.#onPuzzle = onPuzzle;
    const chooser = el("input", { type: "file", hidden: true });
    chooser.addEventListener("change", () => {
      if (chooser.files?.[0]) this.readFile(chooser.files[0]);
      chooser.value = "";
    });
    this.#text.addEventListener("input", (event) => {
      if (/** @type {InputEvent} */ (event).inputType === "insertFromPaste")
        this.readText(this.#text.value);
    });
    const buttons = row(
      button("Read it", () => this.readText(this.#text.value)),
      button("Choose a file", () => chooser.click()),
    );
    this.element = card("Or paste it, or drop a file", this.#text, buttons, chooser, this.#result);
  }

  /** @param {string} text */
  readText(text) {
    this.#text.value = text;
    this.#work.run(async (signal) => this.#show(await post("read", { text }, signal)));
  }

  /** @param {File} file */
  readFile(file) {
    this.#work.run(async (signal) => {
      if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is too large for this page.`);
      const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
      this.#show(await post("read", { base64 }, signal));
    });
  }

  /** What it has to say about the last reading, if anything. */
  get remarks() {
    return this.#result.textContent ? this.#result : undefined;
  }

  abort() {
    this.#work.abort();
  }

  /** @param {(HTMLElement | false)[]} children */
  #report(...children) {
    fill(this.#result, ...children);
    this.#result.querySelector(".bad")?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Reading} reading */
  #show({ puzzles, errors, truncated }) {
    const warnings = el("div", { class: "stack" });
    /** @param {number} index */
    const choose = (index) => {
      fill(warnings, ...puzzles[index].warnings.map((warning) => note("warn", warning)));
      this.#onPuzzle(puzzles[index].puzzle);
    };
    const choice = select(
      puzzles.map(({ puzzle }, index) => [index, `${index + 1}. ${puzzleName(puzzle)}`]),
      0,
    );
    choice.addEventListener("change", () => choose(choice.selectedIndex));
    if (puzzles.length > 0) choose(0);
    const unshown = errors.length - MAX_ERRORS_SHOWN;
    this.#report(
      puzzles.length > 1 &&
        field(`${truncated ? "The first " : ""}${puzzles.length} puzzles`, choice),
      warnings,
      ...errors.slice(0, MAX_ERRORS_SHOWN).map(problemNote),
      unshown > 0 && el("p", { class: "muted" }, `${unshown} more could not be read.`),
      puzzles.length + errors.length === 0 && note("bad", "There is no puzzle in that."),
    );
  }
}
