// The verdict on the draft, with the mends on offer.

import { Latest, post } from "../../api.js";
import { button, counted, el, fill, note } from "../../dom.js";
import { cageAt, cellName, clueText } from "../../puzzle.js";
import { verdictMarks, verdictNote } from "../../verdict.js";
import { finished, unfinishedCells, withCage } from "./draft.js";

/** @import {Draft, Puzzle} from "../../puzzle.js" */
/** @import {Fix, Verdict} from "../../verdict.js" */
/** @typedef {{redraw: () => void, mend: (draft: Draft) => void, use: (puzzle: Puzzle, view: string) => void}} Actions */

const MENDS_IN_SIGHT = 3;

export class Judge {
  element = el("div", { class: "stack", role: "status" });
  marks = verdictMarks({ size: 0, cages: [] });
  /** The draft, once it is known to have a solution. @type {Puzzle | undefined} */
  solvable;
  #work = new Latest((message) => fill(this.element, note("bad", message)));
  #actions;

  /** @param {Actions} actions */
  constructor(actions) {
    this.#actions = actions;
  }

  /** @param {Draft} draft */
  consider(draft) {
    this.abort();
    this.marks = verdictMarks(draft);
    this.solvable = undefined;
    const puzzle = finished(draft);
    if (!puzzle) {
      const left = `${counted(unfinishedCells(draft).length, "cell")} to go.`;
      return fill(
        this.element,
        note("info", "Drag over a cage's cells, then type its clue. ", left),
      );
    }
    fill(this.element, note("info", "Solving…"));
    this.#work.run(async (signal) => this.#show(puzzle, await post("solve", { puzzle }, signal)));
  }

  abort() {
    this.#work.abort();
  }

  /** @param {Puzzle} puzzle @param {Verdict} verdict */
  #show(puzzle, verdict) {
    const { status, fixes } = verdict;
    if (status === "unique" || status === "multiple") this.solvable = puzzle;
    this.marks = verdictMarks(puzzle, verdict);
    const mends = (fixes ?? []).map((fix, rank) => this.#mendButton(puzzle, fix, rank === 0));
    const rest = mends.splice(MENDS_IN_SIGHT);
    /** @param {string} label @param {string} view */
    const use = (label, view, primary = false) =>
      button(label, () => this.#actions.use(puzzle, view), { class: primary && "primary" });
    fill(
      this.element,
      verdictNote(verdict),
      mends.length > 0 &&
        el("p", { class: "muted" }, "A typo? Each of these leaves one solution, likeliest first."),
      ...mends,
      rest.length > 0 &&
        el(
          "details",
          {},
          el("summary", {}, `${rest.length} more`),
          el("div", { class: "stack" }, ...rest),
        ),
      status !== "none" &&
        el(
          "div",
          { class: "even" },
          use("Play it", "play", true),
          use("Explain it", "explain"),
          use("Print it", "take"),
        ),
    );
    this.#actions.redraw();
  }

  /** @param {Puzzle} puzzle @param {Fix} fix @param {boolean} likeliest */
  #mendButton(puzzle, { cell, op, target }, likeliest) {
    const cage = cageAt(puzzle, cell);
    if (!cage) return null;
    const label = `Change ${clueText(cage)} at ${cellName(cell)} to ${clueText({ op, target })}`;
    const mend = () => this.#actions.mend(withCage(puzzle, cage.cells, { op, target }));
    return button(label, mend, { class: likeliest && "primary" });
  }
}
