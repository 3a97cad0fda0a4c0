// New puzzles from the engine, with the page's own advice when there are none.

import { kindOf, post } from "./api.js";

/** @import {Integer, Puzzle} from "./puzzle.js" */
/**
 * @typedef {object} Recipe The fields of the `generate` call that the page offers.
 * @property {number} size
 * @property {string} [level]
 * @property {string} [ops]
 * @property {boolean} [hidden]
 * @property {Integer[]} [digits]
 * @property {string} [preset]
 * @property {number} [max_target]
 * @property {boolean} [no_repeats]
 * @property {boolean} [every_op]
 * @property {number} [seed]
 */

/** Up to this size the engine makes a seed's earlier puzzles too, so as not to repeat one. */
const LARGEST_SIZE_MADE_TOGETHER = 4;
const LONGEST_CALL_SECONDS = 60;
const GRADING_SECONDS = 2;

/** The engine searched, and found no puzzle for the order. */
export class NoSuchPuzzle extends Error {}

/** A small grid with few operators may have no puzzle of a level, and only a search can tell.
 * Such a puzzle comes soon or not at all, so it is not waited for. @param {Recipe} recipe */
function secondsFor({ size, ops = "+-*/", digits, max_target, every_op }) {
  const isNarrow = ops.length < 4 || digits || max_target !== undefined || every_op;
  return isNarrow && size <= 6 ? size : 30;
}

/** A puzzle that was scanned or entered has no level until it is graded, which may fail.
 * @param {{puzzle: Puzzle, level?: string}} game @param {AbortSignal} signal
 * @returns {Promise<string | undefined>} */
export const levelOf = async ({ puzzle, level }, signal) =>
  level ?? (await post("grade", { puzzle, timeout: GRADING_SECONDS }, signal)).level ?? undefined;

export const freshSeed = () => crypto.getRandomValues(new Uint32Array(1))[0];

/** The engine's own advice names options that the page lacks.
 * @param {Recipe} recipe @param {boolean} isLate */
function advice({ size, level, ops, digits, preset, max_target, no_repeats, every_op }, isLate) {
  /** @type {[string, unknown][]} */
  const changes = [
    ["a higher largest target", max_target !== undefined],
    ["not using every operator", every_op],
    ["allowing repeats", no_repeats && !preset],
    ["more operators", ops && ops.length < 4 && !every_op],
    ["the usual digits", digits],
    ["another level", level],
    [size > 6 ? "a smaller size" : "a larger size", true],
  ];
  const open = changes.filter(([, applies]) => applies).map(([change]) => change);
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(open);
  return `No ${size}×${size} puzzle with these choices was found${isLate ? " in time" : ""}. Try ${list}.`;
}

/** @param {Recipe} recipe @param {{start?: number, count?: number}} part @param {AbortSignal} signal */
async function order(recipe, part, signal) {
  const timeout = Math.min(LONGEST_CALL_SECONDS, secondsFor(recipe) * (part.count ?? 1));
  try {
    return await post("generate", { ...recipe, ...part, timeout }, signal);
  } catch (error) {
    const kind = kindOf(error);
    if (kind !== "impossible" && kind !== "stopped") throw error;
    throw new NoSuchPuzzle(advice(recipe, kind === "stopped"), { cause: error });
  }
}

/** @param {Recipe} recipe @param {AbortSignal} signal @returns {Promise<{puzzle: Puzzle, level: string}>} */
export async function generate(recipe, signal) {
  const seed = recipe.seed ?? freshSeed();
  const { size, digits, cages, level } = await order({ ...recipe, seed }, {}, signal);
  return { puzzle: { size, digits, cages }, level };
}

/** A run of a seed's puzzles, with the ids from which a printed page takes that seed.
 * @param {Recipe} recipe @param {{start: number, count: number}} run
 * @param {(index: number) => void} onProgress @param {AbortSignal} signal */
export async function generateMany(recipe, { start, count }, onProgress, signal) {
  const atOnce = recipe.size <= LARGEST_SIZE_MADE_TOGETHER ? count : 1;
  /** @type {Puzzle[]} */
  const made = [];
  while (made.length < count) {
    onProgress(start + made.length);
    const { puzzles } = await order(recipe, { start: start + made.length, count: atOnce }, signal);
    for (const { size, digits, id, cages } of puzzles) made.push({ size, digits, id, cages });
  }
  return made;
}
