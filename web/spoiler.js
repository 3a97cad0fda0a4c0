// A view that shows the solution costs an unfinished game its best time, as a hint does.

import { el } from "./dom.js";
import { savedGame, saveGame } from "./games.js";

/** @import {Game} from "./games.js" */

const WARNING = "If you step through this, your game will set no best time.";

/** @param {Game} game */
const maySetBestTime = ({ level, hinted, solved }) => Boolean(level) && !hinted && !solved;

export class Spoiler {
  #puzzle;
  #matters;

  /** @param {Game} game */
  constructor(game) {
    this.#puzzle = game.puzzle;
    this.#matters = maySetBestTime(game);
  }

  /** A warning, while there is a best time to lose. */
  warning() {
    return this.#matters && el("p", { class: "muted" }, WARNING);
  }

  /** Notes that the player has seen some of the solution. */
  reveal() {
    if (!this.#matters) return;
    this.#matters = false;
    // Another tab may have played on since this view opened.
    const game = savedGame(this.#puzzle);
    if (game && maySetBestTime(game)) saveGame({ ...game, hinted: true });
  }
}
