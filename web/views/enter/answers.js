// The ways to settle a doubt, each as the draft that it leads to.

import { cageAt, clueText, digitsOf, numberText } from "../../puzzle.js";
import { parseClue } from "./clue.js";
import { withCage } from "./draft.js";
import { withClueChecked, withDoubts, withoutDoubts, withWriting } from "./scanned.js";
import { hasWall, withWallToggled } from "./walls.js";

/** @import {Cell, Clue, Doubt, Draft, Integer} from "../../puzzle.js" */
/** @typedef {{label: string, apply: () => Draft}} Answer */

/** Adds or removes a wall. A cage that this leaves without its printed clue becomes a doubt.
 * @param {Draft} draft @param {Cell} a @param {Cell} b */
export function withWallMended(draft, a, b) {
  const mended = withWallToggled(draft, a, b);
  const doubts = mended.cages.flatMap((cage) => {
    const [cell] = cage.cells;
    if (draft.cages.includes(cage)) return [];
    if (!cage.op) return [{ cell, message: "This new cage needs its clue." }];
    const isAsBefore = cage.op === cageAt(draft, cell)?.op;
    return isAsBefore ? [] : [{ cell, message: "This cage has a new shape. Is its clue right?" }];
  });
  const unsure = doubts.map(({ cell }) => cell);
  return withDoubts(withClueChecked(mended, unsure), doubts);
}

/** @param {Draft} draft @param {Doubt} doubt @param {Cell} neighbour @returns {Answer[]} */
function wallAnswers(draft, doubt, neighbour) {
  const [keep, change] = hasWall(draft, doubt.cell, neighbour)
    ? ["Keep the wall", "Remove it"]
    : ["Keep it open", "Add a wall"];
  const settled = withoutDoubts(draft, (other) => other === doubt);
  return [
    { label: keep, apply: () => settled },
    { label: change, apply: () => withWallMended(settled, doubt.cell, neighbour) },
  ];
}

/** On a button, `80?` would read as a question. @param {Clue} clue */
const labelOf = (clue) => clueText(clue).replace(/\?+$/, " alone");

/** @param {Draft} draft @param {Doubt} doubt @returns {Answer[]} */
function clueAnswers(draft, { cell, alternatives = [] }) {
  const cage = cageAt(draft, cell);
  if (!cage?.op) return [];
  const settled = withClueChecked(draft, cage.cells);
  const negatives = digitsOf(draft).some((digit) => digit < 0);
  // In a cage of one cell, 3+ and 3 are the same clue.
  const others = new Map(
    alternatives.flatMap((text) => {
      const clue = parseClue(text, cage.cells.length, negatives);
      return clue ? [[labelOf(clue), clue]] : [];
    }),
  );
  const read = labelOf(/** @type {Clue} */ (cage));
  others.delete(read);
  return [
    { label: `Keep ${read}`, apply: () => settled },
    ...[...others].map(([label, clue]) => ({
      label,
      apply: () => withCage(settled, cage.cells, clue),
    })),
  ];
}

/** @param {Draft} draft @param {Cell} cell @param {Integer[]} likely @returns {Answer[]} */
const digitAnswers = (draft, cell, likely) =>
  [...likely.filter((digit) => digitsOf(draft).includes(digit)), null].map((digit) => ({
    label: digit === null ? "Empty" : numberText(digit),
    apply: () => withWriting(draft, cell, digit),
  }));

/** What was read comes first. A cage with no clue has none.
 * @param {Draft} draft @param {Doubt} doubt @returns {Answer[]} */
export function answersTo(draft, doubt) {
  if (doubt.corners) {
    return [{ label: "Keep them", apply: () => withoutDoubts(draft, (other) => other === doubt) }];
  }
  if (doubt.digits) return digitAnswers(draft, doubt.cell, doubt.digits);
  return doubt.neighbour ? wallAnswers(draft, doubt, doubt.neighbour) : clueAnswers(draft, doubt);
}
