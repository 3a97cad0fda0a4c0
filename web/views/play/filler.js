// Filling a selection, a cage or the grid with candidates.

import { Latest } from "../../api.js";
import { el, fill, note } from "../../dom.js";
import { cellName } from "../../puzzle.js";
import { candidatesFor } from "./combinations.js";
import { entryAt, fillNotes, marksOf } from "./moves.js";

/** @import {Game} from "../../games.js" */
/** @import {Cell} from "../../puzzle.js" */

export class Filler {
  element = el("div", { class: "stack", role: "status" });
  #work = new Latest((message) => fill(this.element, note("bad", message)));
  #game;
  #change;

  /** @param {Game} game @param {(move: () => void) => void} change */
  constructor(game, change) {
    this.#game = game;
    this.#change = change;
  }

  /** @param {Cell[]} cells */
  fill(cells) {
    const game = this.#game;
    const empty = cells.filter((cell) => entryAt(game, cell).digit === null);
    if (empty.length === 0) return fill(this.element, note("info", "No empty cell is chosen."));
    this.#work.run(async (signal) => {
      const candidates = await candidatesFor(game, empty, signal);
      const before = marksOf(game).flat().join(";");
      this.#change(() => fillNotes(game, candidates));
      const stuck = candidates.find(({ digits }) => digits.length === 0);
      const isSame = marksOf(game).flat().join(";") === before;
      fill(
        this.element,
        stuck
          ? note(
              "warn",
              `Nothing fits ${cellName(stuck.cell)}. A digit is wrong, or the right combination is struck out.`,
            )
          : isSame && note("info", "Those marks are up to date."),
      );
    });
  }

  hush() {
    fill(this.element);
  }

  /** Candidates that are on their way are for the digits as they were. */
  abort() {
    this.#work.abort();
  }
}
