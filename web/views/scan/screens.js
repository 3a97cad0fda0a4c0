// One screen at a time, and above it the progress of work that can be cancelled.

import { button, el, fill, note, row } from "../../dom.js";
import { Retriable } from "../../failure.js";

/** @import {Child} from "../../dom.js" */

export class Screens {
  /** What the screen on view does if the player goes to another view. */
  onLeave = () => {};
  #status = el("div", { class: "stack scan-status", role: "status" });
  #body = el("div");
  #work = new Retriable(this.#status, () => (this.#body.inert = false));
  #shown = new AbortController();

  /** @param {HTMLElement} root */
  constructor(root) {
    fill(root, this.#status, this.#body);
  }

  /** @param {(ended: AbortSignal) => Child[]} build */
  show(build) {
    const isFirst = !this.#body.hasChildNodes();
    this.#shown.abort();
    this.#shown = new AbortController();
    this.onLeave = () => {};
    this.say();
    fill(this.#body, ...build(this.#shown.signal));
    scrollTo(0, 0);
    if (!isFirst) this.#focusTitle();
  }

  /** Runs work that ends in `show` or `say`. Until then, the screen takes no input.
   * @param {string} text @param {(signal: AbortSignal) => Promise<void>} work */
  wait(text, work) {
    this.#work.run((signal) => {
      const cancel = button("Cancel", () => this.say());
      fill(this.#status, note("info", text), row(el("progress", { "aria-label": text }), cancel));
      this.#body.inert = true;
      scrollTo(0, 0);
      cancel.focus();
      return work(signal);
    });
  }

  /** Ends any work, and puts these in place of its progress. @param {Child[]} children */
  say(...children) {
    const hadFocus = this.#status.contains(document.activeElement);
    this.#work.abort();
    fill(this.#status, ...children);
    this.#body.inert = false;
    if (hadFocus) this.#focusTitle();
  }

  leave() {
    this.onLeave();
    this.#work.abort();
    this.#shown.abort();
  }

  #focusTitle() {
    this.#body.querySelector("h1")?.focus({ preventScroll: true });
  }
}
