// Work that failed, in words and with a way to try again.

import { Latest } from "./api.js";
import { button, el, fill, note, row } from "./dom.js";

/** @param {string} message @param {() => unknown} retry */
export const failure = (message, retry) =>
  el("div", { class: "stack failure" }, note("bad", message), row(button("Try again", retry)));

/** Work of which only the newest matters. Its failure is shown in a place, and can be tried again. */
export class Retriable {
  #place;
  #latest;
  #again = () => {};

  /** @param {Element} place @param {() => void} [onFailure] */
  constructor(place, onFailure) {
    this.#place = place;
    this.#latest = new Latest((message) => {
      fill(place, failure(message, this.#again));
      onFailure?.();
    });
  }

  /** @param {(signal: AbortSignal) => Promise<void>} work */
  run(work) {
    this.#place.querySelector(":scope > .failure")?.remove();
    this.#again = () => this.run(work);
    this.#latest.run(work);
  }

  abort() {
    this.#latest.abort();
  }
}

/** A place for messages, and work that reports there. @param {AbortSignal} ended */
export function reportedWork(ended) {
  const status = el("div", { class: "stack", role: "status" });
  const work = new Retriable(status);
  ended.addEventListener("abort", () => work.abort());
  return { status, work };
}
