// The keypad and the tools under it.

import { button, el } from "../../dom.js";
import { digitsOf, numberText } from "../../puzzle.js";
import { redo, undo } from "./moves.js";

/** @import {Extent, Session} from "./session.js" */

const MOST_KEYS_IN_A_ROW = 9;

/** @param {Session} session */
export function createControls(session) {
  const { game, selection } = session;
  const { size } = game.puzzle;
  const digits = digitsOf(game.puzzle);
  const keys = digits.map((digit) => button(numberText(digit), () => session.enter(digit)));
  const keypad = el(
    "div",
    { class: "keypad digits", role: "group", "aria-label": "Digits" },
    ...keys,
  );
  const keyRows = Math.ceil(size / MOST_KEYS_IN_A_ROW);
  keypad.style.setProperty("--keys", String(Math.ceil(size / keyRows)));

  /** @param {boolean} open */
  function showExtents(open) {
    if (!open && extents.contains(document.activeElement)) fill.focus({ preventScroll: true });
    extents.hidden = !open;
    fill.ariaExpanded = String(open);
  }
  /** @param {string} label @param {Extent} extent */
  const fillButton = (label, extent) =>
    button(label, () => {
      showExtents(false);
      session.fill(extent);
    });
  const fillSelection = fillButton("Cell", "selection");
  const extents = el(
    "div",
    { class: "even extents", role: "group", "aria-label": "Fill with candidates" },
    el("span", { class: "muted" }, "Candidates in"),
    fillSelection,
    fillButton("Cage", "cage"),
    fillButton("Grid", "grid"),
  );

  const pencil = button("Pencil", () => session.togglePencil());
  const erase = button("Erase", () => session.erase());
  const back = button("Undo", () => session.change(undo));
  const forward = button("Redo", () => session.change(redo));
  const select = button("Select", () =>
    session.select(() => selection.setGathering(!selection.gathering)),
  );
  const fill = button("Fill", () => {
    session.filler.hush();
    showExtents(Boolean(extents.hidden));
  });
  const combinations = button("Combinations", () => {
    showExtents(false);
    session.toggleCombinations();
  });
  const hint = button("Hint", () => session.hint());
  const tools = el(
    "div",
    { class: "tools" },
    el("div", { class: "even" }, pencil, erase, back, forward),
    el("div", { class: "even" }, select, fill, combinations, hint),
  );
  showExtents(false);

  function draw() {
    const { isLive, isMarking } = session;
    for (const each of [...keys, pencil, erase, select, fill, combinations, hint])
      each.disabled = !isLive;
    back.disabled = Boolean(game.paused) || game.undo.length === 0;
    forward.disabled = Boolean(game.paused) || game.redo.length === 0;
    pencil.ariaPressed = String(isMarking);
    select.ariaPressed = String(selection.gathering);
    combinations.ariaPressed = String(session.combinations.shown);
    fillSelection.textContent = selection.isSeveral ? "Cells" : "Cell";
    keypad.classList.toggle("pencil", isMarking);
    for (const [index, key] of keys.entries()) {
      const placed = game.entries.filter(({ digit }) => digit === digits[index]).length;
      key.classList.toggle("spent", placed >= size);
    }
    if (!isLive) showExtents(false);
  }

  const pad = el("div", { class: "keys" }, keypad, session.board.zoomButtons);
  return { pad, keyRows, tools, extents, draw };
}
