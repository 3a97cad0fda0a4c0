// The combinations that still fit the cursor's cage. The player can strike them out.

import { Latest, post } from "../../api.js";
import { button, el, fill, note } from "../../dom.js";
import { cageAt, cellName, clueText, numberText } from "../../puzzle.js";
import { Records } from "../../storage.js";
import { combinationKey, gridOf, struckIn } from "./moves.js";

/** @import {Game} from "../../games.js" */
/** @import {Cage, Cell, Integer} from "../../puzzle.js" */
/** @typedef {{cell: Cell, digits: Integer[]}} Candidates */
/** @typedef {{combinations: Integer[][], truncated: boolean, candidates: Candidates[]}} Answer */

/** @type {Records<{shown: boolean}>} */
const choice = new Records("combinations", ({ shown }) => typeof shown === "boolean");

export class Combinations {
  element = el("section", { class: "fitting", "aria-label": "Combinations", hidden: true });
  shown = choice.read()?.shown ?? false;
  /** The cage and the digits that the list is for. */
  #asked = "";
  #work = new Latest((message) => fill(this.element, note("bad", message)));
  #drawStrikes = () => {};
  #game;
  #onStrike;

  /** @param {Game} game @param {(cage: Cage, key: string) => void} onStrike */
  constructor(game, onStrike) {
    this.#game = game;
    this.#onStrike = onStrike;
  }

  toggle() {
    this.shown = !this.shown;
    this.#asked = "";
    fill(this.element);
    choice.write({ shown: this.shown });
  }

  /** Asks the engine only if the cage or the digits have changed. @param {Cell} cell */
  follow(cell) {
    const { puzzle, solved } = this.#game;
    const [cage, grid] = [cageAt(puzzle, cell), gridOf(this.#game)];
    this.element.hidden = !this.shown || solved;
    if (this.element.hidden || !cage) return;
    this.#drawStrikes();
    const question = `${cage.cells[0]};${grid}`;
    if (question === this.#asked) return;
    this.#asked = question;
    this.#work.run(async (signal) =>
      this.#show(cage, await post("combinations", { puzzle, cell, grid }, signal)),
    );
  }

  /** @param {Cage} cage @param {Answer} answer */
  #show(cage, { combinations, truncated }) {
    const keys = combinations.map(combinationKey);
    const buttons = combinations.map((digits, index) =>
      button(digits.map(numberText).join(" "), () => this.#onStrike(cage, keys[index])),
    );
    const name = `The ${clueText(cage)} cage at ${cellName(cage.cells[0])}. Press one to strike it out.`;
    const none = truncated ? "Too many to list." : "Nothing fits with the digits now placed.";
    const remark = keys.length === 0 ? none : truncated && `These are the first ${keys.length}.`;
    const items = buttons.map((each) => el("li", {}, each));
    fill(
      this.element,
      el("strong", {}, clueText(cage)),
      el(
        "div",
        {},
        items.length > 0 && el("ul", { class: "combinations", "aria-label": name }, ...items),
        remark && el("p", { class: "muted" }, remark),
      ),
    );
    this.#drawStrikes = () => {
      const struck = struckIn(this.#game, cage);
      buttons.forEach((each, index) => (each.ariaPressed = String(struck.includes(keys[index]))));
    };
    this.#drawStrikes();
  }

  end() {
    this.#work.abort();
  }
}

/** The engine's candidates for these cells, less the digits that only struck combinations have.
 * @param {Game} game @param {Cell[]} cells @param {AbortSignal} signal @returns {Promise<Candidates[]>} */
export async function candidatesFor(game, cells, signal) {
  const { puzzle } = game;
  const grid = gridOf(game);
  const cages = [...new Set(cells.flatMap((cell) => cageAt(puzzle, cell) ?? []))];
  /** @param {Cell} [cell] @returns {Promise<Answer>} */
  const ask = (cell) => post("combinations", { puzzle, grid, cell }, signal);
  const { candidates } = await ask(cages.length === 1 ? cells[0] : undefined);
  const digitsByCell = new Map(candidates.map(({ cell, digits }) => [String(cell), digits]));
  for (const cage of cages.filter((each) => struckIn(game, each).length > 0)) {
    const { combinations, truncated } = await ask(cage.cells[0]);
    if (truncated) continue;
    const struck = struckIn(game, cage);
    const left = combinations.filter((each) => !struck.includes(combinationKey(each))).flat();
    for (const name of cage.cells.map(String))
      digitsByCell.set(name, digitsByCell.get(name)?.filter((digit) => left.includes(digit)) ?? []);
  }
  return cells.map((cell) => ({ cell, digits: digitsByCell.get(String(cell)) ?? [] }));
}
