// How fast a replay runs.

import { el, fill } from "../../dom.js";
import { remember } from "../../forms.js";
import { grouped } from "./words.js";

/** In steps a second. */
const SPEEDS = [1, 4, 15, 60, 500, 5000];
const AUTO = "auto";
const STRETCH_SECONDS = 25;
const SLOWEST_AUTO = 2;

/** @param {number} seconds */
const timeText = (seconds) =>
  seconds < 100 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;

/** One search may be a hundred times as long as the other. So "Auto" gives the shorter one its own
 * stretch of time, and then speeds up for what is left of the longer. */
export class Speed {
  element = el("select", { "aria-label": "Speed" });
  /** @type {{end: number, steps: number, speed: number}[]} */
  #stretches = [];

  /** @param {number[]} ends Each search's last step. */
  fit(ends) {
    const sorted = ends.toSorted((a, b) => a - b);
    let speed = SLOWEST_AUTO;
    this.#stretches = sorted.map((end, index) => {
      const steps = end - (sorted[index - 1] ?? 0);
      speed = Math.max(speed, steps / STRETCH_SECONDS);
      return { end, steps, speed };
    });
    const last = sorted.at(-1) ?? 0;
    const auto = this.#stretches.reduce((sum, { steps, speed }) => sum + steps / speed, 0);
    /** @param {string | number} value @param {string} name @param {number} seconds */
    const option = (value, name, seconds) =>
      el("option", { value }, name, last > 0 && ` · ${timeText(seconds)}`);
    const chosen = this.element.value;
    fill(
      this.element,
      option(AUTO, "Auto", auto),
      ...SPEEDS.map((each) => option(each, `${grouped(each)}/s`, last / each)),
    );
    if (chosen) this.element.value = chosen;
    else remember("replay", { speed: this.element });
    this.element.disabled = last === 0;
  }

  /** Steps a second, from this step on. @param {number} step */
  at(step) {
    if (this.element.value !== AUTO) return Number(this.element.value);
    return this.#stretches.find(({ end }) => step < end)?.speed ?? SLOWEST_AUTO;
  }
}
