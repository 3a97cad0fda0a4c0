// Explain: the whole solution, a step at a time, forwards and backwards.

import { Latest, post } from "../api.js";
import { Board } from "../board.js";
import { button, el, fill, titleOf } from "../dom.js";
import { Retriable } from "../failure.js";
import { showWithGrid } from "../in-view.js";
import { onKeys } from "../keys.js";
import { digitsOf, hasCell, puzzleName } from "../puzzle.js";
import { Spoiler } from "../spoiler.js";
import { digitsAt, evidenceMarks, techniqueSummaries } from "../steps.js";
import { verdictMarks, verdictNote } from "../verdict.js";

/** @import {Context} from "../main.js" */
/** @import {Integer, Puzzle} from "../puzzle.js" */
/** @import {Step} from "../steps.js" */
/** @import {Verdict} from "../verdict.js" */

const LEGEND =
  "A step is about the cells with a dotted frame. It places the underlined digits, and rules out the crossed-out " +
  "ones. r2c3 means row 2, column 3. The left and right arrow keys step too.";

/** Draws the grid as it stands after some steps, with the last one's evidence.
 * @param {Board} board @param {Puzzle} puzzle @param {Step[]} steps */
function drawSteps(board, puzzle, steps) {
  /** @param {readonly Integer[]} item A cell, with or without a digit. */
  const name = (item) => item.join();
  const placed = new Map(
    steps.flatMap((step) =>
      step.placed.map(([row, column, digit]) => [name([row, column]), digit]),
    ),
  );
  const removed = new Set(steps.flatMap((step) => step.removed.map(name)));
  const last = steps.at(-1);
  const marks = last && evidenceMarks(puzzle, last);
  board.draw((cell) => ({
    digit: placed.get(name(cell)),
    candidates: digitsOf(puzzle).filter((digit) => !removed.has(name([...cell, digit]))),
    struck: last && digitsAt(last.removed, cell),
    marks: [...(marks?.(cell) ?? []), last && hasCell(last.placed, cell) && "placed"],
  }));
  if (last) board.reveal([...last.cells, ...last.removed, ...last.placed]);
}

/** @param {Step[]} steps @param {Map<string, string>} summaries
 * @param {(steps: Step[]) => void} draw @param {Spoiler} spoiler @param {AbortSignal} signal */
function stepper(steps, summaries, draw, spoiler, signal) {
  let at = 0;
  const slider = el("input", { type: "range", min: 0, max: steps.length, "aria-label": "Step" });
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  const backwards = [button("Start", () => show(0)), button("Back", () => show(at - 1))];
  const forwards = [
    button("Next", () => show(at + 1), { class: "primary" }),
    button("End", () => show(steps.length)),
  ];
  const words = el("section", { class: "card words", tabindex: 0, "aria-live": "polite" });
  const buttons = el("div", { class: "even" }, ...backwards, ...forwards);
  const current = el("div", { class: "fitted steady" }, buttons, slider, words);
  const links = steps.map((step, index) =>
    button(`${index + 1}. ${titleOf(step.technique)}`, () => goTo(index + 1)),
  );
  const list = el("div", { class: "steps", role: "group", "aria-label": "All steps" }, ...links);

  /** It may scroll, so the panel's own controls, which are under a finger, do not use it.
   * @param {number} wanted */
  function goTo(wanted) {
    show(wanted);
    showWithGrid(current);
  }

  /** @param {number} wanted */
  function show(wanted) {
    at = Math.min(steps.length, Math.max(0, wanted));
    slider.value = String(at);
    for (const each of backwards) each.disabled = at === 0;
    for (const each of forwards) each.disabled = at === steps.length;
    links.forEach((link, index) => (link.ariaCurrent = index + 1 === at ? "step" : null));
    const step = steps[at - 1];
    if (step) spoiler.reveal();
    fill(
      words,
      el("p", { class: "muted" }, step ? `Step ${at} of ${steps.length}` : `${steps.length} steps`),
      el(
        "h2",
        {},
        step
          ? titleOf(step.technique) + (step.trial ? " (supposes a digit)" : "")
          : "Before the first step",
      ),
      el("p", {}, step ? step.text : "Every digit is a candidate in every cell."),
      step ? el("p", { class: "muted" }, summaries.get(step.technique)) : spoiler.warning(),
    );
    words.scrollTop = 0;
    list.scrollTop = (links[at - 1]?.offsetTop ?? 0) - list.clientHeight / 2;
    draw(steps.slice(0, at));
  }

  onKeys((key) => {
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: steps.length }[key];
    if (wanted !== undefined) goTo(wanted);
    return wanted !== undefined;
  }, signal);
  show(0);
  requestAnimationFrame(() => showWithGrid(current));
  return [current, list, el("p", { class: "muted" }, LEGEND)];
}

/** @param {HTMLElement} root @param {Context} context */
export function mount(root, { game, puzzle }) {
  const board = new Board(puzzle);
  const panel = el("div", { class: "stack" });
  const grade = el("p", { class: "muted grade" });
  const heading = el(
    "div",
    { class: "heading" },
    el("h1", {}, `${puzzleName(puzzle)}, step by step`),
    grade,
  );
  fill(
    root,
    heading,
    el("div", { class: "split" }, el("div", { class: "stage" }, board.element), panel),
  );

  const explaining = new Retriable(panel);
  const grading = new Latest(() => fill(grade, "Not graded"));
  explaining.run(async (signal) => {
    fill(panel, el("p", { class: "muted" }, "Working it out…"));
    const summaries = await techniqueSummaries();
    /** @type {Verdict & {solved: boolean, steps?: Step[]}} */
    const answer = await post("explain", { puzzle }, signal);
    const marks = verdictMarks(puzzle, answer);
    board.draw((cell) => ({ marks: marks(cell) }));
    const { steps = [] } = answer;
    const controls = steps.length
      ? stepper(steps, summaries, (done) => drawSteps(board, puzzle, done), new Spoiler(game), signal)
      : [];
    fill(panel, !answer.solved && verdictNote(answer), ...controls);
    grading.run(showGrade);
  });

  /** @param {AbortSignal} signal */
  async function showGrade(signal) {
    const { level, hardest } = await post("grade", { puzzle }, signal);
    fill(grade, level && `${titleOf(level)} · hardest technique: ${titleOf(hardest)}`);
  }

  return () => {
    explaining.abort();
    grading.abort();
  };
}
