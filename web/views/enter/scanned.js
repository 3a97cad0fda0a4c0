// What a draft keeps of the picture that it was read from: the player's digits, and the doubts.
//
// A doubt notes what was `read`, and is open for as long as the draft still says that. So a mend by
// any means closes it, and undo opens it again.

import { allCells, cageAt, clueText, digitsOf, hasCell } from "../../puzzle.js";
import { isCell, isInteger } from "../../shapes.js";
import { hasWall } from "./walls.js";

/** @import {Cell, Doubt, Draft, Integer, Scan} from "../../puzzle.js" */

/** What the draft says in a doubt's place. @param {Draft} draft @param {Doubt} doubt */
function stateOf(draft, { cell, neighbour }) {
  if (neighbour) return hasWall(draft, cell, neighbour) ? "wall" : "no wall";
  return clueText(cageAt(draft, cell) ?? {});
}

/** @param {Draft} draft @param {(scan: Scan) => Partial<Scan>} change @returns {Draft} */
const withScan = (draft, change) =>
  draft.scan ? { ...draft, scan: { ...draft.scan, ...change(draft.scan) } } : draft;

/** Puts new doubts before the others. @param {Draft} draft @param {Doubt[]} doubts */
export const withDoubts = (draft, doubts) =>
  withScan(draft, (scan) => ({
    doubts: [...doubts.map((doubt) => ({ ...doubt, read: stateOf(draft, doubt) })), ...scan.doubts],
  }));

/** @param {Draft} draft @param {(doubt: Doubt) => boolean} isSettled */
export const withoutDoubts = (draft, isSettled) =>
  withScan(draft, ({ doubts }) => ({ doubts: doubts.filter((doubt) => !isSettled(doubt)) }));

/** Settles every doubt about the clue of these cells. @param {Draft} draft @param {Cell[]} cells */
export const withClueChecked = (draft, cells) =>
  withoutDoubts(draft, ({ cell, neighbour }) => !neighbour && hasCell(cells, cell));

/** @param {Draft} draft @returns {Doubt[]} */
export const openDoubts = (draft) =>
  draft.scan?.doubts.filter((doubt) => doubt.read === stateOf(draft, doubt)) ?? [];

/** @param {Doubt} doubt */
export const cellsOf = ({ cell, neighbour }) => (neighbour ? [cell, neighbour] : [cell]);

/** The open doubt at a cell, or else the first. @param {Draft} draft @param {Cell} cell */
export function doubtAt(draft, cell) {
  const doubts = openDoubts(draft);
  return (
    doubts.find((doubt) => hasCell([doubt.cell], cell)) ??
    doubts.find((doubt) => hasCell(cellsOf(doubt), cell)) ??
    doubts.at(0)
  );
}

/** The player's digit, unless the puzzle has no such digit. @param {Draft} draft @param {Cell} cell */
export function digitRead(draft, [row, column]) {
  const digit = draft.scan?.entries[row][column] ?? null;
  return digit !== null && digitsOf(draft).includes(digit) ? digit : null;
}

/** Each as row, column and digit. @param {Draft} draft @returns {[number, number, Integer][]} */
export function digitsRead(draft) {
  return (draft.scan ? allCells(draft.size) : []).flatMap((cell) => {
    const digit = digitRead(draft, cell);
    return digit === null ? [] : [[...cell, digit]];
  });
}

/** @param {Draft} draft @param {Cell} cell @param {Integer | null} digit */
export const withDigitRead = (draft, [row, column], digit) =>
  withScan(draft, ({ entries }) => ({
    entries: entries.with(row, entries[row].with(column, digit)),
  }));

/** Whether a stored draft's `scan`, if it has one, can be drawn. It may throw instead of refusing.
 * @param {any} draft */
export function hasSoundScan({ size, scan }) {
  /** @param {any[]} digits */
  const isRow = (digits) =>
    digits.length === size && digits.every((digit) => digit === null || isInteger(digit));
  /** @param {any} doubt */
  const isDoubt = (doubt) =>
    cellsOf(doubt).every((cell) => isCell(cell, size)) &&
    [doubt.message, ...(doubt.alternatives ?? [])].every((text) => typeof text === "string");
  return (
    scan === undefined ||
    (scan.entries.length === size && scan.entries.every(isRow) && scan.doubts.every(isDoubt))
  );
}
