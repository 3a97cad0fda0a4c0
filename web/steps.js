// A step of a hint or an explanation, on the grid and in words.

import { about } from "./api.js";
import { cageCells, hasCell } from "./puzzle.js";

/** @import {Mark} from "./board.js" */
/** @import {Cell, Integer, Puzzle} from "./puzzle.js" */
/** @typedef {[row: number, column: number, digit: Integer]} Candidate */
/**
 * @typedef {object} Step
 * @property {string} technique
 * @property {string} text
 * @property {boolean} trial
 * @property {Cell[]} cells
 * @property {Cell[]} cages
 * @property {number[]} rows
 * @property {number[]} columns
 * @property {Candidate[]} placed
 * @property {Candidate[]} removed
 */

/** @param {Candidate[]} list @param {Cell} cell */
export const digitsAt = (list, [row, column]) =>
  list.filter((item) => item[0] === row && item[1] === column).map((item) => item[2]);

/** @param {Puzzle} puzzle @param {Step} step @returns {(cell: Cell) => (Mark | false)[]} */
export function evidenceMarks(puzzle, step) {
  const evidence = [...step.cells, ...cageCells(puzzle, step.cages)];
  return (cell) => [
    (step.rows.includes(cell[0]) || step.columns.includes(cell[1])) && "line",
    hasCell(evidence, cell) && "evidence",
  ];
}

/** Each technique's summary, by name. */
export const techniqueSummaries = async () =>
  new Map((await about()).techniques.map(({ name, summary }) => [name, summary]));
