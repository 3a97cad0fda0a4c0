// New puzzles from the server.

import { post } from "./api.js";

/** @import {Integer, Puzzle} from "./puzzle.js" */
/** @typedef {{size: number, level?: string, ops?: string, hidden?: boolean, digits?: Integer[]}} Recipe */

/** @param {Recipe} recipe @param {AbortSignal} signal @returns {Promise<{puzzle: Puzzle, level: string}>} */
export async function generate(recipe, signal) {
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  const { size, digits, cages, level } = await post("generate", { ...recipe, seed }, signal);
  return { puzzle: { size, digits, cages }, level };
}
