// Reading a clue as it is typed.

import { parseInteger } from "../../json.js";

/** @import {Clue} from "../../puzzle.js" */

/** @type {Record<string, string>} */
const SPELLINGS = { "−": "-", "–": "-", "×": "*", x: "*", "÷": "/", ":": "/", "%": "mod" };
const OPERATOR = String.raw`[-+*/=^|]|\?\??|mod`;
const TARGET_FIRST = new RegExp(`^(?<target>-?\\d+)(?<op>${OPERATOR})$`);
const OPERATOR_FIRST = new RegExp(`^(?<op>${OPERATOR})?(?<target>-?\\d+)$`);

/** @param {string} text */
const plain = (text) =>
  [...text.toLowerCase().replace(/\s/g, "")].map((sign) => SPELLINGS[sign] ?? sign).join("");

/** Whether nothing more can follow this text: a target, then an operator. @param {string} text */
export const isWholeClue = (text) => TARGET_FIRST.test(plain(text)) && !text.endsWith("?");

/** Whether a key can be part of a clue. @param {string} key */
export const isClueKey = (key) => /^([-\d+*/=^|?mod]|mod)$/.test(plain(key)) && key.length === 1;

/** As in puzzle files: `12+` or `+12`; a bare number is a given on one cell, and else hides its operator.
 * @param {string} text @param {number} cells @param {boolean} negatives Whether any digit is negative.
 * @returns {Clue | undefined} */
export function parseClue(text, cells, negatives) {
  const typed = plain(text);
  if (cells === 1 && negatives && /^-\d+$/.test(typed))
    return { op: "=", target: parseInteger(typed) };
  const parts = (TARGET_FIRST.exec(typed) ?? OPERATOR_FIRST.exec(typed))?.groups;
  return parts && { op: cells === 1 ? "=" : (parts.op ?? "?"), target: parseInteger(parts.target) };
}
