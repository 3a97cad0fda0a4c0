// Mending what the player wrote in the framed cell of a reading: its digit, or its pencil marks.

import { cageAt, digitsOf, hasCell } from "../../puzzle.js";
import { digitRead, marksRead, openDoubts, withWriting } from "./scanned.js";

/** @import {Cell, Draft, Integer} from "../../puzzle.js" */
/** @typedef {"digit" | "marks" | "clue"} Subject What the keys change. */

/** What someone who chooses this cell most likely means to mend.
 * @param {Draft} draft @param {Cell} cell @returns {Subject} */
export function subjectAt(draft, cell) {
  const cage = cageAt(draft, cell);
  if (!draft.scan || !cage?.op) return "clue";
  const doubts = openDoubts(draft).filter((doubt) => hasCell([doubt.cell], cell));
  if (digitRead(draft, cell) !== null || doubts.some(({ digits }) => digits)) return "digit";
  if (doubts.length > 0) return "clue";
  if (marksRead(draft, cell).length > 0 || hasCell(draft.scan.unmarked ?? [], cell)) return "marks";
  return hasCell(cage.cells.slice(0, 1), cell) ? "clue" : "digit";
}

/** Writes a digit in or turns its mark on or off. `null` empties the cell.
 * @param {Draft} draft @param {Cell} cell @param {Subject} subject @param {Integer | null} digit */
export function withKeyPressed(draft, cell, subject, digit) {
  if (digit === null || subject === "digit") return withWriting(draft, cell, digit);
  const before = marksRead(draft, cell);
  const marks = digitsOf(draft).filter((each) => before.includes(each) !== (each === digit));
  return withWriting(draft, cell, null, marks);
}

/** The longest digit of the puzzle that some keys end with: 12 in a large grid, and else 2.
 * @param {Draft} draft @param {string} keys */
export const digitTyped = (draft, keys) =>
  digitsOf(draft)
    .filter((digit) => keys.endsWith(String(digit)))
    .sort((a, b) => String(b).length - String(a).length)
    .at(0);
