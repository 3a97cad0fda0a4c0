// The panel of hints and cage combinations, and what it draws on the grid.

import { Latest, post } from "../../api.js";
import { button, counted, el, fill, note, row, titleOf } from "../../dom.js";
import { cageAt, cellName, clueText, hasCell, numberText } from "../../puzzle.js";
import { digitsAt, evidenceMarks, techniqueSummaries } from "../../steps.js";
import { verdictMarks, verdictNote } from "../../verdict.js";

/** @import {Look} from "../../board.js" */
/** @import {Child} from "../../dom.js" */
/** @import {Cell, Integer, Puzzle} from "../../puzzle.js" */
/** @import {Candidate, Step} from "../../steps.js" */
/** @import {Verdict} from "../../verdict.js" */
/** @typedef {Verdict & {solved: boolean, mistakes: Cell[], where: string, technique: string, steps: Step[]}} Hint */
/** @typedef {{redraw: () => void, place: (digits: Candidate[]) => void, erase: (cells: Cell[]) => void}} Actions */

/** @returns {Look} */
const nothing = () => ({});

export class Help {
  element = el("div", { class: "stack help", "aria-live": "polite" });
  /** What to draw over the player's own entries. @type {(cell: Cell) => Look} */
  lookOf = nothing;
  #work = new Latest((message) => this.#show(nothing, note("bad", message)));
  /** Shows the next strength of the hint on view. @type {(() => void) | undefined} */
  #stronger;
  #puzzle;
  #actions;

  /** @param {Puzzle} puzzle @param {Actions} actions */
  constructor(puzzle, actions) {
    this.#puzzle = puzzle;
    this.#actions = actions;
  }

  close() {
    this.#work.abort();
    this.#show(nothing);
  }

  /** @param {(cell: Cell) => Look} lookOf @param {Child[]} children */
  #show(lookOf, ...children) {
    const hadFocus = this.element.contains(document.activeElement);
    this.#stronger = undefined;
    this.lookOf = lookOf;
    fill(this.element, ...children);
    if (hadFocus) this.element.querySelector("button")?.focus({ preventScroll: true });
    this.element.firstElementChild?.scrollIntoView({ block: "nearest" });
    this.#actions.redraw();
  }

  /** @param {string} title @param {Child[]} body @param {Child[]} buttons */
  #card(title, body, ...buttons) {
    const close = button("Close", () => this.close());
    return el("section", { class: "card" }, el("h2", {}, title), ...body, row(...buttons, close));
  }

  /** Asks for a hint or, if one is on view, makes it stronger. @param {(Integer | null)[][]} grid */
  hint(grid) {
    if (this.#stronger) return this.#stronger();
    this.#show(nothing, el("p", { class: "muted" }, "Looking for a hint…"));
    this.#work.run(async (signal) => {
      const summaries = await techniqueSummaries();
      /** @type {Hint} */
      const hint = await post("hint", { puzzle: this.#puzzle, grid }, signal);
      if (hint.mistakes?.length) this.#showMistakes(hint.mistakes);
      else if (hint.steps?.length) this.#showWhere(hint, summaries.get(hint.technique) ?? "", 1);
      else if (hint.solved) this.#show(nothing, note("good", "There is nothing left to find."));
      else {
        const marks = verdictMarks(this.#puzzle, hint);
        this.#show((cell) => ({ marks: marks(cell) }), this.#card("No hint", [verdictNote(hint)]));
      }
    });
  }

  /** @param {Cell[]} mistakes */
  #showMistakes(mistakes) {
    const text = `${counted(mistakes.length, "wrong digit")}: ${mistakes.map(cellName).join(", ")}.`;
    const erase = button("Erase what is wrong", () => this.#actions.erase(mistakes), {
      class: "primary",
    });
    this.#show(
      (cell) => ({ marks: [hasCell(mistakes, cell) && "wrong"] }),
      this.#card("First, a correction", [note("bad", text)], erase),
    );
  }

  /** @param {Hint} hint @param {string} summary @param {1 | 2} strength */
  #showWhere(hint, summary, strength) {
    // The sentence on where to look is about the last of the hardest steps.
    const key = hint.steps.findLast(({ technique }) => technique === hint.technique);
    const marks = evidenceMarks(this.#puzzle, key ?? hint.steps[0]);
    const stronger = () =>
      strength === 1 ? this.#showWhere(hint, summary, 2) : this.#showStep(hint.steps, 0);
    const technique = el(
      "p",
      {},
      el("strong", {}, `${titleOf(hint.technique)}. `),
      summary && `${summary}.`,
    );
    const body = [el("p", {}, hint.where), strength === 2 && technique];
    const more = button(strength === 1 ? "Which technique?" : "Show the reasoning", stronger, {
      class: "primary",
    });
    this.#show((cell) => ({ marks: marks(cell) }), this.#card(`Hint ${strength} of 3`, body, more));
    this.#stronger = stronger;
  }

  /** @param {Step[]} steps @param {number} at */
  #showStep(steps, at) {
    const step = steps[at];
    const last = at === steps.length - 1;
    const marks = evidenceMarks(this.#puzzle, step);
    // What a placed digit clears is plain to see, and would bury the evidence.
    const struck = steps
      .slice(0, at + 1)
      .flatMap(({ placed, removed }) => (placed.length ? [] : removed));
    /** @param {Cell} cell @returns {Look} */
    const lookOf = (cell) => {
      const [digit] = digitsAt(step.placed, cell);
      return {
        digit,
        struck: digitsAt(struck, cell),
        marks: [...marks(cell), digit !== undefined && "placed"],
      };
    };
    const items = steps
      .slice(0, at + 1)
      .map(({ technique, text }) =>
        el("li", {}, el("strong", {}, `${titleOf(technique)}. `), text),
      );
    const onward = () =>
      last
        ? this.#actions.place(steps.flatMap(({ placed }) => placed))
        : this.#showStep(steps, at + 1);
    const buttons = [
      button(last ? "Write it in" : `Step ${at + 2} of ${steps.length}`, onward, {
        class: "primary",
      }),
      at > 0 && button("Back", () => this.#showStep(steps, at - 1)),
    ];
    this.#show(
      lookOf,
      this.#card("Hint 3 of 3", [el("ol", { class: "reasons" }, ...items)], ...buttons),
    );
    this.#stronger = () => this.#showStep(steps, last ? at : at + 1);
  }

  /** Lists the sets of digits that fit a cell's cage. @param {Cell} cell */
  combinations(cell) {
    const cage = cageAt(this.#puzzle, cell);
    if (!cage) return;
    this.#work.run(async (signal) => {
      /** @type {{combinations: Integer[][], truncated: boolean}} */
      const { combinations, truncated } = await post(
        "combinations",
        { puzzle: this.#puzzle, cell },
        signal,
      );
      const items = combinations.map((digits) => el("li", {}, digits.map(numberText).join(" ")));
      const count = `${truncated ? "The first " : ""}${counted(items.length, "combination")}, in any order.`;
      const body = [
        el("p", { class: "muted" }, count),
        el("ul", { class: "combinations", tabindex: 0 }, ...items),
      ];
      this.#show(
        (other) => ({ marks: [hasCell(cage.cells, other) && "evidence"] }),
        this.#card(`The ${clueText(cage)} cage at ${cellName(cage.cells[0])}`, body),
      );
    });
  }
}
