// The draft on screen, with the keys that change it and the verdict on it. Enter and Scan lay it out.

import { Board } from "../../board.js";
import { el, fill } from "../../dom.js";
import { reveal } from "../../in-view.js";
import { moved, onKeys } from "../../keys.js";
import { hasCell, readingOrder } from "../../puzzle.js";
import { createCellTools } from "./cell-tools.js";
import { isClueKey } from "./clue.js";
import { createControls } from "./controls.js";
import { DoubtCard } from "./doubt-card.js";
import { doubtRings, gridDrawing, guesses } from "./doubt-drawing.js";
import { listenForDrags } from "./drag.js";
import { editor } from "./editor.js";
import { Judge } from "./judge.js";
import { giveWriting } from "./scanned-game.js";
import { createScannedKeys } from "./scanned-keys.js";
import { whatIsUnchecked, whatIsUnmarked, whatWasRead } from "./scanned-words.js";
import { cellsOf, digitRead, doubtAt, marksRead, openDoubts } from "./scanned.js";

/** @import {Shell} from "../../main.js" */
/** @import {Draft, Puzzle} from "../../puzzle.js" */
/**
 * @typedef {object} Options
 * @property {string} [picture] The address of the straightened picture that the draft was read from.
 * @property {boolean} [isNew] Whether the draft has just been made, and was not waiting from before.
 * @property {() => void} [setCorners]
 * @property {() => void} [onDraw]
 * @property {() => void} [onNewDraft]
 * @property {() => Element | undefined} [remarks] What else should be on screen with a verdict.
 */

const SWIPE_ADVICE = "To draw, drag from the framed cell, or hold a cell and then drag.";

/** Whether the key was used. @param {string} key @param {boolean} shift */
function press(key, shift) {
  const cell = moved(editor.cursor, key, editor.draft.size);
  if (cell && shift) editor.extend(cell);
  else if (cell) editor.pick(cell);
  else if (key === "Enter") editor.confirm();
  else if (key === "Escape") editor.cancel();
  else if (key === "Backspace" || key === "Delete") editor.erase();
  else if (key === "Undo" || key === "Redo") editor.travel(key === "Undo" ? "undo" : "redo");
  else if (isClueKey(key)) editor.press(key);
  else return false;
  return true;
}

/** Whether they differ only in a picture's digits and doubts. @param {Draft} a @param {Draft} b */
const haveOneVerdict = (a, b) =>
  a.cages === b.cages && a.digits === b.digits && a.id === b.id && a.scan?.name === b.scan?.name;

