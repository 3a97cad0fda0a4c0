// The changes that would give a draft one solution: other rules or digits, another clue, or a cell in another cage.

import { cageAt, cellName, clueText, hasCell } from "../../puzzle.js";
import { withCage, withCellMoved } from "./draft.js";

/** @import {Cell, Draft, Puzzle} from "../../puzzle.js" */
/** @import {Fix, Move, OtherDigits, Verdict} from "../../verdict.js" */
/**
 * @typedef {object} Mend
 * @property {string} label
 * @property {Cell[]} cells The cells that it is about.
 * @property {string} [arrow] Which way its cell moves.
 * @property {() => Draft} apply
 */

/** @type {[arrow: string, down: number, right: number][]} */
const SIDES = [
  ["↑", -1, 0],
  ["↓", 1, 0],
  ["←", 0, -1],
  ["→", 0, 1],
];

/** @param {Puzzle} puzzle @param {Fix} fix @returns {Mend | undefined} */
function clueMend(puzzle, { cell, op, target }) {
  const cage = cageAt(puzzle, cell);
  if (!cage) return undefined;
  return {
    label: `Change ${clueText(cage)} at ${cellName(cell)} to ${clueText({ op, target })}`,
    cells: cage.cells,
    apply: () => withCage(puzzle, cage.cells, { op, target }),
  };
}

/** @param {Puzzle} puzzle @param {Move} move @returns {Mend | undefined} */
function outlineMend(puzzle, { cell, to }) {
  const cage = cageAt(puzzle, to);
  if (!cage) return undefined;
  const side = SIDES.find(([, down, right]) =>
    hasCell(cage.cells, [cell[0] + down, cell[1] + right]),
  );
  return {
    label: `Move ${cellName(cell)} into the ${clueText(cage)} cage at ${cellName(to)}`,
    cells: [cell],
    arrow: side?.[0] ?? "⇄",
    apply: () => withCellMoved(puzzle, cell, to),
  };
}

/** @param {Puzzle} puzzle @param {OtherDigits} mend @returns {Mend} */
function digitsMend(puzzle, { digits }) {
  return {
    label: `Use the digits ${digits[0]} to ${digits.at(-1)}`,
    cells: [],
    apply: () => ({ ...puzzle, digits }),
  };
}

/** What each reading makes of a hidden operator. @type {Record<string, [op: string, label: string]>} */
const READINGS = {
  sums: ["+", "Read every clue with no sign as a sum"],
  products: ["*", "Read every clue with no sign as a product"],
  "hidden-any-size": ["??", "Allow a hidden − or ÷ on any cage"],
};

/** @param {Puzzle} puzzle @param {string} reading @returns {Mend | undefined} */
function readingMend(puzzle, reading) {
  if (!(reading in READINGS)) return undefined;
  const [op, label] = READINGS[reading];
  const cages = puzzle.cages.map((cage) => (cage.op.startsWith("?") ? { ...cage, op } : cage));
  return { label, cells: [], apply: () => ({ ...puzzle, cages }) };
}

/** Likeliest first. @param {Puzzle} puzzle @param {Verdict} verdict @returns {Mend[]} */
export function mendsOf(puzzle, { mends = [], readings = [] }) {
  const changes = mends.map((mend) => {
    if (mend.kind === "digits") return digitsMend(puzzle, mend);
    return mend.kind === "clue" ? clueMend(puzzle, mend) : outlineMend(puzzle, mend);
  });
  const rules = readings.map((reading) => readingMend(puzzle, reading));
  return [...rules, ...changes].filter((mend) => mend !== undefined);
}
