// Dragging over cells with a mouse, a pen or a finger.

import { hasCell } from "../../puzzle.js";

/** @import {Board} from "../../board.js" */
/** @import {Editor} from "./editor.js" */

/** The rim of a cell does not count, so that a drag that cuts a corner takes no extra cell. */
const RIM = 0.15;
const STRIDE_PX = 4;

/** @param {HTMLElement} stage It outlives each board. @param {() => Board} board @param {Editor} editor */
export function listenForDrags(stage, board, editor) {
  /** @type {{x: number, y: number} | undefined} */
  let last;

  stage.addEventListener("pointerdown", (event) => {
    const cell = board().cellAt(event.clientX, event.clientY);
    const onGrid = event.target instanceof Element && event.target.closest(".cells");
    if (!cell || !onGrid || event.button !== 0 || !event.isPrimary) return;
    event.preventDefault();
    stage.setPointerCapture(event.pointerId);
    last = { x: event.clientX, y: event.clientY };
    if (event.shiftKey || event.ctrlKey || event.metaKey) editor.include(cell);
    else editor.pick(cell);
    board().focus(cell, { preventScroll: true });
  });

  stage.addEventListener("pointermove", ({ clientX, clientY, isPrimary }) => {
    if (!last || !isPrimary) return;
    // A quick drag reports few points, so the cells between them are visited too.
    const [dx, dy] = [clientX - last.x, clientY - last.y];
    const strides = Math.ceil(Math.hypot(dx, dy) / STRIDE_PX);
    for (let stride = 1; stride <= strides; stride++) {
      const cell = board().cellAt(
        last.x + (dx * stride) / strides,
        last.y + (dy * stride) / strides,
        RIM,
      );
      if (cell && !hasCell([editor.cursor], cell)) editor.extend(cell);
    }
    last = { x: clientX, y: clientY };
  });

  // Left alone, a quick stroke counts as a fling, and the browser spends the next tap on stopping it.
  stage.addEventListener("touchmove", (event) => last && event.preventDefault(), {
    passive: false,
  });

  stage.addEventListener("lostpointercapture", () => {
    last = undefined;
    editor.settle();
  });
}
