// Setting and showing the player's best times.

import { about } from "../../api.js";
import { allBestTimes, bestTime, keepIfBest } from "../../best-times.js";
import { el, fill, titleOf } from "../../dom.js";
import { clockText } from "./clock.js";

/** @import {Game} from "../../games.js" */

const WHAT_COUNTS =
  "A time counts if this page made the puzzle and you had no help from a hint, Explain, Watch, " +
  "printed answers or a picture. Combinations, Fill and Mark errors are allowed.";

/** @param {Game} game It has just been solved. */
export function recordTime(game) {
  const { puzzle, level, seconds, hinted } = game;
  if (level && !hinted) keepIfBest({ size: puzzle.size, level, seconds });
}

/** How a solved game stands against the best. @param {Game} game */
export function standing(game) {
  const { puzzle, level, seconds, hinted } = game;
  if (!level) return "";
  const kind = `${puzzle.size}×${puzzle.size} ${titleOf(level)}`;
  const best = bestTime(puzzle.size, level);
  if (!hinted && best?.seconds === seconds) return `That is your best time for ${kind}.`;
  const record = best ? `Your best for ${kind} is ${clockText(best.seconds)}.` : "";
  return hinted ? `You had help, so it sets no best time. ${record}`.trim() : record;
}

/** @param {HTMLElement} place */
export async function showBestTimes(place) {
  // Without the engine, only the order of the levels is lost.
  const levels = (await about().catch(() => undefined))?.levels.map(({ name }) => name) ?? [];
  const bests = allBestTimes().sort(
    (a, b) => a.size - b.size || levels.indexOf(a.level) - levels.indexOf(b.level),
  );
  /** @param {"th" | "td"} tag @param {string[]} texts */
  const line = (tag, ...texts) => el("tr", {}, ...texts.map((text) => el(tag, {}, text)));
  const lines = bests.map(({ size, level, seconds }) =>
    line("td", `${size}×${size}`, titleOf(level), clockText(seconds)),
  );
  fill(
    place,
    lines.length === 0
      ? el("p", {}, "You have no best times yet.")
      : el("table", { class: "best-times" }, line("th", "Size", "Level", "Time"), ...lines),
    el("p", { class: "muted" }, WHAT_COUNTS),
  );
}
