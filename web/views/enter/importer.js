// Reading a puzzle from pasted text or a file.

import { post } from "../../api.js";
import { button, card, el, field, fileChooser, fill, note, row, select } from "../../dom.js";
import { Retriable } from "../../failure.js";
import { isGamesFile } from "../../games-file.js";
import { linksIn, toBase64 } from "../../link.js";
import { isPicture } from "../../picture-file.js";
import { puzzleName } from "../../puzzle.js";

/** @import {Puzzle} from "../../puzzle.js" */
/** @typedef {{message: string, line?: number, column?: number, help?: string}} Problem */
/** @typedef {{puzzles: {puzzle: Puzzle, warnings: string[]}[], errors: Problem[], truncated: boolean}} Reading */

const MAX_ERRORS_SHOWN = 3;
/** Far above what the engine takes: this only saves the page from loading a video. */
const MAX_FILE_BYTES = 16 << 20;
const GAMES_ADVICE = "These are exported games. Import them under Play, in “My games”.";

/** @param {Problem} problem */
function problemNote({ message, line, column, help }) {
  const place =
    line && !/\bline \d/i.test(message)
      ? `Line ${line}${column ? `, column ${column}` : ""}: `
      : "";
  return note("bad", place, message, help && el("span", { class: "help-line" }, help));
}

/** The last reading and the puzzle chosen from it, which outlast a visit to another view.
 * @type {{reading: Reading, index: number} | undefined} */
let last;

export class Importer {
  #text = el("textarea", {
    rows: 3,
    spellcheck: "false",
    "aria-label": "Puzzle text",
    placeholder: "A link, a Keen ID, or a puzzle file's text",
  });
  #result = el("div", { class: "stack", role: "status" });
  #work = new Retriable(this.#result, () => this.#result.scrollIntoView({ block: "nearest" }));
  #onPuzzle;
  #onPicture;

  /** @param {(puzzle: Puzzle) => void} onPuzzle @param {(file: File) => void} onPicture */
  constructor(onPuzzle, onPicture) {
    this.#onPuzzle = onPuzzle;
    this.#onPicture = onPicture;
    const chooser = fileChooser((file) => this.readFile(file));
    this.#text.addEventListener("input", (event) => {
      if (/** @type {InputEvent} */ (event).inputType === "insertFromPaste")
        this.readText(this.#text.value);
    });
    const buttons = row(
      button("Read it", () => this.readText(this.#text.value)),
      button("Choose a file", () => chooser.click()),
    );
    this.element = card("Or paste it, or drop a file", this.#text, buttons, chooser, this.#result);
    if (last && last.reading.puzzles.length > 1) this.#show(last.reading, last.index);
  }

  /** @param {string} text */
  readText(text) {
    this.#text.value = text;
    this.#work.run((signal) => this.#read({ text }, text, signal));
  }

  /** @param {File} file */
  readFile(file) {
    if (isPicture(file)) return this.#onPicture(file);
    this.#work.run(async (signal) => {
      if (file.size > MAX_FILE_BYTES) {
        return this.#report(note("bad", `${file.name} is too large for a puzzle file.`));
      }
      const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
      await this.#read({ base64 }, await file.text(), signal);
    });
  }

  /** @param {{text: string} | {base64: string}} source @param {string} text @param {AbortSignal} signal */
  async #read(source, text, signal) {
    /** @type {Reading} */
    const reading = await post("read", source, signal);
    if (reading.puzzles.length > 0) return this.#show(reading);
    if (isGamesFile(text)) return this.#report(note("bad", GAMES_ADVICE));
    // A link often comes with the message that it was sent in.
    const links = linksIn(text).join("\n");
    this.#show(links ? await post("read", { text: links }, signal) : reading);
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

  /** @param {Reading} reading @param {number} [chosen] Which puzzle the draft was already made from. */
  #show(reading, chosen) {
    const { puzzles, errors, truncated } = reading;
    const warnings = el("div", { class: "stack" });
    /** @param {number} index */
    const choose = (index) => {
      last = { reading, index };
      fill(warnings, ...puzzles[index].warnings.map((warning) => note("warn", warning)));
      this.#onPuzzle(puzzles[index].puzzle);
    };
    const choice = select(
      puzzles.map(({ puzzle }, index) => [index, `${index + 1}. ${puzzleName(puzzle)}`]),
      chosen ?? 0,
    );
    choice.addEventListener("change", () => choose(choice.selectedIndex));
    if (puzzles.length > 0 && chosen === undefined) choose(0);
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
