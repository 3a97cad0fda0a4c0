// The card for a solved game, which leads on to the next.

import { Latest } from "../../api.js";
import { showDialog } from "../../dialog.js";
import { button, el, fill, note, row } from "../../dom.js";
import { showBestTimes, standing } from "./best-times.js";
import { clockText } from "./clock.js";
import { nextPuzzle } from "./next-puzzle.js";

/** @import {Context} from "../../main.js" */

/** @param {HTMLElement} root */
export function openBestTimes(root) {
  const body = el("div", { class: "stack" });
  showDialog(root, "Best times", body);
  showBestTimes(body);
}

export class Finish {
  element = el("div", { class: "stack finish", role: "status" });
  #progress = el("div", { class: "stack" });
  #making = new Latest((message) => fill(this.#progress, note("bad", message)));
  #isSolved = false;
  #root;
  #context;

  /** @param {HTMLElement} root @param {Context} context */
  constructor(root, context) {
    this.#root = root;
    this.#context = context;
  }

  draw() {
    const { game } = this.#context;
    if (Boolean(game.solved) === this.#isSolved) return;
    this.#isSolved = game.solved;
    this.close();
    if (!game.solved) return;
    const time = el("strong", {}, `Solved in ${clockText(game.seconds)}.`);
    const cameSolved = game.scanned && game.seconds === 0;
    const words = el(
      "div",
      { class: "stack words", tabindex: 0 },
      this.#progress,
      cameSolved
        ? note("good", "The grid in the picture is solved.")
        : note("good", time, ` ${standing(game) || "Well done!"}`),
    );
    const buttons = row(
      button("Next puzzle", () => this.#next(), { class: "primary" }),
      button("Best times", () => openBestTimes(this.#root)),
      button("Close", () => this.close()),
    );
    fill(this.element, el("section", { class: "card fitted" }, words, buttons));
  }

  #next() {
    const { game, open, go } = this.#context;
    fill(this.#progress, el("p", { class: "muted" }, "Making a puzzle…"));
    this.#making.run(async (signal) => {
      const { puzzle, level } = await nextPuzzle(game, signal);
      open(puzzle, level);
      go("play");
    });
  }

  close() {
    this.#making.abort();
    fill(this.#progress);
    fill(this.element);
  }
}
