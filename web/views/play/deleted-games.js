// Deleted games, which can be brought back until the tab is closed. They are not in localStorage,
// so that deleting still makes room there.

import { preferImported } from "../../games-file.js";
import { deleteGame, isGame, keyOf } from "../../games.js";
import { TabMemory } from "../../tab.js";

/** @import {Game} from "../../games.js" */

/** @type {TabMemory<Game[]>} */
const memory = new TabMemory("deleted", (games) => games.every(isGame));

/** The last deleted first. */
export const deletedGames = () => memory.read() ?? [];

/** @param {Game} game */
const allBut = (game) =>
  deletedGames().filter(
    ({ puzzle, opened }) => opened !== game.opened || keyOf(puzzle) !== keyOf(game.puzzle),
  );

/** @param {Game} game */
export function discard(game) {
  memory.write([game, ...allBut(game)]);
  deleteGame(game);
}

/** If its puzzle has been played again since, Undo in that game brings back the newer grid.
 * @param {Game} game */
export function restore(game) {
  preferImported(game);
  memory.write(allBut(game));
}
