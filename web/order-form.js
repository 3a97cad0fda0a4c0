// The controls that say what new puzzles are like. They keep to what the engine can make.

import { about } from "./api.js";
import { digitsIn, parseDigits, resizedDigits } from "./digits-field.js";
import { checkbox, el, field, fill, row, select, tick, titleOf } from "./dom.js";
import { operatorName, operatorSign } from "./puzzle.js";

/** @import {Recipe} from "./generate.js" */
/** @typedef {{size: number, level: string, ops: string, hidden: boolean, digits: string, children: boolean}} Choices */
/** @typedef {{name: string, smallest_size?: number}} Level */

const SIZES = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const CHILDREN_LEVEL = "beginner";
/** Stands for so many of the easiest levels. */
export const MIXED = "mixed";
const LEVELS_MIXED = 3;

/** @param {Level} level @param {number} size */
const fits = (level, size) => size >= (level.smallest_size ?? 0);

export class OrderForm {
  #sizes;
  #size;
  #level = el("select");
  #ops;
  #hidden;
  #digits;
  #children;
  #remark = el("div", { class: "stack muted", role: "status" });
  /** Easiest first. @type {Level[]} */
  #levels;
  #offersMixed;
  /** It comes back when the size allows it again. */
  #wantedLevel;

  /** @param {Choices} choices @param {{mixed?: boolean}} [offers] */
  constructor({ size, level, ops, hidden, digits, children }, { mixed = false } = {}) {
    this.#sizes = [...new Set([...SIZES, size])].sort((a, b) => a - b);
    this.#size = select(
      this.#sizes.map((each) => [each, `${each}×${each}`]),
      size,
    );
    this.#wantedLevel = level;
    this.#levels = level === MIXED ? [] : [{ name: level }];
    this.#offersMixed = mixed;
    this.#ops = [..."+-*/"].map((op) =>
      checkbox(ops.includes(op), { value: op, "aria-label": operatorName(op) }),
    );
    this.#hidden = checkbox(hidden);
    this.#children = checkbox(children, { onchange: () => this.#followChildren() });
    this.#digits = el("input", {
      value: digits,
      placeholder: "Optional, such as 0..5",
      autocomplete: "off",
      oninput: () => this.#followDigits(),
    });
    this.#size.addEventListener("change", () => {
      this.#digits.value = resizedDigits(this.#digits.value, Number(this.#size.value));
      this.#drawLevels();
    });
    this.#level.addEventListener("change", () => this.chooseLevel(this.#level.value));

    this.basics = [
      row(field("Size", this.#size), field("Level", this.#level)),
      this.#remark,
      el(
        "fieldset",
        { class: "operators" },
        el("legend", {}, "Operators"),
        ...this.#ops.map((box) => tick(operatorSign(box.value), box)),
      ),
      tick("For children: small numbers, no pencil marks", this.#children),
    ];
    this.extras = [tick("Hide the operators", this.#hidden), field("Digits", this.#digits)];
    this.#drawLevels();
  }

  /** Asks the engine for its levels. */
  async load() {
    this.#levels = (await about()).levels;
    this.#drawLevels();
  }

  /** @returns {Choices} */
  get choices() {
    const ops = this.#ops.filter((box) => box.checked).map((box) => box.value);
    const children = this.#children.checked;
    return {
      size: Number(this.#size.value),
      level: children ? this.#wantedLevel : this.#level.value,
      ops: ops.join(""),
      hidden: this.#hidden.checked,
      digits: this.#digits.value.trim(),
      children,
    };
  }

  /** Throws if the choices make no order. @returns {Recipe} */
  recipe() {
    const { size, level, ops, hidden, digits, children } = this.choices;
    if (!ops) throw new Error("Choose at least one operator.");
    const count = digitsIn(digits).length;
    if (count > 0 && !this.#sizes.includes(count)) {
      throw new Error(`Give from ${SIZES[0]} to ${SIZES.at(-1)} digits. They set the size.`);
    }
    const kind = children ? { preset: "children" } : { level };
    return { size, ops, hidden, digits: parseDigits(digits, size), ...kind };
  }

  /** The levels that `MIXED` stands for at the chosen size. */
  get mixedLevels() {
    const fitting = this.#levels.filter((level) => fits(level, Number(this.#size.value)));
    return fitting.slice(0, LEVELS_MIXED).map(({ name }) => name);
  }

  /** Whether some operator is left out. */
  get lacksOperators() {
    return this.#ops.some((box) => !box.checked);
  }

  chooseAllOperators() {
    for (const box of this.#ops) box.checked = true;
  }

  /** The next easier level than the chosen one, if there is one. */
  get easierLevel() {
    const chosen = this.#levels.findIndex(({ name }) => name === this.#level.value);
    return this.#levels[chosen - 1]?.name;
  }

  /** @param {string} name */
  chooseLevel(name) {
    this.#wantedLevel = name;
    this.#drawLevels();
  }

  /** Hidden operators and other digits are most likely left over from a puzzle for an adult. */
  #followChildren() {
    if (this.#children.checked) [this.#hidden.checked, this.#digits.value] = [false, ""];
    this.#drawLevels();
  }

  #followDigits() {
    const count = digitsIn(this.#digits.value).length;
    if (!this.#sizes.includes(count)) return;
    this.#size.value = String(count);
    this.#drawLevels();
  }

  #drawLevels() {
    const size = Number(this.#size.value);
    const children = this.#children.checked;
    const wanted = children ? CHILDREN_LEVEL : this.#wantedLevel;
    const unfit = this.#levels.find((level) => level.name === wanted && !fits(level, size));
    const chosen = unfit ? this.#levels.findLast((level) => fits(level, size))?.name : wanted;
    /** @param {Level} level */
    const option = (level) =>
      el(
        "option",
        { value: level.name, selected: level.name === chosen, disabled: !fits(level, size) },
        titleOf(level.name),
        !fits(level, size) && ` (from ${level.smallest_size}×${level.smallest_size})`,
      );
    fill(
      this.#level,
      this.#offersMixed && el("option", { value: MIXED, selected: chosen === MIXED }, "Mixed"),
      ...this.#levels.map(option),
    );
    this.#level.disabled = children;
    fill(
      this.#remark,
      unfit && `A ${size}×${size} is too small to be ${unfit.name}.`,
      chosen === MIXED && `Equal shares of: ${this.mixedLevels.join(", ")}.`,
    );
  }
}
