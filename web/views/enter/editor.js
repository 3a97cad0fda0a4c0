// What choosing cells and typing do to the draft, whether by mouse, touch or keyboard.

import { cageAt, digitsOf, hasCell, readingOrder } from "../../puzzle.js";
import { isWholeClue, parseClue } from "./clue.js";
import { DraftHistory, unfinishedCells, withCage, withoutCells } from "./draft.js";
import { setDraftAside } from "./saved-drafts.js";
import { digitTyped, subjectAt, withKeyPressed } from "./scanned-writing.js";
import { openDoubts, withClueChecked } from "./scanned.js";

/** @import {Cell, Draft, Integer} from "../../puzzle.js" */
/** @import {Subject} from "./scanned-writing.js" */

export class Editor {
  history = new DraftHistory();
  /** @type {Cell} */
  cursor = [0, 0];
  /** The cells that the next clue is for. @type {Cell[]} */
  selection = [];
  /** @type {Subject} */
  subject = "clue";
  /** The clue so far. */
  typed = "";
  problem = "";
  /** Whether the draft has just been finished, so that the selection would only hide the verdict. */
  resting = false;
  onChange = () => {};
  /** Which drafts undo and redo may lead to. @type {(draft: Draft) => boolean} */
  admits = () => true;
  /** Whether the selection is a new shape, still growing. */
  #growing = false;
  /** The draft in which the selection became a cage, so that one undo takes back the cage and its clue.
   * @type {Draft | undefined} */
  #shaped;
  /** The keys that were last taken for digits or marks, and the draft before them.
   * @type {{keys: string, before: Draft} | undefined} */
  #written;

  constructor() {
    this.#advance();
  }

  get draft() {
    return this.history.draft;
  }

  /** @param {Cell} cell @param {Subject} [subject] */
  #select(cell, subject = subjectAt(this.draft, cell)) {
    this.cursor = cell;
    this.subject = this.draft.scan ? subject : "clue";
    this.selection = (this.subject === "clue" && cageAt(this.draft, cell)?.cells) || [cell];
    this.typed = this.problem = "";
    this.#growing = this.resting = false;
    this.#shaped = this.#written = undefined;
  }

  /** Goes to the first cell that still needs a cage or a clue, or else to the first doubt. */
  #advance() {
    const [next] = unfinishedCells(this.draft);
    const last = this.draft.size - 1;
    const doubt = next ? undefined : openDoubts(this.draft).at(0);
    const [row, column] = next ?? doubt?.cell ?? this.cursor;
    const subject = doubt && (doubt.digits ? "digit" : "clue");
    this.#select([Math.min(row, last), Math.min(column, last)], subject);
    this.resting = !next;
  }

  /** Makes the selection a cage with the typed clue, and says whether the text was a clue. */
  #writeClue() {
    const negatives = digitsOf(this.draft).some((digit) => digit < 0);
    const clue = parseClue(this.typed, this.selection.length, negatives);
    if (!clue) return false;
    const checked = withClueChecked(this.draft, this.selection);
    this.history.set(withCage(checked, this.selection, clue), this.#shaped === this.draft);
    return true;
  }

  /** Makes a shape that has stopped growing a cage, unless it is one already. */
  settle() {
    if (!this.#growing) return;
    this.#growing = false;
    const cells = [...this.selection].sort(readingOrder);
    if (String(cageAt(this.draft, cells[0])?.cells) === String(cells)) return;
    this.history.set(withCage(this.draft, cells));
    this.#shaped = this.draft;
    this.onChange();
  }

  /** Chooses a cell, or its cage, and keeps what was being entered.
   * @param {Cell} cell @param {Subject} [subject] */
  pick(cell, subject) {
    this.settle();
    this.#writeClue();
    this.#select(cell, subject);
    this.onChange();
  }

  /** Stays on the cell, to mend something else of it. @param {Subject} subject */
  turnTo(subject) {
    this.pick(this.cursor, subject);
  }

  /** Mends the digit or the marks of a reading's cell. @param {Integer | null} digit */
  write(digit) {
    this.history.set(withKeyPressed(this.draft, this.cursor, this.subject, digit));
    this.#written = undefined;
    this.resting = false;
    this.onChange();
  }

  /** Takes a key of the keyboard. An operator shows that the figures before it were a clue.
   * @param {string} key */
  press(key) {
    if (this.subject === "clue") return this.type(this.typed + key);
    const { keys: earlier, before } = this.#written ?? { keys: "", before: this.draft };
    const keys = earlier + key;
    const digit = digitTyped(this.draft, keys);
    const isFigure = /\d$/.test(keys) || (keys === "-" && digitsOf(this.draft)[0] < 0);
    if (!isFigure) {
      while (this.draft !== before) this.history.undo();
      this.#select(this.cursor, "clue");
      return this.type(keys);
    }
    // The 2 of 12 takes back the 1.
    if (String(digit ?? "").length > 1 && this.draft !== before) this.history.undo();
    if (digit !== undefined) this.write(digit);
    this.#written = { keys, before };
  }

  /** Adds a cell to a new shape that starts at the cursor. @param {Cell} cell */
  extend(cell) {
    if (!this.#growing) this.selection = [this.cursor];
    this.#growing = true;
    this.include(cell);
  }

  /** Adds a cell to all that is selected, wherever it lies. @param {Cell} cell */
  include(cell) {
    if (!hasCell(this.selection, cell)) this.selection = [...this.selection, cell];
    this.#growing = true;
    this.resting = false;
    this.subject = "clue";
    this.cursor = cell;
    this.onChange();
  }

  /** Sets the clue's text. An operator after a target finishes the cage. @param {string} text */
  type(text) {
    this.typed = text;
    this.problem = "";
    this.resting = false;
    if (isWholeClue(text)) this.confirm();
    else this.onChange();
  }

  confirm() {
    if (this.resting) return;
    this.settle();
    if (this.subject !== "clue" || this.#writeClue()) this.#advance();
    else this.problem = "A clue is a target and an operator, such as 12+ or 2÷.";
    this.onChange();
  }

  /** Takes back a typed character or, if there is none, the selected cage. */
  erase() {
    if (this.subject !== "clue") return this.write(null);
    if (this.typed) return this.type(this.typed.slice(0, -1));
    this.history.set(withoutCells(this.draft, this.selection));
    this.cancel();
  }

  cancel() {
    this.#select(this.cursor, this.subject);
    this.onChange();
  }

  /** @param {Draft} draft */
  replace(draft) {
    this.history.set(draft);
    this.#advance();
    this.onChange();
  }

  /** Turns to another puzzle. The one before stays under "other drafts". @param {Draft} draft */
  start(draft) {
    if (this.draft.cages.length > 0) setDraftAside();
    this.replace(draft);
  }

  /** Changes the draft, and stays on the cursor. @param {Draft} draft */
  adjust(draft) {
    this.history.set(draft);
    this.cancel();
  }

  /** @param {"undo" | "redo"} direction */
  canTravel(direction) {
    const draft = this.history[direction === "undo" ? "past" : "future"].at(-1);
    return draft !== undefined && this.admits(draft);
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    if (!this.canTravel(direction)) return;
    this.history[direction]();
    this.#advance();
    this.onChange();
  }
}

/** One for the life of the page, so that undo outlasts a visit to another view. */
export const editor = new Editor();
