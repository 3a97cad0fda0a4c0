// The box for a puzzle's text. It outlives its view, and nothing writes over what was typed there
// until that has been read.

import { el } from "../../dom.js";
import { TabMemory } from "../../tab.js";

/** @type {TabMemory<{text: string, isTyped: boolean}>} */
const memory = new TabMemory("form.text", ({ text }) => typeof text === "string");

export class TextBox {
  element = el("textarea", {
    rows: 3,
    spellcheck: "false",
    "aria-label": "Puzzle text",
    placeholder: "A link, a Keen ID, or a puzzle file's text",
  });
  /** Whether it holds typing that has not become a puzzle. */
  #isTyped;

  /** @param {(inserted: string) => void} onInsert Text has been pasted or dropped in. */
  constructor(onInsert) {
    const { text = "", isTyped = false } = memory.read() ?? {};
    this.element.value = text;
    this.#isTyped = isTyped;
    this.element.addEventListener("input", (event) => {
      const { inputType, data } = /** @type {InputEvent} */ (event);
      const isInsert = inputType === "insertFromPaste" || inputType === "insertFromDrop";
      this.#isTyped = isInsert ? this.#isTyped && data !== this.text : this.text !== "";
      this.#save();
      if (isInsert) onInsert(data ?? this.text);
    });
  }

  get text() {
    return this.element.value;
  }

  /** Shows a text that is being read, unless that would cost typing. @param {string} text */
  offer(text) {
    if (!this.#isTyped) this.element.value = text;
    this.#save();
  }

  /** @param {string} text It has given a puzzle. */
  markRead(text) {
    if (text === this.text) this.#isTyped = false;
    this.offer(text);
  }

  #save() {
    memory.write({ text: this.text, isTyped: this.#isTyped });
  }
}
