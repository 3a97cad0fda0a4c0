// Whether stored data has the shape that the page can draw. The server judges puzzles.

import { MAX_SIZE } from "./puzzle.js";

/** @param {unknown} value */
export const isInteger = (value) => Number.isInteger(value) || typeof value === "bigint";

/** @param {any} value @param {number} end */
export const isIndex = (value, end) => Number.isInteger(value) && value >= 0 && value < end;

/** @param {any} cell @param {number} size */
export const isCell = (cell, size) => isIndex(cell[0], size) && isIndex(cell[1], size);

/** @param {any} draft */
export function isDraft({ size, digits, id, cages }) {
  /** @param {any} cage */
  const isCage = ({ op, target, cells }) =>
    cells.length > 0 &&
    cells.every((/** @type {any} */ cell) => isCell(cell, size)) &&
    (op === undefined || (typeof op === "string" && isInteger(target)));
  return (
    isIndex(size - 1, MAX_SIZE) &&
    (digits === undefined || (digits.length === size && digits.every(isInteger))) &&
    (id === undefined || typeof id === "string") &&
    cages.every(isCage)
  );
}
