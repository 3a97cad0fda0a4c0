// Starting a game from the digits and pencil marks in a picture.

import { isInProgress, saveGame } from "../../games.js";
import { notify, withdraw } from "../../notices.js";
import { allCells } from "../../puzzle.js";
import { entryAt, rewrite } from "../play/moves.js";
import { whatIsUnchecked } from "./scanned-words.js";
import { digitRead, marksRead } from "./scanned.js";

/** @import {Entry, Game} from "../../games.js" */
/** @import {Cell, Draft} from "../../puzzle.js" */

const REPLACED = "The grid is now as in the picture. Undo brings yours back.";
const MOVED_ON = "Your game has moved on since the picture, and goes on from there.";

/** @param {Entry} entry */
const onView = ({ digit, notes }) => (digit === null ? `(${notes})` : String(digit));

/** Makes a game's digits and marks those of a reading, in one move. It does so once for the same
 * reading, so that going back to look at the picture costs no progress.
 * @param {Game} game @param {Draft} draft */
export function giveWriting(game, draft) {
  withdraw("scanned");
  if (!draft.scan) return;
  /** @param {Cell} cell */
  const read = (cell) => ({ digit: digitRead(draft, cell), notes: marksRead(draft, cell) });
  const cells = allCells(draft.size);
  const writing = cells.map(read).map(onView).join(" ");
  const differs = writing !== cells.map((cell) => onView(entryAt(game, cell))).join(" ");
  const scanned = `${draft.scan.name} ${writing}`;
  const isNew = scanned !== game.scanned;
  const hasWork = isInProgress(game) || game.solved;
  if (isNew && differs) {
    rewrite(game, read);
    // This took no time on the clock, so the game can set no best time.
    Object.assign(game, { solved: false, hinted: true });
  }
  saveGame(Object.assign(game, { scanned }));

  const change = differs && (isNew ? hasWork && REPLACED : MOVED_ON);
  const words = [change, whatIsUnchecked(draft)].filter(Boolean).join(" ");
  if (!words) return;
  notify("scanned", "info", words);
  addEventListener("hashchange", () => withdraw("scanned"), { once: true });
}
