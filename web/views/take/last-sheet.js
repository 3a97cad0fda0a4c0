// The worksheet that was downloaded last, so that its answers can be had at any time after.

import { counted, whenText } from "../../dom.js";
import { puzzleName } from "../../puzzle.js";
import { isDraft } from "../../shapes.js";
import { Records } from "../../storage.js";
import { TabMemory } from "../../tab.js";

/** @import {Puzzle} from "../../puzzle.js" */
/**
 * @typedef {object} Sheet
 * @property {string} name Its file's, with no ending.
 * @property {Puzzle[]} puzzles
 * @property {{title?: string}} layout Fields of the `print` call.
 * @property {string} [seed] If it has new puzzles.
 * @property {number} made In milliseconds since 1970.
 */

/** @param {any} sheet */
const isSheet = ({ name, puzzles, layout, made }) =>
  typeof name === "string" &&
  puzzles.length > 0 &&
  puzzles.every(isDraft) &&
  layout instanceof Object &&
  Number.isFinite(made);

/** @type {TabMemory<Sheet>} */
const inTab = new TabMemory("sheet", isSheet);
/** @type {Records<Sheet>} */
const inAnyTab = new Records("sheet", isSheet);

/** This tab's, or else the latest of any tab. */
export const lastSheet = () => inTab.read() ?? inAnyTab.read();

/** @param {Sheet} sheet */
export function keepSheet(sheet) {
  inTab.write(sheet);
  inAnyTab.write(sheet);
}

/** @param {Sheet} sheet */
export function sheetText({ puzzles, layout, seed, made }) {
  const content = puzzles.length > 1 ? counted(puzzles.length, "puzzle") : puzzleName(puzzles[0]);
  const parts = [layout.title && `“${layout.title}”`, content, seed && `seed ${seed}`];
  return [...parts, whenText(made)].filter(Boolean).join(" · ");
}
