// The card of a hint, and what it draws on the grid.

import { Latest, post } from "../../api.js";
import { button, counted, el, fill, note, row, titleOf } from "../../dom.js";
import { isHandheld, reveal } from "../../in-view.js";
import { stringify } from "../../json.js";
import { allCells, cellName, hasCell } from "../../puzzle.js";
import { digitsAt, evidenceMarks, techniqueSummaries } from "../../steps.js";
import { verdictMarks, verdictNote } from "../../verdict.js";
import { entryAt, gridOf, marksOf, remaining } from "./moves.js";

/** @import {Look} from "../../board.js" */
/** @import {Child} from "../../dom.js" */
/** @import {Game} from "../../games.js" */
/** @import {Cell} from "../../puzzle.js" */
/** @import {Candidate, Step} from "../../steps.js" */
/** @import {Verdict} from "../../verdict.js" */
/** @import {Outset} from "./moves.js" */
/** @typedef {Verdict & {solved: boolean, mistakes: Cell[], bad_marks: Cell[], where: string, technique: string, steps: Step[]}} Hint */
/**
 * @typedef {object} Actions
 * @property {() => void} redraw
 * @property {() => void} focusGrid
 * @property {(cells: Cell[]) => void} reveal
 * @property {() => void} onHint The player has been told something about the solution.
 * @property {(digits: Candidate[]) => void} place
 * @property {(outset: Outset, removed: Candidate[]) => void} strike
 * @property {(cells: Cell[]) => void} erase
 */

/** @returns {Look} */
const nothing = () => ({});

/** How much it matters that a cell is on screen, from 0 for not at all. @param {Look} look */
function importance({ marks = [], struck = [] }) {
  if (marks.includes("placed")) return 4;
  if (struck.length > 0) return 3;
  if (marks.some((mark) => mark && mark !== "line")) return 2;
  return marks.includes("line") ? 1 : 0;
}

/** @param {Step} step */
const reasoning = ({ technique, text }) => [el("strong", {}, `${titleOf(technique)}. `), text];

