// The new puzzles of a worksheet: what they are like, and making them.

import { button, checkbox, el, field, fold, row, tick, wholeNumberIn } from "../../dom.js";
import { freshSeed, generateMany, levelOf } from "../../generate.js";
import { stringify } from "../../json.js";
import { MIXED, OrderForm } from "../../order-form.js";

/** @import {Game} from "../../games.js" */
/** @import {Puzzle} from "../../puzzle.js" */

/** A seed is printed on the sheet, and should be easy to copy from it. */
const SEEDS = 1_000_000;

export class Batch {
  #order;
  #maxTarget = el("input", { type: "number", min: 1, placeholder: "Any" });
  #noRepeats = checkbox(false);
  #everyOp = checkbox(false);
  #seed = el("input", { type: "number", min: 0 });
  /** The last puzzles made, so that another layout or the answers need no wait. */
  #made = { order: "", puzzles: /** @type {Puzzle[]} */ ([]) };

  /** It starts with the game's size, level, operators and digits.
   * @param {Game} game @param {AbortSignal} signal */
  static async like(game, signal) {
    const { puzzle } = game;
    const level = await levelOf(game, signal);
    const used = puzzle.cages.map(({ op }) => op);
    const hidden = used.some((op) => op.startsWith("?"));
    const ops = [..."+-*/"].filter((op) => hidden || used.includes(op)).join("") || "+-*/";
    const digits = puzzle.digits?.join(" ") ?? "";
    const choices = {
      size: puzzle.size,
      level: level ?? MIXED,
      ops,
      hidden,
      digits,
      children: false,
    };
    const order = new OrderForm(choices, { mixed: true });
    await order.load();
    return new Batch(order);
  }

  /** @param {OrderForm} order */
  constructor(order) {
    this.#order = order;
    this.shuffle();
    const seed = row(
      field("Seed", this.#seed),
      button("Shuffle", () => this.shuffle()),
    );
    seed.classList.add("level-feet");
    const more = fold(
      "More about the new puzzles",
      tick("Use every operator in each puzzle", this.#everyOp),
      tick("No repeats of a digit in a cage", this.#noRepeats),
      ...order.extras,
      field("Largest target", this.#maxTarget),
      seed,
      el("p", { class: "muted" }, "The same seed and choices make the same puzzles again."),
    );
    this.parts = [...order.basics, more];
  }

  shuffle() {
    this.#seed.value = String(freshSeed() % SEEDS);
  }

  /** @param {number} count @param {(made: number) => void} onProgress @param {AbortSignal} signal */
  async make(count, onProgress, signal) {
    if (!this.#seed.value && !this.#seed.validity.badInput) this.shuffle();
    const hasMaxTarget = this.#maxTarget.value || this.#maxTarget.validity.badInput;
    const recipe = {
      ...this.#order.recipe(),
      max_target: hasMaxTarget ? wholeNumberIn(this.#maxTarget) : undefined,
      no_repeats: this.#noRepeats.checked,
      every_op: this.#everyOp.checked,
      seed: wholeNumberIn(this.#seed),
    };
    const order = stringify([recipe, count]);
    if (order === this.#made.order) return this.#made.puzzles;
    const levels = recipe.level === MIXED ? this.#order.mixedLevels : [recipe.level];
    /** @type {Puzzle[]} */
    const puzzles = [];
    for (const [index, level] of levels.entries()) {
      // Each level takes its own indices, or it would have the same solutions as the others.
      const start = puzzles.length;
      const run = { start, count: Math.ceil((count - start) / (levels.length - index)) };
      puzzles.push(...(await generateMany({ ...recipe, level }, run, onProgress, signal)));
    }
    this.#made = { order, puzzles };
    return puzzles;
  }
}
