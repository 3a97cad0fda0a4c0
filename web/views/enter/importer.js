// Reading a puzzle from pasted text or a file.

import { button, card, el, field, fileChooser, fill, note, row, select } from "../../dom.js";
import { Retriable } from "../../failure.js";
import { isPicture } from "../../picture-file.js";
import { puzzleName } from "../../puzzle.js";
import { readFiles, readText } from "./puzzle-files.js";
import { TextBox } from "./text-box.js";

/** @import {Puzzle} from "../../puzzle.js" */
/** @import {Problem, Reading} from "./puzzle-files.js" */

const MAX_ERRORS_SHOWN = 3;

/** @param {Problem} problem */
function problemNote({ message, line, column, help, file }) {
  const place =
    line && !/\bline \d/i.test(message)
      ? `Line ${line}${column ? `, column ${column}` : ""}: `
      : "";
  const advice = help && el("span", { class: "help-line" }, help);
  return note("bad", file && `${file}: `, place, message, advice);
}

/** @param {Reading["puzzles"][number]} found */
const labelOf = ({ puzzle, file }) => puzzleName(puzzle) + (file ? `, in ${file}` : "");

/** The last reading and the puzzle chosen from it, which outlast a visit to another view.
 * @type {{reading: Reading, index: number} | undefined} */
let last;

export class Importer {
  #box = new TextBox((inserted) => this.#readFirstOf([inserted, this.#box.text]));
  #result = el("div", { class: "stack", role: "status" });
  #work = new Retriable(this.#result, () => this.#result.scrollIntoView({ block: "nearest" }));
  #onPuzzle;
  #onPicture;

  /** @param {(puzzle: Puzzle, all: Puzzle[]) => void} onPuzzle It gets the chosen one, and all that were read.
   * @param {(file: File) => void} onPicture */
  constructor(onPuzzle, onPicture) {
    this.#onPuzzle = onPuzzle;
    this.#onPicture = onPicture;
    const chooser = fileChooser((file) =>
      isPicture(file) ? this.#onPicture(file) : this.readFiles([file]),
    );
    const buttons = row(
      button("Read it", () => this.readText(this.#box.text)),
      button("Choose a file", () => chooser.click()),
    );
    const parts = [this.#box.element, buttons, chooser, this.#result];
    this.element = card("Or paste it, or drop a file", ...parts);
    if (last && last.reading.puzzles.length > 1) this.#show(last.reading, last.index);
  }

  /** @param {string} text */
  readText(text) {
    this.#box.offer(text);
    this.#readFirstOf([text]);
  }

  /** Shows the first text that holds a puzzle, or else what is wrong with the last. So a whole puzzle
   * that is pasted beside another is read by itself. @param {string[]} texts */
  #readFirstOf(texts) {
    this.#work.run(async (signal) => {
      for (const text of new Set(texts)) {
        const reading = await readText(text, signal);
        if (reading.puzzles.length > 0) this.#box.markRead(text);
        if (reading.puzzles.length > 0 || text === texts.at(-1)) return this.#show(reading);
      }
    });
  }

  /** @param {File[]} files */
  readFiles(files) {
    this.#work.run(async (signal) => this.#show(await readFiles(files, signal)));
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
      const all = puzzles.map(({ puzzle }) => puzzle);
      this.#onPuzzle(all[index], all);
    };
    const choice = select(
      puzzles.map((each, index) => [index, `${index + 1}. ${labelOf(each)}`]),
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
    );
  }
}