export class Help {
  element = el("div", { class: "stack help", "aria-live": "polite" });
  /** What to draw over the player's own entries. @type {(cell: Cell) => Look} */
  lookOf = nothing;
  #work = new Latest((message) =>
    this.#show(nothing, this.#card("No hint", [note("bad", message)])),
  );
  /** Shows the next strength of the hint on view. @type {(() => void) | undefined} */
  #stronger;
  /** Whether the pencil marks that the panel speaks of have changed. @type {(() => boolean) | undefined} */
  #isStale;
  /** @type {Outset} */
  #outset = { marks: [], unsound: [] };
  /** One button for every step, so that it can be tapped fast: see taps.js. */
  #next = button("Next step", () => this.#stronger?.(), { class: "primary" });
  #back = button("Back", () => this.#stepBack());
  #stepBack = () => {};
  #game;
  #puzzle;
  #actions;

  /** @param {Game} game @param {Actions} actions */
  constructor(game, actions) {
    this.#game = game;
    this.#puzzle = game.puzzle;
    this.#actions = actions;
  }

  closeIfStale() {
    if (this.#isStale?.()) this.close();
  }

  close() {
    this.#work.abort();
    this.#show(nothing);
  }

  /** @param {(cell: Cell) => Look} lookOf @param {Child[]} children */
  #show(lookOf, ...children) {
    const focused = document.activeElement;
    this.#stronger = this.#isStale = undefined;
    this.lookOf = lookOf;
    fill(this.element, ...children);
    // The card may have replaced the button that had the focus, or covered it.
    if (focused && (!focused.isConnected || getComputedStyle(focused).visibility === "hidden")) {
      const first = this.element.querySelector("button");
      if (first) first.focus({ preventScroll: true });
      else this.#actions.focusGrid();
    }
    this.#actions.redraw();
    if (children.length === 0) return;
    if (!isHandheld()) reveal(this.element);
    const weighed = allCells(this.#puzzle.size)
      .map((cell) => ({ cell, weight: importance(lookOf(cell)) }))
      .filter(({ weight }) => weight > 0)
      .reverse()
      .sort((a, b) => a.weight - b.weight);
    this.#actions.reveal(weighed.map(({ cell }) => cell));
  }

  /** @param {string} title @param {Child[]} body @param {Child[]} buttons */
  #card(title, body, ...buttons) {
    const close = button("Close", () => this.close());
    return el(
      "section",
      { class: "card fitted" },
      el("div", { class: "stack words", tabindex: 0 }, el("h2", {}, title), ...body),
      row(...buttons, close),
    );
  }

  /** Asks for a hint or, if one is on view, makes it stronger. */
  hint() {
    if (this.#stronger) return this.#stronger();
    this.#show(nothing, el("p", { class: "muted" }, "Looking for a hint…"));
    this.#work.run(async (signal) => {
      const summaries = await techniqueSummaries();
      const [grid, marks] = [gridOf(this.#game), marksOf(this.#game)];
      /** @type {Hint} */
      const hint = await post("hint", { puzzle: this.#puzzle, grid, marks }, signal);
      // The player may have pencilled on meanwhile.
      if (stringify(marks) !== stringify(marksOf(this.#game))) return this.hint();
      if (hint.mistakes?.length || hint.steps?.length) this.#actions.onHint();
      if (hint.mistakes?.length) this.#showMistakes(hint.mistakes);
      else if (hint.steps?.length) {
        const begin = () => {
          // "Clear marks" may have emptied these.
          for (const [row, column] of hint.bad_marks)
            marks[row][column] = entryAt(this.#game, [row, column]).notes;
          this.#outset = { marks, unsound: hint.bad_marks };
          this.#showWhere(hint, summaries.get(hint.technique) ?? "", 1);
        };
        if (hint.bad_marks.length > 0) this.#showMispencilled(hint.bad_marks, begin);
        else begin();
      } else if (hint.solved) this.close();
      else {
        const blame = verdictMarks(this.#puzzle, hint);
        this.#show((cell) => ({ marks: blame(cell) }), this.#card("No hint", [verdictNote(hint)]));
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

  /** @param {Cell[]} cells @param {() => void} begin Goes on to the hint itself. */
  #showMispencilled(cells, begin) {
    const whose = cells.length === 1 ? "its digit" : "their digits";
    const text = `The pencil marks in ${cells.map(cellName).join(", ")} leave out ${whose}.`;
    const body = [
      note("bad", text),
      el("p", { class: "muted" }, "If you have not finished pencilling, go on to the hint."),
    ];
    const clear = () => {
      this.#actions.erase(cells);
      begin();
      this.element.querySelector("button")?.focus({ preventScroll: true });
    };
    const buttons = [button("Clear marks", clear, { class: "primary" }), button("Go on", begin)];
    this.#show(
      (cell) => ({ marks: [hasCell(cells, cell) && "mispencilled"] }),
      this.#card("First, your pencil marks", body, ...buttons),
    );
    const pencilled = () => cells.map((cell) => entryAt(this.#game, cell).notes).join(";");
    const asShown = pencilled();
    this.#isStale = () => pencilled() !== asShown;
    this.#stronger = begin;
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
    const title = strength === 1 ? "Hint: where to look" : "Hint: the technique";
    this.#show((cell) => ({ marks: marks(cell) }), this.#card(title, body, more));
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
        candidates: hasCell(struck, cell)
          ? remaining(this.#game, this.#outset, struck, cell)
          : undefined,
        struck: digitsAt(struck, cell),
        marks: [...marks(cell), digit !== undefined && "placed"],
      };
    };
    const earlier = steps.slice(0, at).map((each) => el("li", {}, ...reasoning(each)));
    const body = [
      el("p", {}, ...reasoning(step)),
      at > 0 &&
        el(
          "details",
          {},
          el("summary", {}, counted(at, "earlier step")),
          el("ol", { class: "reasons" }, ...earlier),
        ),
    ];
    const strike = () => {
      this.#actions.strike(this.#outset, struck);
      this.close();
    };
    const finish =
      step.placed.length > 0
        ? button("Write it in", () => this.#actions.place(step.placed), { class: "primary" })
        : button("Pencil it in", strike, { class: "primary" });
    const buttons = [last ? finish : this.#next, at > 0 && this.#back];
    this.#stepBack = () => this.#showStep(steps, at - 1);
    const several = steps.length > 1;
    const title = several ? `Hint: step ${at + 1} of ${steps.length}` : "Hint: the reasoning";
    const focused = [this.#next, this.#back].find((each) => each === document.activeElement);
    const card = this.#card(title, body, ...buttons);
    card.classList.toggle("steady", several);
    this.#show(lookOf, card);
    // Moving a button to the new card took its focus.
    const heir = focused?.isConnected ? focused : buttons[0];
    if (focused && heir) heir.focus({ preventScroll: true });
    this.#stronger = () => this.#showStep(steps, last ? at : at + 1);
  }
}
