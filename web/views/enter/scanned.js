// What a draft keeps of the picture that it was read from: the player's digits and marks, and the doubts.
//
// A doubt notes what was `read`, and is open for as long as the draft still says that. So a mend by
// any means closes it, and undo opens it again.

import { allCells, cageAt, clueText, digitsOf, hasCell } from "../../puzzle.js";
import { isCell, isInteger } from "../../shapes.js";
import { hasWall } from "./walls.js";

/** @import {Cell, Doubt, Draft, Integer, Scan} from "../../puzzle.js" */

/** What the draft says in a doubt's place. @param {Draft} draft @param {Doubt} doubt */
function stateOf(draft, { cell, neighbour, digits, corners }) {
  if (corners) return "corners";
  if (digits) return `digit ${digitRead(draft, cell)}`;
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

/** @param {Doubt} doubt */
export const isAboutClue = ({ neighbour, digits, corners }) => !neighbour && !digits && !corners;

/** Settles every doubt about the clue of these cells. @param {Draft} draft @param {Cell[]} cells */
export const withClueChecked = (draft, cells) =>
  withoutDoubts(draft, (doubt) => isAboutClue(doubt) && hasCell(cells, doubt.cell));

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

/** The pencil marks of a cell that has no digit. @param {Draft} draft @param {Cell} cell */
export function marksRead(draft, cell) {
  const marks = digitRead(draft, cell) === null ? draft.scan?.marks?.[cell[0]][cell[1]] : [];
  return digitsOf(draft).filter((digit) => marks?.includes(digit));
}

/** Says what is written in a cell, which ends any doubt about that.
 * @param {Draft} draft @param {Cell} cell @param {Integer | null} digit @param {Integer[]} [digits] Its marks. */
export function withWriting(draft, cell, digit, digits = []) {
  const [row, column] = cell;
  /** @template T @param {T[][]} rows @param {T} value */
  const put = (rows, value) => rows.with(row, rows[row].with(column, value));
  /** @param {Cell} other */
  const isElsewhere = (other) => !hasCell([cell], other);
  return withScan(draft, ({ entries, marks, unmarked = [], doubts }) => ({
    entries: put(entries, digit),
    marks: put(marks ?? entries.map((line) => line.map(() => [])), digits),
    unmarked: unmarked.filter(isElsewhere),
    doubts: doubts.filter((doubt) => !doubt.digits || isElsewhere(doubt.cell)),
  }));
}

/** Whether a stored draft's `scan`, if it has one, can be drawn. It may throw instead of refusing.
 * @param {any} draft */
export function hasSoundScan({ size, scan }) {
  /** @param {any[][]} rows @param {(value: any) => boolean} isSound */
  const isSquare = (rows, isSound) =>
    rows.length === size && rows.every((row) => row.length === size && row.every(isSound));
  /** @param {any} doubt */
  const isDoubt = (doubt) =>
    cellsOf(doubt).every((cell) => isCell(cell, size)) &&
    (doubt.digits ?? []).every(isInteger) &&
    [doubt.message, ...(doubt.alternatives ?? [])].every((text) => typeof text === "string");
  return (
    scan === undefined ||
    (isSquare(scan.entries, (digit) => digit === null || isInteger(digit)) &&
      (!scan.marks || isSquare(scan.marks, (digits) => digits.every(isInteger))) &&
      (scan.unmarked ?? []).every((/** @type {any} */ cell) => isCell(cell, size)) &&
      scan.doubts.every(isDoubt))
  );
}
