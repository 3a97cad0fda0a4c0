// A saved game, for people.

import { dayName } from "../../daily.js";
import { titleOf } from "../../dom.js";
import { puzzleName } from "../../puzzle.js";
import { clockText } from "./clock.js";

/** @import {Game} from "../../games.js" */

/** @param {Game} game */
export const gameTitle = ({ puzzle, level, daily }) =>
  daily ? `Daily · ${dayName(daily)}` : puzzleName(puzzle) + (level ? ` · ${titleOf(level)}` : "");

/** @param {Game} game */
export function progressText({ entries, solved, seconds }) {
  const filled = entries.filter(({ digit }) => digit !== null).length;
  return `${solved ? "Solved" : `${filled} of ${entries.length} cells`} · ${clockText(seconds)}`;
}
