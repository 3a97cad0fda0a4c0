// Adding or removing one wall of a draft, which splits a cage or joins two.

import { cageAt, hasCell, readingOrder } from "../../puzzle.js";

/** @import {Cell, Draft, DraftCage} from "../../puzzle.js" */

/** @param {Draft} draft @param {Cell} a @param {Cell} b */
export const hasWall = (draft, a, b) => cageAt(draft, a) !== cageAt(draft, b);

/** A cage of these cells, with another's target. Only a lone cell is a given.
 * @param {DraftCage | undefined} source @param {Cell[]} cells @returns {DraftCage} */
function reshaped(source, cells) {
  const cage = { cells: cells.toSorted(readingOrder) };
  if (!source?.op) return cage;
  const op = cells.length === 1 ? "=" : source.op === "=" ? "?" : source.op;
  return { op, target: source.target, ...cage };
}

/** The clue that comes first stays, as that is where the joined cage would print it.
 * @param {DraftCage[]} cages */
function joined(cages) {
  const inOrder = cages.toSorted((a, b) => readingOrder(a.cells[0], b.cells[0]));
  const cells = inOrder.flatMap((cage) => cage.cells);
  const source = inOrder.find((cage) => cage.op);
  return reshaped(source, cells);
}

/** Each cell goes to the side of the wall that it is fewer steps from, so a wall across a block runs
 * right through it. The part with the first cell keeps the clue.
 * @param {DraftCage} cage @param {Cell} a @param {Cell} b */
function split(cage, a, b) {
  const reached = [a, b];
  const sideOfA = [a];
  for (const from of reached) {
    for (const cell of cage.cells) {
      const steps = Math.abs(cell[0] - from[0]) + Math.abs(cell[1] - from[1]);
      if (steps !== 1 || hasCell(reached, cell)) continue;
      reached.push(cell);
      if (hasCell(sideOfA, from)) sideOfA.push(cell);
    }
  }
  const parts = [sideOfA, cage.cells.filter((cell) => !hasCell(sideOfA, cell))];
  const [first] = cage.cells.toSorted(readingOrder);
  return parts.map((cells) => reshaped(hasCell(cells, first) ? cage : undefined, cells));
}

/** @param {Draft} draft @param {Cell} a @param {Cell} b Next to `a`. @returns {Draft} */
export function withWallToggled(draft, a, b) {
  const [one, other] = [a, b].map((cell) => cageAt(draft, cell) ?? { cells: [cell] });
  let made = [one, other];
  if (hasWall(draft, a, b)) made = [joined(made)];
  else if (one === other) made = split(one, a, b);
  const cages = [...draft.cages.filter((cage) => cage !== one && cage !== other), ...made];
  return { ...draft, cages: cages.sort((x, y) => readingOrder(x.cells[0], y.cells[0])) };
}
