// Reading a puzzle's own digits from a text box.

import { parseInteger } from "./json.js";
import { MAX_SIZE } from "./puzzle.js";

/** @import {Integer} from "./puzzle.js" */

/** @param {string} text */
const plain = (text) => text.trim().replaceAll("−", "-");

/** The ends of `0..5` or `0 to 5`. @param {string} text */
const rangeIn = (text) =>
  /^(-?\d+)\s*(?:\.\.|to)\s*(-?\d+)$/.exec(plain(text))?.slice(1).map(BigInt);

/** @param {string} text */
function wordsIn(text) {
  const [low, high] = rangeIn(text) ?? [];
  if (low === undefined || high - low >= MAX_SIZE) return plain(text).split(/[\s,]+/);
  return Array.from({ length: Number(high - low) + 1 }, (_, step) => String(low + BigInt(step)));
}

/** `0..5` or `2 3 5 7` in rising order, or none at all if the text is not a set of digits.
 * @param {string} text @returns {Integer[]} */
export function digitsIn(text) {
  const words = wordsIn(text).filter(Boolean);
  const digits = words.every((word) => /^-?\d+$/.test(word)) ? words.map(parseInteger) : [];
  return new Set(digits).size === digits.length ? digits.sort((a, b) => (a < b ? -1 : 1)) : [];
}

/** Nothing for an empty box, which means 1 to the size.
 * @param {string} text @param {number} size @returns {Integer[] | undefined} */
export function parseDigits(text, size) {
  if (!plain(text)) return undefined;
  const digits = digitsIn(text);
  if (digits.length === size) return digits;
  throw new Error(`A ${size}×${size} grid needs ${size} different digits, such as 0..${size - 1}.`);
}

/** The text for another size: a range keeps its start, and a list cannot be kept.
 * @param {string} text @param {number} size */
export function resizedDigits(text, size) {
  if (digitsIn(text).length === size) return text;
  const [low] = rangeIn(text) ?? [];
  return low === undefined ? "" : `${low}..${low + BigInt(size - 1)}`;
}
