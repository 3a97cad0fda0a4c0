// One doubt at a time, with a close-up of the picture and a button for each answer.

import { button, el, fill, row } from "../../dom.js";
import { cellName } from "../../puzzle.js";
import { answersTo } from "./answers.js";
import { closeUp } from "./doubt-drawing.js";
import { doubtAt, openDoubts } from "./scanned.js";

/** @import {Cell, Doubt, Draft} from "../../puzzle.js" */
/** @import {Editor} from "./editor.js" */
/** @typedef {{onAnswer: () => void, retype: (cell: Cell) => void}} Actions */

/** @param {Doubt} doubt @param {number} count */
function titleFor({ cell, neighbour }, count) {
  const place = neighbour
    ? `Between ${cellName(cell)} and ${cellName(neighbour)}`
    : `The clue at ${cellName(cell)}`;
  return [place, el("span", { class: "muted" }, ` ${count} to check`)];
}

export class DoubtCard {
  element = el("section", { class: "card doubt-card", "aria-label": "Doubt", hidden: true });
  /** They outlast each doubt, so that a screen reader tells of the next. */
  #words = el("div", { "aria-live": "polite" });
  #view = el("div");
  #answers = row();
  /** @type {{draft?: Draft, doubt?: Doubt}} */
  #shown = {};
  #editor;
  #picture;
  #actions;

  /** @param {Editor} editor @param {string | undefined} picture @param {Actions} actions */
  constructor(editor, picture, actions) {
    this.#editor = editor;
    this.#picture = picture;
    this.#actions = actions;
    fill(this.element, picture && this.#view, this.#words, this.#answers);
  }

  update() {
    const { draft, cursor } = this.#editor;
    const doubt = doubtAt(draft, cursor);
    if (draft === this.#shown.draft && doubt === this.#shown.doubt) return;
    this.#shown = { draft, doubt };
    this.element.hidden = !doubt;
    if (!doubt) return fill(this.#answers);
    if (this.#picture) fill(this.#view, closeUp(this.#picture, draft.size, doubt));
    const title = el("h2", {}, ...titleFor(doubt, openDoubts(draft).length));
    fill(this.#words, title, el("p", {}, doubt.message));
    const answers = answersTo(draft, doubt).map(({ label, apply }) =>
      button(label, () => {
        this.#editor.replace(apply());
        this.#actions.onAnswer();
      }),
    );
    const retype = !doubt.neighbour && button("Type it", () => this.#actions.retype(doubt.cell));
    fill(this.#answers, ...answers, retype);
  }

  /** Whether there was a doubt to take the focus. */
  focus() {
    const first = this.#answers.querySelector("button");
    first?.focus({ preventScroll: true });
    return first !== null;
  }
}
