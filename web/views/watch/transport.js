// Play, pause, step, speed and position, for both searches at once.

import { button, el } from "../../dom.js";
import { Speed } from "./speed.js";
import { grouped } from "./words.js";

/** A hidden tab gets no frames, and should not leap ahead when it returns. */
const LONGEST_FRAME_MS = 250;

export class Transport {
  #onMove;
  #step = 0;
  #last = 0;
  /** @type {number | undefined} */
  #frame;
  #play = button("Play", () => this.#toggle(), { class: "primary" });
  #back = button("Back", () => this.jump(this.#step - 1));
  #forward = button("Step", () => this.jump(this.#step + 1));
  #speed = new Speed();
  #slider = el("input", { type: "range", min: 0, "aria-label": "Position" });
  #place = el("span", { class: "muted" });

  /** @param {(step: number) => void} onMove */
  constructor(onMove) {
    this.#onMove = onMove;
    this.#slider.addEventListener("input", () => this.jump(this.#slider.valueAsNumber));
    this.element = el(
      "div",
      { class: "card transport", role: "group", "aria-label": "Replay" },
      el("div", { class: "even" }, this.#back, this.#play, this.#forward, this.#speed.element),
      el("div", { class: "position" }, this.#slider, this.#place),
    );
  }

  /** Pauses at the start of a replay. @param {number[]} ends Each search's last step. */
  reset(ends) {
    this.#last = Math.max(0, ...ends);
    this.#speed.fit(ends);
    this.#slider.max = String(this.#last);
    this.#play.disabled = this.#slider.disabled = this.#last === 0;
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
      owed += (Math.min(now - before, LONGEST_FRAME_MS) / 1000) * this.#speed.at(this.#step);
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