/** @param {HTMLElement} root @param {Shell} shell @param {AbortSignal} ended @param {Options} options */
export function createWorkbench(root, shell, ended, options) {
  const { picture, isNew, setCorners, onDraw, onNewDraft, remarks } = options;
  const stage = el("div", { class: "stage drawing" });
  const rings = gridDrawing();
  const focusGrid = () => board.focus(editor.cursor);
  const controls = createControls(editor, focusGrid);
  const keys = createScannedKeys(editor, controls.pad);
  const summary = el("p", { class: "muted scanned-summary" });
  const cellTools = createCellTools(editor);
  const card = new DoubtCard(editor, picture, {
    onAnswer() {
      if (!card.focus()) board.focus(editor.cursor, { preventScroll: true });
      showVerdict();
    },
    setCorners,
    retype(cell, subject) {
      editor.pick(cell, subject);
      board.focus(cell, { preventScroll: true });
      reveal(stage, keys.element, card.element);
    },
  });
  const judge = new Judge({
    onVerdict() {
      draw();
      showVerdict();
    },
    mend: (draft) => editor.replace({ ...draft, scan: editor.draft.scan }),
    use(puzzle, view, errand) {
      open(puzzle);
      shell.go(view, errand);
    },
  });
  /** The draft that the other views have already had their chance of. */
  let known = isNew ? undefined : editor.draft;
  let drawn = editor.draft;
  let board = present(drawn);
  judge.consider(drawn);

  /** @param {Puzzle} puzzle */
  function open(puzzle) {
    giveWriting(shell.open(puzzle), editor.draft);
    known = editor.draft;
  }

  /** @param {Draft} draft */
  function present(draft) {
    const fresh = new Board(draft, { label: "Puzzle being entered", interactive: true });
    fresh.zoomButtons?.prepend(el("p", { class: "muted swipe-advice" }, SWIPE_ADVICE));
    fresh.overlay(rings);
    rings.setAttribute("viewBox", `0 0 ${draft.size} ${draft.size}`);
    fill(stage, fresh.element);
    return fresh;
  }

  /** Moves nothing under someone who has gone on to another cage, and keeps a control in use on screen. */
  function showVerdict() {
    if (!editor.resting) return;
    const field = root.querySelector("input:focus, textarea:focus, select:focus");
    if (!field) judge.element.classList.add("first");
    if (editor.draft === known || controls.isTravelling()) return;
    const gist = judge.element.querySelector("button") ?? judge.element;
    const inUse = field ?? root.querySelector(".heading .row :focus");
    // With a doubt to settle first, the picture is worth more room than the verdict's buttons.
    if (card.element.hidden) reveal(judge.element, stage, gist, remarks?.(), inUse);
    else reveal(judge.element.firstElementChild, stage, card.element, remarks?.(), inUse);
  }

  function draw() {
    const hadFocus = stage.contains(document.activeElement);
    const { draft, selection, cursor, typed, resting } = editor;
    const hasChanged = draft !== drawn;
    if (hasChanged) {
      if (draft.size === drawn.size && draft.digits === drawn.digits) board.setCages(draft.cages);
      else board = present(draft);
      if (!haveOneVerdict(draft, drawn)) judge.consider(draft);
      drawn = draft;
      onNewDraft?.();
    }
    if (!resting) judge.element.classList.remove("first");
    stage.classList.toggle("reading", draft.scan !== undefined);
    const words = [whatWasRead, whatIsUnchecked, whatIsUnmarked].map((say) => say(draft));
    fill(summary, words.filter(Boolean).join(" "));
    const corner = [...selection].sort(readingOrder).slice(0, 1);
    const doubts = openDoubts(draft);
    const unclear = doubts.filter(({ corners }) => !corners).flatMap(cellsOf);
    board.draw((cell) => {
      const { marks = [], sign } = judge.lookOf(cell);
      return {
        clue: typed && hasCell(corner, cell) ? typed : undefined,
        digit: digitRead(draft, cell),
        candidates: marksRead(draft, cell),
        marks: [
          !resting && hasCell(selection, cell) && "selected",
          hasCell([cursor], cell) && "cursor",
          hasCell(unclear, cell) && "unclear",
          ...marks,
        ],
        sign,
      };
    });
    fill(rings, ...doubtRings(doubts, doubtAt(draft, cursor)), ...guesses(doubts));
    if (hadFocus) board.focus(cursor, { preventScroll: true });
    // A finished cage sends the cursor on, perhaps out of a zoomed grid's window.
    if (hasChanged) board.reveal([cursor]);
    controls.update();
    keys.update();
    cellTools.update();
    card.update();
    onDraw?.();
  }

  editor.onChange = draw;
  draw();
  listenForDrags(stage, () => board, editor);
  onKeys((key, shift) => {
    const used = press(key, shift);
    if (used) focusGrid();
    return used;
  }, ended);
  ended.addEventListener("abort", () => {
    editor.onChange = () => {};
    judge.abort();
  });

  /** Whoever has just entered a puzzle expects to find it in the other views. */
  function handOver() {
    if (judge.solvable && editor.draft !== known) open(judge.solvable);
  }

  const tools = [card.element, keys.element, cellTools.element, judge.element, summary];
  return { stage, tools, controls, handOver };
}
