// Starting a game from the digits in a picture.

import { isInProgress, saveGame } from "../../games.js";
import { notify } from "../../notices.js";
import { allCells } from "../../puzzle.js";
import { gridOf, placeDigits } from "../play/moves.js";
import { digitRead, digitsRead } from "./scanned.js";

/** @import {Game} from "../../games.js" */
/** @import {Draft, Integer} from "../../puzzle.js" */

/** Makes a game's digits those of the draft, in one move. It does so once for the same digits, so
 * that going back to look at the picture costs no progress.
 * @param {Game} game @param {Draft} draft */
export function giveDigits(game, draft) {
  const scanned = digitsRead(draft).join(" ");
  if (scanned === (game.scanned ?? "")) return;
  const before = gridOf(game);
  /** @type {[number, number, Integer | null][]} */
  const digits = allCells(draft.size).map((cell) => [...cell, digitRead(draft, cell)]);
  const changes = digits.filter(([row, column, digit]) => before[row][column] !== digit);
  game.scanned = scanned;
  if (scanned && changes.length > 0) {
    if (isInProgress(game) || game.solved) {
      notify("kept", "info", "The digits are now the picture's. Undo brings yours back.");
    }
    placeDigits(game, changes);
    // These digits took no time on the clock, so the game can set no best time.
    Object.assign(game, { solved: false, hinted: true });
  }
  saveGame(game);
}
