// Dragging over cells with a mouse, a pen or a finger.
//
// On a large grid a finger must also scroll. There a stroke draws only if it starts on the cursor,
// which is where the next cage usually starts, or if the finger first rests on its cell. A picture's
// reading is mostly looked at, and a stray cage would erase its clues. There it takes both.

import { hasCell } from "../../puzzle.js";

/** @import {Board} from "../../board.js" */
/** @import {Cell} from "../../puzzle.js" */
/** @import {Editor} from "./editor.js" */

const HOLD_MS = 350;
/** A finger that strays further than this is neither tapping nor resting. */
const SLOP_PX = 10;

/** @param {HTMLElement} stage It outlives each board. @param {() => Board} board @param {Editor} editor */
export function listenForDrags(stage, board, editor) {
  /** Where the stroke that is drawing last was. @type {{x: number, y: number} | undefined} */
  let last;
  /** A touch that may yet be a tap, a hold or a swipe.
   * @type {{cell: Cell, x: number, y: number, timer: number} | undefined} */
  let undecided;

  function forget() {
    clearTimeout(undecided?.timer);
    undecided = undefined;
  }

  /** @param {Cell} cell @param {PointerEvent} event */
  function begin(cell, event) {
    forget();
    last = { x: event.clientX, y: event.clientY };
    if (event.shiftKey || event.ctrlKey || event.metaKey) editor.include(cell);
    else editor.pick(cell);
    board().focus(cell, { preventScroll: true });
  }

  stage.addEventListener("pointerdown", (event) => {
    const { clientX: x, clientY: y, target } = event;
    const cell = board().cellAt(x, y);
    const grid = target instanceof Element && target.closest(".cells");
    if (!cell || !grid || event.button !== 0 || !event.isPrimary) return;
    event.preventDefault();
    stage.setPointerCapture(event.pointerId);
    const isReading = editor.draft.scan !== undefined;
    const mayScroll = event.pointerType !== "mouse" && (isReading || grid.closest(".large"));
    const isOnCursor = !editor.resting && hasCell([editor.cursor], cell);
    if (!mayScroll || (isOnCursor && !isReading)) return begin(cell, event);
    const hold = () => (isOnCursor || !isReading) && begin(cell, event);
    undecided = { cell, x, y, timer: setTimeout(hold, HOLD_MS) };
  });

  stage.addEventListener("pointermove", ({ clientX, clientY, isPrimary }) => {
    if (!isPrimary) return;
    if (undecided && Math.hypot(clientX - undecided.x, clientY - undecided.y) > SLOP_PX) forget();
    if (!last) return;
    const now = { x: clientX, y: clientY };
    for (const cell of board().cellsAlong(last, now)) {
      if (!hasCell([editor.cursor], cell)) editor.extend(cell);
    }
    last = now;
  });

  stage.addEventListener("pointerup", (event) => undecided && begin(undecided.cell, event));

  // Left alone, a stroke scrolls, or counts as a fling that the next tap is spent on stopping.
  stage.addEventListener("touchmove", (event) => last && event.preventDefault(), {
    passive: false,
  });
  stage.addEventListener("contextmenu", (event) => (last || undecided) && event.preventDefault());

  stage.addEventListener("pinchstart", () => {
    forget();
    if (last) editor.cancel();
    last = undefined;
  });

  for (const end of ["lostpointercapture", "pointercancel"]) {
    stage.addEventListener(end, () => {
      forget();
      if (last) editor.settle();
      last = undefined;
    });
  }
}
