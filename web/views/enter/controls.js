// The editor's controls: the grid's size and digits, the clue box and its keypad.

import { messageOf } from "../../api.js";
import { parseDigits } from "../../digits-field.js";
import { button, el, field, fill, note, row, select } from "../../dom.js";
import { choicesFold } from "../../forms.js";
import { cageAt, clueText, MAX_SIZE, operatorName, operatorSign } from "../../puzzle.js";

/** @import {Draft} from "../../puzzle.js" */
/** @import {Editor} from "./editor.js" */

const KEYS =
  "Arrows move, and Shift with an arrow or a click adds a cell to the cage. An operator (+ − x /) finishes the clue; " +
  "Enter finishes a given, or a target whose operator is hidden. Delete removes the cage, and Ctrl+Z undoes.";

/** @param {Editor} editor */
function keypad(editor) {
  /** @param {string} text @param {string} [label] */
  const key = (text, label) =>
    button(text, () => editor.type(editor.typed + text), { "aria-label": label });
  /** @param {string} op */
  const operator = (op) => key(operatorSign(op), operatorName(op));
  return el(
    "div",
    { class: "keypad clues", role: "group", "aria-label": "Clue keys" },
    ...[..."12345"].map((digit) => key(digit)),
    ...[..."+-"].map(operator),
    ...[..."67890"].map((digit) => key(digit)),
    ...[..."*/"].map(operator),
  );
}

/** @param {Editor} editor @param {() => void} focusGrid */
export function createControls(editor, focusGrid) {
  const size = select(
    Array.from({ length: MAX_SIZE }, (_, less) => [less + 1, `${less + 1}×${less + 1}`]),
    editor.draft.size,
    {
      "aria-label": "Size",
      onchange: () => editor.start({ size: Number(size.value), cages: [] }),
    },
  );
  /** The draft that Undo or Redo last led to. @type {Draft | undefined} */
  let reached;
  /** @param {"undo" | "redo"} direction */
  function travel(direction) {
    editor.travel(direction);
    reached = editor.draft;
  }
  const undo = button("Undo", () => travel("undo"));
  const redo = button("Redo", () => travel("redo"));
  const clear = button("Clear", () => editor.start({ size: editor.draft.size, cages: [] }));

  const clue = el("input", { "aria-label": "Clue", autocomplete: "off", autocapitalize: "off" });
  clue.addEventListener("input", () => editor.type(clue.value));
  clue.addEventListener("keydown", ({ key }) => {
    if (key !== "Enter") return;
    editor.confirm();
    focusGrid();
  });
  const problem = el("div", { class: "stack", role: "alert" });

  const digits = el("input");
  const name = el("input");
  name.addEventListener("change", () =>
    editor.replace({ ...editor.draft, id: name.value.trim() || undefined }),
  );
  const digitsProblem = el("div", { class: "stack", role: "alert" });
  digits.addEventListener("change", () => {
    try {
      editor.replace({ ...editor.draft, digits: parseDigits(digits.value, editor.draft.size) });
    } catch (error) {
      fill(digitsProblem, note("bad", messageOf(error)));
    }
  });

  /** @type {Draft | undefined} */
  let shown;
  function update() {
    const { draft, typed } = editor;
    size.value = String(draft.size);
    undo.disabled = !editor.canTravel("undo");
    redo.disabled = !editor.canTravel("redo");
    clear.disabled = draft.cages.length === 0;
    if (clue.value !== typed) clue.value = typed;
    clue.placeholder = clueText(cageAt(draft, editor.cursor) ?? {}) || "Clue, such as 12+";
    fill(problem, editor.problem && note("bad", editor.problem));
    // A verdict may come while one of these is half typed.
    if (draft === shown) return;
    shown = draft;
    digits.value = draft.digits?.join(" ") ?? "";
    digits.placeholder = `1..${draft.size}`;
    name.value = draft.id ?? "";
    fill(digitsProblem);
    more.update();
  }

  const clueRow = el(
    "div",
    { class: "input-row" },
    clue,
    button("Delete", () => editor.erase()),
    button("OK", () => editor.confirm()),
  );
  const more = choicesFold(
    "Name and digits",
    () => [editor.draft.id, editor.draft.digits?.join(" ")],
    row(field("Name", name), field("Digits", digits)),
    digitsProblem,
  );
  return {
    update,
    /** Whether a finger may be on Undo or Redo, about to tap again. */
    isTravelling: () => reached === editor.draft,
    size,
    undo,
    redo,
    clear,
    pad: el("div", { class: "stack" }, keypad(editor), clueRow, problem),
    details: [more.element, el("details", {}, el("summary", {}, "Keys"), el("p", {}, KEYS))],
  };
}
