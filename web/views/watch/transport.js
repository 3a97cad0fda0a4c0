// Play, pause, step, speed and position, for both searches at once.

import { button, el, fill } from "../../dom.js";
import { grouped } from "./words.js";

/** In steps a second. */
const SPEEDS = [1, 2, 4, 8, 15, 30, 60, 120, 250, 500, 1000, 5000];
/** A replay opens at the slowest speed that ends it within this time. */
const FITTING_SECONDS = 60;
/** A hidden tab gets no frames, and should not leap ahead when it returns. */
const LONGEST_FRAME_MS = 250;

/** The speed, and how long the replay takes at it. @param {number} speed @param {number} steps */
function speedText(speed, steps) {
  const seconds = Math.ceil(steps / speed);
  const time = seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return `${grouped(speed)}/s${steps > 0 ? ` · ${time}` : ""}`;
}

export class Transport {
  #onMove;
  #step = 0;
  #last = 0;
  /** @type {number | undefined} */
  #frame;
  #play = button("Play", () => this.#toggle(), { class: "primary" });
  #back = button("Back", () => this.jump(this.#step - 1));
  #forward = button("Step", () => this.jump(this.#step + 1));
  #speed = el("select", { "aria-label": "Speed" });
  #slider = el("input", { type: "range", min: 0, "aria-label": "Position" });
  #place = el("span", { class: "muted" });

  /** @param {(step: number) => void} onMove */
  constructor(onMove) {
    this.#onMove = onMove;
    this.#slider.addEventListener("input", () => this.jump(this.#slider.valueAsNumber));
    this.element = el(
      "div",
      { class: "card transport", role: "group", "aria-label": "Replay" },
      el("div", { class: "even" }, this.#back, this.#play, this.#forward, this.#speed),
      el("div", { class: "position" }, this.#slider, this.#place),
    );
  }

  /** Pauses at the start of a replay of so many steps. @param {number} steps */
  reset(steps) {
    this.#last = steps;
    const fitting = SPEEDS.find((speed) => steps / speed <= FITTING_SECONDS) ?? SPEEDS.at(-1);
    fill(
      this.#speed,
      ...SPEEDS.map((value) =>
        el("option", { value, selected: value === fitting }, speedText(value, steps)),
      ),
    );
    this.#slider.max = String(steps);
    this.#play.disabled = this.#slider.disabled = this.#speed.disabled = steps === 0;
    this.jump(0);
  }

  pause() {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    this.#play.textContent = "Play";
  }

  #toggle() {
    if (this.#frame !== undefined) return this.pause();
    if (this.#step === this.#last) this.#move(0);
    this.#play.textContent = "Pause";
    let [before, owed] = [performance.now(), 1];
    const tick = () => {
      const now = performance.now();
      owed += (Math.min(now - before, LONGEST_FRAME_MS) / 1000) * Number(this.#speed.value);
      before = now;
      if (owed >= 1) this.#move(this.#step + Math.floor(owed));
      owed %= 1;
      if (this.#step === this.#last) this.pause();
      else this.#frame = requestAnimationFrame(tick);
    };
    tick();
  }

  /** Pauses at a step. @param {number} step */
  jump(step) {
    this.pause();
    this.#move(step);
  }

  /** @param {number} step */
  #move(step) {
    this.#step = Math.max(0, Math.min(step, this.#last));
    this.#slider.value = String(this.#step);
    this.#place.textContent = `Step ${grouped(this.#step)} of ${grouped(this.#last)}`;
    this.#back.disabled = this.#step === 0;
    this.#forward.disabled = this.#step === this.#last;
    this.#onMove(this.#step);
  }
}
