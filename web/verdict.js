// What the engine found out about a puzzle's solutions, in words and as marks.

import { counted, note } from "./dom.js";
import { cageCells, hasCell } from "./puzzle.js";

/** @import {Mark} from "./board.js" */
/** @import {Cell, Clue, Draft, Integer} from "./puzzle.js" */
/** @typedef {Clue & {kind: "clue", cell: Cell}} Fix */
/** @typedef {{kind: "move", cell: Cell, to: Cell}} Move A cell, and the first cell of the cage that it should join. */
/** @typedef {{kind: "digits", digits: Integer[], line: string}} OtherDigits `line` declares them in a file. */
/** @typedef {{status: string, conflict?: Cell[], mends?: (Fix | Move | OtherDigits)[], ambiguous?: Cell[], readings?: string[]}} Verdict */

/** @param {Verdict} verdict */
export function verdictNote({ status, conflict, mends, ambiguous, readings }) {
  if (status === "unique") return note("good", "This puzzle has exactly one solution.");
  if (status === "multiple") {
    const doubt = ambiguous?.length && ` The ${ambiguous.length} cells marked ? differ between them.`;
    const killer =
      readings?.includes("killer-sudoku") &&
      " As a Killer Sudoku it has exactly one, but cagework has no rule for boxes.";
    return note("warn", "This puzzle has more than one solution.", doubt || "", killer || "");
  }
  if (status === "none") {
    const verb = conflict?.length === 1 ? "be filled" : "all be filled together";
    const cause =
      conflict?.length && ` The ${counted(conflict.length, "cage")} marked ! cannot ${verb}.`;
    const other = mends?.find((mend) => mend.kind === "digits");
    const cure = readings?.length
      ? " It may allow − and ÷ on over two cells, as TomTom does."
      : " A clue or a cage's outline may be miscopied.";
    const advice = other
      ? ` But with digits from ${other.digits[0]}, the puzzle has exactly one solution. A file says so with the line “${other.line}”.`
      : cure;
    return note("bad", "This puzzle has no solution.", cause || "", advice);
  }
  return note("warn", "The solver ran out of time on this puzzle.");
}

/** @param {Draft} puzzle @param {Verdict} [verdict] @returns {(cell: Cell) => (Mark | false)[]} */
export function verdictMarks(puzzle, verdict) {
  const conflict = cageCells(puzzle, verdict?.conflict ?? []);
  const doubt = verdict?.ambiguous ?? [];
  return (cell) => [hasCell(conflict, cell) && "conflict", hasCell(doubt, cell) && "doubt"];
}
