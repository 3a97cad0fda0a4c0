// Turns key presses into digits such as 7, 12 and −3.

/** @import {Integer} from "../../puzzle.js" */

const PATIENCE_MS = 900;

export class Typist {
  /** The start of a digit that may go on. */
  pending = "";
  /** Whether it was typed as a pencil mark. */
  asMark = false;
  #timeout = 0;
  #digits;
  #onDigit;
  #onChange;

  /** @param {Integer[]} digits @param {(digit: Integer, asMark: boolean) => void} onDigit
   * @param {() => void} onChange */
  constructor(digits, onDigit, onChange) {
    this.#digits = digits;
    this.#onDigit = onDigit;
    this.#onChange = onChange;
  }

  /** @param {string} text */
  #startingWith(text) {
    return this.#digits.map(String).filter((digit) => digit.startsWith(text));
  }

  /** @param {string} key @param {boolean} asMark */
  press(key, asMark) {
    if (asMark !== this.asMark || this.#startingWith(this.pending + key).length === 0)
      this.finish();
    this.asMark = asMark;
    this.pending += key;
    if (this.#startingWith(this.pending).every((digit) => digit === this.pending))
      return this.finish();
    clearTimeout(this.#timeout);
    this.#timeout = setTimeout(() => this.finish(), PATIENCE_MS);
    this.#onChange();
  }

  /** Takes what has been typed as it stands. */
  finish() {
    if (!this.pending) return;
    clearTimeout(this.#timeout);
    const digit = this.#digits.find((each) => String(each) === this.pending);
    this.pending = "";
    if (digit === undefined) this.#onChange();
    else this.#onDigit(digit, this.asMark);
  }
}
