// One doubt at a time, with a close-up of the picture and a button for each answer.

import { button, el, fill, row } from "../../dom.js";
import { cellName, hasCell } from "../../puzzle.js";
import { answersTo } from "./answers.js";
import { closeUp } from "./doubt-drawing.js";
import { cellsOf, doubtAt, isAboutClue, openDoubts } from "./scanned.js";

/** @import {Cell, Doubt, Draft} from "../../puzzle.js" */
/** @import {Editor} from "./editor.js" */
/** @import {Subject} from "./scanned-writing.js" */
/**
 * @typedef {object} Actions
 * @property {() => void} onAnswer
 * @property {(cell: Cell, subject: Subject) => void} retype
 * @property {() => void} [setCorners]
 */

/** @param {Doubt} doubt */
function titleOf({ cell, neighbour, digits, corners }) {
  if (corners) return "The grid's corners";
  if (neighbour) return `Between ${cellName(cell)} and ${cellName(neighbour)}`;
  return `${digits ? "Your digit" : "The clue"} at ${cellName(cell)}`;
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
    const { draft, cursor, resting } = this.#editor;
    const doubt = doubtAt(draft, cursor);
    this.element.classList.toggle("waiting", !resting && !hasCell(doubt ? cellsOf(doubt) : [], cursor));
    if (draft === this.#shown.draft && doubt === this.#shown.doubt) return;
    this.#shown = { draft, doubt };
    this.element.hidden = !doubt;
    if (!doubt) return fill(this.#answers);
    if (this.#picture) fill(this.#view, closeUp(this.#picture, draft.size, doubt));
    const count = el("span", { class: "muted" }, ` ${openDoubts(draft).length} to check`);
    fill(this.#words, el("h2", {}, titleOf(doubt), count), el("p", {}, doubt.message));
    const answers = answersTo(draft, doubt).map(({ label, apply }) =>
      button(label, () => {
        this.#editor.replace(apply());
        this.#actions.onAnswer();
      }),
    );
    const { retype, setCorners } = this.#actions;
    fill(
      this.#answers,
      doubt.corners && setCorners && button("Set the corners", setCorners, { class: "primary" }),
      ...answers,
      isAboutClue(doubt) && button("Type it", () => retype(doubt.cell, "clue")),
      doubt.digits && button("Another digit", () => retype(doubt.cell, "digit")),
    );
  }

  /** Whether there was a doubt to take the focus. */
  focus() {
    const first = this.#answers.querySelector("button");
    first?.focus({ preventScroll: true });
    return first !== null;
  }
}
