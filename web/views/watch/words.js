// A search's events and figures, for people.

import { counted } from "../../dom.js";
import { cellName, numberText } from "../../puzzle.js";

/** @import {Cell, Integer} from "../../puzzle.js" */
/** @import {Replay} from "./replay.js" */

const MOST_CELLS_NAMED = 3;

/** @param {number} count */
export const grouped = (count) => count.toLocaleString("en");

/** @param {number} micros */
export function duration(micros) {
  if (micros < 1000) return `${micros} µs`;
  return micros < 1e6 ? `${(micros / 1000).toFixed(1)} ms` : `${(micros / 1e6).toFixed(1)} s`;
}

/** @param {{cells: Cell[], digits: Integer[]}} change */
function placements({ cells, digits }) {
  if (cells.length > MOST_CELLS_NAMED) return `new digits in ${cells.length} cells`;
  return cells.map((cell, index) => `${cellName(cell)} = ${numberText(digits[index])}`).join(", ");
}

/** The latest event, in a sentence. @param {Replay} replay */
export function tell({ event, undone }) {
  switch (event?.event) {
    case "assign":
      return `Try ${placements(event)}.`;
    case "reject":
      return `Dead end: that breaks ${event.reason}.`;
    case "prune":
      return `${cellName(event.cell)} loses ${event.removed.map(numberText).join(", ")}, by ${event.reason}.`;
    case "wipe-out":
      return `Wipe-out: ${cellName(event.cell)} has no candidate left.`;
    case "backtrack":
      return `Backtrack: take back ${undone.length > MOST_CELLS_NAMED ? `${undone.length} cells` : undone.map(cellName).join(", ")}.`;
    case "move":
      return `Write ${placements(event)}, leaving ${counted(event.violations, "violation")}.`;
    case "solution":
      return "Solved.";
    default:
      return "Start from the empty grid.";
  }
}
