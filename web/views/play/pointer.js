// Choosing cells with a mouse, a pen or a finger.

import { hasCell } from "../../puzzle.js";

/** @import {Session} from "./session.js" */

/** A tap may slip this far and still be a tap. */
const SLIP_PX = 12;
const RIGHT_BUTTON = 2;

/** @param {Session} session @param {AbortSignal} signal */
export function listenToPointer(session, signal) {
  const { board, selection } = session;
  /** @type {{x: number, y: number, moved: boolean, before: typeof selection.cells} | undefined} */
  let drag;
  /** Whether the click that is on its way has been dealt with as a press. */
  let pressed = false;

  board.element.addEventListener("pointerdown", (event) => {
    const { clientX: x, clientY: y, target, button } = event;
    const cell = board.cellAt(x, y);
    pressed = false;
    if (!cell || !event.isPrimary || !(target instanceof Element && target.closest(".cells")))
      return;
    if (button === RIGHT_BUTTON) return session.select(() => selection.rightClick(cell));
    const pans = event.pointerType !== "mouse" && target.closest(".zoomed") && !selection.gathering;
    if (pans || button !== 0) return;
    pressed = true;
    drag = { x, y, moved: false, before: selection.cells };
    const adds = event.shiftKey || event.ctrlKey || event.metaKey;
    session.select(() => (adds ? selection.toggle(cell) : selection.tap(cell)));
  });

  /** @param {PointerEvent} event */
  function follow({ clientX, clientY, isPrimary }) {
    if (!drag || !isPrimary) return;
    if (!drag.moved && Math.hypot(clientX - drag.x, clientY - drag.y) < SLIP_PX) return;
    const now = { x: clientX, y: clientY };
    for (const cell of board.cellsAlong(drag, now)) {
      if (!hasCell([selection.cursor], cell)) session.select(() => selection.add(cell));
    }
    drag = { ...drag, ...now, moved: true };
  }
  addEventListener("pointermove", follow, { signal });
  for (const end of ["pointerup", "pointercancel"])
    addEventListener(end, () => (drag = undefined), { signal });

  // A screen reader only clicks, and so does a finger that might have been about to pan.
  board.onPick((cell) => pressed || session.select(() => selection.tap(cell)));
  board.element.addEventListener("click", () => (pressed = false));
  board.element.addEventListener("contextmenu", (event) => event.preventDefault());
  board.element.addEventListener("pinchstart", () => {
    const { before = selection.cells } = drag ?? {};
    drag = undefined;
    session.select(() => (selection.cells = before));
  });
  // Left alone, a quick stroke counts as a fling, and the browser spends the next tap on stopping it.
  board.element.addEventListener(
    "touchmove",
    (event) => drag && event.touches.length === 1 && event.cancelable && event.preventDefault(),
    { passive: false },
  );
}
