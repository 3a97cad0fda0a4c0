// Which rules the grid breaks, and whether it is solved. A finish counts even if the engine has gone.

import { Latest, post } from "../../api.js";
import { el, fill, note } from "../../dom.js";
import { keyOf } from "../../games.js";
import { gridOf } from "./moves.js";

/** @import {Game} from "../../games.js" */
/** @import {Cell} from "../../puzzle.js" */
/** @typedef {{correct: boolean, complete: boolean, violations: {cells: Cell[]}[]}} Check */

const RETRY_MS = 2000;
/** The solution is only a standby, so a very hard puzzle goes without. */
const SOLVE_SECONDS = 3;

/** The engine's solutions as text, by puzzle, for as long as the page is open. @type {Map<string, string>} */
const solutions = new Map();

export class Referee {
  element = el("div", { class: "stack", role: "status" });
  /** The cells that break a rule. @type {Cell[]} */
  broken = [];
  /** Whether the grid is full and not yet judged. The clock waits, since this may be the finish. */
  isDeciding = false;
  #checking = new Latest((message) => this.#onFailure(message));
  // The next check tells the player what is wrong with the engine.
  #solving = new Latest(() => {});
  #hasAskedSolution = false;
  #retry = 0;
  #game;
  #onRuling;

  /** @param {Game} game @param {(solved: boolean) => void} onRuling */
  constructor(game, onRuling) {
    this.#game = game;
    this.#onRuling = onRuling;
  }

  check() {
    const { puzzle } = this.#game;
    const grid = gridOf(this.#game);
    clearTimeout(this.#retry);
    this.#checking.abort();
    if (String(grid) === solutions.get(keyOf(puzzle)))
      return this.#rule({ correct: true, complete: true, violations: [] });
    this.isDeciding = !grid.flat().includes(null);
    this.#checking.run(async (signal) => {
      this.#rule(await post("check", { puzzle, grid }, signal));
      this.#keepSolution();
    });
  }

  #keepSolution() {
    const { puzzle, solved } = this.#game;
    if (solved || this.#hasAskedSolution || solutions.has(keyOf(puzzle))) return;
    this.#hasAskedSolution = true;
    this.#solving.run(async (signal) => {
      const fields = { puzzle, first: true, no_diagnose: true, timeout: SOLVE_SECONDS };
      const found = (await post("solve", fields, signal)).solutions?.[0];
      if (found) solutions.set(keyOf(puzzle), String(found));
    });
  }

  /** @param {Check} check */
  #rule({ correct, complete, violations }) {
    this.isDeciding = false;
    this.broken = violations.flatMap(({ cells }) => cells);
    this.#say(
      complete && !correct && "The grid is full, but it breaks a rule. A hint will show where.",
    );
    this.#onRuling(correct && complete);
  }

  /** @param {string} message */
  #onFailure(message) {
    const { solved } = this.#game;
    this.broken = [];
    if (this.isDeciding && !solved) {
      this.#say(`The clock is stopped until the grid can be checked. ${message}`);
      this.#retry = setTimeout(() => this.check(), RETRY_MS);
    } else this.#say(!solved && message);
    this.#onRuling(solved);
  }

  /** A screen reader would repeat a message that was written again. @param {string | false} text */
  #say(text) {
    if (text !== this.element.textContent) fill(this.element, text && note("bad", text));
  }

  end() {
    clearTimeout(this.#retry);
    this.#checking.abort();
    this.#solving.abort();
  }
}
