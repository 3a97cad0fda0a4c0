// The cells that the next digit is for.

import { hasCell } from "../../puzzle.js";

/** @import {Cell} from "../../puzzle.js" */

export class Selection {
  /** Never empty, and replaced rather than changed. The last is the cursor. @type {Cell[]} */
  cells = [[0, 0]];
  /** Whether a plain tap adds a cell, for want of a Ctrl key. */
  gathering = false;
  /** Whether these cells have had their marks, so that a plain tap starts afresh even so. */
  used = false;
  /** Whether a right click has asked for marks in these cells. */
  forMarks = false;

  get cursor() {
    return this.cells[this.cells.length - 1];
  }

  get isSeveral() {
    return this.cells.length > 1;
  }

  /** @param {Cell} cell */
  only(cell) {
    this.cells = [cell];
    this.used = this.forMarks = false;
  }

  /** @param {Cell} cell */
  add(cell) {
    this.cells = [...this.#without(cell), cell];
  }

  /** @param {Cell} cell */
  toggle(cell) {
    if (this.isSeveral && hasCell(this.cells, cell)) this.cells = this.#without(cell);
    else this.add(cell);
  }

  /** @param {Cell} cell */
  tap(cell) {
    if (this.gathering && !this.used) this.toggle(cell);
    else this.only(cell);
  }

  /** @param {Cell} cell */
  rightClick(cell) {
    if (!hasCell(this.cells, cell)) this.only(cell);
    this.forMarks = true;
  }

  /** @param {boolean} gathering */
  setGathering(gathering) {
    this.gathering = gathering;
    this.used = false;
    if (!gathering) this.only(this.cursor);
  }

  /** @param {Cell} cell */
  #without(cell) {
    return this.cells.filter((other) => !hasCell([cell], other));
  }
}
