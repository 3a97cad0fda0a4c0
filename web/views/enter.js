// Enter: drawing cages and typing clues, or reading a file, with the verdict at once.

import { Board } from "../board.js";
import { el, fill } from "../dom.js";
import { reveal } from "../in-view.js";
import { isForControl, moved, onKeys } from "../keys.js";
import { linksIn } from "../link.js";
import { hasCell, readingOrder } from "../puzzle.js";
import { isClueKey } from "./enter/clue.js";
import { createControls } from "./enter/controls.js";
import { createDraftList } from "./enter/draft-list.js";
import { listenForDrags } from "./enter/drag.js";
import { Editor } from "./enter/editor.js";
import { Importer } from "./enter/importer.js";
import { Judge } from "./enter/judge.js";

/** @import {Shell} from "../main.js" */
/** @import {Draft} from "../puzzle.js" */

const SWIPE_ADVICE = "To draw, drag from the framed cell, or hold a cell and then drag.";

/** One for the life of the page, so that undo outlasts a visit to another view. */
const editor = new Editor();

/** Whether the key was used. @param {string} key @param {boolean} shift */
function press(key, shift) {
  const cell = moved(editor.cursor, key, editor.draft.size);
  if (cell && shift) editor.extend(cell);
  else if (cell) editor.pick(cell);
  else if (key === "Enter") editor.confirm();
  else if (key === "Escape") editor.cancel();
  else if (key === "Backspace" || key === "Delete") editor.erase();
  else if (key === "Undo" || key === "Redo") editor.travel(key === "Undo" ? "undo" : "redo");
  else if (isClueKey(key)) editor.type(editor.typed + key);
  else return false;
  return true;
}

/** @param {HTMLElement} root @param {Shell} shell */
export function mount(root, { open, go, file }) {
  const mounted = new AbortController();
  const stage = el("div", { class: "stage drawing" });
  const focusGrid = () => board.focus(editor.cursor);
  const controls = createControls(editor, focusGrid);
  const drafts = createDraftList(editor, mounted.signal);
  const importer = new Importer((puzzle) => editor.replace(puzzle));
  const judge = new Judge({
    onVerdict() {
      draw();
      showVerdict();
    },
    mend: (draft) => editor.replace(draft),
    use(puzzle, view) {
      open(puzzle);
      go(view);
    },
  });
  const atMount = editor.draft;
  let drawn = editor.draft;
  let board = present(drawn);
  judge.consider(drawn);

  /** @param {Draft} draft */
  function present(draft) {
    const fresh = new Board(draft, { label: "Puzzle being entered", interactive: true });
    fresh.zoomButtons?.prepend(el("p", { class: "muted swipe-advice" }, SWIPE_ADVICE));
    fill(stage, fresh.element);
    return fresh;
  }

  /** Moves nothing under someone who has gone on to another cage, and keeps a control in use on screen. */
  function showVerdict() {
    if (!editor.resting) return;
    const field = root.querySelector("input:focus, textarea:focus, select:focus");
    if (!field) judge.element.classList.add("first");
    if (editor.draft === atMount) return;
    const gist = judge.element.querySelector("button") ?? judge.element;
    const inUse = field ?? controls.toolbar.querySelector(":focus");
    reveal(judge.element, stage, gist, importer.remarks, inUse);
  }

  function draw() {
    const hadFocus = stage.contains(document.activeElement);
    const { draft, selection, cursor, typed, resting } = editor;
    const hasChanged = draft !== drawn;
    if (hasChanged) {
      if (draft.size === drawn.size && draft.digits === drawn.digits) board.setCages(draft.cages);
      else board = present(draft);
      judge.consider((drawn = draft));
      drafts.update();
      if (!editor.resting) judge.element.classList.remove("first");
    }
    const corner = [...selection].sort(readingOrder).slice(0, 1);
    board.draw((cell) => {
      const { marks = [], sign } = judge.lookOf(cell);
      return {
        clue: typed && hasCell(corner, cell) ? typed : undefined,
        marks: [
          !resting && hasCell(selection, cell) && "selected",
          hasCell([cursor], cell) && "cursor",
          ...marks,
        ],
        sign,
      };
    });
    if (hadFocus) board.focus(cursor, { preventScroll: true });
    // A finished cage sends the cursor on, perhaps out of a zoomed grid's window.
    if (hasChanged) board.reveal([cursor]);
    controls.update();
  }

  const panel = el(
    "div",
    { class: "stack" },
    controls.pad,
    judge.element,
    drafts.element,
    ...controls.details,
    importer.element,
  );
  const heading = el("div", { class: "heading" }, el("h1", {}, "Enter a puzzle"), controls.toolbar);
  fill(root, heading, el("div", { class: "split" }, stage, panel));
  editor.onChange = draw;
  draw();

  stage.addEventListener("pointerdown", () => judge.element.classList.remove("first"));
  listenForDrags(stage, () => board, editor);
  onKeys((key, shift) => {
    const used = press(key, shift);
    if (used) focusGrid();
    return used;
  }, mounted.signal);
  /** @param {ClipboardEvent} event */
  function onPaste(event) {
    if (!event.clipboardData) return;
    const [pasted] = event.clipboardData.files;
    const text = event.clipboardData.getData("text");
    // A link is meant as a puzzle, whichever box has the focus.
    if (isForControl(event) && linksIn(text).length === 0) return;
    event.preventDefault();
    if (pasted) importer.readFile(pasted);
    else importer.readText(text);
  }
  document.addEventListener("paste", onPaste, { signal: mounted.signal });
  if (file) importer.readFile(file);

  return () => {
    // Whoever has just entered a puzzle expects to find it in the other views.
    if (judge.solvable && editor.draft !== atMount) open(judge.solvable);
    editor.onChange = () => {};
    mounted.abort();
    importer.abort();
    judge.abort();
  };
}
