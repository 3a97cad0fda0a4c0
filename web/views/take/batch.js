// The new puzzles of a worksheet: what they are like, and making them.

import { button, checkbox, el, field, row, tick, wholeNumberIn } from "../../dom.js";
import { choicesFold, remember } from "../../forms.js";
import { freshSeed, generateMany, levelOf } from "../../generate.js";
import { stringify } from "../../json.js";
import { MIXED, OrderForm } from "../../order-form.js";
import { TabMemory } from "../../tab.js";

/** @import {Game} from "../../games.js" */
/** @import {Choices} from "../../order-form.js" */
/** @import {Puzzle} from "../../puzzle.js" */

/** A seed is printed on the sheet, and should be easy to copy from it. */
const SEEDS = 1_000_000;

/** @type {TabMemory<Choices>} */
const lastChoices = new TabMemory(
  "form.order",
  ({ size, level, ops, digits }) =>
    Number.isInteger(size) && [level, ops, digits].every((text) => typeof text === "string"),
);

/** A game's size, level and operators. Its digits and hiding would be out of sight, so they stay behind.
 * @param {Game} game @param {AbortSignal} signal @returns {Promise<Choices>} */
async function choicesLike(game, signal) {
  const { size, cages } = game.puzzle;
  const level = (await levelOf(game, signal)) ?? MIXED;
  const isUsed = (/** @type {string} */ op) =>
    cages.some((cage) => cage.op === op || cage.op.startsWith("?"));
  const ops = [..."+-*/"].filter(isUsed).join("") || "+-*/";
  return { size, level, ops, hidden: false, digits: "", children: false };
}

export class Batch {
  #order;
  #maxTarget = el("input", { type: "number", min: 1, placeholder: "Any" });
  #noRepeats = checkbox(false);
  #everyOp = checkbox(false);
  #seed = el("input", { type: "number", min: 0 });
  #more;
  #saveFields;
  /** The last puzzles made, so that another layout or the answers need no wait. */
  #made = { order: "", puzzles: /** @type {Puzzle[]} */ ([]) };

  /** It is as it was last left in this tab, or else like the game.
   * @param {Game} game @param {AbortSignal} signal */
  static async load(game, signal) {
    const choices = lastChoices.read() ?? (await choicesLike(game, signal));
    const order = new OrderForm(choices, { mixed: true });
    await order.load();
    return new Batch(order);
  }

  /** @param {OrderForm} order */
  constructor(order) {
    this.#order = order;
    this.#saveFields = remember("batch", {
      everyOp: this.#everyOp,
      noRepeats: this.#noRepeats,
      maxTarget: this.#maxTarget,
      seed: this.#seed,
    });
    const seed = row(
      field("Seed", this.#seed),
      button("Shuffle", () => this.shuffle()),
    );
    seed.classList.add("level-feet");
    this.#more = choicesFold(
      "More about the new puzzles",
      () => this.#foldedChoices(),
      tick("Use every operator in each puzzle", this.#everyOp),
      tick("No repeats of a digit in a cage", this.#noRepeats),
      ...order.extras,
      field("Largest target", this.#maxTarget),
      seed,
      el("p", { class: "muted" }, "The same seed and choices make the same puzzles again."),
    );
    const listeners = { oninput: () => this.#keep(), onchange: () => this.#keep() };
    this.element = el("div", { class: "stack", ...listeners }, ...order.basics, this.#more.element);
    if (!this.seed) this.shuffle();
  }

  /** @returns {(string | false)[]} */
  #foldedChoices() {
    const { hidden, digits } = this.#order.choices;
    return [
      this.#everyOp.checked && "Every operator",
      this.#noRepeats.checked && "No repeats",
      hidden && "Hidden operators",
      digits && `Digits ${digits}`,
      this.#maxTarget.value && `Targets up to ${this.#maxTarget.value}`,
      this.#seed.value && `Seed ${this.#seed.value}`,
    ];
  }

  /** From now on, the form no longer follows the open puzzle. */
  #keep() {
    lastChoices.write(this.#order.choices);
    this.#more.update();
  }

  shuffle() {
    this.#seed.value = String(freshSeed() % SEEDS);
    this.#saveFields();
    this.#more.update();
  }

  get seed() {
    return this.#seed.value;
  }

  /** @param {number} count @param {(made: number) => void} onProgress @param {AbortSignal} signal */
  async make(count, onProgress, signal) {
    if (!this.#seed.value && !this.#seed.validity.badInput) this.shuffle();
    this.#keep();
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
