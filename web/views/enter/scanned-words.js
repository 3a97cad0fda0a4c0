// What the page says about the handwriting in a reading.

import { counted } from "../../dom.js";
import { allCells, cellName, numberText, readingOrder } from "../../puzzle.js";
import { digitsRead, marksRead, openDoubts } from "./scanned.js";

/** @import {Cell, Draft, Integer} from "../../puzzle.js" */

const MOST_CELLS_NAMED = 5;

/** @param {Cell[]} cells */
function named(cells) {
  const names = cells.toSorted(readingOrder).map(cellName);
  const rest = names.length > MOST_CELLS_NAMED ? names.splice(MOST_CELLS_NAMED - 1) : [];
  const all = rest.length > 0 ? [...names, `${rest.length} other cells`] : names;
  return new Intl.ListFormat("en-GB").format(all);
}

/** @param {Cell} cell @param {Integer[]} digits The likeliest first. */
export function questionAbout(cell, digits) {
  const [likeliest, ...others] = digits.map(numberText);
  if (!likeliest) return `What is written in ${cellName(cell)}?`;
  const question = others.length > 0 ? `, or is it ${others.join(" or ")}?` : ". Is it?";
  return `${cellName(cell)} looks like ${likeliest}${question}`;
}

/** @param {Draft} draft */
export function whatWasRead(draft) {
  const digits = digitsRead(draft).length;
  const marked = allCells(draft.size).filter((cell) => marksRead(draft, cell).length > 0).length;
  const parts = [
    digits > 0 && `${digits} of your digits`,
    marked > 0 && `your pencil marks in ${counted(marked, "cell")}`,
  ].filter(Boolean);
  return parts.length > 0 ? `This reading has ${parts.join(", and ")}.` : "";
}

/** @param {Draft} draft */
export function whatIsUnmarked(draft) {
  const cells = draft.scan?.unmarked ?? [];
  const them = cells.length === 1 ? "that cell is" : "those cells are";
  return cells.length > 0
    ? `The scanner was not sure of the marks in ${named(cells)}, so ${them} left unmarked.`
    : "";
}

/** What comes of going on with cards that have no answer. @param {Draft} draft */
export function whatIsUnchecked(draft) {
  const doubts = openDoubts(draft);
  const cells = doubts.filter(({ digits }) => digits).map(({ cell }) => cell);
  const [digitIs, itIs] = cells.length === 1 ? ["digit", "it is"] : ["digits", "they are"];
  const others = doubts.length - cells.length;
  return [
    cells.length > 0 && `Until you check the ${digitIs} in ${named(cells)}, ${itIs} left out.`,
    others > 0 &&
      `With ${counted(others, "doubt")} about the puzzle unchecked, it may differ from yours.`,
  ]
    .filter(Boolean)
    .join(" ");
}
