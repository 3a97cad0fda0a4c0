// Reading a puzzle's own digits from a text box.

import { parseInteger } from "./json.js";

/** @import {Integer} from "./puzzle.js" */

/** `0..5` or `2 3 5 7`, in rising order; nothing for an empty box, which means 1 to the size.
 * @param {string} text @param {number} size @returns {Integer[] | undefined} */
export function parseDigits(text, size) {
  const plain = text.trim().replaceAll("−", "-");
  if (!plain) return undefined;
  const [, low, high] = /^(-?\d+)\s*(?:\.\.|to)\s*(-?\d+)$/.exec(plain) ?? [];
  const words =
    low && BigInt(high) - BigInt(low) === BigInt(size - 1)
      ? Array.from({ length: size }, (_, step) => String(BigInt(low) + BigInt(step)))
      : plain.split(/[\s,]+/);
  const digits = words.every((word) => /^-?\d+$/.test(word)) ? words.map(parseInteger) : [];
  if (digits.length !== size || new Set(digits).size !== size) {
    throw new Error(
      `A ${size}×${size} grid needs ${size} different digits, such as 0..${size - 1}.`,
    );
  }
  return digits.sort((a, b) => (a < b ? -1 : 1));
}
