// The stored best time for each size and level. They outlast the games that set them.

import { Records } from "./storage.js";

/** @typedef {{size: number, level: string, seconds: number}} Best */

/** @param {any} time */
export const isTime = (time) =>
  Number.isInteger(time?.size) &&
  typeof time.level === "string" &&
  time.seconds >= 0 &&
  Number.isFinite(time.seconds);

/** @type {Records<Best>} */
const records = new Records("best.", isTime);

export const allBestTimes = () => records.all();

/** @param {number} size @param {string} level */
export const bestTime = (size, level) => records.read(`${size}.${level}`);

/** @param {Best} time */
export function keepIfBest(time) {
  const { size, level, seconds } = time;
  if (seconds < (bestTime(size, level)?.seconds ?? Infinity)) {
    records.write(time, `${size}.${level}`);
  }
}
