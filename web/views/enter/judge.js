// The verdict on the draft, with the mends on offer.

import { post } from "../../api.js";
import { button, counted, el, fill, note } from "../../dom.js";
import { Retriable } from "../../failure.js";
import { hasCell } from "../../puzzle.js";
import { verdictMarks, verdictNote } from "../../verdict.js";
import { finished, unfinishedCells } from "./draft.js";
import { mendsOf } from "./mends.js";

/** @import {Look} from "../../board.js" */
/** @import {Errand} from "../../main.js" */
/** @import {Cell, Draft, Puzzle} from "../../puzzle.js" */
/** @import {Verdict} from "../../verdict.js" */
/** @import {Mend} from "./mends.js" */
/**
 * @typedef {object} Actions
 * @property {() => void} onVerdict
 * @property {(draft: Draft) => void} mend
 * @property {(puzzle: Puzzle, view: string, errand?: Errand) => void} use
 */

const MENDS_IN_SIGHT = 4;
const STAR = "★";

export class Judge {
  element = el("div", { class: "stack verdict", role: "status" });
  /** The draft, once it is known to have a solution. @type {Puzzle | undefined} */
  solvable;
  #marks = verdictMarks({ size: 0, cages: [] });
  /** @type {Mend[]} */
  #mends = [];
  #work = new Retriable(this.element, () => this.#actions.onVerdict());
  #actions;

  /** @param {Actions} actions */
  constructor(actions) {
    this.#actions = actions;
  }

  /** @param {Draft} draft */
  consider(draft) {
    this.abort();
    this.#marks = verdictMarks(draft);
    this.#mends = [];
    this.solvable = undefined;
    const puzzle = finished(draft);
    if (!puzzle) {
      const left = `${counted(unfinishedCells(draft).length, "cell")} to go.`;
      return fill(
        this.element,
        note("info", "Drag over a cage's cells, then type its clue. ", left),
      );
    }
    this.#work.run(async (signal) => {
      fill(this.element, note("info", "Solving…"));
      this.#show(puzzle, await post("solve", { puzzle }, signal), draft.scan !== undefined);
    });
  }

  abort() {
    this.#work.abort();
  }

  /** What the verdict draws on a cell. @param {Cell} cell @returns {Look} */
  lookOf(cell) {
    const here = this.#mends.filter((mend) => hasCell(mend.cells, cell));
    const suspect = here.length > 0 && here[0] === this.#mends[0];
    const arrows = here.map((mend) => mend.arrow ?? "").join("");
    return {
      marks: [...this.#marks(cell), suspect && "suspect", arrows !== "" && "stray"],
      sign: (suspect ? STAR : "") + arrows,
    };
  }

  /** @param {Puzzle} puzzle @param {Verdict} verdict @param {boolean} isScanned */
  #show(puzzle, verdict, isScanned) {
    const { status } = verdict;
    if (status === "unique" || status === "multiple") this.solvable = puzzle;
    this.#marks = verdictMarks(puzzle, verdict);
    this.#mends = mendsOf(puzzle, verdict);
    const mends = this.#mends.map((mend, rank) => this.#mendButton(mend, rank === 0));
    const rest = mends.splice(MENDS_IN_SIGHT);
    fill(
      this.element,
      verdictNote(verdict),
      mends.length > 0 &&
        el("p", { class: "muted" }, `Each of these changes gives exactly one solution. ${STAR} is the likeliest.`),
      ...mends,
      rest.length > 0 &&
        el(
          "details",
          {},
          el("summary", {}, `${rest.length} more`),
          el("div", { class: "stack" }, ...rest),
        ),
      status !== "none" && this.#uses(puzzle, isScanned),
    );
    this.#actions.onVerdict();
  }

  /** Whoever has a picture of a puzzle is most likely stuck on it.
   * @param {Puzzle} puzzle @param {boolean} isScanned */
  #uses(puzzle, isScanned) {
    /** @param {string} label @param {string} view @param {Errand} [errand] */
    const use = (label, view, errand) =>
      button(label, () => this.#actions.use(puzzle, view, errand));
    const always = [use("Play it", "play"), use("Explain it", "explain")];
    const buttons = isScanned
      ? [use("Get a hint", "play", { hint: true }), ...always]
      : [...always, use("Print it", "take")];
    buttons[0].classList.add("primary");
    return el("div", { class: "even" }, ...buttons);
  }

  /** @param {Mend} mend @param {boolean} likeliest */
  #mendButton({ label, arrow = "", apply }, likeliest) {
    const sign = (likeliest ? STAR : "") + arrow;
    const element = button(label, () => this.#actions.mend(apply()), {
      class: likeliest && "primary",
    });
    if (sign) element.prepend(el("span", { "aria-hidden": "true" }, `${sign} `));
    return element;
  }
}
